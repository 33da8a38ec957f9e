//! Polynomials over Q.

use std::ops::{Add, Mul, Neg, Sub};
use std::sync::{Arc, LazyLock};

use super::{Int, ZPoly, release_caches_at_thread_exit};
use crate::error::{Error, ErrorKind, Result};

/// A polynomial over Q. It also stands for an element of a field: its value at the field's root.
///
/// It parses from text, prints so that PARI/GP reads it, and has `+`, `-` and `*` on references.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct Poly {
    /// A field shares it.
    numerator: Arc<ZPoly>,
    /// Positive, and coprime to the numerator's content.
    denominator: Int,
}

impl Poly {
    /// The polynomial with these integer coefficients, the constant first.
    pub fn from_coefficients<T: Into<Int>>(coefficients: impl IntoIterator<Item = T>) -> Self {
        coefficients.into_iter().map(Into::into).collect::<ZPoly>().into()
    }

    /// The polynomial with these numerators, the constant first, over one denominator.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if the denominator is zero.
    pub fn from_fraction(numerators: Vec<Int>, denominator: Int) -> Result<Self> {
        if denominator.is_zero() {
            return Err(Error::new(ErrorKind::InvalidArgument, "the denominator is zero"));
        }
        Ok(Self::fraction(ZPoly::new(numerators), denominator))
    }

    /// `numerator / denominator` in lowest terms, for a denominator that is not zero.
    pub(crate) fn fraction(numerator: ZPoly, denominator: Int) -> Self {
        assert!(!denominator.is_zero(), "division by zero");
        release_caches_at_thread_exit();
        if denominator.is_one() {
            return numerator.into();
        }
        let mut common = denominator.abs();
        for coefficient in numerator.iter().rev() {
            if common.is_one() {
                break;
            }
            common = common.gcd(coefficient);
        }
        if denominator.is_negative() {
            common.negate();
        }
        if common.is_one() {
            return Self { numerator: numerator.into(), denominator };
        }
        Self { numerator: numerator.div_exact(&common).into(), denominator: denominator.div_exact(&common) }
    }

    /// The degree, or `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.numerator.len().checked_sub(1)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.numerator.is_zero()
    }

    /// The coefficients times the [denominator](Self::denominator), the constant first.
    pub fn numerators(&self) -> &[Int] {
        &self.numerator
    }

    /// The least positive common denominator of the coefficients.
    pub fn denominator(&self) -> &Int {
        &self.denominator
    }

    /// The coefficient of `x^i` in lowest terms: its numerator and its positive denominator.
    pub fn coefficient(&self, i: usize) -> (Int, Int) {
        release_caches_at_thread_exit();
        let numerator = self.numerator.coefficient(i);
        let common = numerator.gcd(&self.denominator);
        (numerator.div_exact(&common), self.denominator.div_exact(&common))
    }

    pub(crate) fn shared_numerator(&self) -> &Arc<ZPoly> {
        &self.numerator
    }

    pub(crate) fn numerator(&self) -> &ZPoly {
        &self.numerator
    }
}

/// Zero.
impl Default for Poly {
    fn default() -> Self {
        // A sparse polynomial over a number field has many, and they share one numerator.
        static ZERO: LazyLock<Arc<ZPoly>> = LazyLock::new(Arc::default);
        Self { numerator: ZERO.clone(), denominator: Int::ONE }
    }
}

impl From<ZPoly> for Poly {
    fn from(numerator: ZPoly) -> Self {
        Self { numerator: numerator.into(), denominator: Int::ONE }
    }
}

impl From<Int> for Poly {
    fn from(constant: Int) -> Self {
        ZPoly::constant(constant).into()
    }
}

impl Add for &Poly {
    type Output = Poly;
    fn add(self, other: &Poly) -> Poly {
        if self.denominator == other.denominator {
            return Poly::fraction(self.numerator() + other.numerator(), self.denominator.clone());
        }
        release_caches_at_thread_exit();
        let common = self.denominator.gcd(&other.denominator);
        let (mine, theirs) = (self.denominator.div_exact(&common), other.denominator.div_exact(&common));
        Poly::fraction(
            &self.numerator.scale(&theirs) + &other.numerator.scale(&mine),
            &self.denominator * &theirs,
        )
    }
}

impl Sub for &Poly {
    type Output = Poly;
    fn sub(self, other: &Poly) -> Poly {
        self + &-other
    }
}

impl Mul for &Poly {
    type Output = Poly;
    fn mul(self, other: &Poly) -> Poly {
        Poly::fraction(self.numerator() * other.numerator(), &self.denominator * &other.denominator)
    }
}

impl Neg for &Poly {
    type Output = Poly;
    fn neg(self) -> Poly {
        Poly { numerator: (-self.numerator()).into(), denominator: self.denominator.clone() }
    }
}
