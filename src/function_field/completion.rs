//! The completion at a place as `k((u))`, for its residue field `k` and a uniformizer `u`: `t` and `x` as series.
//!
//! Their first terms come one at a time from the place's type. Newton's iteration on the two equations `F = 0` and
//! `u = A / B` then doubles them. Each series is kept without its power of `u`, and each equation is divided by the
//! least power among its terms. So few first terms are needed, whatever the orders of `t` and `x` are.

use std::collections::BTreeMap;

use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Polynomial, next_doubling, power_by};
use crate::base::{Base, Residue, Scaled, Tadic};
use crate::error::{Error, Result, check};
use crate::flint::{Int, ZPoly};
use crate::local::Local;
use crate::om::KeyRing;

/// The working memory of a product of series, over the size of one.
const WORKSPACE: u64 = 24;

/// A quotient of two polynomials in the fibre's coordinate, neither of which is zero on the curve.
pub(super) type Ratio = [Bivariate; 2];

/// The valuation of a polynomial that is not zero on the curve.
pub(super) fn order(a: &Bivariate, local: &Local<Tadic>, prime: usize) -> Result<i64> {
    let valuation = local.valuation(prime, &local.element(a, &ZPoly::one())?, || Ok(None))?;
    valuation.ok_or_else(|| Error::internal("zero has no order"))
}

/// The valuation of `function`, and so many terms from there on of its series in `uniformizer`, as a flat list over
/// the residue field.
pub(super) fn expand(
    function: &Ratio,
    uniformizer: &Ratio,
    terms: usize,
    local: &Local<Tadic>,
    prime: usize,
) -> Result<(i64, ZPoly)> {
    let orders = [order(&function[0], local, prime)?, order(&function[1], local, prime)?];
    if terms == 0 {
        return Ok((orders[0] - orders[1], ZPoly::ZERO));
    }
    let k = Fqt::new(local.residue_field(prime)?.finite_field(), local.base.ring.zp);
    let chart = Scaling::new(local, prime, k)?;
    let function = function.each_ref().map(|a| chart.equation(&[a]));
    // So many terms cancel in the numerator and in the denominator.
    let lost = [0, 1].map(|i| (orders[i] - function[i].order) as usize);
    let length = terms + lost[0].max(lost[1]);
    k.run().reserve(k.bytes(length as u64).saturating_mul(WORKSPACE + local.f.len() as u64))?;
    let point = chart.point(uniformizer, length)?;
    let [above, below] = [0, 1].map(|i| function[i].at(&point, terms + lost[i], k));
    let starts = |a: &ZPoly, lost: usize| !a.is_zero() && k.lowest_degree(a) == lost;
    check(
        starts(&above, lost[0]) && starts(&below, lost[1]),
        "a series has another order than its function",
    )?;
    let inverse = k.inverse_series(k.high(&below, lost[1]), terms);
    Ok((orders[0] - orders[1], k.mul_low(k.high(&above, lost[0]), &inverse, terms)))
}

/// A polynomial in `u` and the two series, divided by `u^order`.
struct Equation {
    order: i64,
    /// The exponents of the series of `t`, of that of `x`, and of `u`, with the coefficient. They rise in the first.
    terms: Vec<([usize; 3], ZPoly)>,
}

impl Equation {
    /// The derivative in one of the two series.
    fn derivative(&self, variable: usize, k: Fqt) -> Self {
        let term = |(mut exponents, c): ([usize; 3], &ZPoly)| {
            let c = k.mul(c, &k.integer(&exponents[variable].into()));
            exponents[variable] = exponents[variable].checked_sub(1)?;
            (!c.is_zero()).then_some((exponents, c))
        };
        Self {
            terms: self.terms.iter().filter_map(|(exponents, c)| term((*exponents, c))).collect(),
            ..*self
        }
    }

    /// The value modulo `u^length`: term by term in `t`, and by Horner's rule in `x`.
    fn at(&self, [t, x]: &[ZPoly; 2], length: usize, k: Fqt) -> ZPoly {
        let times_power = |mut a: ZPoly, base: &ZPoly, mut exponent: usize| {
            let mut square = ZPoly::new(k.low(base, length).to_vec());
            while exponent > 0 {
                if exponent % 2 == 1 {
                    a = k.mul_low(&a, &square, length);
                }
                exponent /= 2;
                if exponent > 0 {
                    square = k.mul_low(&square, &square, length);
                }
            }
            a
        };
        let (mut coefficients, mut power, mut exponent) =
            (BTreeMap::from([(0, ZPoly::ZERO)]), ZPoly::one(), 0);
        for &([j, i, shift], ref c) in self.terms.iter().filter(|([.., shift], _)| *shift < length) {
            if j > exponent {
                (power, exponent) = (times_power(power, t, j - exponent), j);
            }
            let sum = coefficients.entry(i).or_default();
            *sum = k.add_shifted(std::mem::take(sum), &k.mul_low(c, &power, length - shift), shift);
        }
        let horner = |(above, sum), (i, c): (usize, ZPoly)| (i, k.add(times_power(sum, x, above - i), &c));
        coefficients.into_iter().rev().reduce(horner).unwrap_or_default().1
    }
}

