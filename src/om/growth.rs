//! The main loop: growing the tree of types until every leaf is a prime ideal.
//!
//! Each singular factor modulo `pi` opens a node. A node's step closes it, and opens a child for each repeated
//! factor of its residual polynomials. A step that does not raise the level adds to the index, which is finite
//! for a separable f, so the loop ends.
//!
//! `guide` and `branches` are the [short cuts](super::shortcuts). Without them the loop is right, and slow.

use super::dedekind::{DEDEKIND_PRECISION, factor_modulo_pi};
use super::expansion::Expansion;
use super::node::Node;
use super::open::Open;
use super::points::NodeExpansion;
use super::residual::Goal;
use super::shortcuts::{Branches, Guide, Shortcuts};
use super::source::Source;
use super::step::{Position, Step};
use super::tree::{Leaf, Tree};
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::{Result, check};

/// A step, with a child for each of its repeated factors.
type Outcome<P> = (Step<P>, Vec<(Open<P>, Guide<P>)>);

/// The paper's step on one node. After `None` the node is still open, and is visited again.
fn visit<P: Polynomial>(
    open: &mut Open<P>,
    guide: &mut Guide<P>,
    f: &P,
    base: &impl Base<Poly = P>,
) -> Result<Option<Outcome<P>>> {
    base.run().checkpoint()?;
    guide.centre_key(open, f, 1, base)?;

    // Expand f in the powers of the key. If the value of `a_0` is not known, more digits are needed.
    let (node, precision) = (&open.node, open.precision);
    let expansion = match guide.expand_rescaled(open, base)? {
        Some(known) => {
            NodeExpansion::new(Expansion::finished(known, &node.key, base), node, precision, base)?
        }
        None => NodeExpansion::start(f, node, precision, base)?,
    };
    let Some(mut expansion) = expansion else {
        open.raise_precision();
        return Ok(None);
    };
    guide.prepare_jump(&mut expansion, base)?;

    // Read the polygon. It ends where the node says, unless the node was a wrong guess.
    let Some(points) = expansion.points()? else {
        check(guide.take_back_guess(open), "a polygon does not end where its node says")?;
        return Ok(None);
    };

    // Factor the residual polynomials. A simple factor is a prime ideal, and a repeated one opens a child.
    let step = Step::new(node.clone(), &points, base)?;
    guide.rescale(f, open, &step, base)?;
    let child = |(side, part)| {
        let mut child = Open::new(step.child(side, part, base)?, open.origin, open.parent);
        let guide = guide.improve_child(&mut child, &step, side, &points, base)?;
        Ok((child, guide))
    };
    let children = step.repeated_factors().map(child).collect::<Result<_>>()?;
    Ok(Some((step, children)))
}

impl<P: Polynomial> Tree<P> {
    /// The branches of the tree that lead to the `goal`, with no list of leaves yet.
    pub(super) fn grow_towards(
        goal: Goal,
        source: &dyn Source<P>,
        shortcuts: Shortcuts,
        base: &impl Base<Poly = P>,
    ) -> Result<Self> {
        let (run, degree) = (base.run(), source.degree());
        let mut precision = base.cheap_precision().max(DEDEKIND_PRECISION);
        let mut f = source.multiple(precision)?;
        let (modulo_pi, singular) = factor_modulo_pi(source, &f, goal, shortcuts.dedekind, base)?;
        let mut waiting = Vec::with_capacity(singular.len());
        for (origin, part) in singular.iter().map(|&i| (i, &modulo_pi[i])) {
            let psi = part.factors(base.residue_field())?[0].clone();
            let mut open = Open::new(Node::first(psi, part.multiplicity, goal, base), origin, None);
            let guide = Guide::first(&mut open, source.size(), shortcuts, base);
            waiting.push((open, guide));
        }
        let mut branches = Branches::new(source, singular, shortcuts, base);
        let mut tree = Self { modulo_pi, steps: Vec::new(), leaves: Vec::new(), index: 0 };

        // The nodes of a generation are independent, so the tree depends neither on their order nor on threads.
        while !waiting.is_empty() {
            let unsettled: usize = waiting.iter().map(|(open, _)| open.node.degree()).sum();
            run.report("decomposing", (degree - unsettled) as u64, degree as u64)?;
            branches.look_ahead(&mut waiting, &tree.modulo_pi)?;

            let needed = waiting.iter().map(|(open, _)| open.precision).fold(0, i64::max);
            if needed > precision && !branches.are_separate() {
                (f, precision) = (source.multiple(needed)?, needed);
            }
            let visits = run.map(std::mem::take(&mut waiting), |(mut open, mut guide)| {
                let f = branches.factor(open.origin).unwrap_or(&f);
                let outcome = visit(&mut open, &mut guide, f, base)?;
                Ok((open, guide, outcome))
            })?;
            for (mut open, guide, outcome) in visits {
                let Some((step, children)) = outcome else {
                    waiting.push((open, guide));
                    continue;
                };
                for guessed in guide.into_guessed_steps() {
                    open.parent = Some(Position { step: tree.attach(guessed, &open), side: 0, part: 0 });
                }
                let step = tree.attach(step, &open);
                for ((side, part), (child, guide)) in tree.steps[step].repeated_factors().zip(children) {
                    waiting.push((Open { parent: Some(Position { step, side, part }), ..child }, guide));
                }
            }
        }
        tree.index = tree.steps.iter().map(Step::index).sum();
        Ok(tree)
    }

    /// The whole tree.
    pub fn grow(f: &dyn Source<P>, shortcuts: Shortcuts, base: &impl Base<Poly = P>) -> Result<Self> {
        base.run().report("decomposing", 0, f.degree() as u64)?;
        let mut tree = Self::grow_towards(Goal::Primes, f, shortcuts, base)?;
        tree.list_leaves();
        check(tree.leaves.iter().map(Leaf::degree).sum::<usize>() == f.degree(), "the sum of e f is wrong")?;
        Ok(tree)
    }

    /// The index alone, for which no simple factor has to be taken apart.
    pub fn index_of(f: &dyn Source<P>, shortcuts: Shortcuts, base: &impl Base<Poly = P>) -> Result<u64> {
        Ok(Self::grow_towards(Goal::Index, f, shortcuts, base)?.index)
    }

    /// Hangs a step where its node waited, and returns its position.
    fn attach(&mut self, step: Step<P>, &Open { origin, parent, .. }: &Open<P>) -> usize {
        let position = self.steps.len();
        self.part_mut(origin, parent).child = Some(position);
        self.steps.push(Step { parent, ..step });
        position
    }
}
