//! What is done for a whole generation of nodes: guessing towers, and giving each branch its own factor of f.
//!
//! The cofactor is a unit at the branch's roots. It changes no value, and a residual polynomial only
//! by a constant, so a branch can change over between any two steps.

use std::borrow::Cow;

use super::guide::Guide;
use super::precision::{first_precision, stop_at_input};
use super::switches::Shortcuts;
use super::tower::Wait;
use crate::arith::{Polynomial, Quotient};
use crate::base::Base;
use crate::error::Result;
use crate::om::hensel::HenselLifting;
use crate::om::open::Open;
use crate::om::residual::Part;
use crate::om::source::{Source, Truncated};

/// Below this degree, every branch works on all of f.
const WORTH_SEPARATING: usize = 24;
/// So many branches are worth separating even while the first precision is enough.
const CROWD: usize = 256;
/// A step of Hensel lifting costs almost as much for a small gain as for a large one. So it adds at least the
/// first of these fractions to the precision that it had, and the second to the one that is needed.
const LEAST_GAIN_FRACTION: i64 = 4;
const SPARE_FRACTION: i64 = 64;

pub(in crate::om) struct Branches<'a, B: Base> {
    f: &'a dyn Source<B::Poly>,
    base: &'a B,
    shortcuts: Shortcuts,
    /// The parts modulo `pi` that have a branch, rising.
    singular: Vec<usize>,
    /// The greatest precision so far.
    precision: i64,
    separated: Option<Separated<'a, B>>,
}

struct Separated<'a, B: Base> {
    lifting: HenselLifting<B::Poly>,
    factors: Vec<Truncated<'a, B>>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Branches<'a, B> {
    pub fn new(f: &'a dyn Source<P>, singular: Vec<usize>, shortcuts: Shortcuts, base: &'a B) -> Self {
        Self { f, base, shortcuts, singular, precision: first_precision(base), separated: None }
    }

    /// Whether every branch has its own factor, so that f is not read.
    pub fn are_separate(&self) -> bool {
        self.separated.is_some()
    }

    /// The own factor of the branch from this part modulo `pi`, to the precision that its nodes need.
    pub fn factor(&self, origin: usize) -> Option<&P> {
        self.separated.as_ref().map(|it| &*it.factors[self.branch(origin)].poly)
    }

    fn branch(&self, origin: usize) -> usize {
        self.singular.partition_point(|&part| part < origin)
    }

    fn source(&self, origin: usize) -> &dyn Source<P> {
        self.separated.as_ref().map_or(self.f, |it| &it.factors[self.branch(origin)])
    }

    /// Moves nodes down their towers, settles their precisions, and separates the branches if that pays.
    pub fn look_ahead(&mut self, nodes: &mut [(Open<P>, Guide<P>)], modulo_pi: &[Part]) -> Result<()> {
        let mut waits = Vec::new();
        loop {
            waits = self.guess_towers(nodes, waits)?;
            if self.shortcuts.precision_guess {
                nodes.iter_mut().for_each(|(open, _)| stop_at_input(open, self.f.size(), self.base));
            }
            let for_guesses = waits.iter().flatten().map(|wait| wait.precision);
            let needed = nodes.iter().map(|(open, _)| open.precision).chain(for_guesses).fold(0, i64::max);
            self.prepare(nodes, needed, modulo_pi)?;
            if waits.iter().all(Option::is_none) {
                return Ok(());
            }
        }
    }

    /// For each node, its guessing if that waits for a more precise factor. The list is empty if no node guesses.
    fn guess_towers(
        &self,
        nodes: &mut [(Open<P>, Guide<P>)],
        mut waits: Vec<Option<Wait<P>>>,
    ) -> Result<Vec<Option<Wait<P>>>> {
        let guesses = |open: &Open<P>, guide: &Guide<P>| {
            let source = self.source(open.origin);
            guide.wants_to_guess(&open.node, source.degree()) && !source.is_costly()
        };
        if !nodes.iter().any(|(open, guide)| guesses(open, guide)) {
            return Ok(Vec::new());
        }
        waits.resize_with(nodes.len(), || None);
        self.base.run().map(nodes.iter_mut().zip(waits).collect(), |((open, guide), wait)| {
            match guesses(open, guide) {
                true => guide.guess_tower(open, self.source(open.origin), wait, self.base),
                false => Ok(None),
            }
        })
    }

    /// Whether the branches of these nodes do better on their own factors, at the `needed` precision.
    fn pays_to_separate(&self, nodes: &[(Open<P>, Guide<P>)], needed: i64, modulo_pi: &[Part]) -> bool {
        if !self.shortcuts.separate_branches {
            return false;
        }
        if self.f.is_costly() {
            // An expansion in the powers of `x` is free, whatever the degree.
            return needed > first_precision(self.base)
                && nodes.iter().any(|(open, _)| open.node.key != P::x());
        }
        let is_dear = needed > self.precision && modulo_pi.len() > 1;
        self.f.degree() >= WORTH_SEPARATING && (is_dear || self.singular.len() >= CROWD)
    }

    /// Lifts the factors of these nodes' branches, if they are separate or ought to be. Other branches are finished.
    fn prepare(&mut self, nodes: &[(Open<P>, Guide<P>)], needed: i64, modulo_pi: &[Part]) -> Result<()> {
        if self.are_separate() && needed <= self.precision {
            return Ok(());
        }
        if !self.are_separate() && !self.pays_to_separate(nodes, needed, modulo_pi) {
            self.precision = self.precision.max(needed);
            return Ok(());
        }
        if needed > self.precision {
            let least = self.precision + self.precision / LEAST_GAIN_FRACTION;
            self.precision = least.max(needed + needed / SPARE_FRACTION);
        }
        let mut wanted = vec![false; self.singular.len()];
        nodes.iter().for_each(|(open, _)| wanted[self.branch(open.origin)] = true);
        let f = self.f.at(self.precision)?;
        let separated = match self.separated.take() {
            Some(separated) => separated,
            None => self.separate(&f, modulo_pi)?,
        };
        let Separated { lifting, factors } = self.separated.insert(separated);
        for (branch, factor) in lifting.lift(&f, self.precision, &wanted, self.base)? {
            (factors[branch].poly, factors[branch].precision) = (Cow::Owned(factor), self.precision);
        }
        Ok(())
    }

    fn separate(&self, f: &P, modulo_pi: &[Part]) -> Result<Separated<'a, B>> {
        let (base, size) = (self.base, self.f.size());
        let power = |part: &Part| {
            base.modulo(1).pow(&base.lift(&part.factors(base.residue_field())?[0]), part.multiplicity)
        };
        let powers: Vec<P> = self.singular.iter().map(|&i| power(&modulo_pi[i])).collect::<Result<_>>()?;
        let factors =
            powers.iter().map(|poly| Truncated { poly: Cow::Owned(poly.clone()), precision: 1, size, base });
        Ok(Separated { factors: factors.collect(), lifting: HenselLifting::new(f, powers, base)? })
    }
}
