//! Factorization over the p-adic numbers, in the caller's variable.

#[cfg(doc)]
use crate::ErrorKind;
use crate::arith::Domain;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::global::{LocalFactor, factors_of_parts, require_prime};
use crate::local::checked_precision;
use crate::number_field::field::{Field, primitive_multiple};
use crate::number_field::squarefree::OverZ;
use crate::options::Options;
use crate::run::Run;

/// An irreducible factor over `Q_p`.
pub type PadicFactor = LocalFactor<Poly>;

/// Factors `f` over `Q_p`, to `precision` digits. Content and repeated factors are allowed.
///
/// The product of the factors is the primitive integer multiple of `f`, times a unit of `Z_p`, modulo
/// `p^precision`. They are sorted by residue degree, ramification index and multiplicity, and for a
/// squarefree `f` they are in the order of [`Field::decompose`].
///
/// # Errors
/// [`ErrorKind::ConstantPolynomial`], [`ErrorKind::NotPrime`], [`ErrorKind::InvalidArgument`] for
/// precision 0, a limit, or cancelling.
pub fn padic_factorization(f: &Poly, p: &Int, precision: u64, options: &Options) -> Result<Vec<PadicFactor>> {
    Run::call(options, "lifting factors", |run| {
        let f = primitive_multiple(f, run)?;
        require_prime(p, run)?;
        checked_precision(precision, options.limits())?;
        exact_factors(f, p, precision, run)
    })
}

/// The same for a primitive `f` with a positive leading coefficient, and a `p` that is known to be prime.
pub(crate) fn exact_factors(f: ZPoly, p: &Int, precision: u64, run: &Run) -> Result<Vec<PadicFactor>> {
    let decompose =
        |(part, multiplicity)| Ok((Field::of_squarefree(part).decompose_prime(p, run)?, multiplicity));
    factors_of_parts(OverZ(run).squarefree_parts(f)?.into_iter().map(decompose), precision, run)
}
