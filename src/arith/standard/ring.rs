//! Arithmetic in a standard form, modulo a power of p.

use std::ops::{Range, RangeInclusive};
use std::sync::{Arc, OnceLock};

use super::dyadic::{self, LANE_DIGITS, Planes};
use super::form::StandardForm;
use super::unramified::{FlatDivisor, UnramifiedRing};
use crate::arith::finite::LaneQuotient;
use crate::arith::{Divisor, Modulus, Padic, Quotient, next_doubling, power_by};
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::watch::charge_for;

/// Shorter or longer elements are multiplied faster without wide lanes. No result depends on it.
const WORTH_WIDE_LANES: RangeInclusive<usize> = 16..=256;

/// The ring `W[x] / E` modulo `p^digits`. Its operations take elements with any entries, and reduce them.
#[derive(Clone)]
pub(crate) struct StandardRing<'a> {
    form: &'a StandardForm,
    zp: &'a Padic<'a>,
    digits: i64,
    polynomials: UnramifiedRing<'a>,
    divisors: Arc<Divisors>,
}

/// The polynomials of a standard form, prepared for dividing by them to some number of digits or fewer.
pub(super) struct Divisors {
    by_unramified: Arc<Divisor<'static, ZPoly>>,
    by_eisenstein: FlatDivisor<'static>,
    /// The tail of `E` and the inverse of its reverse, once a product in lanes needs them.
    in_lanes: OnceLock<[Planes; 2]>,
    /// For `f = 1`, the ring in wider lanes, which take any p.
    in_wide_lanes: OnceLock<Option<LaneQuotient>>,
    digits: i64,
}

impl Divisors {
    pub fn new(form: &StandardForm, digits: i64, zp: &Padic) -> Result<Self> {
        let (unramified, modulus) = (form.unramified(), zp.modulus(digits));
        let by_unramified = Arc::new(Divisor::new(unramified, form.f() - 1, &modulus)?.into_owned());
        let polynomials = UnramifiedRing::prepared(unramified, by_unramified.clone(), modulus);
        let by_eisenstein = polynomials.divisor(form.eisenstein(), form.e())?.into_owned();
        Ok(Self {
            by_unramified,
            by_eisenstein,
            in_lanes: OnceLock::new(),
            in_wide_lanes: OnceLock::new(),
            digits,
        })
    }
}

impl<'a> StandardRing<'a> {
    pub fn new(form: &'a StandardForm, digits: i64, zp: &'a Padic<'a>) -> Result<Self> {
        Ok(Self::prepared(form, digits, Arc::new(Divisors::new(form, digits, zp)?), zp))
    }

    pub(super) fn prepared(
        form: &'a StandardForm,
        digits: i64,
        divisors: Arc<Divisors>,
        zp: &'a Padic<'a>,
    ) -> Self {
        let polynomials =
            UnramifiedRing::prepared(form.unramified(), divisors.by_unramified.clone(), zp.modulus(digits));
        Self { form, zp, digits, polynomials, divisors }
    }

    /// The same ring to no more than these digits. Nothing is prepared again.
    pub fn lowered(&self, digits: i64) -> Self {
        Self::prepared(self.form, digits.min(self.digits), self.divisors.clone(), self.zp)
    }

