//! Polynomials over Z, with exact arithmetic.

pub(super) mod pieces;

use std::ops::{Add, AddAssign, Deref, Mul, Neg, Sub, SubAssign};

use flint3_sys as sys;
use smallvec::SmallVec;

use super::{Int, slong, work};
use crate::watch::{charge, charge_for, is_watched, spend, too_long};

/// A polynomial over Z. It derefs to its coefficients, the constant first and the last not zero.
#[derive(Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct ZPoly(Coefficients);

/// Most polynomials in a decomposition of an everyday field are constant or linear, and stay off the heap.
const INLINE: usize = 3;
/// A product by a factor that is no longer than this is not charged to the budget: measuring it would cost too much.
const CHARGED: usize = 64;

type Coefficients = SmallVec<[Int; INLINE]>;

impl ZPoly {
    pub const ZERO: Self = Self(SmallVec::new_const());

    #[inline]
    pub fn new(coefficients: Vec<Int>) -> Self {
        Self::trimmed(coefficients.into())
    }

    #[inline]
    fn trimmed(mut coefficients: Coefficients) -> Self {
        while coefficients.last().is_some_and(Int::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    #[inline]
    pub fn constant(value: Int) -> Self {
        Self::from_iter([value])
    }

    #[inline]
    pub fn one() -> Self {
        Self::constant(Int::ONE)
    }

    /// `coefficient x^degree`.
    pub fn monomial(coefficient: Int, degree: usize) -> Self {
        charge_for::<Int>(degree);
        std::iter::repeat_with(Int::default).take(degree).chain([coefficient]).collect()
    }

    #[inline]
    pub fn x() -> Self {
        Self::from_iter([Int::ZERO, Int::ONE])
    }

    /// The product by `x^exponent`.
    pub fn times_x(mut self, exponent: usize) -> Self {
        if exponent == 0 || self.is_zero() {
            return self;
        }
        charge_for::<Int>(exponent);
        let mut product = match exponent + self.len() {
            length @ ..=INLINE => SmallVec::from_buf_and_len([Int::ZERO; INLINE], length),
            length => SmallVec::from_vec((0..length).map(|_| Int::ZERO).collect()),
        };
        product[exponent..].swap_with_slice(&mut self.0);
        Self(product)
    }

    /// The minimal polynomial of a primitive `n`-th root of unity. The caller has room for `n` coefficients.
    pub fn cyclotomic(n: u64) -> Self {
        // SAFETY: the output is initialised, and any `n` is allowed.
        Self::build(|out| unsafe { sys::fmpz_poly_cyclotomic(out, n) })
    }

    pub fn into_vec(self) -> Vec<Int> {
        self.0.into_vec()
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_empty()
    }

    pub fn is_one(&self) -> bool {
        self.len() == 1 && self.is_monic()
    }

    pub fn is_monic(&self) -> bool {
        self.last().is_some_and(Int::is_one)
    }

    /// The degree, taken as 0 for the zero polynomial.
    #[inline]
    pub fn degree(&self) -> usize {
        self.len().saturating_sub(1)
    }

    /// The coefficient of `x^i`, for any `i`.
    #[inline]
    pub fn coefficient(&self, i: usize) -> &Int {
        static ZERO: Int = Int::ZERO;
        self.get(i).unwrap_or(&ZERO)
    }

    pub fn leading(&self) -> &Int {
        self.coefficient(self.degree())
    }

    /// The size of the largest coefficient.
    pub fn max_bits(&self) -> u64 {
        max_bits(self)
    }

    /// The limbs that it fills when each coefficient has room for `bits` bits and a carry.
    pub(super) fn packed_limbs(&self, bits: u64) -> u64 {
        (bits / 64 + 2).saturating_mul(self.len() as u64)
    }

    /// Applies `f` to each coefficient.
    pub fn map(&self, f: impl FnMut(&Int) -> Int) -> Self {
        self.iter().map(f).collect()
    }

    /// Changes each coefficient in place.
    #[inline]
    pub fn update(self, f: impl FnMut(&mut Int)) -> Self {
        self.update_all(|coefficients| coefficients.iter_mut().for_each(f))
    }

    /// Changes the list of coefficients in place.
    #[inline]
    pub fn update_all(mut self, f: impl FnOnce(&mut [Int])) -> Self {
        f(&mut self.0);
        Self::trimmed(self.0)
    }

    pub fn scale(&self, factor: &Int) -> Self {
        self.map(|c| c * factor)
    }

    /// The quotient by an integer that is known to divide every coefficient.
    pub fn div_exact(&self, divisor: &Int) -> Self {
        self.map(|c| c.div_exact(divisor))
    }

    pub fn derivative(&self) -> Self {
        self.iter().enumerate().skip(1).map(|(i, c)| c * &Int::from(i)).collect()
    }

    /// `self(x + c)`. A shift that is too long for one call of FLINT is made by Horner's rule.
    pub fn shifted(self, c: &Int) -> Self {
        if c.is_zero() || self.degree() == 0 {
            return self;
        }
        let bits = self.max_bits() + self.len() as u64 * c.bits();
        let limbs = self.packed_limbs(bits);
        charge(limbs.saturating_mul(8));
        let is_long = too_long(work::of_product(limbs, limbs).saturating_mul(4));
        self.update_all(|entries| {
            if !is_long {
                // SAFETY: FLINT changes this many valid integers in place, and `c` is none of them.
                return unsafe {
                    sys::_fmpz_poly_taylor_shift(entries.as_mut_ptr().cast(), c.raw(), slong(entries.len()))
                };
            }
            for start in 1..entries.len() {
                spend(16 * entries.len() as u64);
                for i in (start..entries.len()).rev() {
                    let (low, high) = entries.split_at_mut(i);
                    low[i - 1].add_mul(&high[0], c);
                }
            }
        })
    }

    /// The gcd of the coefficients, which is not negative.
    pub fn content(&self) -> Int {
        // The leading coefficient is most often the shortest.
        let mut content = Int::ZERO;
        for coefficient in self.iter().rev() {
            if content.is_one() {
                break;
            }
            content = content.gcd(coefficient);
        }
        content
    }

    /// The multiple with content 1 and a positive leading coefficient.
    pub fn primitive_part(&self) -> Self {
        if self.is_zero() || self.is_monic() {
            return self.clone();
        }
        let content = self.content();
        self.div_exact(&if self.leading().is_negative() { -&content } else { content })
    }

    /// The lowest `length` coefficients of the product of two coefficient lists, in one call of FLINT.
    /// The caller declares the work.
    pub fn mul_low(a: &[Int], b: &[Int], length: usize) -> Self {
        let (a, b) = (&a[..a.len().min(length)], &b[..b.len().min(length)]);
        let (long, short) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        if short.is_empty() {
            return Self::ZERO;
        }
        // FLINT 3.6's Schönhage-Strassen takes one address for a square even if the lengths differ.
        let prefix = (long.as_ptr() == short.as_ptr() && long.len() != short.len()).then(|| short.to_vec());
        let short = prefix.as_deref().unwrap_or(short);
        let full = long.len() + short.len() - 1;
        if short.len() > CHARGED {
            charge(((max_bits(long) + max_bits(short)) / 8 + 8).saturating_mul(full.min(length) as u64));
        }
        let mut product = vec![Int::ZERO; full.min(length)];
        let (out, a, b) = (product.as_mut_ptr().cast(), long.as_ptr().cast(), short.as_ptr().cast());
        // SAFETY: `len1 >= len2 >= 1`, `1 <= n <= len1 + len2 - 1`, and the output is a fresh vector
        // of that many zeros. Both functions allow inputs that are padded with zeros.
        unsafe {
            if length >= full {
                sys::_fmpz_poly_mul(out, a, slong(long.len()), b, slong(short.len()));
            } else {
                sys::_fmpz_poly_mullow(out, a, slong(long.len()), b, slong(short.len()), slong(length));
            }
        }
        Self::new(product)
    }

    fn has_long_product(&self, other: &Self) -> bool {
        let bits = self.max_bits() + other.max_bits();
        too_long(work::of_product(self.packed_limbs(bits), other.packed_limbs(bits)))
    }

    /// The quotient by `divisor != 0`, if it is a polynomial over Z.
    pub fn checked_div(&self, divisor: &Self) -> Option<Self> {
        assert!(!divisor.is_zero(), "division by zero");
        let limbs = self.packed_limbs(self.max_bits());
        if too_long(work::of_gcd(limbs)) {
            // Mignotte's bound on a factor.
            return pieces::quotient(self, divisor, self.max_bits() + self.len() as u64 + 32);
        }
        let mut divides = 0;
        let quotient = Self::build(|out| {
            // SAFETY: the divisor is not zero, the views are only read, and the output is distinct.
            divides = unsafe { sys::fmpz_poly_divides(out, &self.view(), &divisor.view()) };
        });
        (divides != 0).then_some(quotient)
    }

    /// The irreducible factors over Q of a polynomial of degree 1 or more. It cannot be interrupted.
    pub fn irreducible_factors(&self) -> Vec<Self> {
        assert!(self.degree() > 0, "a constant has no factors");
        let mut storage = std::mem::MaybeUninit::<sys::fmpz_poly_factor_struct>::uninit();
        let list = storage.as_mut_ptr();
        // SAFETY: the list is initialised before it is used, holds `num` polynomials that nothing else
        // uses, and is cleared once. The view is only read.
        unsafe {
            sys::fmpz_poly_factor_init(list);
            sys::fmpz_poly_factor(list, &self.view());
            let entries = (0..(*list).num as usize).map(|i| &*(*list).p.add(i));
            let factors = entries.map(|factor| Self::take(factor.coeffs, factor.length)).collect();
            sys::fmpz_poly_factor_clear(list);
            factors
        }
    }

    /// This polynomial as FLINT's type, for reading only and while `self` is borrowed.
    pub(super) fn view(&self) -> sys::fmpz_poly_struct {
        let length = slong(self.len());
        sys::fmpz_poly_struct { coeffs: self.as_ptr().cast_mut().cast(), alloc: length, length }
    }

    /// The polynomial that `write` stores in a fresh `fmpz_poly`.
    pub(super) fn build(write: impl FnOnce(*mut sys::fmpz_poly_struct)) -> Self {
        // This is what `fmpz_poly_init` stores.
        let mut raw = sys::fmpz_poly_struct { coeffs: std::ptr::null_mut(), alloc: 0, length: 0 };
        write(&mut raw);
        // SAFETY: FLINT left `length` valid coefficients, and `raw` is cleared once, after them.
        unsafe {
            let result = Self::take(raw.coeffs, raw.length);
            sys::fmpz_poly_clear(&mut raw);
            result
        }
    }

    /// Moves `length` coefficients out of FLINT's storage, and leaves zeros.
    ///
    /// # Safety
    /// `coefficients` points to `length` valid integers that nothing else is using.
    pub(super) unsafe fn take(coefficients: *mut sys::fmpz, length: sys::slong) -> Self {
        // SAFETY: by the contract; `Int` is an `fmpz`.
        (0..length as usize)
            .map(|i| std::mem::take(unsafe { &mut *coefficients.add(i).cast::<Int>() }))
            .collect()
    }

    fn combine(&mut self, other: &Self, op: impl Fn(&mut Int, &Int)) {
        let mut coefficients = std::mem::take(&mut self.0);
        coefficients.resize(coefficients.len().max(other.len()), Int::ZERO);
        coefficients.iter_mut().zip(other.iter()).for_each(|(a, b)| op(a, b));
        *self = Self::trimmed(coefficients);
    }
}

/// The size of the largest of some integers.
#[inline]
pub(crate) fn max_bits(integers: &[Int]) -> u64 {
    let (words, most) = integers.iter().fold((0, 0), |(words, most), x| match x.small() {
        Some(word) => (words | word.unsigned_abs(), most),
        None => (words, x.bits().max(most)),
    });
    most.max(u64::from(u64::BITS - words.leading_zeros()))
}

impl Clone for ZPoly {
    #[inline]
    fn clone(&self) -> Self {
        charge_for::<Int>(self.len());
        self.iter().cloned().collect()
    }
}

impl Deref for ZPoly {
    type Target = [Int];
    #[inline]
    fn deref(&self) -> &[Int] {
        &self.0
    }
}

impl FromIterator<Int> for ZPoly {
    #[inline]
    fn from_iter<I: IntoIterator<Item = Int>>(coefficients: I) -> Self {
        let mut coefficients = coefficients.into_iter();
        if coefficients.size_hint().1.is_none_or(|most| most > INLINE) {
            return Self::new(coefficients.collect());
        }
        let (mut buffer, mut length) = ([Int::ZERO; INLINE], 0);
        for (i, slot) in buffer.iter_mut().enumerate() {
            let Some(coefficient) = coefficients.next() else { break };
            length = if coefficient.is_zero() { length } else { i + 1 };
            *slot = coefficient;
        }
        Self(SmallVec::from_buf_and_len(buffer, length))
    }
}

impl AddAssign<&ZPoly> for ZPoly {
    fn add_assign(&mut self, other: &ZPoly) {
        self.combine(other, |a, b| *a += b);
    }
}

impl SubAssign<&ZPoly> for ZPoly {
    fn sub_assign(&mut self, other: &ZPoly) {
        self.combine(other, |a, b| *a -= b);
    }
}

impl Add for &ZPoly {
    type Output = ZPoly;
    fn add(self, other: &ZPoly) -> ZPoly {
        (0..self.len().max(other.len())).map(|i| self.coefficient(i) + other.coefficient(i)).collect()
    }
}

impl Sub for &ZPoly {
    type Output = ZPoly;
    fn sub(self, other: &ZPoly) -> ZPoly {
        (0..self.len().max(other.len())).map(|i| self.coefficient(i) - other.coefficient(i)).collect()
    }
}

impl Mul for &ZPoly {
    type Output = ZPoly;
    fn mul(self, other: &ZPoly) -> ZPoly {
        match (&self[..], &other[..]) {
            ([factor], _) => other.scale(factor),
            (_, [factor]) => self.scale(factor),
            ([_, ..], [_, ..]) if is_watched() && self.has_long_product(other) => {
                pieces::product(self, other)
            }
            _ => ZPoly::mul_low(self, other, usize::MAX),
        }
    }
}

impl Neg for &ZPoly {
    type Output = ZPoly;
    fn neg(self) -> ZPoly {
        self.map(|c| -c)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_polynomial_times_its_own_prefix() {
        let a: ZPoly = (1..=32).map(|i: i32| Int::from(2 * i + 1).shift_left(700)).collect();
        let product = ZPoly::mul_low(&a, &a[..16], usize::MAX);
        for k in 0..47 {
            let mut expected = Int::ZERO;
            (0..16.min(k + 1)).for_each(|j| expected.add_mul(&a[j], a.coefficient(k - j)));
            assert_eq!(product[k], expected);
        }
    }
}
