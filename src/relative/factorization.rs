//! Factors and roots over the completion of a number field.

use std::sync::Arc;

use super::completed::Completed;
use super::field::{RelativeField, checked, require_field};
use super::poly::RelativePoly;
use super::ring::PolyRing;
use crate::Prime;
use crate::arith::{Domain, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::global::{LocalFactor, factors_of_parts};
use crate::local::{self, checked_precision};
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
    let parts = with_parts(g, prime, precision, options, |field, completed, run| {
        field.decompose_in(completed.clone(), run)
    })?;
    Run::call(options, STAGE, |run| factors_of_parts(parts.into_iter().map(Ok), precision, run))
}

/// The distinct roots of `g` in the completion of a number field at `prime`, each with its multiplicity.
///
/// A root is given by an element of the number field that is congruent to it modulo `p^precision`. Two roots that
/// agree that far are both listed. No factor of a higher degree is sought.
///
/// # Errors
/// Those of [`relative_padic_factorization`].
pub fn relative_padic_roots(
    g: &RelativePoly,
    prime: &Prime,
    precision: u64,
    options: &Options,
) -> Result<Vec<(Poly, u64)>> {
    with_parts(g, prime, precision, options, |field, completed, run| {
        let value = precision as i64 * prime.ramification_index() as i64;
        completed.with_base(run, |base| {
            let multiple = field.primitive_multiple(prime, base)?;
            let roots = local::roots(base, multiple.as_ref().map_or(field.exact(), |it| &it.poly), value)?;
            // A root is printed as minus the constant of its linear factor.
            let preimage = |root: Scaled<_>| {
                let constant = base.modulo(value - root.shift).canonical(base.neg(root.poly));
                completed.preimage(Scaled { poly: base.neg(constant), ..root }, value, &Int::ONE, base)
            };
            roots.into_iter().map(preimage).collect()
        })
    })
    .map(|parts: Vec<(Vec<Poly>, u64)>| {
        parts.into_iter().flat_map(|(roots, k)| roots.into_iter().map(move |root| (root, k))).collect()
    })
}

/// The result of some `work` at `prime` for each squarefree part of `g`, with the part's multiplicity.
fn with_parts<T>(
    g: &RelativePoly,
    prime: &Prime,
    precision: u64,
    options: &Options,
    work: impl Fn(RelativeField, &Arc<Completed>, &Run) -> Result<T>,
) -> Result<Vec<(T, u64)>> {
    let base = prime.decomposition().field();
    checked_precision(precision, options.limits())?;
    require_field(base, options)?;
    Run::call(options, "decomposing", |run| {
        let ring = PolyRing::new(base, run);
        let (parts, completed) =
            (ring.squarefree_parts(checked(g, ring)?)?, Arc::new(Completed::new(prime, run)?));
        let of = |(part, multiplicity)| {
            Ok((work(RelativeField::of_squarefree(base, part), &completed, run)?, multiplicity))
        };
        parts.into_iter().map(of).collect()
    })
}
