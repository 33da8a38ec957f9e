//! Guessing the lower levels of a tower: a type that holds every root for several levels.
//!
//! A step costs about the same at every level of a tower, but an approximate root of order `q` has the
//! same lower levels at a cost about `q^2` times less. So those levels are guessed from it, and one step
//! of f at the end of them proves the guess: it succeeds only if every root of f is in that node.

use super::approximate_root::{ApproximateRoot, approximate_root};
use super::guide::{Guide, Path, WORTH_GUESSING};
use super::precision::for_root;
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::Result;
use crate::om::node::Node;
use crate::om::open::Open;
use crate::om::points::{NodeExpansion, Points};
use crate::om::source::Source;
use crate::om::step::Step;

/// An approximate root can be a power of the key, and then no precision shows its polygon. It is given
/// up if that starts more than about this many bits above the floor for each unit of its length.
const BITS_PER_POINT: u64 = 16;
/// What does not count towards that: this fraction of the floor, and this much beyond the cheap precision.
const FREE_FRACTION: i64 = 4;
const FREE_PRECISION: i64 = 4;
/// An approximate root is computed to this fraction more than the precision that is needed now.
const SPARE_FRACTION: i64 = 16;

enum Guess<P> {
    Path(Path<P>),
    Wait(Wait<P>),
}

/// The approximate root of this `order` got as far as `path`, and needs this `precision` of the source.
pub(super) struct Wait<P> {
    pub precision: i64,
    order: usize,
    path: Path<P>,
}

impl<P: Polynomial> Guide<P> {
    /// Whether the levels below the node are still to be guessed, for a source of this degree.
    pub(super) fn wants_to_guess(&self, node: &Node<P>, degree: usize) -> bool {
        let may_guess = self.shortcuts.approximate_roots && !self.has_guessed && self.patience > 0;
        degree >= WORTH_GUESSING && may_guess && node.degree() == degree && !self.is_refining(node)
    }

    /// Moves the node down as far as can be guessed, unless that has to wait for a more precise source.
    pub(super) fn guess_tower(
        &mut self,
        open: &mut Open<P>,
        source: &dyn Source<P>,
        resume: Option<Wait<P>>,
        base: &impl Base<Poly = P>,
    ) -> Result<Option<Wait<P>>> {
        match self.guess_below(open, source, 1, resume, base)? {
            Guess::Path(path) => self.follow(open, path),
            Guess::Wait(wait) => return Ok(Some(wait)),
        }
        self.drop_refinements(open);
        (self.has_guessed, self.patience) = (true, self.patience - u8::from(!self.is_guessed()));
        Ok(None)
    }

    /// Guesses for the `order`-th approximate root, made by walking with one of a higher order.
    fn guess_below(
        &self,
        start: &Open<P>,
        source: &dyn Source<P>,
        order: usize,
        resume: Option<Wait<P>>,
        base: &impl Base<Poly = P>,
    ) -> Result<Guess<P>> {
        let omega = start.node.omega / order;
        let Some(order) = best_order(omega, base).filter(|&q| q < omega).map(|q| q * order) else {
            return Ok(Guess::Path(Vec::new()));
        };
        let (mut open, mut guide) = (start.clone(), Self::new(self.history, self.shortcuts));
        match resume {
            Some(wait) if wait.order == order => guide.follow(&mut open, wait.path),
            _ if source.degree() / order < WORTH_GUESSING => {}
            _ => match self.guess_below(start, source, order, resume, base)? {
                Guess::Path(path) => {
                    guide.follow(&mut open, path);
                    guide.drop_refinements(&mut open);
                }
                wait => return Ok(wait),
            },
        }
        guide.walk_with_root(open, source, order, base)
    }

