//! The prime numbers above which the ideal of some generators can have a factor.

use super::integers::NumberField;
use crate::arith::integers::{Power, coprime_part, factor_rough, lcm, remove_small_primes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::run::Run;

/// Where an ideal lies.
pub(super) struct Support<F: NumberField> {
    /// Some prime numbers, in increasing order.
    pub primes: Vec<Int>,
    /// What resisted factoring, in increasing order. These are coprime to each other and to the primes, and are no
    /// perfect powers. The ideal has a factor above each of their primes, and none above any prime that is not here.
    pub unfactored: Vec<Int>,
    /// The generators are integral above every prime that does not divide this.
    pub denominator: Int,
    /// The norms down to the base of some elements of the ideal.
    pub norms: Vec<F::BaseElement>,
}

impl<F: NumberField> Support<F> {
    /// For reduced generators that are not zero.
    pub fn new(field: &F, generators: &[F::Element], known: &[Int], run: &Run) -> Result<Self> {
        let mut support =
            Self { primes: Vec::new(), unfactored: Vec::new(), denominator: Int::ONE, norms: Vec::new() };
        let known = field.memory().primes_with(known);
        // What is left must have no prime that is too small for the traces, or for the norms of combinations.
        let (bound, mut small) = (field.absolute_degree() * generators.len(), Vec::new());
        let mut rough_part = |n: Int| {
            let (found, rest) = remove_known(n, &known, run)?;
            small.extend(found);
            remove_small_primes(rest, bound, &mut small, run)
        };
        // Above a prime where all the generators are integral, a factor divides every norm.
        let (zeros, mut poles) = (rough_part(support.common_norm(field, generators, run)?)?, Int::ONE);
        for generator in generators {
            let denominator = field.denominator_of(generator, run)?;
            support.denominator = lcm(&support.denominator, &denominator);
            let rough = rough_part(denominator)?;
            // A word is factored sooner than the traces are known. A product of words could resist.
            if rough.bits() <= 64 {
                support.factor(rough, run)?;
            } else {
                poles = lcm(&poles, &field.poles(generator, &rough, false, run)?);
            }
        }
        support.primes.extend(small.into_iter().map(|(p, _)| p));
        support.unfactored = support.factor(poles, run)?;
        // An integer that divides the generators comes apart from the rest of the norm at no cost.
        let content = generators.iter().fold(zeros.clone(), |common, a| common.gcd(&F::content(a)));
        for n in [content, zeros] {
            for resisted in support.factor(n, run)? {
                let true_part =
                    resisted.gcd(norm_above(field, generators, &resisted, true, run)?.numerator().leading());
                let rest =
                    if true_part == resisted { vec![resisted] } else { support.factor(true_part, run)? };
                support.unfactored.extend(rest);
            }
        }
        support.primes.sort_unstable();
        support.primes.dedup();
        support.unfactored.sort_unstable();
        field.memory().learn(&support.primes);
        Ok(support)
    }

    /// Adds the new primes of `n`, which has no small ones, and returns the new parts of it that resist.
    fn factor(&mut self, n: Int, run: &Run) -> Result<Vec<Int>> {
        let new = self.unfactored.iter().fold(remove_known(n, &self.primes, run)?.1, coprime_part);
        let (found, resisted) = factor_rough(new, run)?;
        self.primes.extend(found);
        Ok(resisted)
    }

    /// A number with the primes that divide the numerators of the norms of some elements of the ideal.
    ///
    /// The generators' norms can share primes that the ideal does not have, and can all be zero in a
    /// product of fields, so combinations of the generators are tried as well.
    fn common_norm(&mut self, field: &F, generators: &[F::Element], run: &Run) -> Result<Int> {
        let constants = generators.iter().filter_map(F::as_rational);
        let mut common = constants.fold(Int::ZERO, |common, a| common.gcd(a.numerator().leading()));
        let is_easy = |common: &Int| !common.is_zero() && common.bits() <= 64;
        let mut with_norm = |common: &Int, a: &F::Element| {
            let norm = field.norm_in(a, run)?;
            let common = common.gcd(field.base_norm(&norm, run)?.numerator().leading());
            self.norms.push(norm);
            Ok(common)
        };
        for generator in generators.iter().filter(|a| F::as_rational(a).is_none()) {
            if !is_easy(&common) {
                common = with_norm(&common, generator)?;
            }
        }
        if common.is_zero() && field.have_common_zero(generators, run)? {
            let message = "the generators are all zero in the field, or in one of its components";
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        let mut weight = 1;
        while generators.len() > 1 && (common.is_zero() || (weight <= 2 && !is_easy(&common))) {
            (common, weight) =
                (with_norm(&common, &combination(field, generators, weight, run)?)?, weight + 1);
        }
        Ok(common)
    }
}

/// The value at `weight` of the polynomial whose coefficients are the generators.
fn combination<F: NumberField>(
    field: &F,
    generators: &[F::Element],
    weight: usize,
    run: &Run,
) -> Result<F::Element> {
    let weight = field.integer(weight.into());
    generators.iter().try_fold(field.integer(Int::ZERO), |sum, a| {
        field.combine_in(&field.product_in(&sum, &weight, run)?, a, false, run)
    })
}

/// Some combinations of the generators with their norms down to Q, none of which is zero. Above every prime that is
/// greater than their number, the gcd of these norms is the norm of the ideal.
///
/// By Gauss's lemma that is the content of the norm of `g_1 T^(k-1) + ... + g_k`. Its degree in `T` is at most
/// `n (k - 1)`, so its values at one more point than that have the same gcd as its coefficients.
pub(super) fn spanning_norms<F: NumberField>(
    field: &F,
    generators: &[F::Element],
    run: &Run,
) -> impl Iterator<Item = Result<(F::Element, Poly)>> {
    let with_norm = move |weight| {
        let a = combination(field, generators, weight, run)?;
        let norm = field.base_norm(&field.norm_in(&a, run)?, run)?;
        Ok((!norm.is_zero()).then_some((a, norm)))
    };
    (0..=field.absolute_degree() * (generators.len() - 1))
        .filter_map(move |weight| with_norm(weight).transpose())
}

/// The part above `n` of the norm of the ideal of some generators, which the caller may know to be integral there.
pub(super) fn norm_above<F: NumberField>(
    field: &F,
    generators: &[F::Element],
    n: &Int,
    is_integral: bool,
    run: &Run,
) -> Result<Poly> {
    let (mut numerator, mut denominator) = (Int::ZERO, Int::ONE);
    for next in spanning_norms(field, generators, run) {
        let norm = part_above(&next?.1, n);
        (numerator, denominator) =
            (numerator.gcd(norm.numerator().leading()), lcm(&denominator, norm.denominator()));
        if is_integral && numerator.is_one() {
            break;
        }
    }
    Poly::from_fraction(vec![numerator], denominator)
}

/// The positive part of a nonzero rational number whose primes divide `n`.
pub(super) fn part_above(a: &Poly, n: &Int) -> Poly {
    let part = |a: Int| a.div_exact(&coprime_part(a.clone(), n));
    Poly::fraction([part(a.numerator().leading().abs())].into_iter().collect(), part(a.denominator().clone()))
}

/// The powers of the `known` primes in `n`, and the magnitude of the rest.
pub(crate) fn remove_known(mut n: Int, known: &[Int], run: &Run) -> Result<(Vec<Power>, Int)> {
    if n.is_negative() {
        n.negate();
    }
    let mut powers = Vec::with_capacity(8);
    for p in known {
        run.checkpoint()?;
        if let (exponent @ 1.., rest) = n.remove(p) {
            powers.push((p.clone(), exponent));
            n = rest;
        }
    }
    Ok((powers, n))
}

/// The error for a number that had to be factored, and resisted.
pub(crate) fn factoring_failed(n: &Int) -> Error {
    let number = if n.bits() <= 1024 { n.to_string() } else { format!("a number of {} bits", n.bits()) };
    let message = format!("could not factor {number}: supply its primes, or raise the factoring effort");
    Error::new(ErrorKind::FactoringFailed, message)
}
