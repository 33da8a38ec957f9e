//! Polynomials over a number field as a [`Domain`], and their discriminants.

use super::ring::{Exact, PolyRing};
use crate::arith::{Domain, Polynomial, PseudoDivision};
use crate::error::{Result, check};
use crate::flint::{Int, Poly};

impl PolyRing<'_> {
    /// The discriminant of a polynomial that is not constant.
    pub fn discriminant(self, g: &Exact) -> Result<Poly> {
        let (n, resultant) = (g.degree(), self.resultant(g.clone(), self.derivative(g))?);
        let value = self.times(&resultant, &self.inverse(&g[n])?)?;
        Ok(if n % 4 >= 2 { -&value } else { value })
    }
}

impl Domain for PolyRing<'_> {
    type Poly = Exact;

    fn sum(self, a: Exact, b: &Exact) -> Exact {
        a.combine(b, |a, b| *a = &*a + b)
    }

    fn difference(self, a: Exact, b: &Exact) -> Exact {
        a.combine(b, |a, b| *a = &*a - b)
    }

    fn derivative(self, a: &Exact) -> Exact {
        a.iter().enumerate().skip(1).map(|(i, c)| c * &Int::from(i).into()).collect()
    }

    fn product_top(self, a: &[Poly], b: &[Poly]) -> Result<Exact> {
        Ok(self.mul(a, b)?.into_vec().into_iter().skip(a.len() - 1).collect())
    }

    fn gcd(self, a: &Exact, b: &Exact) -> Result<Exact> {
        self.monic_gcd(a, b)
    }

    fn div_exact(self, a: &Exact, divisor: &Exact) -> Result<Exact> {
        let (quotient, remainder) = self.div_rem(a.clone(), divisor)?;
        check(remainder.is_zero(), "a gcd does not divide").map(|()| quotient)
    }

    fn repeated_part(self, g: &Exact) -> Result<Option<Exact>> {
        let deflated = g.deflated();
        if deflated.len() < g.len() && self.repeated_part(&deflated)?.is_none() {
            return Ok(None);
        }
        Ok(Some(self.gcd(g, &self.derivative(g))?).filter(|gcd| gcd.degree() > 0))
    }
}

impl PseudoDivision for PolyRing<'_> {
    fn pseudo_remainder(self, a: Exact, b: &Exact) -> Result<Exact> {
        self.run.allow_result((b.len() * self.base.degree()) as u64 * (b.max_bits() / 2 + 8))?;
        let (mut rest, (low, leading)) = (a.into_vec(), b.split_at(b.degree()));
        while rest.len() > low.len() {
            let top = rest.remove(rest.len() - 1);
            for c in rest.iter_mut().filter(|c| !c.is_zero()) {
                *c = self.times(c, &leading[0])?;
            }
            self.cancel(&mut rest, low, &top)?;
        }
        Ok(Exact::new(rest))
    }

    fn divided(self, a: Exact, g: &Poly, h: &Poly, exponent: usize) -> Result<Exact> {
        self.scale(&a, &self.inverse(&self.times(g, &self.power(h, exponent)?)?)?)
    }

    fn power_over_power(self, g: &Poly, h: &Poly, exponent: usize) -> Result<Poly> {
        if exponent == 1 {
            return Ok(g.clone());
        }
        self.times(&self.power(g, exponent)?, &self.power(&self.inverse(h)?, exponent - 1)?)
    }
}
