//! What needs the whole field: irreducibility, and elements under conditions at any primes.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::bases::{AnyPrime, absolute_primes};
use super::boundary::answer;
use super::options::or_default;
use super::pointers::{self, give_text};
use super::status::Status;
use crate::{Field, Options, Poly};

/// Whether the field's polynomial is irreducible over Q. No other function needs that, or proves it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_is_irreducible(
    field: Option<&Field>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).is_irreducible(or_default(options))?))
}

/// Whether `element` is an algebraic integer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_is_integral(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).is_integral(given!(element), or_default(options))?))
}

/// The norm of `element` down to Q, as a constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_norm(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).norm(given!(element), or_default(options))?))
}

/// The product of two elements, reduced modulo F.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_multiply(
    field: Option<&Field>,
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).multiply(given!(a), given!(b), or_default(options))?))
}

/// An element that is congruent to `residues[i]` modulo `primes[i]` to the power `exponents[i]`, for
/// each `i` below `count`, and is integral at every other prime. The primes are distinct, and can lie above
/// different prime numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_chinese_remainder(
    field: Option<&Field>,
    primes: *const Option<&AnyPrime>,
    residues: *const Option<&Poly>,
    exponents: *const u64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for three arrays of this length.
        let (primes, residues, exponents) = unsafe {
            (
                absolute_primes(&pointers::handles(primes, count, "primes")?)?,
                pointers::handles(residues, count, "residues")?,
                pointers::array(exponents, count, "exponents")?,
            )
        };
        let congruences: Vec<_> = primes
            .into_iter()
            .zip(exponents)
            .zip(residues)
            .map(|((prime, &exponent), residue)| (prime, exponent, residue))
            .collect();
        Ok(given!(field).chinese_remainder(&congruences, or_default(options))?)
    })
}

/// An element whose valuation at `primes[i]` is exactly `valuations[i]`, for each `i` below `count`, and
/// which is integral at every other prime. The primes are distinct, and can lie above different prime
/// numbers.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_element_with_valuations(
    field: Option<&Field>,
    primes: *const Option<&AnyPrime>,
    valuations: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for two arrays of this length.
        let (primes, valuations) = unsafe {
            (
                absolute_primes(&pointers::handles(primes, count, "primes")?)?,
                pointers::array(valuations, count, "valuations")?,
            )
        };
        let conditions: Vec<_> = primes.into_iter().zip(valuations.iter().copied()).collect();
        Ok(given!(field).element_with_valuations(&conditions, or_default(options))?)
    })
}

/// The sum of two elements.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_add(
    field: Option<&Field>,
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).add(given!(a), given!(b), or_default(options))?))
}

/// The difference `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_subtract(
    field: Option<&Field>,
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).subtract(given!(a), given!(b), or_default(options))?))
}

/// Whether `a` and `b` are the same element.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_elements_equal(
    field: Option<&Field>,
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).elements_equal(given!(a), given!(b), or_default(options))?))
}

/// The one polynomial of a degree below the field's that is the same as `element`. All arithmetic gives its results
/// in this form.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_remainder(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).remainder(given!(element), or_default(options))?))
}

/// The trace of `element` down to the base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_trace(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).trace(given!(element), or_default(options))?))
}

/// Writes `element` in the field's own names. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_element_text(
    field: Option<&Field>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).element_text(given!(element), or_default(options))?)))
}
