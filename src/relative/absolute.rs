//! An extension of a number field as a simple extension of Q, by a primitive element `z = theta + k a`.
//!
//! Everything comes from traces, whose numbers stay as small as the conjugates allow. Those of the powers of `z` give
//! its polynomial `R` by Newton's identities. For `c` in the base, the sum of the `Tr(c z^i) / Z^(i+1)` is `V(Z) / R(Z)`
//! for a polynomial `V`, and then `c = V(z) / R'(z)`.

use super::field::RelativeField;
use super::ring::{Exact, PolyRing, common_denominator};
use crate::Field;
use crate::arith::Polynomial;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::Storey;
use crate::options::Options;
use crate::run::{Run, within};

const STAGE: &str = "finding a primitive element";

/// The field of `z` over Q.
pub(super) struct Absolute {
    pub field: Field,
    storey: Storey<Field>,
    /// The traces down to the base of `z^i`, for `i` up to the degree over Q.
    traces: Vec<Poly>,
    /// The traces down to Q of the powers of `a`, as constants.
    base_traces: Vec<Poly>,
}

impl RelativeField {
    /// The same field over Q, as a tower. Its root is `theta + k a` for a small integer `k`.
    ///
    /// It is a field like any other, and can be the base of an extension. It reads and
    /// [prints](Field::element_text) elements in the [generators](Field::generators) of all its steps.
    ///
    /// ```
    /// use montes::{Field, Options, RelativeField};
    ///
    /// let options = Options::default();
    /// let first = Field::parse("a^2 - 2", &options)?;
    /// let both = RelativeField::parse("b^2 - 3", &first, &options)?.absolute(&options)?;
    /// assert_eq!(both.discriminant(&options)?.value().to_i64(), Some(2304));
    /// let third = RelativeField::parse("x^2 - a*b", &both, &options)?;
    /// assert_eq!(third.element_text(&third.parse_element("x^3/a", &options)?, &options)?, "b*x");
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if two generators have one name, a limit, or cancelling.
    pub fn absolute(&self, options: &Options) -> Result<Field> {
        if self.is_name_in_base(self.variable()) {
            let message = format!("two generators of the tower are called {}", self.variable());
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Run::call(options, STAGE, |run| {
            let (absolute, ring) = (Absolute::new(self, options)?, self.ring(run));
            let (mut names, mut values): (Vec<_>, Vec<_>) = self.base().generators().into_iter().unzip();
            if self.base().storey().is_none() {
                names[0] = self.base_variable().to_owned();
            }
            values.push(absolute.storey.shift.clone());
            let mut images = absolute.images(&values, ring, options)?;
            let shift = images.pop().unwrap_or_default();
            images.push(absolute.field.subtract(&ZPoly::x().into(), &shift, options)?);
            names.push(self.variable().to_owned());
            let Absolute { field, mut storey, .. } = absolute;
            if storey.below.storey().is_none() {
                storey.below = storey.below.with_variable(&names[0])?;
            }
            Ok(field.on_storey(storey, names.into_iter().zip(images).collect()))
        })
    }
}

impl Absolute {
    /// It takes the first `k` of 0, 1, -1, 2, ... for which `z` generates the field.
    pub fn new(field: &RelativeField, options: &Options) -> Result<Self> {
        Run::call(options, STAGE, |run| {
            let (ring, degree) = (field.ring(run), field.degree() * field.base().degree());
            within("the degree over Q", degree as u64, run.limits().degree)?;
            run.allow_result((degree as u64).pow(2).saturating_mul(field.base().degree() as u64) / 8)?;
            let rational = |c: &Int| Poly::fraction(ZPoly::constant(c.clone()), ring.base.leading().clone());
            let base_traces = ring.power_sums(&ring.base.iter().map(rational).collect::<Vec<_>>())?;
            let (monic, root) = (field.monic(run)?, ring.reduced(&[ZPoly::x().into()])?.term(0));
            let sums = ring.power_sums(monic)?;
            // Two embeddings agree on `z` for at most one `k`.
            for k in (0..=degree.pow(2) as i64).map(|i| if i % 2 == 1 { (i + 1) / 2 } else { -i / 2 }) {
                let shift = root.first().map_or_else(Poly::default, |a| a * &Int::from(k).into());
                let traces = ring.shifted_power_sums(monic, sums.clone(), &shift, degree)?;
                let over_q: Vec<Poly> = traces.iter().map(|c| trace(c, &base_traces)).collect();
                match Field::new(&joined(&ring.of_power_sums(&over_q)?), options) {
                    Ok(whole) => {
                        let (below, variable) = (field.base().clone(), field.variable().to_owned());
                        let storey =
                            Storey { below, variable, equation: monic[..field.degree()].to_vec(), shift };
                        return Ok(Self { field: whole, storey, traces, base_traces });
                    }
                    Err(error) if error.kind() == ErrorKind::NotSquarefree => {}
                    Err(error) => return Err(error),
                }
            }
            Err(Error::internal("no element generates the field"))
        })
    }

