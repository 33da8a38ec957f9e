//! Schoolbook products and long division of polynomials over a standard form.
//!
//! One operand is replaced by the matrices of multiplication by its coefficients. Each entry of the result
//! is then one sum of products with one reduction, as it is for polynomials over Z.

use std::borrow::Cow;
use std::ops::Range;

use super::form::StandardForm;
use crate::arith::Modulus;
use crate::arith::word::Word;
use crate::flint::{Int, ZPoly};
use crate::watch::{charge_for, spend};

/// The ring of the entries.
pub(super) trait Scalars {
    type Scalar: Clone + Default;

    fn load(&self, x: &Int) -> Self::Scalar;

    fn load_all<'a>(&self, a: &'a [Int]) -> Cow<'a, [Self::Scalar]>;

    fn store(x: &mut Self::Scalar) -> Int;

    /// Subtracts `a[0] b[n-1] + ... + a[n-1] b[0]` from `target`, and reduces it.
    fn sub_convolution(&self, target: &mut Self::Scalar, a: &[Self::Scalar], b: &[Self::Scalar]);

    /// Changes the sign of a reduced scalar.
    fn negate(&self, x: &mut Self::Scalar);

    /// Subtracts from each target the [convolution](Self::sub_convolution) of `a` with its row.
    #[inline]
    fn sub_convolutions<'a>(
        &self,
        targets: &mut [Self::Scalar],
        a: &[Self::Scalar],
        rows: impl Iterator<Item = &'a [Self::Scalar]> + Clone,
    ) where
        Self::Scalar: 'a,
    {
        targets.iter_mut().zip(rows).for_each(|(target, row)| self.sub_convolution(target, a, row));
    }
}

impl Scalars for Word {
    type Scalar = u64;

    #[inline]
    fn load(&self, x: &Int) -> u64 {
        self.residue(x)
    }

    fn load_all<'a>(&self, a: &'a [Int]) -> Cow<'a, [u64]> {
        Word::load(*self, a)
    }

    #[inline]
    fn store(x: &mut u64) -> Int {
        (*x).into()
    }

    #[inline]
    fn sub_convolution(&self, target: &mut u64, a: &[u64], b: &[u64]) {
        for (a, b) in a.chunks(256).zip(b.rchunks(256)) {
            let difference = target.wrapping_sub(self.convolution(a, b));
            *target = difference.min(difference.wrapping_add(self.n));
        }
    }

    #[inline]
    fn negate(&self, x: &mut u64) {
        *x = if *x == 0 { 0 } else { self.n - *x };
    }
}

/// The integers, exact or modulo something.
pub(super) struct Integers<'a> {
    pub modulus: Option<&'a Modulus<'a>>,
    /// About the size of an operand, for declaring the work.
    pub limbs: u64,
}

impl Integers<'_> {
    fn reduce(&self, x: &mut Int) {
        if let Some(modulus) = self.modulus {
            modulus.reduce_int(x);
        }
    }
}

impl Scalars for Integers<'_> {
    type Scalar = Int;

    fn load(&self, x: &Int) -> Int {
        let mut x = x.clone();
        self.reduce(&mut x);
        x
    }

    fn load_all<'a>(&self, a: &'a [Int]) -> Cow<'a, [Int]> {
        Cow::Borrowed(a)
    }

    fn store(x: &mut Int) -> Int {
        std::mem::take(x)
    }

    fn sub_convolution(&self, target: &mut Int, a: &[Int], b: &[Int]) {
        target.sub_convolution(a, b, self.limbs);
        self.reduce(target);
    }

    fn negate(&self, x: &mut Int) {
        x.negate();
    }
}

/// What multiplying by `t` and by `pi` carries down from `t^f` and `pi^e`.
#[derive(Debug)]
pub(super) struct Carries {
    f: usize,
    /// `e f`: the entries of an element.
    width: usize,
    /// The lower coefficients of `U`. Then for each entry, its values in `t^(f-1) tail, ..., t tail, tail`,
    /// where `tail` is `E` without its leading term.
    table: Vec<Int>,
}

impl Carries {
    pub fn new(form: &StandardForm) -> Self {
        let (f, width) = (form.f(), form.e() * form.f());
        let mut table = form.unramified()[..f].to_vec();
        charge_for::<Int>(width * f);
        table.resize(f + width * f, Int::ZERO);
        let (unramified, rows) = table.split_at_mut(f);
        let exact = Integers { modulus: None, limbs: form.eisenstein().max_bits() / 64 + 1 };
        let mut multiple = form.eisenstein()[..width].to_vec();
        for i in (0..f).rev() {
            rows.chunks_mut(f).zip(&multiple).for_each(|(row, entry)| row[i] = entry.clone());
            times_t(&mut multiple, unramified, &exact);
        }
        Self { f, width, table }
    }
}

/// Multiplies an element by `t`, given the lower coefficients of `U`.
fn times_t<S: Scalars>(element: &mut [S::Scalar], unramified: &[S::Scalar], scalars: &S) {
    for row in element.chunks_mut(unramified.len()) {
        row.rotate_right(1);
        let top = [std::mem::take(&mut row[0])];
        row.iter_mut().zip(unramified.chunks(1)).for_each(|(x, u)| scalars.sub_convolution(x, &top, u));
    }
}

