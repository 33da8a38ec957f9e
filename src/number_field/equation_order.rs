//! The equation order of `F = a_n x^n + ... + a_0`, spanned by 1 and the `a_n t^i + ... + a_(n-i)`
//! for `0 < i < n`. Its discriminant is that of `F`, and for a monic `F` it is `Z[t]`.

use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// The top coefficients of the basis element of degree `i`. The others are zero.
fn row(f: &ZPoly, i: usize) -> &[Int] {
    static ONE: [Int; 1] = [Int::ONE];
    if i == 0 || f.is_monic() { &ONE } else { &f[f.degree() - i..] }
}

/// `multiple` times the basis element of degree `i`.
pub(super) fn element(f: &ZPoly, i: usize, multiple: &Int) -> Poly {
    let row = row(f, i);
    Poly::from_coefficients(
        std::iter::repeat_n(Int::ZERO, i + 1 - row.len()).chain(row.iter().map(|c| c * multiple)),
    )
}

/// Subtracts the multiple of `scale * row`, aligned at the top, that brings the last of `target`
/// into `[-m/2, m/2)`, where `m > 0` is the last of `scale * row`.
pub(super) fn reduce_last(target: &mut [Int], row: &[Int], scale: &Int) {
    let (Some(last), Some(pivot)) = (target.last().filter(|c| !c.is_zero()), row.last()) else { return };
    let pivot = pivot * scale;
    let (mut quotient, remainder) = last.div_rem(&pivot);
    if remainder.shift_left(1) >= pivot {
        quotient += &Int::ONE;
    }
    if !quotient.is_zero() {
        quotient *= scale;
        let pairs = target.iter_mut().rev().zip(row.iter().rev());
        pairs.filter(|(_, c)| !c.is_zero()).for_each(|(t, c)| t.sub_mul(&quotient, c));
    }
}

/// Makes the lowest `count` coefficients of `a` small, modulo `multiple` times the order.
pub(crate) fn reduce(f: &ZPoly, a: &Poly, count: usize, multiple: &Int, run: &Run) -> Result<Poly> {
    let (mut numerators, scale) = (a.numerators().to_vec(), a.denominator() * multiple);
    for i in (0..count.min(numerators.len())).rev() {
        run.checkpoint()?;
        reduce_last(&mut numerators[..=i], row(f, i), &scale);
    }
    Ok(Poly::fraction(ZPoly::new(numerators), a.denominator().clone()))
}

/// The least positive integer that multiplies `a`, of degree below `f`'s, into the order.
pub(crate) fn denominator(f: &ZPoly, a: &Poly, run: &Run) -> Result<Int> {
    if f.is_monic() {
        return Ok(a.denominator().clone());
    }
    // The numerators are those of `multiple * a`, less an element of the order.
    let (mut numerators, mut multiple) = (a.numerators().to_vec(), Int::ONE);
    for i in (0..numerators.len()).rev() {
        run.checkpoint()?;
        let pivot = if i == 0 { a.denominator().clone() } else { a.denominator() * f.leading() };
        let missing = pivot.div_exact(&pivot.gcd(&numerators[i]));
        numerators[..=i].iter_mut().for_each(|c| *c *= &missing);
        multiple *= &missing;
        reduce_last(&mut numerators[..=i], row(f, i), a.denominator());
    }
    Ok(multiple)
}
