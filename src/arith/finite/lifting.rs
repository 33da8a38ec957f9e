//! Hensel lifting of a short polynomial over `Z_p` to a moderate precision, in words alone.
//!
//! At these sizes, arithmetic on large integers spends its time on calls and allocations. So the factors are
//! lifted by Newton's method only up to a power `q` of p that fits a word, and from there one digit in base
//! `q` at a time, which needs no better inverse. The factors are unique, so no result depends on this file.

use super::FiniteField;
use crate::arith::{Padic, next_doubling};
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// The base `q` has at most so many bits.
const DIGIT_BITS: u32 = 52;
/// [`Barrett`] then reduces a sum of so many products of digits.
const MOST_TERMS: usize = 1 << (61 - DIGIT_BITS);
/// The time is quadratic in the degree and in the number of digits, and beyond these the general method is faster.
const MOST_DEGREE: usize = 48;
const MOST_DIGITS: usize = 40;

/// A modulus `n`, for numbers below `2^61 n`.
#[derive(Clone, Copy)]
struct Barrett {
    n: u64,
    /// The ignored bits and the rounding of the reciprocal each take less than a half from a quotient.
    ignored: u32,
    reciprocal: u64,
}

/// A monic polynomial as one list of coefficients for each digit in base `q`, the lowest first.
struct Digits {
    words: Vec<u64>,
    length: usize,
}

struct Lifting<'a> {
    zp: &'a Padic<'a>,
    /// Powers of p from p to `q`, each at most the square of the one before.
    moduli: Vec<Barrett>,
    /// The number of digits.
    count: usize,
    /// Room for sums of products that are not yet reduced.
    sums: Vec<u128>,
}

/// The monic factors of the monic `g` modulo `p^precision`, if it suits this method. They are given modulo p,
/// where they are coprime and their product is `g`.
pub(crate) fn lift_in_words(g: &ZPoly, factors: &[ZPoly], precision: i64, zp: &Padic) -> Option<Vec<ZPoly>> {
    let p = zp.p.to_u64().filter(|p| p >> DIGIT_BITS == 0)?;
    let count = (precision as usize).div_ceil(((1u64 << DIGIT_BITS) - 1).ilog(p) as usize);
    if g.degree() > MOST_DEGREE || count > MOST_DIGITS || (count + 1) * (g.len() / 2 + 1) > MOST_TERMS {
        return None;
    }
    spend((g.len() * count).pow(2) as u64);
    let last = (precision as usize).div_ceil(count) as i64;
    let exponents =
        std::iter::successors(Some(1), |&known| (known < last).then(|| next_doubling(known, last)));
    let moduli = exponents.map(|exponent| Barrett::new(p.pow(exponent as u32))).collect();
    let mut lifting = Lifting { zp, moduli, count, sums: Vec::with_capacity(2 * g.len()) };
    let mut lifted = Vec::with_capacity(factors.len());
    lifting.lift(&Digits::of(g, count, lifting.base().n), factors, &mut lifted)?;
    Some(lifted)
}

impl Barrett {
    fn new(n: u64) -> Self {
        let ignored = n.ilog2() - 1;
        Self { n, ignored, reciprocal: ((1 << (64 + ignored)) / u128::from(n)) as u64 }
    }

    #[inline]
    fn div_rem(self, x: u128) -> (u64, u64) {
        let quotient =
            ((u128::from((x >> (self.ignored % 64)) as u64) * u128::from(self.reciprocal)) >> 64) as u64;
        let rest = (x as u64).wrapping_sub(quotient.wrapping_mul(self.n));
        (quotient + u64::from(rest >= self.n), rest.min(rest.wrapping_sub(self.n)))
    }

    #[inline]
    fn reduce(self, x: impl Into<u128>) -> u64 {
        self.div_rem(x.into()).1
    }

    /// Divides by the monic `a`. That leaves the remainder, not reduced, followed by the negated quotient.
    #[inline]
    fn divide(self, sums: &mut [u128], a: &[u64]) {
        let degree = a.len() - 1;
        for i in (degree..sums.len()).rev() {
            let negated = self.n - self.reduce(sums[i]);
            sums[i] = negated.into();
            add_multiple(&mut sums[i - degree..i], negated, a);
        }
    }

    #[inline]
    fn reduce_into(self, words: &mut [u64], sums: &[u128]) {
        words.iter_mut().zip(sums).for_each(|(word, &sum)| *word = self.reduce(sum));
    }
}

#[inline]
fn add_multiple(sums: &mut [u128], factor: u64, a: &[u64]) {
    sums.iter_mut().zip(a).for_each(|(sum, &x)| *sum += u128::from(factor) * u128::from(x));
}

/// Adds as many coefficients of `a b` as there are sums, which are no fewer than those of `a`.
#[inline]
fn add_product(sums: &mut [u128], a: &[u64], b: &[u64]) {
    a.iter().enumerate().for_each(|(i, &factor)| add_multiple(&mut sums[i..], factor, b));
}

