//! Curves over finite fields. The values follow from the formulas for Hermitian and Artin-Schreier curves.

use serde_json::{Value, json};

use crate::{answer, run};

const WILD: &str = "x^3 - t^2*x = t^7 + t^4";

#[test]
fn every_command_takes_a_curve() {
    let at =
        |command, place, more: &[&str]| answer(&[&[command, WILD, "-q", "3", "--at", place], more].concat());
    assert_eq!(answer(&["genus", WILD, "-q", "3"]), json!({"genus": 3, "constant_degree": 1, "q": "3"}));
    assert_eq!(answer(&["points", WILD, "-q", "3", "-r", "2"])["points"], 13);
    assert_eq!(at("decompose", "infinity", &[])["primes"], json!([{"e": 3, "f": 1, "different": 10}]));
    let generator = at("decompose", "t", &["--generators"])["primes"][1]["generator"].clone();
    assert_eq!(
        at("valuation", "t", &["--element", generator.as_str().unwrap()])["valuations"],
        json!([0, 1, 0])
    );
    assert_eq!(at("factor", "t", &["--precision", "1"])["factors"][2]["poly"], "x");
    assert_eq!(at("basis", "t + 1", &[])["basis"], json!(["1", "x", "x^2"]));
    let tree = at("explain", "t", &[]);
    assert_eq!(
        (&tree["p"], &tree["index"], &tree["nodes"][0]["sides"][1]["slope"]),
        (&json!("t"), &json!(3), &json!("-1"))
    );
    let disc = answer(&["disc", "y^2 = x^3*(x^2 + 1)", "-q", "7", "--base-variable", "x"]);
    assert_eq!((&disc["factors"], &disc["infinity"]), (&json!([["x", 1], ["x^2 + 1", 1]]), &json!(1)));
}

/// The index of `t^5 x^4 + t^3 x + 1` is 6, and that of the polynomial of `t^2 theta` only 3.
#[test]
fn rescaling_can_lower_the_index() {
    let text = run(&["explain", "t^5*x^4 + t^3*x + 1", "-q", "2", "--at", "t"], "").success();
    assert!(text.ends_with("index = 3 + 3 (for the rescaling) = 6\n"), "{text}");
}

/// A smooth plane curve of degree `d` has genus `(d - 1)(d - 2)/2`, and Klein's has 24 points over F_8.
#[test]
fn a_homogeneous_model_is_a_projective_curve() {
    for klein in ["x^3*y + y^3*z + z^3*x", "X^3*Y + Y^3*Z = -Z^3*X", "x^3*t + t^3*u + u^3*x = 0"] {
        assert_eq!(answer(&["genus", klein, "-q", "5"])["genus"], 3);
        assert_eq!(answer(&["points", klein, "-q", "8"])["points"], 24);
    }
    assert_eq!(answer(&["genus", "x^5 + a*y^5 + z^5/2", "-q", "9"])["genus"], 6);
    // The line at infinity is a component like any other.
    assert_eq!(answer(&["points", "z*(x^2 + y^2 - z^2)", "-q", "7"])["points"], 16);
    run(&["genus", "z*(x^2 + y^2 - z^2)", "-q", "7"], "").fails(2, "reducible");
    run(&["genus", "x^3 + y^3 + z^2", "-q", "5"], "").fails(2, "homogeneous");
}

/// `y^2 = x^3 + 1` has 12 points over F_7 and 48 over F_49, and a line has 8 and 50.
#[test]
fn the_points_of_a_reducible_curve_do_not_depend_on_its_letters() {
    for (curve, r, points) in [
        ("x*(y^2 - x^3 - 1)", "1", 20),
        ("x*y*(y^2 - x^3 - 1)", "1", 28),
        ("(x^2 + 1)*(y^2 - x^3 - 1)", "1", 12),
        ("(x^2 + 1)*(y^2 - x^3 - 1)", "2", 148),
        ("x*y*(y^7 - x)", "1", 24),
    ] {
        for curve in [curve.to_owned(), curve.replace('x', "z")] {
            assert_eq!(answer(&["points", &curve, "-q", "7", "-r", r])["points"], points, "{curve}");
            run(&["genus", &curve, "-q", "7"], "").fails(2, "reducible");
        }
    }
    run(&["points", "x^2*(y^2 - x^3 - 1)", "-q", "7"], "").fails(2, "repeated");
}

