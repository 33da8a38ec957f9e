//! The explanation: against the paper, against the definitions, and for its readability.

#[path = "../common/mod.rs"]
mod common;

mod laws;
mod paper;
mod shortening;

use montes::{Decomposition, Explanation, Options};
use serde_json::Value;

fn case(id: &str) -> Decomposition {
    let case = common::cases::hard_case(id);
    common::decompose(&common::poly(&case.poly), &common::int(&case.local[0].p))
}

fn explain(decomposition: &Decomposition) -> Explanation {
    decomposition.explain(&Options::default()).unwrap()
}

fn json(explanation: &Explanation) -> Value {
    serde_json::from_str(&explanation.to_json(&Options::default()).unwrap()).unwrap()
}

fn text(explanation: &Explanation) -> String {
    explanation.to_text(&Options::default()).unwrap()
}

fn svg(explanation: &Explanation) -> String {
    explanation.to_svg(&Options::default()).unwrap()
}

fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap()
}

fn number(value: &Value) -> i64 {
    value.as_i64().unwrap()
}

/// The dots of a picture's polygons. The legend has one more.
fn marked_points(picture: &str) -> usize {
    let picture = roxmltree::Document::parse(picture).unwrap();
    let dots = picture.descendants().filter(|it| it.has_tag_name("circle"));
    dots.filter(|it| it.parent().unwrap().attribute("fill") == Some("#e8710a")).count().saturating_sub(1)
}
