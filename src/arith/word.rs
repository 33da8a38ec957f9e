//! Polynomials modulo a number that fits a word.

use std::borrow::Cow;

use smallvec::SmallVec;

use crate::flint::{Int, ZPoly, as_words, nmod_mul_low};
use crate::watch::spend;

/// Moduli are below this, so that 256 products add up in 128 bits.
pub(super) const WORD_BOUND: u64 = 1 << 60;
/// The longest sum of products that the schoolbook methods form.
pub(super) const SCHOOLBOOK: usize = 48;
/// So many words stay off the heap.
const INLINE: usize = 14;

type Words = SmallVec<[u64; INLINE]>;

#[derive(Clone, Copy)]
pub(super) struct Word {
    pub n: u64,
    /// `floor((2^64 - 1) / n)`, for Barrett's reduction.
    reciprocal: u64,
}

impl Word {
    #[inline]
    pub fn new(n: u64) -> Self {
        Self { n, reciprocal: u64::MAX / n }
    }

    #[inline(always)]
    fn is_power_of_two(self) -> bool {
        self.n & (self.n - 1) == 0
    }

    /// A residue as an integer. The mask tells the compiler that it is a small one.
    #[inline(always)]
    fn int(residue: u64) -> Int {
        (residue & (WORD_BOUND - 1)).into()
    }

    #[inline]
    pub fn reduce(self, x: u64) -> u64 {
        let r = x - ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64 * self.n;
        r.min(r.wrapping_sub(self.n))
    }

    #[inline]
    pub fn reduce_wide(self, x: u128) -> u64 {
        if self.is_power_of_two() {
            x as u64 & (self.n - 1)
        } else if x >> 64 == 0 {
            self.reduce(x as u64)
        } else {
            (x % u128::from(self.n)) as u64
        }
    }

    /// The residue modulo 2^64.
    #[inline]
    pub fn low_bits(x: &Int) -> u64 {
        match x.large() {
            Some((limbs, true)) => limbs[0].wrapping_neg(),
            Some((limbs, false)) => limbs[0],
            None => x.small().unwrap_or(0) as u64,
        }
    }

    #[inline(always)]
    pub fn residue(self, x: &Int) -> u64 {
        if self.is_power_of_two() {
            return Self::low_bits(x) & (self.n - 1);
        }
        let Some(small) = x.small() else { return x.modulo_word(self.n) };
        let r = self.reduce(small.unsigned_abs());
        if small < 0 && r != 0 { self.n - r } else { r }
    }

    #[inline]
    pub fn reduced(self, a: &[Int]) -> ZPoly {
        if self.is_power_of_two() {
            return a.iter().map(|x| Self::int(Self::low_bits(x) & (self.n - 1))).collect();
        }
        a.iter()
            .map(
                #[inline(always)]
                |x| Self::int(self.residue(x)),
            )
            .collect()
    }

    #[inline]
    pub fn reduce_all(self, a: &mut [Int]) {
        a.iter_mut().for_each(|x| *x = Self::int(self.residue(x)));
    }

    pub fn scaled(self, a: &[Int], factor: &Int) -> ZPoly {
        let factor = u128::from(self.residue(factor));
        a.iter().map(|x| Self::int(self.reduce_wide(u128::from(self.residue(x)) * factor))).collect()
    }

    /// The residues, in a list of their own.
    #[inline]
    pub fn copy(self, a: &[Int]) -> Words {
        if a.len() > INLINE {
            return Words::from_vec(a.iter().map(|x| self.residue(x)).collect());
        }
        let mut words = Words::from_buf_and_len([0; INLINE], a.len());
        words.iter_mut().zip(a).for_each(|(word, x)| *word = self.residue(x));
        words
    }

    /// Lets `change` work on the residues of `a`.
    #[inline]
    pub fn on_words(self, a: &mut [Int], change: impl FnOnce(&mut [u64])) {
        let mut words = self.copy(a);
        change(&mut words);
        a.iter_mut().zip(&words).for_each(|(x, &word)| *x = Self::int(word));
    }

    #[inline]
    pub fn load(self, a: &[Int]) -> Cow<'_, [u64]> {
        as_words(a, self.n).map_or_else(|| a.iter().map(|x| self.residue(x)).collect(), Cow::Borrowed)
    }

    #[inline]
    pub fn store(words: &[u64]) -> ZPoly {
        words.iter().map(|&word| Self::int(word)).collect()
    }

    /// `a[0] b[n-1] + ... + a[n-1] b[0]`.
    #[inline]
    pub fn convolution(self, a: &[u64], b: &[u64]) -> u64 {
        self.reduce_wide(a.iter().zip(b.iter().rev()).map(|(&x, &y)| u128::from(x) * u128::from(y)).sum())
    }

    /// The lowest `length` coefficients of the product of two lists, neither empty nor longer.
    pub fn mul_low(self, a: &[u64], b: &[u64], length: usize) -> Vec<u64> {
        let length = length.min(a.len() + b.len() - 1);
        if a.len().min(b.len()) > SCHOOLBOOK {
            return nmod_mul_low(a, b, length, self.n);
        }
        (0..length)
            .map(|k| {
                let (first, last) = (k.saturating_sub(b.len() - 1), k.min(a.len() - 1));
                self.convolution(&a[first..=last], &b[k - last..=k - first])
            })
            .collect()
    }

    /// Divides `a` by the monic polynomial whose lower coefficients are `low`, leaving the remainder
    /// followed by the quotient. The divisor or the quotient is no longer than [`SCHOOLBOOK`].
    pub fn divide_in_place(self, a: &mut [u64], low: &[u64]) {
        let (length, degree) = (a.len(), low.len());
        if length <= degree {
            return;
        }
        spend((length * (degree.min(length - degree) + 8)) as u64);
        if let [constant] = *low {
            if constant == 0 {
                return;
            }
            // Horner's rule.
            let (root, mut value) = (u128::from(self.n - constant), 0);
            for word in a.iter_mut().rev() {
                value = self.reduce_wide(u128::from(value) * root + u128::from(*word));
                *word = value;
            }
            return;
        }
        for i in (0..length - 1).rev() {
            let (first, end) = ((i + 1).max(degree), length.min(i + degree + 1));
            let sum = self.convolution(&a[first..end], &low[i + degree + 1 - end..=i + degree - first]);
            let difference = a[i].wrapping_sub(sum);
            a[i] = difference.min(difference.wrapping_add(self.n));
        }
    }
}
