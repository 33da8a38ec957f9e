//! Elements with given behaviour at each prime, with no inversion in the field.
//!
//! The cofactor `F / F_P` vanishes at every prime but `P`, where the tree gives its value. So a sum of
//! cofactors, each times a **term** of degree below `F_P`, is whatever is wanted at each prime.

use super::approximant::Approximant;
use super::chart::Chart;
use super::decomposed::Local;
use super::element::Element;
use super::factors::checked_precision;
use crate::arith::{Division, Polynomial, Quotient, div_ceil};
use crate::base::{Base, Scaled};
use crate::error::{Error, ErrorKind, Result};
use crate::om::{InitialForm, KeyRing, Source};

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// An element with exactly these valuations at the primes.
    pub fn element_with_valuations(&self, valuations: &[i64]) -> Result<Approximant<P>> {
        self.check_exponents(valuations)?;
        let terms = self.for_each_prime(|prime| {
            let (chart, leaf) = self.chart_of(prime);
            Ok((prime, chart.term_of_value(leaf, valuations[prime])?))
        })?;
        self.glue(terms, self.precision_for(valuations.iter().map(|v| v + 1)))
    }

    /// An element `a` with `v_P(a - residues[P]) >= exponents[P]` at each prime `P`.
    pub fn chinese_remainder(
        &self,
        residues: &[Element<B::Exact>],
        exponents: &[i64],
    ) -> Result<Approximant<P>> {
        self.require_one_each("residues", residues.len())?;
        self.check_exponents(exponents)?;
        let terms = self.for_each_prime(|prime| {
            let (chart, leaf) = self.chart_of(prime);
            let target = chart.fraction(&residues[prime]);
            let Some(shift) = target.shift() else { return Ok((prime, Scaled::default())) };
            let poly = |precision| target.primitive(precision, self.base);
            Ok((prime, chart.term_for(leaf, poly, shift, target.pole, exponents[prime])?))
        })?;
        self.glue(terms, self.precision_for(exponents.iter().copied()))
    }

    /// An element that is integral at the other primes, and differs from `target` at this one by terms of this
    /// valuation. The target is in the variable of the prime's chart.
    pub fn approximate(&self, prime: usize, target: &Scaled<P>, valuation: i64) -> Result<Approximant<P>> {
        let (chart, leaf) = self.chart_of(prime);
        let term = chart.term_for(leaf, |_| Ok(target.poly.clone()), target.shift, 0, valuation)?;
        self.glue(vec![(prime, term)], div_ceil(valuation, self.decomposed.e(prime) as i64).max(0))
    }

    /// Fails unless the caller has given one exponent for each prime, within the limits.
    pub(super) fn check_exponents(&self, exponents: &[i64]) -> Result<()> {
        self.require_one_each("exponents", exponents.len())?;
        for (prime, exponent) in exponents.iter().enumerate() {
            let precision = (exponent.unsigned_abs() / self.decomposed.e(prime)).max(1);
            self.base.allow(self.f.len(), checked_precision(precision, self.base.run().limits())?)?;
        }
        Ok(())
    }

    fn require_one_each(&self, what: &str, count: usize) -> Result<()> {
        if count == self.decomposed.count() {
            return Ok(());
        }
        let message = format!("there are {count} {what} for {} primes above p", self.decomposed.count());
        Err(Error::new(ErrorKind::InvalidArgument, message))
    }

    /// The exponent of the least power of `pi` that has at least these valuations at the primes.
    pub(super) fn precision_for(&self, valuations: impl Iterator<Item = i64>) -> i64 {
        valuations
            .enumerate()
            .map(|(prime, v)| div_ceil(v, self.decomposed.e(prime) as i64))
            .max()
            .unwrap_or(0)
    }

    /// The sum of each term times its prime's cofactor.
    pub(super) fn glue(&self, terms: Vec<(usize, Scaled<P>)>, precision: i64) -> Result<Approximant<P>> {
        let mut by_chart = vec![Vec::new(); self.decomposed.charts.len()];
        for (prime, term) in terms {
            let (chart, leaf) = self.decomposed.primes[prime];
            if !term.poly.is_zero() && term.shift < precision {
                self.allow_element(precision - term.shift.min(0))?;
            }
            by_chart[chart].push((leaf, term));
        }
        let sums = self.charts().zip(by_chart).map(|(chart, terms)| chart.glue(terms, None, precision));
        self.join_charts(sums.collect::<Result<Vec<_>>>()?.into_iter(), precision)
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    /// A term that gives this valuation at a leaf.
    pub(super) fn term_of_value(&self, leaf: usize, valuation: i64) -> Result<Scaled<P>> {
        let complete_type = self.complete_type(leaf)?;
        complete_type.level.monomial(valuation - complete_type.cofactor, self.base)
    }

    /// The term that gives `pi^shift poly / x^pole` at a leaf, up to this valuation. `poly` is asked for at
    /// the precision that this takes.
    fn term_for(
        &self,
        leaf: usize,
        poly: impl FnOnce(i64) -> Result<P>,
        shift: i64,
        pole: usize,
        valuation: i64,
    ) -> Result<Scaled<P>> {
        let complete_type = self.complete_type(leaf)?;
        let (level, order) = (&complete_type.level, pole as i64 * self.data.pole(leaf));
        let accuracy = valuation - shift * level.scale.ramification + order;
        if accuracy <= 0 {
            return Ok(Scaled::default());
        }
        // A quotient by the factor has a value of at least `-cut`, and multiplies the factor's error.
        let error = accuracy + level.cut() + complete_type.cofactor + order;
        let precision = level.scale.precision_for(error);
        self.base.allow(self.monic.f.len(), precision)?;
        let factor = self.canonical_factor(leaf, precision)?;
        let ring = KeyRing::new(&factor, level.scale, self.base);
        let (divisor, form) = self.cofactor_at(leaf, pole, precision)?;
        let inverse = ring.inverse(&ring.with_value(divisor, form.value, error), &form, level, accuracy)?;
        let poly = ring.rem(poly(precision)?, precision)?;
        ring.mul(&Scaled { poly, shift }, &inverse, valuation - complete_type.cofactor)
    }

    /// `x^pole F / F_leaf` modulo `F_leaf` to this precision, and its initial form, which that must show.
    pub(super) fn cofactor_at(
        &self,
        leaf: usize,
        pole: usize,
        precision: i64,
    ) -> Result<(Scaled<P>, InitialForm<P>)> {
        let (factor, ring) = (self.factor(leaf, precision)?, self.base.modulo(precision));
        let cofactor = ring.quotient(&self.monic.whole(precision)?, &factor)?.times_x(pole);
        let cofactor = Scaled::from(ring.canonical(ring.rem(cofactor, &factor)?));
        let complete_type = self.complete_type(leaf)?;
        let value = complete_type.cofactor + pole as i64 * self.data.pole(leaf);
        Ok((cofactor.clone(), complete_type.form_of_value(cofactor, value, self.base)?))
    }

    /// The sum of each term times its leaf's cofactor: in f, or in the factor of the `branch` of that leaf.
    pub(super) fn glue(
        &self,
        mut terms: Vec<(usize, Scaled<P>)>,
        branch: Option<usize>,
        precision: i64,
    ) -> Result<Scaled<P>> {
        terms.retain(|(_, term)| !term.poly.is_zero() && term.shift < precision);
        terms.sort_by_key(|(leaf, _)| *leaf);
        let Some(shift) = terms.iter().map(|(_, term)| term.shift).min() else {
            return Ok(Scaled::default());
        };
        let known = precision - shift;
        self.base.allow(self.monic.f.len(), known)?;
        self.lift_together(&terms.iter().map(|(leaf, _)| *leaf).collect::<Vec<_>>(), known)?;
        let ring = self.base.modulo(known);
        let (sum, product) = self.sum_of_fractions(terms, shift, known)?;
        let whole = match branch {
            Some(leaf) => self.branch_factor(leaf, known)?,
            None => self.monic.at(known)?.into(),
        };
        Ok(Scaled { poly: ring.mul(&sum, &ring.quotient(&whole, &product)?)?, shift })
    }

    /// The numerator and the denominator of the sum of `term / (pi^shift F_leaf)`, by halves.
    fn sum_of_fractions(
        &self,
        mut terms: Vec<(usize, Scaled<P>)>,
        shift: i64,
        precision: i64,
    ) -> Result<(P, P)> {
        let ring = self.base.modulo(precision);
        if let [(leaf, term)] = &mut terms[..] {
            let factor = ring.reduced(&self.factor(*leaf, precision)?);
            return Ok((ring.reduce(std::mem::take(term).lowered_to(shift, self.base)), factor));
        }
        let high = terms.split_off(terms.len() / 2);
        let (low, high) = self.base.run().join(
            || self.sum_of_fractions(terms, shift, precision),
            || self.sum_of_fractions(high, shift, precision),
        );
        let ((a, b), (c, d)) = (low?, high?);
        Ok((self.base.add(ring.mul(&a, &d)?, &ring.mul(&c, &b)?), ring.mul(&b, &d)?))
    }
}
