//! The Eisenstein polynomial of another uniformizer.
//!
//! The *value* of a term `c x^k` is `e v_p(c) + k`, which is `e` more than the weight of its first digit.

use super::search::Search;
use crate::arith::div_ceil;
use crate::arith::standard::StandardForm;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

impl Search<'_> {
    fn truncated(&self, tail: ZPoly) -> StandardForm {
        self.form.with_tail(&self.form.truncate(tail, self.limit, self.zp))
    }

    /// The form of `u pi`, where `pi` is a root of `eisenstein`.
    pub(super) fn scale(&self, eisenstein: &ZPoly, u: &ZPoly) -> Result<StandardForm> {
        let (mut rows, mut power) = (Vec::new(), ZPoly::one());
        for k in (0..self.form.e()).rev() {
            power = self.ring.mul(&power, u)?;
            rows.push(self.ring.mul(self.form.row(eisenstein, k), &power)?);
        }
        Ok(self.truncated(self.form.residue_field().flatten(rows.into_iter().rev())))
    }

    /// The form of the `rho` for which `pi = rho + g rho^(m + 1)`.
    ///
    /// Its polynomial is the Eisenstein factor of `G = E(x + g x^(m + 1))`. The cofactor is 1 up to terms whose
    /// value is the weight of level `m`, so adding the remainder of `G` to an approximation gains that much.
    pub(super) fn shift(&self, form: &StandardForm, m: i64, g: &ZPoly) -> Result<StandardForm> {
        let (substituted, mut form) = (self.substitute(form, m, g)?, form.clone());
        let quotient_rows = (substituted.len() / form.f()).saturating_sub(form.e()) + 1;
        for _ in 1..div_ceil(self.polygon.weight_limit(), self.polygon.weight(m)) {
            self.zp.run.checkpoint()?;
            let divisor = self.ring.divisor(form.eisenstein(), quotient_rows)?;
            form = self.truncated(&form.tail() + &self.ring.rem(substituted.clone(), &divisor)?);
        }
        Ok(form)
    }

    /// The terms of `E(x + g x^(m + 1))` below the limit. It is the sum of the
    /// `binomial(k, i) a_k g^i x^(k + m i)`, and the polygon shows which `i` can matter.
    fn substitute(&self, form: &StandardForm, m: i64, g: &ZPoly) -> Result<ZPoly> {
        let (e, f, zp) = (form.e() as i64, form.f(), self.zp);
        let rows: Vec<&[Int]> = (0..=form.e()).map(|k| form.row(form.eisenstein(), k)).collect();
        let values: Vec<i64> = rows.iter().map(|row| form.valuation(row, self.limit, zp)).collect();
        let powers_of_p: Vec<_> = (0..self.digits()).map(|j| zp.power(j)).collect();
        let (mut sum, mut power_of_g) = (form.eisenstein().to_vec(), ZPoly::one());
        for i in 1..=e.min(self.polygon.weight_limit() / m) {
            power_of_g = self.ring.mul(&power_of_g, g)?;
            if e + self.polygon.height(i) + m * i >= self.limit {
                continue;
            }
            zp.run.checkpoint()?;
            // The sum over `k`, without the factor `g^i x^(i + m i)`.
            let mut inner = Vec::new();
            for k in i..=e {
                let exponent = self.binomials.valuation(k, i);
                if e * exponent + values[k as usize] + k + m * i < self.limit {
                    let binomial = &self.binomials.unit(k, i) * &powers_of_p[exponent as usize];
                    inner.resize((k - i) as usize * f, Int::ZERO);
                    inner.extend(rows[k as usize].iter().map(|c| c * &binomial));
                }
            }
            let (start, product) = ((i + m * i) as usize * f, self.ring.mul(&inner, &power_of_g)?);
            if !product.is_zero() {
                sum.resize(sum.len().max(start + product.len()), Int::ZERO);
                sum[start..].iter_mut().zip(product.iter()).for_each(|(x, y)| *x += y);
            }
        }
        Ok(ZPoly::new(sum))
    }
}
