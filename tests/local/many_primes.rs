//! Streams of decompositions, against PARI.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use montes::{Decomposition, Field, Int, Limits, Options, Result};

use crate::common::{gp, int, poly, shape};

fn field(text: &str) -> Field {
    Field::new(&poly(text), &Options::default()).unwrap()
}

fn outcomes(stream: impl Iterator<Item = Result<Decomposition>>) -> Vec<String> {
    stream
        .map(|item| item.map_or_else(|error| format!("{:?}", error.kind()), |d| d.p().to_string()))
        .collect()
}

/// The ranges cross each bound at which the arithmetic modulo p changes.
#[test]
fn every_prime_of_a_range_splits_as_in_pari() {
    let prelude = "install(ZpX_primedec, GG);
        shape(D) = vecsort(vector(#D[, 1], i, [D[i, 2], D[i, 1]]));
        shapes(T, a, b) = [[p, shape(ZpX_primedec(poltomonic(T), p))] | p <- primes([a, b])];";
    let ranges = [
        ("0", "3000"),
        ("2^15 - 300", "2^15 + 300"),
        ("2^27 - 300", "2^27 + 300"),
        ("2^64 - 99", "2^64 + 99"),
    ];
    let mut checks = Vec::new();
    for (f, threads) in
        [("x^23 - x - 1", 2), ("6*x^9 + 20*x^4 - 81", 1), ("x^48 - 3*x^24 + 7", 1), ("x - 5", 0)]
    {
        let (field, options) = (field(f), Options::default().with_threads(threads));
        for (low, high) in ranges {
            let rows = field.decompose_range(&int(low), &int(high), &options).map(Result::unwrap);
            let found = gp::vector(rows.map(|d| format!("[{}, {:?}]", d.p(), shape(&d))));
            checks.push(format!("shapes({f}, {low}, {high}) == {found}"));
        }
    }
    gp::assert_all(prelude, &checks);
}

#[test]
fn a_range_includes_its_ends_and_can_be_empty() {
    let (field, options) = (field("x^2 + 1"), Options::default());
    let between = |low, high| outcomes(field.decompose_range(&int(low), &int(high), &options));
    assert_eq!(between("5", "11"), ["5", "7", "11"]);
    assert_eq!(between("-10^30", "2"), ["2"]);
    assert!(between("24", "28").is_empty() && between("7", "5").is_empty() && between("-7", "-2").is_empty());
}

#[test]
fn a_stream_ends_after_its_first_error_on_any_number_of_threads() {
    let (field, mut limits) = (field("x^40 + x + 1"), Limits::default());
    limits.prime_bits = 4;
    let primes: Vec<Int> = [13, 2].repeat(100).into_iter().chain([9, 5]).map(Int::from).collect();
    for threads in [1, 2] {
        let options = Options::default().with_threads(threads).with_limits(limits.clone());
        assert_eq!(outcomes(field.decompose_each(&primes, &options))[198..], ["13", "2", "NotPrime"]);
        assert_eq!(
            outcomes(field.decompose_range(&int("10"), &int("99"), &options)),
            ["11", "13", "LimitExceeded"]
        );
    }
}

#[test]
fn an_endless_range_streams_until_it_is_cancelled() {
    let calls = AtomicU64::new(0);
    let options = Options::default().with_callback(move |_| match calls.fetch_add(1, Relaxed) {
        1000 => ControlFlow::Break(()),
        _ => ControlFlow::Continue(()),
    });
    let found = outcomes(field("x^3 - 2").decompose_range(&int("2"), &int("10^100"), &options));
    assert_eq!([&found[0], &found[3], &found[found.len() - 1]], ["2", "7", "Cancelled"]);
}
