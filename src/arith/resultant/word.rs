//! Resultants modulo a prime below 2^62.

use crate::arith::integers::inverse_of_odd;
use crate::flint::number_theory::{word_inverse, word_power, word_product};
use crate::flint::word_resultant;

/// From this length on FLINT's half-gcd is faster.
const LONG: usize = 700;

/// The resultant of two reduced coefficient lists, the longer first, neither of which ends in 0.
pub(super) fn resultant(a: &mut [u64], b: &mut [u64], prime: u64) -> u64 {
    euclid(a, b, prime).0
}

/// The constant and the leading coefficient of their first subresultant, if the degrees of Euclid's remainders fall
/// by one down to 0. Their common sign is the same for all primes.
pub(super) fn first_subresultant(a: &mut [u64], b: &mut [u64], prime: u64) -> Option<[u64; 2]> {
    let (resultant, scales, last) = euclid(a, b, prime);
    let [&[low, high], &[constant]] = last else { return None };
    // The resultant over the leading coefficient is the product of those of the last two remainders, unscaled.
    let times = |a, b| word_product(a, b, prime);
    let divisor = times(times(high, high), times(constant, prime.wrapping_neg() % prime));
    let factor = times(times(resultant, scales), word_inverse(divisor, prime));
    Some([times(factor, low), times(factor, high)])
}

/// The resultant, `2^64` times the product of the scales, and the last two remainders that were scaled.
///
/// FLINT inverts a coefficient at each step of Euclid's algorithm, which costs more than a short
/// step itself. So while the degrees fall by one, the remainders are scaled instead, and all the
/// scales are inverted at the end.
fn euclid<'a>(mut a: &'a mut [u64], mut b: &'a mut [u64], prime: u64) -> (u64, u64, [&'a [u64]; 2]) {
    let inverse = inverse_of_odd(prime);
    // A sum of up to four products, divided by R = 2^64.
    let reduce = |sum: u128| {
        let excess = (u128::from((sum as u64).wrapping_mul(inverse)) * u128::from(prime)) >> 64;
        let difference = ((sum >> 64) as u64).wrapping_sub(excess as u64);
        difference.min(difference.wrapping_add(prime))
    };
    let wide = |x: u64, y: u64| u128::from(x) * u128::from(y);
    let radix = prime.wrapping_neg() % prime;
    // R times the product of the scales, and R times the product of those products.
    let (mut scales, mut weighted, mut steps) = (radix, radix, 0);
    while a.len() == b.len() + 1 && (2..LONG).contains(&b.len()) {
        let m = b.len() - 1;
        let (lead, top) = (b[m], prime - a[m + 1]);
        let (square, high) = (reduce(wide(lead, lead)), reduce(wide(lead, top)));
        let low = reduce(wide(lead, prime - a[m]) + wide(prime - top, b[m - 1]));
        let term = |a: u64, b: u64, before: u64| reduce(wide(square, a) + wide(low, b) + wide(high, before));
        if term(a[m - 1], b[m - 1], if m > 1 { b[m - 2] } else { 0 }) == 0 {
            break;
        }
        let mut before = 0;
        for (a, &b) in a.iter_mut().zip(&b[..m]) {
            (*a, before) = (term(*a, b, before), b);
        }
        // The remainder is scaled by u = (lead / R)^2, so the resultant by u^(m - 1) / R^2.
        scales = reduce(wide(scales, square));
        (weighted, steps) = (reduce(wide(weighted, scales)), steps + 1);
        (a, b) = (b, &mut a[..m]);
    }
    let (rest, degree) = (word_resultant(a, b, prime), b.len() as u64 - 1);
    let numerator = word_product(word_power(radix, 2 * steps + degree, prime), scales, prime);
    let denominator = word_product(word_power(scales, degree, prime), weighted, prime);
    let value = word_product(word_product(rest, numerator, prime), word_inverse(denominator, prime), prime);
    (value, scales, [a, b])
}
