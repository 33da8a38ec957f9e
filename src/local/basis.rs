//! A triangular basis at one prime, kept in product form and expanded on demand.

use std::borrow::Cow;

use super::Decomposition;
use super::max_min::{Digit, Key, Plan};
use crate::arith::Padic;
use crate::error::{Error, Result};
use crate::flint::{Poly, ZPoly};
use crate::run::Run;

const STAGE: &str = "expanding the basis";

/// A basis over `Z_(p)` of the maximal order or of a fractional ideal.
///
/// Element `i` is `A_i(w) / p^exponent(i)`, with `A_i` monic of degree `i` over Z and `w` the algebraic
/// integer `u p^k theta` of the [model](super::model::Model). So it is integral away from p.
#[derive(Debug)]
pub(crate) struct LocalBasis {
    decomposition: Decomposition,
    plan: Plan,
    /// The exponent of the least power of p in the ideal. Elements matter only modulo that.
    floor: i64,
}

impl Decomposition {
    /// The basis of the product of the primes to these `exponents`, or of the maximal order.
    pub(crate) fn local_basis(&self, exponents: Option<&[i64]>, run: &Run) -> Result<LocalBasis> {
        let (local, zp) = (&*self.0, &Padic::new(self.p(), run));
        let ideal = exponents.map(|exponents| local.by_leaf(exponents, zp)).transpose()?;
        let plan = local.max_min(ideal.as_deref(), zp)?;
        Ok(LocalBasis {
            decomposition: self.clone(),
            plan,
            floor: ideal.map_or(0, |a| local.digits_for(a.into_iter())),
        })
    }
}

impl LocalBasis {
    pub fn exponent(&self, i: usize) -> i64 {
        self.plan.exponents[i]
    }

    /// The digits of the numerator that matter.
    fn digits(&self, i: usize) -> i64 {
        self.exponent(i) + self.floor
    }

    /// About the size in bytes of the elements of these degrees.
    pub fn total_bytes(&self, degrees: std::ops::Range<usize>, run: &Run) -> u64 {
        let zp = &Padic::new(self.decomposition.p(), run);
        degrees.fold(0, |sum, i| self.bytes(i, zp).saturating_add(sum))
    }

    /// About the size of element `i` in bytes.
    fn bytes(&self, i: usize, zp: &Padic) -> u64 {
        self.decomposition.0.model.result_bytes(i + 1, self.digits(i).max(self.floor), zp)
    }

    pub fn element(&self, i: usize, run: &Run) -> Result<Poly> {
        let (local, plan) = (&*self.decomposition.0, &self.plan);
        if i >= plan.exponents.len() {
            return Err(Error::out_of_range("basis element", i, plan.exponents.len()));
        }
        let digits = self.digits(i);
        local.within_run(run, digits, |zp| {
            run.checkpoint()?;
            run.allow_result(self.bytes(i, zp))?;
            if digits <= 0 {
                return self.export(&ZPoly::monomial(1.into(), i), i, zp);
            }
            let mut counts = vec![0; plan.digits.len()];
            plan.moves[..i - plan.idle_degree].iter().for_each(|&leaf| counts[leaf] += 1);
            let (mut factors, modulus) = (vec![self.prepare(digits, zp)?], zp.modulus(digits));
            for (leaf, &count) in counts.iter().enumerate() {
                if count == local.degree(leaf) {
                    factors.push(local.factor(leaf, digits, zp)?.as_ref().clone());
                }
                for digit in plan.digits[leaf].iter().filter(|digit| digit.exponent(count) > 0) {
                    factors.push(modulus.pow(&*self.key(leaf, digit, zp)?, digit.exponent(count))?);
                }
            }
            self.export(&modulus.product(&factors)?, i, zp)
        })
    }

