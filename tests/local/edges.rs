//! The paper's worked example level by level, and inputs at the edges. The values are from the paper or by hand.

use std::ops::ControlFlow;
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};

use montes::{ErrorKind, Field, Int, Limits, Options, Poly, padic_factorization};

use crate::common::cases::hard_case;
use crate::common::{decompose, int, poly, shape};

#[test]
fn first_slopes_of_the_worked_example() {
    let d = decompose(&poly(&hard_case("worked-12").poly), &2.into());
    let first = |prime: &montes::Prime| {
        let levels = prime.levels(&Options::default()).unwrap();
        (levels[0].residual_polynomial()[0].to_string(), levels[1].slope())
    };
    let mut slopes: Vec<_> = d.primes().iter().map(first).collect();
    slopes.sort();
    let expected = [("0", (1, 2)), ("0", (1, 2)), ("0", (3, 2)), ("0", (3, 2)), ("1", (1, 2)), ("1", (3, 2))];
    assert_eq!(slopes, expected.map(|(constant, slope)| (constant.to_owned(), slope)));
}

#[test]
fn unusual_polynomials() {
    for (f, p, index, pairs) in [
        ("x", "2", 0, vec![[1, 1]]),
        ("8*x - 1/3", "2", 0, vec![[1, 1]]),
        ("x*(x - 1024)", "2", 10, vec![[1, 1]; 2]),
        ("x*(x - 3^5000)*(x^2 + 3)", "3", 5002, vec![[1, 1], [1, 1], [2, 1]]),
        ("(x^2 + 2)*(x^2 + 2 + 2^300)", "2", 600, vec![[2, 1]; 2]),
        ("25*x^2 - 2", "5", 1, vec![[1, 2]]),
        ("x^2/49 - 7", "7", 1, vec![[2, 1]]),
        ("x^2 - (2^61 - 1)^7", "2^61 - 1", 3, vec![[2, 1]]),
        ("(x^2 + 1)^2 + (2^64 - 189)^4 * (2^64 - 189)", "2^64 - 189", 4, vec![[2, 2]]),
        ("(x^2 + 1)^2 - (2^127 - 1)^2", "2^127 - 1", 2, vec![[1, 2]; 2]),
        ("x^20000 + 2", "2", 0, vec![[20000, 1]]),
    ] {
        let d = decompose(&poly(f), &int(p));
        assert_eq!((d.index(), shape(&d)), (index, pairs), "{f}");
    }
}

/// The factor `x^4 + 3` has zeros below its leading term, which a reduction must not drop.
#[test]
fn divisors_whose_upper_coefficients_vanish() {
    let factors =
        padic_factorization(&poly("(x^4 + 3)*(x^4 + 1 + 3^90*x)"), &3.into(), 400, &Options::default());
    assert_eq!(factors.unwrap().iter().filter(|factor| factor.poly == poly("x^4 + 3")).count(), 1);
}

#[test]
fn factors_that_agree_beyond_the_precision() {
    let f = poly("(x^2 + x + 1 + 2^500)*(x^2 + x + 1)*(x - 5)*(x - 5 - 2^700)");
    for (precision, linear) in [(1, "x + 1"), (3, "x + 3")] {
        let factors = padic_factorization(&f, &2.into(), precision, &Options::default()).unwrap();
        let polys: Vec<Poly> = factors.into_iter().map(|factor| factor.poly).collect();
        assert_eq!(polys, [linear, linear, "x^2 + x + 1", "x^2 + x + 1"].map(poly));
    }
}

