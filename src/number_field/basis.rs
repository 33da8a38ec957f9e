//! The handle of a triangular basis.

use std::fmt;
use std::ops::Range;
use std::sync::Arc;

use super::field::Field;
use super::glue::Source;
use super::hermite::hermite_form;
use super::primes::Decomposition;
use crate::error::{Error, Result};
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;

/// A triangular basis of an order or an ideal: element `i` has degree `i` in the field's root.
///
/// It is kept in a compact form, and an element is expanded when it is asked for.
#[derive(Clone)]
pub struct Basis(Arc<Inner>);

struct Inner {
    field: Field,
    source: Source,
    unfactored: Vec<Int>,
    is_order: bool,
}

impl Decomposition {
    /// A triangular basis of the order that is maximal at `p`, and is the equation order at all other primes.
    /// Its elements are algebraic integers. For a monic polynomial their denominators are powers of `p`, whose
    /// exponents add up to the index.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn basis(&self, options: &Options) -> Result<Basis> {
        let source =
            Source::Local(Run::call(options, "computing a basis", |run| self.local_basis(None, run))?);
        Ok(Basis::of_order(self.field(), source, &[]))
    }
}

impl Basis {
    /// The basis of an ideal.
    pub(super) fn new(field: &Field, source: Source, unfactored: &[Int]) -> Self {
        Self(Arc::new(Inner {
            field: field.clone(),
            source,
            unfactored: unfactored.to_vec(),
            is_order: false,
        }))
    }

    pub(super) fn of_order(field: &Field, source: Source, unfactored: &[Int]) -> Self {
        Self(Arc::new(Inner {
            field: field.clone(),
            source,
            unfactored: unfactored.to_vec(),
            is_order: true,
        }))
    }

    pub(super) fn is_order(&self) -> bool {
        self.0.is_order
    }

    /// The field.
    pub fn field(&self) -> &Field {
        &self.0.field
    }

    /// The number of elements, which is the field's degree.
    pub fn count(&self) -> usize {
        self.field().degree()
    }

    /// The element of degree `i`.
    ///
    /// # Errors
    /// [`OutOfRange`](crate::ErrorKind::OutOfRange), and those of the limits and of cancelling.
    pub fn element(&self, i: usize, options: &Options) -> Result<Poly> {
        if i >= self.count() {
            return Err(Error::out_of_range("basis element", i, self.count()));
        }
        Ok(Run::call(options, "expanding a basis", |run| self.expand(i..i + 1, run))?.swap_remove(0))
    }

    /// All the elements, much faster than one by one.
    ///
    /// # Errors
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if together they are larger than
    /// [`Limits::result_bytes`](crate::Limits::result_bytes), and those of cancelling.
    pub fn elements(&self, options: &Options) -> Result<Vec<Poly>> {
        Run::call(options, "expanding a basis", |run| self.expand(0..self.count(), run))
    }

    pub(super) fn expand(&self, range: Range<usize>, run: &Run) -> Result<Vec<Poly>> {
        let (f, source) = (self.field().primitive(), &self.0.source);
        let bytes = source.bytes(f, range.clone(), run);
        run.allow_result(bytes)?;
        run.with_threads(bytes, || source.expand(f, range, run))
    }

    /// The basis of the same lattice in Hermite form, which depends on the lattice alone.
    ///
    /// Element `i` has a positive leading coefficient `c`, and the coefficient of `x^i` in every
    /// later element is in `[-c/2, c/2)`, as in the output of PARI's `nfbasis`.
    ///
    /// # Errors
    /// Those of [`Self::elements`].
    pub fn hermite_form(&self, options: &Options) -> Result<Basis> {
        let elements = Run::call(options, "computing a Hermite form", |run| {
            hermite_form(self.expand(0..self.count(), run)?, run)
        })?;
        let same_kind = if self.is_order() { Self::of_order } else { Self::new };
        Ok(same_kind(self.field(), Source::Expanded(elements), self.unfactored()))
    }

    /// Whether the basis rests on no assumption. A basis at one prime never does. For any other,
    /// see [`Discriminant::is_proved`](crate::Discriminant::is_proved).
    pub fn is_proved(&self) -> bool {
        self.0.unfactored.is_empty()
    }

    /// The numbers that are assumed to be squarefree, as in
    /// [`Discriminant::unfactored`](crate::Discriminant::unfactored).
    pub fn unfactored(&self) -> &[Int] {
        &self.0.unfactored
    }
}

impl fmt::Debug for Basis {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Basis")
            .field("count", &self.count())
            .field("unfactored", &self.unfactored())
            .finish_non_exhaustive()
    }
}
