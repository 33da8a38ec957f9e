//! Inverses modulo a polynomial over Z.

use super::element::{multiply, remainder};
use super::squarefree::OverZ;
use crate::arith::finite::FiniteField;
use crate::arith::resultant::resultant;
use crate::arith::{Division, Domain, Padic, Quotient};
use crate::error::{Error, Result};
use crate::flint::number_theory::is_word_prime;
use crate::flint::{Int, Poly, ZPoly};
use crate::global::not_invertible;
use crate::run::Run;

/// An inverse is lifted from the first prime after this that suits it. No result depends on that.
const FIRST_MODULUS: u64 = 1 << 30;
/// A lifted inverse is tested once it is this many bits shorter than its modulus. No result depends on that.
const MARGIN: u64 = 20;

/// Fails unless `a` has an inverse modulo `f`. That costs far less than the inverse.
pub(super) fn require_invertible(f: &ZPoly, a: &Poly, run: &Run) -> Result<()> {
    if is_invertible(f, a, run)? { Ok(()) } else { Err(not_invertible()) }
}

pub(super) fn is_invertible(f: &ZPoly, a: &Poly, run: &Run) -> Result<bool> {
    Ok(!a.is_zero() && (a.degree() == Some(0) || OverZ(run).gcd(f, a.numerator())?.degree() == 0))
}

/// The inverse of `a` modulo `f`.
pub(crate) fn inverse(f: &ZPoly, a: &Poly, run: &Run) -> Result<Poly> {
    let a = remainder(f, a, run)?;
    require_invertible(f, &a, run)?;
    let content = a.numerator().content();
    let g = a.numerator().div_exact(&content);
    if g.degree() == 0 {
        return Ok(Poly::fraction(g.scale(a.denominator()), content));
    }
    let resultant = resultant(f, &g, run)?;
    run.allow_result((f.len() as u64).saturating_mul(resultant.bits() / 8))?;
    Ok(Poly::fraction(cofactor(f, &g, &resultant, run)?.scale(a.denominator()), &resultant * &content))
}

/// The `s` of degree below `f`'s with `s g = resultant` modulo `f`. By Cramer's rule it has integer coefficients.
///
/// Newton's iteration lifts the inverse of `g` modulo a prime, until an exact product proves the result.
fn cofactor(f: &ZPoly, g: &ZPoly, resultant: &Int, run: &Run) -> Result<ZPoly> {
    let suits =
        |&q: &u64| is_word_prime(q) && resultant.modulo_word(q) != 0 && f.leading().modulo_word(q) != 0;
    let q = Int::from((FIRST_MODULUS..).find(suits).ok_or_else(|| Error::internal("no prime is left"))?);
    let zq = Padic::new(&q, run);
    let (mut digits, residues) = (1, zq.modulus(1));
    let mut inverse = FiniteField::prime()
        .inverse_mod(&residues.reduced(g), &residues.div_unit(f, f.leading())?, &zq)
        .ok_or_else(|| Error::internal("a unit has no inverse"))?;
    loop {
        digits *= 2;
        run.reserve(zq.bits(digits).saturating_mul(2 * f.len() as u64))?;
        let modulus = zq.modulus(digits);
        let monic = modulus.div_unit(f, f.leading())?;
        let times = |a: &ZPoly, b: &ZPoly| modulus.rem(modulus.mul(a, b)?, &monic);
        inverse = times(&inverse, &(&ZPoly::constant(2.into()) - &times(g, &inverse)?))?;
        let s = modulus.shortest(modulus.mul(&inverse, std::slice::from_ref(resultant))?);
        if s.max_bits() + MARGIN < modulus.bits()
            && multiply(f, &s.clone().into(), &g.clone().into(), run)? == resultant.clone().into()
        {
            return Ok(s);
        }
    }
}
