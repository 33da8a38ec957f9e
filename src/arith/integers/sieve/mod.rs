//! The self-initialising quadratic sieve, with one large prime, all in memory.

mod base;
mod polynomials;
mod squares;

use std::collections::HashMap;
use std::collections::hash_map::Entry;

use crate::error::Result;
use crate::flint::Int;
use crate::run::Run;
use base::{FactorBase, Leads};

/// The sizes in bits that the sieve takes. Below them the curves are faster, and above them the
/// dense linear algebra is too slow.
const SIZES: std::ops::RangeInclusive<u64> = 90..=270;
/// The relations beyond the number of columns. Each splits the number at least half of the time.
const SURPLUS: usize = 40;
/// From this size on the work lasts long enough for threads to pay.
const THREADED_BITS: u64 = 140;

/// About the work of sieving a number of this size, if the sieve takes it.
pub(super) fn work(bits: u64) -> Option<u64> {
    SIZES.contains(&bits).then(|| (1 << 20) + ((10 + bits % 10) << (bits / 10 + 7)))
}

/// The square of `root` is congruent to that of `square_part` times the entries of the factor base
/// in `columns`.
#[derive(Clone)]
struct Relation {
    root: Int,
    columns: Vec<u32>,
    square_part: u64,
}

/// A proper divisor of the odd composite `n`, which is no perfect power and has a [`work`].
pub(super) fn search(n: &Int, run: &Run) -> Result<Option<Int>> {
    let base = FactorBase::new(n);
    if let Some(&p) = base.primes.iter().find(|&&p| n.modulo_word(p.into()) == 0) {
        return Ok(Some(p.into()));
    }
    run.reserve((base.primes.len() as u64).pow(2) / 4 + 4096 * base.primes.len() as u64)?;
    let size = if n.bits() >= THREADED_BITS { u64::MAX } else { 0 };
    let relations = run.with_threads(size, || gather(&base, run))?;
    squares::split(n, &base, &relations, run)
}

/// Enough relations, unless the polynomials run out. They do not depend on the number of threads.
fn gather(base: &FactorBase, run: &Run) -> Result<Vec<Relation>> {
    let (mut leads, wanted) = (Leads::new(base), base.primes.len() + 1 + SURPLUS);
    let (mut full, mut partial) = (Vec::new(), HashMap::<u64, Relation>::new());
    while full.len() < wanted {
        run.report("sieving", full.len() as u64, wanted as u64)?;
        let batch: Vec<_> = leads.by_ref().take(super::batch_size(run)).collect();
        if batch.is_empty() {
            break;
        }
        for (relation, large) in
            run.map(batch, |lead| polynomials::sieve(base, &lead, run))?.into_iter().flatten()
        {
            if large == 1 {
                full.push(relation);
                continue;
            }
            match partial.entry(large) {
                Entry::Vacant(slot) => drop(slot.insert(relation)),
                Entry::Occupied(first) => full.push(Relation {
                    root: &first.get().root * &relation.root,
                    columns: [&first.get().columns[..], &relation.columns].concat(),
                    square_part: large,
                }),
            }
        }
    }
    full.truncate(wanted);
    Ok(full)
}
