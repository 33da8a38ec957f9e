//! Discriminants from a list of the primes that ramify.

use montes::{ErrorKind, Int, Options, RamifiedDiscriminant, Result};

use crate::common::cases::{Set, on_both_sets};
use crate::common::{gp, int};
use crate::tools::field;

fn from_list(f: &str, primes: &[u64]) -> Result<RamifiedDiscriminant> {
    let primes: Vec<Int> = primes.iter().map(|&p| p.into()).collect();
    field(f).discriminant_ramified(&primes, &Options::default())
}

/// The same algebra, from a polynomial that is not monic and is too large for its discriminant to be consulted.
/// The first primes that are tried for the sign divide its leading coefficient or its index.
fn disguised(f: &str) -> String {
    f.replace('x', "((1073741827 * 3^400*x + 1) / (1073741831 * 1073741839))")
}

#[test]
fn the_value_and_the_sign_are_the_field_s() {
    for (f, primes, disc) in [
        ("3*x - 7", &[][..], "1"),
        ("x^2 - 1", &[2], "1"),
        ("x^2 + 4", &[3, 2, 2], "-4"),
        ("x^2/4 - 5/9", &[5], "5"),
        ("x^2 + 1073741827", &[1073741827], "-1073741827"),
        ("x^3 - x^2 - 2*x - 8", &[503], "-503"),
        ("2*x^3 - 1", &[2, 3], "-108"),
        ("(x^2 + 1)*(x^2 + 3)", &[2, 3], "12"),
        ("(x^2 + 1)*(x^3 - 2)*(x^2 + 7)", &[7, 3, 2], "-4*108*7"),
        ("x^5 - x - 1", &[19, 151], "2869"),
        ("x^6 + x^3 + 1", &[3], "-19683"),
    ] {
        for f in [f.to_owned(), disguised(f)] {
            assert_eq!(from_list(&f, primes).unwrap().value(), &int(disc), "{f}");
        }
    }
    let f = &gp::evaluate("", &["polsubcyclo(283, 94)".to_owned()])[0];
    let disc = from_list(f, &[2, 283]).unwrap();
    assert_eq!((disc.value(), disc.factors()), (&int("-283^93"), &[(283.into(), 93)][..]));
}

#[test]
fn an_incomplete_list_is_refused() {
    for (f, primes) in [("x^2 + 1", &[][..]), ("x^2 - 2", &[]), ("x^3 - 2", &[2]), ("x^5 - x - 1", &[19])] {
        for f in [f.to_owned(), disguised(f)] {
            let error = from_list(&f, primes).unwrap_err();
            assert!(
                error.kind() == ErrorKind::InvalidArgument && error.message().contains("incomplete"),
                "{f}"
            );
        }
    }
    // Only a small polynomial shows a missing square.
    assert!(from_list("x^3 - 2", &[3]).unwrap_err().message().ends_with("2 ramifies too"));
    assert_eq!(from_list("x^2 + 1", &[2, 9]).unwrap_err().kind(), ErrorKind::NotPrime);
}

fn everyday_fields_have_their_known_values(set: Set) {
    for case in set.fields().into_iter().step_by(3) {
        let (Some(expected), field, options) = (&case.disc, field(&case.poly), Options::default()) else {
            continue;
        };
        let primes: Vec<Int> =
            field.discriminant(&options).unwrap().factors().iter().map(|(p, _)| p.clone()).collect();
        assert_eq!(
            field.discriminant_ramified(&primes, &options).unwrap().value(),
            &int(expected),
            "{}",
            case.id
        );
    }
}
on_both_sets!(everyday_fields_have_their_known_values);
