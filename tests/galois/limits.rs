//! Groups that are too large, cancelling, and threads.

use std::sync::atomic::Ordering::Relaxed;

use montes::{ErrorKind, Limits, Options};

use crate::common::cancelling::cancelling_at;
use crate::common::{decompose, int, poly};
use crate::group_of;

#[test]
fn a_large_group_is_refused_with_a_true_lower_bound() {
    // The orders are those of the affine groups. That of an octic over Q_2 is at most 384.
    for (text, p, limit, order) in [
        ("x^101 - 101", "101", 10_000, 10_100),
        ("x^49 - 7", "7", 100, 2058),
        ("x^1024 - 2", "2", 10_000, 262_144),
        ("x^8 + 2*x^7 + 2*x^4 + 4*x + 2", "2", 10, 384),
    ] {
        let mut limits = Limits::default();
        limits.splitting_degree = limit;
        let error = decompose(&poly(text), &int(p))
            .galois_group(&Options::default().with_limits(limits))
            .unwrap_err();
        assert_eq!(error.kind(), ErrorKind::LimitExceeded);
        let bound: u64 = error.message().split([' ', ',']).find_map(|word| word.parse().ok()).unwrap();
        assert!(limit < bound && bound <= order, "{error}");
    }
}

#[test]
fn the_bound_never_refuses_a_group_that_fits() {
    // Most of these quadratic steps depend on the others.
    let product = |constants: &str| {
        constants.split(' ').map(|c| format!("(x^2 - ({c}))")).collect::<Vec<_>>().join(" * ")
    };
    let over_q2 = product("-1 2 -2 3 6 -6 10 -10");
    let with_residues =
        format!("{} * (x^4 + 2*x^2 + 4) * (x^4 - 2*x^2 + 4) * (x^4 - x^2 + 1)", product("-1 2 -6 10"));
    for text in [&over_q2, &with_residues, "x^16 + 1", "x^8 - 2", "(x^4 - 2) * (x^4 - 3) * (x^4 - 6)"] {
        let (decomposition, order) = (decompose(&poly(text), &int("2")), group_of(text, "2").order());
        let within = |limit: u64| {
            let mut limits = Limits::default();
            limits.splitting_degree = limit;
            decomposition.galois_group(&Options::default().with_limits(limits)).map(|group| group.order())
        };
        assert_eq!(within(order), Ok(order), "{text}");
        let error = within(order - 1).unwrap_err();
        assert!(error.message().contains(&format!("at least {order},")), "{text}: {error}");
    }
}

#[test]
fn unramified_factors_cost_no_field() {
    // The cyclotomic polynomials of 47, 83 and 167 have factors of the degrees 23, 82 and 83 at 2.
    let group = group_of("(x^2 - 2) * (x^47 - 1) * (x^83 - 1) * (x^167 - 1) / (x - 1)^2", "2");
    assert_eq!(group.order(), 2 * 23 * 82 * 83);
    assert_eq!(group.field(&Options::default()).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn roots_in_a_large_residue_field_take_no_cubic_time() {
    let group = group_of("(x^7 + x + 1) * (x^11 + x^2 + 1) * (x^13 + x^4 + x^3 + x + 1)", "2");
    assert_eq!((group.order(), group.roots(1, &Options::default()).unwrap().len()), (1001, 31));
}

#[test]
fn a_fixed_field_takes_only_elements_of_the_group() {
    let (group, options) = (group_of("x^4 + 1", "2"), Options::default());
    for images in [&[1, 0, 2, 3][..], &[0, 0, 0, 0], &[0, 1, 2], &[9, 1, 2, 3]] {
        assert_eq!(group.fixed_field(&[images], &options).unwrap_err().kind(), ErrorKind::InvalidArgument);
    }
}

#[test]
fn a_step_of_large_prime_degree_lifts_one_conjugate() {
    // One lift for each conjugate took seconds.
    let group = group_of("x^31 - 31", "31");
    assert_eq!((group.order(), group.slopes()), (930, vec![(61, 30)]));
}

#[test]
fn the_work_can_be_cancelled() {
    let decomposition = decompose(&poly("x^4 + 2*x + 2"), &int("2"));
    let (options, count) = cancelling_at(u64::MAX);
    decomposition.galois_group(&options).unwrap();
    for last in (0..4).map(|quarter| quarter * count.load(Relaxed) / 4) {
        assert_eq!(
            decomposition.galois_group(&cancelling_at(last).0).unwrap_err().kind(),
            ErrorKind::Cancelled
        );
    }
}

#[test]
fn threads_change_nothing() {
    let decomposition = decompose(&poly("(x^4 - 2) * (x^2 - 5) * (x^7 - 2)"), &int("2"));
    let [one, two] =
        [1, 2].map(|threads| decomposition.galois_group(&Options::default().with_threads(threads)).unwrap());
    assert!(one.order() >= 256);
    assert_eq!(one.generators(), two.generators());
}
