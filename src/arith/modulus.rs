//! Polynomials modulo an integer.

use std::borrow::Cow;
use std::ops::{Deref, Range};
use std::sync::{Arc, OnceLock};

use super::product::product_low;
use super::word::{WORD_BOUND, Word};
use super::{Divisor, inverse_mod, power_by};
use crate::error::{Error, Result};
use crate::flint::{Int, Reciprocal, ZPoly, work};
use crate::run::Run;
use crate::watch::too_long;

/// A list of coefficients with fewer bits than this is reduced on one thread.
const WORTH_SHARING: u64 = 1 << 17;

/// From this many bits on, two products are faster than a division.
const WORTH_RECIPROCAL: u64 = 640;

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
    General(Arc<Power>),
}

/// A large modulus. It derefs to its value.
pub(crate) struct Power {
    value: Int,
    reciprocal: OnceLock<Reciprocal>,
}

impl Power {
    pub(super) fn new(value: Int) -> Self {
        Self { value, reciprocal: OnceLock::new() }
    }

    #[inline]
    fn reduce(&self, x: &mut Int) {
        let bits = self.value.bits();
        if bits >= WORTH_RECIPROCAL && x.bits() > bits + bits / 4 {
            *x = self.reciprocal.get_or_init(|| Reciprocal::new(self.value.clone())).residue(x);
        } else {
            x.reduce(&self.value);
        }
    }
}

impl Deref for Power {
    type Target = Int;
    fn deref(&self) -> &Int {
        &self.value
    }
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
            Kind::General(n) if x.bits() > n.bits() => n.reduce(x),
            _ => {}
        }
    }

    pub fn reduce(&self, a: ZPoly) -> ZPoly {
        let mut coefficients = a.into_vec();
        self.reduce_all(&mut coefficients);
        ZPoly::new(coefficients)
    }

    fn reduce_all(&self, a: &mut [Int]) {
        if a.len() == 1 || a.len() as u64 * self.bits() < WORTH_SHARING || !self.run.is_parallel() {
            a.iter_mut().for_each(|x| self.reduce_int(x));
        } else {
            let (low, high) = a.split_at_mut(a.len() / 2);
            self.run.join(|| self.reduce_all(low), || self.reduce_all(high));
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

    /// The result of an operation, with short negative coefficients short again. Only words lose their sign.
    pub fn signed(&self, a: ZPoly) -> ZPoly {
        let Some(Word { n, .. }) = self.word() else { return a };
        a.update(|x| {
            if let Some(word) = x.small().filter(|&word| word > n as i64 / 2) {
                *x = (word - n as i64).into();
            }
        })
    }

    /// The coefficients of `a b` in this range.
    pub fn mul_range(&self, a: &[Int], b: &[Int], Range { start, end }: Range<usize>) -> Result<ZPoly> {
        let (a, b) = (&a[..a.len().min(end)], &b[..b.len().min(end)]);
        if a.is_empty() || b.is_empty() {
            return Ok(ZPoly::ZERO);
        }
        // A coefficient of a product of words fills up to two limbs.
        if let Some(word) = self.word()
            && !too_long(work::of_product(2 * a.len() as u64, 2 * b.len() as u64))
        {
            let product = word.mul_low(&word.load(a), &word.load(b), end);
            return Ok(product.into_iter().skip(start).map(Int::from).collect());
        }
        let left = self.operand(a);
        let right = if std::ptr::eq(a, b) { Cow::Borrowed(&*left) } else { self.operand(b) };
        let mut product = product_low(&left, &right, end, self.run)?.into_vec();
        product.drain(..start.min(product.len()));
        self.reduce_all(&mut product);
        Ok(ZPoly::new(product))
    }

    /// The lowest `length` coefficients of `a b`.
    pub fn mul_low(&self, a: &[Int], b: &[Int], length: usize) -> Result<ZPoly> {
        self.mul_range(a, b, 0..length)
    }

    pub fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        self.mul_low(a, b, usize::MAX)
    }

    /// A polynomial that is congruent to `c - a b`. It is not reduced, for a caller who divides it next.
    pub fn minus_product(&self, c: &[Int], a: &[Int], b: &[Int]) -> Result<ZPoly> {
        let mut difference = self.reduced(c);
        difference -= &self.unreduced_product(a, b, usize::MAX)?;
        Ok(difference)
    }

    fn unreduced_product(&self, a: &[Int], b: &[Int], length: usize) -> Result<ZPoly> {
        if self.word().is_some() { self.mul_low(a, b, length) } else { product_low(a, b, length, self.run) }
    }

    /// Subtracts from `target` as many coefficients of `a b` as it has, and reduces it.
    pub(super) fn sub_product(&self, target: &mut [Int], a: &[Int], b: &[Int]) -> Result<()> {
        let product = self.unreduced_product(a, b, target.len())?;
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
        let top = self.reduced(&a[divisor.degree().min(a.len())..]);
        if divisor.is_one() {
            return Ok(top);
        }
        Divisor::new(divisor, top.len(), self)?.quotient(top, self)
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
        let (n, no_inverse) = (self.value(), || Error::internal("a unit has no inverse"));
        let Some(small) = unit.small().filter(|unit| (1..1 << 31).contains(unit) && self.word().is_none())
        else {
            return self.mul(a, &[unit.inverse_mod(&n).ok_or_else(no_inverse)?]);
        };
        // Adding the right multiple of the modulus makes the division exact, in linear time.
        let residue = |x: &Int| x.modulo_word(small as u64) as i64;
        let factor = inverse_mod(-residue(&n), small);
        let divide = |x: &mut Int| {
            x.add_mul(&n, &(residue(x) * factor % small).into());
            *x = x.div_exact(unit);
        };
        Ok(self.reduced(a).update(divide))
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
        self.extend_inverse(a, ZPoly::one(), 1, length)
    }

    /// The same by Newton's iteration, from an `inverse` that has `known` terms.
    pub fn extend_inverse(&self, a: &[Int], inverse: ZPoly, known: usize, length: usize) -> Result<ZPoly> {
        if length <= known {
            return Ok(inverse);
        }
        let half = known.max(length.div_ceil(2));
        let inverse = self.extend_inverse(a, inverse, known, half)?;
        let excess = self.mul_low(&self.mul_range(a, &inverse, half..length)?, &inverse, length - half)?;
        let mut terms = inverse.into_vec();
        terms.resize(half, Int::ZERO);
        terms.extend(excess.update(Int::negate).into_vec());
        Ok(ZPoly::new(terms))
    }
}
