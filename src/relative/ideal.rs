//! What only the ideals of an extension have: the ways up from the base and down to it, and a pseudo-basis.

use super::discriminant::RelativeDiscriminant;
use super::field::RelativeField;
use super::poly::RelativePoly;
#[cfg(doc)]
use crate::ErrorKind;
use crate::Ideal;
use crate::arith::integers::{coprime_part, factor_rough};
use crate::error::{Error, Result};
use crate::flint::{Int, Poly};
use crate::global::{
    Arithmetic, IdealOf, Integers, LocalSolution, PartialIdealOf, PrimeOf, factoring_failed, overflow,
    remove_known, require_prime, require_same_field, weighted_sum,
};
use crate::options::Options;
use crate::run::Run;

const BASIS: &str = "computing a basis";

/// A nonzero fractional ideal of the ring of integers of a [`RelativeField`].
///
/// ```
/// use montes::{Field, Options, RelativeField, RelativeIdeal, RelativePoly};
///
/// // Over the field of i, the different of the eighth roots of unity is 2, and its norm is the discriminant 4.
/// let options = Options::default();
/// let base = Field::new(&"a^2 + 1".parse()?, &options)?;
/// let read = |text| RelativePoly::parse(text, &base, "x", "a", &options);
/// let field = RelativeField::new(&base, &read("x^2 - a")?, &options)?;
/// let different = field.different(&[], &options)?;
/// assert_eq!(different, RelativeIdeal::from_generators(&field, &[read("2")?], &[], &options)?);
/// assert_eq!(&different.relative_norm()?, field.discriminant(&options)?.factored());
/// # Ok::<(), montes::Error>(())
/// ```
pub type RelativeIdeal = IdealOf<RelativeField>;

/// An ideal of a [`RelativeField`] that may have a part that is not factored.
pub type PartialRelativeIdeal = PartialIdealOf<RelativeField>;

impl RelativeField {
    /// The ideal that an ideal of the base generates.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], a limit, or cancelling.
    pub fn extend(&self, ideal: &Ideal, options: &Options) -> Result<RelativeIdeal> {
        require_same_field(self.base(), ideal.field())?;
        let mut factors = Vec::new();
        for (below, exponent) in ideal.factors() {
            for prime in self.decompose(below, options)?.primes() {
                let exponent =
                    exponent.checked_mul(prime.ramification_index() as i64).ok_or_else(overflow)?;
                factors.push((prime, exponent));
            }
        }
        Ok(RelativeIdeal::from_factors(self, factors))
    }

    /// The different over the base, whose [relative norm](RelativeIdeal::relative_norm) is the discriminant. That is
    /// factored with the help of `known_primes`, and of the large primes that the field has met before.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if a part of it resists, [`ErrorKind::NotPrime`], a limit, or cancelling.
    pub fn different(&self, known_primes: &[Int], options: &Options) -> Result<RelativeIdeal> {
        let discriminant = self.proved_discriminant(known_primes, options)?;
        let ramified =
            discriminant.factored().factors().iter().map(|(prime, _)| self.decompose(prime, options));
        RelativeIdeal::different(self, &ramified.collect::<Result<Vec<_>>>()?, options)
    }

    /// The prime numbers below the primes of the discriminant of the polynomial without its denominators, and then
    /// the parts of that discriminant's norm that resisted factoring. Both lists rise.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn polynomial_primes(&self, options: &Options) -> Result<(Vec<Int>, Vec<Int>)> {
        let discriminant = self.discriminant(options)?;
        Run::call(options, "factoring the index", |run| {
            let (mut primes, mut unfactored) =
                (discriminant.primes().to_vec(), discriminant.unfactored().to_vec());
            let scale = Poly::from(self.denominator(run)?.pow(2 * self.degree() as u64 - 2));
            let norm = self.base().norm_in(&(discriminant.of_polynomial() * &scale), run)?;
            // The discriminant can be known without the primes of the index.
            let rest = remove_known(norm.numerator().leading().clone(), &primes, run)?.1;
            let (found, resisted) = factor_rough(unfactored.iter().fold(rest, coprime_part), run)?;
            primes.extend(found);
            unfactored.extend(resisted);
            primes.sort_unstable();
            unfactored.sort_unstable();
            Ok((primes, unfactored))
        })
    }

    /// The discriminant with all the large primes that the field has met. It is computed again only if that may help.
    fn proved_discriminant(&self, known_primes: &[Int], options: &Options) -> Result<RelativeDiscriminant> {
        Run::call(options, "computing the discriminant", |run| {
            known_primes.iter().try_for_each(|p| require_prime(p, run))?;
            let compute = |primes: &[Int]| {
                self.renamed(self.base(), self.variable()).discriminant_with_primes(primes, options)
            };
            let discriminant =
                self.memory().discriminant(known_primes, RelativeDiscriminant::unfactored, compute, run)?;
            self.memory().learn(discriminant.primes());
            discriminant
                .unfactored()
                .first()
                .map_or(Ok(()), |n| Err(factoring_failed(n)))
                .map(|()| discriminant)
        })
    }
}

