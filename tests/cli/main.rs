//! The `montes` command, run as users run it.
#![cfg(feature = "cli")]

mod answers;
mod batch;
mod budget;
mod completion;
mod curves;
mod divisors;
mod downloads;
mod failures;
mod files;
#[path = "../common/growth.rs"]
#[allow(dead_code)]
mod growth;
mod ideal;
mod manual;
mod orders;
mod over;
mod primes;
mod resume;
mod tables;
mod towers;
mod types;

use std::fs;
use std::io::Write;
use std::path::PathBuf;
use std::process::{Child, Command, Stdio};

use serde_json::Value;

const MONTES: &str = env!("CARGO_BIN_EXE_montes");
/// Dedekind's cubic: the discriminant is -503, the index is 2, and 2 splits completely.
const DEDEKIND: &str = "x^3 - x^2 - 2*x - 8";

/// Text that is within the limits, and takes many minutes to expand.
fn slow_poly() -> String {
    format!("a=(x+1)^3000; {} x", "b=a*a;".repeat(10_000))
}

struct Outcome {
    status: Option<i32>,
    out: String,
    err: String,
}

fn spawn(command: &mut Command) -> Child {
    command.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped()).spawn().unwrap()
}

fn start(arguments: &[&str]) -> Child {
    spawn(Command::new(MONTES).args(arguments))
}

fn finish(mut child: Child, input: &[u8]) -> Outcome {
    let mut stdin = child.stdin.take();
    let output = std::thread::scope(|scope| {
        // A command that fails early does not read its input.
        scope.spawn(move || stdin.take().map(|mut pipe| pipe.write_all(input)));
        child.wait_with_output().unwrap()
    });
    let text = |bytes| String::from_utf8(bytes).unwrap();
    Outcome { status: output.status.code(), out: text(output.stdout), err: text(output.stderr) }
}

fn run(arguments: &[&str], input: impl AsRef<[u8]>) -> Outcome {
    finish(start(arguments), input.as_ref())
}

impl Outcome {
    /// The output of a run that succeeded in silence.
    #[track_caller]
    fn success(self) -> String {
        assert_eq!((self.status, self.err.as_str()), (Some(0), ""));
        self.out
    }

    /// The output of a batch that succeeded, and that says how many of its lines failed.
    #[track_caller]
    fn with_errors(mut self, count: usize) -> Self {
        assert!(self.err.starts_with(&format!("montes: {count} line")), "{}", self.err);
        self.err.clear();
        self
    }

    #[track_caller]
    fn lines(self) -> Vec<Value> {
        self.success().lines().map(|line| serde_json::from_str(line).unwrap()).collect()
    }

    #[track_caller]
    fn fails(self, status: i32, cause: &str) {
        assert_eq!((self.status, self.out.as_str()), (Some(status), ""), "{}", self.err);
        assert!(self.err.contains(cause), "{cause:?} is not in {:?}", self.err);
    }
}

#[track_caller]
fn answer(arguments: &[&str]) -> Value {
    serde_json::from_str(&run(&[arguments, &["--json"]].concat(), "").success()).unwrap()
}

#[cfg(target_os = "linux")]
fn peak_kilobytes(child: &Child) -> u64 {
    let status = fs::read_to_string(format!("/proc/{}/status", child.id())).unwrap();
    status.split("VmHWM:").nth(1).unwrap().split_whitespace().next().unwrap().parse().unwrap()
}

/// A path that no other test uses, with no file at it.
fn scratch(name: &str) -> String {
    let folder = PathBuf::from(env!("CARGO_TARGET_TMPDIR")).join("cli");
    fs::create_dir_all(&folder).unwrap();
    let path = folder.join(name);
    if path.exists() {
        fs::remove_file(&path).unwrap();
    }
    path.to_str().unwrap().to_owned()
}

/// Requests to decompose 2 in the field of `x^2 + 4^k`, whose index has valuation k.
fn requests(count: usize) -> String {
    let line =
        |id| format!(r#"{{"id": {id}, "command": "decompose", "poly": "x^2+4^{}", "p": 2}}"#, id % 100);
    (0..count).map(|id| line(id) + "\n").collect()
}

#[track_caller]
fn assert_answers_requests(output: &str, count: usize) {
    assert_eq!(output.lines().count(), count);
    for (id, line) in output.lines().enumerate() {
        let answer: Value = serde_json::from_str(line).unwrap();
        assert!(answer["id"] == id && answer["index"] == id % 100, "{line}");
    }
}
