//! How each of many prime numbers splits.

use std::mem::MaybeUninit;

use super::boundary::{answer, enter, entry, release};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::status::{Outcome, Status};
use crate::run::{Run, within};
use crate::{Decomposition, Field, Int, Options, Result};

/// For each of some prime numbers, e and f of the prime ideals above it.
pub struct Splittings(Vec<Splitting>);

struct Splitting {
    p: Int,
    shape: Box<[[u64; 2]]>,
}

impl Splittings {
    /// Keeps e and f of the `decompositions`, of which there are about `expected` or more.
    fn collect(
        decompositions: impl Iterator<Item = Result<Decomposition>>,
        expected: u64,
        options: &Options,
    ) -> Result<Self> {
        const ROW: u64 = size_of::<Splitting>() as u64;
        Run::call(options, "decomposing", |run| {
            run.allow_result(expected.saturating_mul(ROW))?;
            let (mut rows, mut bytes) = (Vec::new(), 0);
            for decomposition in decompositions {
                let d = decomposition?;
                let shape: Box<[_]> = d
                    .primes()
                    .iter()
                    .map(|prime| [prime.ramification_index(), prime.residue_degree()])
                    .collect();
                bytes += ROW + size_of_val(&*shape) as u64 + d.p().bits() / 8;
                within("the size of the result in bytes", bytes, run.limits().result_bytes)?;
                if rows.len() == rows.capacity() {
                    run.reserve(2 * bytes)?;
                }
                rows.push(Splitting { p: d.p().clone(), shape });
            }
            Ok(Self(rows))
        })
    }
}

fn row(splittings: Option<&Splittings>, i: usize) -> Outcome<&Splitting> {
    entry(&given!(splittings).0, i, "splitting")
}

/// Finds e and f of the prime ideals above each of `count` prime numbers, in their order.
///
/// The threads of the options share the prime numbers. One that is not a positive prime gives
/// `MONTES_ERROR_NOT_PRIME`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_field_splittings(
    field: Option<&Field>,
    primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Splittings>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let (primes, options) = (unsafe { pointers::handles(primes, count, "primes") }?, or_default(options));
        Ok(Splittings::collect(given!(field).decompose_each(&primes, options), count as u64, options)?)
    })
}

/// The same for the prime numbers from `low` to `high`, both included, in rising order. There may be none.
///
/// The result counts towards `MONTES_LIMIT_RESULT_BYTES`, so take a long range in pieces.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_splittings_between(
    field: Option<&Field>,
    low: Option<&Int>,
    high: Option<&Int>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Splittings>>>,
) -> Status {
    answer(out, || {
        let (low, high, options) = (&given!(low).clone().max(Int::ONE), given!(high), or_default(options));
        // About one number in `ln(high)` is prime.
        let expected =
            if high > low { (high - low).to_u64().map_or(u64::MAX, |width| width / high.bits()) } else { 0 };
        Ok(Splittings::collect(given!(field).decompose_range(low, high, options), expected, options)?)
    })
}

/// Frees splittings.
#[unsafe(no_mangle)]
pub extern "C" fn montes_splittings_free(splittings: Option<Box<Splittings>>) {
    release(splittings);
}

/// How many prime numbers there are.
#[unsafe(no_mangle)]
pub extern "C" fn montes_splittings_count(
    splittings: Option<&Splittings>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(splittings).0.len()))
}

/// Prime number `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_splittings_p(
    splittings: Option<&Splittings>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(row(splittings, i)?.p.clone()))
}

/// The number of prime ideals above prime number `i`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_splittings_ideal_count(
    splittings: Option<&Splittings>,
    i: usize,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(row(splittings, i)?.shape.len()))
}

/// Writes e and then f of each prime ideal above prime number `i`, in the order of
/// `montes_decomposition_prime`. That is twice `montes_splittings_ideal_count` entries.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_splittings_shape(
    splittings: Option<&Splittings>,
    i: usize,
    capacity: usize,
    out: *mut u64,
) -> Status {
    enter(|| {
        let shape = row(splittings, i)?.shape.as_flattened();
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, shape.len(), "out") }?.fill(shape.iter().copied())
    })
}
