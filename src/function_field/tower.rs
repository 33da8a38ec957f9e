//! A curve over a curve, as one more plane curve.
//!
//! Let the first be `F(t, y) = 0`, and the second `G(z) = 0` over its function field. For `w = z + k y`, the resultant in `y`
//! of `F` and `G(w - k y)` is an equation in `t` and `w`. For all but a few `k` in `F_q[t]` their first subresultant is
//! linear modulo that equation, and gives `y`.

use super::components::reducible;
use super::constants::ModulusOrigin;
use super::field::FunctionField;
use super::fraction::Fraction;
use super::function::{Ambient, Function};
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Polynomial, Sequence};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::global::{Arithmetic, Storey, root_name, times_linear_plus};
use crate::options::Options;
use crate::run::{Run, within};
use crate::text::{self, Extent, Ring};

/// After so many values of `k` have failed, it is worth proving that one will not. No result depends on it.
const HOPEFUL: u64 = 3;
/// The working memory of the resultant, over its size and the degree in `y`.
const WORKSPACE: u64 = 4;

impl FunctionField {
    /// The curve with a second equation, which is in this field's variables and one more.
    ///
    /// The result is a plane curve like any other, whose [variable](Self::variable) is a primitive element. It reads
    /// and [prints](Self::element_text) functions in the [generators](Self::generators) of both equations, and can be
    /// extended again.
    ///
    /// ```
    /// use montes::{FunctionField, Options};
    ///
    /// let options = Options::default();
    /// let first = FunctionField::parse("y^2 = t^5 + t + 3", &31.into(), None, None, &options)?;
    /// let both = first.extend("z^2 = t^3 + 2*t + 5", &options)?;
    /// assert_eq!(both.genus(&options)?, 6);
    /// let product = both.parse_element("y*z^3/(t^3 + 2*t + 5)", &options)?;
    /// assert_eq!(both.element_text(&product, &options)?, "y*z");
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Self::parse`]; [`ErrorKind::Inseparable`] if an equation is not separable in its last variable;
    /// [`ErrorKind::NotInvertible`] if this curve is reducible, and a divisor vanishes on a part of it.
    pub fn extend(&self, text: &str, options: &Options) -> Result<Self> {
        Run::call(options, "finding a primitive element", |run| {
            if self.0.curve.whole.is_some() {
                return Err(Error::new(
                    ErrorKind::Reducible,
                    "the curve below has a factor in one variable alone",
                ));
            }
            if self.0.curve.whole.is_some() {
                return Err(reducible());
            }
            let (variable, equation) = self.read_equation(text, run, options)?;
            within("the degree", (equation.len() * self.degree()) as u64, run.limits().degree)?;
            let root = self.remainder_in(&self.wrap(Bivariate::x()), run)?;
            let mut storey =
                Storey { below: self.clone(), variable, equation, shift: self.integer(Int::ZERO) };
            for attempt in 0.. {
                if attempt == HOPEFUL {
                    self.require_separable(&storey, run)?;
                }
                let k = self.wrap(self.nth_polynomial(attempt));
                storey.shift = self.product_in(&k, &root, run)?;
                match self.flatten(&storey, run) {
                    Ok((field, generators)) => return Ok(field.on_storey(storey, generators)),
                    Err(error) if is_bad_choice(&error) => {}
                    Err(error) => return Err(error),
                }
            }
            Err(Error::internal("no element generates the field"))
        })
    }

    /// The caller's generators over `F_q(t)` from the bottom, each with its name. A plane curve has only its variable.
    pub fn generators(&self) -> Vec<(String, Function)> {
        let all =
            self.0.ambient.generators.iter().map(|(name, value)| (name.clone(), self.wrap(value.clone())));
        match self.0.storey {
            Some(_) => all.collect(),
            None => vec![(self.variable().to_owned(), self.wrap(Bivariate::x()))],
        }
    }

    /// The names that a text can have.
    fn known_names(&self) -> Vec<String> {
        let Ambient { base, constants, .. } = &*self.0.ambient;
        let generators = self.generators().into_iter().map(|(name, _)| name);
        let constant = (constants.origin != ModulusOrigin::PrimeField).then(|| constants.generator.clone());
        generators.chain([base.clone()]).chain(constant).collect()
    }

    /// The new variable of a text, and the lower coefficients of its monic equation.
    fn read_equation(&self, text: &str, run: &Run, options: &Options) -> Result<(String, Vec<Function>)> {
        let known = self.known_names();
        let likely: Vec<&str> = known.iter().map(String::as_str).chain(["x", "y", "z"]).collect();
        let names = text::variables(text, &likely, run)?;
        let variable = match names.iter().filter(|name| !known.contains(name)).collect::<Vec<_>>()[..] {
            [only] => only.clone(),
            [] => {
                return Err(Error::new(
                    ErrorKind::ConstantPolynomial,
                    "the equation has no variable of its own",
                ));
            }
            [first, second, ..] => {
                let message =
                    format!("the equation can have one new variable, and has `{first}` and `{second}`");
                return Err(Error::new(ErrorKind::UnknownVariable, message));
            }
        };
        let ring = Over { field: self, variable: &variable, run, options };
        let mut equation =
            text::evaluate(text, &Vec::from_iter(names.iter().map(String::as_str)), &ring, run)?;
        let Some(leading) = equation.pop().filter(|_| !equation.is_empty()) else {
            let message = format!("the equation is constant in {variable} on the curve below");
            return Err(Error::new(ErrorKind::ConstantPolynomial, message));
        };
        let inverse = self.inverse_in(&leading, run)?;
        let monic = equation.iter().map(|c| self.product_in(c, &inverse, run)).collect::<Result<_>>()?;
        Ok((variable, monic))
    }

    /// The polynomial in `t` whose coefficients are the digits of `n` in base p.
    fn nth_polynomial(&self, mut n: u64) -> ZPoly {
        let (p, mut digits) = (self.p().to_u64().unwrap_or(u64::MAX), Vec::new());
        while n > 0 {
            digits.push(ZPoly::constant((n % p).into()));
            n /= p;
        }
        self.0.ambient.constants.field.flatten(digits)
    }

    /// Fails unless both equations are separable, by Euclid's algorithm on the second and its derivative.
    fn require_separable(&self, storey: &Storey<Self>, run: &Run) -> Result<()> {
        let inseparable = |name: &str| {
            Err(Error::new(ErrorKind::Inseparable, format!("the tower's equation is inseparable in {name}")))
        };
        if !self.0.is_separable {
            return inseparable(self.variable());
        }
        let mut a = [&storey.equation[..], &[self.integer(Int::ONE)]].concat();
        let times = |(i, c): (usize, &Function)| self.product_in(c, &self.integer(i.into()), run);
        let mut b = trimmed(a.iter().enumerate().skip(1).map(times).collect::<Result<_>>()?);
        if b.is_empty() {
            return inseparable(&storey.variable);
        }
        while let Some((leading, low)) = b.split_last() {
            let inverse = self.inverse_in(leading, run)?;
            while a.len() > low.len() {
                let top = self.product_in(&a.remove(a.len() - 1), &inverse, run)?;
                for (x, y) in a.iter_mut().rev().zip(low.iter().rev()) {
                    *x = self.combine_in(x, &self.product_in(y, &top, run)?, true, run)?;
                }
            }
            (a, b) = (b, trimmed(a));
        }
        if a.len() == 1 {
            return Ok(());
        }
        let message = "the equation has a factor over the curve below that is repeated or inseparable";
        Err(Error::new(ErrorKind::NotSquarefree, message))
    }

    /// The plane curve of `w`, and the values there of all the generators.
    fn flatten(&self, storey: &Storey<Self>, run: &Run) -> Result<(Self, Vec<(String, Fraction)>)> {
        let back = self.combine_in(&self.integer(Int::ZERO), &storey.shift, true, run)?;
        let step = |value, c| times_linear_plus(self, value, &back, c, run);
        let in_w = storey.equation.iter().rev().try_fold(vec![self.integer(Int::ONE)], step)?;
        let in_w = in_w.iter().map(|c| c.value_in(&self.0.ambient)).collect::<Result<Vec<_>>>()?;

        let (known, old) = (self.known_names(), &*self.0.ambient);
        let variable = root_name(|name| name == storey.variable || known.iter().any(|it| it == name));
        let ambient = Ambient { variable, generators: Vec::new(), ..old.clone() }.into();
        old.constants.with_ring(run, |ring| {
            let [resultant, constant, leading] = eliminate(&self.0.curve.f, &in_w, ring)?;
            let field = Self::of_polynomial(&ambient, ring.primitive_part(resultant), run)?;
            let f = &field.0.curve.f;
            let inverse = Fraction::from(leading).modulo(f, ring)?.inverse_modulo(f, ring)?;
            let y = Fraction::from(constant.map(|c| ring.neg(&c))).times(&inverse, ring).modulo(f, ring)?;
            let image = |a: &Function| {
                let Fraction { numerator, denominator } = a.value_in(&self.0.ambient)?;
                let step = |sum: Fraction, c: &ZPoly| {
                    sum.times(&y, ring).plus(c.clone().into(), ring)?.modulo(f, ring)
                };
                let sum = numerator.iter().rev().try_fold(ZPoly::ZERO.into(), step)?;
                Ok(Fraction::new(sum.numerator, ring.mul(&sum.denominator, denominator), ring))
            };
            let z = image(&back)?.plus(Bivariate::x().into(), ring)?.modulo(f, ring)?;
            let below = self.generators().into_iter().map(|(name, value)| Ok((name, image(&value)?)));
            let generators = below.chain([Ok((storey.variable.clone(), z))]).collect::<Result<_>>()?;
            Ok((field, generators))
        })
    }
}

/// Whether an error says only that `w` does not generate the field.
fn is_bad_choice(error: &Error) -> bool {
    matches!(error.kind(), ErrorKind::NotSquarefree | ErrorKind::NotInvertible)
}

/// The resultant in `y` of `f` and of the polynomial in `w` with these coefficients, and the two coefficients of their
/// first subresultant. All three are polynomials in `w`.
///
/// No subresultant has a degree in `t` above a bound. So `w` can be taken for the next power of `t`, which leaves two
/// variables.
fn eliminate(f: &Bivariate, in_w: &[&Fraction], ring: Fqt) -> Result<[Bivariate; 3]> {
    let lcm = |a: ZPoly, b: &ZPoly| ring.mul(&ring.quotient(a.clone(), &ring.gcd(&a, b)), b);
    let common = in_w.iter().fold(ZPoly::one(), |common, c| lcm(common, &c.denominator));
    let cleared =
        in_w.iter().map(|c| ring.scale(&c.numerator, &ring.quotient(common.clone(), &c.denominator)));
    let (cleared, d): (Vec<Bivariate>, _) = (cleared.collect(), f.degree());
    let in_t = cleared.iter().map(|c| ring.degree_in_t(c)).max().unwrap_or(0);
    let room = d * (in_t + ring.degree_in_t(f)) + 1;
    ring.run().reserve(ring.bivariate_bytes(d * in_w.len(), room).saturating_mul(WORKSPACE * d as u64))?;
    let packed = |i: usize| {
        let terms = cleared.iter().enumerate().filter_map(|(j, c)| Some((j, c.get(i)?)));
        terms.rev().fold(ZPoly::ZERO, |sum, (j, c)| ring.add_shifted(sum, c, j * room))
    };
    let mut sequence = Sequence::new(f.clone(), (0..d).map(packed).collect());
    while sequence.b.degree() > 0 {
        sequence.step(ring.in_x())?;
    }
    let ([constant, leading], [resultant]) = (&sequence.a[..], &sequence.b[..]) else {
        return Err(Error::new(ErrorKind::NotSquarefree, "the first subresultant is zero"));
    };
    // After a gap in the degrees, the linear remainder is a multiple of the subresultant.
    let first = if d == 1 { leading } else { &sequence.h };
    let constant = ring.quotient(ring.mul(constant, first), leading);
    let unpacked = |a: &ZPoly| a.chunks(room * ring.stride).map(|c| ZPoly::new(c.to_vec())).collect();
    Ok([resultant, &constant, first].map(unpacked))
}

fn trimmed(mut a: Vec<Function>) -> Vec<Function> {
    while a.last().is_some_and(|c| c.degree().is_none()) {
        a.pop();
    }
    a
}

/// The polynomials in one more variable over a function field, as the reader sees them.
struct Over<'a> {
    field: &'a FunctionField,
    variable: &'a str,
    run: &'a Run<'a>,
    options: &'a Options,
}

impl Ring for Over<'_> {
    type Value = Vec<Function>;

    const HAS_QUOTIENTS: bool = true;

    fn integer(&self, n: Int) -> Result<Self::Value> {
        Ok(trimmed(vec![self.field.integer(n)]))
    }

    fn variable(&self, name: &str) -> Result<Self::Value> {
        Ok(match name == self.variable {
            true => vec![self.field.integer(Int::ZERO), self.field.integer(Int::ONE)],
            false => trimmed(vec![self.field.parse_element(name, self.options)?]),
        })
    }

    fn negate(&self, a: Self::Value) -> Result<Self::Value> {
        self.multiply(&a, &self.integer((-1).into())?)
    }

    fn add(&self, mut a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        a.resize(a.len().max(b.len()), self.field.integer(Int::ZERO));
        for (x, y) in a.iter_mut().zip(&b).filter(|(_, y)| y.degree().is_some()) {
            *x = self.field.combine_in(x, y, false, self.run)?;
        }
        Ok(trimmed(a))
    }

    fn multiply(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        let terms = |a: &Self::Value| Vec::from_iter((0..a.len()).filter(|&i| a[i].degree().is_some()));
        let (mut product, right) = (vec![self.field.integer(Int::ZERO); a.len() + b.len()], terms(b));
        for i in terms(a) {
            for &j in &right {
                let term = self.field.product_in(&a[i], &b[j], self.run)?;
                product[i + j] = self.field.combine_in(&product[i + j], &term, false, self.run)?;
            }
        }
        Ok(trimmed(product))
    }

    fn divide(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        match &b[..] {
            [] => Err(Error::new(ErrorKind::NotInvertible, "division by what is zero on the curve below")),
            [below] => self.multiply(a, &vec![self.field.inverse_in(below, self.run)?]),
            _ => Err(Error::new(ErrorKind::Syntax, format!("a divisor cannot have `{}`", self.variable))),
        }
    }

    fn extent(&self, a: &Self::Value) -> Extent {
        let longest = a.iter().map(|c| c.size().0).max().unwrap_or(0);
        let degrees = [a.len() as u64, longest].map(|length| length.saturating_sub(1));
        Extent { degrees, words: self.field.degree() as u64, height: 0.0 }
    }
}
