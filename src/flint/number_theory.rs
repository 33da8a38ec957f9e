//! The steps of integer factoring and of multimodular resultants.

use flint3_sys as sys;

use super::{Int, ZPoly, pieces, slong, work};
use crate::watch::too_long;

/// Whether a word is prime. This is a proof.
pub(crate) fn is_word_prime(word: u64) -> bool {
    // SAFETY: it takes any word.
    unsafe { sys::n_is_prime(word) != 0 }
}

#[inline]
pub(crate) fn word_product(a: u64, b: u64, modulus: u64) -> u64 {
    (u128::from(a) * u128::from(b) % u128::from(modulus)) as u64
}

/// `base^exponent` modulo a `modulus` above `base`.
pub(crate) fn word_power(base: u64, exponent: u64, modulus: u64) -> u64 {
    assert!(base < modulus, "the base must be reduced");
    // SAFETY: the modulus is not zero, the base is below it, and the inverse belongs to it.
    unsafe { sys::n_powmod2_ui_preinv(base, exponent, modulus, sys::n_preinvert_limb(modulus)) }
}

/// The inverse of a `value` that is below the `modulus` and coprime to it.
pub(crate) fn word_inverse(value: u64, modulus: u64) -> u64 {
    assert!(value < modulus, "the value must be reduced");
    let mut inverse = 0;
    // SAFETY: the value is below the modulus.
    let gcd = unsafe { sys::n_gcdinv(&mut inverse, value, modulus) };
    assert!(gcd == 1, "no inverse");
    inverse
}

/// The `k`-th root of `n > 0`, rounded down.
pub(crate) fn root(n: &Int, k: u64) -> Int {
    assert!(n > &Int::ZERO && (2..1 << 62).contains(&k), "no such root");
    if work::long_repeated_division(n.limb_count()) {
        return pieces::int::root(n, k);
    }
    // SAFETY: the radicand and the order are positive.
    Int::build(|out| unsafe {
        sys::fmpz_root(out, n.raw(), k as sys::slong);
    })
}

/// The integer whose `k`-th power is `n > 0`, if there is one.
pub(crate) fn exact_root(n: &Int, k: u64) -> Option<Int> {
    Some(root(n, k)).filter(|root| &root.pow(k) == n)
}

/// The Jacobi symbol `(a / n)` for an odd `n > 0`.
pub(crate) fn jacobi(a: &Int, n: &Int) -> i32 {
    assert!(n > &Int::ZERO && n.bit(0), "the modulus must be odd and positive");
    // SAFETY: the modulus is odd and positive.
    unsafe { sys::fmpz_jacobi(a.raw(), n.raw()) }
}

/// `(g, s, t)` with `g = s a + t b` the greatest common divisor, and `s`, `t` as small as can be.
pub(crate) fn bezout(a: &Int, b: &Int) -> (Int, Int, Int) {
    if work::long_gcd(a.limb_count(), b.limb_count()) {
        return pieces::int::bezout(a, b);
    }
    let (mut g, mut s, mut t) = (Int::ZERO, Int::ZERO, Int::ZERO);
    // SAFETY: all five are valid integers, and the outputs are distinct.
    unsafe { sys::fmpz_xgcd_canonical_bezout(g.raw_mut(), s.raw_mut(), t.raw_mut(), a.raw(), b.raw()) };
    (g, s, t)
}

/// The resultant modulo a prime of two reduced coefficient lists, the longer first, neither of
/// which ends in 0.
pub(crate) fn word_resultant(a: &[u64], b: &[u64], prime: u64) -> u64 {
    assert!(a.len() >= b.len() && [a, b].iter().all(|c| c.last().is_some_and(|&top| top != 0)));
    assert!(prime > 1 && a.iter().chain(b).all(|&c| c < prime), "the coefficients must be reduced");
    if too_long(work::of_gcd(3 * a.len() as u64)) {
        return pieces::fq_poly::resultant(a, b, prime);
    }
    let mut modulus = sys::nmod_t { n: 0, ninv: 0, norm: 0 };
    // SAFETY: `len1 >= len2 >= 1`, both are normalised and reduced, and the callers pass only
    // primes, so that every inverse exists.
    unsafe {
        sys::nmod_init(&mut modulus, prime);
        sys::_nmod_poly_resultant(a.as_ptr(), slong(a.len()), b.as_ptr(), slong(b.len()), modulus)
    }
}

/// The irreducible factors over Q of a polynomial of degree 1 or more. It cannot be interrupted.
pub(crate) fn irreducible_factors(f: &ZPoly) -> Vec<ZPoly> {
    assert!(f.degree() > 0, "a constant has no factors");
    let mut storage = std::mem::MaybeUninit::<sys::fmpz_poly_factor_struct>::uninit();
    let list = storage.as_mut_ptr();
    // SAFETY: the list is initialised before it is used, holds `num` polynomials that nothing else
    // uses, and is cleared once. The view is only read.
    unsafe {
        sys::fmpz_poly_factor_init(list);
        sys::fmpz_poly_factor(list, &f.view());
        let entries = (0..(*list).num as usize).map(|i| &*(*list).p.add(i));
        let factors = entries.map(|factor| ZPoly::take(factor.coeffs, factor.length)).collect();
        sys::fmpz_poly_factor_clear(list);
        factors
    }
}

/// A square root of `value < prime`, if it has one.
pub(crate) fn word_square_root(value: u64, prime: u64) -> Option<u64> {
    assert!(value < prime && is_word_prime(prime), "the modulus must be a prime above the value");
    // SAFETY: the modulus is prime, and the value is reduced.
    Some(unsafe { sys::n_sqrtmod(value, prime) }).filter(|&root| root != 0 || value == 0)
}
