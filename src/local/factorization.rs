//! Factorization over the p-adic numbers, in the caller's variable.

use super::decomposition::Local;
use super::field::{primitive_multiple, repeated_part};
use super::{Decomposition, Field, Prime, require_prime};
use crate::arith::Padic;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::{Limits, Options};
use crate::run::{Run, within};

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
        let mut factors = Vec::new();
        for (part, multiplicity) in squarefree_parts(f, run)? {
            let decomposition = Field::of_squarefree(part).decompose_prime(p, run)?;
            let polys = decomposition.factors_to(precision, run)?;
            factors.extend(decomposition.primes().iter().zip(polys).map(|(prime, poly)| PadicFactor {
                poly,
                ramification_index: prime.ramification_index(),
                residue_degree: prime.residue_degree(),
                multiplicity,
            }));
        }
        factors.sort_by_key(|factor| (factor.residue_degree, factor.ramification_index));
        Ok(factors)
    })
}

/// Yun's algorithm over Z, for a primitive `f` with a positive leading coefficient.
fn squarefree_parts(f: ZPoly, run: &Run) -> Result<Vec<(ZPoly, u64)>> {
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

/// The most digits that any limit allows, so that sums and products of values fit 64 bits.
pub(super) const MOST_DIGITS: u64 = 1 << 36;

fn checked_precision(precision: u64, limits: &Limits) -> Result<i64> {
    if precision == 0 {
        return Err(Error::new(ErrorKind::InvalidArgument, "the precision must be 1 or more"));
    }
    within("the p-adic precision in digits", precision, limits.precision.min(MOST_DIGITS))?;
    Ok(precision as i64)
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
        let ((local, leaf), digits) = (self.parts(), checked_precision(precision, options.limits())?);
        local.call(options, STAGE, digits, |zp| {
            allow_factors(local.degree(leaf) + 1, digits, zp)?;
            local.factor_in_theta(leaf, digits, zp)
        })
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
        let (local, digits) = (&*self.0, checked_precision(precision, run.limits())?);
        run.checkpoint()?;
        local.within_run(run, digits, |zp| {
            allow_factors(self.field().degree() + self.count(), digits, zp)?;
            let leaves: Vec<usize> = (0..self.count()).collect();
            let most = leaves.iter().map(|&leaf| local.digits_in_y(leaf, digits)).max().unwrap_or(digits);
            local.lift_together(&leaves, most, zp)?;
            zp.run.map(local.order.clone(), |leaf| local.factor_in_theta(leaf, digits, zp))
        })
    }
}

fn allow_factors(coefficients: usize, digits: i64, zp: &Padic) -> Result<()> {
    zp.run.allow_result((zp.bits(digits) / 8 + 8).saturating_mul(coefficients as u64))
}

impl Local {
    /// Putting `p^k x` for `y` gives a factor a content of up to `p^(k degree)`.
    fn digits_in_y(&self, leaf: usize, digits: i64) -> i64 {
        digits + self.model.k * self.degree(leaf) as i64
    }

    fn factor_in_theta(&self, leaf: usize, digits: i64, zp: &Padic) -> Result<Poly> {
        let known = self.digits_in_y(leaf, digits);
        let factor = self.canonical_factor(leaf, known, zp)?;
        if self.model.k == 0 {
            return Ok(factor.into());
        }
        let primitive = zp.remove_content(self.model.in_theta(factor, zp), known);
        let mut coefficients = primitive.ok_or_else(|| Error::internal("a factor vanishes"))?.1.into_vec();
        let (modulus, degree) = (zp.power(digits), coefficients.len() - 1);
        coefficients[..degree].iter_mut().for_each(|c| c.reduce(&modulus));
        Ok(ZPoly::new(coefficients).into())
    }
}
