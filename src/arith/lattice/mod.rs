//! Lattice reduction that drops the rows which no short vector needs.
//!
//! FLINT's reduction is one call that cannot be cancelled. Here real numbers only choose the steps:
//! the rows stay exact, and one is dropped only with a proof.

mod doubles;
mod path;
mod real;
mod triangular;

use crate::error::{Error, Result};
use crate::flint::Int;
use crate::run::Run;
use crate::watch::spend;
pub(crate) use path::{reduce_approximate, reduce_triangular};
use real::{Double, Fixed, Reals};
pub(crate) use triangular::{coordinates, insert, over_one_denominator, right_quotient};

/// The factor in Lovász's condition.
const LOVASZ: f64 = 0.95;

/// Independent rows of integers, whose last column can be weighted down.
pub(crate) struct Lattice {
    pub rows: Vec<Vec<Int>>,
}

impl Lattice {
    /// Reduces the rows with the last column divided by `2^hidden`. Every vector that is then no longer
    /// than `radius` stays in the lattice.
    pub fn reduce(&mut self, hidden: u64, radius: f64, run: &Run) -> Result<()> {
        // The condition number of a reduced basis is exponential in the rank, and defeats doubles at some hundreds.
        let (bits, entries) = (128 + self.rows.len() as u64, (self.rows.len() * self.rows[0].len()) as u64);
        run.reserve(64 * entries)?;
        let (rows, heights) = match Reduction::run(&self.rows, hidden, Double) {
            Some(reduced) => reduced,
            None => {
                run.reserve((bits / 2 + 256) * entries)?;
                let mut attempts = [1, 2, 4].into_iter().map(|times| Fixed(times * bits));
                let reduced = attempts.find_map(|reals| Reduction::run(&self.rows, hidden, reals));
                reduced.ok_or_else(|| Error::internal("a lattice cannot be reduced"))?
            }
        };
        self.rows = rows;
        let needed = |heights: &[f64], margin: f64| {
            heights.iter().rposition(|&height| height <= margin * radius).map_or(1, |last| last + 1)
        };
        if needed(&heights, 1.1) < self.rows.len() {
            let mut proved = least_heights(&self.rows, hidden, Double);
            if proved.as_ref().is_none_or(|proved| needed(proved, 1.001) == self.rows.len()) {
                run.reserve((bits / 2 + 256) * entries)?;
                proved = least_heights(&self.rows, hidden, Fixed(2 * bits));
            }
            self.rows.truncate(proved.map_or(usize::MAX, |proved| needed(&proved, 1.001)));
        }
        Ok(())
    }
}

fn counted_rows<T>(rows: &[Vec<T>]) -> impl Iterator<Item = &Vec<T>> {
    rows.iter().inspect(|row| spend(16 * row.len() as u64))
}

fn approximation<R: Reals>(row: &[Int], hidden: u64, reals: R) -> Vec<R::Real> {
    (1..).zip(row).map(|(i, entry)| reals.scaled(entry, if i == row.len() { hidden } else { 0 })).collect()
}

/// The algorithm of Lenstra, Lenstra and Lovász.
struct Reduction<R: Reals> {
    reals: R,
    /// The rows without their last entries, which can be far longer than the others.
    rows: Vec<Vec<R::Whole>>,
    lasts: Vec<Int>,
    /// The rows in orthonormal coordinates. Row `k` has `k + 1` of them, and the last is its height.
    triangle: Vec<Vec<R::Real>>,
}

impl<R: Reals> Reduction<R> {
    /// The reduced rows and about their heights, unless these reals are not precise enough.
    ///
    /// Errors grow with the steps, so the coordinates are made afresh from the exact rows after each stint.
    fn run(rows: &[Vec<Int>], hidden: u64, reals: R) -> Option<(Vec<Vec<Int>>, Vec<f64>)> {
        let (mut rows, mut before): (Vec<_>, _) = (counted_rows(rows).cloned().collect(), f64::INFINITY);
        loop {
            let mut reduction = Self::new(&rows, hidden, reals)?;
            let heights: Vec<f64> =
                reduction.triangle.iter().map(|row| reals.rough(&row[row.len() - 1])).collect();
            // Every true swap lowers this, which is why the algorithm ends.
            let potential: f64 =
                (1..).zip(heights.iter().rev()).map(|(weight, height)| f64::from(weight) * height.ln()).sum();
            (potential.is_finite() && potential < before - 0.01).then_some(())?;
            let swaps = reduction.stint(rows.len() * rows.len() / 4 + 64)?;
            let whole = |(first, last): (&Vec<R::Whole>, Int)| {
                first.iter().map(|x| reals.integer(x)).chain([last]).collect()
            };
            (rows, before) =
                (counted_rows(&reduction.rows).zip(reduction.lasts).map(whole).collect(), potential);
            if swaps == 0 {
                return Some((rows, heights));
            }
        }
    }

