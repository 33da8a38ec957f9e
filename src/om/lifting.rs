//! Single-factor lifting: Newton's method on one factor of a polynomial.
//!
//! Let `g = a_0 + a_1 key + ...`, and let the key differ from a factor of `g` by terms of value
//! `cut + k`. Then `key + a_0 / a_1` differs from it by terms of value `cut + 2 k`, if the inverse of
//! `a_1` has accuracy `k`. With level 0's values and `cut = 0` this is Hensel's lemma.

use super::level::Scale;
use super::{KeyRing, LeafType};
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Scaled};
use crate::error::{Error, Result};
use crate::flint::ZPoly;

/// An approximation of a monic factor over `Z_p`, ready to be improved.
#[derive(Debug)]
pub(crate) struct Lifter {
    key: ZPoly,
    scale: Scale,
    cut: i64,
    /// The key differs from the factor by terms of value `cut + excess`.
    excess: i64,
    /// The value of `a_1`, which is that of the cofactor.
    cofactor: i64,
    /// The inverse of `a_1` and its accuracy, once a step has needed it.
    inverse: Option<(Scaled, i64)>,
    /// The type of an irreducible factor. `None` if the factor is prime to its cofactor modulo p.
    level: Option<std::sync::Arc<super::Level>>,
}

impl Lifter {
    /// For the factor that is `residue` modulo p, and prime to its cofactor there.
    pub fn coprime(residue: ZPoly) -> Self {
        Self { key: residue, scale: Scale::GAUSS, cut: 0, excess: 1, cofactor: 0, inverse: None, level: None }
    }

    /// For the irreducible factor of a leaf.
    pub fn irreducible(leaf: &LeafType, zp: &Padic) -> Result<Self> {
        let LeafType { level, cofactor } = leaf;
        let (key, scale, cut) = (level.representative(zp)?, level.scale, level.cut());
        Ok(Self {
            key,
            scale,
            cut,
            excess: 1,
            cofactor: *cofactor,
            inverse: None,
            level: Some(level.clone()),
        })
    }

    /// The digits of `g` that [`Self::lift`] reads to give this many of a leaf's factor.
    pub fn digits_needed(leaf: &LeafType, digits: i64) -> i64 {
        let scale = leaf.level.scale;
        scale.digits_for(scale.value_for(digits).max(leaf.level.cut() + 1) + leaf.cofactor)
    }

    /// The factor of `g` modulo `p^digits`.
    pub fn lift(&mut self, g: &ZPoly, digits: i64, zp: &Padic) -> Result<&ZPoly> {
        let value = self.scale.value_for(digits);
        zp.allow(g.len(), self.scale.digits_for(value + self.cofactor))?;
        let target = value - self.cut;
        while self.excess < target {
            let mut next = target;
            while next > 2 * self.excess {
                next = (next + 1) / 2;
            }
            zp.run.checkpoint()?;
            self.step(g, next, zp)?;
        }
        Ok(&self.key)
    }

    fn step(&mut self, g: &ZPoly, excess: i64, zp: &Padic) -> Result<()> {
        let (scale, cofactor, gain) = (self.scale, self.cofactor, excess - self.excess);
        let ring = KeyRing::new(&self.key, scale, zp);
        let (quotient, a_0) = ring.div_rem(g, scale.digits_for(self.cut + excess + cofactor))?;
        let inverse = match self.inverse.take() {
            Some(known) if known.1 >= gain => known,
            known => {
                let a_1 =
                    ring.with_value(ring.rem(quotient, scale.digits_for(cofactor + gain))?.into(), cofactor);
                let (inverse, accuracy) =
                    known.map_or_else(|| Ok((self.first_inverse(&ring, &a_1, zp)?, 1)), Ok)?;
                (ring.improve_inverse(inverse, &a_1, cofactor, accuracy, gain)?, gain)
            }
        };
        let a_0 = ring.with_value(a_0.into(), self.cut + self.excess + cofactor);
        let correction = ring.mul(&a_0, &inverse.0, self.cut + excess)?.at_shift(0, zp);
        drop(ring);
        self.key += &correction;
        (self.excess, self.inverse) = (excess, Some(inverse));
        Ok(())
    }

    fn first_inverse(&self, ring: &KeyRing, a_1: &Scaled, zp: &Padic) -> Result<Scaled> {
        let inverse = match &self.level {
            None => FiniteField::prime().inverse_mod(&a_1.poly, &self.key, zp).map(Scaled::from),
            Some(level) => {
                let form = level.form(a_1.clone(), self.scale.digits_for(self.cofactor + 1), zp)?;
                let form = form.filter(|form| form.value == self.cofactor);
                form.map(|form| ring.inverse(a_1, &form, level, 1)).transpose()?
            }
        };
        inverse.ok_or_else(|| Error::internal("a cofactor does not have the value that the tree gives it"))
    }
}
