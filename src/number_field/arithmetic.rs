//! A field over Q as a [`NumberField`]: its elements and its integers.

use super::element::{multiply, norm, remainder};
use super::equation_order;
use super::field::Field;
use super::primes::{AboveP, Decomposition, Prime};
use super::quotient::{inverse, is_invertible};
use crate::arith::integers::{coprime_part, product, product_bytes};
use crate::error::{Error, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::{
    Arithmetic, GlobalField, Integers, LocalSolution, Memory, NumberField, element_methods, integer_methods,
};
use crate::options::Options;
use crate::run::Run;

element_methods!(Field, Poly, Poly);
integer_methods!(Field, Poly, Prime);

impl GlobalField for Field {
    type Element = Poly;
    type BaseElement = Poly;
    type BasePrime = Int;
}

impl NumberField for Field {}

impl Arithmetic<Poly, Poly> for Field {
    type Site = AboveP;

    fn defining(&self) -> Poly {
        self.polynomial()
    }

    fn integer(&self, n: Int) -> Poly {
        n.into()
    }

    fn size(&self, a: &Poly) -> (u64, u64) {
        let bytes = a.numerators().iter().chain([a.denominator()]).map(|c| c.bits() / 8 + 8).sum();
        (a.numerator().max_bits() + a.denominator().bits(), bytes)
    }

    fn remainder_in(&self, a: &Poly, run: &Run) -> Result<Poly> {
        remainder(self.primitive(), a, run)
    }

    fn combine_in(&self, a: &Poly, b: &Poly, is_difference: bool, _: &Run) -> Result<Poly> {
        Ok(if is_difference { a - b } else { a + b })
    }

    fn product_in(&self, a: &Poly, b: &Poly, run: &Run) -> Result<Poly> {
        multiply(self.primitive(), a, b, run)
    }

    fn is_invertible_in(&self, a: &Poly, run: &Run) -> Result<bool> {
        is_invertible(self.primitive(), a, run)
    }

    fn inverse_in(&self, a: &Poly, run: &Run) -> Result<Poly> {
        inverse(self.primitive(), a, run)
    }

    fn norm_in(&self, a: &Poly, run: &Run) -> Result<Poly> {
        norm(self.primitive(), a, run)
    }

    fn trace_in(&self, a: &Poly, run: &Run) -> Result<Poly> {
        let (top, denominator) =
            self.product_in(a, &self.trace_weight(), run)?.coefficient(self.degree() - 1);
        Ok(Poly::fraction(ZPoly::constant(top), denominator))
    }
}

impl Field {
    /// `F' / a_n`.
    fn trace_weight(&self) -> Poly {
        Poly::fraction(self.primitive().derivative(), self.primitive().leading().clone())
    }
}

impl Integers for Field {
    fn absolute_degree(&self) -> usize {
        self.degree()
    }

    fn base_degree(&self) -> usize {
        1
    }

    fn memory(&self) -> &Memory {
        Self::memory(self)
    }

    fn as_rational(a: &Poly) -> Option<&Poly> {
        (a.degree() == Some(0)).then_some(a)
    }

    fn content(a: &Poly) -> Int {
        a.numerator().content()
    }

    fn have_common_zero(&self, elements: &[Poly], _: &Run) -> Result<bool> {
        Ok(elements.iter().fold(self.primitive().clone(), |shared, a| shared.gcd(a.numerator())).degree() > 0)
    }

    fn base_norm(&self, a: &Poly, _: &Run) -> Result<Poly> {
        Ok(a.clone())
    }

    fn denominator_of(&self, a: &Poly, run: &Run) -> Result<Int> {
        equation_order::denominator(self.primitive(), a, run)
    }

    fn poles(&self, a: &Poly, rough: &Int, first_only: bool, run: &Run) -> Result<Int> {
        let (mut clear, mut power) = (rough.clone(), self.trace_weight());
        for _ in 0..self.degree() {
            if clear.is_one() || (first_only && &clear != rough) {
                break;
            }
            power = self.product_in(&power, a, run)?;
            clear = coprime_part(clear, &power.coefficient(self.degree() - 1).1);
        }
        Ok(rough.div_exact(&clear))
    }

    fn decompositions_above(&self, p: &Int, _: &[Poly], run: &Run) -> Result<Vec<Decomposition>> {
        Ok(vec![self.decompose_prime(p, run)?])
    }

    /// Each solution gets a weight that is 1 modulo its own prime power and 0 modulo the others.
    fn join(&self, solutions: &[LocalSolution<Self>], _: bool, run: &Run) -> Result<Poly> {
        let f = self.primitive();
        let powers: Vec<_> = solutions.iter().map(|it| (it.at.p().clone(), it.exponent)).collect();
        run.allow_result(product_bytes(&powers).saturating_mul(f.degree() as u64))?;
        let (modulus, mut sum) = (product(&powers), Poly::default());
        for (solution, (p, exponent)) in solutions.iter().zip(&powers) {
            run.checkpoint()?;
            let others = modulus.div_exact(&p.pow(*exponent));
            // An inverse modulo 1 could be 0, and would lose an element with a pole.
            let inverse = others.inverse_mod(&p.pow(1.max(*exponent)));
            let weight = &others * &inverse.ok_or_else(|| Error::internal("two primes are not coprime"))?;
            sum = &sum + &(&remainder(f, &solution.element, run)? * &weight.into());
        }
        equation_order::reduce(f, &sum, f.degree(), &modulus, run)
    }
}
