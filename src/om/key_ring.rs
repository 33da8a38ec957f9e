//! Arithmetic modulo a key, in the field that it defines over the completion.

use std::cell::RefCell;

use super::level::{InitialForm, Level, Scale};
use crate::arith::{Divisor, Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;

/// Polynomials modulo a key, valued by the level that the key represents.
///
/// The **accuracy** of an inverse `u` of `a` is the value of `1 - a u`.
pub(crate) struct KeyRing<'a, B: Base> {
    key: &'a B::Poly,
    scale: Scale,
    base: &'a B,
    /// The key as a divisor, and the precision that it is good for.
    divisor: RefCell<Option<(i64, Divisor<'a, B::Poly>)>>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> KeyRing<'a, B> {
    pub fn new(key: &'a P, scale: Scale, base: &'a B) -> Self {
        Self { key, scale, base, divisor: RefCell::new(None) }
    }

    fn divide<T>(
        &self,
        precision: i64,
        ring: &B::Quotient<'a>,
        f: impl FnOnce(&Divisor<P>) -> Result<T>,
    ) -> Result<T> {
        let mut slot = self.divisor.borrow_mut();
        let prepared = match slot.take().filter(|(known, _)| *known >= precision) {
            Some(prepared) => prepared,
            None => (precision, Divisor::new(self.key, self.key.degree(), ring)?),
        };
        f(&slot.insert(prepared).1)
    }

    /// The quotient and the remainder by the key.
    pub fn div_rem(&self, a: &P, precision: i64) -> Result<(P, P)> {
        let ring = self.base.modulo(precision);
        self.divide(precision, &ring, |divisor| divisor.div_rem(ring.reduced(a), &ring))
    }

    /// The quotient of `a b` by the key.
    pub fn quotient_of_product(&self, a: &P, b: &P, precision: i64) -> Result<P> {
        let ring = self.base.modulo(precision);
        let top = ring.mul_range(a, b, self.key.degree()..usize::MAX)?;
        self.divide(precision, &ring, |divisor| divisor.quotient(top, &ring))
    }

    /// The remainder by the key.
    pub fn rem(&self, a: P, precision: i64) -> Result<P> {
        let ring = self.base.modulo(precision);
        self.divide(precision, &ring, |divisor| divisor.rem(ring.reduce(a), &ring))
    }

    /// `a b`, up to terms of the value `error`.
    pub fn mul(&self, a: &Scaled<P>, b: &Scaled<P>, error: i64) -> Result<Scaled<P>> {
        let shift = a.shift + b.shift;
        let precision = self.scale.precision_for(error) - shift;
        if precision <= 0 {
            return Ok(Scaled::default());
        }
        let ring = self.base.modulo(precision);
        let mut poly = ring.mul(&a.poly, &b.poly)?;
        if poly.len() >= self.key.len() {
            poly = self.divide(precision, &ring, |divisor| divisor.rem(poly, &ring))?;
        }
        Ok(Scaled { poly, shift })
    }

    /// `a` up to terms of the value `error`, with the power of `pi` taken out that a value of at least
    /// `value` implies.
    pub fn with_value(&self, a: Scaled<P>, value: i64, error: i64) -> Scaled<P> {
        a.raised_to(self.scale.content_of(value), self.scale.precision_for(error), self.base)
    }

    /// An inverse of `a` with this accuracy. `form` is that of `a` at `level`.
    pub fn inverse(
        &self,
        a: &Scaled<P>,
        form: &InitialForm<P>,
        level: &Level<P>,
        accuracy: i64,
    ) -> Result<Scaled<P>> {
        let residue = level.field(self.base)?.inverse(&level.residue(form, self.base)?)?;
        self.improve_inverse(level.lift(residue, -form.value, self.base)?, a, form.value, 1, accuracy)
    }

    /// Newton's iteration on the inverse `u` of `a`, which has this `value`, from one accuracy to another.
    pub fn improve_inverse(
        &self,
        mut u: Scaled<P>,
        a: &Scaled<P>,
        value: i64,
        from: i64,
        to: i64,
    ) -> Result<Scaled<P>> {
        if to <= from {
            return Ok(u);
        }
        let half = from.max((to + 1) / 2);
        u = self.improve_inverse(u, a, value, from, half)?;
        let defect = self.mul(a, &u, to)?.negated(self.base).plus_to(
            P::one().into(),
            self.scale.precision_for(to),
            self.base,
        );
        let correction = self.mul(&u, &self.with_value(defect, half, to), to - value)?;
        let correction = self.with_value(correction, half - value, to - value);
        Ok(u.plus_to(correction, self.scale.precision_for(to - value), self.base))
    }
}
