//! The points `(s, V(a_s))` of a node's Newton polygon, from f at a finite precision.

use super::expansion::Expansion;
use super::level::InitialForm;
use super::node::Node;
use super::residual::Point;
use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;

/// Most polygons have no more points than this. No result depends on it.
const FEW_POINTS: usize = 16;

pub(super) struct Points<P> {
    /// From `s = 0` to `s = omega`. Points far above the polygon are left out.
    pub list: Vec<Point<P>>,
    /// If this is `t`, the points are those of the key plus `pi^t`: see [`step_off_factor`].
    pub moved_by: Option<i64>,
}

/// The line between the two ends of a node's polygon. The polygon is under it, so no value above it matters.
#[derive(Clone, Copy)]
pub(super) struct Chord {
    start: i64,
    drop: i64,
    length: i64,
    ramification: i64,
}

impl Chord {
    /// Its fall for each unit of length, if that is an integer.
    pub fn slope(self) -> Option<i64> {
        (self.drop % self.length == 0).then(|| self.drop / self.length)
    }

    /// The precision that shows every value of `a_s` on or under the line.
    pub fn precision(self, s: usize) -> i64 {
        (self.start - s as i64 * self.drop / self.length) / self.ramification + 1
    }
}

/// The expansion of f in the powers of a node's key, as far as `a_omega`.
pub(super) struct NodeExpansion<'a, B: Base> {
    pub node: &'a Node<B::Poly>,
    base: &'a B,
    precision: i64,
    /// The form of `a_0`.
    first: InitialForm<B::Poly>,
    moved_by: Option<i64>,
    /// The work that is left, until `coefficients` is filled.
    unfinished: Option<Expansion<'a, B>>,
    coefficients: Vec<Scaled<B::Poly>>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> NodeExpansion<'a, B> {
    /// Finds the polygon's first point, for an `f` that is known to this precision. `None` if that is too low.
    #[inline]
    pub fn start(f: &P, node: &'a Node<P>, precision: i64, base: &'a B) -> Result<Option<Self>> {
        let f = base.modulo(precision).reduced(f).into();
        let expansion = Expansion::start(f, precision, &node.key, node.omega + 1, base)?;
        Self::new(expansion, node, precision, base)
    }

    /// The same from an expansion that has begun.
    #[inline]
    pub fn new(
        expansion: Expansion<'a, B>,
        node: &'a Node<P>,
        precision: i64,
        base: &'a B,
    ) -> Result<Option<Self>> {
        let (moved_by, first) = match node.level.initial_form(expansion.lowest[0].clone(), precision, base)? {
            Some(first) => (None, first),
            None => match step_off_factor(&expansion, node, precision, base)? {
                Some((t, first)) => (Some(t), first),
                None => return Ok(None),
            },
        };
        let (unfinished, coefficients) = (Some(expansion), Vec::new());
        Ok(Some(Self { node, base, precision, first, moved_by, unfinished, coefficients }))
    }

    /// `None` if the first point is too low for the node to hold any root.
    pub fn chord(&self) -> Option<Chord> {
        let (node, start, length) = (self.node, self.first.value, self.node.omega as i64);
        let (drop, ramification) = (start - node.floor + length * node.cut, node.level.scale.ramification);
        (node.height(0, start) > 0).then_some(Chord { start, drop, length, ramification })
    }

    /// The `a_s`. The first call decides their precision: it is `wanted(s)` if f has that, and must reach the chord.
    pub fn coefficients(&mut self, wanted: impl Fn(usize) -> i64 + Sync) -> Result<&[Scaled<P>]> {
        if let Some(expansion) = self.unfinished.take() {
            self.coefficients = expansion.finish(|s| self.precision.min(wanted(s)))?;
        }
        Ok(&self.coefficients)
    }

    /// `None` if the polygon does not end where the node says. That happens only to a node that was guessed.
    #[inline]
    pub fn points(mut self) -> Result<Option<Points<P>>> {
        let Some(chord) = self.chord() else { return Ok(None) };
        self.coefficients(|s| chord.precision(s))?;
        let Self { node, base, first, moved_by, coefficients, .. } = self;
        let others = coefficients.into_iter().enumerate().skip(1).filter(|(_, a_s)| !a_s.poly.is_zero());
        let point = |(s, a_s)| {
            Ok(node.level.initial_form(a_s, chord.precision(s), base)?.map(|form| (s as i64, form)))
        };
        let mut list: Vec<Point<P>> = Vec::with_capacity(node.omega.min(FEW_POINTS) + 1);
        list.push((0, first));
        base.run().for_each(others, point, |found| list.extend(found))?;

        let height = |(s, form): &Point<P>| node.height(*s, form.value);
        let (end, rest) = (&list[list.len() - 1], &list[..list.len() - 1]);
        let ends_there = end.0 == node.omega as i64 && height(end) == 0;
        Ok((ends_there && rest.iter().all(|point| height(point) > 0)).then_some(Points { list, moved_by }))
    }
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
