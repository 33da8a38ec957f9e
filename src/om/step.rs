//! One step of the algorithm: a node's Newton polygon, its residual polynomials and its children.

use std::sync::Arc;

use super::expansion::Expansion;
use super::node::Node;
use super::part::Part;
use super::polygon::{lattice_points, lower_hull};
use super::refinement::{TopDigits, newton_jump};
use super::{Form, Level, Place};
use crate::arith::{Padic, Scaled, gcd};
use crate::error::Result;
use crate::flint::ZPoly;

/// A node with its polygon.
#[derive(Debug)]
pub(crate) struct Step {
    pub node: Node,
    /// From left to right, so the steepest first.
    pub sides: Vec<Side>,
    /// The part that this step goes on from, unless that is a factor modulo p.
    pub parent: Option<Place>,
}

/// A side from `(start, top)`, made of `degree` moves of `e` to the right and `h` down.
#[derive(Debug)]
pub(crate) struct Side {
    pub start: i64,
    pub top: i64,
    pub degree: i64,
    pub e: i64,
    pub h: i64,
    /// The factors of the residual polynomial.
    pub parts: Vec<Part>,
    /// The two ends of a side of degree 1. It is a prime ideal whatever their residues are, so those
    /// wait here, and the one part has no polynomial.
    ends: Option<[Form; 2]>,
}

/// What an attempt at a step found.
#[expect(clippy::large_enum_variant, reason = "it is returned once and taken apart")]
pub(super) enum Outcome {
    Polygon(Step, Option<TopDigits>),
    /// The lowest digit vanishes to the working precision.
    Imprecise,
    /// The node does not describe f: it was a wrong guess.
    Outside,
}

/// Takes the step of `node` on `f`, which is known to the node's precision.
pub(super) fn attempt(f: &ZPoly, node: &Node, zp: &Padic) -> Result<Outcome> {
    let (level, omega, digits) = (&node.level, node.omega as i64, node.digits);
    let f = zp.modulus(digits).reduced(f).into();
    let mut expansion = Expansion::start(f, digits, &node.key, node.omega + 1, zp)?;
    let mut nudge = None;
    let first = match level.form(std::mem::take(&mut expansion.lowest[0]), digits, zp)? {
        Some(first) => first,
        None => {
            let Some((t, first)) = step_off_factor(&expansion, node, zp)? else {
                return Ok(Outcome::Imprecise);
            };
            nudge = Some(t);
            first
        }
    };
    if first.value <= node.floor {
        return Ok(Outcome::Outside);
    }
    // The polygon is under the chord between its ends, so no value above that matters.
    let (ramification, top, drop) =
        (level.scale.ramification, first.value, first.value - node.floor + omega * node.cut);
    let reach = |s: usize| (top - s as i64 * drop / omega) / ramification + 1;
    let refining = node.cut > node.base;
    let margin =
        if refining { (drop / omega - node.base) / ramification + 2 + i64::from(omega.ilog2()) } else { 0 };
    // Newton's jump reads the top two digits further than the polygon does.
    let expansion = expansion.finish(|s| digits.min(reach(s).max(reach(s.max(node.omega - 1)) + margin)))?;
    let leading = refining.then(|| [expansion[node.omega - 1].clone(), expansion[node.omega].clone()]);

    let others = expansion.into_iter().enumerate().skip(1).filter(|(_, digit)| !digit.poly.is_zero());
    let forms = zp
        .run
        .map(others.collect(), |(s, digit)| Ok(level.form(digit, reach(s), zp)?.map(|a| (s as i64, a))))?;
    let points: Vec<(i64, Form)> = [(0, first)].into_iter().chain(forms.into_iter().flatten()).collect();
    let rise = |(s, form): &(i64, Form)| form.value + s * node.cut - node.floor;
    let (end, rest) = (&points[points.len() - 1], &points[..points.len() - 1]);
    if end.0 != omega || rise(end) != 0 || rest.iter().any(|point| rise(point) <= 0) {
        return Ok(Outcome::Outside);
    }
    let top_digits = leading.map(|[below, top]| TopDigits { below, top, form: end.1.clone(), omega });
    let hull = lower_hull(points.iter().map(|(s, form)| (*s, form.value)));
    let sides = hull.windows(2).map(|ends| Side::new(&points[ends[0]..=ends[1]], level, zp));
    let mut step = Step { node: node.clone(), sides: sides.collect::<Result<_>>()?, parent: None };
    if let Some(t) = nudge {
        step.node.key += &zp.multiply(ZPoly::one(), t);
    }
    Ok(Outcome::Polygon(step, top_digits))
}

/// With `a_0` out of sight, the key is very close to a factor of f, and may be one. If `a_1` shows that
/// there is only one such factor, this gives a `t` and the form of `a_0` for the key plus `p^t`.
///
/// That `a_0` is `-p^t a_1` and terms of greater value. The new key gives the factor a side of its own,
/// and since `t` is above every other slope it leaves the rest of the polygon as it is.
fn step_off_factor(expansion: &Expansion, node: &Node, zp: &Padic) -> Result<Option<(i64, Form)>> {
    let (level, ramification) = (&node.level, node.level.scale.ramification);
    // A greater value than this could not pass the test below.
    let reach = node.digits.min((node.digits + node.floor_digits()) / 2 + 1);
    let a_1 = expansion.second(reach)?;
    let Some(Form { value, .. }) = level.form(a_1.clone(), reach, zp)? else { return Ok(None) };
    let t = (node.cut + (value + node.cut - node.floor).max(0)) / ramification + 1;
    if value + t * ramification >= node.digits * ramification {
        return Ok(None);
    }
    let a_0 = Scaled { shift: a_1.shift + t, ..a_1.negated() };
    Ok(level.form(a_0, reach + t, zp)?.map(|form| (t, form)))
}