/// A place, with the powers of `u` that are taken out of `t` and `x`.
struct Scaling<'a, 'r> {
    local: &'a Local<'a, Tadic<'r>>,
    prime: usize,
    k: Fqt<'a>,
    orders: [i64; 2],
    /// The images in `k` of the powers of the generator of `F_q`, unless `k` is `F_q` or that is prime.
    embedding: Option<Vec<ZPoly>>,
}

impl<'a, 'r> Scaling<'a, 'r> {
    fn new(local: &'a Local<'a, Tadic<'r>>, prime: usize, k: Fqt<'a>) -> Result<Self> {
        let ring = local.base.ring;
        // On the curve `x = 0` any power will do.
        let of_x = if local.f[0].is_zero() { 0 } else { order(&Bivariate::x(), local, prime)? };
        let orders = [order(&Bivariate::constant(ring.power_of_t(1)), local, prime)?, of_x];
        let mut embedding = None;
        if (2..k.stride).contains(&ring.stride) {
            let (generator, one) = (Bivariate::constant(ZPoly::x()), ZPoly::one());
            let image = local.reduce(prime, &local.element(&generator, &one)?)?.into_poly();
            let powers = std::iter::successors(Some(one), |power| Some(k.mul(power, &image)));
            embedding = Some(powers.take(ring.stride).collect());
        }
        Ok(Self { local, prime, k, orders, embedding })
    }

    /// The first polynomial, less `u` times the second if there is one.
    fn equation(&self, polys: &[&Bivariate]) -> Equation {
        let (k, mut terms) = (self.k, Vec::new());
        for (power, poly) in (0..).zip(polys) {
            for (i, j, scalar) in self.local.base.ring.terms(poly) {
                let mut image = ZPoly::new(scalar.to_vec());
                if let Some(powers) = &self.embedding {
                    let parts = scalar.chunks(1).zip(powers).filter(|(entry, _)| !entry[0].is_zero());
                    image = parts.fold(ZPoly::ZERO, |sum, (entry, power)| k.add(sum, &k.mul(entry, power)));
                }
                let order = power + j as i64 * self.orders[0] + i as i64 * self.orders[1];
                terms.push((j, i, order, if power == 0 { image } else { k.neg(&image) }));
            }
        }
        terms.sort_by_key(|term| term.0);
        let order = terms.iter().map(|term| term.2).min().unwrap_or(0);
        let terms = terms.into_iter().map(|(j, i, own, c)| ([j, i, (own - order) as usize], c));
        Equation { order, terms: terms.collect() }
    }

    /// The two series, modulo `u^length`.
    ///
    /// If the Jacobian determinant has the order `loss`, a step goes from `known > loss` terms to `2 known - loss`.
    fn point(&self, uniformizer: &Ratio, length: usize) -> Result<[ZPoly; 2]> {
        let k = self.k;
        let equations = [self.equation(&[self.local.f]), self.equation(&uniformizer.each_ref())];
        let slopes = equations.each_ref().map(|it| [0, 1].map(|variable| it.derivative(variable, k)));
        let jacobian = |point: &[ZPoly; 2], length: usize| {
            let [[a, b], [c, d]] =
                slopes.each_ref().map(|row| row.each_ref().map(|it| it.at(point, length, k)));
            (k.sub(k.mul_low(&a, &d, length), &k.mul_low(&b, &c, length)), [[a, b], [c, d]])
        };
        let mut known = 1;
        let (mut point, loss) = loop {
            let point = self.first_terms(uniformizer, known)?;
            if known == length {
                return Ok(point);
            }
            match jacobian(&point, known).0 {
                determinant if determinant.is_zero() => known = length.min(2 * known),
                determinant => break (point, k.lowest_degree(&determinant)),
            }
        };
        while known < length {
            k.run().report("expanding a series", known as u64, length as u64)?;
            let next = loss + next_doubling((known - loss) as i64, (length - loss) as i64) as usize;
            let (gain, wide) = (next - known, next - known + loss);
            let (determinant, [[a, b], [c, d]]) = jacobian(&point, wide);
            let inverse = k.inverse_series(k.high(&determinant, loss), gain);
            let values = equations.each_ref().map(|it| it.at(&point, next + loss, k));
            check(
                values.iter().all(|it| k.low(it, known).iter().all(Int::is_zero)),
                "a series is no solution",
            )?;
            let [f, g] = values.each_ref().map(|it| k.high(it, known));
            let cross = |a, b, c, d| k.sub(k.mul_low(a, b, wide), &k.mul_low(c, d, wide));
            for (series, step) in point.iter_mut().zip([cross(&b, g, &d, f), cross(&c, f, &a, g)]) {
                let step = k.mul_low(k.high(&step, loss), &inverse, gain);
                *series = k.add_shifted(std::mem::take(series), &step, known);
            }
            known = next;
        }
        Ok(point)
    }

