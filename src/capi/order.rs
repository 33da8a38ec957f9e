//! Discriminants and bases.

use std::mem::MaybeUninit;

use super::bases::AnyDecomposition;
use super::boundary::{answer, answer_pair, enter, entry, release};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::status::Status;
use crate::{Basis, Discriminant, Field, Int, Options, Poly};

/// The discriminant of the field.
///
/// The effort spent on factoring is bounded by `MONTES_LIMIT_FACTOR_EFFORT`. What is left is assumed to
/// be squarefree, so check `montes_discriminant_is_proved`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_discriminant(
    field: Option<&Field>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Discriminant>>>,
) -> Status {
    answer(out, || Ok(given!(field).discriminant(or_default(options))?))
}

/// `montes_field_discriminant`, with the help of `count` prime numbers that the caller knows. The rest is
/// still factored, and a prime that plays no part does no harm.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_discriminant_with_primes(
    field: Option<&Field>,
    known_primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Discriminant>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let known_primes = unsafe { pointers::handles(known_primes, count, "known_primes") }?;
        Ok(given!(field).discriminant_with_primes(&known_primes, or_default(options))?)
    })
}

/// The discriminant of the order that is maximal at `count` given primes, and is the equation order at
/// all others. It factors nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_discriminant_at(
    field: Option<&Field>,
    primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Discriminant>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let primes = unsafe { pointers::handles(primes, count, "primes") }?;
        Ok(given!(field).discriminant_at(&primes, or_default(options))?)
    })
}

/// The discriminant of the field, with its sign, **if no prime outside the `count` given ones ramifies**. It
/// costs their decompositions, and does not compute disc F. `exponents` has room for `count` entries, and gets
/// the exponent of each prime in the discriminant.
///
/// An incomplete list nearly always gives `MONTES_ERROR_INVALID_ARGUMENT`, unless the factor that it misses
/// is a square.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_discriminant_ramified(
    field: Option<&Field>,
    primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    exponents: *mut u64,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for two arrays of this length.
        let (primes, exponents) = unsafe {
            (pointers::handles(primes, count, "primes")?, Buffer::new(exponents, count, count, "exponents")?)
        };
        let disc = given!(field).discriminant_ramified(&primes, or_default(options))?;
        let (value, factors) = (disc.value().clone(), disc.factors());
        let exponent = |p| factors.binary_search_by_key(&p, |(prime, _)| prime).map_or(0, |i| factors[i].1);
        exponents.fill(primes.iter().map(exponent))?;
        Ok(value)
    })
}

/// Frees a discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_free(disc: Option<Box<Discriminant>>) {
    release(disc);
}

/// The discriminant itself, with its sign.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_value(
    disc: Option<&Discriminant>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(disc).value().clone()))
}

/// The index: the positive integer whose square times the discriminant is disc F.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_index(
    disc: Option<&Discriminant>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(disc).index().clone()))
}

/// Whether the value is proved to be the discriminant of the field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_is_proved(
    disc: Option<&Discriminant>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(disc).is_proved()))
}

/// The number of known prime factors of the discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_factor_count(
    disc: Option<&Discriminant>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(disc).factors().len()))
}

/// Prime factor number `i` of the discriminant, in increasing order, and its exponent.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_factor(
    disc: Option<&Discriminant>,
    i: usize,
    p: Option<&mut MaybeUninit<Box<Int>>>,
    exponent: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((p, exponent), || entry(given!(disc).factors(), i, "factor").cloned())
}

/// The number of integers that were left unfactored.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_unfactored_count(
    disc: Option<&Discriminant>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(disc).unfactored().len()))
}

/// Unfactored integer number `i`. A result that is not proved is right if these are squarefree.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_unfactored(
    disc: Option<&Discriminant>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(given!(disc).unfactored(), i, "unfactored integer").cloned())
}

/// The exponent in the discriminant of unfactored integer number `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_unfactored_exponent(
    disc: Option<&Discriminant>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || entry(given!(disc).unfactored_exponents(), i, "unfactored integer").copied())
}

/// A basis of the order that has this discriminant, with nothing factored again.
#[unsafe(no_mangle)]
pub extern "C" fn montes_discriminant_basis(
    disc: Option<&Discriminant>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(disc).basis(or_default(options))?))
}

/// A triangular p-integral basis: a basis of an order that is maximal at p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_decomposition_basis(
    d: Option<&AnyDecomposition>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(d).absolute()?.basis(or_default(options))?))
}

/// A triangular basis of the ring of integers.
///
/// It factors as `montes_field_discriminant` does, so check `montes_basis_is_proved`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_integral_basis(
    field: Option<&Field>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(field).integral_basis(or_default(options))?))
}

/// A triangular basis of the order that is maximal at `count` given primes. It factors nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_integral_basis_at(
    field: Option<&Field>,
    primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let primes = unsafe { pointers::handles(primes, count, "primes") }?;
        Ok(given!(field).integral_basis_at(&primes, or_default(options))?)
    })
}

/// Frees a basis.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_free(basis: Option<Box<Basis>>) {
    release(basis);
}

/// The number of elements, which is the degree of the field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_count(basis: Option<&Basis>, out: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(out, || Ok(given!(basis).count()))
}

/// Expands element `i`, which has degree `i` in theta. A basis keeps its elements as products, which
/// can be far smaller.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_element(
    basis: Option<&Basis>,
    i: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(basis).element(i, or_default(options))?))
}

/// Writes all the `montes_basis_count` elements, much faster than one by one.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_basis_elements(
    basis: Option<&Basis>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Poly>,
) -> Status {
    enter(|| {
        let basis = given!(basis);
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, basis.count(), "out") }?
            .fill(basis.elements(or_default(options))?)
    })
}

/// The basis of the same lattice in Hermite form, which depends on the lattice alone.
///
/// If `c` is the leading coefficient of element `i`, the coefficient of x^i in every later element is in
/// `[-c/2, c/2)`, as in PARI's `nfbasis`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_hermite_form(
    basis: Option<&Basis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(basis).hermite_form(or_default(options))?))
}

/// Whether the basis rests on no assumption about unfactored integers.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_is_proved(
    basis: Option<&Basis>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(basis).is_proved()))
}

/// The number of integers that were left unfactored.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_unfactored_count(
    basis: Option<&Basis>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(basis).unfactored().len()))
}

/// Unfactored integer number `i`. A basis that is not proved is right if these are squarefree.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_unfactored(
    basis: Option<&Basis>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(given!(basis).unfactored(), i, "unfactored integer").cloned())
}
