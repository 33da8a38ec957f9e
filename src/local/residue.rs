//! The residue field of a prime, with the maps to it and back.

use super::approximant::Approximant;
use super::decomposed::Local;
use super::element::Element;
use crate::arith::Polynomial;
use crate::base::{Base, Residue, ResidueField};
use crate::error::{Error, ErrorKind, Result};

impl<'a, P: Polynomial, B: Base<Poly = P>> Local<'a, B> {
    pub fn residue_field(&self, prime: usize) -> Result<ResidueField<'a>> {
        let (chart, leaf) = self.chart_of(prime);
        chart.complete_type(leaf)?.level.field(self.base)
    }

    /// The class of an element that is integral at a prime.
    pub fn reduce(&self, prime: usize, element: &Element<B::Exact>) -> Result<Residue> {
        let (base, (chart, leaf)) = (self.base, self.chart_of(prime));
        let (a, e) = (chart.fraction(element), chart.leaf(leaf).e as i64);
        let (Some(shift), Some(offset @ ..=0)) = (a.shift(), chart.offset(leaf, a)) else {
            return Ok(Residue::default());
        };
        let precision = -offset / e + 1;
        let form = chart.initial_form(leaf, a.primitive(precision, base)?, precision)?;
        let Some(form) = form.filter(|form| form.value + offset <= 0) else { return Ok(Residue::default()) };
        if let valuation @ ..0 = form.value + offset {
            let message = format!("the element is not integral at this prime: its valuation is {valuation}");
            return Err(Error::new(ErrorKind::NotIntegral, message));
        }
        let level = &chart.complete_type(leaf)?.level;
        let residue = level.times_residue_of_pi(level.residue(&form, base)?, shift, base)?;
        if a.pole == 0 {
            return Ok(residue);
        }
        let variable = chart.initial_form(leaf, P::x(), chart.data.pole(leaf) / e + 1)?;
        let variable = variable.ok_or_else(|| Error::internal("a pole has another order"))?;
        level.field(base)?.mul_power(residue, &level.residue(&variable, base)?, -(a.pole as i64))
    }

    /// An element of the maximal order that reduces to `residue` at a prime.
    pub fn lift(&self, prime: usize, residue: Residue) -> Result<Approximant<P>> {
        let (base, (chart, leaf)) = (self.base, self.chart_of(prime));
        let complete_type = chart.complete_type(leaf)?;
        let (level, cofactor) = (&complete_type.level, complete_type.cofactor);
        if residue.is_rational() {
            let constant = base.lift(&base.residue_field().polynomial([residue]));
            return Ok(Approximant::new(constant.into(), 1, base));
        }
        let first = level.chain().last().unwrap_or(level);
        if self.decomposed.model.is_monic && first.residue_degree == level.residue_degree {
            // No level has enlarged the field of level 0, whose lifts are polynomials in theta.
            return Ok(Approximant::new(first.lift(residue, 0, base)?, 1, base));
        }
        let precision = level.scale.precision_for(cofactor + 1);
        let (_, form) =
            chart.with_form(leaf, chart.cofactors(&[leaf], precision)?.remove(0), 0, precision)?;
        let quotient = level.field(base)?.mul_power(residue, &level.residue(&form, base)?, -1)?;
        self.glue(vec![(prime, level.lift(quotient, -cofactor, base)?)], 1)
    }
}
