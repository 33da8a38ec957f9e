//! What a number field remembers of the integers that it has factored.

use std::any::Any;
use std::collections::BTreeSet;
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

use crate::error::Result;
use crate::flint::Int;
use crate::run::Run;

/// A prime of no more bits than this is found again at once, and is not kept.
const EASY_BITS: u64 = 40;
/// Every number that is factored is first divided by each prime that is kept, so there are at most so many.
const MOST_PRIMES: usize = 256;

/// Only ideals draw on it. It can spare them work, or a failure to factor, and never changes an ideal.
#[derive(Debug, Default)]
pub(crate) struct Memory(Mutex<Contents>);

#[derive(Debug, Default)]
struct Contents {
    primes: BTreeSet<Arc<Int>>,
    /// The field's discriminant, whose type belongs to a higher layer, and the effort that went into it.
    discriminant: Option<(Arc<dyn Any + Send + Sync>, u64)>,
}

impl Memory {
    fn contents(&self) -> MutexGuard<'_, Contents> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner)
    }

    /// Keeps the hard ones of some primes. If they become too many, the least are forgotten.
    pub fn learn<'a>(&self, primes: impl IntoIterator<Item = &'a Int>) {
        for p in primes.into_iter().filter(|p| p.bits() > EASY_BITS) {
            let (p, mut contents) = (Arc::new(p.clone()), self.contents());
            contents.primes.insert(p);
            if contents.primes.len() > MOST_PRIMES {
                contents.primes.pop_first();
            }
        }
    }

    /// The primes that are kept, after those that the caller knows.
    pub fn primes_with(&self, known: &[Int]) -> Vec<Int> {
        let kept: Vec<Arc<Int>> = self.contents().primes.iter().cloned().collect();
        known.iter().chain(kept.iter().map(Arc::as_ref)).cloned().collect()
    }

    /// The discriminant, which `compute` finds from the `known` primes and those that are kept. The last one serves again unless it has
    /// `unfactored` numbers, and there is more effort to spend on them or a prime that divides one.
    ///
    /// It must belong to a copy of the field with a memory of its own, or neither would ever be freed.
    pub fn discriminant<D: Clone + Send + Sync + 'static>(
        &self,
        known: &[Int],
        unfactored: fn(&D) -> &[Int],
        compute: impl FnOnce(&[Int]) -> Result<D>,
        run: &Run,
    ) -> Result<D> {
        self.learn(known);
        let (primes, effort) = (self.primes_with(known), run.limits().factor_effort);
        let last = self.contents().discriminant.clone();
        if let Some((last, spent)) = last
            && let Some(last) = last.downcast_ref::<D>()
            && unfactored(last)
                .iter()
                .all(|n| spent >= effort && primes.iter().all(|p| !n.modulo(p).is_zero()))
        {
            return Ok(last.clone());
        }
        let discriminant = compute(&primes)?;
        self.contents().discriminant = Some((Arc::new(discriminant.clone()), effort));
        Ok(discriminant)
    }
}
