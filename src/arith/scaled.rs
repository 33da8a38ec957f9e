//! Polynomials with a power of p kept apart, which no product then has to carry.

use super::Padic;
use crate::flint::ZPoly;

/// `p^shift poly`.
#[derive(Clone, Debug, Default)]
pub(crate) struct Scaled {
    pub poly: ZPoly,
    pub shift: i64,
}

impl From<ZPoly> for Scaled {
    fn from(poly: ZPoly) -> Self {
        Self { poly, shift: 0 }
    }
}

impl Scaled {
    /// The polynomial that goes with `shift`. To raise the shift, that power must divide.
    pub fn at_shift(self, shift: i64, zp: &Padic) -> ZPoly {
        if self.poly.is_zero() {
            self.poly
        } else if shift <= self.shift {
            zp.multiply(self.poly, self.shift - shift)
        } else {
            zp.divide(self.poly, shift - self.shift)
        }
    }

    /// The same polynomial, known to be a multiple of `p^shift`, with no smaller shift than that.
    pub fn raised_to(self, shift: i64, zp: &Padic) -> Self {
        if shift <= self.shift { self } else { Self { poly: self.at_shift(shift, zp), shift } }
    }

    /// The same modulo `p^digits`, with the greatest shift. `None` if that is zero.
    pub fn normalized(self, digits: i64, zp: &Padic) -> Option<Self> {
        let (content, poly) = zp.remove_content(self.poly, digits - self.shift)?;
        Some(Self { poly, shift: self.shift + content })
    }

    pub fn plus(self, other: Self, zp: &Padic) -> Self {
        if self.poly.is_zero() || other.poly.is_zero() {
            return if self.poly.is_zero() { other } else { self };
        }
        let shift = self.shift.min(other.shift);
        let mut poly = self.at_shift(shift, zp);
        poly += &other.at_shift(shift, zp);
        Self { poly, shift }
    }

    pub fn negated(self) -> Self {
        Self { poly: self.poly.update(crate::flint::Int::negate), shift: self.shift }
    }
}
