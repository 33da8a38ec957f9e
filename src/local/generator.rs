//! Generators of the prime ideals: elements of valuation 1 at one prime and 0 at the others.

use super::approximant::Approximant;
use super::chart::Chart;
use super::decomposed::Local;
use crate::arith::{Division, Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::cache::get_or_try;
use crate::error::Result;
use crate::om::Source;

/// A multiple of `pi^2` changes no valuation below 2.
const PRECISION: i64 = 2;

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// An element of valuation 1 at a prime and 0 at the others.
    pub fn generator(&self, prime: usize) -> Result<Approximant<P>> {
        self.base.run().checkpoint()?;
        let ((chart, leaf), position) = (self.chart_of(prime), self.decomposed.primes[prime].0);
        let is_ramified = chart.leaf(leaf).e > 1;
        if self.decomposed.count() == 1 && !is_ramified {
            return Ok(Approximant::new(Scaled::power_of_pi(1), PRECISION, self.base));
        }
        self.allow_element(chart.generator_precision(leaf)?)?;
        let mut parts = vec![Scaled::power_of_pi(0); self.decomposed.charts.len()];
        parts[position] = chart.generator(leaf)?;
        self.join_charts(parts.into_iter(), if is_ramified { 1 } else { PRECISION })
    }

    /// Every prime's [`Self::generator`], for less than one by one.
    pub fn generators(&self) -> Result<Vec<Approximant<P>>> {
        let (run, mut bytes) = (self.base.run(), 0u64);
        for chart in self.charts() {
            let (singular, regular): (Vec<usize>, Vec<usize>) =
                (0..chart.count()).partition(|&leaf| chart.leaf(leaf).position.is_some());
            if regular.len() > 1 {
                chart.try_first_keys(&regular)?;
            }
            let mut most = 1;
            for &leaf in &singular {
                let precision = chart.generator_precision(leaf)?;
                bytes = bytes.saturating_add(self.decomposed.model.result_bytes(
                    self.f.degree(),
                    precision,
                    self.base,
                ));
                most = most.max(precision);
            }
            run.allow_result(bytes)?;
            chart.lift_together(&singular, most)?;
            let crowded = singular
                .into_iter()
                .filter(|&leaf| chart.branch(leaf).start == leaf && chart.branch(leaf).len() > 1);
            run.map(crowded.collect(), |leaf| chart.branch_unit(leaf).map(drop))?;
        }
        self.for_each_prime(|prime| self.generator(prime))
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    /// The precision that a leaf's terms in a generator can have.
    fn generator_precision(&self, leaf: usize) -> Result<i64> {
        if self.leaf(leaf).position.is_none() {
            return Ok(PRECISION);
        }
        let complete_type = self.complete_type(leaf)?;
        Ok(PRECISION - complete_type.level.scale.content_of(-complete_type.cofactor))
    }

    /// An element of valuation 1 at the leaf and 0 at the others of this chart.
    fn generator(&self, leaf: usize) -> Result<Scaled<P>> {
        match self.leaf(leaf).position {
            None => Ok(self.kummer_generator(leaf)?.into()),
            Some(_) => self.extend_from_branch(leaf, self.generator_in_branch(leaf)?),
        }
    }

    /// Where Dedekind's criterion holds, the factor `psi` modulo `pi` has valuation 1, or else `psi + pi` has.
    fn kummer_generator(&self, leaf: usize) -> Result<P> {
        self.try_first_keys(&[leaf])?;
        let (base, psi) = (self.base, self.first_key(leaf)?);
        Ok(if self.cache(leaf).key_divides.get() == Some(&true) {
            base.add(psi, &base.times_pi(P::one(), 1))
        } else {
            psi
        })
    }

    /// Finds out which of the first keys of these leaves divide f modulo `pi^2`, unless that is known.
    fn try_first_keys(&self, leaves: &[usize]) -> Result<()> {
        if leaves.iter().any(|&leaf| self.cache(leaf).key_divides.get().is_none()) {
            for (&leaf, divides) in
                leaves.iter().zip(self.first_keys_divide(leaves, &self.monic.at(PRECISION)?, PRECISION)?)
            {
                self.cache(leaf).key_divides.get_or_init(|| divides);
            }
        }
        Ok(())
    }

    /// An element of valuation 1 at the leaf and 0 at the others of its branch.
    fn generator_in_branch(&self, leaf: usize) -> Result<Scaled<P>> {
        let (base, uniformizer) = (self.base, self.term_of_value(leaf, 1)?);
        if self.branch(leaf).len() == 1 {
            return Ok(uniformizer);
        }
        let unit = self.branch_unit(leaf)?.clone();
        let change = uniformizer.plus(self.term_of_value(leaf, 0)?.negated(base), base);
        Ok(unit.plus(self.glue(vec![(leaf, change)], Some(leaf), PRECISION)?, base))
    }

    fn branch_unit(&self, leaf: usize) -> Result<&Scaled<P>> {
        let branch = self.branch(leaf);
        get_or_try(&self.cache(branch.start).branch_unit, || {
            let terms =
                self.base.run().map(branch.collect(), |other| Ok((other, self.term_of_value(other, 0)?)))?;
            self.glue(terms, Some(leaf), PRECISION)
        })
    }

    /// With `f = G H` and `G` the branch's factor, `G + H a` has the valuations of `a` in the branch, where `G`
    /// vanishes, and is a unit outside.
    fn extend_from_branch(&self, leaf: usize, a: Scaled<P>) -> Result<Scaled<P>> {
        if self.branch(leaf).len() == self.count() {
            return Ok(a);
        }
        let (base, precision) = (self.base, PRECISION - a.shift.min(0));
        let (own, ring) = (self.branch_factor(leaf, precision)?, base.modulo(precision));
        let rest = ring.quotient(&self.monic.at(precision)?, &own)?;
        let product = Scaled { poly: ring.mul(&rest, &a.poly)?, shift: a.shift };
        Ok(product.plus(base.modulo(PRECISION).reduced(&own).into(), base))
    }
}
