//! Newton's jump over a long run of refinements.
//!
//! While all the roots of a node stay together, a refinement gains as little as one unit of value. But
//! `key + a_(omega - 1) / (omega a_omega)` is the centre of the cluster, and it doubles what has been gained.
//!
//! In characteristic p, `omega` can be zero in the ring. Let it be `q w`, where `q` is a power of p and `w` is prime
//! to p. Then `(key + d)^omega = (key^q + d^q)^w`, so `a_(omega - q) / (w a_omega)` is near `d^q`, and the jump is
//! by its [`q`-th root](super::frobenius_root). So it is over a base in which p has a high value, until the gain reaches that.

use super::frobenius_root::FrobeniusRoot;
use crate::arith::{Polynomial, Quotient, next_doubling};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::key_ring::KeyRing;
use crate::om::level::InitialForm;
use crate::om::node::Node;
use crate::om::points::NodeExpansion;

// No result depends on these constants.

/// Where p has a lower valuation than this, a run ends before roots of Frobenius pay.
const WILD_BASE: i64 = 8;
/// A run that has gained less than this is not aimed at its likely end.
const WORTH_AIMING: i64 = 32;

/// A run of refinements that keep all the roots of a cluster.
#[derive(Clone, Copy)]
pub(super) struct Refining {
    /// The cut when the cluster last lost a root or gained a level.
    pub settled_cut: i64,
    /// The precision at which the size of the input suggests that the run ends.
    pub likely_end: i64,
}

impl Refining {
    /// What a jump is to add to this `cut`, which a refinement of the node has. It can double the excess over the
    /// settled cut. It aims lower if a later jump then lands at the likely end, since the last steps cost the most.
    pub fn gain<P>(self, node: &Node<P>, cut: i64) -> i64 {
        let (excess, end) = (cut - self.settled_cut, self.likely_end * node.level.scale.ramification);
        let last = node.cut - self.settled_cut + (end - node.floor) / node.omega as i64;
        if excess < WORTH_AIMING || last <= excess {
            return excess;
        }
        (next_doubling(excess, last) - excess).max(excess / 2)
    }
}

/// The last two coefficients of a node's expansion that can be on a side whose roots are all equal.
pub(super) struct TopCoefficients<P> {
    /// `q`.
    order: usize,
    /// `a_(omega - q)`.
    below: Scaled<P>,
    /// `a_omega`.
    last: Scaled<P>,
}

/// `q`: the power of p in `omega`, if p is zero to the accuracy of a jump by this `gain`. Otherwise it is 1.
fn inseparable_degree<P: Polynomial>(node: &Node<P>, gain: i64, base: &impl Base) -> usize {
    let (omega, ramification) = (node.omega, node.level.scale.ramification);
    let divisors = || (1..=omega).filter(|&q| omega.is_multiple_of(q));
    if base.integer_valuation(omega).is_some_and(|valuation| valuation < WILD_BASE) {
        return 1;
    }
    let q = divisors().find(|q| base.integer_valuation(omega / q) == Some(0)).unwrap_or(omega);
    let of_p =
        divisors().map(|d| base.integer_valuation(d)).find(|&valuation| valuation != Some(0)).flatten();
    if of_p.is_none_or(|of_p| of_p >= WILD_BASE && q as i64 * gain <= of_p * ramification) { q } else { 1 }
}

/// The top coefficients, with the precision beyond the polygon's that the next jump takes. The division by
/// `omega` loses up to its logarithm. With too little, the jump only falls short.
pub(super) fn read_top<B: Base>(
    expansion: &mut NodeExpansion<B>,
    run: Refining,
    base: &B,
) -> Result<Option<TopCoefficients<B::Poly>>> {
    let (node, chord) = (expansion.node, expansion.chord());
    // The run ends at any slope that is not an integer.
    let Some((chord, slope)) = chord.and_then(|chord| Some((chord, chord.slope()?))) else { return Ok(None) };
    let gain = run.gain(node, slope);
    let q = inseparable_degree(node, gain, base);
    let margin = q as i64 * gain / node.level.scale.ramification + 2 + i64::from(node.omega.ilog2());
    let below = node.omega - q;
    let a = expansion.coefficients(|s| chord.precision(s).max(chord.precision(s.max(below)) + margin))?;
    Ok(Some(TopCoefficients { order: q, below: a[below].clone(), last: a[node.omega].clone() }))
}

/// How far above its floor to expand f at a node that has been refined by this `gain`. The next polygon is likely
/// to start `omega gain` above it. If the next jump reads `a_0`, it needs twice as much again.
pub(super) fn rise_after_jump<P: Polynomial>(node: &Node<P>, gain: i64, base: &impl Base<Poly = P>) -> i64 {
    node.omega as i64 * gain * if inseparable_degree(node, gain, base) == node.omega { 3 } else { 1 }
}

/// A better key for `refined`, the refinement of a node with this `key` that kept all its roots. `form` is that
/// of `a_omega`.
///
/// It is returned only if it passes the test for a key: it differs from the refined key by terms above the cut.
/// So the jump is safe also when `pi` divides `omega`.
pub(super) fn newton_jump<P: Polynomial>(
    key: &P,
    refined: &Node<P>,
    gain: i64,
    (top, form): (&TopCoefficients<P>, &InitialForm<P>),
    base: &impl Base<Poly = P>,
) -> Result<Option<P>> {
    let (q, w) = (top.order as i64, refined.omega / top.order);
    let Some(wild) = base.integer_valuation(w) else { return Ok(None) };
    let (level, target) = (&refined.level, refined.cut + gain);
    let ring = KeyRing::new(key, level.scale, base);
    let inverse = ring.inverse(&top.last, form, level, q * gain)?;
    let mut jump = ring.mul(&top.below, &inverse, q * target + wild * level.scale.ramification)?;
    jump.shift -= wild;
    if q > 1 {
        // `w` lies in the prime field, so it is its own root.
        jump = FrobeniusRoot { order: q, ring: &ring, level, base }.terms(jump, refined.cut, target)?.0;
    }

    let precision = level.scale.precision_for(target);
    let Some(mut jump) = jump.normalized(precision, base).filter(|jump| jump.shift >= 0) else {
        return Ok(None);
    };
    let left = precision - jump.shift;
    jump.poly = base.modulo(left).div_unit(&jump.poly, &base.integer_unit(w, left))?;
    let centre = base.modulo(precision + 1).shortest(base.add(jump.integral(precision + 1, base), key));
    Ok(level.exceeds(base.sub(centre.clone(), &refined.key), refined.cut, base)?.then_some(centre))
}
