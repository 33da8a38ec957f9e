//! The places of a function field above one place of `F_q(t)`.

use std::mem::MaybeUninit;

use crate::capi::bases::{AnyDecomposition, AnyPrime};
use crate::capi::boundary::{answer, enter};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, Buffer};
use crate::capi::prime::MONTES_INFINITY;
use crate::capi::status::Status;
use crate::{Function, FunctionField, Options, Poly};

/// Finds the places above a place P of F_q(t): an irreducible polynomial in t, or `1/t` for infinity.
///
/// The result answers `montes_decomposition_index`, `_count`, `_prime`, `_disc_valuation` and `_explain`. Its primes
/// answer `montes_prime_ramification_index`, `_residue_degree`, which counts over the residue field of P,
/// `_different_exponent`, and `_residue_modulus`, which is over the prime field. Calls with elements start with
/// `montes_function_decomposition_` and `montes_function_prime_`.
/// A reducible `place` gives `MONTES_ERROR_REDUCIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_decompose(
    field: Option<&FunctionField>,
    place: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyDecomposition>>>,
) -> Status {
    answer(out, || Ok(given!(field).decompose(given!(place), or_default(options))?))
}

/// P, made monic.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_decomposition_place(
    places: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(places).function()?.place().clone()))
}

/// Writes `montes_function_prime_generator` of each of the `montes_decomposition_count` places.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_generators(
    places: Option<&AnyDecomposition>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let d = given!(places).function()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        buffer.fill(d.generators(or_default(options))?)
    })
}

/// Writes `montes_function_prime_local_factor` of each of the `montes_decomposition_count` places.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_local_factors(
    places: Option<&AnyDecomposition>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let d = given!(places).function()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        buffer.fill(d.local_factors(precision, or_default(options))?)
    })
}

/// Writes `montes_function_prime_valuation` of `element` at each of the `montes_decomposition_count` places.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_valuations(
    places: Option<&AnyDecomposition>,
    element: Option<&Function>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut i64,
) -> Status {
    enter(|| {
        let d = given!(places).function()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        let valuations = d.valuations(given!(element), or_default(options))?;
        buffer.fill(valuations.into_iter().map(|value| value.unwrap_or(MONTES_INFINITY)))
    })
}

/// Writes the `montes_function_field_degree` elements of a triangular basis of the integral closure of the
/// local ring at P. At infinity that is the ring at infinity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_basis(
    places: Option<&AnyDecomposition>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let d = given!(places).function()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.field().degree(), "out") }?;
        buffer.fill(d.basis(or_default(options))?)
    })
}

/// An element of valuation 1 at `place`, and 0 at the other places above P.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_generator(
    place: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(place).function()?.generator(or_default(options))?))
}

/// The irreducible factor of F over the completion at P that belongs to `place`, modulo P^precision.
///
/// It is primitive, and its leading coefficient is an exact power of P.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_local_factor(
    place: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(place).function()?.local_factor(precision, or_default(options))?))
}

/// The valuation of `element` at `place`, where P has valuation e. It is `MONTES_INFINITY` for zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_valuation(
    place: Option<&AnyPrime>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        Ok(given!(place)
            .function()?
            .valuation(given!(element), or_default(options))?
            .unwrap_or(MONTES_INFINITY))
    })
}

/// The value of `element` at `place`, in `F_p[x]/T` for the T of `montes_prime_residue_modulus`.
///
/// A pole gives `MONTES_ERROR_NOT_INTEGRAL`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_reduce(
    place: Option<&AnyPrime>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(place).function()?.reduce(given!(element), or_default(options))?))
}

/// An element that is integral above P, and whose value in `F_p[x]/T` is `residue`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_lift(
    place: Option<&AnyPrime>,
    residue: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(place).function()?.lift(given!(residue), or_default(options))?))
}

/// A new handle to the function field of `places`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_decomposition_field(
    places: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || Ok(given!(places).function()?.field().clone()))
}

/// An integral element of valuation 1 at `place`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_uniformizer(
    place: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(place).function()?.uniformizer(or_default(options))?))
}

/// `montes_prime_quotient_valuation` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_quotient_valuation(
    place: Option<&AnyPrime>,
    numerator: Option<&Function>,
    denominator: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        let prime = given!(place).function()?;
        Ok(prime
            .quotient_valuation(given!(numerator), given!(denominator), or_default(options))?
            .unwrap_or(MONTES_INFINITY))
    })
}

/// `montes_decomposition_quotient_valuations` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_quotient_valuations(
    places: Option<&AnyDecomposition>,
    numerator: Option<&Function>,
    denominator: Option<&Function>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut i64,
) -> Status {
    enter(|| {
        let d = given!(places).function()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        let valuations =
            d.quotient_valuations(given!(numerator), given!(denominator), or_default(options))?;
        buffer.fill(valuations.into_iter().map(|value| value.unwrap_or(MONTES_INFINITY)))
    })
}

/// `montes_decomposition_is_integral` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_decomposition_is_integral(
    places: Option<&AnyDecomposition>,
    element: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(places).function()?.is_integral(given!(element), or_default(options))?))
}

/// `montes_decomposition_element_with_valuations` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_element_with_valuations(
    places: Option<&AnyDecomposition>,
    valuations: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let valuations = unsafe { pointers::array(valuations, count, "valuations") }?;
        Ok(given!(places).function()?.element_with_valuations(valuations, or_default(options))?)
    })
}

/// `montes_decomposition_chinese_remainder` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_decomposition_chinese_remainder(
    places: Option<&AnyDecomposition>,
    residues: *const Option<&Function>,
    exponents: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for two arrays of this length.
        let (residues, exponents) = unsafe {
            (pointers::handles(residues, count, "residues")?, pointers::array(exponents, count, "exponents")?)
        };
        Ok(given!(places).function()?.chinese_remainder(&residues, exponents, or_default(options))?)
    })
}
