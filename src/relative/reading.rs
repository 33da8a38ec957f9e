//! Reading a polynomial over a number field from text.

use super::poly::RelativePoly;
use super::ring::{Exact, PolyRing};
use crate::Field;
use crate::arith::Polynomial;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;
use crate::text::{self, Extent, Function, Ring};

impl RelativePoly {
    /// Reads a polynomial over `base`, whose root the text calls `base_variable`. Any one other name is the
    /// polynomial's variable, and comes with the result.
    ///
    /// The text is as for [`Poly::parse`]. It may also divide by elements of the base, and have them as PARI/GP
    /// prints them: `Mod(a + 1, a^2 + 1)`. Each coefficient is reduced to a degree below that of the base.
    ///
    /// # Errors
    /// [`ErrorKind::UnknownVariable`] for a third name, [`ErrorKind::NotInvertible`],
    /// [`ErrorKind::FieldMismatch`] for another modulus, and those of [`Poly::parse`].
    pub fn parse_with_variable(
        text: &str,
        base: &Field,
        base_variable: &str,
        options: &Options,
    ) -> Result<(Self, Option<String>)> {
        Run::call(options, "reading", |run| {
            let mut names = text::variables(text, &["x", base_variable], run)?;
            names.retain(|name| name != base_variable);
            // Of several names, the usual one is taken as meant, so that the error is about another.
            let variable = names.iter().find(|name| *name == "x").or(names.first()).cloned();
            Ok((read(text, base, variable.as_deref(), &[(base_variable, ZPoly::x().into())], run)?, variable))
        })
    }

    /// The same, for a text whose own variable is known.
    ///
    /// # Errors
    /// As for that, and [`ErrorKind::InvalidArgument`] if the two variables are the same.
    pub fn parse(
        text: &str,
        base: &Field,
        variable: &str,
        base_variable: &str,
        options: &Options,
    ) -> Result<Self> {
        if variable == base_variable {
            return Err(Error::new(ErrorKind::InvalidArgument, "the base needs a variable of its own"));
        }
        Run::call(options, "reading", |run| {
            read(text, base, Some(variable), &[(base_variable, ZPoly::x().into())], run)
        })
    }
}

/// Reads a polynomial in `variable`, whose coefficients are in the `base_names`. If it is among those, it is not theirs.
pub(super) fn read(
    text: &str,
    base: &Field,
    variable: Option<&str>,
    base_names: &[(&str, Poly)],
    run: &Run,
) -> Result<RelativePoly> {
    let base_height = text::height(&base.polynomial());
    let reader = Reader { ring: PolyRing::new(base, run), variable, base_names, base_height };
    let others = base_names.iter().map(|(name, _)| *name).filter(|&name| Some(name) != variable);
    let names: Vec<&str> = variable.into_iter().chain(others).collect();
    text::evaluate(text, &names, &reader, run).map(RelativePoly)
}

struct Reader<'a> {
    ring: PolyRing<'a>,
    variable: Option<&'a str>,
    base_names: &'a [(&'a str, Poly)],
    /// About what reducing a power of the base's root by one degree adds to its height.
    base_height: f64,
}

impl Ring for Reader<'_> {
    type Value = Exact;

    const FUNCTIONS: &'static [Function] = &[Function::Mod];
    const HAS_QUOTIENTS: bool = true;

    fn integer(&self, n: Int) -> Result<Exact> {
        Ok(Exact::constant(n.into()))
    }

    fn variable(&self, name: &str) -> Result<Exact> {
        match self.base_names.iter().find(|(known, _)| *known == name && self.variable != Some(name)) {
            Some((_, value)) => self.ring.reduced(std::slice::from_ref(value)),
            None => Ok(Exact::x()),
        }
    }

    fn is_shift(&self, name: &str) -> bool {
        self.variable == Some(name)
    }

    fn shifted_sum(&self, terms: Vec<(Exact, usize)>) -> Result<Exact> {
        let mut sum =
            vec![Poly::default(); terms.iter().map(|(term, shift)| term.len() + shift).max().unwrap_or(0)];
        for (term, shift) in terms {
            for (total, c) in sum[shift..].iter_mut().zip(term.into_vec()).filter(|(_, c)| !c.is_zero()) {
                *total = if total.is_zero() { c } else { &*total + &c };
            }
        }
        Ok(Exact::new(sum))
    }

    fn negate(&self, a: Exact) -> Result<Exact> {
        Ok(a.map(|c| -&c))
    }

    fn add(&self, a: Exact, b: Exact) -> Result<Exact> {
        let add = |a: &mut Poly, b: &Poly| {
            if !b.is_zero() {
                *a = &*a + b;
            }
        };
        Ok(a.combine(&b, add))
    }

    fn multiply(&self, a: &Exact, b: &Exact) -> Result<Exact> {
        self.ring.mul(a, b)
    }

    fn divide(&self, a: &Exact, b: &Exact) -> Result<Exact> {
        if b.degree() > 0 {
            return Err(Error::new(ErrorKind::Syntax, "a divisor must lie in the base field"));
        }
        self.ring.scale(a, &self.ring.inverse(b.first().unwrap_or(&Poly::default()))?)
    }

    fn extent(&self, a: &Exact) -> Extent {
        let nonzero = || a.iter().filter(|c| !c.is_zero());
        let height =
            nonzero().map(text::height).fold(0.0, f64::max) + (nonzero().count().max(1) as f64).log2();
        let (words, growth) = match nonzero().all(|c| c.degree() == Some(0)) {
            true => (1, 0.0),
            false => (self.ring.base.degree() as u64, self.base_height),
        };
        Extent { degrees: [a.degree() as u64, 0], words, height: height + growth }
    }

    fn call(&self, _: Function, mut arguments: Vec<Exact>) -> Result<Exact> {
        if !arguments[1].is_zero() {
            return Err(Error::new(
                ErrorKind::FieldMismatch,
                "the modulus is not the polynomial of the base",
            ));
        }
        Ok(arguments.swap_remove(0))
    }
}
