//! Exact products of polynomials that can be cancelled.

use super::power_by;
use crate::error::Result;
use crate::flint::{Int, ZPoly, pack, unpack};
use crate::run::Run;

/// Products with shorter factors than this are quick, unless the coefficients are huge.
const LONG: usize = 16;
/// From this many bits on, a product is worth two threads.
const WORTH_SHARING: u64 = 1 << 18;
/// From this many bits on, a product would take a large part of a second, and is made in pieces.
const UNINTERRUPTED: u64 = 1 << 29;

/// The lowest `length` coefficients of `a b`.
pub(super) fn product_low(a: &[Int], b: &[Int], length: usize, run: &Run) -> Result<ZPoly> {
    let bits = |a: &[Int]| a.iter().map(Int::bits).max().unwrap_or(0);
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let (a, b) = (&a[..a.len().min(length)], &b[..b.len().min(length)]);
    let width = bits(a) + bits(b) + u64::from(usize::BITS - b.len().leading_zeros()) + 1;
    let size = width.saturating_mul((a.len() + b.len()) as u64);
    if size >= WORTH_SHARING {
        run.checkpoint()?;
    }
    if size >= UNINTERRUPTED && a.len() > 1 && !b.is_empty() {
        let (low, high) = a.split_at(a.len() / 2);
        let (first, second) =
            run.join(|| product_low(low, b, length, run), || product_low(high, b, length - low.len(), run));
        let mut product = second?.shift_up(low.len());
        product += &first?;
        return Ok(product);
    }
    if size >= WORTH_SHARING && b.len() >= LONG && run.is_parallel() {
        return Ok(at_two_points(a, b, length, width.div_ceil(2), run));
    }
    Ok(ZPoly::mul_low(a, b, length))
}

/// Kronecker substitution at `2^half` and `-2^half`, after Harvey: two independent products of integers,
/// each half as long as the usual one. Their sum has the even coefficients, and their difference the odd.
fn at_two_points(a: &[Int], b: &[Int], length: usize, half: u64, run: &Run) -> ZPoly {
    let evaluate = |a: &[Int]| {
        let (even, odd) = run.join(
            || pack(a.iter().step_by(2), 2 * half),
            || pack(a[1..].iter().step_by(2), 2 * half).shift_left(half),
        );
        run.join(|| &even + &odd, || &even - &odd)
    };
    let (left, right) = run.join(|| evaluate(a), || (!std::ptr::eq(a, b)).then(|| evaluate(b)));
    let right = right.as_ref().unwrap_or(&left);
    let (plus, minus) = run.join(|| &left.0 * &right.0, || &left.1 * &right.1);

    let length = length.min(a.len() + b.len() - 1);
    let coefficients = |mut value: Int, shift: u64| {
        value.keep_low_bits(shift + 2 * half * length.div_ceil(2) as u64);
        value.shift_right(shift);
        unpack(&value, 2 * half).into_vec().into_iter()
    };
    let (mut even, mut odd) =
        run.join(|| coefficients(&plus + &minus, 1), || coefficients(&plus - &minus, half + 1));
    (0..length).map(|i| if i % 2 == 0 { even.next() } else { odd.next() }.unwrap_or_default()).collect()
}

pub(crate) fn product(a: &ZPoly, b: &ZPoly, run: &Run) -> Result<ZPoly> {
    product_low(a, b, usize::MAX, run)
}

pub(crate) fn power(base: &ZPoly, exponent: usize, run: &Run) -> Result<ZPoly> {
    if exponent == 0 {
        return Ok(ZPoly::one());
    }
    power_by(base, &exponent.into(), |a, b| product(a, b, run))
}
