//! Factorization over Q_p, with repeated factors.

use std::mem::MaybeUninit;

use super::boundary::{answer, entry, release};
use super::options::or_default;
use super::status::{Outcome, Status};
use crate::{Int, Options, PadicFactor, Poly, padic_factorization};

/// The irreducible factors of a polynomial over Q_p.
pub struct PadicFactorization(pub(super) Vec<PadicFactor>);

fn factor(factorization: Option<&PadicFactorization>, i: usize) -> Outcome<&PadicFactor> {
    entry(&given!(factorization).0, i, "factor")
}

/// Factors `f` over Q_p to `precision` digits, which is 1 or more.
///
/// `f` is not constant, and may have content and repeated factors. Each factor is normalised as by
/// `montes_prime_padic_factor`. For a squarefree `f` they come in the order of `montes_decompose`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorize(
    f: Option<&Poly>,
    p: Option<&Int>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PadicFactorization>>>,
) -> Status {
    answer(out, || {
        Ok(PadicFactorization(padic_factorization(given!(f), given!(p), precision, or_default(options))?))
    })
}

/// Frees a p-adic factorization.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_free(factorization: Option<Box<PadicFactorization>>) {
    release(factorization);
}

/// The number of distinct irreducible factors.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_count(
    factorization: Option<&PadicFactorization>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(factorization).0.len()))
}

/// Factor number `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_factor(
    factorization: Option<&PadicFactorization>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(factor(factorization, i)?.poly.clone()))
}

/// How many times factor `i` divides the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_multiplicity(
    factorization: Option<&PadicFactorization>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(factor(factorization, i)?.multiplicity))
}

/// The digits to which factor `i` is given. That is all that were asked for, unless the polynomial is inexact.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_precision(
    factorization: Option<&PadicFactorization>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(factor(factorization, i)?.precision))
}

/// The ramification index of the extension of Q_p that factor `i` defines.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_ramification_index(
    factorization: Option<&PadicFactorization>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(factor(factorization, i)?.ramification_index))
}

/// The residue degree of the extension of Q_p that factor `i` defines.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_factorization_residue_degree(
    factorization: Option<&PadicFactorization>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(factor(factorization, i)?.residue_degree))
}