    fn new(rows: &[Vec<Int>], hidden: u64, reals: R) -> Option<Self> {
        let last = rows[0].len() - 1;
        Some(Self {
            reals,
            rows: counted_rows(rows)
                .map(|row| row[..last].iter().map(|x| reals.whole(x)).collect())
                .collect::<Option<_>>()?,
            lasts: rows.iter().map(|row| row[last].clone()).collect(),
            triangle: triangular(
                counted_rows(rows).map(|row| approximation(row, hidden, reals)).collect(),
                reals,
            ),
        })
    }

    /// Works until the rows seem reduced, or for `most` swaps, and counts those.
    fn stint(&mut self, most: usize) -> Option<usize> {
        let (mut k, mut swaps) = (1, 0);
        while k < self.rows.len() && swaps < most {
            self.shorten(k)?;
            (k, swaps) = if self.swap_if_lower(k) { ((k - 1).max(1), swaps + 1) } else { (k + 1, swaps) };
        }
        Some(swaps)
    }

    /// Takes from row `k` the nearest multiple of each earlier one.
    fn shorten(&mut self, k: usize) -> Option<()> {
        let reals = self.reals;
        spend(8 * self.rows.len() as u64);
        let (pivots, rest) = self.triangle.split_at_mut(k);
        let (coordinates, mut multiples) = (&mut rest[0], Vec::new());
        for (j, pivot) in pivots.iter().enumerate().rev() {
            if reals.rough(&coordinates[j]).abs() > 0.51 * reals.rough(&pivot[j]).abs() {
                let (multiple, whole) = reals.round(reals.ratio(&coordinates[j], &pivot[j]))?;
                reals.subtract(coordinates, pivot, &multiple);
                multiples.push((j, whole));
            }
        }
        if multiples.is_empty() {
            return Some(());
        }
        spend((2 * multiples.len() * self.rows[k].len()) as u64);
        let (earlier, rest) = self.lasts.split_at_mut(k);
        multiples.iter().for_each(|(j, multiple)| rest[0].sub_mul(&reals.integer(multiple), &earlier[*j]));
        let (earlier, rest) = self.rows.split_at_mut(k);
        reals.subtract_rows(&mut rest[0], earlier, &multiples)
    }

    /// Swaps rows `k - 1` and `k` if that lowers the first enough, and makes a triangle again by a Givens rotation.
    fn swap_if_lower(&mut self, k: usize) -> bool {
        let (reals, rows) = (self.reals, &mut self.triangle[k - 1..]);
        let square = reals.dot(&rows[1][k - 1..], &rows[1][k - 1..]);
        let lower = reals.rough(&square) < LOVASZ * reals.rough(&rows[0][k - 1]).powi(2);
        if lower {
            let length = reals.sqrt(&square);
            let [cosine, sine] = [k - 1, k].map(|i| reals.ratio(&rows[1][i], &length));
            let rotation =
                [[cosine.clone(), sine.clone()], [reals.difference(&R::Real::default(), &sine), cosine]];
            rows[0].push(R::Real::default());
            rows.swap(0, 1);
            for row in rows.iter_mut() {
                (row[k - 1], row[k]) =
                    (reals.dot(&rotation[0], &row[k - 1..]), reals.dot(&rotation[1], &row[k - 1..]));
            }
            rows[0].pop();
            self.rows.swap(k - 1, k);
            self.lasts.swap(k - 1, k);
        }
        lower
    }
}

/// The vectors in the orthonormal basis of the modified Gram-Schmidt process.
fn triangular<R: Reals>(vectors: Vec<Vec<R::Real>>, reals: R) -> Vec<Vec<R::Real>> {
    let mut units: Vec<Vec<R::Real>> = Vec::with_capacity(vectors.len());
    let coordinates = |mut vector: Vec<R::Real>| {
        spend((units.len() * vector.len()) as u64);
        let mut row = Vec::with_capacity(units.len() + 2);
        for unit in &units {
            let coordinate = reals.dot(&vector, unit);
            reals.subtract(&mut vector, unit, &coordinate);
            row.push(coordinate);
        }
        let height = reals.sqrt(&reals.dot(&vector, &vector));
        units.push(vector.iter().map(|x| reals.ratio(x, &height)).collect());
        row.push(height);
        row
    };
    vectors.into_iter().map(coordinates).collect()
}

