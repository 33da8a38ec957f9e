//! Z at a prime number p, whose completion is `Z_p`.

use std::sync::LazyLock;

use super::residue::{ResidualPoly, ResidueField};
use super::ring::Base;
use crate::arith::finite::{FiniteField, lift_in_words};
use crate::arith::{Modulus, Padic, Quotient};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::Run;

static PRIME_FIELD: LazyLock<FiniteField> = LazyLock::new(FiniteField::prime);

impl Base for Padic<'_> {
    type Exact = ZPoly;
    type Poly = ZPoly;
    type Quotient<'a>
        = Modulus<'a>
    where
        Self: 'a;

    fn run(&self) -> &Run<'_> {
        self.run
    }

    fn content(&self, a: &[Int]) -> Result<Option<i64>> {
        let nonzero = a.iter().rev().filter(|c| !c.is_zero());
        Ok(nonzero.fold(None, |least, c| Some(self.valuation(c, least.unwrap_or(c.bits() as i64)))))
    }

    fn embed(&self, a: &[Int], content: i64, precision: i64) -> Result<ZPoly> {
        Ok(self.divide(self.modulus(precision + content).reduced(a), content))
    }

    #[inline]
    fn modulo(&self, precision: i64) -> Modulus<'_> {
        self.modulus(precision)
    }

    fn add(&self, mut a: ZPoly, b: &ZPoly) -> ZPoly {
        a += b;
        a
    }

    fn sub(&self, mut a: ZPoly, b: &ZPoly) -> ZPoly {
        a -= b;
        a
    }

    fn neg(&self, a: ZPoly) -> ZPoly {
        a.update(Int::negate)
    }

    fn derivative(&self, a: &ZPoly) -> ZPoly {
        a.derivative()
    }

    #[inline]
    fn times_pi(&self, a: ZPoly, exponent: i64) -> ZPoly {
        self.multiply(a, exponent)
    }

    #[inline]
    fn over_pi(&self, a: ZPoly, exponent: i64, _: i64) -> ZPoly {
        self.divide(a, exponent)
    }

    #[inline]
    fn remove_content(&self, a: ZPoly, precision: i64) -> Option<(i64, ZPoly)> {
        Padic::remove_content(self, a, precision)
    }

    fn integer_valuation(&self, n: usize) -> Option<i64> {
        Some(self.valuation(&n.into(), i64::MAX))
    }

    fn integer_unit(&self, n: usize, _: i64) -> Int {
        Int::from(n).remove(self.p).1
    }

    #[inline]
    fn residue_field(&self) -> ResidueField<'_> {
        ResidueField::new(&PRIME_FIELD, self)
    }

    fn reduce(&self, a: &ZPoly) -> ResidualPoly {
        let fp = self.modulus(1);
        let reduced = fp.reduced(a);
        // Words are canonical as soon as they are reduced.
        self.residue_field().unflatten(if self.word_digits > 0 { reduced } else { fp.canonical(reduced) })
    }

    fn lift(&self, a: &ResidualPoly) -> ZPoly {
        a.flat().clone()
    }

    #[inline]
    fn cheap_precision(&self) -> i64 {
        self.word_digits
    }

    fn bits(&self, precision: i64) -> u64 {
        Padic::bits(self, precision)
    }

    fn precision_in(&self, bits: u64) -> i64 {
        self.digits_in(bits)
    }

    #[inline]
    fn allow(&self, length: usize, precision: i64) -> Result<()> {
        Padic::allow(self, length, precision)
    }

    fn lift_directly(&self, g: &ZPoly, factors: &[ZPoly], precision: i64) -> Option<Vec<ZPoly>> {
        lift_in_words(g, factors, precision, self)
    }
}
