//! What the short cuts know about one open node, and what they do before and after its step.

use std::borrow::Cow;
use std::sync::Arc;

use super::approximate_root::{ApproximateRoot, approximate_root};
use super::newton_jump::{Refining, TopCoefficients, newton_jump, read_top, rise_after_jump};
use super::precision::{first_precision, for_input, for_rise, usual_rise};
use super::rescaling::Rescaled;
use super::switches::Shortcuts;
use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::node::Node;
use crate::om::open::Open;
use crate::om::points::{NodeExpansion, Points};
use crate::om::source::Truncated;
use crate::om::step::Step;

/// Polynomials of lower degree have no use for approximate roots.
pub(super) const WORTH_GUESSING: usize = 48;
/// How many guesses may come to nothing on the way down from a factor modulo `pi`.
const PATIENCE: u8 = 3;
/// A key with no more bits than this is not worth truncating.
const SHORT_KEY_BITS: u64 = 62;
/// A key is centred to this much more than its share of the node's precision.
const CENTRING_SPARE: i64 = 2;
/// A cluster is rescaled if its children hold this fraction of the roots of f, or the second if it was before.
const FIRST_RESCALED_FRACTION: usize = 2;
const RESCALED_AGAIN_FRACTION: usize = 8;
/// The `centred` of a key that no approximate root is to replace.
const FINAL_KEY: i64 = i64::MAX;

/// How a node came about.
#[derive(Clone, Copy)]
pub(super) struct History {
    run: Refining,
    /// To what precision the key is an approximate root of f.
    pub centred: i64,
}

/// Steps with one child each, and those children.
pub(super) type Path<P> = Vec<(Step<P>, Open<P>, History)>;

/// The companion of an open node. The steps to that node may be [guessed](super::tower): then its own step
/// proves them, or the last is taken back.
pub(in crate::om) struct Guide<P> {
    pub(super) shortcuts: Shortcuts,
    pub(super) history: History,
    /// The guessed steps, each with the node that it starts from.
    trail: Vec<(Step<P>, Open<P>, History)>,
    /// Whether the levels below the node have been guessed.
    pub(super) has_guessed: bool,
    pub(super) patience: u8,
    /// From the latest expansion.
    top: Option<Box<TopCoefficients<P>>>,
    /// An ancestor's until the node is expanded, and then the one for its children.
    rescaled: Option<Arc<Rescaled<P>>>,
    /// Whether an ancestor was rescaled.
    was_rescaled: bool,
}

impl<P: Polynomial> Guide<P> {
    pub(super) fn new(history: History, shortcuts: Shortcuts) -> Self {
        let (trail, patience) = (Vec::new(), PATIENCE);
        Self {
            shortcuts,
            history,
            trail,
            has_guessed: false,
            patience,
            top: None,
            rescaled: None,
            was_rescaled: false,
        }
    }

    /// For the node of a factor modulo `pi`, of an input whose coefficients have this `size`.
    pub fn first(open: &mut Open<P>, size: u64, shortcuts: Shortcuts, base: &impl Base<Poly = P>) -> Self {
        if shortcuts.precision_guess {
            open.precision = first_precision(base);
        }
        let centred = if shortcuts.free_first_key { 0 } else { FINAL_KEY };
        Self::new(
            History { run: Refining { settled_cut: 0, likely_end: for_input(size, base) }, centred },
            shortcuts,
        )
    }

    /// Whether the node is a refinement that kept all the roots of its parent.
    pub(super) fn is_refining(&self, node: &Node<P>) -> bool {
        node.cut > self.history.run.settled_cut
    }

    /// Takes an approximate root as the key of a node that holds every root. That key needs no refinement.
    /// `f` is the `order`-th approximate root of the source.
    #[inline]
    pub fn centre_key(
        &mut self,
        open: &mut Open<P>,
        f: &P,
        order: usize,
        base: &impl Base<Poly = P>,
    ) -> Result<()> {
        let degree = f.degree() * order;
        if !self.shortcuts.approximate_roots || degree < WORTH_GUESSING || degree != open.node.degree() {
            return Ok(());
        }
        let (omega, known) = (open.node.omega / order, open.precision / order as i64);
        let precision = open.precision / open.node.omega as i64 + CENTRING_SPARE;
        let is_known = base.integer_valuation(omega).is_some_and(|loss| precision + loss <= known);
        if self.history.centred >= precision || !is_known || !f.is_monic() {
            return Ok(());
        }
        let source = Truncated { poly: Cow::Borrowed(f), precision: known, size: 0, base };
        self.history.offer_key(&mut open.node, approximate_root(&source, omega, precision, base)?, base)
    }

    /// The node's coefficients from its parent's rescaled polynomial, while that has the precision.
    #[inline]
    pub fn expand_rescaled(
        &mut self,
        open: &Open<P>,
        base: &impl Base<Poly = P>,
    ) -> Result<Option<Vec<Scaled<P>>>> {
        let is_fresh = open.too_low == 0 && !self.is_guessed();
        let Some(parent) = self.rescaled.take().filter(|it| is_fresh && open.precision <= it.precision)
        else {
            return Ok(None);
        };
        let (coefficients, own) = parent.expand(&open.node, open.precision, base)?;
        self.rescaled = Some(own);
        Ok(Some(coefficients))
    }

