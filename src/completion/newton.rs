//! Newton's iteration for one root of a polynomial, in any model of the integers of a p-adic field.

use crate::arith::standard::{Algebra, Powers, StandardRing};
use crate::arith::{div_ceil, next_doubling};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// What the iteration has to know of a root.
///
/// No other root is within `pi^(radius + 1)` of it. An approximation modulo `pi^(radius + k)`, with `k >= 1`,
/// gives one modulo `pi^(radius + 2 k)`.
pub(crate) struct Newton {
    /// The valuation of p.
    e: i64,
    radius: i64,
    /// An element `c` and an exponent `j` for which the derivative at the root is a unit times `p^j / c`.
    /// `None` if the derivative is a unit.
    scale: Option<(ZPoly, i64)>,
}

impl Newton {
    /// For a root that is simple modulo `pi`.
    pub fn simple(e: usize) -> Self {
        Self { e: e as i64, radius: 0, scale: None }
    }

    /// For a root in a standard form, at which the derivative has this valuation.
    pub fn new(radius: i64, of_derivative: i64, ring: &StandardRing) -> Result<Self> {
        Ok(Self { e: ring.form().e() as i64, radius, scale: Some(ring.complement(of_derivative)?) })
    }

    /// The digits that a ring must have beyond those of the root.
    pub fn lost(&self) -> i64 {
        self.scale.as_ref().map_or(0, |(_, j)| *j)
    }

    /// The root modulo `pi^value`, from one modulo `pi^(radius + 1)`. `values` gives those of the polynomial and of
    /// its derivative, and `invert` the inverse of a unit modulo `pi`.
    pub(super) fn iterate<A: Algebra>(
        &self,
        mut root: ZPoly,
        value: i64,
        ring: &A,
        values: impl Fn(&ZPoly, &A) -> Result<[ZPoly; 2]>,
        invert: impl Fn(&ZPoly) -> Result<ZPoly>,
    ) -> Result<ZPoly> {
        let (target, mut known, mut inverse) = (value - self.radius, 1, ZPoly::ZERO);
        while known < target {
            ring.zp().run.checkpoint()?;
            let next = next_doubling(known, target);
            let ring = ring.lowered(div_ceil(self.radius + next, self.e) + self.lost());
            let [error, derivative] = values(&root, &ring)?.map(|value| match &self.scale {
                Some((c, j)) => ring.mul(&value, c).map(|value| ring.zp().divide(value, *j)),
                None => Ok(value),
            });
            // The correction has a valuation of `radius + known` or more, so the inverse matters modulo `pi^known`.
            let (derivative, short) = (derivative?, ring.lowered(div_ceil(known, self.e)));
            if known == 1 {
                inverse = invert(&derivative)?;
            } else {
                inverse -= &short.mul(&(&short.mul(&derivative, &inverse)? - &short.one()), &inverse)?;
            }
            root -= &ring.mul(&error?, &inverse)?;
            known = next;
        }
        Ok(root)
    }

    /// The root modulo `p^digits` of a flat list over some scalars, as for [`Powers`].
    pub(super) fn root<A: Algebra>(
        &self,
        poly: &ZPoly,
        scalars: &[ZPoly],
        start: ZPoly,
        digits: i64,
        ring: &A,
        invert: impl Fn(&ZPoly) -> Result<ZPoly>,
    ) -> Result<ZPoly> {
        let (f, rows) = (scalars.len(), 2 * poly.len() / scalars.len());
        let derivative: ZPoly = poly.iter().enumerate().skip(f).map(|(i, c)| c * &Int::from(i / f)).collect();
        let values = |root: &ZPoly, ring: &A| {
            let powers = Powers::new(root, scalars, rows, ring)?;
            Ok([powers.evaluate(poly, ring)?, powers.evaluate(&derivative, ring)?])
        };
        self.iterate(start, digits * self.e, ring, values, invert)
    }

    /// The same in a standard form.
    pub fn lift(
        &self,
        poly: &ZPoly,
        scalars: &[ZPoly],
        start: ZPoly,
        digits: i64,
        ring: &StandardRing,
    ) -> Result<ZPoly> {
        self.root(poly, scalars, start, digits, ring, |unit| inverse_of_residue(unit, ring))
    }

    /// The root modulo `pi^value` of the monic polynomial over a standard form with these `lower` coefficients.
    pub fn lift_monic(
        &self,
        lower: &[ZPoly],
        start: ZPoly,
        value: i64,
        ring: &StandardRing,
    ) -> Result<ZPoly> {
        let values = |root: &ZPoly, ring: &StandardRing| {
            lower.iter().rev().try_fold([ZPoly::one(), ZPoly::ZERO], |[value, derivative], c| {
                Ok([&ring.mul(&value, root)? + c, &ring.mul(&derivative, root)? + &value])
            })
        };
        self.iterate(start, value, ring, values, |unit| inverse_of_residue(unit, ring))
    }
}

/// The inverse modulo `pi` of a unit of a standard form.
fn inverse_of_residue(unit: &ZPoly, ring: &StandardRing) -> Result<ZPoly> {
    ring.form().residue_field().inverse(&ring.form().residue(unit, ring.zp()), ring.zp())
}
