//! Guessing the lower levels of a tower: a type that holds every root for several levels.
//!
//! A step costs about the same at every level of a tower, but an approximate root of order `q` has the
//! same lower levels at a cost about `q^2` times less. So those levels are guessed from it, and one step
//! of f at the end of them proves the guess: it succeeds only if every root of f is in that node.

use super::approximate_root::{ApproximateRoot, approximate_root};
use super::search::{Descent, Path, Search};
use super::switches::Shortcuts;
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::{Result, check};
use crate::om::points::Miss;
use crate::om::source::Source;
use crate::om::step::Step;

/// Polynomials of lower degree take every step themselves.
pub(super) const WORTH_GUESSING: usize = 48;
/// How many guesses may come to nothing on the way down from a factor modulo `pi`.
const PATIENCE: u8 = 3;
/// An approximate root can be a power of the key, and then no precision shows its polygon. It is given
/// up if that starts more than about this many bits above the floor for each unit of its length.
const BITS_PER_POINT: u64 = 16;
/// What does not count towards that: this fraction of the floor, and this much beyond the cheap precision.
const FREE_FRACTION: i64 = 4;
const FREE_PRECISION: i64 = 4;
/// An approximate root is computed to this fraction more than the precision that is needed now.
const SPARE_FRACTION: i64 = 16;

/// A node, and the steps from it on that are guessed and not proved.
pub(super) struct Guesses<P> {
    pub start: Search<P>,
    path: Path<P>,
    pub patience: u8,
    pub shortcuts: Shortcuts,
}

pub(super) enum Guess<P> {
    Path(Path<P>),
    Wait(Wait<P>),
}

/// The approximate root of this `order` got as far as `path`, and needs this `precision` of the source.
pub(super) struct Wait<P> {
    pub precision: i64,
    order: usize,
    path: Path<P>,
}

impl<P: Polynomial> Guesses<P> {
    pub fn new(start: Search<P>, shortcuts: Shortcuts) -> Self {
        Self { start, path: Vec::new(), patience: PATIENCE, shortcuts }
    }

    /// Those from a child of the last step.
    pub fn onward(&self, child: Search<P>) -> Self {
        Self { patience: self.patience, ..Self::new(child, self.shortcuts) }
    }

    pub fn follow(&mut self, path: Path<P>) {
        self.patience -= u8::from(path.is_empty());
        self.path = path;
    }

    /// The node of the next attempt: the last that is guessed.
    fn target(&self) -> &Search<P> {
        self.path.last().map_or(&self.start, |(_, child)| child)
    }

    pub fn target_mut(&mut self) -> &mut Search<P> {
        self.path.last_mut().map_or(&mut self.start, |(_, child)| child)
    }

    /// One attempt at the target on `f`, which is the `order`-th approximate root of the source. After a
    /// miss the target has a higher precision, or is an earlier node.
    pub fn attempt(&mut self, f: &P, order: usize, base: &impl Base<Poly = P>) -> Result<Option<Descent<P>>> {
        let degree = f.degree() * order;
        if self.shortcuts.approximate_roots && degree >= WORTH_GUESSING && degree == self.start.node.degree()
        {
            self.target_mut().centre_key(f, order, base)?;
        }
        let outcome = match order {
            1 => self.target().attempt(f, base)?,
            _ => self.target().for_root(order, base).attempt(f, base)?,
        };
        match outcome {
            Ok(mut descent) => {
                raise_to_power(&mut descent.last, order);
                descent.path = std::mem::take(&mut self.path);
                return Ok(Some(descent));
            }
            Err(Miss::Imprecise) => {
                let target = self.target_mut();
                target.precision.raise(target.node.least_precision());
            }
            Err(Miss::Outside) => {
                // An approximate root of wild order can be outside even a true node.
                check(order > 1 || !self.path.is_empty(), "a polygon does not end where its node says")?;
                self.patience = if self.path.pop().is_some() { self.patience.saturating_sub(1) } else { 0 };
                if self.patience == 0 {
                    self.path.clear();
                }
                drop_refinements(&mut self.path);
            }
        }
        Ok(None)
    }

