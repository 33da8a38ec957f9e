//! Ideals that keep the part of them that resists factoring.

use std::mem::MaybeUninit;

use super::bases::{AnyIdeal, AnyPartialIdeal, AnyPrime};
use super::boundary::{answer, entry, release};
use super::options::or_default;
use super::pointers;
use super::status::Status;
use crate::{Field, Int, Options, PartialIdeal, Poly};

/// As `montes_ideal_from_generators`, but an integer that resists factoring is kept, and is no error. Every answer
/// about the result is about the whole ideal, and rests on no assumption.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_partial_ideal_from_generators(
    field: Option<&Field>,
    generators: *const Option<&Poly>,
    count: usize,
    known_primes: *const Option<&Int>,
    known_count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyPartialIdeal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for arrays of these lengths.
        let (generators, known_primes) = unsafe {
            (
                pointers::handles(generators, count, "generators")?,
                pointers::handles(known_primes, known_count, "known_primes")?,
            )
        };
        Ok(PartialIdeal::from_generators(given!(field), &generators, &known_primes, or_default(options))?)
    })
}

/// Frees a partly factored ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_free(ideal: Option<Box<AnyPartialIdeal>>) {
    release(ideal);
}

/// The part whose primes are known. If nothing is unfactored, that is all of the ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_factored(
    ideal: Option<&AnyPartialIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        either!(AnyPartialIdeal, given!(ideal), |ideal| Ok(Box::<AnyIdeal>::from(ideal.factored().clone())))
    })
}

/// The number of integers that were left unfactored.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_unfactored_count(
    ideal: Option<&AnyPartialIdeal>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || either!(AnyPartialIdeal, given!(ideal), |ideal| Ok(ideal.unfactored().len())))
}

/// Unfactored integer number `i`, in increasing order. The rest of the ideal has a factor above each of their
/// primes, and above no other.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_unfactored(
    ideal: Option<&AnyPartialIdeal>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || {
        either!(AnyPartialIdeal, given!(ideal), |ideal| entry(ideal.unfactored(), i, "unfactored integer")
            .cloned())
    })
}

/// The norm down to Q, a positive rational number, as a constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_norm(
    ideal: Option<&AnyPartialIdeal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || either!(AnyPartialIdeal, given!(ideal), |ideal| Ok(ideal.norm(or_default(options))?)))
}

/// The exponent of `prime`, which may lie above an unfactored integer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_valuation(
    ideal: Option<&AnyPartialIdeal>,
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        either!(AnyPartialIdeal, given!(ideal), |ideal, prime| Ok(
            ideal.valuation(prime, or_default(options))?
        ))
    })
}

/// Whether it is a prime ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_is_prime(
    ideal: Option<&AnyPartialIdeal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || either!(AnyPartialIdeal, given!(ideal), |ideal| Ok(ideal.is_prime(or_default(options))?)))
}

/// Whether `element` lies in `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_partial_ideal_contains(
    ideal: Option<&AnyPartialIdeal>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(ideal).absolute()?.contains(given!(element), or_default(options))?))
}
