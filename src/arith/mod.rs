//! Arithmetic that knows no number field: the rings that the algorithm works in, which are polynomials
//! modulo `p^N` and finite fields, and factoring integers, resultants and lattice reduction.

mod collins;
mod dense;
mod divisor;
mod domain;
pub(crate) mod finite;
pub(crate) mod fqt;
pub(crate) mod integers;
pub(crate) mod lattice;
mod modulus;
mod padic;
mod polynomial;
mod power;
mod product;
mod quotient;
mod random;
mod remainders;
pub(crate) mod resultant;
pub(crate) mod standard;
mod word;

pub(crate) use collins::{PseudoDivision, Sequence};
pub(crate) use dense::Dense;
pub(crate) use divisor::{Division, Divisor};
pub(crate) use domain::Domain;
pub(crate) use modulus::Modulus;
pub(crate) use padic::Padic;
pub(crate) use polynomial::{Coefficient, Polynomial};
pub(crate) use power::power_by;
pub(crate) use product::{nonzero, product, product_top, rational_product};
pub(crate) use quotient::Quotient;
pub(crate) use random::Random;
pub(crate) use remainders::remainders;

use crate::flint::number_theory::word_inverse;

/// The greatest common divisor of two numbers that are not negative.
pub(crate) fn gcd(mut a: i64, mut b: i64) -> i64 {
    while b != 0 {
        (a, b) = (b, a % b);
    }
    a
}

/// `a / b` rounded up, for `b > 0`.
#[inline]
pub(crate) fn div_ceil(a: i64, b: i64) -> i64 {
    if b == 1 { a } else { -(-a).div_euclid(b) }
}

/// The next precision after `known` on the way to `target`: at most twice it, and such that the last
/// and dearest step of a Newton iteration is not wasted on a few digits.
pub(crate) fn next_doubling(known: i64, target: i64) -> i64 {
    let mut next = target;
    while next > 2 * known {
        next = (next + 1) / 2;
    }
    next
}

/// The inverse of `a` in `[0, modulus)`, for coprime arguments.
pub(crate) fn inverse_mod(a: i64, modulus: i64) -> i64 {
    if modulus == 1 { 0 } else { word_inverse(a.rem_euclid(modulus) as u64, modulus as u64) as i64 }
}
