//! Number theory on single words.

use flint3_sys as sys;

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

/// A square root of `value < prime`, if it has one.
pub(crate) fn word_square_root(value: u64, prime: u64) -> Option<u64> {
    assert!(value < prime && is_word_prime(prime), "the modulus must be a prime above the value");
    // SAFETY: the modulus is prime, and the value is reduced.
    Some(unsafe { sys::n_sqrtmod(value, prime) }).filter(|&root| root != 0 || value == 0)
}

/// A proper divisor of the odd `n > 3`, if Pollard's rho method finds a cycle of at most `longest` steps.
pub(crate) fn word_rho(n: u64, longest: u64) -> Option<u64> {
    assert!(n > 3 && n % 2 == 1, "the number must be odd and above 3");
    let mut divisor = 0;
    // SAFETY: the constant 1 and the start 3 are below the odd modulus.
    let found = unsafe { sys::n_factor_pollard_brent_single(&mut divisor, n, 1, 3, longest / 2) };
    (found != 0).then_some(divisor)
}

/// The coefficients of Conway's polynomial of this degree modulo a prime, if FLINT's table has it.
pub(crate) fn conway_polynomial(prime: u64, degree: usize) -> Option<Vec<u64>> {
    assert!(degree > 0 && is_word_prime(prime), "no such field");
    let mut coefficients = vec![0; degree + 1];
    // SAFETY: the modulus is prime, and the output has room for a polynomial of this degree.
    let is_known =
        unsafe { sys::_nmod_poly_conway(coefficients.as_mut_ptr(), prime, super::slong(degree)) } != 0;
    is_known.then_some(coefficients)
}
