//! Factors over the completion of the base, in the caller's variable.

use super::decomposition::{DecompositionOf, PrimeOf};
use super::field::{GlobalField, Site};
#[cfg(doc)]
use crate::ErrorKind;
use crate::error::Result;
use crate::local::checked_precision;
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "lifting factors";

/// An irreducible factor over the completion of a base, whose polynomials are of the type `P`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct LocalFactor<P> {
    /// The factor, normalised as by [`PrimeOf::local_factor`].
    pub poly: P,
    /// The ramification index of the extension of the completion that it defines.
    pub ramification_index: u64,
    /// The residue degree of that extension.
    pub residue_degree: u64,
    /// How often it divides the polynomial.
    pub multiplicity: u64,
    /// The digits to which it is given. That is all that were asked for, unless the polynomial is
    /// [inexact](crate::PadicPoly).
    pub precision: u64,
}

impl<P> LocalFactor<P> {
    pub(crate) fn of(prime: &PrimeOf<impl GlobalField>, poly: P, multiplicity: u64, precision: u64) -> Self {
        let (ramification_index, residue_degree) = (prime.ramification_index(), prime.residue_degree());
        Self { poly, ramification_index, residue_degree, multiplicity, precision }
    }
}

/// The factors of a polynomial, from the decompositions for its squarefree parts by rising multiplicity.
pub(crate) fn factors_of_parts<F: GlobalField>(
    parts: impl IntoIterator<Item = Result<(DecompositionOf<F>, u64)>>,
    precision: u64,
    run: &Run,
) -> Result<Vec<LocalFactor<F::Element>>> {
    let mut factors = Vec::new();
    for part in parts {
        let (decomposition, multiplicity) = part?;
        let pairs = decomposition.primes().into_iter().zip(decomposition.factors_to(precision, run)?);
        factors.extend(pairs.map(|(prime, poly)| LocalFactor::of(&prime, poly, multiplicity, precision)));
    }
    factors.sort_by_key(|factor| (factor.residue_degree, factor.ramification_index));
    Ok(factors)
}

impl<F: GlobalField> PrimeOf<F> {
    /// The irreducible factor over the completion at `P` that belongs to this prime. No other prime's is lifted.
    ///
    /// The true factor is primitive, and its leading coefficient is a power of one uniformizer, the same for all
    /// factors. So it is monic if its roots are integral. What is given depends on the base:
    ///
    /// - over Q, the leading coefficient is exact, and the others are reduced to `[0, p^precision)`;
    /// - over a number field, the coefficients are integral and congruent to the true ones modulo `p^precision`;
    /// - over `F_q(t)`, the leading coefficient is exact, and the others are reduced modulo `P^precision`.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for precision 0, a limit, or cancelling.
    #[inline(never)]
    pub fn local_factor(&self, precision: u64, options: &Options) -> Result<F::Element> {
        Run::call(options, STAGE, |run| {
            let value = self.decomposition().value_of(precision, run)?;
            self.decomposition().with_local(run, value, |local| {
                self.site().export_factor(local.factor(self.position(), value)?, value, local)
            })
        })
    }
}

impl<F: GlobalField> DecompositionOf<F> {
    /// Every prime's [`PrimeOf::local_factor`], for less than one by one.
    ///
    /// # Errors
    /// As for that.
    #[inline(never)]
    pub fn local_factors(&self, precision: u64, options: &Options) -> Result<Vec<F::Element>> {
        Run::call(options, STAGE, |run| self.factors_to(precision, run))
    }

    pub(crate) fn factors_to(&self, precision: u64, run: &Run) -> Result<Vec<F::Element>> {
        let value = self.value_of(precision, run)?;
        self.with_local(run, value, |local| {
            local.factors(value)?.into_iter().map(|a| self.site().export_factor(a, value, local)).collect()
        })
    }

    /// The engine's precision for one that the caller asks for.
    pub(crate) fn value_of(&self, precision: u64, run: &Run) -> Result<i64> {
        Ok(checked_precision(precision, run.limits())? * self.site().base_shape().0 as i64)
    }
}
