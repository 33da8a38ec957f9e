//! The levels of a type modulo `N`: values, residues and lifts, with `N` in the place of the prime.
//!
//! At a root of the type, above a prime that divides `N` exactly `r` times, a polynomial of value
//! `V` has a valuation of `r V / E` or more, and exactly that if its residue is a unit.

use super::algebra::{Algebra, Attempt, is_zero};
use crate::arith::{Divisor, Modulus, Quotient};
use crate::error::Error;
use crate::flint::{Int, ZPoly};
use crate::om::Twist;

/// The key, of value `h / E`, that a level above the first adds.
pub(super) struct Augmentation<'a> {
    pub below: &'a Level<'a>,
    pub key: &'a ZPoly,
    pub h: u64,
    pub e: u64,
}

pub(super) struct Level<'a> {
    /// Where the residues are.
    pub algebra: Algebra<'a>,
    /// The polynomials modulo `N^precision`, in which expansions are made.
    ring: &'a Modulus<'a>,
    pub precision: u64,
    /// `E`, the product of the levels' `e`.
    pub ramification: u64,
    top: Option<Top<'a>>,
}

struct Top<'a> {
    step: Augmentation<'a>,
    twist: Twist,
    z: Vec<Int>,
    z_inverse: Vec<Int>,
}

impl Top<'_> {
    /// The value that coefficient `s` must have for its term to have the value `w`.
    fn coefficient_value(&self, s: u64, w: u64) -> Option<u64> {
        Some(w.checked_sub(s * self.step.h)? / self.step.e)
    }
}

impl<'a> Level<'a> {
    pub fn first(algebra: Algebra<'a>, ring: &'a Modulus<'a>, precision: u64) -> Self {
        Self { algebra, ring, precision, ramification: 1, top: None }
    }

    /// The level of the squarefree residual polynomial `psi`, whose constant term is a unit.
    pub fn above(step: Augmentation<'a>, psi: &'a [Int]) -> Attempt<Self> {
        let Augmentation { below, h, e, .. } = step;
        let algebra = below.algebra.extend(psi);
        let z = algebra.generator()?;
        let top = Top { step, twist: Twist::new(h as i64, e as i64), z_inverse: algebra.inverse(&z)?, z };
        Ok(Self { algebra, ramification: below.ramification * e, top: Some(top), ..*below })
    }

    /// The coefficients of the expansion of `a` in the powers of `key`, and no more than `most` of them.
    pub fn expand(&self, a: &ZPoly, key: &ZPoly, most: usize) -> Attempt<Vec<ZPoly>> {
        let divisor = Divisor::new(key, a.len().saturating_sub(key.degree()), self.ring)?;
        let expansion = divisor.expand(a.clone(), most.min(a.len().div_ceil(key.degree())), self.ring)?;
        Ok(expansion.into_iter().map(|coefficient| self.ring.canonical(coefficient)).collect())
    }

    /// The value of `a`, whose degree is below the next key's. That of zero is `u64::MAX`.
    pub fn value(&self, a: &ZPoly) -> Attempt<u64> {
        let mut least = u64::MAX;
        let Some(Top { step, .. }) = &self.top else {
            for c in a.iter().filter(|c| !c.is_zero()) {
                self.algebra.run.checkpoint()?;
                least = least.min(c.remove(self.algebra.n).0);
            }
            return Ok(least);
        };
        for (s, coefficient) in (0..).zip(self.expand(a, step.key, usize::MAX)?) {
            least =
                least.min(step.below.value(&coefficient)?.saturating_mul(step.e).saturating_add(s * step.h));
        }
        Ok(least)
    }

    /// The residue at `w` of a polynomial of value `w` or more. It is zero if the value is more.
    pub fn residue(&self, a: &ZPoly, w: u64) -> Attempt<Vec<Int>> {
        let n = self.algebra.n;
        let Some(top) = &self.top else {
            let power = n.pow(w);
            return Ok(self.algebra.element(a.iter().map(|c| c.div_exact(&power).modulo(n)).collect()));
        };
        let Augmentation { below, key, e, .. } = top.step;
        let (twist, first) = top.twist.at(w as i64);
        let mut coordinates = Vec::with_capacity(self.algebra.rank);
        for (s, coefficient) in
            (0..).zip(self.expand(a, key, usize::MAX)?).skip(first as usize).step_by(e as usize)
        {
            let Some(value) = top.coefficient_value(s, w) else { break };
            coordinates.extend(below.residue(&coefficient, value)?);
        }
        self.algebra.mul_power(self.algebra.element(coordinates), &top.z_inverse, twist as u64)
    }

