//! The main loop: growing the tree of types until every leaf is a prime ideal.
//!
//! Each singular factor modulo `pi` opens a node. A node's step closes it, and opens a child for each repeated
//! factor of its residual polynomials. A step that does not raise the level adds to the index, which is finite
//! for a separable f, so the loop ends.

use super::dedekind::factor_modulo_pi;
use super::node::Node;
use super::shortcuts::{Branches, Descent, Shortcuts, Walk};
use super::source::Source;
use super::step::{Position, Step};
use super::tree::{Leaf, Tree};
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::{Result, check};

/// A node whose step is still to be taken.
struct Open<P> {
    /// The node, with the state of the search for its step.
    walk: Walk<P>,
    /// The position of its factor modulo `pi` among the singular ones.
    branch: usize,
    parent: Option<Position>,
}

impl<P: Polynomial> Tree<P> {
    pub fn grow(f: &dyn Source<P>, shortcuts: Shortcuts, base: &impl Base<Poly = P>) -> Result<Self> {
        let (run, degree) = (base.run(), f.degree());
        run.report("decomposing", 0, degree as u64)?;
        let mut branches = Branches::new(f, shortcuts, base)?;
        let (modulo_pi, singular) = factor_modulo_pi(branches.polynomial(0), shortcuts.dedekind, base)?;
        let mut open = Vec::with_capacity(singular.len());
        for (branch, part) in singular.iter().map(|&i| &modulo_pi[i]).enumerate() {
            let node = Node::first(part.factors(base.residue_field())?[0].clone(), part.multiplicity, base);
            open.push(Open { walk: Walk::first(node, shortcuts, base), branch, parent: None });
        }
        let mut tree = Self { modulo_pi, steps: Vec::new(), leaves: Vec::new(), index: 0 };

        // The nodes of a generation are independent, so the tree depends neither on their order nor on threads.
        while !open.is_empty() {
            let unsettled: usize = open.iter().map(|it| it.walk.degree()).sum();
            run.report("decomposing", (degree - unsettled) as u64, degree as u64)?;

            let plan =
                |mut it: Open<P>| Ok(((it.branch, it.walk.plan(branches.source(it.branch), base)?), it));
            let (precisions, planned): (Vec<_>, Vec<_>) = run.map(open, plan)?.into_iter().unzip();
            branches.prepare(&precisions, &tree.modulo_pi, &singular)?;

            let attempts = run.map(planned, |mut it| {
                run.checkpoint()?;
                let descent = it.walk.advance(branches.polynomial(it.branch), base)?;
                let children = descent.as_ref().map(|descent| it.walk.children(descent, base)).transpose()?;
                Ok((it, descent.zip(children)))
            })?;

            open = Vec::new();
            for (it, outcome) in attempts {
                // Without a step, the node is tried again at a higher precision.
                let Some((descent, children)) = outcome else {
                    open.push(it);
                    continue;
                };
                let step = tree.attach(descent, singular[it.branch], it.parent);
                open.extend(children.into_iter().map(|((side, part), walk)| Open {
                    walk,
                    branch: it.branch,
                    parent: Some(Position { step, side, part }),
                }));
            }
        }

        tree.index = tree.steps.iter().map(Step::index).sum();
        tree.list_leaves();
        check(tree.leaves.iter().map(Leaf::degree).sum::<usize>() == degree, "the sum of e f is wrong")?;
        Ok(tree)
    }

    /// Hangs the steps of a descent one below the other, and returns the position of the last.
    fn attach(&mut self, descent: Descent<P>, origin: usize, mut parent: Option<Position>) -> usize {
        for mut step in descent.into_steps() {
            let position = self.steps.len();
            step.parent = parent.replace(Position { step: position, side: 0, part: 0 });
            self.part_mut(origin, step.parent).child = Some(position);
            self.steps.push(step);
        }
        self.steps.len() - 1
    }
}
