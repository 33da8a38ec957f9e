//! Powers to an exponent made of many powers of p, after von zur Gathen and Shoup.
//!
//! The map `s: a -> a^p` of the residues is known by the images of `x` and of the field's generator `t`. So `s^k`
//! follows by doubling `k`, with compositions in place of the `k log p` squares.

use super::residues::{Frobenius, Residues, block_length};
use super::ring::PolyRing;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// Above this degree of the field, the images of the constants cost more than the squares. No result depends on it.
const WIDEST: usize = 512;

/// The conjugates of the residues modulo a polynomial of degree 2 or more, over a field of degree `extension`.
pub(super) struct Conjugates<'a, R: PolyRing> {
    pub residues: &'a Residues<'a, R>,
    pub p: &'a Int,
    pub extension: usize,
}

/// A power of `s`, ready to be applied.
struct Automorphism<P> {
    /// The images of the `t^j`, for `j` below the field's degree.
    on_constants: Vec<P>,
    on_x: Frobenius<P>,
}

impl<R: PolyRing> Conjugates<'_, R> {
    /// `x^q`, where `q` is the order of the field.
    pub fn frobenius_of_x(&self) -> Result<R::Poly> {
        match self.is_worth_doubling(self.extension) {
            true => Ok(self.by_doubling(&self.monomial(0), self.extension)?.0),
            false => self.residues.power(&self.monomial(self.extension), &self.p.pow(self.extension as u64)),
        }
    }

    /// `a^((p^count - 1) / 2)`, for an odd p.
    pub fn half_power(&self, a: &R::Poly, count: usize) -> Result<R::Poly> {
        let (a, mut exponent) = match self.is_worth_doubling(count) {
            true => (&self.by_doubling(a, count)?.1, self.p.clone()),
            false => (a, self.p.pow(count as u64)),
        };
        exponent.shift_right(1);
        self.residues.power(a, &exponent)
    }

    /// Compares the numbers of products. No result depends on it.
    fn is_worth_doubling(&self, count: usize) -> bool {
        let (n, bits) = (self.residues.degree, self.p.bits() as usize);
        let step = 2 * block_length(n) + 4 * n / block_length(n) + self.extension / 2;
        self.extension <= WIDEST && count * bits > 2 * bits + 2 * count.ilog2() as usize * step + 16
    }

    /// The element with a single 1 in its flat list.
    fn monomial(&self, position: usize) -> R::Poly {
        self.residues.ring.import(&ZPoly::monomial(Int::ONE, position))
    }

    /// `s^count(x)`, and the product of the `s^i(a)` for `i < count`.
    fn by_doubling(&self, a: &R::Poly, count: usize) -> Result<(R::Poly, R::Poly)> {
        let residues = self.residues;
        // Over the prime field there is no generator, and 1 stands for it.
        let mut t = residues.power(&self.monomial(1 % self.extension), self.p)?;
        let mut x = residues.power(&self.monomial(self.extension), self.p)?;
        let (first, mut product) = (self.automorphism(&t, &x)?, a.clone());
        for bit in (0..count.ilog2()).rev() {
            let doubling = (self.automorphism(&t, &x)?, product.clone());
            let adding = (count >> bit & 1 == 1).then_some((&first, a));
            for (s, factor) in [(&doubling.0, &doubling.1)].into_iter().chain(adding) {
                (t, x) = (self.apply(s, &t)?, self.apply(s, &x)?);
                product = residues.mul(factor, &self.apply(s, &product)?)?;
            }
        }
        Ok((x, product))
    }

    fn automorphism(&self, t: &R::Poly, x: &R::Poly) -> Result<Automorphism<R::Poly>> {
        let mut on_constants = self.residues.powers(t, self.extension)?;
        on_constants.truncate(self.extension);
        Ok(Automorphism { on_constants, on_x: self.residues.composition(x)? })
    }

    fn apply(&self, s: &Automorphism<R::Poly>, a: &R::Poly) -> Result<R::Poly> {
        let (ring, d) = (self.residues.ring, self.extension);
        if d == 1 {
            return self.residues.apply(&s.on_x, a);
        }
        let mut twisted = Vec::new();
        for (i, coefficient) in ring.export(a).chunks(d).enumerate() {
            // The polynomial whose coefficients are the entries of this one.
            let mut entries = vec![Int::ZERO; d * d];
            entries.iter_mut().step_by(d).zip(coefficient).for_each(|(slot, c)| *slot = c.clone());
            let image = ring.combine(&ring.import(&ZPoly::new(entries)), 0, &s.on_constants);
            twisted.resize(i * d, Int::ZERO);
            twisted.extend(ring.export(&image).into_vec());
        }
        self.residues.apply(&s.on_x, &ring.import(&ZPoly::new(twisted)))
    }
}
