//! The elements of a triangular basis, from its [product form](super::max_min).

use std::borrow::Cow;
use std::ops::Range;

use super::approximant::Approximant;
use super::chart::Chart;
use super::decomposed::Local;
use super::max_min::{BasisPlan, Counter, Key};
use super::series::Series;
use crate::arith::{Division, Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::Source;

const STAGE: &str = "expanding the basis";

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// About the size in bytes of the elements of these degrees.
    pub fn basis_bytes(&self, plan: &BasisPlan, degrees: Range<usize>) -> u64 {
        let precision = |i: usize| plan.numerator_precision(i).max(plan.precision);
        degrees.fold(0, |sum, i| {
            self.decomposed.model.result_bytes(i + 1, precision(i), self.base).saturating_add(sum)
        })
    }

    /// The elements of these degrees, each as `finish` makes it. Several cost much less than one by one.
    pub fn basis_elements<T: Send>(
        &self,
        plan: &BasisPlan,
        degrees: Range<usize>,
        finish: impl Fn(Approximant<P>) -> Result<T> + Sync,
    ) -> Result<Vec<T>> {
        let (run, total) = (self.base.run(), degrees.len() as u64);
        run.report(STAGE, 0, total)?;
        run.allow_result(self.basis_bytes(plan, degrees.clone()))?;
        let plain = |i: usize| {
            let coordinates = Scaled { poly: P::one().times_x(i), shift: -plan.exponents[i] };
            finish(Approximant { coordinates, precision: plan.precision.max(1 - plan.exponents[i]) })
        };
        let first = degrees.clone().find(|&i| plan.numerator_precision(i) > 0).unwrap_or(degrees.end);
        let mut elements = Vec::with_capacity(degrees.len());
        for i in degrees.start..first {
            elements.push(plain(i)?);
        }
        if first == degrees.end {
            return Ok(elements);
        }

        let series = (!self.decomposed.model.is_monic)
            .then(|| Series::new(self, plan, first..degrees.end))
            .transpose()?;
        let precision = match &series {
            Some(series) => series.precision(),
            None => (first..degrees.end).map(|i| plan.numerator_precision(i)).max().unwrap_or(1),
        };
        let element = |i: usize, counts: &[usize], numerator: &P| {
            let known = plan.numerator_precision(i);
            let scaled = match &series {
                _ if known <= 0 => return plain(i),
                Some(series) => series.coordinates(i, counts, numerator)?,
                None => self.base.modulo(known).reduced(numerator).times_x(i - numerator.degree()).into(),
            };
            let poly = self.base.modulo(known - scaled.shift).canonical(scaled.poly);
            let coordinates = Scaled { poly, shift: scaled.shift - plan.exponents[i] };
            finish(Approximant { coordinates, precision: plan.precision })
        };
        self.with_threads(precision, || {
            let numerators = Numerators::new(self, plan, degrees.end, precision)?;
            let mut counts = vec![0; plan.counters.len()];
            plan.moves[..first].iter().for_each(|&counter| counts[counter] += 1);
            let mut numerator = numerators.at(&counts)?;
            for i in first..degrees.end - 1 {
                run.report(STAGE, elements.len() as u64, total)?;
                let counter = plan.moves[i];
                let (done, next) = run.join(
                    || element(i, &counts, &numerator),
                    || numerators.next(&numerator, counter, counts[counter]),
                );
                elements.push(done?);
                numerator = next?.unwrap_or(numerator);
                counts[counter] += 1;
            }
            elements.push(element(degrees.end - 1, &counts, &numerator)?);
            Ok(elements)
        })
    }
}

