//! Polynomials over a small prime field, by schoolbook methods on vectors of coefficients.
//!
//! Every loop works on whole blocks of [lanes](super::lane), which the compiler turns into vector instructions.

use std::ops::Range;

use super::lane::{Lane, LaneField};
use super::ring::PolyRing;
use crate::arith::word::Word;
use crate::flint::{Int, Processor, ZPoly};
use crate::watch::spend;

/// The most bytes in a polynomial. The methods here take quadratic time, and beyond this FLINT's are
/// faster. No result depends on it.
const MOST_BYTES: usize = 1 << 14;
/// Up to this prime, roots are found by evaluation. No result depends on it.
const SEARCH_BOUND: u64 = 256;

/// The ring whose blocks are `W` lanes of type `L`.
#[derive(Clone, Copy)]
pub(super) struct LaneRing<L, const W: usize> {
    field: LaneField<L>,
    processor: Processor,
}

/// The residues of `length` coefficients, the last not zero, with a block or more of zeros on each side.
#[derive(Clone)]
pub(super) struct Padded<L, const W: usize> {
    lanes: Vec<L>,
    length: usize,
}

/// A modulus of degree `n`, negated, with the quotient of `x^(2 n - 1)` by it, for Barrett's reduction.
pub(super) struct LaneModulus<L, const W: usize> {
    negated: Padded<L, W>,
    reciprocal: Padded<L, W>,
}

impl<L: Lane, const W: usize> Padded<L, W> {
    /// Room for `length` coefficients, to be written and then trimmed.
    #[inline(always)]
    fn zeros(length: usize) -> Self {
        // `vec!` would ask the allocator for zeroed memory, which is slower for short lists.
        Self { lanes: std::iter::repeat_n(L::default(), length + 2 * W).collect(), length }
    }

    #[inline(always)]
    fn collect(coefficients: impl ExactSizeIterator<Item = L>) -> Self {
        let mut result = Self::zeros(coefficients.len());
        result.lanes[W..].iter_mut().zip(coefficients).for_each(|(lane, value)| *lane = value);
        result.trim();
        result
    }

    #[inline(always)]
    fn trim(&mut self) {
        self.length = self.terms().iter().rposition(|&lane| lane != L::default()).map_or(0, |top| top + 1);
    }

    #[inline(always)]
    fn terms(&self) -> &[L] {
        &self.lanes[W..W + self.length]
    }

    /// The coefficient of degree `i`, which can be just outside the polynomial.
    #[inline(always)]
    fn at(&self, i: usize, below: usize) -> L {
        self.lanes[W + i - below]
    }

    /// The block of coefficients from degree `i - below` on.
    #[inline(always)]
    fn block(&self, i: usize, below: usize) -> &[L; W] {
        self.lanes[W + i - below..].first_chunk().expect("a block is within the padding")
    }

    #[inline(always)]
    fn set_block(&mut self, i: usize, block: [L; W]) {
        self.lanes[W + i..2 * W + i].copy_from_slice(&block);
    }
}

#[inline(always)]
fn add_multiple<L: Lane, const W: usize>(sums: &mut [L; W], factor: L, block: &[L]) {
    let block = &block[..W];
    for i in 0..W {
        sums[i] = sums[i] + factor.times(block[i]);
    }
}

impl<L: Lane, const W: usize> LaneRing<L, W> {
    /// The ring for polynomials of up to `length` coefficients modulo `p`, if both are small enough.
    #[inline]
    pub fn new(p: &Int, length: usize, processor: Processor) -> Option<Self> {
        let field = LaneField::new(p.to_u64().filter(|_| length * size_of::<L>() <= MOST_BYTES)?)?;
        Some(Self { field, processor })
    }

    #[inline(always)]
    fn reduce_block(self, sums: &mut [L; W]) {
        for sum in sums {
            *sum = self.field.reduce(*sum);
        }
    }

    /// Does `work` on vectors, and declares it as so many products of lanes.
    #[inline(always)]
    fn on_vectors<T>(self, products: usize, work: impl FnOnce() -> T) -> T {
        spend((products * size_of::<L>() / 32) as u64);
        self.processor.with_vectors(work)
    }

    /// `a + factor b`, for a factor up to p.
    fn plus_multiple(self, a: &Padded<L, W>, factor: L, b: &Padded<L, W>) -> Padded<L, W> {
        let mut sum = Padded::zeros(a.length.max(b.length));
        sum.lanes[W..W + a.length].copy_from_slice(a.terms());
        self.add_product(&mut sum, 0, &[factor], b);
        sum
    }

