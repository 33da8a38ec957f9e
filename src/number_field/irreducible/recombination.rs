//! Which p-adic factors multiply to a factor over Q, after van Hoeij.
//!
//! The map `g -> f g' / g` turns products into sums, and gives a factor over Q small integer coefficients.
//! So each coefficient of the images of the p-adic factors is a [knapsack](super::knapsack). As the precision
//! grows, only the true factors solve them all: the residues of `g' / g` must be the same at conjugate roots.

use super::knapsack::Knapsack;
use crate::arith::{Modulus, Padic, Quotient};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::number_field::primes::Decomposition;
use crate::om::lower_hull;
use crate::run::Run;

/// A number that is this many bits shorter than its modulus is hardly ever so by chance.
const CONVINCING: u64 = 24;

/// So many of the top coefficients of the images are tried first.
const FIRST_COLUMNS: usize = 16;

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
    let (mut spare, mut columns) = (4 * CONVINCING + count as u64, FIRST_COLUMNS);
    loop {
        let digits = zp.digits_in(bounds[0].max(bounds[bounds.len().min(columns / 4 + 1) - 1]) + spare);
        let factors = decomposition.factors_to(digits as u64, run)?;
        let factors = factors.iter().map(|factor| factor.numerator()).collect();
        let lifted = Lifted::new(f, factors, &bounds[..bounds.len().min(columns)], zp.modulus(digits), run)?;
        match lifted.settle(&mut knapsack, run)? {
            Outcome::Irreducible(verdict) => return Ok(verdict),
            Outcome::NeedsDigits => {}
            Outcome::NeedsColumns => columns = 2 * columns.min(bounds.len()),
        }
        spare = 2 * spare + bounds[0] / 2;
    }
}

enum Outcome {
    Irreducible(bool),
    NeedsDigits,
    NeedsColumns,
}

/// Bounds on the bits of the coefficients of `f g' / g`, from the top.
///
/// Coefficient `j` of `f / (x - a)` is the sum of the `f_k a^(k - j - 1)` over `k > j`, and also minus their
/// sum over `k <= j`. In one of the two, no term is above the upper hull of the sizes of the `f_k` at `j + 1`.
fn coefficient_bounds(f: &ZPoly) -> Vec<u64> {
    let points: Vec<_> =
        (0..).zip(f.iter()).filter(|(_, c)| !c.is_zero()).map(|(k, c)| (k, -(c.bits() as i64))).collect();
    let for_sums = 2 * (u64::from(f.len().ilog2()) + 1);
    let mut bounds = Vec::with_capacity(f.degree());
    for ends in lower_hull(points.iter().copied()).windows(2) {
        let [(start, first), (end, last)] =
            [ends[0], ends[1]].map(|i| (points[i].0 as u128, -points[i].1 as u128));
        bounds.extend((start + 1..=end).map(|k| {
            let height = (first * (end - k) + last * (k - start)).div_ceil(end - start);
            height as u64 + for_sums
        }));
    }
    bounds.reverse();
    bounds
}

/// The p-adic factors to one precision.
struct Lifted<'a> {
    f: &'a ZPoly,
    factors: Vec<&'a ZPoly>,
    modulus: Modulus<'a>,
    /// Those that the precision shows, from the top.
    columns: Vec<Column>,
}

impl<'a> Lifted<'a> {
    fn new(
        f: &'a ZPoly,
        factors: Vec<&'a ZPoly>,
        bounds: &[u64],
        modulus: Modulus<'a>,
        run: &Run,
    ) -> Result<Self> {
        let length = bounds.iter().take_while(|&bound| bound + 2 * CONVINCING < modulus.bits()).count();
        run.reserve((length as u64 * factors.len() as u64).saturating_mul(modulus.bits() / 8 + 48))?;
        let mut columns: Vec<_> =
            bounds[..length].iter().map(|&bound| Column { values: Vec::new(), bound }).collect();
        let top = |a: &ZPoly| a.iter().rev().take(length).cloned().collect::<Vec<_>>();
        for factor in &factors {
            let quotient =
                modulus.mul_low(&top(f), &modulus.inverse_series(&top(factor), length)?, length)?;
            let image = modulus.mul_low(&quotient, &top(&factor.derivative()), length)?;
            (0..).zip(&mut columns).for_each(|(j, column)| column.values.push(image.coefficient(j).clone()));
        }
        Ok(Self { f, factors, modulus, columns })
    }

    fn settle(&self, knapsack: &mut Knapsack, run: &Run) -> Result<Outcome> {
        let (mut columns, count, mut enough) = (self.columns.iter(), self.factors.len(), true);
        loop {
            run.report("combining factors", count.saturating_sub(knapsack.rank()) as u64, count as u64)?;
            let groups = knapsack.groups();
            if groups.len() == 1 {
                return Ok(Outcome::Irreducible(true));
            }
            let mut sets: Vec<_> = groups.into_iter().chain(knapsack.guesses()).collect();
            sets.sort_by_cached_key(|set| set.iter().map(|&i| self.factors[i].degree()).sum::<usize>());
            if let Some(set) = sets.iter().find(|set| self.solves_all(set)) {
                match self.is_factor(set)? {
                    Some(true) => return Ok(Outcome::Irreducible(false)),
                    Some(false) => {}
                    None => return Ok(Outcome::NeedsColumns),
                }
            }
            // The sums of one column often span few dimensions, and those are reduced far sooner than all at once.
            if !enough {
                return Ok(Outcome::NeedsDigits);
            }
            let Some(Column { values, bound }) = columns.next() else { return Ok(Outcome::NeedsColumns) };
            enough = knapsack.require_small(values, &self.modulus.value(), *bound, run)?;
        }
    }

    fn solves_all(&self, set: &[usize]) -> bool {
        self.columns.iter().all(|Column { values, bound }| {
            let mut sum = Int::ZERO;
            set.iter().for_each(|&i| sum += &values[i]);
            self.modulus.shortest(ZPoly::constant(sum)).max_bits() <= *bound
        })
    }

    /// Whether these factors make one over Q, or `None` if its coefficients could be out of sight.
    fn is_factor(&self, set: &[usize]) -> Result<Option<bool>> {
        let (f, modulus) = (self.f, &self.modulus);
        let factors =
            set.iter().map(|&i| self.factors[i].clone()).chain([ZPoly::constant(f.leading().clone())]);
        let product = modulus.shortest(modulus.product(&factors.collect::<Vec<_>>())?);
        let short = product.degree() > 0 && product.max_bits() + CONVINCING < modulus.bits();
        if short && product.degree() < f.degree() && f.checked_div(&product.primitive_part()).is_some() {
            return Ok(Some(true));
        }
        // Mignotte's bound.
        Ok((modulus.bits() > f.max_bits() + 2 * f.len() as u64 + 2 * CONVINCING).then_some(false))
    }
}
