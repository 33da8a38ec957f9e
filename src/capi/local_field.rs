//! Finite extensions of Q_p by themselves, and the extensions of those.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::bases::AnyPrime;
use super::boundary::{answer, answer_pair, enter, entry, release};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::prime::MONTES_INFINITY;
use super::status::Status;
use crate::{Completion, CompletionPoly, Int, LocalExtension, LocalField, Options, Poly};

/// The field of `completion` by itself, in the same standard form.
#[unsafe(no_mangle)]
pub extern "C" fn montes_completion_local_field(
    completion: Option<&Completion>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || Ok(given!(completion).local_field().clone()))
}

/// The completion at a prime of a relative extension, in a standard form over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_prime_local_field(
    relative_prime: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || Ok(given!(relative_prime).relative()?.local_field(or_default(options))?))
}

/// The field `Q_p[t][x] / (U(t), E(x))`, which keeps these two polynomials.
///
/// U is monic over Z and irreducible modulo p, or NULL for t. E is monic over `Z[t]` and Eisenstein, or NULL for x - p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_new(
    p: Option<&Int>,
    unramified: Option<&Poly>,
    eisenstein: Option<&CompletionPoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || {
        let (p, t) = (given!(p), Poly::from_coefficients([0, 1]));
        let linear = CompletionPoly::from_coefficients([(-p).into(), Int::ONE.into()]);
        Ok(LocalField::new(p, unramified.unwrap_or(&t), eisenstein.unwrap_or(&linear), or_default(options))?)
    })
}

/// Frees a local field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_free(local: Option<Box<LocalField>>) {
    release(local);
}

/// The prime p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_p(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(local).p().clone()))
}

/// e, over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_ramification_index(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(local).ramification_index()))
}

/// f, over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_residue_degree(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(local).residue_degree()))
}

/// c: the exponent of p in the discriminant over Q_p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_disc_valuation(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(local).disc_valuation()))
}

/// As `montes_completion_unramified_polynomial`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_unramified_polynomial(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(local).unramified_polynomial()))
}

/// As `montes_completion_eisenstein_polynomial`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_eisenstein_polynomial(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || Ok(given!(local).eisenstein_polynomial()))
}

/// As `montes_completion_vertex_count`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_vertex_count(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(local).ramification_polygon().len()))
}

/// As `montes_completion_vertex`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_vertex(
    local: Option<&LocalField>,
    i: usize,
    abscissa: Option<&mut MaybeUninit<u64>>,
    ordinate: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((abscissa, ordinate), || entry(&given!(local).ramification_polygon(), i, "vertex").copied())
}

/// As `montes_completion_slope_count`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_slope_count(
    local: Option<&LocalField>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(local).slopes().len()))
}

/// As `montes_completion_slope`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_slope(
    local: Option<&LocalField>,
    i: usize,
    numerator: Option<&mut MaybeUninit<u64>>,
    denominator: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((numerator, denominator), || entry(&given!(local).slopes(), i, "slope").copied())
}

/// As `montes_completion_index_of_inseparability`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_index_of_inseparability(
    local: Option<&LocalField>,
    i: usize,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || entry(&given!(local).indices_of_inseparability(), i, "index").copied())
}

/// As `montes_completion_canonical`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_canonical(
    local: Option<&LocalField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || Ok(given!(local).canonical(or_default(options))?))
}

/// As `montes_completion_automorphisms`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_automorphisms(
    local: Option<&LocalField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(local).automorphisms(or_default(options))?))
}

/// As `montes_completion_is_isomorphic`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_is_isomorphic(
    a: Option<&LocalField>,
    b: Option<&LocalField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a).is_isomorphic(given!(b), or_default(options))?))
}

/// `a / b` modulo p^`precision`, written as by `montes_completion_image`. `b` may be NULL for 1.
///
/// An element is any polynomial over Q in x and t, and is exact.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_quotient(
    local: Option<&LocalField>,
    a: Option<&CompletionPoly>,
    b: Option<&CompletionPoly>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || {
        let one = CompletionPoly::from_coefficients([Int::ONE.into()]);
        Ok(given!(local).quotient(given!(a), b.unwrap_or(&one), precision, or_default(options))?)
    })
}

/// The valuation of an element, where x has 1. That of zero is `MONTES_INFINITY`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_field_valuation(
    local: Option<&LocalField>,
    element: Option<&CompletionPoly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(out, || {
        Ok(given!(local).valuation(given!(element), or_default(options))?.unwrap_or(MONTES_INFINITY))
    })
}

/// The degree of a polynomial over the field, which is text in x, t and one more variable. Zero has 0.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_local_field_poly_degree(
    local: Option<&LocalField>,
    poly: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(poly, "poly") }?;
        Ok(given!(local).parse_poly(text, or_default(options))?.len().saturating_sub(1))
    })
}

/// Writes one extension for each irreducible factor of such a polynomial, which is squarefree, and their number.
///
/// They are sorted by f and then by e, so those of the roots in the field come first. The degree is enough `capacity`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_local_field_extensions(
    local: Option<&LocalField>,
    poly: *const c_char,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<LocalExtension>,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    enter(|| {
        // SAFETY: the header asks for terminated text.
        let (local, text, options) =
            (given!(local), unsafe { pointers::text(poly, "poly") }?, or_default(options));
        let (count, extensions) =
            (given!(count), local.extensions(&local.parse_poly(text, options)?, options)?);
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, extensions.len(), "out") }?;
        count.write(extensions.len());
        buffer.fill(extensions)
    })
}

/// Frees an extension.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_extension_free(extension: Option<Box<LocalExtension>>) {
    release(extension);
}

/// e over the field that it extends.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_extension_ramification_index(
    extension: Option<&LocalExtension>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(extension).ramification_index()))
}

/// f over the field that it extends.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_extension_residue_degree(
    extension: Option<&LocalExtension>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(extension).residue_degree()))
}

/// Writes the e f + 1 coefficients of the factor modulo p^`precision`, the constant first. Free each.
///
/// The factor is primitive, and is monic if its roots are integral.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_local_extension_factor(
    extension: Option<&LocalExtension>,
    precision: u64,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<CompletionPoly>,
) -> Status {
    enter(|| {
        let extension = given!(extension);
        let degree = extension.ramification_index() * extension.residue_degree();
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(out, capacity, degree as usize + 1, "out") }?;
        buffer.fill(extension.factor(precision, or_default(options))?)
    })
}

/// The extension, in a standard form over Q_p. For a linear factor it is the field that was extended.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_extension_field(
    extension: Option<&LocalExtension>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<LocalField>>>,
) -> Status {
    answer(out, || Ok(given!(extension).field(or_default(options))?))
}

/// The root of the factor in that field, modulo p^`precision`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_extension_root(
    extension: Option<&LocalExtension>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || Ok(given!(extension).root(precision, or_default(options))?))
}

/// The image in that field of an element of the field that was extended, modulo p^`precision`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_local_extension_image(
    extension: Option<&LocalExtension>,
    element: Option<&CompletionPoly>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<CompletionPoly>>>,
) -> Status {
    answer(out, || Ok(given!(extension).image(given!(element), precision, or_default(options))?))
}
