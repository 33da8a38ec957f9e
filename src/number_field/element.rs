//! Products, remainders and norms modulo a polynomial over Z.

use std::collections::VecDeque;

use crate::arith::product;
use crate::arith::resultant::resultant;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// The norm of `a`, whose degree is below `f`'s.
pub(crate) fn norm(f: &ZPoly, a: &Poly, run: &Run) -> Result<Poly> {
    if a.is_zero() {
        return Ok(a.clone());
    }
    let (n, m) = (f.degree() as u64, a.numerator().degree() as u64);
    run.allow_result(n.saturating_mul(a.denominator().bits() + f.leading().bits()) / 8)?;
    let numerator = resultant(f, a.numerator(), run)?;
    Ok(Poly::fraction(ZPoly::constant(numerator), &f.leading().pow(m) * &a.denominator().pow(n)))
}

pub(crate) fn multiply(f: &ZPoly, a: &Poly, b: &Poly, run: &Run) -> Result<Poly> {
    let (g, h) = (a.numerator(), b.numerator());
    // A product with a sparse factor reserves nothing itself.
    run.reserve((g.len() + h.len()) as u64 * (g.max_bits() + h.max_bits() + 64))?;
    divide(f, &product(g, h, run)?, &(a.denominator() * b.denominator()), run)
}

/// The same element as a polynomial of degree below `f`'s.
pub(crate) fn remainder(f: &ZPoly, a: &Poly, run: &Run) -> Result<Poly> {
    if a.numerator().len() < f.len() { Ok(a.clone()) } else { divide(f, a.numerator(), a.denominator(), run) }
}

/// The remainder of `numerator / denominator`, by Horner's rule.
fn divide(f: &ZPoly, numerator: &ZPoly, denominator: &Int, run: &Run) -> Result<Poly> {
    let (lower, upper) = numerator.split_at(numerator.len().saturating_sub(f.degree()));
    let (mut window, mut scale) = (upper.iter().cloned().collect::<VecDeque<_>>(), Int::ONE);
    for c in lower.iter().rev() {
        run.checkpoint()?;
        window.push_front(c * &scale);
        let Some(mut top) = window.pop_back().filter(|top| !top.is_zero()) else { continue };
        run.allow_result(window.iter().chain([&top]).map(Int::bits).sum::<u64>() / 8)?;
        if !f.is_monic() {
            let common = top.gcd(f.leading());
            let missing = f.leading().div_exact(&common);
            window.iter_mut().chain([&mut scale]).for_each(|c| *c *= &missing);
            top = top.div_exact(&common);
        }
        window.iter_mut().zip(f.iter()).for_each(|(c, a)| c.sub_mul(&top, a));
    }
    Ok(Poly::fraction(window.into_iter().collect(), denominator * &scale))
}
