//! Resultants over Z in low degree, and modulo a prime that fits a word.

use flint3_sys as sys;

use super::number_theory::{word_inverse, word_power, word_product};
use super::pieces::{Digits, euclid::halve};
use super::{FqRing, Int, ZPoly, slong, work};
use crate::watch::too_long;

/// The resultant of `f` and a `g != 0` of lower degree, which has at most `bits`, by subresultants. It is `None`
/// if that would take too long for one call.
pub(crate) fn subresultant(f: &ZPoly, g: &ZPoly, bits: u64) -> Option<Int> {
    assert!(!g.is_zero() && g.len() < f.len(), "the degrees must fall");
    // Each step takes two products and an exact division for each coefficient.
    let (limbs, products) = (bits.div_ceil(64), 2 * (f.len() * g.len()) as u64);
    if too_long(work::of_product(limbs, limbs).saturating_mul(products)) {
        return None;
    }
    // SAFETY: the views are only read.
    Some(Int::build(|out| unsafe { sys::fmpz_poly_resultant_euclidean(out, &f.view(), &g.view()) }))
}

/// The resultant modulo a prime of two reduced coefficient lists, the longer first, neither of
/// which ends in 0.
pub(crate) fn word_resultant(a: &[u64], b: &[u64], prime: u64) -> u64 {
    assert!(a.len() >= b.len() && [a, b].iter().all(|c| c.last().is_some_and(|&top| top != 0)));
    assert!(prime > 1 && a.iter().chain(b).all(|&c| c < prime), "the coefficients must be reduced");
    if too_long(work::of_gcd(3 * a.len() as u64)) {
        return in_pieces(a, b, prime);
    }
    let mut modulus = sys::nmod_t { n: 0, ninv: 0, norm: 0 };
    // SAFETY: `len1 >= len2 >= 1`, both are normalised and reduced, and the callers pass only
    // primes, so that every inverse exists.
    unsafe {
        sys::nmod_init(&mut modulus, prime);
        sys::_nmod_poly_resultant(a.as_ptr(), slong(a.len()), b.as_ptr(), slong(b.len()), modulus)
    }
}

/// The resultant follows from the degrees and the leading coefficients of Euclid's
/// remainders, and those from the quotients'.
#[cold]
fn in_pieces(a: &[u64], b: &[u64], prime: u64) -> u64 {
    let ring = FqRing::new(&prime.into(), &ZPoly::x());
    let mut pair = [a, b].map(|words| ring.import(&words.iter().map(|&word| Int::from(word)).collect()));
    let mut remainders = vec![(a.len() as u64 - 1, a[a.len() - 1])];
    while pair[1].length() > 0 {
        halve(&mut pair, &mut |quotient| {
            let ((degree, top), ratio) =
                (remainders[remainders.len() - 1], quotient.export().leading().modulo_word(prime));
            remainders
                .push((degree + 1 - quotient.size(), word_product(top, word_inverse(ratio, prime), prime)));
        });
    }
    if pair[0].length() > 1 {
        return 0;
    }
    remainders.push((0, 1));
    remainders.windows(3).fold(1, |resultant, rows| {
        let [(before, _), (degree, top), (after, _)] = [rows[0], rows[1], rows[2]];
        let factor = word_power(top, before - after, prime);
        word_product(resultant, if before & degree & 1 == 1 { prime - factor } else { factor }, prime)
    })
}
