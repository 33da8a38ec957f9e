//! Polynomials over a small prime field, by schoolbook methods on vectors of coefficients.
//!
//! Every loop works on whole blocks of [lanes](super::lane), which the compiler turns into vector instructions.

use std::ops::Range;

use super::lane::{Lane, LaneField};
use super::padded::{Padded, Store};
use super::ring::PolyRing;
use crate::arith::word::Word;
use crate::flint::{Int, Processor, ZPoly, work};
use crate::watch::spend;

/// Every processor has vectors of this size. Blocks that fit one are for short polynomials, whose work is
/// not worth declaring.
const PORTABLE_VECTOR_BYTES: usize = 16;
/// Products of longer factors are FLINT's. No result depends on it.
const LONGEST_SCHOOLBOOK: usize = 640;
/// Up to this prime, roots are found by evaluation. No result depends on it.
const SEARCH_BOUND: u64 = 256;

/// The ring whose blocks are `W` lanes, and whose polynomials are kept in an `S`.
#[derive(Clone)]
pub(super) struct LaneRing<S: Store, const W: usize> {
    field: LaneField<S::Lane>,
    processor: Processor,
}

impl<S: Store, const W: usize> Copy for LaneRing<S, W> {}

/// A modulus of degree `n`, negated, with the quotient of `x^(2 n - 1)` by it, for Barrett's reduction.
pub(super) struct LaneModulus<S, const W: usize> {
    negated: Padded<S, W>,
    reciprocal: Padded<S, W>,
}

#[inline(always)]
fn add_multiple<L: Lane, const W: usize>(sums: &mut [L; W], factor: L, block: &[L]) {
    let block = &block[..W];
    for i in 0..W {
        sums[i] = sums[i] + factor.times(block[i]);
    }
}

impl<L: Lane, S: Store<Lane = L>, const W: usize> LaneRing<S, W> {
    /// The ring for polynomials of up to `length` coefficients modulo `p`, if both are small enough.
    #[inline]
    pub fn new(p: &Int, length: usize, processor: Processor) -> Option<Self> {
        let field = LaneField::new(p.to_u64().filter(|_| length <= S::longest(W))?)?;
        Some(Self { field, processor })
    }

    /// From any integers.
    #[inline]
    pub fn load(self, coefficients: &[Int]) -> Padded<S, W> {
        let word = Word::new(self.field.p.into());
        Padded::collect(coefficients.iter().map(|x| L::of(word.residue(x))))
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
        if size_of::<[L; W]>() <= PORTABLE_VECTOR_BYTES {
            return work();
        }
        spend((products * size_of::<L>() / 32) as u64);
        self.processor.with_vectors(work)
    }

    /// `a + factor b`, for a factor up to p.
    fn plus_multiple(self, a: &Padded<S, W>, factor: L, b: &Padded<S, W>) -> Padded<S, W> {
        let mut sum = Padded::zeros(a.length.max(b.length));
        sum.terms_mut()[..a.length].copy_from_slice(a.terms());
        self.add_product(&mut sum, 0, &[factor], b);
        sum
    }

    fn scale(self, a: &Padded<S, W>, factor: L) -> Padded<S, W> {
        self.product_range(&[factor], a, 0..a.length)
    }

    /// The coefficients of `a b` in a range that goes to its top.
    fn product_range(self, a: &[L], b: &Padded<S, W>, range: Range<usize>) -> Padded<S, W> {
        let mut product = Padded::zeros(range.len());
        self.add_product(&mut product, range.start, a, b);
        product
    }

    /// Adds to `sum` the coefficients of `a b` from degree `start` on, in as many blocks as it has.
    fn add_product(self, sum: &mut Padded<S, W>, start: usize, a: &[L], b: &Padded<S, W>) {
        if a.len().min(b.length) > LONGEST_SCHOOLBOOK {
            return self.add_long_product(sum, start, a, b.terms());
        }
        self.on_vectors(
            a.len() * sum.length,
            #[inline(always)]
            || {
                for offset in (0..sum.length).step_by(W) {
                    // The terms of `a` from `first` to `end` reach this block.
                    let k = start + offset;
                    let (first, mut end) = ((k + 1).saturating_sub(b.length), a.len().min(k + W));
                    let mut sums = *sum.block(offset);
                    while end > first {
                        let next = first.max(end.saturating_sub(self.field.depth));
                        let blocks = b.lanes_from(k + 1, end).windows(W);
                        for (&factor, block) in a[next..end].iter().rev().zip(blocks) {
                            add_multiple(&mut sums, factor, block);
                        }
                        self.reduce_block(&mut sums);
                        end = next;
                    }
                    *sum.block_mut(offset) = sums;
                }
            },
        );
        sum.trim();
    }

    /// The same by FLINT's product, in as many coefficients as `sum` has.
    fn add_long_product(self, sum: &mut Padded<S, W>, start: usize, a: &[L], b: &[L]) {
        let (field, end) = (self.field, start + sum.length);
        spend(work::of_product(a.len() as u64, b.len() as u64));
        let [a, b] = [a, b].map(|terms| terms.iter().take(end).map(|&x| x.into()).collect::<Vec<u64>>());
        let product = Word::new(field.p.into()).mul_low(&a, &b, end);
        for (lane, &term) in sum.terms_mut().iter_mut().zip(product.iter().skip(start)) {
            *lane = field.reduce(*lane + L::of(term));
        }
        sum.trim();
    }

