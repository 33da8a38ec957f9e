//! The completion as the engine has it: `Q_p[y] / F_P`, for the monic p-adic factor `F_P` of the prime.
//!
//! The variable `y` is `theta`, or `1 / theta` where that has a pole. This is the one module here that reads the
//! prime's type.

use std::sync::Arc;

use super::newton::Newton;
use crate::Prime;
use crate::arith::finite::FiniteField;
use crate::arith::standard::{Algebra, ENTRY_WORK, first_powers};
use crate::arith::{Divisor, Modulus, Padic, Polynomial, Quotient};
use crate::base::{Base, Residue, Scaled};
use crate::error::{Error, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::number_field::export;
use crate::om::Level;
use crate::watch::spend;

/// The residue field of a prime, as [`Prime::residue_modulus`] has it.
pub(super) fn residue_field(prime: &Prime, zp: &Padic) -> Result<FiniteField> {
    Ok(prime.decomposition().local(zp).residue_field(prime.position())?.finite_field().clone())
}

/// Whether `y` is `1 / theta`.
pub(super) fn is_inverted(prime: &Prime, zp: &Padic) -> bool {
    prime.decomposition().local(zp).chart_of(prime.position()).0.is_inverted()
}

/// `F_P` modulo `p^digits`.
pub(super) fn factor(prime: &Prime, digits: i64, zp: &Padic) -> Result<Arc<ZPoly>> {
    let (chart, leaf) = prime.decomposition().local(zp).chart_of(prime.position());
    zp.allow(prime.decomposition().field().degree() + 1, digits)?;
    prime.decomposition().local(zp).lift_in_turn(prime.position(), digits)?;
    chart.factor(leaf, digits)
}

/// The exponent `s` of a power of p that makes every integer of the completion a polynomial in `y` over `Z_p`.
pub(super) fn denominator(prime: &Prime, zp: &Padic) -> Result<i64> {
    let (chart, leaf) = prime.decomposition().local(zp).chart_of(prime.position());
    Ok(-chart.complete_type(leaf)?.level.scale.content_of(0))
}

/// The residue of `pi^e / p`, for the [uniformizer](FactorRing::uniformizer) `pi`. It needs no factor.
pub(super) fn residue_of_pi_power(prime: &Prime, zp: &Padic) -> Result<ZPoly> {
    let (chart, leaf) = prime.decomposition().local(zp).chart_of(prime.position());
    let level = &chart.complete_type(leaf)?.level;
    let pi = residue(level, level.monomial(1, zp)?, zp)?;
    let power = level.field(zp)?.mul_power(Residue::one(), &pi, level.scale.ramification)?;
    Ok(level.times_residue_of_pi(power, -1, zp)?.into_poly())
}

/// The residue of the initial form of an element whose valuation is below that of the base's uniformizer.
pub(super) fn residue<B: Base>(level: &Level<B::Poly>, a: Scaled<B::Poly>, base: &B) -> Result<Residue> {
    let form = level.initial_form(a, 1, base)?;
    level.residue(&form.ok_or_else(|| Error::internal("a valuation is too great"))?, base)
}

/// An element of the number field that is `a(y)` modulo `pi^value`, and is integral at all other primes.
pub(super) fn element_near(prime: &Prime, a: &Scaled<ZPoly>, value: i64, zp: &Padic) -> Result<Poly> {
    let local = prime.decomposition().local(zp);
    export(&local, local.approximate(prime.position(), a, value)?)
}

/// The integers of `Q_p[y] / F_P`, modulo a power of p.
///
/// The coordinates of an element are the coefficients of its multiple by the common [`denominator`] `p^s`.
pub(super) struct FactorRing<'a> {
    zp: &'a Padic<'a>,
    level: &'a Level<ZPoly>,
    factor: &'a ZPoly,
    by_factor: &'a Divisor<'a, ZPoly>,
    digits: i64,
    /// `s`.
    denominator: i64,
    /// Coordinates matter modulo `p^(digits + s)`, and their products modulo `p^(digits + 2 s)`.
    modulus: Modulus<'a>,
    wide: Modulus<'a>,
}

