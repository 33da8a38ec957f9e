//! Towers: `--over` more than once, pasted ones, and curves with two equations.

use serde_json::{Value, json};

use crate::{answer, run};

/// The field of the roots of 2 and 3 has the discriminant `8 * 12 * 24`, and 2 is its one prime to the fourth.
#[test]
fn a_pasted_tower_is_a_field_over_q() {
    for (text, [two, three]) in [
        ("K.<s, r> = NumberField([x^2 - 2, x^2 - 3])", ["s", "r"]),
        ("NumberField([x^2-2, x^2-3])", ["a", "b"]),
        ("K<s> := NumberField([x^2 - 2, x^2 - 3]);", ["s", "a"]),
        (
            "sage: K.<s> = QuadraticField(2)\nsage: L.<r> = K.extension(x^2 - 3)\nsage: L.absolute_discriminant()\n2304",
            ["s", "r"],
        ),
        ("K.<s> = NumberField(x^2 - 2); R.<y> = K[]; f = y^2 - 3; L.<r> = NumberField(f)", ["s", "r"]),
        (
            "R<x> := PolynomialRing(Rationals()); K<s> := NumberField(R![-2,0,1]); L<r> := ext<K | x^2 - s^2 - 1>;",
            ["s", "r"],
        ),
        (
            "K<s> := QuadraticField(8); S<y> := PolynomialRing(K); L<r> := NumberField(S![-3,0,1]);",
            ["s", "r"],
        ),
        ("K = nfinit(y^2 - 2); L = rnfinit(K, x^2 - 3)", ["y", "x"]),
    ] {
        let disc = answer(&["disc", text]);
        assert_eq!(disc["disc"], "2304", "{text}");
        // The images are roots of the generators' polynomials.
        let (poly, images) = (disc["absolute"]["poly"].as_str().unwrap(), &disc["absolute"]["generators"]);
        let valuations = |poly, element: String| {
            answer(&["valuation", poly, "-p", "2", "--element", &element])["valuations"].clone()
        };
        for (name, square) in [(two, 2), (three, 3)] {
            assert_eq!(
                valuations(poly, format!("({})^2 - {square}", images[name].as_str().unwrap())),
                json!([null])
            );
        }
        assert_eq!(valuations(text, format!("{two}^3/({three} + 1)")), json!([4]), "{text}");
    }
}

#[test]
fn elements_of_a_tower_are_written_in_its_generators() {
    let tower = "K.<s, r> = NumberField([x^2 - 2, x^2 - 3])";
    let primes = answer(&["decompose", tower, "-p", "23", "--generators"])["primes"].clone();
    let generator = primes[2]["generator"].as_str().unwrap();
    assert!(!generator.contains(['x', 'z']), "{generator}");
    assert_eq!(
        answer(&["valuation", tower, "-p", "23", "--element", generator])["valuations"],
        json!([0, 0, 1, 0])
    );
    assert_eq!(answer(&["factor", tower, "-p", "2"])["factors"][0]["e"], 4);
    assert_eq!(answer(&["disc", answer(&["reduce", tower])["poly"].as_str().unwrap()])["disc"], "2304");
    run(&["valuation", tower, "-p", "2", "--element", "x"], "").fails(2, "`x`");
    run(&["disc", "NumberField([x^2 - 2, (x - 1)^2])"], "").fails(2, "field 1 of the tower");
}

/// The 16th roots of unity over the 8th: the discriminants over Q are `2^24` and `2^8`.
#[test]
fn over_can_be_repeated() {
    let bases = [
        &["--over", "i^2 + 1", "--over", "b^2 - i"][..],
        &["--over", "K.<i> = NumberField(x^2 + 1)", "--over", "L.<b> = K.extension(x^2 - i)"],
        &["--over", "K.<i> = NumberField(x^2 + 1); L.<b> = K.extension(x^2 - i)"],
    ];
    let line = json!({"command": "disc", "poly": "x^2 - i/b", "over": ["i^2 + 1", "b^2 - i"]});
    assert_eq!(run(&["batch"], line.to_string()).lines()[0]["norm"], "256");
    run(&["disc", "x - a", "--over", "a^2 - 2", "--over", "a^2 - 3"], "").fails(2, "a variable of its own");
    for base in bases {
        let ask = |command: &[&str]| answer(&[command, base].concat());
        assert_eq!(
            run(&[&["batch", "--command", "disc"], base].concat(), "x^2 - b").lines()[0]["norm"],
            "256"
        );
        let two = &ask(&["decompose", "x^2 - b", "-p", "2"])["base_primes"][0];
        assert_eq!([&two["e"], &two["disc_valuation"], &two["primes"][0]["e"]], [4, 8, 2]);
        let factor = &ask(&["factor", "(y - i*b)^2", "-p", "2"])["base_primes"][0]["factors"][0];
        assert_eq!([&factor["poly"], &factor["multiplicity"]], [&json!("y - i*b"), &json!(2)]);
    }
}

/// The three quotients have the genera 2, 1 and 3, and both equations ramify at infinity.
#[test]
fn a_curve_can_have_a_second_equation() {
    let ask = |command, more: &[&str]| -> Value {
        answer(&[&[command, "z^2 = t^3 + 2*t + 5", "--over", "y^2 = t^5 + t + 3", "-q", "31"], more].concat())
    };
    let genus = ask("genus", &[]);
    assert_eq!(genus["genus"], 6);
    assert_eq!(answer(&["genus", genus["absolute"]["poly"].as_str().unwrap(), "-q", "31"])["genus"], 6);
    assert_eq!(ask("valuation", &["--at", "infinity", "--element", "y/z"])["valuations"], json!([-2, -2]));
    assert_eq!(answer(&["genus", "a^2 = x + 1", "--over", "y^2 = x", "-q", "31"])["genus"], 0);
}
