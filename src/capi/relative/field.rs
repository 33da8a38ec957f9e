//! Relative fields.

use std::mem::MaybeUninit;

use crate::capi::boundary::{answer, release};
use crate::capi::options::or_default;
use crate::capi::status::Status;
use crate::{Field, Options, RelativeField, RelativePoly};

/// Makes the extension L of the number field `base` by a root of `g`.
///
/// `g` is any squarefree polynomial of degree 1 or more. A reducible one stands for the product of its factors'
/// fields. Others give `MONTES_ERROR_NOT_SQUAREFREE` or `MONTES_ERROR_CONSTANT_POLYNOMIAL`, and a `base` whose own
/// polynomial is reducible gives `MONTES_ERROR_REDUCIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_new(
    base: Option<&Field>,
    g: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativeField>>>,
) -> Status {
    answer(out, || Ok(RelativeField::new(given!(base), given!(g), or_default(options))?))
}

/// Frees a relative field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_free(field: Option<Box<RelativeField>>) {
    release(field);
}

/// A new handle to the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_base(
    field: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || Ok(given!(field).base().clone()))
}

/// The degree over the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_degree(
    field: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(field).degree()))
}

/// The field's polynomial, with each coefficient reduced to a degree below that of the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_polynomial(
    field: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).polynomial().clone()))
}
