//! Common divisors and irreducible factors in `F_q[t]`.

use super::Fqt;
use crate::arith::Random;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// Up to this degree, the full test of irreducibility is as fast as any. No result depends on it.
const SHORT: usize = 8;

impl<'r> Fqt<'r> {
    /// The monic gcd, which is zero only if both are.
    pub fn gcd(self, a: &ZPoly, b: &ZPoly) -> ZPoly {
        match (self.length(a), self.length(b)) {
            (1, _) | (_, 1) => ZPoly::one(),
            (0, 0) => ZPoly::ZERO,
            (0, _) => self.monic(b),
            (_, 0) => self.monic(a),
            _ => self.field.split_by(a, b, self.zp).0,
        }
    }

    /// The monic squarefree parts of `a != 0`, by rising multiplicity.
    pub fn squarefree(self, a: &ZPoly) -> Result<Vec<(ZPoly, usize)>> {
        if self.degree(a) == 0 { Ok(Vec::new()) } else { self.field.squarefree(a, self.zp) }
    }

    /// The irreducible factors of a monic squarefree polynomial, by rising degree.
    pub fn factors(self, squarefree: ZPoly) -> Result<Vec<ZPoly>> {
        let mut factors = Vec::new();
        for (product, degree) in self.field.distinct_degrees(squarefree, self.zp)? {
            factors.extend(self.field.equal_degree(&product, degree, self.zp)?);
        }
        Ok(factors)
    }

    /// Whether a monic polynomial that is not constant is irreducible.
    pub fn is_irreducible(self, a: &ZPoly) -> Result<bool> {
        let degree = self.degree(a);
        Ok(degree == 1
            || self.field.is_separable(a, self.zp)
                && self.field.distinct_degrees(a.clone(), self.zp)?[0].1 == degree)
    }

    /// A monic irreducible polynomial of this degree, the same on every run.
    pub fn some_irreducible(self, degree: usize) -> Result<ZPoly> {
        let mut random = Random::new(0);
        loop {
            self.run().checkpoint()?;
            let low = (0..degree * self.stride).map(|_| random.below(self.zp.p));
            let candidate = low.chain([Int::ONE]).collect();
            // The full test costs about as much as the search for factors up to this degree.
            let bound = (3 * degree.isqrt() / self.zp.p.bits().isqrt() as usize).clamp(1, degree.max(2) / 2);
            let is_sieved = degree > SHORT && self.field.is_plainly_reducible(&candidate, bound, self.zp)?;
            if !is_sieved && self.is_irreducible(&candidate)? {
                return Ok(candidate);
            }
        }
    }

    /// The monic irreducible polynomials, by rising degree.
    pub fn irreducibles(self) -> impl Iterator<Item = Result<ZPoly>> + use<'r> {
        let radix = self.zp.p.to_u64().unwrap_or(u64::MAX);
        let of_degree = move |degree: usize| {
            let count = self.order().and_then(|q| q.checked_pow(degree as u32)).unwrap_or(u64::MAX);
            (0..count).map(move |number| {
                let digits = std::iter::successors(Some(number), |rest| Some(rest / radix));
                let low = digits.take(degree * self.stride).map(|rest| Int::from(rest % radix));
                low.chain([Int::ONE]).collect::<ZPoly>()
            })
        };
        (1..).flat_map(of_degree).filter_map(move |a| {
            let test = self.run().checkpoint().and_then(|()| self.is_irreducible(&a));
            test.map(|is_irreducible| is_irreducible.then_some(a)).transpose()
        })
    }
}
