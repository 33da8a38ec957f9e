//! The calls on the ideals of a relative field that take or give elements, or ideals of the base.

use std::mem::MaybeUninit;

use crate::capi::bases::{AnyIdeal, AnyPartialIdeal};
use crate::capi::boundary::{answer, answer_pair, enter};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, Buffer};
use crate::capi::status::Status;
use crate::{Int, Options, PartialRelativeIdeal, Poly, RelativeField, RelativeIdeal, RelativePoly};

/// The unit ideal of a relative field.
///
/// The ideals of a relative field take every call of `montes_ideal_` that has no element or field in it, such as
/// `montes_ideal_factor`, `montes_ideal_product` and `montes_ideal_norm`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_one(
    field: Option<&RelativeField>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || Ok(RelativeIdeal::one(given!(field))))
}

/// `montes_ideal_from_generators` in a relative field.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_ideal_from_generators(
    field: Option<&RelativeField>,
    generators: *const Option<&RelativePoly>,
    count: usize,
    known_primes: *const Option<&Int>,
    known_count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for arrays of these lengths.
        let (generators, known_primes) = unsafe {
            (
                pointers::handles(generators, count, "generators")?,
                pointers::handles(known_primes, known_count, "known_primes")?,
            )
        };
        Ok(RelativeIdeal::from_generators(given!(field), &generators, &known_primes, or_default(options))?)
    })
}

/// The ideal that an ideal of the base generates.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_extend(
    field: Option<&RelativeField>,
    base_ideal: Option<&AnyIdeal>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || Ok(given!(field).extend(given!(base_ideal).absolute()?, or_default(options))?))
}

/// The different over the base, whose relative norm is the discriminant.
///
/// The discriminant is factored with the help of `known_count` prime numbers, and `MONTES_ERROR_FACTORING_FAILED`
/// says that a part of it resisted.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_field_different(
    field: Option<&RelativeField>,
    known_primes: *const Option<&Int>,
    known_count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let known_primes = unsafe { pointers::handles(known_primes, known_count, "known_primes") }?;
        Ok(given!(field).different(&known_primes, or_default(options))?)
    })
}

/// A new handle to the field of `relative_ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_field(
    relative_ideal: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<RelativeField>>>,
) -> Status {
    answer(out, || Ok(given!(relative_ideal).relative()?.field().clone()))
}

/// The norm down to the base, as an ideal there.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_relative_norm(
    relative_ideal: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || Ok(given!(relative_ideal).relative()?.relative_norm()?))
}

/// The intersection with the base, as an ideal there.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_contraction(
    relative_ideal: Option<&AnyIdeal>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || Ok(given!(relative_ideal).relative()?.contraction()))
}

/// Whether `element` lies in `relative_ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_contains(
    relative_ideal: Option<&AnyIdeal>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(relative_ideal).relative()?.contains(given!(element), or_default(options))?))
}

/// Two elements that generate `relative_ideal`. The first is its least positive rational number, as a constant
/// polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_ideal_two_elements(
    relative_ideal: Option<&AnyIdeal>,
    options: Option<&Options>,
    first: Option<&mut MaybeUninit<Box<Poly>>>,
    second: Option<&mut MaybeUninit<Box<RelativePoly>>>,
) -> Status {
    answer_pair((first, second), || {
        Ok(given!(relative_ideal).relative()?.two_elements(or_default(options))?)
    })
}

/// Writes a pseudo-basis: `relative_ideal` is the sum of `ideals[i]` times `elements[i]`. Element `i` has degree
/// `i`, and the ideals are fractional ideals of the base. Both arrays have this `capacity`, and get as many entries
/// as the relative degree.
///
/// It needs the field's discriminant, and gives `MONTES_ERROR_FACTORING_FAILED` if that is not proved. The field
/// keeps it for its other ideals, and uses the large primes that it has been told or has found.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_ideal_pseudo_basis(
    relative_ideal: Option<&AnyIdeal>,
    options: Option<&Options>,
    capacity: usize,
    elements: *mut Box<RelativePoly>,
    ideals: *mut Box<AnyIdeal>,
) -> Status {
    enter(|| {
        let ideal = given!(relative_ideal).relative()?;
        let degree = ideal.field().degree();
        // SAFETY: the header asks for two arrays with this capacity.
        let buffers = unsafe {
            (
                Buffer::new(elements, capacity, degree, "elements")?,
                Buffer::new(ideals, capacity, degree, "ideals")?,
            )
        };
        let (elements, ideals): (Vec<_>, Vec<_>) =
            ideal.pseudo_basis(or_default(options))?.into_iter().unzip();
        buffers.0.fill(elements)?;
        buffers.1.fill(ideals)
    })
}

/// `montes_partial_ideal_from_generators` in a relative field. The result takes the other calls of
/// `montes_partial_ideal_`, but for `montes_partial_ideal_contains`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_relative_partial_ideal_from_generators(
    field: Option<&RelativeField>,
    generators: *const Option<&RelativePoly>,
    count: usize,
    known_primes: *const Option<&Int>,
    known_count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyPartialIdeal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for arrays of these lengths.
        let (generators, known_primes) = unsafe {
            (
                pointers::handles(generators, count, "generators")?,
                pointers::handles(known_primes, known_count, "known_primes")?,
            )
        };
        Ok(PartialRelativeIdeal::from_generators(
            given!(field),
            &generators,
            &known_primes,
            or_default(options),
        )?)
    })
}

/// Whether `element` lies in `relative_ideal`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_partial_ideal_contains(
    relative_ideal: Option<&AnyPartialIdeal>,
    element: Option<&RelativePoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(relative_ideal).relative()?.contains(given!(element), or_default(options))?))
}
