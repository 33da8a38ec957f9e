//! Polynomials in `x` over `W = Z_p[t] / U`, modulo a power of p.

use std::borrow::Cow;
use std::sync::Arc;

use super::dyadic::{self, Planes};
use super::words::{add_word_dot_product, word_product};
use crate::arith::{Divisor, Modulus, Padic, Quotient, next_doubling};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// The ring `W[x]` modulo `p^digits`. Its operations take flat lists with any entries, and reduce them.
#[derive(Clone)]
pub(crate) struct UnramifiedRing<'a> {
    f: usize,
    unramified: &'a ZPoly,
    modulus: Modulus<'a>,
    by_unramified: Arc<Divisor<'a, ZPoly>>,
}

/// A monic polynomial over `W`, prepared for dividing by it at the precision of its ring or less.
pub(crate) enum FlatDivisor<'a> {
    OverIntegers(Divisor<'a, ZPoly>),
    /// The polynomial, and as many terms as its degree of the inverse of its reverse.
    WithReciprocal(Cow<'a, ZPoly>, ZPoly),
}

impl FlatDivisor<'_> {
    /// The same with its own copy of the polynomial.
    pub(super) fn into_owned(self) -> FlatDivisor<'static> {
        match self {
            Self::OverIntegers(divisor) => FlatDivisor::OverIntegers(divisor.into_owned()),
            Self::WithReciprocal(poly, reciprocal) => {
                FlatDivisor::WithReciprocal(Cow::Owned(poly.into_owned()), reciprocal)
            }
        }
    }
}

impl<'a> UnramifiedRing<'a> {
    pub fn new(unramified: &'a ZPoly, digits: i64, zp: &Padic<'a>) -> Result<Self> {
        Self::over(unramified, zp.modulus(digits))
    }

    /// The ring modulo any integer, or the [exact](Modulus::exact) one.
    pub fn over(unramified: &'a ZPoly, modulus: Modulus<'a>) -> Result<Self> {
        let divisor = Divisor::new(unramified, unramified.degree() - 1, &modulus)?;
        Ok(Self::prepared(unramified, Arc::new(divisor), modulus))
    }

    /// With `U` as a divisor that is good for this modulus.
    pub(super) fn prepared(
        unramified: &'a ZPoly,
        by_unramified: Arc<Divisor<'a, ZPoly>>,
        modulus: Modulus<'a>,
    ) -> Self {
        Self { f: unramified.degree(), unramified, by_unramified, modulus }
    }

