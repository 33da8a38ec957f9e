//! Factors and roots over the completion of a number field.

use std::sync::Arc;

use super::completed::{Completed, leading_valuation};
use super::decomposition::RelativeDecomposition;
use super::field::{RelativeField, checked, require_field};
use super::poly::RelativePoly;
use super::ring::PolyRing;
use crate::Prime;
use crate::arith::{Domain, Polynomial};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::global::{LocalFactor, factors_of_parts};
use crate::local::checked_precision;
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "lifting factors";

/// An irreducible factor over the completion `K_P`.
pub type RelativePadicFactor = LocalFactor<RelativePoly>;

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
    let parts = decomposed_parts(g, prime, precision, options)?;
    Run::call(options, STAGE, |run| factors_of_parts(parts.into_iter().map(Ok), precision, run))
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
        let value = precision as i64 * prime.ramification_index() as i64;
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
    checked_precision(precision, options.limits())?;
    require_field(base, options)?;
    Run::call(options, "decomposing", |run| {
        let ring = PolyRing::new(base, run);
        let (parts, completed) =
            (ring.squarefree_parts(checked(g, ring)?)?, Arc::new(Completed::new(prime, run)?));
        let decompose = |part| RelativeField::of_squarefree(base, part).decompose_in(completed.clone(), run);
        parts.into_iter().map(|(part, multiplicity)| Ok((decompose(part)?, multiplicity))).collect()
    })
}
