//! Matrices over Z.

use std::mem::MaybeUninit;
use std::ops::{Index, IndexMut, Mul};

use flint3_sys as sys;

use super::{Int, max_bits, slong, work};
use crate::watch::{charge_for, spend, too_long};

/// A matrix with a column or more. Indexing gives a row.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct IntMatrix {
    columns: usize,
    entries: Vec<Int>,
}

impl IntMatrix {
    /// The matrix with these entries, row by row.
    pub fn new(columns: usize, entries: impl IntoIterator<Item = Int>) -> Self {
        let entries: Vec<Int> = entries.into_iter().collect();
        assert!(columns > 0 && entries.len().is_multiple_of(columns), "the rows are not whole");
        spend(4 * entries.len() as u64);
        Self { columns, entries }
    }

    pub fn from_fn(rows: usize, columns: usize, mut entry: impl FnMut(usize, usize) -> Int) -> Self {
        charge_for::<Int>(rows.saturating_mul(columns));
        let mut entries = Vec::with_capacity(rows * columns);
        for i in 0..rows {
            spend(4 * columns as u64);
            entries.extend((0..columns).map(|j| entry(i, j)));
        }
        Self::new(columns, entries)
    }

    pub fn zero(rows: usize, columns: usize) -> Self {
        Self::from_fn(rows, columns, |_, _| Int::ZERO)
    }

    pub fn identity(size: usize) -> Self {
        Self::from_fn(size, size, |i, j| u32::from(i == j).into())
    }

    pub fn row_count(&self) -> usize {
        self.entries.len() / self.columns
    }

