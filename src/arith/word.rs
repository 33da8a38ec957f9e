//! Polynomials modulo a number that fits a word.

use std::borrow::Cow;

use crate::flint::{Int, ZPoly, as_words, nmod_mul_low};
use crate::watch::spend;

/// Moduli are below this, so that 256 products add up in 128 bits.
pub(super) const WORD_BOUND: u64 = 1 << 60;
/// The longest sum of products that the schoolbook methods form.
pub(super) const SCHOOLBOOK: usize = 48;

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

    #[inline]
    pub fn reduce(self, x: u64) -> u64 {
        let r = x - ((u128::from(x) * u128::from(self.reciprocal)) >> 64) as u64 * self.n;
        r.min(r.wrapping_sub(self.n))
    }

    #[inline]
    fn reduce_wide(self, x: u128) -> u64 {
        if x >> 64 == 0 {
            self.reduce(x as u64)
        } else if self.n.is_power_of_two() {
            x as u64 & (self.n - 1)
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

    #[inline]
    pub fn residue(self, x: &Int) -> u64 {
        if self.n.is_power_of_two() {
            return Self::low_bits(x) & (self.n - 1);
        }
        let Some(small) = x.small() else { return x.modulo_word(self.n) };
        let r = self.reduce(small.unsigned_abs());
        if small < 0 && r != 0 { self.n - r } else { r }
    }

    #[inline]
    pub fn load(self, a: &[Int]) -> Cow<'_, [u64]> {
        as_words(a, self.n).map_or_else(|| a.iter().map(|x| self.residue(x)).collect(), Cow::Borrowed)
    }

    #[inline]
    pub fn store(words: &[u64]) -> ZPoly {
        words.iter().map(|&word| Int::from(word)).collect()
    }

    /// `a[0] b[n-1] + ... + a[n-1] b[0]`.
    #[inline]
    fn convolution(self, a: &[u64], b: &[u64]) -> u64 {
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
        for i in (0..length - 1).rev() {
            let (first, end) = ((i + 1).max(degree), length.min(i + degree + 1));
            let sum = self.convolution(&a[first..end], &low[i + degree + 1 - end..=i + degree - first]);
            let difference = a[i].wrapping_sub(sum);
            a[i] = difference.min(difference.wrapping_add(self.n));
        }
    }
}
