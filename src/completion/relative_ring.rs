//! An extension of a standard form as the engine has it: `K[y] / F`, for a monic irreducible factor `F` over `K`.
//!
//! This is to an extension what [`FactorRing`](super::factor_ring) is to a completion, and it leads to
//! [`Coordinates`] in the same way.

use super::coordinates::Coordinates;
use super::factor_ring::residue;
use super::field::LocalField;
use super::newton::Newton;
use super::polygon::Polygon;
use super::projection::Pairing;
use crate::arith::standard::{
    Algebra, Powers, StandardForm, StandardPoly, StandardQuotient, StandardRing, first_powers,
};
use crate::arith::{Divisor, Modulus, Padic, Polynomial, Quotient};
use crate::base::{Base, Scaled, StandardBase};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::local::Local;
use crate::om::Level;

/// The field that a prime above that of the base defines, in a standard form over `Q_p`.
pub(crate) fn local_field(local: &Local<StandardBase>, prime: usize) -> Result<LocalField> {
    let (zp, e) = (local.base.zp, local.base.form().e() * local.decomposed.e(prime) as usize);
    let form = match e {
        1 => StandardForm::of_unramified(local.residue_field(prime)?.finite_field().clone(), zp.p),
        _ => coordinates(local, prime, Polygon::digits_needed(e, zp), false)?.form,
    };
    Ok(LocalField::shortened(form, zp))
}

/// The true polynomial of the type's uniformizer, and on request the numerators of `y` and of the base's `x` and `t`.
pub(super) fn coordinates(
    local: &Local<StandardBase>,
    prime: usize,
    digits: i64,
    with_numerators: bool,
) -> Result<Coordinates> {
    let (base, zp, form, (chart, leaf)) =
        (local.base, local.base.zp, local.base.form(), local.chart_of(prime));
    let (level, e) = (&*chart.complete_type(leaf)?.level, form.e() * local.decomposed.e(prime) as usize);
    let (field, denominator) =
        (level.field(base)?.finite_field(), form.digits_for(-level.scale.content_of(0)));
    let digits = Coordinates::working_digits(e, digits, zp);
    let (wide, length) = (digits + 2 * denominator, (e + 1) * field.degree());
    zp.allow(length * (1 + (field.degree() + 2 * length.isqrt()) / 4), wide)?;
    let (factor, elements) = (&*chart.factor(leaf, wide * base.e)?, &StandardRing::new(form, wide, zp)?);
    let polys = base.modulo(wide * base.e);
    let by_factor = &Divisor::new(factor, factor.degree(), &polys)?;
    let ring = RelativeRing {
        base,
        level,
        factor,
        by_factor,
        digits,
        denominator,
        modulus: zp.modulus(digits + denominator),
        polys,
    };

    let pi = if e == 1 { ring.one().scale(zp.p) } else { ring.import(level.monomial(1, base)?) };
    let powers = Powers::new(&pi, &ring.powers_of_root(e)?, 2 * e, &ring)?;
    let mut multipliers = vec![StandardPoly::one()];
    if with_numerators {
        let t = elements.polynomials().element(ZPoly::x())?;
        multipliers.extend([
            StandardPoly::x(),
            StandardPoly::constant(elements.pi_power(1)?),
            StandardPoly::constant(t),
        ]);
    }
    Coordinates::from_traces(ring.traces(&powers, &multipliers, length, elements)?, field, e, digits, zp)
}

/// The integers of `K[y] / F`, modulo a power of p.
///
/// The coordinates of an element are the flat lists of the coefficients of its multiple by `p^s`, one after another.
struct RelativeRing<'a> {
    base: &'a StandardBase<'a>,
    level: &'a Level<StandardPoly>,
    factor: &'a StandardPoly,
    by_factor: &'a Divisor<'a, StandardPoly>,
    digits: i64,
    /// `s`.
    denominator: i64,
    /// Coordinates matter modulo `p^(digits + s)`, and their products modulo `p^(digits + 2 s)`.
    modulus: Modulus<'a>,
    polys: StandardQuotient<'a>,
}

