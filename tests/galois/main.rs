//! Galois groups over `Q_p`, and local fields by themselves with their extensions.

#[path = "../common/mod.rs"]
mod common;

mod extensions;
mod known_groups;
mod laws;
mod limits;

use std::collections::BTreeSet;

use montes::{GaloisGroup, LocalField, Options};

use common::{decompose, gp, int, poly};

const REFERENCE: &str = include_str!("reference.gp");

fn group_of(text: &str, p: &str) -> GaloisGroup {
    let group = decompose(&poly(text), &int(p)).galois_group(&Options::default());
    group.unwrap_or_else(|error| panic!("{text} at {p}: {error}"))
}

/// The elements of the group with these generators, on `n` points.
fn elements(generators: &[&[usize]], n: usize) -> BTreeSet<Vec<usize>> {
    let (mut found, mut open) = (BTreeSet::new(), vec![(0..n).collect::<Vec<_>>()]);
    while let Some(element) = open.pop() {
        if !found.contains(&element) {
            open.extend(generators.iter().map(|generator| element.iter().map(|&i| generator[i]).collect()));
            found.insert(element);
        }
    }
    found
}

fn fraction((numerator, denominator): (u64, u64)) -> String {
    if denominator == 1 { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

/// `[p, U, E]`, as `reference.gp` takes a field.
fn in_gp(field: &LocalField) -> String {
    let unramified = field.unramified_polynomial();
    gp::vector([
        field.p().to_string(),
        unramified.display_in("t").to_string(),
        field.eisenstein_polynomial().to_string(),
    ])
}
