//! A lower bound on the degree of the field that some ramified steps generate together, for refusing early.

use super::cyclic::{Cyclic, Roots, Solver};
use super::tame::allow_degree;
use crate::Completion;
use crate::arith::standard::StandardForm;
use crate::arith::{Padic, Quotient};
use crate::completion::Polygon;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// The digits that tell a square, and one to spare.
const SQUARE_DIGITS: i64 = 4;

/// An element that stands for its class modulo squares, with its valuation and its precision.
struct Class {
    element: ZPoly,
    value: i64,
    known: i64,
}

/// Fails if the limits do not allow a field with this one and the completions. It has each slope as often as any of them.
pub(super) fn allow_slopes(completions: &[&Completion], form: &StandardForm, zp: &Padic) -> Result<()> {
    let mut slopes = Polygon::new(form, zp).artin_slopes();
    let (own, p) = (slopes.len(), zp.p.to_u64().unwrap_or(1) as usize);
    for completion in completions {
        for equal in completion.polygon().artin_slopes().chunk_by(|a, b| a == b) {
            let known = slopes.iter().filter(|&slope| *slope == equal[0]).count();
            slopes.extend(equal.iter().skip(known));
        }
    }
    allow_degree(p.saturating_pow((slopes.len() - own) as u32).saturating_mul(form.e() * form.f()), zp.run)
}

/// Fails if the limits do not allow the field of all these steps, which are sorted by their breaks.
pub(super) fn allow_steps(steps: &[(i64, &Cyclic)], solver: &Solver) -> Result<()> {
    let (form, run) = (solver.ring.form(), solver.ring.zp().run);
    let p = steps.first().map_or(1, |(_, step)| step.lower.len());
    let allow =
        |rank: usize| allow_degree(p.saturating_pow(rank as u32).saturating_mul(form.e() * form.f()), run);
    // Cyclic extensions with different breaks are independent.
    allow(steps.chunk_by(|a, b| a.0 == b.0).count())?;
    if p != 2 || allow(steps.len()).is_ok() {
        return Ok(());
    }
    // Quadratic ones multiply with their discriminants, so elimination on the leading terms finds their rank.
    let (ring, e) = (solver.ring, form.e() as i64);
    let mut basis: Vec<((i64, usize), Class)> = Vec::new();
    for (_, Cyclic { lower, known, spread }) in steps {
        let element = &ring.mul(&lower[1], &lower[1])? - &lower[0].scale(&Int::from(4));
        let known = known + (e + spread / 2).min(2 * e).min(*known);
        let mut class = Class { element, value: *spread, known }.reduced(solver)?;
        let mut above = (i64::MAX, 0);
        while let Some(pivot) = class.pivot(solver)?.filter(|pivot| *pivot < above) {
            let Some((_, other)) = basis.iter().find(|(own, _)| *own == pivot) else {
                basis.push((pivot, class));
                break;
            };
            let (element, value) = (ring.mul(&class.element, &other.element)?, class.value + other.value);
            class = Class { element, value, known: class.known.min(other.known) }.reduced(solver)?;
            above = pivot;
        }
        allow(basis.len())?;
    }
    Ok(())
}

impl Class {
    /// The same class, by an element of valuation 0 or 1.
    fn reduced(self, solver: &Solver) -> Result<Self> {
        let (form, even) = (solver.ring.form(), self.value - self.value % 2);
        let lost = form.digits_for(even);
        let ring = solver.ring.lowered(lost + SQUARE_DIGITS);
        let known = (self.known - even).min((ring.digits() - lost) * form.e() as i64);
        if even == 0 || known <= 0 {
            return Ok(Self { element: ring.modulus().reduce(self.element), value: self.value % 2, known });
        }
        let multiple = ring.scaled_quotient(&self.element, &ring.pi_power(even as u64)?, even)?;
        Ok(Self { element: ring.zp().divide(multiple, lost), value: self.value % 2, known })
    }

    /// The break of its square root, and the length of the leading coefficient of its distance from a square. Those
    /// coefficients add up in a product. `None` unless the root is known to be ramified.
    fn pivot(&self, solver: &Solver) -> Result<Option<(i64, usize)>> {
        let (ring, form, zp) = (solver.ring, solver.ring.form(), solver.ring.zp());
        let spread = 2 * form.e() as i64 + self.value;
        let poly = Cyclic { lower: vec![-&self.element, ZPoly::ZERO], known: self.known, spread };
        let Roots::Ramified { nearest, jump } = solver.solve(&poly, ZPoly::ZERO)? else { return Ok(None) };
        if self.value == 1 {
            return Ok(Some((jump, 1)));
        }
        let distance = form.leading(&(&ring.mul(&nearest, &nearest)? - &self.element), spread - jump, zp)?;
        let relative = form.residue_field().mul_power(distance, &form.residue(&self.element, zp), -1, zp)?;
        Ok(Some((jump, relative.len())))
    }
}
