//! Products and exact quotients of polynomials, in steps that are short enough to cancel.

use super::size::{Size, allow_coefficient};
use crate::arith::{self, nonzero};
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::{Run, within};

/// A base with no more terms than this has few.
const FEW_TERMS: usize = 4;
/// From this exponent on, a recurrence beats squaring for a base with few terms.
const HIGH_POWER: u64 = 16;

/// `base^exponent` for `exponent >= 1`.
pub(super) fn power(base: &Poly, exponent: u64, run: &Run) -> Result<Poly> {
    let terms = nonzero(base.numerators()).count();
    let by_recurrence = (1..=FEW_TERMS).contains(&terms) && exponent >= HIGH_POWER;
    let method = if by_recurrence { power_by_recurrence } else { power_by_squaring };
    Ok(Poly::fraction(method(base.numerator(), exponent, run)?, base.denominator().pow(exponent)))
}

fn power_by_squaring(base: &ZPoly, exponent: u64, run: &Run) -> Result<ZPoly> {
    arith::power_by(base, &exponent.into(), |a, b| arith::product(a, b, run))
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

/// `a / b` for `b != 0`, if it is a polynomial.
pub(crate) fn quotient(a: &Poly, b: &Poly, run: &Run) -> Result<Option<Poly>> {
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
