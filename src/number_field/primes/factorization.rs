//! Factorization over the p-adic numbers, in the caller's variable.

use super::decomposition::{Decomposition, require_prime};
use super::prime::Prime;
#[cfg(doc)]
use crate::ErrorKind;
use crate::error::{Error, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::local::checked_precision;
use crate::number_field::field::{Field, primitive_multiple};
use crate::number_field::squarefree::repeated_part;
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "lifting factors";

/// An irreducible factor over `Q_p`.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PadicFactor {
    /// The factor, normalised as by [`Prime::padic_factor`].
    pub poly: Poly,
    /// The ramification index of the extension of `Q_p` that it defines.
    pub ramification_index: u64,
    /// The residue degree of that extension.
    pub residue_degree: u64,
    /// How often it divides the polynomial.
    pub multiplicity: u64,
    /// The digits to which it is given. That is all that were asked for, unless the polynomial is
    /// [inexact](crate::PadicPoly).
    pub precision: u64,
}

impl PadicFactor {
    pub(crate) fn of(prime: &Prime, poly: Poly, multiplicity: u64, precision: u64) -> Self {
        let (ramification_index, residue_degree) = (prime.ramification_index(), prime.residue_degree());
        Self { poly, ramification_index, residue_degree, multiplicity, precision }
    }
}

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
    Run::call(options, STAGE, |run| {
        let f = primitive_multiple(f, run)?;
        require_prime(p, run)?;
        checked_precision(precision, options.limits())?;
        exact_factors(f, p, precision, run)
    })
}

/// The same for a primitive `f` with a positive leading coefficient, and a `p` that is known to be prime.
pub(crate) fn exact_factors(f: ZPoly, p: &Int, precision: u64, run: &Run) -> Result<Vec<PadicFactor>> {
    let mut factors = Vec::new();
    for (part, multiplicity) in squarefree_parts(f, run)? {
        let decomposition = Field::of_squarefree(part).decompose_prime(p, run)?;
        let (primes, polys) = (decomposition.primes(), decomposition.factors_to(precision, run)?);
        factors.extend(
            primes
                .iter()
                .zip(polys)
                .map(|(prime, poly)| PadicFactor::of(prime, poly, multiplicity, precision)),
        );
    }
    factors.sort_by_key(|factor| (factor.residue_degree, factor.ramification_index));
    Ok(factors)
}

/// Yun's algorithm over Z, for a primitive `f` with a positive leading coefficient.
pub(crate) fn squarefree_parts(f: ZPoly, run: &Run) -> Result<Vec<(ZPoly, u64)>> {
    let Some(repeated) = repeated_part(&f, run)? else { return Ok(vec![(f, 1)]) };
    let divide =
        |a: &ZPoly, b: &ZPoly| a.checked_div(b).ok_or_else(|| Error::internal("a gcd does not divide"));
    let (mut w, mut y) = (divide(&f, &repeated)?, divide(&f.derivative(), &repeated)?);
    let (mut parts, mut multiplicity) = (Vec::new(), 1);
    while w.degree() > 0 {
        run.checkpoint()?;
        y -= &w.derivative();
        let part = w.gcd(&y);
        if part.degree() > 0 {
            (w, y) = (divide(&w, &part)?, divide(&y, &part)?);
            parts.push((part, multiplicity));
        }
        multiplicity += 1;
    }
    Ok(parts)
}

impl Prime {
    /// The irreducible factor over `Q_p` that belongs to this prime. No other prime's is lifted.
    ///
    /// It is the multiple that is primitive over `Z_p` and has a power of p as its leading coefficient.
    /// That coefficient is exact, and the others are the true ones reduced to `[0, p^precision)`.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for precision 0, a limit, or cancelling.
    pub fn padic_factor(&self, precision: u64, options: &Options) -> Result<Poly> {
        let precision = checked_precision(precision, options.limits())?;
        self.decomposition()
            .call(options, STAGE, precision, |local| Ok(local.factor(self.position(), precision)?.into()))
    }
}

impl Decomposition {
    /// Every prime's [`Prime::padic_factor`], for less than one by one.
    ///
    /// # Errors
    /// As for that.
    pub fn padic_factors(&self, precision: u64, options: &Options) -> Result<Vec<Poly>> {
        Run::call(options, STAGE, |run| self.factors_to(precision, run))
    }

    pub(crate) fn factors_to(&self, precision: u64, run: &Run) -> Result<Vec<Poly>> {
        let precision = checked_precision(precision, run.limits())?;
        self.with_local(run, precision, |local| {
            Ok(local.factors(precision)?.into_iter().map(Poly::from).collect())
        })
    }
}
