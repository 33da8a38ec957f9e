//! Limits and cancelling.

use montes::{Completion, ErrorKind, Limits, Options, Result};

use crate::common::cancelling::cancelling_at;
use crate::common::{decompose, poly};
use crate::completion;

const FIELD: &str = "(x^2 + x + 1)^8 - 2^5 * x";

fn limited(change: impl FnOnce(&mut Limits)) -> Options {
    let mut limits = Limits::default();
    change(&mut limits);
    Options::default().with_limits(limits)
}

#[test]
fn limits_refuse_before_the_work() {
    let (local, theta, x) = (completion(FIELD, "2"), poly("x"), "x".parse().unwrap());
    for (options, precision, kind) in [
        (Options::default(), 0, ErrorKind::InvalidArgument),
        (Options::default(), u64::MAX, ErrorKind::LimitExceeded),
        (limited(|limits| limits.precision = 100), 101, ErrorKind::LimitExceeded),
        (limited(|limits| limits.result_bytes = 1000), 10_000, ErrorKind::LimitExceeded),
        (limited(|limits| limits.memory_bytes = 1 << 20), 1_000_000, ErrorKind::OutOfMemory),
    ] {
        assert_eq!(local.image(&theta, precision, &options).unwrap_err().kind(), kind);
        assert_eq!(local.preimage(&x, precision, &options).unwrap_err().kind(), kind);
    }
    let (small, large) = (limited(|limits| limits.memory_bytes = 1 << 14), "x^256 - 2");
    let prime = decompose(&poly(large), &2.into()).prime(0).unwrap();
    assert_eq!(prime.completion(&small).unwrap_err().kind(), ErrorKind::OutOfMemory);
    assert_eq!(completion(large, "2").canonical(&small).unwrap_err().kind(), ErrorKind::OutOfMemory);
}

/// Each call is cancelled at later and later checkpoints on one handle, which must then give the right answer.
#[test]
fn a_cancelled_call_leaves_its_handle_right() {
    type Call = fn(&Completion, &Options) -> Result<String>;
    let calls: [Call; 5] = [
        |it, options| Ok(format!("{:?}", it.prime().completion(options)?)),
        |it, options| Ok(it.image(&poly("x / 2"), 50, options)?.to_string()),
        |it, options| Ok(it.preimage(&"x + t".parse()?, 50, options)?.to_string()),
        |it, options| Ok(it.automorphisms(options)?.to_string()),
        |it, options| Ok(it.canonical(options)?.image(&poly("x"), 20, options)?.to_string()),
    ];
    for call in calls {
        let (expected, local) =
            (call(&completion(FIELD, "2"), &Options::default()).unwrap(), completion(FIELD, "2"));
        let mut allowed = 0;
        while let Err(error) =
            call(&local, &cancelling_at(allowed).0).inspect(|answer| assert_eq!(*answer, expected))
        {
            assert_eq!(error.kind(), ErrorKind::Cancelled);
            allowed += 1 + allowed / 8;
        }
        assert!(allowed > 3, "too few checkpoints");
    }
}
