//! The weak Popov form of a square matrix over `F_q[t]`, by Mulders and Storjohann's algorithm.
//!
//! The *pivot* of a row is its last entry of greatest degree. While two rows have their pivots in one column, a
//! monomial times the lower row cancels the leading term of the other. Once all pivots are in different columns, the
//! degree of any combination of rows is the greatest degree of its terms.
//!
//! A row of `n` entries is kept as one polynomial in `z`, where `t^j` in column `k` is `z^(j n + k)`. Its leading
//! term is then the pivot's, and a step is one pass over a list.

use super::Fqt;
use super::ring::as_word;
use super::small_field::{SmallField, Zech};
use crate::error::{Error, Result};
use crate::flint::{Int, Processor, ZPoly};
use crate::watch::spend;

impl Fqt<'_> {
    /// Brings the rows of a regular matrix to a weak Popov form. Row `k` of the result has its pivot in column `k`.
    pub fn weak_popov(self, rows: Vec<Vec<ZPoly>>) -> Result<Vec<Vec<ZPoly>>> {
        let n = rows.len();
        let pivot = |row: &[ZPoly]| (0..n).max_by_key(|&k| self.length(&row[k]));
        if rows.iter().enumerate().all(|(k, row)| pivot(row) == Some(k)) {
            return Ok(rows);
        }
        // No step raises a degree, but any row can come to have the greatest.
        let degree = rows.iter().map(|row| self.degree_in_t(row)).max().unwrap_or(0);
        self.run().reserve(self.bivariate_bytes(n * n, degree).saturating_mul(2))?;
        // Tables pay if they are shorter than the work.
        let is_tabled = self.order().is_some_and(|q| q <= ((n * n * (degree + 1)) as u64).saturating_pow(2));
        match self.word {
            Some(word) if self.stride == 1 && word.n < 1 << 31 => reduce(rows, &Narrow(word), self),
            Some(word) if self.stride == 1 => reduce(rows, &Words(word), self),
            _ => match is_tabled.then(|| Zech::new(1, self)).transpose()?.flatten() {
                Some(tables) => reduce(rows, &Words(tables), self),
                None => reduce(rows, &self, self),
            },
        }
    }
}

fn reduce<S: Scalars>(rows: Vec<Vec<ZPoly>>, scalars: &S, ring: Fqt) -> Result<Vec<Vec<ZPoly>>> {
    let n = rows.len();
    let mut by_pivot: Vec<Option<Row<S>>> = (0..n).map(|_| None).collect();
    for (done, row) in rows.into_iter().enumerate() {
        ring.run().report("reducing a basis", done as u64, n as u64)?;
        let mut row = Row::new(&row, scalars, ring);
        loop {
            let end = row.end(scalars).ok_or_else(|| Error::internal("a basis is singular"))?;
            let slot = &mut by_pivot[(end - 1) % n];
            let Some(other) = slot else {
                *slot = Some(row);
                break;
            };
            if other.end(scalars) > Some(end) {
                std::mem::swap(other, &mut row);
            }
            row.cancel_with(other, scalars);
        }
    }
    Ok(by_pivot.into_iter().flatten().map(|row| row.entries(n, scalars, ring)).collect())
}

/// `z^start` times the polynomial with these terms, of which the last is not zero.
struct Row<S: Scalars> {
    start: usize,
    cells: Vec<S::Cell>,
}

impl<S: Scalars> Row<S> {
    fn new(entries: &[ZPoly], scalars: &S, ring: Fqt) -> Self {
        let (n, width) = (entries.len(), scalars.width());
        let nonzero = || entries.iter().enumerate().filter(|(_, a)| !a.is_zero());
        let start = nonzero().map(|(k, a)| ring.lowest_degree(a) * n + k).min().unwrap_or(0);
        let end = nonzero().map(|(k, a)| ring.degree(a) * n + k + 1).max().unwrap_or(0);
        spend(((end - start) * width) as u64);
        let mut cells = vec![S::Cell::default(); (end - start) * width];
        for (k, a) in nonzero() {
            for (j, scalar) in a.chunks(ring.stride).enumerate().skip(ring.lowest_degree(a)) {
                scalars.import(scalar, &mut cells[(j * n + k - start) * width..][..width]);
            }
        }
        Self { start, cells }
    }

    /// One more than the degree in `z`, unless the row is zero.
    fn end(&self, scalars: &S) -> Option<usize> {
        (!self.cells.is_empty()).then(|| self.start + self.cells.len() / scalars.width())
    }

