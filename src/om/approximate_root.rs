//! Approximate roots, after Abhyankar, and Poteaux and Weimann.
//!
//! The `k`-th approximate root of f is the monic `g` for which `f - g^k` has the least degree. It
//! depends only on the top coefficients. If all roots of f share a type, and p does not divide `k`,
//! then it is a polynomial of the same type. Often it is so when p divides `k` too. Nothing here
//! relies on that: an approximate root is a guess, which its user tests.

use super::Source;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// The `order`-th approximate root modulo `p^digits`, if it is integral and the source precise enough.
pub(super) fn approximate_root(
    source: Source,
    order: usize,
    digits: i64,
    zp: &Padic,
) -> Result<Option<ZPoly>> {
    let (wild, tame) = Int::from(order).remove(zp.p);
    let (wild, length) = (wild as i64, source.poly.degree() / order + 1);
    if digits + wild > source.digits || zp.allow(length, digits + wild).is_err() {
        return Ok(None);
    }
    let (wide, modulus) = (zp.modulus(digits + wild), zp.modulus(digits));
    let series = wide.symmetric(source.reversed(length, digits + wild, zp)?);

    // Newton's iteration `g += (series - g^order) / (order g^(order - 1))` on the reversed polynomials.
    let (mut root, mut known) = (ZPoly::one(), 1);
    while known < length {
        let mut next = length;
        while next > 2 * known {
            next = next.div_ceil(2);
        }
        let below = wide.pow_low(&root, order - 1, next)?;
        let (power, inverse) = zp
            .run
            .join(|| wide.mul_low(&below, &root, next), || modulus.inverse_series(&below, next - known));
        let power = power?;
        let error: ZPoly = (known..next).map(|i| series.coefficient(i) - power.coefficient(i)).collect();
        if error.iter().any(|c| zp.valuation(c, wild) < wild) {
            return Ok(None);
        }
        let terms = modulus.mul_low(&zp.divide(error, wild), &inverse?, next - known)?;
        root += &modulus.symmetric(modulus.div_unit(&terms, &tame)?).shift_up(known);
        known = next;
    }
    Ok(Some((0..length).rev().map(|i| root.coefficient(i).clone()).collect()))
}
