//! The search for the least Eisenstein polynomial of a wildly ramified field.

use std::cmp::Ordering;

use super::super::binomials::Binomials;
use super::super::polygon::{Polygon, coefficient_at};
use super::additive::minimizers;
use crate::arith::Padic;
use crate::arith::standard::{StandardForm, UnramifiedRing};
use crate::error::{Error, Result};
use crate::flint::ZPoly;

/// How a uniformizer `pi` gives way to the next one, `rho`. Each coefficient is a lifted residue.
#[derive(Clone, Debug)]
pub(crate) enum Change {
    /// `rho = u pi`.
    Scale(ZPoly),
    /// `pi = rho + g rho^(m + 1)`, at a level `m > 0`.
    Shift { m: i64, g: ZPoly },
}

/// The polynomial of one uniformizer, with no digits from the [limit](Polygon::weight_limit) on.
#[derive(Clone)]
pub(super) struct Candidate {
    pub form: StandardForm,
    /// How many choices so far have led to this same polynomial.
    pub count: u64,
    pub twist: usize,
    pub changes: Vec<Change>,
    /// Up to this level, each has made its own digit least.
    level: i64,
}

pub(super) struct Search<'a> {
    pub(super) form: &'a StandardForm,
    pub(super) polygon: &'a Polygon,
    pub(super) ring: UnramifiedRing<'a>,
    pub(super) binomials: Binomials,
    /// The terms of a polynomial that have this value or more are dropped, where `x` has the value 1.
    pub(super) limit: i64,
    pub(super) zp: &'a Padic<'a>,
}

impl<'a> Search<'a> {
    pub fn new(form: &'a StandardForm, polygon: &'a Polygon, zp: &'a Padic<'a>) -> Result<Self> {
        let limit = polygon.weight_limit() + form.e() as i64;
        let digits = form.digits_for(limit);
        zp.allow(limit as usize * form.f(), digits)?;
        let (ring, binomials) =
            (UnramifiedRing::new(form.unramified(), digits, zp)?, Binomials::new(form.e(), digits, zp)?);
        Ok(Self { form, polygon, ring, binomials, limit, zp })
    }

    pub fn digits(&self) -> i64 {
        self.form.digits_for(self.limit)
    }

    /// The candidate of `u pi`, where `pi` is a root of `eisenstein`, which has this twist.
    pub fn scaled(&self, eisenstein: &ZPoly, twist: usize, u: ZPoly) -> Result<Candidate> {
        let form = self.scale(eisenstein, &u)?;
        Ok(Candidate { form, count: 1, twist, changes: vec![Change::Scale(u)], level: 0 })
    }

    /// The least polynomial that follows from the candidates of level 0. Its count is that of the automorphisms.
    pub fn least(&self, mut candidates: Vec<Candidate>) -> Result<Candidate> {
        let depth = self.polygon.depth();
        self.keep_least(&mut candidates, 0);
        for m in 1..=depth {
            self.zp.run.report("finding the canonical polynomial", m as u64, depth as u64)?;
            let branches = self.touching(m).count() > 1;
            // Candidates that differ by an automorphism can become equal only at the last level. Going there
            // before they branch lets them merge, so a Galois field needs a few paths, and not `e f`.
            let level = if branches && candidates.len() > 1 { depth } else { m };
            candidates = self.zp.run.map(candidates, |candidate| self.advance(candidate, level))?;
            if branches {
                let children = self.zp.run.map(merged(candidates), |candidate| self.branch(candidate, m))?;
                candidates = children.into_iter().flatten().collect();
            }
            self.keep_least(&mut candidates, m);
        }
        let [least] =
            merged(candidates).try_into().map_err(|_| Error::internal("the least polynomials differ"))?;
        Ok(least)
    }

    /// The exponents `a` for which the point of `p^a` is on the line of slope `-m` that touches the polygon.
    fn touching(&self, m: i64) -> impl Iterator<Item = usize> {
        let (points, weight) = (&self.polygon.points, self.polygon.weight(m));
        (0..points.len()).filter(move |&a| points[a].1 + points[a].0 * m == weight)
    }

    fn digit(&self, candidate: &Candidate, weight: i64) -> ZPoly {
        self.form.digit(candidate.form.eisenstein(), weight + self.form.e() as i64, self.zp)
    }

    /// Each `g` whose shift at level `m` makes the digit of that level least.
    fn shifts(&self, candidate: &Candidate, m: i64) -> Result<Vec<ZPoly>> {
        let weight = self.polygon.weight(m);
        // The digit moves by a residue times `pi^(e + weight)`, and is the coefficient of `p^twist pi^k`.
        let twist = weight / self.form.e() as i64 + 1;
        let term = |a: usize| {
            coefficient_at(self.polygon.points[a], twist, &candidate.form, &self.binomials, self.zp)
                .map(|c| (a, c))
        };
        let terms = self.touching(m).map(term).collect::<Result<Vec<_>>>()?;
        minimizers(&terms, &self.digit(candidate, weight), self.form.residue_field(), self.zp)
    }

    fn shifted(&self, mut candidate: Candidate, m: i64, g: ZPoly) -> Result<Candidate> {
        if !g.is_zero() {
            candidate.form = self.shift(&candidate.form, m, &g)?;
            candidate.changes.push(Change::Shift { m, g });
            candidate.level = m;
        }
        Ok(candidate)
    }

    /// Makes the digit of each level up to this one least, by the first shift that does so.
    fn advance(&self, mut candidate: Candidate, level: i64) -> Result<Candidate> {
        for m in candidate.level + 1..=level {
            self.zp.run.checkpoint()?;
            if !self.digit(&candidate, self.polygon.weight(m)).is_zero() {
                let g = self.shifts(&candidate, m)?.swap_remove(0);
                candidate = self.shifted(candidate, m, g)?;
            }
            candidate.level = m;
        }
        Ok(candidate)
    }

    /// A candidate whose digit of level `m` is least, and the others of that level that have the same digit.
    fn branch(&self, candidate: Candidate, m: i64) -> Result<Vec<Candidate>> {
        let shifts = self.shifts(&candidate, m)?;
        self.zp.allow(shifts.len() * self.form.eisenstein().len(), self.digits())?;
        shifts.into_iter().map(|g| self.shifted(candidate.clone(), m, g)).collect()
    }

    /// Keeps the candidates that are least in the digits that level `m` is the last to change.
    fn keep_least(&self, candidates: &mut Vec<Candidate>, m: i64) {
        for weight in self.polygon.weight(m)..self.polygon.weight(m + 1) {
            if candidates.len() == 1 {
                return;
            }
            let digits: Vec<ZPoly> =
                candidates.iter().map(|candidate| self.digit(candidate, weight)).collect();
            let least = digits.iter().min_by(|a, b| compare(a, b));
            let mut is_least = digits.iter().map(|digit| Some(digit) == least);
            candidates.retain(|_| is_least.next() == Some(true));
        }
    }
}

/// The order of digits: as numbers in base p, when p is put for `t`.
fn compare(a: &ZPoly, b: &ZPoly) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// One candidate for each polynomial. Those that share one have the same future.
fn merged(mut candidates: Vec<Candidate>) -> Vec<Candidate> {
    candidates.sort_by(|a, b| compare(a.form.eisenstein(), b.form.eisenstein()));
    candidates.dedup_by(|later, first| {
        let same = later.form.eisenstein() == first.form.eisenstein();
        first.count += if same { later.count } else { 0 };
        same
    });
    candidates
}
