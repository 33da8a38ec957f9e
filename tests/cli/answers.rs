//! Each command's answer. The expected values are PARI's.

use montes::Poly;
use serde_json::{Value, json};

use crate::{DEDEKIND, answer, run};

fn sorted(values: &Value) -> Vec<String> {
    let mut texts: Vec<String> = values.as_array().unwrap().iter().map(Value::to_string).collect();
    texts.sort();
    texts
}

#[test]
fn decompose() {
    assert_eq!(
        answer(&["decompose", "x^2+4", "-p", "2"]),
        json!({"p": "2", "degree": 2, "index": 1, "disc_valuation": 2, "primes": [{"e": 2, "f": 1, "different": 2}]})
    );
    assert_eq!(answer(&["decompose", "x^2+1", "-p", "10^69+9"])["p"], format!("1{}9", "0".repeat(68)));
    assert_eq!(
        run(&["decompose", "x^2+4", "-p", "2"], "").success(),
        "p = 2, degree 2\nv_p(index) = 1, v_p(disc K) = 2\nprime  e  f  different\n    1  2  1          2\n"
    );
}

#[test]
fn disc_from_the_primes_that_ramify() {
    let expected =
        json!({"disc": "-503", "factors": [["503", 1]], "proved": false, "assumed_ramified": ["2", "503"]});
    assert_eq!(answer(&["disc", DEDEKIND, "--ramified", "503,2"]), expected);
    let line = json!({"command": "disc", "poly": DEDEKIND, "ramified": [503]});
    assert_eq!(run(&["batch"], line.to_string()).lines()[0]["disc"], "-503");
    run(&["disc", DEDEKIND, "--ramified", "2"], "").fails(2, "503 ramifies too");
}

#[test]
fn a_generator_has_valuation_one_at_its_own_prime_only() {
    let decomposition = answer(&["decompose", DEDEKIND, "-p", "2", "--generators"]);
    for i in 0..3 {
        let generator = decomposition["primes"][i]["generator"].as_str().unwrap();
        let valuations = &answer(&["valuation", DEDEKIND, "-p", "2", "--element", generator])["valuations"];
        assert_eq!(*valuations, json!([0, 1, 2].map(|j| u8::from(i == j))));
    }
}

#[test]
fn valuation() {
    let valuations =
        |element| answer(&["valuation", "t^2+1", "-p", "2", "--element", element])["valuations"].clone();
    assert_eq!(
        json!(["t+1", "-t-1", "1/4", "0", "t^2+1"].map(valuations)),
        json!([[1], [1], [-4], [null], [null]])
    );
    assert!(run(&["valuation", "x^2+1", "-p", "2", "--element", "0"], "").success().contains("infinite"));
    run(&["valuation", "t^2+1", "-p", "2", "--element", "x+1"], "").fails(2, "element: at position 1");
    let listed =
        answer(&["valuation", "[1,0,1]", "--coefficients", "ascending", "-p", "2", "--element", "[2,2]"]);
    assert_eq!(listed["valuations"], json!([3]));
}

#[test]
fn factor() {
    let factors = &answer(&["factor", "(x^2+1)^2*(x^2-5)", "-p", "5", "--precision", "3"])["factors"];
    let expected = json!([
        {"poly": "x + 57", "e": 1, "f": 1, "multiplicity": 2},
        {"poly": "x + 68", "e": 1, "f": 1, "multiplicity": 2},
        {"poly": "x^2 + 120", "e": 2, "f": 1, "multiplicity": 1},
    ]);
    assert_eq!(sorted(factors), sorted(&expected));
    assert!(run(&["factor", "x^2+1", "-p", "5", "--precision", "3"], "").success().contains("  x + 57\n"));
}

#[test]
fn basis() {
    let basis = |more: &[&str]| -> Vec<Poly> {
        let answer = answer(&[&["basis", "x^2+36", "--hnf"], more].concat());
        answer["basis"]
            .as_array()
            .unwrap()
            .iter()
            .map(|text| text.as_str().unwrap().parse().unwrap())
            .collect()
    };
    for (more, second) in [(&[][..], "x/6"), (&["-p", "2"], "x/2"), (&["--primes", "3,5"], "x/3")] {
        assert_eq!(basis(more), ["1", second].map(|text| text.parse().unwrap()));
    }
    assert_eq!(run(&["basis", DEDEKIND, "--hnf"], "").success(), "1\nx\n1/2*x^2 - 1/2*x\n");
}

#[test]
fn disc() {
    assert_eq!(
        answer(&["disc", DEDEKIND]),
        json!({"disc": "-503", "factors": [["503", 1]], "unfactored": [], "unfactored_exponents": [], "proved": true, "index": "2"})
    );
    assert_eq!(answer(&["disc", "x^2+36", "--primes", "3"])["disc"], "-16");
    assert_eq!(run(&["disc", "x^3-2"], "").success(), "disc = -108\nprime factors: 2^2 * 3^3\nindex = 1\n");
}

#[test]
fn a_discriminant_that_is_not_proved_says_so() {
    let arguments = ["disc", "x^2 - (2^127-1)*(2^521-1)", "--factor-effort", "16"];
    assert_eq!(answer(&arguments)["proved"], false);
    assert!(run(&arguments, "").success().contains("not proved"));
}

#[test]
fn irreducible() {
    for (poly, expected) in [("x^4+1", true), ("x^4+4", false), ("(x^2+1)^2", false)] {
        assert_eq!(answer(&["irreducible", poly]), json!({"irreducible": expected}), "{poly}");
    }
    assert_eq!(run(&["irreducible", "x^4+4"], "").success(), "reducible\n");
}

#[test]
fn arguments_come_in_any_order_and_may_start_with_a_minus() {
    let expected = answer(&["decompose", "x^2+4", "-p", "2"]);
    for arguments in [
        &["decompose", "-x^2-4", "-p", "2"][..],
        &["decompose", "-p2", "-4-x^2", "-j1"],
        &["decompose", "--prime=2", "-p^2-4"],
        &["decompose", "-p", "2", "-h^2 - 4"],
        &["--threads", "3", "decompose", "-p=2", "-(x^2+4)"],
        &["decompose", "-1 0 -4", "--coefficients", "descending", "-p", "2"],
    ] {
        assert_eq!(answer(arguments), expected, "{arguments:?}");
    }
}

#[test]
fn the_version_names_flint() {
    let version = run(&["--version"], "").success();
    assert!(version.contains(&format!("FLINT {}", montes::flint_version())), "{version}");
    assert!(version.contains(if montes::has_fft_small() { "fft_small: on" } else { "fft_small: off" }));
}

#[test]
fn a_local_basis_spans_the_equation_order_at_the_other_primes() {
    // The discriminant is -255, so the equation order, which 1, 3x and 3x^2 span, is maximal.
    let basis = &answer(&["basis", "3*x^3 + x + 1", "-p", "2", "--hnf"])["basis"];
    assert_eq!(basis, &serde_json::json!(["1", "3*x", "3*x^2"]));
}

#[test]
fn an_element_that_is_a_polynomial_can_have_a_fraction_before_its_variable() {
    // The valuations of x and 2 are 1 and 2.
    for (element, valuation) in [("1/2x", -1), ("1/(2x) + 1/x", -3)] {
        assert_eq!(
            answer(&["valuation", "x^2-2", "-p", "2", "--element", element])["valuations"][0],
            valuation
        );
    }
}
