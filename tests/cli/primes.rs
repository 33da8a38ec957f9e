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
    run(&["basis", DEDEKIND, "-p", "2,3"], "").fails(2, "one prime");
    let line = r#"{"command": "decompose", "poly": "x", "p": "2..10^30"}"#;
    let answers = run(&["batch", "--max-result-bytes", "10K"], line).with_errors(1).lines();
    assert_eq!(answers[0]["kind"], "limit_exceeded");
}

#[test]
fn a_range_that_never_ends_is_streamed() {
    for (command, list) in [
        (&["decompose", DEDEKIND][..], "decompositions"),
        (&["decompose", "x^2 - a", "--over", "a^2 + 1"], "decompositions"),
        (&["completion", DEDEKIND], "primes"),
    ] {
        let mut child = start(&[command, &["-p", "2..10^30", "--json"]].concat());
        let mut head = String::new();
        child.stdout.take().unwrap().take(1 << 17).read_to_string(&mut head).unwrap();
        assert!(head.starts_with(&format!(r#"{{"{list}":[{{"p":"2","#)) && head.contains(r#""p":"1009""#));
        assert_eq!(finish(child, b"").success(), "");
    }
}

#[test]
fn every_local_command_takes_a_list_on_each_of_its_bases() {
    let bases = [
        (&[DEDEKIND][..], "-p", ["2", "503"]),
        (&["x^3 - a - 1", "--over", "a^2 + 1"], "-p", ["2", "5"]),
        (&["x^3 - t^2*x = t^7 + t^4", "-q", "9"], "--at", ["t", "1/t"]),
    ];
    for (command, served) in [
        (&["decompose"][..], 3),
        (&["factor"], 3),
        (&["valuation", "--element", "x"], 3),
        (&["explain"], 3),
        (&["roots"], 2),
        (&["slopes"], 1),
        (&["completion"], 1),
    ] {
        for (base, flag, primes) in &bases[..served] {
            let at = |p: &str| answer(&[command, base, &[flag, p]].concat());
            let mut each = primes.map(at);
            for (one, p) in each.iter_mut().zip(primes).filter(|_| command[0] == "valuation") {
                one["p"] = json!(p);
            }
            let name = if command[0] == "decompose" { "decompositions" } else { "primes" };
            assert_eq!(at(&primes.join(",")), json!({name: each}), "{command:?} {base:?}");
        }
    }
}

/// The discriminants of the polynomials are `-2^2 503` and `-27 (1 + i)^2`.
#[test]
fn the_primes_of_the_discriminant_are_the_default_in_a_batch_too() {
    let lines = [
        json!({"command": "completion", "poly": DEDEKIND}),
        json!({"command": "decompose", "poly": "x^3 - a - 1", "over": "a^2 + 1"}),
    ];
    let answers = run(&["batch"], lines.map(|line| format!("{line}\n")).concat()).lines();
    assert_eq!(answers[0]["primes"], answer(&["completion", DEDEKIND, "-p", "2,503"])["primes"]);
    assert_eq!(primes(&answers[1]), "2 3");
    assert!(answers.iter().all(|answer| answer["unfactored"] == json!([])));
}

#[test]
fn factor_has_a_default_precision() {
    let explicit = answer(&["factor", DEDEKIND, "-p", "2", "--precision", "20"]);
    assert_eq!(answer(&["factor", DEDEKIND, "-p", "2"]), explicit);
}
