//! Polynomials modulo an integer.

use std::borrow::Cow;
use std::sync::Arc;

use super::product::product_low;
use super::word::{WORD_BOUND, Word};
use super::{Divisor, power_by};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::Run;

/// A list of coefficients with fewer bits than this is reduced on one thread.
const WORTH_SHARING: u64 = 1 << 17;

/// The ring `(Z/n)[x]`.
///
/// Its operations take any representatives, and give ones that are no longer than `n`. They leave
/// a short coefficient as it is, whatever its sign, because short ones multiply faster.
#[derive(Clone)]
pub(crate) struct Modulus<'r> {
    pub(super) kind: Kind,
    pub(super) run: &'r Run<'r>,
}

#[derive(Clone)]
pub(super) enum Kind {
    Word(Word),
    PowerOfTwo(u64),
    General(Arc<Int>),
}

impl<'r> Modulus<'r> {
    #[inline]
    pub(super) fn of_word(n: u64, run: &'r Run<'r>) -> Self {
        debug_assert!(n < WORD_BOUND);
        Self { kind: Kind::Word(Word::new(n)), run }
    }

    /// The modulus itself.
    pub fn value(&self) -> Cow<'_, Int> {
        match &self.kind {
            Kind::Word(word) => Cow::Owned(word.n.into()),
            Kind::PowerOfTwo(bits) => Cow::Owned(Int::ONE.shift_left(*bits)),
            Kind::General(n) => Cow::Borrowed(n),
        }
    }

    pub fn bits(&self) -> u64 {
        match &self.kind {
            Kind::Word(word) => u64::from(word.n.ilog2()) + 1,
            Kind::PowerOfTwo(bits) => *bits,
            Kind::General(n) => n.bits(),
        }
    }

    #[inline]
    pub(super) fn word(&self) -> Option<Word> {
        if let Kind::Word(word) = self.kind { Some(word) } else { None }
    }

    #[inline]
    pub fn reduce_int(&self, x: &mut Int) {
        match &self.kind {
            Kind::Word(word) => *x = word.residue(x).into(),
            Kind::PowerOfTwo(bits) if x.bits() > *bits => x.keep_low_bits(*bits),
            Kind::General(n) if x.bits() > n.bits() => x.reduce(n),
            _ => {}
        }
    }

    pub fn reduce(&self, a: ZPoly) -> ZPoly {
        let mut coefficients = a.into_vec();
        self.reduce_all(&mut coefficients);
        ZPoly::new(coefficients)
    }

    fn reduce_all(&self, a: &mut [Int]) {
        if self.run.is_parallel() && a.len() > 1 && a.len() as u64 * self.bits() >= WORTH_SHARING {
            let (low, high) = a.split_at_mut(a.len() / 2);
            self.run.join(|| self.reduce_all(low), || self.reduce_all(high));
        } else {
            a.iter_mut().for_each(|x| self.reduce_int(x));
        }
    }

    /// A reduced copy.
    pub fn reduced(&self, a: &[Int]) -> ZPoly {
        match self.word() {
            Some(word) => a.iter().map(|x| word.residue(x).into()).collect(),
            None => self.reduce(ZPoly::new(a.to_vec())),
        }
    }

    /// `a`, or a reduced list of the same length if that pays for itself in a product.
    pub(super) fn operand<'a>(&self, a: &'a [Int]) -> Cow<'a, [Int]> {
        let tolerated = self.bits() + self.bits() / 8 + 64;
        let mut a = Cow::Borrowed(a);
        if a.iter().any(|x| x.bits() > tolerated) {
            self.reduce_all(a.to_mut());
        }
        a
    }

    /// The representative with coefficients in `[0, n)`.
    pub fn canonical(&self, a: ZPoly) -> ZPoly {
        let a = self.reduce(a);
        if self.word().is_some() {
            return a;
        }
        let n = self.value();
        a.update(|x| {
            if x.is_negative() || *x >= *n {
                x.reduce(&n);
            }
        })
    }

    /// The representative with coefficients in `(-n/2, n/2]`.
    pub fn symmetric(&self, a: ZPoly) -> ZPoly {
        let n = self.value();
        let mut half = n.as_ref().clone();
        half.shift_right(1);
        self.canonical(a).update(|x| {
            if *x > half {
                *x -= &n;
            }
        })
    }

    /// The lowest `length` coefficients of `a b`.
    pub fn mul_low(&self, a: &[Int], b: &[Int], length: usize) -> Result<ZPoly> {
        let (a, b) = (&a[..a.len().min(length)], &b[..b.len().min(length)]);
        if a.is_empty() || b.is_empty() {
            return Ok(ZPoly::ZERO);
        }
        if let Some(word) = self.word() {
            if a.len() + b.len() > 1 << 10 {
                self.run.checkpoint()?;
            }
            let product = word.mul_low(&word.load(a), &word.load(b), length);
            return Ok(product.into_iter().map(Int::from).collect());
        }
        let left = self.operand(a);
        let right = if std::ptr::eq(a, b) { Cow::Borrowed(&*left) } else { self.operand(b) };
        Ok(self.reduce(product_low(&left, &right, length, self.run)?))
    }

    pub fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        self.mul_low(a, b, usize::MAX)
    }

    /// Subtracts from `target` as many coefficients of `a b` as it has, and reduces it.
    pub(super) fn sub_product(&self, target: &mut [Int], a: &[Int], b: &[Int]) -> Result<()> {
        let product = match self.word() {
            Some(_) => self.mul_low(a, b, target.len())?,
            None => product_low(a, b, target.len(), self.run)?,
        };
        target.iter_mut().zip(product.iter()).for_each(|(x, y)| *x -= y);
        self.reduce_all(target);
        Ok(())
    }

    /// The quotient and the remainder of one division by a monic polynomial.
    pub fn div_rem(&self, a: ZPoly, divisor: &ZPoly) -> Result<(ZPoly, ZPoly)> {
        Divisor::new(divisor, a.len().saturating_sub(divisor.degree()), self)?.div_rem(a, self)
    }

    /// The quotient by a monic polynomial. It costs less than [`Self::div_rem`], since it reads only the top of `a`.
    pub fn quotient(&self, a: &ZPoly, divisor: &ZPoly) -> Result<ZPoly> {
        let length = a.len().saturating_sub(divisor.degree());
        let reversed = |a: &ZPoly| a.iter().rev().take(length).cloned().collect::<Vec<_>>();
        if length.min(divisor.degree()) <= 24 {
            let unread = divisor.degree().saturating_sub(length.max(1));
            return Ok(self
                .div_rem(self.reduced(&a[unread.min(a.len())..]), &ZPoly::new(divisor[unread..].to_vec()))?
                .0);
        }
        let quotient =
            self.mul_low(&reversed(a), &self.inverse_series(&reversed(divisor), length)?, length)?;
        Ok((0..length).rev().map(|i| quotient.coefficient(i).clone()).collect())
    }

    pub fn rem(&self, a: ZPoly, divisor: &ZPoly) -> Result<ZPoly> {
        Divisor::new(divisor, a.len().saturating_sub(divisor.degree()), self)?.rem(a, self)
    }

    /// The lowest `length` coefficients of `base^exponent`.
    pub fn pow_low(&self, base: &ZPoly, exponent: usize, length: usize) -> Result<ZPoly> {
        if exponent == 0 {
            return Ok(ZPoly::one());
        }
        power_by(base, &exponent.into(), |a, b| self.mul_low(a, b, length))
    }

    pub fn pow(&self, base: &ZPoly, exponent: usize) -> Result<ZPoly> {
        self.pow_low(base, exponent, usize::MAX)
    }

    /// The product of many polynomials, by halves.
    pub fn product(&self, factors: &[ZPoly]) -> Result<ZPoly> {
        match factors {
            [] => Ok(ZPoly::one()),
            [only] => Ok(self.reduced(only)),
            [a, b] => self.mul(a, b),
            _ => {
                let (low, high) = factors.split_at(factors.len() / 2);
                let (low, high) = self.run.join(|| self.product(low), || self.product(high));
                self.mul(&low?, &high?)
            }
        }
    }

    /// `a` divided by `unit`, which is prime to the modulus.
    pub fn div_unit(&self, a: &[Int], unit: &Int) -> Result<ZPoly> {
        if unit.is_one() {
            return Ok(self.reduced(a));
        }
        let inverse =
            unit.inverse_mod(&self.value()).ok_or_else(|| crate::Error::internal("a unit has no inverse"))?;
        self.mul(a, &[inverse])
    }

    /// Multiplies the numbers by `1, factor, factor^2, ...`.
    pub fn times_powers<'a>(&self, numbers: impl Iterator<Item = &'a mut Int>, factor: &Int) {
        let mut power = Int::ONE;
        for number in numbers.skip(1) {
            power *= factor;
            self.reduce_int(&mut power);
            *number *= &power;
        }
    }

    /// The first `length >= 1` terms of `1 / a`, for a series whose constant term is 1.
    pub fn inverse_series(&self, a: &[Int], length: usize) -> Result<ZPoly> {
        if length == 1 {
            return Ok(ZPoly::one());
        }
        let known = length.div_ceil(2);
        let inverse = self.inverse_series(a, known)?;
        let almost_one = self.mul_low(a, &inverse, length)?;
        let excess = self.mul_low(almost_one.get(known..).unwrap_or(&[]), &inverse, length - known)?;
        let mut terms = inverse.into_vec();
        terms.resize(known, Int::ZERO);
        terms.extend(excess.update(Int::negate).into_vec());
        Ok(ZPoly::new(terms))
    }
}
