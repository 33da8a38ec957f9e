//! Arithmetic of the elements of a field.

use std::collections::VecDeque;

use super::equation_order;
use super::field::Field;
use crate::arith::integers::{coprime_part, remove_small_primes};
use crate::arith::product;
use crate::arith::resultant::resultant;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;

impl Field {
    /// The product of two elements, as a polynomial of degree below the field's.
    ///
    /// # Errors
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if the result is too large.
    pub fn multiply(&self, a: &Poly, b: &Poly, options: &Options) -> Result<Poly> {
        let f = self.primitive();
        Run::call(options, "multiplying", |run| {
            multiply(f, &remainder(f, a, run)?, &remainder(f, b, run)?, run)
        })
    }

    /// The norm of an element down to Q, as a constant polynomial.
    ///
    /// # Errors
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) if the result is too large.
    pub fn norm(&self, element: &Poly, options: &Options) -> Result<Poly> {
        let f = self.primitive();
        Run::call(options, "computing a norm", |run| norm(f, &remainder(f, element, run)?, run))
    }

    /// Whether an element is an algebraic integer. No integer has to be factored for this.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn is_integral(&self, element: &Poly, options: &Options) -> Result<bool> {
        is_integral_outside(self, element, &Int::ONE, options)
    }
}

/// Whether `a` is integral at every prime that does not divide `excepted`.
pub(super) fn is_integral_outside(
    field: &Field,
    a: &Poly,
    excepted: &Int,
    options: &Options,
) -> Result<bool> {
    let f = field.primitive();
    Run::call(options, "testing integrality", |run| {
        let a = remainder(f, a, run)?;
        let denominator = coprime_part(equation_order::denominator(f, &a, run)?, excepted);
        let mut small = Vec::new();
        let rough = remove_small_primes(denominator, f.degree(), &mut small, run)?;
        for (p, _) in small {
            if !field.decompose_prime(&p, run)?.is_integral(&a, options)? {
                return Ok(false);
            }
        }
        Ok(poles(f, &a, &rough, true, run)?.is_one())
    })
}

/// The part of `rough`, whose primes are above the degree, above which `a` is not integral. With
/// `first_only`, some of that part, if it is not 1.
///
/// By Newton's identities, `a` is integral above such a prime exactly if the traces of its first
/// `n` powers are. By Euler's, the trace of `b` is the coefficient of `x^(n-1)` in `b F' / a_n`.
pub(super) fn poles(f: &ZPoly, a: &Poly, rough: &Int, first_only: bool, run: &Run) -> Result<Int> {
    let (mut clear, mut power) = (rough.clone(), Poly::fraction(f.derivative(), f.leading().clone()));
    for _ in 0..f.degree() {
        if clear.is_one() || (first_only && &clear != rough) {
            break;
        }
        power = multiply(f, &power, a, run)?;
        clear = coprime_part(clear, &power.coefficient(f.degree() - 1).1);
    }
    Ok(rough.div_exact(&clear))
}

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
