//! Additive polynomials over a finite field, as linear maps over `F_p`.

use super::residues::frobenius;
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Quotient};
use crate::error::{Error, Result};
use crate::flint::{Int, ZPoly};

/// The terms `c g^(p^a)` of an additive polynomial `S(g)`, as pairs `(a, c)` with `c != 0`.
pub(crate) type Terms = [(usize, ZPoly)];

/// Each `g` for which `digit + S(g)` is least, where the coefficients of higher powers of `t` count first.
/// If `digit` is already least, then `g = 0` is the first.
pub(crate) fn minimizers(
    terms: &Terms,
    digit: &ZPoly,
    field: &FiniteField,
    zp: &Padic,
) -> Result<Vec<ZPoly>> {
    let f = field.degree();
    if let [(a, c)] = terms {
        let power = field.mul_power(field.element(-digit, zp)?, c, -1, zp)?;
        return Ok(vec![frobenius(power, (f - a % f) % f, field, zp)?]);
    }
    let (mut echelon, mut kernel) = (Echelon { rows: vec![None; f], zp }, Vec::new());
    // The terms at `g = t^i`, and the factors that take them to the next `i`.
    let mut values: Vec<ZPoly> = terms.iter().map(|(_, c)| c.clone()).collect();
    let steps = terms.iter().map(|(a, _)| frobenius(field.element(ZPoly::x(), zp)?, a % f, field, zp));
    let steps = steps.collect::<Result<Vec<_>>>()?;
    for i in 0..f {
        zp.run.checkpoint()?;
        let image = field.element(values.iter().fold(ZPoly::ZERO, |sum, value| &sum + value), zp)?;
        kernel.extend(echelon.insert(image, ZPoly::monomial(Int::ONE, i))?);
        values = values
            .iter()
            .zip(&steps)
            .map(|(value, step)| field.mul(value, step, zp))
            .collect::<Result<_>>()?;
    }
    // There are no more of these than the degree of `S`.
    let mut solutions = vec![echelon.reduce(digit.clone(), ZPoly::ZERO).1];
    for vector in kernel {
        let count = solutions.len();
        for i in 0..count * (zp.p.to_u64().unwrap_or(1) as usize - 1) {
            solutions.push(field.element(&solutions[i] + &vector, zp)?);
        }
    }
    Ok(solutions)
}

/// A basis of the image of `S`. Entry `k` is a monic `S(g)` of degree `k` with its `g`, if there is one.
struct Echelon<'a> {
    rows: Vec<Option<(ZPoly, ZPoly)>>,
    zp: &'a Padic<'a>,
}

impl Echelon<'_> {
    /// The least `value + S(h)`, and `g + h`.
    fn reduce(&self, mut value: ZPoly, mut g: ZPoly) -> (ZPoly, ZPoly) {
        for (k, row) in self.rows.iter().enumerate().rev() {
            let factor = value.coefficient(k).modulo(self.zp.p);
            if let Some((image, h)) = row.as_ref().filter(|_| !factor.is_zero()) {
                value -= &image.scale(&factor);
                g -= &h.scale(&factor);
            }
        }
        let fp = self.zp.modulus(1);
        (fp.canonical(value), fp.canonical(g))
    }

    /// Takes in `image = S(g)`. If that adds nothing, it gives a root of `S`.
    fn insert(&mut self, image: ZPoly, g: ZPoly) -> Result<Option<ZPoly>> {
        let (image, g) = self.reduce(image, g);
        if image.is_zero() {
            return Ok(Some(g));
        }
        let inverse =
            image.leading().inverse_mod(self.zp.p).ok_or_else(|| Error::internal("p is not prime"))?;
        let fp = self.zp.modulus(1);
        self.rows[image.degree()] =
            Some((fp.canonical(image.scale(&inverse)), fp.canonical(g.scale(&inverse))));
        Ok(None)
    }
}
