//! The elements of a local field, and polynomials over it.
//!
//! An *exact* element is a flat list of the degrees below `e` and `f`, over a denominator. It is kept as a [`Poly`].

use super::field::LocalField;
use super::parse::OverStandardForm;
use super::poly::CompletionPoly;
use crate::arith::standard::StandardRing;
use crate::arith::{Padic, Quotient};
use crate::base::{Embedding, Scaled};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::local::checked_precision;
use crate::options::Options;
use crate::text::{evaluate, variables};

const STAGE: &str = "computing with elements";

/// The map from exact elements to the standard form, at this prime.
pub(super) struct Flat<'a>(pub &'a Int);

impl Embedding for Flat<'_> {
    fn image(&self, element: &Poly, digits: i64, zp: &Padic) -> Result<Scaled<ZPoly>> {
        let (exponent, unit) = element.denominator().remove(zp.p);
        let modulus = zp.modulus(digits + exponent as i64);
        Ok(Scaled {
            poly: modulus.canonical(modulus.div_unit(element.numerator(), &unit)?),
            shift: -(exponent as i64),
        })
    }

    fn is_plainly_integral(&self, element: &Poly) -> bool {
        !element.denominator().modulo(self.0).is_zero()
    }
}

impl LocalField {
    /// An element modulo `p^precision`, as [`Completion::image`](crate::Completion::image) writes one.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for precision 0, a limit, or cancelling.
    pub fn reduce(
        &self,
        element: &CompletionPoly,
        precision: u64,
        options: &Options,
    ) -> Result<CompletionPoly> {
        self.quotient(element, &CompletionPoly::from_coefficients([Int::ONE.into()]), precision, options)
    }

    /// `a / b` modulo `p^precision`. Every digit is true.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] if `b` is zero, and as for [`Self::reduce`].
    pub fn quotient(
        &self,
        a: &CompletionPoly,
        b: &CompletionPoly,
        precision: u64,
        options: &Options,
    ) -> Result<CompletionPoly> {
        let digits = checked_precision(precision, options.limits())?;
        self.call(options, STAGE, |zp| {
            let (form, a, b) = (self.form(), self.exact(a, zp)?, self.exact(b, zp)?);
            let value = self.exact_valuation(b.numerator(), zp);
            let value = value.ok_or_else(|| Error::new(ErrorKind::NotInvertible, "division by zero"))?;
            let a = Poly::fraction(a.numerator().scale(b.denominator()), a.denominator().clone());
            let lost = form.digits_for(value);
            self.allow_elements(1, digits + 2 * lost + a.denominator().remove(zp.p).0 as i64, zp)?;
            let Scaled { poly, shift } = Flat(zp.p).image(&a, digits + lost, zp)?;
            let ring = StandardRing::new(form, digits - shift + 2 * lost, zp)?;
            let poly = ring.scaled_quotient(&poly, b.numerator(), value)?;
            Ok(self.export(Scaled { poly, shift: shift - lost }, digits, zp))
        })
    }

    /// The valuation of an element, where `x` has 1. `None` for zero.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuation(&self, element: &CompletionPoly, options: &Options) -> Result<Option<i64>> {
        self.call(options, STAGE, |zp| {
            let element = self.exact(element, zp)?;
            let pole = element.denominator().remove(zp.p).0 * self.ramification_index();
            Ok(self.exact_valuation(element.numerator(), zp).map(|value| value - pole as i64))
        })
    }

    /// Reads a polynomial over this field, and gives its coefficients from the constant on. `x` and `t` are the
    /// field's own, so the variable has any other name. The grammar is that of [`Poly::parse`].
    ///
    /// # Errors
    /// [`ErrorKind::Syntax`], [`ErrorKind::UnknownVariable`] for a second such name, a limit, or cancelling.
    pub fn parse_poly(&self, text: &str, options: &Options) -> Result<Vec<CompletionPoly>> {
        self.call(options, "reading", |zp| {
            let names = variables(text, &["y", "x", "t"], zp.run)?;
            let own = names.iter().map(String::as_str).find(|name| !["x", "t"].contains(name)).unwrap_or("y");
            let poly = evaluate(text, &[own, "x", "t"], &OverStandardForm(self.form(), zp.run), zp.run)?;
            Ok(poly
                .iter()
                .map(|c| CompletionPoly::from_flat(c.numerator(), self.form().f(), c.denominator()))
                .collect())
        })
    }

    pub(super) fn exact(&self, element: &CompletionPoly, zp: &Padic) -> Result<Poly> {
        let (form, rows) = (self.form(), element.coefficients());
        zp.allow(rows.len().saturating_mul(form.f()), 1)?;
        let lcm = |all: Int, row: &Poly| &all * &row.denominator().div_exact(&all.gcd(row.denominator()));
        let denominator = rows.iter().fold(Int::ONE, lcm);
        let rows = rows.iter().map(|row| row.numerator().scale(&denominator.div_exact(row.denominator())));
        Ok(Poly::fraction(form.exact_element(rows.collect(), zp.run)?, denominator))
    }

    fn exact_valuation(&self, a: &ZPoly, zp: &Padic) -> Option<i64> {
        (!a.is_zero())
            .then(|| self.form().valuation(a, (a.max_bits() as i64 + 1) * self.form().e() as i64, zp))
    }

    /// `p^shift poly` modulo `p^digits`, for a shift that is not positive.
    pub(crate) fn export(
        &self,
        Scaled { poly, shift }: Scaled<ZPoly>,
        digits: i64,
        zp: &Padic,
    ) -> CompletionPoly {
        CompletionPoly::from_flat(
            &zp.modulus(digits - shift).canonical(poly),
            self.form().f(),
            &zp.power(-shift),
        )
    }

    /// Fails unless the limits allow a result of so many elements, and work on one.
    pub(crate) fn allow_elements(&self, count: usize, digits: i64, zp: &Padic) -> Result<()> {
        let length = self.form().eisenstein().len();
        zp.run.allow_result(
            (zp.bits(digits) / 8 + 8).saturating_mul(length as u64).saturating_mul(count as u64),
        )?;
        zp.allow(length, digits)
    }
}
