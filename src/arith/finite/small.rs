//! Finite fields so small that an element is a few words.
//!
//! They are the residue fields of everyday number fields, where the general arithmetic would spend its time
//! on setting up. No result depends on which of the two is used.

use crate::arith::word::Word;
use crate::arith::{Padic, inverse_mod};
use crate::flint::{Int, ZPoly};

const MOST_DEGREE: usize = 8;
/// Fields have fewer elements than this, so that a power is a few products and their sums fit a word.
const ORDER_BOUND: u64 = 1 << 32;

/// The coefficients of a polynomial in the field's generator.
pub(super) type Element = [u32; MOST_DEGREE];

pub(super) const ZERO: Element = [0; MOST_DEGREE];
pub(super) const ONE: Element = [1, 0, 0, 0, 0, 0, 0, 0];

pub(super) struct SmallField {
    p: Word,
    pub degree: usize,
    pub order: u64,
    /// The generator to the power `degree`.
    relation: Element,
}

impl SmallField {
    /// The field `F_p[t] / modulus`, if it is small.
    #[inline]
    pub fn new(modulus: &ZPoly, zp: &Padic) -> Option<Self> {
        let (p, degree) = (zp.prime_word()?, Some(modulus.degree()).filter(|&degree| degree <= MOST_DEGREE)?);
        let order = p.n.checked_pow(degree as u32).filter(|&order| order < ORDER_BOUND)?;
        let mut field = Self { p, degree, order, relation: ZERO };
        if degree > 1 {
            field.relation = field.scale(field.load(&modulus[..degree]), -1);
        }
        Some(field)
    }

    /// From up to `degree` coefficients.
    #[inline]
    pub fn load(&self, coefficients: &[Int]) -> Element {
        let mut element = ZERO;
        for (i, coefficient) in coefficients.iter().enumerate() {
            element[i] = self.p.residue(coefficient) as u32;
        }
        element
    }

    /// The flat list of the polynomial with these coefficients.
    #[inline]
    pub fn store(&self, elements: &[Element]) -> ZPoly {
        match self.degree {
            1 => elements.iter().map(|element| element[0].into()).collect(),
            degree => (0..elements.len() * degree).map(|i| elements[i / degree][i % degree].into()).collect(),
        }
    }

    #[inline]
    fn each(&self, coefficient: impl Fn(usize) -> u64) -> Element {
        let mut element = ZERO;
        (0..self.degree).for_each(|i| element[i] = self.p.reduce(coefficient(i)) as u32);
        element
    }

    #[inline]
    pub fn add(&self, a: Element, b: Element) -> Element {
        self.each(|i| u64::from(a[i]) + u64::from(b[i]))
    }

    #[inline]
    pub fn scale(&self, a: Element, factor: i64) -> Element {
        let factor = self.p.residue(&factor.into());
        self.each(|i| u64::from(a[i]) * factor)
    }

    pub fn mul(&self, a: Element, b: Element) -> Element {
        let (degree, mut sums) = (self.degree, [0; 2 * MOST_DEGREE]);
        for i in 0..degree {
            (0..degree).for_each(|j| sums[i + j] += u64::from(a[i]) * u64::from(b[j]));
        }
        for i in (0..degree - 1).rev() {
            let top = self.p.reduce(sums[degree + i]);
            (0..degree).for_each(|j| sums[i + j] += top * u64::from(self.relation[j]));
        }
        self.each(|i| sums[i])
    }

    /// `a b^exponent`, where `b != 0` unless the exponent is positive.
    pub fn mul_power(&self, a: Element, b: Element, exponent: i64) -> Element {
        if b[1..] == ZERO[1..] {
            return self.scale(a, self.rational_power(b[0].into(), exponent));
        }
        let (mut product, mut square, mut bits) = (a, b, exponent.rem_euclid(self.order as i64 - 1));
        while bits > 0 {
            if bits % 2 == 1 {
                product = self.mul(product, square);
            }
            bits /= 2;
            if bits > 0 {
                square = self.mul(square, square);
            }
        }
        product
    }

    /// The power of an element of `F_p`.
    fn rational_power(&self, base: i64, exponent: i64) -> i64 {
        let mut square =
            if exponent < 0 && base > 1 { inverse_mod(base, self.p.n as i64) } else { base } as u64;
        let (mut power, mut bits) = (1, exponent.unsigned_abs());
        while bits > 0 && square != 1 {
            power = self.p.reduce(power * if bits % 2 == 1 { square } else { 1 });
            (square, bits) = (self.p.reduce(square * square), bits / 2);
        }
        power as i64
    }
}
