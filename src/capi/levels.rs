//! A prime's branch of the tree of types.

use std::mem::MaybeUninit;

use super::bases::AnyPrime;
use super::boundary::{answer, answer_pair, entry, release};
use super::options::or_default;
use super::status::{Outcome, Status};
use crate::{Options, Poly, TypeLevel};

/// The levels of one prime's branch of the tree of types.
pub struct Levels(Vec<TypeLevel>);

fn level(levels: Option<&Levels>, i: usize) -> Outcome<&TypeLevel> {
    entry(&given!(levels).0, i, "level")
}

/// The branch of the tree of types that ends in `prime`.
///
/// Level 0 has the key x, the slope 0/1 and e = 1, and its residual polynomial is a factor modulo p.
/// The levels' e and f multiply to those of the prime. If p divides the leading coefficient, every key has
/// p^k x in place of x, for the least k that makes p^k theta integral at p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_prime_levels(
    prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Levels>>>,
) -> Status {
    answer(out, || Ok(Levels(given!(prime).absolute()?.levels(or_default(options))?)))
}

/// Frees levels.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_free(levels: Option<Box<Levels>>) {
    release(levels);
}

/// The number of levels, with level 0.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_count(
    levels: Option<&Levels>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(levels).0.len()))
}

/// The key polynomial of level `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_key(
    levels: Option<&Levels>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(level(levels, i)?.key().clone()))
}

/// The slope of level `i`: its side of the Newton polygon has the slope -h/e, in lowest terms.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_slope(
    levels: Option<&Levels>,
    i: usize,
    h: Option<&mut MaybeUninit<u64>>,
    e: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((h, e), || Ok(level(levels, i)?.slope()))
}

/// The valuation of the key of level `i` at theta, in lowest terms, where p has valuation 1.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_key_valuation(
    levels: Option<&Levels>,
    i: usize,
    numerator: Option<&mut MaybeUninit<u64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || Ok(level(levels, i)?.key_valuation()))
}

/// The e of level `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_ramification_index(
    levels: Option<&Levels>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(level(levels, i)?.ramification_index()))
}

/// The f of level `i`, which is the degree of its residual polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_residue_degree(
    levels: Option<&Levels>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(level(levels, i)?.residue_degree()))
}

/// The polynomial T such that the residual polynomial of level `i` has its coefficients in `F_p[x]/T`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_base_modulus(
    levels: Option<&Levels>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(level(levels, i)?.base_modulus().clone()))
}

/// The coefficient of y^j in the residual polynomial of level `i`, for `j` from 0 to that level's f.
///
/// The residual polynomial is monic and irreducible.
#[unsafe(no_mangle)]
pub extern "C" fn montes_levels_residual_coefficient(
    levels: Option<&Levels>,
    i: usize,
    j: usize,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || entry(level(levels, i)?.residual_polynomial(), j, "coefficient").cloned())
}
