//! `montes ideal`. The values are PARI's.

use serde_json::{Value, json};

use crate::{answer, run};

/// The prime number, `e`, `f` and the exponent of each factor, sorted.
fn factors(ideal: &Value) -> Vec<String> {
    let row =
        |it: &Value| format!("{} {} {} {}", it["p"].as_str().unwrap(), it["e"], it["f"], it["exponent"]);
    let mut rows: Vec<_> = ideal["factors"].as_array().unwrap().iter().map(row).collect();
    rows.sort();
    rows
}

#[test]
fn an_ideal_is_factored_over_q_and_over_a_base() {
    let dedekind = answer(&["ideal", "x^3 - x^2 - 2*x - 8", "--of", "(x + 1)/2"]);
    assert_eq!(factors(&dedekind), ["2 1 1 -1", "2 1 1 -1", "2 1 1 2"]);
    let two = answer(&["ideal", "y^2 + 5", "--of", "6, Mod(2 + 2*y, y^2 + 5)/2, 2", "--hnf"]);
    assert_eq!(
        [&two["norm"], &two["basis"], &two["unfactored"]],
        [&json!("2"), &json!(["2", "x - 1"]), &json!([])]
    );
    let over = answer(&["ideal", "x^2 - a", "--over", "a^2 + 1", "--of", "(x + 2)/(a + 1)", "--hnf"]);
    assert_eq!((factors(&over), &over["norm"]), (vec!["17 1 1 1".into(), "2 2 1 -2".into()], &json!("17/4")));
    assert_eq!(
        (&over["factors"][0]["base_prime"]["e"], over["ideals"].as_array().unwrap().len()),
        (&json!(2), 2)
    );
}

#[test]
fn what_resists_factoring_is_named_and_stops_only_a_basis() {
    let ask = ["ideal", "x^2 + 1", "--of", "3*(10^20 + 129)*(10^21 + 193)", "--factor-effort", "1"];
    let partial = answer(&ask);
    assert_eq!(factors(&partial), ["3 1 2 1"]);
    assert_eq!(partial["unfactored"], json!(["100000000000000000148300000000000000024897"]));
    let whole = answer(&[&ask[..], &["--known-primes", "10^20 + 129"]].concat());
    assert_eq!((factors(&whole).len(), &whole["norm"]), (5, &partial["norm"]));
    run(&[&ask[..], &["--hnf"]].concat(), "").fails(1, "could not factor");
    run(&["ideal", "x^2 - 1", "--of", "x - 1, 0"], "").fails(2, "all zero");
}

#[test]
fn a_batch_takes_ideals() {
    let line = json!({"id": 1, "command": "ideal", "poly": "x^2 - a", "over": "a^2 + 1", "of": "2, 1 + x"});
    assert_eq!(factors(&run(&["batch"], line.to_string()).lines()[0]), ["2 2 1 1"]);
}

#[test]
fn denominators_of_integral_generators_are_not_left_unfactored() {
    let (f, of) = ("x^2 - 2*((2^63 + 29)*(2^63 + 99))^2", "2, x/(2^63 + 29), x/(2^63 + 99)");
    let prime = answer(&["ideal", f, "--of", of, "--factor-effort", "1"]);
    assert_eq!((factors(&prime), &prime["unfactored"]), (vec!["2 2 1 1".into()], &json!([])));
}

#[test]
fn an_ideal_reads_back_as_it_is_printed() {
    assert_eq!(factors(&answer(&["ideal", "x^2 + 1", "--of", "(2, x + 1)"])), ["2 2 1 1"]);
    assert_eq!(answer(&["ideal", "x^2 + 1", "--of", "(x + 2)*(x - 2)"])["norm"], "25");
}
