//! Polynomials over `F_2`, packed into bits.

use smallvec::SmallVec;

use super::ring::PolyRing;
use crate::arith::word::Word;
use crate::flint::{Int, Processor, ZPoly};
use crate::watch::spend;

/// The most coefficients, with and without a carry-less product in the processor. The methods here
/// take quadratic time, and beyond this FLINT's are faster. No result depends on it.
const LONGEST: usize = 1 << 16;
const LONGEST_PORTABLE: usize = 1 << 13;
/// So many words stay off the heap.
const INLINE: usize = 6;

#[derive(Clone, Copy)]
pub(super) struct BinaryRing(Processor);

/// Bit `i` of word `j` is the coefficient of `x^(64 j + i)`. The last word is not zero.
pub(super) struct Bits(Words);

type Words = SmallVec<[u64; INLINE]>;

/// A modulus, with the quotient by it of `x^(64 k)` for Barrett's reduction, where a product of two
/// remainders fits in `k` words.
pub(super) struct BinaryModulus {
    poly: Bits,
    reciprocal: Bits,
}

impl Clone for Bits {
    #[inline]
    fn clone(&self) -> Self {
        Self(Words::from_slice(&self.0))
    }
}

impl Bits {
    /// The polynomial that `write` leaves in this many words, which start as zeros.
    #[inline]
    fn build(words: usize, write: impl FnOnce(&mut [u64])) -> Self {
        let mut result = Self(match words {
            ..=INLINE => Words::from_buf_and_len([0; INLINE], words),
            _ => Words::from_vec(vec![0; words]),
        });
        write(&mut result.0);
        result.trim();
        result
    }

    fn of_word(word: u64) -> Self {
        Self::build(1, |words| words[0] = word)
    }

    #[inline]
    fn collect(mut coefficients: impl ExactSizeIterator<Item = bool>) -> Self {
        Self::build(coefficients.len().div_ceil(64), |words| {
            for word in words {
                *word = (0..64).zip(&mut coefficients).fold(0, |word, (i, bit)| word | u64::from(bit) << i);
            }
        })
    }

    #[inline]
    fn trim(&mut self) {
        while self.0.last() == Some(&0) {
            self.0.pop();
        }
    }

    #[inline]
    fn length(&self) -> usize {
        length_of(&self.0)
    }

    #[inline]
    fn bit(&self, i: usize) -> bool {
        self.0[i / 64] >> (i % 64) & 1 == 1
    }

    /// The coefficients of degrees `start..start + 64`.
    #[inline]
    fn window(&self, start: usize) -> u64 {
        let word = |i: usize| u128::from(self.0.get(i).copied().unwrap_or(0));
        ((word(start / 64 + 1) << 64 | word(start / 64)) >> (start % 64)) as u64
    }
}

/// One more than the position of the highest bit that is set.
#[inline(always)]
fn length_of(words: &[u64]) -> usize {
    words.iter().rposition(|&word| word != 0).map_or(0, |top| 64 * top + words[top].ilog2() as usize + 1)
}

/// Adds `b x^shift` to an `a` that has room for it.
#[inline(always)]
fn add_shifted(a: &mut [u64], b: &[u64], shift: usize) {
    let (a, up) = (&mut a[shift / 64..], shift % 64);
    let spilled = |word: u64| word >> 1 >> (63 - up);
    a[0] ^= b[0] << up;
    for ((word, &own), &below) in a[1..].iter_mut().zip(&b[1..]).zip(b) {
        *word ^= own << up | spilled(below);
    }
    if let Some(word) = a.get_mut(b.len()) {
        *word ^= spilled(b[b.len() - 1]);
    }
}

/// Long division by `b != 0`. It leaves the remainder, and passes on each exponent of the quotient.
#[inline(always)]
fn divide(a: &mut [u64], b: &[u64], mut term: impl FnMut(usize)) {
    let (mut length, divisor) = (length_of(a), length_of(b));
    while length >= divisor {
        add_shifted(a, b, length - divisor);
        term(length - divisor);
        length = length_of(&a[..length.div_ceil(64)]);
    }
}

/// Euclid's algorithm on two words, until one is below `bound`. Each has a word of weights, which
/// undergoes the same steps.
#[inline(always)]
fn word_euclid(mut a: (u64, u64), mut b: (u64, u64), bound: u64) -> [(u64, u64); 2] {
    while a.0.min(b.0) >= bound {
        let (larger, smaller) = std::hint::select_unpredictable(a.0 > b.0, (a, b), (b, a));
        let shift = a.0.leading_zeros().abs_diff(b.0.leading_zeros());
        (a, b) = ((larger.0 ^ smaller.0 << shift, larger.1 ^ smaller.1 << shift), smaller);
    }
    [a, b]
}

impl BinaryRing {
    /// The ring for polynomials of up to `length` coefficients, if p is 2 and they are few enough.
    pub fn new(p: &Int, length: usize, processor: Processor) -> Option<Self> {
        let longest = if processor.has_carryless_product() { LONGEST } else { LONGEST_PORTABLE };
        (p.small() == Some(2) && length <= longest).then_some(Self(processor))
    }

    /// The words of `a b` from `start` on.
    #[inline]
    fn high_product(self, a: &[u64], b: &[u64], start: usize) -> Bits {
        spend(4 * (a.len() * b.len()) as u64);
        let words = (length_of(a) + length_of(b)).div_ceil(64).saturating_sub(start);
        Bits::build(words, |sum| self.0.add_carryless_product(sum, start, a, b))
    }

