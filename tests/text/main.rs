//! The reader and the printer.

#[path = "../common/cancelling.rs"]
mod cancelling;
mod forms;
mod large;
mod laws;
mod limits;
mod refusals;
mod seeded;
mod sessions;

use montes::{Int, Poly};

/// The polynomial with these numerators, the constant first, over `denominator`.
fn fraction(numerators: &[i64], denominator: i64) -> Poly {
    Poly::from_fraction(numerators.iter().map(|&c| Int::from(c)).collect(), denominator.into()).unwrap()
}

/// The lines of `hard.jsonl`: id, text and degree.
fn hard_cases() -> impl Iterator<Item = (String, String, usize)> {
    include_str!("../data/hard.jsonl").lines().map(|line| {
        let case: serde_json::Value = serde_json::from_str(line).unwrap();
        let text = |name: &str| case[name].as_str().unwrap().to_owned();
        (text("id"), text("poly"), case["degree"].as_u64().unwrap() as usize)
    })
}
