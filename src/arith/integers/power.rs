//! Perfect powers.

use super::trial::SMALL_BITS;
use super::{Power, primes};
use crate::error::Result;
use crate::flint::Int;
use crate::flint::number_theory::{is_word_prime, word_power};
use crate::run::Run;

/// The limbs that the search for an exponent may read, which is a few seconds' work. It covers
/// every exponent for numbers of up to four million bits.
const MOST_READS: u64 = 1 << 31;

/// `n > 1`, which has no small prime, as a power with the largest exponent.
pub(crate) fn perfect_power(mut n: Int, run: &Run) -> Result<Power> {
    let (mut exponent, mut reads) = (1, 0);
    for k in primes() {
        if k * SMALL_BITS >= n.bits() || reads > MOST_READS {
            break;
        }
        run.checkpoint()?;
        reads += n.bits() / 64;
        while may_be_power(&n, k)
            && let (root, true) = n.root(k)
        {
            run.checkpoint()?;
            (n, exponent) = (root, exponent * k);
        }
    }
    Ok((n, exponent))
}

/// Modulo a prime `q = 1 mod k`, only one unit in `k` is a `k`-th power.
fn may_be_power(n: &Int, k: u64) -> bool {
    let moduli = (1..).map(|i| 2 * k * i + 1).filter(|&q| is_word_prime(q));
    moduli.take(4).all(|q| word_power(n.modulo_word(q), (q - 1) / k, q) <= 1)
}
