//! The order of a list of coefficients.

/// The order of a list of coefficients.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum CoefficientOrder {
    /// The constant comes first, as in Sage, Magma, the LMFDB and GP's `Polrev`.
    Ascending,
    /// The leading coefficient comes first, as in SymPy and GP's `Pol`.
    Descending,
}

impl CoefficientOrder {
    /// The degree of entry `i` of a list of this `length`.
    pub(super) fn degree(self, i: usize, length: usize) -> usize {
        if self == Self::Ascending { i } else { length - 1 - i }
    }
}
