//! Exact arithmetic of polynomials over a number field `K`.

use crate::Field;
use crate::arith::integers::lcm;
use crate::arith::{Dense, Polynomial, power_by, product};
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::number_field::{element, quotient};
use crate::run::Run;

/// A polynomial over `K`, each of whose coefficients has a degree below that of `K`.
pub(super) type Exact = Dense<Poly>;

/// The ring `K[x]`, for the length of one call.
#[derive(Clone, Copy)]
pub(super) struct PolyRing<'a> {
    /// The polynomial of `K`.
    pub base: &'a ZPoly,
    pub run: &'a Run<'a>,
}

/// The least positive integer that clears the denominators of some coefficients.
pub(super) fn common_denominator(a: &[Poly]) -> Int {
    a.iter().map(Poly::denominator).filter(|d| !d.is_one()).fold(Int::ONE, |common, d| lcm(&common, d))
}

impl<'a> PolyRing<'a> {
    pub fn new(base: &'a Field, run: &'a Run<'a>) -> Self {
        Self { base: base.primitive(), run }
    }

    /// The polynomial with these coefficients, which can have any degree.
    pub fn reduced(self, a: &[Poly]) -> Result<Exact> {
        a.iter().map(|c| element::remainder(self.base, c, self.run)).collect()
    }

    /// The product of two elements of `K`.
    pub fn times(self, a: &Poly, b: &Poly) -> Result<Poly> {
        if a.is_zero() || b.is_zero() {
            return Ok(Poly::default());
        }
        element::multiply(self.base, a, b, self.run)
    }

    pub fn inverse(self, a: &Poly) -> Result<Poly> {
        quotient::inverse(self.base, a, self.run)
    }

    pub fn power(self, a: &Poly, exponent: usize) -> Result<Poly> {
        if exponent == 0 { Ok(Exact::unit()) } else { power_by(a, &exponent.into(), |a, b| self.times(a, b)) }
    }

    pub fn scale(self, a: &[Poly], factor: &Poly) -> Result<Exact> {
        a.iter().map(|c| self.times(c, factor)).collect()
    }

    /// The product, by Kronecker's substitution.
    pub fn mul(self, a: &[Poly], b: &[Poly]) -> Result<Exact> {
        if let ([factor], other) | (other, [factor]) = (a, b) {
            return self.scale(other, factor);
        }
        let width = |a: &[Poly]| a.iter().map(|c| c.numerators().len()).max().unwrap_or(0).max(1);
        let stride = width(a) + width(b) - 1;
        let [(a, c), (b, d)] = [a, b].map(|factor| {
            let (denominator, mut list) = (common_denominator(factor), Vec::new());
            for (k, c) in factor.iter().enumerate() {
                list.resize(k * stride, Int::ZERO);
                list.extend(c.numerator().scale(&denominator.div_exact(c.denominator())).into_vec());
            }
            (list, denominator)
        });
        let (list, denominator) = (product(&a, &b, self.run)?, &c * &d);
        let coefficient = |entries: &[Int]| Poly::fraction(ZPoly::new(entries.to_vec()), denominator.clone());
        self.reduced(&list.chunks(stride).map(coefficient).collect::<Vec<_>>())
    }

    /// Subtracts `factor b` from the top of `a`.
    pub fn cancel(self, a: &mut [Poly], b: &[Poly], factor: &Poly) -> Result<()> {
        for (a, b) in a.iter_mut().rev().zip(b.iter().rev()).filter(|(_, b)| !b.is_zero()) {
            *a = &*a - &self.times(b, factor)?;
        }
        Ok(())
    }

    /// The quotient and the remainder by a monic polynomial.
    pub fn div_rem(self, a: Exact, divisor: &Exact) -> Result<(Exact, Exact)> {
        let (mut rest, low, mut quotient) = (a.into_vec(), &divisor[..divisor.degree()], Vec::new());
        while rest.len() > low.len() {
            let top = rest.remove(rest.len() - 1);
            if !top.is_zero() {
                let numbers = (low.len() * self.base.degree()) as u64;
                self.run.allow_result(numbers.saturating_mul(top.numerator().max_bits() / 8))?;
                self.cancel(&mut rest, low, &top)?;
            }
            quotient.push(top);
        }
        Ok((quotient.into_iter().rev().collect(), Exact::new(rest)))
    }
}
