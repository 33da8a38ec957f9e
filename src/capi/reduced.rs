//! Reduced bases, and what is short in them.

use std::mem::MaybeUninit;

use super::boundary::{answer, answer_pair, enter, release};
use super::options::or_default;
use super::pointers::Buffer;
use super::status::Status;
use crate::{Basis, Field, Matrix, Options, Poly, ReducedBasis};

/// The number of real roots of the field's polynomial, and that of its pairs of other roots.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_signature(
    field: Option<&Field>,
    options: Option<&Options>,
    real: Option<&mut MaybeUninit<usize>>,
    complex_pairs: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer_pair((real, complex_pairs), || Ok(given!(field).signature(or_default(options))?))
}

/// A basis `w_0, ..., w_(n-1)` of the same lattice that is LLL-reduced for the sum of the squares of the absolute
/// values of the conjugates. In an order of a field, `w_0` is 1.
///
/// A matrix of elements has one in each row, by its coordinates in this basis. All that multiplies needs an order, and
/// gives `MONTES_ERROR_INVALID_ARGUMENT` for the basis of an ideal.
#[unsafe(no_mangle)]
pub extern "C" fn montes_basis_reduced(
    basis: Option<&Basis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<ReducedBasis>>>,
) -> Status {
    answer(out, || Ok(given!(basis).reduced(or_default(options))?))
}

/// Frees a reduced basis.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_free(basis: Option<Box<ReducedBasis>>) {
    release(basis);
}

/// The number of elements, which is the degree of the field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_count(
    basis: Option<&ReducedBasis>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(basis).count()))
}

/// Writes all the `montes_reduced_basis_count` elements.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_reduced_basis_elements(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Poly>,
) -> Status {
    enter(|| {
        let basis = given!(basis);
        // SAFETY: the header asks for an array with this capacity.
        let out = unsafe { Buffer::new(out, capacity, basis.count(), "out") }?;
        out.fill(basis.elements(or_default(options))?)
    })
}

/// A small monic polynomial over Z of the same field, and theta as a polynomial in a root of it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_polynomial(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    poly: Option<&mut MaybeUninit<Box<Poly>>>,
    root: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((poly, root), || Ok(given!(basis).polynomial(or_default(options))?))
}

/// The `n^2` products: row `i n + j` is `w_i w_j`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_multiplication_table(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).multiplication_table(or_default(options))?))
}

/// The traces of the `w_i w_j`. The determinant is the order's discriminant.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_trace_form(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).trace_form(or_default(options))?))
}

/// The inverse of the trace form, with its least denominator. Its rows are the dual basis, and span the codifferent.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_codifferent(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).codifferent(or_default(options))?))
}

/// The products `g w_i`, for an element `g` that generates the codifferent together with 1. The denominator is that of
/// `montes_reduced_basis_codifferent`. It fails as `montes_reduced_basis_different` does.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_codifferent_generator(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).codifferent_generator(or_default(options))?))
}

/// The inverse of the codifferent, in Hermite form: it is lower triangular, and each entry under the diagonal is below
/// the diagonal one of its column and is not negative.
///
/// If there is none, it gives `MONTES_ERROR_NOT_INVERTIBLE`. There is one in an order that is at each prime either
/// maximal or the equation order.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_different(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).different(or_default(options))?))
}

/// The first `n` powers of theta, from 1 on. This is the inverse of the matrix of the basis.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_powers(
    basis: Option<&ReducedBasis>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).powers(or_default(options))?))
}

/// One root of F for each infinite place, as a row with its real and its imaginary part.
///
/// The real roots come first, and rise. The others have a positive imaginary part, and are sorted by it, and by the
/// real part where some 200 bits of it agree. The denominator is a power of 2, and each error is below
/// `2^-precision` times the root's absolute value.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_roots(
    basis: Option<&ReducedBasis>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).roots(precision, or_default(options))?))
}

/// Row `i` has the values of `w_i` at `montes_reduced_basis_roots`: one entry for a real root, and the real and the
/// imaginary part for another. The denominator is `2^precision`, and each error is below its inverse.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduced_basis_embeddings(
    basis: Option<&ReducedBasis>,
    precision: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Matrix>>>,
) -> Status {
    answer(out, || Ok(given!(basis).embeddings(precision, or_default(options))?))
}
