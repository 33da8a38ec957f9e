//! Quadratics over a small extension field, by formula.
//!
//! They are the usual residual polynomials of everyday fields, and setting up FLINT's context for
//! one takes longer than all the rest of a decomposition.

use super::FiniteField;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// Fields have fewer elements than this, so that a power is a few products.
const ORDER_BOUND: i64 = 1 << 32;

/// `y^2 + b y + c` over a field of this `order`.
pub(super) struct Quadratic<'a> {
    field: &'a FiniteField,
    zp: &'a Padic<'a>,
    order: i64,
    b: ZPoly,
    c: ZPoly,
}

impl<'a> Quadratic<'a> {
    /// The monic multiple of `f`, if that is a quadratic over a small proper extension of `F_p`.
    pub fn new(f: &ZPoly, field: &'a FiniteField, zp: &'a Padic<'a>) -> Result<Option<Self>> {
        let applies = field.degree() > 1 && field.poly_degree(f) == 2;
        let Some(order) = field.order(zp).filter(|&order| applies && order < ORDER_BOUND) else {
            return Ok(None);
        };
        let leading = field.coefficient(f, 2);
        let [c, b] = [0, 1].map(|j| field.mul_power(field.coefficient(f, j), &leading, -1, zp));
        Ok(Some(Self { field, zp, order, b: b?, c: c? }))
    }

    fn discriminant(&self) -> Result<ZPoly> {
        self.field.element(&(&self.b * &self.b) - &self.c.scale(&Int::from(4)), self.zp)
    }

    /// The one squarefree part, with its multiplicity.
    pub fn squarefree(self) -> Result<(ZPoly, usize)> {
        let (field, zp) = (self.field, self.zp);
        if !self.discriminant()?.is_zero() {
            return Ok((field.flatten([self.c, self.b, ZPoly::one()]), 1));
        }
        let constant = match self.order % 2 {
            0 if self.c.is_zero() => self.c,
            0 => field.mul_power(ZPoly::one(), &self.c, self.order / 2, zp)?,
            _ => field.mul_power(self.b, &ZPoly::constant(2.into()), -1, zp)?,
        };
        Ok((field.flatten([constant, ZPoly::one()]), 2))
    }

    /// Whether a squarefree one has roots: by Euler's criterion, or in characteristic 2 by the trace of `c / b^2`.
    pub fn splits(&self) -> Result<bool> {
        let (field, zp) = (self.field, self.zp);
        if self.order % 2 == 1 {
            return Ok(field.mul_power(ZPoly::one(), &self.discriminant()?, self.order / 2, zp)?.is_one());
        }
        let a = field.mul_power(self.c.clone(), &self.b, -2, zp)?;
        let trace =
            (1..field.degree()).try_fold(a.clone(), |sum, _| field.element(&(&sum * &sum) + &a, zp))?;
        Ok(trace.is_zero())
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{Options, run::Run};

    #[test]
    fn every_quadratic_has_the_roots_that_a_search_finds() {
        let options = Options::default();
        let run = Run::unwatched(&options);
        for (p, modulus) in [(2, &[1, 1, 1][..]), (2, &[1, 1, 0, 1]), (3, &[1, 0, 1]), (5, &[2, 0, 1])] {
            let (prime, field) =
                (Int::from(p), FiniteField::new(modulus.iter().map(|&c: &i32| c.into()).collect()));
            let (zp, degree) = (&Padic::new(&prime, &run), field.degree() as u32);
            let element = |n: i32| (0..degree).map(|i| Int::from(n / i32::pow(p, i) % p)).collect::<ZPoly>();
            let all: Vec<ZPoly> = (0..i32::pow(p, degree)).map(element).collect();
            let leading = &all[all.len() - 1];
            for (b, c) in all.iter().flat_map(|b| all.iter().map(move |c| (b, c))) {
                let is_root =
                    |y: &&ZPoly| field.element(&(&(&(leading * *y) + b) * *y) + c, zp).unwrap().is_zero();
                let roots: Vec<_> = all.iter().filter(is_root).collect();
                let parts =
                    field.squarefree(&field.flatten([c.clone(), b.clone(), leading.clone()]), zp).unwrap();
                if let [root] = roots[..] {
                    let linear = field.flatten([field.element(-root, zp).unwrap(), ZPoly::one()]);
                    assert_eq!(parts, [(linear, 2)]);
                } else {
                    let degrees = field.distinct_degrees(parts[0].0.clone(), zp).unwrap();
                    assert_eq!((parts[0].1, degrees[0].1), (1, 2 - roots.len() / 2));
                }
            }
        }
    }
}
