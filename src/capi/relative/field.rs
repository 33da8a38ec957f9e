//! Relative fields.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::boundary::{answer, release};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, give_text};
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

/// Makes the extension of `base` that a text gives, and keeps the name of its variable.
///
/// The text knows the base's root by the name from `montes_field_parse` or `montes_field_with_variable`, and
/// otherwise as a. Any one other name is the extension's variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_parse(
    text: *const c_char,
    base: Option<&Field>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativeField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(RelativeField::parse(text, given!(base), or_default(options))?)
    })
}

/// The same field, with these names for its root and for the base's. They are two different words.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_with_variables(
    field: Option<&RelativeField>,
    variable: *const c_char,
    base_variable: *const c_char,
    out: Option<&mut MaybeUninit<Box<RelativeField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let (variable, base_variable) = unsafe {
            (pointers::text(variable, "variable")?, pointers::text(base_variable, "base_variable")?)
        };
        Ok(given!(field).with_variables(variable, base_variable)?)
    })
}

/// The name of the root. If it was given none, that is x, or y if the base's root is x. Free it with
/// `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_variable(
    field: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).variable().to_owned())))
}

/// The name of the base's root, or a if it was given none. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_base_variable(
    field: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).base_variable().to_owned())))
}

/// Whether two relative fields have equal bases and the same polynomial, whatever their names.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_equal(
    a: Option<&RelativeField>,
    b: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}
