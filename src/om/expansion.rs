//! The digits of a polynomial in the base of a key, by divide and conquer.
//!
//! A digit matters only down to the Newton polygon, and it is divisible by almost that power of p.
//! So each piece sheds its content and its excess digits, both halves of a piece are left with about
//! half of its precision, and the whole expansion costs little more than its first division.

use crate::arith::{Divisor, Padic, Scaled};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// Up to how many coefficients a piece is expanded one digit after another. That takes a quadratic
/// number of products by the key's coefficients, which are cheap if those are short.
fn block_length(key: &ZPoly, digits: i64, zp: &Padic) -> usize {
    if digits <= zp.word_digits {
        return 128;
    }
    let (limbs, key_limbs) = (zp.bits(digits).div_ceil(64), key.max_bits().div_ceil(64));
    (900 * limbs / (limbs + 30) / key_limbs).max(32) as usize
}

/// An expansion of which the lowest digits are known. They tell what precision the others need.
pub(crate) struct Expansion<'a> {
    zp: &'a Padic<'a>,
    key: &'a ZPoly,
    count: usize,
    /// The digits in a block.
    block: usize,
    /// The digits of the first block, or only digit 0 if there is a `rest`.
    pub lowest: Vec<Scaled>,
    /// The quotient by the key, if the digits are so few and dear that each is worth its own precision.
    rest: Option<Scaled>,
    /// `key^(block 2^j)`, and the quotient by it that is still to be expanded.
    halves: Vec<(ZPoly, Scaled)>,
}

impl<'a> Expansion<'a> {
    /// Begins on the first `count >= 2` digits of `a`, which is known modulo `p^digits`.
    pub fn start(a: Scaled, digits: i64, key: &'a ZPoly, count: usize, zp: &'a Padic) -> Result<Self> {
        let mut expansion =
            Self { zp, key, count, block: count, lowest: Vec::new(), rest: None, halves: Vec::new() };
        if key.degree() == 1 && key[0].is_zero() {
            let coefficients = a.poly.into_vec().into_iter().chain(std::iter::repeat(Int::ZERO)).take(count);
            expansion.lowest =
                coefficients.map(|c| Scaled { poly: ZPoly::constant(c), shift: a.shift }).collect();
            return Ok(expansion);
        }
        let block = (block_length(key, digits - a.shift, zp) / key.degree()).max(2);
        if count > block.max(3) {
            expansion.block = block;
        } else if count <= 8 && key.max_bits() > 1 << 10 {
            let (quotient, poly) = zp.modulus(digits - a.shift).div_rem(a.poly, key)?;
            expansion.lowest.push(Scaled { poly, shift: a.shift });
            expansion.rest = Some(Scaled { poly: quotient, shift: a.shift });
            return Ok(expansion);
        }
        let low = expansion.split_off_halves(a, digits)?;
        expansion.lowest = expansion.expand_block(low, digits, expansion.block)?;
        Ok(expansion)
    }

    /// Digit 1, modulo `p^digits`.
    pub fn second(&self, digits: i64) -> Result<Scaled> {
        match &self.rest {
            Some(rest) => self.next_digit(&mut rest.clone(), digits),
            None => Ok(self.lowest[1].clone()),
        }
    }

    /// Takes the lowest digit off `rest`.
    fn next_digit(&self, rest: &mut Scaled, digits: i64) -> Result<Scaled> {
        if digits <= rest.shift {
            return Ok(Scaled::default());
        }
        let modulus = self.zp.modulus(digits - rest.shift);
        let (quotient, poly) = modulus.div_rem(std::mem::take(&mut rest.poly), self.key)?;
        rest.poly = quotient;
        Ok(Scaled { poly, shift: rest.shift })
    }