    /// Goes on with the `order`-th approximate root, for as long as all its roots stay together.
    fn walk_with_root(
        mut self,
        source: &dyn Source<P>,
        order: usize,
        base: &impl Base<Poly = P>,
    ) -> Result<Guess<P>> {
        let loss = base.integer_valuation(order).unwrap_or(0);
        let (mut path, mut root, available) =
            (Vec::new(), ApproximateRoot::default(), source.known_precision() - loss);
        let mut branched = false;
        while self.patience > 0 && self.target().node.omega > order {
            let target = self.target().for_root(order, base);
            let needed = target.precision.next;
            if is_hopeless(&target, 2 * source.size() / order as u64, base) {
                break;
            }
            if root.precision < needed {
                if available < needed {
                    path.append(&mut self.path);
                    return Ok(Guess::Wait(Wait { precision: needed + loss, order, path }));
                }
                let precision = available.min(needed + needed / SPARE_FRACTION);
                let Some(better) = approximate_root(source, order, precision, base)? else { break };
                root = better;
            }
            let Some(mut descent) = self.attempt(&root.poly, order, base)? else { continue };
            path.append(&mut descent.path);
            branched = !is_unbranched(&descent.last);
            if branched {
                break;
            }
            self = self.onward(descent.child((0, 0), self.shortcuts, base)?);
            path.push((descent.last, self.start.clone()));
        }
        // Unless the root branched, the walk is at the path's last child, whose key it may have centred.
        if let Some((_, child)) = path.last_mut().filter(|_| !branched) {
            (child.node.key, child.centred) = (self.start.node.key, self.start.centred);
            if child.node.omega == order {
                child.offer_key(Some(root), base)?;
            }
        }
        path.append(&mut self.path);
        drop_refinements(&mut path);
        Ok(Guess::Path(path))
    }
}

/// Guesses from `start` for the `order`-th approximate root, made by walking with one of a higher order.
pub(super) fn guess_below<P: Polynomial>(
    start: &Search<P>,
    source: &dyn Source<P>,
    order: usize,
    resume: Option<Wait<P>>,
    shortcuts: Shortcuts,
    base: &impl Base<Poly = P>,
) -> Result<Guess<P>> {
    let omega = start.node.omega / order;
    let Some(order) = best_order(omega, base).filter(|&q| q < omega).map(|q| q * order) else {
        return Ok(Guess::Path(Vec::new()));
    };
    let path = match resume {
        Some(wait) if wait.order == order => wait.path,
        _ if source.degree() / order < WORTH_GUESSING => Vec::new(),
        _ => match guess_below(start, source, order, resume, shortcuts, base)? {
            Guess::Path(path) => path,
            wait => return Ok(wait),
        },
    };
    Guesses { path, ..Guesses::new(start.clone(), shortcuts) }.walk_with_root(source, order, base)
}

/// Whether the search has gone so far above its floor that the root, of this `size`, is likely a power of the key.
fn is_hopeless<B: Base>(search: &Search<B::Poly>, size: u64, base: &B) -> bool {
    let least = search.node.least_precision();
    let rise =
        search.precision.next - least - least / FREE_FRACTION - base.cheap_precision() - FREE_PRECISION;
    base.bits(rise.max(0)) > size.min(BITS_PER_POINT * search.node.omega as u64)
}

/// Whether all of a step's roots go on together.
fn is_unbranched<P>(step: &Step<P>) -> bool {
    matches!(&step.sides[..], [side] if matches!(&side.parts[..], [part] if part.count == 1))
}

/// Turns the step of a polynomial into that of its `order`-th power.
fn raise_to_power<P>(step: &mut Step<P>, order: usize) {
    step.node.omega *= order;
    step.node.floor *= order as i64;
    for side in &mut step.sides {
        for number in [&mut side.segment.start, &mut side.segment.top, &mut side.segment.degree] {
            *number *= order as i64;
        }
        side.parts.iter_mut().for_each(|part| part.multiplicity *= order);
    }
}

/// A refinement at the end of a path is where an approximate root most often parts from f.
fn drop_refinements<P>(path: &mut Path<P>) {
    while path.last().is_some_and(|(step, child)| step.node.omega == child.node.omega) {
        path.pop();
    }
}

/// The least divisor of `n` that is a unit and not 1, or else the least that is not zero in the ring.
fn best_order(n: usize, base: &impl Base) -> Option<usize> {
    let mut divisors = (2..=n).filter(|&q| n.is_multiple_of(q));
    let tame = divisors.clone().find(|&q| base.integer_valuation(q) == Some(0));
    tame.or_else(|| divisors.find(|&q| base.integer_valuation(q).is_some()))
}
