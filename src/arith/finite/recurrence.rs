//! Sequences modulo p that satisfy a linear recurrence.

use crate::arith::{Padic, Quotient};
use crate::error::{Error, Result};
use crate::flint::{Int, ZPoly};

/// The monic polynomial of the shortest recurrence, from twice its degree in `terms`, by Berlekamp and Massey.
pub(super) fn minimal_polynomial(terms: &[Int], zp: &Padic) -> Result<ZPoly> {
    let (fp, limbs) = (zp.modulus(1), zp.p.bits().div_ceil(64));
    // Both are reversed. `earlier` is the recurrence before the degree last rose, over the error that it made.
    let (mut current, mut earlier) = (ZPoly::one(), ZPoly::one());
    let (mut degree, mut lag) = (0, 1);
    for i in 0..terms.len() {
        zp.run.checkpoint()?;
        let mut missing = Int::ZERO;
        missing.sub_convolution(&current, &terms[i + 1 - current.len()..=i], limbs);
        missing.reduce(zp.p);
        if !missing.is_zero() {
            let correction: ZPoly =
                std::iter::repeat_n(Int::ZERO, lag).chain(earlier.iter().map(|c| c * &missing)).collect();
            let next = fp.canonical(&current + &correction);
            if 2 * degree <= i {
                let inverse =
                    (-&missing).inverse_mod(zp.p).ok_or_else(|| Error::internal("p is not prime"))?;
                (earlier, degree, lag) = (fp.reduce(current.scale(&inverse)), i + 1 - degree, 0);
            }
            current = next;
        }
        lag += 1;
    }
    Ok((0..=degree).rev().map(|i| current.coefficient(i).clone()).collect())
}

/// The `N` for which the sum of `terms[i] / x^(i + 1)` is `N / minimal`.
pub(super) fn numerator(terms: &[Int], minimal: &ZPoly, zp: &Padic) -> Result<ZPoly> {
    let reversed: Vec<Int> = terms[..minimal.degree()].iter().rev().cloned().collect();
    zp.modulus(1).mul_range(minimal, &reversed, minimal.degree()..usize::MAX)
}
