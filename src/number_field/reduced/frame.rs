//! A triangular basis of the field over Q whose embeddings are not far from orthogonal, and the embeddings of
//! elements from their coordinates in it.

use std::sync::{Arc, Mutex, PoisonError};

use super::roots::Roots;
use crate::error::Result;
use crate::flint::{Ball, Int, IntMatrix, ZPoly};
use crate::run::Run;

/// Either the powers of the root, or Horner's polynomials `H_j = a_n x^j + ... + a_(n-j)`.
///
/// The size of `H_j` is about the product of the `j` largest roots, which is the least that its leading coefficient
/// allows. That of a power is far more if the roots differ in size.
pub(super) struct Frame {
    f: ZPoly,
    is_horner: bool,
    /// About the logarithm of the largest embedding of each member.
    pub sizes: Vec<i64>,
    /// The most precise values so far.
    values: Mutex<Arc<Values>>,
}

struct Values {
    roots: Roots,
    /// For each infinite place, the values of the members there.
    at_places: Vec<Vec<Ball>>,
    /// The bits of the arithmetic.
    bits: u64,
}

impl Frame {
    /// The frame of `f`, at first with roots of this many bits.
    pub fn new(f: &ZPoly, bits: u64, run: &Run) -> Result<Self> {
        let roots = Roots::new(f, bits as i64, run)?;
        let rough = |is_horner| Values::new(f, roots.clone(), is_horner, 64 + f.len() as u64).sizes();
        let (powers, horner) = (rough(false), rough(true));
        // A size can be too large by 1, and Horner's polynomials have the leading coefficient as a factor.
        let excess = f.degree() as i64 * (f.leading().bits() as i64 - 2);
        let is_horner = horner.iter().sum::<i64>() - excess < powers.iter().sum::<i64>();
        let values = Mutex::new(Arc::new(Values::new(f, roots, is_horner, bits)));
        Ok(Self { f: f.clone(), is_horner, sizes: if is_horner { horner } else { powers }, values })
    }

    /// The coefficients of the members, unless they are the powers.
    pub fn members(&self) -> Option<IntMatrix> {
        let n = self.f.degree();
        let entry = |i: usize, j: usize| if j <= i { self.f[n - i + j].clone() } else { Int::ZERO };
        self.is_horner.then(|| IntMatrix::from_fn(n, n, entry))
    }

    /// Values whose arithmetic has `bits` bits or more.
    fn values(&self, bits: u64, run: &Run) -> Result<Arc<Values>> {
        let stored = || self.values.lock().unwrap_or_else(PoisonError::into_inner);
        let known = stored().clone();
        if known.bits >= bits {
            return Ok(known);
        }
        run.reserve((self.f.len() as u64).pow(2).saturating_mul(bits / 4 + 128))?;
        let roots = known.roots.refined(&self.f, bits as i64, run)?;
        let values = Arc::new(Values::new(&self.f, roots, self.is_horner, bits));
        *stored() = values.clone();
        Ok(values)
    }

    /// The roots, with this many right bits or more.
    pub fn roots(&self, bits: u64, run: &Run) -> Result<Roots> {
        self.values(0, run)?.roots.refined(&self.f, bits as i64, run)
    }

    /// The embeddings of the elements whose coordinates are `rows / denominator`, times `2^precision` and with errors
    /// below 1: first at the real places, and then the real and the imaginary part at each other one.
    /// Also the number of real places.
    pub fn embeddings(
        &self,
        rows: &IntMatrix,
        denominator: &Int,
        precision: u64,
        run: &Run,
    ) -> Result<(IntMatrix, usize)> {
        let terms = rows.rows().flat_map(|row| row.iter().zip(&self.sizes)).filter(|(x, _)| !x.is_zero());
        let largest =
            terms.map(|(x, size)| x.bits() as i64 + size).max().unwrap_or(0) - denominator.bits() as i64;
        let (divisor, mut bits) = (Ball::exact(denominator), (precision as i64 + largest).max(0) as u64 + 32);
        loop {
            run.reserve((rows.entries().len() as u64).saturating_mul(bits / 4 + 128))?;
            let (values, mut entries) = (self.values(bits, run)?, Vec::with_capacity(rows.entries().len()));
            let (real, mut missing) = (values.roots.real_count(), 0);
            for row in rows.rows() {
                for (place, members) in values.at_places.iter().enumerate() {
                    let value = Ball::dot(members, row, bits).over(&divisor, bits);
                    missing = missing.max(value.log_error() + precision as i64 + 1);
                    if missing == 0 {
                        entries.extend(value.fixed_point(precision).into_iter().take(if place < real {
                            1
                        } else {
                            2
                        }));
                    }
                }
            }
            if missing == 0 {
                return Ok((IntMatrix::new(rows.column_count(), entries), real));
            }
            bits += (missing as u64).min(bits) + 32;
        }
    }
}

impl Values {
    fn new(f: &ZPoly, roots: Roots, is_horner: bool, bits: u64) -> Self {
        let at = |root| if is_horner { horner_values(f, root, bits) } else { powers(root, f.degree(), bits) };
        Self { at_places: roots.balls.iter().map(at).collect(), roots, bits }
    }

    fn sizes(&self) -> Vec<i64> {
        let largest = |j| self.at_places.iter().map(|members: &Vec<Ball>| Ball::log_size(&members[j])).max();
        (0..self.at_places[0].len()).filter_map(largest).collect()
    }
}

/// Each power is a product of two halves, since a long chain of products would widen the rectangles.
fn powers(root: &Ball, count: usize, bits: u64) -> Vec<Ball> {
    let mut powers = vec![Ball::exact(&Int::ONE), root.clone()];
    for j in 2..count {
        powers.push(powers[j / 2].times(&powers[j - j / 2], bits));
    }
    powers.truncate(count);
    powers
}

/// `H_j = x H_(j-1) + a_(n-j)` is stable upwards from `H_0` at a small root, and downwards from `H_n = 0` at a large
/// one. Each value comes from the direction that has the smaller error.
fn horner_values(f: &ZPoly, root: &Ball, bits: u64) -> Vec<Ball> {
    let (n, mut values) = (f.degree(), vec![Ball::exact(f.leading())]);
    for j in 1..n {
        values.push(values[j - 1].times(root, bits).plus(&Ball::exact(&f[n - j]), bits));
    }
    let (inverse, mut above) = (Ball::exact(&Int::ONE).over(root, bits), Ball::default());
    for j in (1..n).rev() {
        above = above.minus(&Ball::exact(&f[n - j - 1]), bits).times(&inverse, bits);
        if above.log_error() < values[j].log_error() {
            values[j] = above.clone();
        }
    }
    values
}

/// The rows of [`Frame::embeddings`] with `re + im` and `re - im` at each complex place. The square of a row's
/// Euclidean length is then the sum of the squares of the absolute values of all the element's conjugates.
pub(super) fn minkowski((mut rows, real): (IntMatrix, usize)) -> IntMatrix {
    for i in 0..rows.row_count() {
        for [re, im] in rows[i][real..].as_chunks_mut().0 {
            (*re, *im) = (&*re + im, &*re - im);
        }
    }
    rows
}
