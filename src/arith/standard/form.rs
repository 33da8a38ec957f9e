//! The two polynomials of a standard form, and what can be read off an element without arithmetic.

use crate::arith::finite::FiniteField;
use crate::arith::{Padic, div_ceil};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// The polynomials `U` and `E`. They are exact, so the ring is the same at every precision.
#[derive(Clone, Debug)]
pub(crate) struct StandardForm {
    residue_field: FiniteField,
    /// `U`, if it is not the modulus of the residue field itself but only congruent to that.
    unramified: Option<ZPoly>,
    eisenstein: ZPoly,
}

impl StandardForm {
    /// `U` is the modulus of the field, and `eisenstein` is the flat list of `E`.
    pub fn new(residue_field: FiniteField, eisenstein: ZPoly) -> Self {
        Self { residue_field, unramified: None, eisenstein }
    }

    /// The form of `W` itself, with `E = x - pi`. The integer `pi` has valuation 1.
    pub fn of_unramified(residue_field: FiniteField, pi: &Int) -> Self {
        let eisenstein = residue_field.flatten([ZPoly::constant(-pi), ZPoly::one()]);
        Self::new(residue_field, eisenstein)
    }

    /// The form with another `U` that has the same residue field.
    pub fn with_unramified(self, unramified: &ZPoly) -> Self {
        Self { unramified: (unramified != self.residue_field.modulus()).then(|| unramified.clone()), ..self }
    }

    /// The form with the same `U` and another `E`.
    pub fn with_eisenstein(&self, eisenstein: ZPoly) -> Self {
        Self { residue_field: self.residue_field.clone(), unramified: self.unramified.clone(), eisenstein }
    }

    pub fn e(&self) -> usize {
        self.eisenstein.degree() / self.f()
    }

    pub fn f(&self) -> usize {
        self.residue_field.degree()
    }

    pub fn unramified(&self) -> &ZPoly {
        self.unramified.as_ref().unwrap_or(self.residue_field.modulus())
    }

    pub fn eisenstein(&self) -> &ZPoly {
        &self.eisenstein
    }

    pub fn residue_field(&self) -> &FiniteField {
        &self.residue_field
    }

    /// The exponent of the least power of p that has this value or more.
    pub fn digits_for(&self, value: i64) -> i64 {
        div_ceil(value, self.e() as i64)
    }

    /// The entries of the coefficient of `x^j` in a flat list.
    pub fn row<'a>(&self, a: &'a [Int], j: usize) -> &'a [Int] {
        &a[a.len().min(j * self.f())..a.len().min((j + 1) * self.f())]
    }

    /// The valuation of an element, with `v(pi) = 1`, or `cap` if that is less.
    pub fn valuation(&self, a: &[Int], cap: i64, zp: &Padic) -> i64 {
        let (e, mut least) = (self.e() as i64, cap);
        for (j, row) in (0..).zip(a.chunks(self.f())) {
            if j >= least {
                break;
            }
            let digits = row.iter().fold(div_ceil(least - j, e), |digits, c| zp.valuation(c, digits));
            least = least.min(e * digits + j);
        }
        least
    }

    /// The class of an element modulo `pi`.
    pub fn residue(&self, a: &[Int], zp: &Padic) -> ZPoly {
        self.digit(a, 0, zp)
    }

    /// The coefficient of the `p^k x^j` that has this value, when every entry of an element is written in
    /// base p. It is a polynomial in `t` with coefficients in `[0, p)`, and so a residue.
    pub fn digit(&self, a: &[Int], value: i64, zp: &Padic) -> ZPoly {
        let (k, j) = (value / self.e() as i64, value as usize % self.e());
        let power = zp.power(k);
        self.row(a, j).iter().map(|c| c.div_rem(&power).0.modulo(zp.p)).collect()
    }

    /// The residue of `pi^e / p`.
    pub fn residue_of_pi_power(&self, zp: &Padic) -> Result<ZPoly> {
        self.residue_field.element(-&self.digit(&self.eisenstein, self.e() as i64, zp), zp)
    }

    /// The residue of `a / pi^value`, which is integral.
    pub fn leading(&self, a: &[Int], value: i64, zp: &Padic) -> Result<ZPoly> {
        let exponent = -(value / self.e() as i64);
        self.residue_field.mul_power(self.digit(a, value, zp), &self.residue_of_pi_power(zp)?, exponent, zp)
    }

    /// An element with a single digit, whose [leading coefficient](Self::leading) at this value is `residue`.
    pub fn monomial(&self, residue: ZPoly, value: i64, zp: &Padic) -> Result<ZPoly> {
        let (k, j) = (value / self.e() as i64, value as usize % self.e());
        let digit = self.residue_field.mul_power(residue, &self.residue_of_pi_power(zp)?, k, zp)?;
        Ok(zp.multiply(digit, k).times_x(j * self.f()))
    }

    /// The element that has the [digits](Self::digit) of `a` below this value, and no others. It depends only
    /// on the class of `a` modulo `pi^value`.
    pub fn truncate(&self, a: ZPoly, value: i64, zp: &Padic) -> ZPoly {
        self.map_entries(a, value, zp, |c, modulus| c.reduce(modulus))
    }

    /// The element of least entries that is congruent to `a` modulo `pi^value`.
    pub fn shortest(&self, a: ZPoly, value: i64, zp: &Padic) -> ZPoly {
        self.map_entries(a, value, zp, |c, modulus| {
            c.reduce(modulus);
            if c.shift_left(1) > *modulus {
                *c -= modulus;
            }
        })
    }

    /// Calls `change` with each entry and the power of p that it matters to, modulo `pi^value`.
    fn map_entries(&self, a: ZPoly, value: i64, zp: &Padic, change: impl Fn(&mut Int, &Int)) -> ZPoly {
        let digits = self.digits_for(value.max(0));
        let longer_rows = (value.max(0) - (digits - 1) * self.e() as i64) as usize;
        let mut entries = a.into_vec();
        let middle = entries.len().min(longer_rows * self.f());
        let (low, high) = entries.split_at_mut(middle);
        for (entries, digits) in [(low, digits), (high, digits - 1)] {
            if !entries.is_empty() {
                let modulus = zp.power(digits.max(0));
                entries.iter_mut().for_each(|c| change(c, &modulus));
            }
        }
        ZPoly::new(entries)
    }

    /// `E` without its leading term.
    pub fn tail(&self) -> ZPoly {
        ZPoly::new(self.eisenstein[..self.eisenstein.degree()].to_vec())
    }

    /// The form whose `E` is `x^e + tail`.
    pub fn with_tail(&self, tail: &ZPoly) -> Self {
        self.with_eisenstein(tail + &ZPoly::monomial(Int::ONE, self.eisenstein.degree()))
    }
}
