//! Polynomials in x over `F_q(t)`.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::boundary::{answer, release};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, give_text};
use crate::capi::status::Status;
use crate::{Function, FunctionField, Int, Options, Poly};

/// Reads an element of a function field, or a place of F_q(t), in the field's variables.
///
/// The text can divide by any element. `1/t` stands for the infinite place.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_parse(
    field: Option<&FunctionField>,
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(given!(field).parse_function(text, or_default(options))?)
    })
}

/// The element with the `count` coefficients of its numerator in x, the constant first, and with this denominator,
/// where NULL means 1. All are flat lists, as for `montes_function_field_new`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_new(
    field: Option<&FunctionField>,
    coefficients: *const Option<&Poly>,
    count: usize,
    denominator: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let coefficients = unsafe { pointers::handles(coefficients, count, "coefficients") }?;
        Ok(given!(field).function(
            &coefficients,
            denominator.unwrap_or(&Int::ONE.into()),
            or_default(options),
        )?)
    })
}

/// `1/t`, which stands for the infinite place of F_q(t).
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_infinity(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).infinity()))
}

/// The product of two elements, reduced modulo F.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_multiply(
    field: Option<&FunctionField>,
    a: Option<&Function>,
    b: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).multiply(given!(a), given!(b), or_default(options))?))
}

/// Frees a function.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_free(function: Option<Box<Function>>) {
    release(function);
}

/// Whether two functions are the same polynomial in x, over the same F_q and in the same variables.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_equal(
    a: Option<&Function>,
    b: Option<&Function>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// Prints a function as PARI/GP reads it. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_to_string(
    function: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(function).to_text(or_default(options))?)))
}

/// The number of its coefficients in x: one more than its degree, and 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_length(
    function: Option<&Function>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(function).degree().map_or(0, |degree| degree + 1)))
}

/// The coefficient of x^`exponent` in the numerator, as a flat list with entries from 0 to p - 1.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_numerator_coefficient(
    function: Option<&Function>,
    exponent: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(function).numerator_coefficient(exponent)))
}

/// The least common denominator, which is monic in t, as a flat list.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_denominator(
    function: Option<&Function>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(function).denominator()))
}

/// Reads a polynomial or an equation as `montes_function_field_parse` does, without its denominator. It may have
/// repeated factors. `generator` is the text's name for the generator of F_q; NULL means `a`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_poly_parse(
    text: *const c_char,
    q: Option<&Int>,
    modulus: Option<&Poly>,
    generator: *const c_char,
    base_variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let (text, generator, base_variable) = unsafe {
            (
                pointers::text(text, "text")?,
                pointers::optional_text(generator, "generator")?,
                pointers::optional_text(base_variable, "base_variable")?,
            )
        };
        Ok(Function::parse(text, given!(q), modulus, generator, base_variable, or_default(options))?)
    })
}
