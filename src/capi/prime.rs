//! One prime ideal.

use std::mem::MaybeUninit;

use super::bases::{AnyDecomposition, AnyPrime};
use super::boundary::{answer, release};
use super::options::or_default;
use super::status::Status;
use crate::{Int, Options, Poly};

/// The valuation of an element that vanishes at the prime. It is `INT64_MAX`.
pub const MONTES_INFINITY: i64 = 9_223_372_036_854_775_807;

/// Frees a prime ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_free(prime: Option<Box<AnyPrime>>) {
    release(prime);
}

/// A new handle to the decomposition that `prime` belongs to.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_decomposition(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<Box<AnyDecomposition>>>,
) -> Status {
    answer(out, || {
        any!(AnyPrime, given!(prime), |prime| Ok(Box::<AnyDecomposition>::from(
            prime.decomposition().clone()
        )))
    })
}

/// The number of `prime` in its decomposition.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_position(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.position())))
}

/// The prime number p below `prime`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_p(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.p().clone())))
}

/// Whether `a` and `b` are the same prime ideal of equal fields.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_equal(
    a: Option<&AnyPrime>,
    b: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// The ramification index e.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_ramification_index(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.ramification_index())))
}

/// The residue degree f.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_residue_degree(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.residue_degree())))
}

/// The degree of the residue field over F_p, or over F_q in a function field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_degree(
    prime: Option<&AnyPrime>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.degree())))
}

/// The exponent of `prime` in the different.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_different_exponent(
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.different_exponent(or_default(options))?)))
}

/// An algebraic integer alpha such that `prime` is (p, alpha). It has valuation 1 at `prime`, and 0 at
/// the other primes above p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_generator(
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.generator(or_default(options))?))
}

/// An algebraic integer of valuation 1 at `prime`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_uniformizer(
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.uniformizer(or_default(options))?))
}

/// The irreducible p-adic factor of F that belongs to `prime`, to `precision` digits, which is 1 or more.
///
/// The factor is primitive over Z_p, and its leading coefficient is an exact power of p: 1 for monic F.
/// The other coefficients are the true ones modulo p^precision, from 0 to p^precision - 1.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_padic_factor(
    prime: Option<&AnyPrime>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.padic_factor(precision, or_default(options))?))
}

/// The valuation of `element` at `prime`, where p has valuation e.
///
/// It is `MONTES_INFINITY` for zero, and for a zero divisor that vanishes at `prime`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_valuation(
    prime: Option<&AnyPrime>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        Ok(given!(prime)
            .absolute()?
            .valuation(given!(element), or_default(options))?
            .unwrap_or(MONTES_INFINITY))
    })
}

/// The polynomial T, monic and irreducible of degree f over F_p, such that the residue field is
/// `F_p[x]/T`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_residue_modulus(
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || any!(AnyPrime, given!(prime), |prime| Ok(prime.residue_modulus(or_default(options))?)))
}

/// The residue of `element` in `F_p[x]/T`: of degree below f, with coefficients from 0 to p - 1.
///
/// `element` may have p in its denominator. A negative valuation gives `MONTES_ERROR_NOT_INTEGRAL`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_reduce(
    prime: Option<&AnyPrime>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.reduce(given!(element), or_default(options))?))
}

/// An algebraic integer whose residue in `F_p[x]/T` is `residue`.
///
/// If p divides the denominator of `residue`, it gives `MONTES_ERROR_NOT_INTEGRAL`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_lift(
    prime: Option<&AnyPrime>,
    residue: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(prime).absolute()?.lift(given!(residue), or_default(options))?))
}
