//! Limits, cancelling and threads.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use montes::{ErrorKind, FunctionField, Limits, Options, Result};

use crate::common::curves::{at, curve};
use crate::common::int;

const DEEP: &str = "((x^2 + t)^2 + t^3*x)^3*(t + 1)^2 + t^20*(t^2 + t + 1)^4";

/// All that the library says about a curve.
fn everything(text: &str, options: &Options) -> Result<String> {
    let field = FunctionField::parse(text, &int("2"), None, None, options)?;
    let d = field.decompose(&field.parse_function("t", options)?, options)?;
    let global =
        (field.genus(options)?, field.count_points(5, options)?, field.discriminant_factors(options)?);
    let local =
        (d.generators(options)?, d.local_factors(30, options)?, d.explain(options)?.to_json(options)?);
    Ok(format!("{global:?} {:?} {local:?}", field.integral_basis(options)?))
}

#[test]
fn a_call_can_be_cancelled_at_every_checkpoint() {
    let expected = everything(DEEP, &Options::default()).unwrap();
    for stop in (0..).map(|step| step * 7) {
        let calls = AtomicUsize::new(0);
        let stopping = Options::default().with_callback(move |_| {
            if calls.fetch_add(1, Relaxed) == stop {
                ControlFlow::Break(())
            } else {
                ControlFlow::Continue(())
            }
        });
        match everything(DEEP, &stopping) {
            Ok(found) => return assert!(found == expected && stop > 50),
            Err(error) => assert_eq!(error.kind(), ErrorKind::Cancelled),
        }
    }
}

#[test]
fn threads_change_no_result() {
    let text = "((x^4 + t*x + t)^3 + t^7*x)^3 + t^30*(t^3 + t + 1)^5*(x + 1)^2";
    assert_eq!(everything(text, &Options::default().with_threads(2)), everything(text, &Options::default()));
}

#[test]
fn the_limits_hold() {
    let limited = |change: fn(&mut Limits)| {
        let mut limits = Limits::default();
        change(&mut limits);
        everything(DEEP, &Options::default().with_limits(limits)).unwrap_err().kind()
    };
    assert_eq!(limited(|it| it.degree = 20), ErrorKind::LimitExceeded);
    assert_eq!(limited(|it| it.poly_bytes = 500), ErrorKind::LimitExceeded);
    assert_eq!(limited(|it| it.precision = 10), ErrorKind::LimitExceeded);
    assert_eq!(limited(|it| it.prime_bits = 1), ErrorKind::LimitExceeded);
    assert_eq!(limited(|it| it.result_bytes = 100), ErrorKind::LimitExceeded);
    assert_eq!(limited(|it| it.memory_bytes = 20_000), ErrorKind::OutOfMemory);

    let (options, field) = (Options::default(), curve("x^2 + x + t", "2"));
    assert_eq!(field.count_points(25, &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(field.count_points(u64::MAX, &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(field.count_points(0, &options).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(field.parse_function("t^(10^12)", &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(
        at(&field, "t").local_factors(u64::MAX, &options).unwrap_err().kind(),
        ErrorKind::LimitExceeded
    );
}
