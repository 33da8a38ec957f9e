//! Numbers that nobody can factor, treated as if they were prime.

use montes::Int;

use crate::common::random::Random;
use crate::common::{gp, int, poly};
use crate::tools::{LARGE, PRELUDE, effort, field, field_of, order_check};

fn with_n(text: &str) -> String {
    format!("N = {} * {}; {text}", LARGE[0], LARGE[1])
}

#[test]
fn an_index_needs_no_factoring() {
    let mut checks = Vec::new();
    for (f, expected) in [
        ("x^2 - 2*N^2", "8"),
        ("x^3 - 2*N^6", "-108"),
        ("x^2 - 2*N^100", "8"),
        ("(x + 7^300)^3 - 2*N^150", "-108"),
        ("(x - (N^40 - 1)/(N - 1))^3 - 2*N^150", "-108"),
        ("N^6*x^3 - 2", "-108"),
        ("(N*x + 1)^3 - 2*N^9", "-108"),
        // The elements N^5 t + N^2 t^2 with t^3 = 2, and sqrt(2) + N^20 sqrt(3).
        ("x^3 - 6*N^7*x - 2*N^15 - 4*N^6", "-108"),
        ("(x^2 + 2 - 3*N^40)^2 - 8*x^2", "2304"),
        ("(x^2 - 2*N^2) * (x^2 - 2*N^4) * (x - N^3)", "64"),
        ("x^12 - N^12*x^6 + N^24", "2^12 * 3^18"),
    ] {
        let disc = field(&with_n(f)).discriminant(&effort(0)).unwrap();
        assert_eq!((disc.value(), disc.is_proved()), (&int(expected), true), "{f}");
        if disc.index().bits() < 20_000 {
            checks.push(order_check(&disc, &[]));
        }
    }
    gp::assert_all(PRELUDE, &checks);
}

#[test]
fn a_ramified_number_is_assumed_squarefree() {
    let disc = field(&with_n("x^3 - N^7")).discriminant(&effort(0)).unwrap();
    assert_eq!((disc.unfactored(), disc.unfactored_exponents()), (&[int(&with_n("N"))][..], &[2][..]));
    gp::assert_all(PRELUDE, &[order_check(&disc, &LARGE.map(int))]);
}

#[test]
fn primes_that_behave_differently_are_told_apart() {
    let [p, q] = LARGE;
    let disc = field(&format!("(x^2 - {p} * {q}) * (x^2 - 2*x + 1 - {p})")).discriminant(&effort(0)).unwrap();
    assert!(disc.is_proved() && disc.factors().ends_with(&[(int(p), 2), (int(q), 1)]), "{disc:?}");
    // Only the polynomial's factors separate the two discriminants from the resultant.
    let disc = field(&format!("((x + 1)^2 + {p} * 3) * ((x + 5)^2 + {q})")).discriminant(&effort(0)).unwrap();
    assert_eq!((disc.value(), disc.is_proved()), (&int(&format!("3 * {p} * {q}")), true));
    let disc = field(&format!("x^4 + {p} * {q} * x^2 + {p} * {q}^5")).discriminant(&effort(0)).unwrap();
    assert!([p, q].iter().all(|p| disc.factors().iter().any(|(factor, _)| *factor == int(p))), "{disc:?}");
    gp::assert_all(PRELUDE, &[order_check(&disc, &[])]);
}

/// Nested powers of a small polynomial, moved apart by powers of `n`.
fn tower(random: &mut Random, n: &str, degree: usize) -> (String, usize) {
    let mut size = 1 + random.below(2) as usize;
    let (mut key, mut depth) = (format!("(x^{size} + {})", random.below(3)), 0);
    for _ in 0..=random.below(3) {
        let count = random.pick(&[1, 2, 2, 2, 3]);
        if size * count > degree {
            break;
        }
        depth = depth * count as u64 + 1 + random.below(3);
        let mut term =
            |depth: u64| format!("{n}^{} * ({})", depth + random.below(4) / 3, random.poly(size, 2));
        let siblings: Vec<_> =
            (0..count).map(|_| format!("({key} + {})", term(depth / count as u64))).collect();
        let tail = term(depth);
        key = match random.below(3) {
            0 => format!("({} + {tail})", siblings.join(" * ")),
            _ => format!("({key}^{count} + {tail})"),
        };
        size *= count;
    }
    (key, size)
}

#[test]
fn polygons_of_any_order_agree_with_gp() {
    // The second is not squarefree. With no effort, neither is factored unless an inverse fails.
    let moduli = [
        ("(4294967311 * 8589934609)", ["4294967311", "8589934609"]),
        ("(4099^2 * (2^61-1))", ["4099", "2^61-1"]),
    ];
    let (mut random, mut checks, mut enlarged) = (Random::new(43), Vec::new(), 0);
    for round in 0..100 {
        let (n, primes) = moduli[usize::from(round % 5 == 0)];
        let (mut f, degree) = tower(&mut random, n, 8);
        if degree < 5 && random.below(2) == 0 {
            f = format!("{f} * {}", tower(&mut random, n, 4).0);
        }
        let mut coefficients = poly(&f).numerators().to_vec();
        if random.below(4) == 0 {
            coefficients.reverse();
        }
        let f = montes::Poly::from_coefficients(coefficients);
        if crate::common::try_field(&f).is_none() {
            continue;
        }
        let disc = field_of(&f).discriminant(&effort(0)).unwrap();
        enlarged += usize::from(disc.index().bits() > 128);
        // The promise is for the primes whose square divides nothing that is left unfactored.
        let promised = primes.map(int).map(|p: Int| format!("if(sum(i = 1, #U, U[i] % {p}^2 == 0), 2, {p})"));
        let at =
            format!("disc_valuation({}, p) == valuation({}, p)", disc.field().polynomial(), disc.value());
        checks.push(order_check(&disc, &[]));
        checks.push(format!(
            "U = {}; vecprod([{at} | p <- {}])",
            gp::vector(disc.unfactored()),
            gp::vector(promised)
        ));
    }
    assert!(enlarged > 30);
    gp::assert_all(PRELUDE, &checks);
}