impl RelativeRing<'_> {
    fn width(&self) -> usize {
        self.base.form().e() * self.base.form().f()
    }

    fn poly(&self, a: &[Int]) -> StandardPoly {
        a.chunks(self.width()).map(|entries| ZPoly::new(entries.to_vec())).collect()
    }

    fn coordinates(&self, a: StandardPoly) -> ZPoly {
        let mut entries = Vec::with_capacity(a.len() * self.width());
        for (k, c) in a.into_vec().into_iter().enumerate() {
            entries.resize(k * self.width(), Int::ZERO);
            entries.extend(c.into_vec());
        }
        ZPoly::new(entries)
    }

    /// An element that is known to be integral.
    fn import(&self, a: Scaled<StandardPoly>) -> ZPoly {
        let Scaled { poly, shift } = self.base.with_power_of_p(a, self.digits * self.base.e);
        let (a, excess) = (self.coordinates(poly), shift + self.denominator);
        self.modulus.reduce(if excess < 0 {
            self.zp().divide(a, -excess)
        } else {
            self.zp().multiply(a, excess)
        })
    }

    /// The powers below `f` of a root of the modulus of the residue field. `e` is the valuation of p.
    fn powers_of_root(&self, e: usize) -> Result<Vec<ZPoly>> {
        let (base, level, zp, residues) = (self.base, self.level, self.zp(), self.level.field(self.base)?);
        let field = residues.finite_field();
        if field.degree() == 1 {
            return Ok(vec![self.one()]);
        }
        // The engine divides by powers of its own uniformizer, which is p if the base is unramified.
        let ratio = if base.e == 1 { ZPoly::one() } else { zp.divide(-&base.form().tail(), 1) };
        let ratio = self.polys.pow(&StandardPoly::constant(ratio), self.denominator as usize)?;
        let invert = |unit: &ZPoly| {
            let unit =
                Scaled { poly: self.polys.mul(&self.poly(unit), &ratio)?, shift: -self.denominator * base.e };
            Ok(self.import(level.lift(residues.inverse(&residue(level, unit, base)?)?, 0, base)?))
        };
        let start = self.import(level.lift(residues.element(ZPoly::x())?, 0, base)?);
        let root =
            Newton::simple(e).root(field.modulus(), &[self.one()], start, self.digits, self, invert)?;
        first_powers(&root, field.degree(), self)
    }

    /// For each multiplier, the traces down to `Z_p` of its products by the first `count` monomials that `powers`
    /// evaluates. The trace of an element `a` of the base is the last coordinate of `a E'(x) U'(t)`.
    fn traces(
        &self,
        powers: &Powers,
        multipliers: &[StandardPoly],
        count: usize,
        elements: &StandardRing,
    ) -> Result<Vec<Vec<Int>>> {
        let (form, zp, n, polys) = (self.base.form(), self.zp(), self.factor.degree(), &self.polys);
        let different = elements
            .mul(&elements.polynomials().derivative(form.eisenstein()), &form.unramified().derivative())?;
        let inverse = polys.inverse_series(&self.factor.clone().reversed(n + 1), 2 * n)?;
        let numerator = polys.mul(&self.base.derivative(self.factor).reversed(n), &[different])?;
        let (sums, pairing) = (polys.mul_low(&numerator, &inverse, 2 * n)?, Pairing::new(elements)?);
        let babies: Vec<StandardPoly> = powers.babies.iter().map(|baby| self.poly(baby)).collect();
        let (mut traces, mut giant) = (vec![Vec::with_capacity(count); multipliers.len()], self.one());
        for start in (0..count).step_by(babies.len()) {
            if start > 0 {
                giant = self.mul(&giant, &powers.giant)?;
            }
            for (multiplier, traces) in multipliers.iter().zip(&mut traces) {
                let a = polys.mul(&self.poly(&giant), multiplier)?;
                let linear_form = polys.mul_range(&a.clone().reversed(n + 1), &sums, n..2 * n)?;
                let duals = linear_form.iter().map(|c| pairing.dual(&zp.divide(c.clone(), self.denominator)));
                let duals = duals.collect::<Result<Vec<_>>>()?;
                for baby in babies.iter().take(count - start) {
                    zp.run.checkpoint()?;
                    let sum = self
                        .modulus
                        .reduce(pairing.sum(baby.iter().zip(duals.iter().map(|dual| &dual[..])))?);
                    let trace = ZPoly::constant(sum.coefficient(form.f() - 1).clone());
                    traces.push(zp.divide(trace, self.denominator).coefficient(0).clone());
                }
            }
        }
        Ok(traces)
    }
}

impl Algebra for RelativeRing<'_> {
    fn zp(&self) -> &Padic<'_> {
        self.base.zp
    }

    fn modulus(&self) -> &Modulus<'_> {
        &self.modulus
    }

    fn one(&self) -> ZPoly {
        self.zp().multiply(ZPoly::one(), self.denominator)
    }

    fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        let product = self.by_factor.rem(self.polys.mul(&self.poly(a), &self.poly(b))?, &self.polys)?;
        Ok(self.zp().divide(self.coordinates(product), self.denominator))
    }

    fn lowered(&self, digits: i64) -> Self {
        let digits = digits.min(self.digits);
        let polys = self.base.modulo((digits + 2 * self.denominator) * self.base.e);
        Self { digits, modulus: self.base.zp.modulus(digits + self.denominator), polys, ..*self }
    }
}
