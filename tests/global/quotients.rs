//! Inverses, quotients and powers of elements, and their text.

use montes::{ErrorKind, Field, Int, Limits, Options, Poly};

use crate::common::random::Random;
use crate::common::{gp, poly};
use crate::tools::{element, field, generated};

fn valuations(field: &Field, p: i64, text: &str) -> Vec<Option<i64>> {
    let options = Options::default();
    let (a, b) = field.parse_quotient(text, None, &options).unwrap();
    let above = field.decompose(&p.into(), &options).unwrap();
    let all = above.quotient_valuations(&a, &b, &options).unwrap();
    let each = above.primes().into_iter().map(|prime| prime.quotient_valuation(&a, &b, &options).unwrap());
    assert_eq!(each.collect::<Vec<_>>(), all);
    assert_eq!(above.valuations(&field.parse_element(text, None, &options).unwrap(), &options).unwrap(), all);
    all
}

#[test]
fn quotients_have_their_known_valuations() {
    let cubic = field("a^3 - 2");
    for text in
        ["2/(5+a)", "2*(5+a)^-1", "Mod(2, a^3-2)/Mod(a+5, 1-a^3/2)", r"\frac{2a}{a^2+5a}", "b=5+a; 1/b+1/b"]
    {
        assert_eq!(valuations(&cubic, 2, text), [Some(3)], "{text}");
        let mut above_127 = valuations(&cubic, 127, text);
        above_127.sort_unstable();
        assert_eq!(above_127, [Some(-1), Some(0), Some(0)], "{text}");
    }
    assert_eq!(valuations(&field("x^4 - 3*x^2 + 18"), 3, "(2*x^2-3)/x"), [Some(1)]);
    assert_eq!(valuations(&cubic, 2, "(a^3-2)/a"), [None]);
    assert_eq!(valuations(&cubic, 2, "a^-300000"), [Some(-300_000)]);
}

#[test]
fn quotients_and_powers_agree_with_gp() {
    let (mut random, options, mut checks) = (Random::new(47), Options::default(), Vec::new());
    for round in 0..200 {
        let p = random.prime();
        let field = generated(&mut random, p, 1 + round % 9);
        let (f, a) = (field.polynomial(), element(&mut random, &field, p));
        let b = &element(&mut random, &field, p) * &random.poly(1 + round % 20, 9);
        let quotient = match field.divide(&a, &b, &options) {
            Err(error) if error.kind() == ErrorKind::NotInvertible => {
                checks.push(format!("poldegree(gcd({b}, {f})) > 0"));
                continue;
            }
            quotient => quotient.unwrap(),
        };
        let k = random.signed(6);
        let text = format!("({a})/({b}) - (Mod({b}, {f}))^({k})/3");
        checks.push(format!("lift(Mod({a}, {f}) / ({b})) == {quotient}"));
        checks.push(format!("lift(Mod({b}, {f})^{k}) == {}", field.power(&b, k, &options).unwrap()));
        checks.push(format!("lift({text}) == {}", field.parse_element(&text, Some("x"), &options).unwrap()));
    }
    assert!(checks.len() > 500);
    gp::assert_all("", &checks);
}

#[test]
fn zero_divisors_and_other_moduli_are_refused() {
    let (field, options) = (field("(x^2 + 1)*(x - 3)"), Options::default());
    for (text, kind) in [
        ("1/(x - 3)", ErrorKind::NotInvertible),
        ("(x^2 + 1)^-2", ErrorKind::NotInvertible),
        ("1/(1/(x - 3))", ErrorKind::NotInvertible),
        ("1/(x - x)", ErrorKind::NotInvertible),
        ("x/0", ErrorKind::NotInvertible),
        ("x + 0^-1", ErrorKind::NotInvertible),
        ("Mod(x, x^2 + 1)", ErrorKind::FieldMismatch),
        ("Mod(x, (x^2 + 1)*(x - 3)*(x + 1))", ErrorKind::FieldMismatch),
        ("Mod(x, x*(x^2 + 1)*(x - 3) + (x^2 + 1)*(x - 3))", ErrorKind::FieldMismatch),
        ("Mod(2, 7)", ErrorKind::FieldMismatch),
        ("Mod(x)", ErrorKind::Syntax),
        ("Mod(x, 1, 2)", ErrorKind::Syntax),
        ("1/y", ErrorKind::Syntax),
        ("1/x(x + 1)", ErrorKind::Syntax),
        ("1/x + O(2^5)", ErrorKind::Syntax),
        ("2^(1/x)", ErrorKind::Syntax),
        ("(x + 1)^-(10^12)", ErrorKind::LimitExceeded),
    ] {
        assert_eq!(field.parse_quotient(text, Some("x"), &options).unwrap_err().kind(), kind, "{text}");
    }
    let (one, above) = (Poly::from(Int::ONE), field.decompose(&5.into(), &options).unwrap());
    for divisor in ["0", "x - 3", "x^3 + x"].map(poly) {
        let mut errors =
            vec![field.inverse(&divisor, &options).err(), field.power(&divisor, -1, &options).err()];
        errors.push(above.quotient_valuations(&one, &divisor, &options).err());
        errors.extend(
            above.primes().iter().map(|prime| prime.quotient_valuation(&one, &divisor, &options).err()),
        );
        assert!(
            errors.into_iter().all(|error| error.unwrap().kind() == ErrorKind::NotInvertible),
            "{divisor}"
        );
    }
}

/// The inverse would break the limit on results.
#[test]
fn a_valuation_does_not_pay_for_an_inverse() {
    let mut limits = Limits::default();
    limits.result_bytes = 100_000;
    let (field, options) = (field("x^500 - 2"), Options::default().with_limits(limits));
    let (a, b) = field.parse_quotient("2/(x^7 + 10^9*x)", None, &options).unwrap();
    let prime = field.decompose(&2.into(), &options).unwrap().prime(0).unwrap();
    assert_eq!(prime.quotient_valuation(&a, &b, &options), Ok(Some(493)));
    assert_eq!(field.inverse(&b, &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
}

#[test]
fn only_a_root_of_unity_has_a_huge_power() {
    let (field, options) = (field("x^2 + x + 1"), Options::default());
    assert_eq!(field.power(&poly("x"), i64::MIN, &options), Ok(poly("x")));
    assert_eq!(field.power(&poly("x + 3"), i64::MAX, &options).unwrap_err().kind(), ErrorKind::LimitExceeded);
}
