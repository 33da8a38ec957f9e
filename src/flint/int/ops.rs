//! Arithmetic of integers. FLINT allows the arguments of these functions to alias.

use std::ops::{Add, AddAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use flint3_sys as sys;

use super::{Int, pieces, primality};
use crate::flint::number_theory::is_word_prime;
use crate::flint::{release_caches_at_thread_exit, slong, work};
use crate::watch::{spend, too_long};

/// GMP aborts on an integer of 2^37 bits. Callers stay far below by their own limits.
const MOST_BITS: u64 = 1 << 36;

macro_rules! operator {
    ($op:ident $method:ident, $assign:ident $assign_method:ident, $checked:ident, $flint:ident, $declare:ident) => {
        impl $op for &Int {
            type Output = Int;
            #[inline]
            fn $method(self, other: &Int) -> Int {
                if let Some(value) = self.small().zip(other.small()).and_then(|(a, b)| a.$checked(b)) {
                    return value.into();
                }
                release_caches_at_thread_exit();
                if let Some(result) = $declare(self, other) {
                    return result;
                }
                // SAFETY: all three are valid integers.
                Int::build(|out| unsafe { sys::$flint(out, self.raw(), other.raw()) })
            }
        }

        impl $assign<&Int> for Int {
            #[inline]
            fn $assign_method(&mut self, other: &Int) {
                if self.small().is_some() {
                    *self = (&*self).$method(other);
                    return;
                }
                if let Some(result) = $declare(self, other) {
                    *self = result;
                    return;
                }
                let this = self.raw_mut();
                // SAFETY: both are valid integers.
                unsafe { sys::$flint(this, this, other.raw()) }
            }
        }
    };
}

operator!(Add add, AddAssign add_assign, checked_add, fmpz_add, declare_sum);
operator!(Sub sub, SubAssign sub_assign, checked_sub, fmpz_sub, declare_sum);
operator!(Mul mul, MulAssign mul_assign, checked_mul, fmpz_mul, declare_product);

/// Declares the work of an operator, and gives the result if that had to be made in pieces.
#[inline]
fn declare_product(a: &Int, b: &Int) -> Option<Int> {
    work::long_product(a.limb_count(), b.limb_count()).then(|| pieces::product(a, b))
}

#[inline]
fn declare_sum(a: &Int, b: &Int) -> Option<Int> {
    work::linear(a.limb_count().max(b.limb_count()));
    None
}

#[inline]
fn declare_division(a: &Int, b: &Int) -> Option<(Int, Int)> {
    work::long_division(a.limb_count(), b.limb_count()).then(|| pieces::div_rem(a, b))
}

impl Neg for &Int {
    type Output = Int;
    fn neg(self) -> Int {
        let mut result = self.clone();
        result.negate();
        result
    }
}

impl Int {
    #[inline]
    pub(crate) fn negate(&mut self) {
        let this = self.raw_mut();
        // SAFETY: a valid integer.
        unsafe { sys::fmpz_neg(this, this) }
    }

    /// The magnitude.
    #[must_use]
    pub fn abs(&self) -> Self {
        if self.is_negative() { -self } else { self.clone() }
    }

    /// `self^exponent`. The caller has checked the size against its limits.
    pub(crate) fn pow(&self, exponent: u64) -> Self {
        assert!(self.bits() <= 1 || self.bits().saturating_mul(exponent) < MOST_BITS, "power too large");
        let odd_bits = self.trailing_zeros().map_or(0, |twos| self.bits() - twos);
        if exponent > 1 && odd_bits > 1 && work::long_power(odd_bits * exponent / 64) {
            return pieces::pow(self, exponent);
        }
        // SAFETY: the result is of a size that GMP can count.
        Self::build(|out| unsafe { sys::fmpz_pow_ui(out, self.raw(), exponent) })
    }

    /// `self += a b`.
    #[inline]
    pub(crate) fn add_mul(&mut self, a: &Self, b: &Self) {
        if let Some(product) = declare_product(a, b) {
            return *self += &product;
        }
        // SAFETY: all three are valid integers.
        unsafe { sys::fmpz_addmul(self.raw_mut(), a.raw(), b.raw()) }
    }

    /// `self -= a b`.
    #[inline]
    pub(crate) fn sub_mul(&mut self, a: &Self, b: &Self) {
        if let Some(product) = declare_product(a, b) {
            return *self -= &product;
        }
        // SAFETY: all three are valid integers.
        unsafe { sys::fmpz_submul(self.raw_mut(), a.raw(), b.raw()) }
    }

    /// `self -= a[0] b[n-1] + ... + a[n-1] b[0]`, where the terms have up to about `limbs` limbs.
    #[inline]
    pub(crate) fn sub_convolution(&mut self, a: &[Self], b: &[Self], limbs: u64) {
        assert_eq!(a.len(), b.len());
        if too_long(work::of_product(limbs, limbs).saturating_mul(a.len() as u64)) {
            return a.iter().zip(b.iter().rev()).for_each(|(a, b)| self.sub_mul(a, b));
        }
        let this = self.raw_mut();
        // SAFETY: `Int` is an `fmpz`, the vectors have the length given, and the result may alias
        // the initial value. The borrows keep it apart from the vectors.
        unsafe {
            sys::_fmpz_vec_dot_general(this, this, 1, a.as_ptr().cast(), b.as_ptr().cast(), 1, slong(a.len()))
        }
    }

    /// The quotient rounded down, and the remainder, which has the divisor's sign.
    pub(crate) fn div_rem(&self, divisor: &Self) -> (Self, Self) {
        assert!(!divisor.is_zero(), "division by zero");
        if let Some(both) = declare_division(self, divisor) {
            return both;
        }
        let (mut quotient, mut remainder) = (Self::ZERO, Self::ZERO);
        // SAFETY: the divisor is not zero, and the outputs are distinct.
        unsafe { sys::fmpz_fdiv_qr(quotient.raw_mut(), remainder.raw_mut(), self.raw(), divisor.raw()) };
        (quotient, remainder)
    }

    /// The quotient by a divisor that is known to divide.
    pub(crate) fn div_exact(&self, divisor: &Self) -> Self {
        assert!(!divisor.is_zero(), "division by zero");
        if let Some((quotient, _)) = declare_division(self, divisor) {
            return quotient;
        }
        // SAFETY: the divisor is not zero. If it did not divide, the value would be wrong but valid.
        Self::build(|out| unsafe { sys::fmpz_divexact(out, self.raw(), divisor.raw()) })
    }

    /// The residue in `[0, |modulus|)`.
    pub(crate) fn modulo(&self, modulus: &Self) -> Self {
        assert!(!modulus.is_zero(), "division by zero");
        if work::long_division(self.limb_count(), modulus.limb_count()) {
            return pieces::div_rem(self, &modulus.abs()).1;
        }
        // SAFETY: the modulus is not zero.
        Self::build(|out| unsafe { sys::fmpz_mod(out, self.raw(), modulus.raw()) })
    }

    /// Becomes the residue in `[0, |modulus|)`.
    #[inline]
    pub(crate) fn reduce(&mut self, modulus: &Self) {
        assert!(!modulus.is_zero(), "division by zero");
        if work::long_division(self.limb_count(), modulus.limb_count()) {
            return *self = pieces::div_rem(self, &modulus.abs()).1;
        }
        let this = self.raw_mut();
        // SAFETY: the modulus is not zero.
        unsafe { sys::fmpz_mod(this, this, modulus.raw()) }
    }

    /// The residue in `[0, modulus)`.
    #[inline]
    pub(crate) fn modulo_word(&self, modulus: u64) -> u64 {
        assert!(modulus != 0, "division by zero");
        work::linear(self.limb_count());
        // SAFETY: the modulus is not zero.
        unsafe { sys::fmpz_fdiv_ui(self.raw(), modulus) }
    }

    /// The greatest common divisor, which is not negative.
    pub(crate) fn gcd(&self, other: &Self) -> Self {
        if work::long_gcd(self.limb_count(), other.limb_count()) {
            return pieces::gcd(self, other);
        }
        // SAFETY: all three are valid integers.
        Self::build(|out| unsafe { sys::fmpz_gcd(out, self.raw(), other.raw()) })
    }

    /// `(g, s, t)` with `g = s self + t other` the greatest common divisor, and `s`, `t` as small as can be.
    pub(crate) fn bezout(&self, other: &Self) -> (Self, Self, Self) {
        if work::long_gcd(self.limb_count(), other.limb_count()) {
            return pieces::bezout(self, other);
        }
        let (mut g, mut s, mut t) = (Self::ZERO, Self::ZERO, Self::ZERO);
        // SAFETY: all five are valid integers, and the outputs are distinct.
        unsafe {
            sys::fmpz_xgcd_canonical_bezout(g.raw_mut(), s.raw_mut(), t.raw_mut(), self.raw(), other.raw())
        };
        (g, s, t)
    }

    /// The inverse in `[0, modulus)`, if there is one.
    pub(crate) fn inverse_mod(&self, modulus: &Self) -> Option<Self> {
        assert!(modulus > &Self::ZERO, "the modulus must be positive");
        if work::long_gcd(self.limb_count(), modulus.limb_count()) {
            let (gcd, inverse, _) = self.modulo(modulus).bezout(modulus);
            return gcd.is_one().then(|| inverse.modulo(modulus));
        }
        let mut inverse = Self::ZERO;
        // SAFETY: the modulus is not zero.
        (unsafe { sys::fmpz_invmod(inverse.raw_mut(), self.raw(), modulus.raw()) } != 0).then_some(inverse)
    }

    /// The fraction that is congruent to this residue, which is in `[0, modulus)`, and whose numerator and positive
    /// denominator are at most the square root of half the modulus, if there is one.
    pub(crate) fn as_fraction(&self, modulus: &Self) -> Option<(Self, Self)> {
        assert!(modulus.bits() > 2 && !self.is_negative() && self < modulus, "the residue must be reduced");
        spend(work::of_gcd(modulus.limb_count()));
        let (mut above, mut below) = (Self::ZERO, Self::ZERO);
        // SAFETY: the modulus is above 2, the residue is reduced, and the outputs are distinct.
        let found = unsafe {
            sys::_fmpq_reconstruct_fmpz(above.raw_mut(), below.raw_mut(), self.raw(), modulus.raw())
        };
        (found != 0).then_some((above, below))
    }

    /// The exponent of `factor > 1` in `self != 0`, and what is left without it.
    pub(crate) fn remove(&self, factor: &Self) -> (u64, Self) {
        assert!(!self.is_zero() && factor > &Self::ONE, "no finite exponent");
        if work::long_repeated_division(self.limb_count()) {
            return pieces::remove(self, factor);
        }
        let mut rest = Self::ZERO;
        // SAFETY: the factor is above 1.
        let exponent = unsafe { sys::fmpz_remove(rest.raw_mut(), self.raw(), factor.raw()) };
        (exponent as u64, rest)
    }

    /// The `k`-th root of `self > 0`, rounded down, and whether it is exact.
    pub(crate) fn root(&self, k: u64) -> (Self, bool) {
        assert!(self > &Self::ZERO && (1..1 << 62).contains(&k), "no such root");
        if k == 1 {
            return (self.clone(), true);
        }
        if work::long_repeated_division(self.limb_count()) {
            return pieces::root(self, k);
        }
        let mut root = Self::ZERO;
        // SAFETY: the radicand and the order are positive.
        let exact = unsafe { sys::fmpz_root(root.raw_mut(), self.raw(), k as sys::slong) };
        (root, exact != 0)
    }

    /// The Jacobi symbol `(self / n)` for an odd `n > 0`.
    pub(super) fn jacobi(&self, n: &Self) -> i32 {
        assert!(n > &Self::ZERO && n.bit(0), "the modulus must be odd and positive");
        // SAFETY: the modulus is odd and positive.
        unsafe { sys::fmpz_jacobi(self.raw(), n.raw()) }
    }

    /// The Baillie-PSW test, which is a proof below 2^64 and has no known exception above.
    pub(crate) fn is_probable_prime(&self) -> bool {
        let limbs = self.limb_count();
        match self.to_u64() {
            Some(word) => is_word_prime(word),
            None if self.is_negative() => false,
            // Each bit takes three products, and a reduction of each.
            None if too_long(work::of_product(limbs, limbs).saturating_mul(12 * self.bits())) => {
                primality::is_probable_prime(self)
            }
            // SAFETY: a valid integer above 1.
            None => unsafe { sys::fmpz_is_probabprime_BPSW(self.raw()) != 0 },
        }
    }

    /// `self 2^bits`.
    pub(crate) fn shift_left(&self, bits: u64) -> Self {
        assert!(bits < MOST_BITS, "shift too large");
        work::linear(self.limb_count() + bits / 64);
        // SAFETY: the result is of a size that GMP can count.
        Self::build(|out| unsafe { sys::fmpz_mul_2exp(out, self.raw(), bits) })
    }

    /// Divides by `2^bits`, rounding towards zero.
    #[inline]
    pub(crate) fn shift_right(&mut self, bits: u64) {
        work::linear(self.limb_count());
        let this = self.raw_mut();
        // SAFETY: a valid integer.
        unsafe { sys::fmpz_tdiv_q_2exp(this, this, bits) }
    }

    /// Keeps the sign and the lowest `bits` bits of the magnitude.
    #[inline]
    pub(crate) fn keep_low_bits(&mut self, bits: u64) {
        let this = self.raw_mut();
        // SAFETY: a valid integer.
        unsafe { sys::fmpz_tdiv_r_2exp(this, this, bits) }
    }

    /// A copy after [`Self::shift_right`].
    pub(in crate::flint) fn high_bits(&self, bits: u64) -> Self {
        work::linear(self.limb_count());
        // SAFETY: both are valid integers.
        Self::build(|out| unsafe { sys::fmpz_tdiv_q_2exp(out, self.raw(), bits) })
    }

    /// A copy after [`Self::keep_low_bits`].
    pub(super) fn low_bits(&self, bits: u64) -> Self {
        // SAFETY: both are valid integers.
        Self::build(|out| unsafe { sys::fmpz_tdiv_r_2exp(out, self.raw(), bits) })
    }

    /// Bit `index` of the magnitude.
    pub(crate) fn bit(&self, index: u64) -> bool {
        let small = [self.small().map_or(0, i64::unsigned_abs)];
        let limbs = self.large().map_or(&small[..], |(limbs, _)| limbs);
        limbs.get((index / 64) as usize).is_some_and(|limb| limb >> (index % 64) & 1 == 1)
    }

    /// The exponent of 2, or `None` for zero.
    #[inline]
    pub(crate) fn trailing_zeros(&self) -> Option<u64> {
        let small = [self.small().map_or(0, i64::unsigned_abs)];
        let limbs = self.large().map_or(&small[..], |(limbs, _)| limbs);
        let first = limbs.iter().position(|&limb| limb != 0)?;
        Some(64 * first as u64 + u64::from(limbs[first].trailing_zeros()))
    }
}
