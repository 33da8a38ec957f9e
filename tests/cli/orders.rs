//! `reduce`, `order` and `basis --reduced`.

use serde_json::json;

use crate::{answer, run};

/// Dedekind's field, whose discriminant is -503.
const CUBIC: &str = "x^3-x^2-2*x-8";

#[test]
fn reduce() {
    let reduced = answer(&["reduce", "4*x^2+9"]);
    assert_eq!((&reduced["poly"], &reduced["signature"]), (&json!("x^2 + 1"), &json!([0, 1])));
    assert!(["3/2*x", "-3/2*x"].contains(&reduced["root"].as_str().unwrap()), "{reduced}");
    assert_eq!(answer(&["reduce", "x^2+36", "--primes", "2"])["poly"], "x^2 + 9");
    run(&["reduce", "x^2+36", "--primes", "6"], "").fails(2, "prime");
}

#[test]
fn reduced_basis() {
    assert_eq!(
        answer(&["basis", "(x-100)^2+1", "--reduced"]),
        json!({"basis": ["1", "x - 100"], "signature": [0, 1], "unfactored": [], "proved": true})
    );
    run(&["basis", CUBIC, "--reduced", "--hnf"], "").fails(2, "--hnf");
    run(&["basis", "x^2-y", "--over", "y^2+1", "--reduced"], "").fails(2, "reduced");
}

#[test]
fn order() {
    assert_eq!(
        answer(&["order", CUBIC, "--of", "2*x"]),
        json!({"disc": "-128768", "basis": ["1", "2*x", "4*x^2"]})
    );
    assert_eq!(answer(&["order", CUBIC, "--of", "2*x", "--primes", "2"])["disc"], "-503");
    assert_eq!(answer(&["order", "y^3-y^2-2*y-8", "--of", "y, 4/y"])["disc"], "-503");
    let gaussian = answer(&["order", "x^2+1", "--of", "2*x", "--conductor", "--element", "x"]);
    assert_eq!((&gaussian["index"], &gaussian["contains"]), (&json!("2"), &json!(false)));
    assert_eq!(
        ["p", "e", "exponent"].map(|name| &gaussian["conductor"][0][name]),
        [&json!("2"), &json!(2), &json!(2)]
    );
    run(&["order", CUBIC, "--of", "x, x^2/2"], "").fails(2, "x^2/2");
    run(&["order", "x^4+1", "--of", "x^2"], "").fails(2, "rank 2");
}

#[test]
fn known_primes_give_the_index_of_an_order() {
    let (of, known) = ("(10^40 + 121)*(10^41 + 109)*x", "10^40 + 121, 10^41 + 109");
    let order = ["order", "x^2 + 1", "--of", of, "--conductor", "--factor-effort", "1"];
    run(&order, "").fails(1, "primes");
    let conductor = &answer(&[&order[..], &["--known-primes", known]].concat())["conductor"];
    // Both primes are 1 modulo 4.
    assert_eq!(conductor.as_array().unwrap().len(), 4);
}
