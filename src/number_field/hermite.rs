//! The Hermite form of a triangular basis.

use super::equation_order::reduce_last;
use crate::arith::integers::lcm;
use crate::arith::lattice::over_one_denominator;
use crate::error::Result;
use crate::flint::{Int, IntMatrix, Poly, ZPoly};
use crate::run::Run;

/// The coefficients of some elements of a field of degree `n` as rows, and their common denominator.
pub(super) fn rows_of(n: usize, elements: &[Poly]) -> (IntMatrix, Int) {
    over_one_denominator(n, elements.iter().map(|a| (a.numerators(), a.denominator())))
}

/// Reduces each element by the earlier ones. The leading coefficients are positive.
pub(super) fn hermite_form(elements: Vec<Poly>, run: &Run) -> Result<Vec<Poly>> {
    let count = elements.len() as u64;
    let (mut reduced, mut common) = (Vec::<Poly>::with_capacity(elements.len()), Int::ONE);
    // What brings each reduced element to the common denominator.
    let mut scales: Vec<Int> = Vec::new();
    for element in elements {
        let wider = lcm(&common, element.denominator());
        let growth = wider.div_exact(&common);
        scales.iter_mut().for_each(|scale| *scale *= &growth);
        common = wider;
        let mut numerators = element.numerator().scale(&common.div_exact(element.denominator())).into_vec();
        for (i, (row, scale)) in reduced.iter().zip(&scales).enumerate().rev() {
            run.report("computing a Hermite form", reduced.len() as u64, count)?;
            reduce_last(&mut numerators[..=i], row.numerators(), scale);
        }
        let element = Poly::fraction(ZPoly::new(numerators), common.clone());
        scales.push(common.div_exact(element.denominator()));
        reduced.push(element);
    }
    Ok(reduced)
}
