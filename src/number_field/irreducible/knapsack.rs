//! The subsets of a list whose sums are small modulo an integer, for several lists at once.

use std::collections::HashMap;

use crate::arith::lattice::Lattice;
use crate::error::Result;
use crate::flint::{Int, ZPoly, max_bits};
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
        let row = |i| {
            spend(16 * count as u64);
            (0..count).map(|j| Int::from(u64::from(i == j) << weight_bits)).collect()
        };
        Ok(Self { count, weight_bits, lattice: Lattice { rows: (0..count).map(row).collect() } })
    }

    pub fn rank(&self) -> usize {
        self.lattice.rows.len()
    }

    /// The classes of positions that no solution tells apart.
    pub fn groups(&self) -> Vec<Vec<usize>> {
        let (mut numbers, mut groups) = (HashMap::new(), Vec::new());
        for i in 0..self.count {
            spend(64 * self.rank() as u64);
            let column: Vec<&Int> = self.lattice.rows.iter().map(|row| &row[i]).collect();
            let number = *numbers.entry(column).or_insert(groups.len());
            groups.resize(groups.len().max(number + 1), Vec::new());
            groups[number].push(i);
        }
        groups
    }

    /// For each row with just two different values at the positions, those of the rarer.
    pub fn guesses(&self) -> impl Iterator<Item = Vec<usize>> {
        self.lattice.rows.iter().filter_map(|row| {
            spend(16 * self.count as u64);
            let (same, other): (Vec<usize>, Vec<usize>) = (0..self.count).partition(|&i| row[i] == row[0]);
            let second = &row[*other.first()?];
            other.iter().all(|&i| &row[i] == second).then_some(if same.len() < other.len() {
                same
            } else {
                other
            })
        })
    }

    /// Adds that a solution's sum of `values` is, modulo `modulus`, a number of at most `bound` bits.
    /// Says whether that has told all that a larger modulus would.
    pub fn require_small(&mut self, values: &[Int], modulus: &Int, bound: u64, run: &Run) -> Result<bool> {
        // On a circle of this many bits a solution's sum is below half the weight, and so are its roundings.
        let circle = modulus.bits() - 2 - bound + self.weight_bits;
        let twice = modulus.shift_left(1);
        let scaled: Vec<Int> =
            values.iter().map(|v| (&v.shift_left(circle + 1) + modulus).div_rem(&twice).0).collect();
        let sum_of = |row: &Vec<Int>| {
            spend(16 * self.count as u64);
            let mut sum = Int::ZERO;
            row.iter().zip(&scaled).for_each(|(entry, value)| sum.add_mul(entry, value));
            sum.shift_right(self.weight_bits);
            nearest_residue(sum, circle)
        };
        let sums: Vec<Int> = self.lattice.rows.iter().map(sum_of).collect();
        let longest = max_bits(&sums);
        if longest <= self.weight_bits + FEED {
            return Ok(true);
        }
        let width = self.lattice.rows[0].len() + 1;
        self.lattice.rows.iter_mut().zip(sums).for_each(|(row, sum)| row.push(sum));
        // What is small on a circle is small on any that divides it.
        self.lattice.rows.insert(
            0,
            ZPoly::monomial(Int::ONE.shift_left(circle.min(longest + FEED)), width - 1).into_vec(),
        );
        let radius = (self.weight_bits as f64).exp2() * (width as f64).sqrt();
        let (mut hidden, mut fed) = (u64::MAX, 0);
        while hidden > 0 {
            let longest = self.lattice.rows.iter().map(|row| row[width - 1].bits()).max().unwrap_or(0);
            (hidden, fed) =
                (hidden.min(longest.saturating_sub(self.weight_bits)).saturating_sub(FEED), fed + FEED);
            self.lattice.reduce(hidden, radius, run)?;
        }
        Ok(fed + 2 * FEED + self.weight_bits < circle)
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
