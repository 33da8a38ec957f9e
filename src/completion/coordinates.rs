//! From a prime's p-adic factor to a standard form, by traces.
//!
//! Let `z` be a root of `U` in the completion, and `pi` the uniformizer that the prime's type gives. The
//! polynomial of `pi` over `W = Z_p[z]`, and the coordinates of any element on the `z^i pi^j`, solve a linear
//! system of size `n = e f`. Traces give both with about `sqrt(n)` products and no elimination.

use super::factor_ring::FactorRing;
use super::newton::Newton;
use super::polygon::Polygon;
use crate::Prime;
use crate::arith::finite::FiniteField;
use crate::arith::standard::{
    Algebra, ENTRY_WORK, Powers, StandardForm, StandardRing, UnramifiedRing, powers_of_t,
};
use crate::arith::{Padic, Quotient};
use crate::error::{Result, check};
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// The true polynomial of `pi`, and some elements in its terms, modulo a power of p.
pub(super) struct Coordinates {
    /// `U`, and the polynomial `E_0` of `pi`.
    pub form: StandardForm,
    /// For each element, the flat list of the `N` for which it is `N(pi) / E_0'(pi)`.
    numerators: Vec<ZPoly>,
}

impl Coordinates {
    /// For the root `z` of the modulus of `field` that has this residue, to 2 or more digits. The one element is the
    /// variable `y` of the p-adic factor.
    pub fn new(prime: &Prime, field: &FiniteField, residue: &ZPoly, digits: i64, zp: &Padic) -> Result<Self> {
        let (e, f) = (prime.ramification_index() as usize, field.degree());
        let working = Self::working_digits(e, digits, zp);
        let traces = FactorRing::with(prime, working, zp, |ring| {
            let scalars = ring.powers_of_root(field, residue)?;
            ring.traces(&Powers::new(&ring.uniformizer()?, &scalars, 2 * e, ring)?, (e + 1) * f)
        })?;
        Self::from_traces(traces.into(), field, e, working, zp)
    }

    /// Newton's identities divide by 1, ..., e, but the errors do not add up: see [`from_power_sums`].
    pub fn working_digits(e: usize, digits: i64, zp: &Padic) -> i64 {
        digits + zp.p.to_u64().map_or(0, |p| (e as u64).ilog(p)) as i64
    }

    /// From the traces down to `Z_p` of the `z^i pi^j` with `j <= e`, and then of each element times those.
    pub fn from_traces(
        traces: Vec<Vec<Int>>,
        field: &FiniteField,
        e: usize,
        working: i64,
        zp: &Padic,
    ) -> Result<Self> {
        let unramified = StandardForm::of_unramified(field.clone(), zp.p);
        let ring = StandardRing::new(&unramified, working, zp)?;
        let inverse = ring.inverse(&field.modulus().derivative())?;
        let relative =
            |traces: &[Int]| over_unramified(traces, &inverse, &ring).map(|rows| field.flatten(rows));
        let eisenstein = from_power_sums(&relative(&traces[0])?, e, &ring)?;
        // The sum of the `Tr(y pi^j) / x^(j + 1)` is `N / E_0`.
        let numerator =
            |traces: &Vec<Int>| polynomial_part(&eisenstein, &relative(traces)?, e, ring.polynomials());
        let numerators = traces[1..].iter().map(numerator).collect::<Result<_>>()?;
        let form = unramified.with_eisenstein(eisenstein);
        check(form.valuation(&form.tail(), e as i64 + 1, zp) == e as i64, "a polynomial is not Eisenstein")?;
        Ok(Self { form, numerators })
    }

