//! Polynomials as plain data, over any ring.

use std::borrow::Cow;
use std::fmt::Debug;
use std::ops::Deref;

use super::gcd;
use crate::flint::{Int, ZPoly};
use crate::watch::charge_for;

/// The type of the coefficients of `P`.
pub(crate) type Coefficient<P> = <P as Polynomial>::Coefficient;

/// A polynomial in `x`. It derefs to its coefficients, the constant first and the last not zero.
///
/// Generic code only moves coefficients about. All arithmetic needs a ring, and is on whole polynomials.
pub(crate) trait Polynomial:
    Clone
    + Debug
    + Default
    + PartialEq
    + Send
    + Sync
    + Deref<Target = [Coefficient<Self>]>
    + FromIterator<Coefficient<Self>>
{
    /// Its default is zero.
    type Coefficient: Clone + Debug + Default + PartialEq + Send + Sync;

    /// The coefficient 1.
    fn unit() -> Self::Coefficient;

    /// Drops the zeros at the top.
    fn new(coefficients: Vec<Self::Coefficient>) -> Self;

    fn into_vec(self) -> Vec<Self::Coefficient>;

    /// About the size of the largest coefficient. It guides choices of cost, and no result depends on it.
    fn max_bits(&self) -> u64;

    fn constant(value: Self::Coefficient) -> Self {
        Self::new(vec![value])
    }

    fn one() -> Self {
        Self::constant(Self::unit())
    }

    fn x() -> Self {
        Self::new(vec![Self::Coefficient::default(), Self::unit()])
    }

    fn is_zero(&self) -> bool {
        self.is_empty()
    }

    fn is_monic(&self) -> bool {
        self.last() == Some(&Self::unit())
    }

    /// The degree, taken as 0 for the zero polynomial.
    fn degree(&self) -> usize {
        self.len().saturating_sub(1)
    }

    /// The coefficient of `x^i`, as a constant polynomial.
    fn term(&self, i: usize) -> Self {
        self.get(i).cloned().map_or_else(Self::default, Self::constant)
    }

    /// The product by `x^exponent`.
    fn times_x(self, exponent: usize) -> Self {
        if exponent == 0 {
            return self;
        }
        charge_for::<Self::Coefficient>(exponent);
        std::iter::repeat_n(Self::Coefficient::default(), exponent).chain(self.into_vec()).collect()
    }

    /// The lowest `length` coefficients in the opposite order: `x^(length - 1) a(1/x)` for a short `a`.
    fn reversed(self, length: usize) -> Self {
        charge_for::<Self::Coefficient>(length);
        let mut coefficients = self.into_vec();
        coefficients.resize(length, Self::Coefficient::default());
        coefficients.reverse();
        Self::new(coefficients)
    }

    /// The `g` of least degree for which this is `g(x^k)`, unless `x` divides it. In characteristic 0, either
    /// both are squarefree or neither is.
    fn deflated(&self) -> Cow<'_, Self> {
        let zero = Self::Coefficient::default();
        let mut exponents = (1..self.len()).filter(|&i| self[i] != zero);
        match exponents.try_fold(0, |k, i| Some(gcd(i as i64, k)).filter(|&k| k > 1)) {
            Some(k @ 2..) if self[0] != zero => {
                Cow::Owned(self.iter().step_by(k as usize).cloned().collect())
            }
            _ => Cow::Borrowed(self),
        }
    }
}

impl Polynomial for ZPoly {
    type Coefficient = Int;

    #[inline]
    fn unit() -> Int {
        Int::ONE
    }

    #[inline]
    fn new(coefficients: Vec<Int>) -> Self {
        ZPoly::new(coefficients)
    }

    #[inline]
    fn into_vec(self) -> Vec<Int> {
        ZPoly::into_vec(self)
    }

    #[inline]
    fn max_bits(&self) -> u64 {
        ZPoly::max_bits(self)
    }

    #[inline]
    fn constant(value: Int) -> Self {
        ZPoly::constant(value)
    }

    #[inline]
    fn x() -> Self {
        ZPoly::x()
    }

    #[inline]
    fn is_monic(&self) -> bool {
        ZPoly::is_monic(self)
    }

    #[inline]
    fn times_x(self, exponent: usize) -> Self {
        ZPoly::times_x(self, exponent)
    }
}
