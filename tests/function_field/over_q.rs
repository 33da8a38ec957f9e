//! The genus of a curve over Q.

use montes::{ErrorKind, Options, Result, genus_over_q};

use crate::common::curves::singular;
use crate::common::random::Random;

fn genus(text: &str) -> Result<(u64, u64)> {
    genus_over_q(text, None, &Options::default())
}

#[test]
fn classical_curves() {
    for (text, expected) in [
        ("x^5 + y^5 = 1", (6, 1)),
        ("(x^2 + y^2)^3 = 4*x^2*y^2", (0, 1)),
        ("(a^2 + b^2)^2 = a^2 - b^2", (0, 1)),
        ("x^3*y + y^3 + x", (3, 1)),
        ("y^2 = x/3 + 1/x^3", (2, 1)),
        ("x^2 = y/3 + 1/y^3", (2, 1)),
        ("y^2 = (x^3 - 2)^2*(x^5 + 1)", (2, 1)),
        ("t*(x^2 - t^3 - 1)", (1, 1)),
        ("x - t", (0, 1)),
        ("x^2 + 1", (0, 2)),
        ("x^2 + y^2", (0, 2)),
        ("(y^2 - x^5 - 1)^3 = 2", (2, 3)),
        // No prime is inert in the field of `u`, which has the square roots of 2 and 3.
        ("u = y^2 - x^3; u^4 - 10*u^2 + 1", (1, 4)),
        ("x^300 + y^300 = 1", (299 * 298 / 2, 1)),
    ] {
        assert_eq!(genus(text), Ok(expected), "{text}");
    }
}

/// The first primes that are tried are these, and modulo them the genus is lower or the curve is none.
#[test]
fn a_prime_of_bad_reduction_is_passed_over() {
    let n = "n = 1073741827*1073741831*1073741833";
    for (text, expected) in [
        ("y^2 = x*(x - n)*(x - 1)", 1),
        ("y^2 = x*(x - n)*(x - 1)*(x + 1)^2", 1),
        ("y^2 = (n*x^3 + x + 1)*(x - 1)^2", 1),
        ("n*y^3 + y = (x^2 + 1)^2", 3),
        ("y^2 = x^6 + n*x", 2),
        ("(y - x)^2 = n*(x^3 + 1)", 1),
    ] {
        assert_eq!(genus(&format!("{n}; {text}")), Ok((expected, 1)), "{text}");
    }
}

#[test]
fn what_is_no_irreducible_curve_is_refused() {
    for (text, kind) in [
        ("x^2 = y^2", ErrorKind::Reducible),
        ("(x^2 + y^2 - 1)*(x^2 + 2*y^2 - 3)", ErrorKind::Reducible),
        ("x*(y^2 - x^3 - 1)", ErrorKind::Reducible),
        ("y*(x^2 - y^3 - 1)", ErrorKind::Reducible),
        ("(t - y)*(x^3 + y^3 - t^3)", ErrorKind::Reducible),
        ("(y^2 - x^3)^2", ErrorKind::NotSquarefree),
        ("x + y + z", ErrorKind::UnknownVariable),
        ("t^2 + 1", ErrorKind::ConstantPolynomial),
        ("0", ErrorKind::ConstantPolynomial),
        ("1/x + 1/y = 1", ErrorKind::Syntax),
    ] {
        assert_eq!(genus(text).map_err(|error| error.kind()), Err(kind), "{text}");
    }
}

#[test]
fn seeded_curves_agree_with_singular_after_a_birational_change() {
    let curves: Vec<String> = (0..12)
        .map(|seed| {
            let mut random = Random::new(seed);
            let [a, b, c] = [0; 3].map(|_| 1 + random.below(5));
            let (i, j) = (2 + seed % 2, 3 + random.below(4));
            format!("(x^2 - {a}*t)^2*x + {b}*t^{j}*x + {c}*t^{i}*(t - 1)^2")
        })
        .collect();
    let prints: String = curves.iter().map(|f| format!("genus(ideal({f}));\n")).collect();
    let expected = singular(&format!("LIB \"normal.lib\"; ring r = 0, (x, t), dp;\n{prints}"), 120.0);
    assert_eq!(expected.len(), curves.len());
    for (f, expected) in curves.iter().zip(expected) {
        let changed = format!("u = x/2 + t; v = (t + 1)/(t - 3); {}", f.replace('x', "u").replace('t', "v"));
        assert_eq!(genus(&changed), Ok((expected.parse().unwrap(), 1)), "{f}");
    }
}
