//! A node of the tree of types, before its step is taken.

use std::sync::Arc;

use super::level::Level;
use super::residual::Goal;
use crate::arith::Polynomial;
use crate::base::{Base, ResidualPoly};

/// A cluster of `omega deg(key)` roots: those of the type `level` at which `key` has a value above `cut`.
#[derive(Clone, Debug)]
pub(crate) struct Node<P> {
    pub level: Arc<Level<P>>,
    pub key: P,
    pub cut: i64,
    /// The length of the node's Newton polygon.
    pub omega: usize,
    /// The least `V(a_s) + s cut` in the expansion of f. It is first attained at `s = omega`.
    pub floor: i64,
    pub(super) goal: Goal,
}

impl<P: Polynomial> Node<P> {
    /// The node of an irreducible factor of f modulo `pi`.
    pub(super) fn first(
        psi: ResidualPoly,
        multiplicity: usize,
        goal: Goal,
        base: &impl Base<Poly = P>,
    ) -> Self {
        Self { key: base.lift(&psi), level: Level::first(psi), cut: 0, omega: multiplicity, floor: 0, goal }
    }

    /// The number of roots.
    pub(super) fn degree(&self) -> usize {
        self.omega * self.key.degree()
    }

    /// No lower precision can show the polygon.
    pub(super) fn least_precision(&self) -> i64 {
        self.floor / self.level.scale.ramification + 1
    }

    /// How far the point `(s, value)` lies above the line of slope `-cut` through the polygon's end.
    pub(super) fn height(&self, s: i64, value: i64) -> i64 {
        value + s * self.cut - self.floor
    }
}
