//! Inputs with their right values.

use std::path::Path;

use serde_json::Value;

pub struct Case {
    pub id: String,
    pub poly: String,
    pub degree: u64,
    pub disc: Option<String>,
    pub local: Vec<LocalCase>,
}

pub struct LocalCase {
    pub p: String,
    pub index: u64,
    pub disc_valuation: u64,
    pub ef: Vec<[u64; 2]>,
}

fn read_lines(relative: &str) -> Option<Vec<Value>> {
    let text = std::fs::read_to_string(Path::new(env!("CARGO_MANIFEST_DIR")).join(relative)).ok()?;
    Some(text.lines().map(|line| serde_json::from_str(line).unwrap()).collect())
}

fn to_cases(lines: Vec<Value>) -> Vec<Case> {
    let string = |value: &Value| value.as_str().unwrap().to_owned();
    let local = |entry: &Value| LocalCase {
        p: string(&entry["p"]),
        index: entry["index"].as_u64().unwrap(),
        disc_valuation: entry["disc_valuation"].as_u64().unwrap(),
        ef: serde_json::from_str(&entry["ef"].to_string()).unwrap(),
    };
    let case = |line: Value| Case {
        id: string(&line["id"]),
        poly: string(&line["poly"]),
        degree: line["degree"].as_u64().unwrap(),
        disc: line["disc"].as_str().map(str::to_owned),
        local: line["local"].as_array().unwrap().iter().map(local).collect(),
    };
    lines.into_iter().map(case).collect()
}

/// A file of other projects' data, which is not part of this one. Says so and gives nothing if it is absent.
pub fn lines(name: &str) -> Vec<Value> {
    read_lines(&format!("../shared/cases/{name}")).unwrap_or_else(|| {
        // Not `eprintln!`, which the test harness hides.
        let note = format!("skipped: ../shared/cases/{name} is absent\n");
        std::io::Write::write_all(&mut std::io::stderr(), note.as_bytes()).unwrap();
        Vec::new()
    })
}

/// The paper's examples and hard families from later work.
pub fn hard() -> Vec<Case> {
    let mut cases = to_cases(read_lines("tests/data/hard.jsonl").unwrap());
    cases.extend(to_cases(lines("hard.jsonl")).into_iter().filter(|case| case.id.starts_with("square-")));
    cases
}

pub fn hard_case(id: &str) -> Case {
    to_cases(read_lines("tests/data/hard.jsonl").unwrap()).into_iter().find(|case| case.id == id).unwrap()
}

/// Everyday fields.
pub fn fields() -> Vec<Case> {
    to_cases(lines("fields.jsonl"))
}
