//! The search for one node's step, and the short cuts between a step and its children.

use super::newton_jump::{newton_jump, rise_after_jump, top_margin};
use super::precision::{Precision, first_precision, usual_rise};
use super::switches::Shortcuts;
use crate::arith::{Polynomial, Quotient};
use crate::base::Base;
use crate::error::Result;
use crate::om::dedekind::DEDEKIND_PRECISION;
use crate::om::node::Node;
use crate::om::points::{Miss, TopCoefficients, points};
use crate::om::step::Step;

/// A key with no more bits than this is not worth truncating.
const SHORT_KEY_BITS: u64 = 62;
/// The `centred` of a key that no approximate root is to replace.
pub(super) const FINAL_KEY: i64 = i64::MAX;

/// A node, with what the short cuts know about it.
#[derive(Clone)]
pub(super) struct Search<P> {
    pub node: Node<P>,
    pub precision: Precision,
    /// The cut when the cluster last lost a root or gained a level. Newton's jump doubles the excess over it.
    pub settled_cut: i64,
    /// To what precision the key is an approximate root of f.
    pub centred: i64,
}

/// Steps with one child each, and those children.
pub(super) type Path<P> = Vec<(Step<P>, Search<P>)>;

/// Steps that are proved: a path that was guessed, which is most often empty, and the step at its end.
pub(in crate::om) struct Descent<P> {
    pub(super) path: Path<P>,
    pub(super) last: Step<P>,
    /// That of the last step's search.
    settled_cut: i64,
    top: Option<TopCoefficients<P>>,
}

impl<P: Polynomial> Search<P> {
    pub fn first(node: Node<P>, shortcuts: Shortcuts, base: &impl Base<Poly = P>) -> Self {
        let precision = if shortcuts.precision_guess { first_precision(base) } else { DEDEKIND_PRECISION };
        let centred = if shortcuts.free_first_key { 0 } else { FINAL_KEY };
        Self { node, precision: Precision::new(precision), settled_cut: 0, centred }
    }

    /// Whether the node is a refinement that kept all the roots of its parent.
    pub fn is_refining(&self) -> bool {
        self.node.cut > self.settled_cut
    }

    /// Tries the node's step on `f`.
    pub fn attempt(
        &self,
        f: &P,
        base: &impl Base<Poly = P>,
    ) -> Result<std::result::Result<Descent<P>, Miss>> {
        let (node, settled_cut) = (&self.node, self.settled_cut);
        let margin = |slope| self.is_refining().then(|| top_margin(node, slope - settled_cut, base));
        Ok(match points(f, node, self.precision.next, margin, base)? {
            Ok(points) => {
                let last = Step::new(node.clone(), &points, base)?;
                Ok(Descent { path: Vec::new(), last, settled_cut, top: points.top })
            }
            Err(miss) => Err(miss),
        })
    }

    /// The search as an `order`-th root of f would have it.
    pub fn for_root(&self, order: usize, base: &impl Base<Poly = P>) -> Self {
        let mut search = self.clone();
        search.node.omega /= order;
        search.node.floor /= order as i64;
        search.precision.next = self.precision.for_root(order, base);
        search
    }
}

impl<P: Polynomial> Descent<P> {
    pub(in crate::om) fn into_steps(self) -> impl Iterator<Item = Step<P>> {
        self.path.into_iter().map(|(step, _)| step).chain([self.last])
    }

    /// The [child](Step::child) of the last step, with a better key where there is one, and a precision to try.
    pub(super) fn child(
        &self,
        (side, part): (usize, usize),
        shortcuts: Shortcuts,
        base: &impl Base<Poly = P>,
    ) -> Result<Search<P>> {
        let (parent, mut node) = (&self.last.node, self.last.child(side, part, base)?);
        let (mut settled_cut, mut centred) = (node.cut, 0);
        let mut rise = usual_rise(node.floor, node.floor - self.last.sides[side].segment.e * parent.floor);

        if node.omega == parent.omega {
            // A refinement that kept all the roots.
            (settled_cut, centred) = (self.settled_cut, FINAL_KEY);
            let gain = node.cut - settled_cut;
            if let Some(top) = self.top.as_ref().filter(|_| shortcuts.newton_jump)
                && let Some(key) = newton_jump(&parent.key, &node, gain, top, base)?
            {
                (node.key, rise) = (key, rise_after_jump(&node, gain, base));
            }
        } else if shortcuts.key_truncation && node.key.max_bits() > SHORT_KEY_BITS {
            // Terms beyond the cut were good for the whole cluster, and only slow down a part of it.
            node.key = base.modulo(node.level.scale.precision_of_key(node.cut)).reduce(node.key);
        }

        let precision = match shortcuts.precision_guess {
            true => Precision::for_rise(&node, rise, base),
            false => Precision::new(node.least_precision() + 1),
        };
        Ok(Search { node, precision, settled_cut, centred })
    }
}
