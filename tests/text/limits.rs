//! Limits, the memory budget and cancelling.

use std::sync::atomic::Ordering::Relaxed;

use montes::{CoefficientOrder, ErrorKind, Limits, Options, Poly};

use crate::cancelling::cancelling_at;
use crate::hard_cases;

fn limited(change: impl FnOnce(&mut Limits)) -> Options {
    let mut limits = Limits::default();
    change(&mut limits);
    Options::default().with_limits(limits)
}

/// Every product passes a checkpoint, so a refusal after few of them has expanded nothing large.
#[test]
fn bombs_are_refused_before_they_are_expanded() {
    let squarings = |start: &str| format!("a={start}; {} a", "a=a*a;".repeat(80));
    let hoard: String = (0..100).map(|i| format!("a{i}=(x+{i})^9000;")).collect();
    for (text, cause) in [
        ("x^99999999999999".to_owned(), "degree"),
        ("x+2^2^2^2^2^2".to_owned(), "exponent"),
        ("(x+10^1000)^900000".to_owned(), "expanded polynomial"),
        ("(x+1)^40000 * (x+2)^40000".to_owned(), "expanded polynomial"),
        ("x+3^10^9".to_owned(), "one coefficient"),
        ("x/3^10^7".to_owned(), "denominator"),
        ("x+(1/3)^10^12".to_owned(), "denominator"),
        (format!("{}x{}", "(".repeat(100_000), ")".repeat(100_000)), "nesting"),
        (format!("x{}", "^1".repeat(100_000)), "nesting"),
        (r"\frac{".repeat(100_000), "nesting"),
        (squarings("x+1"), "expanded polynomial"),
        (squarings("x"), "degree"),
        (squarings("3"), "one coefficient"),
        (squarings("1/3"), "denominator"),
        (hoard + "x", "all bindings"),
        (format!("{}x{}", "(x+1)^20000+(".repeat(100), ")".repeat(100)), "all bindings"),
    ] {
        let error = Poly::parse(&text, &cancelling_at(100).0).expect_err(&text);
        assert!(
            error.kind() == ErrorKind::LimitExceeded && error.message().contains(cause),
            "{text:.40}: {error}"
        );
    }
}

/// The first pass reaches the error at the end only if it has accepted every size before it.
#[test]
fn the_defaults_admit_the_largest_tower_in_other_clothes() {
    let (_, tower, _) = hard_cases().find(|(id, ..)| id == "tower-8").unwrap();
    for change in ["x+1000", "x^2+x", "x^3+x+1", "x/3+1/5"] {
        let text = format!("x={change}; {tower} + y");
        let error = Poly::parse(&text, &Options::default()).unwrap_err();
        assert!(error.message().contains("second variable"), "{change}: {error}");
    }
}

#[test]
fn each_limit_can_be_moved() {
    let kind = |text: &str, options: Options| Poly::parse(text, &options).err().map(|error| error.kind());
    let exceeded = Some(ErrorKind::LimitExceeded);
    assert_eq!(kind("x^10+1", limited(|limits| limits.degree = 10)), None);
    assert_eq!(kind("x^10*x", limited(|limits| limits.degree = 10)), exceeded);
    assert_eq!(kind("x^2000000+1", limited(|limits| limits.degree = 2_000_000)), None);
    assert_eq!(kind("((x))+(x)", limited(|limits| limits.nesting = 2)), None);
    assert_eq!(kind("(((x)))", limited(|limits| limits.nesting = 2)), exceeded);
    assert_eq!(kind("(x+1)^100", limited(|limits| limits.poly_bytes = 10_000)), None);
    assert_eq!(kind("(x+1)^1000", limited(|limits| limits.poly_bytes = 10_000)), exceeded);
    assert_eq!(
        kind("(x+1)^9000", limited(|limits| limits.memory_bytes = 1 << 20)),
        Some(ErrorKind::OutOfMemory)
    );
    let list = Poly::parse_coefficients(
        "1 2 3 4",
        CoefficientOrder::Ascending,
        &limited(|limits| limits.degree = 2),
    );
    assert_eq!(list.unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn a_quotient_that_grows_is_stopped() {
    let error =
        Poly::parse("x^100000/(x-10^50)", &limited(|limits| limits.poly_bytes = 4 << 20)).unwrap_err();
    assert!(error.message().contains("size of the quotient"), "{error}");
}

#[test]
fn no_setting_of_the_limits_lets_text_abort() {
    let options = limited(|limits| {
        (limits.degree, limits.poly_bytes, limits.memory_bytes) = (u64::MAX, u64::MAX, u64::MAX);
    });
    for text in
        ["x^(2^61)", "(x^(2^30))^(2^61)", "x^(2^40)+1", "2^2^40", "2^2^61", "(x+1)^(2^33)", "(x/3)^(2^39)"]
    {
        let kind = Poly::parse(text, &options).expect_err(text).kind();
        assert!(matches!(kind, ErrorKind::LimitExceeded | ErrorKind::OutOfMemory), "{text}");
    }
}

#[test]
fn deep_nesting_needs_no_stack() {
    let text = format!("{}x{}", "-(1*".repeat(100_000), ")^1".repeat(100_000));
    let read = move || Poly::parse(&text, &limited(|limits| limits.nesting = u64::MAX));
    let result = std::thread::Builder::new().stack_size(64 << 10).spawn(read).unwrap().join().unwrap();
    assert_eq!(result, Ok(Poly::from_coefficients([0, 1])));
}

#[test]
fn every_checkpoint_cancels() {
    let text = "a=(x+1/3)^20; (a^3*a-1)/(a-1)+x/7";
    let (options, count) = cancelling_at(u64::MAX);
    assert_eq!(Poly::parse(text, &options), "a=(x+1/3)^20; a^3+a^2+a+1+x/7".parse());
    assert!(count.load(Relaxed) > 10);
    for last in 0..count.load(Relaxed) {
        assert_eq!(Poly::parse(text, &cancelling_at(last).0).unwrap_err().kind(), ErrorKind::Cancelled);
    }
    for long in ["x+".repeat(50_000) + "1", "+".repeat(500_000) + "x", "a=x;".repeat(50_000)] {
        assert_eq!(
            Poly::parse(&long, &cancelling_at(0).0).unwrap_err().kind(),
            ErrorKind::Cancelled,
            "{long:.8}"
        );
    }
}

/// Each of these is refused in the end, and computes nothing before that.
#[test]
fn every_scan_of_a_long_text_cancels() {
    let long = |piece: &str| piece.repeat(1 << 21);
    let kind = |result: montes::Result<Poly>| result.unwrap_err().kind();
    for text in [
        long(" "),
        long(r"\,") + "?",
        format!("Out[{}]=", long("1")),
        format!("R = {} QQ[]; ?", long(" ")),
        format!("x{}?", long("\n")),
        format!("\\left{}?", long(" ")),
        long("1") + ".5",
    ] {
        assert_eq!(kind(Poly::parse(&text, &Options::default())), ErrorKind::Syntax, "{text:.8}");
        assert_eq!(kind(Poly::parse(&text, &cancelling_at(0).0)), ErrorKind::Cancelled, "{text:.8}");
    }
    for text in ["?".to_owned() + &long("\"1\","), long(";")] {
        let read = |options| Poly::parse_coefficients(&text, CoefficientOrder::Ascending, &options);
        assert_eq!(kind(read(Options::default())), ErrorKind::Syntax, "{text:.8}");
        assert_eq!(kind(read(cancelling_at(0).0)), ErrorKind::Cancelled, "{text:.8}");
    }
}
