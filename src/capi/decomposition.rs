//! All the primes above one p.

use std::mem::MaybeUninit;

use super::bases::{AnyDecomposition, AnyPrime};
use super::boundary::{answer, enter, release};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::prime::MONTES_INFINITY;
use super::status::Status;
use crate::{Field, Int, Options, Poly};

/// Finds the prime ideals above `p` by the Montes algorithm.
///
/// It computes the index, and e and f of each prime. All else is computed when it is asked for.
/// A `p` that is not a positive prime gives `MONTES_ERROR_NOT_PRIME`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decompose(
    field: Option<&Field>,
    p: Option<&Int>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyDecomposition>>>,
) -> Status {
    answer(out, || Ok(given!(field).decompose(given!(p), or_default(options))?))
}

/// Frees a decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_free(d: Option<Box<AnyDecomposition>>) {
    release(d);
}

/// A new handle to the field of `d`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_field(
    d: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || Ok(given!(d).absolute()?.field().clone()))
}

/// The prime number p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_p(
    d: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || any!(AnyDecomposition, given!(d), |d| Ok(d.p().clone())))
}

/// The p-index `(v_p(disc F) - v_p(disc K)) / 2`. For monic F it is v_p of the index of `Z[theta]`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_index(
    d: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || any!(AnyDecomposition, given!(d), |d| Ok(d.index())))
}

/// The number of prime ideals above p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_count(
    d: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || any!(AnyDecomposition, given!(d), |d| Ok(d.count())))
}

/// Prime ideal number `i`. They are sorted by residue degree, then by ramification index, and their
/// order is the same on every run.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_prime(
    d: Option<&AnyDecomposition>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<AnyPrime>>>,
) -> Status {
    answer(out, || any!(AnyDecomposition, given!(d), |d| Ok(Box::<AnyPrime>::from(d.prime(i)?))))
}

/// The exponent of p in the discriminant of the field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_disc_valuation(
    d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || any!(AnyDecomposition, given!(d), |d| Ok(d.disc_valuation(or_default(options))?)))
}

/// Writes `montes_prime_generator` of each of the `montes_decomposition_count` primes, sharing the work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_generators(
    d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Poly>,
) -> Status {
    enter(|| {
        let d = given!(d).absolute()?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, d.count(), "out") }?.fill(d.generators(or_default(options))?)
    })
}

/// Writes `montes_prime_padic_factor` of each of the `montes_decomposition_count` primes, sharing the
/// work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_padic_factors(
    d: Option<&AnyDecomposition>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Poly>,
) -> Status {
    enter(|| {
        let d = given!(d).absolute()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        buffer.fill(d.padic_factors(precision, or_default(options))?)
    })
}

/// Writes `montes_prime_valuation` of `element` at each of the `montes_decomposition_count` primes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_valuations(
    d: Option<&AnyDecomposition>,
    element: Option<&Poly>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut i64,
) -> Status {
    enter(|| {
        let d = given!(d).absolute()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        let valuations = d.valuations(given!(element), or_default(options))?;
        buffer.fill(valuations.into_iter().map(|value| value.unwrap_or(MONTES_INFINITY)))
    })
}

/// Whether `element` has no negative valuation at a prime above p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_is_integral(
    d: Option<&AnyDecomposition>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(d).absolute()?.is_integral(given!(element), or_default(options))?))
}

/// An element whose valuation at prime `i` is exactly `valuations[i]`, for each `i`.
///
/// `count` is the number of primes. The result is integral at every prime that is not above p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_element_with_valuations(
    d: Option<&AnyDecomposition>,
    valuations: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let valuations = unsafe { pointers::array(valuations, count, "valuations") }?;
        Ok(given!(d).absolute()?.element_with_valuations(valuations, or_default(options))?)
    })
}

/// An element `a` such that `a - residues[i]` has valuation at least `exponents[i]` at prime `i`, for
/// each `i`.
///
/// `count` is the number of primes. The result is integral at every prime that is not above p.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_chinese_remainder(
    d: Option<&AnyDecomposition>,
    residues: *const Option<&Poly>,
    exponents: *const i64,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for two arrays of this length.
        let (residues, exponents) = unsafe {
            (pointers::handles(residues, count, "residues")?, pointers::array(exponents, count, "exponents")?)
        };
        Ok(given!(d).absolute()?.chinese_remainder(&residues, exponents, or_default(options))?)
    })
}

/// Whether `a` and `b` decompose the same prime in equal fields.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_equal(
    a: Option<&AnyDecomposition>,
    b: Option<&AnyDecomposition>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// `montes_prime_padic_factor`, by the name that it has over every base.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_local_factor(
    prime: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.local_factor(precision, or_default(options))?))
}

/// Writes `montes_prime_local_factor` of each of the `montes_decomposition_count` primes, sharing the work.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_decomposition_local_factors(
    d: Option<&AnyDecomposition>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Poly>,
) -> Status {
    enter(|| {
        let d = given!(d).absolute()?;
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, d.count(), "out") }?;
        buffer.fill(d.local_factors(precision, or_default(options))?)
    })
}
