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
#[derive(Default)]
pub(super) struct Bits(Words);

type Words = SmallVec<[u64; INLINE]>;

/// A modulus of degree `n` that fills `k` words, ready for Barrett's reduction. Both of its polynomials have
/// the degree `64 k`, and are kept without their leading terms.
pub(super) struct BinaryModulus {
    /// The modulus times `x^shift`, where `shift = 64 k - n`.
    raised: Words,
    /// The quotient of `x^(128 k)` by that.
    reciprocal: Words,
    shift: usize,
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
        Self::build(usize::from(word != 0), |words| words.fill(word))
    }

    /// The quotient of these words by `x^shift`, for a shift below 64.
    #[inline]
    fn lowered(words: &[u64], shift: usize) -> Self {
        Self::build(words.len(), |lowered| {
            lowered.iter_mut().enumerate().for_each(|(i, word)| *word = window(words, 64 * i + shift));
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
}

/// The coefficients of degrees `start..start + 64`.
#[inline(always)]
fn window(words: &[u64], start: usize) -> u64 {
    let word = |i: usize| u128::from(words.get(i).copied().unwrap_or(0));
    ((word(start / 64 + 1) << 64 | word(start / 64)) >> (start % 64)) as u64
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

/// The bits in even positions, moved together into the lower half.
fn even_bits(word: u64) -> u64 {
    // The mask for a width keeps every other group of so many bits.
    let mask = |width: u32| u64::MAX / ((1 << width) + 1);
    [1, 2, 4, 8, 16].into_iter().fold(word & mask(1), |word, width| (word | word >> width) & mask(2 * width))
}

impl BinaryRing {
    /// The ring for polynomials of up to `length` coefficients, if p is 2 and they are few enough.
    pub fn new(p: &Int, length: usize, processor: Processor) -> Option<Self> {
        let longest = if processor.has_carryless_product() { LONGEST } else { LONGEST_PORTABLE };
        (p.small() == Some(2) && length <= longest).then_some(Self(processor))
    }

    /// The product of `a x^shift` and `b` modulo the raised modulus, which has `N` words, over `x^shift`.
    #[inline]
    fn short_mul_mod<const N: usize>(self, a: &Bits, b: &Bits, modulus: &BinaryModulus) -> Bits {
        let array = |words: &[u64]| -> [u64; N] { std::array::from_fn(|i| window(words, 64 * i)) };
        let sum = |a: [u64; N], b: [u64; N]| -> [u64; N] { std::array::from_fn(|i| a[i] ^ b[i]) };
        let mut raised = [0; N];
        add_shifted(&mut raised, &array(&a.0), modulus.shift);
        let [low, high] = self.0.short_carryless_product(&raised, &array(&b.0));
        let quotient = sum(high, self.0.short_carryless_product(&high, &array(&modulus.reciprocal))[1]);
        let remainder = sum(low, self.0.short_carryless_product(&quotient, &array(&modulus.raised))[0]);
        Bits::lowered(&remainder, modulus.shift)
    }

    /// The remainder of a sum of products of two remainders.
    pub fn reduce(self, product: Bits, modulus: &BinaryModulus) -> Bits {
        let words = modulus.raised.len();
        if product.length() + modulus.shift <= 64 * words {
            return product;
        }
        spend(4 * (words * words) as u64);
        let mut raised = vec![0; 3 * words];
        add_shifted(&mut raised, &product.0, modulus.shift);
        let (low, rest) = raised.split_at_mut(words);
        let (high, quotient) = rest.split_at_mut(words);
        quotient.copy_from_slice(high);
        self.0.add_carryless_product(quotient, words, high, &modulus.reciprocal);
        self.0.add_carryless_product(low, 0, quotient, &modulus.raised);
        Bits::lowered(low, modulus.shift)
    }

    pub fn add_product(self, sum: &mut Bits, a: &Bits, b: &Bits) {
        spend(16 + 4 * (a.0.len() * b.0.len()) as u64);
        sum.0.resize(sum.0.len().max(a.0.len() + b.0.len()), 0);
        self.0.add_carryless_product(&mut sum.0, 0, &a.0, &b.0);
        sum.trim();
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
        Bits::build(flat.len().div_ceil(64), |words| {
            for (word, chunk) in words.iter_mut().zip(flat.chunks(64)) {
                *word = chunk.iter().rev().fold(0, |word, c| word << 1 | Word::low_bits(c) & 1);
            }
        })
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
        spend(4 * (a.0.len() * b.0.len()) as u64);
        let words = (a.length() + b.length()).div_ceil(64);
        Bits::build(words, |sum| self.0.add_carryless_product(sum, 0, &a.0, &b.0))
    }

    fn prepare(self, poly: &Bits) -> BinaryModulus {
        let words = self.degree(poly).div_ceil(64);
        let shift = 64 * words - self.degree(poly);
        let raised = Bits::build(words + 1, |raised| add_shifted(raised, &poly.0, shift));
        let reciprocal = self.div(&Bits::build(2 * words + 1, |power| power[2 * words] = 1), &raised);
        BinaryModulus { raised: raised.0[..words].into(), reciprocal: reciprocal.0[..words].into(), shift }
    }

    fn mul_mod(self, a: &Bits, b: &Bits, modulus: &BinaryModulus) -> Bits {
        match modulus.raised.len() {
            1 => self.short_mul_mod::<1>(a, b, modulus),
            2 => self.short_mul_mod::<2>(a, b, modulus),
            3 => self.short_mul_mod::<3>(a, b, modulus),
            _ => self.reduce(self.mul(a, b), modulus),
        }
    }

    fn div_rem(self, a: &Bits, b: &Bits) -> (Bits, Bits) {
        if let ([a], [b]) = (&a.0[..], &b.0[..]) {
            let (mut quotient, mut remainder) = (0, *a);
            while let Some(shift) = b.leading_zeros().checked_sub(remainder.leading_zeros()) {
                (quotient, remainder) = (quotient | 1 << shift, remainder ^ b << shift);
            }
            return (Bits::of_word(quotient), Bits::of_word(remainder));
        }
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
            let tops = [window(&a.0, start), window(&b.0, start)];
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

    fn pth_root(self, a: &Bits, _: usize) -> Bits {
        Bits::build(a.0.len().div_ceil(2), |words| {
            a.0.iter().enumerate().for_each(|(i, &word)| words[i / 2] |= even_bits(word) << (32 * (i % 2)));
        })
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
        let has_even_weight = a.0.iter().fold(0, |sum, word| sum ^ word).count_ones() % 2 == 0;
        let factors = [(0b10, !a.bit(0)), (0b11, has_even_weight)].into_iter();
        Some(factors.filter(|&(_, divides)| divides).map(|(factor, _)| Bits::of_word(factor)).collect())
    }
}
