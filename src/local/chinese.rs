//! Elements with given behaviour at each prime, with no inversion in the field.
//!
//! The cofactor `F / F_P` vanishes at every prime but `P`, where the tree gives its value. So a sum of
//! cofactors, each times a **term** of degree below `F_P`, is whatever is wanted at each prime.

use super::approximant::Approximant;
use super::chart::Chart;
use super::decomposed::Local;
use super::element::Element;
use super::factors::checked_precision;
use crate::arith::{Division, Polynomial, Quotient, div_ceil, remainders};
use crate::base::{Base, Scaled};
use crate::error::{Error, ErrorKind, Result};
use crate::om::{InitialForm, KeyRing, Source};

/// Up to this many cofactors are found one by one. No result depends on it.
const FEW: usize = 8;

/// A term is to give `pi^shift poly / x^pole` at a leaf, up to a `valuation`.
struct Goal {
    leaf: usize,
    shift: i64,
    pole: usize,
    valuation: i64,
    /// That of the inverse of the cofactor.
    accuracy: i64,
    /// The value up to which the cofactor is needed, and the precision that shows it.
    error: i64,
    precision: i64,
}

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
        let goal = |prime: usize| {
            let (chart, leaf) = self.chart_of(prime);
            let target = chart.fraction(&residues[prime]);
            let Some(shift) = target.shift() else { return Ok(None) };
            chart.goal(leaf, shift, target.pole, exponents[prime])
        };
        let goals = self.for_each_prime(goal)?;
        let mut terms = Vec::new();
        for (position, chart) in self.charts().enumerate() {
            let own =
                goals.iter().enumerate().filter(|(prime, _)| self.decomposed.primes[*prime].0 == position);
            let mut own: Vec<(usize, &Goal)> =
                own.filter_map(|(prime, goal)| Some((prime, goal.as_ref()?))).collect();
            own.sort_by_key(|(_, goal)| (goal.precision, goal.leaf));
            for group in own.chunk_by(|a, b| a.1.precision == b.1.precision) {
                let (leaves, precision) =
                    (Vec::from_iter(group.iter().map(|it| it.1.leaf)), group[0].1.precision);
                let pairs = group.iter().zip(chart.cofactors(&leaves, precision)?).collect();
                terms.extend(self.base.run().map(pairs, |(&(prime, goal), cofactor)| {
                    let poly = chart.fraction(&residues[prime]).primitive(precision, self.base)?;
                    Ok((prime, chart.term_for(goal, poly, cofactor)?))
                })?);
            }
        }
        self.glue(terms, self.precision_for(exponents.iter().copied()))
    }

    /// An element that is integral at the other primes, and differs from `target` at this one by terms of this
    /// valuation. The target is in the variable of the prime's chart.
    pub fn approximate(&self, prime: usize, target: &Scaled<P>, valuation: i64) -> Result<Approximant<P>> {
        let (chart, leaf) = self.chart_of(prime);
        let term = match chart.goal(leaf, target.shift, 0, valuation)? {
            Some(goal) => chart.term_for(
                &goal,
                target.poly.clone(),
                chart.cofactors(&[leaf], goal.precision)?.remove(0),
            )?,
            None => Scaled::default(),
        };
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

    /// What it takes to give `pi^shift poly / x^pole` at a leaf, up to this valuation. `None` if zero does.
    fn goal(&self, leaf: usize, shift: i64, pole: usize, valuation: i64) -> Result<Option<Goal>> {
        let complete_type = self.complete_type(leaf)?;
        let (level, order) = (&complete_type.level, pole as i64 * self.data.pole(leaf));
        let accuracy = valuation - shift * level.scale.ramification + order;
        if accuracy <= 0 {
            return Ok(None);
        }
        // A quotient by the factor has a value of at least `-cut`, and multiplies the factor's error.
        let error = accuracy + level.cut() + complete_type.cofactor + order;
        let precision = level.scale.precision_for(error);
        self.base.allow(self.monic.f.len(), precision)?;
        Ok(Some(Goal { leaf, shift, pole, valuation, accuracy, error, precision }))
    }

    /// The term that reaches a goal, from its `poly` and its leaf's [cofactor](Self::cofactors) at its precision.
    fn term_for(&self, goal: &Goal, poly: P, cofactor: P) -> Result<Scaled<P>> {
        let &Goal { leaf, shift, pole, valuation, accuracy, error, precision } = goal;
        let (complete_type, factor) = (self.complete_type(leaf)?, self.canonical_factor(leaf, precision)?);
        let (level, ring) =
            (&complete_type.level, KeyRing::new(&factor, complete_type.level.scale, self.base));
        let (divisor, form) = self.with_form(leaf, cofactor, pole, precision)?;
        let inverse = ring.inverse(&ring.with_value(divisor, form.value, error), &form, level, accuracy)?;
        let poly = ring.rem(poly, precision)?;
        ring.mul(&Scaled { poly, shift }, &inverse, valuation - complete_type.cofactor)
    }

    /// For some leaves, which are in order, polynomials that are `F / F_leaf` modulo `F_leaf` to this precision.
    /// Many of them come from the remainders of `F` by the squares of their factors.
    pub(super) fn cofactors(&self, leaves: &[usize], precision: i64) -> Result<Vec<P>> {
        let (run, ring, whole) = (self.base.run(), self.base.modulo(precision), self.monic.whole(precision)?);
        let factors = self.factors_of(leaves, precision)?;
        if leaves.len() <= FEW {
            return run.map(factors, |factor| ring.quotient(&whole, &factor));
        }
        let squares = run.map(factors.iter().collect(), |factor| ring.mul(factor, factor))?;
        let multiples = remainders(&whole, &squares.iter().collect::<Vec<_>>(), &ring)?;
        run.map(multiples.into_iter().zip(factors).collect(), |(multiple, factor)| {
            ring.quotient(&multiple, &factor)
        })
    }

    /// `x^pole` times a leaf's cofactor, modulo `F_leaf` to this precision, and its initial form, which that must show.
    pub(super) fn with_form(
        &self,
        leaf: usize,
        cofactor: P,
        pole: usize,
        precision: i64,
    ) -> Result<(Scaled<P>, InitialForm<P>)> {
        let (factor, ring) = (self.factor(leaf, precision)?, self.base.modulo(precision));
        let cofactor = Scaled::from(ring.canonical(ring.rem(cofactor.times_x(pole), &factor)?));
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
