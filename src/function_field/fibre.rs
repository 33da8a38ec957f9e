//! The curve above one place of `F_q(t)`, in the coordinate that the engine works in.
//!
//! A place of degree 1 is moved to `t = 0`, where arithmetic is that of power series. For the infinite one,
//! that takes `F` to `t^m F(1/t, x)`. Any other place stays where it is.

use super::fraction::Fraction;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Domain, Polynomial};
use crate::base::{Irreducible, Scaled, Tadic};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::local::{Approximant, Decomposed, Local};
use crate::om::Shortcuts;

/// What the engine's `t` stands for.
enum Coordinate {
    /// `t - c`, with the scalar `c`.
    Shifted(ZPoly),
    /// `1/t`.
    Reciprocal,
}

pub(crate) struct Fibre {
    coordinate: Coordinate,
    prime: Irreducible,
    /// The degree of the place.
    pub(super) degree: usize,
    /// `F` in the engine's coordinate.
    pub(super) f: Bivariate,
    pub(super) decomposed: Decomposed<Bivariate>,
}

/// The shape of a fibre.
pub(super) struct Splitting {
    degree: u64,
    /// `e` and `f` of each place.
    pub primes: Vec<(u64, u64)>,
}

impl Fibre {
    /// For a primitive separable `f`, at a monic irreducible polynomial or else at infinity.
    pub(super) fn new(f: &Bivariate, place: Option<ZPoly>, ring: Fqt) -> Result<Self> {
        ring.run().reserve(ring.bivariate_bytes(f.degree(), ring.degree_in_t(f)).saturating_mul(2))?;
        let (coordinate, prime) = match place {
            None => (Coordinate::Reciprocal, ring.power_of_t(1)),
            Some(place) if ring.degree(&place) == 1 => {
                (Coordinate::Shifted(ring.neg(ring.low(&place, 1))), ring.power_of_t(1))
            }
            Some(place) => (Coordinate::Shifted(ZPoly::ZERO), place),
        };
        let (degree, prime) = (ring.degree(&prime), Irreducible::new(prime, ring)?);
        let f = coordinate.localize(&f.clone().into(), ring).numerator;
        let decomposed = Decomposed::new(&Tadic::new(&prime, ring), &f, Shortcuts::ALL)?;
        Ok(Self { coordinate, prime, degree, f, decomposed })
    }

    pub(super) fn splitting(&self) -> Splitting {
        let primes = (0..self.decomposed.count()).map(|i| (self.decomposed.e(i), self.decomposed.f(i)));
        Splitting { degree: self.degree as u64, primes: primes.collect() }
    }

    pub(super) fn with_local<T>(&self, ring: Fqt, work: impl FnOnce(&Local<Tadic>) -> T) -> T {
        work(&self.decomposed.local(&Tadic::new(&self.prime, ring), &self.f))
    }

    /// An element in the engine's coordinate.
    pub(super) fn localize(&self, a: &Fraction, ring: Fqt) -> Fraction {
        self.coordinate.localize(a, ring)
    }

    /// An element in the caller's coordinate.
    pub(super) fn globalize(&self, a: &Fraction, ring: Fqt) -> Fraction {
        match &self.coordinate {
            Coordinate::Shifted(c) => a.shifted(&ring.neg(c), ring),
            Coordinate::Reciprocal => a.at_reciprocal(ring),
        }
    }

    /// A polynomial of the engine for reading: in the caller's `t` at a finite place, and in `1/t` at infinity.
    pub fn readable(&self, a: &Bivariate, ring: Fqt) -> Bivariate {
        match self.coordinate {
            Coordinate::Shifted(_) => self.globalize(&a.clone().into(), ring).numerator,
            Coordinate::Reciprocal => a.clone(),
        }
    }

    /// The element that the engine has found, in the caller's coordinate.
    pub(super) fn export(&self, a: Approximant<Bivariate>, base: &Tadic) -> Result<Fraction> {
        Ok(self
            .globalize(&from_coordinates(written_out(a.coordinates, base), &self.f, base.ring)?, base.ring))
    }
}

impl Coordinate {
    fn localize(&self, a: &Fraction, ring: Fqt) -> Fraction {
        match self {
            Self::Shifted(c) => a.shifted(c, ring),
            Self::Reciprocal => a.at_reciprocal(ring),
        }
    }
}

impl Splitting {
    /// The degrees of the places over `F_q`.
    pub fn degrees(&self) -> impl Iterator<Item = u64> {
        self.primes.iter().map(|(_, f)| f * self.degree)
    }
}

/// A polynomial with its power of the place.
pub(super) fn written_out(Scaled { poly, shift }: Scaled<Bivariate>, base: &Tadic) -> Fraction {
    let numerator = base.ring.scale(&poly, base.power(shift.max(0)).poly());
    Fraction { numerator, denominator: base.power((-shift).max(0)).poly().clone() }
}

/// The element with these coordinates on 1 and the Horner polynomials of `f`, or on the powers of `x` if `f` is
/// monic, in lowest terms.
pub(super) fn from_coordinates(a: Fraction, f: &Bivariate, ring: Fqt) -> Result<Fraction> {
    Ok(Fraction::new(ring.in_x().on_equation_order(a.numerator, f)?, a.denominator, ring))
}
