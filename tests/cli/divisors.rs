//! Divisors, spaces, series and zeta functions, and the genus over Q.

use serde_json::{Value, json};

use crate::{answer, run};

/// It has 65 points, and the gaps 1, 2, 3, 6, 7 and 11 at each.
const HERMITIAN: [&str; 3] = ["x^4 + x = t^5", "-q", "16"];

fn ask(command: &str, flags: &[&str]) -> Value {
    answer(&[&[command], &HERMITIAN[..], flags].concat())
}

#[test]
fn places_read_back_as_divisors() {
    let places = ask("places", &["--degree", "1"])["places"].as_array().unwrap().clone();
    let names: Vec<&str> = places.iter().map(|place| place["name"].as_str().unwrap()).collect();
    let sum =
        ask("divisor", &["--divisor", &format!("{} - 65*[1/t, t/x]", names.join(" + ")), "--principal"]);
    assert_eq!((names.len(), &sum["degree"], &sum["generator"]), (65, &json!(0), &json!("t^16 + t")));
    assert_eq!(
        ask("divisor", &["--divisor", "-canonical", "--gaps"])["places"],
        json!([{"name": "[1/t, t/x]", "degree": 1, "gaps": [1, 2, 3, 6, 7, 11], "multiplicity": -10}])
    );
}

#[test]
fn a_projective_curve_keeps_its_lines_whatever_its_letters() {
    for curve in ["(t - y)*(x^2 + y^2 - t^2)", "(z - y)*(x^2 + y^2 - z^2)"] {
        assert_eq!(answer(&["points", curve, "-q", "7"])["points"], 16, "{curve}");
    }
}

#[test]
fn large_multiplicities() {
    let large = ["--divisor", "10^20*[t, x] - 10^20*[1/t, t/x]", "--principal", "--along", "[1/t, t/x]"];
    let sum = ask("divisor", &large);
    assert_eq!(sum["places"][0]["multiplicity"].to_string(), format!("1{}", "0".repeat(20)));
    assert_eq!((&sum["principal"], &sum["generator"]), (&json!(true), &Value::Null));
    assert_eq!((&sum["reduction"]["effective"], &sum["reduction"]["multiple"]), (&json!("0"), &json!(0)));

    let space = ["--divisor", "10^18*[t, x]"];
    run(&[&["riemann-roch"], &HERMITIAN[..], &space].concat(), "").fails(2, "dimension 999999999999999995");
    assert_eq!(
        ask("riemann-roch", &[space[0], space[1], "--dimension-only"])["dimension"],
        999_999_999_999_999_995u64
    );
}

#[test]
fn a_series_has_the_generator_of_the_modulus() {
    let curve = ["series", "a^2 + a = t^3 + w", "-q", "4", "--modulus", "w^2 + w + 1"];
    let flags = ["--place", "[1/t, t/a]", "--element", "w*a", "--terms", "1"];
    assert_eq!(answer(&[&curve[..], &flags].concat())["coefficients"], json!(["w"]));
}

#[test]
fn a_batch_asks_them_all() {
    let curve = |command: &str, mut more: Value| {
        let common = json!({"command": command, "poly": "v^2 = u^5 + u + 3", "q": 7, "base_variable": "u"});
        more.as_object_mut().unwrap().extend(common.as_object().unwrap().clone());
        format!("{more}\n")
    };
    let lines = [
        curve("riemann-roch", json!({"divisor": "canonical"})),
        curve("l-polynomial", json!({})),
        curve("places", json!({"degree": 1})),
        curve("series", json!({"place": "[u]", "element": "v^2/u", "terms": 3})),
        format!("{}\n", json!({"command": "genus", "poly": "x^5 + y^5 = 1"})),
        curve("divisor", json!({"divisor": "[t]"})),
    ];
    let answers = run(&["batch"], lines.concat()).with_errors(1).lines();
    assert_eq!(answers[0]["basis"], json!(["v/(u^5 + u + 3)", "u*v/(u^5 + u + 3)"]));
    assert_eq!(
        (&answers[1]["coefficients"], &answers[1]["class_number"]),
        (&json!(["1", "3", "7", "21", "49"]), &json!("81"))
    );
    assert_eq!(answers[2]["places"].as_array().unwrap().len(), 11);
    assert_eq!(
        (&answers[3]["valuation"], &answers[3]["coefficients"]),
        (&json!(-1), &json!(["3", "1", "0"]))
    );
    assert_eq!((&answers[4]["genus"], &answers[5]["kind"]), (&json!(6), &json!("unknown_variable")));
}