#[test]
fn bad_input_is_named() {
    let options = Options::default();
    let field = |text: &str| Field::new(&poly(text), &options);
    assert_eq!(field("7").unwrap_err().kind(), ErrorKind::ConstantPolynomial);
    assert_eq!(field("0").unwrap_err().kind(), ErrorKind::ConstantPolynomial);
    assert_eq!(field("(x^2 + 1)^2*(x + 5)").unwrap_err().kind(), ErrorKind::NotSquarefree);
    // Squarefree, though not modulo any of the primes that are tried first.
    let hidden = field("x*(x - 32749*268435399*(2^60 - 93))").unwrap();
    for p in ["0", "1", "-2", "561", "3825123056546413051", "318665857834031151167461", "(2^89 - 1)^2"] {
        assert_eq!(hidden.decompose(&int(p), &options).unwrap_err().kind(), ErrorKind::NotPrime, "{p}");
    }
    let d = hidden.decompose(&2.into(), &options).unwrap();
    let prime = d.prime(0).unwrap();
    assert_eq!(d.prime(2).unwrap_err().kind(), ErrorKind::OutOfRange);
    assert_eq!(prime.padic_factor(0, &options).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(prime.padic_factor(u64::MAX, &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
    assert_eq!(prime.reduce(&poly("1/2"), &options).unwrap_err().kind(), ErrorKind::NotIntegral);
    assert_eq!(d.element_with_valuations(&[1], &options).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(
        d.element_with_valuations(&[i64::MIN, 0], &options).unwrap_err().kind(),
        ErrorKind::LimitExceeded
    );
}

#[test]
fn limits_stop_a_decomposition() {
    let field = Field::new(&poly(&hard_case("tower-6").poly), &Options::default()).unwrap();
    let with = |change: fn(&mut Limits)| {
        let mut limits = Limits::default();
        change(&mut limits);
        field.decompose(&2.into(), &Options::default().with_limits(limits)).unwrap_err().kind()
    };
    assert_eq!(with(|limits| limits.memory_bytes = 200_000), ErrorKind::OutOfMemory);
    assert_eq!(with(|limits| limits.precision = 1000), ErrorKind::LimitExceeded);
}

#[test]
fn factoring_modulo_p_keeps_to_the_memory_budget() {
    let mut limits = Limits::default();
    limits.memory_bytes = 100 << 20;
    let field = Field::new(&poly("x^150000 + x + 3"), &Options::default()).unwrap();
    let error = field.decompose(&5.into(), &Options::default().with_limits(limits)).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OutOfMemory);
}

/// The key `x + (p - 1)` has long powers, of which a few digits matter. The exact ones need gigabytes.
#[test]
fn powers_of_a_long_key_stay_short() {
    let mut limits = Limits::default();
    limits.memory_bytes = 100 << 20;
    let (options, p) = (Options::default().with_limits(limits), "(2^1279 - 1)");
    let field = Field::new(&poly(&format!("(((x - 1)^1000 + {p})^2 + {p}^3)*x")), &options).unwrap();
    let d = field.decompose(&int(p), &options).unwrap();
    assert_eq!(shape(&d).iter().map(|[e, _]| e).max(), Some(&1000));
    assert_eq!(d.disc_valuation(&options).unwrap(), 2 * 999);
}

#[test]
fn low_limits_allow_what_needs_no_more() {
    let mut limits = Limits::default();
    limits.precision = 10;
    let options = Options::default().with_limits(limits);
    let d = Field::new(&poly("x^2 + 16"), &options).unwrap().decompose(&2.into(), &options).unwrap();
    assert_eq!((d.index(), d.prime(0).unwrap().padic_factor(10, &options).unwrap()), (2, poly("x^2 + 16")));
}

#[test]
fn the_callback_stays_on_the_calling_thread_and_cancels_workers() {
    let (caller, calls) = (std::thread::current().id(), Arc::new(AtomicU64::new(0)));
    let counter = calls.clone();
    let options = Options::default().with_threads(2).with_callback(move |_| {
        assert_eq!(std::thread::current().id(), caller);
        if counter.fetch_add(1, Relaxed) == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    });
    let field = Field::new(&poly(&hard_case("tower-8").poly), &Options::default()).unwrap();
    assert_eq!(field.decompose(&Int::from(2), &options).unwrap_err().kind(), ErrorKind::Cancelled);
    assert_eq!(calls.load(Relaxed), 2);
}
