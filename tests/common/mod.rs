//! What the test suites and the benchmark share: the cases, a real `gp`, and seeded polynomials.
// Each suite uses a part of this.
#![allow(dead_code)]

pub mod cancelling;
pub mod cases;
pub mod curves;
pub mod gp;
pub mod growth;
pub mod random;
pub mod relative;

use montes::{Decomposition, ErrorKind, Field, Int, Options, Poly};

pub fn poly(text: &str) -> Poly {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

pub fn int(text: &str) -> Int {
    text.parse().unwrap_or_else(|error| panic!("{text}: {error}"))
}

/// Why a seeded polynomial can define no field.
pub const NO_FIELD: [ErrorKind; 2] = [ErrorKind::NotSquarefree, ErrorKind::ConstantPolynomial];

/// The value, or nothing after an expected refusal. Any other error fails the test.
#[track_caller]
pub fn unless<T>(expected: &[ErrorKind], result: montes::Result<T>) -> Option<T> {
    if let Err(error) = &result {
        assert!(expected.contains(&error.kind()), "{error}");
    }
    result.ok()
}

/// The field of a seeded polynomial, unless that is constant or has a repeated factor.
pub fn try_field(f: &Poly) -> Option<Field> {
    unless(&NO_FIELD, Field::new(f, &Options::default()))
}

pub fn decompose(f: &Poly, p: &Int) -> Decomposition {
    let options = Options::default();
    Field::new(f, &options)
        .and_then(|field| field.decompose(p, &options))
        .unwrap_or_else(|e| panic!("{f} at {p}: {e}"))
}

/// The pairs `[e, f]`, sorted.
pub fn shape(decomposition: &Decomposition) -> Vec<[u64; 2]> {
    let mut pairs: Vec<_> =
        decomposition.primes().iter().map(|p| [p.ramification_index(), p.residue_degree()]).collect();
    pairs.sort_unstable();
    pairs
}

pub fn power(base: &Poly, exponent: u64) -> Poly {
    match exponent {
        0 => Int::ONE.into(),
        1 => base.clone(),
        _ => &power(base, exponent / 2) * &power(base, exponent - exponent / 2),
    }
}

/// `outer(inner)`, up to a constant factor.
pub fn compose(outer: &Poly, inner: &Poly) -> Poly {
    outer.numerators().iter().rev().fold(Int::ZERO.into(), |sum, c| &(&sum * inner) + &c.clone().into())
}

/// The minimal polynomial of the sum of the square roots of `count` primes, after the first `skipped`.
/// Modulo every prime its factors have degree 1 or 2.
pub fn swinnerton_dyer(count: usize, skipped: usize) -> Poly {
    let step = format!(
        "my(f = x); for (i = 1, {count}, f = norm(subst(f, x, x + quadgen(4 * prime(i + {skipped}))))); f"
    );
    poly(&gp::evaluate(&format!("build() = {{{step}}};"), &["build()".to_owned()])[0])
}
