//! Hensel lifting of many factors that are coprime modulo p, by halves.

use super::Lifter;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::ZPoly;

/// A factorization in progress. Asking again for more digits goes on from where it stands.
pub(crate) struct Splitting {
    /// The factors, by their positions in the whole list.
    positions: std::ops::Range<usize>,
    /// The two halves, the one of smaller degree first, and the lifter of that one.
    halves: Option<Box<(Self, Self, Lifter)>>,
}

impl Splitting {
    /// For the monic factors of `g` that are these `residues` modulo p. They need not be all of them.
    pub fn new(g: &ZPoly, mut residues: Vec<ZPoly>, zp: &Padic) -> Result<Self> {
        if residues.iter().map(ZPoly::degree).sum::<usize>() < g.degree() {
            let fp = zp.modulus(1);
            residues.push(fp.quotient(g, &fp.product(&residues)?)?);
        }
        Self::over(&residues, 0..residues.len(), zp)
    }

    /// The split is by degree, so the depth is logarithmic in it.
    fn over(residues: &[ZPoly], positions: std::ops::Range<usize>, zp: &Padic) -> Result<Self> {
        if positions.len() == 1 {
            return Ok(Self { positions, halves: None });
        }
        let total: usize = residues[positions.clone()].iter().map(ZPoly::degree).sum();
        let (mut middle, mut left) = (positions.start + 1, residues[positions.start].degree());
        while middle + 1 < positions.end && 2 * left + residues[middle].degree() < total {
            (middle, left) = (middle + 1, left + residues[middle].degree());
        }
        let (mut small, mut large) = (positions.start..middle, middle..positions.end);
        if 2 * left > total {
            std::mem::swap(&mut small, &mut large);
        }
        let lifter = Lifter::coprime(zp.modulus(1).product(&residues[small.clone()])?);
        let halves = (Self::over(residues, small, zp)?, Self::over(residues, large, zp)?, lifter);
        Ok(Self { positions, halves: Some(Box::new(halves)) })
    }

    /// The `wanted` factors of `g` modulo `p^digits`, with their positions, in no particular order.
    pub fn lift(
        &mut self,
        g: ZPoly,
        digits: i64,
        wanted: &[bool],
        zp: &Padic,
    ) -> Result<Vec<(usize, ZPoly)>> {
        if !self.has_any(wanted) {
            return Ok(Vec::new());
        }
        let Some((small, large, lifter)) = self.halves.as_deref_mut() else {
            return Ok(vec![(self.positions.start, g)]);
        };
        let factor = lifter.lift(&g, digits, zp)?;
        let (first, second) = zp.run.join(
            || small.lift(factor.clone(), digits, wanted, zp),
            || match large.has_any(wanted) {
                true => large.lift(zp.modulus(digits).quotient(&g, factor)?, digits, wanted, zp),
                false => Ok(Vec::new()),
            },
        );
        let mut factors = first?;
        factors.extend(second?);
        Ok(factors)
    }

    fn has_any(&self, wanted: &[bool]) -> bool {
        self.positions.clone().any(|i| wanted.get(i) == Some(&true))
    }
}
