//! Pollard's rho method in Brent's form, for primes that are too small for the elliptic curves.
//!
//! FLINT's serves for a word. Above that, the one of FLINT 3.6 can return a number that is no divisor.

use super::product_work;
use super::residues::Residues;
use crate::error::Result;
use crate::flint::Int;
use crate::flint::number_theory::word_rho;
use crate::run::Run;

/// The longest cycle that is looked for, which suits primes of about 20 bits.
const LONGEST_CYCLE: u64 = 1 << 9;
/// The steps that share one gcd.
const BATCH: u64 = 128;

/// A proper divisor of the modulus, if one shows up within about `products` multiplications.
pub(super) fn search(ring: &impl Residues, products: u64, run: &Run) -> Result<Option<Int>> {
    if let Some(word) = ring.modulus().to_u64() {
        return Ok(word_rho(word, LONGEST_CYCLE).map(Int::from));
    }
    let slow = product_work(ring.modulus().bits()) > 100_000;
    let one = ring.element(&Int::ONE);
    let step = |x: &_| -> Result<_> {
        if slow {
            run.checkpoint()?;
        }
        Ok(ring.add(&ring.mul(x, x), &one))
    };
    let (mut x, mut cycle) = (ring.element(&Int::from(3)), 32);
    while cycle <= LONGEST_CYCLE.min(products / 6) {
        let anchor = x.clone();
        for _ in 0..cycle {
            x = step(&x)?;
        }
        for _ in 0..cycle.div_ceil(BATCH) {
            run.checkpoint()?;
            let (mut start, mut differences) = (x.clone(), one.clone());
            for _ in 0..cycle.min(BATCH) {
                x = step(&x)?;
                differences = ring.mul(&differences, &ring.sub(&x, &anchor));
            }
            let mut divisor = ring.gcd(&differences);
            if &divisor == ring.modulus() {
                // Every prime closed its cycle in this batch, but perhaps not at the same step.
                divisor = Int::ONE;
                while divisor.is_one() {
                    start = step(&start)?;
                    divisor = ring.gcd(&ring.sub(&start, &anchor));
                }
            }
            if !divisor.is_one() {
                return Ok(Some(divisor).filter(|divisor| divisor != ring.modulus()));
            }
        }
        cycle *= 2;
    }
    Ok(None)
}
