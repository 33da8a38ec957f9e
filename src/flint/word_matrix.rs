//! Matrices modulo a prime that fits a word.

use std::ops::{Index, Mul};

use flint3_sys as sys;

use super::{Int, IntMatrix, slong};
use crate::watch::spend;

/// A matrix with a row and a column or more. Indexing gives a row.
pub(crate) struct WordMatrix {
    columns: usize,
    entries: Vec<u64>,
    prime: u64,
}

impl WordMatrix {
    /// The matrix with these entries, row by row, which are below the prime.
    pub fn new(columns: usize, entries: Vec<u64>, prime: u64) -> Self {
        assert!(
            columns > 0 && !entries.is_empty() && entries.len().is_multiple_of(columns),
            "the rows are not whole"
        );
        assert!(prime > 1 && entries.iter().all(|&entry| entry < prime), "the entries are not reduced");
        Self { columns, entries, prime }
    }

    pub fn reduction(matrix: &IntMatrix, prime: u64) -> Self {
        let mut reduced = Self::zero(matrix.row_count(), matrix.column_count(), prime);
        spend(matrix.entries().len() as u64 * (8 + matrix.max_bits() / 64));
        // SAFETY: the two have one shape, and the input is only read.
        unsafe { sys::fmpz_mat_get_nmod_mat(&mut reduced.view_mut(), &matrix.view()) };
        reduced
    }

    fn zero(rows: usize, columns: usize, prime: u64) -> Self {
        Self::new(columns, vec![0; rows * columns], prime)
    }

    fn row_count(&self) -> usize {
        self.entries.len() / self.columns
    }

    /// All the entries, row by row.
    pub fn entries(&self) -> &[u64] {
        &self.entries
    }

    fn view(&self) -> sys::nmod_mat_struct {
        let mut modulus = sys::nmod_t { n: 0, ninv: 0, norm: 0 };
        // SAFETY: the prime is not zero.
        unsafe { sys::nmod_init(&mut modulus, self.prime) };
        let (r, c) = (slong(self.row_count()), slong(self.columns));
        sys::nmod_mat_struct { entries: self.entries.as_ptr().cast_mut(), r, c, stride: c, mod_: modulus }
    }

    fn view_mut(&mut self) -> sys::nmod_mat_struct {
        sys::nmod_mat_struct { entries: self.entries.as_mut_ptr(), ..self.view() }
    }

    /// For each pair `(i, j)`, the row of the products of the entries of row `i` with those of row `j` of `other`.
    pub fn entrywise_products(&self, other: &Self, pairs: &[(usize, usize)]) -> Self {
        assert!(self.columns == other.columns && self.prime == other.prime);
        spend(4 * (pairs.len() * self.columns) as u64);
        let (sys::nmod_t { n, ninv, .. }, mut entries) =
            (self.view().mod_, Vec::with_capacity(pairs.len() * self.columns));
        // SAFETY: `ninv` is FLINT's own inverse of the modulus.
        let product = |(&x, &y): (&u64, &u64)| unsafe { sys::n_mulmod2_preinv(x, y, n, ninv) };
        pairs.iter().for_each(|&(i, j)| entries.extend(self[i].iter().zip(&other[j]).map(product)));
        Self::new(self.columns, entries, self.prime)
    }

    pub fn rank(&self) -> usize {
        spend((self.entries.len() * self.columns) as u64);
        // SAFETY: the modulus is prime, and the matrix is only read.
        unsafe { sys::nmod_mat_rank(&self.view()) as usize }
    }

    /// The solution `X` of `self X = right`, unless `self` is singular.
    pub fn solve(&self, right: &Self) -> Option<Self> {
        assert!(
            self.row_count() == self.columns
                && right.row_count() == self.columns
                && self.prime == right.prime
        );
        spend((self.entries.len() * (self.columns + right.columns)) as u64);
        let mut solution = Self::zero(self.columns, right.columns, self.prime);
        // SAFETY: the shapes and the prime agree, the output is fresh, and the inputs are only read.
        (unsafe { sys::nmod_mat_solve(&mut solution.view_mut(), &self.view(), &right.view()) } != 0)
            .then_some(solution)
    }

    /// The matrix of least absolute values that has these residues, and is `known` modulo `modulus`, which is
    /// positive and not divisible by the prime. The entries of `known` are least too.
    pub fn chinese_remainder(&self, known: &IntMatrix, modulus: &Int) -> IntMatrix {
        assert!(known.column_count() == self.columns && known.row_count() == self.row_count());
        assert!(!modulus.is_negative() && modulus.modulo_word(self.prime) != 0);
        spend(self.entries.len() as u64 * (32 + modulus.bits() / 16));
        let mut lift = IntMatrix::zero(self.row_count(), self.columns);
        // SAFETY: the three have one shape, the moduli are coprime, the output is fresh and the inputs are only read.
        unsafe {
            if modulus.is_one() {
                sys::fmpz_mat_set_nmod_mat(&mut lift.view_mut(), &self.view());
            } else {
                sys::fmpz_mat_CRT_ui(&mut lift.view_mut(), &known.view(), modulus.raw(), &self.view(), 1);
            }
        }
        lift
    }
}

impl Index<usize> for WordMatrix {
    type Output = [u64];
    #[inline]
    fn index(&self, i: usize) -> &[u64] {
        &self.entries[i * self.columns..][..self.columns]
    }
}

impl Mul for &WordMatrix {
    type Output = WordMatrix;
    fn mul(self, other: &WordMatrix) -> WordMatrix {
        assert!(self.columns == other.row_count() && self.prime == other.prime);
        spend((self.entries.len() * other.columns) as u64);
        let mut product = WordMatrix::zero(self.row_count(), other.columns, self.prime);
        // SAFETY: the shapes and the prime agree, the output is fresh, and the inputs are only read.
        unsafe { sys::nmod_mat_mul(&mut product.view_mut(), &self.view(), &other.view()) };
        product
    }
}
