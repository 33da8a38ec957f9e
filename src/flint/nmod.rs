//! Long products of polynomials whose modulus fits a word.

use flint3_sys as sys;

use super::{Int, slong};

/// The integers as words, if all are in `[0, bound)`, where `bound <= 2^62`.
#[inline]
pub(crate) fn as_words(integers: &[Int], bound: u64) -> Option<&[u64]> {
    // SAFETY: an `Int` is one word. A negative or large one reads as 2^62 or more, and is refused.
    let words = unsafe { std::slice::from_raw_parts(integers.as_ptr().cast::<u64>(), integers.len()) };
    words.iter().all(|&word| word < bound.min(1 << 62)).then_some(words)
}

/// The lowest `length` coefficients of a product modulo `modulus`, which is above every coefficient.
pub(crate) fn nmod_mul_low(a: &[u64], b: &[u64], length: usize, modulus: u64) -> Vec<u64> {
    let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    assert!(!short.is_empty() && (long.len()..long.len() + short.len()).contains(&length));
    assert!(a.iter().chain(b).all(|&word| word < modulus), "the coefficients are not reduced");
    let mut product = vec![0; length];
    let mut ctx = sys::nmod_t { n: 0, ninv: 0, norm: 0 };
    // SAFETY: the modulus is not zero, `len1 >= len2 >= 1`, `1 <= n <= len1 + len2 - 1`, the inputs
    // are reduced, and the output is a fresh vector of `n` words.
    unsafe {
        sys::nmod_init(&mut ctx, modulus);
        let (a, b) = (long.as_ptr(), short.as_ptr());
        sys::_nmod_poly_mullow(
            product.as_mut_ptr(),
            a,
            slong(long.len()),
            b,
            slong(short.len()),
            slong(length),
            ctx,
        );
    }
    product
}