    /// A polynomial with the value `w` and the residue `c`. `w` is at least the next key's cut.
    pub fn lift(&self, c: &[Int], w: u64) -> Attempt<ZPoly> {
        if is_zero(c) {
            return Ok(ZPoly::ZERO);
        }
        let Some(top) = &self.top else {
            return Ok(ZPoly::new(c.to_vec()).scale(&self.algebra.n.pow(w)));
        };
        let Augmentation { below, key, e, .. } = top.step;
        let (twist, first) = top.twist.at(w as i64);
        let coordinates = self.algebra.mul_power(c.to_vec(), &top.z, twist as u64)?;
        let mut coefficients = vec![ZPoly::ZERO; first as usize];
        for c in coordinates.chunks(below.algebra.rank) {
            let value = top.coefficient_value(coefficients.len() as u64, w);
            coefficients
                .push(below.lift(c, value.ok_or_else(|| Error::internal("a lift is not integral"))?)?);
            coefficients.resize(coefficients.len() + e as usize - 1, ZPoly::ZERO);
        }
        self.assemble(&coefficients, key)
    }

    /// The key that belongs to the factor `psi` of the residual polynomial of a side of `key`.
    pub fn next_key(&self, key: &ZPoly, h: u64, e: u64, psi: &[Int]) -> Attempt<ZPoly> {
        let degree = self.algebra.degree(psi);
        let mut coefficients = vec![ZPoly::ZERO; degree * e as usize];
        for (j, c) in psi.chunks(self.algebra.rank).take(degree).enumerate() {
            coefficients[j * e as usize] = self.lift(c, (degree - j) as u64 * h)?;
        }
        coefficients.push(ZPoly::one());
        self.assemble(&coefficients, key)
    }

    /// The polynomial with these coefficients in its expansion in `key`.
    fn assemble(&self, coefficients: &[ZPoly], key: &ZPoly) -> Attempt<ZPoly> {
        coefficients.iter().rev().try_fold(ZPoly::ZERO, |sum, coefficient| {
            self.algebra.run.checkpoint()?;
            Ok(self.ring.canonical(&self.ring.mul(&sum, key)? + coefficient))
        })
    }

    /// About `a / b` modulo `key`, to `accuracy` above its value. `b` has the value `value` and a
    /// unit as its residue, and `floor` is a value from which on lifts are integral.
    pub fn divide(&self, [a, b, key]: [&ZPoly; 3], value: u64, floor: u64, accuracy: u64) -> Attempt<ZPoly> {
        // `inverse` tends to `N^k / b`, which is integral for this `k`.
        let k = (value + floor).div_ceil(self.ramification);
        let (power, scaled) = (self.algebra.n.pow(k), k * self.ramification);
        let modulus = self.algebra.n.pow(2 * k + accuracy.div_ceil(self.ramification) + 1);
        let ring = Algebra::integers_mod(&modulus, self.algebra.run);
        let mul = |a: &ZPoly, b: &ZPoly| Attempt::Ok(ZPoly::new(ring.div_rem((a * b).into_vec(), key)?.1));
        let shrink = |a: ZPoly| a.map(|c| c.div_rem(&power).0);

        let target = self.residue(&ZPoly::constant(power.clone()), scaled)?;
        let start = self.algebra.mul(&target, &self.algebra.inverse(&self.residue(b, value)?)?)?;
        let mut inverse = self.lift(&start, scaled - value)?;
        let twice = ZPoly::constant(power.shift_left(1));
        for _ in 0..=accuracy.max(1).ilog2() {
            inverse = shrink(mul(&inverse, &(&twice - &mul(b, &inverse)?))?);
        }
        let product = &*self.ring.value() * &power;
        let wide = Algebra::integers_mod(&product, self.algebra.run);
        Ok(shrink(ZPoly::new(wide.div_rem((a * &inverse).into_vec(), key)?.1)))
    }
}
