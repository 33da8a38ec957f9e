//! The residue field of a prime, with the maps to it and back.

use super::Prime;
use super::decomposition::Local;
use super::model::Element;
use crate::arith::Padic;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Poly, ZPoly};
use crate::options::Options;

const STAGE: &str = "computing residues";

impl Prime {
    /// The monic irreducible `T` over `F_p` for which the residue field is `F_p[x] / T`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn residue_modulus(&self, options: &Options) -> Result<Poly> {
        let (local, leaf) = self.parts();
        local.call(options, STAGE, 1, |zp| {
            Ok(local.leaf_type(leaf, zp)?.level.field(zp)?.modulus().clone().into())
        })
    }

    /// The class of an element in the [residue field](Self::residue_modulus): a polynomial of degree
    /// below `f` with coefficients in `[0, p)`. The element may have p in its denominator.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`] if its valuation is negative, a limit, or cancelling.
    pub fn reduce(&self, element: &Poly, options: &Options) -> Result<Poly> {
        let (local, leaf) = self.parts();
        local.call(options, STAGE, 1, |zp| {
            Ok(local.reduce(leaf, local.model.import(element, zp)?, zp)?.into())
        })
    }

    /// An algebraic integer that [reduces](Self::reduce) to the class of `residue`.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`] if p divides the denominator of `residue`, a limit, or cancelling.
    pub fn lift(&self, residue: &Poly, options: &Options) -> Result<Poly> {
        let (local, leaf) = self.parts();
        local.call(options, STAGE, 1, |zp| {
            if residue.denominator().modulo(self.p()).is_zero() {
                return Err(Error::new(ErrorKind::NotIntegral, "the residue has p in its denominator"));
            }
            zp.allow(residue.numerator().len(), 1)?;
            local.lift(leaf, zp.modulus(1).div_unit(residue.numerator(), residue.denominator())?, zp)
        })
    }
}

impl Local {
    fn reduce(&self, leaf: usize, Element { scaled, unit }: Element, zp: &Padic) -> Result<ZPoly> {
        if scaled.shift > 0 {
            return Ok(ZPoly::ZERO);
        }
        let Some(form) = self.form(leaf, &scaled.poly, 1 - scaled.shift, zp)? else { return Ok(ZPoly::ZERO) };
        let level = &self.leaf_type(leaf, zp)?.level;
        match form.value + scaled.shift * level.scale.ramification {
            0 => {
                let residue = level.times_residue_of_p(level.residue(&form, zp)?, scaled.shift, zp)?;
                level.field(zp)?.element(zp.modulus(1).div_unit(&residue, &unit)?, zp)
            }
            1.. => Ok(ZPoly::ZERO),
            valuation => {
                let message =
                    format!("the element is not integral at this prime: its valuation is {valuation}");
                Err(Error::new(ErrorKind::NotIntegral, message))
            }
        }
    }

    fn lift(&self, leaf: usize, residue: ZPoly, zp: &Padic) -> Result<Poly> {
        let leaf_type = self.leaf_type(leaf, zp)?;
        let (level, field) = (&leaf_type.level, leaf_type.level.field(zp)?);
        let residue = field.element(residue, zp)?;
        if residue.degree() == 0
            || level.residue_degree() == self.tree.roots[self.tree.leaves[leaf].root].degree
        {
            // No level has enlarged the field of level 0, whose generator is the class of y.
            return self.model.export(residue.into(), 1, zp);
        }
        let digits = level.scale.digits_for(leaf_type.cofactor + 1);
        let (_, cofactor) = self.cofactor_at(leaf, digits, zp)?;
        let quotient = field.mul_power(residue, &level.residue(&cofactor, zp)?, -1, zp)?;
        let local = level.lift(quotient, -leaf_type.cofactor, zp)?;
        self.model.export(self.glue(vec![(leaf, local)], None, 1, zp)?, 1, zp)
    }
}
