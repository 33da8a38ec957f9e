//! Polynomials whose coefficients are polynomials themselves.

use std::fmt::Debug;
use std::ops::Deref;

use super::polynomial::Polynomial;
use crate::flint::{Int, Poly, ZPoly};
use crate::watch::charge_for;

/// A coefficient of a [`Dense`] polynomial. Its default is zero.
pub(crate) trait Entry: Clone + Debug + Default + PartialEq + Send + Sync {
    fn one() -> Self;

    /// The size of its largest integer.
    fn bits(&self) -> u64;
}

/// A polynomial as the list of its coefficients.
#[derive(Clone, Debug, Default, PartialEq, Eq, Hash)]
pub(crate) struct Dense<C>(Vec<C>);

impl<C: Entry> Polynomial for Dense<C> {
    type Coefficient = C;

    fn unit() -> C {
        C::one()
    }

    fn new(mut coefficients: Vec<C>) -> Self {
        let zero = C::default();
        while coefficients.last() == Some(&zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    fn into_vec(self) -> Vec<C> {
        self.0
    }

    fn max_bits(&self) -> u64 {
        self.iter().map(C::bits).max().unwrap_or(0)
    }
}

impl<C: Entry> Dense<C> {
    /// Replaces each coefficient.
    pub fn map(self, change: impl FnMut(C) -> C) -> Self {
        self.0.into_iter().map(change).collect()
    }

    /// Changes each coefficient by that of `other` in the same degree.
    pub fn combine(mut self, other: &[C], change: impl Fn(&mut C, &C)) -> Self {
        self.0.resize(self.len().max(other.len()), C::default());
        self.0.iter_mut().zip(other).for_each(|(a, b)| change(a, b));
        Self::new(self.0)
    }
}

impl<C> Deref for Dense<C> {
    type Target = [C];
    fn deref(&self) -> &[C] {
        &self.0
    }
}

impl<C: Entry> FromIterator<C> for Dense<C> {
    fn from_iter<I: IntoIterator<Item = C>>(coefficients: I) -> Self {
        let coefficients = coefficients.into_iter();
        charge_for::<C>(coefficients.size_hint().0);
        let coefficients: Vec<C> = coefficients.collect();
        // Each coefficient can have memory of its own, which only an audit sees.
        charge_for::<C>(coefficients.len());
        Self::new(coefficients)
    }
}

impl Entry for ZPoly {
    fn one() -> Self {
        ZPoly::one()
    }

    fn bits(&self) -> u64 {
        self.max_bits()
    }
}

impl Entry for Poly {
    fn one() -> Self {
        Int::ONE.into()
    }

    fn bits(&self) -> u64 {
        self.numerator().max_bits().max(self.denominator().bits())
    }
}
