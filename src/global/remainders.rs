//! Chinese remainders across several primes of the base.

use super::decomposition::{DecompositionOf, PrimeOf};
use super::field::{GlobalField, Site, require_same_field};
use super::formal::by_base_prime;
use super::integers::{LocalSolution, NumberField};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::run::{Run, within};

/// Gives a number field the public methods on its integers, as [`element_methods`](super::element_methods) does.
macro_rules! integer_methods {
    ($field:ty, $element:ty, $prime:ty) => {
        impl $field {
            /// Whether an element is an algebraic integer. No integer has to be factored for this.
            ///
            /// # Errors
            /// Those of the limits and of cancelling.
            pub fn is_integral(&self, element: &$element, options: &Options) -> Result<bool> {
                Run::call(options, "testing integrality", |run| {
                    self.is_integral_outside(&self.remainder_in(element, run)?, &1.into(), run)
                })
            }

            /// An element `a` with `v_P(a - residue) >= exponent` for each `(P, exponent, residue)`, which
            /// is integral at every other prime. So it is an algebraic integer if each residue is integral
            /// at its prime.
            ///
            /// # Errors
            /// [`FieldMismatch`](crate::ErrorKind::FieldMismatch);
            /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) if a prime comes twice; and
            /// those of the limits and of cancelling.
            pub fn chinese_remainder(
                &self,
                congruences: &[($prime, u64, $element)],
                options: &Options,
            ) -> Result<$element> {
                Run::call(options, "solving congruences", |run| {
                    $crate::global::chinese_remainder(self, congruences, run)
                })
            }

            /// An element with exactly these valuations, which is integral at every other prime. At the
            /// other primes above the same prime numbers it has the valuation 0.
            ///
            /// # Errors
            /// Those of [`Self::chinese_remainder`].
            pub fn element_with_valuations(
                &self,
                valuations: &[($prime, i64)],
                options: &Options,
            ) -> Result<$element> {
                Run::call(options, "solving congruences", |run| {
                    $crate::global::element_with_valuations(self, valuations, run)
                })
            }
        }
    };
}

pub(crate) use integer_methods;

pub(crate) fn chinese_remainder<F: NumberField>(
    field: &F,
    congruences: &[(PrimeOf<F>, u64, F::Element)],
    run: &Run,
) -> Result<F::Element> {
    let entries = congruences.iter().map(|(prime, exponent, residue)| (prime, (*exponent, residue)));
    let (zero, mut solutions) = (field.integer(Int::ZERO), Vec::new());
    for (at, entries) in by_base_prime(&sorted(field, entries)?, (0, &zero)) {
        let exponents =
            entries.iter().map(|&(a, _)| within("an exponent", a, i64::MAX as u64).map(|()| a as i64));
        let exponents = exponents.collect::<Result<Vec<_>>>()?;
        let residues: Vec<_> = entries.into_iter().map(|(_, residue)| residue.clone()).collect();
        let element = at.chinese_remainder_in(&residues, &exponents, run)?;
        let poles = at.valuations_in(&element, run)?.into_iter().map(|v| v.unwrap_or(0).min(0));
        let accuracies: Vec<_> =
            exponents.iter().zip(poles).map(|(a, pole)| a.saturating_sub(pole)).collect();
        solutions.push(LocalSolution {
            at,
            element,
            exponent: at.covering_exponent(&accuracies).max(0) as u64,
        });
    }
    field.join(&solutions, false, run)
}

pub(crate) fn element_with_valuations<F: NumberField>(
    field: &F,
    valuations: &[(PrimeOf<F>, i64)],
    run: &Run,
) -> Result<F::Element> {
    let mut solutions = Vec::new();
    for (at, values) in by_base_prime(&sorted(field, valuations.iter().map(|(prime, v)| (prime, *v)))?, 0) {
        let element = at.element_with_valuations_in(&values, run)?;
        let accuracies: Vec<_> = values.iter().map(|&v| v.max(0).saturating_add(1)).collect();
        solutions.push(LocalSolution { at, element, exponent: at.covering_exponent(&accuracies) as u64 });
    }
    if solutions.is_empty() { Ok(field.integer(Int::ONE)) } else { field.join(&solutions, true, run) }
}

impl<F: GlobalField> DecompositionOf<F> {
    /// The least `k` for which the valuations of `P^k` reach all the `exponents`.
    pub(crate) fn covering_exponent(&self, exponents: &[i64]) -> i64 {
        let needed =
            exponents.iter().enumerate().map(|(prime, &a)| ceiling(a, self.site().decomposed().e(prime)));
        needed.max().unwrap_or(0)
    }
}

/// `a / e` rounded up, for any `a`.
pub(super) fn ceiling(a: i64, e: u64) -> i64 {
    a.div_euclid(e as i64) + i64::from(a.rem_euclid(e as i64) > 0)
}

/// The caller's entries in the order of their primes, which must be distinct primes of the field.
fn sorted<'a, F: GlobalField, T>(
    field: &F,
    entries: impl Iterator<Item = (&'a PrimeOf<F>, T)>,
) -> Result<Vec<(&'a PrimeOf<F>, T)>> {
    let mut entries: Vec<_> = entries.collect();
    entries.iter().try_for_each(|(prime, _)| require_same_field(field, prime.decomposition().field()))?;
    entries.sort_by(|a, b| a.0.order(b.0));
    if let Some(pair) = entries.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let (position, p) = (pair[0].0.position(), pair[0].0.p());
        return Err(Error::new(
            ErrorKind::InvalidArgument,
            format!("prime {position} above {p} is given twice"),
        ));
    }
    Ok(entries)
}
