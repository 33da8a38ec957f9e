//! Factors over the completion of `F_q(t)`.

use std::mem::MaybeUninit;

use crate::capi::boundary::{answer, answer_pair, entry, release};
use crate::capi::options::or_default;
use crate::capi::status::{Outcome, Status};
use crate::{Function, FunctionField, LocalFactor, Options, local_factorization};

/// The irreducible factors of a polynomial over the completion of F_q(t).
pub struct FunctionFactorization(Vec<LocalFactor<Function>>);

fn factor(factorization: Option<&FunctionFactorization>, i: usize) -> Outcome<&LocalFactor<Function>> {
    entry(&given!(factorization).0, i, "factor")
}

/// The field of the product of the distinct irreducible factors of `f`. It has the variables of `f`, so it can read
/// the places at which to factor that. An inseparable factor gives `MONTES_ERROR_INSEPARABLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_of_distinct_factors(
    f: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || Ok(FunctionField::of_distinct_factors(given!(f), or_default(options))?))
}

/// Factors `f` over the completion of F_q(t) at `place`, modulo P^precision for a precision of 1 or more.
///
/// `f` is not constant, and may have content and repeated factors. Each factor is normalised as by
/// `montes_function_prime_local_factor`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_factorize(
    f: Option<&Function>,
    place: Option<&Function>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<FunctionFactorization>>>,
) -> Status {
    answer(out, || {
        Ok(FunctionFactorization(local_factorization(
            given!(f),
            given!(place),
            precision,
            or_default(options),
        )?))
    })
}

/// Frees a factorization over the completion of F_q(t).
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_factorization_free(factorization: Option<Box<FunctionFactorization>>) {
    release(factorization);
}

/// The number of distinct irreducible factors.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_factorization_count(
    factorization: Option<&FunctionFactorization>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(factorization).0.len()))
}

/// Factor number `i`, and how many times it divides the polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_factorization_factor(
    factorization: Option<&FunctionFactorization>,
    i: usize,
    poly: Option<&mut MaybeUninit<Box<Function>>>,
    multiplicity: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((poly, multiplicity), || {
        factor(factorization, i).map(|it| (it.poly.clone(), it.multiplicity))
    })
}

/// The ramification index and the residue degree of the extension of the completion that factor `i` defines.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_factorization_extension(
    factorization: Option<&FunctionFactorization>,
    i: usize,
    e: Option<&mut MaybeUninit<u64>>,
    f: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((e, f), || factor(factorization, i).map(|it| (it.ramification_index, it.residue_degree)))
}
