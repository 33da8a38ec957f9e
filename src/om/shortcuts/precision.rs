//! The precision at which a step is tried. If it is too low the step is tried again, so it is only a guess.

use crate::arith::Polynomial;
use crate::base::Base;
use crate::om::node::Node;
use crate::om::open::Open;

/// The first step of a branch has at least this precision.
const LEAST_FIRST: i64 = 4;
/// A guess is raised by this much and by this fraction of itself, since a miss costs a whole step.
const SPARE: i64 = 2;
const SPARE_FRACTION: i64 = 64;
/// A child's polygon seldom starts more than this fraction of its floor above that floor.
const GREATEST_RISE: i64 = 12;
/// Nor more than this fraction, plus this many times the rise of its parent's polygon.
const LEAST_RISE: i64 = 48;
const RISE_GROWTH: i64 = 2;
/// The precision that the size of the input suggests is raised by this much and by this fraction of itself.
const INPUT_SPARE: i64 = 8;
const INPUT_SPARE_FRACTION: i64 = 128;

/// The precision of the first step of a branch.
pub(super) fn first_precision(base: &impl Base) -> i64 {
    base.cheap_precision().max(LEAST_FIRST)
}

/// How far above its floor a child's polygon is likely to start, if that of its parent rose by `before`.
pub(super) fn usual_rise(floor: i64, before: i64) -> i64 {
    (floor / GREATEST_RISE).min(floor / LEAST_RISE + RISE_GROWTH * before)
}

/// The precision for a polygon that is expected to start at a value this much above the node's floor.
pub(super) fn for_rise<P: Polynomial>(node: &Node<P>, rise: i64, base: &impl Base) -> i64 {
    let (least, cheap) =
        (node.least_precision() + rise / node.level.scale.ramification + 1, base.cheap_precision());
    if least + SPARE <= cheap { cheap } else { least + least / SPARE_FRACTION + SPARE }
}

/// What a `precision` for f comes to for its `order`-th root, whose polygon is that many times smaller.
pub(super) fn for_root(precision: i64, order: usize, base: &impl Base) -> i64 {
    (precision / order as i64 + SPARE).max(base.cheap_precision())
}

/// A little above the size of the input in `bits`, where the polygon of close roots often starts.
pub(super) fn for_input(bits: u64, base: &impl Base) -> i64 {
    let size = base.precision_in(bits);
    size + size / INPUT_SPARE_FRACTION + INPUT_SPARE
}

/// Stops on the way up at the precision [for the input](for_input).
pub(super) fn stop_at_input<P: Polynomial>(open: &mut Open<P>, bits: u64, base: &impl Base) {
    if open.precision <= base.cheap_precision() {
        return;
    }
    let stop = for_input(bits, base).max(base.cheap_precision());
    if open.too_low.max(open.node.least_precision()) + stop / SPARE_FRACTION < stop {
        open.precision = open.precision.min(stop);
    }
}
