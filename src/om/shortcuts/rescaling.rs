//! Rescaling within a cluster of roots that agree with a linear key.
//!
//! At a node with the key `x - c`, put `x = c + pi^cut y` and divide f by `pi^floor`. The coefficients of that
//! polynomial in `y` are the `a_s` without the powers of `pi` that the node accounts for, and those from the roots
//! far outside the cluster vanish. Each child's is made from its parent's, so a subtree works in about its own
//! degree and precision, and never reads f again unless that precision runs out. A cluster with few roots among many
//! terms keeps one polynomial for its whole subtree.

use std::sync::Arc;

use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::expansion::Expansion;
use crate::om::node::Node;
use crate::om::step::Step;

/// The polygons below a node seldom start higher above its floor than this many times its length and the gain in its cut.
const GENEROUS_RISE: i64 = 4;
/// Nor higher than this many times the rise that a steeper side of its parent shows.
const SHOWN_RISE: i64 = 2;
/// A cluster that has less than this fraction of the terms as its roots serves its whole subtree as it is.
const SMALL_FRACTION: usize = 4;
/// Where it is cheap, a child also gets a rise of so many bits, or of this much if that is more. Each unit of it keeps
/// more terms from vanishing.
const SPARE_BITS: u64 = 8;
const SPARE_RISE: i64 = 64;

/// A node's polynomial in `y`.
pub(super) struct Rescaled<P> {
    poly: P,
    key: P,
    cut: i64,
    floor: i64,
    /// That of the f which it was made from. Its own is less by the floor.
    ///
    /// A descendant's `a_s` is then known to this precision less `s` times its cut. That is enough for its polygon,
    /// whose slopes are above the cut.
    pub precision: i64,
    /// Whether it serves the whole subtree, with the parent's key. Each node then finds just the coefficients that it needs.
    is_last: bool,
}

impl<P: Polynomial> Rescaled<P> {
    /// From f, which is known to this precision.
    pub fn new(f: &P, node: &Node<P>, precision: i64, base: &impl Base<Poly = P>) -> Result<Self> {
        let Node { key, cut, floor, .. } = node;
        let count = precision.checked_div(*cut).map_or(f.len(), |terms| f.len().min(terms as usize + 2));
        let expansion =
            Expansion::start(base.modulo(precision).reduced(f).into(), precision, key, count, base)?;
        let a = expansion.finish(|s| precision - s as i64 * cut)?;
        let poly = scaled(a.into_iter(), *cut, *floor, precision - floor, base);
        Ok(Self { poly, key: key.clone(), cut: *cut, floor: *floor, precision, is_last: false })
    }

    /// The precision for a `child` of this step. One that keeps most of the roots gets all there is, since they
    /// may part one at a time.
    pub fn precision_for(&self, child: &Node<P>, step: &Step<P>, base: &impl Base) -> i64 {
        let spare = base.precision_in(SPARE_BITS).max(SPARE_RISE).min(base.cheap_precision());
        let (parent, shown) = (&step.node, step.sides[0].segment.top - child.floor);
        let generous = (GENEROUS_RISE * child.omega as i64 * (child.cut - parent.cut)).max(spare);
        let rise =
            if shown > 0 { generous.min((SHOWN_RISE * shown).max(SPARE_RISE.min(spare))) } else { generous };
        if 3 * child.omega > 2 * parent.omega {
            self.precision
        } else {
            self.precision.min(child.floor + rise)
        }
    }

    /// The `a_s` of a descendant up to its `omega`, to a precision that is above its floor and not above this one's.
    /// With them comes the polynomial for its children.
    pub fn expand(
        self: Arc<Self>,
        node: &Node<P>,
        precision: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<(Vec<Scaled<P>>, Arc<Self>)> {
        let own = if self.is_last { self } else { Arc::new(self.zoomed(node, precision, base)) };
        let Self { cut, floor, is_last, .. } = *own;
        // The two keys agree as far as the cut.
        let (ring, left) = (base.modulo(precision - floor), precision - floor);
        let moved =
            base.add(ring.shortest(base.over_pi(base.sub(node.key.clone(), &own.key), cut, left)), &P::x());
        let count = if is_last { node.omega + 1 } else { own.poly.len().max(2) };
        let a =
            Expansion::start(ring.reduced(&own.poly).into(), left, &moved, count, base)?.finish(|_| left)?;
        let poly = scaled(a.into_iter(), 0, 0, left, base);
        let a_s = |s: usize| Scaled { poly: poly.term(s), shift: floor - s as i64 * cut };
        let coefficients = (0..=node.omega).map(a_s).collect();
        if is_last {
            return Ok((coefficients, own));
        }
        Ok((coefficients, Arc::new(Self { poly, key: node.key.clone(), cut, floor, precision, is_last })))
    }

    /// The polynomial at the scale of a child, but still about this key.
    fn zoomed(&self, child: &Node<P>, precision: i64, base: &impl Base<Poly = P>) -> Self {
        let (terms, &Node { cut, floor, .. }) =
            ((0..self.poly.len()).map(|s| self.poly.term(s).into()), child);
        let poly = scaled(terms, cut - self.cut, floor - self.floor, precision - floor, base);
        let is_last = SMALL_FRACTION * child.omega < poly.len();
        Self { poly, key: self.key.clone(), cut, floor, precision, is_last }
    }
}

/// The sum of the `a_s pi^(s slope - floor) y^s`, which is integral, to this precision.
fn scaled<B: Base>(
    a: impl Iterator<Item = Scaled<B::Poly>>,
    slope: i64,
    floor: i64,
    precision: i64,
    base: &B,
) -> B::Poly {
    let coefficient = |(s, a_s): (i64, Scaled<B::Poly>)| {
        let term = Scaled { shift: a_s.shift + s * slope - floor, ..a_s };
        let matters = term.shift < precision && !term.poly.is_zero();
        matters.then(|| term.integral(precision, base).into_vec().pop()).flatten().unwrap_or_default()
    };
    base.modulo(precision).reduce((0..).zip(a).map(coefficient).collect())
}
