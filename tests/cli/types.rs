//! `montes explain` and `montes construct`.

use std::fs;

use serde_json::json;

use crate::{DEDEKIND, answer, run, scratch};

#[test]
fn explain_prints_text_or_json_and_draws() {
    let (explain, path) = (["explain", DEDEKIND, "-p", "2"], scratch("dedekind.svg"));
    let text = run(&[&explain[..], &["--svg", &path]].concat(), "").success();
    assert!(text.contains("3 primes, index 1") && text.contains("slope -2 from (0, 3) to (1, 1)"), "{text}");
    let picture = fs::read_to_string(&path).unwrap();
    assert!(picture.starts_with("<svg"));
    assert_eq!(run(&[&explain[..], &["--svg", "-"]].concat(), "").success(), picture);

    let mut expected = answer(&explain);
    assert_eq!(expected["nodes"][0]["points"], json!([[0, 3], [1, 1], [2, 0]]));
    (expected["id"], expected["text"], expected["svg"]) = (1.into(), text.into(), picture.into());
    let request = json!({"id": 1, "command": "explain", "poly": DEDEKIND, "p": 2, "text": true, "svg": true});
    assert_eq!(run(&["batch"], request.to_string()).lines(), [expected]);

    let long = ["explain", "x^2 + 10^99", "-p", "3"];
    assert!(!run(&long, "").success().contains("00000"));
    assert!(run(&[&long[..], &["--full"]].concat(), "").success().contains(&"0".repeat(99)));
}

#[test]
fn a_failed_explain_loses_no_file() {
    let path = scratch("kept.txt");
    fs::write(&path, DEDEKIND).unwrap();
    run(&["explain", "x^2", "-p", "2", "--svg", &path], "").fails(2, "not squarefree");
    run(&["explain", "--file", &path, "-p", "2", "--svg", &path], "").fails(2, "holds the polynomial");
    run(&["explain", "x", "-p", "2", "--svg", &format!("{path}/tree.svg")], "").fails(1, "cannot write");
    assert_eq!(fs::read_to_string(&path).unwrap(), DEDEKIND);
}

#[test]
fn construct_feeds_decompose() {
    let line = "construct -p 3 --levels 1/2:1,3/1:2 --levels 1/2:1,5/3:1 --base-degree 2 --seed 7";
    let construct: Vec<&str> = line.split(' ').collect();
    let mut built = answer(&construct);
    let poly = run(&[&construct[..], &["--poly-only"]].concat(), "").success();
    assert_eq!(built["poly"], poly.trim_end());
    let found = run(&["decompose", "-", "-p", "3", "--json"], poly).lines().remove(0);
    assert!(found["index"] == built["index"] && found["degree"] == 20);
    assert_eq!(built["primes"][1], json!({"e": 6, "f": 2, "levels": "0:2,1/2:1,5/3:1"}));

    built["id"] = json!(null);
    for levels in [json!(["1/2:1,3/1:2", "1/2:1,5/3:1"]), json!("1/2:1,3/1:2;1/2:1,5/3:1")] {
        let request = json!({"command": "construct", "p": 3, "levels": levels, "base_degree": 2, "seed": 7});
        assert_eq!(run(&["batch"], request.to_string()).lines(), [built.clone()]);
    }
    run(&["construct", "-p", "2", "--levels", "2/4:1"], "").fails(2, "coprime");
    run(&["construct", "-p", "2", "--levels", "-1/2:1"], "").fails(2, "without its sign");
}
