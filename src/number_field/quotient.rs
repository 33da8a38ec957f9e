//! Inverses, quotients and powers of the elements of a field.

use super::element::{multiply, remainder};
use crate::arith::finite::FiniteField;
use crate::arith::resultant::resultant;
use crate::arith::{Division, Padic, Quotient};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::number_theory::is_word_prime;
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;
use crate::{Decomposition, Field, Prime};

const STAGE: &str = "dividing";
/// An inverse is lifted from the first prime after this that suits it. No result depends on that.
const FIRST_MODULUS: u64 = 1 << 30;
/// A lifted inverse is tested once it is this many bits shorter than its modulus. No result depends on that.
const MARGIN: u64 = 20;
/// A power that has grown by this factor keeps growing in proportion to its exponent.
const STEADY_GROWTH: u64 = 1 << 10;

impl Field {
    /// Whether an element is neither zero nor a zero divisor. This costs far less than its inverse.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_invertible(&self, element: &Poly, options: &Options) -> Result<bool> {
        Run::call(options, STAGE, |run| is_invertible(self.primitive(), element, run))
    }

    /// The inverse of an element, as a polynomial of degree below the field's.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] for zero or a zero divisor, a limit, or cancelling.
    pub fn inverse(&self, element: &Poly, options: &Options) -> Result<Poly> {
        Run::call(options, STAGE, |run| inverse(self.primitive(), element, run))
    }

    /// The quotient `a / b`, as a polynomial of degree below the field's.
    ///
    /// # Errors
    /// Those of [`Field::inverse`] for `b`.
    pub fn divide(&self, a: &Poly, b: &Poly, options: &Options) -> Result<Poly> {
        let f = self.primitive();
        Run::call(options, STAGE, |run| multiply(f, &remainder(f, a, run)?, &inverse(f, b, run)?, run))
    }

    /// A power of an element, as a polynomial of degree below the field's. Any element to the power 0 is 1.
    ///
    /// # Errors
    /// A limit, cancelling, and for a negative exponent those of [`Field::inverse`].
    pub fn power(&self, element: &Poly, exponent: i64, options: &Options) -> Result<Poly> {
        let f = self.primitive();
        Run::call(options, "computing a power", |run| {
            let base = if exponent < 0 { inverse(f, element, run)? } else { remainder(f, element, run)? };
            let bits = |a: &Poly| a.numerator().max_bits() + a.denominator().bits();
            let steady = STEADY_GROWTH.saturating_mul(bits(&base) + f.max_bits() + f.len() as u64);
            let (exponent, mut power) = (exponent.unsigned_abs(), Poly::from(Int::ONE));
            for bit in (0..u64::BITS - exponent.leading_zeros()).rev() {
                let doublings = if bits(&power) > steady { bit } else { 0 };
                let bytes =
                    power.numerators().iter().chain([power.denominator()]).map(Int::bits).sum::<u64>() / 4;
                run.allow_result(bytes.saturating_mul(1 << doublings))?;
                power = multiply(f, &power, &power, run)?;
                if exponent >> bit & 1 == 1 {
                    power = multiply(f, &power, &base, run)?;
                }
            }
            Ok(power)
        })
    }
}

impl Prime {
    /// The [valuation](Prime::valuation) of `numerator / denominator`. No inverse is computed.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] if the denominator is zero or a zero divisor, also one that does not vanish at
    /// this prime. A limit, or cancelling.
    pub fn quotient_valuation(
        &self,
        numerator: &Poly,
        denominator: &Poly,
        options: &Options,
    ) -> Result<Option<i64>> {
        Run::call(options, STAGE, |run| {
            require_invertible(self.decomposition().field().primitive(), denominator, run)
        })?;
        difference(self.valuation(numerator, options)?, self.valuation(denominator, options)?)
    }
}

impl Decomposition {
    /// The [valuation of a quotient](Prime::quotient_valuation) at each prime.
    ///
    /// # Errors
    /// As for that.
    pub fn quotient_valuations(
        &self,
        numerator: &Poly,
        denominator: &Poly,
        options: &Options,
    ) -> Result<Vec<Option<i64>>> {
        // A zero divisor vanishes in one of the fields, and each of those has a prime above p.
        let below = self.valuations(denominator, options)?;
        self.valuations(numerator, options)?.into_iter().zip(below).map(|(a, b)| difference(a, b)).collect()
    }
}

fn difference(numerator: Option<i64>, denominator: Option<i64>) -> Result<Option<i64>> {
    let denominator = denominator.ok_or_else(not_invertible)?;
    Ok(numerator.map(|numerator| numerator - denominator))
}

fn not_invertible() -> Error {
    let message = "the divisor has no inverse: it is zero, or shares a factor with the field's polynomial";
    Error::new(ErrorKind::NotInvertible, message)
}

/// Fails unless `a` has an inverse modulo `f`. That costs far less than the inverse.
pub(super) fn require_invertible(f: &ZPoly, a: &Poly, run: &Run) -> Result<()> {
    if is_invertible(f, a, run)? { Ok(()) } else { Err(not_invertible()) }
}

fn is_invertible(f: &ZPoly, a: &Poly, run: &Run) -> Result<bool> {
    let a = a.numerator();
    run.reserve((f.len() + a.len()) as u64 * (f.max_bits().max(a.max_bits()) + 64))?;
    Ok(!a.is_zero() && (a.degree() == 0 || f.gcd(a).degree() == 0))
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
