//! Irreducibility over Q.

use super::integers::primes;
use crate::error::Result;
use crate::flint::Int;
use crate::flint::number_theory::{irreducible_factors, repeated_degree};
use crate::local::{Decomposition, Field};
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
    /// polynomials. The others go to FLINT's factoring, the one step that cannot be cancelled.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn is_irreducible(&self, options: &Options) -> Result<bool> {
        let (f, n, run) = (self.primitive(), self.degree(), &Run::new(options, "testing irreducibility"));
        if n == 1 || f[0].is_zero() {
            return Ok(n == 1);
        }
        let mut degrees = FactorDegrees((1..=n / 2).collect());
        let mut ordinary = Vec::new();
        // Where most roots are repeated there is little to factor modulo p, and the local degrees
        // tend to be large.
        for p in primes().take((SEARCHED.0 * n).min(SEARCHED.1)) {
            run.checkpoint()?;
            if 2 * repeated_degree(f, p) < n {
                ordinary.push(p);
            } else if degrees.restrict(&self.decompose_prime(&Int::from(p), run)?) == 0 {
                return Ok(true);
            }
        }
        let mut idle = 0;
        for p in ordinary {
            let before = degrees.0.len();
            match degrees.restrict(&self.decompose_prime(&Int::from(p), run)?) {
                0 => return Ok(true),
                left if left < before => idle = 0,
                _ if idle + 1 == PATIENCE => break,
                _ => idle += 1,
            }
        }
        run.checkpoint()?;
        run.reserve((n as u64).pow(2).saturating_mul(f.max_bits() + n as u64) / 64)?;
        Ok(irreducible_factors(f).len() == 1)
    }
}

/// The degrees, up to half the whole, that a proper factor can still have.
struct FactorDegrees(Vec<usize>);

impl FactorDegrees {
    /// Keeps the sums of local degrees, and says how many are left.
    fn restrict(&mut self, decomposition: &Decomposition) -> usize {
        // Bit `d` is set if `d` is such a sum.
        let mut sums = Int::ONE;
        for prime in decomposition.primes() {
            sums = bitwise_or(&sums, &sums.shift_left(prime.ramification_index() * prime.residue_degree()));
        }
        self.0.retain(|&degree| sums.bit(degree as u64));
        self.0.len()
    }
}

/// For `0 <= a <= b`.
fn bitwise_or(a: &Int, b: &Int) -> Int {
    let mut limbs = b.to_limbs();
    limbs.iter_mut().zip(a.to_limbs()).for_each(|(limb, other)| *limb |= other);
    Int::from_limbs(false, &limbs)
}