    /// The values of `a` at a block of points, by Horner's rule.
    #[inline(always)]
    fn values(self, a: &Padded<S, W>, points: &[L; W]) -> [L; W] {
        self.on_vectors(
            4 * a.length * W,
            #[inline(always)]
            || {
                let mut values = [L::default(); W];
                for &coefficient in a.terms().iter().rev() {
                    for i in 0..W {
                        values[i] = self.field.reduce(values[i].times(points[i]) + coefficient);
                    }
                }
                values
            },
        )
    }

    /// Replaces `a` by `scale a - (low + high x) x^shift b`, which is chosen to be shorter than
    /// `x^shift b`. If there is a shift, the scale is 1.
    #[inline(always)]
    fn eliminate(self, a: &mut Padded<S, W>, scale: L, [low, high]: [L; 2], shift: usize, b: &Padded<S, W>) {
        // A compiler that sees how the two overlap builds one from the other, a lane at a time.
        let (level, raised) = (b.lanes_from(0, 0), std::hint::black_box(b.lanes_from(0, 1)));
        let count = (a.length - shift).div_ceil(W);
        let blocks = a.lanes_mut()[shift..].as_chunks_mut::<W>().0[..count].iter_mut();
        for (block, (level, raised)) in blocks.zip(level.chunks_exact(W).zip(raised.chunks_exact(W))) {
            let mut sums = [L::default(); W];
            add_multiple(&mut sums, scale, block);
            add_multiple(&mut sums, self.field.p - low, level);
            add_multiple(&mut sums, self.field.p - high, raised);
            self.reduce_block(&mut sums);
            *block = sums;
        }
        a.length = shift + b.length - 1;
        a.trim();
    }

    /// Long division by `b != 0`. It leaves the remainder, and passes on the quotient's terms in
    /// pairs, each with its lower degree.
    #[inline(always)]
    fn divide(self, a: &mut Padded<S, W>, b: &Padded<S, W>, mut terms: impl FnMut(usize, [L; 2])) {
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
    fn pseudo_divide(self, a: &mut Padded<S, W>, b: &Padded<S, W>) {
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

impl<L: Lane, S: Store<Lane = L>, const W: usize> PolyRing for LaneRing<S, W> {
    type Poly = Padded<S, W>;
    type Modulus = LaneModulus<S, W>;

    fn import(self, flat: &ZPoly) -> Self::Poly {
        self.load(flat)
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
        power.terms_mut()[2 * self.degree(poly) - 1] = L::of(1);
        LaneModulus { negated: self.scale(poly, self.field.p - L::of(1)), reciprocal: self.div(&power, poly) }
    }

    fn mul_mod(self, a: &Self::Poly, b: &Self::Poly, modulus: &Self::Modulus) -> Self::Poly {
        let (mut product, degree) = (self.mul(a, b), self.degree(&modulus.negated));
        if product.length > degree {
            let top = &product.terms()[degree..];
            let quotient = self.product_range(top, &modulus.reciprocal, degree - 1..product.length - 1);
            let length = std::mem::replace(&mut product.length, degree);
            self.add_product(&mut product, 0, quotient.terms(), &modulus.negated);
            product.lanes_mut()[degree..length].fill(L::default());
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
                    let lanes = quotient.lanes_mut();
                    (lanes[i], lanes[i + 1]) = (low, lanes[i + 1] + high);
                });
            },
        );
        (quotient, remainder)
    }

    fn gcd(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        let (mut a, mut b) = (&mut a.clone(), &mut b.clone());
        self.on_vectors(
            4 * a.length * (b.length + W),
            #[inline(always)]
            || {
                while b.length > 1 {
                    self.pseudo_divide(a, b);
                    std::mem::swap(&mut a, &mut b);
                }
            },
        );
        if b.length == 1 { Padded::collect([L::of(1)].into_iter()) } else { self.monic(a) }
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
                            add_multiple(&mut sums, factor, poly.block(offset.min(poly.length)));
                        }
                        self.reduce_block(&mut sums);
                    }
                    *sum.block_mut(offset) = sums;
                }
            },
        );
        sum.trim();
        sum
    }

    fn linear_factors_by_search(self, a: &Self::Poly) -> Option<Vec<Self::Poly>> {
        let (field, p) = (self.field, Some(self.field.p.into()).filter(|&p| p <= SEARCH_BOUND)?);
        let mut factors = Vec::new();
        for first in (0..p).step_by(W) {
            let points: [L; W] = std::array::from_fn(|i| L::of(first + i as u64).min(field.p));
            let values = self.values(a, &points);
            for (&root, _) in points.iter().zip(values).filter(|&(&x, y)| x < field.p && y == L::default()) {
                factors.push(Padded::collect([field.reduce(field.p - root), L::of(1)].into_iter()));
            }
        }
        Some(factors)
    }
}
