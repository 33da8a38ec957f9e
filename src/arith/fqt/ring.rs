//! The ring `F_q[t]`: sums, products, and substitutions.

use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::arith::word::{WORD_BOUND, Word};
use crate::flint::{Int, ZPoly, nmod_mul_low, work};
use crate::run::Run;
use crate::watch::{charge_for, spend, too_long};

/// With a factor no longer than this, the schoolbook product is faster than FLINT's. No result depends on it.
const SHORT_FACTOR: usize = 12;
/// The most products of words that add up in 128 bits.
pub(super) const LONGEST_SUM: usize = 255;
/// Up to this many terms, a shift of the variable goes by Horner's rule. No result depends on it.
const SHORT_SHIFT: usize = 48;

/// `F_q[t]`, for the length of one call.
///
/// The *length* of a polynomial is its number of coefficients over `F_q`, and a *scalar* is one of length 1.
#[derive(Clone, Copy)]
pub(crate) struct Fqt<'r> {
    pub zp: &'r Padic<'r>,
    pub field: &'r FiniteField,
    /// The degree of `F_q` over `F_p`: the entries of one coefficient.
    pub stride: usize,
    pub(super) word: Option<Word>,
}

impl<'r> Fqt<'r> {
    pub fn new(field: &'r FiniteField, zp: &'r Padic<'r>) -> Self {
        let word = zp.p.to_u64().filter(|&p| p < WORD_BOUND).map(Word::new);
        Self { zp, field, stride: field.degree(), word }
    }

    pub fn run(self) -> &'r Run<'r> {
        self.zp.run
    }

    /// The number of elements of `F_q`, if that fits a word.
    pub fn order(self) -> Option<u64> {
        self.zp.p.to_u64()?.checked_pow(self.stride.try_into().ok()?)
    }

    /// About the bytes of a polynomial of this length.
    pub fn bytes(self, length: u64) -> u64 {
        let entry = if self.zp.p.bits() <= 62 { 8 } else { self.zp.p.bits() / 8 + 40 };
        length.saturating_mul(entry * self.stride as u64).saturating_add(size_of::<ZPoly>() as u64)
    }

    #[inline]
    pub fn length(self, a: &[Int]) -> usize {
        if self.stride == 1 { a.len() } else { a.len().div_ceil(self.stride) }
    }

    /// The degree, taken as 0 for zero.
    pub fn degree(self, a: &[Int]) -> usize {
        self.length(a).saturating_sub(1)
    }

    /// The exponent of `t` in `a != 0`.
    pub fn lowest_degree(self, a: &[Int]) -> usize {
        a.iter().take_while(|c| c.is_zero()).count() / self.stride
    }

    /// The entries of `a` modulo `t^length`. The last can be zero.
    #[inline]
    pub fn low(self, a: &[Int], length: usize) -> &[Int] {
        &a[..a.len().min(length.saturating_mul(self.stride))]
    }

    /// The entries of the quotient by `t^exponent`.
    #[inline]
    pub fn high(self, a: &[Int], exponent: usize) -> &[Int] {
        &a[self.low(a, exponent).len()..]
    }

    pub fn truncate(self, a: &mut ZPoly, length: usize) {
        let kept = self.low(a, length).len();
        if kept < a.len() {
            let mut entries = std::mem::take(a).into_vec();
            entries.truncate(kept);
            *a = ZPoly::new(entries);
        }
    }

    pub fn leading(self, a: &[Int]) -> ZPoly {
        ZPoly::new(self.high(a, self.degree(a)).to_vec())
    }

    pub fn power_of_t(self, exponent: usize) -> ZPoly {
        ZPoly::monomial(Int::ONE, exponent * self.stride)
    }

    pub fn times_t(self, a: ZPoly, exponent: usize) -> ZPoly {
        if a.is_zero() || exponent == 0 {
            return a;
        }
        spend((exponent * self.stride + a.len()) as u64);
        charge_for::<Int>(exponent * self.stride);
        std::iter::repeat_with(Int::default).take(exponent * self.stride).chain(a.into_vec()).collect()
    }

    /// `t^(length - 1) a(1/t)`, for an `a` of at most this length.
    pub fn reversed(self, a: &[Int], length: usize) -> ZPoly {
        if a.is_empty() {
            return ZPoly::ZERO;
        }
        spend((length * self.stride) as u64);
        charge_for::<Int>(length * self.stride);
        let mut entries = vec![Int::ZERO; length * self.stride];
        for (to, from) in entries.chunks_mut(self.stride).rev().zip(a.chunks(self.stride)) {
            to[..from.len()].clone_from_slice(from);
        }
        ZPoly::new(entries)
    }

