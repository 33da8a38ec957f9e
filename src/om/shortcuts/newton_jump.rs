//! Newton's jump over a long run of refinements.
//!
//! While all the roots of a node stay together, a refinement gains as little as one unit of value. But
//! `key + a_(omega - 1) / (omega a_omega)` is the centre of the cluster, and it doubles what has been gained.
//!
//! In characteristic p, `omega` can be zero in the ring. Let it be `q w`, where `q` is a power of p and `w` is prime
//! to p. Then `(key + d)^omega = (key^q + d^q)^w`, so `a_(omega - q) / (w a_omega)` is near `d^q`, and the jump is
//! by its [`q`-th root](super::frobenius_root).

use super::frobenius_root::FrobeniusRoot;
use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::key_ring::KeyRing;
use crate::om::level::InitialForm;
use crate::om::node::Node;
use crate::om::points::NodeExpansion;

/// The last two coefficients of a node's expansion that can be on a side whose roots are all equal.
pub(super) struct TopCoefficients<P> {
    /// `a_(omega - q)`.
    below: Scaled<P>,
    /// `a_omega`.
    last: Scaled<P>,
}

/// `q`: the power of the ring's characteristic in `omega`. It is 1 in characteristic 0.
fn inseparable_degree<P>(&Node { omega, .. }: &Node<P>, base: &impl Base) -> usize {
    let leaves_a_nonzero =
        |&q: &usize| omega.is_multiple_of(q) && base.integer_valuation(omega / q).is_some();
    (1..omega).find(leaves_a_nonzero).unwrap_or(omega)
}

/// The top coefficients, with the precision beyond the polygon's that doubles the gain over `settled_cut`. The
/// division by `omega` loses up to its logarithm. With too little, the jump only falls short.
pub(super) fn read_top<B: Base>(
    expansion: &mut NodeExpansion<B>,
    settled_cut: i64,
    base: &B,
) -> Result<Option<TopCoefficients<B::Poly>>> {
    let (node, Some(chord)) = (expansion.node, expansion.chord()) else { return Ok(None) };
    let (q, gain) = (inseparable_degree(node, base), chord.slope() - settled_cut);
    let margin = q as i64 * gain / node.level.scale.ramification + 2 + i64::from(node.omega.ilog2());
    let below = node.omega - q;
    let a = expansion.coefficients(|s| chord.precision(s).max(chord.precision(s.max(below)) + margin))?;
    Ok(Some(TopCoefficients { below: a[below].clone(), last: a[node.omega].clone() }))
}

/// How far above its floor to expand f at a node that has been refined by this `gain`. The next polygon is likely
/// to start `omega gain` above it. If the next jump reads `a_0`, it needs twice as much again.
pub(super) fn rise_after_jump<P: Polynomial>(node: &Node<P>, gain: i64, base: &impl Base<Poly = P>) -> i64 {
    node.omega as i64 * gain * if inseparable_degree(node, base) == node.omega { 3 } else { 1 }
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
    let order = inseparable_degree(refined, base);
    let (q, w) = (order as i64, refined.omega / order);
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
    let centre = base.modulo(precision + 1).shortest(base.add(jump.lowered_to(0, base), key));
    Ok(level.exceeds(base.sub(centre.clone(), &refined.key), refined.cut, base)?.then_some(centre))
}
