//! What cannot exist, what is too large, and cancelling.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU32, Ordering::Relaxed};

use montes::{Construction, ErrorKind, Limits, Options, Result, TypeSpec, construct};

use crate::common::int;

fn attempt(p: &str, types: &str, options: &Options) -> Result<Construction> {
    construct(&int(p), &TypeSpec::parse_list(types, 1)?, 0, options)
}

#[test]
fn bad_types_are_refused_with_their_cause() {
    use ErrorKind::{InvalidArgument, LimitExceeded, NotPrime, OutOfMemory, Syntax};
    for (p, types, kind, cause) in [
        ("4", "1/2", NotPrime, "4 is not prime"),
        ("2", "", Syntax, "is not a level"),
        ("2", "1/2;", Syntax, "is not a level"),
        ("2", "1/2:x", Syntax, "`1/2:x` is not a level"),
        ("2", "-1/2", Syntax, "without its sign"),
        ("2", "18446744073709551616", Syntax, "below 2^64"),
        ("2", "1/2; 1/3,2/4:1", InvalidArgument, "type 2, level 2 (2/4:1): H and E must be coprime"),
        ("2", "0/2:1", InvalidArgument, "coprime"),
        ("2", "1/0", InvalidArgument, "E must be 1 or more"),
        ("2", "1/2:0", InvalidArgument, "F must be 1 or more"),
        ("2", "1/2,0:1", InvalidArgument, "H must be 1 or more"),
        ("2", "18446744073709551615", InvalidArgument, "below 2^63"),
        ("2", "1/2; 1/2", InvalidArgument, "other than y over the field of 2 elements, which has only 1"),
        ("2", "1/1000,1/1001", LimitExceeded, "the degree would be 1001000"),
        ("2", "1/4294967296:4294967296", LimitExceeded, "the degree"),
        ("2", "9223372036854775807/2", LimitExceeded, "precision"),
        ("2", "1000001/100000", LimitExceeded, "the size of the polynomial"),
        ("2", "1/400000,1/2", OutOfMemory, "memory"),
    ] {
        let error = attempt(p, types, &Options::default()).unwrap_err();
        assert!(error.kind() == kind && error.message().contains(cause), "{types}: {error}");
    }
    assert_eq!(construct(&int("2"), &[], 0, &Options::default()).unwrap_err().kind(), InvalidArgument);
}

/// The counts are Gauss's, less one for `y` above level 0.
#[test]
fn every_irreducible_polynomial_can_be_used_and_no_more() {
    for (p, one, available) in [
        ("2", "0:1", 2),
        ("2", "0:6", 9),
        ("3", "0:4", 18),
        ("5", "1/2:1", 4),
        ("2", "1/1:2", 1),
        ("2", "0:2,1/1:2", 6),
        ("2", "1/1:3,1/2:1", 7),
    ] {
        let several = |count: usize| attempt(p, &vec![one; count].join(";"), &Options::default());
        let built = several(available).unwrap();
        assert_eq!(crate::common::decompose(built.polynomial(), &int(p)).count(), available);
        assert!(several(available + 1).unwrap_err().message().ends_with(&format!("has only {available}")));
    }
}

#[test]
fn limits_are_the_callers() {
    let tighten: [fn(&mut Limits); 5] = [
        |limits| limits.degree = 39,
        |limits| limits.precision = 100,
        |limits| limits.poly_bytes = 100,
        |limits| limits.result_bytes = 100,
        |limits| limits.memory_bytes = 100,
    ];
    assert!(attempt("3", "101/20:2", &Options::default()).is_ok());
    for tighten in tighten {
        let mut limits = Limits::default();
        tighten(&mut limits);
        let kind = attempt("3", "101/20:2", &Options::default().with_limits(limits)).unwrap_err().kind();
        assert!(matches!(kind, ErrorKind::LimitExceeded | ErrorKind::OutOfMemory));
    }
}

#[test]
fn a_long_search_can_be_cancelled() {
    let calls = AtomicU32::new(0);
    let stop = move |_: &_| match calls.fetch_add(1, Relaxed) {
        ..20 => ControlFlow::Continue(()),
        _ => ControlFlow::Break(()),
    };
    let outcome = attempt("2^61-1", "0:5000", &Options::default().with_callback(stop));
    assert_eq!(outcome.unwrap_err().kind(), ErrorKind::Cancelled);
}
