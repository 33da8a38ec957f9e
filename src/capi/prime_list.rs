//! The prime numbers of the discriminant of a polynomial.

use std::mem::MaybeUninit;

use super::boundary::{answer, entry, release};
use super::options::or_default;
use super::status::Status;
use crate::{Field, Int, Options, RelativeField};

/// Some prime numbers, and the integers that resisted being factored into more.
pub struct PrimeList((Vec<Int>, Vec<Int>));

/// The prime numbers of the discriminant of F: those that ramify or divide the index.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_polynomial_primes(
    field: Option<&Field>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PrimeList>>>,
) -> Status {
    answer(out, || Ok(PrimeList(given!(field).polynomial_primes(or_default(options))?)))
}

/// The prime numbers below the primes of the discriminant of a relative field's polynomial, without its
/// denominators.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_polynomial_primes(
    field: Option<&RelativeField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PrimeList>>>,
) -> Status {
    answer(out, || Ok(PrimeList(given!(field).polynomial_primes(or_default(options))?)))
}

/// Frees a list of prime numbers.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_list_free(list: Option<Box<PrimeList>>) {
    release(list);
}

/// How many prime numbers it has.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_list_count(
    list: Option<&PrimeList>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(list).0.0.len()))
}

/// Prime number `i`, in increasing order.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_list_prime(
    list: Option<&PrimeList>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(&given!(list).0.0, i, "prime").cloned())
}

/// The number of integers that were left unfactored. The list is complete if that is 0.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_list_unfactored_count(
    list: Option<&PrimeList>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(list).0.1.len()))
}

/// Unfactored integer number `i`, in increasing order.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_list_unfactored(
    list: Option<&PrimeList>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(&given!(list).0.1, i, "unfactored integer").cloned())
}
