//! Polynomials in `x` and `t`, as a standard form has them.

use std::fmt;

use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::text::Nested;

/// A polynomial in `x` whose coefficients are polynomials in `t` over Q.
///
/// It is an element of a [`Completion`](crate::Completion), its Eisenstein polynomial, or a residual
/// polynomial. It parses from text, and prints so that PARI/GP reads it.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct CompletionPoly(Vec<Poly>);

impl CompletionPoly {
    /// The polynomial with these coefficients, the constant first.
    pub fn from_coefficients(coefficients: impl IntoIterator<Item = Poly>) -> Self {
        let mut coefficients: Vec<Poly> = coefficients.into_iter().collect();
        while coefficients.last().is_some_and(Poly::is_zero) {
            coefficients.pop();
        }
        Self(coefficients)
    }

    /// A flat list with `f` entries in each coefficient, over a denominator.
    pub(crate) fn from_flat(flat: &[Int], f: usize, denominator: &Int) -> Self {
        Self::from_coefficients(
            flat.chunks(f).map(|row| Poly::fraction(ZPoly::new(row.to_vec()), denominator.clone())),
        )
    }

    /// The coefficients of `1, x, x^2, ...`, as polynomials in `t`. The last is not zero.
    pub fn coefficients(&self) -> &[Poly] {
        &self.0
    }

    pub(super) fn into_coefficients(self) -> Vec<Poly> {
        self.0
    }

    /// The text of [`Display`](fmt::Display), in a call that can be cancelled.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        self.printed().to_text(options)
    }

    fn printed(&self) -> Nested<'_> {
        Nested { coefficients: &self.0, variable: "x", inner_variable: "t" }
    }
}

impl fmt::Display for CompletionPoly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.printed().fmt(f)
    }
}

impl fmt::Debug for CompletionPoly {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
