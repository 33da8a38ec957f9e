//! The whole tree of types, grown a generation at a time.

use std::sync::Arc;

use super::dedekind::factor_modulo_p;
use super::node::Node;
use super::part::Part;
use super::source::Sources;
use super::step::{Outcome, Side, Step, attempt};
use super::walk::{Descent, Walk};
use super::{Level, Source};
use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::error::{Error, Result, check};
use crate::flint::ZPoly;

#[derive(Debug)]
pub(crate) struct Tree {
    /// The factors modulo p.
    pub roots: Vec<Part>,
    /// A step comes after its parent.
    pub steps: Vec<Step>,
    /// The prime ideals, depth first.
    pub leaves: Vec<Leaf>,
    pub index: u64,
}

/// Where a part of a residual polynomial is.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Place {
    pub step: usize,
    pub side: usize,
    pub part: usize,
}

/// A prime ideal: one factor of one part.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Leaf {
    /// The part modulo p that it descends from.
    pub root: usize,
    /// Its own part, unless Dedekind's criterion settled it at the root.
    pub place: Option<Place>,
    pub factor: usize,
    pub e: u64,
    pub f: u64,
}

/// The complete type of a prime ideal.
#[derive(Debug)]
pub(crate) struct LeafType {
    /// The last level. Its values are the prime's.
    pub level: Arc<Level>,
    /// The value at the prime of f divided by the prime's factor.
    pub cofactor: i64,
}

/// A walk, with the part that it goes on from.
struct Pending {
    walk: Walk,
    /// The position of the root among the singular ones.
    branch: usize,
    parent: Option<Place>,
}

impl Tree {
    pub fn grow(f: Source, zp: &Padic) -> Result<Self> {
        let degree = f.poly.degree();
        zp.run.report("decomposing", 0, degree as u64)?;
        let mut sources = Sources::new(f, zp)?;
        let (roots, singular) = factor_modulo_p(sources.polynomial(0), zp)?;
        let mut tree = Self { roots, steps: Vec::new(), leaves: Vec::new(), index: 0 };
        let nodes = singular
            .iter()
            .map(|&i| Node::first(tree.roots[i].product.clone(), tree.roots[i].multiplicity, zp));
        let mut pending: Vec<Pending> = nodes
            .enumerate()
            .map(|(branch, node)| Pending { walk: Walk::new(node), branch, parent: None })
            .collect();
        while !pending.is_empty() {
            let open: usize = pending.iter().map(|it| it.walk.target().degree()).sum();
            zp.run.report("decomposing", (degree - open) as u64, degree as u64)?;
            pending = tree.generation(pending, &mut sources, &singular, zp)?;
        }
        tree.index = tree.steps.iter().map(Step::index).sum();
        tree.list_leaves();
        check(
            tree.leaves.iter().map(|leaf| leaf.e * leaf.f).sum::<u64>() == degree as u64,
            "the sum of e f is wrong",
        )?;
        Ok(tree)
    }

    /// Makes one attempt on each walk. The outcome does not depend on the order, nor on the threads.
    fn generation(
        &mut self,
        pending: Vec<Pending>,
        sources: &mut Sources,
        singular: &[usize],
        zp: &Padic,
    ) -> Result<Vec<Pending>> {
        let planned = zp
            .run
            .map(pending, |mut it| Ok(((it.branch, it.walk.plan(sources.source(it.branch), zp)?), it)))?;
        let (needs, pending): (Vec<_>, Vec<_>) = planned.into_iter().unzip();
        sources.prepare(&needs, &self.roots, singular, zp)?;
        let sources = &*sources;
        let outcomes = zp.run.map(pending, |mut it| {
            zp.run.checkpoint()?;
            let descent = it.walk.advance(sources.polynomial(it.branch), 1, zp)?;
            let children = descent.as_ref().map_or(Ok(Vec::new()), |descent| children(descent, zp))?;
            Ok((it, descent, children))
        })?;
        let mut next = Vec::new();
        for (mut it, descent, children) in outcomes {
            let Some(Descent { path, last, .. }) = descent else {
                next.push(it);
                continue;
            };
            for mut step in path.into_iter().map(|(step, _)| step).chain([last]) {
                let position = self.steps.len();
                step.parent = it.parent.replace(Place { step: position, side: 0, part: 0 });
                self.part_mut(singular[it.branch], step.parent).child = Some(position);
                self.steps.push(step);
            }
            next.extend(children.into_iter().map(|(side, part, node)| Pending {
                walk: it.walk.onward(node),
                branch: it.branch,
                parent: Some(Place { step: self.steps.len() - 1, side, part }),
            }));
        }
        Ok(next)
    }