    /// The scalar of any integer.
    pub fn integer(self, n: &Int) -> ZPoly {
        ZPoly::constant(n.modulo(self.zp.p))
    }

    pub fn add(self, a: ZPoly, b: &[Int]) -> ZPoly {
        self.combine::<false>(a, b, 0)
    }

    pub fn sub(self, a: ZPoly, b: &[Int]) -> ZPoly {
        self.combine::<true>(a, b, 0)
    }

    pub fn neg(self, a: &[Int]) -> ZPoly {
        self.sub(ZPoly::ZERO, a)
    }

    /// `a + b t^exponent`.
    pub fn add_shifted(self, a: ZPoly, b: &[Int], exponent: usize) -> ZPoly {
        self.combine::<false>(a, b, exponent * self.stride)
    }

    /// `a` plus or minus the entries `b`, from this `offset` on.
    #[inline]
    pub(super) fn combine<const MINUS: bool>(self, a: ZPoly, b: &[Int], offset: usize) -> ZPoly {
        if b.is_empty() {
            return a;
        }
        let mut sum = a.into_vec();
        spend((2 * b.len() + offset.saturating_sub(sum.len())) as u64);
        if sum.len() < offset + b.len() {
            sum.resize_with(offset + b.len(), Int::default);
        }
        let (pairs, p) = (sum[offset..].iter_mut().zip(b), self.zp.p);
        match self.word {
            Some(Word { n, .. }) => pairs.for_each(|(x, y)| {
                let total = as_word(x) + if MINUS { n - as_word(y) } else { as_word(y) };
                *x = total.min(total.wrapping_sub(n)).into();
            }),
            None => pairs.for_each(|(x, y)| *x = if MINUS { &*x - y } else { &*x + y }.modulo(p)),
        }
        ZPoly::new(sum)
    }

    pub fn mul(self, a: &[Int], b: &[Int]) -> ZPoly {
        self.mul_low(a, b, usize::MAX)
    }

    /// `a b` modulo `t^length`.
    pub fn mul_low(self, a: &[Int], b: &[Int], length: usize) -> ZPoly {
        let (product, exponent) = self.shifted_product(a, b, length);
        self.times_t(product, exponent)
    }

    /// Adds `a b` modulo `t^length` to `target`, or subtracts it.
    pub fn accumulate<const MINUS: bool>(self, target: &mut ZPoly, a: &[Int], b: &[Int], length: usize) {
        let (product, exponent) = self.shifted_product(a, b, length);
        *target = self.combine::<MINUS>(std::mem::take(target), &product, exponent * self.stride);
    }

    /// `a b` modulo `t^length`, as a polynomial and a power of `t` that it leaves out.
    fn shifted_product(self, a: &[Int], b: &[Int], length: usize) -> (ZPoly, usize) {
        let exponents = [a, b].map(|factor| self.lowest_degree(factor));
        let length = length.saturating_sub(exponents[0] + exponents[1]);
        let [a, b] = [(a, exponents[0]), (b, exponents[1])].map(|(it, k)| self.low(self.high(it, k), length));
        if a.is_empty() || b.is_empty() {
            return (ZPoly::ZERO, 0);
        }
        let entries = if self.stride == 1 || a.len() == 1 || b.len() == 1 {
            self.prime_product(a, b, length.saturating_mul(self.stride))
        } else {
            self.extension_product(a, b, length)
        };
        (ZPoly::new(entries), exponents[0] + exponents[1])
    }

    /// The lowest `length` entries of the product over `F_p` of two lists, neither empty nor longer.
    fn prime_product(self, a: &[Int], b: &[Int], length: usize) -> Vec<Int> {
        let length = length.min(a.len() + b.len() - 1);
        match self.word.filter(|_| !too_long(work::of_product(2 * a.len() as u64, 2 * b.len() as u64))) {
            Some(word) => {
                let (a, b) = (word.load(a), word.load(b));
                let product = if a.len().min(b.len()) <= SHORT_FACTOR {
                    word.mul_low(&a, &b, length)
                } else {
                    nmod_mul_low(&a, &b, length, word.n)
                };
                product.into_iter().map(Int::from).collect()
            }
            None => ZPoly::mul_low(a, b, length).update(|c| *c = c.modulo(self.zp.p)).into_vec(),
        }
    }

