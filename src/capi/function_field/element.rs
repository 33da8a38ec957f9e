//! Arithmetic of the functions on a curve.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::boundary::answer;
use crate::capi::options::or_default;
use crate::capi::pointers::{self, give_text};
use crate::capi::status::Status;
use crate::{Function, FunctionField, Options};

/// Reads an element like `montes_function_parse`, as a polynomial of degree below the field's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_parse_element(
    field: Option<&FunctionField>,
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(given!(field).parse_element(text, or_default(options))?)
    })
}

/// The sum of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_add(
    field: Option<&FunctionField>,
    a: Option<&Function>,
    b: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).add(given!(a), given!(b), or_default(options))?))
}

/// The difference `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_subtract(
    field: Option<&FunctionField>,
    a: Option<&Function>,
    b: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).subtract(given!(a), given!(b), or_default(options))?))
}

/// The product of `a` and the `montes_function_field_inverse` of `b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_divide(
    field: Option<&FunctionField>,
    a: Option<&Function>,
    b: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).divide(given!(a), given!(b), or_default(options))?))
}

/// Whether `a` and `b` are the same element.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_elements_equal(
    field: Option<&FunctionField>,
    a: Option<&Function>,
    b: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).elements_equal(given!(a), given!(b), or_default(options))?))
}

/// The one polynomial of a degree below the field's that is the same as `element`. All arithmetic gives its results
/// in this form.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_remainder(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).remainder(given!(element), or_default(options))?))
}

/// Whether `element` is neither zero nor a zero divisor.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_is_invertible(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).is_invertible(given!(element), or_default(options))?))
}

/// The inverse of `element`. Zero and a zero divisor give `MONTES_ERROR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_inverse(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).inverse(given!(element), or_default(options))?))
}

/// The norm of `element` down to the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_norm(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).norm(given!(element), or_default(options))?))
}

/// The trace of `element` down to the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_trace(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).trace(given!(element), or_default(options))?))
}

/// A power of `element`. A negative exponent needs a `montes_function_field_inverse`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_power(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    exponent: i64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).power(given!(element), exponent, or_default(options))?))
}

/// Writes `element` in the field's own names. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_element_text(
    field: Option<&FunctionField>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).element_text(given!(element), or_default(options))?)))
}
