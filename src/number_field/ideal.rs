//! Fractional ideals in factored form.

use std::collections::BTreeMap;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::basis::Basis;
use super::discriminant::Discriminant;
use super::element::{is_integral_outside, remainder};
use super::field::Field;
use super::glue::{Glued, Source};
use super::primes::{Decomposition, Prime, require_prime};
use super::remainders::{by_rational_prime, covering_exponent, covering_power, require_same_field};
use super::support::support;
use crate::arith::integers::{Power, product, product_bytes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;

/// A nonzero fractional ideal of a field's ring of integers, kept as a product of prime powers.
///
/// Only [`Self::basis`] needs the ring of integers itself. Where the field is a product of fields,
/// the ideal is nonzero in each.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Ideal {
    field: Field,
    factors: Arc<[(Prime, i64)]>,
}

impl Hash for Ideal {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.factors.hash(state);
    }
}

impl Ideal {
    /// The ring of integers.
    pub fn one(field: &Field) -> Self {
        Self { field: field.clone(), factors: Arc::new([]) }
    }

    /// The product of powers that are in the order of [`Self::factors`].
    pub(crate) fn from_factors(field: &Field, factors: Vec<(Prime, i64)>) -> Self {
        Self { field: field.clone(), factors: factors.into() }
    }

    /// A prime as an ideal.
    pub fn from_prime(prime: &Prime) -> Self {
        Self { field: prime.decomposition().field().clone(), factors: Arc::new([(prime.clone(), 1)]) }
    }

    /// The ideal that some elements generate.
    ///
    /// Their denominators and the gcd of their norms have to be factored. `known_primes` are divided
    /// out first, and the rest gets [`Limits::factor_effort`](crate::Limits::factor_effort).
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if a number resists; [`ErrorKind::InvalidArgument`] if the
    /// ideal is zero, even in one component of a product of fields; [`ErrorKind::NotPrime`]; and
    /// those of the limits and of cancelling.
    pub fn from_generators(
        field: &Field,
        generators: &[Poly],
        known_primes: &[Int],
        options: &Options,
    ) -> Result<Self> {
        let f = field.primitive();
        Run::call(options, "factoring an ideal", |run| {
            known_primes.iter().try_for_each(|p| require_prime(p, run))?;
            let mut generators =
                generators.iter().map(|a| remainder(f, a, run)).collect::<Result<Vec<_>>>()?;
            generators.retain(|a| !a.is_zero());
            let mut factors = Vec::new();
            for p in support(f, &generators, known_primes, run)? {
                let decomposition = field.decompose_prime(&p, run)?;
                let mut least = vec![i64::MAX; decomposition.count()];
                for generator in &generators {
                    let valuations = least.iter_mut().zip(decomposition.valuations(generator, options)?);
                    valuations.for_each(|(least, v)| *least = v.map_or(*least, |v| v.min(*least)));
                }
                factors.extend(decomposition.primes().into_iter().zip(least).filter(|(_, v)| *v != 0));
            }
            Ok(Self { field: field.clone(), factors: factors.into() })
        })
    }

    /// The field.
    pub fn field(&self) -> &Field {
        &self.field
    }

    /// The primes whose exponent is not zero, by rational prime and then by position.
    pub fn factors(&self) -> &[(Prime, i64)] {
        &self.factors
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
        let mut pairs = BTreeMap::new();
        for (side, ideal) in [self, other].into_iter().enumerate() {
            for (prime, exponent) in ideal.factors() {
                pairs.entry((prime.p(), prime.position())).or_insert((prime, [0; 2])).1[side] = *exponent;
            }
        }
        let mut factors = Vec::with_capacity(pairs.len());
        for (prime, [a, b]) in pairs.into_values() {
            match operation(a, b) {
                None => return Err(overflow()),
                Some(0) => {}
                Some(exponent) => factors.push((prime.clone(), exponent)),
            }
        }
        Ok(Self { field: self.field.clone(), factors: factors.into() })
    }

