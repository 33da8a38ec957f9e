//! The monic p-integral polynomial that stands in for the caller's, and the way between their roots.

use crate::arith::{Padic, Scaled, div_ceil};
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::om::Source;

/// The polynomial of `y = p^k theta`, for the least `k` that makes `y` integral at p.
#[derive(Debug)]
pub(crate) struct Model {
    pub k: i64,
    /// The exponent of p in the leading coefficient of the caller's primitive polynomial.
    leading_valuation: i64,
    /// The rest of that coefficient. `w = unit y` is an algebraic integer.
    unit: Int,
    /// The polynomial of `y`, with `unit` as its leading coefficient, if `k > 0`.
    poly: Option<ZPoly>,
    /// The bits of its largest coefficient.
    size: u64,
}

/// An element `scaled(y) / unit`, with `unit` prime to p.
pub(super) struct Element {
    pub scaled: Scaled,
    pub unit: Int,
}

impl Model {
    pub(super) fn new(f: &ZPoly, zp: &Padic) -> Result<Self> {
        let (leading_valuation, unit) = if f.is_monic() { (0, Int::ONE) } else { f.leading().remove(zp.p) };
        let mut model = Self { k: 0, leading_valuation: leading_valuation as i64, unit, poly: None, size: 0 };
        if let v @ 1.. = model.leading_valuation {
            let below = f.iter().rev().enumerate().skip(1);
            model.k = below.map(|(gap, c)| div_ceil(v - zp.valuation(c, v), gap as i64)).max().unwrap_or(0);
            model.poly = Some(zp.divide(model.homogenize(f, zp)?, v));
        }
        model.size = model.poly.as_ref().unwrap_or(f).max_bits();
        Ok(model)
    }

    /// `p^(k deg a) a(y / p^k)`.
    fn homogenize(&self, a: &ZPoly, zp: &Padic) -> Result<ZPoly> {
        if self.k == 0 {
            return Ok(a.clone());
        }
        zp.allow(a.len() / 8 + 1, self.k * a.degree() as i64)?;
        let mut coefficients = a.to_vec();
        times_powers(coefficients.iter_mut().rev(), &zp.power(self.k));
        Ok(ZPoly::new(coefficients))
    }

    pub fn source<'a>(&'a self, f: &'a ZPoly) -> Source<'a> {
        Source { poly: self.poly.as_ref().unwrap_or(f), digits: i64::MAX, size: self.size }
    }

    /// By how much the index of the polynomial of `y` exceeds that of the caller's, of degree `n`.
    pub fn excess_index(&self, n: usize) -> i64 {
        let n = n as i64;
        self.k * (n * (n - 1) / 2) - (n - 1) * self.leading_valuation
    }

    /// An element in terms of `y`. Its polynomial has no factor p, unless it is zero.
    pub(super) fn import(&self, element: &Poly, zp: &Padic) -> Result<Element> {
        let (denominator, unit) = element.denominator().remove(zp.p);
        let poly = self.homogenize(element.numerator(), zp)?;
        let shift = -(denominator as i64) - self.k * poly.degree() as i64;
        let beyond_every_valuation = shift + poly.max_bits() as i64 + 1;
        Ok(Element {
            scaled: Scaled { poly, shift }.normalized(beyond_every_valuation, zp).unwrap_or_default(),
            unit,
        })
    }

    /// `a(y)` as a polynomial in `theta`.
    pub fn in_theta(&self, a: ZPoly, zp: &Padic) -> ZPoly {
        substitute(a, &zp.power(self.k))
    }

    /// The element that is `a(y)` modulo `p^digits`, and a polynomial in `w` whose coefficients are
    /// as small as can be, with powers of p as denominators. It is integral away from p.
    pub(super) fn export(&self, a: Scaled, digits: i64, zp: &Padic) -> Result<Poly> {
        let Some(Scaled { poly, shift }) = a.normalized(digits, zp) else { return Ok(ZPoly::ZERO.into()) };
        let modulus = zp.modulus(digits - shift);
        let mut coefficients = poly.into_vec();
        if !self.unit.is_one() {
            let inverse = modulus.div_unit(&[Int::ONE], &self.unit)?;
            modulus.times_powers(coefficients.iter_mut(), inverse.coefficient(0));
        }
        self.at_w(modulus.symmetric(ZPoly::new(coefficients)), shift, zp)
    }

    /// For a monic `a`, the element `A(w) / p^exponent`, where `A` is monic with other coefficients in
    /// `[0, p^digits)`, and `A(w)` is a unit times `a(y)` modulo `p^digits`.
    pub(super) fn export_monic(&self, a: &ZPoly, exponent: i64, digits: i64, zp: &Padic) -> Result<Poly> {
        let poly = if digits <= 0 {
            ZPoly::monomial(Int::ONE, a.degree())
        } else {
            let modulus = zp.modulus(digits);
            let mut coefficients = modulus.reduced(a).into_vec();
            if !self.unit.is_one() {
                modulus.times_powers(coefficients.iter_mut().rev(), &self.unit);
            }
            modulus.canonical(ZPoly::new(coefficients))
        };
        self.at_w(poly, -exponent, zp)
    }

    /// About the size in bytes of a polynomial in `w` with this many coefficients and digits.
    pub(super) fn result_bytes(&self, length: usize, digits: i64, zp: &Padic) -> u64 {
        let growth = (self.unit.bits() - 1 + zp.bits(self.k) - 1) * length as u64 / 2;
        ((zp.bits(digits.max(0)) + growth) / 8 + 8).saturating_mul(length as u64)
    }

    /// `p^shift a(w)`.
    fn at_w(&self, mut a: ZPoly, shift: i64, zp: &Padic) -> Result<Poly> {
        if self.k > 0 || !self.unit.is_one() {
            zp.run.allow_result(self.result_bytes(a.len(), 0, zp))?;
            a = substitute(a, &(&self.unit * &zp.power(self.k)));
        }
        Ok(Poly::fraction(zp.multiply(a, shift.max(0)), Int::clone(&zp.power((-shift).max(0)))))
    }
}

/// `a(factor x)`.
fn substitute(a: ZPoly, factor: &Int) -> ZPoly {
    let mut coefficients = a.into_vec();
    if !factor.is_one() {
        times_powers(coefficients.iter_mut(), factor);
    }
    ZPoly::new(coefficients)
}

/// Multiplies the numbers by `1, factor, factor^2, ...`.
fn times_powers<'a>(numbers: impl Iterator<Item = &'a mut Int>, factor: &Int) {
    let mut power = Int::ONE;
    for number in numbers.skip(1) {
        power *= factor;
        *number *= &power;
    }
}
