//! Relative discriminants and pseudo-bases.

use std::mem::MaybeUninit;

use crate::capi::bases::AnyIdeal;
use crate::capi::boundary::{answer, answer_pair, enter, entry, release};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, Buffer};
use crate::capi::status::Status;
use crate::{Int, Options, Poly, RelativeDiscriminant, RelativeField, RelativePoly};

/// The discriminant of the field over its base, with the help of `count` prime numbers that the caller knows.
///
/// The norm of the polynomial's discriminant is factored with the effort of `MONTES_LIMIT_FACTOR_EFFORT`. What is
/// left is assumed to be squarefree, so check `montes_relative_discriminant_is_proved`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_discriminant(
    field: Option<&RelativeField>,
    known_primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativeDiscriminant>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let known_primes = unsafe { pointers::handles(known_primes, count, "known_primes") }?;
        Ok(given!(field).discriminant_with_primes(&known_primes, or_default(options))?)
    })
}

/// The discriminant of an order that is maximal above `count` given prime numbers, and is an equation order
/// elsewhere. It factors nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_discriminant_at(
    field: Option<&RelativeField>,
    primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<RelativeDiscriminant>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let primes = unsafe { pointers::handles(primes, count, "primes") }?;
        Ok(given!(field).discriminant_at(&primes, or_default(options))?)
    })
}

/// Frees a relative discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_free(disc: Option<Box<RelativeDiscriminant>>) {
    release(disc);
}

/// Whether the ideal is proved to be the discriminant of the field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_is_proved(
    disc: Option<&RelativeDiscriminant>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(disc).is_proved()))
}

/// The part of the discriminant whose primes are known, as an ideal of the base. If the discriminant is proved,
/// that is all of it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_factored(
    disc: Option<&RelativeDiscriminant>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || Ok(given!(disc).factored().clone()))
}

/// The number of known primes of the norm of the polynomial's discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_prime_count(
    disc: Option<&RelativeDiscriminant>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(disc).primes().len()))
}

/// Such a prime number `i`, in increasing order. With them all, `montes_relative_field_discriminant_at` gives the
/// same order again.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_prime(
    disc: Option<&RelativeDiscriminant>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(given!(disc).primes(), i, "prime").cloned())
}

/// The number of integers that were left unfactored.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_unfactored_count(
    disc: Option<&RelativeDiscriminant>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(disc).unfactored().len()))
}

/// Unfactored integer number `i`. Their product is the norm of the rest of the discriminant, which is right if
/// they are squarefree.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_unfactored(
    disc: Option<&RelativeDiscriminant>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(given!(disc).unfactored(), i, "unfactored integer").cloned())
}

/// The norm of the whole discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_norm(
    disc: Option<&RelativeDiscriminant>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(disc).norm().clone()))
}

/// A positive integer and an element of the base that generate the whole discriminant, proved or not.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_two_elements(
    disc: Option<&RelativeDiscriminant>,
    options: Option<&Options>,
    first: Option<&mut MaybeUninit<Box<Poly>>>,
    second: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((first, second), || Ok(given!(disc).two_elements(or_default(options))?))
}

/// The discriminant of the field's polynomial. Up to squares, it is that of any basis over the base field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_discriminant_of_polynomial(
    disc: Option<&RelativeDiscriminant>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(disc).of_polynomial().clone()))
}

/// Writes a pseudo-basis of the order that has this discriminant: the order is the sum of `ideals[i]` times
/// `elements[i]`. Element `i` has degree `i`, and the ideals are fractional ideals of the base.
///
/// Both arrays have this `capacity`, and get as many entries as the relative degree.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_discriminant_pseudo_basis(
    disc: Option<&RelativeDiscriminant>,
    options: Option<&Options>,
    capacity: usize,
    elements: *mut Box<RelativePoly>,
    ideals: *mut Box<AnyIdeal>,
) -> Status {
    enter(|| {
        let disc = given!(disc);
        let degree = disc.field().degree();
        // SAFETY: the header asks for two arrays with this capacity.
        let buffers = unsafe {
            (
                Buffer::new(elements, capacity, degree, "elements")?,
                Buffer::new(ideals, capacity, degree, "ideals")?,
            )
        };
        let (elements, ideals): (Vec<_>, Vec<_>) =
            disc.pseudo_basis(or_default(options))?.into_iter().unzip();
        buffers.0.fill(elements)?;
        buffers.1.fill(ideals)
    })
}
