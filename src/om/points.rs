//! The points `(s, V(a_s))` of a node's Newton polygon, from f at a finite precision.

use super::expansion::Expansion;
use super::level::InitialForm;
use super::node::Node;
use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;

/// An abscissa `s`, and the initial form of `a_s`, whose value is the ordinate.
pub(super) type Point<P> = (i64, InitialForm<P>);

pub(super) struct Points<P> {
    /// From `s = 0` to `s = omega`. Points far above the polygon are left out.
    pub list: Vec<Point<P>>,
    /// If this is `t`, the points are those of the key plus `pi^t`: see [`step_off_factor`].
    pub moved_by: Option<i64>,
    pub top: Option<TopCoefficients<P>>,
}

/// The last two coefficients of a node's expansion that can be on a side whose roots are all equal.
pub(super) struct TopCoefficients<P> {
    /// `a_(omega - q)`, where `q` is the node's inseparable degree.
    pub below: Scaled<P>,
    /// `a_omega`, and its initial form.
    pub last: Scaled<P>,
    pub form: InitialForm<P>,
}

/// Why there is no polygon.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Miss {
    /// `a_0` vanishes to the working precision.
    Imprecise,
    /// The polygon does not end where the node says. That happens only to a node that was guessed.
    Outside,
}

/// The points of `node` for an `f` that is known to this precision.
///
/// `top_margin` is given the polygon's mean slope. If it answers, the [`TopCoefficients`] are kept, with a
/// precision that is greater by that much than the polygon needs.
pub(super) fn points<P: Polynomial>(
    f: &P,
    node: &Node<P>,
    precision: i64,
    top_margin: impl FnOnce(i64) -> Option<i64>,
    base: &impl Base<Poly = P>,
) -> Result<std::result::Result<Points<P>, Miss>> {
    let (level, omega) = (&node.level, node.omega as i64);
    let f = base.modulo(precision).reduced(f).into();
    let mut expansion = Expansion::start(f, precision, &node.key, node.omega + 1, base)?;
    let below = node.omega - node.inseparable_degree(base);
    let a_0 = (below == 0).then(|| expansion.lowest[0].clone());
    let (moved_by, first) =
        match level.initial_form(std::mem::take(&mut expansion.lowest[0]), precision, base)? {
            Some(first) => (None, first),
            None => match step_off_factor(&expansion, node, precision, base)? {
                Some((t, first)) => (Some(t), first),
                None => return Ok(Err(Miss::Imprecise)),
            },
        };
    if node.height(0, first.value) <= 0 {
        return Ok(Err(Miss::Outside));
    }

    // The polygon is under the chord between its ends, so no value above that matters.
    let (start, drop) = (first.value, first.value - node.floor + omega * node.cut);
    let under_chord = |s: usize| (start - s as i64 * drop / omega) / level.scale.ramification + 1;
    let margin = top_margin(drop / omega);
    let for_top = |s: usize| margin.map_or(0, |margin| under_chord(s.max(below)) + margin);
    let coefficients = expansion.finish(|s| precision.min(under_chord(s).max(for_top(s))))?;
    let kept = margin
        .map(|_| (a_0.unwrap_or_else(|| coefficients[below].clone()), coefficients[node.omega].clone()));

    let others = coefficients.into_iter().enumerate().skip(1).filter(|(_, a_s)| !a_s.poly.is_zero());
    let point = |(s, a_s)| Ok(level.initial_form(a_s, under_chord(s), base)?.map(|form| (s as i64, form)));
    let others = base.run().map(others.collect(), point)?.into_iter().flatten();
    let list: Vec<Point<P>> = [(0, first)].into_iter().chain(others).collect();

    let height = |(s, form): &Point<P>| node.height(*s, form.value);
    let (end, rest) = (&list[list.len() - 1], &list[..list.len() - 1]);
    if end.0 != omega || height(end) != 0 || rest.iter().any(|point| height(point) <= 0) {
        return Ok(Err(Miss::Outside));
    }
    let top = kept.map(|(below, last)| TopCoefficients { below, last, form: end.1.clone() });
    Ok(Ok(Points { list, moved_by, top }))
}

/// If `a_0` vanishes to the working precision, the key is very close to a factor of f, and may be one. If
/// `a_1` shows that there is only one such factor, this gives a `t` and the form of `a_0` for the key plus `pi^t`.
///
/// That `a_0` is `-pi^t a_1` and terms of greater value. The new key gives the factor a side of its own,
/// and since `t` is above every other slope it leaves the rest of the polygon as it is.
fn step_off_factor<P: Polynomial, B: Base<Poly = P>>(
    expansion: &Expansion<B>,
    node: &Node<P>,
    precision: i64,
    base: &B,
) -> Result<Option<(i64, InitialForm<P>)>> {
    let (level, ramification) = (&node.level, node.level.scale.ramification);
    // A value that needs more than this could not pass the test below.
    let needed = precision.min((precision + node.least_precision()) / 2 + 1);
    let a_1 = expansion.second(needed)?;
    let Some(form) = level.initial_form(a_1.clone(), needed, base)? else { return Ok(None) };
    let t = (node.cut + node.height(1, form.value).max(0)) / ramification + 1;
    if form.value + t * ramification >= precision * ramification {
        return Ok(None);
    }
    let a_0 = Scaled { shift: a_1.shift + t, ..a_1.negated(base) };
    Ok(level.initial_form(a_0, needed + t, base)?.map(|form| (t, form)))
}
