//! Ben-Or's test, which soon finds most polynomials reducible.

use super::FiniteField;
use super::choice::with_factorer;
use super::factor::Factorer;
use super::residues::Residues;
use super::ring::PolyRing;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// About how many products cost as much as a gcd. No result depends on it.
const PRODUCTS_IN_A_GCD: usize = 4;

impl FiniteField {
    /// Whether the monic `f` has a factor whose degree is at most `bound`, which is below its own.
    pub fn has_small_factor(&self, f: &ZPoly, bound: usize, zp: &Padic) -> Result<bool> {
        with_factorer!(self, zp, f.len(), |it| it.has_small_factor(&it.ring.import(f), bound))
    }
}

impl<R: PolyRing> Factorer<'_, R> {
    /// The factors of degree `i` divide `x^(q^i) - x`. The first degrees are the likeliest, and get a gcd each.
    fn has_small_factor(&self, f: &R::Poly, bound: usize) -> Result<bool> {
        let (ring, q) = (self.ring, self.zp.p.pow(self.extension as u64));
        let monomial = |exponent: usize| ring.import(&ZPoly::monomial(Int::ONE, exponent * self.extension));
        let (x, mut exponent, mut done) = (monomial(1), 1usize, 0);
        // While that polynomial is the shorter one, nothing is computed modulo `f`.
        while let Some(next) = q.to_u64().and_then(|q| exponent.checked_mul(q as usize))
            && next < ring.degree(f)
            && done < bound
        {
            (exponent, done) = (next, done + 1);
            if ring.degree(&ring.gcd(f, &ring.sub(&monomial(exponent), &x))) > 0 {
                return Ok(true);
            }
        }
        let (residues, mut power) = (Residues::new(ring, f, Some(self.zp)), monomial(exponent));
        while done < bound {
            let (count, mut product) = ((done / 2).clamp(1, PRODUCTS_IN_A_GCD).min(bound - done), None);
            for _ in 0..count {
                power = residues.power(&power, &q)?;
                let factor = ring.sub(&power, &x);
                product = Some(product.map_or(Ok(factor.clone()), |it| residues.mul(&it, &factor))?);
            }
            if product.is_some_and(|product| ring.degree(&ring.gcd(f, &product)) > 0) {
                return Ok(true);
            }
            done += count;
        }
        Ok(false)
    }
}