    /// So many terms of the two series. Each is the leading term of what the earlier ones leave.
    fn first_terms(&self, uniformizer: &Ratio, count: usize) -> Result<[ZPoly; 2]> {
        let (base, k, (chart, leaf)) = (self.local.base, self.k, self.local.chart_of(self.prime));
        let level = &chart.complete_type(leaf)?.level;
        let (scale, field) = (level.scale, level.field(base)?);
        let length = uniformizer[0].len().max(uniformizer[1].len());
        let [above, below] =
            uniformizer.clone().map(|a| if chart.is_inverted() { a.reversed(length) } else { a });
        let pole = if chart.is_inverted() { -self.orders[1] } else { 0 };
        let of_below = order(&uniformizer[1], self.local, self.prime)? + pole * (length as i64 - 1);

        // Terms of the value `error` do not matter. The factor is precise enough for any power of `pi` that a
        // polynomial of a positive value has in its denominator, and for the division by `below`.
        let error = self.orders[0].max(self.orders[1].abs()) + count as i64 + 1;
        let precision = scale.precision_for(error + 2 * (of_below + scale.slack + scale.ramification));
        base.allow(self.local.f.len(), precision)?;
        let factor = chart.factor(leaf, precision)?;
        let ring = KeyRing::new(&*factor, scale, base);
        let form = |a: &Scaled<Bivariate>, bound: i64| {
            level.initial_form(a.clone(), scale.precision_for(bound), base)
        };
        let unit = |a: &Scaled<Bivariate>, value: i64| {
            form(a, value + 1)?
                .filter(|it| it.value == value)
                .ok_or_else(|| Error::internal("an order has changed"))
        };
        let times = |a: &_, b: &_, value: i64| Ok(ring.with_value(ring.mul(a, b, error)?, value, error));
        let (above, below) = (ring.rem(above, precision)?.into(), ring.rem(below, precision)?.into());
        let u = times(&above, &ring.inverse(&below, &unit(&below, of_below)?, level, error)?, 1)?;
        let residue_of_u = level.residue(&unit(&u, 1)?, base)?;

        // The powers of the constant that generates `k`. A high power of any lift of it is that constant.
        let mut constants: Vec<Scaled<Bivariate>> = vec![Bivariate::one().into()];
        if k.stride > base.ring.stride && count > 1 {
            let size = k.zp.p.pow(k.stride as u64);
            let exponent = size.pow(u64::from(error.ilog2()) / (size.bits() - 1) + 1);
            let generator =
                power_by(&level.lift(field.element(ZPoly::x())?, 0, base)?, &exponent, |a, b| {
                    times(a, b, 0)
                })?;
            while constants.len() < k.stride {
                constants.push(times(&constants[constants.len() - 1], &generator, 0)?);
            }
        }
        let constant = |c: &ZPoly| match constants.len() {
            1 => Bivariate::constant(c.clone()).into(),
            _ => c.iter().zip(&constants).fold(Scaled::default(), |sum, (entry, power)| {
                let poly = base.ring.scale(&power.poly, &ZPoly::constant(entry.clone()));
                sum.plus(Scaled { poly, shift: power.shift }, base)
            }),
        };

        let series = |variable: Bivariate, start: i64| -> Result<ZPoly> {
            let (mut rest, mut terms) = (Scaled::from(ring.rem(variable, precision)?), ZPoly::ZERO);
            let (mut power, mut exponent, end) = (Scaled::from(Bivariate::one()), 0, start + count as i64);
            while let Some(leading) = form(&rest, end)?.filter(|it| it.value < end) {
                let (value, residue): (i64, Residue) = (leading.value, level.residue(&leading, base)?);
                let c = field.mul_power(residue, &residue_of_u, -value)?.into_poly();
                check(value >= start + k.length(&terms) as i64, "a term of a series did not cancel")?;
                terms = k.add_shifted(terms, &c, (value - start) as usize);
                if value + 1 == end {
                    break;
                }
                if value > exponent {
                    let step = power_by(&u, &(value - exponent).into(), |a, b| times(a, b, 0))?;
                    (power, exponent) = (times(&power, &step, value)?, value);
                }
                rest = rest.plus(times(&constant(&c), &power, value)?.negated(base), base);
            }
            Ok(terms)
        };
        let t = series(Bivariate::constant(base.ring.power_of_t(1)), self.orders[0])?;
        let x = series(Bivariate::x(), self.orders[1].abs())?;
        Ok([t, if chart.is_inverted() { k.inverse_series(&x, count) } else { x }])
    }
}
