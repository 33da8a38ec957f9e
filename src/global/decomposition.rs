//! The primes above one prime of the base, and the numbers that describe them.

use std::cmp::Ordering;
use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::field::{GlobalField, Site};
#[cfg(doc)]
use crate::ErrorKind;
use crate::error::{Error, Result};
use crate::flint::Int;
use crate::local::Local;
use crate::options::Options;
use crate::run::Run;

const DIFFERENT: &str = "computing the different";

/// How a prime `P` of the base splits in a field: a [`Decomposition`](crate::Decomposition), a
/// [`RelativeDecomposition`](crate::RelativeDecomposition) or a [`PlaceDecomposition`](crate::PlaceDecomposition).
///
/// The primes are sorted by residue degree, then by ramification index, then depth first through the
/// tree of types. Making this finds only their number, `e` and `f`, and the index. All else is
/// computed when it is asked for. Every number is relative to the base.
pub struct DecompositionOf<F: GlobalField>(Arc<F::Site>);

/// A prime of a field: a [`Prime`](crate::Prime), a [`RelativePrime`](crate::RelativePrime) or a
/// [`Place`](crate::Place). `P` stands for the prime of the base below it.
///
/// It refines its approximation on demand. That is safe when threads share it, and never changes a result.
#[derive(Clone, PartialEq, Eq, Hash)]
pub struct PrimeOf<F: GlobalField> {
    position: usize,
    decomposition: DecompositionOf<F>,
}

impl<F: GlobalField> DecompositionOf<F> {
    pub(crate) fn new(site: F::Site) -> Self {
        Self(Arc::new(site))
    }

    /// The field.
    pub fn field(&self) -> &F {
        self.0.field()
    }

    /// `P`.
    pub fn base_prime(&self) -> &F::BasePrime {
        self.0.base_prime()
    }

    /// The prime number below `P`, or the characteristic of a function field.
    pub fn p(&self) -> &Int {
        self.0.p()
    }

    /// Half of `v_P(disc F)` less [`Self::disc_valuation`], where `F` is a multiple of the field's polynomial that is
    /// primitive at `P`. For a monic `F` this is the exponent of `P` in the index of the order that its root generates.
    pub fn index(&self) -> u64 {
        self.0.decomposed().index()
    }

    /// The number of primes above `P`.
    pub fn count(&self) -> usize {
        self.0.decomposed().count()
    }

    /// The prime at `position`, from 0.
    ///
    /// # Errors
    /// [`ErrorKind::OutOfRange`].
    pub fn prime(&self, position: usize) -> Result<PrimeOf<F>> {
        if position >= self.count() {
            return Err(Error::out_of_range(F::Site::NOUN, position, self.count()));
        }
        Ok(PrimeOf { decomposition: self.clone(), position })
    }

    /// The primes above `P`.
    pub fn primes(&self) -> Vec<PrimeOf<F>> {
        (0..self.count()).map(|position| PrimeOf { decomposition: self.clone(), position }).collect()
    }

    /// The exponent of `P` in the discriminant of the field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn disc_valuation(&self, options: &Options) -> Result<u64> {
        self.call(options, DIFFERENT, 1, |local| local.disc_valuation())
    }

    pub(crate) fn site(&self) -> &F::Site {
        &self.0
    }

    /// Does one public call, which is expected to need at least this precision.
    pub(crate) fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        precision: i64,
        work: impl FnOnce(&Local<<F::Site as Site>::Base<'_>>) -> Result<T> + Send,
    ) -> Result<T> {
        Run::call(options, stage, |run| self.with_local(run, precision, work))
    }

    /// The same inside a call that has begun.
    pub(crate) fn with_local<T: Send>(
        &self,
        run: &Run,
        precision: i64,
        work: impl FnOnce(&Local<<F::Site as Site>::Base<'_>>) -> Result<T> + Send,
    ) -> Result<T> {
        run.checkpoint()?;
        self.0.with_local(run, precision, work)
    }
}

impl<F: GlobalField> PrimeOf<F> {
    /// The decomposition that this prime is part of.
    pub fn decomposition(&self) -> &DecompositionOf<F> {
        &self.decomposition
    }

    /// Its position in the decomposition, from 0.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The prime number below it, or the characteristic of a function field.
    pub fn p(&self) -> &Int {
        self.decomposition.p()
    }

    /// `e`: its exponent in `P`.
    pub fn ramification_index(&self) -> u64 {
        self.site().decomposed().e(self.position)
    }

    /// `f`: the degree of its residue field over that of `P`.
    pub fn residue_degree(&self) -> u64 {
        self.site().decomposed().f(self.position)
    }

    /// The degree of its residue field over `F_p`, or over `F_q` in a function field.
    pub fn degree(&self) -> u64 {
        self.residue_degree() * self.site().base_shape().1
    }

    /// Its exponent in the different over the base. That is `e - 1` unless p divides `e`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn different_exponent(&self, options: &Options) -> Result<u64> {
        if self.ramification_index() == 1 {
            return Ok(0);
        }
        self.decomposition.call(options, DIFFERENT, 1, |local| local.different(self.position))
    }

    /// The order in which the primes of one field are listed: by the prime of the base, and then by position.
    pub(crate) fn order(&self, other: &Self) -> Ordering {
        self.site().order(other.site()).then(self.position.cmp(&other.position))
    }

    pub(crate) fn site(&self) -> &F::Site {
        self.decomposition.site()
    }
}

impl<F: GlobalField> Clone for DecompositionOf<F> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<F: GlobalField> PartialEq for DecompositionOf<F> {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
            || (self.base_prime(), self.field()) == (other.base_prime(), other.field())
    }
}

impl<F: GlobalField> Eq for DecompositionOf<F> {}

impl<F: GlobalField> Hash for DecompositionOf<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.base_prime().hash(state);
    }
}

impl<F: GlobalField> fmt::Debug for DecompositionOf<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("Decomposition");
        debug
            .field("of", self.base_prime())
            .field("index", &self.index())
            .field("primes", &self.primes())
            .finish()
    }
}

impl<F: GlobalField> fmt::Debug for PrimeOf<F> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prime")
            .field("above", self.decomposition.base_prime())
            .field("position", &self.position)
            .field("e", &self.ramification_index())
            .field("f", &self.residue_degree())
            .finish()
    }
}
