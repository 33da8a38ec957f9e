//! The primes above one prime of the base, and the calls on them that take or give elements.

use std::mem::MaybeUninit;

use crate::capi::bases::{AnyDecomposition, AnyPrime};
use crate::capi::boundary::{answer, enter};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, Buffer};
use crate::capi::prime::MONTES_INFINITY;
use crate::capi::status::Status;
use crate::{Options, Poly, RelativeField, RelativePoly};

/// Finds the prime ideals above `base_prime`, which is a prime P from `montes_decompose` on the base.
///
/// The result and its primes take the calls that give numbers, such as `montes_decomposition_index`,
/// `montes_decomposition_disc_valuation`, `montes_prime_ramification_index` and `montes_prime_different_exponent`.
/// Those numbers are then relative: P stands in the place of p. `montes_prime_residue_modulus` and
/// `montes_decomposition_explain` take them too.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_decompose(
    field: Option<&RelativeField>,
    base_prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyDecomposition>>>,
) -> Status {
    answer(out, || Ok(given!(field).decompose(given!(base_prime).absolute()?, or_default(options))?))
}

/// A new handle to the relative field of `relative_d`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_decomposition_field(
    relative_d: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<Box<RelativeField>>>,
) -> Status {
    answer(out, || Ok(given!(relative_d).relative()?.field().clone()))
}

/// A new handle to the prime P of the base that `relative_d` decomposes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_decomposition_base_prime(
    relative_d: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<Box<AnyPrime>>>,
) -> Status {
    answer(out, || Ok(given!(relative_d).relative()?.base_prime().clone()))
}

/// Writes `montes_relative_prime_generator` of each of the `montes_decomposition_count` primes, sharing the work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_generators(
    relative_d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<RelativePoly>,
) -> Status {
    enter(|| {
        let d = given!(relative_d).relative()?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, d.count(), "out") }?.fill(d.generators(or_default(options))?)
    })
}

/// Writes `montes_relative_prime_valuation` of `element` at each of the `montes_decomposition_count` primes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_valuations(
    relative_d: Option<&AnyDecomposition>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut i64,
) -> Status {
    enter(|| {
        let d = given!(relative_d).relative()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        let valuations = d.valuations(given!(element), or_default(options))?;
        buffer.fill(valuations.into_iter().map(|value| value.unwrap_or(MONTES_INFINITY)))
    })
}

/// Writes a basis at P of the ring of integers of L over that of the base. There are as many elements as the
/// relative degree. Each is an algebraic integer, and element `i` has degree `i`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_basis(
    relative_d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<RelativePoly>,
) -> Status {
    enter(|| {
        let d = given!(relative_d).relative()?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, d.field().degree(), "out") }?.fill(d.basis(or_default(options))?)
    })
}

/// An algebraic integer that generates `relative_prime` together with P. It has valuation 1 at `relative_prime`, and 0 at the other
/// primes above P.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_generator(
    relative_prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.generator(or_default(options))?))
}

/// The irreducible factor over the completion at P that belongs to `relative_prime`, modulo p^precision. It is normalised
/// as by `montes_relative_padic_factorize`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_padic_factor(
    relative_prime: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.padic_factor(precision, or_default(options))?))
}

/// The valuation of `element` at `relative_prime`. It is `MONTES_INFINITY` for zero, and for a zero divisor that vanishes
/// at `relative_prime`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_valuation(
    relative_prime: Option<&AnyPrime>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        Ok(given!(relative_prime)
            .relative()?
            .valuation(given!(element), or_default(options))?
            .unwrap_or(MONTES_INFINITY))
    })
}

/// The residue of `element` in `F_p[x]/T`, where T is `montes_prime_residue_modulus`. A negative valuation gives
/// `MONTES_ERROR_NOT_INTEGRAL`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_reduce(
    relative_prime: Option<&AnyPrime>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.reduce(given!(element), or_default(options))?))
}

/// An algebraic integer whose residue in `F_p[x]/T` is `residue`. If p divides the denominator of `residue`, it
/// gives `MONTES_ERROR_NOT_INTEGRAL`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_lift(
    relative_prime: Option<&AnyPrime>,
    residue: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.lift(given!(residue), or_default(options))?))
}

/// `montes_relative_prime_padic_factor`, by the name that it has over every base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_local_factor(
    relative_prime: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.local_factor(precision, or_default(options))?))
}

/// Writes `montes_relative_prime_local_factor` of each of the `montes_decomposition_count` primes, sharing the
/// work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_local_factors(
    relative_d: Option<&AnyDecomposition>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<RelativePoly>,
) -> Status {
    enter(|| {
        let d = given!(relative_d).relative()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        buffer.fill(d.local_factors(precision, or_default(options))?)
    })
}

/// An integral element of valuation 1 at `relative_prime`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_uniformizer(
    relative_prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.uniformizer(or_default(options))?))
}

/// `montes_prime_quotient_valuation` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_quotient_valuation(
    relative_prime: Option<&AnyPrime>,
    numerator: Option<&RelativePoly>,
    denominator: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        let prime = given!(relative_prime).relative()?;
        Ok(prime
            .quotient_valuation(given!(numerator), given!(denominator), or_default(options))?
            .unwrap_or(MONTES_INFINITY))
    })
}

/// `montes_decomposition_quotient_valuations` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_quotient_valuations(
    relative_d: Option<&AnyDecomposition>,
    numerator: Option<&RelativePoly>,
    denominator: Option<&RelativePoly>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut i64,
) -> Status {
    enter(|| {
        let d = given!(relative_d).relative()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        let valuations =
            d.quotient_valuations(given!(numerator), given!(denominator), or_default(options))?;
        buffer.fill(valuations.into_iter().map(|value| value.unwrap_or(MONTES_INFINITY)))
    })
}

/// `montes_decomposition_is_integral` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_decomposition_is_integral(
    relative_d: Option<&AnyDecomposition>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(relative_d).relative()?.is_integral(given!(element), or_default(options))?))
}

/// `montes_decomposition_element_with_valuations` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_element_with_valuations(
    relative_d: Option<&AnyDecomposition>,
    valuations: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let valuations = unsafe { pointers::array(valuations, count, "valuations") }?;
        Ok(given!(relative_d).relative()?.element_with_valuations(valuations, or_default(options))?)
    })
}

/// `montes_decomposition_chinese_remainder` over this base, with P in the place of p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_decomposition_chinese_remainder(
    relative_d: Option<&AnyDecomposition>,
    residues: *const Option<&RelativePoly>,
    exponents: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for two arrays of this length.
        let (residues, exponents) = unsafe {
            (pointers::handles(residues, count, "residues")?, pointers::array(exponents, count, "exponents")?)
        };
        Ok(given!(relative_d).relative()?.chinese_remainder(&residues, exponents, or_default(options))?)
    })
}