impl RelativeIdeal {
    /// The norm down to the base.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`] if an exponent overflows.
    pub fn relative_norm(&self) -> Result<Ideal> {
        let factors =
            self.factors().chunk_by(|a, b| a.0.decomposition() == b.0.decomposition()).map(|group| {
                Ok((
                    group[0].0.decomposition().base_prime().clone(),
                    weighted_sum(group, PrimeOf::residue_degree)?,
                ))
            });
        Ok(Ideal::from_factors(self.field().base(), factors.collect::<Result<_>>()?))
    }

    /// The intersection with the base.
    pub fn contraction(&self) -> Ideal {
        let factors =
            self.exponents().into_iter().map(|(at, a)| (at.base_prime().clone(), at.covering_exponent(&a)));
        Ideal::from_factors(self.field().base(), factors.collect())
    }

    /// A pseudo-basis: the ideal is the sum of each element times its fractional ideal of the base. Element `i` has
    /// degree `i`.
    ///
    /// It needs the field's discriminant, which is found as for [`RelativeField::different`], and kept.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if that is not proved, and those of the limits and of cancelling.
    pub fn pseudo_basis(&self, options: &Options) -> Result<Vec<(RelativePoly, Ideal)>> {
        let primes: Vec<_> = self.exponents().iter().map(|(at, _)| at.p().clone()).collect();
        self.pseudo_basis_over(&self.field().proved_discriminant(&primes, options)?, options)
    }

    /// [`Self::pseudo_basis`] with a discriminant that is already known. If that is not proved, the result rests on
    /// the same assumption.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], and those of the limits and of cancelling.
    pub fn pseudo_basis_over(
        &self,
        discriminant: &RelativeDiscriminant,
        options: &Options,
    ) -> Result<Vec<(RelativePoly, Ideal)>> {
        require_same_field(self.field(), discriminant.field())?;
        let (of_order, exponents) = (discriminant.pseudo_basis(options)?, self.exponents());
        Run::call(options, BASIS, |run| {
            let local =
                exponents.iter().map(|(at, a)| at.basis_in(Some(a), run)).collect::<Result<Vec<_>>>()?;
            let adjust = |(i, (element, ideal))| {
                run.report(BASIS, i as u64, self.field().degree() as u64)?;
                self.adjusted(element, &ideal, local.iter().map(|basis| &basis[i]), run)
            };
            of_order.into_iter().enumerate().map(adjust).collect()
        })
    }

    /// Turns a pair of the order's pseudo-basis into one of the ideal's, given the elements of the same degree in the
    /// ideal's local bases.
    ///
    /// At each prime `P` below a factor, the local element decides the exponent of `P` and the lower terms. The change
    /// in those is a multiple of an integer that makes the pair's ideal integral, so no other prime sees it.
    fn adjusted<'a>(
        &self,
        element: RelativePoly,
        ideal: &Ideal,
        local: impl Iterator<Item = &'a RelativePoly>,
        run: &Run,
    ) -> Result<(RelativePoly, Ideal)> {
        let (field, ring, degree) = (self.field(), self.field().ring(run), element.0.len() - 1);
        let integer = Poly::from(ideal.power(-1)?.least_rational(run)?.numerator().leading().clone());
        let (mut changes, mut solutions, inverse) = (Vec::new(), Vec::new(), ring.inverse(&integer)?);
        for ((at, exponents), local) in self.exponents().into_iter().zip(local) {
            let ratio = ring.times(&element.0[degree], &ring.inverse(&local.0[degree])?)?;
            let valuation = at.base_prime().valuation_in(&ratio, run)?;
            let exponent = -valuation.ok_or_else(|| Error::internal("a basis is not triangular"))?;
            changes.push((at.base_prime().clone(), exponent - ideal.valuation(at.base_prime())?));
            let change =
                field.combine_in(&RelativePoly(ring.scale(&local.0, &ratio)?), &element, true, run)?;
            let exponent = (at.covering_exponent(&exponents) - exponent).max(0) as u64;
            solutions.push(LocalSolution {
                at,
                element: RelativePoly(ring.scale(&change.0, &inverse)?),
                exponent,
            });
        }
        let change = RelativePoly(ring.scale(&field.join(&solutions, false, run)?.0, &integer)?);
        let ideal = ideal.product(&Ideal::from_factors(field.base(), changes))?;
        Ok((field.combine_in(&element, &change, false, run)?, ideal))
    }
}
