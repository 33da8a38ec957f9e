//! What FLINT's and GMP's operations on integers cost, from the numbers of limbs of their operands.
//!
//! Each function [declares](crate::watch) the work. One that returns `true` asks for [pieces](super::pieces).

use crate::watch::{spend, too_long};

/// Shorter operands of a quick operation are not counted: a whole polynomial of them takes a fraction of a second.
const COUNTED: u64 = 4;
/// With an operand no longer than this the time is linear, and pieces would take as long.
const SHORT: u64 = 16;
/// What any call with large integers costs.
const CALL: u64 = 64;
/// The most that a limb of a product costs.
const PRODUCT: u64 = if cfg!(flint_fft_small) { 48 } else { 240 };
/// The same for a dividend, a power and a greatest common divisor, which GMP computes.
const DIVISION: u64 = 600;
const POWER: u64 = 400;
const GCD: u64 = 8_000;
/// The same for an operation that divides and conquers with one division at each level.
const REPEATED_DIVISION: u64 = 2_500;

/// A copy, a sum or a shift.
#[inline]
pub(super) fn linear(limbs: u64) {
    if limbs > COUNTED {
        spend(CALL + 4 * limbs);
    }
}

/// The work of a product.
#[inline]
pub(crate) fn of_product(a: u64, b: u64) -> u64 {
    a.saturating_add(b).saturating_mul(PRODUCT.min(a.min(b) / 2 + 2))
}

/// The work of a greatest common divisor of two numbers of this size.
pub(super) fn of_gcd(limbs: u64) -> u64 {
    limbs.saturating_mul(GCD.min(limbs.saturating_mul(8)))
}

#[inline]
pub(super) fn long_product(a: u64, b: u64) -> bool {
    a + b > COUNTED && too_long(CALL + of_product(a, b)) && a.min(b) > SHORT
}

#[inline]
pub(super) fn long_division(dividend: u64, divisor: u64) -> bool {
    let shorter = divisor.min(dividend.saturating_sub(divisor));
    dividend > COUNTED && too_long(CALL + dividend * DIVISION.min(shorter + 4)) && shorter > SHORT
}

#[inline]
pub(super) fn long_gcd(a: u64, b: u64) -> bool {
    let (longer, shorter) = (a.max(b), a.min(b));
    longer > 0 && too_long(4 * CALL + longer * DIVISION.min(shorter + 4) + of_gcd(shorter)) && shorter > SHORT
}

/// For a power that has this many limbs without its factors 2.
#[inline]
pub(super) fn long_power(limbs: u64) -> bool {
    limbs > COUNTED && too_long(CALL + limbs * POWER.min(limbs)) && limbs > SHORT
}

/// For a change of base, a root, or the exponent of a factor.
#[inline]
pub(super) fn long_repeated_division(limbs: u64) -> bool {
    limbs > 0 && too_long(4 * CALL + limbs * REPEATED_DIVISION.min(2 * limbs)) && limbs > SHORT
}
