//! Irreducibility over Q.

mod knapsack;
mod recombination;

use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::arith::integers::primes;
use crate::error::Result;
use crate::flint::Int;
use crate::number_field::field::Field;
use crate::number_field::primes::Decomposition;
use crate::options::Options;
use crate::run::Run;

/// How many primes are searched for one modulo which most roots are repeated, for each unit of
/// the degree, and at most.
const SEARCHED: (usize, usize) = (4, 200);
/// The other primes are given up once so many in a row have ruled out no degree.
const PATIENCE: u32 = 8;

impl Field {
    /// Whether the polynomial is irreducible over Q, so that this is one field and not a product.
    ///
    /// A factor's degree is a sum of local degrees at every prime, which settles most irreducible
    /// polynomials. For the others, van Hoeij's method finds which p-adic factors belong together.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn is_irreducible(&self, options: &Options) -> Result<bool> {
        if self.degree() == 1 || self.primitive()[0].is_zero() {
            return Ok(self.degree() == 1);
        }
        Run::call(options, "testing irreducibility", |run| match self.doubtful_decomposition(run)? {
            Some(decomposition) => recombination::is_irreducible(&decomposition, run),
            None => Ok(true),
        })
    }

    /// `None` if the local degrees allow no factor. Otherwise the decomposition with the fewest primes
    /// among those that were tried, at a p that does not divide the leading coefficient.
    fn doubtful_decomposition(&self, run: &Run) -> Result<Option<Decomposition>> {
        let (f, n) = (self.primitive(), self.degree());
        let mut evidence = Evidence { degrees: (1..=n / 2).collect(), best: None };
        let (mut primes, mut ordinary) = (primes().map(Int::from), Vec::new());
        // Where most roots are repeated there is little to factor modulo p, and the local degrees
        // tend to be large.
        for p in primes.by_ref().take((SEARCHED.0 * n).min(SEARCHED.1)) {
            run.checkpoint()?;
            let repeated = FiniteField::prime().repeated_degree(f, &Padic::new(&p, run));
            if repeated.is_some_and(|repeated| 2 * repeated < n) {
                ordinary.push(p);
            } else if evidence.add(self.decompose_prime(&p, run)?) == 0 {
                return Ok(None);
            }
        }
        let mut idle = 0;
        for p in ordinary.into_iter().chain(primes) {
            let before = evidence.degrees.len();
            match evidence.add(self.decompose_prime(&p, run)?) {
                0 => return Ok(None),
                left if left < before => idle = 0,
                _ => idle += 1,
            }
            if idle >= PATIENCE && evidence.best.is_some() {
                break;
            }
        }
        Ok(evidence.best)
    }
}

struct Evidence {
    /// The degrees, up to half the whole, that a proper factor can still have.
    degrees: Vec<usize>,
    best: Option<Decomposition>,
}

impl Evidence {
    /// Keeps the degrees that are sums of local degrees, and says how many are left.
    fn add(&mut self, decomposition: Decomposition) -> usize {
        // Bit `d` is set if `d` is such a sum.
        let mut sums = Int::ONE;
        for prime in decomposition.primes() {
            sums = bitwise_or(&sums, &sums.shift_left(prime.ramification_index() * prime.residue_degree()));
        }
        self.degrees.retain(|&degree| sums.bit(degree as u64));
        let monic = !decomposition.field().primitive().leading().modulo(decomposition.p()).is_zero();
        if monic && self.best.as_ref().is_none_or(|best| decomposition.count() <= best.count()) {
            self.best = Some(decomposition);
        }
        self.degrees.len()
    }
}

/// For `0 <= a <= b`.
fn bitwise_or(a: &Int, b: &Int) -> Int {
    let mut limbs = b.to_limbs();
    limbs.iter_mut().zip(a.to_limbs()).for_each(|(limb, other)| *limb |= other);
    Int::from_limbs(false, &limbs)
}
