//! Polynomials with prescribed types.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, entry, release};
use super::options::or_default;
use super::pointers;
use super::status::Status;
use crate::{Construction, Int, Options, Poly, TypeSpec, construct};

/// Builds a monic irreducible polynomial over Z in whose field `p` has one prime of each of the `types`.
///
/// A type is a list of levels "H/E:F,H/E:F", each with the slope -H/E and a residual polynomial of
/// degree F, and a semicolon separates two types. Level 0 has `base_degree`, unless the type starts
/// with an entry "0:F". Types share their levels for as long as these are equal, but never the last;
/// "H/E:F@1" is a level that differs from "H/E:F". `seed` fixes the random choices. Types that no
/// polynomial has give `MONTES_ERROR_INVALID_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_construct(
    p: Option<&Int>,
    types: *const c_char,
    base_degree: u64,
    seed: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Construction>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let types = TypeSpec::parse_list(unsafe { pointers::text(types, "types") }?, base_degree)?;
        Ok(construct(given!(p), &types, seed, or_default(options))?)
    })
}

/// Frees a construction.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_free(construction: Option<Box<Construction>>) {
    release(construction);
}

/// The polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_polynomial(
    construction: Option<&Construction>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(construction).polynomial().clone()))
}

/// The exponent of p in the index, worked out from the types alone.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_index(
    construction: Option<&Construction>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(construction).index()))
}

/// The number of types, which is the number of primes above p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_count(
    construction: Option<&Construction>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(construction).primes().len()))
}

/// The e of the prime of type `i`, in the order in which the types were given.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_ramification_index(
    construction: Option<&Construction>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(entry(given!(construction).primes(), i, "type")?.0))
}

/// The f of the prime of type `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_residue_degree(
    construction: Option<&Construction>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(entry(given!(construction).primes(), i, "type")?.1))
}

/// An N such that every monic polynomial congruent to this one modulo p^N has the same types.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_precision(
    construction: Option<&Construction>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(construction).precision()))
}

/// The prime at which Eisenstein's criterion proves the polynomial irreducible.
#[unsafe(no_mangle)]
pub extern "C" fn montes_construction_eisenstein_prime(
    construction: Option<&Construction>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(construction).eisenstein_prime()))
}
