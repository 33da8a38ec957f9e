//! A prime ideal, and the numbers that describe it.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::decomposition::Decomposition;
#[cfg(doc)]
use crate::ErrorKind;
use crate::error::{Error, Result};
use crate::flint::Int;
use crate::options::Options;

/// A prime ideal of the ring of integers of a [`Field`](crate::Field).
///
/// It refines its approximation on demand. That is safe when threads share it, and never changes a result.
#[derive(Clone)]
pub struct Prime {
    decomposition: Decomposition,
    position: usize,
}

impl Decomposition {
    /// The prime ideal at `position`, from 0.
    ///
    /// # Errors
    /// [`ErrorKind::OutOfRange`].
    pub fn prime(&self, position: usize) -> Result<Prime> {
        if position >= self.count() {
            return Err(Error::out_of_range("prime", position, self.count()));
        }
        Ok(Prime::new(self, position))
    }

    /// The prime ideals above p.
    pub fn primes(&self) -> Vec<Prime> {
        (0..self.count()).map(|position| Prime::new(self, position)).collect()
    }
}

impl Prime {
    fn new(decomposition: &Decomposition, position: usize) -> Self {
        Self { decomposition: decomposition.clone(), position }
    }

    /// The decomposition that this prime is part of.
    pub fn decomposition(&self) -> &Decomposition {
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

    /// `e`: its exponent in p.
    pub fn ramification_index(&self) -> u64 {
        self.decomposition.decomposed().e(self.position)
    }

    /// `f`: the degree of its residue field over `F_p`.
    pub fn residue_degree(&self) -> u64 {
        self.decomposition.decomposed().f(self.position)
    }

    /// The exponent of this prime in the different. It is `e - 1` unless p divides `e`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn different_exponent(&self, options: &Options) -> Result<u64> {
        if self.ramification_index() == 1 {
            return Ok(0);
        }
        self.decomposition.call(options, "computing the different", 1, |local| local.different(self.position))
    }
}

impl PartialEq for Prime {
    fn eq(&self, other: &Self) -> bool {
        self.position == other.position
            && self.p() == other.p()
            && self.decomposition.field() == other.decomposition.field()
    }
}

impl Eq for Prime {}

impl Hash for Prime {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.p(), self.position).hash(state);
    }
}

impl fmt::Debug for Prime {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Prime")
            .field("p", self.p())
            .field("position", &self.position)
            .field("e", &self.ramification_index())
            .field("f", &self.residue_degree())
            .finish()
    }
}
