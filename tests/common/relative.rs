//! Polynomials over a number field, in `x` and `a`.

use montes::{Field, Options, RelativeDecomposition, RelativeField, RelativePoly};
use serde_json::Value;

use super::poly;

/// Defines `absolute(T, g)` in gp: a polynomial of the extension over Q, and the roots of `T` and `g` in its field.
pub const ABSOLUTE: &str = "a = varlower(\"a\");
    absolute(T, g) = {
        my(c = pollead(T), S = subst(T, a, a / c) * c^(poldegree(T) - 1), h = subst(g, a, a / c) * Mod(1, S));
        my([F, root, k] = rnfequation(S, lift(h / pollead(h)), 1));
        [F, root / c, Mod(x, F) - k * root]; }";

/// The `e` and `f` of a prime of the base, its exponent in the discriminant, and the sorted `[e, f]` above it.
pub type Summary = (u64, u64, u64, Vec<[u64; 2]>);

pub struct Case {
    pub id: String,
    pub base: String,
    pub poly: String,
    pub p: String,
    /// Sorted.
    pub expected: Vec<Summary>,
}

pub fn base(text: &str) -> Field {
    Field::new(&poly(text), &Options::default()).unwrap()
}

pub fn over(base: &Field, text: &str) -> RelativePoly {
    RelativePoly::parse(text, base, "x", "a", &Options::default())
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn extension(base_text: &str, text: &str) -> RelativeField {
    let base = base(base_text);
    RelativeField::new(&base, &over(&base, text), &Options::default())
        .unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn summaries(decompositions: &[RelativeDecomposition]) -> Vec<Summary> {
    let summary = |d: &RelativeDecomposition| {
        let mut pairs: Vec<_> =
            d.primes().iter().map(|it| [it.ramification_index(), it.residue_degree()]).collect();
        pairs.sort_unstable();
        let (below, exponent) = (d.base_prime(), d.disc_valuation(&Options::default()).unwrap());
        (below.ramification_index(), below.residue_degree(), exponent, pairs)
    };
    let mut all: Vec<_> = decompositions.iter().map(summary).collect();
    all.sort();
    all
}

/// Reads the lines of `relative.jsonl`.
pub fn cases(lines: Vec<Value>) -> Vec<Case> {
    let expected = |it: &Value| {
        let number = |name: &str| it[name].as_u64().unwrap();
        (
            number("e"),
            number("f"),
            number("disc_valuation"),
            serde_json::from_str(&it["ef"].to_string()).unwrap(),
        )
    };
    let case = |line: Value| {
        let [id, base, poly, p] =
            ["id", "base", "poly", "p"].map(|name| line[name].as_str().unwrap().to_owned());
        let mut expected: Vec<Summary> =
            line["base_primes"].as_array().unwrap().iter().map(expected).collect();
        expected.sort();
        Case { id, base, poly, p, expected }
    };
    lines.into_iter().map(case).collect()
}
