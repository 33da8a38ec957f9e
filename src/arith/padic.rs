//! The powers of one prime: moduli, valuations and exact divisions.

use std::sync::{Arc, Mutex, PoisonError};

use super::modulus::{Kind, Power};
use super::word::{WORD_BOUND, Word};
use super::{Modulus, Random};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::{Run, within};

/// How many powers of p are kept, the latest first.
const CACHED_POWERS: usize = 48;
/// The working memory of a division, FLINT's transforms included, over the size of the dividend.
const WORKSPACE: u64 = 24;

/// From this many bits on, a valuation costs as much as several products.
const HUGE: u64 = 1 << 14;

/// The prime of one call.
pub(crate) struct Padic<'r> {
    pub p: &'r Int,
    pub run: &'r Run<'r>,
    /// The most digits that fit a word, and p itself if there are any.
    pub word_digits: i64,
    small: u64,
    /// The moduli that are asked for most often: p and `p^word_digits`, if p fits a word.
    words: Option<[Word; 2]>,
    bits_per_digit: f64,
    powers: Mutex<Vec<(i64, Arc<Power>)>>,
}

impl<'r> Padic<'r> {
    pub fn new(p: &'r Int, run: &'r Run<'r>) -> Self {
        let small = p.to_u64().filter(|&p| p < WORD_BOUND).unwrap_or(0);
        let bits_per_digit = p.to_u64().map_or(p.bits() as f64 - 0.5, |p| (p as f64).log2());
        let (mut word_digits, mut words) = (0, None);
        if small > 0 {
            // Rounding can only let in one digit too many, whose power still fits a word.
            let digits = ((f64::from(WORD_BOUND.ilog2()) + 0.01) / bits_per_digit) as u32;
            let power = small.pow(digits);
            word_digits = digits - u32::from(power >= WORD_BOUND);
            words =
                Some([Word::new(small), Word::new(if power >= WORD_BOUND { power / small } else { power })]);
        }
        Self {
            p,
            run,
            word_digits: word_digits.into(),
            small,
            words,
            bits_per_digit,
            powers: Mutex::default(),
        }
    }

    /// The modulus p, if that fits a word.
    #[inline]
    pub(super) fn prime_word(&self) -> Option<Word> {
        self.words.map(|[p, _]| p)
    }

    /// About the size of `p^digits`.
    pub fn bits(&self, digits: i64) -> u64 {
        ((digits as f64 * self.bits_per_digit) as u64).saturating_add(1)
    }

    /// About the digits of a number with this many bits.
    pub fn digits_in(&self, bits: u64) -> i64 {
        (bits as f64 / self.bits_per_digit).ceil() as i64
    }

    /// Fails unless the limits allow work on `length` coefficients with this many digits.
    pub fn allow(&self, length: usize, digits: i64) -> Result<()> {
        // The engine starts with a word of digits, whatever the limit.
        if digits > self.word_digits.max(4) {
            within("the p-adic precision in digits", digits as u64, self.run.limits().precision)?;
        }
        let bytes = if digits <= self.word_digits { 8 } else { self.bits(digits) / 8 + 8 };
        self.run.reserve(bytes.saturating_mul(WORKSPACE * length as u64))
    }

