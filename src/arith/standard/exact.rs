//! Exact arithmetic in `Z[t][x] / (U, E)`, for what a caller writes.

use super::form::StandardForm;
use crate::error::Result;
use crate::flint::ZPoly;
use crate::run::Run;

impl StandardForm {
    /// The remainder by `U` of a polynomial in `t`.
    pub fn exact_scalar(&self, a: ZPoly) -> ZPoly {
        let (mut entries, f) = (a.into_vec(), self.f());
        while entries.len() > f {
            let (top, start) = (entries.pop().unwrap_or_default(), entries.len() - f);
            entries[start..].iter_mut().zip(self.unramified().iter()).for_each(|(x, c)| x.sub_mul(&top, c));
        }
        ZPoly::new(entries)
    }

    /// The flat list of the remainder of a polynomial in `x`, whose coefficients are any polynomials in `t`.
    pub fn exact_element(&self, mut rows: Vec<ZPoly>, run: &Run) -> Result<ZPoly> {
        let tail = if rows.len() > self.e() { self.terms(&self.tail()) } else { Vec::new() };
        while rows.len() > self.e() {
            run.checkpoint()?;
            let (top, start) = (self.exact_scalar(rows.pop().unwrap_or_default()), rows.len() - self.e());
            if !top.is_zero() {
                run.reserve((top.max_bits() / 8 + 8).saturating_mul(2 * self.eisenstein().len() as u64))?;
                tail.iter().for_each(|(j, c)| rows[start + j] -= &(&top * c));
            }
        }
        Ok(self.residue_field().flatten(rows.into_iter().map(|row| self.exact_scalar(row))))
    }

    pub fn exact_product(&self, a: &ZPoly, b: &ZPoly, run: &Run) -> Result<ZPoly> {
        let (mut rows, terms) = (vec![ZPoly::ZERO; (a.len() + b.len()) / self.f() + 1], self.terms(b));
        for (i, c) in self.terms(a) {
            run.checkpoint()?;
            terms.iter().for_each(|(j, d)| rows[i + j] += &(&c * d));
        }
        self.exact_element(rows, run)
    }

    /// The coefficients of a flat list that are not zero, with their degrees.
    fn terms(&self, a: &ZPoly) -> Vec<(usize, ZPoly)> {
        let rows = a.chunks(self.f()).map(|row| ZPoly::new(row.to_vec()));
        rows.enumerate().filter(|(_, row)| !row.is_zero()).collect()
    }
}