    /// Some elements of the base as polynomials in `z`.
    fn images(&self, elements: &[Poly], ring: PolyRing, options: &Options) -> Result<Vec<Poly>> {
        let r = self.field.primitive();
        let (degree, mut inverse) = (r.degree(), None);
        let mut image = |c: &Poly| {
            if c.numerators().len() <= 1 {
                return Ok(c.clone());
            }
            let series = self.traces[..degree]
                .iter()
                .rev()
                .map(|it| Ok(trace(&ring.times(c, it)?, &self.base_traces)));
            let product = &joined(&series.collect::<Result<Vec<_>>>()?) * &self.field.polynomial();
            let v = product.numerators().iter().skip(degree).cloned().collect();
            let inverse = match &inverse {
                Some(inverse) => inverse,
                None => inverse.insert(self.field.inverse(&r.derivative().into(), options)?),
            };
            self.field.multiply(&Poly::fraction(v, product.denominator().clone()), inverse, options)
        };
        elements.iter().map(&mut image).collect()
    }

    /// A polynomial in `z` as one in `theta` over the base.
    pub fn preimage(&self, element: &Poly, run: &Run) -> Result<Exact> {
        let numerator = Vec::from_iter(element.numerators().iter().cloned().map(Poly::from));
        let divided =
            |c: Poly| Poly::fraction(c.numerator().clone(), c.denominator() * element.denominator());
        Ok(self.storey.expand(&numerator, run)?.into_iter().map(divided).collect())
    }
}

impl PolyRing<'_> {
    /// The sum of the products of two lists, as far as both go.
    fn dot<'a>(self, a: &[Poly], b: impl IntoIterator<Item = &'a Poly>) -> Result<Poly> {
        let mut terms = a.iter().zip(b).filter(|(a, b)| !a.is_zero() && !b.is_zero());
        terms.try_fold(Poly::default(), |sum, (a, b)| Ok(&sum + &self.times(a, b)?))
    }

    /// The sums of the powers of the roots of a monic polynomial, for the exponents below its degree.
    fn power_sums(self, monic: &[Poly]) -> Result<Vec<Poly>> {
        let n = monic.len() - 1;
        let mut sums = vec![Poly::from(Int::from(n))];
        for i in 1..n {
            let own = &monic[n - i] * &Int::from(i).into();
            sums.push(-&(&own + &self.dot(&monic[n - i + 1..n], &sums[1..])?));
        }
        Ok(sums)
    }

    /// The monic polynomial whose roots have these sums of powers, for the exponents up to its degree.
    fn of_power_sums(self, sums: &[Poly]) -> Result<Vec<Poly>> {
        let mut from_top = vec![Exact::unit()];
        for i in 1..sums.len() {
            let sum = self.dot(&from_top, sums[1..=i].iter().rev())?;
            from_top.push(&sum * &Poly::fraction(ZPoly::one(), -&Int::from(i)));
        }
        from_top.reverse();
        Ok(from_top)
    }

    /// The traces of `(theta + shift)^i` for `i` up to `last`, from the [sums](Self::power_sums) of `theta`.
    fn shifted_power_sums(
        self,
        monic: &[Poly],
        mut row: Vec<Poly>,
        shift: &Poly,
        last: usize,
    ) -> Result<Vec<Poly>> {
        // Entry `j` of row `i` is the trace of `(theta + shift)^i theta^j`.
        let mut traces = vec![row[0].clone()];
        for i in 0..last {
            self.run.report(STAGE, i as u64, last as u64)?;
            row.push(-&self.dot(monic, &row)?);
            if shift.is_zero() {
                row.remove(0);
            } else {
                let next = row.windows(2).map(|pair| Ok(&pair[1] + &self.times(&pair[0], shift)?));
                row = next.collect::<Result<_>>()?;
            }
            traces.push(row[0].clone());
        }
        Ok(traces)
    }
}

/// The trace down to Q of an element of the base, from those of the powers of its root.
fn trace(c: &Poly, base_traces: &[Poly]) -> Poly {
    let terms = c.numerators().iter().zip(base_traces).filter(|(c, sum)| !c.is_zero() && !sum.is_zero());
    let sum = terms.fold(Poly::default(), |total, (c, sum)| &total + &(sum * &c.clone().into()));
    Poly::fraction(sum.numerator().clone(), sum.denominator() * c.denominator())
}

/// The polynomial over Q with these constants as its coefficients.
fn joined(constants: &[Poly]) -> Poly {
    let common = common_denominator(constants);
    let numerator = |c: &Poly| c.numerator().coefficient(0) * &common.div_exact(c.denominator());
    Poly::fraction(constants.iter().map(numerator).collect(), common)
}
