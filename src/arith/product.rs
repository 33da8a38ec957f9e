//! Exact products of polynomials that can be cancelled.

use super::power_by;
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::Run;

/// The lowest `length` coefficients of `a b`.
pub(super) fn product_low(a: &[Int], b: &[Int], length: usize, run: &Run) -> Result<ZPoly> {
    if a.len().min(b.len()) > 8 {
        run.checkpoint()?;
    }
    Ok(ZPoly::mul_low(a, b, length))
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
