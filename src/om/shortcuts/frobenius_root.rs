//! Roots of Frobenius modulo a key, for [Newton's jump](super::newton_jump) in characteristic p.
//!
//! For a power `q` of p, the map `a -> a^q` is additive. So a root can be found by halves: the terms of low value
//! first, and then the root of what their power leaves. Each half needs only its own share of the precision.

use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Residue, Scaled};
use crate::error::Result;
use crate::om::key_ring::KeyRing;
use crate::om::level::Level;

pub(super) struct FrobeniusRoot<'a, B: Base> {
    /// `q`.
    pub order: i64,
    pub ring: &'a KeyRing<'a, B>,
    pub level: &'a Level<B::Poly>,
    pub base: &'a B,
}

impl<P: Polynomial, B: Base<Poly = P>> FrobeniusRoot<'_, B> {
    /// The terms of a root of `c` with values in `from..to`, and whether those are all. They stop where `c` has a
    /// term that is no `q`-th power.
    pub fn terms(&self, c: Scaled<P>, from: i64, to: i64) -> Result<(Scaled<P>, bool)> {
        let Self { order, level, base, .. } = *self;
        base.run().checkpoint()?;
        let precision = level.scale.precision_for(order * to);
        let Some(mut c) = c.normalized(precision, base) else { return Ok((Scaled::default(), true)) };
        c.poly = base.modulo(precision - c.shift).reduce(c.poly);
        let form = level.initial_form(c.clone(), precision, base)?.filter(|form| form.value < order * to);
        let Some(form) = form else { return Ok((Scaled::default(), true)) };
        if form.value % order != 0 || form.value < order * from {
            return Ok((Scaled::default(), false));
        }
        let from = form.value / order;
        if to - from == 1 {
            return Ok((level.lift(self.root_of_residue(level.residue(&form, base)?)?, from, base)?, true));
        }
        let middle = from + (to - from) / 2;
        let (low, is_whole) = self.terms(c.clone(), from, middle)?;
        if !is_whole {
            return Ok((low, false));
        }
        let rest =
            c.plus_to(self.power(&low, order, from, order * (to - from))?.negated(base), precision, base);
        let (high, is_whole) = self.terms(rest, middle, to)?;
        Ok((low.plus(high, base), is_whole))
    }

    /// `a^exponent` for an `a` of this value, up to terms whose value is higher by `accuracy`.
    fn power(&self, a: &Scaled<P>, exponent: i64, value: i64, accuracy: i64) -> Result<Scaled<P>> {
        if exponent == 1 {
            return Ok(a.clone());
        }
        let (value_of_result, error) = (exponent * value, exponent * value + accuracy);
        let product = if exponent % 2 == 0 {
            let half = self.power(a, exponent / 2, value, accuracy)?;
            self.ring.mul(&half, &half, error)?
        } else {
            self.ring.mul(&self.power(a, exponent - 1, value, accuracy)?, a, error)?
        };
        Ok(self.ring.with_value(product, value_of_result, error))
    }

    /// In a field of `p^d` elements, Frobenius has the order `d`.
    fn root_of_residue(&self, residue: Residue) -> Result<Residue> {
        let field = self.level.field(self.base)?;
        let p = (2..=self.order).find(|p| self.order % p == 0).unwrap_or(self.order);
        let turns = (-i64::from(self.order.ilog(p))).rem_euclid(field.finite_field().degree() as i64);
        (0..turns).try_fold(residue, |residue, _| field.mul_power(Residue::one(), &residue, p))
    }
}
