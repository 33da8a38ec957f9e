//! `--over`: polynomials over a number field.

use serde_json::{Value, json};

use crate::{answer, run};

/// The 16th roots of unity over the fourth. The discriminants over Q are 2^24 and 2^2.
const CYCLOTOMIC: [&str; 3] = ["x^4 - a", "--over", "a^2 + 1"];

fn ask(command: &str, flags: &[&str]) -> Value {
    answer(&[&[command], &CYCLOTOMIC[..], flags].concat())
}

#[test]
fn each_command_answers_for_each_prime_of_the_base() {
    let two = &ask("decompose", &["-p", "2"])["base_primes"][0];
    assert_eq!(
        [&two["e"], &two["f"], &two["index"], &two["disc_valuation"], &two["primes"]],
        [&json!(2), &json!(1), &json!(0), &json!(16), &json!([{"e": 4, "f": 1, "different": 16}])]
    );
    let several = ask("decompose", &["-p", "3,17", "--generators"]);
    assert_eq!(several["decompositions"][1]["base_primes"][1]["primes"].as_array().unwrap().len(), 4);
    assert_eq!(ask("factor", &["-p", "2"])["base_primes"][0]["factors"][0]["poly"], "x^4 - a");
    assert_eq!(ask("roots", &["-p", "17"])["base_primes"][0]["roots"].as_array().unwrap().len(), 4);
    assert_eq!(
        ask("valuation", &["-p", "2", "--element", "(1 - x^2)/(1 + a)"])["base_primes"][0]["valuations"],
        json!([-2])
    );
    assert_eq!(ask("basis", &["-p", "2"])["base_primes"][0]["basis"], json!(["1", "x", "x^2", "x^3"]));
    assert_eq!(ask("basis", &[])["ideals"][3], json!(["1", "1"]));
    let disc = ask("disc", &[]);
    assert_eq!(
        [&disc["norm"], &disc["proved"], &disc["factors"][0]["exponent"]],
        [&json!("65536"), &json!(true), &json!(16)]
    );
    assert_eq!(ask("explain", &["-p", "17"])["base_primes"][1]["explanation"]["index"], 0);
}

#[test]
fn a_batch_keeps_the_names_of_the_variables() {
    let line =
        r#"{"id": 1, "command": "factor", "poly": "(y^2 + 1)^2", "over": "i^2 + 1", "p": 3, "precision": 2}"#;
    let factors = run(&["batch"], line).lines()[0]["base_primes"][0]["factors"].clone();
    let mut polys: Vec<_> = factors
        .as_array()
        .unwrap()
        .iter()
        .map(|it| (it["poly"].as_str(), it["multiplicity"].as_u64()))
        .collect();
    polys.sort_unstable();
    assert_eq!(polys, [(Some("y + i"), Some(2)), (Some("y - i"), Some(2))]);
}

/// The norm is that of PARI's `rnfdisc`.
#[test]
fn a_pasted_base_is_known_by_the_name_of_its_generator() {
    for (poly, base) in [
        ("x^2 + w + 5", "K.<w> = NumberField(x^2 - x - 1)"),
        ("x^2 + w + 5", "R<x> := PolynomialRing(Rationals()); K<w> := NumberField(x^2 - x - 1);"),
        ("y^2 + x + 5", "K.<w> = NumberField(x^2 - x - 1)"),
        ("S.<y> = K[]; L.<b> = K.extension(y^2 + w + 5)", "K.<w> = NumberField(x^2 - x - 1)"),
        ("x^2 + (s + 11)/2", "K.<s> = QuadraticField(5)"),
    ] {
        assert_eq!(answer(&["disc", poly, "--over", base])["norm"], "464", "{poly} over {base}");
    }
    let linear = run(&["disc", "x^2 - a", "--over", "x^2 + 1"], "");
    assert!(linear.out.contains("of norm 1\n") && linear.err.contains("linear in `a`"), "{}", linear.err);
}

/// With `x^2 = i`, 2 is a unit times `(1 + x)^4`.
#[test]
fn an_element_can_be_a_quotient() {
    let found = answer(&["valuation", "x^2 - a", "--over", "a^2 + 1", "-p", "2", "--element", "2/(1 + x)"]);
    assert_eq!(found["base_primes"][0]["valuations"], json!([3]));
}

#[test]
fn refusals_name_their_cause() {
    let decompose = |poly, base| run(&["decompose", poly, "--over", base, "-p", "2"], "");
    decompose("x^2 - 3", "a^2 - 1").fails(2, "reducible");
    decompose("x^2 - b", "a^2 + 1").fails(2, "`b`");
    decompose("(x^2 + 1)*(x - a)", "a^2 + 1").fails(2, "repeated factor");
    decompose("x^2 - 3", "x^2 + 1").fails(2, "a variable of its own");
    let with = |command, flags: &[&str]| run(&[&[command], &CYCLOTOMIC[..], flags].concat(), "");
    with("factor", &["-p", "2", "--known-to", "5"]).fails(2, "`known_to` does not go with `over`");
    with("basis", &["--hnf"]).fails(2, "`hnf` does not go with `over`");
    with("explain", &["-p", "5", "--svg", "-"]).fails(2, "--base-prime");
    assert!(with("explain", &["-p", "5", "--svg", "-", "--base-prime", "1"]).success().starts_with("<svg"));
}

/// The norms are those of GP's `rnfdisc`.
#[test]
fn a_base_that_is_given_by_a_number_has_the_generator_a() {
    assert_eq!(answer(&["disc", "x^2 - a", "--over", "QuadraticField(-1)"])["norm"], "16");
    assert_eq!(answer(&["disc", "x^2 - a^3", "--over", "CyclotomicField(8)"])["norm"], "256");
    run(&["disc", "x^2 - zeta8^3", "--over", "CyclotomicField(8)"], "").fails(2, "zeta8");
}
