//! Lattice reduction that drops the rows which no short vector needs.
//!
//! FLINT's reduction is one call that cannot be cancelled. Here floating point only chooses the steps:
//! the rows stay exact, and one is dropped only with a proof.

use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::run::Run;
use crate::watch::spend;

/// Entries are integers below this, so that a step on them is exact.
const EXACT: f64 = (1u64 << 51) as f64;
/// The factor in Lovász's condition.
const LOVASZ: f64 = 0.9;

pub(super) struct Row {
    pub entries: Vec<f64>,
    /// The entry of the last column, while that is too long for floating point.
    open: Int,
}

pub(super) struct Lattice {
    pub rows: Vec<Row>,
}

impl Lattice {
    pub fn diagonal(size: usize, entry: f64) -> Self {
        let row = |i| Row {
            entries: (0..size).map(|j| if i == j { entry } else { 0.0 }).collect(),
            open: Int::ZERO,
        };
        Self { rows: (0..size).map(row).collect() }
    }

    /// The number of columns, with the open one.
    pub fn width(&self) -> usize {
        self.rows[0].entries.len() + 1
    }

    /// Adds a column whose `entries` count modulo `period`.
    pub fn open_column(&mut self, entries: Vec<Int>, period: Int) {
        self.rows.iter_mut().zip(entries).for_each(|(row, entry)| row.open = entry);
        self.rows.insert(0, Row { entries: vec![0.0; self.width() - 1], open: period });
    }

    pub fn open_bits(&self) -> u64 {
        self.rows.iter().map(|row| row.open.bits()).max().unwrap_or(0)
    }

    pub fn close_column(&mut self) -> Result<()> {
        for row in &mut self.rows {
            let entry = scaled(&std::mem::take(&mut row.open), 0);
            row.entries.push(Some(entry).filter(|entry| entry.abs() < EXACT).ok_or_else(too_large)?);
        }
        Ok(())
    }

    /// Reduces the rows with the open column divided by `2^hidden`. Every vector that is then no longer
    /// than `radius` stays in the lattice.
    pub fn reduce(&mut self, hidden: u64, radius: f64, run: &Run) -> Result<()> {
        run.reserve(32 * self.rows.len() as u64 * self.width() as u64)?;
        let mut triangle = triangular(self.approximations(hidden));
        self.lll(&mut triangle)?;
        let needed =
            triangle.iter().rposition(|row| row[row.len() - 1].abs() <= radius).map_or(1, |last| last + 1);
        if needed < self.rows.len() {
            let heights = least_heights(&self.approximations(hidden));
            while self.rows.len() > needed
                && heights.get(self.rows.len() - 1).is_some_and(|&height| height > radius * 1.001)
            {
                self.rows.pop();
            }
        }
        Ok(())
    }

    fn approximations(&self, hidden: u64) -> Vec<Vec<f64>> {
        self.rows.iter().map(|row| [&row.entries[..], &[scaled(&row.open, hidden)]].concat()).collect()
    }

    /// The algorithm of Lenstra, Lenstra and Lovász. Row `k` of `triangle` is row `k` in orthonormal coordinates.
    fn lll(&mut self, triangle: &mut [Vec<f64>]) -> Result<()> {
        let mut k = 1;
        while k < triangle.len() {
            spend(8 * triangle.len() as u64);
            let (above, below) = triangle.split_at_mut(k);
            let current = &mut below[0];
            for (j, pivot) in above.iter().enumerate().rev() {
                if current[j].abs() > 0.51 * pivot[j].abs() {
                    let multiple = (current[j] / pivot[j]).round();
                    subtract(current, pivot, multiple);
                    self.subtract(k, j, multiple)?;
                }
            }
            let (x, y) = (current[k - 1], current[k]);
            if x * x + y * y < LOVASZ * above[k - 1][k - 1].powi(2) {
                self.rows.swap(k - 1, k);
                swap_and_rotate(&mut triangle[k - 1..], k);
                k = (k - 1).max(1);
            } else {
                k += 1;
            }
        }
        Ok(())
    }

