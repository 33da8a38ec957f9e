//! Polynomials over a number field, as data and as text.

use std::fmt;

use crate::arith::{Dense, Polynomial};
use crate::error::Result;
use crate::flint::Poly;
use crate::options::Options;
use crate::text::Nested;

/// A polynomial in `x` whose coefficients are polynomials in `a`, the root of a base field.
///
/// It also stands for an element of a [`RelativeField`](crate::RelativeField): its value at that field's root.
/// It prints so that PARI/GP reads it.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub struct RelativePoly(pub(super) Dense<Poly>);

impl RelativePoly {
    /// The polynomial with these coefficients, the constant first.
    pub fn from_coefficients(coefficients: impl IntoIterator<Item = Poly>) -> Self {
        Self(coefficients.into_iter().collect())
    }

    /// The coefficients, the constant first and the last not zero.
    pub fn coefficients(&self) -> &[Poly] {
        &self.0
    }

    /// The degree in `x`, or `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.0.len().checked_sub(1)
    }

    /// Whether this is 0.
    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Prints in these variables, where [`Display`](fmt::Display) prints in `x` and `a`.
    pub fn display_in<'a>(&'a self, variable: &'a str, base_variable: &'a str) -> impl fmt::Display + 'a {
        Nested { coefficients: &self.0, variable, inner_variable: base_variable }
    }

    /// The text of [`Self::display_in`], in a call that can be cancelled.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn to_text(&self, variable: &str, base_variable: &str, options: &Options) -> Result<String> {
        Nested { coefficients: &self.0, variable, inner_variable: base_variable }.to_text(options)
    }
}

/// An element of the base, as a constant.
impl From<Poly> for RelativePoly {
    fn from(constant: Poly) -> Self {
        Self(Dense::constant(constant))
    }
}

impl fmt::Display for RelativePoly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.display_in("x", "a").fmt(f)
    }
}

impl fmt::Debug for RelativePoly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
