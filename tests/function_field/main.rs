//! Function fields, against known values, the laws, PARI and Singular.

#[path = "../common/mod.rs"]
mod common;

mod against_singular;
mod bases;
mod control;
mod divisors;
mod elements;
mod genus;
mod known_values;
mod models;
mod names;
mod over_q;
mod places;
mod refusals;
mod towers;
mod zeta;

use common::curves::try_curve;
use common::random::Random;
use montes::{ErrorKind, Function, FunctionField, Options, PlaceDecomposition};

/// Sizes of fields, and whether each is more than a prime field.
const SIZES: [(&str, bool); 10] = [
    ("2", false),
    ("3", false),
    ("4", true),
    ("2", false),
    ("5", false),
    ("9", true),
    ("101", false),
    ("2^61 - 1", false),
    ("2^127 - 1", false),
    ("(2^64 + 13)^2", false),
];

/// Seeded irreducible curves over each of the first `sizes` fields in turn.
fn seeded_curves(count: u64, sizes: usize) -> impl Iterator<Item = FunctionField> {
    let irreducible = move |seed: u64| {
        let (mut random, (q, extension)) = (Random::new(seed), SIZES[seed as usize % sizes]);
        loop {
            let text = match random.below(3) {
                0 => random.plane_curve(3 + seed % 4, 3, extension),
                _ => random.singular_curve(extension),
            };
            match try_curve(&text, q).and_then(|field| field.genus(&Options::default()).map(|_| field)) {
                Ok(field) => return field,
                Err(error) => {
                    let expected =
                        [ErrorKind::Reducible, ErrorKind::NotSquarefree, ErrorKind::ConstantPolynomial];
                    assert!(expected.contains(&error.kind()), "{text} over F_{q}: {error}");
                }
            }
        }
    };
    (0..count).map(irreducible)
}

/// Those of them that are separable in `x`.
fn separable_curves(count: u64, sizes: usize) -> impl Iterator<Item = FunctionField> {
    seeded_curves(count, sizes).filter(|it| {
        common::unless(&[ErrorKind::Inseparable], it.discriminant(&Options::default())).is_some()
    })
}

/// The pairs `[e, f]`, sorted.
fn shape(decomposition: &PlaceDecomposition) -> Vec<[u64; 2]> {
    let mut pairs: Vec<_> =
        decomposition.primes().iter().map(|it| [it.ramification_index(), it.residue_degree()]).collect();
    pairs.sort_unstable();
    pairs
}

/// Statements for gp that make `one` the 1 of this field's `F_q`, and `a` its generator.
fn gp_constants(field: &FunctionField) -> String {
    format!("a = ffgen(Mod(1, {}) * ({}), 'a), one = a^0", field.p(), field.modulus())
}

/// A function for gp, whose numerator and denominator are over `F_q` before they are divided.
fn gp_function(function: &Function) -> String {
    format!("(one * ({}))", function.to_string().replace('/', ")) / (one * ("))
}
