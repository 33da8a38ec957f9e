//! Polynomials with a power of `pi` kept apart, which no product then has to carry.

use super::ring::Base;
use crate::arith::{Polynomial, Quotient};
use crate::error::Result;

/// `pi^shift poly`. The shift can be negative. A precision is always that of this whole product.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scaled<P> {
    pub poly: P,
    pub shift: i64,
}

impl<P> From<P> for Scaled<P> {
    fn from(poly: P) -> Self {
        Self { poly, shift: 0 }
    }
}

impl<P: Polynomial> Scaled<P> {
    /// `pi^exponent`.
    pub fn power_of_pi(exponent: i64) -> Self {
        Self { poly: P::one(), shift: exponent }
    }

    /// The polynomial that goes with a `shift` that is no greater than its own.
    pub fn lowered_to(self, shift: i64, base: &impl Base<Poly = P>) -> P {
        if self.poly.is_zero() { self.poly } else { base.times_pi(self.poly, self.shift - shift) }
    }

    /// The same polynomial, which is known to be a multiple of `pi^shift`, with no smaller shift than that.
    pub fn raised_to(self, shift: i64, precision: i64, base: &impl Base<Poly = P>) -> Self {
        if shift <= self.shift {
            return self;
        }
        Self { poly: base.over_pi(self.poly, shift - self.shift, precision - shift), shift }
    }

    /// The product written out to this precision. It is known to be integral.
    pub fn integral(self, precision: i64, base: &impl Base<Poly = P>) -> P {
        let Self { poly, shift } = self.raised_to(0, precision, base);
        if poly.is_zero() { poly } else { base.times_pi_to(poly, shift, precision) }
    }

    /// The same with the greatest shift. `None` if it is zero to this precision.
    pub fn normalized(self, precision: i64, base: &impl Base<Poly = P>) -> Option<Self> {
        let (content, poly) = base.remove_content(self.poly, precision - self.shift)?;
        Some(Self { poly, shift: self.shift + content })
    }

    pub fn plus(self, other: Self, base: &impl Base<Poly = P>) -> Self {
        self.sum_by(other, |a, shift| a.lowered_to(shift, base), base)
    }

    /// The sum to this precision, which can cost less.
    pub fn plus_to(self, other: Self, precision: i64, base: &impl Base<Poly = P>) -> Self {
        self.sum_by(other, |a, shift| base.times_pi_to(a.poly, a.shift - shift, precision - shift), base)
    }

    fn sum_by(self, other: Self, lowered: impl Fn(Self, i64) -> P, base: &impl Base<Poly = P>) -> Self {
        if self.poly.is_zero() || other.poly.is_zero() {
            return if self.poly.is_zero() { other } else { self };
        }
        let shift = self.shift.min(other.shift);
        Self { poly: base.add(lowered(self, shift), &lowered(other, shift)), shift }
    }

    pub fn negated(self, base: &impl Base<Poly = P>) -> Self {
        Self { poly: base.neg(self.poly), shift: self.shift }
    }

    /// The lowest `length` coefficients of the product, to this precision.
    pub fn mul_low(
        &self,
        other: &Self,
        length: usize,
        precision: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<Self> {
        let shift = self.shift + other.shift;
        if precision <= shift {
            return Ok(Self::default());
        }
        Ok(Self { poly: base.modulo(precision - shift).mul_low(&self.poly, &other.poly, length)?, shift })
    }
}
