//! Divisors of a function field, and what follows from their Riemann-Roch spaces.
//!
//! A divisor is the same formal product of places as an ideal, written as a sum, with integers of any size.

mod classes;
mod implicit;
mod places;
mod space;
mod support;
mod text;

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

pub use classes::Reduction;
pub use implicit::RiemannRochSpace;
pub use places::Series;
use space::{Product, Space};

use super::{FunctionField, Place};
#[cfg(doc)]
use crate::ErrorKind;
use crate::arith::fqt::Fqt;
use crate::error::Result;
use crate::flint::Int;
use crate::global::{Formal, require_same_field};
use crate::options::Options;

/// A divisor of the function field of an irreducible curve: a sum of places with integer multiplicities.
///
/// Degrees and dimensions are over `F_q`, also where the field of constants is larger. A divisor keeps its
/// Riemann-Roch space once that has been computed.
///
/// ```
/// use montes::{FunctionField, Options};
///
/// let options = Options::default();
/// let curve = FunctionField::parse("x^2 = t^5 + t + 3", &7.into(), None, None, &options)?;
/// let divisor = curve.parse_divisor("5*[1/t, t^2/x]", &options)?;
/// let basis: Vec<String> = divisor.basis(&options)?.iter().map(|f| f.to_string()).collect();
/// assert_eq!(basis, ["1", "t", "t^2", "x"]);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct Divisor {
    field: FunctionField,
    sum: Formal<FunctionField, Int>,
    space: Arc<OnceLock<Space>>,
    /// What multiplies each function of its space. It is empty but in a [`RiemannRochSpace`].
    multiplier: Product,
}

impl Divisor {
    /// The sum of these multiples of places, in any order.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], and those of [`FunctionField::canonical_divisor`].
    pub fn new(field: &FunctionField, terms: &[(Place, Int)], options: &Options) -> Result<Self> {
        terms.iter().try_for_each(|(place, _)| require_same_field(field, place.decomposition().field()))?;
        field.with_divisors(options, "adding divisors", |_| Ok(Self::from_terms(field, terms.to_vec())))
    }

    fn from_terms(field: &FunctionField, mut terms: Vec<(Place, Int)>) -> Self {
        terms.sort_by(|a, b| a.0.order(&b.0));
        terms.dedup_by(|later, kept| (later.0 == kept.0).then(|| kept.1 += &later.1).is_some());
        Self { field: field.clone(), sum: Formal::new(terms), space: Arc::default(), multiplier: Vec::new() }
    }

    /// The field.
    pub fn field(&self) -> &FunctionField {
        &self.field
    }

    /// The places whose multiplicity is not zero. They are sorted by the place below them, the finite ones by rising
    /// degree and infinity last, and then by their position.
    pub fn places(&self) -> &[(Place, Int)] {
        self.sum.terms()
    }

    /// The multiplicity of a place.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn multiplicity(&self, place: &Place) -> Result<Int> {
        require_same_field(&self.field, place.decomposition().field())?;
        Ok(self.sum.exponent(place))
    }

    /// The sum of each multiplicity times its place's [degree](Place::degree).
    pub fn degree(&self) -> Int {
        let mut degree = Int::ZERO;
        self.places().iter().for_each(|(place, n)| degree.add_mul(n, &place.degree().into()));
        degree
    }

    /// Whether no multiplicity is negative.
    pub fn is_effective(&self) -> bool {
        !self.places().iter().any(|(_, n)| n.is_negative())
    }

    /// The sum.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn add(&self, other: &Self) -> Result<Self> {
        self.merge(other, |a, b| a + b)
    }

    /// The difference.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn subtract(&self, other: &Self) -> Result<Self> {
        self.merge(other, |a, b| a - b)
    }

    /// The divisor with the smaller multiplicity at each place.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn gcd(&self, other: &Self) -> Result<Self> {
        self.merge(other, |a, b| a.min(b).clone())
    }

    /// The divisor with the greater multiplicity at each place.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn lcm(&self, other: &Self) -> Result<Self> {
        self.merge(other, |a, b| a.max(b).clone())
    }

    /// A multiple.
    #[must_use]
    pub fn scale(&self, factor: &Int) -> Self {
        self.map(|n| n * factor)
    }

    fn map(&self, change: impl Fn(&Int) -> Int) -> Self {
        let terms = self.places().iter().map(|(place, n)| (place.clone(), change(n)));
        Self::from_terms(&self.field, terms.collect())
    }

    fn merge(&self, other: &Self, operation: impl Fn(&Int, &Int) -> Int) -> Result<Self> {
        require_same_field(&self.field, &other.field)?;
        let sum = self.sum.merge(&other.sum, |a, b| Ok(operation(a, b)))?;
        Ok(Self { field: self.field.clone(), sum, space: Arc::default(), multiplier: Vec::new() })
    }
}

impl FunctionField {
    /// Does one public call on divisors, which need a separable and irreducible curve.
    pub(super) fn with_divisors<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(Fqt) -> Result<T> + Send,
    ) -> Result<T> {
        self.extension()?;
        self.call(options, stage, |ring| {
            self.invariants_in(ring)?;
            work(ring)
        })
    }
}

impl PartialEq for Divisor {
    fn eq(&self, other: &Self) -> bool {
        (&self.field, &self.sum) == (&other.field, &other.sum)
    }
}

impl Eq for Divisor {}

impl Hash for Divisor {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.sum.hash(state);
    }
}

impl fmt::Debug for Divisor {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("Divisor").field(&self.places()).finish()
    }
}