/// What the primes with integral roots put into the numerators, but for the power of `theta` that stands for
/// the merged primes until their counter is full.
struct Numerators<'a, B: Base> {
    chart: Chart<'a, B>,
    plan: &'a BasisPlan,
    precision: i64,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Numerators<'a, B> {
    /// Lifts the factors that are in the numerators of a degree below `end`.
    fn new(local: &Local<'a, B>, plan: &'a BasisPlan, end: usize, precision: i64) -> Result<Self> {
        let numerators = Self { chart: local.chart(0), plan, precision };
        local.base.allow(local.f.len(), precision)?;
        let mut counts = vec![0; plan.counters.len()];
        plan.moves[..end - 1].iter().for_each(|&counter| counts[counter] += 1);
        let full = plan.counters.iter().zip(counts).filter(|(counter, count)| counter.degree == *count);
        let leaves: Vec<usize> = full.filter_map(|(counter, _)| numerators.leaf(counter)).collect();
        numerators.chart.lift_together(&leaves, precision)?;
        Ok(numerators)
    }

    /// The counter's leaf, if it is one with integral roots.
    fn leaf(&self, counter: &Counter) -> Option<usize> {
        counter.prime.filter(|&(chart, _)| chart == 0 && !self.chart.is_inverted()).map(|(_, leaf)| leaf)
    }

    fn at(&self, counts: &[usize]) -> Result<P> {
        let (ring, mut factors) = (self.chart.base.modulo(self.precision), Vec::new());
        for (counter, &count) in self.plan.counters.iter().zip(counts) {
            if count == counter.degree {
                factors.extend(self.whole_factor(counter)?);
            }
            let Some(leaf) = self.leaf(counter) else { continue };
            for wheel in counter.wheels.iter().filter(|wheel| wheel.exponent(count) > 0) {
                factors.push(ring.pow(&*self.key(leaf, wheel.key)?, wheel.exponent(count))?);
            }
        }
        ring.product(&factors)
    }

    /// The numerator after a counter goes up from `count`, if that changes it. The keys whose wheels go back
    /// to zero are divided out, and the key that they carry to is multiplied in.
    fn next(&self, numerator: &P, counter: usize, count: usize) -> Result<Option<P>> {
        let (counter, ring) = (&self.plan.counters[counter], self.chart.base.modulo(self.precision));
        let mut numerator = Cow::Borrowed(numerator);
        if let Some(leaf) = self.leaf(counter) {
            for wheel in &counter.wheels {
                let key = self.key(leaf, wheel.key)?;
                if wheel.exponent(count + 1) > 0 {
                    return ring.mul(&numerator, &key).map(Some);
                }
                numerator = Cow::Owned(ring.quotient(&numerator, &ring.pow(&key, wheel.radix - 1)?)?);
            }
        }
        let factor = if count + 1 == counter.degree { self.whole_factor(counter)? } else { None };
        factor.map(|factor| ring.mul(&numerator, &factor)).transpose()
    }

    /// The factor of a full counter, unless it is at infinity.
    fn whole_factor(&self, counter: &Counter) -> Result<Option<P>> {
        let (chart, precision) = (&self.chart, self.precision);
        if counter.prime.is_some() {
            return self.leaf(counter).map(|leaf| Ok(P::clone(&*chart.factor(leaf, precision)?))).transpose();
        }
        // The merged primes have what the singular branches leave.
        let singular = self.plan.counters.iter().filter_map(|counter| self.leaf(counter));
        let firsts: Vec<usize> = singular.filter(|&leaf| chart.branch(leaf).start == leaf).collect();
        chart.lift_branches(firsts.iter().copied(), precision)?;
        let branches = firsts.iter().map(|&leaf| Ok(P::clone(&*chart.branch_factor(leaf, precision)?)));
        let ring = chart.base.modulo(precision);
        ring.quotient(&chart.monic.at(precision)?, &ring.product(&branches.collect::<Result<Vec<_>>>()?)?)
            .map(Some)
    }

    fn key(&self, leaf: usize, key: Key) -> Result<Cow<'a, P>> {
        Ok(match key {
            Key::Theta => Cow::Owned(P::x()),
            Key::First => Cow::Owned(self.chart.first_key(leaf)?),
            Key::Step(step) => Cow::Borrowed(&self.chart.tree().steps[step].node.key),
        })
    }
}
