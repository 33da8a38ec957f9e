//! One step of the algorithm: a node's Newton polygon, its residual polynomials and its children.
//!
//! By the theorems of the polygon and of the residual polynomial, f has a factor for each irreducible factor
//! `psi` of each side's residual polynomial. If `psi` is simple, that factor is irreducible: it is a prime
//! ideal. If `psi` is repeated, a child goes on from it.

use std::sync::Arc;

use super::level::Level;
use super::node::Node;
use super::points::Points;
use super::polygon::{lattice_points, lower_hull};
use super::residual::Side;
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::Result;

/// A node with its polygon.
#[derive(Debug)]
pub(crate) struct Step<P> {
    pub node: Node<P>,
    /// From left to right, so the steepest first.
    pub sides: Vec<Side<P>>,
    /// The part that this step goes on from, unless that is a factor modulo `pi`.
    pub parent: Option<Position>,
}

/// Where a part of a residual polynomial is in the tree.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Position {
    pub step: usize,
    pub side: usize,
    pub part: usize,
}

impl<P: Polynomial> Step<P> {
    /// The step of a node whose polygon has these points.
    pub(super) fn new(mut node: Node<P>, points: &Points<P>, base: &impl Base<Poly = P>) -> Result<Self> {
        if let Some(t) = points.moved_by {
            node.key = base.add(node.key, &base.times_pi(P::one(), t));
        }
        let vertices = lower_hull(points.list.iter().map(|(s, form)| (*s, form.value)));
        let sides = vertices
            .windows(2)
            .map(|ends| Side::new(&points.list[ends[0]..=ends[1]], &node.level, node.goal, base));
        Ok(Self { sides: sides.collect::<Result<_>>()?, node, parent: None })
    }

    /// What this step adds to the index. By the theorem of the index, that is the degree of the residue field
    /// times the lattice points between the polygon and the line of the cut.
    pub fn index(&self) -> u64 {
        let points = self.sides.iter().map(|Side { segment, .. }| {
            let (s, value) = segment.end();
            let h = segment.h - segment.e * self.node.cut;
            lattice_points(segment.degree, segment.e, h, self.node.height(s, value))
        });
        points.sum::<i64>() as u64 * self.node.level.residue_degree as u64
    }

    /// The level that factor `index` of a part adds to the node's type.
    pub fn level(
        &self,
        side: usize,
        part: usize,
        index: usize,
        base: &impl Base<Poly = P>,
    ) -> Result<Arc<Level<P>>> {
        let (node, side) = (&self.node, &self.sides[side]);
        let psi = side.factors(part, &node.level, base)?[index].clone();
        Ok(node.level.extend(node.key.clone(), side.segment.h, side.segment.e, psi))
    }

    /// The sides and parts of the repeated factors.
    pub(super) fn repeated_factors(&self) -> impl Iterator<Item = (usize, usize)> {
        self.sides.iter().enumerate().flat_map(|(side, Side { parts, .. })| {
            (0..parts.len()).filter(|&part| parts[part].multiplicity > 1).map(move |part| (side, part))
        })
    }

    /// The node that goes on from a repeated factor. Its key is a representative of the longer type.
    ///
    /// If that key has the degree of this one, the child is a **refinement**: it stays at this level, with the
    /// better key and a higher cut. Otherwise it is a level higher.
    pub(super) fn child(&self, side: usize, part: usize, base: &impl Base<Poly = P>) -> Result<Node<P>> {
        let longer = self.level(side, part, 0, base)?;
        let (side, key, cut) = (&self.sides[side], longer.representative(base)?, longer.cut());
        let level = if key.degree() == self.node.key.degree() { self.node.level.clone() } else { longer };
        let (omega, floor) = (side.parts[part].multiplicity, side.segment.value());
        Ok(Node { level, key, cut, omega, floor, goal: self.node.goal })
    }
}
