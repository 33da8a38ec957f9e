//! Two-element generators of prime ideals.

use super::decomposition::Local;
use super::{Decomposition, Prime};
use crate::arith::{Padic, Scaled};
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::{Poly, ZPoly};
use crate::options::Options;

const STAGE: &str = "computing generators";
/// A multiple of `p^2` changes no value below 2.
const DIGITS: i64 = 2;

impl Prime {
    /// An algebraic integer `alpha` for which this ideal is `(p, alpha)`. It has valuation 1 here and 0
    /// at the other primes above p. Its denominator is a power of p, and its coefficients are reduced.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generator(&self, options: &Options) -> Result<Poly> {
        let (local, leaf) = self.parts();
        local.call(options, STAGE, 1, |zp| local.generator(leaf, zp))
    }

    /// An algebraic integer of valuation 1: p itself if `e` is 1, and otherwise the [generator](Self::generator).
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn uniformizer(&self, options: &Options) -> Result<Poly> {
        if self.ramification_index() == 1 { Ok(self.p().clone().into()) } else { self.generator(options) }
    }
}

impl Decomposition {
    /// Every prime's [`Prime::generator`], for less than one by one.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generators(&self, options: &Options) -> Result<Vec<Poly>> {
        let local = &*self.0;
        local.call(options, STAGE, 1, |zp| {
            let singular: Vec<usize> =
                (0..self.count()).filter(|&leaf| local.tree.leaves[leaf].place.is_some()).collect();
            let digits =
                singular.iter().map(|&leaf| local.generator_digits(leaf, zp)).collect::<Result<Vec<_>>>()?;
            let length = self.field().degree();
            zp.run.allow_result(
                digits.iter().map(|&digits| local.model.result_bytes(length, digits, zp)).sum(),
            )?;
            local.lift_together(&singular, digits.into_iter().max().unwrap_or(1), zp)?;
            let crowded = singular
                .into_iter()
                .filter(|&leaf| local.branch(leaf).start == leaf && local.branch(leaf).len() > 1);
            zp.run.map(crowded.collect(), |leaf| local.branch_unit(leaf, zp).map(drop))?;
            zp.run.map(local.order.clone(), |leaf| local.generator(leaf, zp))
        })
    }
}

impl Local {
    /// The digits that a leaf's terms in a generator can have.
    fn generator_digits(&self, leaf: usize, zp: &Padic) -> Result<i64> {
        let leaf_type = self.leaf_type(leaf, zp)?;
        Ok(DIGITS - leaf_type.level.scale.content_of(-leaf_type.cofactor))
    }

    fn generator(&self, leaf: usize, zp: &Padic) -> Result<Poly> {
        zp.run.checkpoint()?;
        let (ramified, alone) = (self.tree.leaves[leaf].e > 1, self.order.len() == 1);
        let alpha = if alone && !ramified {
            Scaled { poly: ZPoly::one(), shift: 1 }
        } else if self.tree.leaves[leaf].place.is_none() {
            self.kummer_generator(leaf, zp)?.into()
        } else {
            self.extend_from_branch(leaf, self.generator_in_branch(leaf, zp)?, zp)?
        };
        self.model.export(alpha, if ramified { 1 } else { DIGITS }, zp)
    }

    /// Where Dedekind's criterion holds, the factor `psi` modulo p has value 1, or else `psi + p` has.
    fn kummer_generator(&self, leaf: usize, zp: &Padic) -> Result<ZPoly> {
        let (psi, modulus) = (self.tree.residue_factor(&self.tree.leaves[leaf], zp)?, zp.modulus(DIGITS));
        let remainder = modulus.canonical(modulus.rem(self.source().at(DIGITS, zp)?, psi)?);
        Ok(if remainder.is_zero() { psi + &ZPoly::constant(self.p.clone()) } else { psi.clone() })
    }

    /// An element of value 1 at the leaf and 0 at the others of its branch.
    fn generator_in_branch(&self, leaf: usize, zp: &Padic) -> Result<Scaled> {
        let (_, uniformizer) = self.term(leaf, 1, zp)?;
        if self.branch(leaf).len() == 1 {
            return Ok(uniformizer);
        }
        let unit = self.branch_unit(leaf, zp)?.clone();
        let change = uniformizer.plus(self.term(leaf, 0, zp)?.1.negated(), zp);
        Ok(unit.plus(self.glue(vec![(leaf, change)], Some(leaf), DIGITS, zp)?, zp))
    }

    fn branch_unit(&self, leaf: usize, zp: &Padic) -> Result<&Scaled> {
        let branch = self.branch(leaf);
        get_or_try(&self.cache(branch.start).branch_unit, || {
            self.glue(zp.run.map(branch.collect(), |other| self.term(other, 0, zp))?, Some(leaf), DIGITS, zp)
        })
    }

    /// With `f = G H` and `G` the branch's factor, `G + H a` has the values of `a` in the branch and is a unit outside.
    fn extend_from_branch(&self, leaf: usize, a: Scaled, zp: &Padic) -> Result<Scaled> {
        let digits = DIGITS - a.shift.min(0);
        zp.run.allow_result(self.model.result_bytes(self.field.degree(), digits, zp))?;
        if self.branch(leaf).len() == self.order.len() {
            return Ok(a);
        }
        let (own, modulus) = (self.branch_factor(leaf, digits, zp)?, zp.modulus(digits));
        let rest = modulus.quotient(&self.source().at(digits, zp)?, &own)?;
        let product = Scaled { poly: modulus.mul(&rest, &a.poly)?, shift: a.shift };
        Ok(product.plus(zp.modulus(DIGITS).reduced(&own).into(), zp))
    }
}