    /// `u a + v b`, where the `weights` have `u` in their lower half and `v` in the upper.
    fn weighted_sum(self, weights: u64, a: &Bits, b: &Bits) -> Bits {
        Bits::build(a.0.len().max(b.0.len()), |sum| {
            self.0.add_carryless_product(sum, 0, &[weights & u64::from(u32::MAX)], &a.0);
            self.0.add_carryless_product(sum, 0, &[weights >> 32], &b.0);
        })
    }
}

impl PolyRing for BinaryRing {
    type Poly = Bits;
    type Modulus = BinaryModulus;

    fn import(self, flat: &ZPoly) -> Bits {
        spend(flat.len() as u64);
        Bits::collect(flat.iter().map(|c| Word::low_bits(c) & 1 == 1))
    }

    fn export(self, a: &Bits) -> ZPoly {
        (0..a.length()).map(|i| Int::from(u32::from(a.bit(i)))).collect()
    }

    #[inline]
    fn length(self, a: &Bits) -> usize {
        a.length()
    }

    fn add(self, a: &Bits, b: &Bits) -> Bits {
        Bits::build(a.0.len().max(b.0.len()), |sum| {
            sum[..a.0.len()].copy_from_slice(&a.0);
            sum.iter_mut().zip(&b.0).for_each(|(word, other)| *word ^= other);
        })
    }

    fn sub(self, a: &Bits, b: &Bits) -> Bits {
        self.add(a, b)
    }

    fn mul(self, a: &Bits, b: &Bits) -> Bits {
        self.high_product(&a.0, &b.0, 0)
    }

    fn prepare(self, poly: &Bits) -> BinaryModulus {
        let top = (2 * self.degree(poly)).div_ceil(64);
        let power = Bits::build(top + 1, |words| words[top] = 1);
        BinaryModulus { poly: poly.clone(), reciprocal: self.div(&power, poly) }
    }

    fn mul_mod(self, a: &Bits, b: &Bits, BinaryModulus { poly, reciprocal }: &BinaryModulus) -> Bits {
        let (product, degree) = (self.mul(a, b), self.degree(poly));
        if product.length() <= degree {
            return product;
        }
        let (low, top) = (degree / 64, (2 * degree).div_ceil(64));
        let quotient = self.high_product(&product.0[low..], &reciprocal.0, top - low);
        Bits::build(degree.div_ceil(64), |remainder| {
            remainder.iter_mut().zip(&product.0).for_each(|(word, from)| *word = *from);
            self.0.add_carryless_product(remainder, 0, &quotient.0, &poly.0);
        })
    }

    fn div_rem(self, a: &Bits, b: &Bits) -> (Bits, Bits) {
        let (mut remainder, terms) = (a.clone(), (a.length() + 1).saturating_sub(b.length()));
        spend((terms * (b.0.len() + 4)) as u64);
        let quotient = Bits::build(terms.div_ceil(64), |words| {
            divide(&mut remainder.0, &b.0, |i| words[i / 64] |= 1 << (i % 64));
        });
        remainder.trim();
        (quotient, remainder)
    }

    /// Lehmer's method: the top word of each decides the steps that take away half a word.
    fn gcd(self, a: &Bits, b: &Bits) -> Bits {
        const HALF: u64 = 1 << 32;
        spend((a.length() * (b.0.len() + 4)) as u64);
        let (mut a, mut b) = (a.clone(), b.clone());
        loop {
            if a.length() < b.length() {
                std::mem::swap(&mut a, &mut b);
            }
            if b.0.is_empty() {
                return a;
            }
            let start = a.length().saturating_sub(64);
            let tops = [a.window(start), b.window(start)];
            if start == 0 {
                let [(a, _), (b, _)] = word_euclid((tops[0], 0), (tops[1], 0), 1);
                return Bits::of_word(a | b);
            } else if tops[1] < HALF {
                divide(&mut a.0, &b.0, |_| ());
                a.trim();
            } else {
                let rows = word_euclid((tops[0], 1), (tops[1], HALF), HALF);
                [a, b] = rows.map(|(_, weights)| self.weighted_sum(weights, &a, &b));
            }
        }
    }

    fn monic(self, a: &Bits) -> Bits {
        a.clone()
    }

    fn derivative(self, a: &Bits) -> Bits {
        const EVEN_BITS: u64 = u64::MAX / 3;
        Bits::build(a.0.len(), |words| {
            words.iter_mut().zip(&a.0).for_each(|(word, from)| *word = from >> 1 & EVEN_BITS);
        })
    }

    fn pth_root(self, a: &Bits, p: usize) -> Bits {
        Bits::collect((0..a.length()).step_by(p).map(|i| a.bit(i)))
    }

    fn combine(self, a: &Bits, start: usize, polys: &[Bits]) -> Bits {
        let words = polys.iter().map(|poly| poly.0.len()).max().unwrap_or(0);
        spend((words * polys.len()) as u64);
        Bits::build(words, |sum| {
            for (_, poly) in (start..a.length()).zip(polys).filter(|&(i, _)| a.bit(i)) {
                sum.iter_mut().zip(&poly.0).for_each(|(word, other)| *word ^= other);
            }
        })
    }

    fn linear_factors_by_search(self, a: &Bits) -> Option<Vec<Bits>> {
        // Only `x (x + 1)` has several.
        (a.length() == 3).then(|| vec![Bits::of_word(0b10), Bits::of_word(0b11)])
    }
}
