//! Exact polynomials over an integral domain `R`: Z, a number field or `F_q[t]`.

use super::polynomial::{Coefficient, Polynomial};
use crate::error::Result;

/// An element of `R`.
pub(crate) type Scalar<D> = Coefficient<<D as Domain>::Poly>;

/// The ring `R[x]`, for the length of one call. Each ring has its own way to a gcd, and the rest follows from that.
pub(crate) trait Domain: Copy {
    type Poly: Polynomial;

    fn sum(self, a: Self::Poly, b: &Self::Poly) -> Self::Poly;

    fn difference(self, a: Self::Poly, b: &Self::Poly) -> Self::Poly;

    fn derivative(self, a: &Self::Poly) -> Self::Poly;

    /// The coefficients of `a b` from the degree of `a` on.
    fn product_top(self, a: &[Scalar<Self>], b: &[Scalar<Self>]) -> Result<Self::Poly>;

    /// The gcd of `a != 0` and `b` over the field of fractions. It is primitive, or monic if `R` is a field.
    fn gcd(self, a: &Self::Poly, b: &Self::Poly) -> Result<Self::Poly>;

    /// The quotient by a [gcd](Self::gcd) that is known to divide.
    fn div_exact(self, a: &Self::Poly, divisor: &Self::Poly) -> Result<Self::Poly>;

    /// The gcd of `f` and its derivative, unless that is constant.
    fn repeated_part(self, f: &Self::Poly) -> Result<Option<Self::Poly>> {
        Ok(Some(self.gcd(f, &self.derivative(f))?).filter(|gcd| gcd.degree() > 0))
    }

    /// `f` over its gcd with `a`, unless they are coprime.
    fn complement(self, f: &Self::Poly, a: &Self::Poly) -> Result<Option<Self::Poly>> {
        let common = self.gcd(f, a)?;
        (common.degree() > 0).then(|| self.div_exact(f, &common)).transpose()
    }

    /// The squarefree parts of a polynomial that is not constant, with their multiplicities, by Yun's algorithm.
    ///
    /// In characteristic p it sees the separable factors alone, and their multiplicities only modulo p.
    fn squarefree_parts(self, f: Self::Poly) -> Result<Vec<(Self::Poly, u64)>> {
        let Some(repeated) = self.repeated_part(&f)? else { return Ok(vec![(f, 1)]) };
        let (mut w, mut y) =
            (self.div_exact(&f, &repeated)?, self.div_exact(&self.derivative(&f), &repeated)?);
        let (mut parts, mut multiplicity) = (Vec::new(), 1);
        while w.degree() > 0 {
            y = self.difference(y, &self.derivative(&w));
            let part = self.gcd(&w, &y)?;
            if part.degree() > 0 {
                (w, y) = (self.div_exact(&w, &part)?, self.div_exact(&y, &part)?);
                parts.push((part, multiplicity));
            }
            multiplicity += 1;
        }
        Ok(parts)
    }

    /// The element with these coordinates on the basis of the [equation order](crate::local::Approximant) of `f`,
    /// as a polynomial in the root.
    fn on_equation_order(self, coordinates: Self::Poly, f: &Self::Poly) -> Result<Self::Poly> {
        if f.is_monic() || coordinates.degree() == 0 {
            return Ok(coordinates);
        }
        // The Horner polynomial of degree `i` is the polynomial part of `f / x^(n-i)`.
        let horner = self.product_top(&coordinates[1..], &f[f.len() - coordinates.len()..])?;
        Ok(self.sum(horner, &coordinates.term(0)))
    }
}
