//! The primes above one prime of the base.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::completed::Completed;
use super::field::RelativeField;
use super::ring::Exact;
use crate::Prime;
use crate::arith::Polynomial;
use crate::arith::standard::StandardPoly;
use crate::base::{Base, StandardBase};
use crate::error::{Error, Result};
use crate::flint::{Int, Poly};
use crate::local::{Decomposed, Local};
use crate::number_field::require_same_field;
use crate::om::Shortcuts;
use crate::options::Options;
use crate::run::Run;

const DIFFERENT: &str = "computing the different";

/// How a prime `P` of the base splits in a [`RelativeField`].
///
/// It is as a [`Decomposition`](crate::Decomposition), with `P` in the place of p: every number is relative.
#[derive(Clone)]
pub struct RelativeDecomposition(Arc<Inner>);

struct Inner {
    field: RelativeField,
    completed: Arc<Completed>,
    /// `None` if `g` is primitive at `P`.
    multiple: Option<Multiple>,
    decomposed: Decomposed<StandardPoly>,
}

/// A multiple of `g` that is primitive at `P`, and is not monic.
pub(super) struct Multiple {
    /// The least valuation of a coefficient of `g`.
    pub content: i64,
    /// It is integral at every other prime.
    pub factor: Poly,
    poly: Exact,
}

/// A prime ideal of the ring of integers of a [`RelativeField`].
#[derive(Clone)]
pub struct RelativePrime {
    decomposition: RelativeDecomposition,
    position: usize,
}

impl RelativeField {
    /// Decomposes a prime of the base.
    ///
    /// # Errors
    /// [`FieldMismatch`](crate::ErrorKind::FieldMismatch) for a prime of another field, a limit, or cancelling.
    pub fn decompose(&self, prime: &Prime, options: &Options) -> Result<RelativeDecomposition> {
        require_same_field(self.base(), prime.decomposition().field())?;
        Run::call(options, "decomposing", |run| {
            self.decompose_in(Completed::new(prime, run)?.into(), run, options)
        })
    }

    /// Decomposes each prime of the base above the prime number `p`, in the order of
    /// [`Field::decompose`](crate::Field::decompose).
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), a limit, or cancelling.
    pub fn decompose_above(&self, p: &Int, options: &Options) -> Result<Vec<RelativeDecomposition>> {
        self.base()
            .decompose(p, options)?
            .primes()
            .iter()
            .map(|prime| self.decompose(prime, options))
            .collect()
    }

    pub(super) fn decompose_in(
        &self,
        completed: Arc<Completed>,
        run: &Run,
        options: &Options,
    ) -> Result<RelativeDecomposition> {
        let (multiple, decomposed) = completed.with_base(run, |base| {
            let content = base.content(self.exact())?.filter(|&content| content != 0);
            let multiple =
                content.map(|content| self.multiple(completed.prime(), content, run, options)).transpose()?;
            let f = multiple.as_ref().map_or(self.exact(), |multiple| &multiple.poly);
            let decomposed = Decomposed::new(base, f, Shortcuts::ALL)?;
            Ok((multiple, decomposed))
        })?;
        Ok(RelativeDecomposition(Arc::new(Inner { field: self.clone(), completed, multiple, decomposed })))
    }

    fn multiple(&self, prime: &Prime, content: i64, run: &Run, options: &Options) -> Result<Multiple> {
        let factor = self.base().element_with_valuations(&[(prime.clone(), -content)], options)?;
        let poly = self.ring(run).scale(self.exact(), &factor)?;
        // The engine writes the elements of a monic polynomial on another basis, which is to be that of `g`.
        if poly.is_monic() {
            return Ok(Multiple { content, factor: -&factor, poly: poly.map(|c| -&c) });
        }
        Ok(Multiple { content, factor, poly })
    }
}

impl RelativeDecomposition {
    /// The field.
    pub fn field(&self) -> &RelativeField {
        &self.0.field
    }

