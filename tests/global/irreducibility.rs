//! Irreducibility over Q.

use montes::Options;

use crate::common::random::Random;
use crate::common::{cases, gp};
use crate::tools::{field, generated};

#[test]
fn verdicts_agree_with_gp() {
    let mut random = Random::new(51);
    let mut fields: Vec<_> =
        (0..200).map(|round| generated(&mut random, 2 + round % 2, 1 + round as usize % 12)).collect();
    // The first two split modulo every prime.
    fields.extend(
        ["x^4 - 10*x^2 + 1", "x^4 + 72*x^2 + 36", "x^4 + 4", "x^2 + x", "6*x^2 + 5*x + 1"].map(field),
    );
    fields.extend(cases::fields().iter().map(|case| field(&case.poly)));
    let verdicts: Vec<_> =
        fields.iter().map(|field| field.is_irreducible(&Options::default()).unwrap()).collect();
    assert!(verdicts.iter().filter(|verdict| !**verdict).count() > 20);
    let checks = fields
        .iter()
        .zip(verdicts)
        .map(|(field, verdict)| format!("polisirreducible({}) == {}", field.polynomial(), u8::from(verdict)));
    gp::assert_all("", &checks.collect::<Vec<_>>());
}

#[test]
fn one_prime_above_p_settles_a_tower() {
    for case in ["tower-7", "ramified-5-8", "shifted-1009-1000-57"].map(cases::hard_case) {
        assert_eq!(case.local[0].ef.len(), 1);
        assert!(field(&case.poly).is_irreducible(&Options::default()).unwrap(), "{}", case.id);
    }
}
