//! Newton's jump over a long run of refinements.
//!
//! While all the roots of a node stay together, a refinement gains as little as one unit of value. But
//! `key + a_(omega - 1) / (omega a_omega)` is the centre of the cluster, and it doubles what has been gained.

use crate::arith::{Polynomial, Quotient};
use crate::base::Base;
use crate::error::Result;
use crate::om::key_ring::KeyRing;
use crate::om::node::Node;
use crate::om::points::TopCoefficients;

/// The precision beyond the polygon's that a jump reads in the top coefficients, to double this `gain`.
/// The division by `omega` loses up to its logarithm. With too little, the jump only falls short.
pub(super) fn top_margin<P>(node: &Node<P>, gain: i64) -> i64 {
    gain / node.level.scale.ramification + 2 + i64::from(node.omega.ilog2())
}

/// A better key for `refined`, the refinement of a node with this `key` that kept all its roots.
///
/// It is returned only if it passes the test for a key: it differs from the refined key by terms above the cut.
/// So the jump is safe also when `pi` divides `omega`. It does not exist where `omega` is zero in the ring.
pub(super) fn newton_jump<P: Polynomial>(
    key: &P,
    refined: &Node<P>,
    gain: i64,
    top: &TopCoefficients<P>,
    base: &impl Base<Poly = P>,
) -> Result<Option<P>> {
    let Some(wild) = base.integer_valuation(refined.omega) else { return Ok(None) };
    let (level, target) = (&refined.level, refined.cut + gain);
    let ring = KeyRing::new(key, level.scale, base);
    let inverse = ring.inverse(&top.last, &top.form, level, gain)?;
    let mut jump = ring.mul(&top.below, &inverse, target + wild * level.scale.ramification)?;
    jump.shift -= wild;

    let precision = level.scale.precision_for(target);
    let Some(mut jump) = jump.normalized(precision, base).filter(|jump| jump.shift >= 0) else {
        return Ok(None);
    };
    let left = precision - jump.shift;
    jump.poly = base.modulo(left).div_unit(&jump.poly, &base.integer_unit(refined.omega, left))?;
    let centre = base.modulo(precision + 1).shortest(base.add(jump.lowered_to(0, base), key));
    Ok(level.exceeds(base.sub(centre.clone(), &refined.key), refined.cut, base)?.then_some(centre))
}
