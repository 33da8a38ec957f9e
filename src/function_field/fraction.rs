//! Arithmetic in `F_q(t)[x]`, and modulo a curve.

use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Polynomial, PseudoDivision};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::ZPoly;

/// The working memory of a division, over the size of its result.
const WORKSPACE: u64 = 12;

/// A polynomial in `x` over `F_q[t]`, divided by a monic polynomial in `t`.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) struct Fraction {
    pub numerator: Bivariate,
    pub denominator: ZPoly,
}

impl From<Bivariate> for Fraction {
    fn from(numerator: Bivariate) -> Self {
        Self { numerator, denominator: ZPoly::one() }
    }
}

impl From<ZPoly> for Fraction {
    fn from(constant: ZPoly) -> Self {
        Bivariate::constant(constant).into()
    }
}

impl Fraction {
    /// The quotient by any `denominator != 0`, in lowest terms.
    pub fn new(numerator: Bivariate, denominator: ZPoly, ring: Fqt) -> Self {
        let common = ring.mul(&ring.content(&numerator, &denominator), &ring.leading(&denominator));
        Self { numerator: ring.divided(numerator, &common), denominator: ring.quotient(denominator, &common) }
    }

    pub fn degree_in_t(&self, ring: Fqt) -> usize {
        ring.degree_in_t(&self.numerator).max(ring.degree(&self.denominator))
    }

    /// The same at `1/t`.
    pub fn at_reciprocal(&self, ring: Fqt) -> Self {
        let length = self.degree_in_t(ring) + 1;
        let numerator: Bivariate = self.numerator.iter().map(|c| ring.reversed(c, length)).collect();
        let denominator = ring.reversed(&self.denominator, length);
        let unit = ring.normalizer(&denominator);
        Self { numerator: ring.scale(&numerator, &unit), denominator: ring.mul(&denominator, &unit) }
    }

    /// The same at `t + c`.
    pub fn shifted(&self, c: &ZPoly, ring: Fqt) -> Self {
        let denominator = ring.shifted(std::slice::from_ref(&self.denominator), c).remove(0);
        Self { numerator: Bivariate::new(ring.shifted(&self.numerator, c)), denominator }
    }

    /// The sum, which need not be in lowest terms.
    pub fn plus(self, other: Self, ring: Fqt) -> Result<Self> {
        if self.denominator == other.denominator {
            return Ok(Self {
                numerator: ring.combine_in_x::<false>(self.numerator, &other.numerator),
                ..self
            });
        }
        let in_x = self.numerator.degree().max(other.numerator.degree());
        ring.run().reserve(
            ring.bivariate_bytes(in_x, self.degree_in_t(ring) + other.degree_in_t(ring)).saturating_mul(4),
        )?;
        let common = ring.gcd(&self.denominator, &other.denominator);
        let (for_self, for_other) =
            (ring.quotient(other.denominator, &common), ring.quotient(self.denominator.clone(), &common));
        let numerator = ring.combine_in_x::<false>(
            ring.scale(&self.numerator, &for_self),
            &ring.scale(&other.numerator, &for_other),
        );
        Ok(Self { numerator, denominator: ring.mul(&self.denominator, &for_self) })
    }

    /// The product, which need not be in lowest terms.
    pub fn times(&self, other: &Self, ring: Fqt) -> Self {
        let numerator = ring.mul_in_x(&self.numerator, &other.numerator);
        Self { numerator, denominator: ring.mul(&self.denominator, &other.denominator) }
    }

    /// The remainder by `f` over `F_q(t)`, in lowest terms.
    pub fn modulo(self, f: &Bivariate, ring: Fqt) -> Result<Self> {
        let steps = self.numerator.len().saturating_sub(f.degree());
        let in_t = self.degree_in_t(ring) + steps * ring.degree_in_t(f);
        ring.run().reserve(ring.bivariate_bytes(f.degree(), in_t).saturating_mul(WORKSPACE))?;
        let denominator = ring.mul(&self.denominator, &ring.pow(f.leading(), steps));
        Ok(Self::new(ring.pseudo_remainder(self.numerator, f), denominator, ring))
    }

    /// The inverse modulo `f`, in lowest terms.
    pub fn inverse_modulo(&self, f: &Bivariate, ring: Fqt) -> Result<Self> {
        let Self { numerator, denominator } = self.clone().modulo(f, ring)?;
        let (cofactor, constant) = ring.in_x().cofactor(numerator, f)?.ok_or_else(|| {
            Error::new(ErrorKind::NotInvertible, "the divisor is zero on the curve, or on a part of it")
        })?;
        Ok(Self::new(ring.scale(&cofactor, &denominator), constant, ring))
    }
}
