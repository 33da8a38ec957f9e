//! The Python package beside Sage's own calls. The timing is in `bindings/python/sage/benchmark.py`.

use std::process::{Command, Stdio};

use crate::page::{Output, Table};
use crate::timing::{duration, rounded};

/// `make bench` builds the wheel.
const RUN: &str = r#"bindings/python/sage/run "${CARGO_TARGET_DIR:-target}"/python/wheel/*.whl \
    bindings/python/sage/benchmark.py "$0""#;

pub fn run(filter: &str) -> Output {
    let mut table = Table::new(&["Field", "Call", "`montes.sage`", "Sage", "Ratio"]);
    let mut shell = Command::new("sh");
    shell.args(["-c", RUN, filter]).current_dir(env!("CARGO_MANIFEST_DIR")).stderr(Stdio::inherit());
    let output = shell.output().unwrap();
    assert!(output.status.success(), "the benchmark in Sage failed");
    for line in String::from_utf8(output.stdout).unwrap().lines() {
        let [field, call, ours, theirs] = line.split('\t').collect::<Vec<_>>()[..] else {
            panic!("a row has four cells: {line}")
        };
        let [ours, theirs] = [ours, theirs].map(|seconds| seconds.parse::<f64>().unwrap());
        table.row([field.into(), call.into(), duration(ours), duration(theirs), rounded(theirs / ours)]);
    }
    table.into()
}
