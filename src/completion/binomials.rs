//! Binomial coefficients as a power of p times a unit, from tables of linear size.

use crate::arith::Padic;
use crate::error::{Error, Result};
use crate::flint::Int;

/// The factorials up to some `n`, modulo a power of p.
pub(super) struct Binomials {
    valuations: Vec<i64>,
    /// Each factorial without its factors p, and the inverse of that.
    units: Vec<Int>,
    inverses: Vec<Int>,
    modulus: Int,
}

impl Binomials {
    pub fn new(n: usize, digits: i64, zp: &Padic) -> Result<Self> {
        let modulus = Int::clone(&zp.power(digits));
        let factors: Vec<(u64, Int)> = (1..=n).map(|k| Int::from(k).remove(zp.p)).collect();
        let (mut valuations, mut units) = (vec![0], vec![Int::ONE]);
        for (k, (exponent, unit)) in factors.iter().enumerate() {
            valuations.push(valuations[k] + *exponent as i64);
            units.push((&units[k] * unit).modulo(&modulus));
        }
        let mut inverses =
            vec![units[n].inverse_mod(&modulus).ok_or_else(|| Error::internal("p is not prime"))?];
        for (k, (_, unit)) in factors.iter().rev().enumerate() {
            inverses.push((&inverses[k] * unit).modulo(&modulus));
        }
        inverses.reverse();
        Ok(Self { valuations, units, inverses, modulus })
    }

    /// The exponent of p in `binomial(k, i)`, for `0 <= i <= k`.
    pub fn valuation(&self, k: i64, i: i64) -> i64 {
        self.valuations[k as usize] - self.valuations[i as usize] - self.valuations[(k - i) as usize]
    }

    /// `binomial(k, i)` without its factors p.
    pub fn unit(&self, k: i64, i: i64) -> Int {
        let denominator = &self.inverses[i as usize] * &self.inverses[(k - i) as usize];
        (&self.units[k as usize] * &denominator).modulo(&self.modulus)
    }
}

/// The exponent of p in `binomial(k, i)` with no table: the carries in the sum of `i` and `k - i`, by Kummer.
pub(super) fn carries(k: i64, i: i64, p: i64) -> i64 {
    let powers = std::iter::successors(Some(p), |power| Some(power * p)).take_while(|power| *power <= k);
    powers.filter(|power| k % power < i % power).count() as i64
}
