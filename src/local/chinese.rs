//! Elements with given behaviour at each prime above p, with no inversion in the field.
//!
//! The cofactor `f / F_P` vanishes at every prime but `P`, where the tree gives its value. So a sum of
//! cofactors, each times a polynomial of degree below `F_P`, is whatever is wanted at each prime.

use super::Decomposition;
use super::decomposition::Local;
use super::factorization::MOST_DIGITS;
use super::model::Element;
use crate::arith::{Padic, Scaled, div_ceil};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Poly, ZPoly};
use crate::om::{Form, KeyRing};
use crate::options::Options;
use crate::run::within;

const STAGE: &str = "solving congruences";

impl Decomposition {
    /// An element with exactly these valuations at the primes above p, and integral at all others.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless there is one valuation for each prime, a limit, or cancelling.
    pub fn element_with_valuations(&self, valuations: &[i64], options: &Options) -> Result<Poly> {
        let local = &*self.0;
        local.call(options, STAGE, 1, |zp| {
            let valuations = local.by_leaf(valuations, zp)?;
            let digits = local.digits_for(valuations.iter().map(|v| v + 1));
            let terms = zp
                .run
                .map(valuations.into_iter().enumerate().collect(), |(leaf, v)| local.term(leaf, v, zp))?;
            local.model.export(local.glue(terms, None, digits, zp)?, digits, zp)
        })
    }

    /// An element `a` with `v_P(a - residues[P]) >= exponents[P]` at each prime `P` above p, and
    /// integral at all others. Exponents and the valuations of the residues may be negative.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless there is one of each for each prime, a limit, or cancelling.
    pub fn chinese_remainder(&self, residues: &[Poly], exponents: &[i64], options: &Options) -> Result<Poly> {
        let local = &*self.0;
        local.require_one_each("residues", residues.len())?;
        local.call(options, STAGE, 1, |zp| {
            let exponents = local.by_leaf(exponents, zp)?;
            let terms =
                zp.run.map(local.order.iter().copied().zip(residues).collect(), |(leaf, residue)| {
                    Ok((
                        leaf,
                        local.over_cofactor(leaf, local.model.import(residue, zp)?, exponents[leaf], zp)?,
                    ))
                })?;
            let digits = local.digits_for(exponents.into_iter());
            local.model.export(local.glue(terms, None, digits, zp)?, digits, zp)
        })
    }
}

impl Local {
    fn require_one_each(&self, what: &str, count: usize) -> Result<()> {
        if count == self.order.len() {
            return Ok(());
        }
        let message = format!("there are {count} {what} for {} primes above p", self.order.len());
        Err(Error::new(ErrorKind::InvalidArgument, message))
    }

    /// The caller's exponents, one for each prime, checked and in the order of the leaves.
    pub(super) fn by_leaf(&self, exponents: &[i64], zp: &Padic) -> Result<Vec<i64>> {
        self.require_one_each("exponents", exponents.len())?;
        let mut by_leaf = vec![0; exponents.len()];
        for (&leaf, &exponent) in self.order.iter().zip(exponents) {
            let digits = exponent.unsigned_abs() / self.tree.leaves[leaf].e;
            within("the p-adic precision in digits", digits, zp.run.limits().precision.min(MOST_DIGITS))?;
            zp.allow(self.source().poly.len(), digits as i64)?;
            by_leaf[leaf] = exponent;
        }
        Ok(by_leaf)
    }

    /// The exponent of the least power of p that has at least these values at the leaves.
    pub(super) fn digits_for(&self, values: impl Iterator<Item = i64>) -> i64 {
        values.zip(&self.tree.leaves).map(|(value, leaf)| div_ceil(value, leaf.e as i64)).max().unwrap_or(0)
    }

    /// The term for [`Self::glue`] that gives this value at a leaf.
    pub(super) fn term(&self, leaf: usize, value: i64, zp: &Padic) -> Result<(usize, Scaled)> {
        let leaf_type = self.leaf_type(leaf, zp)?;
        Ok((leaf, leaf_type.level.monomial(value - leaf_type.cofactor, zp)?))
    }