    /// All the elements. Each numerator comes from the one before, by one step of one counter.
    pub fn elements(&self, run: &Run) -> Result<Vec<Poly>> {
        let (local, plan, n) = (&*self.decomposition.0, &self.plan, self.plan.exponents.len());
        let digits = self.digits(n - 1);
        local.within_run(run, digits, |zp| {
            run.report(STAGE, 0, n as u64)?;
            run.allow_result(self.total_bytes(0..n, run))?;
            let powers = if digits <= 0 { n } else { plan.idle_degree };
            let mut elements = Vec::with_capacity(n);
            for i in 0..powers {
                elements.push(self.export(&ZPoly::monomial(1.into(), i), i, zp)?);
            }
            if powers == n {
                return Ok(elements);
            }
            let (mut numerator, mut counts) = (self.prepare(digits, zp)?, vec![0; plan.digits.len()]);
            for (i, &leaf) in (powers..n - 1).zip(&plan.moves) {
                run.report(STAGE, i as u64, n as u64)?;
                let (element, next) = run.join(
                    || self.export(&numerator, i, zp),
                    || self.next_numerator(&numerator, leaf, counts[leaf], digits, zp),
                );
                elements.push(element?);
                numerator = next?;
                counts[leaf] += 1;
            }
            elements.push(self.export(&numerator, n - 1, zp)?);
            Ok(elements)
        })
    }

    /// Lifts the factors that the numerators can need, and returns that of the primes that take no part.
    fn prepare(&self, digits: i64, zp: &Padic) -> Result<ZPoly> {
        let (local, plan) = (&*self.decomposition.0, &self.plan);
        zp.allow(plan.exponents.len(), digits)?;
        let active = (0..plan.digits.len()).filter(|&leaf| !plan.digits[leaf].is_empty());
        // The counter that is raised last never has its whole factor in a numerator.
        let needed: Vec<usize> = active.clone().filter(|leaf| Some(leaf) != plan.moves.last()).collect();
        local.lift_together(&needed, digits, zp)?;
        if plan.idle_degree == 0 {
            return Ok(ZPoly::one());
        }
        let firsts = active.filter(|&leaf| local.branch(leaf).start == leaf);
        let branches = firsts.map(|leaf| Ok(local.branch_factor(leaf, digits, zp)?.as_ref().clone()));
        let modulus = zp.modulus(digits);
        modulus.quotient(
            &local.source().at(digits, zp)?,
            &modulus.product(&branches.collect::<Result<Vec<_>>>()?)?,
        )
    }

    /// Takes out the keys whose digits go back to zero, and puts in the key that they carry to.
    fn next_numerator(
        &self,
        numerator: &ZPoly,
        leaf: usize,
        count: usize,
        digits: i64,
        zp: &Padic,
    ) -> Result<ZPoly> {
        let (modulus, mut numerator) = (zp.modulus(digits), Cow::Borrowed(numerator));
        for digit in self.plan.digits[leaf].iter().filter(|digit| digit.radix > 1) {
            let key = self.key(leaf, digit, zp)?;
            if digit.exponent(count + 1) > 0 {
                return modulus.mul(&numerator, &key);
            }
            numerator = Cow::Owned(modulus.quotient(&numerator, &modulus.pow(&key, digit.radix - 1)?)?);
        }
        modulus.mul(&numerator, &self.decomposition.0.factor(leaf, digits, zp)?)
    }

    fn key(&self, leaf: usize, digit: &Digit, zp: &Padic) -> Result<Cow<'_, ZPoly>> {
        let tree = &self.decomposition.0.tree;
        Ok(match digit.key {
            Key::X => Cow::Owned(ZPoly::x()),
            Key::Residue => Cow::Borrowed(tree.residue_factor(&tree.leaves[leaf], zp)?),
            Key::Step(step) => Cow::Borrowed(&tree.steps[step].node.key),
        })
    }

    fn export(&self, numerator: &ZPoly, i: usize, zp: &Padic) -> Result<Poly> {
        self.decomposition.0.model.export_monic(numerator, self.exponent(i), self.digits(i), zp)
    }
}
