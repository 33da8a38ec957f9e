//! Completions: the standard form and its maps, the invariants, and the canonical polynomial.

#[path = "../common/mod.rs"]
mod common;

mod canonical;
mod invariants;
mod limits;
mod maps;

use montes::{Completion, Options, Poly};

use common::{decompose, int, poly};

/// The completion of a field that has one prime above p.
fn completion_of(f: &Poly, p: &str) -> Completion {
    let mut completions = decompose(f, &int(p)).completions(&Options::default()).unwrap();
    assert_eq!(completions.len(), 1, "{f} at {p}");
    completions.remove(0)
}

fn completion(text: &str, p: &str) -> Completion {
    completion_of(&poly(text), p)
}

/// The canonical `U` and `E`.
fn name(completion: &Completion) -> [String; 2] {
    let canonical = completion.canonical(&Options::default()).unwrap();
    [
        canonical.unramified_polynomial().display_in("t").to_string(),
        canonical.eisenstein_polynomial().to_string(),
    ]
}

fn automorphisms(completion: &Completion) -> u64 {
    completion.automorphisms(&Options::default()).unwrap()
}
