//! Fields.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, release};
use super::options::or_default;
use super::pointers::{self, give_text};
use super::status::Status;
use crate::{Field, Options, Poly};

/// Makes the field Q(theta), where theta is a root of `f`.
///
/// `f` is any squarefree polynomial over Q of degree 1 or more. A reducible one stands for the product
/// of its factors' fields. Others give `MONTES_ERROR_NOT_SQUAREFREE` or
/// `MONTES_ERROR_CONSTANT_POLYNOMIAL`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_new(
    f: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || Ok(Field::new(given!(f), or_default(options))?))
}

/// Frees a field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_free(field: Option<Box<Field>>) {
    release(field);
}

/// The degree of the field over Q.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_degree(field: Option<&Field>, out: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(out, || Ok(given!(field).degree()))
}

/// F: the multiple of the field's polynomial that is primitive over Z, with a positive leading
/// coefficient.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_polynomial(
    field: Option<&Field>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).polynomial()))
}

/// Whether two fields have the same F. If so, their primes and ideals can be combined.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_equal(
    a: Option<&Field>,
    b: Option<&Field>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// Makes the field of a text, as `montes_poly_parse` reads it, and keeps the text's name for the root: w in "K.<w>
/// = NumberField(x^2 - 5)", and otherwise the polynomial's variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_parse(
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(Field::parse(text, or_default(options))?)
    })
}

/// The same field, with this name for its root. The name is a word of letters and digits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_with_variable(
    field: Option<&Field>,
    variable: *const c_char,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let variable = unsafe { pointers::text(variable, "variable") }?;
        Ok(given!(field).with_variable(variable)?)
    })
}

/// The name of the root, or x if it was given none. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_variable(
    field: Option<&Field>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).variable().to_owned())))
}
