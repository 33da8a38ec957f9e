//! What factoring asks of a ring of polynomials over a finite field, and FLINT's way of giving it.

use crate::flint::{FqModulus, FqPoly, FqRing, ZPoly};

pub(super) trait PolyRing: Copy {
    type Poly: Clone;
    /// A polynomial that is ready for many products modulo it.
    type Modulus;
    /// From a flat list of any integers, as in [`FiniteField`](super::FiniteField).
    fn import(self, flat: &ZPoly) -> Self::Poly;
    fn export(self, a: &Self::Poly) -> ZPoly;
    /// One more than the degree, and 0 for zero.
    fn length(self, a: &Self::Poly) -> usize;
    fn add(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn sub(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn mul(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    /// For a polynomial that is not constant.
    fn prepare(self, poly: &Self::Poly) -> Self::Modulus;
    /// For factors of lower degree than the modulus.
    fn mul_mod(self, a: &Self::Poly, b: &Self::Poly, modulus: &Self::Modulus) -> Self::Poly;
    fn div_rem(self, a: &Self::Poly, b: &Self::Poly) -> (Self::Poly, Self::Poly);
    /// Monic.
    fn gcd(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly;
    fn monic(self, a: &Self::Poly) -> Self::Poly;
    fn derivative(self, a: &Self::Poly) -> Self::Poly;
    fn pth_root(self, a: &Self::Poly, p: usize) -> Self::Poly;
    /// The sum of `polys[i]` times the coefficient of degree `start + i` in `a`.
    fn combine(self, a: &Self::Poly, start: usize, polys: &[Self::Poly]) -> Self::Poly;

    /// The distinct monic linear factors, if trying every element is the fastest way.
    fn linear_factors_by_search(self, _a: &Self::Poly) -> Option<Vec<Self::Poly>> {
        None
    }

    fn degree(self, a: &Self::Poly) -> usize {
        self.length(a).saturating_sub(1)
    }

    fn div(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.div_rem(a, b).0
    }

    fn rem(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        self.div_rem(a, b).1
    }

    /// The inverse of `a` modulo a polynomial of higher degree, if the two are coprime.
    fn inverse_mod(self, a: &Self::Poly, modulus: &Self::Poly) -> Option<Self::Poly> {
        let (mut r, mut next_r) = (modulus.clone(), a.clone());
        let (mut t, mut next_t) = (self.import(&ZPoly::ZERO), self.import(&ZPoly::one()));
        while self.length(&next_r) > 1 {
            let (quotient, remainder) = self.div_rem(&r, &next_r);
            let weight = self.sub(&t, &self.mul(&quotient, &next_t));
            (r, next_r, t, next_t) = (next_r, remainder, next_t, weight);
        }
        (self.length(&next_r) == 1).then(|| self.div(&next_t, &next_r))
    }
}

impl<'r> PolyRing for &'r FqRing {
    type Poly = FqPoly<'r>;
    type Modulus = FqModulus<'r>;

    fn import(self, flat: &ZPoly) -> Self::Poly {
        FqRing::import(self, flat)
    }

    fn export(self, a: &Self::Poly) -> ZPoly {
        a.export()
    }

    fn length(self, a: &Self::Poly) -> usize {
        a.length()
    }

    fn add(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        a.add(b)
    }

    fn sub(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        a.sub(b)
    }

    fn mul(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        a.mul(b)
    }

    fn prepare(self, poly: &Self::Poly) -> Self::Modulus {
        FqModulus::new(poly)
    }

    fn mul_mod(self, a: &Self::Poly, b: &Self::Poly, modulus: &Self::Modulus) -> Self::Poly {
        modulus.reduce(a.mul(b))
    }

    fn div_rem(self, a: &Self::Poly, b: &Self::Poly) -> (Self::Poly, Self::Poly) {
        a.div_rem(b)
    }

    fn gcd(self, a: &Self::Poly, b: &Self::Poly) -> Self::Poly {
        a.gcd(b)
    }

    fn inverse_mod(self, a: &Self::Poly, modulus: &Self::Poly) -> Option<Self::Poly> {
        a.inverse_mod(modulus)
    }

    fn monic(self, a: &Self::Poly) -> Self::Poly {
        a.monic()
    }

    fn derivative(self, a: &Self::Poly) -> Self::Poly {
        a.derivative()
    }

    fn pth_root(self, a: &Self::Poly, p: usize) -> Self::Poly {
        a.pth_root(p)
    }

    fn combine(self, a: &Self::Poly, start: usize, polys: &[Self::Poly]) -> Self::Poly {
        a.combine(start, polys)
    }
}
