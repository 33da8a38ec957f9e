//! Single-factor lifting (Guàrdia, Nart and Pauli): Newton's method on one irreducible factor of a polynomial.
//!
//! The **excess** of a key is `k` if it differs from the factor by terms of value `cut + k`. Let
//! `g = a_0 + a_1 key + ...`. Then `key + a_0 / a_1` has the excess `2 k`, if the inverse of `a_1` has
//! accuracy `k`. The value of `a_1` is that of the cofactor.

use std::sync::Arc;

use super::key_ring::KeyRing;
use super::level::{InitialForm, Level};
use crate::arith::{Polynomial, next_doubling};
use crate::base::{Base, Scaled};
use crate::error::{Error, Result};

/// A type that singles out one irreducible factor of f, and so one prime ideal.
#[derive(Debug)]
pub(crate) struct CompleteType<P> {
    /// The last level. Its values are the prime's valuations.
    pub level: Arc<Level<P>>,
    /// The valuation at the prime of f divided by the prime's factor.
    pub cofactor: i64,
}

impl<P: Polynomial> CompleteType<P> {
    /// The excess at which a key is the factor to this precision.
    pub fn excess_for(&self, precision: i64) -> i64 {
        (self.level.scale.value_for(precision) - self.level.cut()).max(1)
    }

    /// The precision of `g` that [`Self::lift_key`] reads to reach this excess.
    pub fn precision_needed(&self, excess: i64) -> i64 {
        self.level.scale.precision_for(self.level.cut() + excess + self.cofactor)
    }

    /// A key with the excess `target` for this type's monic factor of `g`.
    pub fn lift_key(&self, g: &P, target: i64, base: &impl Base<Poly = P>) -> Result<P> {
        let (level, cofactor) = (&self.level, self.cofactor);
        let (scale, cut, mut key) = (level.scale, level.cut(), level.representative(base)?);
        base.allow(g.len(), self.precision_needed(target))?;
        let (mut excess, mut inverse, mut accuracy) = (1, Scaled::default(), 0);
        while excess < target {
            base.run().checkpoint()?;
            let (next, ring) = (next_doubling(excess, target), KeyRing::new(&key, scale, base));
            let (quotient, a_0) = ring.div_rem(g, self.precision_needed(next))?;
            let gain = next - excess;
            if accuracy < gain {
                let a_1 = ring.rem(quotient, scale.precision_for(cofactor + gain))?;
                let a_1 = ring.with_value(a_1.into(), cofactor, cofactor + gain);
                inverse = match accuracy {
                    0 => {
                        ring.inverse(&a_1, &self.form_of_value(a_1.clone(), cofactor, base)?, level, gain)?
                    }
                    _ => ring.improve_inverse(inverse, &a_1, cofactor, accuracy, gain)?,
                };
                accuracy = gain;
            }
            let a_0 = ring.with_value(a_0.into(), cut + excess + cofactor, cut + next + cofactor);
            let correction =
                ring.mul(&a_0, &inverse, cut + next)?.integral(scale.precision_for(cut + next), base);
            drop(ring);
            (key, excess) = (base.add(key, &correction), next);
        }
        Ok(key)
    }

    /// The initial form of a polynomial whose value the tree gives, such as the cofactor modulo the factor.
    pub fn form_of_value(
        &self,
        a: Scaled<P>,
        value: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<InitialForm<P>> {
        let form = self.level.initial_form(a, self.level.scale.precision_for(value + 1), base)?;
        form.filter(|form| form.value == value)
            .ok_or_else(|| Error::internal("a polynomial does not have the value that the tree gives it"))
    }
}
