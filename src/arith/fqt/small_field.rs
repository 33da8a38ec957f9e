//! Finite fields whose elements are single words, for work at many points.

use super::Fqt;
use super::ring::{LONGEST_SUM, as_word};
use crate::arith::word::Word;
use crate::error::Result;
use crate::flint::number_theory::{conway_polynomial, word_inverse};
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// An extension of `F_q`. The number 0 is its zero, and 1 its one.
pub(super) trait SmallField: Sync {
    /// The elements are the numbers below this.
    fn order(&self) -> u64;
    fn add(&self, a: u64, b: u64) -> u64;
    fn neg(&self, a: u64) -> u64;
    fn mul(&self, a: u64, b: u64) -> u64;
    /// For `a != 0`.
    fn inverse(&self, a: u64) -> u64;
    /// `a^q`.
    fn frobenius(&self, a: u64) -> u64;
    /// The element of `F_q` with these entries.
    fn import(&self, entries: &[Int]) -> u64;
    /// Appends all the entries of an element of `F_q`.
    fn export(&self, a: u64, entries: &mut Vec<Int>);

    /// Several sums grow side by side, so that their look-ups in large tables overlap.
    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        let mut sums = [0; 12];
        for (a, b) in a.chunks(sums.len()).zip(b.chunks(sums.len())) {
            sums.iter_mut().zip(a).zip(b).for_each(|((sum, &x), &y)| *sum = self.add(*sum, self.mul(x, y)));
        }
        sums.iter().take(a.len()).fold(0, |total, &sum| self.add(total, sum))
    }

    /// Adds `factor b` to `a`.
    fn add_multiple(&self, a: &mut [u64], factor: u64, b: &[u64]) {
        a.iter_mut().zip(b).for_each(|(x, &y)| *x = self.add(*x, self.mul(factor, y)));
    }

    fn pow(&self, a: u64, exponent: usize) -> u64 {
        match exponent {
            0 => 1,
            1 => a,
            _ => self.mul(self.pow(self.mul(a, a), exponent / 2), if exponent % 2 == 1 { a } else { 1 }),
        }
    }

    /// Reduces a polynomial modulo `b`. Neither `b` nor the result has a zero at its top.
    fn reduce(&self, a: &mut Vec<u64>, b: &[u64]) {
        let (degree, leading) = (b.len() - 1, b[b.len() - 1]);
        let factor = self.neg(if leading == 1 { 1 } else { self.inverse(leading) });
        while let Some(top) = (a.len() > degree).then(|| a.pop()).flatten() {
            spend(2 * b.len() as u64);
            let start = a.len() - degree;
            if top != 0 {
                self.add_multiple(&mut a[start..], self.mul(top, factor), b);
            }
        }
        trim(a);
    }
}

pub(super) fn trim(a: &mut Vec<u64>) {
    while a.pop_if(|top| *top == 0).is_some() {}
}

/// `F_p` itself.
impl SmallField for Word {
    fn order(&self) -> u64 {
        self.n
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        (a + b).min((a + b).wrapping_sub(self.n))
    }

    fn neg(&self, a: u64) -> u64 {
        if a == 0 { 0 } else { self.n - a }
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        self.reduce_wide(u128::from(a) * u128::from(b))
    }

    fn inverse(&self, a: u64) -> u64 {
        word_inverse(a, self.n)
    }

    fn frobenius(&self, a: u64) -> u64 {
        a
    }

    fn import(&self, entries: &[Int]) -> u64 {
        entries.first().map_or(0, as_word)
    }

    fn export(&self, a: u64, entries: &mut Vec<Int>) {
        entries.push(a.into());
    }

    fn dot(&self, a: &[u64], b: &[u64]) -> u64 {
        a.chunks(LONGEST_SUM).zip(b.chunks(LONGEST_SUM)).fold(0, |sum, (a, b)| {
            let products = a.iter().zip(b).map(|(&x, &y)| u128::from(x) * u128::from(y));
            self.reduce_wide(products.sum::<u128>() + u128::from(sum))
        })
    }

    /// By Shoup's product, with the factor's quotient by p computed once.
    fn add_multiple(&self, a: &mut [u64], factor: u64, b: &[u64]) {
        if self.n < 1 << 32 {
            return a.iter_mut().zip(b).for_each(|(x, &y)| *x = Word::reduce(*self, *x + factor * y));
        }
        let scaled = ((u128::from(factor) << 64) / u128::from(self.n)) as u64;
        for (x, &y) in a.iter_mut().zip(b) {
            let quotient = ((u128::from(scaled) * u128::from(y)) >> 64) as u64;
            let product = factor.wrapping_mul(y).wrapping_sub(quotient.wrapping_mul(self.n));
            *x = self.add(*x, self.add(product, 0));
        }
    }
}

