//! The Baillie-PSW test, with checkpoints where it is long.

use super::residues::{Plain, Residues};
use crate::error::Result;
use crate::flint::Int;
use crate::flint::number_theory::{exact_root, jacobi};
use crate::run::Run;

/// Up to this size FLINT's test is over in a tenth of a second.
const QUICK_BITS: u64 = 4096;

/// Whether `n` is known to be prime. A number above the limit on primes is not tested.
pub(in crate::global) fn is_prime(n: &Int, run: &Run) -> Result<bool> {
    match n.bits() {
        bits if bits > run.limits().prime_bits.max(64) => Ok(false),
        ..=QUICK_BITS => Ok(n.is_probable_prime()),
        _ => Ok(n.bit(0) && !n.is_negative() && passes_strong_test(n, run)? && passes_lucas_test(n, run)?),
    }
}

/// The strong test to base 2, for an odd `n > 1`.
fn passes_strong_test(n: &Int, run: &Run) -> Result<bool> {
    let (ring, last) = (Plain(n), n - &Int::ONE);
    let twos = last.trailing_zeros().unwrap_or(0);
    let mut power = Int::ONE;
    for i in (1..last.bits()).rev() {
        run.checkpoint()?;
        power = ring.mul(&power, &power);
        if last.bit(i) {
            power = ring.add(&power, &power);
        }
        if (i == twos && power.is_one()) || (i <= twos && power == last) {
            return Ok(true);
        }
    }
    Ok(false)
}

/// The extra strong Lucas test, with `Q = 1` and the least `P` for which `P^2 - 4` is no residue.
fn passes_lucas_test(n: &Int, run: &Run) -> Result<bool> {
    if exact_root(n, 2).is_some() {
        return Ok(false);
    }
    let mut symbols = (3u64..).map(|p| (Int::from(p), jacobi(&Int::from(p * p - 4), n)));
    let Some((p, -1)) = symbols.find(|(_, symbol)| *symbol != 1) else {
        return Ok(false);
    };
    let (ring, two, order) = (Plain(n), Int::from(2), n + &Int::ONE);
    let twos = order.trailing_zeros().unwrap_or(0);
    // V_k and V_(k+1), where k is the leading bits of the order.
    let (mut v, mut next) = (two.clone(), p.clone());
    for i in (2.min(twos)..order.bits()).rev() {
        run.checkpoint()?;
        let mixed = ring.sub(&ring.mul(&v, &next), &p);
        let double = |v: &Int| ring.sub(&ring.mul(v, v), &two);
        (v, next) = if order.bit(i) { (mixed, double(&next)) } else { (double(&v), mixed) };
        // U_k = 0 exactly when 2 V_(k+1) = P V_k.
        let is_unit = i == twos && (v == two || v == n - &two) && ring.add(&next, &next) == ring.mul(&p, &v);
        if is_unit || ((2..=twos).contains(&i) && v.is_zero()) {
            return Ok(true);
        }
    }
    Ok(false)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::Options;

    #[test]
    fn the_two_tests_together_agree_with_flint() {
        let options = Options::default();
        let run = Run::new(&options, "testing");
        let (mut fool_strong, mut fool_lucas) = (Vec::new(), Vec::new());
        for word in (101u64..12_000).step_by(2) {
            let n = Int::from(word);
            let verdicts = (passes_strong_test(&n, &run).unwrap(), passes_lucas_test(&n, &run).unwrap());
            assert_eq!(verdicts == (true, true), n.is_probable_prime(), "{n}");
            match verdicts {
                (true, false) => fool_strong.push(word),
                (false, true) => fool_lucas.push(word),
                _ => {}
            }
        }
        assert_eq!(fool_strong, [2047, 3277, 4033, 4681, 8321]);
        assert_eq!(fool_lucas, [989, 3239, 5777, 10877]);
    }
}
