//! Fractional ideals in factored form.

use std::hash::{Hash, Hasher};

use super::decomposition::{DecompositionOf, PrimeOf};
use super::field::{Site, require_same_field};
use super::formal::Formal;
use super::integers::{NumberField, require_prime};
use super::remainders::{ceiling, element_with_valuations};
use super::support::{Support, factoring_failed};
use crate::arith::integers::{Power, product, product_bytes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;

/// A nonzero fractional ideal, kept as a product of prime powers: an [`Ideal`](crate::Ideal) or a
/// [`RelativeIdeal`](crate::RelativeIdeal).
///
/// Only a basis needs the ring of integers itself. Where the field is a product of fields, the ideal is nonzero
/// in each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct IdealOf<F: NumberField> {
    field: F,
    factors: Formal<F, i64>,
}

impl<F: NumberField> Hash for IdealOf<F> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.factors.hash(state);
    }
}

/// A decomposition, and the exponent of each of its primes.
type Exponents<'a, F> = (&'a DecompositionOf<F>, Vec<i64>);

impl<F: NumberField> IdealOf<F> {
    /// The ring of integers.
    pub fn one(field: &F) -> Self {
        Self::from_factors(field, Vec::new())
    }

    /// A prime as an ideal.
    pub fn from_prime(prime: &PrimeOf<F>) -> Self {
        Self::from_factors(prime.decomposition().field(), vec![(prime.clone(), 1)])
    }

    /// The product of powers of distinct primes.
    pub(crate) fn from_factors(field: &F, factors: Vec<(PrimeOf<F>, i64)>) -> Self {
        Self { field: field.clone(), factors: Formal::new(factors) }
    }

    /// The ideal that some elements generate.
    ///
    /// Their denominators and the gcd of their norms have to be factored. `known_primes` and the large primes that
    /// the field has met before are divided out first, and the rest gets
    /// [`Limits::factor_effort`](crate::Limits::factor_effort). A [`PartialIdealOf`](crate::PartialIdealOf) keeps
    /// what resists.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if a number resists; [`ErrorKind::InvalidArgument`] if the
    /// ideal is zero, even in one component of a product of fields; [`ErrorKind::NotPrime`]; and
    /// those of the limits and of cancelling.
    #[inline(never)]
    pub fn from_generators(
        field: &F,
        generators: &[F::Element],
        known_primes: &[Int],
        options: &Options,
    ) -> Result<Self> {
        Run::call(options, "factoring an ideal", |run| {
            let (generators, support) = locate(field, generators, known_primes, run)?;
            match support.unfactored.first() {
                Some(n) => Err(factoring_failed(n)),
                None => Self::above(field, &generators, &support, run),
            }
        })
    }

    /// The part of the ideal of some generators that lies above the known primes of its support.
    pub(super) fn above(
        field: &F,
        generators: &[F::Element],
        support: &Support<F>,
        run: &Run,
    ) -> Result<Self> {
        let mut factors = Vec::new();
        for p in &support.primes {
            let norms = if support.denominator.modulo(p).is_zero() { &[] } else { &support.norms[..] };
            for decomposition in field.decompositions_above(p, norms, run)? {
                let mut least = vec![i64::MAX; decomposition.count()];
                for generator in generators {
                    let valuations = least.iter_mut().zip(decomposition.valuations_in(generator, run)?);
                    valuations.for_each(|(least, v)| *least = v.map_or(*least, |v| v.min(*least)));
                }
                factors.extend(decomposition.primes().into_iter().zip(least));
            }
        }
        Ok(Self::from_factors(field, factors))
    }

    /// The field.
    pub fn field(&self) -> &F {
        &self.field
    }

    /// The primes whose exponent is not zero: by prime number, then by prime of the base, then by position.
    pub fn factors(&self) -> &[(PrimeOf<F>, i64)] {
        self.factors.terms()
    }

    /// Whether it is a prime ideal.
    pub fn is_prime(&self) -> bool {
        matches!(self.factors(), [(_, 1)])
    }

