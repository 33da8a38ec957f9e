//! The polynomial under study, at any precision.

use std::borrow::Cow;

use crate::arith::Quotient;
use crate::base::Base;
use crate::error::Result;

/// A monic polynomial over the completion. The algorithm asks for it again whenever it needs more precision.
pub(crate) trait Source<P>: Sync {
    fn degree(&self) -> usize;

    /// The top `length` coefficients, as a monic polynomial of their own, to this precision.
    fn top(&self, length: usize, precision: i64) -> Result<P>;

    /// The whole polynomial, to this precision.
    fn at(&self, precision: i64) -> Result<P> {
        self.top(self.degree() + 1, precision)
    }

    /// The polynomial times one that is a unit at its roots, if that is cheaper. It need not be monic. The
    /// cofactor changes no value at those roots, and a residual polynomial only by a constant.
    fn multiple(&self, precision: i64) -> Result<P> {
        self.at(precision)
    }

    /// The greatest precision that can be asked for.
    fn known_precision(&self) -> i64 {
        i64::MAX
    }

    /// The bits of the largest coefficient of the caller's polynomial. Roots are seldom closer than that shows.
    fn size(&self) -> u64;

    /// Whether the polynomial takes real work to separate from its [multiple](Self::multiple).
    fn is_costly(&self) -> bool {
        false
    }
}

/// A source that is known only to some precision.
pub(super) struct Truncated<'a, B: Base> {
    pub poly: Cow<'a, B::Poly>,
    pub precision: i64,
    pub size: u64,
    pub base: &'a B,
}

impl<B: Base> Source<B::Poly> for Truncated<'_, B> {
    fn degree(&self) -> usize {
        self.poly.len() - 1
    }

    fn top(&self, length: usize, precision: i64) -> Result<B::Poly> {
        debug_assert!(precision <= self.precision);
        Ok(self.base.modulo(precision).reduced(&self.poly[self.poly.len() - length..]))
    }

    fn known_precision(&self) -> i64 {
        self.precision
    }

    fn size(&self) -> u64 {
        self.size
    }
}