    /// The same over a field that is not prime. Each coefficient gets the room of a product, and is then reduced.
    fn extension_product(self, a: &[Int], b: &[Int], length: usize) -> Vec<Int> {
        let room = 2 * self.stride - 1;
        let [a, b] = [a, b].map(|factor| spread(factor.chunks(self.stride), room));
        let mut product = self.prime_product(&a, &b, length.saturating_mul(room));
        let low = &self.field.modulus()[..self.stride];
        let mut entries = Vec::with_capacity(product.len() / 2 + room);
        if let Some(word) = self.word.filter(|_| self.stride <= LONGEST_SUM) {
            let low = word.load(low);
            for chunk in word.load(&product).into_owned().chunks_mut(room) {
                word.divide_in_place(chunk, &low);
                entries.extend(chunk.iter().take(self.stride).map(|&entry| Int::from(entry)));
            }
            return entries;
        }
        for chunk in product.chunks_mut(room) {
            for top in (self.stride..chunk.len()).rev() {
                spend(16 * self.stride as u64);
                let quotient = chunk[top].modulo(self.zp.p);
                chunk[top - self.stride..].iter_mut().zip(low).for_each(|(x, y)| x.sub_mul(&quotient, y));
            }
            entries.extend(chunk.iter().take(self.stride).map(|entry| entry.modulo(self.zp.p)));
        }
        entries
    }

    pub fn pow(self, base: &ZPoly, exponent: usize) -> ZPoly {
        match exponent {
            0 => ZPoly::one(),
            1 => base.clone(),
            _ => {
                let half = self.pow(base, exponent / 2);
                let square = self.mul(&half, &half);
                if exponent % 2 == 1 { self.mul(&square, base) } else { square }
            }
        }
    }

    /// The product of many polynomials, by halves.
    pub fn product(self, factors: &[ZPoly]) -> ZPoly {
        match factors {
            [] => ZPoly::one(),
            [only] => only.clone(),
            _ => {
                let (low, high) = factors.split_at(factors.len() / 2);
                self.mul(&self.product(low), &self.product(high))
            }
        }
    }

    /// The inverse of the leading coefficient of `a != 0`.
    pub fn normalizer(self, a: &[Int]) -> ZPoly {
        let leading = self.leading(a);
        if leading.is_one() {
            return leading;
        }
        self.field.inverse(&leading, self.zp).expect("the leading coefficient is not zero")
    }

    /// The monic multiple of `a != 0`.
    pub fn monic(self, a: &[Int]) -> ZPoly {
        self.mul(a, &self.normalizer(a))
    }

    pub fn derivative(self, a: &[Int]) -> ZPoly {
        spend(16 * a.len() as u64);
        let entries = a.iter().enumerate().skip(self.stride);
        entries.map(|(i, c)| (c * &Int::from(i / self.stride)).modulo(self.zp.p)).collect()
    }

    /// Each of the `polys` at `t + c`, for a scalar `c`.
    pub fn shifted(self, polys: &[ZPoly], c: &ZPoly) -> Vec<ZPoly> {
        let longest = polys.iter().map(|a| self.length(a)).max().unwrap_or(0);
        if c.is_zero() {
            return polys.to_vec();
        }
        let mut squares = vec![self.add(self.power_of_t(1), c)];
        while 1 << squares.len() < longest {
            let last = &squares[squares.len() - 1];
            squares.push(self.mul(last, last));
        }
        polys.iter().map(|a| self.shift_by_halves(a, &squares)).collect()
    }

    /// `squares[j]` is `(t + c)^(2^j)`.
    fn shift_by_halves(self, a: &[Int], squares: &[ZPoly]) -> ZPoly {
        match (self.length(a), self.word) {
            (..=1, _) => ZPoly::new(a.to_vec()),
            (length @ ..=SHORT_SHIFT, Some(word)) if self.stride == 1 => {
                let (mut words, low) = (word.load(a).into_owned(), [word.n - as_word(&squares[0][0])]);
                (0..length).for_each(|done| word.divide_in_place(&mut words[done..], &low));
                // Those were divisions by `t - c`, whose remainders are the coefficients at `t + c`.
                Word::store(&words)
            }
            (length, _) => {
                let j = (length - 1).ilog2() as usize;
                let mut sum = self.shift_by_halves(self.low(a, 1 << j), squares);
                let high = self.shift_by_halves(self.high(a, 1 << j), squares);
                self.accumulate::<false>(&mut sum, &high, &squares[j], usize::MAX);
                sum
            }
        }
    }
}

/// An entry, where p fits a word.
#[inline]
pub(super) fn as_word(entry: &Int) -> u64 {
    entry.small().unwrap_or(0) as u64
}

/// The lists one after another, each but the last padded with zeros to fill its `room`.
pub(super) fn spread<'a>(lists: impl ExactSizeIterator<Item = &'a [Int]>, room: usize) -> Vec<Int> {
    charge_for::<Int>(lists.len() * room);
    let mut entries = Vec::with_capacity(lists.len() * room);
    for (i, list) in lists.enumerate() {
        spend(room as u64);
        entries.resize_with(i * room, Int::default);
        entries.extend_from_slice(list);
    }
    entries
}
