//! Powers by squaring, in any ring.

use crate::error::Result;
use crate::flint::Int;

/// `base^exponent` for `exponent >= 1`, with `multiply` as the product.
pub(crate) fn power_by<T: Clone>(
    base: &T,
    exponent: &Int,
    mut multiply: impl FnMut(&T, &T) -> Result<T>,
) -> Result<T> {
    let mut result = base.clone();
    for bit in (0..exponent.bits() - 1).rev() {
        result = multiply(&result, &result)?;
        if exponent.bit(bit) {
            result = multiply(&result, base)?;
        }
    }
    Ok(result)
}
