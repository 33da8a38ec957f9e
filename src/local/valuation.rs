//! Valuations of elements.

use super::decomposition::Local;
use super::model::Element;
use super::{Decomposition, Prime};
use crate::arith::Padic;
use crate::error::{Error, Result};
use crate::flint::{Poly, ZPoly};
use crate::om::Form;
use crate::options::Options;

const STAGE: &str = "computing valuations";

impl Prime {
    /// The valuation of an element, with `v(p) = e`. `None` stands for infinity: the element is
    /// zero, or a zero divisor that vanishes in this prime's field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuation(&self, element: &Poly, options: &Options) -> Result<Option<i64>> {
        let (local, leaf) = self.parts();
        local.call(options, STAGE, 1, |zp| {
            local.valuation(leaf, element, &local.model.import(element, zp)?, zp)
        })
    }
}

impl Decomposition {
    /// The [valuation](Prime::valuation) of an element at each prime.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuations(&self, element: &Poly, options: &Options) -> Result<Vec<Option<i64>>> {
        let local = &*self.0;
        local.call(options, STAGE, 1, |zp| {
            let imported = local.model.import(element, zp)?;
            zp.run.map(local.order.clone(), |leaf| local.valuation(leaf, element, &imported, zp))
        })
    }

    /// Whether an element is integral at every prime above p.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_integral(&self, element: &Poly, options: &Options) -> Result<bool> {
        let local = &*self.0;
        local.call(options, STAGE, 1, |zp| {
            let Element { scaled, .. } = local.model.import(element, zp)?;
            if scaled.shift >= 0 {
                return Ok(true);
            }
            let poles =
                zp.run.map(local.order.clone(), |leaf| local.form(leaf, &scaled.poly, -scaled.shift, zp))?;
            Ok(poles.iter().all(Option::is_none))
        })
    }
}

impl Local {
    /// The form of `a(y)` at a prime, if its value is less than that of `p^digits`.
    pub(super) fn form(&self, leaf: usize, a: &ZPoly, digits: i64, zp: &Padic) -> Result<Option<Form>> {
        zp.run.checkpoint()?;
        zp.allow(a.len(), digits)?;
        let modulus = zp.modulus(digits);
        let mut remainder = modulus.reduced(a);
        if remainder.degree() >= self.degree(leaf) {
            remainder = modulus.rem(remainder, &*self.factor(leaf, digits, zp)?)?;
        }
        self.leaf_type(leaf, zp)?.level.form(remainder.into(), digits, zp)
    }

    fn valuation(&self, leaf: usize, element: &Poly, imported: &Element, zp: &Padic) -> Result<Option<i64>> {
        let (a, scale) = (&imported.scaled, self.leaf_type(leaf, zp)?.level.scale);
        if a.poly.is_zero() {
            return Ok(None);
        }
        // Elements with a denominator tend to be integral, or almost.
        let mut digits = scale.digits_for(scale.slack).max(-a.shift) + 2;
        // If the element shares a factor with f, then exactly one of it and the rest of f vanishes here.
        let mut rest_of_f = None;
        for attempt in 0.. {
            if let Some(form) = self.form(leaf, &a.poly, digits, zp)? {
                return Ok(Some(form.value + a.shift * scale.ramification));
            }
            if attempt == 1 {
                rest_of_f = self.rest_of_f(element.numerator(), zp)?;
            }
            if let Some(rest) = &rest_of_f
                && self.form(leaf, rest, digits, zp)?.is_some()
            {
                break;
            }
            digits = (2 * digits).max(zp.word_digits / 2);
        }
        Ok(None)
    }

    /// f divided by its gcd with `a`, in terms of `y`, unless they are coprime.
    fn rest_of_f(&self, a: &ZPoly, zp: &Padic) -> Result<Option<ZPoly>> {
        let f = self.field.primitive();
        zp.run.reserve((f.len() + a.len()) as u64 * (f.max_bits().max(a.max_bits()) + 64))?;
        let common = f.gcd(a);
        if common.degree() == 0 {
            return Ok(None);
        }
        let rest = f.checked_div(&common).ok_or_else(|| Error::internal("a gcd does not divide"))?;
        Ok(Some(self.model.import(&rest.into(), zp)?.scaled.poly))
    }
}
