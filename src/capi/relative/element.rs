//! The elements of a relative field: text, arithmetic, and conditions at any primes.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::bases::{AnyPrime, relative_primes_of};
use crate::capi::boundary::{answer, answer_pair};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, give_text};
use crate::capi::status::Status;
use crate::{Options, Poly, RelativeField, RelativePoly};

/// Reads an element such as "2/(1 + x)" or "Mod(x + a, x^2 - a)", as a polynomial of degree below the field's.
///
/// Its variables are matched by name to the field's and the base's, and any other gives
/// `MONTES_ERROR_UNKNOWN_VARIABLE`. A division by zero or by a zero divisor gives `MONTES_ERROR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_parse_element(
    field: Option<&RelativeField>,
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(given!(field).parse_element(text, or_default(options))?)
    })
}

/// Reads like `montes_relative_field_parse_element`, but computes no inverse: it gives a numerator and an
/// invertible denominator, which need not be reduced.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_parse_quotient(
    field: Option<&RelativeField>,
    text: *const c_char,
    options: Option<&Options>,
    numerator: Option<&mut MaybeUninit<Box<RelativePoly>>>,
    denominator: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer_pair((numerator, denominator), || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(given!(field).parse_quotient(text, or_default(options))?)
    })
}

/// The sum of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_add(
    field: Option<&RelativeField>,
    a: Option<&RelativePoly>,
    b: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).add(given!(a), given!(b), or_default(options))?))
}

/// The difference `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_subtract(
    field: Option<&RelativeField>,
    a: Option<&RelativePoly>,
    b: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).subtract(given!(a), given!(b), or_default(options))?))
}

/// The product of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_multiply(
    field: Option<&RelativeField>,
    a: Option<&RelativePoly>,
    b: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).multiply(given!(a), given!(b), or_default(options))?))
}

/// The product of `a` and the `montes_relative_field_inverse` of `b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_divide(
    field: Option<&RelativeField>,
    a: Option<&RelativePoly>,
    b: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).divide(given!(a), given!(b), or_default(options))?))
}

/// Whether `a` and `b` are the same element.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_elements_equal(
    field: Option<&RelativeField>,
    a: Option<&RelativePoly>,
    b: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).elements_equal(given!(a), given!(b), or_default(options))?))
}

/// The one polynomial of a degree below the field's that is the same as `element`. All arithmetic gives its results
/// in this form.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_remainder(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).remainder(given!(element), or_default(options))?))
}

/// Whether `element` is neither zero nor a zero divisor.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_is_invertible(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).is_invertible(given!(element), or_default(options))?))
}

/// The inverse of `element`. Zero and a zero divisor give `MONTES_ERROR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_inverse(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).inverse(given!(element), or_default(options))?))
}

/// The norm of `element` down to the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_norm(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).norm(given!(element), or_default(options))?))
}

/// The trace of `element` down to the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_trace(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).trace(given!(element), or_default(options))?))
}

/// Whether `element` is an algebraic integer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_is_integral(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).is_integral(given!(element), or_default(options))?))
}

/// A power of `element`. A negative exponent needs a `montes_relative_field_inverse`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_power(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    exponent: i64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(field).power(given!(element), exponent, or_default(options))?))
}

/// Writes `element` in the field's own names. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_element_text(
    field: Option<&RelativeField>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).element_text(given!(element), or_default(options))?)))
}

/// `montes_field_chinese_remainder` in a relative field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_chinese_remainder(
    field: Option<&RelativeField>,
    relative_primes: *const Option<&AnyPrime>,
    residues: *const Option<&RelativePoly>,
    exponents: *const u64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for three arrays of this length.
        let (primes, residues, exponents) = unsafe {
            (
                relative_primes_of(&pointers::handles(relative_primes, count, "relative_primes")?)?,
                pointers::handles(residues, count, "residues")?,
                pointers::array(exponents, count, "exponents")?,
            )
        };
        let congruences =
            primes.into_iter().zip(exponents).zip(residues).map(|((prime, &k), a)| (prime, k, a));
        Ok(given!(field).chinese_remainder(&Vec::from_iter(congruences), or_default(options))?)
    })
}

/// `montes_field_element_with_valuations` in a relative field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_element_with_valuations(
    field: Option<&RelativeField>,
    relative_primes: *const Option<&AnyPrime>,
    valuations: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for two arrays of this length.
        let (primes, valuations) = unsafe {
            (
                relative_primes_of(&pointers::handles(relative_primes, count, "relative_primes")?)?,
                pointers::array(valuations, count, "valuations")?,
            )
        };
        let conditions = Vec::from_iter(primes.into_iter().zip(valuations.iter().copied()));
        Ok(given!(field).element_with_valuations(&conditions, or_default(options))?)
    })
}
