//! The local field `Q_p[x] / key`, in which precision is a value.

use std::cell::RefCell;

use super::level::Scale;
use super::{Form, Level};
use crate::arith::{Divisor, Modulus, Padic, Scaled};
use crate::error::Result;
use crate::flint::ZPoly;

/// Polynomials modulo a key, valued by the level that the key represents.
pub(crate) struct KeyRing<'a> {
    key: &'a ZPoly,
    scale: Scale,
    zp: &'a Padic<'a>,
    /// The key as a divisor, and the digits that it is good for.
    divisor: RefCell<Option<(i64, Divisor<'a>)>>,
}

impl<'a> KeyRing<'a> {
    pub fn new(key: &'a ZPoly, scale: Scale, zp: &'a Padic<'a>) -> Self {
        Self { key, scale, zp, divisor: RefCell::new(None) }
    }

    fn divide<T>(&self, digits: i64, modulus: &Modulus, f: impl FnOnce(&Divisor) -> Result<T>) -> Result<T> {
        let mut slot = self.divisor.borrow_mut();
        let prepared = match slot.take().filter(|(known, _)| *known >= digits) {
            Some(prepared) => prepared,
            None => (digits, Divisor::new(self.key, self.key.degree(), modulus)?),
        };
        f(&slot.insert(prepared).1)
    }

    /// The quotient and the remainder by the key, modulo `p^digits`.
    pub fn div_rem(&self, a: &ZPoly, digits: i64) -> Result<(ZPoly, ZPoly)> {
        let modulus = self.zp.modulus(digits);
        self.divide(digits, &modulus, |divisor| divisor.div_rem(modulus.reduced(a), &modulus))
    }

    /// The quotient of `a b` by the key, modulo `p^digits`.
    pub fn quotient_of_product(&self, a: &ZPoly, b: &ZPoly, digits: i64) -> Result<ZPoly> {
        let modulus = self.zp.modulus(digits);
        let top = modulus.mul_range(a, b, self.key.degree()..usize::MAX)?;
        self.divide(digits, &modulus, |divisor| divisor.quotient(top, &modulus))
    }

    /// The remainder by the key, modulo `p^digits`.
    pub fn rem(&self, a: ZPoly, digits: i64) -> Result<ZPoly> {
        let modulus = self.zp.modulus(digits);
        self.divide(digits, &modulus, |divisor| divisor.rem(modulus.reduce(a), &modulus))
    }

    /// `a b`, up to terms of value `precision`.
    pub fn mul(&self, a: &Scaled, b: &Scaled, precision: i64) -> Result<Scaled> {
        let shift = a.shift + b.shift;
        let digits = self.scale.digits_for(precision) - shift;
        if digits <= 0 {
            return Ok(Scaled::default());
        }
        let modulus = self.zp.modulus(digits);
        let mut poly = modulus.mul(&a.poly, &b.poly)?;
        if poly.len() >= self.key.len() {
            poly = self.divide(digits, &modulus, |divisor| divisor.rem(poly, &modulus))?;
        }
        Ok(Scaled { poly, shift })
    }

    /// `a`, whose value is known to be at least `value`, with the power of p that this implies taken out.
    pub fn with_value(&self, a: Scaled, value: i64) -> Scaled {
        a.raised_to(self.scale.content_of(value), self.zp)
    }

    /// A `u` for which `1 - a u` has a value of at least `accuracy`. `form` is that of `a` at `level`.
    pub fn inverse(&self, a: &Scaled, form: &Form, level: &Level, accuracy: i64) -> Result<Scaled> {
        let residue = level.field(self.zp)?.inverse(&level.residue(form, self.zp)?, self.zp)?;
        self.improve_inverse(level.lift(residue, -form.value, self.zp)?, a, form.value, 1, accuracy)
    }

    /// Newton's iteration on the inverse `u` of `a`, which has this `value`, from one accuracy to another.
    pub fn improve_inverse(
        &self,
        mut u: Scaled,
        a: &Scaled,
        value: i64,
        from: i64,
        to: i64,
    ) -> Result<Scaled> {
        if to <= from {
            return Ok(u);
        }
        let half = from.max((to + 1) / 2);
        u = self.improve_inverse(u, a, value, from, half)?;
        let error = self.mul(a, &u, to)?.negated().plus(ZPoly::one().into(), self.zp);
        let correction = self.mul(&u, &self.with_value(error, half), to - value)?;
        Ok(u.plus(self.with_value(correction, half - value), self.zp))
    }
}
