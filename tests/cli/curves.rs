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
    run(&["decompose", WILD, "-q", "3"], "").fails(2, "--at");
    run(&["decompose", WILD, "-q", "3", "-p", "3"], "").fails(2, "-q");
    run(&["factor", "x^2 + 1"], "").fails(2, "--prime");
    run(&["disc", WILD, "-q", "3", "--primes", "2"], "").fails(2, "primes");
    run(&["disc", "y^2 = x^3 + x", "-q", "5"], "").fails(2, "--base-variable");
}
