//! The worked examples of Guàrdia, Montes and Nart, and the pages that show them.

use std::path::Path;

use serde_json::{Value, json};

use crate::common::{decompose, int, poly};
use crate::{case, explain, json, list, marked_points, number, svg, text};

/// For each side: its slope, and the multiplicity of its residual polynomial `y + 1`.
fn sides(node: &Value) -> Value {
    let side = |side: &Value| match list(&side["factors"]) {
        [factor] if factor["poly"] == "y + 1" => json!([side["slope"], factor["multiplicity"]]),
        factors => panic!("{factors:?}"),
    };
    list(&node["sides"]).iter().map(side).collect()
}

#[test]
fn the_example_of_degree_12_is_as_the_paper_describes_it() {
    let explanation = explain(&case("worked-12"));
    let tree = json(&explanation);
    assert_eq!((number(&tree["index"]), list(&tree["primes"])), (33, &vec![json!({"e": 2, "f": 1}); 6][..]));
    let below = |factor: &Value| &tree["nodes"][number(&factor["node"]) as usize];
    let modulo_2 = |poly: &str| list(&tree["factors"]).iter().find(|it| it["poly"] == poly).unwrap();
    assert_eq!([modulo_2("x + 1"), modulo_2("x")].map(|it| number(&it["multiplicity"])), [4, 8]);
    assert_eq!(sides(below(modulo_2("x + 1"))), json!([["-3/2", 1], ["-1/2", 1]]));
    let second = below(modulo_2("x"));
    assert_eq!(sides(second), json!([["-1", 4], ["-1/2", 2]]));

    let refined = below(&second["sides"][0]["factors"][0]);
    assert!(refined["level"] == 1 && refined["refinement"] == true && refined["cutting_slope"] == "-1");
    assert_eq!(sides(refined), json!([["-3/2", 2]]));
    let enlarged = below(&second["sides"][1]["factors"][0]);
    assert!(enlarged["level"] == 2 && enlarged["refinement"] == false);
    assert_eq!(marked_points(&svg(&explanation)), 33);
}

#[test]
fn the_example_of_degree_150_ends_as_the_paper_describes_it() {
    let tree = json(&explain(&case("worked-150")));
    let last = list(&tree["nodes"]).last().unwrap();
    assert!(tree["index"] == 13011 && tree["factors"][0]["poly"] == "x^3 + x + 1");
    assert!(last["level"] == 1 && last["modulus"] == "z^3 + z + 1" && last["sides"][0]["slope"] == "-89/25");
    assert_eq!(last["sides"][0]["factors"][0]["poly"], "y^2 + y + 1");
}

#[test]
fn dedekinds_criterion_and_rescaling_are_named() {
    let eisenstein = explain(&decompose(&poly("x^3 - 2"), &int("2")));
    assert!(text(&eisenstein).contains("x^3  ->  P1: e = 3, f = 1, by Dedekind's criterion"));
    assert_eq!(json(&eisenstein)["nodes"], json!([]));

    // With y = 2 theta, 2 theta^3 + 1 = 0 becomes y^3 + 4 = 0, which has index 2.
    let rescaled = explain(&decompose(&poly("2*x^3 + 1"), &int("2")));
    assert_eq!(json(&rescaled)["rescaling"], json!({"exponent": 1, "poly": "x^3 + 4", "excess_index": 1}));
    assert!(
        text(&rescaled).contains("g = x^3 + 4") && text(&rescaled).contains("1 - 1 (for the rescaling) = 0")
    );
    assert!(svg(&rescaled).contains("Rescaled"));
}

#[test]
fn the_readmes_picture_is_current() {
    let path = Path::new(env!("CARGO_MANIFEST_DIR")).join("docs/img/worked-12.svg");
    let picture = svg(&explain(&case("worked-12")));
    if std::env::var_os("MONTES_WRITE_PICTURE").is_some() {
        std::fs::write(&path, &picture).unwrap();
    }
    let is_current = std::fs::read_to_string(path).unwrap() == picture;
    assert!(
        is_current,
        "run `MONTES_WRITE_PICTURE=1 cargo test --release --test explain picture_is_current`"
    );
}
