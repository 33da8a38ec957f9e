//! Trial division.

use super::Power;
use crate::error::Result;
use crate::flint::Int;
use crate::flint::number_theory::is_word_prime;
use crate::run::Run;

/// Every prime below `2^SMALL_BITS` is small.
pub(super) const SMALL_BITS: u64 = 12;
const BOUND: u64 = 1 << SMALL_BITS;
/// So many small primes have a product that fits a word.
const GROUP: usize = 5;

/// An odd prime. Multiplying by its inverse modulo 2^64 sends its multiples to their quotients,
/// and so every other word above the largest quotient.
#[derive(Clone, Copy)]
struct Divisor {
    prime: u64,
    inverse: u64,
    largest_quotient: u64,
}

impl Divisor {
    #[inline]
    fn divide(&self, word: u64) -> Option<u64> {
        Some(word.wrapping_mul(self.inverse)).filter(|&quotient| quotient <= self.largest_quotient)
    }
}

static DIVISORS: [Divisor; 563] = {
    let mut table = [Divisor { prime: 0, inverse: 0, largest_quotient: 0 }; 563];
    let (mut count, mut n) = (0, 3);
    while n < BOUND {
        let mut d = 3;
        while d * d <= n && n % d != 0 {
            d += 2;
        }
        if d * d > n {
            table[count] = Divisor { prime: n, inverse: inverse_of_odd(n), largest_quotient: u64::MAX / n };
            count += 1;
        }
        n += 2;
    }
    assert!(count == table.len());
    table
};

/// The inverse modulo 2^64, by Newton's iteration from three correct bits.
pub(crate) const fn inverse_of_odd(n: u64) -> u64 {
    let (mut inverse, mut bits) = (n, 3);
    while bits < 64 {
        inverse = inverse.wrapping_mul(2u64.wrapping_sub(n.wrapping_mul(inverse)));
        bits *= 2;
    }
    inverse
}

/// The primes, in order.
pub(crate) fn primes() -> impl Iterator<Item = u64> {
    let larger = (BOUND + 1..).step_by(2).filter(|&n| is_word_prime(n));
    std::iter::once(2).chain(DIVISORS.iter().map(|divisor| divisor.prime)).chain(larger)
}

/// Moves to `found` the small primes of `n > 0` and those up to `degree`, and returns the rest.
pub(crate) fn remove_small_primes(
    mut n: Int,
    degree: usize,
    found: &mut Vec<Power>,
    run: &Run,
) -> Result<Int> {
    if let Some(twos @ 1..) = n.trailing_zeros() {
        n.shift_right(twos);
        found.push((Int::from(2), twos));
    }
    let mut remove = |n: &mut Int, prime: u64| {
        let prime = Int::from(prime);
        let (exponent, rest) = n.remove(&prime);
        found.push((prime, exponent));
        *n = rest;
    };
    let mut divisors = &DIVISORS[..];
    while n.bits() > 64 && !divisors.is_empty() {
        run.checkpoint()?;
        let group;
        (group, divisors) = divisors.split_at(GROUP.min(divisors.len()));
        let residue = n.modulo_word(group.iter().map(|divisor| divisor.prime).product());
        for divisor in group.iter().filter(|divisor| divisor.divide(residue).is_some()) {
            remove(&mut n, divisor.prime);
        }
    }
    for candidate in BOUND..=degree as u64 {
        run.checkpoint()?;
        if is_word_prime(candidate) && n.modulo_word(candidate) == 0 {
            remove(&mut n, candidate);
        }
    }
    Ok(n.to_u64().map_or(n, |word| remove_from_word(word, divisors, found).into()))
}

/// `word` has no prime below the first of `divisors`.
fn remove_from_word(mut word: u64, divisors: &[Divisor], found: &mut Vec<Power>) -> u64 {
    for divisor in divisors {
        if divisor.prime * divisor.prime > word {
            break;
        }
        let mut exponent = 0;
        while let Some(quotient) = divisor.divide(word) {
            (word, exponent) = (quotient, exponent + 1);
        }
        if exponent > 0 {
            found.push((divisor.prime.into(), exponent));
        }
    }
    if (2..BOUND * BOUND).contains(&word) {
        found.push((word.into(), 1));
        return 1;
    }
    word
}