/// Multiplication by one polynomial `b`. It works on *lists*, which have the entries of each coefficient of a
/// polynomial in turn, with none left out.
pub(super) struct Multiplier<S: Scalars> {
    scalars: S,
    width: usize,
    /// The coefficients of `b`.
    length: usize,
    /// Row `r` has for each coefficient of `b` the entries `r` of its products by the basis, the last first.
    rows: Vec<S::Scalar>,
}

impl<S: Scalars> Multiplier<S> {
    pub fn new(b: &[ZPoly], carries: &Carries, scalars: S) -> Self {
        let (f, width, length) = (carries.f, carries.width, b.len());
        let table = scalars.load_all(if width == 1 { &[] } else { &carries.table });
        let size = length * width * width;
        charge_for::<S::Scalar>(size);
        // The room after the rows is for two elements.
        let mut rows = vec![S::Scalar::default(); size + 2 * width];
        let (matrices, room) = rows.split_at_mut(size);
        let (by_pi, by_t) = room.split_at_mut(width);
        for (k, coefficient) in b.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            spend(4 * (width * width) as u64);
            by_pi.iter_mut().enumerate().for_each(|(r, x)| *x = scalars.load(coefficient.coefficient(r)));
            for column in 0..width {
                if column % f > 0 {
                    times_t(by_t, &table[..f], &scalars);
                } else {
                    if column > 0 {
                        by_pi.rotate_right(f);
                        by_t.iter_mut().zip(&mut by_pi[..f]).for_each(|(top, x)| *top = std::mem::take(x));
                        let carried = by_pi.iter_mut().zip(table[f..].chunks(f));
                        carried.for_each(|(x, tails)| scalars.sub_convolution(x, &by_t[..f], tails));
                    }
                    by_t.clone_from_slice(by_pi);
                }
                for (row, entry) in matrices.chunks_mut(length * width).zip(&*by_t) {
                    row[(k + 1) * width - 1 - column] = entry.clone();
                }
            }
        }
        rows.truncate(size);
        Self { scalars, width, length, rows }
    }

    /// The list of a polynomial, reduced.
    pub fn load(&self, a: &[ZPoly]) -> Vec<S::Scalar> {
        charge_for::<S::Scalar>(a.len() * self.width);
        let mut list = vec![S::Scalar::default(); a.len() * self.width];
        for (entries, coefficient) in list.chunks_mut(self.width).zip(a) {
            entries.iter_mut().zip(coefficient.iter()).for_each(|(x, entry)| *x = self.scalars.load(entry));
        }
        list
    }

    /// Moves a list into as many coefficients, whose memory is used again.
    pub fn store(&self, list: &mut [S::Scalar], a: &mut [ZPoly]) {
        for (entries, coefficient) in list.chunks_mut(self.width).zip(a) {
            let mut vector = std::mem::take(coefficient).into_vec();
            vector.clear();
            vector.extend(entries.iter_mut().map(S::store));
            *coefficient = ZPoly::new(vector);
        }
    }

    /// Subtracts coefficient `k` of `a b` from the entries of one element.
    #[inline]
    fn sub_coefficient(&self, target: &mut [S::Scalar], a: &[S::Scalar], k: usize) {
        let (width, length) = (self.width, self.length);
        let (first, end) = ((k + 1).saturating_sub(length) * width, a.len().min((k + 1) * width));
        if first >= end {
            return;
        }
        spend(((end - first + 8) * width) as u64);
        let span = (k + 1) * width - end..(k + 1) * width - first;
        let rows = self.rows.chunks_exact(length * width).map(|row| &row[span.clone()]);
        self.scalars.sub_convolutions(target, &a[first..end], rows);
    }

    /// Subtracts from `target` as many coefficients of `a b` as it has.
    pub fn sub_product(&self, target: &mut [ZPoly], a: &[ZPoly]) {
        let (mut list, a) = (self.load(target), self.load(a));
        list.chunks_mut(self.width).enumerate().for_each(|(k, entries)| self.sub_coefficient(entries, &a, k));
        self.store(&mut list, target);
    }

    /// The coefficients of `a b` in a range that is not empty.
    pub fn product(&self, a: &[ZPoly], range: Range<usize>) -> Vec<ZPoly> {
        let (mut entries, a) = (vec![S::Scalar::default(); self.width], self.load(a));
        let coefficient = |k: usize| {
            entries.fill(S::Scalar::default());
            self.sub_coefficient(&mut entries, &a, k);
            entries.iter_mut().for_each(|x| self.scalars.negate(x));
            entries.iter_mut().map(S::store).collect()
        };
        range.map(coefficient).collect()
    }

    /// Divides a list by `x^length + b`, leaving the remainder followed by the quotient. Coefficients below
    /// `lowest` are not wanted.
    pub fn divide(&self, list: &mut [S::Scalar], lowest: usize) {
        let (width, degree) = (self.width, self.length);
        if list.len() <= degree * width {
            return;
        }
        for k in (lowest..list.len() / width - 1).rev() {
            // The part of the quotient that is known begins at this coefficient.
            let known = (k + 1).max(degree);
            let (below, quotient) = list.split_at_mut(known * width);
            self.sub_coefficient(&mut below[k * width..(k + 1) * width], quotient, k + degree - known);
        }
    }
}
