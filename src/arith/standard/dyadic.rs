//! Products modulo `2^16` or less, in which a sum can overflow freely and a vector holds 16 entries.
//!
//! Up to over a thousand entries the schoolbook method then beats Kronecker's substitution. No result depends on this.

use crate::arith::Modulus;
use crate::arith::word::Word;
use crate::flint::{Int, Processor, ZPoly};
use crate::watch::spend;

/// The digits that a lane holds.
pub(super) const LANE_DIGITS: i64 = 16;
/// So many sums stay in registers.
const BLOCK: usize = 32;
/// The least number of coefficients in the longer factor, and the most products of entries.
const FEWEST_ROWS: usize = 8;
const MOST_PRODUCTS: usize = 1 << 21;

/// A polynomial in `x` over `W`, as one list for each power of `t`. Each list has [`BLOCK`] zeros on either side.
pub(super) struct Planes {
    entries: Vec<u16>,
    rows: usize,
}

/// The mask that reduces a lane, if lanes are the faster way to multiply these flat lists.
pub(super) fn mask(a: &[Int], b: &[Int], f: usize, modulus: &Modulus) -> Option<u16> {
    let is_worth =
        a.len().max(b.len()) >= FEWEST_ROWS * f && a.len().saturating_mul(b.len()) <= MOST_PRODUCTS;
    modulus
        .word()
        .filter(|word| is_worth && word.n.is_power_of_two())
        .and_then(|word| (word.n - 1).try_into().ok())
}

impl Planes {
    fn zero(rows: usize, count: usize) -> Self {
        Self { entries: vec![0; (rows + 2 * BLOCK) * count], rows }
    }

    pub fn new(flat: &[Int], f: usize) -> Self {
        let mut planes = Self::zero(flat.len().div_ceil(f), f);
        for (i, plane) in planes.lists_mut().enumerate() {
            let column = flat.iter().skip(i).step_by(f);
            plane.iter_mut().zip(column).for_each(|(lane, c)| *lane = Word::low_bits(c) as u16);
        }
        planes
    }

    fn padded(&self) -> std::slice::ChunksExact<'_, u16> {
        self.entries.chunks_exact(self.rows + 2 * BLOCK)
    }

    fn lists(&self) -> impl Iterator<Item = &[u16]> {
        self.padded().map(|list| &list[BLOCK..BLOCK + self.rows])
    }

    fn lists_mut(&mut self) -> impl Iterator<Item = &mut [u16]> {
        let rows = self.rows;
        self.entries.chunks_exact_mut(rows + 2 * BLOCK).map(move |list| &mut list[BLOCK..BLOCK + rows])
    }

    /// The flat list of the lowest `rows` coefficients.
    pub fn flat(&self, rows: usize, mask: u16) -> ZPoly {
        let (rows, f) = (rows.min(self.rows), self.padded().len());
        let mut lanes = vec![0; rows * f];
        for (i, list) in self.lists().enumerate() {
            lanes.iter_mut().skip(i).step_by(f).zip(list).for_each(|(entry, lane)| *entry = lane & mask);
        }
        ZPoly::new(lanes.into_iter().map(|lane| Int::from(u64::from(lane))).collect())
    }

    /// The lowest `rows` coefficients of the product.
    pub fn mul_low(&self, other: &Self, rows: usize, unramified: &ZPoly) -> Self {
        let (short, long) = if self.rows <= other.rows { (self, other) } else { (other, self) };
        let (f, rows) = (unramified.degree(), rows.min((short.rows + long.rows).saturating_sub(1)));
        spend((short.entries.len() * long.entries.len() / 16) as u64);
        let mut product = Self::zero(rows, 2 * f - 1);
        let width = rows + 2 * BLOCK;
        Processor::detect().with_vectors(
            #[inline(always)]
            || {
                for (i, a) in short.lists().enumerate() {
                    for (sums, b) in product.lists_mut().skip(i).zip(long.padded()) {
                        add_product(sums, a, b);
                    }
                }
                for k in (f..2 * f - 1).rev() {
                    let (lower, top) = product.entries.split_at_mut(k * width);
                    for (list, c) in lower.chunks_exact_mut(width).skip(k - f).zip(unramified.iter()) {
                        let c = Word::low_bits(c) as u16;
                        list.iter_mut().zip(&*top).for_each(|(x, y)| *x = x.wrapping_sub(c.wrapping_mul(*y)));
                    }
                }
            },
        );
        product.entries.truncate(f * width);
        product
    }

    /// The highest `count` coefficients in the opposite order.
    fn reversed_top(&self, count: usize) -> Self {
        let mut top = Self::zero(count, self.padded().len());
        for (target, list) in top.lists_mut().zip(self.lists()) {
            target.iter_mut().zip(list.iter().rev()).for_each(|(x, y)| *x = *y);
        }
        top
    }

    /// Makes the coefficients below `e` those of the remainder by `x^e + tail`. There are no more than `2 e`.
    pub fn reduce(&mut self, e: usize, [tail, reciprocal]: &[Self; 2], unramified: &ZPoly) {
        let count = self.rows - e;
        let quotient = self.reversed_top(count).mul_low(reciprocal, count, unramified).reversed_top(count);
        let product = quotient.mul_low(tail, e, unramified);
        for (target, list) in self.lists_mut().zip(product.lists()) {
            target.iter_mut().zip(list).for_each(|(x, y)| *x = x.wrapping_sub(*y));
        }
    }

    pub fn rows(&self) -> usize {
        self.rows
    }
}

/// Adds the lowest coefficients of the product of `a` and a list with its zeros on either side.
#[inline(always)]
fn add_product(sums: &mut [u16], a: &[u16], padded: &[u16]) {
    let length = padded.len() - 2 * BLOCK;
    for (block, sums) in sums.chunks_mut(BLOCK).enumerate() {
        let start = block * BLOCK;
        let (first, end, mut lanes) =
            ((start + 1).saturating_sub(length), a.len().min(start + BLOCK), [0u16; BLOCK]);
        if first >= end {
            continue;
        }
        let windows = padded[start + BLOCK + 1 - end..start + 2 * BLOCK - first].windows(BLOCK);
        for (&c, window) in a[first..end].iter().rev().zip(windows) {
            for k in 0..BLOCK {
                lanes[k] = lanes[k].wrapping_add(c.wrapping_mul(window[k]));
            }
        }
        sums.iter_mut().zip(lanes).for_each(|(sum, lane)| *sum = sum.wrapping_add(lane));
    }
}