    /// Goes on with the `order`-th approximate root, for as long as all its roots stay together.
    fn walk_with_root(
        mut self,
        mut open: Open<P>,
        source: &dyn Source<P>,
        order: usize,
        base: &impl Base<Poly = P>,
    ) -> Result<Guess<P>> {
        let loss = base.integer_valuation(order).unwrap_or(0);
        let (mut path, mut root, available) =
            (Vec::new(), ApproximateRoot::default(), source.known_precision() - loss);
        while self.patience > 0 && open.node.omega > order {
            let needed = for_root(open.precision, order, base);
            if is_hopeless(&root_node(&open.node, order), needed, 2 * source.size() / order as u64, base) {
                break;
            }
            if root.precision < needed {
                if available < needed {
                    path.append(&mut self.unfollow(&mut open));
                    return Ok(Guess::Wait(Wait { precision: needed + loss, order, path }));
                }
                let precision = available.min(needed + needed / SPARE_FRACTION);
                let Some(better) = approximate_root(source, order, precision, base)? else { break };
                root = better;
            }
            let Some((step, points)) = self.step_of_root(&mut open, &root.poly, order, base)? else {
                continue;
            };
            if !is_unbranched(&step) {
                path.append(&mut self.unfollow(&mut open));
                return Ok(Guess::Path(path));
            }
            let mut child = Open::new(step.child(0, 0, base)?, open.origin, open.parent);
            let guide = self.improve_child(&mut child, &step, 0, &points, base)?;
            path.append(&mut self.unfollow(&mut open));
            path.push((step, child.clone(), guide.history));
            (open, self) = (child, guide);
        }
        // The walk is at the path's last child, whose key it may have centred.
        let mut unproved = self.unfollow(&mut open);
        if let Some((_, child, history)) = path.last_mut() {
            (child.node.key, history.centred) = (open.node.key, self.history.centred);
            if child.node.omega == order {
                history.offer_key(&mut child.node, Some(root), base)?;
            }
        }
        path.append(&mut unproved);
        Ok(Guess::Path(path))
    }

    /// The step that the `order`-th power of `root` would have. After `None` the node has a higher precision, or
    /// is an earlier one.
    fn step_of_root(
        &mut self,
        open: &mut Open<P>,
        root: &P,
        order: usize,
        base: &impl Base<Poly = P>,
    ) -> Result<Option<(Step<P>, Points<P>)>> {
        self.centre_key(open, root, order, base)?;
        let (node, precision) = (root_node(&open.node, order), for_root(open.precision, order, base));
        let Some(mut expansion) = NodeExpansion::start(root, &node, precision, base)? else {
            open.raise_precision();
            return Ok(None);
        };
        self.prepare_jump(&mut expansion, base)?;
        let Some(points) = expansion.points()? else {
            // An approximate root of wild order can be outside even a true node.
            self.take_back_guess(open);
            return Ok(None);
        };
        let mut step = Step::new(node, &points, base)?;
        raise_to_power(&mut step, order);
        Ok(Some((step, points)))
    }
}

/// The node as an `order`-th root of f would have it.
fn root_node<P: Polynomial>(node: &Node<P>, order: usize) -> Node<P> {
    Node { omega: node.omega / order, floor: node.floor / order as i64, ..node.clone() }
}

/// Whether the precision is so far above the node's floor that the root, of this `size`, is likely a power of the key.
fn is_hopeless<B: Base>(node: &Node<B::Poly>, precision: i64, size: u64, base: &B) -> bool {
    let least = node.least_precision();
    let rise = precision - least - least / FREE_FRACTION - base.cheap_precision() - FREE_PRECISION;
    base.bits(rise.max(0)) > size.min(BITS_PER_POINT * node.omega as u64)
}

/// Whether all of a step's roots go on together.
fn is_unbranched<P>(step: &Step<P>) -> bool {
    let [side] = &step.sides[..] else { return false };
    side.parts.first().is_some_and(|part| (part.degree * part.multiplicity) as i64 == side.segment.degree)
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

/// The least divisor of `n` that is a unit and not 1, or else the least that is not zero in the ring.
fn best_order(n: usize, base: &impl Base) -> Option<usize> {
    let mut divisors = (2..=n).filter(|&q| n.is_multiple_of(q));
    let tame = divisors.clone().find(|&q| base.integer_valuation(q) == Some(0));
    tame.or_else(|| divisors.find(|&q| base.integer_valuation(q).is_some()))
}
