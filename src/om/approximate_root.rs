//! Approximate roots, after Abhyankar, and Poteaux and Weimann.
//!
//! The `k`-th approximate root of f is the monic `g` for which `f - g^k` has the least degree. It
//! depends only on the top coefficients. If all roots of f share a type, and p does not divide `k`,
//! then it is a polynomial of the same type. Often it is so when p divides `k` too. Nothing here
//! relies on that: an approximate root is a guess, which its user tests.

use super::Source;
use crate::arith::{Padic, next_doubling};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// An approximate root modulo `p^digits`.
#[derive(Default)]
pub(super) struct Root {
    pub poly: ZPoly,
    /// Unbounded if the coefficients are so short that they are most likely exact.
    pub digits: i64,
}

/// The digits of the source that an approximate root loses.
pub(super) fn loss(order: usize, zp: &Padic) -> i64 {
    zp.valuation(&order.into(), i64::MAX)
}

/// The `order`-th approximate root of a source that has `digits + loss(order)` digits, if it is integral.
pub(super) fn approximate_root(
    source: Source,
    order: usize,
    digits: i64,
    zp: &Padic,
) -> Result<Option<Root>> {
    let (wild, tame) = (loss(order, zp), Int::from(order).remove(zp.p).1);
    let length = source.poly.degree() / order + 1;
    zp.allow(length, digits + wild)?;
    let (wide, modulus) = (zp.modulus(digits + wild), zp.modulus(digits));
    let series = source.reversed(length, digits + wild, zp)?;

    // Newton's iteration `g += (series - g^order) / (order g^(order - 1))` on the reversed polynomials.
    let (mut root, mut known, mut inverse, mut inverted) = (ZPoly::one(), 1, ZPoly::one(), 1);
    while known < length {
        let next = next_doubling(known as i64, length as i64) as usize;
        let power = if order > 2 { Some(wide.pow_low(&root, order - 1, next)?) } else { None };
        let below = power.as_ref().unwrap_or(&root);
        let (power, extended) = zp.run.join(
            || wide.mul_range(below, &root, known..next),
            || modulus.extend_inverse(below, inverse, inverted, next - known),
        );
        (inverse, inverted) = (extended?, inverted.max(next - known));
        let mut error: ZPoly = series.iter().take(next).skip(known).cloned().collect();
        error -= &power?;
        if wild > 0 && error.iter().any(|c| zp.valuation(c, wild) < wild) {
            return Ok(None);
        }
        let error = modulus.symmetric(modulus.div_unit(&zp.divide(error, wild), &tame)?);
        let mut terms = root.into_vec();
        terms.resize(known, Int::ZERO);
        terms.extend(modulus.symmetric(modulus.mul_low(&error, &inverse, next - known)?).into_vec());
        (root, known) = (ZPoly::new(terms), next);
    }
    let mut terms = root.into_vec();
    terms.resize(length, Int::ZERO);
    let poly: ZPoly = terms.into_iter().rev().collect();
    let short = poly.max_bits() + modulus.bits() / 16 + 24 < modulus.bits() && !poly[0].is_zero();
    Ok(Some(Root { poly, digits: if short { i64::MAX } else { digits } }))
}
