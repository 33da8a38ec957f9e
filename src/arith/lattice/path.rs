//! Lattice reduction along a path of norms.
//!
//! The norm of a row is the Euclidean one after column `j` is multiplied by `2^weights[j]`. If the rows are reduced
//! for some weights, and those move by a few bits, the rows stay near enough to orthogonal for [doubles](super::doubles)
//! to reduce them again. So a path starts at weights for which the rows are evidently reduced, and goes in such steps
//! to the true ones. As in the fast forms of Euclid's algorithm, each half of a path is followed with only the
//! leading bits that it can see, and the transformations are multiplied.
//!
//! Real numbers only choose the transformation, which is always unimodular.

use super::doubles::{self, SIZE, WIDEST};
use super::real::to_double;
use crate::flint::{Int, IntMatrix};

/// The factor in Lovász's condition on the way, and at the end.
const ON_THE_WAY: f64 = 0.95;
const LOVASZ: f64 = 0.995;
/// If the lengths of the rows differ by no more bits than this, doubles see all their Gram-Schmidt coefficients.
const NARROW: i64 = 20;

/// The most bits by which the weights move apart in one step. The rest of a double's bits go to the condition number
/// of a reduced basis, which is exponential in the rank.
fn longest_step(rank: usize) -> i64 {
    (40 - rank as i64 / 6).max(6)
}

/// The bits that are kept below the length of the shortest row.
fn guard(rank: usize) -> i64 {
    24 + rank as i64 / 4
}

/// About the logarithm of each row's length.
fn lengths(rows: &IntMatrix, weights: &[i64]) -> Vec<i64> {
    rows.rows().map(|row| length(row, weights)).collect()
}

fn length(row: &[Int], weights: &[i64]) -> i64 {
    let sizes = row.iter().zip(weights).filter(|(x, _)| !x.is_zero());
    sizes.map(|(x, weight)| x.bits() as i64 + weight).max().unwrap_or(0)
}

fn extremes(values: impl IntoIterator<Item = i64>) -> (i64, i64) {
    values.into_iter().fold((i64::MAX, i64::MIN), |(least, most), x| (least.min(x), most.max(x)))
}

/// A transformation after which a lower triangular matrix is about reduced for `weights`. No entry is above half
/// of the one on the diagonal in its column.
pub(crate) fn reduce_triangular(rows: &IntMatrix, weights: &[i64]) -> IntMatrix {
    // Such rows are reduced whenever their heights never fall.
    let (mut start, mut lowest) = (weights.to_vec(), i64::MAX);
    for (j, weight) in start.iter_mut().enumerate().rev() {
        let height = rows[j][j].bits() as i64 + *weight;
        lowest = lowest.min(height);
        *weight -= height - lowest;
    }
    follow(rows, &start, weights)
}

/// A transformation of `rows`, whose entries have errors of a few units. If the true rows are then reduced, it comes with
/// an exponent of 2 above the entries of each. If not, they are nearer to it, and are wanted with more bits.
///
/// The path starts with a diagonal matrix beside the rows, which holds their lengths and then fades. None of its
/// entries is below the first, so if the first row is a shortest vector, it is one all the way and keeps its place.
pub(crate) fn reduce_approximate(rows: &IntMatrix) -> (IntMatrix, Option<Vec<i64>>) {
    let (rank, plain) = (rows.row_count(), vec![0; rows.column_count()]);
    let first = lengths(rows, &plain);
    let weights = |faded: i64| -> Vec<i64> {
        first.iter().map(|&bits| bits.max(first[0]) - faded).chain(plain.clone()).collect()
    };
    let mut both = IntMatrix::from_fn(rank, rank + plain.len(), |i, j| match j.checked_sub(rank) {
        Some(j) => rows[i][j].clone(),
        None => u32::from(i == j).into(),
    });
    let part = |both: &IntMatrix, start: usize, count| {
        IntMatrix::from_fn(rank, count, |i, j| both[i][start + j].clone())
    };
    let (mut faded, most) = (0, extremes(first.iter().copied()).0 - guard(rank));
    loop {
        let further = most.min(faded + longest_step(rank).max(faded / 2));
        if further <= faded {
            return (part(&both, 0, rank), None);
        }
        let next = weights(further);
        both = &follow(&both, &weights(faded), &next) * &both;
        faded = further;
        if both.rows().all(|row| length(&row[..rank], &next) + 8 < length(&row[rank..], &plain)) {
            break;
        }
    }
    let (so_far, rows) = (part(&both, 0, rank), part(&both, rank, plain.len()));
    let (last, rows) = finish(rows);
    let transformation = &last * &so_far;
    // Then the errors are far below the largest entry of each row.
    let lengths = lengths(&rows, &plain);
    let is_reduced = transformation.max_bits() as i64 + guard(rank) < extremes(lengths.iter().copied()).0;
    (transformation, is_reduced.then(|| lengths.iter().map(|bits| bits + 1).collect()))
}