    /// Rescales a cluster that splits, if enough of its roots go on with linear keys.
    #[inline]
    pub fn rescale(
        &mut self,
        f: &P,
        open: &Open<P>,
        step: &Step<P>,
        base: &impl Base<Poly = P>,
    ) -> Result<()> {
        if self.rescaled.is_some() || f.degree() < self.shortcuts.rescaling_from || open.node.key.degree() > 1
        {
            return Ok(());
        }
        let parts = step.sides.iter().filter(|side| side.segment.e == 1).flat_map(|side| &side.parts);
        let refined =
            parts.filter(|part| part.degree == 1 && (2..open.node.omega).contains(&part.multiplicity));
        let fraction = if self.was_rescaled { RESCALED_AGAIN_FRACTION } else { FIRST_RESCALED_FRACTION };
        if fraction * refined.map(|part| part.multiplicity).sum::<usize>() >= f.degree().max(1) {
            self.rescaled = Some(Arc::new(Rescaled::new(f, &open.node, open.precision, base)?));
        }
        Ok(())
    }

    /// Keeps what Newton's jump reads, if the node is in a run of refinements.
    #[inline]
    pub fn prepare_jump<B: Base<Poly = P>>(
        &mut self,
        expansion: &mut NodeExpansion<B>,
        base: &B,
    ) -> Result<()> {
        self.top = None;
        if self.shortcuts.newton_jump && self.is_refining(expansion.node) {
            self.top = read_top(expansion, self.history.run, base)?.map(Box::new);
        }
        Ok(())
    }

    /// Gives a child from this `side` of the node's step a better key where there is one, and a precision to try.
    pub fn improve_child(
        &self,
        child: &mut Open<P>,
        step: &Step<P>,
        side: usize,
        points: &Points<P>,
        base: &impl Base<Poly = P>,
    ) -> Result<Self> {
        let (parent, node) = (&step.node, &mut child.node);
        let mut history = History { run: Refining { settled_cut: node.cut, ..self.history.run }, centred: 0 };
        let mut rise = usual_rise(node.floor, node.floor - step.sides[side].segment.e * parent.floor);

        if node.omega == parent.omega {
            // A refinement that kept all the roots.
            history = History { centred: FINAL_KEY, ..self.history };
            let gain = history.run.gain(node, node.cut);
            if let (Some(top), Some((_, form))) = (&self.top, points.list.last())
                && let Some(key) = newton_jump(&parent.key, node, gain, (top, form), base)?
            {
                (node.key, rise) = (key, rise_after_jump(node, gain, base));
            }
        } else if self.shortcuts.key_truncation && node.key.max_bits() > SHORT_KEY_BITS {
            // Terms beyond the cut were good for the whole cluster, and only slow down a part of it.
            node.key = base.modulo(node.level.scale.precision_of_key(node.cut)).reduced(&node.key);
        }
        if self.shortcuts.precision_guess {
            child.precision = for_rise(node, rise, base);
        }
        let serves =
            |it: &&Arc<Rescaled<P>>| child.node.key.degree() == 1 && child.node.floor + 1 < it.precision;
        let rescaled = self.rescaled.as_ref().filter(serves).cloned();
        child.precision =
            rescaled.as_ref().map_or(child.precision, |it| it.precision_for(&child.node, step, base));
        let was_rescaled = self.was_rescaled || self.rescaled.is_some();
        Ok(Self { patience: self.patience, rescaled, was_rescaled, ..Self::new(history, self.shortcuts) })
    }

    /// Moves the node to the end of a path that is guessed from it.
    pub(super) fn follow(&mut self, open: &mut Open<P>, path: Path<P>) {
        for (step, child, history) in path {
            self.trail.push((
                step,
                std::mem::replace(open, child),
                std::mem::replace(&mut self.history, history),
            ));
        }
    }

    /// Moves the node back over the last guessed step, which is returned with its child.
    fn step_back(&mut self, open: &mut Open<P>) -> Option<(Step<P>, Open<P>, History)> {
        let (step, parent, history) = self.trail.pop()?;
        Some((step, std::mem::replace(open, parent), std::mem::replace(&mut self.history, history)))
    }

    /// Moves the node back to where the guesses began, and returns them.
    pub(super) fn unfollow(&mut self, open: &mut Open<P>) -> Path<P> {
        let mut path: Path<P> = std::iter::from_fn(|| self.step_back(open)).collect();
        path.reverse();
        path
    }

    /// A refinement at the end of the guesses is where an approximate root most often parts from f.
    pub(super) fn drop_refinements(&mut self, open: &mut Open<P>) {
        while self.trail.last().is_some_and(|(step, ..)| step.node.omega == open.node.omega) {
            self.step_back(open);
        }
    }

    /// Whether the node was reached by a guess.
    pub(super) fn is_guessed(&self) -> bool {
        !self.trail.is_empty()
    }

    /// After a polygon has refuted the node: moves to an earlier one. `false` if the node was no guess.
    pub fn take_back_guess(&mut self, open: &mut Open<P>) -> bool {
        let was_guessed = self.step_back(open).is_some();
        self.patience = if was_guessed { self.patience.saturating_sub(1) } else { 0 };
        if self.patience == 0 {
            self.unfollow(open);
        }
        self.drop_refinements(open);
        was_guessed
    }

    /// The steps that lead to the node, once its own has proved them.
    pub fn into_guessed_steps(self) -> impl Iterator<Item = Step<P>> {
        self.trail.into_iter().map(|(step, ..)| step)
    }
}

impl History {
    /// Takes `root` as the node's key if it passes the test for one. If not, no other approximate root is tried.
    pub fn offer_key<P: Polynomial>(
        &mut self,
        node: &mut Node<P>,
        root: Option<ApproximateRoot<P>>,
        base: &impl Base<Poly = P>,
    ) -> Result<()> {
        match root {
            Some(root) if node.level.exceeds(base.sub(root.poly.clone(), &node.key), node.cut, base)? => {
                (node.key, self.centred) = (root.poly, root.precision);
            }
            _ => self.centred = FINAL_KEY,
        }
        Ok(())
    }
}
