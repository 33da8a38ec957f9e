//! The irreducible factors over the completion, on demand.
//!
//! A branch's factor comes from f by Hensel's lemma, and a prime's from its branch's by single-factor lifting.

use std::sync::Arc;

use super::chart::Chart;
use super::decomposed::Local;
use crate::arith::{Division, Polynomial, Quotient};
use crate::base::Base;
use crate::error::{Error, ErrorKind, Result};
use crate::om::{HenselLifting, Source};
use crate::options::Limits;
use crate::run::within;

/// The greatest precision that any limit allows, so that sums and products of values fit 64 bits.
const GREATEST_PRECISION: u64 = 1 << 36;

/// So many primes in a row show that a caller will ask for all. No result depends on it.
const WALK: usize = 4;

/// A precision that the caller asks for.
pub(crate) fn checked_precision(precision: u64, limits: &Limits) -> Result<i64> {
    if precision == 0 {
        return Err(Error::new(ErrorKind::InvalidArgument, "the precision must be 1 or more"));
    }
    within("the p-adic precision in digits", precision, limits.precision.min(GREATEST_PRECISION))?;
    Ok(precision as i64)
}

impl<P: Polynomial, B: Base<Poly = P>> Local<'_, B> {
    /// The factor of `F` that belongs to a prime. It is primitive, and its leading coefficient is exactly a
    /// power of `pi`. The others are canonical at this precision.
    pub fn factor(&self, prime: usize, precision: i64) -> Result<P> {
        let (chart, leaf) = self.chart_of(prime);
        self.allow_factors(chart.leaf(leaf).degree() + 1, precision)?;
        chart.factor_in_theta(leaf, precision)
    }

    /// Every prime's [`Self::factor`], for less than one by one.
    pub fn factors(&self, precision: i64) -> Result<Vec<P>> {
        self.allow_factors(self.f.degree() + self.decomposed.count(), precision)?;
        for chart in self.charts() {
            let leaves: Vec<usize> = (0..chart.count()).collect();
            let lost = leaves.iter().map(|&leaf| chart.lost_in_reversing(leaf)).max().unwrap_or(0);
            chart.lift_together(&leaves, precision + lost)?;
        }
        self.for_each_prime(|prime| {
            let (chart, leaf) = self.chart_of(prime);
            chart.factor_in_theta(leaf, precision)
        })
    }

    /// Prepares a prime's factor for a caller that asks for one prime at a time. One branch costs about as much as
    /// the whole polynomial, so once the primes before it have been asked for, all are lifted together.
    pub fn lift_in_turn(&self, prime: usize, precision: i64) -> Result<()> {
        let is_lifted = |prime: usize| {
            let (chart, leaf) = self.chart_of(prime);
            chart.cache(chart.branch(leaf).start).branch_factor.get(precision).is_some()
        };
        let is_walk =
            (WALK..self.decomposed.count().saturating_sub(WALK)).contains(&prime) && !is_lifted(prime);
        if is_walk && (prime - WALK..prime).all(is_lifted) {
            self.allow_factors(self.f.len(), precision)?;
            for chart in self.charts() {
                chart.lift_branches(
                    (0..chart.count()).filter(|&leaf| chart.branch(leaf).start == leaf),
                    precision,
                )?;
            }
        }
        Ok(())
    }

    fn allow_factors(&self, coefficients: usize, precision: i64) -> Result<()> {
        self.base.run().allow_result((self.base.bits(precision) / 8 + 8).saturating_mul(coefficients as u64))
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Chart<'_, B> {
    /// A monic polynomial that is the leaf's factor of f to this precision. Beyond that it means nothing.
    pub fn factor(&self, leaf: usize, precision: i64) -> Result<Arc<P>> {
        if self.branch(leaf).len() == 1 {
            return self.branch_factor(leaf, precision);
        }
        self.cache(leaf).factor.get_or_try(precision, || match precision {
            1 => self.modulo_pi(leaf, self.leaf(leaf).degree()),
            _ => self.key(leaf, self.complete_type(leaf)?.excess_for(precision)),
        })
    }

    /// The canonical representative of the factor, which no other call can change.
    pub fn canonical_factor(&self, leaf: usize, precision: i64) -> Result<P> {
        let ring = self.base.modulo(precision);
        Ok(ring.canonical(ring.reduced(&self.factor(leaf, precision)?)))
    }

    /// The valuation of the leading coefficient of the leaf's primitive factor of `F`.
    pub(super) fn leading_valuation(&self, leaf: usize) -> i64 {
        self.data.pole(leaf) * self.leaf(leaf).f as i64
    }

    /// The factor in `1 / theta` is reversed, and divided by the unit in its constant term. That is read off the
    /// term itself or off the cofactor's, whichever has the lower valuation. This is that valuation.
    fn lost_in_reversing(&self, leaf: usize) -> i64 {
        let leading = self.leading_valuation(leaf);
        leading.min(self.monic.model.leading_valuation - leading)
    }

    fn factor_in_theta(&self, leaf: usize, precision: i64) -> Result<P> {
        if !self.is_inverted() {
            return self.canonical_factor(leaf, precision);
        }
        let (base, ring) = (self.base, self.base.modulo(precision));
        let (leading, lost) = (self.leading_valuation(leaf), self.lost_in_reversing(leaf));
        let factor = self.factor(leaf, precision + lost)?;
        let unit_of = |a: &P| {
            let unit = base.over_pi(a.term(0), lost, precision).into_vec().pop();
            unit.ok_or_else(|| Error::internal("a pole has another order"))
        };
        let unit = if lost == leading {
            unit_of(&factor)?
        } else {
            let cofactor =
                base.modulo(precision + lost).quotient(&self.monic.whole(precision + lost)?, &factor)?;
            let whole = base.embed(&self.monic.f[self.monic.f.degree()..], leading + lost, precision)?;
            ring.div_unit(&whole, &unit_of(&cofactor)?)?[0].clone()
        };
        let low = ring.canonical(ring.div_unit(&factor[1..], &unit)?).reversed(factor.degree());
        Ok(base.add(base.times_pi(P::one(), leading).times_x(factor.degree()), &low))
    }

    /// A key that differs from the leaf's factor by terms of a value this much above the cut.
    pub(super) fn key(&self, leaf: usize, excess: i64) -> Result<P> {
        let complete_type = self.complete_type(leaf)?;
        let branch = self.branch_factor(leaf, complete_type.precision_needed(excess))?;
        match self.branch(leaf).len() {
            1 => Ok(P::clone(&branch)),
            _ => complete_type.lift_key(&branch, excess, self.base),
        }
    }

    /// The product of the factors of the branch that `leaf` is on, to this precision.
    pub(super) fn branch_factor(&self, leaf: usize, precision: i64) -> Result<Arc<P>> {
        self.lift_branches([leaf].into_iter(), precision)?;
        let stored = self.cache(self.branch(leaf).start).branch_factor.get(precision);
        stored.ok_or_else(|| Error::internal("a branch was not lifted"))
    }

    /// The power of the leaf's irreducible factor modulo `pi` that has this degree.
    fn modulo_pi(&self, leaf: usize, degree: usize) -> Result<P> {
        let psi = self.first_key(leaf)?;
        if degree == psi.degree() { Ok(psi) } else { self.base.modulo(1).pow(&psi, degree / psi.degree()) }
    }

    /// Lifts the factors of many leaves, which are in rising order, for less than one by one.
    pub(super) fn lift_together(&self, leaves: &[usize], precision: i64) -> Result<()> {
        if precision == 1 {
            return self
                .lift_branches(leaves.iter().copied().filter(|&leaf| self.branch(leaf).len() == 1), 1);
        }
        let branches: Vec<&[usize]> = leaves.chunk_by(|&a, &b| self.branch(a) == self.branch(b)).collect();
        let mut needed = precision;
        for &leaf in leaves.iter().filter(|&&leaf| self.branch(leaf).len() > 1) {
            let complete_type = self.complete_type(leaf)?;
            needed = needed.max(complete_type.precision_needed(complete_type.excess_for(precision)));
        }
        self.lift_branches(branches.iter().map(|leaves| leaves[0]), needed)?;
        let crowded = branches.into_iter().filter(|leaves| self.branch(leaves[0]).len() > 1);
        self.base.run().map(crowded.collect(), |leaves| self.lift_within_branch(leaves, precision)).map(drop)
    }

    /// Lifts the factors of the branches of these leaves, each a different one.
    pub(super) fn lift_branches(&self, leaves: impl Iterator<Item = usize>, precision: i64) -> Result<()> {
        let stored = |leaf: usize| &self.cache(self.branch(leaf).start).branch_factor;
        let leaves: Vec<usize> = leaves.filter(|&leaf| stored(leaf).get(precision).is_none()).collect();
        if leaves.is_empty() {
            return Ok(());
        }
        let f = self.monic.at(precision)?;
        if self.branch(leaves[0]).len() == self.count() {
            stored(leaves[0]).put(precision, f);
            return Ok(());
        }
        let degree = |leaf: usize| self.branch(leaf).map(|leaf| self.leaf(leaf).degree()).sum();
        let residues: Vec<P> =
            leaves.iter().map(|&leaf| self.modulo_pi(leaf, degree(leaf))).collect::<Result<_>>()?;
        let factors = match precision {
            1 => residues,
            _ => HenselLifting::lift_all(&f, residues, precision, self.base)?,
        };
        for (&leaf, factor) in leaves.iter().zip(factors) {
            stored(leaf).put(precision, factor);
        }
        Ok(())
    }

    /// If all of a branch's factors are wanted, the largest is what the others leave.
    fn lift_within_branch(&self, leaves: &[usize], precision: i64) -> Result<()> {
        let all = leaves.len() == self.branch(leaves[0]).len();
        let last = leaves.iter().copied().max_by_key(|&leaf| self.leaf(leaf).degree()).filter(|_| all);
        let others = leaves.iter().copied().filter(|&leaf| Some(leaf) != last).collect();
        let factors = self.base.run().map(others, |leaf| Ok(P::clone(&*self.factor(leaf, precision)?)))?;
        if let Some(last) = last {
            let (ring, branch) = (self.base.modulo(precision), self.branch_factor(last, precision)?);
            self.cache(last)
                .factor
                .get_or_try(precision, || ring.quotient(&branch, &ring.product(&factors)?))?;
        }
        Ok(())
    }
}