    fn scale(self, a: &Padded<L, W>, factor: L) -> Padded<L, W> {
        self.product_range(&[factor], a, 0..a.length)
    }

    /// The coefficients of `a b` in a range that goes to its top.
    fn product_range(self, a: &[L], b: &Padded<L, W>, range: Range<usize>) -> Padded<L, W> {
        let mut product = Padded::zeros(range.len());
        self.add_product(&mut product, range.start, a, b);
        product
    }

    /// Adds to `sum` the coefficients of `a b` from degree `start` on, in as many blocks as it has.
    fn add_product(self, sum: &mut Padded<L, W>, start: usize, a: &[L], b: &Padded<L, W>) {
        self.on_vectors(
            a.len() * sum.length,
            #[inline(always)]
            || {
                for offset in (0..sum.length).step_by(W) {
                    // The terms of `a` from `first` to `end` reach this block.
                    let k = start + offset;
                    let (first, mut end) = ((k + 1).saturating_sub(b.length), a.len().min(k + W));
                    let mut sums = *sum.block(offset, 0);
                    while end > first {
                        let next = first.max(end.saturating_sub(self.field.depth));
                        let blocks = b.lanes[W + k + 1 - end..].windows(W);
                        for (&factor, block) in a[next..end].iter().rev().zip(blocks) {
                            add_multiple(&mut sums, factor, block);
                        }
                        self.reduce_block(&mut sums);
                        end = next;
                    }
                    sum.set_block(offset, sums);
                }
            },
        );
        sum.trim();
    }

    /// Replaces `a` by `scale a - (low + high x) x^shift b`, which is chosen to be shorter than
    /// `x^shift b`. If there is a shift, the scale is 1.
    #[inline(always)]
    fn eliminate(self, a: &mut Padded<L, W>, scale: L, [low, high]: [L; 2], shift: usize, b: &Padded<L, W>) {
        for offset in (0..a.length - shift).step_by(W) {
            let mut sums = [L::default(); W];
            add_multiple(&mut sums, scale, a.block(shift + offset, 0));
            add_multiple(&mut sums, self.field.p - low, b.block(offset, 0));
            add_multiple(&mut sums, self.field.p - high, b.block(offset, 1));
            self.reduce_block(&mut sums);
            a.set_block(shift + offset, sums);
        }
        a.length = shift + b.length - 1;
        a.trim();
    }

    /// Long division by `b != 0`. It leaves the remainder, and passes on the quotient's terms in
    /// pairs, each with its lower degree.
    #[inline(always)]
    fn divide(self, a: &mut Padded<L, W>, b: &Padded<L, W>, mut terms: impl FnMut(usize, [L; 2])) {
        let degree = b.length - 1;
        let inverse = self.field.inverse(b.at(degree, 0));
        let second = self.field.p - self.field.product(b.at(degree, 1), inverse);
        while a.length > degree {
            let shift = (a.length - b.length).saturating_sub(1);
            let top = a.at(degree + shift + 1, 0);
            let next = self.field.reduce(a.at(degree + shift, 0) + top.times(second));
            let pair = [self.field.product(next, inverse), self.field.product(top, inverse)];
            self.eliminate(a, L::of(1), pair, shift, b);
            terms(shift, pair);
        }
    }

    /// Leaves a multiple of the remainder by `b != 0`. A quotient of two terms, which is the usual one
    /// in Euclid's algorithm, then takes no inverse.
    #[inline(always)]
    fn pseudo_divide(self, a: &mut Padded<L, W>, b: &Padded<L, W>) {
        if a.length != b.length + 1 {
            return self.divide(a, b, |_, _| ());
        }
        let degree = b.length - 1;
        let (leading, top) = (b.at(degree, 0), a.at(degree + 1, 0));
        let low =
            self.field.reduce(a.at(degree, 0).times(leading) + top.times(self.field.p - b.at(degree, 1)));
        self.eliminate(
            a,
            self.field.product(leading, leading),
            [low, self.field.product(top, leading)],
            0,
            b,
        );
    }
}

impl<L: Lane, const W: usize> PolyRing for LaneRing<L, W> {
    type Poly = Padded<L, W>;
    type Modulus = LaneModulus<L, W>;

    fn import(self, flat: &ZPoly) -> Self::Poly {
        let word = Word::new(self.field.p.into());
        Padded::collect(flat.iter().map(|x| L::of(word.residue(x))))
    }

    fn export(self, a: &Self::Poly) -> ZPoly {
        a.terms().iter().map(|&x| Int::from(x.into() as u32)).collect()
    }

    #[inline]
    fn length(self, a: &Self::Poly) -> usize {
        a.length
    }