impl FactorRing<'_> {
    /// Does some `work` in the ring of a prime modulo `p^digits`.
    pub fn with<T>(
        prime: &Prime,
        digits: i64,
        zp: &Padic,
        work: impl FnOnce(&FactorRing) -> Result<T>,
    ) -> Result<T> {
        let (chart, leaf) = prime.decomposition().local(zp).chart_of(prime.position());
        let (level, denominator) = (&*chart.complete_type(leaf)?.level, denominator(prime, zp)?);
        let factor = &*factor(prime, digits + 2 * denominator, zp)?;
        // A table of powers has about `f + sqrt(n)` elements, and needs no workspace of its own.
        let elements = prime.residue_degree() as usize + 2 * factor.degree().isqrt();
        zp.allow(factor.len() * (1 + elements / 8), digits + 2 * denominator)?;
        let (modulus, wide) = (zp.modulus(digits + denominator), zp.modulus(digits + 2 * denominator));
        let factor = &wide.shortest(wide.reduced(factor));
        let by_factor = &Divisor::new(factor, factor.degree(), &wide)?;
        work(&FactorRing { zp, level, factor, by_factor, digits, denominator, modulus, wide })
    }

    /// An element that is known to be integral.
    fn import(&self, a: Scaled<ZPoly>) -> ZPoly {
        let a = a.raised_to(-self.denominator, self.digits, self.zp);
        self.modulus.reduce(a.lowered_to(-self.denominator, self.zp))
    }

    /// A product of keys and a power of p that has valuation 1. It is the same at every precision.
    pub fn uniformizer(&self) -> Result<ZPoly> {
        Ok(self.import(self.level.monomial(1, self.zp)?))
    }

    /// The powers below `f` of the root of the modulus of `field` that has this class modulo `pi`.
    pub fn powers_of_root(&self, field: &FiniteField, class: &ZPoly) -> Result<Vec<ZPoly>> {
        let (one, zp) = (self.one(), self.zp);
        if field.degree() == 1 {
            return Ok(vec![one]);
        }
        let (level, residues) = (self.level, self.level.field(zp)?);
        let invert = |unit: &ZPoly| {
            let unit = residue(level, Scaled { poly: unit.clone(), shift: -self.denominator }, zp)?;
            Ok(self.import(level.lift(residues.inverse(&unit)?, 0, zp)?))
        };
        let start = self.import(level.lift(residues.element(class.clone())?, 0, zp)?);
        let newton = Newton::simple(level.scale.ramification as usize);
        let root = newton.root(field.modulus(), &[one], start, self.digits, self, invert)?;
        first_powers(&root, field.degree(), self)
    }

    /// The traces of the first `2 n` powers of `y`, where `n` is the degree of the factor.
    pub fn power_sums(&self) -> Result<ZPoly> {
        let n = self.factor.degree();
        let inverse = self.wide.inverse_series(&self.factor.clone().reversed(n + 1), 2 * n)?;
        self.wide.mul_low(&self.factor.derivative().reversed(n), &inverse, 2 * n)
    }

    /// The traces of `a, a y, ..., a y^n`, from the [power sums](Self::power_sums).
    pub fn trace_form(&self, a: &ZPoly, sums: &ZPoly) -> Result<ZPoly> {
        let traces = self.wide.mul_range(
            &a.clone().reversed(a.len()),
            sums,
            a.degree()..a.len() + self.factor.degree(),
        )?;
        Ok(self.zp.divide(traces, self.denominator))
    }

    /// The value at `a` of the linear form with these values at the powers of `y`.
    pub fn apply(&self, form: &[Int], a: &ZPoly) -> Int {
        spend(ENTRY_WORK * a.len() as u64);
        let mut sum = Int::ZERO;
        form.iter().zip(a.iter()).for_each(|(x, y)| sum.add_mul(x, y));
        self.zp.divide(self.modulus.reduce(ZPoly::constant(sum)), self.denominator).coefficient(0).clone()
    }
}

impl Algebra for FactorRing<'_> {
    fn zp(&self) -> &Padic<'_> {
        self.zp
    }

    fn modulus(&self) -> &Modulus<'_> {
        &self.modulus
    }

    fn one(&self) -> ZPoly {
        self.zp.multiply(ZPoly::one(), self.denominator)
    }

    fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        Ok(self.zp.divide(self.by_factor.rem(self.wide.mul(a, b)?, &self.wide)?, self.denominator))
    }

    fn lowered(&self, digits: i64) -> Self {
        let digits = digits.min(self.digits);
        let [modulus, wide] = [1, 2].map(|times| self.zp.modulus(digits + times * self.denominator));
        Self { digits, modulus, wide, ..*self }
    }
}
