//! Polynomials in `x` modulo a polynomial in `t`.

use std::borrow::Cow;
use std::ops::Range;
use std::sync::Arc;

use super::{Bivariate, Fqt, Monic};
use crate::arith::{Polynomial, Quotient};
use crate::error::{Error, Result};
use crate::flint::ZPoly;
use crate::run::Run;
use crate::watch::spend;

/// Up to this many products for each coefficient, long division is the fastest. No result depends on it.
const FEW_TERMS: usize = 5;

/// The ring `(F_q[t] / m)[x]`. Its reduced representatives are the canonical ones.
pub(crate) struct FqtQuotient<'r> {
    ring: Fqt<'r>,
    /// The degree of `m`.
    length: usize,
    /// `m`, unless it is a power of `t`.
    modulus: Option<Arc<Monic>>,
}

impl<'r> FqtQuotient<'r> {
    pub fn new(modulus: Arc<Monic>, ring: Fqt<'r>) -> Self {
        Self { ring, length: modulus.degree(), modulus: Some(modulus).filter(|m| !m.is_power_of_t()) }
    }

    /// The ring modulo `t^length`.
    pub fn of_series(length: usize, ring: Fqt<'r>) -> Self {
        Self { ring, length, modulus: None }
    }

    fn reduce_one(&self, a: &mut ZPoly) {
        match &self.modulus {
            Some(modulus) => modulus.reduce(a, self.ring),
            None => self.ring.truncate(a, self.length),
        }
    }

    /// How many terms in `t` of a product matter.
    fn kept(&self) -> usize {
        if self.modulus.is_some() { usize::MAX } else { self.length }
    }

    /// The lowest `count` coefficients of `a b`, not reduced.
    fn unreduced_product(&self, a: &[ZPoly], b: &[ZPoly], count: usize) -> Vec<ZPoly> {
        let [a, b] = [a, b].map(|factor| self.operand(&factor[..factor.len().min(count)]));
        self.ring.truncated_product(&a, &b, count, self.kept())
    }
}

impl Quotient for FqtQuotient<'_> {
    type Poly = Bivariate;

    fn run(&self) -> &Run<'_> {
        self.ring.run()
    }

    fn reduce_all(&self, a: &mut [ZPoly]) {
        spend(a.len() as u64);
        a.iter_mut().for_each(|c| self.reduce_one(c));
    }

    fn reduced(&self, a: &[ZPoly]) -> Bivariate {
        self.reduce(a.iter().map(|c| ZPoly::new(self.ring.low(c, self.kept()).to_vec())).collect())
    }

    fn canonical(&self, a: Bivariate) -> Bivariate {
        self.reduce(a)
    }

    fn operand<'a>(&self, a: &'a [ZPoly]) -> Cow<'a, [ZPoly]> {
        let mut a = Cow::Borrowed(a);
        if self.modulus.is_some() && self.ring.degree_in_t(&a) >= self.length {
            self.reduce_all(a.to_mut());
        }
        a
    }

    fn mul_range(&self, a: &[ZPoly], b: &[ZPoly], range: Range<usize>) -> Result<Bivariate> {
        Ok(self.reduce(self.unreduced_product(a, b, range.end).into_iter().skip(range.start).collect()))
    }

    fn sub_product(&self, target: &mut [ZPoly], a: &[ZPoly], b: &[ZPoly]) -> Result<()> {
        let product = self.unreduced_product(a, b, target.len());
        target.iter_mut().zip(&product).for_each(|(x, y)| *x = self.ring.sub(std::mem::take(x), y));
        self.reduce_all(target);
        Ok(())
    }

    fn div_unit(&self, a: &[ZPoly], unit: &ZPoly) -> Result<Bivariate> {
        if unit.is_one() {
            return Ok(self.reduced(a));
        }
        let inverse = match &self.modulus {
            Some(modulus) => self.ring.inverse_mod(unit, modulus),
            None => self.ring.inverse_mod(unit, &Monic::new(self.ring.power_of_t(self.length), self.ring)),
        };
        self.mul(a, &[inverse.ok_or_else(|| Error::internal("a unit has no inverse"))?])
    }

    fn long_division(&self, a: &mut [ZPoly], low: &[ZPoly], lowest: usize) -> Result<()> {
        let (degree, low) = (low.len(), self.operand(low));
        let terms: Vec<_> = low.iter().enumerate().filter(|(_, c)| !c.is_zero()).collect();
        for top in (degree..a.len()).rev() {
            let (rest, quotient) = a.split_at_mut(top);
            self.reduce_one(&mut quotient[0]);
            for (j, c) in terms.iter().filter(|(j, _)| !quotient[0].is_zero() && top - degree + j >= lowest) {
                self.ring.accumulate::<true>(&mut rest[top - degree + j], &quotient[0], c, self.kept());
            }
        }
        self.reduce_all(&mut a[lowest.min(degree)..degree]);
        Ok(())
    }

    fn prefers_long_division(&self, divisor: &Bivariate, terms: usize) -> bool {
        terms.min(divisor[..divisor.degree()].iter().filter(|c| !c.is_zero()).count()) <= FEW_TERMS
    }
}