    pub fn column_count(&self) -> usize {
        self.columns
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, Int> {
        self.entries.chunks_exact(self.columns)
    }

    /// All the entries, row by row.
    pub fn entries(&self) -> &[Int] {
        &self.entries
    }

    pub fn max_bits(&self) -> u64 {
        max_bits(&self.entries)
    }

    pub fn is_identity(&self) -> bool {
        self.rows()
            .enumerate()
            .all(|(i, row)| (0..).zip(row).all(|(j, x)| x.small() == Some((i == j).into())))
    }

    pub fn map(&self, f: impl FnMut(&Int) -> Int) -> Self {
        Self::new(self.columns, self.entries.iter().map(f))
    }

    /// Column `j` divided by `2^bits[j]`, and rounded towards zero.
    pub fn without_low_bits(&self, bits: &[u64]) -> Self {
        Self::from_fn(self.row_count(), self.columns, |i, j| self[i][j].high_bits(bits[j]))
    }

    pub fn transpose(&self) -> Self {
        Self::from_fn(self.columns, self.row_count(), |i, j| self[j][i].clone())
    }

    /// These rows, and then those of `below`.
    pub fn stack(mut self, below: Self) -> Self {
        assert_eq!(self.columns, below.columns);
        self.entries.extend(below.entries);
        self
    }

    /// The fraction `self / denominator` in lowest terms, with a positive denominator.
    pub fn in_lowest_terms(self, denominator: Int) -> (Self, Int) {
        let mut common = denominator.abs();
        for entry in &self.entries {
            if !common.is_one() && !entry.modulo(&common).is_zero() {
                common = common.gcd(entry);
            }
        }
        if denominator.is_negative() {
            common.negate();
        }
        if common.is_one() {
            return (self, denominator);
        }
        (self.map(|entry| entry.div_exact(&common)), denominator.div_exact(&common))
    }

    /// A view for FLINT to read.
    pub(super) fn view(&self) -> sys::fmpz_mat_struct {
        view(self.entries.as_ptr().cast_mut(), self.row_count(), self.columns)
    }

    /// A view for FLINT to write, by functions that only set or exchange entries.
    pub(super) fn view_mut(&mut self) -> sys::fmpz_mat_struct {
        view(self.entries.as_mut_ptr(), self.row_count(), self.columns)
    }

    /// Declares the work of an elimination on numbers of this many bits.
    fn declare_elimination(&self, bits: u64) {
        let limbs = bits / 64 + 1;
        spend(((self.entries.len() * self.columns) as u64).saturating_mul(work::of_product(limbs, limbs)));
    }

    pub fn determinant(&self) -> Int {
        assert_eq!(self.row_count(), self.columns);
        self.declare_elimination(self.max_bits());
        // SAFETY: the matrix is square, and is only read.
        Int::build(|out| unsafe { sys::fmpz_mat_det(out, &self.view()) })
    }

    /// The solution `X` of `self X = right` as a fraction in lowest terms, unless `self` is singular.
    pub fn solve(&self, right: &Self) -> Option<(Self, Int)> {
        assert!(self.row_count() == self.columns && right.row_count() == self.columns);
        self.declare_elimination(self.max_bits());
        let (mut solution, mut denominator) = (Self::zero(self.columns, right.columns), Int::ZERO);
        // SAFETY: the shapes agree, the outputs are fresh, and the inputs are only read.
        let is_regular = unsafe {
            sys::fmpz_mat_solve(&mut solution.view_mut(), denominator.raw_mut(), &self.view(), &right.view())
        };
        (is_regular != 0).then(|| solution.in_lowest_terms(denominator))
    }

    /// The Hermite form of the lattice that the rows span, with `modulus` times each unit vector if it is given.
    ///
    /// No row is zero. The last entry of a row that is not zero is positive, lies to the right of that of the row
    /// before, and is above the entries under it, which are not negative.
    pub fn hermite_form(&self, modulus: Option<&Int>) -> Self {
        let n = self.columns;
        if modulus.is_some_and(Int::is_one) {
            return Self::identity(n);
        }
        self.declare_elimination(modulus.map_or_else(|| self.max_bits(), Int::bits));
        // FLINT's form is the mirror image of ours.
        let mut mirrored = Self::from_fn(self.row_count().max(n), n, |i, j| {
            let entry = self.entries.get(i * n + n - 1 - j).unwrap_or(const { &Int::ZERO });
            modulus.map_or_else(|| entry.clone(), |modulus| entry.modulo(modulus))
        });
        if let Some(modulus) = modulus {
            // SAFETY: the modulus is above 1, and there are as many rows as columns or more.
            unsafe { sys::fmpz_mat_hnf_modular_eldiv(&mut mirrored.view_mut(), modulus.raw()) };
        } else {
            let mut form = Self::zero(mirrored.row_count(), n);
            // SAFETY: the two have one shape and are distinct.
            unsafe { sys::fmpz_mat_hnf(&mut form.view_mut(), &mirrored.view()) };
            mirrored = form;
        }
        let rank = mirrored.rows().take_while(|row| !row.iter().all(Int::is_zero)).count();
        mirrored.entries.truncate(rank * n);
        mirrored.entries.reverse();
        mirrored
    }

    /// The transformation that makes independent rows LLL-reduced, with this factor in Lovász's condition and
    /// this bound on the Gram-Schmidt coefficients.
    pub fn lll_transformation(mut self, lovasz: f64, size: f64) -> Self {
        assert!((0.26..1.0).contains(&lovasz) && size > 0.5 && size * size < lovasz);
        self.declare_elimination(self.max_bits());
        let (mut transformation, mut context) = (Self::identity(self.row_count()), MaybeUninit::zeroed());
        // SAFETY: the parameters are in FLINT's range, and the transformation is square with as many rows.
        unsafe {
            let (basis, approximate) = (sys::rep_type_Z_BASIS, sys::gram_type_APPROX);
            sys::fmpz_lll_context_init(context.as_mut_ptr(), lovasz, size, basis, approximate);
            sys::fmpz_lll(&mut self.view_mut(), &mut transformation.view_mut(), context.as_ptr());
        }
        transformation
    }
}

fn view(entries: *mut Int, rows: usize, columns: usize) -> sys::fmpz_mat_struct {
    sys::fmpz_mat_struct {
        entries: entries.cast(),
        r: slong(rows),
        c: slong(columns),
        stride: slong(columns),
    }
}

impl Index<usize> for IntMatrix {
    type Output = [Int];
    #[inline]
    fn index(&self, i: usize) -> &[Int] {
        &self.entries[i * self.columns..][..self.columns]
    }
}

impl IndexMut<usize> for IntMatrix {
    #[inline]
    fn index_mut(&mut self, i: usize) -> &mut [Int] {
        &mut self.entries[i * self.columns..][..self.columns]
    }
}

impl Mul for &IntMatrix {
    type Output = IntMatrix;
    fn mul(self, other: &IntMatrix) -> IntMatrix {
        assert_eq!(self.columns, other.row_count());
        let term = work::of_product(self.max_bits() / 64 + 1, other.max_bits() / 64 + 1) / 4;
        let row_work = term.saturating_mul(other.entries.len() as u64);
        let mut rows = self.row_count().max(1);
        while too_long(row_work.saturating_mul(rows as u64)) && rows > 1 {
            rows = rows.div_ceil(2);
        }
        let mut product = IntMatrix::zero(self.row_count(), other.columns);
        let pieces = self.entries.chunks(rows * self.columns);
        for (left, out) in pieces.zip(product.entries.chunks_mut(rows * other.columns)) {
            let count = left.len() / self.columns;
            spend(row_work.saturating_mul(count as u64));
            let left = view(left.as_ptr().cast_mut(), count, self.columns);
            // SAFETY: the shapes agree, the output is fresh, and the inputs are only read.
            unsafe {
                sys::fmpz_mat_mul(&mut view(out.as_mut_ptr(), count, other.columns), &left, &other.view())
            };
        }
        product
    }
}
