//! The expansion `a = sum a_s phi^s` in the powers of a key, by divide and conquer.
//!
//! Dividing by `phi^(count / 2)` splits `a` into two pieces, for the low and the high `s`, and so on down.
//! A coefficient `a_s` matters only to the precision of the Newton polygon above `s`, and it is a multiple of
//! almost that power of `pi`. So a piece is kept only between the heights of the polygon at its two ends.
//! That range halves with the piece, and the whole expansion costs little more than its first division.

use crate::arith::{Division, Divisor, Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::error::Result;

// No result depends on these constants.

/// A piece is expanded one coefficient after another up to this length, at a cheap precision.
const CHEAP_BLOCK: usize = 128;
/// The bounds on that length at other precisions. It takes a quadratic number of products by the key's
/// coefficients, so it is longest for short keys and long coefficients.
const SHORTEST_BLOCK: u64 = 32;
const LONGEST_BLOCK: u64 = 900;
/// The limbs of a coefficient at which a block has half of its greatest length.
const HALF_BLOCK_LIMBS: u64 = 30;
/// Up to this many coefficients, for a key of more bits than this, each is worth its own precision.
const FEW_COEFFICIENTS: usize = 8;
const LONG_KEY_BITS: u64 = 1 << 10;

fn block_length<B: Base>(key: &B::Poly, precision: i64, base: &B) -> usize {
    if precision <= base.cheap_precision() {
        return CHEAP_BLOCK;
    }
    let (limbs, key_limbs) = (base.bits(precision).div_ceil(64), key.max_bits().div_ceil(64).max(1));
    (LONGEST_BLOCK * limbs / (limbs + HALF_BLOCK_LIMBS) / key_limbs).max(SHORTEST_BLOCK) as usize
}

/// An expansion of which the lowest coefficients are known. They tell what precision the others need.
pub(crate) struct Expansion<'a, B: Base> {
    base: &'a B,
    key: &'a B::Poly,
    count: usize,
    /// The coefficients in a block.
    block: usize,
    /// The coefficients of the first block, or only `a_0` if there is a `rest`.
    pub lowest: Vec<Scaled<B::Poly>>,
    /// The quotient by the key, if the coefficients are so few and dear that they are taken one by one.
    rest: Option<Scaled<B::Poly>>,
    /// `key^(block 2^j)`, and the quotient by it that is still to be expanded.
    halves: Vec<(B::Poly, Scaled<B::Poly>)>,
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Expansion<'a, B> {
    /// Begins on the first `count >= 2` coefficients of `a`, which is known to this precision.
    pub fn start(a: Scaled<P>, precision: i64, key: &'a P, count: usize, base: &'a B) -> Result<Self> {
        let mut expansion =
            Self { base, key, count, block: count, lowest: Vec::new(), rest: None, halves: Vec::new() };
        if key.degree() == 1 && key[0] == Default::default() {
            let coefficients = a.poly.into_vec().into_iter().chain(std::iter::repeat_with(Default::default));
            expansion.lowest =
                coefficients.take(count).map(|c| Scaled { poly: P::constant(c), shift: a.shift }).collect();
            return Ok(expansion);
        }
        let block = (block_length(key, precision - a.shift, base) / key.degree()).max(2);
        if count > block.max(3) {
            expansion.block = block;
        } else if count <= FEW_COEFFICIENTS && key.max_bits() > LONG_KEY_BITS {
            let (quotient, poly) = base.modulo(precision - a.shift).div_rem(a.poly, key)?;
            expansion.lowest.push(Scaled { poly, shift: a.shift });
            expansion.rest = Some(Scaled { poly: quotient, shift: a.shift });
            return Ok(expansion);
        }
        let low = expansion.split_off_halves(a, precision)?;
        expansion.lowest = expansion.expand_block(low, precision, expansion.block)?;
        Ok(expansion)
    }

    /// An expansion whose coefficients are known already.
    pub fn finished(lowest: Vec<Scaled<P>>, key: &'a P, base: &'a B) -> Self {
        let count = lowest.len();
        Self { base, key, count, block: count, lowest, rest: None, halves: Vec::new() }
    }

    /// `a_1`, to this precision.
    pub fn second(&self, precision: i64) -> Result<Scaled<P>> {
        match &self.rest {
            Some(rest) => self.next_coefficient(&mut rest.clone(), precision),
            None => Ok(self.lowest[1].clone()),
        }
    }

    /// Takes the lowest coefficient off `rest`.
    fn next_coefficient(&self, rest: &mut Scaled<P>, precision: i64) -> Result<Scaled<P>> {
        if precision <= rest.shift {
            return Ok(Scaled::default());
        }
        let ring = self.base.modulo(precision - rest.shift);
        let (quotient, poly) = ring.div_rem(std::mem::take(&mut rest.poly), self.key)?;
        rest.poly = quotient;
        Ok(Scaled { poly, shift: rest.shift })
    }

    /// Fills `halves`, and returns the first block.
    fn split_off_halves(&mut self, mut a: Scaled<P>, precision: i64) -> Result<Scaled<P>> {
        if self.block == self.count {
            return Ok(a);
        }
        let ring = self.base.modulo(precision - a.shift);
        let mut power = ring.pow(self.key, self.block)?;
        for _ in 1..self.count.div_ceil(self.block).next_power_of_two().ilog2() {
            let square = ring.mul(&power, &power)?;
            self.halves.push((std::mem::replace(&mut power, square), Scaled::default()));
        }
        if a.poly.len() > 2 * power.degree() {
            a.poly = ring.rem(a.poly, &ring.mul(&power, &power)?)?;
        }
        self.halves.push((power, Scaled::default()));
        for (power, high) in self.halves.iter_mut().rev() {
            let (quotient, poly) = self.base.modulo(precision - a.shift).div_rem(a.poly, power)?;
            *high = Scaled { poly: quotient, shift: a.shift };
            match trim(Scaled { poly, shift: a.shift }, precision, self.base) {
                Some(low) => a = low,
                None => return Ok(Scaled::default()),
            }
        }
        Ok(a)
    }

    fn expand_block(&self, a: Scaled<P>, precision: i64, count: usize) -> Result<Vec<Scaled<P>>> {
        if a.poly.is_zero() {
            return Ok(vec![Scaled::default(); count]);
        }
        let (ring, shift) = (self.base.modulo(precision - a.shift), a.shift);
        let divisor = Divisor::new(self.key, a.poly.len().saturating_sub(self.key.degree()), &ring)?;
        Ok(divisor.expand(a.poly, count, &ring)?.into_iter().map(|poly| Scaled { poly, shift }).collect())
    }

    /// All the coefficients. `a_s` is right to the precision `needed(s)`, which falls with `s` and is at most
    /// that of the start.
    pub fn finish(mut self, needed: impl Fn(usize) -> i64 + Sync) -> Result<Vec<Scaled<P>>> {
        let mut coefficients = std::mem::take(&mut self.lowest);
        if let Some(mut rest) = self.rest.take() {
            for s in 1..self.count {
                coefficients.push(self.next_coefficient(&mut rest, needed(s))?);
            }
        }
        if self.halves.is_empty() {
            return Ok(coefficients);
        }
        let (base, count) = (self.base, self.count);
        // The piece that starts at `a_s`, unless nothing of it matters.
        let piece = |s: usize, a: Scaled<P>| {
            let rest = needed(s) - a.shift;
            let a = (s < count && rest > 0)
                .then(|| Scaled { poly: base.modulo(rest).reduce(a.poly), shift: a.shift })?;
            Some((s, trim(a, needed(s), base)?))
        };
        let mut pieces: Vec<(usize, Scaled<P>)> = Vec::new();
        while let Some((power, high)) = self.halves.pop() {
            let width = self.block << self.halves.len();
            if let Some(most) = pieces.iter().map(|(s, a)| needed(*s) - a.shift).max() {
                let longest = pieces.iter().map(|(_, a)| a.poly.len()).max().unwrap_or(0);
                let ring = base.modulo(most);
                let power = ring.reduce(power);
                let divisor = Divisor::new(&power, longest.saturating_sub(power.degree()), &ring)?;
                let split = base.run().map(pieces, |(s, Scaled { poly, shift })| {
                    let (high, low) = divisor.div_rem(poly, &base.modulo(needed(s) - shift))?;
                    let low = trim(Scaled { poly: low, shift }, needed(s), base).map(|low| (s, low));
                    Ok([low, piece(s + width, Scaled { poly: high, shift })])
                })?;
                pieces = split.into_iter().flatten().flatten().collect();
            }
            pieces.extend(piece(width, high));
        }
        coefficients.resize(count, Scaled::default());
        let expand = |(s, a)| Ok((s, self.expand_block(a, needed(s), self.block.min(count - s))?));
        for (s, block) in base.run().map(pieces, expand)? {
            coefficients[s..].iter_mut().zip(block).for_each(|(slot, a_s)| *slot = a_s);
        }
        Ok(coefficients)
    }
}

/// `a` without its content, unless it is cheap as it is. `None` if it is zero to this precision.
fn trim<B: Base>(a: Scaled<B::Poly>, precision: i64, base: &B) -> Option<Scaled<B::Poly>> {
    if precision - a.shift <= base.cheap_precision() {
        (!a.poly.is_zero()).then_some(a)
    } else {
        a.normalized(precision, base)
    }
}
