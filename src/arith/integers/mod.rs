//! Factoring integers with a bounded effort. Random choices are seeded, and every step can be cancelled.

mod ecm;
mod power;
mod residues;
mod rho;
mod sieve;
mod trial;

pub(crate) use power::perfect_power;
pub(crate) use trial::{inverse_of_odd, primes, remove_small_primes};

use crate::error::Result;
use crate::flint::Int;
use crate::run::Run;
use residues::{Montgomery, Plain, Residues};

/// An integer with an exponent.
pub(crate) type Power = (Int, u64);

/// The work that [`Limits::factor_effort`](crate::Limits::factor_effort) allows on one number.
///
/// Work is counted and never timed, so results do not depend on the machine. A unit is about a
/// nanosecond. The curves that find a factor cost twice as much for every four bits of it.
pub(crate) fn allowed_work(run: &Run) -> u64 {
    let effort = run.limits().factor_effort.min(190);
    (4 + effort % 4) << (effort / 4 + 10)
}

/// The work of one product modulo a number of this size.
pub(crate) fn product_work(bits: u64) -> u64 {
    match bits.div_ceil(64) {
        limbs @ ..=8 => 3 + limbs * limbs * 5 / 4,
        limbs => 100 + 12 * limbs * limbs.isqrt(),
    }
}

/// Whether `n` is known to be prime. A number above the limit on primes is not tested.
pub(crate) fn is_prime(n: &Int, run: &Run) -> bool {
    n.bits() <= run.limits().prime_bits.max(64) && n.is_probable_prime()
}

/// How many curves or polynomials to hand out at once.
fn batch_size(run: &Run) -> usize {
    if run.is_parallel() { 2 * rayon::current_num_threads() } else { 1 }
}

/// A number that waits to be factored.
pub(crate) struct Cofactor {
    pub base: Int,
    pub exponent: u64,
    /// The curves that were tried on a multiple of it, and so need not be tried again.
    curves: u64,
}

impl Cofactor {
    pub fn new(base: Int) -> Self {
        Self { base, exponent: 1, curves: 0 }
    }

    /// Whether a search has been made in a multiple of it.
    pub fn was_searched(&self) -> bool {
        self.curves > 0
    }

    /// The same number, with a base that is no perfect power. The base has no small prime.
    pub fn rooted(self, run: &Run) -> Result<Self> {
        let (base, exponent) = perfect_power(self.base, run)?;
        Ok(Self { base, exponent: self.exponent * exponent, ..self })
    }

    /// The same number as powers of pairwise coprime bases, given a proper divisor of the base.
    pub fn split(&self, divisor: Int) -> Vec<Self> {
        let mut pending = vec![(self.base.div_exact(&divisor), self.exponent), (divisor, self.exponent)];
        let mut coprime: Vec<Self> = Vec::new();
        while let Some((base, exponent)) = pending.pop() {
            if base.is_one() {
                continue;
            }
            let mut gcds = coprime.iter().map(|other| base.gcd(&other.base)).enumerate();
            let Some((i, common)) = gcds.find(|(_, common)| !common.is_one()) else {
                coprime.push(Self { base, exponent, curves: self.curves });
                continue;
            };
            let other = coprime.swap_remove(i);
            let ((mine, my_rest), (theirs, their_rest)) = (base.remove(&common), other.base.remove(&common));
            let shared = mine * exponent + theirs * other.exponent;
            pending.extend([(my_rest, exponent), (their_rest, other.exponent), (common, shared)]);
        }
        coprime
    }

    /// Spends a few microseconds on the primes just above the small ones, if the base has two words.
    pub fn glance(&self, run: &Run) -> Result<Option<Int>> {
        /// The rho method finds most primes of 14 bits with so many products.
        const PRODUCTS: u64 = 768;
        if self.base.bits().div_ceil(64) != 2 || self.was_searched() {
            return Ok(None);
        }
        rho::search(&Montgomery::<2>::new(&self.base), PRODUCTS, run)
    }

    /// Looks for a proper divisor of the base, which is odd and no perfect power. A word must be
    /// composite, and is always split.
    pub fn find_divisor(&mut self, run: &Run) -> Result<Option<Int>> {
        let (n, allowed) = (self.base.clone(), allowed_work(run));
        // Where the sieve is within the effort, the curves only look for a cheaper way.
        let sieving = sieve::work(n.bits()).filter(|&work| work / 2 <= allowed);
        let work = sieving.map_or(allowed, |work| work / 4);
        let divisor = match n.bits().div_ceil(64) {
            1 => self.search(&Montgomery::<1>::new(&n), u64::MAX, run),
            2 => self.search(&Montgomery::<2>::new(&n), work, run),
            3 => self.search(&Montgomery::<3>::new(&n), work, run),
            4 => self.search(&Montgomery::<4>::new(&n), work, run),
            5 | 6 => self.search(&Montgomery::<6>::new(&n), work, run),
            7 | 8 => self.search(&Montgomery::<8>::new(&n), work, run),
            _ => self.search(&Plain(&n), work, run),
        }?;
        if divisor.is_none() && sieving.is_some() { sieve::search(&n, run) } else { Ok(divisor) }
    }

    fn search(&mut self, ring: &impl Residues, work: u64, run: &Run) -> Result<Option<Int>> {
        let products = work / product_work(self.base.bits());
        // The first curve's place in the count is taken by the rho method.
        if self.curves == 0 {
            if let Some(divisor) = rho::search(ring, products, run)? {
                return Ok(Some(divisor));
            }
            self.curves = 1;
        }
        ecm::search(ring, &mut self.curves, products, run)
    }
}

/// The primes of `n`, which has no small ones, and the parts of it that resisted the effort.
pub(crate) fn factor_rough(n: Int, run: &Run) -> Result<(Vec<Int>, Vec<Int>)> {
    let (mut primes, mut unfactored) = (Vec::new(), Vec::new());
    let mut pending = if n.is_one() { Vec::new() } else { vec![Cofactor::new(n)] };
    while let Some(cofactor) = pending.pop() {
        let mut cofactor = cofactor.rooted(run)?;
        if is_prime(&cofactor.base, run) {
            primes.push(cofactor.base);
        } else if let Some(divisor) = cofactor.find_divisor(run)? {
            pending.extend(cofactor.split(divisor));
        } else {
            unfactored.push(cofactor.base);
        }
    }
    Ok((primes, unfactored))
}

/// The largest divisor of `n > 0` that is coprime to `other`.
pub(crate) fn coprime_part(mut n: Int, other: &Int) -> Int {
    let mut common = n.gcd(other);
    while !common.is_one() {
        n = n.remove(&common).1;
        common = n.gcd(&common);
    }
    n
}

/// The least common multiple of two positive integers.
pub(crate) fn lcm(a: &Int, b: &Int) -> Int {
    a * &b.div_exact(&a.gcd(b))
}

/// The product of the powers, by halves so that the operands stay balanced.
pub(crate) fn product(powers: &[Power]) -> Int {
    match powers {
        [] => Int::ONE,
        [(base, 1)] => base.clone(),
        [(base, exponent)] => base.pow(*exponent),
        _ => {
            let (left, right) = powers.split_at(powers.len() / 2);
            &product(left) * &product(right)
        }
    }
}

/// The size in bytes of [`product`], at most.
pub(crate) fn product_bytes(powers: &[Power]) -> u64 {
    powers
        .iter()
        .fold(0u64, |bits, (base, exponent)| bits.saturating_add(base.bits().saturating_mul(*exponent)))
        / 8
}
