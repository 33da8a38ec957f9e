//! Hensel lifting of factors that are coprime modulo p, by halves.

use std::ops::Range;

use super::KeyRing;
use super::level::Scale;
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Scaled, next_doubling};
use crate::error::{Error, Result};
use crate::flint::ZPoly;

/// A factorization in progress. Asking again for more digits goes on from where it stands.
pub(crate) struct Splitting {
    /// The factors, by their positions in the whole list.
    positions: Range<usize>,
    /// The two halves, the one of smaller degree first, and their products.
    halves: Option<Box<(Self, Self, Pair)>>,
}

/// Two monic factors of a polynomial modulo `p^digits`.
struct Pair {
    small: ZPoly,
    large: ZPoly,
    digits: i64,
    /// The inverse of `large` modulo `small` and its digits, once a step has needed it.
    inverse: Option<(Scaled, i64)>,
}

impl Splitting {
    /// For the monic factors of `g` that are these `residues` modulo p. They need not be all of them.
    pub fn new(g: &ZPoly, mut residues: Vec<ZPoly>, zp: &Padic) -> Result<Self> {
        if residues.iter().map(ZPoly::degree).sum::<usize>() < g.degree() {
            let fp = zp.modulus(1);
            residues.push(fp.quotient(g, &fp.product(&residues)?)?);
        }
        Ok(Self::over(&residues, 0..residues.len(), zp)?.0)
    }

    /// The splitting and the product of some residues. It splits by degree, so its depth is logarithmic.
    fn over(residues: &[ZPoly], positions: Range<usize>, zp: &Padic) -> Result<(Self, ZPoly)> {
        if positions.len() == 1 {
            return Ok((
                Self { positions: positions.clone(), halves: None },
                residues[positions.start].clone(),
            ));
        }
        let total: usize = residues[positions.clone()].iter().map(ZPoly::degree).sum();
        let (mut middle, mut left) = (positions.start + 1, residues[positions.start].degree());
        while middle + 1 < positions.end && 2 * left + residues[middle].degree() < total {
            (middle, left) = (middle + 1, left + residues[middle].degree());
        }
        let (mut first, mut second) = (positions.start..middle, middle..positions.end);
        if 2 * left > total {
            std::mem::swap(&mut first, &mut second);
        }
        let ((first, small), (second, large)) =
            (Self::over(residues, first, zp)?, Self::over(residues, second, zp)?);
        let product = zp.modulus(1).mul(&small, &large)?;
        let halves = Some(Box::new((first, second, Pair { small, large, digits: 1, inverse: None })));
        Ok((Self { positions, halves }, product))
    }

    /// The `wanted` factors of `g` modulo `p^digits`, with their positions, in no particular order.
    pub fn lift(
        &mut self,
        g: &ZPoly,
        digits: i64,
        wanted: &[bool],
        zp: &Padic,
    ) -> Result<Vec<(usize, ZPoly)>> {
        if !self.positions.clone().any(|i| wanted.get(i) == Some(&true)) {
            return Ok(Vec::new());
        }
        let Some((first, second, pair)) = self.halves.as_deref_mut() else {
            return Ok(vec![(self.positions.start, g.clone())]);
        };
        while pair.digits < digits {
            zp.run.checkpoint()?;
            pair.step(g, next_doubling(pair.digits, digits), zp)?;
        }
        let (first, second) = zp.run.join(
            || first.lift(&pair.small, digits, wanted, zp),
            || second.lift(&pair.large, digits, wanted, zp),
        );
        let mut factors = first?;
        factors.extend(second?);
        Ok(factors)
    }
}

impl Pair {
    /// Solves `a large + b small = error` for the new digits. No product has more digits than those.
    fn step(&mut self, g: &ZPoly, digits: i64, zp: &Padic) -> Result<()> {
        let (known, gain) = (self.digits, digits - self.digits);
        let ring = KeyRing::new(&self.small, Scale::GAUSS, zp);
        let error = zp.divide(zp.modulus(digits).minus_product(g, &self.small, &self.large)?, known);
        let (mut b, remainder) = ring.div_rem(&error, gain)?;
        let inverse = match self.inverse.take() {
            Some(inverse) if inverse.1 >= gain => inverse,
            older => {
                let large = ring.rem(self.large.clone(), gain)?;
                let first =
                    || FiniteField::prime().inverse_mod(&large, &self.small, zp).map(|u| (u.into(), 1));
                let (inverse, accuracy) =
                    older.or_else(first).ok_or_else(|| Error::internal("factors are not coprime"))?;
                (ring.improve_inverse(inverse, &large.into(), 0, accuracy, gain)?, gain)
            }
        };
        let a = ring.mul(&remainder.into(), &inverse.0, gain)?.at_shift(0, zp);
        b -= &ring.quotient_of_product(&a, &self.large, gain)?;
        drop(ring);
        self.small += &zp.multiply(a, known);
        self.large += &zp.multiply(b, known);
        (self.digits, self.inverse) = (digits, Some(inverse));
        Ok(())
    }
}
