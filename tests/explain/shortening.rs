//! Large trees stay readable, lose no share of the index, and keep to the caller's limits.

use std::ops::ControlFlow;

use montes::{ErrorKind, Explanation, Limits, Options};

use crate::common::{decompose, int, poly};
use crate::{case, explain, json, list, number, svg, text};

/// The sum of the numbers that follow `word`.
fn sum_after(text: &str, word: &str) -> i64 {
    let leading =
        |rest: &str| rest.trim_start().split(|c: char| !c.is_ascii_digit()).next()?.parse::<i64>().ok();
    text.split(word).skip(1).filter_map(leading).sum()
}

fn assert_readable(explanation: &Explanation, id: &str) {
    let (text, picture, index) = (text(explanation), svg(explanation), number(&json(explanation)["index"]));
    assert!(text.lines().count() < 400 && text.lines().all(|line| line.len() < 140), "{id}:\n{text}");
    let body = &text[text.find("Factors").unwrap()..text.find("(p) =").unwrap()];
    assert_eq!(sum_after(body, "index"), index, "{id}");

    let document = roxmltree::Document::parse(&picture).unwrap();
    let size =
        ["width", "height"].map(|it| document.root_element().attribute(it).unwrap().parse::<u32>().unwrap());
    assert!(size[0] < 1300 && size[1] < 6000 && picture.len() < 300_000, "{id}: {size:?}, {}", picture.len());
    let cards = picture[picture.find("Factors").unwrap()..].replace("index +", "index ");
    assert_eq!(sum_after(&cards, "index"), index, "{id}");
}

#[test]
fn hard_cases_are_short_and_their_shares_add_up() {
    let towers = ["tower-7", "refine-7-20000", "refine-1e69-100", "ramified-5-4", "shifted-2-64-65"];
    let bushes = ["cyclo-101-607-2-3", "branches-3", "nested-5-50", "many-101-10-7-6"];
    for id in towers.into_iter().chain(bushes) {
        assert_readable(&explain(&case(id)), id);
    }
}

#[test]
fn wide_and_deep_trees_are_short_too() {
    let product = |factor: fn(u32) -> String| (1..=100).map(factor).collect::<Vec<_>>().join("*");
    for (id, f) in [
        ("a side for each root", product(|i| format!("(x - 2^{i})"))),
        ("a refinement for each root", product(|i| format!("(3*x - 3*2^{i} + 1)"))),
        ("a binary tree", product(|i| format!("(x - {i})"))),
    ] {
        assert_readable(&explain(&decompose(&poly(&f), &int("2"))), id);
    }
}

#[test]
fn the_full_text_and_the_json_leave_nothing_out() {
    for id in ["refine-7-1000", "cyclo-101-607-2-3"] {
        let explanation = explain(&case(id));
        let (tree, full) = (json(&explanation), explanation.to_full_text(&Options::default()).unwrap());
        let keys = full.lines().filter_map(|line| line.trim().strip_prefix("key")).map(str::trim);
        assert!(keys.eq(list(&tree["nodes"]).iter().map(|node| node["key"].as_str().unwrap())), "{id}");
        assert!(!full.contains("...") && text(&explanation).len() < full.len());
    }
}

#[test]
fn long_numbers_become_powers_or_lengths() {
    for (f, shown) in [
        ("x^2 - 5*3^200", "x^2 - 5*3^200"),
        ("x^2 + 10^99", "x^2 + [100 digits]"),
        ("x - 10^99 + 1", "x - [99 digits]"),
    ] {
        assert!(
            text(&explain(&decompose(&poly(f), &int("3")))).starts_with(&format!("f = {shown}\n")),
            "{f}"
        );
    }
}

#[test]
fn a_costly_polygon_lists_its_vertices_and_says_so() {
    let explanation = explain(&decompose(&poly("x^400 + 2^60000*x + 2^50001"), &int("2")));
    let node = &json(&explanation)["nodes"][0];
    assert!(node["points_below"].is_null() && node["points"] == serde_json::json!([[0, 50001], [400, 0]]));
    assert!(text(&explanation).contains("only the vertices"));
}

#[test]
fn limits_and_cancelling_are_obeyed() {
    let decomposition = case("refine-7-1000");
    let (explanation, mut limits) = (explain(&decomposition), Limits::default());
    limits.result_bytes = 500;
    let tight = Options::default().with_limits(limits);
    let cancelled = Options::default().with_callback(|_| ControlFlow::Break(()));
    assert_eq!(decomposition.explain(&cancelled).unwrap_err().kind(), ErrorKind::Cancelled);
    for write in [Explanation::to_text, Explanation::to_full_text, Explanation::to_json, Explanation::to_svg]
    {
        assert_eq!(write(&explanation, &tight).unwrap_err().kind(), ErrorKind::LimitExceeded);
        assert_eq!(write(&explanation, &cancelled).unwrap_err().kind(), ErrorKind::Cancelled);
    }
}
