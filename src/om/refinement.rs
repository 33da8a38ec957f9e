//! Newton's jump over a long run of refinements.

use super::node::Node;
use super::{Form, KeyRing};
use crate::arith::{Padic, Scaled};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// The digits `a_(omega - 1)` and `a_omega`, and the form of the latter.
pub(super) struct TopDigits {
    pub below: Scaled,
    pub top: Scaled,
    pub form: Form,
    pub omega: i64,
}

/// A better key for `refined`, the refinement of a node with this `key` that kept all its roots.
///
/// `key + a_(omega - 1) / (omega a_omega)` is the centre of the cluster, with twice the accuracy
/// where a plain refinement gains one digit. It is returned only if it passes the test for a key.
pub(super) fn newton_jump(
    key: &ZPoly,
    refined: &Node,
    digits: &TopDigits,
    zp: &Padic,
) -> Result<Option<ZPoly>> {
    let (level, gain) = (&refined.level, refined.cut - refined.base);
    let (target, ring) = (refined.cut + gain, KeyRing::new(key, level.scale, zp));
    let (wild, tame) = Int::from(digits.omega).remove(zp.p);
    let inverse = ring.inverse(&digits.top, &digits.form, level, gain)?;
    let mut move_by = ring.mul(&digits.below, &inverse, target + wild as i64 * level.scale.ramification)?;
    move_by.shift -= wild as i64;

    let precision = level.scale.digits_for(target);
    let Some(mut move_by) = move_by.normalized(precision, zp).filter(|a| a.shift >= 0) else {
        return Ok(None);
    };
    move_by.poly = zp.modulus(precision - move_by.shift).div_unit(&move_by.poly, &tame)?;
    let centre = zp.modulus(precision + 1).symmetric(key + &move_by.at_shift(0, zp));
    Ok(level.exceeds(&centre - &refined.key, refined.cut, zp)?.then_some(centre))
}
