//! Elements of the field, on their way out.
//!
//! They are given on a basis of the **equation order** of `F = a_n x^n + ... + a_0`. If `F` is monic, that is
//! the powers of `theta`. Otherwise it is 1 and the Horner polynomials `H_i = a_n theta^i + ... + a_(n-i)` for
//! `0 < i < n`. Since `H_i = -(a_(n-i-1) / theta + ... + a_0 / theta^(n-i))`, they are integral at every prime.

use super::chart::Chart;
use super::decomposed::Local;
use crate::arith::{Division, Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;
use crate::om::Source;

/// The coordinates of an element on the basis of the equation order.
///
/// They matter only to this precision. So a global ring may take any coefficients that are congruent to them
/// and integral at its other primes, and gets an element that is integral at all primes above those.
#[derive(Debug)]
pub(crate) struct Approximant<P> {
    /// They depend on the element's class alone.
    pub coordinates: Scaled<P>,
    pub precision: i64,
}

impl<P: Polynomial> Approximant<P> {
    /// With the shortest coordinates.
    pub(super) fn new(coordinates: Scaled<P>, precision: i64, base: &impl Base<Poly = P>) -> Self {
        let shorten =
            |a: Scaled<P>| Scaled { poly: base.modulo(precision - a.shift).shortest(a.poly), shift: a.shift };
        Self {
            coordinates: coordinates.normalized(precision, base).map(shorten).unwrap_or_default(),
            precision,
        }
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The element that is `a F / f` in each chart, for the chart's own `a` and f. `F / f` is a unit there.
    pub(super) fn join_charts(
        &self,
        parts: impl Iterator<Item = Scaled<P>>,
        precision: i64,
    ) -> Result<Approximant<P>> {
        let mut sum = Scaled::default();
        for (chart, a) in self.charts().zip(parts) {
            let coordinates =
                if self.decomposed.model.is_monic { a } else { chart.coordinates(a, precision)? };
            sum = sum.plus(coordinates, self.base);
        }
        Ok(Approximant::new(sum, precision, self.base))
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    /// The coordinates of the element that is `a F / f` in this chart and zero in the other.
    ///
    /// With `a / f = sum d_j x^(-j)`, that is the polynomial part of `F` times the series. So it is the sum of
    /// the `d_j` times the Horner polynomials of degree `n - j`, in this chart's variable.
    fn coordinates(&self, a: Scaled<P>, precision: i64) -> Result<Scaled<P>> {
        let (base, exact, known) = (self.base, self.monic.f, precision - a.shift);
        if a.poly.is_zero() || known <= 0 {
            return Ok(Scaled::default());
        }
        let (n, ring, f) = (exact.degree(), base.modulo(known), self.monic.at(known)?);
        let series = ring.quotient(&ring.rem(a.poly, &f)?.times_x(n), &f)?;
        if !self.is_inverted() {
            return Ok(Scaled { poly: from_horner(series, exact, known, base)?, shift: a.shift });
        }
        // The Horner polynomial of degree `n - j` in `1 / theta` is `a_(n-j) - H_j`, and `H_n = 0`.
        let constant = ring.mul_range(&series, &self.monic.whole(known)?, n..n + 1)?;
        let mut others = series.reversed(n + 1).into_vec();
        others.truncate(n);
        Ok(Scaled { poly: base.sub(constant, &P::new(others)), shift: a.shift })
    }
}

/// The coordinates of `sum c_i H_i`, where `H_0 = a_n`.
pub(super) fn from_horner<B: Base>(c: B::Poly, f: &B::Exact, precision: i64, base: &B) -> Result<B::Poly> {
    let constant = base.modulo(precision).mul(&c.term(0), &base.embed(&f[f.degree()..], 0, precision)?)?;
    let mut coordinates = c.into_vec();
    if let Some(first) = coordinates.first_mut() {
        *first = constant.into_vec().pop().unwrap_or_default();
    }
    Ok(B::Poly::new(coordinates))
}
