//! What only ideals over Q have: a basis over Z.

use super::basis::Basis;
use super::discriminant::Discriminant;
use super::field::Field;
use super::glue::{Glued, Source};
#[cfg(doc)]
use crate::ErrorKind;
use crate::arith::integers::{product, product_bytes};
use crate::error::Result;
use crate::flint::Int;
use crate::global::{IdealOf, PartialIdealOf, factoring_failed, require_prime, require_same_field};
use crate::options::Options;
use crate::run::Run;

/// A nonzero fractional ideal of the ring of integers of a [`Field`].
pub type Ideal = IdealOf<Field>;

/// An ideal of a [`Field`] that may have a part that is not factored.
pub type PartialIdeal = PartialIdealOf<Field>;

impl Field {
    /// The different, whose norm is the magnitude of the discriminant. That is factored with the help of
    /// `known_primes`, and of the large primes that the field has met before.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if a part of it resists, [`ErrorKind::NotPrime`], a limit, or cancelling.
    pub fn different(&self, known_primes: &[Int], options: &Options) -> Result<Ideal> {
        let discriminant = self.remembered_discriminant(known_primes, options)?;
        if let Some(n) = discriminant.unfactored().first() {
            return Err(factoring_failed(n));
        }
        let ramified = discriminant.factors().iter().map(|(p, _)| self.decompose(p, options));
        Ideal::different(self, &ramified.collect::<Result<Vec<_>>>()?, options)
    }

    /// The discriminant with all the large primes that the field has met. It is computed again only if that may help.
    pub(crate) fn remembered_discriminant(
        &self,
        known_primes: &[Int],
        options: &Options,
    ) -> Result<Discriminant> {
        Run::call(options, "computing the discriminant", |run| {
            known_primes.iter().try_for_each(|p| require_prime(p, run))?;
            let compute = |primes: &[Int]| self.twin().discriminant_with_primes(primes, options);
            let discriminant =
                self.memory().discriminant(known_primes, Discriminant::unfactored, compute, run)?;
            self.memory().learn(discriminant.factors().iter().map(|(p, _)| p));
            Ok(discriminant)
        })
    }

    /// The [primes of the discriminant of the polynomial](Discriminant::polynomial_primes), and then the parts of it
    /// that resisted factoring.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn polynomial_primes(&self, options: &Options) -> Result<(Vec<Int>, Vec<Int>)> {
        self.discriminant(options)?.polynomial_primes(options)
    }
}

impl Ideal {
    /// A triangular basis over Z. It needs [`Field::discriminant`], and rests on the same assumption. The field keeps
    /// that for its other ideals, and finds it with the help of the large primes that it has been told or has found.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn basis(&self, options: &Options) -> Result<Basis> {
        let primes: Vec<_> = self.exponents().iter().map(|(d, _)| d.p().clone()).collect();
        self.basis_over(&self.field().remembered_discriminant(&primes, options)?, options)
    }

    /// [`Self::basis`] with a discriminant that is already known.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], and those of the limits and of cancelling.
    pub fn basis_over(&self, discriminant: &Discriminant, options: &Options) -> Result<Basis> {
        require_same_field(self.field(), discriminant.field())?;
        let exponents = self.exponents();
        Run::call(options, "computing a basis", |run| {
            let powers: Vec<_> = exponents
                .iter()
                .map(|(d, a)| (d.p().clone(), d.covering_exponent(a).max(0) as u64))
                .collect();
            run.allow_result(product_bytes(&powers))?;
            // This integer is in the ideal. Without its power of p, it brings what is in the ideal at p
            // and integral elsewhere into the ideal.
            let multiple = product(&powers);
            let mut parts = vec![(multiple.clone(), discriminant.source(run)?)];
            for ((decomposition, exponents), (p, k)) in exponents.iter().zip(&powers) {
                parts.push((
                    multiple.div_exact(&p.pow(*k)),
                    Source::Local(decomposition.local_basis(Some(exponents), run)?),
                ));
            }
            Ok(Basis::new(self.field(), Source::Glued(Glued { multiple, parts }), discriminant.unfactored()))
        })
    }
}
