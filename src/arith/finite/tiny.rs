//! Short polynomials over a small prime field, on the stack.
//!
//! Everyday fields spend most of their time here, and at these sizes FLINT spends most of its time
//! allocating.

use super::ring::PolyRing;
use crate::arith::word::Word;
use crate::flint::{Int, ZPoly};

/// The most coefficients.
const CAPACITY: usize = 34;
/// Primes are below this, so that `2 CAPACITY` products add up in a word.
const PRIME_BOUND: u64 = 1 << 28;
/// Up to this prime, roots are found by evaluation.
const SEARCH_BOUND: u64 = 256;

#[derive(Clone, Copy)]
pub(super) struct TinyRing(Word);

/// The coefficients from `length` on are zero.
#[derive(Clone)]
pub(super) struct Tiny {
    length: usize,
    c: [u32; CAPACITY],
}

/// Sums of products that are not yet reduced.
type Wide = [u64; 2 * CAPACITY];

impl Tiny {
    #[inline]
    fn collect(coefficients: impl Iterator<Item = u64>) -> Self {
        let mut result = Self { length: 0, c: [0; CAPACITY] };
        for (i, value) in coefficients.enumerate() {
            result.c[i] = value as u32;
            if value != 0 {
                result.length = i + 1;
            }
        }
        result
    }

    #[inline]
    fn terms(&self) -> &[u32] {
        &self.c[..self.length]
    }

    #[inline]
    fn widen(&self) -> [u64; CAPACITY] {
        self.c.map(u64::from)
    }
}

#[inline]
fn add_multiple(sums: &mut [u64], terms: &[u32], factor: u32) {
    if factor != 0 {
        sums.iter_mut().zip(terms).for_each(|(sum, &term)| *sum += u64::from(term) * u64::from(factor));
    }
}

impl TinyRing {
    /// The ring for polynomials of up to `length` coefficients modulo `p`, if both are small enough.
    pub fn new(p: &Int, length: usize) -> Option<Self> {
        p.to_u64().filter(|&p| p < PRIME_BOUND && length <= CAPACITY).map(|p| Self(Word::new(p)))
    }

    fn inverse(self, a: u32) -> u64 {
        let (mut r, mut next_r, mut t, mut next_t) = (self.0.n as u32, a, 0i32, 1i32);
        while next_r > 1 {
            let quotient = r / next_r;
            (r, next_r, t, next_t) = (next_r, r - quotient * next_r, next_t, t - quotient as i32 * next_t);
        }
        (if next_t < 0 { next_t + self.0.n as i32 } else { next_t }) as u64
    }

    #[inline]
    fn narrow(self, sums: &[u64]) -> Tiny {
        Tiny::collect(sums.iter().map(|&sum| self.0.reduce(sum)))
    }

    /// The product and its length.
    #[inline]
    fn wide_product(a: &Tiny, b: &Tiny) -> (Wide, usize) {
        let mut sums = [0; 2 * CAPACITY];
        a.terms().iter().enumerate().for_each(|(i, &x)| add_multiple(&mut sums[i..], b.terms(), x));
        (sums, (a.length + b.length).saturating_sub(1))
    }

    /// Leaves the unreduced remainder followed by the quotient, and says where they meet.
    #[inline]
    fn divide(self, sums: &mut [u64], divisor: &Tiny) -> usize {
        let degree = divisor.length - 1;
        let inverse = self.inverse(divisor.c[degree]);
        for i in (degree..sums.len()).rev() {
            let mut quotient = self.0.reduce(sums[i]);
            if inverse != 1 {
                quotient = self.0.reduce(quotient * inverse);
            }
            sums[i] = quotient;
            if quotient != 0 {
                add_multiple(&mut sums[i - degree..i], &divisor.c[..degree], (self.0.n - quotient) as u32);
            }
        }
        degree.min(sums.len())
    }

    fn scale(self, a: &Tiny, factor: u64) -> Tiny {
        Tiny::collect(a.terms().iter().map(|&x| self.0.reduce(u64::from(x) * factor)))
    }
}

impl PolyRing for TinyRing {
    type Poly = Tiny;

    fn import(self, flat: &ZPoly) -> Tiny {
        Tiny::collect(flat.iter().map(|x| self.0.residue(x)))
    }

    fn export(self, a: &Tiny) -> ZPoly {
        a.terms().iter().map(|&x| Int::from(x)).collect()
    }