    /// `p^digits`.
    pub fn power(&self, digits: i64) -> Arc<Power> {
        assert!(digits >= 0, "a negative power");
        if digits <= self.word_digits || self.small == 2 {
            return Arc::new(Power::new(self.p.pow(digits as u64)));
        }
        let cache = || self.powers.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, power)) = cache().iter().rev().find(|(known, _)| *known == digits) {
            return power.clone();
        }
        let power = Arc::new(Power::new(self.p.pow(digits as u64)));
        let mut cache = cache();
        if cache.len() == CACHED_POWERS {
            cache.remove(0);
        }
        cache.push((digits, power.clone()));
        power
    }

    /// The ring modulo `p^digits`, for `digits >= 1`.
    #[inline]
    pub fn modulus(&self, digits: i64) -> Modulus<'r> {
        assert!(digits >= 1, "no digits");
        let kind = match self.words {
            Some([p, _]) if digits == 1 => Kind::Word(p),
            Some([_, largest]) if digits == self.word_digits => Kind::Word(largest),
            _ if digits < self.word_digits => Kind::Word(Word::new(self.small.pow(digits as u32))),
            _ if self.small == 2 => Kind::PowerOfTwo(digits as u64),
            _ => Kind::General(self.power(digits)),
        };
        Modulus { kind, run: self.run }
    }

    /// The valuation of `x`, or `cap` if that is less.
    pub fn valuation(&self, x: &Int, cap: i64) -> i64 {
        if x.is_zero() || cap <= 0 {
            return cap;
        }
        if self.small == 2 {
            return x.trailing_zeros().map_or(cap, |zeros| cap.min(zeros as i64));
        }
        match x.small() {
            Some(_) if self.small == 0 => cap.min(x.remove(self.p).0 as i64),
            Some(word) => self.word_valuation(word.unsigned_abs(), cap),
            None => self.large_valuation(x, cap),
        }
    }

    fn word_valuation(&self, mut word: u64, cap: i64) -> i64 {
        let mut valuation = 0;
        while valuation < cap && word.is_multiple_of(self.small) {
            (word, valuation) = (word / self.small, valuation + 1);
        }
        valuation
    }

    /// A binary search in which each division halves the number.
    fn large_valuation(&self, x: &Int, cap: i64) -> i64 {
        let mut digits = self.word_digits.max(1);
        let low = x.modulo(&self.power(digits));
        if !low.is_zero() {
            return if self.small == 0 { 0 } else { self.valuation(&low, cap) };
        }
        if x.bits() > HUGE && cap > 16 && x.bits() > 16 * self.p.bits() {
            // Precision is chosen to be just enough, so a huge number is most often a multiple of
            // almost the whole modulus, and then one short division leaves little to search.
            let size = cap.min(self.digits_in(x.bits()));
            let most = size - size / 16 - 1;
            let (quotient, remainder) = x.div_rem(&self.power(most));
            if remainder.is_zero() {
                return most + self.valuation(&quotient, cap - most);
            }
        }
        while 2 * digits <= cap && self.bits(2 * digits) <= x.bits() + 2 * digits as u64 {
            digits *= 2;
        }
        let (mut rest, mut valuation) = (x.clone(), 0);
        while valuation < cap && digits > 0 {
            let (quotient, remainder) = rest.div_rem(&self.power(digits));
            if remainder.is_zero() {
                (rest, valuation) = (quotient, valuation + digits);
            } else {
                (rest, digits) = (remainder, digits / 2);
            }
        }
        valuation.min(cap)
    }

    /// `a p^digits`.
    pub fn multiply(&self, a: ZPoly, digits: i64) -> ZPoly {
        match digits {
            0 => a,
            _ if self.small == 2 && digits > self.word_digits => a.map(|x| x.shift_left(digits as u64)),
            _ => self.with_power(digits, |power| a.update(|x| *x *= power)),
        }
    }

    /// `a / p^digits`, which is known to be exact.
    pub fn divide(&self, a: ZPoly, digits: i64) -> ZPoly {
        match digits {
            0 => a,
            _ if self.small == 2 => a.update(|x| x.shift_right(digits as u64)),
            _ => self.with_power(digits, |power| {
                a.update(|x| {
                    *x = x
                        .small()
                        .zip(power.small())
                        .map_or_else(|| x.div_exact(power), |(x, n)| (x / n).into())
                })
            }),
        }
    }

    /// Does `f` with `p^digits`, which takes no memory of its own if it fits a word.
    #[inline]
    pub fn with_power<T>(&self, digits: i64, f: impl FnOnce(&Int) -> T) -> T {
        assert!(digits >= 0, "a negative power");
        if digits <= self.word_digits {
            f(&self.small.pow(digits as u32).into())
        } else {
            f(&self.power(digits))
        }
    }

    /// The least valuation of a coefficient, and `a` without that power of p. `None` if it is `cap` or more.
    pub fn remove_content(&self, a: ZPoly, cap: i64) -> Option<(i64, ZPoly)> {
        if self.small == 2 || a.len() == 1 || a.iter().all(|x| x.small().is_some()) {
            let content = a.iter().rev().fold(cap, |cap, x| self.valuation(x, cap));
            return (content < cap).then(|| (content, self.divide(a, content)));
        }
        // One valuation costs several divisions. A random sum of the coefficients has the content's
        // valuation or a little more, and the divisions that have to be made anyway correct it.
        let (mut sum, mut random) = (Int::ZERO, Random::new(0));
        a.iter().for_each(|x| sum.add_mul(x, &(random.word() >> 32).into()));
        let mut content = self.valuation(&sum, cap);
        while content > 0 {
            let power = self.power(content);
            let quotients = a.iter().map(|x| match x.div_rem(&power) {
                (quotient, remainder) if remainder.is_zero() => Ok(quotient),
                (_, remainder) => Err(remainder),
            });
            match quotients.collect() {
                Ok(quotients) => return (content < cap).then_some((content, quotients)),
                Err(remainder) => content = self.valuation(&remainder, content),
            }
        }
        (cap > 0).then_some((0, a))
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    #[test]
    fn a_word_has_all_the_digits_that_fit() {
        let options = Options::default();
        let near_roots = (1..=30).map(|k| (60.0 / f64::from(k)).exp2() as u64).flat_map(|r| r - 2..r + 3);
        for p in (2..1000).chain(near_roots).filter(|&p| p < WORD_BOUND) {
            let (prime, run, digits) = (p.into(), Run::unwatched(&options), (WORD_BOUND - 1).ilog(p));
            let zp = Padic::new(&prime, &run);
            assert_eq!((zp.word_digits, zp.words.map(|it| it[1].n)), (digits.into(), Some(p.pow(digits))));
        }
    }
}