impl Side {
    /// The side from the first of `points` to the last.
    fn new(points: &[(i64, Form)], level: &Level, zp: &Padic) -> Result<Self> {
        let ((start, first), (end, last)) = (&points[0], &points[points.len() - 1]);
        let (start, top, degree) = (*start, first.value, gcd(end - start, first.value - last.value));
        let (e, h) = ((end - start) / degree, (top - last.value) / degree);
        let mut side = Self { start, top, degree, e, h, parts: Vec::with_capacity(1), ends: None };
        if degree == 1 {
            side.ends = Some([first.clone(), last.clone()]);
            side.parts.push(Part::new(ZPoly::ZERO, 1, 1, 1));
            return Ok(side);
        }
        let mut coefficients = vec![ZPoly::ZERO; degree as usize + 1];
        for (s, form) in points.iter().filter(|(s, form)| (top - form.value) * e == (s - start) * h) {
            coefficients[((s - start) / e) as usize] = level.residue(form, zp)?;
        }
        let field = level.field(zp)?;
        for (squarefree, multiplicity) in field.squarefree(&field.flatten(coefficients), zp)? {
            Part::collect(&mut side.parts, (squarefree, multiplicity), multiplicity > 1, field, zp)?;
        }
        Ok(side)
    }

    /// The irreducible factors of one of this side's parts.
    pub fn factors(&self, part: usize, level: &Level, zp: &Padic) -> Result<std::borrow::Cow<'_, [ZPoly]>> {
        let field = level.field(zp)?;
        let Some([first, last]) = &self.ends else { return Ok(self.parts[part].factors(field, zp)?.into()) };
        let constant = field.mul_power(level.residue(first, zp)?, &level.residue(last, zp)?, -1, zp)?;
        Ok(vec![field.flatten([constant, ZPoly::one()])].into())
    }

    /// The floor of the nodes that go on from this side.
    pub fn floor(&self) -> i64 {
        self.e * self.top + self.start * self.h
    }

    /// Becomes the side of the polynomial's `order`-th power.
    fn raise_to(&mut self, order: usize) {
        for number in [&mut self.start, &mut self.top, &mut self.degree] {
            *number *= order as i64;
        }
        self.parts.iter_mut().for_each(|part| part.multiplicity *= order);
    }
}

impl Step {
    /// What this step adds to the index, by the theorem of the index.
    pub fn index(&self) -> u64 {
        let (cut, floor) = (self.node.cut, self.node.floor);
        let points = self.sides.iter().map(|side| {
            let height = side.top - side.degree * side.h + (side.start + side.degree * side.e) * cut - floor;
            lattice_points(side.degree, side.e, side.h - side.e * cut, height)
        });
        points.sum::<i64>() as u64 * self.node.level.residue_degree() as u64
    }

    /// Becomes the step of the polynomial's `order`-th power.
    pub(super) fn raise_to(&mut self, order: usize) {
        self.node.omega *= order;
        self.node.floor *= order as i64;
        self.sides.iter_mut().for_each(|side| side.raise_to(order));
    }

    /// Whether all of the node's roots go on together.
    pub(super) fn is_unbranched(&self) -> bool {
        matches!(&self.sides[..], [side] if matches!(&side.parts[..], [part] if part.count == 1))
    }

    /// The level that factor `index` of a part adds to the node's type.
    pub fn level(&self, side: usize, part: usize, index: usize, zp: &Padic) -> Result<Arc<Level>> {
        let (node, side) = (&self.node, &self.sides[side]);
        let psi = side.factors(part, &node.level, zp)?[index].clone();
        Ok(node.level.extend(node.key.clone(), side.h, side.e, psi))
    }

    /// The node that goes on from a repeated factor: a level higher, or a refinement of this one.
    pub(super) fn child(
        &self,
        side: usize,
        part: usize,
        top: Option<&TopDigits>,
        zp: &Padic,
    ) -> Result<Node> {
        let level = self.level(side, part, 0, zp)?;
        let (side, key, cut) = (&self.sides[side], level.representative(zp)?, level.cut());
        let (omega, floor) = (side.parts[part].multiplicity, side.floor());
        let mut child = Node { level, key, cut, omega, floor, base: cut, digits: 0, tried: 0, centred: 0 };
        // The next polygon most often rises less than this one did.
        let mut rise = (floor / 12).min(floor / 48 + 2 * (floor - side.e * self.node.floor));
        if child.key.degree() == self.node.key.degree() {
            child.level = self.node.level.clone();
            if omega == self.node.omega {
                (child.base, child.centred) = (self.node.base, i64::MAX);

                if let Some(key) =
                    top.map(|top| newton_jump(&self.node.key, &child, top, zp)).transpose()?.flatten()
                {
                    child.key = key;
                    rise = omega as i64 * (cut - child.base);
                }
            }
        }
        if omega < self.node.omega && child.key.max_bits() > 62 {
            // Digits beyond the cut were good for the whole cluster, and only slow down a part of it.
            child.key = zp.modulus(cut / child.level.scale.ramification + 2).reduce(child.key);
        }
        child.expect_rise(rise, zp);
        Ok(child)
    }
}