    fn add(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.plus_multiple(a, L::of(1), b)
    }

    fn sub(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.plus_multiple(a, self.field.p - L::of(1), b)
    }

    fn mul(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        let (short, long) = if a.length <= b.length { (a, b) } else { (b, a) };
        self.product_range(short.terms(), long, 0..(a.length + b.length).saturating_sub(1))
    }

    fn prepare(self, poly: &Self::Poly) -> Self::Modulus {
        let mut power = Padded::zeros(2 * self.degree(poly));
        power.lanes[W + power.length - 1] = L::of(1);
        LaneModulus { negated: self.scale(poly, self.field.p - L::of(1)), reciprocal: self.div(&power, poly) }
    }

    fn mul_mod(self, a: &Self::Poly, b: &Self::Poly, modulus: &Self::Modulus) -> Self::Poly {
        let (mut product, degree) = (self.mul(a, b), self.degree(&modulus.negated));
        if product.length > degree {
            let top = &product.terms()[degree..];
            let quotient = self.product_range(top, &modulus.reciprocal, degree - 1..product.length - 1);
            product.length = degree;
            self.add_product(&mut product, 0, quotient.terms(), &modulus.negated);
            product.lanes.truncate(degree + 2 * W);
            product.lanes[W + degree..].fill(L::default());
        }
        product
    }

    fn div_rem(self, a: &Self::Poly, b: &Self::Poly) -> (Self::Poly, Self::Poly) {
        let (mut quotient, mut remainder) =
            (Padded::zeros((a.length + 1).saturating_sub(b.length)), a.clone());
        self.on_vectors(
            4 * quotient.length * (b.length + W),
            #[inline(always)]
            || {
                self.divide(&mut remainder, b, |i, [low, high]| {
                    // The last pair can overlap the one before it, and is zero there.
                    quotient.lanes[W + i] = low;
                    quotient.lanes[W + i + 1] = quotient.lanes[W + i + 1] + high;
                });
            },
        );
        (quotient, remainder)
    }

    fn gcd(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        let (mut a, mut b) = (a.clone(), b.clone());
        self.on_vectors(
            4 * a.length * (b.length + W),
            #[inline(always)]
            || {
                while b.length > 0 {
                    self.pseudo_divide(&mut a, &b);
                    std::mem::swap(&mut a, &mut b);
                }
            },
        );
        if a.length == 1 {
            a.lanes[W] = L::of(1);
            return a;
        }
        self.monic(&a)
    }

    fn monic(self, a: &Self::Poly) -> Self::Poly {
        match a.terms().last() {
            Some(&leading) if leading != L::of(1) => self.scale(a, self.field.inverse(leading)),
            _ => a.clone(),
        }
    }

    fn derivative(self, a: &Self::Poly) -> Self::Poly {
        Padded::collect(
            (1..a.length).map(|i| self.field.product(self.field.reduce(L::of(i as u64)), a.at(i, 0))),
        )
    }

    fn pth_root(self, a: &Self::Poly, p: usize) -> Self::Poly {
        Padded::collect(a.terms().iter().step_by(p).copied())
    }

    fn combine(self, a: &Self::Poly, start: usize, polys: &[Self::Poly]) -> Self::Poly {
        let mut sum = Padded::zeros(polys.iter().map(|poly| poly.length).max().unwrap_or(0));
        let factors = a.terms().get(start..).unwrap_or_default();
        self.on_vectors(
            polys.len() * sum.length,
            #[inline(always)]
            || {
                for offset in (0..sum.length).step_by(W) {
                    let mut sums = [L::default(); W];
                    for (factors, polys) in
                        factors.chunks(self.field.depth).zip(polys.chunks(self.field.depth))
                    {
                        for (&factor, poly) in factors.iter().zip(polys) {
                            add_multiple(&mut sums, factor, poly.block(offset.min(poly.length), 0));
                        }
                        self.reduce_block(&mut sums);
                    }
                    sum.set_block(offset, sums);
                }
            },
        );
        sum.trim();
        sum
    }

    fn linear_factors_by_search(self, a: &Self::Poly) -> Option<Vec<Self::Poly>> {
        let value =
            |x: L| a.terms().iter().rev().fold(L::default(), |sum, &c| self.field.reduce(sum.times(x) + c));
        let roots =
            (0..self.field.p.into()).map(L::of).filter(|&x| value(x) == L::default()).take(a.length - 1);
        let linear =
            |root: L| Padded::collect([self.field.reduce(self.field.p - root), L::of(1)].into_iter());
        (self.field.p.into() <= SEARCH_BOUND).then(|| roots.map(linear).collect())
    }
}
