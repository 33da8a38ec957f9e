//! One tree of types for all the primes, for people to read.
//!
//! A key in `1 / theta` is no polynomial in `theta`. So where `theta` has poles, the types that are shown are
//! those of `pi^k theta`, as a computation by hand would have them. Nothing else is computed from that tree.

use super::chart::{Chart, ChartData};
use super::decomposed::Local;
use super::model::{Variable, rescaled};
use crate::arith::{Polynomial, Quotient, div_ceil};
use crate::base::Base;
use crate::cache::get_or_try;
use crate::error::{Error, Result};
use crate::om::{Leaf, Shortcuts};

/// The chart of `pi^exponent theta`, for the least exponent that makes this integral.
pub(crate) struct MonicModel<'a, B: Base> {
    pub chart: Chart<'a, B>,
    pub exponent: i64,
    /// By how much the index of its polynomial exceeds that of `F`. It can be negative.
    pub excess_index: i64,
    /// The leaf of each prime.
    pub leaves: Vec<usize>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Local<'a, B> {
    pub fn monic_model(&self) -> Result<MonicModel<'a, B>> {
        let decomposed = self.decomposed;
        if !self.has_poles() {
            let leaves = decomposed.primes.iter().map(|&(_, leaf)| leaf).collect();
            return Ok(MonicModel { chart: self.chart(0), exponent: 0, excess_index: 0, leaves });
        }
        let infinity = self.chart(decomposed.charts.len() - 1);
        let exponent = div_ceil(infinity.data.pole(0), infinity.leaf(0).e as i64);
        let (data, leaves) = &**get_or_try(&decomposed.rescaled, || {
            let data = ChartData::grow(&self.monic(Variable::Rescaled(exponent)), Shortcuts::ALL)?;
            let leaves = self.leaves_in(&self.view(&data), exponent)?;
            Ok(Box::new((data, leaves)))
        })?;
        let excess_index = data.tree.index as i64 - decomposed.index() as i64;
        Ok(MonicModel { chart: self.view(data), exponent, excess_index, leaves: leaves.clone() })
    }

    /// The leaf of each prime in the rescaled chart. Those with the same `e` and `f` are told by their factors.
    fn leaves_in(&self, chart: &Chart<B>, exponent: i64) -> Result<Vec<usize>> {
        self.for_each_prime(|prime| {
            let (own, leaf) = self.chart_of(prime);
            let shape = |leaf: &Leaf| (leaf.e, leaf.f);
            let mut candidates: Vec<usize> = (0..chart.count())
                .filter(|&other| shape(chart.leaf(other)) == shape(own.leaf(leaf)))
                .collect();
            let (leading, mut precision) = (own.leading_valuation(leaf), self.base.cheap_precision().max(1));
            while candidates.len() > 1 {
                let factor = rescaled(
                    &self.factor(prime, precision + leading)?,
                    exponent,
                    leading,
                    precision,
                    self.base,
                );
                let (factor, mut alike) = (self.base.modulo(precision).canonical(factor), Vec::new());
                for other in candidates {
                    if chart.canonical_factor(other, precision)? == factor {
                        alike.push(other);
                    }
                }
                (candidates, precision) = (alike, 2 * precision);
            }
            candidates.pop().ok_or_else(|| Error::internal("a prime is missing from the rescaled tree"))
        })
    }
}
