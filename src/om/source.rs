//! The polynomial under study, at any precision.

use super::Splitting;
use super::part::Part;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// A monic polynomial over `Z_p`: `poly` divided by its leading coefficient, which is a unit.
#[derive(Clone, Copy)]
pub(crate) struct Source<'a> {
    pub poly: &'a ZPoly,
    /// How many digits are right.
    pub digits: i64,
    /// The bits of the largest coefficient of the caller's polynomial. Roots are seldom closer than that shows.
    pub size: u64,
}

impl Source<'_> {
    /// The polynomial modulo `p^digits`.
    pub fn at(self, digits: i64, zp: &Padic) -> Result<ZPoly> {
        zp.allow(self.poly.len(), digits)?;
        self.monic(self.poly, digits, zp)
    }

    /// The top `length` coefficients modulo `p^digits`, the leading one first.
    pub(super) fn reversed(self, length: usize, digits: i64, zp: &Padic) -> Result<ZPoly> {
        let top: Vec<Int> = self.poly.iter().rev().take(length).cloned().collect();
        self.monic(&top, digits, zp)
    }

    fn monic(self, coefficients: &[Int], digits: i64, zp: &Padic) -> Result<ZPoly> {
        debug_assert!(digits <= self.digits);
        let (modulus, leading) = (zp.modulus(digits), self.poly.leading());
        let quotient = modulus.div_unit(coefficients, leading)?;
        // Only the canonical representative is sure to have 1 itself where the unit was.
        Ok(if leading.is_one() { quotient } else { modulus.canonical(quotient) })
    }
}

/// Below this degree, every branch works on all of f.
const WORTH_SPLITTING: usize = 24;
/// So many branches are worth splitting even while a word of digits is enough.
const CROWD: usize = 256;

/// What each singular branch works on: f itself, or the branch's own factor of it.
///
/// The cofactor is a unit at the branch's roots. It changes no value, and a residual polynomial only
/// by a constant, so a branch can change over between any two steps.
pub(super) struct Sources<'a> {
    f: Source<'a>,
    /// f modulo `p^digits`.
    whole: ZPoly,
    digits: i64,
    split: Option<(Splitting, Vec<ZPoly>)>,
}

impl<'a> Sources<'a> {
    pub fn new(f: Source<'a>, zp: &Padic) -> Result<Self> {
        let digits = zp.word_digits.max(4);
        Ok(Self { f, whole: f.at(digits, zp)?, digits, split: None })
    }

    /// A branch's polynomial, to the precision that was last prepared.
    pub fn polynomial(&self, branch: usize) -> &ZPoly {
        self.split.as_ref().map_or(&self.whole, |(_, factors)| &factors[branch])
    }

    pub fn source(&self, branch: usize) -> Source<'_> {
        self.split.as_ref().map_or(self.f, |(_, factors)| Source {
            poly: &factors[branch],
            digits: self.digits,
            ..self.f
        })
    }

    /// Meets `needs`, which are pairs of a branch and a precision. Other branches are finished.
    pub fn prepare(
        &mut self,
        needs: &[(usize, i64)],
        roots: &[Part],
        singular: &[usize],
        zp: &Padic,
    ) -> Result<()> {
        let needed = needs.iter().map(|&(_, digits)| digits).max().unwrap_or(0);
        let crowded = self.split.is_none() && singular.len() >= CROWD;
        if needed <= self.digits && !crowded {
            return Ok(());
        }
        if !crowded && (roots.len() == 1 || self.f.poly.degree() < WORTH_SPLITTING) {
            (self.whole, self.digits) = (self.f.at(needed, zp)?, needed);
            return Ok(());
        }
        // A step of Hensel lifting costs almost as much for a few digits as for many.
        if needed > self.digits {
            self.digits = (needed + needed / 64).max(self.digits * 5 / 4);
        }
        let (splitting, factors) = match &mut self.split {
            Some(split) => split,
            None => {
                let residues =
                    singular.iter().map(|&i| zp.modulus(1).pow(&roots[i].product, roots[i].multiplicity));
                let splitting = Splitting::new(&self.whole, residues.collect::<Result<_>>()?, zp)?;
                self.split.insert((splitting, vec![ZPoly::ZERO; singular.len()]))
            }
        };
        let mut wanted = vec![false; singular.len()];
        needs.iter().for_each(|&(branch, _)| wanted[branch] = true);
        for (branch, factor) in splitting.lift(&self.f.at(self.digits, zp)?, self.digits, &wanted, zp)? {
            factors[branch] = factor;
        }
        Ok(())
    }
}
