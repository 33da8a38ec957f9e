//! Factors of a residual polynomial, split only as far as anybody has asked.

use std::ops::Range;
use std::sync::OnceLock;

use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::ZPoly;

/// Irreducible factors of one degree and multiplicity. Either each is a prime ideal, or there is
/// one, and a step of its own goes on from it.
#[derive(Debug)]
pub(crate) struct Part {
    pub product: ZPoly,
    pub degree: usize,
    pub count: usize,
    pub multiplicity: usize,
    /// The step that goes on from here.
    pub child: Option<usize>,
    /// The leaves at or below this part.
    pub leaves: Range<usize>,
    factors: OnceLock<Vec<ZPoly>>,
}

impl Part {
    pub(super) fn new(product: ZPoly, degree: usize, count: usize, multiplicity: usize) -> Self {
        Self { product, degree, count, multiplicity, child: None, leaves: 0..0, factors: OnceLock::new() }
    }

    /// Appends the parts of the monic `squarefree`: one for each degree, or for each factor if `apart`.
    pub(super) fn collect(
        parts: &mut Vec<Self>,
        (squarefree, multiplicity): (ZPoly, usize),
        apart: bool,
        field: &FiniteField,
        zp: &Padic,
    ) -> Result<()> {
        for (product, degree) in field.distinct_degrees(squarefree, zp)? {
            let count = field.poly_degree(&product) / degree;
            if apart && count > 1 {
                let factors = field.equal_degree(&product, degree, zp)?;
                parts.extend(factors.into_iter().map(|factor| Self::new(factor, degree, 1, multiplicity)));
            } else {
                parts.push(Self::new(product, degree, count, multiplicity));
            }
        }
        Ok(())
    }

    pub fn factors(&self, field: &FiniteField, zp: &Padic) -> Result<&[ZPoly]> {
        if self.count == 1 {
            return Ok(std::slice::from_ref(&self.product));
        }
        Ok(get_or_try(&self.factors, || field.equal_degree(&self.product, self.degree, zp))?)
    }
}