    pub fn form(&self) -> &'a StandardForm {
        self.form
    }

    pub fn digits(&self) -> i64 {
        self.digits
    }

    pub fn zp(&self) -> &'a Padic<'a> {
        self.zp
    }

    pub fn modulus(&self) -> &Modulus<'a> {
        self.polynomials.modulus()
    }

    /// `W[x]`, to the same precision.
    pub fn polynomials(&self) -> &UnramifiedRing<'a> {
        &self.polynomials
    }

    /// The class of any polynomial in `x` over `W`.
    pub fn reduce(&self, a: ZPoly) -> Result<ZPoly> {
        self.polynomials.rem(a, &self.divisors.by_eisenstein)
    }

    /// The class of a polynomial whose entries are reduced.
    fn shorten(&self, a: ZPoly) -> Result<ZPoly> {
        if a.len() < self.form.eisenstein().len() { Ok(a) } else { self.reduce(a) }
    }

    pub fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        let (e, f, unramified) = (self.form.e(), self.form.f(), self.form.unramified());
        if a.is_empty() || b.is_empty() {
            return Ok(ZPoly::ZERO);
        }
        let are_remainders = a.len().max(b.len()) <= e * f;
        let Some(mask) = dyadic::mask(a, b, f, self.modulus()).filter(|_| are_remainders) else {
            let passes = are_remainders && a.len() + b.len() > e + 1;
            return match passes.then(|| self.wide_lanes()).transpose()?.flatten() {
                Some(lanes) => Ok(self.modulus().reduce(lanes.mul(a, b))),
                None => self.shorten(self.polynomials.mul(a, b)?),
            };
        };
        let mut product = Planes::new(a, f).mul_low(&Planes::new(b, f), usize::MAX, unramified);
        if product.rows() > e {
            product.reduce(e, get_or_try(&self.divisors.in_lanes, || self.divisor_in_lanes())?, unramified);
        }
        Ok(product.flat(e, mask))
    }

    fn wide_lanes(&self) -> Result<Option<&LaneQuotient>> {
        let (form, digits) = (self.form, self.divisors.digits);
        let is_worth = form.f() == 1 && WORTH_WIDE_LANES.contains(&form.e()) && digits <= self.zp.word_digits;
        let prepare =
            || is_worth.then(|| LaneQuotient::new(form.eisenstein(), &self.zp.power(digits))).flatten();
        get_or_try(&self.divisors.in_wide_lanes, || Ok(prepare())).map(Option::as_ref)
    }

    fn divisor_in_lanes(&self) -> Result<[Planes; 2]> {
        let (form, ring) = (self.form, UnramifiedRing::new(self.form.unramified(), LANE_DIGITS, self.zp)?);
        let reciprocal =
            ring.inverse_series(&ring.reversed(form.eisenstein(), form.e() + 1), ZPoly::one(), form.e())?;
        Ok([form.tail(), reciprocal].map(|flat| Planes::new(&flat, form.f())))
    }

    /// The coefficients in this range of the product of two polynomials over the ring.
    pub fn mul_lists(&self, a: &[ZPoly], b: &[ZPoly], range: Range<usize>) -> Result<Vec<ZPoly>> {
        let block = (2 * self.form.e() - 1) * self.polynomials.stride();
        let [a, b] = [a, b].map(|factor| {
            charge_for::<Int>(factor.len() * block);
            let mut list = Vec::with_capacity(factor.len() * block);
            for (k, element) in factor.iter().enumerate() {
                list.resize(k * block, Int::ZERO);
                self.polynomials.spread(element, &mut list);
            }
            list
        });
        let product =
            self.modulus().mul_range(&a, &b, range.start * block..range.end.saturating_mul(block))?;
        let (count, mut entries) = (product.len().div_ceil(block), product.into_vec().into_iter());
        (0..count)
            .map(|_| self.shorten(self.polynomials.gather(entries.by_ref().take(block).collect())?))
            .collect()
    }

    pub fn pow(&self, a: &ZPoly, exponent: u64) -> Result<ZPoly> {
        if exponent == 0 { Ok(ZPoly::one()) } else { power_by(a, &exponent.into(), |a, b| self.mul(a, b)) }
    }

    /// `pi^exponent`.
    pub fn pi_power(&self, exponent: u64) -> Result<ZPoly> {
        let monomial = |j: usize| ZPoly::monomial(Int::ONE, j * self.form.f());
        if exponent < self.form.e() as u64 {
            return Ok(monomial(exponent as usize));
        }
        self.pow(&self.reduce(monomial(1))?, exponent)
    }

    /// The inverse of a unit, by Newton's iteration.
    pub fn inverse(&self, unit: &ZPoly) -> Result<ZPoly> {
        if let [integer] = &unit[..] {
            return self.modulus().div_unit(&[Int::ONE], integer);
        }
        let (form, zp) = (self.form, self.zp);
        let mut inverse = form.residue_field().inverse(&form.residue(unit, zp), zp)?;
        // The inverse of the residue of an element of `W` is right modulo p.
        let mut known = if unit.len() <= form.f() { form.e() as i64 } else { 1 };
        let target = self.digits * form.e() as i64;
        while known < target {
            known = next_doubling(known, target);
            let ring = self.lowered(form.digits_for(known));
            inverse -= &ring.mul(&(&ring.mul(unit, &inverse)? - &ZPoly::one()), &inverse)?;
        }
        Ok(inverse)
    }

    /// The element `c` and the least exponent `j` for which an element of this valuation is a unit times `p^j / c`.
    pub fn complement(&self, valuation: i64) -> Result<(ZPoly, i64)> {
        let j = self.form.digits_for(valuation);
        Ok((self.pi_power((j * self.form.e() as i64 - valuation) as u64)?, j))
    }

    /// `p^j a / b`, where `b` has this valuation and `j` is as for its [complement](Self::complement). It has lost
    /// `j` digits, unless `a / b` is integral.
    pub fn scaled_quotient(&self, a: &[Int], b: &[Int], valuation: i64) -> Result<ZPoly> {
        let (c, j) = self.complement(valuation)?;
        self.mul(&self.mul(a, &c)?, &self.inverse(&self.zp.divide(self.mul(b, &c)?, j))?)
    }
}
