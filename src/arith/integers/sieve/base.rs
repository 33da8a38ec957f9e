//! The multiplier, the factor base, and the choice of leading coefficients.

use std::collections::HashSet;

use crate::arith::Random;
use crate::arith::integers::primes;
use crate::flint::Int;
use crate::flint::number_theory::{word_power, word_square_root};

/// The size of the number in bits, of the factor base, and of the sieve in kilobytes.
const PARAMETERS: [(u64, u64, usize); 10] = [
    (80, 80, 8),
    (100, 130, 16),
    (120, 260, 32),
    (140, 550, 32),
    (160, 1_100, 32),
    (180, 2_100, 64),
    (200, 3_800, 64),
    (220, 7_000, 128),
    (240, 13_000, 256),
    (280, 36_000, 512),
];

/// The primes modulo which `k n` is a square.
pub(super) struct FactorBase {
    /// `k n`, which is 1 modulo 4.
    pub multiple: Int,
    /// The first is 2.
    pub primes: Vec<u32>,
    /// The square roots of `k n`.
    pub roots: Vec<u32>,
    /// The number of values of each polynomial.
    pub length: usize,
}

impl FactorBase {
    pub fn new(n: &Int) -> Self {
        let row = PARAMETERS.iter().rposition(|row| row.0 <= n.bits()).unwrap_or(0).min(PARAMETERS.len() - 2);
        let ((low_bits, low, kilobytes), (high_bits, high, _)) = (PARAMETERS[row], PARAMETERS[row + 1]);
        let count = low + (high - low) * n.bits().saturating_sub(low_bits) / (high_bits - low_bits);
        let multiple = n * &multiplier(n).into();
        let with_root = |p: u64| Some((p as u32, word_square_root(multiple.modulo_word(p), p)? as u32));
        let (primes, roots) = primes().filter_map(with_root).take(count as usize).unzip();
        Self { multiple, primes, roots, length: kilobytes << 10 }
    }

    /// The bound on the one prime of a relation that may be outside the base.
    pub fn large_bound(&self) -> u64 {
        100 * u64::from(self.primes[self.primes.len() - 1])
    }
}

/// The `k` for which small primes give the most to the values (Knuth and Schroeppel).
fn multiplier(n: &Int) -> u64 {
    let residues: Vec<_> = primes().skip(1).take(40).map(|p| (p, n.modulo_word(p))).collect();
    let score = |k: u64| {
        let odd = residues.iter().map(|&(p, residue)| match word_power(k * residue % p, p / 2, p) {
            0 => (p as f64).log2() / p as f64,
            1 => 2.0 * (p as f64).log2() / (p - 1) as f64,
            _ => 0.0,
        });
        let two = if k * n.modulo_word(8) % 8 == 1 { 2.0 } else { 0.0 };
        odd.sum::<f64>() + two - (k as f64).log2() / 2.0
    };
    let candidates =
        (n.modulo_word(4)..100).step_by(4).filter(|k| [9, 25, 49].iter().all(|square| k % square != 0));
    candidates.map(|k| (score(k), k)).max_by(|a, b| a.0.total_cmp(&b.0)).map_or(1, |(_, k)| k)
}

/// Distinct sets of positions in the base, whose primes multiply to about `sqrt(2 k n) / length`:
/// the leading coefficient that makes the values least.
pub(super) struct Leads<'a> {
    base: &'a FactorBase,
    bits: f64,
    count: usize,
    pool: std::ops::Range<usize>,
    random: Random,
    used: HashSet<Vec<usize>>,
}

impl<'a> Leads<'a> {
    pub fn new(base: &'a FactorBase) -> Self {
        let bits = (base.multiple.bits() as f64 + 0.5) / 2.0 - f64::from(base.length.ilog2());
        let typical = f64::from(base.primes[base.primes.len() / 2]).log2().min(11.0);
        let count = (bits / typical).ceil() as usize;
        let middle = base.primes.partition_point(|&p| f64::from(p).log2() * (count as f64) < bits);
        let pool = middle.div_ceil(2)..(middle * 3 / 2 + 8).min(base.primes.len());
        Self { base, bits, count, pool, random: Random::new(1), used: HashSet::new() }
    }

    fn draw(&mut self) -> Vec<usize> {
        let primes = &self.base.primes;
        let mut lead: Vec<_> = (1..self.count)
            .map(|_| self.pool.start + (self.random.word() % self.pool.len() as u64) as usize)
            .collect();
        let missing = self.bits - lead.iter().map(|&i| f64::from(primes[i]).log2()).sum::<f64>();
        lead.push(primes.partition_point(|&p| f64::from(p).log2() < missing).clamp(1, primes.len() - 1));
        lead.sort_unstable();
        lead.dedup();
        lead.retain(|&i| self.base.roots[i] != 0);
        lead
    }
}

impl Iterator for Leads<'_> {
    type Item = Vec<usize>;

    fn next(&mut self) -> Option<Vec<usize>> {
        (0..1000).find_map(|_| {
            let lead = self.draw();
            (lead.len() == self.count && self.used.insert(lead.clone())).then_some(lead)
        })
    }
}
