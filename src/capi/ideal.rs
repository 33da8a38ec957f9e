//! Fractional ideals.

use std::mem::MaybeUninit;

use super::bases::AnyPrime;
use super::boundary::{answer, answer_pair, entry, release};
use super::options::or_default;
use super::pointers;
use super::status::Status;
use crate::{Basis, Field, Ideal, Int, Options, Poly};

/// The unit ideal: the ring of integers.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_one(
    field: Option<&Field>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(Ideal::one(given!(field))))
}

/// A prime as an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_from_prime(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(Ideal::from_prime(given!(prime).absolute()?)))
}

/// The fractional ideal that `count` elements generate. They may not all vanish at one prime.
///
/// It has to factor an integer, and gives `MONTES_ERROR_FACTORING_FAILED` if that takes more than
/// `MONTES_LIMIT_FACTOR_EFFORT`. The `known_count` prime numbers in `known_primes` are divided out first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_ideal_from_generators(
    field: Option<&Field>,
    generators: *const Option<&Poly>,
    count: usize,
    known_primes: *const Option<&Int>,
    known_count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for arrays of these lengths.
        let (generators, known_primes) = unsafe {
            (
                pointers::handles(generators, count, "generators")?,
                pointers::handles(known_primes, known_count, "known_primes")?,
            )
        };
        Ok(Ideal::from_generators(given!(field), &generators, &known_primes, or_default(options))?)
    })
}

/// Frees an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_free(ideal: Option<Box<Ideal>>) {
    release(ideal);
}

/// A new handle to the field of `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_field(
    ideal: Option<&Ideal>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || Ok(given!(ideal).field().clone()))
}

/// The number of primes whose exponent in `ideal` is not zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_factor_count(
    ideal: Option<&Ideal>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(ideal).factors().len()))
}

/// Prime factor number `i` of `ideal`, and its exponent. They are sorted by p, then by position.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_factor(
    ideal: Option<&Ideal>,
    i: usize,
    prime: Option<&mut MaybeUninit<Box<AnyPrime>>>,
    exponent: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer_pair((prime, exponent), || entry(given!(ideal).factors(), i, "factor").cloned())
}

/// The exponent of `prime` in `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_valuation(
    ideal: Option<&Ideal>,
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || Ok(given!(ideal).valuation(given!(prime).absolute()?)?))
}

/// Whether `a` and `b` are the same ideal of equal fields.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_equal(
    a: Option<&Ideal>,
    b: Option<&Ideal>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// The product of two ideals.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_product(
    a: Option<&Ideal>,
    b: Option<&Ideal>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(given!(a).product(given!(b))?))
}

/// The ideal `a / b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_quotient(
    a: Option<&Ideal>,
    b: Option<&Ideal>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(given!(a).quotient(given!(b))?))
}

/// The sum of two ideals, which is their greatest common divisor.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_sum(
    a: Option<&Ideal>,
    b: Option<&Ideal>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(given!(a).sum(given!(b))?))
}

/// The intersection of two ideals, which is their least common multiple.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_intersection(
    a: Option<&Ideal>,
    b: Option<&Ideal>,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(given!(a).intersection(given!(b))?))
}

/// A power of `ideal`. The exponent can be zero or negative.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_power(
    ideal: Option<&Ideal>,
    exponent: i64,
    out: Option<&mut MaybeUninit<Box<Ideal>>>,
) -> Status {
    answer(out, || Ok(given!(ideal).power(exponent)?))
}

/// The norm of `ideal`, a positive rational number, as a constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_norm(
    ideal: Option<&Ideal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(ideal).norm(or_default(options))?))
}

/// Whether `element` lies in `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_contains(
    ideal: Option<&Ideal>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(ideal).contains(given!(element), or_default(options))?))
}

/// Two elements that generate `ideal`. The first is its least positive rational number, as a
/// constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_two_elements(
    ideal: Option<&Ideal>,
    options: Option<&Options>,
    first: Option<&mut MaybeUninit<Box<Poly>>>,
    second: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((first, second), || Ok(given!(ideal).two_elements(or_default(options))?))
}

/// A triangular basis of `ideal` over Z.
///
/// It factors as `montes_field_discriminant` does, so check `montes_basis_is_proved`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_basis(
    ideal: Option<&Ideal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(ideal).basis(or_default(options))?))
}
