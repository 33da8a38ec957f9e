//! The subsets of a list whose sums are small modulo an integer, for several lists at once.

use std::collections::HashMap;

use super::lattice::{Lattice, Row};
use crate::error::Result;
use crate::flint::Int;
use crate::run::Run;
use crate::watch::spend;

/// The bits of a list that each reduction takes in. Floating point has to hold about twice as many.
const FEED: u64 = 12;

/// A lattice that holds a short vector for every solution.
///
/// That vector has `weight` at the members of the subset, and then one entry of at most `weight` for each list.
pub(super) struct Knapsack {
    count: usize,
    /// The base 2 logarithm of the weight, which is at least the count, so that roundings add up to less.
    weight_bits: u64,
    lattice: Lattice,
}

impl Knapsack {
    pub fn new(count: usize, run: &Run) -> Result<Self> {
        run.reserve(32 * (count as u64).pow(2))?;
        let weight_bits = u64::from(count.next_power_of_two().ilog2());
        Ok(Self { count, weight_bits, lattice: Lattice::diagonal(count, (weight_bits as f64).exp2()) })
    }

    pub fn rank(&self) -> usize {
        self.lattice.rows.len()
    }

    fn multiples(&self, row: &Row) -> impl Iterator<Item = i64> {
        spend(16 * self.count as u64);
        row.entries[..self.count].iter().map(|&entry| entry as i64 >> self.weight_bits)
    }

    /// The classes of positions that no solution tells apart.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let (mut numbers, mut groups) = (HashMap::new(), Vec::new());
        for i in 0..self.count {
            spend(16 * self.rank() as u64);
            let column: Vec<i64> = self.lattice.rows.iter().map(|row| row.entries[i] as i64).collect();
            let number = *numbers.entry(column).or_insert(groups.len());
            groups.resize(groups.len().max(number + 1), Vec::new());
            groups[number].push(i);
        }
        groups
    }

    /// For each row with just two different multiples, the positions of the rarer.
    pub fn guesses(&self) -> impl Iterator<Item = Vec<usize>> {
        self.lattice.rows.iter().filter_map(|row| {
            let multiples: Vec<i64> = self.multiples(row).collect();
            let (same, other): (Vec<usize>, Vec<usize>) =
                (0..self.count).partition(|&i| multiples[i] == multiples[0]);
            let second = multiples[*other.first()?];
            other.iter().all(|&i| multiples[i] == second).then_some(if same.len() < other.len() {
                same
            } else {
                other
            })
        })
    }

    /// Adds that a solution's sum of `values` is, modulo `modulus`, a number of at most `bound` bits.
    pub fn require_small(&mut self, values: &[Int], modulus: &Int, bound: u64, run: &Run) -> Result<()> {
        // On a circle of this many bits a solution's sum is below half the weight, and so are its roundings.
        let circle = modulus.bits() - 2 - bound + self.weight_bits;
        let twice = modulus.shift_left(1);
        let scaled: Vec<Int> =
            values.iter().map(|v| (&v.shift_left(circle + 1) + modulus).div_rem(&twice).0).collect();
        let mut sums = Vec::with_capacity(self.rank());
        for row in &self.lattice.rows {
            let mut sum = Int::ZERO;
            self.multiples(row)
                .zip(&scaled)
                .for_each(|(multiple, value)| sum.add_mul(&multiple.into(), value));
            sums.push(nearest_residue(sum, circle));
        }
        let longest = sums.iter().map(Int::bits).max().unwrap_or(0);
        if longest <= self.weight_bits + FEED {
            return Ok(());
        }
        // What is small on a circle is small on any that divides it.
        self.lattice.open_column(sums, Int::ONE.shift_left(circle.min(longest + FEED)));
        let radius = (self.weight_bits as f64).exp2() * (self.lattice.width() as f64).sqrt();
        let mut hidden = u64::MAX;
        while hidden > 0 {
            hidden =
                hidden.min(self.lattice.open_bits().saturating_sub(self.weight_bits)).saturating_sub(FEED);
            self.lattice.reduce(hidden, radius, run)?;
        }
        self.lattice.close_column()
    }
}

/// The residue modulo `2^bits` that is nearest to zero.
fn nearest_residue(mut value: Int, bits: u64) -> Int {
    value.keep_low_bits(bits);
    if value.bits() == bits {
        let period = Int::ONE.shift_left(bits);
        value = if value.is_negative() { &value + &period } else { &value - &period };
    }
    value
}
