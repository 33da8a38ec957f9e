//! The tree of types, once it is grown, and its leaves: the prime ideals.

use smallvec::SmallVec;

use super::dedekind::DEDEKIND_PRECISION;
use super::lifting::CompleteType;
use super::node::Node;
use super::points::NodeExpansion;
use super::residual::{Goal, Part, Side};
use super::source::Source;
use super::step::{Position, Step};
use crate::arith::Polynomial;
use crate::base::{Base, ResidualPoly};
use crate::error::{Error, Result};

#[derive(Debug)]
pub(crate) struct Tree<P> {
    /// The factors of f modulo `pi`.
    pub modulo_pi: Vec<Part>,
    /// A step comes after its parent.
    pub steps: Vec<Step<P>>,
    /// The prime ideals, depth first.
    pub leaves: Vec<Leaf>,
    /// The exponent of `pi` in the index of f.
    pub index: u64,
}

/// A prime ideal: one factor of one part.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leaf {
    /// The part modulo `pi` that it descends from.
    pub origin: usize,
    /// Its own part, unless that is the origin itself.
    pub position: Option<Position>,
    pub factor: usize,
    pub e: u64,
    pub f: u64,
}

impl Leaf {
    /// The degree of the prime's factor of f.
    pub fn degree(&self) -> usize {
        (self.e * self.f) as usize
    }
}

impl<P: Polynomial> Tree<P> {
    /// The part at `position`, or else the part `origin` modulo `pi`.
    pub(super) fn part_mut(&mut self, origin: usize, position: Option<Position>) -> &mut Part {
        match position {
            Some(Position { step, side, part }) => &mut self.steps[step].sides[side].parts[part],
            None => &mut self.modulo_pi[origin],
        }
    }

    /// Fills `leaves`, and each part's range of them.
    pub(super) fn list_leaves(&mut self) {
        // A part is on the stack twice: to be entered, and below its descendants to be left.
        let mut stack = SmallVec::<[_; 8]>::new();
        for origin in 0..self.modulo_pi.len() {
            let mut next = Some((None, true));
            while let Some((position, entering)) = next.take().or_else(|| stack.pop()) {
                let (here, part) = (self.leaves.len(), self.part_mut(origin, position));
                if !entering {
                    part.leaves.end = here;
                    continue;
                }
                part.leaves = here..here + part.count;
                let (count, mut e, mut f) = (part.count, part.multiplicity as u64, part.degree as u64);
                if let Some(step) = part.child {
                    stack.push((position, false));
                    for (side, Side { parts, .. }) in self.steps[step].sides.iter().enumerate().rev() {
                        let below = (0..parts.len()).rev().map(|part| Position { step, side, part });
                        stack.extend(below.map(|position| (Some(position), true)));
                    }
                    continue;
                }
                if let Some(Position { step, side, .. }) = position {
                    let (level, side) = (&self.steps[step].node.level, &self.steps[step].sides[side]);
                    e = (level.scale.ramification * side.segment.e) as u64;
                    f *= level.residue_degree as u64;
                }
                self.leaves.extend((0..count).map(|factor| Leaf { origin, position, factor, e, f }));
            }
        }
    }

    /// The parts that lead to a leaf, its own first.
    pub fn path(&self, leaf: &Leaf) -> impl Iterator<Item = Position> {
        std::iter::successors(leaf.position, |position| self.steps[position.step].parent)
    }

    /// The irreducible factor of f modulo `pi` that a leaf belongs to.
    pub fn factor_modulo_pi(&self, leaf: &Leaf, base: &impl Base<Poly = P>) -> Result<&ResidualPoly> {
        let factors = self.modulo_pi[leaf.origin].factors(base.residue_field())?;
        Ok(&factors[if leaf.position.is_some() { 0 } else { leaf.factor }])
    }

    /// Works out the last level of a leaf, which growing the tree had no need of.
    pub fn complete_type(
        &self,
        leaf: &Leaf,
        f: &dyn Source<P>,
        base: &impl Base<Poly = P>,
    ) -> Result<CompleteType<P>> {
        if let Some(Position { step, side, part }) = leaf.position {
            let step = &self.steps[step];
            let level = step.level(side, part, leaf.factor, base)?;
            return Ok(CompleteType { cofactor: step.sides[side].segment.value() - level.cut(), level });
        }
        let node =
            Node::first(self.factor_modulo_pi(leaf, base)?.clone(), leaf.e as usize, Goal::Primes, base);
        if leaf.e == 1 {
            return Ok(CompleteType { level: node.level, cofactor: 0 });
        }
        let expansion =
            NodeExpansion::start(&f.multiple(DEDEKIND_PRECISION)?, &node, DEDEKIND_PRECISION, base)?;
        let points = expansion.map(NodeExpansion::points).transpose()?.flatten();
        let points = points.ok_or_else(|| Error::internal("a polygon contradicts Dedekind's criterion"))?;
        Ok(CompleteType { level: Step::new(node, &points, base)?.level(0, 0, 0, base)?, cofactor: 0 })
    }
}
