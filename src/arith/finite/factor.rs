//! The three stages of factoring over a finite field.
//!
//! FLINT has them, but as single calls that can run for minutes and cannot be cancelled.

use super::conjugates::Conjugates;
use super::residues::{Residues, block_length};
use super::ring::PolyRing;
use crate::arith::{Padic, Random, power_by};
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// From this degree on, degrees are searched by baby and giant steps, and products pass checkpoints.
const LARGE_DEGREE: usize = 36;

/// Polynomials over the field with `p^extension` elements.
pub(super) struct Factorer<'a, R> {
    pub ring: R,
    pub zp: &'a Padic<'a>,
    pub extension: usize,
}

impl<R: PolyRing> Factorer<'_, R> {
    /// Coprime squarefree parts of the monic `f` with their multiplicities, which are distinct.
    ///
    /// Yun's algorithm finds the multiplicities modulo p, and what is left is a p-th power.
    pub fn squarefree(&self, f: &R::Poly) -> Result<Vec<(R::Poly, usize)>> {
        let ring = self.ring;
        let derivative = ring.derivative(f);
        // There is a p-th power only if p is at most the degree.
        let p = self.zp.p.small().unwrap_or(0) as usize;
        if ring.length(&derivative) == 0 && ring.degree(f) > 0 {
            return Ok(self.merge(Vec::new(), self.squarefree(&ring.pth_root(f, p))?, p));
        }
        let repeated = ring.gcd(f, &derivative);
        if ring.degree(&repeated) == 0 {
            return Ok(vec![(f.clone(), 1)]);
        }
        if ring.degree(&repeated) == 1 {
            // One double root, which is the usual case.
            let simple = ring.div(f, &ring.mul(&repeated, &repeated));
            return Ok([(simple, 1), (repeated, 2)]
                .into_iter()
                .filter(|(part, _)| ring.degree(part) > 0)
                .collect());
        }
        let (mut w, mut y) = (ring.div(f, &repeated), ring.div(&derivative, &repeated));
        let (mut parts, mut multiplicity) = (Vec::new(), 1);
        while ring.degree(&w) > 0 {
            self.checkpoint_for(f)?;
            y = ring.sub(&y, &ring.derivative(&w));
            if ring.length(&y) == 0 {
                // All that is left has this multiplicity.
                parts.push((w, multiplicity));
                break;
            }
            let part = ring.gcd(&w, &y);
            if ring.degree(&part) > 0 {
                (w, y) = (ring.div(&w, &part), ring.div(&y, &part));
                parts.push((part, multiplicity));
            }
            multiplicity += 1;
        }
        if parts.iter().map(|(part, k)| k * ring.degree(part)).sum::<usize>() == ring.degree(f) {
            return Ok(parts);
        }
        let mut rest = repeated;
        for (part, k) in parts.iter().filter(|(_, k)| *k > 1) {
            rest = ring.div(&rest, &power_by(part, &(k - 1).into(), |a, b| Ok(ring.mul(a, b)))?);
        }
        Ok(self.merge(parts, self.squarefree(&ring.pth_root(&rest, p))?, p))
    }

    /// The parts of a product, from those of one factor and those of the other's p-th root.
    fn merge(
        &self,
        mut low: Vec<(R::Poly, usize)>,
        high: Vec<(R::Poly, usize)>,
        p: usize,
    ) -> Vec<(R::Poly, usize)> {
        let (ring, mut parts) = (self.ring, Vec::new());
        for (mut b, j) in high {
            for (a, i) in &mut low {
                let common = ring.gcd(a, &b);
                if ring.degree(&common) > 0 {
                    (*a, b) = (ring.div(a, &common), ring.div(&b, &common));
                    parts.push((common, *i + p * j));
                }
            }
            parts.push((b, p * j));
        }
        parts.extend(low);
        parts.retain(|(part, _)| ring.degree(part) > 0);
        parts
    }

    /// For each multiplicity that a root of the monic `f` has, the product of the linear factors that have it.
    pub fn linear_parts(&self, f: &R::Poly) -> Result<Vec<(R::Poly, usize)>> {
        let ring = self.ring;
        let linear = if ring.degree(f) < 2 {
            f.clone()
        } else if let Some(factors) = ring.linear_factors_by_search(f) {
            factors.iter().fold(ring.import(&ZPoly::one()), |product, factor| ring.mul(&product, factor))
        } else {
            let x = ring.import(&ZPoly::monomial(Int::ONE, self.extension));
            ring.gcd(f, &ring.sub(&self.conjugates(&self.residues(f)).frobenius_of_x()?, &x))
        };
        if ring.degree(&linear) == 0 {
            return Ok(Vec::new());
        }
        let is_all = ring.degree(&linear) == ring.degree(f);
        if is_all || ring.degree(&ring.gcd(&linear, &ring.rem(&ring.derivative(f), &linear))) == 0 {
            return Ok(vec![(linear, 1)]);
        }
        let parts = self.squarefree(f)?.into_iter().map(|(part, k)| (ring.gcd(&part, &linear), k));
        Ok(parts.filter(|(part, _)| ring.degree(part) > 0).collect())
    }

    /// For each degree that occurs in the monic squarefree `f`, the product of its factors of that degree.
    pub fn distinct_degrees(&self, f: &R::Poly) -> Result<Vec<(R::Poly, usize)>> {
        let (ring, mut parts) = (self.ring, Vec::new());
        let Some(linear) = ring.linear_factors_by_search(f) else {
            self.search_degrees(f, 1, &mut parts)?;
            return Ok(parts);
        };
        if linear.len() == ring.degree(f) {
            return Ok(vec![(f.clone(), 1)]);
        }
        parts.extend(linear.into_iter().reduce(|a, b| ring.mul(&a, &b)).map(|product| (product, 1)));
        let rest = parts.first().map_or_else(|| f.clone(), |(product, _)| ring.div(f, product));
        self.search_degrees(&rest, 2, &mut parts)?;
        Ok(parts)
    }

    /// Appends those products for an `f` that has no factor of a degree below `least`, which is 1 or 2.
    fn search_degrees(&self, f: &R::Poly, least: usize, parts: &mut Vec<(R::Poly, usize)>) -> Result<()> {
        let (ring, n) = (self.ring, self.ring.degree(f));
        if n < 2 * least {
            parts.push((f.clone(), n));
            return Ok(());
        }
        let steps = if n < LARGE_DEGREE { 1 } else { (n / 2).isqrt() };
        if steps > 1 {
            self.reserve(n * (steps + 2 * block_length(n)))?;
        }
        // The baby steps are `x^(q^i)` for `i < steps`, and the giant ones `x^(q^(j steps))`.
        let (residues, q) = (self.residues(f), self.zp.p.pow(self.extension as u64));
        let mut babies = vec![ring.import(&ZPoly::monomial(Int::ONE, self.extension))];
        let mut giant = self.conjugates(&residues).frobenius_of_x()?;
        if steps > 1 {
            let frobenius = residues.frobenius(&q, 1, &giant, steps - 1)?;
            while babies.len() < steps {
                let next = residues.apply(&frobenius, &giant)?;
                babies.push(std::mem::replace(&mut giant, next));
            }
        }
        let (mut rest, mut leap) = (f.clone(), None);
        // The degrees up to this one are done. It is a multiple of `steps`.
        let mut searched = if steps < least { steps } else { 0 };
        while ring.degree(&rest) >= 2 * (searched + 1) {
            if searched == steps {
                let leaps = (ring.degree(&rest) / 2).div_ceil(steps) - 1;
                leap = Some(residues.frobenius(&q, steps, &giant, leaps)?);
            }
            if let Some(leap) = &leap {
                giant = residues.apply(leap, &giant)?;
            }
            let mut interval = ring.sub(&giant, &babies[0]);
            for baby in &babies[1..] {
                interval = residues.mul(&interval, &ring.sub(&giant, baby))?;
            }
            let mut found = ring.gcd(&rest, &interval);
            if ring.degree(&found) > 0 {
                rest = ring.div(&rest, &found);
            }
            for (baby, degree) in babies.iter().rev().zip(searched + 1..) {
                // What is left has no factor of a lower degree, so it may well be irreducible.
                let left = ring.degree(&found);
                if left < 2 * degree || degree == searched + steps {
                    parts.extend((left > 0).then(|| (found, if left < 2 * degree { left } else { degree })));
                    break;
                }
                self.checkpoint_for(f)?;
                let part = ring.gcd(&found, &ring.sub(&giant, baby));
                if ring.degree(&part) > 0 {
                    found = ring.div(&found, &part);
                    parts.push((part, degree));
                }
            }
            searched += steps;
        }
        if let degree @ 1.. = ring.degree(&rest) {
            parts.push((rest, degree));
        }
        Ok(())
    }

    /// The factors of the monic squarefree `f`, all of this `degree`, by Cantor and Zassenhaus.
    pub fn equal_degree(&self, f: R::Poly, degree: usize) -> Result<Vec<R::Poly>> {
        let (ring, p) = (self.ring, self.zp.p);
        if let Some(factors) = (degree == 1).then(|| ring.linear_factors_by_search(&f)).flatten() {
            return Ok(factors);
        }
        let absolute = degree * self.extension;
        let (mut factors, mut pending, mut random) = (Vec::new(), vec![f], Random::new(0));
        while let Some(f) = pending.pop() {
            if ring.degree(&f) == degree {
                factors.push(f);
                continue;
            }
            // For odd p, two roots are told apart by some `x + c`, whose first powers are short.
            let a = if degree == 1 && p.bit(0) {
                ring.import(&(0..self.extension).map(|_| random.below(p)).chain([Int::ONE]).collect())
            } else {
                ring.import(&(0..ring.degree(&f) * self.extension).map(|_| random.below(p)).collect())
            };
            // Modulo each factor this vanishes with a chance of about one half.
            let residues = self.residues(&f);
            let splitter = if p.small() == Some(2) {
                (1..absolute).try_fold(a.clone(), |sum, _| Ok(ring.add(&residues.mul(&sum, &sum)?, &a)))?
            } else {
                ring.sub(&self.conjugates(&residues).half_power(&a, absolute)?, &ring.import(&ZPoly::one()))
            };
            let part = ring.gcd(&f, &splitter);
            if (1..ring.degree(&f)).contains(&ring.degree(&part)) {
                pending.extend([ring.div(&f, &part), part]);
            } else {
                pending.push(f);
            }
        }
        Ok(factors)
    }

    /// Fails unless there is memory for so many elements of the field.
    fn reserve(&self, elements: usize) -> Result<()> {
        let entry = if self.zp.p.bits() <= 62 { 8 } else { self.zp.p.bits() / 4 + 48 };
        let each = if self.extension == 1 { entry } else { 2 * entry * self.extension as u64 + 64 };
        self.zp.run.reserve(2 * each.saturating_mul(elements as u64))
    }

    fn conjugates<'a>(&'a self, residues: &'a Residues<'a, R>) -> Conjugates<'a, R> {
        Conjugates { residues, p: self.zp.p, extension: self.extension }
    }

    pub fn residues(&self, modulus: &R::Poly) -> Residues<'_, R> {
        Residues::new(self.ring, modulus, self.is_long(modulus).then_some(self.zp))
    }

    #[inline]
    fn checkpoint_for(&self, f: &R::Poly) -> Result<()> {
        if self.is_long(f) { self.zp.run.checkpoint() } else { Ok(()) }
    }

    #[inline]
    fn is_long(&self, f: &R::Poly) -> bool {
        self.ring.degree(f) * self.extension * (self.zp.p.bits() as usize).div_ceil(64) >= LARGE_DEGREE
    }
}
