//! Division in `F_q[t]`.

use std::sync::OnceLock;

use super::Fqt;
use crate::arith::word::{SCHOOLBOOK, Word};
use crate::flint::{Int, ZPoly};

/// A long quotient is found in blocks of at least this many terms. No result depends on it.
const SHORTEST_BLOCK: usize = 16;

/// A monic polynomial in `t`, prepared for dividing by it.
#[derive(Debug)]
pub(crate) struct Monic {
    poly: ZPoly,
    degree: usize,
    is_power_of_t: bool,
    /// How many terms of a quotient are found at a time.
    block: usize,
    /// So many terms of the inverse of the reversed polynomial.
    reciprocal: OnceLock<ZPoly>,
}

impl Monic {
    /// For reducing products of residues. Any other dividend works too.
    pub fn new(poly: ZPoly, ring: Fqt) -> Self {
        let degree = ring.degree(&poly);
        Self::for_quotients(poly, degree.max(SHORTEST_BLOCK), ring)
    }

    /// For quotients of about this length.
    pub fn for_quotients(poly: ZPoly, length: usize, ring: Fqt) -> Self {
        let degree = ring.degree(&poly);
        assert!(poly.is_monic() && poly.degree() == degree * ring.stride, "the divisor is not monic");
        let block = length.clamp(1, 4 * degree.max(SHORTEST_BLOCK));
        let is_power_of_t = ring.lowest_degree(&poly) == degree;
        Self { poly, degree, is_power_of_t, block, reciprocal: OnceLock::new() }
    }

    pub fn poly(&self) -> &ZPoly {
        &self.poly
    }

    pub fn degree(&self) -> usize {
        self.degree
    }

    pub fn is_power_of_t(&self) -> bool {
        self.is_power_of_t
    }

    pub fn reduce(&self, a: &mut ZPoly, ring: Fqt) {
        if self.is_power_of_t {
            ring.truncate(a, self.degree);
        } else if ring.length(a) > self.degree {
            *a = self.div_rem(std::mem::take(a), ring).1;
        }
    }

    pub fn rem(&self, mut a: ZPoly, ring: Fqt) -> ZPoly {
        self.reduce(&mut a, ring);
        a
    }

    pub fn quotient(&self, a: ZPoly, ring: Fqt) -> ZPoly {
        let length = ring.length(&a).saturating_sub(self.degree);
        if self.is_power_of_t || length > self.block || self.schoolbook(length, ring).is_some() {
            return self.div_rem(a, ring).0;
        }
        self.short_quotient(ring.high(&a, self.degree), ring)
    }

    /// The quotient and the remainder.
    pub fn div_rem(&self, mut a: ZPoly, ring: Fqt) -> (ZPoly, ZPoly) {
        let length = ring.length(&a).saturating_sub(self.degree);
        if self.is_power_of_t || length == 0 {
            let quotient = ZPoly::new(ring.high(&a, self.degree).to_vec());
            ring.truncate(&mut a, self.degree);
            return (quotient, a);
        }
        if let Some(word) = self.schoolbook(length, ring) {
            let mut words = word.load(&a).into_owned();
            word.divide_in_place(&mut words, &word.load(&self.poly[..self.degree]));
            return (Word::store(&words[self.degree..]), Word::store(&words[..self.degree]));
        }
        let mut quotient = ZPoly::ZERO;
        while ring.length(&a) > self.degree {
            let start = ring.length(&a).saturating_sub(self.degree + self.block);
            let block = self.short_quotient(ring.high(&a, start + self.degree), ring);
            ring.truncate(&mut a, start + self.degree);
            a = ring.combine::<true>(a, &ring.mul_low(&block, &self.poly, self.degree), start * ring.stride);
            quotient = ring.add_shifted(quotient, &block, start);
        }
        (quotient, a)
    }

    /// The arithmetic of words, if long division in it is the fastest way to a quotient of this length.
    fn schoolbook(&self, length: usize, ring: Fqt) -> Option<Word> {
        ring.word.filter(|_| ring.stride == 1 && length.min(self.degree) <= SCHOOLBOOK)
    }

    /// The quotient of a polynomial whose terms from the divisor's degree on are `top`, at most a block.
    fn short_quotient(&self, top: &[Int], ring: Fqt) -> ZPoly {
        let reciprocal = self.reciprocal.get().unwrap_or_else(|| {
            let inverse = ring.inverse_series(&ring.reversed(&self.poly, self.degree + 1), self.block);
            self.reciprocal.get_or_init(|| inverse)
        });
        let length = ring.length(top);
        ring.reversed(&ring.mul_low(&ring.reversed(top, length), reciprocal, length), length)
    }
}

impl Fqt<'_> {
    /// `1 / a` modulo `t^length`, for an `a` that is prime to `t`, by Newton's iteration.
    pub fn inverse_series(self, a: &[Int], length: usize) -> ZPoly {
        if length == 1 || self.length(a) == 1 {
            return self.normalizer(&ZPoly::new(self.low(a, 1).to_vec()));
        }
        let half = length.div_ceil(2);
        let inverse = self.inverse_series(a, half);
        let correction =
            self.mul_low(self.high(&self.mul_low(a, &inverse, length), half), &inverse, length - half);
        self.combine::<true>(inverse, &correction, half * self.stride)
    }

    /// The inverse of `a` modulo a polynomial that is not constant, if they are coprime.
    pub fn inverse_mod(self, a: &ZPoly, modulus: &Monic) -> Option<ZPoly> {
        if modulus.is_power_of_t || self.length(a) == 1 {
            let is_unit = !a.is_zero() && self.lowest_degree(a) == 0;
            return is_unit.then(|| self.inverse_series(a, modulus.degree));
        }
        self.field.inverse_mod(a, &modulus.poly, self.zp)
    }

    /// The quotient by `divisor != 0`.
    pub fn quotient(self, a: ZPoly, divisor: &ZPoly) -> ZPoly {
        let mut list = [a];
        self.divide_all(&mut list, divisor);
        std::mem::take(&mut list[0])
    }

    /// Replaces each polynomial with its quotient by `divisor != 0`.
    pub fn divide_all(self, polys: &mut [ZPoly], divisor: &ZPoly) {
        if divisor.is_one() {
            return;
        }
        let (unit, longest) = (self.normalizer(divisor), polys.iter().map(|a| self.length(a)).max());
        let length = longest.unwrap_or(0).saturating_sub(self.degree(divisor));
        let divisor = Monic::for_quotients(self.mul(divisor, &unit), length, self);
        for a in polys {
            *a = divisor.quotient(std::mem::take(a), self);
            if !unit.is_one() {
                *a = self.mul(a, &unit);
            }
        }
    }
}