#[test]
fn the_modulus_names_the_generator() {
    let genus = answer(&["genus", "y^2 + y = w/(x^2 + x)", "-q", "4", "--modulus", "w^2 + w + 1"]);
    assert_eq!([&genus["genus"], &genus["modulus"]], [&json!(1), &json!("w^2 + w + 1")]);
    let places = answer(&["decompose", "a^2 - t + w", "-q", "9", "--modulus", "w^2 + 1", "--at", "t - w"]);
    assert_eq!([&places["p"], &places["primes"][0]["e"]], [&json!("t + 2*w"), &json!(2)]);
    assert_eq!(answer(&["genus", "a^2 - x^3 - x", "-q", "7"])["genus"], 1);
    let doubtful = run(&["genus", "y^2 + y = a*x^3", "-q", "4", "--modulus", "x^2 + x + 1"], "");
    assert!(doubtful.err.contains("`x` is the variable of the modulus"), "{}", doubtful.err);
}

#[test]
fn factor_takes_repeated_factors() {
    let factors = &answer(&["factor", "(x^2 - t)^3*(x - 1)", "-q", "5", "--at", "2*t"])["factors"];
    let shape = |i: usize| [&factors[i]["e"], &factors[i]["multiplicity"]];
    assert_eq!([shape(0), shape(1)], [[1, 1], [2, 3]]);
    run(&["decompose", "(x^2 - t)^3*(x - 1)", "-q", "5", "--at", "t"], "").fails(2, "repeated");
}

/// The discriminant is `4 t^2 (t + 1)`, whose degree is odd.
#[test]
fn without_a_place_those_of_the_discriminant_are_taken() {
    let all = answer(&["decompose", "x^2 - t^2*(t + 1)", "-q", "5"]);
    let places: Vec<&Value> = all["decompositions"].as_array().unwrap().iter().map(|it| &it["p"]).collect();
    assert_eq!(places, ["t", "t + 1", "1/t"]);
}

#[test]
fn the_modulus_is_reported() {
    let origin = |more: &[&str]| {
        answer(&[&["genus", "x^2 + a*t^3 + 1", "-q", "9"], more].concat())["modulus_origin"].clone()
    };
    assert_eq!([origin(&[]), origin(&["--modulus", "a^2 + 1"])], ["conway", "given"]);
    assert!(run(&["explain", WILD, "-q", "9", "--at", "oo"], "").success().contains("Conway"));
}

#[test]
fn a_batch_takes_curves_and_names_each_cause() {
    let lines = [
        json!({"command": "genus", "poly": "x^4 + x = t^5", "q": 16, "modulus": "a^4 + a^3 + 1"}),
        json!({"command": "decompose", "poly": "y^2 = x^3 + x", "q": "5", "at": "x + 2", "base_variable": "x"}),
        json!({"command": "decompose", "poly": "x^2 + 4", "p": 2, "q": "the user's own"}),
        json!({"command": "genus", "poly": WILD, "q": 6}),
        json!({"command": "genus", "poly": "x^2 - t^2", "q": 5}),
        json!({"command": "decompose", "poly": WILD, "q": 3, "at": "t^2 - 1"}),
        json!({"command": "decompose", "poly": "x^3 - t", "q": 3, "at": "t"}),
        json!({"command": "decompose", "poly": "y^2 = x^3 + x", "q": 5, "at": "infinity"}),
        json!({"command": "basis", "poly": WILD, "q": 3, "hnf": true}),
    ];
    let input: String = lines.iter().map(|line| format!("{line}\n")).collect();
    let answers = run(&["batch"], input).with_errors(6).lines();
    assert_eq!([&answers[0]["genus"], &answers[1]["primes"][0]["e"], &answers[2]["index"]], [6, 2, 1]);
    let kinds: Vec<&Value> = answers[3..].iter().map(|it| &it["kind"]).collect();
    assert_eq!(
        kinds,
        ["not_prime_power", "reducible", "reducible", "inseparable", "invalid_argument", "invalid_argument"]
    );
    let list = run(&["batch", "--command", "genus", "-q", "3"], format!("{WILD}\nx^2 - t^5 + t\n")).lines();
    assert_eq!([&list[0]["genus"], &list[1]["genus"]], [3, 2]);
}

#[test]
fn flags_that_do_not_fit_are_refused() {
    run(&["points", WILD], "").fails(2, "-q");
    run(&["factor", WILD, "-q", "3"], "").fails(2, "--at");
    run(&["decompose", WILD, "-q", "3", "-p", "3"], "").fails(2, "-q");
    run(&["factor", "x^2 + 1"], "").fails(2, "--prime");
    run(&["disc", WILD, "-q", "3", "--primes", "2"], "").fails(2, "primes");
    run(&["disc", "y^2 = x^3 + x", "-q", "5"], "").fails(2, "--base-variable");
}
