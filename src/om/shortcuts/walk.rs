//! The way down from one open node: its own step, or several that are [guessed](super::tower) and then proved.

use super::search::{Descent, Search};
use super::switches::Shortcuts;
use super::tower::{Guess, Guesses, WORTH_GUESSING, Wait, guess_below};
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::Result;
use crate::om::node::Node;
use crate::om::source::Source;

pub(in crate::om) struct Walk<P> {
    guesses: Guesses<P>,
    /// Whether the levels below the node have been guessed.
    guessed: bool,
    /// Guessing that waits for a more precise source.
    waiting: Option<Wait<P>>,
}

/// A side and a part of a step, with the walk that goes on from there.
type Child<P> = ((usize, usize), Walk<P>);

impl<P: Polynomial> Walk<P> {
    /// From the node of a factor modulo `pi`.
    pub fn first(node: Node<P>, shortcuts: Shortcuts, base: &impl Base<Poly = P>) -> Self {
        Self::with(Guesses::new(Search::first(node, shortcuts, base), shortcuts))
    }

    fn with(guesses: Guesses<P>) -> Self {
        Self { guesses, guessed: false, waiting: None }
    }

    /// The number of the node's roots.
    pub fn degree(&self) -> usize {
        self.guesses.start.node.degree()
    }

    /// Gets ready for the next attempt, and returns the precision of the source that it needs.
    pub fn plan(&mut self, source: &dyn Source<P>, base: &impl Base<Poly = P>) -> Result<i64> {
        let Guesses { start, shortcuts, patience, .. } = &self.guesses;
        let (shortcuts, holds_all) = (*shortcuts, self.degree() == source.degree());
        let may_guess = shortcuts.approximate_roots && !self.guessed && *patience > 0 && !start.is_refining();
        if may_guess && holds_all && source.degree() >= WORTH_GUESSING {
            match guess_below(start, source, 1, self.waiting.take(), shortcuts, base)? {
                Guess::Path(path) => {
                    self.guesses.follow(path);
                    self.guessed = true;
                }
                Guess::Wait(wait) => self.waiting = Some(wait),
            }
        }
        let target = self.guesses.target_mut();
        if shortcuts.precision_guess {
            target.precision.stop_at_input(source.size(), target.node.least_precision(), base);
        }
        Ok(self.waiting.as_ref().map_or(target.precision.next, |wait| wait.precision))
    }

    /// One attempt on `f`, which has the planned precision. After `None`, the walk is ready to plan another.
    pub fn advance(&mut self, f: &P, base: &impl Base<Poly = P>) -> Result<Option<Descent<P>>> {
        if self.waiting.is_some() { Ok(None) } else { self.guesses.attempt(f, 1, base) }
    }

    /// The walks from the repeated factors of a descent's last step.
    pub fn children(&self, descent: &Descent<P>, base: &impl Base<Poly = P>) -> Result<Vec<Child<P>>> {
        let walk =
            |at| Ok((at, Self::with(self.guesses.onward(descent.child(at, self.guesses.shortcuts, base)?))));
        descent.last.repeated_factors().map(walk).collect()
    }
}
