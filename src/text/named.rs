//! The polynomials of the fields that a text gives by a number: quadratic and cyclotomic ones.

use super::size::allow_degree;
use super::source::syntax;
use crate::arith::integers::{factor_rough, remove_small_primes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// `x^2 - d`, or with `is_reduced` the same for the squarefree part of the integer `d`.
pub(super) fn quadratic(d: &Poly, is_reduced: bool, run: &Run) -> Result<Poly> {
    let (mut numerator, denominator) = d.coefficient(0);
    if is_reduced && !numerator.is_zero() {
        let mut small = Vec::new();
        let (large, unfactored) =
            factor_rough(remove_small_primes(numerator.abs(), 1, &mut small, run)?, run)?;
        if !unfactored.is_empty() {
            let message = "the squarefree part of this number was not found: write NumberField(x^2 - d)";
            return Err(Error::new(ErrorKind::FactoringFailed, message));
        }
        for p in small.into_iter().map(|(p, _)| p).chain(large) {
            numerator = numerator.remove(&(&p * &p)).1;
        }
    }
    Ok(Poly::fraction(ZPoly::new(vec![-&numerator, Int::ZERO, denominator.clone()]), denominator))
}

/// The minimal polynomial of a primitive `n`-th root of unity.
pub(super) fn cyclotomic(n: &Poly, run: &Run) -> Result<Poly> {
    let (n, denominator) = n.coefficient(0);
    if !denominator.is_one() || n < Int::ONE {
        return Err(syntax("the order of a root of unity is a positive integer"));
    }
    // The degree is above an eighth of any `n` that fits a word.
    let n = n.to_u64().unwrap_or(u64::MAX);
    allow_degree(n / 8, run.limits())?;
    run.reserve(16 * n)?;
    Ok(ZPoly::cyclotomic(n).into())
}
