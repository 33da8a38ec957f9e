//! Galois groups over Q_p.

use std::mem::MaybeUninit;

use super::bases::AnyDecomposition;
use super::boundary::{answer, answer_pair, enter, entry, release};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::status::Status;
use crate::global::require_same_field;
use crate::{CompletionPoly, Discriminant, Field, GaloisClosure, GaloisGroup, LocalField, Options};

/// The Galois group over Q_p of the polynomial of a field over Q, which can be reducible.
///
/// Its n roots are numbered from 0, prime by prime, and a permutation is the list of the images of 0, ..., n - 1. If the
/// splitting field of the ramified factors is above `MONTES_LIMIT_SPLITTING_DEGREE`, the error has a lower bound on the order.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_galois_group(
    d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<GaloisGroup>>>,
) -> Status {
    answer(out, || Ok(given!(d).absolute()?.galois_group(or_default(options))?))
}

/// Frees a Galois group.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_free(group: Option<Box<GaloisGroup>>) {
    release(group);
}

/// A new handle to the decomposition of `group`, which has the field and p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_decomposition(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<Box<AnyDecomposition>>>,
) -> Status {
    answer(out, || Ok(given!(group).decomposition().clone()))
}

/// The number n of roots.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_degree(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(group).degree()))
}

/// The order, which is the degree e f of the splitting field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_order(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(group).order()))
}

/// e of the splitting field: the order of the inertia group.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_ramification_index(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(group).ramification_index()))
}

/// f of the splitting field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_residue_degree(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(group).residue_degree()))
}

/// The part of e that is prime to p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_tame_degree(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(group).tame_degree()))
}

/// The position in the decomposition of the prime that root `j` belongs to.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_root_prime(
    group: Option<&GaloisGroup>,
    j: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || entry(given!(group).root_primes(), j, "root").copied())
}

/// The number of generators of the ramification group with this `level` in the lower numbering. It can be 0.
///
/// The level -1 is the whole group, 0 the inertia group, and 1 the wild inertia group.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_generator_count(
    group: Option<&GaloisGroup>,
    level: i64,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(group).ramification_group(level).len()))
}

/// Writes the n images of generator `j` of that group.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_galois_group_generator(
    group: Option<&GaloisGroup>,
    level: i64,
    j: usize,
    capacity: usize,
    images: *mut usize,
) -> Status {
    enter(|| {
        let group = given!(group);
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(images, capacity, group.degree(), "images") }?;
        buffer.fill(entry(&group.ramification_group(level), j, "generator")?.iter().copied())
    })
}

/// Writes the n images of an element that is the p-th power on the residue field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_galois_group_frobenius(
    group: Option<&GaloisGroup>,
    capacity: usize,
    images: *mut usize,
) -> Status {
    enter(|| {
        let group = given!(group);
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(images, capacity, group.degree(), "images") }?;
        buffer.fill(group.frobenius().iter().copied())
    })
}

/// The number of wild slopes, which is the exponent of p in e.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_slope_count(
    group: Option<&GaloisGroup>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(group).slopes().len()))
}

/// Artin slope `i` of the splitting field, in lowest terms. They rise, and include those that the LMFDB calls hidden.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_slope(
    group: Option<&GaloisGroup>,
    i: usize,
    numerator: Option<&mut MaybeUninit<u64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || entry(&given!(group).slopes(), i, "slope").copied())
}

/// The break in the lower numbering that goes with slope `i`: the last level that has its generator.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_lower_break(
    group: Option<&GaloisGroup>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || entry(&given!(group).lower_breaks(), i, "slope").copied())
}

/// The Galois mean slope in lowest terms: the exponent of p in the root discriminant of the splitting field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_mean_slope(
    group: Option<&GaloisGroup>,
    numerator: Option<&mut MaybeUninit<u64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || Ok(given!(group).mean_slope()))
}

/// The splitting field, in standard form.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_group_field(
    group: Option<&GaloisGroup>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || Ok(given!(group).field(or_default(options))?))
}

/// Writes the n roots, as elements of the splitting field modulo p^`precision`. Free each.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_galois_group_roots(
    group: Option<&GaloisGroup>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<CompletionPoly>,
) -> Status {
    enter(|| {
        let group = given!(group);
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, group.degree(), "out") }?;
        buffer.fill(group.roots(precision, or_default(options))?)
    })
}

/// The fixed field of the subgroup that `count` permutations generate, in a standard form of its own.
///
/// `images` has their n `count` entries in a row. One that is not in the group gives `MONTES_ERROR_INVALID_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_galois_group_fixed_field(
    group: Option<&GaloisGroup>,
    images: *const usize,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || {
        let group = given!(group);
        // SAFETY: the header asks for an array of this many entries.
        let images = unsafe { pointers::array(images, count.saturating_mul(group.degree()), "images") }?;
        Ok(group.fixed_field(&images.chunks(group.degree()).collect::<Vec<_>>(), or_default(options))?)
    })
}

/// The Galois group of `field` at each ramified prime that its `discriminant` lists.
///
/// Those are all that ramify if `montes_discriminant_is_proved` says so.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_galois_closure(
    field: Option<&Field>,
    discriminant: Option<&Discriminant>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<GaloisClosure>>>,
) -> Status {
    answer(out, || {
        let discriminant = given!(discriminant);
        require_same_field(given!(field), discriminant.field())?;
        Ok(discriminant.galois_closure(or_default(options))?)
    })
}

/// Frees the groups at the ramified primes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_closure_free(closure: Option<Box<GaloisClosure>>) {
    release(closure);
}

/// The number of those primes.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_closure_count(
    closure: Option<&GaloisClosure>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(closure).groups().len()))
}

/// A new handle to group `i`, by rising p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_closure_group(
    closure: Option<&GaloisClosure>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<GaloisGroup>>>,
) -> Status {
    answer(out, || entry(given!(closure).groups(), i, "group").cloned())
}

/// The Galois root discriminant: the product of each p to its mean slope. It is infinite if no double holds it.
///
/// If the discriminant is not proved, the primes that were not found are left out, so that this is a lower bound.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_closure_root_discriminant(
    closure: Option<&GaloisClosure>,
    out: Option<&mut MaybeUninit<f64>>,
) -> Status {
    answer(out, || Ok(given!(closure).root_discriminant()))
}

/// Its natural logarithm.
#[unsafe(no_mangle)]
pub extern "C" fn montes_galois_closure_log_root_discriminant(
    closure: Option<&GaloisClosure>,
    out: Option<&mut MaybeUninit<f64>>,
) -> Status {
    answer(out, || Ok(given!(closure).log_root_discriminant()))
}
