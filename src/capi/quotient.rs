//! Inverses, quotients and powers of elements, and elements from text.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::bases::{AnyDecomposition, AnyPrime};
use super::boundary::{answer, answer_pair, enter};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::prime::MONTES_INFINITY;
use super::status::{Outcome, Status};
use crate::{Field, Options, Poly};

/// Whether `element` is neither zero nor a zero divisor. This costs far less than its inverse.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_is_invertible(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).is_invertible(given!(element), or_default(options))?))
}

/// The inverse of `element`, reduced modulo F. Zero and a zero divisor give `MONTES_ERROR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_inverse(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).inverse(given!(element), or_default(options))?))
}

/// The product of `a` and the `montes_field_inverse` of `b`, reduced modulo F.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_divide(
    field: Option<&Field>,
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).divide(given!(a), given!(b), or_default(options))?))
}

/// A power of `element`, reduced modulo F. A negative exponent needs a `montes_field_inverse`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_power(
    field: Option<&Field>,
    element: Option<&Poly>,
    exponent: i64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).power(given!(element), exponent, or_default(options))?))
}

/// The text of an element, and its variable unless that is NULL.
///
/// # Safety
/// As for [`pointers::text`], of both.
unsafe fn element_text<'a>(
    text: *const c_char,
    variable: *const c_char,
) -> Outcome<(&'a str, Option<&'a str>)> {
    // SAFETY: the caller's promise.
    unsafe {
        let variable = pointers::optional_text(variable, "variable")?;
        Ok((pointers::text(text, "text")?, variable))
    }
}

/// Reads an element such as "2/(5 + a)", "(5 + a)^-1" or "Mod(a + 5, a^3 - 2)", and reduces it modulo F.
///
/// The text is in `variable`, which may be NULL for any one. A division by zero or by a zero divisor gives
/// `MONTES_ERROR_NOT_INVERTIBLE`, and a modulus that is not the field's gives `MONTES_ERROR_FIELD_MISMATCH`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_parse_element(
    field: Option<&Field>,
    text: *const c_char,
    variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let (text, variable) = unsafe { element_text(text, variable) }?;
        Ok(given!(field).parse_element(text, variable, or_default(options))?)
    })
}

/// Reads like `montes_field_parse_element`, but computes no inverse: it gives a numerator and an invertible
/// denominator, which need not be reduced.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_parse_quotient(
    field: Option<&Field>,
    text: *const c_char,
    variable: *const c_char,
    options: Option<&Options>,
    numerator: Option<&mut MaybeUninit<Box<Poly>>>,
    denominator: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((numerator, denominator), || {
        // SAFETY: the header asks for terminated text.
        let (text, variable) = unsafe { element_text(text, variable) }?;
        Ok(given!(field).parse_quotient(text, variable, or_default(options))?)
    })
}

/// The `montes_prime_valuation` of `numerator / denominator`, for which no inverse is computed.
///
/// A denominator that is zero or a zero divisor gives `MONTES_ERROR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_quotient_valuation(
    prime: Option<&AnyPrime>,
    numerator: Option<&Poly>,
    denominator: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        let value = given!(prime).absolute()?.quotient_valuation(
            given!(numerator),
            given!(denominator),
            or_default(options),
        )?;
        Ok(value.unwrap_or(MONTES_INFINITY))
    })
}

/// Writes `montes_prime_quotient_valuation` at each of the `montes_decomposition_count` primes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_quotient_valuations(
    d: Option<&AnyDecomposition>,
    numerator: Option<&Poly>,
    denominator: Option<&Poly>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut i64,
) -> Status {
    enter(|| {
        let d = given!(d).absolute()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        let valuations =
            d.quotient_valuations(given!(numerator), given!(denominator), or_default(options))?;
        buffer.fill(valuations.into_iter().map(|value| value.unwrap_or(MONTES_INFINITY)))
    })
}
