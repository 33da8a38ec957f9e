//! The rational primes above which the ideal of some generators can have a factor.

use super::element::{norm, poles};
use super::equation_order;
use super::survey::remove_known;
use crate::arith::integers::{factor_rough, lcm, remove_small_primes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// A list, in increasing order, that holds every such prime. The generators are not zero, and their
/// degrees are below `f`'s.
pub(super) fn support(f: &ZPoly, generators: &[Poly], known: &[Int], run: &Run) -> Result<Vec<Int>> {
    let mut primes = Vec::new();
    let mut rough_part = |n: Int| -> Result<Int> {
        let (mut found, rest) = remove_known(n, known, run)?;
        let rest = remove_small_primes(rest, f.degree(), &mut found, run)?;
        primes.extend(found.into_iter().map(|(p, _)| p));
        Ok(rest)
    };
    // Above a prime where all the generators are integral, a factor divides every norm.
    let mut hard = vec![rough_part(common_norm(f, generators, run)?)?];
    let mut all_poles = Int::ONE;
    for generator in generators {
        let rough = rough_part(equation_order::denominator(f, generator, run)?)?;
        // A word is factored sooner than the traces are known.
        let part = if rough.bits() <= 64 { rough } else { poles(f, generator, &rough, false, run)? };
        all_poles = lcm(&all_poles, &part);
    }
    hard.insert(0, all_poles);
    for n in hard {
        let (found, unfactored) = factor_rough(remove_known(n, &primes, run)?.1, run)?;
        if let Some(n) = unfactored.first() {
            let number =
                if n.bits() <= 1024 { n.to_string() } else { format!("a number of {} bits", n.bits()) };
            let message =
                format!("could not factor {number}: supply its primes, or raise the factoring effort");
            return Err(Error::new(ErrorKind::FactoringFailed, message));
        }
        primes.extend(found);
    }
    primes.sort_unstable();
    primes.dedup();
    Ok(primes)
}

/// A number with the primes that divide the numerators of the norms of some elements of the ideal.
///
/// The generators' norms can share primes that the ideal does not have, and can all be zero in a
/// product of fields, so combinations of the generators are tried as well.
fn common_norm(f: &ZPoly, generators: &[Poly], run: &Run) -> Result<Int> {
    let constants = generators.iter().filter(|a| a.degree() == Some(0));
    let mut common = constants.fold(Int::ZERO, |common, a| common.gcd(a.numerator().leading()));
    let is_easy = |common: &Int| !common.is_zero() && common.bits() <= 64;
    let with_norm = |common: &Int, a: &Poly| Ok(common.gcd(norm(f, a, run)?.numerator().leading()));
    for generator in generators.iter().filter(|a| a.degree() > Some(0)) {
        if !is_easy(&common) {
            common = with_norm(&common, generator)?;
        }
    }
    if common.is_zero()
        && generators.iter().fold(f.clone(), |shared, a| shared.gcd(a.numerator())).degree() > 0
    {
        let message = "the generators are all zero in the field, or in one of its components";
        return Err(Error::new(ErrorKind::InvalidArgument, message));
    }
    let mut weight = 1;
    while generators.len() > 1 && (common.is_zero() || (weight <= 2 && !is_easy(&common))) {
        let scale = Poly::from(Int::from(weight));
        let combination = generators.iter().fold(Poly::from(Int::ZERO), |sum, a| &(&sum * &scale) + a);
        (common, weight) = (with_norm(&common, &combination)?, weight + 1);
    }
    Ok(common)
}
