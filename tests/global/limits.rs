//! Cancelling, limits and threads.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, Ordering};

use montes::{ErrorKind, Options};

use crate::common::{cases, int};
use crate::tools::{LARGE, effort, field, limited};

/// Cancels at the third checkpoint of a stage.
fn cancelling(stage: &'static str, options: Options) -> Options {
    let seen = AtomicU32::new(0);
    options.with_callback(move |progress| {
        let stop = progress.stage == stage && seen.fetch_add(1, Ordering::Relaxed) >= 2;
        if stop { ControlFlow::Break(()) } else { ControlFlow::Continue(()) }
    })
}

#[test]
fn every_long_stage_can_be_cancelled() {
    for (f, stage) in [
        (cases::hard_case("branches-3").poly, "computing a resultant"),
        (format!("x^2 - {} * {}", LARGE[0], LARGE[1]), "factoring"),
        ("x^2 - (2^89 - 1) * (2^107 - 1)".to_owned(), "sieving"),
    ] {
        for threads in [1, 2] {
            let options = cancelling(stage, effort(u64::MAX).with_threads(threads));
            assert_eq!(field(&f).discriminant(&options).unwrap_err().kind(), ErrorKind::Cancelled, "{stage}");
        }
    }
}

#[test]
fn sizes_are_checked_before_the_work() {
    let (tower, options) = (field(&cases::hard_case("tower-6").poly), Options::default());
    let small_memory = limited(|limits| limits.memory_bytes = 1 << 20);
    assert_eq!(tower.discriminant(&small_memory).unwrap_err().kind(), ErrorKind::OutOfMemory);

    let basis = tower.decompose(&int("2"), &options).unwrap().basis(&options).unwrap();
    let small_result = limited(|limits| limits.result_bytes = 4 << 20);
    assert_eq!(basis.elements(&small_result).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(basis.hermite_form(&small_result).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(basis.element(575, &small_result).unwrap().degree(), Some(575));

    let long = crate::common::poly("x^1000000");
    let tiny_result = limited(|limits| limits.result_bytes = 10_000);
    assert_eq!(field("x^2 - 10^50").norm(&long, &tiny_result).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn threads_give_the_same_order_in_a_high_degree() {
    let case = cases::hard_case("tower-5");
    let [one, three] = [1, 3].map(|threads| {
        let options = effort(20).with_threads(threads);
        let disc = field(&case.poly).discriminant(&options).unwrap();
        let last = disc.basis(&options).unwrap().element(95, &options).unwrap();
        (disc.value().clone(), disc.factors().to_vec(), disc.unfactored().to_vec(), last)
    });
    assert_eq!(one, three);
    assert_eq!(one.1[0], (int("2"), case.local[0].disc_valuation));
}
