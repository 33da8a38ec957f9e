//! Valuations of elements: those of the remainder by a prime's factor, at a precision that shows them.
//!
//! No precision shows that an element vanishes. So if a valuation is slow to show, the caller's `complement` is
//! asked for `F` over its gcd with the element, unless that gcd is constant. At each prime exactly one of the
//! element and its complement vanishes, and the precision rises until the other one's valuation shows.

use super::chart::Chart;
use super::decomposed::Local;
use super::element::{Element, Fraction};
use crate::arith::{Polynomial, Quotient, div_ceil, remainders};
use crate::base::Base;
use crate::error::Result;

// No result depends on these constants.

/// The first attempt has this much more precision than an integral element needs.
const SPARE_PRECISION: i64 = 2;
/// Up to this many primes are taken one by one. More share their lifting and their divisions.
const FEW: usize = 4;

/// A leaf, and the precision at which to look there.
type Attempt = (usize, i64);

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The valuation of an element at a prime, where that of `pi` is `e`. `None` stands for infinity.
    pub fn valuation(
        &self,
        prime: usize,
        element: &Element<B::Exact>,
        complement: impl Fn() -> Result<Option<B::Exact>>,
    ) -> Result<Option<i64>> {
        let (chart, leaf) = self.chart_of(prime);
        let a = chart.fraction(element);
        let Some(offset) = chart.offset(leaf, a) else { return Ok(None) };
        let precision = chart.first_precision(leaf, a)?;
        let value = match chart.initial_form(leaf, chart.associate(a, precision)?, precision)? {
            Some(form) => Some(form.value),
            None => {
                self.search(&chart, a, vec![(leaf, self.raised(precision))], complement)?.pop().map(|it| it.1)
            }
        };
        Ok(value.map(|value| value + offset))
    }

    /// The [valuation](Self::valuation) at each prime.
    pub fn valuations(
        &self,
        element: &Element<B::Exact>,
        complement: impl Fn() -> Result<Option<B::Exact>> + Sync,
    ) -> Result<Vec<Option<i64>>> {
        if self.decomposed.count() <= FEW {
            return self.for_each_prime(|prime| self.valuation(prime, element, &complement));
        }
        let mut by_chart = Vec::new();
        for chart in self.charts() {
            let (a, mut values) = (chart.fraction(element), vec![Some(0); chart.count()]);
            let zeros = chart.zeros(a)?;
            zeros.iter().for_each(|&leaf| values[leaf] = None);
            if a.shift().is_some() {
                let attempts =
                    self.base.run().map(zeros, |leaf| Ok((leaf, chart.first_precision(leaf, a)?)))?;
                let found = self.search(&chart, a, attempts, &complement)?;
                found.into_iter().for_each(|(leaf, value)| values[leaf] = Some(value));
            }
            let valuation = |(leaf, value): (usize, Option<i64>)| Some(value? + chart.offset(leaf, a)?);
            by_chart.push(values.into_iter().enumerate().map(valuation).collect::<Vec<_>>());
        }
        Ok(self.decomposed.primes.iter().map(|&(chart, leaf)| by_chart[chart][leaf]).collect())
    }

    /// Those of some leaves at which the primitive polynomial of `a` does not vanish, each with its value there.
    fn search(
        &self,
        chart: &Chart<B>,
        a: &Fraction<B::Exact>,
        mut attempts: Vec<Attempt>,
        complement: impl Fn() -> Result<Option<B::Exact>>,
    ) -> Result<Vec<(usize, i64)>> {
        let (mut found, mut rest, one) = (Vec::new(), None, B::Exact::unit());
        while !attempts.is_empty() {
            let mut open = Vec::new();
            for (attempt, value) in chart.values(a, attempts)? {
                match value {
                    Some(value) => found.push((attempt.0, value)),
                    None => open.push(attempt),
                }
            }
            if rest.is_none() && !open.is_empty() {
                rest = Some(complement()?);
            }
            if let Some(Some(rest)) = &rest {
                let values = chart.values(chart.fraction(&self.element(rest, &one)?), open)?;
                open = values
                    .into_iter()
                    .filter(|(_, value)| value.is_none())
                    .map(|(attempt, _)| attempt)
                    .collect();
            }
            attempts = open.into_iter().map(|(leaf, precision)| (leaf, self.raised(precision))).collect();
        }
        Ok(found)
    }

    fn raised(&self, precision: i64) -> i64 {
        (2 * precision).max(self.base.cheap_precision() / 2)
    }

    /// Whether an element is integral at every prime.
    pub fn is_integral(&self, element: &Element<B::Exact>) -> Result<bool> {
        for chart in self.charts() {
            let a = chart.fraction(element);
            let needed = |leaf| chart.offset(leaf, a).map_or(0, |offset| -offset);
            let attempts =
                (0..chart.count()).map(|leaf| (leaf, div_ceil(needed(leaf), chart.leaf(leaf).e as i64)));
            let values = chart.values(a, attempts.filter(|&(_, precision)| precision > 0).collect())?;
            if values.into_iter().any(|((leaf, _), value)| value.is_some_and(|value| value < needed(leaf))) {
                return Ok(false);
            }
        }
        Ok(true)
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    /// Elements with a denominator tend to be integral, or almost.
    fn first_precision(&self, leaf: usize, a: &Fraction<B::Exact>) -> Result<i64> {
        let scale = self.complete_type(leaf)?.level.scale;
        Ok(scale.precision_for(scale.slack).max(-a.shift().unwrap_or(0)) + SPARE_PRECISION)
    }

    /// The leaves at which the primitive polynomial of `a` is no unit. No factor is lifted for this.
    fn zeros(&self, a: &Fraction<B::Exact>) -> Result<Vec<usize>> {
        let firsts: Vec<usize> = (0..self.count()).filter(|&leaf| self.branch(leaf).start == leaf).collect();
        let divides = self.first_keys_divide(&firsts, &a.associate(1, self.base)?, 1)?;
        Ok(firsts
            .into_iter()
            .zip(divides)
            .filter(|(_, divides)| *divides)
            .flat_map(|(leaf, _)| self.branch(leaf))
            .collect())
    }

    /// Whether the [first key](Self::first_key) of each of these leaves divides `a`, to this precision.
    pub(super) fn first_keys_divide(&self, leaves: &[usize], a: &P, precision: i64) -> Result<Vec<bool>> {
        let keys: Vec<P> = leaves.iter().map(|&leaf| self.first_key(leaf)).collect::<Result<_>>()?;
        let ring = self.base.modulo(precision);
        let remainders = remainders(a, &keys.iter().collect::<Vec<_>>(), &ring)?;
        Ok(remainders.into_iter().map(|remainder| ring.canonical(remainder).is_zero()).collect())
    }

    /// Each attempt, with the value of the primitive polynomial of `a` if the attempt shows it.
    fn values(
        &self,
        a: &Fraction<B::Exact>,
        mut attempts: Vec<Attempt>,
    ) -> Result<Vec<(Attempt, Option<i64>)>> {
        attempts.sort_unstable_by_key(|&(leaf, precision)| (precision, leaf));
        let mut values = Vec::with_capacity(attempts.len());
        for group in attempts.chunk_by(|a, b| a.1 == b.1) {
            let (precision, leaves) = (group[0].1, group.iter().map(|(leaf, _)| *leaf));
            let a = self.associate(a, precision)?;
            let (short, long): (Vec<usize>, Vec<usize>) =
                leaves.partition(|&leaf| self.leaf(leaf).degree() <= a.degree());
            let reduced =
                short.iter().copied().zip(self.modulo_factors(&short, &a, precision)?.into_iter().map(Some));
            let polys = reduced.chain(long.into_iter().map(|leaf| (leaf, None))).collect();
            values.extend(self.base.run().map(polys, |(leaf, poly): (usize, Option<P>)| {
                let form = self.initial_form(leaf, poly.unwrap_or_else(|| a.clone()), precision)?;
                Ok(((leaf, precision), form.map(|form| form.value)))
            })?);
        }
        Ok(values)
    }

    /// The remainders of `a` by the factors of some leaves, which are in order.
    fn modulo_factors(&self, leaves: &[usize], a: &P, precision: i64) -> Result<Vec<P>> {
        let factors = self.factors_of(leaves, precision)?;
        remainders(a, &factors.iter().collect::<Vec<_>>(), &self.base.modulo(precision))
    }

    /// The factors of some leaves, which are in order, reduced to this precision.
    pub(super) fn factors_of(&self, leaves: &[usize], precision: i64) -> Result<Vec<P>> {
        if leaves.len() > 1 {
            self.lift_together(leaves, precision)?;
        }
        self.base.run().map(leaves.to_vec(), |leaf| {
            Ok(self.base.modulo(precision).reduced(&self.factor(leaf, precision)?))
        })
    }
}
