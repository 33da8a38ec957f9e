//! Polynomials over Q_p whose coefficients can be inexact: their factors, roots and slopes.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, answer_pair, entry, release};
use super::options::or_default;
use super::padic::PadicFactorization;
use super::pointers;
use super::prime::MONTES_INFINITY;
use super::status::{Outcome, Status};
use crate::{Int, Options, PadicPoly, PadicRoot, PadicSlope, Poly};

/// The roots of a polynomial in Q_p.
pub struct PadicRoots(Vec<PadicRoot>);

/// The valuations of the roots of a polynomial over Q_p, as far as they are determined.
pub struct PadicSlopes(Vec<PadicSlope>);

fn finite(precision: i64) -> Option<i64> {
    (precision != MONTES_INFINITY).then_some(precision)
}

fn limited(poly: PadicPoly, known_to: i64) -> Outcome<PadicPoly> {
    Ok(if finite(known_to).is_some() { poly.known_to(known_to)? } else { poly })
}

/// Reads a polynomial over Q_p like `montes_poly_parse`, and takes `O(p^k)` on its coefficients as PARI/GP does.
///
/// Every coefficient up to the leading one also gets `O(p^known_to)`, unless that is `MONTES_INFINITY`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_padic_poly_parse(
    text: *const c_char,
    p: Option<&Int>,
    known_to: i64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PadicPoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        limited(PadicPoly::parse(text, given!(p), or_default(options))?, known_to)
    })
}

/// Makes the polynomial whose coefficient of x^i is that of `f` plus `O(p^precisions[i])`, for i below `count`.
///
/// `MONTES_INFINITY` marks an exact coefficient, and those from `count` on are exact too. `count` can be above the
/// length of `f`. Then `known_to` applies as in `montes_padic_poly_parse`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_padic_poly_new(
    f: Option<&Poly>,
    p: Option<&Int>,
    precisions: *const i64,
    count: usize,
    known_to: i64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PadicPoly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let precisions = unsafe { pointers::array(precisions, count, "precisions") }?;
        let precisions: Vec<_> = precisions.iter().copied().map(finite).collect();
        limited(PadicPoly::new(given!(f), given!(p), &precisions, or_default(options))?, known_to)
    })
}

/// Frees a polynomial over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_poly_free(poly: Option<Box<PadicPoly>>) {
    release(poly);
}

/// Whether every coefficient is exact.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_poly_is_exact(
    poly: Option<&PadicPoly>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(poly).is_exact()))
}

/// Factors `poly` like `montes_padic_factorize`. Each factor has its own `montes_padic_factorization_precision`, from
/// 1 to `precision`, to which it is a factor of every polynomial that `poly` could be.
///
/// It gives `MONTES_ERROR_UNDETERMINED` if the precision of the coefficients does not determine the tree of types.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_poly_factorize(
    poly: Option<&PadicPoly>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PadicFactorization>>>,
) -> Status {
    answer(out, || Ok(PadicFactorization(given!(poly).factorization(precision, or_default(options))?)))
}

/// The roots of `poly` in Q_p, each to at most `precision` digits, or `MONTES_ERROR_UNDETERMINED`.
///
/// They are all the roots of every polynomial that `poly` could be. Its other factors need not be determined.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_poly_roots(
    poly: Option<&PadicPoly>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PadicRoots>>>,
) -> Status {
    answer(out, || Ok(PadicRoots(given!(poly).roots(precision, or_default(options))?)))
}

/// Frees a list of roots.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_roots_free(roots: Option<Box<PadicRoots>>) {
    release(roots);
}

/// The number of roots in the list.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_roots_count(
    roots: Option<&PadicRoots>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(roots).0.len()))
}

/// Root number `i` is `value + O(p^precision)`. The value is a constant polynomial that is not negative, with a power
/// of p as its denominator. If that is not 1, the precision can be 0 or negative.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_roots_root(
    roots: Option<&PadicRoots>,
    i: usize,
    value: Option<&mut MaybeUninit<Box<Poly>>>,
    precision: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer_pair((value, precision), || {
        entry(&given!(roots).0, i, "root").map(|root| (root.value.clone(), root.precision))
    })
}

/// How many times root `i` is a root.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_roots_multiplicity(
    roots: Option<&PadicRoots>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(entry(&given!(roots).0, i, "root")?.multiplicity))
}

/// The valuations of the roots of `poly` in an algebraic closure, where p has valuation 1, from the least up.
///
/// Each entry of the list bounds the valuations of some roots, for every polynomial that `poly` could be. They are
/// determined where the two bounds are equal. The factors need not be determined.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_poly_slopes(
    poly: Option<&PadicPoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<PadicSlopes>>>,
) -> Status {
    answer(out, || Ok(PadicSlopes(given!(poly).slopes(or_default(options))?)))
}

/// Frees a list of slopes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_slopes_free(slopes: Option<Box<PadicSlopes>>) {
    release(slopes);
}

/// The number of entries in the list.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_slopes_count(
    slopes: Option<&PadicSlopes>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(slopes).0.len()))
}

/// The number of roots that entry `i` is about, with multiplicity.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_slopes_root_count(
    slopes: Option<&PadicSlopes>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(entry(&given!(slopes).0, i, "slope")?.count))
}

/// The lower bound of entry `i`, in lowest terms. 1/0 is infinity, the valuation of the root 0, and -1/0 is no bound.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_slopes_at_least(
    slopes: Option<&PadicSlopes>,
    i: usize,
    numerator: Option<&mut MaybeUninit<i64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || Ok(entry(&given!(slopes).0, i, "slope")?.at_least))
}

/// The upper bound of entry `i`, in lowest terms. 1/0 is infinity.
#[unsafe(no_mangle)]
pub extern "C" fn montes_padic_slopes_at_most(
    slopes: Option<&PadicSlopes>,
    i: usize,
    numerator: Option<&mut MaybeUninit<i64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || Ok(entry(&given!(slopes).0, i, "slope")?.at_most))
}
