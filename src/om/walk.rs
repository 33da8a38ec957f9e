//! The way down from one node, with the short cuts of a cluster that holds every root.
//!
//! A step costs about the same at every level of a tower, but an approximate root of order `q` has the
//! same lower levels at a cost about `q^2` times less. So those levels are guessed from it, and one step
//! of f at the end of them proves the guess: it succeeds only if every root of f is in that node.

use super::Source;
use super::approximate_root::approximate_root;
use super::node::Node;
use super::refinement::TopDigits;
use super::step::{Outcome, Step, attempt};
use crate::arith::Padic;
use crate::error::{Result, check};
use crate::flint::ZPoly;

/// Polynomials of lower degree take every step themselves.
const WORTH_GUESSING: usize = 48;
/// How many guesses may come to nothing on the way down from a factor modulo p.
const PATIENCE: u8 = 3;
/// An approximate root can be a power of the key, and then no precision shows its polygon. It is given
/// up beyond twice the floor and this many bits for each digit of the expansion.
const BITS_PER_DIGIT: u64 = 12;

pub(super) struct Walk {
    node: Node,
    /// Unbranched steps from `node` on, each with its child. They are not proved.
    guesses: Vec<(Step, Node)>,
    patience: u8,
    /// Whether the levels below `node` have been guessed.
    guessed: bool,
    /// Whether the key of the next attempt is to be left as it is.
    settled: bool,
}

/// Steps that are now proved. Each but the last is unbranched, and the parent of the next.
pub(super) struct Descent {
    pub steps: Vec<Step>,
    pub last: Step,
    pub top: Option<TopDigits>,
}

impl Walk {
    pub fn new(node: Node) -> Self {
        Self { node, guesses: Vec::new(), patience: PATIENCE, guessed: false, settled: false }
    }

    /// The walk from a child of this one's last step.
    pub fn onward(&self, child: Node) -> Self {
        Self { patience: self.patience, ..Self::new(child) }
    }

    /// The node of the next attempt.
    pub fn target(&self) -> &Node {
        self.guesses.last().map_or(&self.node, |(_, child)| child)
    }

    fn target_mut(&mut self) -> &mut Node {
        self.guesses.last_mut().map_or(&mut self.node, |(_, child)| child)
    }

    fn holds_all_of(&self, source: Source) -> bool {
        source.poly.degree() >= WORTH_GUESSING && self.node.degree() == source.poly.degree()
    }

    /// Moves the target down by guesses, if that is worth trying.
    pub fn guess(&mut self, source: Source, zp: &Padic) -> Result<()> {
        if self.guessed || self.patience == 0 || self.node.cut > self.node.base || !self.holds_all_of(source)
        {
            return Ok(());
        }
        self.guessed = true;
        self.guesses = guess_below(&self.node, source, 1, zp)?;
        if self.guesses.is_empty() {
            self.patience -= 1;
        }
        Ok(())
    }

    /// One attempt at the target on `f`, which is the `order`-th approximate root of the source.
    /// After `None`, the walk is ready for another.
    pub fn advance(
        &mut self,
        f: &ZPoly,
        source: Source,
        order: usize,
        zp: &Padic,
    ) -> Result<Option<Descent>> {
        self.centre_key(source, zp)?;
        let outcome = match order {
            1 => attempt(f, self.target(), zp)?,
            _ => attempt(f, &self.target().for_root(order, zp), zp)?,
        };
        match outcome {
            Outcome::Polygon(mut sides, top) => {
                sides.iter_mut().for_each(|side| side.raise_to(order));
                let last = Step { node: self.target().clone(), sides, parent: None };
                return Ok(Some(Descent {
                    steps: self.guesses.drain(..).map(|(step, _)| step).collect(),
                    last,
                    top,
                }));
            }
            Outcome::Imprecise => self.target_mut().raise_precision(),
            Outcome::Replace(key) => (self.target_mut().key, self.settled) = (key, true),
            Outcome::Outside => {
                // An approximate root of wild order can be outside even a true node.
                check(order > 1 || !self.guesses.is_empty(), "a polygon does not end where its node says")?;
                self.patience =
                    if self.guesses.pop().is_some() { self.patience.saturating_sub(1) } else { 0 };
                drop_refinements(&mut self.guesses);
                self.guesses.truncate(if self.patience == 0 { 0 } else { usize::MAX });
                self.settled = false;
            }
        }
        Ok(None)
    }

    /// Takes the approximate root as the target's key, if it is one. That key needs no refinement.
    fn centre_key(&mut self, source: Source, zp: &Padic) -> Result<()> {
        let node = self.target();
        if self.settled || node.cut > node.base || !self.holds_all_of(source) {
            return Ok(());
        }
        match approximate_root(source, node.omega, node.digits / node.omega as i64 + 2, zp)? {
            Some(root) if node.level.exceeds(&root - &node.key, node.cut, zp)? => {
                self.target_mut().key = root
            }
            _ => self.settled = true,
        }
        Ok(())
    }
}

/// Guesses for the `order`-th approximate root, made by walking with one of a higher order.
fn guess_below(node: &Node, source: Source, order: usize, zp: &Padic) -> Result<Vec<(Step, Node)>> {
    let omega = node.omega / order;
    let Some(order) = prime_factor(omega, zp).filter(|&q| q < omega).map(|q| q * order) else {
        return Ok(Vec::new());
    };
    let mut walk = Walk::new(node.clone());
    if source.poly.degree() / order >= WORTH_GUESSING {
        walk.guesses = guess_below(node, source, order, zp)?;
    }
    let (mut path, mut root, mut known) = (Vec::new(), ZPoly::ZERO, 0);
    while walk.patience > 0 && walk.target().omega > order {
        let target = walk.target().for_root(order, zp);
        let allowance =
            zp.bits(2 * target.floor_digits() + zp.word_digits + 4) + BITS_PER_DIGIT * target.omega as u64;
        if zp.bits(target.digits) > allowance {
            break;
        }
        if known < target.digits {
            known = target.digits + target.digits / 4;
            let Some(better) = approximate_root(source, order, known, zp)? else { break };
            root = better;
        }
        let Some(Descent { steps, last, top }) = walk.advance(&root, source, order, zp)? else { continue };
        let children = steps.iter().skip(1).chain([&last]).map(|step| step.node.clone()).collect::<Vec<_>>();
        path.extend(steps.into_iter().zip(children));
        if !last.is_unbranched() {
            break;
        }
        walk = walk.onward(last.child(0, 0, top.as_ref(), zp)?);
        path.push((last, walk.node.clone()));
    }
    path.append(&mut walk.guesses);
    path.truncate(
        path.iter().take_while(|(_, child)| zp.allow(source.poly.len(), child.digits).is_ok()).count(),
    );
    drop_refinements(&mut path);
    Ok(path)
}

/// A refinement at the end of a path is where an approximate root most often parts from f.
fn drop_refinements(path: &mut Vec<(Step, Node)>) {
    while path.last().is_some_and(|(step, child)| step.node.omega == child.omega) {
        path.pop();
    }
}

/// The least prime factor of `n` other than p, or else p if that divides it.
fn prime_factor(n: usize, zp: &Padic) -> Option<usize> {
    let (wild, tame) = crate::flint::Int::from(n).remove(zp.p);
    let tame = tame.small()? as usize;
    (2..=tame).find(|q| tame.is_multiple_of(*q)).or(zp.p.small().filter(|_| wild > 0).map(|p| p as usize))
}
