//! A node of the tree of types, before its step is taken.

use std::sync::Arc;

use super::Level;
use crate::arith::Padic;
use crate::flint::ZPoly;

/// A cluster of `omega deg(key)` roots: those of the type `level` at which `key` has a value above `cut`.
#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub level: Arc<Level>,
    pub key: ZPoly,
    pub cut: i64,
    pub omega: usize,
    /// The least of `V(a_s) + s cut` over the digits of f. It is first attained at `s = omega`.
    pub floor: i64,
    /// The cut when the cluster took its present shape. Newton's method doubles the excess over it.
    pub(super) base: i64,
    /// The precision to try next.
    pub(super) digits: i64,
    /// A precision that has proved too low.
    pub(super) tried: i64,
    /// To how many digits the key is an approximate root. Unbounded if it is to stay as it is.
    pub(super) centred: i64,
}

impl Node {
    /// The node of a factor `psi` of f modulo p.
    pub(super) fn first(psi: ZPoly, omega: usize, zp: &Padic) -> Self {
        let (level, digits) = (Level::first(psi.clone()), zp.word_digits.max(4));
        Self { level, key: psi, cut: 0, omega, floor: 0, base: 0, digits, tried: 0, centred: 0 }
    }

    /// The degree of the cluster's p-adic factor.
    pub(super) fn degree(&self) -> usize {
        self.omega * self.key.degree()
    }

    /// The digits below which the polygon cannot be.
    pub(super) fn floor_digits(&self) -> i64 {
        self.floor / self.level.scale.ramification + 1
    }

    /// Sets the precision for a polygon that is expected to start this much above the floor.
    pub(super) fn expect_rise(&mut self, rise: i64, zp: &Padic) {
        let least = self.floor_digits() + rise / self.level.scale.ramification + 1;
        self.digits = if least + 2 <= zp.word_digits { zp.word_digits } else { least + least / 64 + 2 };
    }

    /// Stops at `digits` on the way up, if that is a likely place for the polygon to start.
    pub(super) fn try_first(&mut self, digits: i64) {
        if self.tried.max(self.floor_digits()) + digits / 64 < digits {
            self.digits = self.digits.min(digits);
        }
    }

    pub(super) fn raise_precision(&mut self) {
        self.tried = self.digits;
        self.digits += (self.digits - self.floor_digits()).max(self.digits / 2);
    }

    /// The node as an `order`-th root of f would have it.
    pub(super) fn for_root(&self, order: usize, zp: &Padic) -> Self {
        let digits = (self.digits / order as i64 + 2).max(zp.word_digits);
        Self { omega: self.omega / order, floor: self.floor / order as i64, digits, ..self.clone() }
    }
}
