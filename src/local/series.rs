//! The coordinates of the basis elements of an `F` that is not monic.
//!
//! A polynomial `G` of degree `i` is `sum s_t H_(i-t)` on the [Horner polynomials](super::approximant), where
//! `G / F = x^(i-n) sum s_t y^t` with `y = 1 / x`. A prime's whole factor at infinity cancels in that quotient,
//! and is never multiplied out. The others make the `s_t` grow, by their pole for each `t`. MaxMin fills the
//! counters with a high pole early, so the precision that this takes stays near that of the result.

use std::ops::Range;

use super::approximant::from_horner;
use super::chart::Chart;
use super::decomposed::Local;
use super::max_min::{BasisPlan, Counter, Key};
use crate::arith::{Polynomial, Quotient, div_ceil, next_doubling};
use crate::base::{Base, Scaled};
use crate::error::{Error, Result};
use crate::om::Source;

pub(super) struct Series<'a, B: Base> {
    local: &'a Local<'a, B>,
    plan: &'a BasisPlan,
    /// The greatest working precision of an element.
    precision: i64,
    /// The inverse of the reversed monic polynomial of the integral roots.
    inverse: B::Poly,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Series<'a, B> {
    /// For the elements of these degrees.
    pub fn new(local: &'a Local<'a, B>, plan: &'a BasisPlan, degrees: Range<usize>) -> Result<Self> {
        let mut series = Self { local, plan, precision: 1, inverse: P::one() };
        let mut counts = vec![0; plan.counters.len()];
        for (i, &counter) in plan.moves[..degrees.end].iter().enumerate() {
            if i >= degrees.start {
                series.precision = series.precision.max(series.working_precision(i, &counts));
            }
            counts[counter] += 1;
        }
        local.base.allow(local.f.len(), series.precision)?;
        if let Some(chart) = local.charts().find(|chart| !chart.is_inverted()) {
            let reversed = chart.monic.at(series.precision)?.reversed(chart.monic.degree() + 1);
            series.inverse = local.base.modulo(series.precision).inverse_series(&reversed, degrees.end)?;
        }
        Ok(series)
    }

    /// The precision that [`Self::coordinates`] needs of a numerator.
    pub fn precision(&self) -> i64 {
        self.precision
    }

    /// The coordinates of element `i` times its denominator, at these counts. `numerator` is the part of the
    /// integral roots.
    pub fn coordinates(&self, i: usize, counts: &[usize], numerator: &P) -> Result<Scaled<P>> {
        let (base, length, precision) = (self.local.base, i + 1, self.working_precision(i, counts));
        let ring = base.modulo(precision);
        let mut series: Scaled<P> =
            ring.mul_low(&ring.reduced(numerator).reversed(numerator.len()), &self.inverse, length)?.into();
        if self.open_at_infinity(counts).next().is_some() {
            series = series.mul_low(
                &self.part_at_infinity(counts, length, precision)?,
                length,
                precision,
                base,
            )?;
        }
        let known = self.plan.numerator_precision(i);
        let Scaled { poly, shift } =
            series.normalized(known, base).ok_or_else(|| Error::internal("a series vanishes"))?;
        Ok(Scaled { poly: from_horner(poly.reversed(length), self.local.f, known - shift, base)?, shift })
    }

    fn infinity(&self) -> Chart<'a, B> {
        self.local.chart(self.local.decomposed.charts.len() - 1)
    }

    /// The counters at infinity that are not full, with their leaves and counts.
    fn open_at_infinity(&self, counts: &[usize]) -> impl Iterator<Item = (&'a Counter, usize, usize)> {
        let charts = &self.local.decomposed.charts;
        self.plan.counters.iter().zip(counts).filter_map(|(counter, &count)| {
            let (chart, leaf) = counter.prime?;
            (charts[chart].pole(leaf) > 0 && count < counter.degree).then_some((counter, leaf, count))
        })
    }

    /// An error in one term of a series can grow by the highest pole in each later term.
    fn working_precision(&self, i: usize, counts: &[usize]) -> i64 {
        let chart = self.infinity();
        let loss = |(_, leaf, _)| div_ceil(i as i64 * chart.data.pole(leaf), chart.leaf(leaf).e as i64);
        match self.plan.numerator_precision(i) {
            ..=0 => 0,
            precision => precision + self.open_at_infinity(counts).map(loss).max().unwrap_or(0),
        }
    }

    /// The keys of the open counters at infinity over their whole factors, as a series that starts with 1.
    fn part_at_infinity(&self, counts: &[usize], length: usize, precision: i64) -> Result<Scaled<P>> {
        let (chart, base, charts) = (self.infinity(), self.local.base, &self.local.decomposed.charts);
        let (mut keys_constant, mut factors_constant) = (0, 0);
        for (counter, leaf, count) in self.open_at_infinity(counts) {
            keys_constant += counter.leading_valuation(count, charts);
            factors_constant += chart.leading_valuation(leaf);
        }
        let (ring, mut keys, mut factors) =
            (base.modulo(precision + factors_constant), Vec::new(), Vec::new());
        // The factors are lifted once, for all the elements.
        let lifted = self.precision + self.local.decomposed.model.leading_valuation;
        for (counter, leaf, count) in self.open_at_infinity(counts) {
            factors.push(ring.reduced(&chart.factor(leaf, lifted)?));
            for wheel in counter.wheels.iter().filter(|wheel| wheel.exponent(count) > 0) {
                let Key::Step(step) = wheel.key else { continue };
                keys.push(ring.pow(&chart.tree().steps[step].node.key, wheel.exponent(count))?);
            }
        }
        let keys = over_constant_term(ring.product(&keys)?, keys_constant, precision, base)?;
        let factors = over_constant_term(ring.product(&factors)?, factors_constant, precision, base)?;
        keys.mul_low(&inverse_series(&factors, length, precision, base)?, length, precision, base)
    }
}

/// `a / a(0)`, where `a(0)` has this valuation, and `a` that much more than this precision.
fn over_constant_term<B: Base>(
    a: B::Poly,
    valuation: i64,
    precision: i64,
    base: &B,
) -> Result<Scaled<B::Poly>> {
    let unit = base.over_pi(a.term(0), valuation, precision);
    let unit = unit.first().ok_or_else(|| Error::internal("a pole has another order"))?;
    Ok(Scaled { poly: base.modulo(precision + valuation).div_unit(&a, unit)?, shift: -valuation })
}

/// Newton's iteration for `1 / a`, where `a` starts with 1 and has denominators.
fn inverse_series<B: Base>(
    a: &Scaled<B::Poly>,
    length: usize,
    precision: i64,
    base: &B,
) -> Result<Scaled<B::Poly>> {
    let (mut inverse, mut known) = (Scaled::power_of_pi(0), 1);
    while known < length {
        known = next_doubling(known as i64, length as i64) as usize;
        let defect =
            a.mul_low(&inverse, known, precision, base)?.negated(base).plus(Scaled::power_of_pi(0), base);
        let Some(defect) = defect.normalized(precision, base) else { continue };
        let correction = inverse.mul_low(&defect, known, precision, base)?.normalized(precision, base);
        inverse = inverse.plus(correction.unwrap_or_default(), base);
    }
    Ok(inverse)
}
