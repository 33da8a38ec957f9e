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

/// Where a test takes its cases from. Both sets have files of the same names and fields.
#[derive(Clone, Copy)]
pub enum Set {
    /// `tests/data`. But for `hard.jsonl`, `make.gp` there writes the files.
    Own,
    /// Other projects' data in `../shared/cases`, which is not part of this one.
    Outside,
}

impl Set {
    /// The lines of a file, which must have some.
    pub fn lines(self, name: &str) -> Vec<Value> {
        let path = match self {
            Self::Own => format!("tests/data/{name}"),
            Self::Outside => format!("../shared/cases/{name}"),
        };
        read_lines(&path)
            .filter(|lines| !lines.is_empty())
            .unwrap_or_else(|| panic!("{path} is absent or empty"))
    }

    /// Everyday fields.
    pub fn fields(self) -> Vec<Case> {
        to_cases(self.lines("fields.jsonl"))
    }

    /// The paper's examples and hard families from later work. Of the outside file, those that ours lacks.
    pub fn hard(self) -> Vec<Case> {
        let mut cases = to_cases(self.lines("hard.jsonl"));
        cases.retain(|case| matches!(self, Self::Own) || case.id.starts_with("square-"));
        cases
    }
}

/// Makes two tests of a function that takes a [`Set`]: `own`, and `outside`, which is ignored.
#[allow(unused_macros)]
macro_rules! on_both_sets {
    ($check:ident) => {
        mod $check {
            use $crate::common::cases::Set;

            #[test]
            fn own() {
                super::$check(Set::Own);
            }

            #[test]
            #[ignore = "needs other projects' data in ../shared/cases"]
            fn outside() {
                super::$check(Set::Outside);
            }
        }
    };
}
#[allow(unused_imports)]
pub(crate) use on_both_sets;

/// A file of the outside set for the benchmark, which says so and measures nothing if it is absent.
pub fn lines(name: &str) -> Vec<Value> {
    read_lines(&format!("../shared/cases/{name}")).unwrap_or_else(|| {
        eprintln!("skipped: ../shared/cases/{name} is absent");
        Vec::new()
    })
}

/// The hard cases of both sets, for the benchmark.
pub fn hard() -> Vec<Case> {
    let mut cases = Set::Own.hard();
    cases.extend(to_cases(lines("hard.jsonl")).into_iter().filter(|case| case.id.starts_with("square-")));
    cases
}

pub fn hard_case(id: &str) -> Case {
    Set::Own.hard().into_iter().find(|case| case.id == id).unwrap()
}

/// The outside set's everyday fields, for the benchmark.
pub fn fields() -> Vec<Case> {
    to_cases(lines("fields.jsonl"))
}
