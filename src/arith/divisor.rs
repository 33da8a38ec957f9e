//! Division by a monic polynomial over a quotient ring.

use std::borrow::Cow;

use super::polynomial::Polynomial;
use super::quotient::Quotient;
use crate::error::Result;

/// A monic polynomial, prepared for dividing by it modulo `m` or any divisor of `m`.
pub(crate) struct Divisor<'a, P: Clone> {
    poly: Cow<'a, P>,
    /// The first terms of the inverse of the reversed polynomial, and how many they are.
    /// `None` if long division is faster.
    reciprocal: Option<(P, usize)>,
}

/// Single divisions, in any [`Quotient`]. Each divisor is monic.
pub(crate) trait Division: Quotient {
    /// The quotient and the remainder.
    fn div_rem(&self, a: Self::Poly, divisor: &Self::Poly) -> Result<(Self::Poly, Self::Poly)> {
        Divisor::new(divisor, a.len().saturating_sub(divisor.degree()), self)?.div_rem(a, self)
    }

    /// The quotient. It costs less than [`Self::div_rem`], since it reads only the top of `a`.
    fn quotient(&self, a: &Self::Poly, divisor: &Self::Poly) -> Result<Self::Poly> {
        let top = self.reduced(&a[divisor.degree().min(a.len())..]);
        if divisor.degree() == 0 {
            return Ok(top);
        }
        Divisor::new(divisor, top.len(), self)?.quotient(top, self)
    }

    fn rem(&self, a: Self::Poly, divisor: &Self::Poly) -> Result<Self::Poly> {
        Divisor::new(divisor, a.len().saturating_sub(divisor.degree()), self)?.rem(a, self)
    }

    /// The same for a polynomial that the caller keeps.
    fn rem_of(&self, a: &Self::Poly, divisor: &Self::Poly) -> Result<Self::Poly> {
        let first = self.expand_directly(a, divisor, 1).and_then(|mut expansion| expansion.pop());
        first.map_or_else(|| self.rem(a.clone(), divisor), Ok)
    }
}

impl<Q: Quotient> Division for Q {}

impl<'a, P: Polynomial> Divisor<'a, P> {
    /// Prepares for quotients of about `quotient_length` coefficients. Any other length works too.
    pub fn new(poly: &'a P, quotient_length: usize, ring: &impl Quotient<Poly = P>) -> Result<Self> {
        assert!(poly.is_monic() && poly.degree() > 0, "the divisor is not monic");
        let terms = poly.degree().min(quotient_length);
        if terms == 0 || ring.prefers_long_division(poly, terms) {
            return Ok(Self { poly: Cow::Borrowed(poly), reciprocal: None });
        }
        let reversed: Vec<_> = poly.iter().rev().take(terms).cloned().collect();
        Ok(Self {
            poly: Cow::Borrowed(poly),
            reciprocal: Some((ring.inverse_series(&reversed, terms)?, terms)),
        })
    }

    /// The same with its own copy of the polynomial.
    pub fn into_owned(self) -> Divisor<'static, P> {
        Divisor { poly: Cow::Owned(self.poly.into_owned()), reciprocal: self.reciprocal }
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, a: P, ring: &impl Quotient<Poly = P>) -> Result<(P, P)> {
        let mut low = a.into_vec();
        self.divide_in_place(&mut low, 0, ring)?;
        let high = low.split_off(low.len().min(self.poly.degree()));
        Ok((P::new(high), P::new(low)))
    }

    pub fn rem(&self, a: P, ring: &impl Quotient<Poly = P>) -> Result<P> {
        let mut low = a.into_vec();
        self.divide_in_place(&mut low, 0, ring)?;
        low.truncate(self.poly.degree());
        Ok(P::new(low))
    }

    /// The quotient of a polynomial that is given without its remainder's coefficients, which do not matter.
    pub fn quotient(&self, top: P, ring: &impl Quotient<Poly = P>) -> Result<P> {
        let (degree, length) = (self.poly.degree(), top.len());
        if let Some((reciprocal, _)) = self.reciprocal.as_ref().filter(|(_, terms)| *terms >= length) {
            return Ok(ring.mul_low(&top.reversed(length), reciprocal, length)?.reversed(length));
        }
        let mut a = vec![P::Coefficient::default(); degree];
        a.extend(top.into_vec());
        self.divide_in_place(&mut a, degree, ring)?;
        Ok(P::new(a.split_off(degree)))
    }

    /// The first `count` coefficients of the expansion of `a` in the powers of this polynomial.
    pub fn expand(&self, a: P, count: usize, ring: &impl Quotient<Poly = P>) -> Result<Vec<P>> {
        if let Some(expansion) = ring.expand_directly(&a, &self.poly, count) {
            return Ok(expansion);
        }
        let (degree, length, mut a) = (self.poly.degree(), a.len(), a.into_vec());
        let next = |s: usize| {
            let rest = &mut a[(s * degree).min(length)..];
            self.divide_in_place(rest, 0, ring)?;
            Ok(rest.iter_mut().take(degree).map(std::mem::take).collect())
        };
        (0..count).map(next).collect()
    }

    /// Leaves the remainder followed by the quotient. Entries below `lowest` are not wanted.
    fn divide_in_place(
        &self,
        a: &mut [P::Coefficient],
        lowest: usize,
        ring: &impl Quotient<Poly = P>,
    ) -> Result<()> {
        let low = &self.poly[..self.poly.degree()];
        if a.len() <= low.len() {
            ring.reduce_all(a);
            return Ok(());
        }
        match &self.reciprocal {
            Some((reciprocal, terms)) => {
                divide_by_blocks(a, &ring.operand(low), &ring.operand(reciprocal), *terms, ring)
            }
            None => ring.long_division(a, low, lowest),
        }
    }
}

/// Finds `terms` coefficients of the quotient at a time, from the top, each time with two products.
fn divide_by_blocks<P: Polynomial>(
    a: &mut [P::Coefficient],
    low: &[P::Coefficient],
    reciprocal: &[P::Coefficient],
    terms: usize,
    ring: &impl Quotient<Poly = P>,
) -> Result<()> {
    let degree = low.len();
    let mut end = a.len();
    while end > degree {
        let count = terms.min(end - degree);
        let (rest, top) = a[..end].split_at_mut(end - count);
        top.reverse();
        let mut quotient = ring.mul_low(top, reciprocal, count)?.into_vec();
        quotient.resize(count, Default::default());
        quotient.reverse();
        ring.sub_product(&mut rest[end - count - degree..], &quotient, low)?;
        top.swap_with_slice(&mut quotient);
        end -= count;
    }
    Ok(())
}
