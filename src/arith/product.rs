//! Exact products of polynomials that can be cancelled.

use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly, pack, unpack};
use crate::run::Run;

/// Products with shorter factors than this are quick, unless the coefficients are huge.
const LONG: usize = 16;
/// From this many bits on, a product is worth two threads.
const WORTH_SHARING: u64 = 1 << 18;
/// From this many bits on, a product would take a large part of a second, and is made in pieces.
const UNINTERRUPTED: u64 = 1 << 28;
/// The working memory of a fast product, as a multiple of its size.
const WORKSPACE: u64 = 8;
/// A factor with no more terms than this is multiplied term by term.
const FEW_TERMS: usize = 4;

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
        return term_by_term(a, b, run);
    }
    product_low(a, b, usize::MAX, run)
}

pub(crate) fn nonzero(coefficients: &[Int]) -> impl Iterator<Item = (usize, &Int)> {
    coefficients.iter().enumerate().filter(|(_, c)| !c.is_zero())
}

/// The lowest `length` coefficients of `a b`.
pub(super) fn product_low(a: &[Int], b: &[Int], length: usize, run: &Run) -> Result<ZPoly> {
    let bits = |a: &[Int]| a.iter().map(Int::bits).max().unwrap_or(0);
    let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
    let (a, b) = (&a[..a.len().min(length)], &b[..b.len().min(length)]);
    let width = bits(a) + bits(b) + u64::from(usize::BITS - b.len().leading_zeros()) + 1;
    let size = width.saturating_mul((a.len() + b.len()) as u64);
    if size >= WORTH_SHARING {
        run.checkpoint()?;
        run.reserve(size.min(UNINTERRUPTED) / 8 * WORKSPACE + size / 8)?;
    }
    if size >= UNINTERRUPTED && a.len() > 1 && !b.is_empty() {
        let mut product = split(a, b, run)?.into_vec();
        product.truncate(length);
        return Ok(ZPoly::new(product));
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

fn term_by_term(a: &[Int], b: &[Int], run: &Run) -> Result<ZPoly> {
    let mut result = vec![Int::ZERO; a.len() + b.len() - 1];
    let terms: Vec<_> = nonzero(b).collect();
    let mut unchecked_bits = 0;
    for (i, c) in nonzero(a) {
        for &(j, d) in &terms {
            result[i + j].add_mul(c, d);
            unchecked_bits += 256 + c.bits() + d.bits();
            if unchecked_bits > 1 << 22 {
                unchecked_bits = 0;
                run.checkpoint()?;
            }
        }
    }
    Ok(ZPoly::new(result))
}

/// One step of Karatsuba's method. Each halves the longer factor, so the depth is logarithmic.
fn split(long: &[Int], short: &[Int], run: &Run) -> Result<ZPoly> {
    let half = long.len().div_ceil(2);
    let (a0, a1) = long.split_at(half);
    let mut result = vec![Int::ZERO; long.len() + short.len() + half];
    let mut add =
        |part: &[Int], shift: usize| result[shift..].iter_mut().zip(part).for_each(|(sum, c)| *sum += c);
    if short.len() <= half {
        add(&product(a0, short, run)?, 0);
        add(&product(a1, short, run)?, half);
    } else {
        let (b0, b1) = short.split_at(half);
        let fold = |low: &[Int], high: &[Int]| &ZPoly::new(low.to_vec()) + &ZPoly::new(high.to_vec());
        let mut middle = {
            let folded = fold(a0, a1);
            let other = (!std::ptr::eq(long, short)).then(|| fold(b0, b1));
            product(&folded, other.as_ref().unwrap_or(&folded), run)?
        };
        for (a, b, shift) in [(a0, b0, 0), (a1, b1, 2 * half)] {
            let part = product(a, b, run)?;
            middle -= &part;
            add(&part, shift);
        }
        add(&middle, half);
    }
    Ok(ZPoly::new(result))
}
