//! Maps between unramified rings `W = Z_p[t] / U`.

use super::canonical::unramified_polynomial;
use super::newton::Newton;
use crate::arith::finite::FiniteField;
use crate::arith::standard::{StandardForm, StandardRing, add_combination, first_powers};
use crate::arith::{Modulus, Padic, Quotient};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// The ring `W` of a residue field.
pub(crate) struct Unramified(StandardForm);

impl Unramified {
    pub fn new(field: FiniteField, zp: &Padic) -> Self {
        Self(StandardForm::of_unramified(field, zp.p))
    }

    /// That of the canonical `U` of this degree.
    pub fn canonical(f: usize, zp: &Padic) -> Result<Self> {
        Ok(Self::new(FiniteField::new(unramified_polynomial(f, zp)?), zp))
    }

    pub fn form(&self) -> &StandardForm {
        &self.0
    }

    pub fn field(&self) -> &FiniteField {
        self.0.residue_field()
    }

    pub fn ring<'a>(&'a self, digits: i64, zp: &'a Padic<'a>) -> Result<StandardRing<'a>> {
        StandardRing::new(&self.0, digits, zp)
    }

    /// The map into this ring from that of the polynomial `source`, modulo `p^digits`, that takes `t` to an element with this
    /// residue. It is given by its *scalars*: the images of the powers of `t`.
    pub fn embedding(&self, source: &ZPoly, residue: &ZPoly, digits: i64, zp: &Padic) -> Result<Vec<ZPoly>> {
        if source.degree() == 1 {
            return Ok(vec![ZPoly::one()]);
        }
        zp.allow(source.degree() * self.0.f() / 8 + self.0.f(), digits)?;
        let ring = self.ring(digits, zp)?;
        let root = Newton::simple(1).lift(source, &[ZPoly::one()], residue.clone(), digits, &ring)?;
        first_powers(&root, source.degree(), &ring)
    }
}

/// The image of a flat list under the map that has these scalars, as a flat list over `field`.
pub(crate) fn with_scalars(flat: &[Int], scalars: &[ZPoly], field: &FiniteField, modulus: &Modulus) -> ZPoly {
    field.flatten(flat.chunks(scalars.len()).map(|row| {
        let mut sum = Vec::new();
        add_combination(&mut sum, row, scalars);
        modulus.canonical(ZPoly::new(sum))
    }))
}
