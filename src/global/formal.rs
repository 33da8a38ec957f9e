//! Formal products of primes: the fractional ideals of a number field, and the divisors of a function field.

use std::cmp::Ordering;
use std::sync::Arc;

use super::decomposition::{DecompositionOf, PrimeOf};
use super::field::{GlobalField, Site};
use crate::error::Result;

/// Primes of one field in their [order](PrimeOf::order), each with an exponent that is not zero, the default of `E`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Formal<F: GlobalField, E>(Arc<[(PrimeOf<F>, E)]>);

impl<F: GlobalField, E: Clone + Default + PartialEq> Formal<F, E> {
    /// For distinct primes in any order. An exponent may be zero.
    pub fn new(mut terms: Vec<(PrimeOf<F>, E)>) -> Self {
        terms.retain(|(_, exponent)| *exponent != E::default());
        terms.sort_by(|a, b| a.0.order(&b.0));
        Self(terms.into())
    }

    pub fn terms(&self) -> &[(PrimeOf<F>, E)] {
        &self.0
    }

    pub fn exponent(&self, prime: &PrimeOf<F>) -> E {
        let found = self.0.binary_search_by(|(other, _)| other.order(prime));
        found.map_or_else(|_| E::default(), |i| self.0[i].1.clone())
    }

    /// Applies an operation to the two exponents of each prime that is in either.
    pub fn merge(&self, other: &Self, operation: impl Fn(&E, &E) -> Result<E>) -> Result<Self> {
        let (mut ours, mut theirs) = (self.0.iter().peekable(), other.0.iter().peekable());
        let (zero, mut terms) = (E::default(), Vec::with_capacity(self.0.len().max(other.0.len())));
        loop {
            let order = ours.peek().zip(theirs.peek()).map_or(Ordering::Equal, |(a, b)| a.0.order(&b.0));
            let (a, b) = (ours.next_if(|_| order.is_le()), theirs.next_if(|_| order.is_ge()));
            let Some((prime, _)) = a.or(b) else { return Ok(Self::new(terms)) };
            let [a, b] = [a, b].map(|term| term.map_or(&zero, |(_, exponent)| exponent));
            terms.push((prime.clone(), operation(a, b)?));
        }
    }

    /// The exponents of all the primes above each prime of the base that has a term.
    pub fn by_base_prime(&self) -> Vec<(&DecompositionOf<F>, Vec<E>)> {
        by_base_prime(&self.0.iter().map(|(prime, a)| (prime, a.clone())).collect::<Vec<_>>(), E::default())
    }
}

/// One list for each prime of the base, with an entry for every prime above it. The `entries` are in order.
pub(super) fn by_base_prime<'a, F: GlobalField, T: Clone>(
    entries: &[(&'a PrimeOf<F>, T)],
    default: T,
) -> Vec<(&'a DecompositionOf<F>, Vec<T>)> {
    let lists = entries.chunk_by(|a, b| a.0.site().order(b.0.site()).is_eq()).map(|group| {
        let decomposition = group[0].0.decomposition();
        let mut list = vec![default.clone(); decomposition.count()];
        group.iter().for_each(|(prime, entry)| list[prime.position()] = entry.clone());
        (decomposition, list)
    });
    lists.collect()
}