    /// The exponent of a prime.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn valuation(&self, prime: &PrimeOf<F>) -> Result<i64> {
        require_same_field(&self.field, prime.decomposition().field())?;
        Ok(self.factors.exponent(prime))
    }

    /// The product.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], and [`ErrorKind::LimitExceeded`] if an exponent overflows.
    pub fn product(&self, other: &Self) -> Result<Self> {
        self.combine(other, i64::checked_add)
    }

    /// The product with the inverse of `other`.
    ///
    /// # Errors
    /// Those of [`Self::product`].
    pub fn quotient(&self, other: &Self) -> Result<Self> {
        self.combine(other, i64::checked_sub)
    }

    /// The sum, which is the greatest common divisor.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn sum(&self, other: &Self) -> Result<Self> {
        self.combine(other, |a, b| Some(a.min(b)))
    }

    /// The intersection, which is the least common multiple.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn intersection(&self, other: &Self) -> Result<Self> {
        self.combine(other, |a, b| Some(a.max(b)))
    }

    /// A power. That of `-1` is the inverse.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`] if an exponent overflows.
    pub fn power(&self, exponent: i64) -> Result<Self> {
        self.combine(self, |a, _| a.checked_mul(exponent))
    }

    fn combine(&self, other: &Self, operation: impl Fn(i64, i64) -> Option<i64>) -> Result<Self> {
        require_same_field(&self.field, &other.field)?;
        let factors = self.factors.merge(&other.factors, |&a, &b| operation(a, b).ok_or_else(overflow))?;
        Ok(Self { field: self.field.clone(), factors })
    }

    /// The exponents of all the primes above each prime of the base that has a factor.
    pub(crate) fn exponents(&self) -> Vec<Exponents<'_, F>> {
        self.factors.by_base_prime()
    }

    /// The norm down to Q, a positive rational number, as a constant polynomial.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`] if it is too large.
    pub fn norm(&self, options: &Options) -> Result<Poly> {
        let groups = self.factors().chunk_by(|a, b| a.0.p() == b.0.p());
        let powers = groups.map(|group| Ok((group[0].0.p(), weighted_sum(group, PrimeOf::degree)?)));
        Run::call(options, "multiplying", |run| rational(&powers.collect::<Result<Vec<_>>>()?, run))
    }

    /// Whether an element is in the ideal. No integer has to be factored for this.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    #[inline(never)]
    pub fn contains(&self, element: &F::Element, options: &Options) -> Result<bool> {
        Run::call(options, "computing valuations", |run| {
            self.contains_outside(&self.field.remainder_in(element, run)?, Int::ONE, run)
        })
    }

    /// Whether a reduced element is in the ideal at every prime that does not divide `excepted`.
    pub(super) fn contains_outside(&self, a: &F::Element, mut excepted: Int, run: &Run) -> Result<bool> {
        for group in self.exponents().chunk_by(|a, b| a.0.p() == b.0.p()) {
            for (decomposition, exponents) in group {
                let valuations = decomposition.valuations_in(a, run)?;
                if valuations.into_iter().zip(exponents).any(|(v, &a)| v.is_some_and(|v| v < a)) {
                    return Ok(false);
                }
            }
            let p = group[0].0.p();
            if !self.is_all_above_p(group) && self.field.denominator_of(a, run)?.modulo(p).is_zero() {
                for other in self.field.decompositions_above(p, &[], run)? {
                    let is_done = group.binary_search_by(|(done, _)| done.site().order(other.site())).is_ok();
                    if !is_done && !other.is_integral_in(a, run)? {
                        return Ok(false);
                    }
                }
            }
            excepted *= p;
        }
        self.field.is_integral_outside(a, &excepted, run)
    }

    /// Whether some primes of the base above one prime number are all that there are.
    fn is_all_above_p(&self, group: &[Exponents<F>]) -> bool {
        let degrees = group.iter().map(|(at, _)| at.site().base_shape()).map(|(e, f)| e * f);
        degrees.sum::<u64>() == self.field.base_degree() as u64
    }

    /// Two generators. The first is the least positive rational number in the ideal, as a constant polynomial.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    #[inline(never)]
    pub fn two_elements(&self, options: &Options) -> Result<(Poly, F::Element)> {
        Run::call(options, "solving congruences", |run| {
            Ok((self.least_rational(run)?, element_with_valuations(&self.field, self.factors(), run)?))
        })
    }

    /// The least positive rational number in the ideal.
    pub(crate) fn least_rational(&self, run: &Run) -> Result<Poly> {
        let exponents = self.exponents();
        let powers = exponents.chunk_by(|a, b| a.0.p() == b.0.p()).map(|group| {
            let needed =
                group.iter().map(|(at, a)| ceiling(at.covering_exponent(a), at.site().base_shape().0));
            (group[0].0.p(), needed.fold(if self.is_all_above_p(group) { i64::MIN } else { 0 }, i64::max))
        });
        rational(&powers.collect::<Vec<_>>(), run)
    }

    /// The different over the base, from the decompositions of the primes that ramify.
    pub(crate) fn different(field: &F, ramified: &[DecompositionOf<F>], options: &Options) -> Result<Self> {
        let factor =
            |prime: PrimeOf<F>| prime.different_exponent(options).map(|exponent| (prime, exponent as i64));
        let factors = ramified.iter().flat_map(DecompositionOf::primes).map(factor).collect::<Result<_>>()?;
        Ok(Self::from_factors(field, factors))
    }
}

/// The caller's generators, reduced and without those that are zero, and where their ideal lies.
pub(super) fn locate<F: NumberField>(
    field: &F,
    generators: &[F::Element],
    known_primes: &[Int],
    run: &Run,
) -> Result<(Vec<F::Element>, Support<F>)> {
    known_primes.iter().try_for_each(|p| require_prime(p, run))?;
    field.memory().learn(known_primes);
    let mut generators = generators.iter().map(|a| field.remainder_in(a, run)).collect::<Result<Vec<_>>>()?;
    generators.retain(|a| *a != field.integer(Int::ZERO));
    let support = Support::new(field, &generators, known_primes, run)?;
    Ok((generators, support))
}

pub(crate) fn overflow() -> Error {
    Error::new(ErrorKind::LimitExceeded, "an exponent of the ideal would not fit 64 bits")
}

/// The sum of the exponents of some primes, each times its weight.
pub(crate) fn weighted_sum<P>(factors: &[(P, i64)], weight: impl Fn(&P) -> u64) -> Result<i64> {
    let terms = factors.iter().map(|(prime, a)| i128::from(weight(prime)) * i128::from(*a));
    i64::try_from(terms.sum::<i128>()).map_err(|_| overflow())
}

/// The product of powers of distinct primes, as a constant.
fn rational(powers: &[(&Int, i64)], run: &Run) -> Result<Poly> {
    let part = |sign: i64| {
        let chosen = powers.iter().filter(|(_, a)| a.signum() == sign);
        let chosen: Vec<Power> = chosen.map(|&(p, a)| (p.clone(), a.unsigned_abs())).collect();
        run.checkpoint()?;
        run.allow_result(product_bytes(&chosen)).map(|()| product(&chosen))
    };
    Ok(Poly::fraction(ZPoly::constant(part(1)?), part(-1)?))
}
