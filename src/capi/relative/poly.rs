//! Polynomials over a number field.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::boundary::{answer, release};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, give_text};
use crate::capi::status::Status;
use crate::{Field, Int, Options, Poly, RelativePoly};

/// Reads a polynomial in `variable` over the field `base`, whose root the text calls `base_variable`.
///
/// The text is as for `montes_poly_parse`, and may divide by elements of the base. If `variable` is NULL, it is
/// any one other name. A further name gives `MONTES_ERROR_UNKNOWN_VARIABLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_poly_parse(
    text: *const c_char,
    base: Option<&Field>,
    variable: *const c_char,
    base_variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        let (base, options) = (given!(base), or_default(options));
        // SAFETY: the header asks for terminated text.
        let (text, variable, base_variable) = unsafe {
            (
                pointers::text(text, "text")?,
                pointers::optional_text(variable, "variable")?,
                pointers::text(base_variable, "base_variable")?,
            )
        };
        Ok(match variable {
            None => RelativePoly::parse_with_variable(text, base, base_variable, options)?.0,
            Some(variable) => RelativePoly::parse(text, base, variable, base_variable, options)?,
        })
    })
}

/// Makes the polynomial with `length` coefficients, the constant first. Each is an element of the base.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_poly_from_coefficients(
    coefficients: *const Option<&Poly>,
    length: usize,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        Ok(RelativePoly::from_coefficients(unsafe {
            pointers::handles(coefficients, length, "coefficients")
        }?))
    })
}

/// Frees a polynomial over a number field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_poly_free(poly: Option<Box<RelativePoly>>) {
    release(poly);
}

/// The number of coefficients: one more than the degree, and 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_poly_length(
    poly: Option<&RelativePoly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(poly).coefficients().len()))
}

/// The coefficient of degree `i`, which is an element of the base. It is 0 beyond the degree.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_poly_coefficient(
    poly: Option<&RelativePoly>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(poly).coefficients().get(i).cloned().unwrap_or_else(|| Int::ZERO.into())))
}

/// Writes the polynomial in x and a, as PARI/GP reads it. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_poly_to_string(
    poly: Option<&RelativePoly>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(poly).to_text("x", "a", or_default(None))?)))
}

/// Writes the polynomial in these variables. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_poly_to_text(
    poly: Option<&RelativePoly>,
    variable: *const c_char,
    base_variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let (variable, base_variable) = unsafe {
            (pointers::text(variable, "variable")?, pointers::text(base_variable, "base_variable")?)
        };
        Ok(give_text(given!(poly).to_text(variable, base_variable, or_default(options))?))
    })
}
