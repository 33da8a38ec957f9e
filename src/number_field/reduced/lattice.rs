//! From a triangular basis to a reduced one, and the coordinates of elements in that.

use super::frame::{Frame, minkowski};
use crate::arith::lattice::{coordinates, reduce_approximate, reduce_triangular};
use crate::error::{Error, Result};
use crate::flint::{Int, IntMatrix, Poly, ZPoly};
use crate::number_field::hermite::{hermite_form, rows_of};
use crate::run::Run;

/// With the degree added, roots of this many bits serve most reductions, and the embeddings that are usually asked for.
const FIRST_BITS: u64 = 352;

/// Integer rows over one denominator.
pub(super) type Fraction = (IntMatrix, Int);

/// A lattice in a field, with a reduced basis.
pub(super) struct Lattice {
    pub frame: Frame,
    /// The basis in the frame.
    in_frame: Fraction,
    /// The basis in the powers of the root.
    pub in_powers: Fraction,
    /// Every conjugate of basis element `k` is below `2^sizes[k]` in absolute value.
    pub sizes: Vec<u64>,
}

impl Lattice {
    /// Reduces a triangular basis in two stages. The first takes the frame for orthogonal, so it needs no real
    /// number but the sizes of the frame's members. It does the work that comes from the index, and leaves to the
    /// second, on the true embeddings, what comes from the angles in the frame.
    pub fn new(f: &ZPoly, basis: &[Poly], is_order: bool, run: &Run) -> Result<Self> {
        let n = f.degree();
        let longest =
            basis.iter().map(|a| a.numerator().max_bits() + a.denominator().bits()).max().unwrap_or(0);
        run.reserve((n * n) as u64 * (longest + f.max_bits() + 2048))?;
        let frame = Frame::new(f, FIRST_BITS + n as u64, run)?;
        let (mut rows, denominator) = triangle(basis, &frame, run)?;

        run.report("reducing a basis", 0, 2)?;
        // In an order 1 is a shortest element or nearly, and often far shorter than the others: it stays out of this.
        let first = usize::from(is_order);
        if first < n {
            let minor = IntMatrix::from_fn(n - first, n - first, |i, j| rows[first + i][first + j].clone());
            let step = reduce_triangular(&minor, &frame.sizes[first..]);
            let entry = |i: usize, j: usize| match i.min(j) < first {
                true => u32::from(i == j).into(),
                false => step[i - first][j - first].clone(),
            };
            rows = &IntMatrix::from_fn(n, n, entry) * &rows;
        }
        if is_order {
            let one = rows[0][0].clone();
            (1..n).for_each(|i| rows[i][0].reduce(&one));
        }

        run.report("reducing a basis", 1, 2)?;
        let length = |row: &[Int]| {
            row.iter()
                .zip(&frame.sizes)
                .filter(|(x, _)| !x.is_zero())
                .map(|(x, size)| x.bits() as i64 + size)
                .max()
        };
        let lengths = || rows.rows().filter_map(length).map(|bits| bits - denominator.bits() as i64);
        let (shortest, longest) = (lengths().min().unwrap_or(0), lengths().max().unwrap_or(0));
        let mut precision = 128 + n as u64 + (longest - 2 * shortest).max(0) as u64;
        let sizes = loop {
            let (step, bounds) =
                reduce_approximate(&minkowski(frame.embeddings(&rows, &denominator, precision, run)?));
            rows = &step * &rows;
            if let Some(bounds) = bounds {
                break bounds.iter().map(|bits| (bits - precision as i64).max(0) as u64).collect();
            }
            precision *= 2;
        };
        let in_powers = frame.members().map_or_else(|| rows.clone(), |members| &rows * &members);
        Ok(Self {
            frame,
            sizes,
            in_powers: in_powers.in_lowest_terms(denominator.clone()),
            in_frame: (rows, denominator),
        })
    }

    pub fn rank(&self) -> usize {
        self.in_frame.0.row_count()
    }

    /// The [embeddings](Frame::embeddings) of the basis.
    pub fn embeddings(&self, precision: u64, run: &Run) -> Result<(IntMatrix, usize)> {
        self.frame.embeddings(&self.in_frame.0, &self.in_frame.1, precision, run)
    }

    /// The coordinates of an element whose degree is below the field's, as one row.
    pub fn coordinates(&self, a: &Poly) -> Result<Fraction> {
        let (rows, denominator) = &self.in_powers;
        let target = IntMatrix::from_fn(self.rank(), 1, |i, _| a.numerator().coefficient(i) * denominator);
        // The element is often one of the basis.
        let (x, divisor) = match rows.rows().position(|row| row == target.entries()) {
            Some(k) => (IntMatrix::from_fn(self.rank(), 1, |i, _| u32::from(i == k).into()), Int::ONE),
            None => rows.transpose().solve(&target).ok_or_else(|| Error::internal("a basis is singular"))?,
        };
        Ok(x.transpose().in_lowest_terms(&divisor * a.denominator()))
    }
}

/// The lattice in Hermite form over the frame.
fn triangle(basis: &[Poly], frame: &Frame, run: &Run) -> Result<Fraction> {
    let mut elements = basis.to_vec();
    if let Some(members) = frame.members() {
        for a in &mut elements {
            let (x, divisor) = coordinates(&members, a.numerators());
            *a = Poly::fraction(ZPoly::new(x), &divisor * a.denominator());
        }
    }
    Ok(rows_of(basis.len(), &hermite_form(elements, run)?))
}
