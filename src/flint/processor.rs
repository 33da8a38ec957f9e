//! Instructions that only some processors have, chosen when the library runs.
//!
//! Each use has a portable form with the same results.

/// What this processor offers. Only [`Self::detect`] makes one that offers anything.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Processor {
    #[cfg_attr(not(target_arch = "x86_64"), allow(dead_code))]
    vectors: bool,
    carryless: bool,
}

impl Processor {
    /// One that runs the portable forms.
    #[cfg(any(test, not(target_arch = "x86_64")))]
    pub const PORTABLE: Self = Self { vectors: false, carryless: false };

    #[inline]
    pub fn detect() -> Self {
        #[cfg(target_arch = "x86_64")]
        return Self {
            vectors: is_x86_feature_detected!("avx2"),
            carryless: is_x86_feature_detected!("pclmulqdq"),
        };
        #[cfg(not(target_arch = "x86_64"))]
        Self::PORTABLE
    }

    pub fn has_carryless_product(self) -> bool {
        self.carryless
    }

    /// Does `work`, compiled for wide vectors if there are any. That reaches only what is inlined
    /// into it, so the closure and its loops are marked `#[inline(always)]`.
    #[inline(always)]
    pub fn with_vectors<T>(self, work: impl FnOnce() -> T) -> T {
        #[cfg(target_arch = "x86_64")]
        if self.vectors {
            // SAFETY: the processor has AVX2.
            return unsafe { x86::with_avx2(work) };
        }
        work()
    }

    /// Adds to `sum` the words from `start` on of the product of two polynomials over `F_2`, whose
    /// coefficients are the bits of the words, the lowest first.
    #[inline]
    pub fn add_carryless_product(self, sum: &mut [u64], start: usize, a: &[u64], b: &[u64]) {
        #[cfg(target_arch = "x86_64")]
        if self.carryless {
            // SAFETY: the processor has PCLMULQDQ.
            return unsafe { x86::add_carryless_product(sum, start, a, b) };
        }
        add_by_columns(sum, start, a, b, |a, b| {
            a.iter().zip(b.iter().rev()).fold(0, |column, (&x, &y)| column ^ carryless_product(x, y))
        });
    }

    /// The lower and the upper half of such a product, for so few words that its loops are unrolled.
    #[inline]
    pub fn short_carryless_product<const N: usize>(self, a: &[u64; N], b: &[u64; N]) -> [[u64; N]; 2] {
        #[cfg(target_arch = "x86_64")]
        if self.carryless {
            // SAFETY: the processor has PCLMULQDQ.
            return unsafe { x86::short_carryless_product(a, b) };
        }
        by_rows(a, b, carryless_product)
    }
}

/// The schoolbook product, where `column` gives `a[0] b[n-1] + ... + a[n-1] b[0]`.
#[inline(always)]
fn add_by_columns(
    sum: &mut [u64],
    start: usize,
    a: &[u64],
    b: &[u64],
    column: impl Fn(&[u64], &[u64]) -> u128,
) {
    let is_square = std::ptr::eq(a, b);
    let mut carry = 0;
    for k in start.saturating_sub(1)..(start + sum.len()).min(a.len() + b.len()) {
        // In a square, all terms cancel but the middle one.
        let (first, end) = match is_square {
            true => (k.div_ceil(2), k / 2 + 1),
            false => ((k + 1).saturating_sub(b.len()), a.len().min(k + 1)),
        };
        let total = column(&a[first..end], &b[k + 1 - end..k + 1 - first]);
        if k >= start {
            sum[k - start] ^= total as u64 ^ carry;
        }
        carry = (total >> 64) as u64;
    }
}

#[inline(always)]
fn by_rows<const N: usize>(a: &[u64; N], b: &[u64; N], product: impl Fn(u64, u64) -> u128) -> [[u64; N]; 2] {
    let mut halves = [[0; N]; 2];
    let words = halves.as_flattened_mut();
    for i in 0..N {
        for j in 0..N {
            let term = product(a[i], b[j]);
            words[i + j] ^= term as u64;
            words[i + j + 1] ^= (term >> 64) as u64;
        }
    }
    halves
}

/// By products of integers that keep every fifth bit. At most 13 ones meet in a place, so their
/// carries stay in the gaps.
#[inline]
fn carryless_product(a: u64, b: u64) -> u128 {
    const COMB: u128 = (u128::MAX >> 3) / 31 * 32 + 1;
    let teeth = |word: u64, i: usize| u128::from(word & (COMB << i) as u64);
    (0..5).fold(0, |product, k| {
        product | (0..5).fold(0, |sum, i| sum ^ (teeth(a, i) * teeth(b, (5 + k - i) % 5))) & (COMB << k)
    })
}

#[cfg(target_arch = "x86_64")]
mod x86 {
    use std::arch::x86_64::{
        __m128i, _mm_clmulepi64_si128, _mm_cvtsi64_si128, _mm_cvtsi128_si64, _mm_setzero_si128,
        _mm_unpackhi_epi64, _mm_xor_si128,
    };

    #[target_feature(enable = "avx2")]
    pub fn with_avx2<T>(work: impl FnOnce() -> T) -> T {
        work()
    }

    #[target_feature(enable = "pclmulqdq")]
    pub fn add_carryless_product(sum: &mut [u64], start: usize, a: &[u64], b: &[u64]) {
        super::add_by_columns(sum, start, a, b, |a, b| {
            let mut column = _mm_setzero_si128();
            for (&x, &y) in a.iter().zip(b.iter().rev()) {
                column = _mm_xor_si128(column, product(x, y));
            }
            integer(column)
        });
    }

    #[target_feature(enable = "pclmulqdq")]
    pub fn short_carryless_product<const N: usize>(a: &[u64; N], b: &[u64; N]) -> [[u64; N]; 2] {
        super::by_rows(a, b, |x, y| integer(product(x, y)))
    }

    #[inline]
    #[target_feature(enable = "pclmulqdq")]
    fn product(x: u64, y: u64) -> __m128i {
        _mm_clmulepi64_si128::<0>(_mm_cvtsi64_si128(x as i64), _mm_cvtsi64_si128(y as i64))
    }

    #[inline]
    #[target_feature(enable = "sse2")]
    fn integer(vector: __m128i) -> u128 {
        let (low, high) = (_mm_cvtsi128_si64(vector), _mm_cvtsi128_si64(_mm_unpackhi_epi64(vector, vector)));
        u128::from(high as u64) << 64 | u128::from(low as u64)
    }
}