    /// The elements modulo `p^digits` in another standard form of the field, in which `start` is near to `pi`. The ring
    /// and the coordinates have twice the digits of the different more than that.
    pub fn values(
        self,
        start: ZPoly,
        polygon: &Polygon,
        digits: i64,
        ring: &StandardRing,
    ) -> Result<Vec<ZPoly>> {
        let (form, different) = (ring.form(), polygon.different());
        if form.e() == 1 {
            return Ok(self.numerators);
        }
        let (lost, scalars) = (form.digits_for(different), powers_of_t(form.f()));
        let newton = Newton::new(polygon.depth() + 1, different, ring)?;
        let pi = newton.lift(self.form.eisenstein(), &scalars, start, digits + lost, ring)?;
        let ring = ring.lowered(digits + lost);
        let powers = Powers::new(&pi, &scalars, (1 + self.numerators.len()) * form.e(), &ring)?;
        let derivative = powers.evaluate(&ring.polynomials().derivative(self.form.eisenstein()), &ring)?;
        let value = |numerator: &ZPoly| {
            let quotient =
                ring.scaled_quotient(&powers.evaluate(numerator, &ring)?, &derivative, different)?;
            Ok(ring.zp().divide(quotient, lost))
        };
        self.numerators.iter().map(value).collect()
    }
}

/// Traces down to `W`, from those down to `Z_p` of the same elements times each `z^i`.
///
/// For `w` in `W`, the sum of the `Tr(w z^i) / t^(i + 1)` is `(w U' mod U) / U`. `inverse` is that of `U'`.
fn over_unramified(traces: &[Int], inverse: &ZPoly, ring: &StandardRing) -> Result<Vec<ZPoly>> {
    let (unramified, f) = (ring.form().unramified(), ring.form().f());
    let relative = traces.chunks(f).map(|row| {
        let reversed: Vec<Int> = row.iter().rev().cloned().collect();
        ring.mul(&ring.modulus().mul_range(unramified, &reversed, f..usize::MAX)?, inverse)
    });
    relative.collect()
}

/// The polynomial part of a monic `poly` of degree `e` times the sum of the `terms[j] / x^(j + 1)`.
pub(super) fn polynomial_part(poly: &ZPoly, terms: &ZPoly, e: usize, ring: &UnramifiedRing) -> Result<ZPoly> {
    Ok(ring.reversed(&ring.mul_low(&ring.reversed(poly, e + 1), terms, e)?, e))
}

/// The monic polynomial of degree `e` over `W` whose roots have these power sums, by Newton's identities.
///
/// Each rounding only changes a power sum by a multiple of the modulus. That multiplies the reversed
/// polynomial by `exp(sum of error_k x^k / k)`, so that no more than `log_p(e)` digits are lost in all.
fn from_power_sums(sums: &ZPoly, e: usize, ring: &StandardRing) -> Result<ZPoly> {
    let (form, zp) = (ring.form(), ring.zp());
    let mut reversed = vec![ZPoly::one()];
    for k in 1..=e {
        zp.run.checkpoint()?;
        let mut sum = vec![Int::ZERO; 2 * form.f() - 1];
        for (j, coefficient) in reversed.iter().enumerate() {
            for (i, c) in coefficient.iter().enumerate().filter(|(_, c)| !c.is_zero()) {
                spend(ENTRY_WORK * form.f() as u64);
                sum[i..].iter_mut().zip(form.row(sums, k - j)).for_each(|(x, y)| x.sub_mul(c, y));
            }
        }
        let (exponent, unit) = Int::from(k).remove(zp.p);
        let sum = zp.divide(ring.polynomials().element(ZPoly::new(sum))?, exponent as i64);
        reversed.push(ring.modulus().div_unit(&sum, &unit)?);
    }
    Ok(form.residue_field().flatten(reversed.into_iter().rev()))
}

impl FactorRing<'_> {
    /// The traces down to `Z_p` of the first `count` monomials that `powers` evaluates, and of `y` times each.
    fn traces(&self, powers: &Powers, count: usize) -> Result<[Vec<Int>; 2]> {
        let (sums, mut giant) = (self.power_sums()?, self.one());
        let mut traces = [Vec::with_capacity(count), Vec::with_capacity(count)];
        for start in (0..count).step_by(powers.babies.len()) {
            if start > 0 {
                giant = self.mul(&giant, &powers.giant)?;
            }
            let linear_form = self.trace_form(&giant, &sums)?;
            for baby in powers.babies.iter().take(count - start) {
                for (shift, traces) in traces.iter_mut().enumerate() {
                    traces.push(self.apply(linear_form.get(shift..).unwrap_or_default(), baby));
                }
            }
        }
        Ok(traces)
    }
}