/// For each `k`, a lower bound on the length of every integer combination of the rows that ends with row `k`.
///
/// Cholesky's method with rounding gives the exact triangle of a matrix that differs from the Gram matrix,
/// in entry `(i, j)`, by a few roundings of `|v_i| |v_j|` (Higham, *Accuracy and Stability of Numerical Algorithms*,
/// theorem 10.3). Lowering the diagonal by more than those add up to makes that form smaller than the true one.
fn least_heights<R: Reals>(rows: &[Vec<Int>], hidden: u64, reals: R) -> Option<Vec<f64>> {
    let vectors: Vec<_> = counted_rows(rows).map(|row| approximation(row, hidden, reals)).collect();
    let roundings = rows.len() * (rows.len() + rows[0].len() + 16);
    let (mut triangle, mut heights) = (Vec::<Vec<R::Real>>::new(), Vec::new());
    for vector in &vectors {
        spend((triangle.len() * vector.len()) as u64);
        let mut row = Vec::with_capacity(triangle.len() + 1);
        for (j, earlier) in triangle.iter().enumerate() {
            let rest = reals.difference(&reals.dot(vector, &vectors[j]), &reals.dot(&row, earlier));
            row.push(reals.ratio(&rest, &earlier[j]));
        }
        let whole = reals.dot(vector, vector);
        let lowered = reals.difference(&whole, &reals.roundings(roundings, &whole));
        let square = reals.difference(&lowered, &reals.dot(&row, &row));
        heights.push(Some(reals.rough(&square)).filter(|square| square.is_finite() && *square > 1.0)?.sqrt());
        row.push(reals.sqrt(&square));
        triangle.push(row);
    }
    Some(heights)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;
    use crate::arith::Random;

    const WEIGHT: u64 = 64;

    /// The multiples of `rank` numbers of `bits` bits, with their sum. The first two numbers add up to the third.
    fn relations(rank: usize, bits: u64) -> Vec<Vec<Int>> {
        let mut random = Random::new(bits);
        let mut numbers: Vec<Int> = (0..rank).map(|_| random.below(&Int::ONE.shift_left(bits))).collect();
        numbers[2] = &numbers[0] + &numbers[1];
        let row =
            |(i, number)| (0..rank).map(|j| Int::from(WEIGHT * u64::from(i == j))).chain([number]).collect();
        numbers.into_iter().enumerate().map(row).collect()
    }

    /// All the bits at once are too many for doubles.
    #[test]
    fn only_the_planted_relation_is_left() {
        let options = Options::default();
        for (rank, bits, feed) in [(8, 100, 100), (20, 200, 100), (40, 400, 10)] {
            let mut lattice = Lattice { rows: relations(rank, bits) };
            assert_eq!(Reduction::run(&lattice.rows, bits - feed, Double).is_none(), feed == 100);
            for hidden in (0..bits).step_by(feed as usize).map(|shown| bits - feed - shown) {
                lattice.reduce(hidden, 2.0 * WEIGHT as f64, &Run::unwatched(&options)).unwrap();
            }
            let expected: Vec<Int> = (0..=rank).map(|i| Int::from(WEIGHT * u64::from(i < 3))).collect();
            assert_eq!(
                lattice.rows.iter().map(|row| row.iter().map(Int::abs).collect()).collect::<Vec<Vec<_>>>(),
                [expected]
            );
        }
    }

    /// The rows `(n, n + 1)` and `(n + 1, n + 2)` have determinant -1, so their heights multiply to 1.
    #[test]
    fn no_height_is_overstated() {
        let mut proved = [0; 2];
        for bits in 0..120 {
            let n = &Int::from(3).pow(bits * 5 / 8);
            let rows = [0, 1].map(|i| [i, i + 1].map(|j: i32| (n + &j.into()).shift_left(40)).to_vec());
            let outcomes = [least_heights(&rows, 0, Double), least_heights(&rows, 0, Fixed(60))];
            for (count, heights) in proved.iter_mut().zip(outcomes) {
                if let Some(heights) = heights {
                    assert!(heights[0] * heights[1] <= 2f64.powi(80) * (1.0 + 1e-12), "{bits} bits");
                    *count += 1;
                }
            }
        }
        assert!(proved.iter().all(|count| (10..40).contains(count)), "{proved:?}");
    }
}
