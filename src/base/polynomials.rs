//! `F_q[t]` at a monic irreducible polynomial `P`, whose completion is a ring of power series in `P`.
//!
//! Work is modulo `P^N` in `F_q[t]` itself, so keys and bases stay polynomials over `F_q`. It is fastest for
//! `P = t`, to which the caller can move any place of degree 1.

use std::sync::{Arc, Mutex, PoisonError};

use super::residue::{ResidualPoly, ResidueField};
use super::ring::Base;
use crate::arith::finite::Extension;
use crate::arith::fqt::{Bivariate, Fqt, FqtQuotient, Monic};
use crate::arith::{Polynomial, Quotient};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::{Run, within};

/// How many powers of `P` are kept, the latest first.
const CACHED_POWERS: usize = 48;
/// The working memory of a division, FLINT's transforms included, over the size of the dividend.
const WORKSPACE: u64 = 24;
/// Arithmetic on so few entries costs no more than their allocation.
const CHEAP_ENTRIES: usize = 7;

/// A prime of `F_q[t]`, as data that outlives a call.
#[derive(Debug)]
pub(crate) struct Irreducible {
    poly: Arc<Monic>,
    residue_field: Extension,
}

impl Irreducible {
    /// For a monic irreducible polynomial.
    pub fn new(poly: ZPoly, ring: Fqt) -> Result<Self> {
        let residue_field = Extension::new(ring.field, &poly, ring.zp)?;
        Ok(Self { poly: Arc::new(Monic::new(poly, ring)), residue_field })
    }
}

/// The base of one call.
pub(crate) struct Tadic<'r> {
    pub ring: Fqt<'r>,
    prime: &'r Irreducible,
    powers: Mutex<Vec<(i64, Arc<Monic>)>>,
}

impl<'r> Tadic<'r> {
    pub fn new(prime: &'r Irreducible, ring: Fqt<'r>) -> Self {
        Self { ring, prime, powers: Mutex::default() }
    }

    fn is_at_zero(&self) -> bool {
        self.prime.poly.is_power_of_t()
    }

    /// The entries of a residue.
    fn digit_entries(&self) -> usize {
        self.prime.poly.degree() * self.ring.stride
    }

    /// `P^exponent`.
    pub fn power(&self, exponent: i64) -> Arc<Monic> {
        assert!(exponent >= 0, "a negative power");
        if exponent == 1 {
            return self.prime.poly.clone();
        }
        let cache = || self.powers.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, power)) = cache().iter().rev().find(|(known, _)| *known == exponent) {
            return power.clone();
        }
        let power = Arc::new(Monic::new(self.ring.pow(self.prime.poly.poly(), exponent as usize), self.ring));
        let mut cache = cache();
        if cache.len() == CACHED_POWERS {
            cache.remove(0);
        }
        cache.push((exponent, power.clone()));
        power
    }

    /// The valuation of `a`, or `cap` if that is less.
    pub fn valuation(&self, a: &ZPoly, cap: i64) -> i64 {
        if a.is_zero() || cap <= 0 {
            return cap;
        }
        if self.is_at_zero() {
            return self.ring.lowest_degree(self.ring.low(a, cap as usize)) as i64;
        }
        let cap = cap.min((self.ring.degree(a) / self.prime.poly.degree()) as i64);
        // The steps double until one leaves a remainder, and then halve on what is left.
        let (mut rest, mut valuation, mut step, mut rising) = (a.clone(), 0, 1, true);
        while valuation < cap && step > 0 {
            let (quotient, remainder) = self.power(step).div_rem(rest, self.ring);
            if remainder.is_zero() {
                (rest, valuation) = (quotient, valuation + step);
            } else {
                (rest, rising) = (remainder, false);
            }
            step = if rising { 2 * step } else { step / 2 };
        }
        valuation.min(cap)
    }

    fn least_valuation(&self, a: &[ZPoly], cap: i64) -> i64 {
        a.iter().rev().fold(cap, |least, c| self.valuation(c, least))
    }
}