    /// Fills `halves`, and returns the first block.
    fn split_off_halves(&mut self, mut a: Scaled, digits: i64) -> Result<Scaled> {
        if self.block == self.count {
            return Ok(a);
        }
        let modulus = self.zp.modulus(digits - a.shift);
        let mut power = modulus.pow(self.key, self.block)?;
        for _ in 1..self.count.div_ceil(self.block).next_power_of_two().ilog2() {
            let square = modulus.mul(&power, &power)?;
            self.halves.push((std::mem::replace(&mut power, square), Scaled::default()));
        }
        if a.poly.len() > 2 * power.degree() {
            a.poly = modulus.rem(a.poly, &modulus.mul(&power, &power)?)?;
        }
        self.halves.push((power, Scaled::default()));
        for (power, high) in self.halves.iter_mut().rev() {
            let (quotient, poly) = self.zp.modulus(digits - a.shift).div_rem(a.poly, power)?;
            *high = Scaled { poly: quotient, shift: a.shift };
            match trim(Scaled { poly, shift: a.shift }, digits, self.zp) {
                Some(low) => a = low,
                None => return Ok(Scaled::default()),
            }
        }
        Ok(a)
    }

    fn expand_block(&self, a: Scaled, digits: i64, count: usize) -> Result<Vec<Scaled>> {
        if a.poly.is_zero() {
            return Ok(vec![Scaled::default(); count]);
        }
        let (modulus, shift) = (self.zp.modulus(digits - a.shift), a.shift);
        let divisor = Divisor::new(self.key, a.poly.len().saturating_sub(self.key.degree()), &modulus)?;
        Ok(divisor.digits(a.poly, count, &modulus)?.into_iter().map(|poly| Scaled { poly, shift }).collect())
    }

    /// All the digits. Digit `s` is right modulo `p^needed(s)`, which falls with `s` and is at most
    /// the precision of the start.
    pub fn finish(mut self, needed: impl Fn(usize) -> i64 + Sync) -> Result<Vec<Scaled>> {
        let mut digits = std::mem::take(&mut self.lowest);
        if let Some(mut rest) = self.rest.take() {
            for s in 1..self.count {
                digits.push(self.next_digit(&mut rest, needed(s))?);
            }
        }
        if self.halves.is_empty() {
            return Ok(digits);
        }
        let (zp, count) = (self.zp, self.count);
        let piece = |s: usize, a: Scaled| {
            let rest = needed(s) - a.shift;
            let a = (s < count && rest > 0)
                .then(|| Scaled { poly: zp.modulus(rest).reduce(a.poly), shift: a.shift })?;
            Some((s, trim(a, needed(s), zp)?))
        };
        let mut pieces: Vec<(usize, Scaled)> = Vec::new();
        while let Some((power, high)) = self.halves.pop() {
            let width = self.block << self.halves.len();
            if let Some(most) = pieces.iter().map(|(s, a)| needed(*s) - a.shift).max() {
                let longest = pieces.iter().map(|(_, a)| a.poly.len()).max().unwrap_or(0);
                let modulus = zp.modulus(most);
                let power = modulus.reduce(power);
                let divisor = Divisor::new(&power, longest.saturating_sub(power.degree()), &modulus)?;
                let split = zp.run.map(pieces, |(s, Scaled { poly, shift })| {
                    let (high, low) = divisor.div_rem(poly, &zp.modulus(needed(s) - shift))?;
                    let low = trim(Scaled { poly: low, shift }, needed(s), zp).map(|low| (s, low));
                    Ok([low, piece(s + width, Scaled { poly: high, shift })])
                })?;
                pieces = split.into_iter().flatten().flatten().collect();
            }
            pieces.extend(piece(width, high));
        }
        digits.resize(count, Scaled::default());
        let blocks = zp
            .run
            .map(pieces, |(s, a)| Ok((s, self.expand_block(a, needed(s), self.block.min(count - s))?)))?;
        for (s, block) in blocks {
            digits[s..].iter_mut().zip(block).for_each(|(slot, digit)| *slot = digit);
        }
        Ok(digits)
    }
}

/// `a` without its content, unless it fits words as it is. `None` if it is zero modulo `p^digits`.
fn trim(a: Scaled, digits: i64, zp: &Padic) -> Option<Scaled> {
    if digits - a.shift <= zp.word_digits {
        (!a.poly.is_zero()).then_some(a)
    } else {
        a.normalized(digits, zp)
    }
}
