//! Fractional ideals. What takes or gives no element serves those of a relative field too.

use std::mem::MaybeUninit;

use super::bases::{AnyIdeal, AnyPrime};
use super::boundary::{answer, answer_pair, entry, release};
use super::options::or_default;
use super::pointers;
use super::status::Status;
use crate::{Basis, Field, Ideal, Int, Options, Poly, RelativeIdeal};

/// The unit ideal: the ring of integers.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_one(
    field: Option<&Field>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || Ok(Ideal::one(given!(field))))
}

/// A prime as an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_from_prime(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        Ok(match given!(prime) {
            AnyPrime::Relative(prime) => Box::<AnyIdeal>::from(RelativeIdeal::from_prime(prime)),
            prime => Ideal::from_prime(prime.absolute()?).into(),
        })
    })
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
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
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
pub extern "C" fn montes_ideal_free(ideal: Option<Box<AnyIdeal>>) {
    release(ideal);
}

/// A new handle to the field of `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_field(
    ideal: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || Ok(given!(ideal).absolute()?.field().clone()))
}

/// The number of primes whose exponent in `ideal` is not zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_factor_count(
    ideal: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(ideal), |ideal| Ok(ideal.factors().len())))
}

/// Prime factor number `i` of `ideal`, and its exponent. They are sorted by p, then by the prime of the base,
/// then by position.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_factor(
    ideal: Option<&AnyIdeal>,
    i: usize,
    prime: Option<&mut MaybeUninit<Box<AnyPrime>>>,
    exponent: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer_pair((prime, exponent), || {
        either!(AnyIdeal, given!(ideal), |ideal| {
            let (prime, exponent) = entry(ideal.factors(), i, "factor")?.clone();
            Ok((Box::<AnyPrime>::from(prime), exponent))
        })
    })
}

/// The exponent of `prime` in `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_valuation(
    ideal: Option<&AnyIdeal>,
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(ideal), |ideal, prime| Ok(ideal.valuation(prime)?)))
}

/// Whether `a` and `b` are the same ideal of equal fields.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_equal(
    a: Option<&AnyIdeal>,
    b: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// The product of two ideals.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_product(
    a: Option<&AnyIdeal>,
    b: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(a), |a, b| Ok(Box::<AnyIdeal>::from(a.product(b)?))))
}

/// The ideal `a / b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_quotient(
    a: Option<&AnyIdeal>,
    b: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(a), |a, b| Ok(Box::<AnyIdeal>::from(a.quotient(b)?))))
}

/// The sum of two ideals, which is their greatest common divisor.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_sum(
    a: Option<&AnyIdeal>,
    b: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(a), |a, b| Ok(Box::<AnyIdeal>::from(a.sum(b)?))))
}

/// The intersection of two ideals, which is their least common multiple.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_intersection(
    a: Option<&AnyIdeal>,
    b: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(a), |a, b| Ok(Box::<AnyIdeal>::from(a.intersection(b)?))))
}

/// A power of `ideal`. The exponent can be zero or negative.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_power(
    ideal: Option<&AnyIdeal>,
    exponent: i64,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        either!(AnyIdeal, given!(ideal), |ideal| Ok(Box::<AnyIdeal>::from(ideal.power(exponent)?)))
    })
}

/// The norm of `ideal` down to Q, a positive rational number, as a constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_norm(
    ideal: Option<&AnyIdeal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(ideal), |ideal| Ok(ideal.norm(or_default(options))?)))
}

/// Whether `element` lies in `ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_contains(
    ideal: Option<&AnyIdeal>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(ideal).absolute()?.contains(given!(element), or_default(options))?))
}

/// Two elements that generate `ideal`. The first is its least positive rational number, as a
/// constant polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_two_elements(
    ideal: Option<&AnyIdeal>,
    options: Option<&Options>,
    first: Option<&mut MaybeUninit<Box<Poly>>>,
    second: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((first, second), || Ok(given!(ideal).absolute()?.two_elements(or_default(options))?))
}

/// A triangular basis of `ideal` over Z.
///
/// It factors as `montes_field_discriminant` does, so check `montes_basis_is_proved`. The field keeps the result for
/// its other ideals, and uses the large primes that it has been told or has found.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_basis(
    ideal: Option<&AnyIdeal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(ideal).absolute()?.basis(or_default(options))?))
}

/// Whether `ideal` is a prime ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_ideal_is_prime(
    ideal: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || either!(AnyIdeal, given!(ideal), |ideal| Ok(ideal.is_prime())))
}

/// The different, whose norm is the magnitude of the discriminant.
///
/// The discriminant is factored with the help of `known_count` prime numbers, and `MONTES_ERROR_FACTORING_FAILED`
/// says that a part of it resisted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_different(
    field: Option<&Field>,
    known_primes: *const Option<&Int>,
    known_count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let known_primes = unsafe { pointers::handles(known_primes, known_count, "known_primes") }?;
        Ok(given!(field).different(&known_primes, or_default(options))?)
    })
}
