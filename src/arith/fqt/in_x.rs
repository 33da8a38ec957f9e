//! `F_q[t][x]` as a [`Domain`].

use super::{Bivariate, Fqt, Monic};
use crate::arith::finite::{Extension, FiniteField};
use crate::arith::{Domain, Polynomial, PseudoDivision};
use crate::error::Result;
use crate::flint::ZPoly;

/// The working memory of a division, over the size of its result.
const WORKSPACE: u64 = 12;
/// Polynomials whose degrees add up to this are first tried for being coprime at a place, whose residue field has more
/// elements than that. No result depends on them.
const WORTH_A_PLACE: usize = 32;
const RESIDUES: u64 = 256;

/// The polynomials in `x` over a ring `F_q[t]`.
#[derive(Clone, Copy)]
pub(crate) struct InX<'r> {
    ring: Fqt<'r>,
    /// Whether pseudo-remainders matter only up to a factor in `F_q`, which saves a pass over each.
    is_up_to_units: bool,
}

impl<'r> Fqt<'r> {
    pub fn in_x(self) -> InX<'r> {
        InX { ring: self, is_up_to_units: false }
    }

    pub(super) fn in_x_up_to_units(self) -> InX<'r> {
        InX { ring: self, is_up_to_units: true }
    }

    /// The residue field of a monic irreducible polynomial in `t`, and the images of some polynomials over it.
    pub fn at_place<const N: usize>(
        self,
        polys: [&Bivariate; N],
        place: &ZPoly,
    ) -> Result<(FiniteField, [ZPoly; N])> {
        let (residues, modulus) =
            (Extension::new(self.field, place, self.zp)?, Monic::new(place.clone(), self));
        let residue = |c: &ZPoly| residues.element(modulus.rem(c.clone(), self), self.zp);
        let images = polys.map(|f| residues.field.flatten(f.iter().map(residue)));
        Ok((residues.field, images))
    }

    /// The primitive gcd over `F_q(t)` of `a != 0` and `b`.
    pub fn gcd_in_x(self, a: Bivariate, b: Bivariate) -> Result<Bivariate> {
        if a.len() + b.len() + self.degree_in_t(&a) + self.degree_in_t(&b) >= WORTH_A_PLACE {
            let place = self.some_irreducible(self.order().map_or(1, |q| RESIDUES.ilog(q) as usize + 1))?;
            let (field, [image, other]) = self.at_place([&a, &b], &place)?;
            let keeps_degree = !image.is_zero() && field.poly_degree(&image) == a.degree();
            if keeps_degree && field.split_by(&image, &other, self.zp).0.is_one() {
                return Ok(Bivariate::one());
            }
        }
        let last = self.in_x_up_to_units().last_remainder(a, b)?;
        Ok(if last.degree() > 0 { self.primitive_part(last) } else { Bivariate::one() })
    }
}

impl Domain for InX<'_> {
    type Poly = Bivariate;

    fn sum(self, a: Bivariate, b: &Bivariate) -> Bivariate {
        self.ring.combine_in_x::<false>(a, b)
    }

    fn difference(self, a: Bivariate, b: &Bivariate) -> Bivariate {
        self.ring.combine_in_x::<true>(a, b)
    }

    fn derivative(self, a: &Bivariate) -> Bivariate {
        self.ring.derivative_in_x(a)
    }

    fn product_top(self, a: &[ZPoly], b: &[ZPoly]) -> Result<Bivariate> {
        Ok(self.ring.mul_in_x(a, b).into_vec().into_iter().skip(a.len() - 1).collect())
    }

    fn gcd(self, a: &Bivariate, b: &Bivariate) -> Result<Bivariate> {
        self.ring.gcd_in_x(a.clone(), b.clone())
    }

    fn div_exact(self, a: &Bivariate, divisor: &Bivariate) -> Result<Bivariate> {
        Ok(if a.is_zero() { Bivariate::default() } else { self.ring.quotient_in_x(a, divisor) })
    }
}

impl PseudoDivision for InX<'_> {
    fn pseudo_remainder(self, a: Bivariate, b: &Bivariate) -> Result<Bivariate> {
        let ring = self.ring;
        let in_t = ring.degree_in_t(&a) + (a.degree() - b.degree() + 1) * ring.degree_in_t(b);
        ring.run().reserve(ring.bivariate_bytes(b.degree(), in_t).saturating_mul(WORKSPACE))?;
        ring.run().checkpoint()?;
        Ok(ring.pseudo_remainder(a, b))
    }

    fn divided(self, a: Bivariate, g: &ZPoly, h: &ZPoly, exponent: usize) -> Result<Bivariate> {
        let (ring, divisor) = (self.ring, self.ring.mul(g, &self.ring.pow(h, exponent)));
        Ok(ring.divided(a, &if self.is_up_to_units { ring.monic(&divisor) } else { divisor }))
    }

    /// Each lower such quotient is a polynomial too, as Lazard saw.
    fn power_over_power(self, g: &ZPoly, h: &ZPoly, exponent: usize) -> Result<ZPoly> {
        if exponent == 1 {
            return Ok(g.clone());
        }
        let ring = self.ring;
        let growth = ring.degree(g).saturating_sub(ring.degree(h)) as u64;
        ring.run().reserve(ring.bytes(growth * exponent as u64).saturating_mul(WORKSPACE))?;
        let half = self.power_over_power(g, h, exponent / 2)?;
        let square = ring.quotient(ring.mul(&half, &half), h);
        Ok(if exponent % 2 == 1 { ring.quotient(ring.mul(&square, g), h) } else { square })
    }
}
