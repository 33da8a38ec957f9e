//! The algorithm of Lenstra, Lenstra and Lovász in the processor's floating point, for rows that are not far
//! from orthogonal.
//!
//! It works on the rows' coordinates in an orthonormal basis, and gives the transformation, which is exact.

use super::real::{Double, Reals};
use crate::flint::{Int, IntMatrix, Processor};
use crate::watch::spend;

/// A row is size-reduced if no Gram-Schmidt coefficient is above this.
pub(super) const SIZE: f64 = 0.505;
/// The most bits by which the lengths of two rows may differ, so that their squares are doubles.
pub(super) const WIDEST: i64 = 900;
/// A row's height must keep this share of its length, or too few of its bits are right.
const LEAST_HEIGHT: f64 = 1.0 / (1u64 << 46) as f64;
/// Sums of integers below this are exact.
const EXACT: f64 = (1u64 << 53) as f64;

struct Row {
    /// Row `k` has `k + 1` coordinates, and the last is its height. Zeros follow.
    coordinates: Vec<f64>,
    /// The combination of the first rows that this one is.
    combination: Vec<f64>,
    /// No entry of the combination is larger.
    bound: f64,
}

struct Reduction {
    rows: Vec<Row>,
    /// Whether no entry of a combination was ever rounded.
    is_exact: bool,
}

/// A unimodular transformation that makes the `vectors` reduced, unless doubles are not precise enough for them.
/// In the first `deep_steps` steps a row can also move past several others.
pub(super) fn transformation(vectors: Vec<Vec<f64>>, lovasz: f64, deep_steps: u64) -> Option<IntMatrix> {
    let reduction = Processor::detect().with_vectors(
        #[inline(always)]
        || {
            let mut reduction = Reduction::new(vectors)?;
            reduction.run(lovasz, deep_steps).then_some(reduction)
        },
    )?;
    let entries = || reduction.rows.iter().flat_map(|row| &row.combination[..reduction.rows.len()]);
    entries().all(|entry| entry.is_finite()).then_some(())?;
    let matrix = IntMatrix::new(reduction.rows.len(), entries().map(|&entry| integer(entry)));
    (reduction.is_exact || is_unimodular(&matrix)).then_some(matrix)
}

impl Reduction {
    /// The modified Gram-Schmidt process.
    #[inline(always)]
    fn new(mut vectors: Vec<Vec<f64>>) -> Option<Self> {
        let (count, mut rows) = (vectors.len(), Vec::with_capacity(vectors.len()));
        for k in 0..count {
            let (units, rest) = vectors.split_at_mut(k);
            let (vector, mut coordinates) = (&mut rest[0], vec![0.0; count.next_multiple_of(LANES)]);
            spend((k * vector.len()) as u64);
            let length = Double.dot(vector, vector).sqrt();
            for (coordinate, unit) in coordinates.iter_mut().zip(&*units) {
                *coordinate = Double.dot(vector, unit);
                Double.subtract(vector, unit, coordinate);
            }
            let height = Double.dot(vector, vector).sqrt();
            (height > LEAST_HEIGHT * length).then_some(())?;
            vector.iter_mut().for_each(|x| *x /= height);
            let mut combination = vec![0.0; coordinates.len()];
            (coordinates[k], combination[k]) = (height, 1.0);
            rows.push(Row { coordinates, combination, bound: 1.0 });
        }
        Some(Self { rows, is_exact: true })
    }

    /// Says whether it came to an end. Each move lowers the potential, which is the product of the determinants of the
    /// first rows, so only rounding errors could keep it from that.
    #[inline(always)]
    fn run(&mut self, lovasz: f64, deep_steps: u64) -> bool {
        let (count, mut k) = (self.rows.len(), 1);
        for step in 0..(count as u64 + 8).pow(3) * 64 {
            if k >= count {
                return true;
            }
            self.shorten(k, k - 1);
            let (above, row) = (self.rows[k - 1].coordinates[k - 1], &self.rows[k].coordinates);
            let mut place = k - 1;
            if row[k - 1] * row[k - 1] + row[k] * row[k] >= lovasz * above * above {
                spend((k * count / 8) as u64);
                for j in (0..k - 1).rev() {
                    self.shorten(k, j);
                }
                place = if step < deep_steps { self.best_place(k, lovasz) } else { k };
            }
            for j in (place..k).rev() {
                self.swap(j + 1);
            }
            k = if place < k { place.max(1) } else { k + 1 };
        }
        false
    }