    /// The exponent of a prime.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`].
    pub fn valuation(&self, prime: &Prime) -> Result<i64> {
        require_same_field(&self.field, prime.decomposition().field())?;
        Ok(self.factors.iter().find(|(factor, _)| factor == prime).map_or(0, |(_, exponent)| *exponent))
    }

    /// The exponents of all the primes above each rational prime that has a factor.
    fn exponents(&self) -> Result<Vec<(&Decomposition, Vec<i64>)>> {
        by_rational_prime(&self.field, self.factors.iter().map(|(prime, a)| (prime, *a)), 0)
    }

    /// The norm, a positive rational number, as a constant polynomial.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`] if it is too large.
    pub fn norm(&self, options: &Options) -> Result<Poly> {
        let powers = self.factors.chunk_by(|a, b| a.0.p() == b.0.p()).map(|group| {
            let terms = group.iter().map(|(prime, a)| i128::from(prime.residue_degree()) * i128::from(*a));
            Ok((group[0].0.p(), i64::try_from(terms.sum::<i128>()).map_err(|_| overflow())?))
        });
        rational(&powers.collect::<Result<Vec<_>>>()?, options)
    }

    /// Whether an element is in the ideal. No integer has to be factored for this.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn contains(&self, element: &Poly, options: &Options) -> Result<bool> {
        let mut rational_primes = Int::ONE;
        for (decomposition, exponents) in self.exponents()? {
            let valuations = decomposition.valuations(element, options)?;
            if valuations.into_iter().zip(exponents).any(|(v, a)| v.is_some_and(|v| v < a)) {
                return Ok(false);
            }
            rational_primes *= decomposition.p();
        }
        is_integral_outside(&self.field, element, &rational_primes, options)
    }

    /// Two generators. The first is the least positive rational number in the ideal.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn two_elements(&self, options: &Options) -> Result<(Poly, Poly)> {
        let powers: Vec<_> =
            self.exponents()?.iter().map(|&(d, ref a)| (d.p(), covering_exponent(d, a))).collect();
        Ok((rational(&powers, options)?, self.field.element_with_valuations(&self.factors, options)?))
    }

    /// A triangular basis over Z. It needs [`Field::discriminant`], and rests on the same assumption.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn basis(&self, options: &Options) -> Result<Basis> {
        let primes: Vec<_> = self.exponents()?.iter().map(|(d, _)| d.p().clone()).collect();
        self.basis_over(&self.field.discriminant_with_primes(&primes, options)?, options)
    }

    /// [`Self::basis`] with a discriminant that is already known.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], and those of the limits and of cancelling.
    pub fn basis_over(&self, discriminant: &Discriminant, options: &Options) -> Result<Basis> {
        require_same_field(&self.field, discriminant.field())?;
        let exponents = self.exponents()?;
        Run::call(options, "computing a basis", |run| {
            let powers: Vec<_> = exponents.iter().map(|(d, a)| covering_power(d, a)).collect();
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
            Ok(Basis::new(&self.field, Source::Glued(Glued { multiple, parts }), discriminant.unfactored()))
        })
    }
}

fn overflow() -> Error {
    Error::new(ErrorKind::LimitExceeded, "an exponent of the ideal would not fit 64 bits")
}

/// The product of powers of distinct primes, as a constant.
fn rational(powers: &[(&Int, i64)], options: &Options) -> Result<Poly> {
    Run::call(options, "multiplying", |run| {
        let part = |sign: i64| {
            let chosen = powers.iter().filter(|(_, a)| a.signum() == sign);
            let chosen: Vec<Power> = chosen.map(|&(p, a)| (p.clone(), a.unsigned_abs())).collect();
            run.checkpoint()?;
            run.allow_result(product_bytes(&chosen)).map(|()| product(&chosen))
        };
        Ok(Poly::fraction(ZPoly::constant(part(1)?), part(-1)?))
    })
}
