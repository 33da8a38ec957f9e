//! Integers in pieces.
#![deny(unsafe_code)]

use super::Int;
use crate::flint::pieces::Digits;
use crate::flint::pieces::euclid::{self, Euclidean, Pair, Steps, halve};
pub(super) use crate::flint::pieces::product;

impl Digits for Int {
    fn size(&self) -> u64 {
        self.bits()
    }

    fn high(&self, count: u64) -> Self {
        self.high_bits(count)
    }

    fn low(&self, count: u64) -> Self {
        self.low_bits(count)
    }

    fn add_shifted(&mut self, other: &Self, count: u64) {
        if count == 0 {
            *self += other;
        } else {
            *self += &other.shift_left(count);
        }
    }

    fn subtract(&mut self, other: &Self) {
        *self -= other;
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

impl Euclidean for Int {
    const GUARD: u64 = 16;

    fn one(&self) -> Self {
        Self::ONE
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem(divisor)
    }

    fn mend_quotient(quotient: &mut Self, remainder: &mut Self, divisor: &Self) {
        while remainder.is_negative() {
            *quotient -= &Self::ONE;
            *remainder += divisor;
        }
    }

    fn mend_pair(pair: &mut Pair<Self>, steps: &mut Steps<Self>) {
        for (row, value) in pair.iter_mut().enumerate().filter(|(_, value)| value.is_negative()) {
            value.negate();
            steps.0.iter_mut().for_each(|column| column[row].negate());
        }
        if pair[0] < pair[1] {
            pair.swap(0, 1);
            steps.0.iter_mut().for_each(|column| column.swap(0, 1));
        }
    }
}

/// The quotient rounded down, and the remainder.
#[cold]
pub(super) fn div_rem(a: &Int, b: &Int) -> (Int, Int) {
    let (mut quotient, mut remainder) = euclid::div_rem(&a.abs(), &b.abs());
    if a.is_negative() {
        remainder.negate();
    }
    if a.is_negative() != b.is_negative() {
        quotient.negate();
        if !remainder.is_zero() {
            quotient -= &Int::ONE;
            remainder += b;
        }
    }
    (quotient, remainder)
}

#[cold]
pub(super) fn gcd(a: &Int, b: &Int) -> Int {
    let mut pair = [a.abs(), b.abs()];
    halve(&mut pair, &mut |_| ());
    pair[0].gcd(&pair[1])
}

/// As [`Int::bezout`], for operands that are not zero.
#[cold]
pub(super) fn bezout(a: &Int, b: &Int) -> (Int, Int, Int) {
    let mut pair = [a.abs(), b.abs()];
    let steps = halve(&mut pair, &mut |_| ());
    let (gcd, s, t) = pair[0].bezout(&pair[1]);
    let [s, _] = steps.pull_back(&[s, t]);
    let period = b.abs().div_exact(&gcd);
    let mut s = s.modulo(&period);
    if s.shift_left(1) > period {
        s -= &period;
    }
    if a.is_negative() {
        s.negate();
    }
    let t = (&gcd - &(&s * a)).div_exact(b);
    (gcd, s, t)
}

/// For `exponent >= 2`.
#[cold]
pub(super) fn pow(base: &Int, exponent: u64) -> Int {
    let twos = base.trailing_zeros().unwrap_or(0);
    let odd = base.high_bits(twos);
    let root = odd.pow(exponent / 2);
    let mut power = &root * &root;
    if exponent % 2 == 1 {
        power *= &odd;
    }
    if twos == 0 { power } else { power.shift_left(twos * exponent) }
}

/// The exponent of `factor` in `n`, from that of its square.
#[cold]
pub(super) fn remove(n: &Int, factor: &Int) -> (u64, Int) {
    let divide =
        |n: &Int| Some(n.div_rem(factor)).filter(|(_, remainder)| remainder.is_zero()).map(|both| both.0);
    let Some(quotient) = divide(n) else { return (0, n.clone()) };
    let (squares, rest) = if 2 * factor.bits() - 1 > quotient.bits() {
        (0, quotient)
    } else {
        quotient.remove(&(factor * factor))
    };
    divide(&rest).map_or((2 * squares + 1, rest), |rest| (2 * squares + 2, rest))
}

/// As [`Int::root`]: Newton's iteration from above, from the root of the top.
#[cold]
pub(super) fn root(n: &Int, k: u64) -> (Int, bool) {
    let bits = n.bits().div_ceil(k);
    if bits == 1 {
        return (Int::ONE, n.is_one());
    }
    let unknown = (bits.saturating_sub(k.ilog2().into()) / 2).max(1);
    let mut x = (&n.high_bits(k * unknown).root(k).0 + &Int::ONE).shift_left(unknown);
    loop {
        let (quotient, remainder) = n.div_rem(&x.pow(k - 1));
        let next = (&(&x * &(k - 1).into()) + &quotient).div_rem(&k.into()).0;
        if next >= x {
            return (x.clone(), quotient == x && remainder.is_zero());
        }
        x = next;
    }
}

#[cold]
pub(super) fn from_digits(digits: &str) -> Option<Int> {
    let (high, low) = digits.split_at(digits.len() / 2);
    Some(&(&Int::from_digits(high)? * &Int::from(10).pow(low.len() as u64)) + &Int::from_digits(low)?)
}

/// The decimal digits of the magnitude.
#[cold]
pub(super) fn to_digits(n: &Int) -> String {
    // A digit has less than 3.5 bits, so this is less than half of them.
    let count = n.bits() / 7;
    let (high, low) = n.abs().div_rem(&Int::from(10).pow(count));
    let (mut digits, low) = (high.to_string(), low.to_string());
    digits.push_str(&"0".repeat(count as usize - low.len()));
    digits + &low
}