/// The transformation that makes nearly reduced rows reduced, and the new rows.
fn finish(mut rows: IntMatrix) -> (IntMatrix, IntMatrix) {
    let (mut transformation, plain) = (IntMatrix::identity(rows.row_count()), vec![0; rows.column_count()]);
    // The doubles are made afresh until they find nothing to do. The first round looks deeper than Lovász's condition,
    // which from a rank of about 60 would leave the short vectors hidden.
    for deep_steps in [(rows.row_count() as u64).pow(3), 0, 0, 0] {
        let Some(step) = in_doubles(&rows, &plain, LOVASZ, deep_steps) else { break };
        let is_done = step.is_identity();
        if !is_done {
            (transformation, rows) = (&step * &transformation, &step * &rows);
        }
        let (shortest, longest) = extremes(lengths(&rows, &plain));
        if longest - shortest > NARROW {
            break;
        } else if is_done {
            return (transformation, rows);
        }
    }
    let step = in_any_precision(&rows, &plain, LOVASZ);
    (&step * &transformation, &step * &rows)
}

/// The transformation for the weights `end`, of rows that are about reduced for `start`.
fn follow(rows: &IntMatrix, start: &[i64], end: &[i64]) -> IntMatrix {
    let rank = rows.row_count();
    let (least, most) = extremes(end.iter().zip(start).map(|(end, start)| end - start));
    if least == most {
        return IntMatrix::identity(rank);
    }
    // With this scale no weight falls, so no row gets shorter than the shortest is now.
    let end: Vec<i64> = end.iter().map(|weight| weight - least).collect();
    let (shortest, longest) = extremes(lengths(rows, start));
    let steps = ((most - least) as u64).div_ceil(longest_step(rank) as u64) as i64;
    if steps == 1 || longest - shortest > WIDEST {
        let step = (steps == 1).then(|| in_doubles(rows, &end, ON_THE_WAY, 0)).flatten();
        return step.unwrap_or_else(|| in_any_precision(rows, &end, ON_THE_WAY));
    }
    let dropped: Vec<u64> =
        end.iter().map(|weight| (shortest - guard(rank) - weight).max(0) as u64).collect();
    let rows = rows.without_low_bits(&dropped);
    let after = |done: i64| -> Vec<i64> {
        (0..dropped.len())
            .map(|j| start[j] + dropped[j] as i64 + (end[j] - start[j]) * done / steps)
            .collect()
    };
    let first = follow(&rows, &after(0), &after(steps / 2));
    &follow(&(&first * &rows), &after(steps / 2), &after(steps)) * &first
}

fn in_doubles(rows: &IntMatrix, weights: &[i64], lovasz: f64, deep_steps: u64) -> Option<IntMatrix> {
    let (shortest, longest) = extremes(lengths(rows, weights));
    (longest - shortest <= WIDEST).then_some(())?;
    let middle = shortest.midpoint(longest);
    let vector =
        |row: &[Int]| row.iter().zip(weights).map(|(x, weight)| to_double(x, middle - weight)).collect();
    doubles::transformation(rows.rows().map(vector).collect(), lovasz, deep_steps)
}

/// FLINT's reduction, for the rows that doubles cannot take.
fn in_any_precision(rows: &IntMatrix, weights: &[i64], lovasz: f64) -> IntMatrix {
    let (rank, columns, least) = (rows.row_count(), weights.len(), extremes(weights.iter().copied()).0);
    // A unit matrix beside them keeps the rows independent, whatever bits were dropped.
    let entry = |i: usize, j: usize| match weights.get(j) {
        Some(weight) => rows[i][j].shift_left((weight - least + guard(rank)) as u64),
        None => u32::from(i + columns == j).into(),
    };
    IntMatrix::from_fn(rank, columns + rank, entry).lll_transformation(lovasz, SIZE)
}
