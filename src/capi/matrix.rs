//! Matrices over Q.

use std::mem::MaybeUninit;

use super::boundary::{answer, answer_pair, enter, release};
use super::poly::{total_limbs, write_limbs};
use super::status::Status;
use crate::{Int, Matrix};

/// Frees a matrix.
#[unsafe(no_mangle)]
pub extern "C" fn montes_matrix_free(matrix: Option<Box<Matrix>>) {
    release(matrix);
}

/// The numbers of rows and of columns.
#[unsafe(no_mangle)]
pub extern "C" fn montes_matrix_size(
    matrix: Option<&Matrix>,
    rows: Option<&mut MaybeUninit<usize>>,
    columns: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer_pair((rows, columns), || Ok((given!(matrix).row_count(), given!(matrix).column_count())))
}

/// The positive denominator of all the entries.
#[unsafe(no_mangle)]
pub extern "C" fn montes_matrix_denominator(
    matrix: Option<&Matrix>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(matrix).denominator().clone()))
}

/// The entry in row `i` and column `j`, times `montes_matrix_denominator`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_matrix_numerator(
    matrix: Option<&Matrix>,
    i: usize,
    j: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(matrix).numerator(i, j)?.clone()))
}

/// The number of limbs of all the numerators together.
#[unsafe(no_mangle)]
pub extern "C" fn montes_matrix_limb_count(
    matrix: Option<&Matrix>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(total_limbs(given!(matrix).numerators())))
}

/// Writes the numerators row by row, as `montes_poly_to_limbs` does: a size for each entry, and
/// `montes_matrix_limb_count` limbs.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_matrix_to_limbs(
    matrix: Option<&Matrix>,
    size_capacity: usize,
    limb_capacity: usize,
    sizes: *mut i64,
    limbs: *mut u64,
) -> Status {
    // SAFETY: the header asks for arrays with these capacities.
    enter(|| unsafe {
        write_limbs(given!(matrix).numerators(), (sizes, size_capacity), (limbs, limb_capacity))
    })
}