    pub fn modulus(&self) -> &Modulus<'a> {
        &self.modulus
    }

    /// The entries that one coefficient fills in a product, before it is reduced modulo `U`.
    pub(super) fn stride(&self) -> usize {
        2 * self.f - 1
    }

    /// Kronecker's substitution `x = t^stride`, added to the end of a list.
    pub(super) fn spread(&self, a: &[Int], list: &mut Vec<Int>) {
        let start = list.len();
        for (j, row) in a.chunks(self.f).enumerate() {
            list.resize(start + j * self.stride(), Int::ZERO);
            list.extend_from_slice(row);
        }
    }

    /// The way back, for a product of spread lists.
    pub(super) fn gather(&self, product: Vec<Int>) -> Result<ZPoly> {
        if self.f == 1 {
            return Ok(ZPoly::new(product));
        }
        if product.len() <= self.stride() {
            return self.element(ZPoly::new(product));
        }
        let rows = product.len().div_ceil(self.stride());
        let (mut flat, mut entries) = (Vec::with_capacity(rows * self.f), product.into_iter());
        for j in 0..rows {
            flat.resize(j * self.f, Int::ZERO);
            flat.extend(self.element(entries.by_ref().take(self.stride()).collect())?.into_vec());
        }
        Ok(ZPoly::new(flat))
    }

    /// The class in `W` of any polynomial in `t`.
    pub fn element(&self, a: ZPoly) -> Result<ZPoly> {
        self.by_unramified.rem(a, &self.modulus)
    }

    /// The lowest `rows` coefficients of `a b`.
    pub fn mul_low(&self, a: &[Int], b: &[Int], rows: usize) -> Result<ZPoly> {
        let length = rows.saturating_mul(self.stride());
        if let Some(mask) = dyadic::mask(a, b, self.f, &self.modulus) {
            let [a, b] = [a, b].map(|factor| Planes::new(factor, self.f));
            return Ok(a.mul_low(&b, rows, self.unramified).flat(rows, mask));
        }
        if let Some(product) = word_product(a, b, rows, self.unramified, &self.modulus) {
            return Ok(product);
        }
        if self.f == 1 || a.len().max(b.len()) <= self.f {
            return self.gather(self.modulus.mul_low(a, b, length)?.into_vec());
        }
        let [a, b] = [a, b].map(|factor| {
            let mut list = Vec::with_capacity(2 * factor.len());
            self.spread(factor, &mut list);
            list
        });
        self.gather(self.modulus.mul_low(&a, &b, length)?.into_vec())
    }

    pub fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        self.mul_low(a, b, usize::MAX)
    }

    /// The derivative in `x`.
    pub fn derivative(&self, a: &[Int]) -> ZPoly {
        a.iter().enumerate().skip(self.f).map(|(index, c)| c * &Int::from(index / self.f)).collect()
    }

    /// The lowest `rows` coefficients in the opposite order.
    pub fn reversed(&self, a: &[Int], rows: usize) -> ZPoly {
        let entry = |index: usize| a.get((rows - 1 - index / self.f) * self.f + index % self.f);
        (0..rows * self.f).map(|index| entry(index).cloned().unwrap_or_default()).collect()
    }

    /// Prepares a monic polynomial for quotients of about so many coefficients.
    pub fn divisor<'b>(&self, poly: &'b ZPoly, quotient_rows: usize) -> Result<FlatDivisor<'b>> {
        if self.f == 1 {
            return Divisor::new(poly, quotient_rows, &self.modulus).map(FlatDivisor::OverIntegers);
        }
        let degree = poly.degree() / self.f;
        let reciprocal =
            self.inverse_series(&self.reversed(&poly[self.f..], degree), ZPoly::one(), degree)?;
        Ok(FlatDivisor::WithReciprocal(Cow::Borrowed(poly), reciprocal))
    }

    /// The lowest `rows` coefficients of `1 / a`, from the first one.
    pub fn inverse_series(&self, a: &[Int], mut inverse: ZPoly, rows: usize) -> Result<ZPoly> {
        let mut known = 1;
        while known < rows {
            known = next_doubling(known as i64, rows as i64) as usize;
            let error = &self.mul_low(&a[..a.len().min(known * self.f)], &inverse, known)? - &ZPoly::one();
            inverse -= &self.mul_low(&error, &inverse, known)?;
        }
        Ok(self.modulus.reduce(inverse))
    }

    /// Adds the products of the coefficients of `a` and `b` that have the same index to a polynomial in `t` of
    /// `2 f - 1` entries, and reduces nothing.
    pub fn add_dot_product(&self, sum: &mut [Int], a: &[Int], b: &[Int]) {
        spend((4 * self.f * a.len().min(b.len())) as u64);
        if add_word_dot_product(sum, a, b, self.f) {
            return;
        }
        for (a, b) in a.chunks(self.f).zip(b.chunks(self.f)) {
            for (i, x) in a.iter().enumerate() {
                sum[i..].iter_mut().zip(b).for_each(|(sum, y)| sum.add_mul(x, y));
            }
        }
    }

    pub fn rem(&self, a: ZPoly, divisor: &FlatDivisor) -> Result<ZPoly> {
        let (poly, reciprocal) = match divisor {
            FlatDivisor::OverIntegers(divisor) => return divisor.rem(a, &self.modulus),
            FlatDivisor::WithReciprocal(poly, reciprocal) => (poly, reciprocal),
        };
        let (degree, mut rows, mut a) = (poly.degree() / self.f, a.len().div_ceil(self.f), a.into_vec());
        while rows > degree {
            let count = degree.min(rows - degree);
            rows -= count;
            let top = self.reversed(&a.split_off(rows * self.f), count);
            let quotient = self.reversed(&self.mul_low(&top, reciprocal, count)?, count);
            let product = self.mul_low(&quotient, &ZPoly::new(poly[..poly.degree()].to_vec()), degree)?;
            a[(rows - degree) * self.f..].iter_mut().zip(product.iter()).for_each(|(x, y)| *x -= y);
        }
        Ok(self.modulus.reduce(ZPoly::new(a)))
    }
}
