//! Polynomials over a quotient ring, such as `Z / p^N`.

use std::borrow::Cow;
use std::ops::Range;

use super::polynomial::{Coefficient, Polynomial};
use super::power::power_by;
use crate::error::Result;
use crate::run::Run;

/// The coefficients that the quotient `Q` works on.
type Entry<Q> = Coefficient<<Q as Quotient>::Poly>;

/// The ring `(R / m)[x]`, whose elements are given by representatives in `R[x]`.
///
/// An operation takes any representatives and gives a *reduced* one, which is about as short as `m` but
/// need not be the [canonical](Self::canonical) one. A coefficient 1 stays 1, and 0 stays 0.
///
/// A ring provides products and long division. Powers, series and fast division follow from them.
pub(crate) trait Quotient: Sync + Sized {
    type Poly: Polynomial;

    fn run(&self) -> &Run<'_>;

    fn reduce_all(&self, a: &mut [Entry<Self>]);

    /// The one representative that depends on the class alone.
    fn canonical(&self, a: Self::Poly) -> Self::Poly;

    /// The coefficients of `a b` in this range, whose end can be `usize::MAX`.
    fn mul_range(&self, a: &[Entry<Self>], b: &[Entry<Self>], range: Range<usize>) -> Result<Self::Poly>;

    /// Subtracts from `target` as many coefficients of `a b` as it has, and reduces it.
    fn sub_product(&self, target: &mut [Entry<Self>], a: &[Entry<Self>], b: &[Entry<Self>]) -> Result<()>;

    /// `a` divided by a unit of the ring.
    fn div_unit(&self, a: &[Entry<Self>], unit: &Entry<Self>) -> Result<Self::Poly>;

    /// Divides `a` by the monic polynomial whose other coefficients are `low`, and which is no longer than
    /// `a`. That leaves the remainder followed by the quotient, reduced. Entries below `lowest` are not wanted.
    fn long_division(&self, a: &mut [Entry<Self>], low: &[Entry<Self>], lowest: usize) -> Result<()>;

    /// Whether long division beats two products, where each coefficient is a sum of so many `terms`.
    fn prefers_long_division(&self, divisor: &Self::Poly, terms: usize) -> bool;

    /// The representative of least size. Like the canonical one, it depends on the class alone.
    fn shortest(&self, a: Self::Poly) -> Self::Poly {
        self.canonical(a)
    }

    /// The result of an operation, made shorter where that costs next to nothing.
    fn shortened(&self, a: Self::Poly) -> Self::Poly {
        a
    }

    /// `a`, or a reduced list of the same length if that pays for itself in a product.
    fn operand<'a>(&self, a: &'a [Entry<Self>]) -> Cow<'a, [Entry<Self>]> {
        Cow::Borrowed(a)
    }

    fn reduce(&self, a: Self::Poly) -> Self::Poly {
        let mut coefficients = a.into_vec();
        self.reduce_all(&mut coefficients);
        Self::Poly::new(coefficients)
    }

    /// A reduced copy.
    fn reduced(&self, a: &[Entry<Self>]) -> Self::Poly {
        self.reduce(Self::Poly::new(a.to_vec()))
    }

    /// The lowest `length` coefficients of `a b`.
    fn mul_low(&self, a: &[Entry<Self>], b: &[Entry<Self>], length: usize) -> Result<Self::Poly> {
        self.mul_range(a, b, 0..length)
    }

    fn mul(&self, a: &[Entry<Self>], b: &[Entry<Self>]) -> Result<Self::Poly> {
        self.mul_low(a, b, usize::MAX)
    }

    /// A polynomial that is congruent to `c - a b`. It need not be reduced, for a caller who divides it next.
    fn minus_product(&self, c: &[Entry<Self>], a: &[Entry<Self>], b: &[Entry<Self>]) -> Result<Self::Poly> {
        let mut difference = c.to_vec();
        difference.resize(c.len().max(a.len() + b.len()), Default::default());
        self.sub_product(&mut difference, a, b)?;
        Ok(Self::Poly::new(difference))
    }

    /// The lowest `length` coefficients of `base^exponent`.
    fn pow_low(&self, base: &Self::Poly, exponent: usize, length: usize) -> Result<Self::Poly> {
        if exponent == 0 {
            return Ok(Self::Poly::one());
        }
        power_by(base, &exponent.into(), |a, b| self.mul_low(a, b, length))
    }

    fn pow(&self, base: &Self::Poly, exponent: usize) -> Result<Self::Poly> {
        self.pow_low(base, exponent, usize::MAX)
    }

    /// The product of many polynomials, by halves.
    fn product(&self, factors: &[Self::Poly]) -> Result<Self::Poly> {
        match factors {
            [] => Ok(Self::Poly::one()),
            [only] => Ok(self.reduced(only)),
            [a, b] => self.mul(a, b),
            _ => {
                let (low, high) = factors.split_at(factors.len() / 2);
                let (low, high) = self.run().join(|| self.product(low), || self.product(high));
                self.mul(&low?, &high?)
            }
        }
    }

    /// `a` divided by its leading coefficient, which is a unit.
    fn monic(&self, a: &[Entry<Self>]) -> Result<Self::Poly> {
        let (leading, low) = a.split_last().expect("zero has no leading coefficient");
        let mut coefficients = self.div_unit(low, leading)?.into_vec();
        coefficients.resize(low.len(), Default::default());
        coefficients.push(Self::Poly::unit());
        Ok(Self::Poly::new(coefficients))
    }

    /// The first `length >= 1` terms of `1 / a`, for a series whose constant term is 1.
    fn inverse_series(&self, a: &[Entry<Self>], length: usize) -> Result<Self::Poly> {
        self.extend_inverse(a, Self::Poly::one(), 1, length)
    }

    /// The same by Newton's iteration, from an `inverse` that has `known` terms.
    fn extend_inverse(
        &self,
        a: &[Entry<Self>],
        inverse: Self::Poly,
        known: usize,
        length: usize,
    ) -> Result<Self::Poly> {
        if length <= known {
            return Ok(inverse);
        }
        let half = known.max(length.div_ceil(2));
        let inverse = self.extend_inverse(a, inverse, known, half)?;
        let excess = self.mul_range(a, &inverse, half..length)?;
        let mut terms = inverse.into_vec();
        terms.resize(length, Default::default());
        let (low, high) = terms.split_at_mut(half);
        self.sub_product(high, &excess, &self.operand(low))?;
        Ok(Self::Poly::new(terms))
    }

    /// The first `count` coefficients of the expansion of `a` in the powers of a monic `divisor`, if this
    /// ring has a faster way than one division after another.
    fn expand_directly(
        &self,
        _a: &Self::Poly,
        _divisor: &Self::Poly,
        _count: usize,
    ) -> Option<Vec<Self::Poly>> {
        None
    }
}
