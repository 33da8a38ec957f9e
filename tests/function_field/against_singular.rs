//! Irreducibility and the genus, against a real Singular.

use montes::{ErrorKind, FunctionField, Options};

use crate::common::curves::{seeded_curve, singular, singular_ring};
use crate::common::random::Random;
use crate::common::unless;

/// Far more than any of these scripts takes.
const SECONDS: f64 = 600.0;

/// The genus and the degree of the constants, unless the curve is reducible.
fn invariants(field: &FunctionField) -> Option<(u64, u64)> {
    let options = Options::default();
    let genus = unless(&[ErrorKind::Reducible], field.genus(&options))?;
    Some((genus, field.constant_degree(&options).unwrap()))
}

#[test]
fn the_same_curves_are_reducible() {
    let (mut script, mut expected) = (String::new(), Vec::new());
    for seed in 0..400 {
        let (mut random, (q, extension)) = (Random::new(seed), crate::SIZES[seed as usize % 7]);
        let Some(field) = seeded_curve(&random.plane_curve(2 + seed % 5, 4, extension), q) else { continue };
        script += &format!("{} print(size(factorize(f, 1)) > 1); kill r;\n", singular_ring(&field));
        expected.push(u8::from(invariants(&field).is_none()).to_string());
    }
    assert!((50..expected.len() - 50).contains(&expected.iter().filter(|it| *it == "1").count()));
    assert_eq!(singular(&script, SECONDS), expected);
}

/// Singular's `genus` gives `k (g - 1) + 1` for a curve with constants of degree `k`.
#[test]
fn the_genus_is_the_same() {
    let (mut script, mut expected) = ("LIB \"normal.lib\";\n".to_owned(), Vec::new());
    for seed in 0..60 {
        let (mut random, q) = (Random::new(seed), ["32003", "101", "2^29 - 3"][seed as usize % 3]);
        let Some(field) = seeded_curve(&random.plane_curve(4 + seed % 4, 4, false), q) else { continue };
        let Some((genus, k)) = invariants(&field) else { continue };
        script += &format!("{} print(genus(ideal(f))); kill r;\n", singular_ring(&field));
        expected.push((k as i64 * (genus as i64 - 1) + 1).to_string());
    }
    assert!(expected.len() > 25);
    assert_eq!(singular(&script, SECONDS), expected);
}

/// `Adj_div` resolves the singularities in any characteristic, and has the genus as its second number. It stops
/// with an error on a few curves.
#[test]
fn the_genus_is_the_same_where_ramification_is_wild() {
    let (mut script, mut expected) = ("LIB \"brnoeth.lib\";\n".to_owned(), Vec::new());
    for seed in 0..90 {
        let (mut random, q) = (Random::new(seed), ["2", "3", "5"][seed as usize % 3]);
        let Some(field) = seeded_curve(&random.plane_curve(4 + seed % 4, 3, false), q) else { continue };
        let Some((genus, 1)) = invariants(&field) else { continue };
        let ring = singular_ring(&field).replace("dp", "lp");
        script += &format!(
            "{ring} list curve = Adj_div(f); print(\"genus {seed} \" + string(curve[2][2])); kill curve, r;\n"
        );
        expected.push(format!("genus {seed} {genus}"));
    }
    let printed: Vec<String> =
        singular(&script, SECONDS).into_iter().filter(|it| it.starts_with("genus ")).collect();
    assert!(
        printed.len() > 40 && printed.iter().all(|it| expected.contains(it)),
        "{printed:?}\n{expected:?}"
    );
}
