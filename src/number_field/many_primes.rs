//! The decompositions of many prime numbers, as a stream.

use super::primes::require_prime;
use crate::error::Result;
use crate::flint::Int;
use crate::options::Options;
use crate::run::{Run, within};
use crate::{Decomposition, Field};

const STAGE: &str = "decomposing";

/// The primes that are decomposed at once, times the degree: on one thread, and on several, which must be
/// worth starting. No result depends on them.
const CHUNK_ALONE: usize = 1 << 8;
const CHUNK_SHARED: usize = 1 << 14;

impl Field {
    /// Decomposes each of these prime numbers, in their order.
    ///
    /// The work is done as the iterator advances, a few primes at a time, which the threads of the `options`
    /// share. The lower bound of its `size_hint` is the number that are ready. It ends after its first
    /// error, which is one of those of [`Self::decompose`].
    pub fn decompose_each<'a>(
        &'a self,
        primes: &'a [Int],
        options: &'a Options,
    ) -> impl Iterator<Item = Result<Decomposition>> + 'a {
        let mut primes = primes.iter();
        let next = move |run: &Run| primes.next().map(|p| require_prime(p, run).map(|()| p.clone()));
        self.stream(next, options)
    }

    /// Decomposes the prime numbers from `low` to `high`, both included, in rising order, as
    /// [`Self::decompose_each`] does.
    ///
    /// ```
    /// use montes::{Field, Options};
    ///
    /// let options = Options::default();
    /// let field = Field::new(&"x^2 + 1".parse()?, &options)?;
    /// let mut split = Vec::new();
    /// for decomposition in field.decompose_range(&2.into(), &30.into(), &options) {
    ///     let decomposition = decomposition?;
    ///     if decomposition.count() == 2 {
    ///         split.push(decomposition.p().to_string());
    ///     }
    /// }
    /// assert_eq!(split, ["5", "13", "17", "29"]);
    /// # Ok::<(), montes::Error>(())
    /// ```
    pub fn decompose_range<'a>(
        &'a self,
        low: &Int,
        high: &Int,
        options: &'a Options,
    ) -> impl Iterator<Item = Result<Decomposition>> + use<'a> {
        let (mut candidate, high) = (low.max(&Int::ONE).clone(), high.clone());
        self.stream(move |run| next_prime(&mut candidate, &high, run).transpose(), options)
    }

    /// The decompositions of the primes that `next` gives, up to the first error.
    fn stream<'a>(
        &'a self,
        mut next: impl FnMut(&Run) -> Option<Result<Int>> + 'a,
        options: &'a Options,
    ) -> impl Iterator<Item = Result<Decomposition>> + 'a {
        let count = match options.threads() {
            1 => CHUNK_ALONE.div_ceil(self.degree()),
            _ => CHUNK_SHARED.div_ceil(self.degree()),
        };
        let mut ended = false;
        let chunks = std::iter::from_fn(move || {
            let chunk = (!ended)
                .then(|| Run::call(options, STAGE, |run| self.decompose_chunk(&mut next, count, run)))?;
            let mut chunk = chunk.unwrap_or_else(|error| vec![Err(error)]);
            let failure = chunk.iter().position(Result::is_err);
            ended = failure.is_some() || chunk.len() < count;
            chunk.truncate(failure.map_or(count, |position| position + 1));
            Some(chunk)
        });
        chunks.flatten()
    }

    /// The outcomes of up to `count` primes. An error stays in its place, so that the same
    /// decompositions come before it for any number of threads.
    fn decompose_chunk(
        &self,
        next: &mut dyn FnMut(&Run) -> Option<Result<Int>>,
        count: usize,
        run: &Run,
    ) -> Result<Vec<Result<Decomposition>>> {
        let mut primes: Vec<Result<Int>> = Vec::new();
        while primes.len() < count && !matches!(primes.last(), Some(Err(_))) {
            let Some(p) = next(run) else { break };
            primes.push(p);
        }
        let bits = (primes.len() * self.degree()) as u64 * 64;
        run.with_threads(bits, || run.map(primes, |p| Ok(p.and_then(|p| self.decompose_prime(&p, run)))))
    }
}

/// The first prime from `candidate` to `high`. The candidate is left just after it.
fn next_prime(candidate: &mut Int, high: &Int, run: &Run) -> Result<Option<Int>> {
    while &*candidate <= high {
        within("the size of the prime in bits", candidate.bits(), run.limits().prime_bits)?;
        let following = &*candidate + &Int::ONE;
        let number = std::mem::replace(candidate, following);
        if number.is_probable_prime() {
            return Ok(Some(number));
        }
    }
    Ok(None)
}
