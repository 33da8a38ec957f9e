//! A triangular basis of the order at a composite modulus, by the method of the quotients
//! (Guàrdia, Montes and Nart).

use super::algebra::{Algebra, Attempt};
use super::tree::{Leaf, Quotients};
use super::{CompositeOrder, monic_form, unexpected};
use crate::error::{Result, check};
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

impl CompositeOrder {
    /// Element `i` has degree `i`. At the primes outside the modulus, all are in the equation order.
    pub fn basis(&self, f: &ZPoly, run: &Run) -> Result<Vec<Poly>> {
        let depth = self.leaves.iter().map(Leaf::deepest).max().unwrap_or(0);
        let degree = f.degree();
        let bits = depth.saturating_mul(self.modulus.bits()) + degree as u64 * (f.leading().bits() - 1) / 3;
        run.reserve((degree as u64).pow(2).saturating_mul(bits / 8 + 8))?;
        let denominator = self.modulus.pow(depth);
        let monic = monic_form(f, &denominator, run)?;
        let ring = Algebra::integers_mod(&denominator, run);

        let mut rows: Vec<_> = (0..degree).map(|i| ZPoly::monomial(denominator.clone(), i)).collect();
        for leaf in &self.leaves {
            for (numerator, exponent) in leaf.elements(&monic, &ring).map_err(unexpected)? {
                insert(&mut rows, numerator.scale(&self.modulus.pow(depth - exponent)), &ring)?;
            }
        }
        let pivots = rows.iter().map(|row| row.leading().remove(&self.modulus));
        let (count, units) =
            pivots.fold((0, true), |(count, units), (k, rest)| (count + k, units && rest.is_one()));
        let expected = depth * degree as u64 - self.monic_index;
        let determinant = || rows.iter().fold(Int::ONE, |all, row| &all * row.leading());
        let agrees = if units { count == expected } else { determinant() == self.modulus.pow(expected) };
        check(agrees, "the basis modulo a composite misses the index")?;

        let powers: Vec<_> = (0..degree as u64).map(|i| f.leading().pow(i)).collect();
        let in_root = |row: &ZPoly| row.iter().zip(&powers).map(|(c, power)| c * power).collect();
        rows.iter()
            .map(|row| run.checkpoint().map(|()| Poly::fraction(in_root(row), denominator.clone())))
            .collect()
    }
}

impl Quotients {
    /// The valuation of quotient `j`, in units of `1 / ramification`.
    fn valuation(&self, j: usize, ramification: u64) -> u64 {
        (self.value + j as u64 * self.h) * (ramification / self.ramification)
    }

    fn compute(&self, f: &ZPoly, ring: &Algebra) -> Attempt<Vec<ZPoly>> {
        let (mut quotient, mut wanted) = (f.to_vec(), Vec::new());
        for power in 1..=self.end {
            quotient = ring.div_rem(quotient, &self.key)?.0;
            if power + self.count > self.end {
                wanted.push(ZPoly::new(quotient.clone()));
            }
        }
        wanted.reverse();
        Ok(wanted)
    }
}

impl Leaf {
    fn ramification(&self) -> u64 {
        self.levels.last().map_or(1, |last| last.ramification)
    }

    /// The largest exponent that [`Self::elements`] gives.
    fn deepest(&self) -> u64 {
        let e = self.ramification();
        self.levels.iter().map(|level| level.valuation(level.count - 1, e)).sum::<u64>() / e
    }

    /// The products of a power of the root and one quotient of each level, with the exponent of
    /// the power of `N` that divides them, if that is not 0.
    fn elements(&self, f: &ZPoly, ring: &Algebra) -> Attempt<Vec<(ZPoly, u64)>> {
        if self.deepest() == 0 {
            return Ok(Vec::new());
        }
        let e = self.ramification();
        let mut products: Vec<_> =
            (0..self.first_degree).map(|i| (ZPoly::monomial(Int::ONE, i), 0)).collect();
        for level in &self.levels {
            let mut longer = Vec::with_capacity(products.len() * level.count);
            for (j, quotient) in level.compute(f, ring)?.iter().enumerate() {
                for (product, valuation) in &products {
                    let reduced = ring.div_rem((product * quotient).into_vec(), f)?.1;
                    longer.push((ZPoly::new(reduced), valuation + level.valuation(j, e)));
                }
            }
            products = longer;
        }
        Ok(products.into_iter().map(|(a, valuation)| (a, valuation / e)).filter(|(_, k)| *k > 0).collect())
    }
}

/// Adds a vector to the lattice with these triangular rows, which holds every multiple of the
/// ring's modulus.
fn insert(rows: &mut [ZPoly], vector: ZPoly, ring: &Algebra) -> Result<()> {
    let reduce = |a: ZPoly| ZPoly::new(ring.polynomial(a.into_vec()));
    let mut vector = reduce(vector);
    while !vector.is_zero() {
        ring.run.checkpoint()?;
        let row = &mut rows[vector.degree()];
        let (common, s, t) = row.leading().bezout(vector.leading());
        let rest = &vector.scale(&row.leading().div_exact(&common))
            - &row.scale(&vector.leading().div_exact(&common));
        if &common != row.leading() {
            *row = reduce(&row.scale(&s) + &vector.scale(&t));
        }
        vector = reduce(rest);
    }
    Ok(())
}