    /// The prime `P` of the base.
    pub fn base_prime(&self) -> &Prime {
        self.0.completed.prime()
    }

    /// The prime number below `P`.
    pub fn p(&self) -> &Int {
        self.base_prime().p()
    }

    /// `(v_P(disc G) - v_P(disc L/K)) / 2`, where `G` is a multiple of the field's polynomial that is primitive at `P`.
    pub fn index(&self) -> u64 {
        self.0.decomposed.index()
    }

    /// The number of prime ideals above `P`.
    pub fn count(&self) -> usize {
        self.0.decomposed.count()
    }

    /// The prime ideal at `position`, from 0.
    ///
    /// # Errors
    /// [`OutOfRange`](crate::ErrorKind::OutOfRange).
    pub fn prime(&self, position: usize) -> Result<RelativePrime> {
        if position >= self.count() {
            return Err(Error::out_of_range("prime", position, self.count()));
        }
        Ok(RelativePrime { decomposition: self.clone(), position })
    }

    /// The prime ideals above `P`.
    pub fn primes(&self) -> Vec<RelativePrime> {
        (0..self.count()).map(|position| RelativePrime { decomposition: self.clone(), position }).collect()
    }

    /// The exponent of `P` in the relative discriminant.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn disc_valuation(&self, options: &Options) -> Result<u64> {
        self.call(options, DIFFERENT, 1, |local| local.disc_valuation())
    }

    pub(super) fn completed(&self) -> &Completed {
        &self.0.completed
    }

    pub(super) fn multiple(&self) -> Option<&Multiple> {
        self.0.multiple.as_ref()
    }

    /// Does one public call, which is expected to need at least this precision.
    pub(crate) fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        precision: i64,
        work: impl FnOnce(&Local<StandardBase>) -> Result<T> + Send,
    ) -> Result<T> {
        let f = self.multiple().map_or(self.field().exact(), |multiple| &multiple.poly);
        Run::call(options, stage, |run| {
            self.0.completed.with_base(run, |base| {
                let local = self.0.decomposed.local(base, f);
                local.with_threads(precision, || work(&local))
            })
        })
    }
}

impl RelativePrime {
    /// The decomposition that this prime is part of.
    pub fn decomposition(&self) -> &RelativeDecomposition {
        &self.decomposition
    }

    /// Its position in the decomposition, from 0.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The prime number below it.
    pub fn p(&self) -> &Int {
        self.decomposition.p()
    }

    /// The relative `e`: its exponent in `P`.
    pub fn ramification_index(&self) -> u64 {
        self.decomposition.0.decomposed.e(self.position)
    }

    /// The relative `f`: the degree of its residue field over that of `P`.
    pub fn residue_degree(&self) -> u64 {
        self.decomposition.0.decomposed.f(self.position)
    }

    /// Its exponent in the relative different. That is `e - 1` unless p divides `e`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn different_exponent(&self, options: &Options) -> Result<u64> {
        self.decomposition.call(options, DIFFERENT, 1, |local| local.different(self.position))
    }
}

impl PartialEq for RelativePrime {
    fn eq(&self, other: &Self) -> bool {
        let (ours, theirs) = (&self.decomposition, &other.decomposition);
        self.position == other.position
            && ours.base_prime() == theirs.base_prime()
            && ours.field() == theirs.field()
    }
}

impl Eq for RelativePrime {}

impl Hash for RelativePrime {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.decomposition.base_prime(), self.position).hash(state);
    }
}

impl fmt::Debug for RelativeDecomposition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RelativeDecomposition")
            .field("base_prime", self.base_prime())
            .field("index", &self.index())
            .field("primes", &self.primes())
            .finish()
    }
}

impl fmt::Debug for RelativePrime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RelativePrime")
            .field("position", &self.position)
            .field("e", &self.ramification_index())
            .field("f", &self.residue_degree())
            .finish()
    }
}
