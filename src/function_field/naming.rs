//! The rule that names a place `P` above `pi` by two functions `[pi, g]`: `P` is the gcd of their divisors of zeros.
//!
//! Users store names, so the rule is for good. It speaks only of `F` and `P`, and of no choice that the algorithm
//! makes. `docs/divisors.md` states it, and a test pins it.

use super::fibre::{from_coordinates, written_out};
use super::fraction::Fraction;
use crate::arith::fqt::Bivariate;
use crate::arith::{Polynomial, Quotient};
use crate::base::{Base, Scaled, Tadic};
use crate::error::{Error, Result};
use crate::flint::ZPoly;
use crate::local::{Approximant, Local};

/// `g`, in the fibre's coordinate.
pub(super) enum SecondFunction {
    /// The minimal polynomial of the point's coordinate.
    OfPoint(Bivariate),
    /// The inverse of this function, which has a simple pole at `P` and no other above `pi`.
    InverseOf(Fraction),
}

impl SecondFunction {
    pub fn new(local: &Local<Tadic>, prime: usize) -> Result<Self> {
        let (psi, is_finite) = minimal_polynomial(local, prime)?;
        if is_finite && local.decomposed.index() == 0 || singles_out(&psi, local, prime)? {
            return Ok(Self::OfPoint(psi));
        }
        least_simple_pole(local, prime).map(Self::InverseOf)
    }
}

/// `psi(pi^k x)`, for the least `k >= 0` that makes `pi^k x` finite at the place, and the minimal polynomial `psi` of
/// its value there over the residue field of `pi`. Also whether `k` is 0.
fn minimal_polynomial(local: &Local<Tadic>, prime: usize) -> Result<(Bivariate, bool)> {
    let (base, ring, mut factor) = (local.base, local.base.ring, local.factor(prime, 1)?);
    let (degree, leading) = (factor.degree() as i64, base.valuation(factor.leading(), i64::MAX));
    let k = (leading + degree - 1) / degree;
    let at_scaled_x = |psi: Bivariate| -> Bivariate {
        (0..).zip(psi.iter()).map(|(i, c)| ring.mul(c, base.power(k * i).poly())).collect()
    };
    if k * degree > leading {
        return Ok((at_scaled_x(Bivariate::x()), false));
    }
    if k > 0 {
        let precise = local.factor(prime, leading + 1)?.into_vec();
        factor = (0..).zip(precise).map(|(i, c)| base.power(k * i).quotient(c, ring)).collect();
    }
    // Modulo `pi` the factor is a power of `psi`.
    let mut psi = base.reduce(&factor);
    if degree > 1 {
        let radical = base.residue_field().squarefree(&psi)?.into_iter().next();
        psi = radical.ok_or_else(|| Error::internal("a factor is constant"))?.0;
    }
    Ok((at_scaled_x(base.lift(&psi)), k == 0))
}

/// Whether `[pi, g]` is the place, for a `g` that vanishes there.
fn singles_out(g: &Bivariate, local: &Local<Tadic>, prime: usize) -> Result<bool> {
    let (decomposed, one) = (local.decomposed, ZPoly::one());
    if decomposed.count() == 1 && decomposed.e(prime) == 1 {
        return Ok(true);
    }
    // Otherwise the degree of `g` is below that of the irreducible `F`, so it is not zero.
    let g = local.element(g, &one)?;
    let valuation = |prime| local.valuation(prime, &g, || Ok(None));
    if decomposed.e(prime) > 1 && valuation(prime)? != Some(1) {
        return Ok(false);
    }
    for other in (0..decomposed.count()).filter(|&other| other != prime) {
        if valuation(other)? > Some(0) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Of the functions with a simple pole at the place and no other above `pi`, one of the least degree in `x`.
///
/// It is the first element of a triangular basis of `P^(-1)` that is not integral. With a power of `pi` as its leading
/// coordinate it is unique modulo the integral elements of lower degree, and it is reduced by those.
fn least_simple_pole(local: &Local<Tadic>, prime: usize) -> Result<Fraction> {
    let (base, ring) = (local.base, local.base.ring);
    let mut exponents = vec![0; local.decomposed.count()];
    exponents[prime] = -1;
    let (order, ideal) = (local.basis(None)?, local.basis(Some(&exponents))?);
    let degree = (0..local.f.degree()).find(|&i| ideal.exponent(i) > order.exponent(i));
    let degree = degree.ok_or_else(|| Error::internal("the inverse of a place is integral"))?;
    let coordinates = |element: Approximant<Bivariate>| Ok(element.coordinates);
    let mut h = local.basis_elements(&ideal, degree..degree + 1, coordinates)?.remove(0);
    let lower = local.basis_elements(&order, 0..degree, coordinates)?;
    let shift = lower.iter().map(|b| b.shift).fold(h.shift, i64::min);
    let residues = base.modulo(-shift);
    h = Scaled { poly: residues.reduce(h.lowered_to(shift, base)), shift };
    for (j, b) in lower.into_iter().enumerate().rev() {
        let quotient = base.power(-shift - order.exponent(j)).quotient(h.poly[j].clone(), ring);
        if !quotient.is_zero() {
            h.poly = base.sub(h.poly, &residues.mul(&b.lowered_to(shift, base), &[quotient])?);
        }
    }
    from_coordinates(written_out(h, base), local.f, ring)
}
