//! Exact products of polynomials that can be cancelled.

use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly, karatsuba, max_bits, pack, unpack, work};
use crate::run::Run;
use crate::watch::{charge_for, spend, too_long};

/// Products with shorter factors than this are quick, unless the coefficients are huge.
const LONG: usize = 16;
/// From this many bits on, a product is worth two threads.
const WORTH_SHARING: u64 = 1 << 18;
/// From this many bits on, a product is made in pieces, which bounds its working memory.
const WHOLE: u64 = 1 << 28;
/// The working memory of a fast product, as a multiple of its size.
const WORKSPACE: u64 = 8;
/// A factor with no more terms than this is multiplied term by term.
const FEW_TERMS: usize = 4;
/// So is one of words with up to this many terms, for the top of its product by long coefficients. A transform
/// would make the words as long as those.
const WORD_TERMS: u64 = 160;
/// The limbs of those coefficients at which that number of terms is halved.
const HALF_TERMS_LIMBS: u64 = 30;

pub(crate) fn rational_product(a: &Poly, b: &Poly, run: &Run) -> Result<Poly> {
    Ok(Poly::fraction(product(a.numerators(), b.numerators(), run)?, a.denominator() * b.denominator()))
}

/// The product of two lists of coefficients, which may be sparse.
pub(crate) fn product(a: &[Int], b: &[Int], run: &Run) -> Result<ZPoly> {
    run.checkpoint()?;
    let (terms_a, terms_b) = (nonzero(a).count(), nonzero(b).count());
    if terms_a == 0 || terms_b == 0 {
        return Ok(ZPoly::ZERO);
    }
    if terms_a.min(terms_b) <= FEW_TERMS
        || terms_a.saturating_mul(terms_b) <= FEW_TERMS * (a.len() + b.len() - 1)
    {
        return Ok(term_by_term(a, b, 0));
    }
    product_low(a, b, usize::MAX, run)
}

/// The polynomial part of `a b / x^(deg a)`, where `a` is not zero and can have much shorter coefficients than `b`.
pub(crate) fn product_top(a: &[Int], b: &[Int], run: &Run) -> Result<ZPoly> {
    let (start, limbs) = (a.len() - 1, max_bits(b) / 64);
    if max_bits(a) <= 64 && nonzero(a).count() as u64 <= WORD_TERMS * limbs / (limbs + HALF_TERMS_LIMBS) {
        run.checkpoint()?;
        if 2 * nonzero(a).count() <= a.len() {
            return Ok(term_by_term(a, b, start));
        }
        // One sum for each coefficient is allocated once, and keeps its signs apart.
        let coefficient = |k: usize| {
            let (mut sum, count) = (Int::ZERO, a.len().min(b.len() - k));
            spend(count as u64 * (limbs + 8));
            sum.sub_convolution(&a[a.len() - count..], &b[k..k + count], 1);
            sum.negate();
            sum
        };
        return Ok((0..b.len()).map(coefficient).collect());
    }
    Ok(product(a, b, run)?.into_vec().into_iter().skip(start).collect())
}

pub(crate) fn nonzero(coefficients: &[Int]) -> impl DoubleEndedIterator<Item = (usize, &Int)> {
    coefficients.iter().enumerate().filter(|(_, c)| !c.is_zero())
}

/// The lowest `length` coefficients of `a b`.
pub(super) fn product_low(a: &[Int], b: &[Int], length: usize, run: &Run) -> Result<ZPoly> {
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let (a, b) = (&a[..a.len().min(length)], &b[..b.len().min(length)]);
    let width = max_bits(a) + max_bits(b) + u64::from(usize::BITS - b.len().leading_zeros()) + 1;
    let size = width.saturating_mul((a.len() + b.len()) as u64);
    if size >= WORTH_SHARING {
        run.reserve(size.min(WHOLE) / 8 * WORKSPACE + size / 8)?;
    }
    match b {
        [] => return Ok(ZPoly::ZERO),
        [factor] => return Ok(a.iter().map(|c| c * factor).collect()),
        _ => {}
    }
    // At two points all the work is on integers, which see to their own cancelling.
    let long = too_long(work::of_product(size / 64, size / 64));
    if size >= WHOLE || (long && b.len() < LONG) {
        let (left, right) = (ZPoly::new(a.to_vec()), (!std::ptr::eq(a, b)).then(|| ZPoly::new(b.to_vec())));
        let mut product =
            karatsuba(&left, right.as_ref().unwrap_or(&left), |a, b| product(a, b, run))?.into_vec();
        product.truncate(length);
        return Ok(ZPoly::new(product));
    }
    if long || (size >= WORTH_SHARING && b.len() >= LONG && run.is_parallel()) {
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

/// The coefficients of `a b` from `start` on.
fn term_by_term(a: &[Int], b: &[Int], start: usize) -> ZPoly {
    charge_for::<Int>(a.len() + b.len());
    let mut result = vec![Int::ZERO; a.len() + b.len() - 1 - start];
    let terms: Vec<_> = nonzero(b).collect();
    for (i, c) in nonzero(a) {
        spend(32 * terms.len() as u64);
        let wanted = terms.iter().rev().take_while(|(j, _)| i + j >= start);
        wanted.for_each(|&(j, d)| result[i + j - start].add_mul(c, d));
    }
    ZPoly::new(result)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Random;
    use crate::options::Options;

    #[test]
    fn the_top_of_a_product_is_that_of_flints() {
        let mut random = Random::new(1);
        let mut list = |length: usize, limbs: usize| -> Vec<Int> {
            let coefficient = |i: usize| {
                let words: Vec<u64> = (0..limbs).map(|_| random.word()).collect();
                let is_gap = i + 1 < length && random.word().is_multiple_of(4);
                if is_gap { Int::ZERO } else { Int::from_limbs(random.word().is_multiple_of(2), &words) }
            };
            (0..length).map(coefficient).collect()
        };
        for (length_a, length_b) in [(1, 1), (1, 2), (7, 8), (9, 3), (40, 41), (300, 301)] {
            for (limbs_a, limbs_b) in [(1, 1), (1, 60), (2, 60)] {
                let (dense, b) = (list(length_a, limbs_a), list(length_b, limbs_b));
                let sparse = ZPoly::new(dense.clone()).times_x(2 * length_a).into_vec();
                for a in [dense, sparse] {
                    let top = product_top(&a, &b, &Run::unwatched(&Options::default())).unwrap();
                    assert_eq!(top[..], ZPoly::mul_low(&a, &b, usize::MAX)[a.len() - 1..]);
                }
            }
        }
    }
}
