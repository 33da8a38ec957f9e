//! Whole calls under the unit tests' limits on work, where the arithmetic has most of the checkpoints.

use std::ops::ControlFlow;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::thread;

use rayon::prelude::*;

use super::is_watched;
use crate::{Decomposition, ErrorKind, Field, Ideal, Int, Options, Poly, Result, padic_factorization};

const CASES: [(&str, &str); 4] = [
    ("(x^2 + x + 1)^2 - 7^1501", "7"),
    ("(3*x^3 + 2*x + 5^300)^2 * (x - 1) + 3^900", "3"),
    ("((x^2 + 1)^2 + (2^127 - 1)^2 * (x + 3))^2 + (2^127 - 1)^9", "2^127 - 1"),
    ("((x^2 + x + 1)^9 + 2*x)^2 * (x^5 + 4) + 2^4000", "2"),
];

type Call = fn(&Decomposition, &Options) -> Result<String>;

const CALLS: [Call; 9] = [
    |d, o| d.field().decompose(d.p(), o)?.explain(o)?.to_json(o),
    |d, o| Ok(format!("{:?} {}", d.generators(o)?, d.disc_valuation(o)?)),
    |d, o| Ok(format!("{:?}", d.padic_factors(d.p().to_u64().map_or(30, |_| 3000), o)?)),
    |d, o| Ok(format!("{:?}", d.basis(o)?.hermite_form(o)?.elements(o)?)),
    |d, o| Ok(format!("{:?}", d.valuations(&element(o)?, o)?)),
    |d, o| Ok(format!("{:?}", Ideal::from_prime(&d.primes()[0]).power(-40)?.two_elements(o)?)),
    |d, o| d.field().multiply(&element(o)?, &element(o)?, o)?.to_text("x", o),
    |d, o| Ok(format!("{}", d.field().is_irreducible(o)?)),
    |d, o| {
        Ok(format!(
            "{:?}",
            padic_factorization(&(&d.field().polynomial() * &d.field().polynomial()), d.p(), 2, o)?
        ))
    },
];

fn element(options: &Options) -> Result<Poly> {
    Poly::parse("(21^700*x^3 + 11^900)/(5^800*7^100)", options)
}

fn fresh((f, p): (&str, &str)) -> Decomposition {
    let options = Options::default();
    Field::new(&f.parse().unwrap(), &options).unwrap().decompose(&p.parse().unwrap(), &options).unwrap()
}

/// Options that cancel at checkpoint number `stop`, and their count of checkpoints.
fn stopping_at(stop: u64) -> (Options, Arc<AtomicU64>) {
    let (count, caller) = (Arc::new(AtomicU64::new(0)), thread::current().id());
    let counter = count.clone();
    let options = Options::default().with_callback(move |_| {
        let seen = counter.fetch_add(1, Relaxed);
        assert!(seen <= stop && thread::current().id() == caller && !is_watched());
        if seen == stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    });
    (options, count)
}

#[test]
fn a_call_that_is_cancelled_anywhere_leaves_its_handles_right() {
    for (case, (number, call)) in
        CASES.into_iter().flat_map(|case| (0..).zip(CALLS).map(move |call| (case, call)))
    {
        let expected = call(&fresh(case), &Options::default()).unwrap();
        let (options, count) = stopping_at(u64::MAX);
        assert_eq!(call(&fresh(case), &options).unwrap(), expected, "call {number} on {case:?}");
        let count = count.load(Relaxed);
        for stop in (0..count).step_by(count as usize / 24 + 1) {
            let d = fresh(case);
            assert_eq!(call(&d, &stopping_at(stop).0).unwrap_err().kind(), ErrorKind::Cancelled);
            assert!(!is_watched());
            assert_eq!(
                call(&d, &Options::default()).unwrap(),
                expected,
                "call {number} on {case:?} at {stop}"
            );
        }
    }
}

#[test]
fn workers_unwind_when_the_caller_cancels() {
    let d = fresh(("x^2 - 2", "7"));
    // The first checkpoint comes before the workers start, and the second as soon as they have.
    let options = stopping_at(1).0.with_threads(2);
    assert_eq!(d.padic_factors(30_000_000, &options).unwrap_err().kind(), ErrorKind::Cancelled);
    assert_eq!(d.padic_factors(3, &Options::default()).unwrap().len(), 2);
}

#[test]
fn a_callback_may_use_the_library_or_panic() {
    let n = Int::from(3).pow(20_000);
    let inner = n.clone();
    let busy = Options::default().with_callback(move |_| {
        assert_eq!(inner.to_text(&stopping_at(1).0).unwrap_err().kind(), ErrorKind::Cancelled);
        assert_eq!((&inner * &inner).bits(), 63_399);
        ControlFlow::Continue(())
    });
    assert_eq!(n.to_text(&busy).unwrap(), n.to_string());

    let failing = Options::default().with_callback(|_| std::panic::resume_unwind(Box::new("the caller's")));
    let cause = catch_unwind(AssertUnwindSafe(|| n.to_text(&failing))).unwrap_err();
    assert!(cause.downcast_ref() == Some(&"the caller's") && !is_watched());
}

#[test]
fn jobs_of_the_hosts_pool_are_no_part_of_a_call() {
    let (d, host) =
        (fresh(("x^2 - 2", "7")), rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap());
    let job = |_| {
        assert!(!is_watched());
        let options = stopping_at(1).0.with_threads(2);
        assert_eq!(d.padic_factors(30_000_000, &options).unwrap_err().kind(), ErrorKind::Cancelled);
    };
    host.install(|| (0..64).into_par_iter().with_max_len(1).for_each(job));
}
