//! Products and exact quotients of polynomials, in steps that are short enough to cancel.

use super::size::{Size, allow_coefficient};
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::{Run, within};

/// FLINT computes a product of this many bytes in a fraction of a second.
const ONE_STEP: u64 = 24 << 20;
/// The working memory of a fast product, as a multiple of its size.
const FAST_PRODUCT_MEMORY: u64 = 8;
/// A factor with no more terms than this is multiplied term by term.
const FEW_TERMS: usize = 4;
/// From this exponent on, a recurrence beats squaring for a base with few terms.
const HIGH_POWER: u64 = 16;

pub(super) fn product(a: &Poly, b: &Poly, run: &Run) -> Result<Poly> {
    Ok(Poly::fraction(multiply(a.numerators(), b.numerators(), run)?, a.denominator() * b.denominator()))
}

/// `base^exponent` for `exponent >= 1`.
pub(super) fn power(base: &Poly, exponent: u64, run: &Run) -> Result<Poly> {
    let terms = nonzero(base.numerators()).count();
    let by_recurrence = (1..=FEW_TERMS).contains(&terms) && exponent >= HIGH_POWER;
    let method = if by_recurrence { power_by_recurrence } else { power_by_squaring };
    Ok(Poly::fraction(method(base.numerator(), exponent, run)?, base.denominator().pow(exponent)))
}

fn power_by_squaring(base: &ZPoly, exponent: u64, run: &Run) -> Result<ZPoly> {
    let mut result = base.clone();
    for bit in (0..exponent.ilog2()).rev() {
        result = multiply(&result, &result, run)?;
        if exponent >> bit & 1 == 1 {
            result = multiply(&result, base, run)?;
        }
    }
    Ok(result)
}

/// `r = a^n` satisfies `a r' = n a' r`, so `k a_0 r_k` is the sum of `((n + 1) i - k) a_i r_(k - i)` over `i >= 1`.
fn power_by_recurrence(base: &ZPoly, exponent: u64, run: &Run) -> Result<ZPoly> {
    let low = base.iter().take_while(|c| c.is_zero()).count();
    let (n, a) = (exponent as usize, &base[low..]);
    let higher: Vec<_> = nonzero(a).skip(1).collect();
    let mut result = vec![Int::ZERO; n * base.degree() + 1];
    let r = &mut result[n * low..];
    r[0] = a[0].pow(exponent);
    for k in 1..r.len() {
        let mut sum = Int::ZERO;
        for &(i, c) in higher.iter().filter(|&&(i, _)| i <= k && !r[k - i].is_zero()) {
            sum.add_mul(&(c * &(&Int::from((n + 1) * i) - &Int::from(k))), &r[k - i]);
        }
        if !sum.is_zero() {
            run.checkpoint()?;
            r[k] = sum.div_exact(&(&a[0] * &Int::from(k)));
        }
    }
    Ok(ZPoly::new(result))
}

fn nonzero(coefficients: &[Int]) -> impl Iterator<Item = (usize, &Int)> {
    coefficients.iter().enumerate().filter(|(_, c)| !c.is_zero())
}

fn multiply(a: &[Int], b: &[Int], run: &Run) -> Result<ZPoly> {
    run.checkpoint()?;
    let (terms_a, terms_b) = (nonzero(a).count(), nonzero(b).count());
    if terms_a == 0 || terms_b == 0 {
        return Ok(ZPoly::ZERO);
    }
    let length = a.len() + b.len() - 1;
    if terms_a.min(terms_b) <= FEW_TERMS || terms_a.saturating_mul(terms_b) <= FEW_TERMS * length {
        return term_by_term(a, b, run);
    }
    let bits = |factor: &[Int]| factor.iter().map(Int::bits).max().unwrap_or(0);
    let bytes = (length as u64).saturating_mul(8 + (bits(a) + bits(b)) / 8);
    if bytes > ONE_STEP {
        return if a.len() >= b.len() { split(a, b, run) } else { split(b, a, run) };
    }
    run.reserve(FAST_PRODUCT_MEMORY * bytes)?;
    Ok(ZPoly::mul_low(a, b, length))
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
        add(&multiply(a0, short, run)?, 0);
        add(&multiply(a1, short, run)?, half);
    } else {
        let (b0, b1) = short.split_at(half);
        let fold = |low: &[Int], high: &[Int]| &ZPoly::new(low.to_vec()) + &ZPoly::new(high.to_vec());
        let mut middle = {
            let folded = fold(a0, a1);
            let other = (!std::ptr::eq(long, short)).then(|| fold(b0, b1));
            multiply(&folded, other.as_ref().unwrap_or(&folded), run)?
        };
        for (a, b, shift) in [(a0, b0, 0), (a1, b1, 2 * half)] {
            let part = multiply(a, b, run)?;
            middle -= &part;
            add(&part, shift);
        }
        add(&middle, half);
    }
    Ok(ZPoly::new(result))
}

/// `a / b` for `b != 0`, if it is a polynomial.
pub(super) fn quotient(a: &Poly, b: &Poly, run: &Run) -> Result<Option<Poly>> {
    // By Gauss's lemma, the quotient by a primitive polynomial has integer coefficients.
    let content = b.numerator().content();
    let divisor = b.numerator().div_exact(&content);
    let degree = divisor.degree();
    let lower: Vec<_> = nonzero(&divisor[..degree]).collect();
    let extra_bits = divisor.max_bits() + b.denominator().bits();
    let mut rest = a.numerators().to_vec();
    let (mut bytes, mut most_bits, mut reserved) = (Size::of(a).bytes(), 0, 0);
    for top in (degree..rest.len()).rev() {
        if rest[top].is_zero() {
            continue;
        }
        run.checkpoint()?;
        let (digit, remainder) = rest[top].div_rem(divisor.leading());
        if !remainder.is_zero() {
            return Ok(None);
        }
        most_bits = most_bits.max(digit.bits() + extra_bits);
        bytes += (digit.bits() + b.denominator().bits()) / 8;
        let in_use = bytes.saturating_add((degree as u64).saturating_mul(most_bits / 8));
        allow_coefficient(most_bits as f64, run.limits())?;
        within("the size of the quotient in bytes", in_use, run.limits().poly_bytes)?;
        if in_use > reserved {
            reserved = 2 * in_use;
            run.reserve(reserved)?;
        }
        lower.iter().for_each(|&(i, c)| rest[top - degree + i].sub_mul(&digit, c));
        rest[top] = &digit * b.denominator();
    }
    let digits = rest.split_off(degree.min(rest.len()));
    Ok(rest.iter().all(Int::is_zero).then(|| Poly::fraction(ZPoly::new(digits), a.denominator() * &content)))
}
