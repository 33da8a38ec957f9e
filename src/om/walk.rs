//! The way down from one node, with the short cuts of a cluster that holds every root.
//!
//! A step costs about the same at every level of a tower, but an approximate root of order `q` has the
//! same lower levels at a cost about `q^2` times less. So those levels are guessed from it, and one step
//! of f at the end of them proves the guess: it succeeds only if every root of f is in that node.

use super::Source;
use super::approximate_root::{Root, approximate_root, loss};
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
/// up if that starts more than about this many bits above the floor for each digit of the expansion.
const BITS_PER_DIGIT: u64 = 16;

/// Unbranched steps, each with its child.
type Path = Vec<(Step, Node)>;

pub(super) struct Walk {
    node: Node,
    /// The steps from `node` on that are guessed and not proved.
    guesses: Path,
    patience: u8,
    /// Whether the levels below `node` have been guessed.
    guessed: bool,
    /// Guessing that waits for a more precise source.
    waiting: Option<Wait>,
}

enum Guess {
    Path(Path),
    Wait(Wait),
}

/// The approximate root of this `order` got as far as `path`, and needs this many `digits` of the source.
struct Wait {
    digits: i64,
    order: usize,
    path: Path,
}

/// Steps that are now proved: a path, and the step of its last child.
pub(super) struct Descent {
    pub path: Path,
    pub last: Step,
    pub top: Option<TopDigits>,
}

