//! `montes completion`, alone and in a batch.

use serde_json::{Value, json};

use crate::run;

fn answer(arguments: &[&str]) -> Value {
    serde_json::from_str(&run(&[&["completion", "--json"], arguments].concat(), "").success()).unwrap()
}

#[test]
fn invariants_in_the_order_of_the_primes() {
    let found = answer(&["(x^4 - 2) * (x^2 + x + 1)", "-p", "2"]);
    let expected = [
        json!({"e": 4, "f": 1, "c": 11, "unramified": "t", "ramification_polygon": [[1, 8], [2, 4], [4, 0]],
            "slopes": ["3", "4"], "indices_of_inseparability": [8, 4, 0], "automorphisms": 2}),
        json!({"e": 1, "f": 2, "c": 0, "unramified": "t^2 + t + 1", "eisenstein": "x - 2",
            "ramification_polygon": [[1, 0]], "slopes": [], "indices_of_inseparability": [0], "automorphisms": 2}),
    ];
    for (i, expected) in expected.iter().enumerate() {
        for (key, value) in expected.as_object().unwrap() {
            assert_eq!(&found["completions"][i][key], value, "{key}");
        }
    }
    assert_eq!(answer(&["x^3 + 3*x + 3", "-p", "3"])["completions"][0]["slopes"], json!(["3/2"]));
    assert_eq!(answer(&["x^4 - 2", "-p", "2", "--quick"])["completions"][0].get("automorphisms"), None);
}

#[test]
fn elements_go_there_and_back() {
    let flags = ["a^8 + 9", "-p", "3", "--canonical", "--precision", "5"];
    let back = answer(&[&flags[..], &["--preimage", "t*x + 1/3"]].concat());
    let there =
        answer(&[&flags[..], &["--element", back["completions"][0]["preimage"].as_str().unwrap()]].concat());
    assert_eq!(there["completions"][0]["image"], "t*x + 1/3");
}

#[test]
fn a_batch_gives_the_same_answers_and_refusals() {
    let lines = [
        json!({"command": "completion", "poly": "x^2 + 1", "p": 2, "canonical": true, "compare": "x^2 - 7", "svg": true}),
        json!({"command": "completion", "poly": "x^2 + 1", "p": 2, "precision": 0}),
        json!({"command": "completion", "poly": "x^2 + 1", "p": 2, "preimage": "y"}),
    ];
    let out = run(&["batch"], lines.map(|line| line.to_string()).join("\n")).with_errors(2).success();
    let answers: Vec<Value> = out.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
    let alone = answer(&["x^2 + 1", "-p", "2", "--canonical", "--compare", "x^2 - 7", "--svg", "-"]);
    assert_eq!((&answers[0]["completions"], &answers[0]["svg"]), (&alone["completions"], &alone["svg"]));
    assert_eq!(alone["completions"][0]["isomorphic_to"], json!([1]));
    assert!(roxmltree::Document::parse(alone["svg"].as_str().unwrap()).is_ok());
    assert!(answers[1..].iter().all(|answer| answer.get("error").is_some()));
}
