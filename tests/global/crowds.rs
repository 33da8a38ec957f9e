//! Many primes above one p, which share their lifting and their divisions.

use montes::{Options, Poly};

use crate::common::{decompose, int, poly};

/// Split, ramified and crowded primes, with roots that are integral and roots that are not.
const FIELDS: [(&str, &str); 3] = [
    ("x^48 - 1", "97"),
    ("((x^12 - 1)^2 - 13)*((x - 13)^2 - 13^4)*(x^12 - 2)", "13"),
    ("(x^18 - 1)*((19*x)^18 - 1)", "19"),
];

#[test]
fn valuations_at_all_primes_are_those_at_each() {
    let options = &Options::default();
    for (f, p) in FIELDS {
        let above = decompose(&poly(f), &int(p));
        for text in
            ["x^36 - 1", "(x^42 - 1)^2/p", "x^36 - 1 + p^9*x^40", "p*x + p^2", "(x^12 - 1)^3/p^2", "0"]
        {
            let element = poly(&format!("p = {p}; p - p + {text}"));
            let each =
                decompose(&poly(f), &int(p)).primes().into_iter().map(|it| it.valuation(&element, options));
            let each: Vec<_> = each.map(Result::unwrap).collect();
            assert_eq!(above.is_integral(&element, options), Ok(each.iter().flatten().all(|&v| v >= 0)));
            assert_eq!(above.valuations(&element, options), Ok(each), "{text} in {f}");
        }
    }
    // The element vanishes at the 12th roots of unity, and is a unit at the others.
    let values = decompose(&poly("x^48 - 1"), &int("97")).valuations(&poly("x^36 - 1"), options).unwrap();
    assert_eq!([None, Some(0)].map(|v| values.iter().filter(|&&it| it == v).count()), [12, 36]);
}

#[test]
fn generators_and_congruences_hold_at_every_prime() {
    let options = &Options::default();
    for (f, p) in FIELDS {
        let above = decompose(&poly(f), &int(p));
        let (primes, generators) = (above.primes(), above.generators(options).unwrap());
        for i in (0..primes.len()).step_by(7) {
            let expected = (0..primes.len()).map(|j| Some(i64::from(i == j)));
            assert_eq!(above.valuations(&generators[i], options), Ok(expected.collect()), "{f}");
        }
        let residues: Vec<Poly> = (0..primes.len()).map(|i| poly(&format!("x + {i}"))).collect();
        let exponents: Vec<i64> = (0..primes.len() as i64).map(|i| 1 + i % 2 * 2).collect();
        let solution = above.chinese_remainder(&residues, &exponents, options).unwrap();
        for ((prime, residue), exponent) in primes.iter().zip(&residues).zip(exponents) {
            assert!(
                prime.valuation(&(&solution - residue), options).unwrap().is_none_or(|v| v >= exponent),
                "{f}"
            );
        }
    }
}
