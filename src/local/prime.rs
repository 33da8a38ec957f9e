//! A prime ideal. Its methods are in the modules that compute them.

use std::fmt;
use std::hash::{Hash, Hasher};

use super::Decomposition;
use super::decomposition::Local;
use crate::flint::Int;

/// A prime ideal of the ring of integers of a [`Field`](crate::Field).
///
/// It refines its approximation on demand. That is safe when threads share it, and never changes a result.
#[derive(Clone)]
pub struct Prime {
    decomposition: Decomposition,
    position: usize,
}

impl Prime {
    pub(super) fn new(decomposition: &Decomposition, position: usize) -> Self {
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
        let (local, leaf) = self.parts();
        local.tree.leaves[leaf].e
    }

    /// `f`: the degree of its residue field over `F_p`.
    pub fn residue_degree(&self) -> u64 {
        let (local, leaf) = self.parts();
        local.tree.leaves[leaf].f
    }

    /// The decomposition's data, and this prime's leaf.
    pub(super) fn parts(&self) -> (&Local, usize) {
        (&self.decomposition.0, self.decomposition.0.order[self.position])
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