    /// The place after the first at which row `k` gives the least potential, if that is lower by the factor `lovasz`
    /// (Fontein, Schneider and Wagner, *PotLLL*).
    #[inline(always)]
    fn best_place(&self, k: usize, lovasz: f64) -> usize {
        let row = &self.rows[k].coordinates;
        let (mut square, mut potential, mut best) = (row[k] * row[k], 1.0, (lovasz, k));
        for j in (1..k).rev() {
            square += row[j] * row[j];
            potential *= square / self.rows[j].coordinates[j].powi(2);
            if potential < best.0 {
                best = (potential, j);
            }
        }
        best.1
    }

    /// Takes from row `k` the nearest multiple of row `j`.
    #[inline(always)]
    fn shorten(&mut self, k: usize, j: usize) {
        let (earlier, rest) = self.rows.split_at_mut(k);
        let (pivot, row) = (&mut earlier[j], &mut rest[0]);
        if row.coordinates[j].abs() <= SIZE * pivot.coordinates[j].abs() {
            return;
        }
        let multiple = (row.coordinates[j] / pivot.coordinates[j]).round_ties_even();
        if self.is_exact && row.bound + multiple.abs() * pivot.bound >= EXACT {
            for row in [&mut *row, &mut *pivot] {
                row.bound =
                    row.combination.iter().fold(0.0, |most, x| if x.abs() > most { x.abs() } else { most });
            }
            self.is_exact = row.bound + multiple.abs() * pivot.bound < EXACT;
        }
        row.bound += multiple.abs() * pivot.bound;
        subtract(&mut row.coordinates, &pivot.coordinates[..(j + 1).next_multiple_of(LANES)], multiple);
        subtract(&mut row.combination, &pivot.combination, multiple);
    }

    /// Swaps rows `k - 1` and `k`, and makes a triangle again by a rotation.
    #[inline(always)]
    fn swap(&mut self, k: usize) {
        self.rows.swap(k - 1, k);
        let pair = &mut self.rows[k - 1].coordinates[k - 1..=k];
        let length = (pair[0] * pair[0] + pair[1] * pair[1]).sqrt();
        let (cosine, sine) = (pair[0] / length, pair[1] / length);
        pair.copy_from_slice(&[length, 0.0]);
        for row in &mut self.rows[k..] {
            if let [a, b] = &mut row.coordinates[k - 1..=k] {
                (*a, *b) = (cosine * *a + sine * *b, cosine * *b - sine * *a);
            }
        }
    }
}

/// Rows are padded to a multiple of this, which is what a vector of the processor holds.
const LANES: usize = 4;

#[inline(always)]
fn subtract(target: &mut [f64], source: &[f64], multiple: f64) {
    for (x, y) in target.as_chunks_mut::<LANES>().0.iter_mut().zip(source.as_chunks::<LANES>().0) {
        *x = [x[0] - multiple * y[0], x[1] - multiple * y[1], x[2] - multiple * y[2], x[3] - multiple * y[3]];
    }
}

/// A finite double without a fractional part.
fn integer(x: f64) -> Int {
    if x.abs() < EXACT {
        return (x as i64).into();
    }
    let exponent = (x.abs().to_bits() >> 52) - 1075;
    Int::from((x / 2f64.powi(exponent as i32)) as i64).shift_left(exponent)
}

/// Whether the determinant is 1 or -1.
///
/// Entries are rounded only where a row takes multiples of far shorter ones, which then take none of it. So the
/// matrix is triangular by blocks, and the blocks on its diagonal have short entries.
fn is_unimodular(matrix: &IntMatrix) -> bool {
    let (mut start, mut end) = (0, 0);
    matrix.rows().enumerate().all(|(i, row)| {
        end = row.iter().rposition(|x| !x.is_zero()).unwrap_or(0).max(end).max(i);
        if i < end {
            return true;
        }
        let first = std::mem::replace(&mut start, i + 1);
        let block =
            IntMatrix::from_fn(start - first, start - first, |i, j| matrix[first + i][first + j].clone());
        block.determinant().abs().is_one()
    })
}
