//! The exponent of the different, and with it that of the discriminant.

use super::chart::Chart;
use super::decomposed::Local;
use crate::arith::Polynomial;
use crate::base::Base;
use crate::cache::get_or_try;
use crate::error::{Error, Result};
use crate::om::Level;

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The exponent of a prime in the different over the base.
    pub fn different(&self, prime: usize) -> Result<u64> {
        let e = self.decomposed.e(prime);
        if e == 1 || self.base.integer_valuation(e as usize) == Some(0) {
            return Ok(e - 1);
        }
        let (chart, leaf) = self.chart_of(prime);
        get_or_try(&chart.cache(leaf).different, || chart.wild_different(leaf)).copied()
    }

    /// The valuation of the discriminant of the maximal order.
    pub fn disc_valuation(&self) -> Result<u64> {
        Ok(self
            .for_each_prime(|prime| Ok(self.decomposed.f(prime) * self.different(prime)?))?
            .into_iter()
            .sum())
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    /// From `f v_P(G'(theta)) = v(disc G) = 2 ind(G) + f different`, for the leaf's own factor `G`.
    fn wild_different(&self, leaf: usize) -> Result<u64> {
        let (base, level) = (self.base, &self.complete_type(leaf)?.level);
        let (e, conductor) = (level.scale.ramification, 2 * own_index(level) / level.residue_degree as i64);
        // In characteristic p there is no bound, but the search ends since `G` is separable.
        let ore_bound = base.integer_valuation(e as usize).map(|valuation| e - 1 + e * valuation);
        let mut bound = ore_bound.unwrap_or(2 * e);
        loop {
            // A derivative lowers a value by at most the sum of the slopes, which is `cut - slack`.
            let most = conductor + bound;
            let key = self.key(leaf, (most + 1 - level.scale.slack).max(1))?;
            let form = level.initial_form(
                base.derivative(&key).into(),
                level.scale.precision_for(most + 1),
                base,
            )?;
            match form.map(|form| form.value - conductor).filter(|&different| different <= bound) {
                Some(different) if different >= e => return Ok(different as u64),
                None if ore_bound.is_none() => bound = 2 * bound + conductor / 2,
                _ => return Err(Error::internal("a different is outside Ore's bounds")),
            }
        }
    }
}

/// The index of the irreducible factor of this type: the products of its keys, each divided by the
/// power of `pi` that it allows, are a basis of the local ring of integers.
fn own_index<P: Polynomial>(last: &Level<P>) -> i64 {
    let mut values = vec![0];
    for level in last.chain() {
        let value = level.h * (last.scale.ramification / level.scale.ramification);
        values = values
            .iter()
            .flat_map(|low| (0..level.e * level.f as i64).map(move |s| low + s * value))
            .collect();
    }
    values.iter().map(|value| value / last.scale.ramification).sum()
}
