//! Reading a polynomial in `x` and `t`, and one over a standard form.

use std::str::FromStr;

use super::poly::CompletionPoly;
use crate::arith::standard::StandardForm;
use crate::arith::{Dense, Polynomial};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;
use crate::text::{Extent, Ring, evaluate, height};

impl CompletionPoly {
    /// Reads a polynomial over Q in `x` and `t`, with the grammar of [`Poly::parse`].
    ///
    /// # Errors
    /// [`ErrorKind::Syntax`], [`ErrorKind::UnknownVariable`], [`ErrorKind::NotInvertible`] for a division by
    /// zero, a limit, or cancelling.
    pub fn parse(text: &str, options: &Options) -> Result<Self> {
        Run::call(options, "reading", |run| evaluate(text, &["x", "t"], &Bivariate(run), run))
    }
}

impl FromStr for CompletionPoly {
    type Err = Error;
    fn from_str(text: &str) -> Result<Self> {
        Self::parse(text, &Options::default())
    }
}

/// The ring `Q[t][x]`.
struct Bivariate<'a>(&'a Run<'a>);

fn nonzero_terms(a: &CompletionPoly) -> impl Iterator<Item = (usize, &Poly)> {
    a.coefficients().iter().enumerate().filter(|(_, c)| !c.is_zero())
}

impl Ring for Bivariate<'_> {
    type Value = CompletionPoly;

    fn integer(&self, n: Int) -> Result<CompletionPoly> {
        Ok(CompletionPoly::from_coefficients([n.into()]))
    }

    fn variable(&self, name: &str) -> Result<CompletionPoly> {
        let coefficients = if name == "x" { [ZPoly::ZERO, ZPoly::one()] } else { [ZPoly::x(), ZPoly::ZERO] };
        Ok(CompletionPoly::from_coefficients(coefficients.map(Poly::from)))
    }

    fn negate(&self, a: CompletionPoly) -> Result<CompletionPoly> {
        Ok(CompletionPoly::from_coefficients(a.coefficients().iter().map(|c| -c)))
    }

    fn add(&self, a: CompletionPoly, b: CompletionPoly) -> Result<CompletionPoly> {
        let mut sum = a.into_coefficients();
        sum.resize(sum.len().max(b.coefficients().len()), Int::ZERO.into());
        nonzero_terms(&b).for_each(|(j, c)| sum[j] = &sum[j] + c);
        Ok(CompletionPoly::from_coefficients(sum))
    }

    fn multiply(&self, a: &CompletionPoly, b: &CompletionPoly) -> Result<CompletionPoly> {
        let mut product = vec![Poly::from(Int::ZERO); a.coefficients().len() + b.coefficients().len()];
        for (i, c) in nonzero_terms(a) {
            self.0.checkpoint()?;
            nonzero_terms(b).for_each(|(j, d)| product[i + j] = &product[i + j] + &(c * d));
        }
        Ok(CompletionPoly::from_coefficients(product))
    }

    fn divide(&self, a: &CompletionPoly, b: &CompletionPoly) -> Result<CompletionPoly> {
        self.multiply(a, &CompletionPoly::from_coefficients([inverse_of_number(b.coefficients())?]))
    }

    fn extent(&self, a: &CompletionPoly) -> Extent {
        let rows = a.coefficients();
        let in_t = rows.iter().filter_map(Poly::degree).max().unwrap_or(0);
        // The coefficients of a product are sums over the terms in `x`.
        let terms = (nonzero_terms(a).count().max(1) as f64).log2();
        let height = nonzero_terms(a).map(|(_, c)| height(c)).fold(0.0, f64::max) + terms;
        Extent { degrees: [rows.len().saturating_sub(1) as u64, in_t as u64], words: 1, height }
    }
}

/// The inverse of a polynomial with these coefficients, which must be a rational number.
fn inverse_of_number(coefficients: &[Poly]) -> Result<Poly> {
    match coefficients {
        [] => Err(Error::new(ErrorKind::NotInvertible, "division by zero")),
        [c] if c.degree() == Some(0) => {
            Ok(Poly::fraction(ZPoly::constant(c.denominator().clone()), c.numerators()[0].clone()))
        }
        _ => Err(Error::new(ErrorKind::Syntax, "only a number can be a divisor")),
    }
}

/// The polynomials over `Q[t][x] / (U, E)`, whose coefficients are flat lists.
pub(super) struct OverStandardForm<'a>(pub &'a StandardForm, pub &'a Run<'a>);

impl Ring for OverStandardForm<'_> {
    type Value = Dense<Poly>;

    fn integer(&self, n: Int) -> Result<Self::Value> {
        Ok(Dense::constant(n.into()))
    }

    fn variable(&self, name: &str) -> Result<Self::Value> {
        let rows = match name {
            "x" => vec![ZPoly::ZERO, ZPoly::one()],
            "t" => vec![ZPoly::x()],
            _ => return Ok(Dense::x()),
        };
        Ok(Dense::constant(self.0.exact_element(rows, self.1)?.into()))
    }

    fn negate(&self, a: Self::Value) -> Result<Self::Value> {
        Ok(a.map(|c| -&c))
    }

    fn add(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        Ok(a.combine(&b, |a, b| *a = &*a + b))
    }

    fn multiply(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        let mut product = vec![Poly::default(); a.len() + b.len()];
        for (i, c) in a.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            for (j, d) in b.iter().enumerate().filter(|(_, d)| !d.is_zero()) {
                let numerator = self.0.exact_product(c.numerator(), d.numerator(), self.1)?;
                product[i + j] =
                    &product[i + j] + &Poly::fraction(numerator, c.denominator() * d.denominator());
            }
        }
        Ok(Dense::new(product))
    }

    fn divide(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        self.multiply(a, &Dense::constant(inverse_of_number(b)?))
    }

    fn extent(&self, a: &Self::Value) -> Extent {
        // A product of coefficients grows by those of `U` and `E`, which the next extent shows.
        let words = a.iter().map(|c| c.numerators().len()).max().unwrap_or(0).max(1) as u64;
        let height = a.iter().map(height).fold(0.0, f64::max)
            + (a.iter().filter(|c| !c.is_zero()).count().max(1) as f64).log2();
        Extent { degrees: [a.degree() as u64, 0], words, height }
    }
}
