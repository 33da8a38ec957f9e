//! Approximate roots, after Abhyankar, and Poteaux and Weimann.
//!
//! The `k`-th approximate root of f is the monic `g` for which `f - g^k` has the least degree. It
//! depends only on the top coefficients. If all roots of f share a type, and `k` is a unit, then it is a
//! polynomial of the same type. Often it is so for other `k` too. Nothing here relies on that: an
//! approximate root is a guess, which its user tests.

use crate::arith::{Polynomial, Quotient, next_doubling};
use crate::base::Base;
use crate::error::Result;
use crate::om::source::Source;

/// Coefficients that are shorter than the modulus by so many bits, and by this fraction, are taken to be exact.
const EXACT_BITS: u64 = 24;
const EXACT_FRACTION: u64 = 16;

#[derive(Default)]
pub(super) struct ApproximateRoot<P> {
    pub poly: P,
    /// Unbounded if the coefficients are so short that they are most likely exact.
    pub precision: i64,
}

/// The `order`-th approximate root, if it exists and is integral. It loses the valuation of `order`, so the
/// source must have that much more precision.
pub(super) fn approximate_root<P: Polynomial>(
    source: &dyn Source<P>,
    order: usize,
    precision: i64,
    base: &impl Base<Poly = P>,
) -> Result<Option<ApproximateRoot<P>>> {
    let Some(wild) = base.integer_valuation(order) else { return Ok(None) };
    let (length, unit) = (source.degree() / order + 1, base.integer_unit(order, precision));
    base.allow(length, precision + wild)?;
    let (wide, ring) = (base.modulo(precision + wild), base.modulo(precision));
    let series = source.top(length, precision + wild)?.reversed(length);

    // Newton's iteration `g += (series - g^order) / (order g^(order - 1))` on the reversed polynomials.
    let (mut root, mut known, mut inverse, mut inverted) = (P::one(), 1, P::one(), 1);
    while known < length {
        let next = next_doubling(known as i64, length as i64) as usize;
        let power = if order > 2 { Some(wide.pow_low(&root, order - 1, next)?) } else { None };
        let below = power.as_ref().unwrap_or(&root);
        let (power, extended) = base.run().join(
            || wide.mul_range(below, &root, known..next),
            || ring.extend_inverse(below, inverse, inverted, next - known),
        );
        (inverse, inverted) = (extended?, inverted.max(next - known));
        let error = base.sub(series.iter().take(next).skip(known).cloned().collect(), &power?);
        if wild > 0 && base.remove_content(base.modulo(wild).reduced(&error), wild).is_some() {
            return Ok(None);
        }
        let error = ring.shortest(ring.div_unit(&base.over_pi(error, wild, precision), &unit)?);
        let mut terms = root.into_vec();
        terms.resize(known, Default::default());
        terms.extend(ring.shortest(ring.mul_low(&error, &inverse, next - known)?).into_vec());
        (root, known) = (P::new(terms), next);
    }
    let (poly, bits) = (root.reversed(length), base.bits(precision));
    let exact = poly.max_bits() + bits / EXACT_FRACTION + EXACT_BITS < bits && poly[0] != Default::default();
    Ok(Some(ApproximateRoot { poly, precision: if exact { i64::MAX } else { precision } }))
}
