//! Arithmetic of the elements of a field over any base.

use super::field::GlobalField;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::run::Run;

/// A power that has grown by this factor keeps growing in proportion to its exponent.
const STEADY_GROWTH: u64 = 1 << 10;

/// Gives a field the public methods on its elements. They are its own, so that callers need not import a trait.
macro_rules! element_methods {
    ($field:ty, $element:ty, $base_element:ty) => {
        /// Arithmetic. Each result is a [remainder](Self::remainder). Every method can fail by a limit or by
        /// cancelling, and with [`FieldMismatch`](crate::ErrorKind::FieldMismatch) for a function in other variables.
        impl $field {
            /// The one polynomial of a degree below the field's that is the same element.
            pub fn remainder(&self, element: &$element, options: &Options) -> Result<$element> {
                Run::call(options, "dividing", |run| self.remainder_in(element, run))
            }

            /// Whether two polynomials are the same element.
            pub fn elements_equal(&self, a: &$element, b: &$element, options: &Options) -> Result<bool> {
                Ok(self.subtract(a, b, options)? == self.integer(0.into()))
            }

            /// The sum of two elements.
            pub fn add(&self, a: &$element, b: &$element, options: &Options) -> Result<$element> {
                Run::call(options, "adding", |run| {
                    self.remainder_in(&self.combine_in(a, b, false, run)?, run)
                })
            }

            /// The difference `a - b`.
            pub fn subtract(&self, a: &$element, b: &$element, options: &Options) -> Result<$element> {
                Run::call(options, "adding", |run| self.remainder_in(&self.combine_in(a, b, true, run)?, run))
            }

            /// The product of two elements.
            pub fn multiply(&self, a: &$element, b: &$element, options: &Options) -> Result<$element> {
                Run::call(options, "multiplying", |run| {
                    self.product_in(&self.remainder_in(a, run)?, &self.remainder_in(b, run)?, run)
                })
            }

            /// Whether an element is neither zero nor a zero divisor. This costs far less than its inverse.
            pub fn is_invertible(&self, element: &$element, options: &Options) -> Result<bool> {
                Run::call(options, "dividing", |run| self.is_invertible_in(element, run))
            }

            /// The inverse of an element. Zero and a zero divisor give
            /// [`NotInvertible`](crate::ErrorKind::NotInvertible).
            pub fn inverse(&self, element: &$element, options: &Options) -> Result<$element> {
                Run::call(options, "dividing", |run| self.inverse_in(&self.remainder_in(element, run)?, run))
            }

            /// The product of `a` and the [inverse](Self::inverse) of `b`.
            pub fn divide(&self, a: &$element, b: &$element, options: &Options) -> Result<$element> {
                self.multiply(a, &self.inverse(b, options)?, options)
            }

            /// A power of an element, or of its [inverse](Self::inverse). Any element to the power 0 is 1.
            pub fn power(&self, element: &$element, exponent: i64, options: &Options) -> Result<$element> {
                Run::call(options, "computing a power", |run| {
                    $crate::global::power(self, element, exponent, run)
                })
            }

            /// The norm of an element down to the base.
            pub fn norm(&self, element: &$element, options: &Options) -> Result<$base_element> {
                Run::call(options, "computing a norm", |run| {
                    self.norm_in(&self.remainder_in(element, run)?, run)
                })
            }

            /// The trace of an element down to the base.
            pub fn trace(&self, element: &$element, options: &Options) -> Result<$base_element> {
                Run::call(options, "computing a trace", |run| {
                    self.trace_in(&self.remainder_in(element, run)?, run)
                })
            }
        }
    };
}

pub(crate) use element_methods;

/// A power by squaring. One that will be too large is refused as soon as its growth shows.
pub(crate) fn power<F: GlobalField>(
    field: &F,
    a: &F::Element,
    exponent: i64,
    run: &Run,
) -> Result<F::Element> {
    let mut base = field.remainder_in(a, run)?;
    if exponent < 0 {
        base = field.inverse_in(&base, run)?;
    }
    let (bits, bytes) = field.size(&field.defining());
    let steady = STEADY_GROWTH.saturating_mul(field.size(&base).0 + bits + bytes / 8);
    let (exponent, mut power) = (exponent.unsigned_abs(), field.integer(Int::ONE));
    for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
        let (bits, bytes) = field.size(&power);
        let doublings = if bits > steady { bit } else { 0 };
        run.allow_result(bytes.saturating_mul(2).saturating_mul(1 << doublings))?;
        power = field.product_in(&power, &power, run)?;
        if exponent >> bit & 1 == 1 {
            power = field.product_in(&power, &base, run)?;
        }
    }
    Ok(power)
}

pub(crate) fn not_invertible() -> Error {
    let message = "the divisor has no inverse: it is zero, or shares a factor with the field's polynomial";
    Error::new(ErrorKind::NotInvertible, message)
}
