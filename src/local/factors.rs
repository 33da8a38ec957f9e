//! The p-adic factors of the model's polynomial, on demand.
//!
//! A branch's factor comes by Hensel's lemma from f, and a prime's from its branch's factor.

use std::sync::Arc;

use super::decomposition::Local;
use crate::arith::Padic;
use crate::error::{Error, Result};
use crate::flint::ZPoly;
use crate::om::Splitting;

impl Local {
    /// A polynomial that is the prime's factor modulo `p^digits`. Its further digits mean nothing.
    pub(super) fn factor(&self, leaf: usize, digits: i64, zp: &Padic) -> Result<Arc<ZPoly>> {
        if self.branch(leaf).len() == 1 {
            return self.branch_factor(leaf, digits, zp);
        }
        self.cache(leaf).factor.get_or_try(digits, || {
            if digits == 1 {
                return self.modulo_p(leaf, self.degree(leaf), zp);
            }
            self.key(leaf, self.leaf_type(leaf, zp)?.excess_for(digits), zp)
        })
    }

    /// A key that differs from the prime's factor by terms of a value this much above the cut.
    pub(super) fn key(&self, leaf: usize, excess: i64, zp: &Padic) -> Result<ZPoly> {
        let leaf_type = self.leaf_type(leaf, zp)?;
        let branch = self.branch_factor(leaf, leaf_type.digits_needed(excess), zp)?;
        if self.branch(leaf).len() == 1 {
            Ok(branch.as_ref().clone())
        } else {
            leaf_type.lift_key(&branch, excess, zp)
        }
    }

    /// The prime's factor with coefficients in `[0, p^digits)`, which no other call can change.
    pub(super) fn canonical_factor(&self, leaf: usize, digits: i64, zp: &Padic) -> Result<ZPoly> {
        let (factor, modulus) = (self.factor(leaf, digits, zp)?, zp.modulus(digits));
        Ok(modulus.canonical(modulus.reduced(&factor)))
    }

    /// The product of the factors of the branch that `leaf` is on, modulo `p^digits`.
    pub(super) fn branch_factor(&self, leaf: usize, digits: i64, zp: &Padic) -> Result<Arc<ZPoly>> {
        self.lift_branches([leaf].into_iter(), digits, zp)?;
        let stored = self.cache(self.branch(leaf).start).branch_factor.get(digits);
        stored.ok_or_else(|| Error::internal("a branch was not lifted"))
    }

    fn branch_modulo_p(&self, leaf: usize, zp: &Padic) -> Result<ZPoly> {
        self.modulo_p(leaf, self.branch(leaf).map(|leaf| self.degree(leaf)).sum(), zp)
    }

    /// The power of the leaf's irreducible factor modulo p that has this degree.
    fn modulo_p(&self, leaf: usize, degree: usize, zp: &Padic) -> Result<ZPoly> {
        let psi = self.tree.residue_factor(&self.tree.leaves[leaf], zp)?;
        zp.modulus(1).pow(psi, degree / psi.degree())
    }

    /// Lifts the factors of many primes, in rising order, for less than one by one.
    pub(super) fn lift_together(&self, leaves: &[usize], digits: i64, zp: &Padic) -> Result<()> {
        if digits == 1 {
            return Ok(());
        }
        let branches: Vec<&[usize]> = leaves.chunk_by(|&a, &b| self.branch(a) == self.branch(b)).collect();
        let mut needed = digits;
        for &leaf in leaves.iter().filter(|&&leaf| self.branch(leaf).len() > 1) {
            let leaf_type = self.leaf_type(leaf, zp)?;
            needed = needed.max(leaf_type.digits_needed(leaf_type.excess_for(digits)));
        }
        self.lift_branches(branches.iter().map(|leaves| leaves[0]), needed, zp)?;
        let crowded = branches.into_iter().filter(|leaves| self.branch(leaves[0]).len() > 1);
        zp.run.map(crowded.collect(), |leaves| self.lift_within_branch(leaves, digits, zp)).map(drop)
    }

    /// Lifts the factors of the branches of these leaves, each a different one.
    pub(super) fn lift_branches(
        &self,
        leaves: impl Iterator<Item = usize>,
        digits: i64,
        zp: &Padic,
    ) -> Result<()> {
        let stored = |leaf: usize| &self.cache(self.branch(leaf).start).branch_factor;
        let leaves: Vec<usize> = leaves.filter(|&leaf| stored(leaf).get(digits).is_none()).collect();
        if leaves.is_empty() {
            return Ok(());
        }
        let f = self.source().at(digits, zp)?;
        if self.branch(leaves[0]).len() == self.order.len() {
            stored(leaves[0]).put(digits, f);
            return Ok(());
        }
        let residues: Vec<_> =
            leaves.iter().map(|&leaf| self.branch_modulo_p(leaf, zp)).collect::<Result<_>>()?;
        let factors = match digits {
            1 => residues.into_iter().enumerate().collect(),
            _ => Splitting::new(&f, residues, zp)?.lift(&f, digits, &vec![true; leaves.len()], zp)?,
        };
        for (i, factor) in factors {
            stored(leaves[i]).put(digits, factor);
        }
        Ok(())
    }

    /// If all of a branch's factors are wanted, the largest is what the others leave.
    fn lift_within_branch(&self, leaves: &[usize], digits: i64, zp: &Padic) -> Result<()> {
        let all = leaves.len() == self.branch(leaves[0]).len();
        let last = leaves.iter().copied().max_by_key(|&leaf| self.degree(leaf)).filter(|_| all);
        let others = leaves.iter().copied().filter(|&leaf| Some(leaf) != last).collect();
        let factors = zp.run.map(others, |leaf| Ok(self.factor(leaf, digits, zp)?.as_ref().clone()))?;
        if let Some(last) = last {
            let (modulus, branch) = (zp.modulus(digits), self.branch_factor(last, digits, zp)?);
            self.cache(last)
                .factor
                .get_or_try(digits, || modulus.quotient(&branch, &modulus.product(&factors)?))?;
        }
        Ok(())
    }
}