    /// Takes a multiple of row `j` from a later row.
    fn subtract(&mut self, k: usize, j: usize, multiple: f64) -> Result<()> {
        let (above, below) = self.rows.split_at_mut(k);
        let (target, source) = (&mut below[0], &above[j]);
        spend(source.entries.len() as u64);
        subtract(&mut target.entries, &source.entries, multiple);
        target.open.sub_mul(&(multiple as i64).into(), &source.open);
        // A product that was rounded leaves an entry above the bound.
        let exact =
            target.entries.iter().fold(multiple.abs() < EXACT, |exact, entry| exact & (entry.abs() < EXACT));
        if exact { Ok(()) } else { Err(too_large()) }
    }
}

fn too_large() -> Error {
    Error::new(ErrorKind::LimitExceeded, "the polynomial has too many factors at every prime to combine them")
}

/// `value / 2^hidden`, with a relative error below `2^-52`, or an absolute one that is negligible beside 1.
fn scaled(value: &Int, hidden: u64) -> f64 {
    let (mut top, dropped) = (value.clone(), value.bits().saturating_sub(62));
    top.shift_right(dropped);
    top.small().unwrap_or(0) as f64 * 2f64.powi((dropped as i64 - hidden as i64).clamp(-400, 2000) as i32)
}

fn subtract(target: &mut [f64], source: &[f64], multiple: f64) {
    target.iter_mut().zip(source).for_each(|(x, y)| *x -= multiple * y);
}

/// Eight sums side by side let the compiler use vectors.
fn dot(a: &[f64], b: &[f64]) -> f64 {
    spend(a.len() as u64);
    let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b[..a.len()].as_chunks::<8>());
    let mut sums = [0.0; 8];
    for (a, b) in a.iter().zip(b) {
        sums = std::array::from_fn(|i| sums[i] + a[i] * b[i]);
    }
    sums.iter().sum::<f64>() + a_rest.iter().zip(b_rest).map(|(x, y)| x * y).sum::<f64>()
}

/// The vectors in the orthonormal basis of the modified Gram-Schmidt process.
fn triangular(mut vectors: Vec<Vec<f64>>) -> Vec<Vec<f64>> {
    let mut triangle = Vec::with_capacity(vectors.len());
    for k in 0..vectors.len() {
        let (units, rest) = vectors.split_at_mut(k);
        let vector = &mut rest[0];
        let mut row = Vec::with_capacity(k + 1);
        for unit in units {
            row.push(dot(vector, unit));
            subtract(vector, unit, row[row.len() - 1]);
        }
        row.push(dot(vector, vector).sqrt());
        vector.iter_mut().for_each(|x| *x /= row[k]);
        triangle.push(row);
    }
    triangle
}

/// Swaps the first two `rows`, which are numbers `k - 1` and `k`, and makes a triangle again by a Givens rotation.
fn swap_and_rotate(rows: &mut [Vec<f64>], k: usize) {
    rows[0].push(0.0);
    rows.swap(0, 1);
    let (x, y) = (rows[0][k - 1], rows[0][k]);
    let length = (x * x + y * y).sqrt();
    let (cosine, sine) = (x / length, y / length);
    for row in rows.iter_mut() {
        (row[k - 1], row[k]) = (cosine * row[k - 1] + sine * row[k], cosine * row[k] - sine * row[k - 1]);
    }
    rows[0].pop();
}

/// For as many `k` as can be proved, a lower bound on the length of each integer combination that ends with vector `k`.
///
/// Cholesky's method in floating point gives the exact triangle of a matrix that differs from the Gram matrix,
/// in entry `(i, j)`, by a few roundings of `|v_i| |v_j|` (Higham, *Accuracy and Stability of Numerical Algorithms*,
/// theorem 10.3). Lowering the diagonal by more than those add up to makes that form smaller than the true one.
fn least_heights(vectors: &[Vec<f64>]) -> Vec<f64> {
    let roundings = vectors.len() * (vectors.len() + vectors[0].len() + 16);
    let mut triangle: Vec<Vec<f64>> = Vec::with_capacity(vectors.len());
    for vector in vectors {
        let mut row = Vec::with_capacity(triangle.len() + 1);
        for (j, earlier) in triangle.iter().enumerate() {
            row.push((dot(vector, &vectors[j]) - dot(&row, earlier)) / earlier[j]);
        }
        let square = dot(vector, vector) * (1.0 - roundings as f64 * f64::EPSILON) - dot(&row, &row);
        if !(square.is_finite() && square > 0.0) {
            break;
        }
        row.push(square.sqrt());
        triangle.push(row);
    }
    triangle.iter().map(|row| row[row.len() - 1]).collect()
}