impl Walk {
    pub fn new(node: Node) -> Self {
        Self { node, guesses: Vec::new(), patience: PATIENCE, guessed: false, waiting: None }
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

    fn holds_all(&self, degree: usize) -> bool {
        degree >= WORTH_GUESSING && self.node.degree() == degree
    }

    /// Gets ready for the next attempt: moves the target down by guesses, if that is worth trying, and
    /// returns the digits of the source that are needed.
    pub fn plan(&mut self, source: Source, zp: &Padic) -> Result<i64> {
        self.guess(source, zp)?;
        if self.target().digits > zp.word_digits {
            let size = zp.digits_in(source.size);
            self.target_mut().try_first((size + size / 128 + 8).max(zp.word_digits));
        }
        Ok(self.waiting.as_ref().map_or(self.target().digits, |wait| wait.digits))
    }

    fn guess(&mut self, source: Source, zp: &Padic) -> Result<()> {
        if self.guessed
            || self.patience == 0
            || self.node.cut > self.node.base
            || !self.holds_all(source.poly.degree())
        {
            return Ok(());
        }
        match guess_below(&self.node, source, 1, self.waiting.take(), zp)? {
            Guess::Path(path) => {
                self.patience -= u8::from(path.is_empty());
                (self.guesses, self.guessed) = (path, true);
            }
            Guess::Wait(wait) => self.waiting = Some(wait),
        }
        Ok(())
    }

    /// One attempt at the target on `f`, which is the `order`-th approximate root of the source.
    /// After `None`, the walk is ready for another.
    pub fn advance(&mut self, f: &ZPoly, order: usize, zp: &Padic) -> Result<Option<Descent>> {
        if self.waiting.is_some() {
            return Ok(None);
        }
        if self.holds_all(f.degree() * order) {
            centre_key(self.target_mut(), f, order, zp)?;
        }
        let outcome = match order {
            1 => attempt(f, self.target(), zp)?,
            _ => attempt(f, &self.target().for_root(order, zp), zp)?,
        };
        match outcome {
            Outcome::Polygon(mut last, top) => {
                last.raise_to(order);
                return Ok(Some(Descent { path: std::mem::take(&mut self.guesses), last, top }));
            }
            Outcome::Imprecise => self.target_mut().raise_precision(),
            Outcome::Outside => {
                // An approximate root of wild order can be outside even a true node.
                check(order > 1 || !self.guesses.is_empty(), "a polygon does not end where its node says")?;
                self.patience =
                    if self.guesses.pop().is_some() { self.patience.saturating_sub(1) } else { 0 };
                if self.patience == 0 {
                    self.guesses.clear();
                }
                drop_refinements(&mut self.guesses);
            }
        }
        Ok(None)
    }
}

/// Takes an approximate root of `f` as the key, if it is one. That key needs no refinement.
fn centre_key(node: &mut Node, f: &ZPoly, order: usize, zp: &Padic) -> Result<()> {
    let (omega, digits) = (node.omega / order, node.digits / node.omega as i64 + 2);
    let source = Source { poly: f, digits: node.digits / order as i64, size: 0 };
    if node.centred >= digits || digits + loss(omega, zp) > source.digits {
        return Ok(());
    }
    offer_key(node, approximate_root(source, omega, digits, zp)?, zp)
}

fn offer_key(node: &mut Node, root: Option<Root>, zp: &Padic) -> Result<()> {
    match root {
        Some(Root { poly, digits }) if node.level.exceeds(&poly - &node.key, node.cut, zp)? => {
            (node.key, node.centred) = (poly, digits);
        }
        _ => node.centred = i64::MAX,
    }
    Ok(())
}

/// Guesses for the `order`-th approximate root, made by walking with one of a higher order.
fn guess_below(node: &Node, source: Source, order: usize, resume: Option<Wait>, zp: &Padic) -> Result<Guess> {
    let omega = node.omega / order;
    let Some(order) = prime_factor(omega, zp).filter(|&q| q < omega).map(|q| q * order) else {
        return Ok(Guess::Path(Vec::new()));
    };
    let mut walk = Walk::new(node.clone());
    walk.guesses = match resume {
        Some(wait) if wait.order == order => wait.path,
        _ if source.poly.degree() / order < WORTH_GUESSING => Vec::new(),
        _ => match guess_below(node, source, order, resume, zp)? {
            Guess::Path(path) => path,
            wait => return Ok(wait),
        },
    };
    walk_with_root(walk, source, order, zp)
}

/// Goes on from the guesses of `walk` with the `order`-th approximate root, for as long as that stays unbranched.
fn walk_with_root(mut walk: Walk, source: Source, order: usize, zp: &Padic) -> Result<Guess> {
    let (mut path, mut root, available) = (Vec::new(), Root::default(), source.digits - loss(order, zp));
    let size = 2 * source.size / order as u64;
    let mut branched = false;
    while walk.patience > 0 && walk.target().omega > order {
        let target = walk.target().for_root(order, zp);
        let above_floor = zp.bits(target.digits - target.floor_digits() * 5 / 4 - zp.word_digits - 4);
        if above_floor > size.min(BITS_PER_DIGIT * target.omega as u64) {
            break;
        }
        if root.digits < target.digits {
            if available < target.digits {
                path.append(&mut walk.guesses);
                return Ok(Guess::Wait(Wait {
                    digits: target.digits + source.digits - available,
                    order,
                    path,
                }));
            }
            let digits = available.min(target.digits + target.digits / 16);
            let Some(better) = approximate_root(source, order, digits, zp)? else { break };
            root = better;
        }
        let Some(Descent { path: proved, last, top }) = walk.advance(&root.poly, order, zp)? else {
            continue;
        };
        path.extend(proved);
        branched = !last.is_unbranched();
        if branched {
            break;
        }
        walk = walk.onward(last.child(0, 0, top.as_ref(), zp)?);
        path.push((last, walk.node.clone()));
    }
    // Unless the root branched, the walk is at the path's last child, whose key it may have centred.
    if let Some((_, child)) = path.last_mut().filter(|_| !branched) {
        (child.key, child.centred) = (walk.node.key, walk.node.centred);
        if child.omega == order {
            offer_key(child, Some(root), zp)?;
        }
    }
    path.append(&mut walk.guesses);
    drop_refinements(&mut path);
    Ok(Guess::Path(path))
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
