//! Polynomials in x and t, as a completion has them.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, release};
use super::options::or_default;
use super::pointers::{self, give_text, handles};
use super::status::Status;
use crate::{CompletionPoly, Options, Poly};

/// The polynomial in x with these `count` coefficients, the constant first. Each stands for a polynomial in t.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_completion_poly_from_coefficients(
    coefficients: *const Option<&Poly>,
    count: usize,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this many handles.
        Ok(CompletionPoly::from_coefficients(unsafe { handles(coefficients, count, "coefficients") }?))
    })
}

/// Reads a polynomial over Q in x and t, with the grammar of `montes_poly_parse`.
///
/// Any other variable gives MONTES_ERROR_UNKNOWN_VARIABLE.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_completion_poly_parse(
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    // SAFETY: the header asks for terminated text.
    answer(out, || Ok(CompletionPoly::parse(unsafe { pointers::text(text, "text") }?, or_default(options))?))
}

/// Frees a polynomial in x and t.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_poly_free(poly: Option<Box<CompletionPoly>>) {
    release(poly);
}

/// The number of coefficients: one more than the degree in x, and 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_poly_count(
    poly: Option<&CompletionPoly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(poly).coefficients().len()))
}

/// The coefficient of x^j, for `j` below that number. Its variable stands for t.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_poly_coefficient(
    poly: Option<&CompletionPoly>,
    j: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || entry(given!(poly).coefficients(), j, "coefficient").cloned())
}

/// Prints so that PARI/GP reads it. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_poly_to_text(
    poly: Option<&CompletionPoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(poly).to_text(or_default(options))?)))
}
