//! `montes decompose` at lists and ranges of primes, and at those of the discriminant.

use std::io::Read;

use serde_json::{Value, json};

use crate::{DEDEKIND, answer, finish, run, start};

fn primes(answer: &Value) -> String {
    let each = answer["decompositions"].as_array().unwrap().iter().map(|one| one["p"].as_str().unwrap());
    each.collect::<Vec<_>>().join(" ")
}

#[test]
fn lists_and_ranges_give_each_prime_once_and_in_order() {
    for (text, expected) in [
        ("5,2,3,2", "2 3 5"),
        ("[7]", "7"),
        ("11..23", "11 13 17 19 23"),
        ("-5..3", "2 3"),
        ("24..28", ""),
        ("29, 3..12, 5..7, 11 .. 13", "3 5 7 11 13 29"),
        ("2^64-60..2^64+13", "18446744073709551557 18446744073709551629"),
    ] {
        assert_eq!(primes(&answer(&["decompose", DEDEKIND, "-p", text])), expected, "{text}");
    }
    assert_eq!(answer(&["disc", DEDEKIND, "--primes", "1..10"])["disc"], "-503");
}

#[test]
fn each_is_as_for_one_prime() {
    for flags in [&[][..], &["--generators"]] {
        let at = |p: &str| answer(&[&["decompose", "6*x^4 + 25*x^2 + 9*49", "-p", p], flags].concat());
        let all = at("2..13");
        assert_eq!(all, json!({"decompositions": (["2", "3", "5", "7", "11", "13"].map(at))}));
    }
    let line = json!({"command": "decompose", "poly": DEDEKIND, "p": [3, "2..5"]});
    let expected = answer(&["decompose", DEDEKIND, "-p", "2,3,5"]);
    assert_eq!(run(&["batch"], line.to_string()).lines()[0]["decompositions"], expected["decompositions"]);
}

#[test]
fn without_a_prime_those_of_the_polynomial_s_discriminant_are_taken() {
    let all = answer(&["decompose", DEDEKIND]);
    assert_eq!((primes(&all).as_str(), &all["unfactored"]), ("2 503", &json!([])));
    assert_eq!(primes(&answer(&["decompose", "x + 1"])), "");
    // The field's discriminant is found without factoring these indices.
    assert_eq!(
        primes(&answer(&["decompose", "x^2 + (1000003 * (10^20 + 39))^2"])),
        "2 1000003 100000000000000000039"
    );
    let hard = "N = (10^49 + 9) * (10^50 + 151)";
    let number = "1000000000000000000000000000000000000000000000002410000000000000000000000000000000000000000000001359";
    for poly in ["x^2 + N^2", "x^2 + N", "x^2 + N^3"] {
        let arguments = ["decompose", &format!("{hard}; {poly}"), "--factor-effort", "0"];
        let all = answer(&arguments);
        assert_eq!((primes(&all).as_str(), &all["unfactored"]), ("2", &json!([number])), "{poly}");
        assert!(run(&arguments, "").success().ends_with(&format!("left out: {number}\n")));
    }
}

#[test]
fn a_bad_list_is_refused_before_any_output() {
    for (text, cause) in [
        ("2,3,91", "91 is not prime"),
        ("2,,3", "prime 2 of the list"),
        ("3,011", "grouped digits"),
        ("20..10", "ends before it starts"),
        ("2..", "two ends"),
        ("2...9", "two dots"),
        ("2^9000..2^9001", "limit"),
    ] {
        run(&["decompose", DEDEKIND, "-p", text, "--json"], "").fails(2, cause);
    }
    run(&["factor", DEDEKIND, "-p", "2,3"], "").fails(2, "one prime");
    let line = r#"{"command": "decompose", "poly": "x", "p": "2..10^30"}"#;
    let answers = run(&["batch", "--max-result-bytes", "10K"], line).with_errors(1).lines();
    assert_eq!(answers[0]["kind"], "limit_exceeded");
}

#[test]
fn a_range_that_never_ends_is_streamed() {
    let mut child = start(&["decompose", DEDEKIND, "-p", "2..10^30", "--json"]);
    let mut head = String::new();
    child.stdout.take().unwrap().take(1 << 20).read_to_string(&mut head).unwrap();
    assert!(head.starts_with(r#"{"decompositions":[{"p":"2","#) && head.contains(r#""p":"10007""#));
    assert_eq!(finish(child, b"").success(), "");
}

#[test]
fn factor_has_a_default_precision() {
    let explicit = answer(&["factor", DEDEKIND, "-p", "2", "--precision", "20"]);
    assert_eq!(answer(&["factor", DEDEKIND, "-p", "2"]), explicit);
}