    fn part_mut(&mut self, root: usize, place: Option<Place>) -> &mut Part {
        match place {
            Some(Place { step, side, part }) => &mut self.steps[step].sides[side].parts[part],
            None => &mut self.roots[root],
        }
    }

    /// Fills `leaves`, and each part's range of them.
    fn list_leaves(&mut self) {
        // A part is on the stack twice: to be entered, and below its descendants to be left.
        let mut stack = Vec::new();
        for root in 0..self.roots.len() {
            let mut next = Some((None, true));
            while let Some((place, entering)) = next.take().or_else(|| stack.pop()) {
                let (here, part) = (self.leaves.len(), self.part_mut(root, place));
                if !entering {
                    part.leaves.end = here;
                    continue;
                }
                part.leaves = here..here + part.count;
                let (count, mut e, mut f) = (part.count, part.multiplicity as u64, part.degree as u64);
                if let Some(step) = part.child {
                    stack.push((place, false));
                    for (side, Side { parts, .. }) in self.steps[step].sides.iter().enumerate().rev() {
                        stack.extend(
                            (0..parts.len()).rev().map(|part| (Some(Place { step, side, part }), true)),
                        );
                    }
                    continue;
                }
                if let Some(Place { step, side, .. }) = place {
                    let (level, side) = (&self.steps[step].node.level, &self.steps[step].sides[side]);
                    e = (level.scale.ramification * side.e) as u64;
                    f *= level.residue_degree() as u64;
                }
                self.leaves.extend((0..count).map(|factor| Leaf { root, place, factor, e, f }));
            }
        }
    }

    /// The parts that lead to a leaf, its own first.
    pub fn path(&self, leaf: &Leaf) -> impl Iterator<Item = Place> {
        std::iter::successors(leaf.place, |place| self.steps[place.step].parent)
    }

    /// The factor of f modulo p that a leaf belongs to.
    pub fn residue_factor(&self, leaf: &Leaf, zp: &Padic) -> Result<&ZPoly> {
        let factors = self.roots[leaf.root].factors(&FiniteField::prime(), zp)?;
        Ok(&factors[if leaf.place.is_some() { 0 } else { leaf.factor }])
    }

    /// Works out the last level of a leaf, which growing the tree had no need of.
    pub fn leaf_type(&self, leaf: &Leaf, f: Source, zp: &Padic) -> Result<LeafType> {
        if let Some(Place { step, side, part }) = leaf.place {
            let level = self.steps[step].level(side, part, leaf.factor, zp)?;
            return Ok(LeafType { cofactor: self.steps[step].sides[side].floor() - level.cut(), level });
        }
        let node =
            Node { digits: 2, ..Node::first(self.residue_factor(leaf, zp)?.clone(), leaf.e as usize, zp) };
        if leaf.e == 1 {
            return Ok(LeafType { level: node.level, cofactor: 0 });
        }
        let Outcome::Polygon(step, _) = attempt(&f.at(2, zp)?, &node, zp)? else {
            return Err(Error::internal("a polygon contradicts Dedekind's criterion"));
        };
        Ok(LeafType { level: step.level(0, 0, 0, zp)?, cofactor: 0 })
    }
}

/// The nodes that go on from the repeated factors of the last step, with their sides and parts.
fn children(descent: &Descent, zp: &Padic) -> Result<Vec<(usize, usize, Node)>> {
    let step = &descent.last;
    let repeated = step.sides.iter().enumerate().flat_map(|(side, Side { parts, .. })| {
        (0..parts.len()).filter(|&part| parts[part].multiplicity > 1).map(move |part| (side, part))
    });
    repeated.map(|(side, part)| Ok((side, part, step.child(side, part, descent.top.as_ref(), zp)?))).collect()
}