    /// The sum modulo `p^digits` of each term times its leaf's cofactor: in f, or in the factor of the
    /// `branch` of that leaf.
    pub(super) fn glue(
        &self,
        mut terms: Vec<(usize, Scaled)>,
        branch: Option<usize>,
        digits: i64,
        zp: &Padic,
    ) -> Result<Scaled> {
        terms.retain(|(_, term)| !term.poly.is_zero() && term.shift < digits);
        terms.sort_by_key(|(leaf, _)| *leaf);
        let Some(shift) = terms.iter().map(|(_, term)| term.shift).min() else {
            return Ok(Scaled::default());
        };
        let (known, length) = (digits - shift, self.source().poly.len());
        zp.run.allow_result(self.model.result_bytes(length, known.max(digits), zp))?;
        zp.allow(length, known)?;
        self.lift_together(&terms.iter().map(|(leaf, _)| *leaf).collect::<Vec<_>>(), known, zp)?;
        let modulus = zp.modulus(known);
        let (sum, product) = self.sum_of_fractions(terms, shift, known, zp)?;
        let whole = match branch {
            Some(leaf) => self.branch_factor(leaf, known, zp)?,
            None => self.source().at(known, zp)?.into(),
        };
        Ok(Scaled { poly: modulus.mul(&sum, &modulus.quotient(&whole, &product)?)?, shift })
    }

    /// The numerator and the denominator of the sum of `term / (p^shift F_leaf)`, by halves.
    fn sum_of_fractions(
        &self,
        mut terms: Vec<(usize, Scaled)>,
        shift: i64,
        digits: i64,
        zp: &Padic,
    ) -> Result<(ZPoly, ZPoly)> {
        let modulus = zp.modulus(digits);
        if let [(leaf, term)] = &mut terms[..] {
            let factor = modulus.reduced(&self.factor(*leaf, digits, zp)?);
            return Ok((modulus.reduce(std::mem::take(term).at_shift(shift, zp)), factor));
        }
        let high = terms.split_off(terms.len() / 2);
        let (low, high) = zp.run.join(
            || self.sum_of_fractions(terms, shift, digits, zp),
            || self.sum_of_fractions(high, shift, digits, zp),
        );
        let ((a, b), (c, d)) = (low?, high?);
        Ok((&modulus.mul(&a, &d)? + &modulus.mul(&c, &b)?, modulus.mul(&b, &d)?))
    }

    /// `f / F_leaf` modulo `F_leaf` and `p^digits`, and its form, which those digits must show.
    pub(super) fn cofactor_at(&self, leaf: usize, digits: i64, zp: &Padic) -> Result<(Scaled, Form)> {
        let (factor, modulus) = (self.factor(leaf, digits, zp)?, zp.modulus(digits));
        let cofactor = modulus.quotient(&self.source().at(digits, zp)?, &factor)?;
        let cofactor = Scaled::from(modulus.canonical(modulus.rem(cofactor, &factor)?));
        Ok((cofactor.clone(), self.leaf_type(leaf, zp)?.cofactor_form(cofactor, zp)?))
    }

    /// The term for [`Self::glue`] that gives `target` at a leaf, up to this value.
    fn over_cofactor(&self, leaf: usize, target: Element, value: i64, zp: &Padic) -> Result<Scaled> {
        let leaf_type = self.leaf_type(leaf, zp)?;
        let (level, Scaled { poly, shift }) = (&leaf_type.level, target.scaled);
        let accuracy = value - shift * level.scale.ramification;
        if poly.is_zero() || accuracy <= 0 {
            return Ok(Scaled::default());
        }
        // A quotient by the factor has a value of at least `-cut`, and multiplies the factor's error.
        let digits = level.scale.digits_for(accuracy + level.cut() + leaf_type.cofactor);
        zp.allow(poly.len(), digits)?;
        let factor = self.canonical_factor(leaf, digits, zp)?;
        let ring = KeyRing::new(&factor, level.scale, zp);
        let (cofactor, form) = self.cofactor_at(leaf, digits, zp)?;
        let inverse = ring.inverse(&ring.with_value(cofactor, form.value), &form, level, accuracy)?;
        let poly = ring.rem(zp.modulus(digits).div_unit(&poly, &target.unit)?, digits)?;
        ring.mul(&Scaled { poly, shift }, &inverse, value - form.value)
    }
}
