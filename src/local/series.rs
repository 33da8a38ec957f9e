//! The coordinates of the basis elements of an `F` that is not monic.
//!
//! A polynomial `G` of degree `i` is `sum s_t H_(i-t)` on the [Horner polynomials](super::approximant), where
//! `G / F = x^(i-n) sum s_t y^t` with `y = 1 / x`. A prime's whole factor at infinity cancels in that quotient,
//! and is never multiplied out. The others make the `s_t` grow, by their pole for each `t`. MaxMin fills the
//! counters with a high pole early, so the precision that this takes stays near that of the result.

use std::collections::BTreeMap;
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
    /// For each number of open counters at infinity, the inverse of the product of their whole factors.
    at_infinity: BTreeMap<usize, Scaled<B::Poly>>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Series<'a, B> {
    /// For the elements of these degrees.
    pub fn new(local: &'a Local<'a, B>, plan: &'a BasisPlan, degrees: Range<usize>) -> Result<Self> {
        let mut series = Self { local, plan, precision: 1, inverse: P::one(), at_infinity: BTreeMap::new() };
        // Elements that have the same open leaves at infinity share one inverse. This is what they need of it.
        let (mut counts, mut needs) = (vec![0; plan.counters.len()], BTreeMap::new());
        for (i, &counter) in plan.moves[..degrees.end].iter().enumerate() {
            if i >= degrees.start && plan.numerator_precision(i) > 0 {
                let leaves: Vec<usize> = series.open_at_infinity(&counts).map(|(_, leaf, _)| leaf).collect();
                let (_, length, precision) = needs.entry(leaves.len()).or_insert((leaves, 0, 0));
                (*length, *precision) = (i + 1, series.working_precision(i, &counts).max(*precision));
                series.precision = series.precision.max(*precision);
            }
            counts[counter] += 1;
        }
        local.base.allow(local.f.len(), series.precision)?;
        for (open, (leaves, length, precision)) in needs.into_iter().filter(|(open, _)| *open > 0) {
            series.at_infinity.insert(open, series.inverse_of_factors(&leaves, length, precision)?);
        }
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
        if let Some(inverse) = self.at_infinity.get(&self.open_at_infinity(counts).count()) {
            series = series.mul_low(&self.keys_at_infinity(counts, precision)?, length, precision, base)?;
            series = series.mul_low(inverse, length, precision, base)?;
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
        self.plan.numerator_precision(i) + self.open_at_infinity(counts).map(loss).max().unwrap_or(0)
    }

    /// The product of the keys of the open counters at infinity, over its constant term.
    fn keys_at_infinity(&self, counts: &[usize], precision: i64) -> Result<Scaled<P>> {
        let (steps, base, charts) =
            (&self.infinity().tree().steps, self.local.base, &self.local.decomposed.charts);
        let constant: i64 = self
            .open_at_infinity(counts)
            .map(|(counter, _, count)| counter.leading_valuation(count, charts))
            .sum();
        let (ring, mut keys) = (base.modulo(precision + constant), Vec::new());
        for (counter, _, count) in self.open_at_infinity(counts) {
            for wheel in counter.wheels.iter().filter(|wheel| wheel.exponent(count) > 0) {
                let Key::Step(step) = wheel.key else { continue };
                keys.push(ring.pow(&steps[step].node.key, wheel.exponent(count))?);
            }
        }
        over_constant_term(ring.product(&keys)?, constant, precision, base)
    }

    /// The inverse of the product of the factors of these leaves at infinity, as a series that starts with 1.
    fn inverse_of_factors(&self, leaves: &[usize], length: usize, precision: i64) -> Result<Scaled<P>> {
        let (chart, base) = (self.infinity(), self.local.base);
        let constant: i64 = leaves.iter().map(|&leaf| chart.leading_valuation(leaf)).sum();
        chart.lift_together(leaves, precision + constant)?;
        let factors = leaves.iter().map(|&leaf| Ok(P::clone(&*chart.factor(leaf, precision + constant)?)));
        let product = base.modulo(precision + constant).product(&factors.collect::<Result<Vec<_>>>()?)?;
        inverse_series(&over_constant_term(product, constant, precision, base)?, length, precision, base)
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
