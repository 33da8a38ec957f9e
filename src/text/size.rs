//! Upper bounds on the size of a polynomial, and how they pass through arithmetic.

use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::options::Limits;
use crate::run::within;

/// Integers are multiplied and their gcds taken in single calls that cannot be cancelled, so one
/// coefficient and the denominator may each have only a share of the limit on a polynomial.
const COEFFICIENT_SHARE: u64 = 16;
const DENOMINATOR_SHARE: u64 = 1024;
/// A share is never smaller than this many bytes, and never so large that GMP could not count it.
const SHARE_RANGE: (u64, u64) = (256 << 10, 1 << 31);
/// What GMP and the allocator add to an integer that does not fit in a word.
const LARGE_OVERHEAD: f64 = 32.0;

/// Bounds on a polynomial, written as an integer numerator over `denominator`.
#[derive(Clone)]
pub(super) struct Size {
    pub degree: u64,
    /// The number of coefficients that are not zero.
    pub terms: f64,
    /// The base 2 logarithm of the sum of the numerator's absolute values, and at least 0.
    height: f64,
    /// The sum of the logarithms of the numerator's coefficients.
    bits: f64,
    denominator: Int,
}

/// The logarithm of the magnitude, taken as 0 for zero.
fn log2(value: &Int) -> f64 {
    match value.large() {
        Some((limbs, _)) => {
            let (low, top) = limbs.split_at(limbs.len().saturating_sub(2));
            let top = top.iter().rev().fold(0.0, |sum, &limb| sum * 2f64.powi(64) + limb as f64);
            top.log2() + 64.0 * low.len() as f64
        }
        None => (value.small().unwrap_or(0).unsigned_abs().max(1) as f64).log2(),
    }
}

/// The logarithm of a sum, from those of its two parts.
fn log_sum(a: f64, b: f64) -> f64 {
    a.max(b) + (1.0 + (-(a - b).abs()).exp2()).log2()
}

fn share(limits: &Limits, divisor: u64) -> u64 {
    (limits.poly_bytes / divisor).clamp(SHARE_RANGE.0, SHARE_RANGE.1)
}

pub(super) fn allow_degree(degree: u64, limits: &Limits) -> Result<()> {
    // No machine has the memory for a higher degree, and below it no index can overflow.
    within("the degree", degree, limits.degree.min(1 << 40))
}

pub(super) fn allow_expanded(bytes: u64, limits: &Limits) -> Result<()> {
    within("the size of the expanded polynomial in bytes", bytes, limits.poly_bytes)
}

/// The bits that a factor `poly` can add to a coefficient of a product, with its denominator.
pub(crate) fn height(poly: &Poly) -> f64 {
    Size::of(poly).height + log2(poly.denominator())
}

/// Fails unless an integer of this many bits may be a coefficient.
pub(super) fn allow_coefficient(bits: f64, limits: &Limits) -> Result<()> {
    within("the size of one coefficient in bytes", (bits / 8.0) as u64, share(limits, COEFFICIENT_SHARE))
}

fn allow_denominator(bits: f64, limits: &Limits) -> Result<()> {
    within("the size of the denominator in bytes", (bits / 8.0) as u64, share(limits, DENOMINATOR_SHARE))
}

impl Size {
    pub fn of_term(numerator: &Int, denominator: &Int, degree: usize) -> Self {
        let height = log2(numerator);
        Self { degree: degree as u64, terms: 1.0, height, bits: height, denominator: denominator.clone() }
    }

    pub fn of(poly: &Poly) -> Self {
        let logs = poly.numerators().iter().filter(|c| !c.is_zero()).map(log2);
        let (terms, height, bits) = logs.fold((0.0, f64::NEG_INFINITY, 0.0), |(terms, height, bits), log| {
            (terms + 1.0, log_sum(height, log), bits + log)
        });
        Self {
            degree: poly.degree().unwrap_or(0) as u64,
            terms: f64::max(terms, 1.0),
            height: height.max(0.0),
            bits,
            denominator: poly.denominator().clone(),
        }
    }

    /// The memory of the coefficients that are not zero.
    pub fn term_bytes(&self) -> u64 {
        let large = self.terms.min(self.bits / 62.0);
        (8.0 * self.terms + LARGE_OVERHEAD * large + (self.bits + self.denominator.bits() as f64) / 8.0)
            as u64
    }

    /// The memory of the expanded polynomial.
    pub fn bytes(&self) -> u64 {
        self.term_bytes().saturating_add(self.degree.saturating_mul(8))
    }

    /// The memory if every coefficient were as large as the largest, as in a fast product.
    pub fn dense_bytes(&self) -> u64 {
        ((self.degree as f64 + 1.0) * (8.0 + self.height / 8.0)) as u64
    }

    pub fn check(&self, limits: &Limits) -> Result<()> {
        allow_degree(self.degree, limits)?;
        allow_expanded(self.bytes(), limits)?;
        allow_coefficient(self.height, limits)?;
        allow_denominator(self.denominator.bits() as f64, limits)
    }

    fn bounded(degree: u64, terms: f64, height: f64, bits: f64, denominator: Int) -> Self {
        let terms = terms.min(degree as f64 + 1.0);
        Self { degree, terms, height, bits: bits.min(terms * height), denominator }
    }

    pub fn sum(&self, other: &Self) -> Self {
        let (mut mine, mut theirs, mut denominator) = (0.0, 0.0, self.denominator.clone());
        if self.denominator != other.denominator {
            let missing = other.denominator.div_exact(&self.denominator.gcd(&other.denominator));
            denominator *= &missing;
            (mine, theirs) = (log2(&missing), (log2(&denominator) - log2(&other.denominator)).max(0.0));
        }
        Self::bounded(
            self.degree.max(other.degree),
            self.terms + other.terms,
            log_sum(self.height + mine, other.height + theirs),
            self.bits + self.terms * mine + other.bits + other.terms * theirs + self.terms.min(other.terms),
            denominator,
        )
    }

    pub fn product(&self, other: &Self) -> Self {
        Self::bounded(
            self.degree.saturating_add(other.degree),
            self.terms * other.terms,
            self.height + other.height,
            self.bits * other.terms + other.bits * self.terms + self.terms * other.terms - 1.0,
            &self.denominator * &other.denominator,
        )
    }

    pub fn power(&self, exponent: u64, limits: &Limits) -> Result<Self> {
        let times = exponent as f64;
        allow_denominator(log2(&self.denominator) * times, limits)?;
        Ok(Self::bounded(
            self.degree.saturating_mul(exponent),
            (times + 1.0).powf(self.terms - 1.0),
            self.height * times,
            f64::INFINITY,
            self.denominator.pow(exponent),
        ))
    }

    /// The size of the inverse of a constant. A power of 2 stands in for its unknown numerator.
    pub fn inverse(&self, limits: &Limits) -> Result<Self> {
        allow_denominator(self.height, limits)?;
        Ok(Self::of_term(&self.denominator, &Int::ONE.shift_left(self.height as u64), 0))
    }

    /// A guess at the size of an exact quotient. The true bound is exponential and hardly ever
    /// reached, so the division watches its own growth.
    pub fn quotient(&self, divisor: &Self) -> Self {
        let degree = self.degree.saturating_sub(divisor.degree);
        Self::bounded(degree, f64::INFINITY, self.height, self.bits, self.denominator.clone())
    }
}