    fn length(self, a: &Tiny) -> usize {
        a.length
    }

    fn add(self, a: &Tiny, b: &Tiny) -> Tiny {
        Tiny::collect((0..a.length.max(b.length)).map(|i| self.0.reduce(u64::from(a.c[i] + b.c[i]))))
    }

    fn sub(self, a: &Tiny, b: &Tiny) -> Tiny {
        let p = self.0.n as u32;
        let difference = |i: usize| a.c[i].wrapping_sub(b.c[i]);
        Tiny::collect((0..a.length.max(b.length)).map(difference).map(|x| x.min(x.wrapping_add(p)).into()))
    }

    fn mul(self, a: &Tiny, b: &Tiny) -> Tiny {
        let (sums, length) = Self::wide_product(a, b);
        self.narrow(&sums[..length])
    }

    fn mul_mod(self, a: &Tiny, b: &Tiny, modulus: &Tiny) -> Tiny {
        let (mut sums, length) = Self::wide_product(a, b);
        let middle = self.divide(&mut sums[..length], modulus);
        self.narrow(&sums[..middle])
    }

    fn div(self, a: &Tiny, b: &Tiny) -> Tiny {
        let mut sums = a.widen();
        let middle = self.divide(&mut sums[..a.length], b);
        Tiny::collect(sums[middle..a.length].iter().copied())
    }

    fn rem(self, a: &Tiny, b: &Tiny) -> Tiny {
        let mut sums = a.widen();
        let middle = self.divide(&mut sums[..a.length], b);
        self.narrow(&sums[..middle])
    }

    fn gcd(self, a: &Tiny, b: &Tiny) -> Tiny {
        let (mut a, mut b) = (&mut a.clone(), &mut b.clone());
        while b.length > 1 {
            *a = self.rem(a, b);
            std::mem::swap(&mut a, &mut b);
        }
        if b.length == 1 { Tiny::collect([1].into_iter()) } else { self.monic(a) }
    }

    fn inverse_mod(self, a: &Tiny, modulus: &Tiny) -> Option<Tiny> {
        let (mut r, mut next_r) = (modulus.clone(), self.rem(a, modulus));
        let (mut t, mut next_t) = (Tiny::collect([].into_iter()), Tiny::collect([1].into_iter()));
        while next_r.length > 1 {
            let mut sums = r.widen();
            let middle = self.divide(&mut sums[..r.length], &next_r);
            let quotient = Tiny::collect(sums[middle..r.length].iter().copied());
            r = std::mem::replace(&mut next_r, self.narrow(&sums[..middle]));
            let new_t = self.sub(&t, &self.mul(&quotient, &next_t));
            t = std::mem::replace(&mut next_t, new_t);
        }
        (next_r.length == 1).then(|| self.scale(&next_t, self.inverse(next_r.c[0])))
    }

    fn monic(self, a: &Tiny) -> Tiny {
        match a.terms().last() {
            None | Some(1) => a.clone(),
            Some(&leading) => self.scale(a, self.inverse(leading)),
        }
    }

    fn derivative(self, a: &Tiny) -> Tiny {
        Tiny::collect((1..a.length).map(|i| self.0.reduce(u64::from(a.c[i]) * i as u64)))
    }

    fn pth_root(self, a: &Tiny, p: usize) -> Tiny {
        Tiny::collect(a.terms().iter().step_by(p).map(|&x| x.into()))
    }

    fn combine(self, a: &Tiny, start: usize, polys: &[Tiny]) -> Tiny {
        let mut sums = [0; CAPACITY];
        a.c[start..].iter().zip(polys).for_each(|(&x, poly)| add_multiple(&mut sums, poly.terms(), x));
        self.narrow(&sums[..polys.iter().map(|poly| poly.length).max().unwrap_or(0)])
    }

    fn linear_factors_by_search(self, a: &Tiny) -> Option<Vec<Tiny>> {
        let p = self.0.n;
        let value = |x: u64| a.terms().iter().rev().fold(0, |sum, &c| self.0.reduce(sum * x + u64::from(c)));
        let roots = (0..p).filter(|&x| value(x) == 0).take(a.length - 1);
        (p <= SEARCH_BOUND)
            .then(|| roots.map(|x| Tiny::collect([self.0.reduce(p - x), 1].into_iter())).collect())
    }
}