impl Base for Tadic<'_> {
    type Exact = Bivariate;
    type Poly = Bivariate;
    type Quotient<'a>
        = FqtQuotient<'a>
    where
        Self: 'a;

    fn run(&self) -> &Run<'_> {
        self.ring.run()
    }

    fn content(&self, a: &[ZPoly]) -> Result<Option<i64>> {
        Ok(Some(self.least_valuation(a, i64::MAX)).filter(|&content| content < i64::MAX))
    }

    fn embed(&self, a: &[ZPoly], content: i64, precision: i64) -> Result<Bivariate> {
        Ok(self.over_pi(self.modulo(precision + content).reduced(a), content, precision))
    }

    fn modulo(&self, precision: i64) -> FqtQuotient<'_> {
        assert!(precision >= 1, "no precision");
        if self.is_at_zero() {
            FqtQuotient::of_series(precision as usize, self.ring)
        } else {
            FqtQuotient::new(self.power(precision), self.ring)
        }
    }

    fn add(&self, a: Bivariate, b: &Bivariate) -> Bivariate {
        self.ring.combine_in_x::<false>(a, b)
    }

    fn sub(&self, a: Bivariate, b: &Bivariate) -> Bivariate {
        self.ring.combine_in_x::<true>(a, b)
    }

    fn derivative(&self, a: &Bivariate) -> Bivariate {
        self.ring.derivative_in_x(a)
    }

    fn times_pi(&self, a: Bivariate, exponent: i64) -> Bivariate {
        match exponent {
            0 => a,
            _ if self.is_at_zero() => a.map(|c| self.ring.times_t(c, exponent as usize)),
            _ => self.ring.scale(&a, self.power(exponent).poly()),
        }
    }

    fn over_pi(&self, a: Bivariate, exponent: i64, _: i64) -> Bivariate {
        match exponent {
            0 => a,
            _ if self.is_at_zero() => a.map(|c| ZPoly::new(self.ring.high(&c, exponent as usize).to_vec())),
            _ => {
                let power = self.power(exponent);
                a.map(|c| power.quotient(c, self.ring))
            }
        }
    }

    fn remove_content(&self, a: Bivariate, precision: i64) -> Option<(i64, Bivariate)> {
        let content = self.least_valuation(&a, precision);
        (content < precision).then(|| (content, self.over_pi(a, content, precision - content)))
    }

    fn integer_valuation(&self, n: usize) -> Option<i64> {
        (!self.ring.integer(&n.into()).is_zero()).then_some(0)
    }

    fn integer_unit(&self, n: usize, _: i64) -> ZPoly {
        self.ring.integer(&n.into())
    }

    fn residue_field(&self) -> ResidueField<'_> {
        ResidueField::new(&self.prime.residue_field.field, self.ring.zp)
    }

    fn reduce(&self, a: &Bivariate) -> ResidualPoly {
        let (extension, residues) = (&self.prime.residue_field, self.modulo(1).reduced(a).into_vec());
        let flat = extension.field.flatten(residues.into_iter().map(|c| extension.element(c, self.ring.zp)));
        self.residue_field().unflatten(flat)
    }

    fn lift(&self, a: &ResidualPoly) -> Bivariate {
        let lift = |c: &[Int]| self.prime.residue_field.coordinates(ZPoly::new(c.to_vec()), self.ring.zp);
        a.flat().chunks(self.digit_entries()).map(lift).collect()
    }

    fn cheap_precision(&self) -> i64 {
        if self.ring.zp.word_digits > 0 { (CHEAP_ENTRIES / self.digit_entries()) as i64 } else { 0 }
    }

    fn bits(&self, precision: i64) -> u64 {
        (precision.max(0) as u64).saturating_mul(self.digit_entries() as u64 * Bivariate::ENTRY_BITS)
    }

    fn precision_in(&self, bits: u64) -> i64 {
        bits.div_ceil(self.bits(1)) as i64
    }

    fn allow(&self, length: usize, precision: i64) -> Result<()> {
        // The engine starts with the cheap precision, whatever the limit.
        if precision > self.cheap_precision().max(4) {
            within("the precision at the place", precision as u64, self.run().limits().precision)?;
        }
        let each = self.ring.bytes((precision.max(0) as u64).saturating_mul(self.prime.poly.degree() as u64));
        self.run().reserve(each.saturating_mul(WORKSPACE * length as u64))
    }
}
