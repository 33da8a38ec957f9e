//! A function field as a [`GlobalField`]: arithmetic of functions.

use super::fraction::Fraction;
use super::place::AbovePlace;
use super::{Function, FunctionField};
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Polynomial, PseudoDivision};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::global::{Arithmetic, GlobalField, element_methods};
use crate::options::Options;
use crate::run::Run;

element_methods!(FunctionField, Function, Function);

impl GlobalField for FunctionField {
    type Element = Function;
    type BaseElement = Function;
    type BasePrime = Function;
}

impl FunctionField {
    /// The function that `work` makes of one of this field.
    fn apply(
        &self,
        a: &Function,
        run: &Run,
        work: impl FnOnce(&Fraction, &Bivariate, Fqt) -> Result<Fraction>,
    ) -> Result<Function> {
        let a = a.value_in(&self.0.ambient)?;
        self.0.ambient.constants.with_ring(run, |ring| Ok(self.wrap(work(a, &self.0.curve.f, ring)?)))
    }
}

impl Arithmetic<Function, Function> for FunctionField {
    type Site = AbovePlace;

    fn defining(&self) -> Function {
        self.polynomial()
    }

    fn integer(&self, n: Int) -> Function {
        self.wrap(ZPoly::constant(n.modulo(self.p())))
    }

    fn size(&self, a: &Function) -> (u64, u64) {
        a.size()
    }

    fn remainder_in(&self, a: &Function, run: &Run) -> Result<Function> {
        self.apply(a, run, |a, f, ring| {
            if a.numerator.len() < f.len() { Ok(a.clone()) } else { a.clone().modulo(f, ring) }
        })
    }

    fn combine_in(&self, a: &Function, b: &Function, is_difference: bool, run: &Run) -> Result<Function> {
        let mut b = b.value_in(&self.0.ambient)?.clone();
        self.apply(a, run, |a, _, ring| {
            if is_difference {
                b.numerator = std::mem::take(&mut b.numerator).map(|c| ring.neg(&c));
            }
            let Fraction { numerator, denominator } = a.clone().plus(b, ring)?;
            Ok(Fraction::new(numerator, denominator, ring))
        })
    }

    fn product_in(&self, a: &Function, b: &Function, run: &Run) -> Result<Function> {
        let b = b.value_in(&self.0.ambient)?;
        self.apply(a, run, |a, f, ring| {
            let (in_x, in_t) =
                (a.numerator.len() + b.numerator.len(), a.degree_in_t(ring) + b.degree_in_t(ring));
            run.allow_result(ring.bivariate_bytes(in_x, in_t))?;
            a.times(b, ring).modulo(f, ring)
        })
    }

    fn is_invertible_in(&self, a: &Function, run: &Run) -> Result<bool> {
        let a = a.value_in(&self.0.ambient)?.numerator.clone();
        self.with_ring(run, |ring| Ok(ring.gcd_in_x(self.0.curve.f.clone(), a)?.degree() == 0))
    }

    fn inverse_in(&self, a: &Function, run: &Run) -> Result<Function> {
        self.apply(a, run, Fraction::inverse_modulo)
    }

    fn norm_in(&self, a: &Function, run: &Run) -> Result<Function> {
        self.extension()?;
        self.apply(a, run, |a, f, ring| {
            let degree =
                f.degree() * ring.degree(&a.denominator) + a.numerator.degree() * ring.degree(f.leading());
            run.allow_result(ring.bytes(degree as u64))?;
            let resultant = ring.in_x().resultant(f.clone(), a.numerator.clone())?;
            let powers = [ring.pow(&a.denominator, f.degree()), ring.pow(f.leading(), a.numerator.degree())];
            Ok(Fraction::new(Bivariate::constant(resultant), ring.product(&powers), ring))
        })
    }

    fn trace_in(&self, a: &Function, run: &Run) -> Result<Function> {
        self.extension()?;
        self.apply(a, run, |a, f, ring| {
            let weight = Fraction { numerator: ring.derivative_in_x(f), denominator: f.leading().clone() };
            let Fraction { numerator, denominator } = a.times(&weight, ring).modulo(f, ring)?;
            Ok(Fraction::new(numerator.term(f.degree() - 1), denominator, ring))
        })
    }
}
