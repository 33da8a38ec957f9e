//! Products, norms, integrality and Chinese remainders.

use montes::{ErrorKind, Int, Options, Poly, Prime};

use crate::common::random::Random;
use crate::common::{gp, int, poly};
use crate::tools::{LARGE, element, field, generated};

#[test]
fn arithmetic_agrees_with_gp() {
    let (mut random, options, mut checks) = (Random::new(46), Options::default(), Vec::new());
    let mut integral = 0;
    for round in 0..200 {
        let p = random.prime();
        let field = generated(&mut random, p, 1 + round % 8);
        let (f, a) = (field.polynomial(), element(&mut random, &field, p));
        let b = &element(&mut random, &field, p) * &random.poly(round % 20, 9);
        checks.push(format!("({a}) * ({b}) % ({f}) == {}", field.multiply(&a, &b, &options).unwrap()));
        let norm = field.norm(&b, &options).unwrap();
        checks.push(format!("polcoef(charpoly(Mod(-({b}) % ({f}), {f})), 0) == {norm}"));
        let verdict = field.is_integral(&a, &options).unwrap();
        integral += usize::from(verdict);
        checks.push(format!("(denominator(content(charpoly(Mod({a}, {f})))) == 1) == {}", u8::from(verdict)));
    }
    assert!((40..160).contains(&integral));
    gp::assert_all("", &checks);
}

#[test]
fn integrality_needs_no_factoring() {
    let with_n = |text: &str| format!("N = {} * {}; {text}", LARGE[0], LARGE[1]);
    for (f, a, expected) in [
        ("x^3 - 2*N^6", "x/N^2", true),
        ("x^3 - 2*N^6", "x^2/N^4 + x/N", true),
        ("x^3 - 2*N^5", "x/N^2", false),
        ("x^3 - 2*N^6", "x/(2*N^2)", false),
        ("N^3*x^3 - 2", "N*x", true),
        ("N^3*x^3 - 2", "N*x^2", false),
        ("x^2 - N^2", "(x + N)/(2*N)", true),
    ] {
        assert_eq!(
            field(&with_n(f)).is_integral(&poly(&with_n(a)), &Options::default()),
            Ok(expected),
            "{a} mod {f}"
        );
    }
}

#[test]
fn congruences_and_valuations_hold_across_rational_primes() {
    let (mut random, options) = (Random::new(47), Options::default());
    for round in 0..80 {
        let p = random.pick(&[2, 3]);
        let field = generated(&mut random, p, 1 + round % 7);
        let all = [2, 3, 5, 7].map(|p| field.decompose(&Int::from(p), &options).unwrap().primes()).concat();
        let (chosen, others): (Vec<Prime>, Vec<Prime>) =
            all.into_iter().rev().partition(|_| random.below(2) == 0);
        let value = |prime: &Prime, a: &Poly| prime.valuation(a, &options).unwrap().unwrap_or(i64::MAX);

        let congruences: Vec<_> = chosen
            .iter()
            .map(|prime| (prime.clone(), random.below(5), element(&mut random, &field, p)))
            .collect();
        let a = field.chinese_remainder(&congruences, &options).unwrap();
        for (prime, exponent, residue) in &congruences {
            assert!(value(prime, &(&a - residue)) >= *exponent as i64, "{field:?}: {congruences:?}");
        }
        let valuations: Vec<_> = chosen.iter().map(|prime| (prime.clone(), random.signed(4))).collect();
        let b = field.element_with_valuations(&valuations, &options).unwrap();
        assert!(valuations.iter().all(|(prime, v)| value(prime, &b) == *v), "{field:?}: {valuations:?}");
        for found in [a, b] {
            assert!(others.iter().all(|prime| value(prime, &found) >= 0), "{field:?}");
            assert!(field.is_integral(&(&found * &poly("210^2000")), &options).unwrap(), "{field:?}");
        }
    }
}

#[test]
fn primes_must_be_distinct_and_of_the_field() {
    let (options, gaussian) = (Options::default(), field("x^2 + 1"));
    let prime = gaussian.decompose(&int("5"), &options).unwrap().prime(0).unwrap();
    let twice = [(prime.clone(), 1), (prime, 2)];
    let kind = |result: montes::Result<Poly>| result.unwrap_err().kind();
    assert_eq!(kind(gaussian.element_with_valuations(&twice, &options)), ErrorKind::InvalidArgument);
    assert_eq!(
        kind(field("x^2 + 2").element_with_valuations(&twice[..1], &options)),
        ErrorKind::FieldMismatch
    );
    let huge = [(twice[0].0.clone(), u64::MAX, poly("x"))];
    assert_eq!(kind(gaussian.chinese_remainder(&huge, &options)), ErrorKind::LimitExceeded);
}
