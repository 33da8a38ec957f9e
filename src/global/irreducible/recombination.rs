//! Which p-adic factors multiply to a factor over Q, after van Hoeij.
//!
//! The map `g -> f g' / g` turns products into sums, and gives a factor over Q small integer coefficients.
//! So each coefficient of the images of the p-adic factors is a [knapsack](super::knapsack). As the precision
//! grows, only the true factors solve them all: the residues of `g' / g` must be the same at conjugate roots.

use super::knapsack::Knapsack;
use crate::arith::{Modulus, Padic};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::local::Decomposition;
use crate::om::lower_hull;
use crate::run::Run;

/// A number that is this many bits shorter than its modulus is hardly ever so by chance.
const CONVINCING: u64 = 24;

/// One coefficient of the images of all the p-adic factors.
struct Column {
    values: Vec<Int>,
    /// The most bits that it has in the image of a factor over Q.
    bound: u64,
}

/// For two primes or more, at a p that does not divide the leading coefficient. The constant term is not zero.
pub(super) fn is_irreducible(decomposition: &Decomposition, run: &Run) -> Result<bool> {
    let (f, count) = (decomposition.field().primitive(), decomposition.count());
    let zp = &Padic::new(decomposition.p(), run);
    let (bounds, mut knapsack) = (coefficient_bounds(f), Knapsack::new(count, run)?);
    let mut spare = 4 * CONVINCING + count as u64;
    loop {
        let digits = zp.digits_in(bounds[0].0 + spare);
        let factors = decomposition.factors_to(digits as u64, run)?;
        let lifted = Lifted::new(
            f,
            factors.iter().map(|factor| factor.numerator()).collect(),
            &bounds,
            zp.modulus(digits),
            run,
        )?;
        if let Some(verdict) = lifted.settle(&mut knapsack, run)? {
            return Ok(verdict);
        }
        spare = 2 * spare + bounds[0].0 / 2;
    }
}

/// For each `j`, with it, a bound on the bits of coefficient `j` of `f g' / g`. The least come first.
///
/// That coefficient of `f / (x - a)` is the sum of the `f_k a^(k - j - 1)` over `k > j`, and also minus their
/// sum over `k <= j`. In one of the two, no term is above the upper hull of the sizes of the `f_k` at `j + 1`.
fn coefficient_bounds(f: &ZPoly) -> Vec<(u64, usize)> {
    let points: Vec<_> =
        (0..).zip(f.iter()).filter(|(_, c)| !c.is_zero()).map(|(k, c)| (k, -(c.bits() as i64))).collect();
    let for_sums = 2 * (u64::from(f.len().ilog2()) + 1);
    let mut bounds = Vec::with_capacity(f.degree());
    for ends in lower_hull(points.iter().copied()).windows(2) {
        let [(start, first), (end, last)] =
            [ends[0], ends[1]].map(|i| (points[i].0 as u128, -points[i].1 as u128));
        bounds.extend((start + 1..=end).map(|k| {
            let height = (first * (end - k) + last * (k - start)).div_ceil(end - start);
            (height as u64 + for_sums, k as usize - 1)
        }));
    }
    bounds.sort_unstable();
    bounds
}

/// The p-adic factors to one precision.
struct Lifted<'a> {
    f: &'a ZPoly,
    factors: Vec<&'a ZPoly>,
    modulus: Modulus<'a>,
    /// Those that the precision shows, the smallest first.
    columns: Vec<Column>,
}

impl<'a> Lifted<'a> {
    fn new(
        f: &'a ZPoly,
        factors: Vec<&'a ZPoly>,
        bounds: &[(u64, usize)],
        modulus: Modulus<'a>,
        run: &Run,
    ) -> Result<Self> {
        // More precision brings more columns, and so in the end all of them.
        let shown = bounds.iter().take_while(|(bound, _)| bound + 2 * CONVINCING < modulus.bits());
        let shown: Vec<_> = shown.take((modulus.bits() / 2) as usize).collect();
        run.reserve((shown.len() as u64 * factors.len() as u64).saturating_mul(modulus.bits() / 8 + 48))?;
        let mut columns: Vec<_> =
            shown.iter().map(|&&(bound, _)| Column { values: Vec::new(), bound }).collect();
        let reduced = modulus.reduced(f);
        for factor in &factors {
            let image = modulus.mul(&modulus.quotient(&reduced, factor)?, &factor.derivative())?;
            for (column, (_, j)) in columns.iter_mut().zip(&shown) {
                column.values.push(image.coefficient(*j).clone());
            }
        }
        Ok(Self { f, factors, modulus, columns })
    }

    /// Whether `f` is irreducible, or `None` if that needs more precision.
    fn settle(&self, knapsack: &mut Knapsack, run: &Run) -> Result<Option<bool>> {
        let mut columns = self.columns.iter();
        loop {
            run.report(
                "combining factors",
                (self.factors.len() - knapsack.rank()) as u64,
                self.factors.len() as u64,
            )?;
            let groups = knapsack.groups();
            if groups.len() == 1 {
                return Ok(Some(true));
            }
            let mut sets: Vec<_> = groups.into_iter().chain(knapsack.guesses()).collect();
            sets.sort_by_cached_key(|set| set.iter().map(|&i| self.factors[i].degree()).sum::<usize>());
            if let Some(set) = sets.iter().find(|set| self.solves_all(set)) {
                match self.is_factor(set)? {
                    Some(true) => return Ok(Some(false)),
                    Some(false) => {}
                    None => return Ok(None),
                }
            }
            let Some(Column { values, bound }) = columns.next() else { return Ok(None) };
            knapsack.require_small(values, &self.modulus.value(), *bound, run)?;
        }
    }

    fn solves_all(&self, set: &[usize]) -> bool {
        self.columns.iter().all(|Column { values, bound }| {
            let mut sum = Int::ZERO;
            set.iter().for_each(|&i| sum += &values[i]);
            self.modulus.symmetric(ZPoly::constant(sum)).max_bits() <= *bound
        })
    }

    /// Whether these factors make one over Q, or `None` if its coefficients could be out of sight.
    fn is_factor(&self, set: &[usize]) -> Result<Option<bool>> {
        let (f, modulus) = (self.f, &self.modulus);
        let factors =
            set.iter().map(|&i| self.factors[i].clone()).chain([ZPoly::constant(f.leading().clone())]);
        let product = modulus.symmetric(modulus.product(&factors.collect::<Vec<_>>())?);
        let short = product.degree() > 0 && product.max_bits() + CONVINCING < modulus.bits();
        if short && product.degree() < f.degree() && f.checked_div(&product.primitive_part()).is_some() {
            return Ok(Some(true));
        }
        // Mignotte's bound.
        Ok((modulus.bits() > f.max_bits() + 2 * f.len() as u64 + 2 * CONVINCING).then_some(false))
    }
}