impl Digits {
    fn of(a: &ZPoly, count: usize, q: u64) -> Self {
        let (length, base) = (a.len(), Int::from(q));
        let mut words = vec![0; count * length];
        for (i, coefficient) in a.iter().enumerate() {
            let mut rest = coefficient.clone();
            for word in words[i..].iter_mut().step_by(length) {
                (rest, *word) = match rest.small() {
                    Some(0) => break,
                    Some(small) => (small.div_euclid(q as i64).into(), small.rem_euclid(q as i64) as u64),
                    None => {
                        let (quotient, digit) = rest.div_rem(&base);
                        (quotient, digit.modulo_word(q))
                    }
                };
            }
        }
        Self { words, length }
    }

    fn to_poly(&self, q: u64) -> ZPoly {
        let coefficient = |i: usize| {
            let (mut limbs, mut used) = ([0; MOST_DIGITS], 0);
            for &digit in self.words[i..].iter().step_by(self.length).rev() {
                let mut carry = digit;
                for limb in &mut limbs[..used] {
                    let sum = u128::from(*limb) * u128::from(q) + u128::from(carry);
                    (*limb, carry) = (sum as u64, (sum >> 64) as u64);
                }
                limbs[used] = carry;
                used += usize::from(carry != 0);
            }
            if used > 1 { Int::from_limbs(false, &limbs[..used]) } else { limbs[0].into() }
        };
        (0..self.length).map(coefficient).collect()
    }

    #[inline]
    fn digit(&self, k: usize) -> &[u64] {
        &self.words[k * self.length..][..self.length]
    }

    /// Without the leading coefficient, which never changes.
    #[inline]
    fn digit_mut(&mut self, k: usize) -> &mut [u64] {
        &mut self.words[k * self.length..][..self.length - 1]
    }
}

impl Lifting<'_> {
    fn base(&self) -> Barrett {
        self.moduli[self.moduli.len() - 1]
    }

    /// Appends the lifts of the `factors` of `g`, by halves. `None` if they are not coprime.
    fn lift(&mut self, g: &Digits, factors: &[ZPoly], lifted: &mut Vec<ZPoly>) -> Option<()> {
        if factors.len() == 1 {
            lifted.push(g.to_poly(self.base().n));
            return Some(());
        }
        let (first, second) = factors.split_at(factors.len() / 2);
        let (mut a, mut b) = (self.product(first), self.product(second));
        let (shorter, longer) = if a.length <= b.length { (&mut a, &mut b) } else { (&mut b, &mut a) };
        let inverse = self.lift_first_digit(g, shorter, longer)?;
        self.lift_other_digits(g, shorter, longer, &inverse);
        self.lift(&a, first, lifted)?;
        self.lift(&b, second, lifted)
    }

    /// The product modulo p.
    fn product(&mut self, factors: &[ZPoly]) -> Digits {
        let (length, p) = (factors.iter().map(ZPoly::degree).sum::<usize>() + 1, self.moduli[0]);
        let mut words = vec![0; self.count * length];
        words[0] = 1;
        for factor in factors {
            let sums = self.zeros(length);
            for (i, coefficient) in factor.iter().enumerate() {
                add_multiple(&mut sums[i..], coefficient.modulo_word(p.n), &words);
            }
            p.reduce_into(&mut words, sums);
        }
        Digits { words, length }
    }

    #[inline]
    fn zeros(&mut self, length: usize) -> &mut [u128] {
        self.sums.clear();
        self.sums.resize(length, 0);
        &mut self.sums
    }

    /// `x y` modulo `a`, in as many sums as the degree of `a`.
    #[inline]
    fn mul_mod(&mut self, x: &[u64], y: &[u64], a: &[u64], modulus: Barrett) -> &mut [u128] {
        let sums = self.zeros(x.len() + y.len() - 1);
        add_product(sums, x, y);
        modulus.divide(sums, a);
        &mut sums[..a.len() - 1]
    }

    /// Replaces an `excess` by the coefficients of the `da` and then the `db` that cancel it:
    /// `excess + da b + a db = 0`. Here `u` is `-1 / b` modulo `a`.
    fn cancel(&mut self, excess: &mut [u64], [a, b, u]: [&[u64]; 3], modulus: Barrett) {
        let mut da = [0; MOST_DEGREE / 2];
        let da = &mut da[..u.len()];
        modulus.reduce_into(da, self.mul_mod(u, excess, a, modulus));
        self.sums.clear();
        self.sums.extend(excess.iter().map(|&word| u128::from(word)));
        add_product(&mut self.sums, da, b);
        modulus.divide(&mut self.sums, a);
        excess[..u.len()].copy_from_slice(da);
        modulus.reduce_into(&mut excess[u.len()..], &self.sums[u.len()..]);
    }

    /// Makes `a b = g` modulo `q`, and returns `-1 / b` modulo `a`, if a later digit needs it.
    fn lift_first_digit(&mut self, g: &Digits, a: &mut Digits, b: &mut Digits) -> Option<Vec<u64>> {
        let (p, q, degree) = (self.moduli[0], self.base().n, a.length - 1);
        let remainder = self.mul_mod(&[p.n - 1], b.digit(0), a.digit(0), p);
        let remainder = remainder.iter().map(|&sum| p.reduce(sum).into()).collect();
        let modulus = a.digit(0).iter().map(|&word| word.into()).collect();
        let inverse = FiniteField::prime().inverse_mod(&remainder, &modulus, self.zp)?;
        let mut u: Vec<u64> = (0..degree).map(|i| inverse.coefficient(i).modulo_word(p.n)).collect();

        let mut words = [0; MOST_DEGREE];
        for step in 1..self.moduli.len() {
            let (modulus, excess) = (self.moduli[step], &mut words[..g.length - 1]);
            let sums = self.zeros(excess.len());
            add_product(sums, a.digit(0), b.digit(0));
            excess_over(g.digit(0), sums, q, modulus, excess);
            self.cancel(excess, [a.digit(0), b.digit(0), &u], modulus);
            for (word, &correction) in a.digit_mut(0).iter_mut().chain(b.digit_mut(0)).zip(&*excess) {
                *word = modulus.reduce(*word + correction);
            }
            if modulus.n < q || self.count > 1 {
                // Newton's step for the inverse is to `u (2 + u b)`.
                let sums = self.mul_mod(&u, b.digit(0), a.digit(0), modulus);
                sums[0] += 2;
                modulus.reduce_into(&mut words, sums);
                let sums = self.mul_mod(&u, &words[..degree], a.digit(0), modulus);
                modulus.reduce_into(&mut u, sums);
            }
        }
        Some(u)
    }

    fn lift_other_digits(&mut self, g: &Digits, a: &mut Digits, b: &mut Digits, u: &[u64]) {
        if self.count == 1 {
            return;
        }
        let (q, degree) = (self.base(), u.len());
        // The terms of `a b` in the current digit, with what the lower digits carry.
        let (mut column, mut words) = (vec![0; g.length - 1], [0; MOST_DEGREE]);
        let excess = &mut words[..column.len()];
        add_product(&mut column, a.digit(0), b.digit(0));
        for k in 1..self.count {
            column.iter_mut().for_each(|sum| *sum = q.div_rem(*sum).0.into());
            for i in 1..k {
                add_product(&mut column, &a.digit(i)[..degree], &b.digit(k - i)[..b.length - 1]);
            }
            excess_over(g.digit(k), &column, q.n, q, excess);
            self.cancel(excess, [a.digit(0), b.digit(0), u], q);
            let (da, db) = excess.split_at(degree);
            add_product(&mut column, da, b.digit(0));
            add_product(&mut column, a.digit(0), db);
            a.digit_mut(k).copy_from_slice(da);
            b.digit_mut(k).copy_from_slice(db);
        }
    }
}

