//! Products, powers and Frobenius maps modulo one polynomial over a finite field.

use super::ring::PolyRing;
use crate::arith::{Padic, power_by};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// From this degree on, a composition goes by blocks. No result depends on it.
const WORTH_BLOCKS: usize = 36;

/// The coefficients in a block of a composition modulo a polynomial of degree `n`.
pub(super) fn block_length(n: usize) -> usize {
    if n < WORTH_BLOCKS { n } else { 3 * n.isqrt() }
}

/// The polynomials modulo one that is not constant.
pub(super) struct Residues<'a, R: PolyRing> {
    pub ring: R,
    modulus: R::Modulus,
    pub degree: usize,
    /// The call, if a product is long enough to be worth a checkpoint.
    watched: Option<&'a Padic<'a>>,
}

/// A way to raise residues to a power of the field's order, which is a linear map.
pub(super) enum Frobenius<P> {
    /// By products, to this exponent.
    Power(Int),
    /// By composition with the image of `x`, whose first powers these are, from the zeroth.
    Composition(Vec<P>),
}

impl<'a, R: PolyRing> Residues<'a, R> {
    pub fn new(ring: R, modulus: &R::Poly, watched: Option<&'a Padic<'a>>) -> Self {
        Self { ring, modulus: ring.prepare(modulus), degree: ring.degree(modulus), watched }
    }

    #[inline]
    pub fn mul(&self, a: &R::Poly, b: &R::Poly) -> Result<R::Poly> {
        self.watched.map_or(Ok(()), |zp| zp.run.checkpoint())?;
        Ok(self.ring.mul_mod(a, b, &self.modulus))
    }

    pub fn power(&self, a: &R::Poly, exponent: &Int) -> Result<R::Poly> {
        power_by(a, exponent, |a, b| self.mul(a, b))
    }

    /// The map to the power `order^count`, under which `x` has this `image`, in the way that takes fewer
    /// products if it is applied so many `times`.
    pub fn frobenius(
        &self,
        order: &Int,
        count: usize,
        image: &R::Poly,
        times: usize,
    ) -> Result<Frobenius<R::Poly>> {
        let block = block_length(self.degree);
        let by_composition = block + times * (self.degree / block);
        if (order.bits() as usize - 1).saturating_mul(count * times) <= by_composition {
            let exponent = order.pow(count as u64);
            let ones = (0..exponent.bits()).filter(|&i| exponent.bit(i)).count();
            if (exponent.bits() as usize + ones - 2) * times <= by_composition {
                return Ok(Frobenius::Power(exponent));
            }
        }
        self.composition(image)
    }

    /// The map that puts this `image` in place of `x`.
    pub fn composition(&self, image: &R::Poly) -> Result<Frobenius<R::Poly>> {
        self.powers(image, self.degree.min(block_length(self.degree) + 1)).map(Frobenius::Composition)
    }

    /// The powers of `a` from the zeroth: `count` of them, or two if that is more.
    pub fn powers(&self, a: &R::Poly, count: usize) -> Result<Vec<R::Poly>> {
        let mut powers = Vec::with_capacity(count);
        powers.extend([self.ring.import(&ZPoly::one()), a.clone()]);
        for i in 2..count {
            powers.push(self.mul(a, &powers[i - 1])?);
        }
        Ok(powers)
    }

    pub fn apply(&self, frobenius: &Frobenius<R::Poly>, a: &R::Poly) -> Result<R::Poly> {
        match frobenius {
            Frobenius::Power(exponent) => self.power(a, exponent),
            Frobenius::Composition(powers) => self.compose(a, powers),
        }
    }

    /// `a(powers[1])`, by Brent and Kung: Horner's rule on blocks of coefficients.
    fn compose(&self, a: &R::Poly, powers: &[R::Poly]) -> Result<R::Poly> {
        let (ring, block) = (self.ring, powers.len() - 1);
        if ring.length(a) <= powers.len() {
            return Ok(ring.combine(a, 0, powers));
        }
        let mut sum = ring.import(&ZPoly::ZERO);
        for start in (0..ring.length(a)).step_by(block).rev() {
            sum = ring.add(&self.mul(&sum, &powers[block])?, &ring.combine(a, start, &powers[..block]));
        }
        Ok(sum)
    }
}