/// A field in Zech's logarithms. The number `i > 0` stands for `g^(i - 1)`, where `g` generates the units.
pub(super) struct Zech {
    p: u64,
    q: u64,
    /// The number of units.
    units: u64,
    /// `1 + g^i`.
    successors: Vec<u32>,
    /// The elements of `F_q`, by their entries read as a number in base p.
    subfield: Vec<u32>,
    /// The other way round, for its units in the order of their logarithms.
    numbers: Vec<u32>,
    stride: usize,
}

impl Zech {
    /// The most elements of a field that has tables.
    pub const MOST_ELEMENTS: u64 = 1 << 24;
    /// The most memory of the tables, while they are made.
    const BYTES_PER_ELEMENT: u64 = 16;

    /// The extension of this degree of `F_q`, if it is small enough. Conway's polynomial gives `g`.
    pub fn new(degree: usize, ring: Fqt) -> Result<Option<Self>> {
        let order = ring.order().and_then(|q| q.checked_pow(degree.try_into().ok()?));
        let Some(order) = order.filter(|&order| order <= Self::MOST_ELEMENTS) else { return Ok(None) };
        ring.run().reserve(Self::BYTES_PER_ELEMENT * order)?;
        Ok(Self::with_order(order, degree, ring))
    }

    fn with_order(order: u64, degree: usize, ring: Fqt) -> Option<Self> {
        let (word, q) = (ring.word?, ring.order()?);
        let (p, minimal) = (word.n, conway_polynomial(word.n, degree * ring.stride)?);
        let (mut power, mut codes) = (vec![1], Vec::with_capacity(order as usize));
        let mut elements = vec![0; order as usize];
        for element in 1..order {
            let code = power.iter().rev().fold(0, |code, digit| code * p + digit);
            codes.push(code as u32);
            elements[code as usize] = element as u32;
            power.insert(0, 0);
            SmallField::reduce(&word, &mut power, &minimal);
        }
        let plus_one = |code: u64| if code % p == p - 1 { code + 1 - p } else { code + 1 };
        spend(8 * order);
        let successors = codes.into_iter().map(|code| elements[plus_one(code.into()) as usize]).collect();
        let (subfield, numbers) = (elements[..p as usize].to_vec(), Vec::new());
        let mut field = Self { p, q, units: order - 1, successors, subfield, numbers, stride: ring.stride };
        field.embed(ring.field.modulus())?;
        Some(field)
    }

    /// Extends `subfield` from `F_p` to `F_q`, by a root of its `modulus`.
    fn embed(&mut self, modulus: &ZPoly) -> Option<()> {
        if self.stride > 1 {
            let value = |x| modulus.iter().rev().fold(0, |sum, c| self.add(self.mul(sum, x), self.digit(c)));
            let mut units = (1..=self.units).step_by((self.units / (self.q - 1)) as usize);
            let root = units.find(|&x| value(x) == 0)?;
            for number in self.p..self.q {
                spend(16);
                let [low, high] =
                    [number % self.p, number / self.p].map(|i| self.subfield[i as usize].into());
                self.subfield.push(self.add(low, self.mul(high, root)) as u32);
            }
        }
        self.numbers = vec![0; self.q as usize - 1];
        for number in 1..self.q as usize {
            spend(8);
            let position = self.position(self.subfield[number].into());
            self.numbers[position] = number as u32;
        }
        Some(())
    }

    /// The logarithm within `F_q` of one of its units.
    fn position(&self, a: u64) -> usize {
        ((a - 1) / (self.units / (self.q - 1))) as usize
    }

    fn digit(&self, entry: &Int) -> u64 {
        self.subfield[as_word(entry) as usize].into()
    }

    /// An exponent below twice the number of units, reduced.
    #[inline]
    fn wrap(&self, exponent: u64) -> u64 {
        exponent.min(exponent.wrapping_sub(self.units))
    }
}

impl SmallField for Zech {
    fn order(&self) -> u64 {
        self.units + 1
    }

    #[inline]
    fn add(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 {
            return a + b;
        }
        self.mul(a, self.successors[self.wrap(b + self.units - a) as usize].into())
    }

    fn neg(&self, a: u64) -> u64 {
        self.mul(a, self.subfield[self.p as usize - 1].into())
    }

    #[inline]
    fn mul(&self, a: u64, b: u64) -> u64 {
        if a == 0 || b == 0 { 0 } else { self.wrap(a + b - 2) + 1 }
    }

    fn inverse(&self, a: u64) -> u64 {
        self.wrap(self.units + 1 - a) + 1
    }

    fn frobenius(&self, a: u64) -> u64 {
        if a == 0 { 0 } else { (a - 1) * self.q % self.units + 1 }
    }

    fn import(&self, entries: &[Int]) -> u64 {
        self.subfield[entries.iter().rev().fold(0, |number, c| number * self.p + as_word(c)) as usize].into()
    }

    fn export(&self, a: u64, entries: &mut Vec<Int>) {
        let number = if a == 0 { 0 } else { u64::from(self.numbers[self.position(a)]) };
        let digits = std::iter::successors(Some(number), |rest| Some(rest / self.p));
        entries.extend(digits.take(self.stride).map(|rest| Int::from(rest % self.p)));
    }
}
