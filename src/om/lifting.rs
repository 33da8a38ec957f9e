//! Single-factor lifting: Newton's method on one irreducible factor of a polynomial.
//!
//! Let `g = a_0 + a_1 key + ...`, and let the key differ from a factor of `g` by terms of value
//! `cut + k`. Then `key + a_0 / a_1` differs from it by terms of value `cut + 2 k`, if the inverse of
//! `a_1` has accuracy `k`. The value of `a_1` is that of the cofactor.

use super::{KeyRing, LeafType};
use crate::arith::{Padic, Scaled, next_doubling};
use crate::error::{Error, Result};
use crate::flint::ZPoly;

impl LeafType {
    /// The excess at which a key has this many digits of the factor.
    pub fn excess_for(&self, digits: i64) -> i64 {
        (self.level.scale.value_for(digits) - self.level.cut()).max(1)
    }

    /// The digits of `g` that [`Self::lift_key`] reads to reach this excess.
    pub fn digits_needed(&self, excess: i64) -> i64 {
        self.level.scale.digits_for(self.level.cut() + excess + self.cofactor)
    }

    /// A key that differs from this type's monic factor of `g` by terms of value `cut + target`.
    pub fn lift_key(&self, g: &ZPoly, target: i64, zp: &Padic) -> Result<ZPoly> {
        let (level, cofactor) = (&self.level, self.cofactor);
        let (scale, cut, mut key) = (level.scale, level.cut(), level.representative(zp)?);
        zp.allow(g.len(), self.digits_needed(target))?;
        let (mut excess, mut inverse, mut accuracy) = (1, Scaled::default(), 0);
        while excess < target {
            zp.run.checkpoint()?;
            let (next, ring) = (next_doubling(excess, target), KeyRing::new(&key, scale, zp));
            let (quotient, a_0) = ring.div_rem(g, scale.digits_for(cut + next + cofactor))?;
            let gain = next - excess;
            if accuracy < gain {
                let a_1 =
                    ring.with_value(ring.rem(quotient, scale.digits_for(cofactor + gain))?.into(), cofactor);
                inverse = match accuracy {
                    0 => ring.inverse(&a_1, &self.cofactor_form(a_1.clone(), zp)?, level, gain)?,
                    _ => ring.improve_inverse(inverse, &a_1, cofactor, accuracy, gain)?,
                };
                accuracy = gain;
            }
            let a_0 = ring.with_value(a_0.into(), cut + excess + cofactor);
            let correction = ring.mul(&a_0, &inverse, cut + next)?.at_shift(0, zp);
            drop(ring);
            key += &correction;
            excess = next;
        }
        Ok(key)
    }

    /// The form of the cofactor, given modulo the factor and to enough digits for its value.
    pub fn cofactor_form(&self, cofactor: Scaled, zp: &Padic) -> Result<super::Form> {
        let form = self.level.form(cofactor, self.level.scale.digits_for(self.cofactor + 1), zp)?;
        form.filter(|form| form.value == self.cofactor)
            .ok_or_else(|| Error::internal("a cofactor does not have the value that the tree gives it"))
    }
}
