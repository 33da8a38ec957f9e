//! Evaluating polynomials in either model of the integers of a completion: a
//! standard form, or the polynomials modulo a p-adic factor.

use super::ring::StandardRing;
use super::words::add_word_combination;
use crate::arith::{Modulus, Padic, Quotient};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// The integers of a p-adic field modulo a power of p. An element is a list of coordinates over `Z_p`.
pub(crate) trait Algebra: Sized {
    fn zp(&self) -> &Padic<'_>;

    /// What coordinates are reduced by.
    fn modulus(&self) -> &Modulus<'_>;

    fn one(&self) -> ZPoly;

    fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly>;

    /// The same ring to no more than these digits.
    fn lowered(&self, digits: i64) -> Self;
}

impl Algebra for StandardRing<'_> {
    fn zp(&self) -> &Padic<'_> {
        self.zp()
    }

    fn modulus(&self) -> &Modulus<'_> {
        self.modulus()
    }

    fn one(&self) -> ZPoly {
        ZPoly::one()
    }

    fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        self.mul(a, b)
    }

    fn lowered(&self, digits: i64) -> Self {
        self.lowered(digits)
    }
}

/// The powers of `t` below `f`: the scalars of a standard form, as [`Powers`] takes them.
pub(crate) fn powers_of_t(f: usize) -> Vec<ZPoly> {
    (0..f).map(|i| ZPoly::monomial(Int::ONE, i)).collect()
}

/// `1, a, ..., a^(count - 1)`.
pub(crate) fn first_powers(a: &ZPoly, count: usize, ring: &impl Algebra) -> Result<Vec<ZPoly>> {
    let mut powers = vec![ring.one(), ring.modulus().reduced(a)];
    while powers.len() < count {
        ring.zp().run.checkpoint()?;
        powers.push(ring.mul(&powers[powers.len() - 1], &powers[1])?);
    }
    powers.truncate(count);
    Ok(powers)
}

/// The baby and giant steps of Paterson and Stockmeyer, for polynomials in one element `a`.
///
/// The coefficients are combinations of some *scalars* over `Z_p`: of 1 alone, or of the powers of a root of
/// `U`. So a polynomial is a flat list, with one entry for each scalar in each coefficient.
pub(crate) struct Powers {
    /// The first powers of `a` times each scalar, in the order of a flat list.
    pub babies: Vec<ZPoly>,
    /// The next power of `a`.
    pub giant: ZPoly,
}

impl Powers {
    /// Prepares for polynomials that have about `rows` coefficients between them. The first scalar is 1.
    pub fn new(a: &ZPoly, scalars: &[ZPoly], rows: usize, ring: &impl Algebra) -> Result<Self> {
        let mut powers = first_powers(a, (rows / scalars.len()).isqrt().max(1) + 1, ring)?;
        let giant = powers.pop().unwrap_or_default();
        let mut babies = scalars.to_vec();
        for power in powers.into_iter().skip(1) {
            let multiples = scalars[1..].iter().map(|scalar| ring.mul(scalar, &power));
            let multiples = multiples.collect::<Result<Vec<_>>>()?;
            babies.push(power);
            babies.extend(multiples);
        }
        Ok(Self { babies, giant })
    }

    /// The value of a polynomial at `a`.
    pub fn evaluate(&self, poly: &[Int], ring: &impl Algebra) -> Result<ZPoly> {
        poly.chunks(self.babies.len()).rev().try_fold(ZPoly::ZERO, |sum, block| {
            let mut sum = ring.mul(&sum, &self.giant)?.into_vec();
            if !add_word_combination(&mut sum, block, &self.babies, ring.modulus()) {
                add_combination(&mut sum, block, &self.babies);
            }
            Ok(ring.modulus().reduce(ZPoly::new(sum)))
        })
    }
}

/// The work of one product of short integers, which the arithmetic does not declare itself.
pub(crate) const ENTRY_WORK: u64 = 16;

/// Adds the `weights[i] vectors[i]` to a sum, and reduces nothing.
pub(crate) fn add_combination(sum: &mut Vec<Int>, weights: &[Int], vectors: &[ZPoly]) {
    for (weight, vector) in weights.iter().zip(vectors).filter(|(weight, _)| !weight.is_zero()) {
        spend(ENTRY_WORK * vector.len() as u64);
        sum.resize(sum.len().max(vector.len()), Int::ZERO);
        sum.iter_mut().zip(vector.iter()).for_each(|(x, y)| x.add_mul(weight, y));
    }
}
