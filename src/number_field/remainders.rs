//! Chinese remainders across several rational primes.

use super::element::remainder;
use super::equation_order;
use super::field::Field;
use super::primes::{Decomposition, Prime};
use crate::arith::integers::{Power, product, product_bytes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::{Run, within};

impl Field {
    /// An element `a` with `v_P(a - residue) >= exponent` for each `(P, exponent, residue)`, which
    /// is integral at every other prime. So it is an algebraic integer if each residue is integral
    /// at its prime.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`]; [`ErrorKind::InvalidArgument`] if a prime comes twice; and
    /// those of the limits and of cancelling.
    pub fn chinese_remainder(&self, congruences: &[(Prime, u64, Poly)], options: &Options) -> Result<Poly> {
        Run::call(options, "solving congruences", |_| {
            let entries = congruences.iter().map(|(prime, exponent, residue)| (prime, (*exponent, residue)));
            let zero = Poly::from(Int::ZERO);
            let mut solutions = Vec::new();
            for (decomposition, entries) in by_rational_prime(self, entries, (0, &zero))? {
                let exponents = entries.iter().map(|(exponent, _)| {
                    within("an exponent", *exponent, i64::MAX as u64).map(|()| *exponent as i64)
                });
                let exponents = exponents.collect::<Result<Vec<_>>>()?;
                let residues: Vec<_> = entries.into_iter().map(|(_, residue)| residue.clone()).collect();
                let element = decomposition.chinese_remainder(&residues, &exponents, options)?;
                let poles =
                    decomposition.valuations(&element, options)?.into_iter().map(|v| v.unwrap_or(0).min(0));
                let accuracies: Vec<_> =
                    exponents.iter().zip(poles).map(|(a, pole)| a.saturating_sub(pole)).collect();
                solutions.push((element, covering_power(decomposition, &accuracies)));
            }
            self.join(&solutions, options)
        })
    }

    /// An element with exactly these valuations, which is integral at every other prime. At the
    /// other primes above the same rational primes it has the valuation 0.
    ///
    /// # Errors
    /// Those of [`Self::chinese_remainder`].
    pub fn element_with_valuations(&self, valuations: &[(Prime, i64)], options: &Options) -> Result<Poly> {
        let mut solutions = Vec::new();
        for (decomposition, values) in by_rational_prime(self, valuations.iter().map(|(p, v)| (p, *v)), 0)? {
            let element = decomposition.element_with_valuations(&values, options)?;
            let accuracies: Vec<_> = values.iter().map(|&v| v.max(0).saturating_add(1)).collect();
            solutions.push((element, covering_power(decomposition, &accuracies)));
        }
        if solutions.is_empty() { Ok(Int::ONE.into()) } else { self.join(&solutions, options) }
    }

    /// Joins elements that are each integral away from one rational prime, with weights that are 1
    /// modulo the element's own prime power and 0 modulo the others.
    fn join(&self, solutions: &[(Poly, Power)], options: &Options) -> Result<Poly> {
        let f = self.primitive();
        Run::call(options, "joining remainders", |run| {
            let powers: Vec<_> = solutions.iter().map(|(_, power)| power.clone()).collect();
            run.allow_result(product_bytes(&powers).saturating_mul(f.degree() as u64))?;
            let modulus = product(&powers);
            let mut sum = Poly::from(Int::ZERO);
            for (element, (p, exponent)) in solutions {
                run.checkpoint()?;
                let others = modulus.div_exact(&p.pow(*exponent));
                // An inverse modulo 1 could be 0, and would lose an element with a pole.
                let inverse = others.inverse_mod(&p.pow(1.max(*exponent)));
                let weight =
                    &others * &inverse.ok_or_else(|| Error::internal("two primes are not coprime"))?;
                sum = &sum + &(&remainder(f, element, run)? * &weight.into());
            }
            equation_order::reduce(f, &sum, f.degree(), &modulus, run)
        })
    }
}

/// The least power of `p`, no lower than `p^0`, whose valuations reach all the `exponents`.
pub(super) fn covering_power(decomposition: &Decomposition, exponents: &[i64]) -> Power {
    (decomposition.p().clone(), covering_exponent(decomposition, exponents).max(0) as u64)
}

/// The least `k` for which the valuations of `p^k` reach all the `exponents`.
pub(super) fn covering_exponent(decomposition: &Decomposition, exponents: &[i64]) -> i64 {
    let needed = decomposition.primes().into_iter().zip(exponents).map(|(prime, a)| {
        let e = prime.ramification_index() as i64;
        a.div_euclid(e) + i64::from(a.rem_euclid(e) > 0)
    });
    needed.max().unwrap_or(0)
}

/// Fails unless two objects belong to the same field.
pub(crate) fn require_same_field(field: &Field, other: &Field) -> Result<()> {
    if field == other {
        return Ok(());
    }
    Err(Error::new(ErrorKind::FieldMismatch, "the arguments belong to different fields"))
}

/// One list for each rational prime, in increasing order, with an entry for every prime above it.
pub(super) fn by_rational_prime<'a, T: Clone>(
    field: &Field,
    entries: impl Iterator<Item = (&'a Prime, T)>,
    default: T,
) -> Result<Vec<(&'a Decomposition, Vec<T>)>> {
    let mut entries: Vec<_> = entries.collect();
    entries.iter().try_for_each(|(prime, _)| require_same_field(field, prime.decomposition().field()))?;
    entries.sort_by_key(|&(prime, _)| (prime.p(), prime.position()));
    if let Some(pair) = entries.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        let (position, p) = (pair[0].0.position(), pair[0].0.p());
        return Err(Error::new(
            ErrorKind::InvalidArgument,
            format!("prime {position} above {p} is given twice"),
        ));
    }
    let lists = entries.chunk_by(|a, b| a.0.p() == b.0.p()).map(|group| {
        let decomposition = group[0].0.decomposition();
        let mut list = vec![default.clone(); decomposition.count()];
        group.iter().for_each(|(prime, entry)| list[prime.position()] = entry.clone());
        (decomposition, list)
    });
    Ok(lists.collect())
}
