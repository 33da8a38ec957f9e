//! Polynomials that gp makes when the benchmark runs, and those of other projects where they are present.

use montes::{Int, Poly};

use crate::common::{cases, gp, int, poly};

const DEFINITIONS: &str = include_str!("inputs.gp");

/// A polynomial, with the primes at which it is timed.
pub struct Input {
    pub name: String,
    pub f: Poly,
    pub primes: Vec<Int>,
}

/// Families that people publish. A name that the cases have too is that of the same polynomial.
const PUBLISHED: [(&str, &str, &[u64]); 24] = [
    ("cyclo-243", "polcyclo(243)", &[3]),
    ("cyclo-1024", "polcyclo(1024)", &[2]),
    ("subcyclo-1009-48", "polsubcyclo(1009, 48)", &[2, 3, 1009]),
    ("subcyclo-7681-128", "polsubcyclo(7681, 128)", &[2, 3, 7681]),
    ("divpol-37a-13", "division(curve37, 13)", &[2, 13, 37]),
    ("divpol-11a-17", "division(curve11, 17)", &[2, 11, 17]),
    ("class-1151", "polclass(-1151)", &[2, 3, 5, 7, 1151]),
    ("hilbert-4391", "polclass(-4391)", &[2, 3, 5, 7, 11, 13, 4391]),
    ("weber-100103", "polclass(-100103, 1)", &[2, 3, 5]),
    ("modular-23-37a", "isogenous(curve37, 23)", &[2, 3, 23, 37]),
    ("modular-31-11a1", "isogenous(curve11, 31)", &[2, 3, 11, 31]),
    ("iterate-x2+1-7", "iterate(x^2 + 1, 7)", &[2, 5, 13]),
    ("iterate-x2+5-8", "iterate(x^2 + 5, 8)", &[2, 5]),
    ("iterate-x2+1-10", "iterate(x^2 + 1, 10)", &[2, 5, 13]),
    ("dynatomic-c1-7", "(iterate(x^2 + 1, 7) - x) / (x^2 + 1 - x)", &[2, 3, 7]),
    ("hecke-1-240", "hecke(1, 240)", &[2, 3, 5, 7]),
    ("hecke-389-2", "hecke(389, 2)", &[2, 3, 5]),
    ("multiquad-5", "fold((S, T) -> polcompositum(S, T, 2), [x^2 - p | p <- primes(5)])", &[2, 3, 5]),
    ("splitting-x7-2", "nfsplitting(x^7 - 2)", &[2, 3, 7]),
    ("pure-360-12", "x^360 - 12", &[2, 3, 5, 7]),
    ("exp-100", "sum(k = 0, 100, 100! / k! * x^k)", &[2, 3, 5, 7, 97]),
    ("laguerre-120", "120! * pollaguerre(120)", &[2, 3, 5, 7]),
    ("legendre-150", "pollegendre(150)", &[2, 3, 5, 7]),
    ("bernoulli-100", "bernpol(100)", &[2, 3, 5, 7]),
];

/// The polynomial that is the value of an expression of gp, which can use `inputs.gp`.
pub fn made_by_gp(expression: &str) -> Poly {
    poly(&gp::evaluate(DEFINITIONS, &[expression.to_owned()])[0])
}

/// The published families whose name has this text.
pub fn published(filter: &str) -> Vec<Input> {
    let chosen = PUBLISHED.iter().filter(|(name, ..)| name.contains(filter));
    let input = |&(name, expression, primes): &(&str, &str, &[u64])| Input {
        name: name.to_owned(),
        f: made_by_gp(expression),
        primes: primes.iter().map(|&p| p.into()).collect(),
    };
    chosen.map(input).collect()
}

/// The published polynomials of the cases that are not made here.
pub fn published_elsewhere(filter: &str) -> Vec<Input> {
    let text = |value: &serde_json::Value| value.as_str().unwrap().to_owned();
    let lines = cases::lines("published.jsonl").into_iter();
    let chosen = lines.filter(|line| {
        text(&line["id"]).contains(filter) && PUBLISHED.iter().all(|(name, ..)| line["id"] != *name)
    });
    let input = |line: serde_json::Value| Input {
        name: text(&line["id"]),
        f: poly(&text(&line["poly"])),
        primes: line["local"].as_array().unwrap().iter().map(|local| int(&text(&local["p"]))).collect(),
    };
    chosen.map(input).collect()
}

/// Seeded monic fields of degree 2 to 24, with the primes whose square divides the polynomial's discriminant.
pub fn everyday() -> Vec<Input> {
    let lines = gp::run(&format!(
        "{DEFINITIONS}\nforeach (everyday(), T, print(T, \";\", strjoin(suspects(T), \";\")))"
    ));
    let input = |line: &String| {
        let mut parts = line.split_terminator(';');
        let name = parts.next().unwrap().to_owned();
        Input { f: poly(&name), name, primes: parts.map(int).collect() }
    };
    lines.iter().map(input).collect()
}
