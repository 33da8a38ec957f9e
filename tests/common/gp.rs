//! Running PARI/GP, the reference. `GP` names the program, by default `gp`.

use std::io::Write;
use std::process::{Command, Stdio};

pub fn program() -> String {
    std::env::var("GP").unwrap_or_else(|_| "gp".to_owned())
}

/// The lines that `script` prints. Panics if gp is missing or reports an error.
pub fn run(script: &str) -> Vec<String> {
    run_in(&program(), script)
}

/// The same in the gp with this name.
pub fn run_in(program: &str, script: &str) -> Vec<String> {
    let mut child = Command::new(program)
        .args(["-q", "-f", "-s", "256M", "-D", "parisizemax=4G", "-D", "nbthreads=1", "-D", "debugmem=0"])
        .stdin(Stdio::piped())
        .stdout(Stdio::piped())
        .stderr(Stdio::piped())
        .spawn()
        .unwrap_or_else(|error| panic!("cannot run {program} (`make test` installs it): {error}"));
    let mut input = child.stdin.take().unwrap();
    let output = std::thread::scope(|scope| {
        scope.spawn(move || writeln!(input, "{script}"));
        child.wait_with_output().unwrap()
    });
    let errors = String::from_utf8_lossy(&output.stderr);
    let failed = errors.lines().any(|line| line.contains("***") && !line.contains("Warning"));
    assert!(output.status.success() && !failed, "gp failed:\n{errors}");
    String::from_utf8(output.stdout).unwrap().lines().map(str::to_owned).collect()
}

/// The value of each expression, after the definitions in `prelude`.
pub fn evaluate(prelude: &str, expressions: &[String]) -> Vec<String> {
    let prints: String = expressions.iter().map(|expression| format!("print({expression});\n")).collect();
    let lines = run(&format!("{prelude}\n{prints}"));
    assert_eq!(lines.len(), expressions.len());
    lines
}

/// Asserts that each expression is 1. Anything else is taken to say what is wrong.
pub fn assert_all(prelude: &str, expressions: &[String]) {
    let answers = evaluate(prelude, expressions);
    let wrong: Vec<_> = expressions.iter().zip(&answers).filter(|(_, answer)| *answer != "1").collect();
    if let Some((expression, answer)) = wrong.iter().min_by_key(|(expression, _)| expression.len()) {
        panic!(
            "{} of {} disagree with gp. The shortest gives {answer}:\n{expression}",
            wrong.len(),
            answers.len()
        );
    }
}

/// A vector as gp reads it.
pub fn vector<T: std::fmt::Display>(items: impl IntoIterator<Item = T>) -> String {
    format!("[{}]", items.into_iter().map(|item| item.to_string()).collect::<Vec<_>>().join(", "))
}