    /// Cancels the leading term by a multiple of a row that has the same pivot and no greater degree.
    fn cancel_with(&mut self, other: &Self, scalars: &S) {
        let (width, zero) = (scalars.width(), S::Cell::default());
        spend(other.cells.len() as u64 + 16);
        let missing = other.cells.len().saturating_sub(self.cells.len());
        if missing > 0 {
            self.cells.splice(..0, std::iter::repeat_n(zero.clone(), missing));
            self.start -= missing / width;
        }
        let from = self.cells.len() - other.cells.len();
        scalars.cancel(&mut self.cells[from..], &other.cells);
        let length = self.cells.iter().rposition(|cell| *cell != zero).map_or(0, |last| last + 1);
        self.cells.truncate(length.next_multiple_of(width));
    }

    fn entries(self, n: usize, scalars: &S, ring: Fqt) -> Vec<ZPoly> {
        let (mut entries, zero) = (vec![Vec::new(); n], S::Cell::default());
        spend(4 * self.cells.len() as u64);
        for (position, term) in (self.start..).zip(self.cells.chunks(scalars.width())) {
            if term.iter().any(|cell| *cell != zero) {
                let entry = &mut entries[position % n];
                entry.resize(position / n * ring.stride, Int::ZERO);
                scalars.export(term, entry);
            }
        }
        entries.into_iter().map(ZPoly::new).collect()
    }
}

/// A way to keep lists of elements of `F_q`. Each takes a fixed number of cells, whose default is zero.
trait Scalars {
    type Cell: Clone + Default + PartialEq;

    fn width(&self) -> usize {
        1
    }

    fn import(&self, entries: &[Int], cells: &mut [Self::Cell]);

    /// Appends the entries of an element.
    fn export(&self, cells: &[Self::Cell], entries: &mut Vec<Int>);

    /// Subtracts from `a` the multiple of `b` that has the same last element. They have the same length.
    fn cancel(&self, a: &mut [Self::Cell], b: &[Self::Cell]);
}

/// Any field, as flat lists.
impl Scalars for Fqt<'_> {
    type Cell = Int;

    fn width(&self) -> usize {
        self.stride
    }

    fn import(&self, entries: &[Int], cells: &mut [Int]) {
        cells[..entries.len()].clone_from_slice(entries);
    }

    fn export(&self, cells: &[Int], entries: &mut Vec<Int>) {
        entries.extend_from_slice(cells);
    }

    fn cancel(&self, a: &mut [Int], b: &[Int]) {
        let factor = self.mul(&self.leading(a), &self.normalizer(b));
        let mut difference = ZPoly::new(a.iter_mut().map(std::mem::take).collect());
        self.accumulate::<true>(&mut difference, &factor, b, usize::MAX);
        a.iter_mut().zip(difference.into_vec()).for_each(|(cell, entry)| *cell = entry);
    }
}

/// A field whose elements are words.
struct Words<F>(F);

impl<F: SmallField> Scalars for Words<F> {
    type Cell = u64;

    fn import(&self, entries: &[Int], cells: &mut [u64]) {
        cells[0] = self.0.import(entries);
    }

    fn export(&self, cells: &[u64], entries: &mut Vec<Int>) {
        self.0.export(cells[0], entries);
    }

    fn cancel(&self, a: &mut [u64], b: &[u64]) {
        self.0.add_multiple(a, cancelling_factor(a[a.len() - 1], b[b.len() - 1], &self.0), b);
    }
}

/// A prime field below `2^31`, in half words, of which a vector instruction takes twice as many.
struct Narrow<F>(F);

impl<F: SmallField> Scalars for Narrow<F> {
    type Cell = u32;

    fn import(&self, entries: &[Int], cells: &mut [u32]) {
        cells[0] = as_word(&entries[0]) as u32;
    }

    fn export(&self, cells: &[u32], entries: &mut Vec<Int>) {
        entries.push(cells[0].into());
    }

    /// By Shoup's product, with the factor's quotient by p computed once.
    fn cancel(&self, a: &mut [u32], b: &[u32]) {
        let factor = cancelling_factor(a[a.len() - 1].into(), b[b.len() - 1].into(), &self.0);
        let (scaled, factor, p) = ((factor << 32) / self.0.order(), factor as u32, self.0.order() as u32);
        let scaled = scaled as u32;
        Processor::detect().with_vectors(
            #[inline(always)]
            || {
                for (x, &y) in a.iter_mut().zip(b) {
                    let quotient = ((u64::from(scaled) * u64::from(y)) >> 32) as u32;
                    let product = factor.wrapping_mul(y).wrapping_sub(quotient.wrapping_mul(p));
                    let sum = x.wrapping_add(product.min(product.wrapping_sub(p)));
                    *x = sum.min(sum.wrapping_sub(p));
                }
            },
        );
    }
}

/// `-a / b`.
fn cancelling_factor(a: u64, b: u64, field: &impl SmallField) -> u64 {
    field.neg(field.mul(a, field.inverse(b)))
}
