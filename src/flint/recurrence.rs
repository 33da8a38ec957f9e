//! The shortest linear recurrence of a sequence modulo a prime.

use flint3_sys as sys;

use super::mod_ctx::ModCtx;
use super::pieces::euclid::halve;
use super::{FqRing, Int, ZPoly, slong, work};
use crate::watch::too_long;

/// The monic polynomial of the shortest recurrence modulo the prime `p`, with coefficients in `[0, p)`.
///
/// The `terms` are at least twice as many as its degree, and the first is not zero modulo `p`.
pub(crate) fn minimal_polynomial(terms: &[Int], p: &Int) -> ZPoly {
    let terms: Vec<Int> = terms.iter().map(|term| term.modulo(p)).collect();
    assert!(terms.first().is_some_and(|first| !first.is_zero()), "the sequence starts with zero");
    if too_long(work::of_gcd(terms.len() as u64 * (2 * p.limb_count() + 3))) {
        return in_pieces(terms, p);
    }
    let (mut ctx, mut minimal) = (ModCtx::new(p), vec![Int::ZERO; terms.len() + 1]);
    // SAFETY: the terms are reduced modulo a prime, and the output has room for one coefficient more than they.
    let length = unsafe {
        sys::_fmpz_mod_poly_minpoly(
            minimal.as_mut_ptr().cast(),
            terms.as_ptr().cast(),
            slong(terms.len()),
            ctx.raw_mut(),
        )
    };
    minimal.truncate(length as usize);
    ZPoly::new(minimal)
}

/// For `n` terms, it is the cofactor of their reversal in the first remainder of degree below `n / 2` that
/// Euclid's algorithm finds from `x^n` and that reversal.
#[cold]
fn in_pieces(terms: Vec<Int>, p: &Int) -> ZPoly {
    let ring = FqRing::new(p, &ZPoly::x());
    let mut pair =
        [ZPoly::monomial(Int::ONE, terms.len()), terms.into_iter().rev().collect()].map(|a| ring.import(&a));
    let [_, [_, cofactor]] = halve(&mut pair, &mut |_| ()).0;
    cofactor.monic().export()
}
