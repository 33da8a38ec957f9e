//! Factors and roots over the completion of a number field.

use std::sync::Arc;

use super::completed::{Completed, leading_valuation};
use super::decomposition::{RelativeDecomposition, RelativePrime};
use super::field::{RelativeField, checked, require_field};
use super::poly::RelativePoly;
use super::ring::PolyRing;
use crate::Prime;
use crate::arith::Polynomial;
use crate::arith::standard::StandardPoly;
use crate::base::{Base, Scaled, StandardBase};
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::local::checked_precision;
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "lifting factors";

/// An irreducible factor over the completion `K_P`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct RelativePadicFactor {
    /// The factor, normalised as by [`RelativePrime::padic_factor`].
    pub poly: RelativePoly,
    /// The ramification index of the extension of `K_P` that it defines.
    pub ramification_index: u64,
    /// The residue degree of that extension.
    pub residue_degree: u64,
    /// How often it divides the polynomial.
    pub multiplicity: u64,
}

/// Factors `g` over the completion of a number field at `prime`, modulo `p^precision`. Content and repeated factors
/// are allowed.
///
/// The product of the factors is a multiple of `g` that is primitive at the prime, to that precision. They are
/// sorted by residue degree, ramification index and multiplicity, and for a squarefree `g` they are in the order of
/// [`RelativeField::decompose`].
///
/// # Errors
/// [`Reducible`](crate::ErrorKind::Reducible) if the prime's field is a product of fields,
/// [`ConstantPolynomial`](crate::ErrorKind::ConstantPolynomial),
/// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for precision 0, a limit, or cancelling.
pub fn relative_padic_factorization(
    g: &RelativePoly,
    prime: &Prime,
    precision: u64,
    options: &Options,
) -> Result<Vec<RelativePadicFactor>> {
    let mut factors = Vec::new();
    for (decomposition, multiplicity) in decomposed_parts(g, prime, precision, options)? {
        let polys = decomposition.padic_factors(precision, options)?;
        factors.extend(decomposition.primes().iter().zip(polys).map(|(prime, poly)| RelativePadicFactor {
            poly,
            ramification_index: prime.ramification_index(),
            residue_degree: prime.residue_degree(),
            multiplicity,
        }));
    }
    factors.sort_by_key(|factor| (factor.residue_degree, factor.ramification_index));
    Ok(factors)
}

/// The distinct roots of `g` in the completion of a number field at `prime`, each with its multiplicity.
///
/// A root is given by an element of the number field that is congruent to it modulo `p^precision`. Two roots that
/// agree that far are both listed. No factor of a higher degree is lifted.
///
/// # Errors
/// Those of [`relative_padic_factorization`].
pub fn relative_padic_roots(
    g: &RelativePoly,
    prime: &Prime,
    precision: u64,
    options: &Options,
) -> Result<Vec<(Poly, u64)>> {
    let mut roots = Vec::new();
    for (decomposition, multiplicity) in decomposed_parts(g, prime, precision, options)? {
        let value = value_of(prime, precision, options)?;
        let linear = decomposition
            .primes()
            .into_iter()
            .take_while(|it| it.ramification_index() * it.residue_degree() == 1);
        for prime in linear {
            let root = decomposition.call(options, STAGE, value, |local| {
                let pole = leading_valuation(&local.factor(prime.position(), 1)?, local.base);
                let poly = local.base.neg(local.factor(prime.position(), value + pole)?.term(0));
                decomposition.completed().preimage(
                    Scaled { poly, shift: -pole },
                    value,
                    &Int::ONE,
                    local.base,
                )
            })?;
            roots.push((root, multiplicity));
        }
    }
    Ok(roots)
}

/// The decomposition of `prime` for each squarefree part of `g`, with the part's multiplicity.
fn decomposed_parts(
    g: &RelativePoly,
    prime: &Prime,
    precision: u64,
    options: &Options,
) -> Result<Vec<(RelativeDecomposition, u64)>> {
    let base = prime.decomposition().field();
    value_of(prime, precision, options)?;
    require_field(base, options)?;
    Run::call(options, "decomposing", |run| {
        let ring = PolyRing::new(base, run);
        let (parts, completed) =
            (ring.squarefree_parts(checked(g, ring)?)?, Arc::new(Completed::new(prime, run)?));
        let decompose =
            |part| RelativeField::of_squarefree(base, part).decompose_in(completed.clone(), run, options);
        parts.into_iter().map(|(part, multiplicity)| Ok((decompose(part)?, multiplicity))).collect()
    })
}

/// The valuation at `prime` of `p^precision`, for a precision that the caller asks for.
fn value_of(prime: &Prime, precision: u64, options: &Options) -> Result<i64> {
    Ok(checked_precision(precision, options.limits())? * prime.ramification_index() as i64)
}

impl RelativePrime {
    /// The irreducible factor over `K_P` that belongs to this prime. No other prime's is lifted.
    ///
    /// Its coefficients are elements of the base that are congruent to the true ones modulo `p^precision`, and are
    /// integral. The true factor is primitive, and its leading coefficient is a power of one uniformizer, the
    /// same for all factors. So it is monic if its roots are integral.
    ///
    /// # Errors
    /// [`InvalidArgument`](crate::ErrorKind::InvalidArgument) for precision 0, a limit, or cancelling.
    pub fn padic_factor(&self, precision: u64, options: &Options) -> Result<RelativePoly> {
        let decomposition = self.decomposition();
        let value = value_of(decomposition.base_prime(), precision, options)?;
        decomposition.call(options, STAGE, value, |local| {
            decomposition.export_factor(&local.factor(self.position(), value)?, value, local.base)
        })
    }
}

impl RelativeDecomposition {
    /// Every prime's [`RelativePrime::padic_factor`], for less than one by one.
    ///
    /// # Errors
    /// As for that.
    pub fn padic_factors(&self, precision: u64, options: &Options) -> Result<Vec<RelativePoly>> {
        let value = value_of(self.base_prime(), precision, options)?;
        self.call(options, STAGE, value, |local| {
            local.factors(value)?.iter().map(|factor| self.export_factor(factor, value, local.base)).collect()
        })
    }

    fn export_factor(&self, factor: &StandardPoly, value: i64, base: &StandardBase) -> Result<RelativePoly> {
        let numbers = (factor.len() * self.field().base().degree()) as u64;
        base.run().allow_result((base.bits(value) / 8 + 8).saturating_mul(numbers))?;
        let coefficient = |i: usize| {
            // The leading coefficient gets as many digits of its own, so that it never vanishes.
            let more = if i == factor.degree() { leading_valuation(factor, base) } else { 0 };
            self.completed().preimage(factor.term(i).into(), value + more, &Int::ONE, base)
        };
        (0..factor.len()).map(coefficient).collect::<Result<_>>().map(RelativePoly)
    }
}
