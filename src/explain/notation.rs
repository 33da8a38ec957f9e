//! How a base writes its polynomials and names its prime.

use std::sync::Arc;

use crate::base::Base;
use crate::flint::{Int, Poly};

/// What an explanation asks of a base, for one decomposition.
pub(crate) trait Notation<B: Base> {
    fn legend(&self) -> Legend;

    /// `F`.
    fn polynomial(&self) -> Expression;

    /// A key, or the lift of a factor modulo the prime.
    fn key(&self, key: &B::Poly) -> Expression;

    /// The polynomial of `pi^exponent theta`, if the base can write it exactly.
    fn rescaled(&self, exponent: i64) -> Option<Expression>;
}

/// The words that differ from base to base.
pub(crate) struct Legend {
    /// The characteristic of the residue field.
    pub p: Int,
    /// The letter for the uniformizer.
    pub symbol: &'static str,
    /// What that letter stands for, unless it is the number `p`.
    pub meaning: Option<String>,
    /// What lies above it, such as `prime`.
    pub noun: &'static str,
    /// The variable of `F`.
    pub variable: String,
    /// A sentence for the heading, which says what the other letters are.
    pub note: Option<String>,
}

/// A polynomial in one variable or several, as it is printed.
pub(crate) struct Expression {
    pub(super) variable: Arc<str>,
    pub(super) coefficients: Coefficients,
}

/// The constant first.
pub(super) enum Coefficients {
    Numbers(Poly),
    Polynomials(Vec<Expression>),
}

impl Expression {
    pub fn new(poly: impl Into<Poly>, variable: impl Into<Arc<str>>) -> Self {
        Self { variable: variable.into(), coefficients: Coefficients::Numbers(poly.into()) }
    }

    /// With polynomials in other variables as its coefficients, the constant first.
    pub fn nested(coefficients: impl IntoIterator<Item = Self>, variable: impl Into<Arc<str>>) -> Self {
        Self {
            variable: variable.into(),
            coefficients: Coefficients::Polynomials(coefficients.into_iter().collect()),
        }
    }

    pub(super) fn is_zero(&self) -> bool {
        match &self.coefficients {
            Coefficients::Numbers(poly) => poly.is_zero(),
            Coefficients::Polynomials(list) => list.iter().all(Self::is_zero),
        }
    }

    /// About the size of its numbers in decimal.
    pub(super) fn printed_bytes(&self) -> u64 {
        match &self.coefficients {
            Coefficients::Numbers(poly) => {
                poly.numerators().iter().filter(|c| !c.is_zero()).map(|c| c.bits() * 3 / 10 + 1).sum()
            }
            Coefficients::Polynomials(list) => list.iter().map(Self::printed_bytes).sum(),
        }
    }
}