/// Writes `sums - digit`, for a `modulus` that divides `q`.
#[inline]
fn excess_over(digit: &[u64], sums: &[u128], q: u64, modulus: Barrett, excess: &mut [u64]) {
    for ((word, &sum), &wanted) in excess.iter_mut().zip(sums).zip(digit) {
        *word = modulus.reduce(sum + u128::from(q - wanted));
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::{Quotient, Random};
    use crate::{Options, run::Run};

    #[test]
    fn the_factors_of_a_product_by_flint_come_back() {
        let options = Options::default();
        let (run, mut random, mut lifts) = (Run::unwatched(&options), Random::new(4), 0);
        for round in 0..3000 {
            let p = Int::from([2, 3, 7, 101, 8191, (1 << 26) - 5, (1u64 << 52) - 47][round % 7]);
            let zp = &Padic::new(&p, &run);
            let precision = 1 + ((random.word() % (2000 / p.bits())) >> (round % 3 * 2)) as i64;
            let ring = zp.modulus(precision);
            let factor = |_| {
                let degree = 1 + random.word() % [2, 4, 24][round / 7 % 3];
                // The largest digits are those of small negative numbers.
                let bound =
                    if random.word().is_multiple_of(4) { Int::from(9) } else { ring.value().into_owned() };
                (0..degree).map(|_| -&random.below(&bound)).chain([Int::ONE]).collect()
            };
            let factors: Vec<ZPoly> = (0..2 + round / 21 % 4).map(factor).collect();
            let g = ring.reduce(factors.iter().fold(ZPoly::one(), |product, factor| &product * factor));
            let residues: Vec<_> = factors.iter().map(|factor| zp.modulus(1).reduced(factor)).collect();
            if let Some(lifted) = lift_in_words(&g, &residues, precision, zp) {
                let canonical =
                    |list: Vec<ZPoly>| list.into_iter().map(|a| ring.canonical(a)).collect::<Vec<_>>();
                assert_eq!(canonical(lifted), canonical(factors), "modulo {p}^{precision}");
                lifts += 1;
            }
        }
        assert!(lifts > 1500, "{lifts}");
    }
}
