//! A node that waits for its step, and the precision at which that is to be tried.

use super::node::Node;
use super::step::Position;
use crate::arith::Polynomial;

#[derive(Clone)]
pub(super) struct Open<P> {
    pub node: Node<P>,
    /// The precision of the next attempt.
    pub precision: i64,
    /// One that has proved too low, or 0.
    pub too_low: i64,
    /// The part modulo `pi` that the node descends from.
    pub origin: usize,
    /// The part that it goes on from, unless that is the origin itself.
    pub parent: Option<Position>,
}

impl<P: Polynomial> Open<P> {
    /// At the least precision that could show a polygon above the node's floor.
    pub fn new(node: Node<P>, origin: usize, parent: Option<Position>) -> Self {
        Self { precision: node.least_precision() + 1, too_low: 0, node, origin, parent }
    }

    /// After a failure: doubles the part above the least possible precision, or adds a half if that is more.
    pub fn raise_precision(&mut self) {
        self.too_low = self.precision;
        self.precision += (self.precision - self.node.least_precision()).max(self.precision / 2);
    }
}
