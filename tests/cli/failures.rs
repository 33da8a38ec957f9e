//! Exit statuses, limits, time limits, closed pipes and the terminal.

use std::fs;
use std::process::Command;

use crate::{MONTES, Outcome, finish, requests, run, scratch, slow_poly, spawn, start};

#[test]
fn bad_input_has_status_2_and_names_its_cause() {
    for (arguments, cause) in [
        (&["decompose", "x^2+1", "-p", "3215031751"][..], "prime"),
        (&["decompose", "x^2+1", "-p", "-3"], "prime"),
        (&["decompose", "x^2+1", "-p", "2.0"], "p: at position 1: a decimal"),
        (&["decompose", "(x+1)^2", "-p", "2"], "repeated"),
        (&["decompose", "polys", "-p", "2"], "--file"),
        (&["decompose", "5", "-p", "2"], "constant"),
        (&["decompose", "x^2+y", "-p", "2"], "position 5"),
        (&["decompose", "[1,0,1]", "-p", "2"], "--coefficients"),
        (&["factor", "x^2+1"], "--prime"),
        (&["decompose", "-p", "2"], "POLY"),
        (&["decompose", "--generator", "-p", "2"], "no such flag"),
        (&["decompose", "x", "--file", "x", "-p", "2"], "cannot be used"),
        (&["decompose", "--file", "no-such-file", "-p", "2"], "no-such-file"),
        (&["decompose", "x", "-p", "2", "--timeout", "0"], "positive"),
        (&["decompose", "x^3+2", "-p", "2", "--max-degree", "2"], "degree"),
        (&["decompose", "((x))", "-p", "2", "--max-nesting", "1"], "nesting"),
        (&["decompose", "(x+1)^200+2", "-p", "2", "--max-poly-bytes", "1K"], "limit of 1024"),
        (&["decompose", "x^2+1", "-p", "257", "--max-prime-bits", "8"], "limit of 8"),
        (&["factor", "x^2+1", "-p", "5", "--precision", "99", "--max-precision", "50"], "limit of 50"),
        (&["factor", "x^2+1", "-p", "5", "--precision", "9999", "--max-result-bytes", "99"], "limit of 99"),
        (&["disc", "x^2+1", "--primes", "2,,3"], "prime 2 of the list"),
        (&["valuation", "x^2-2", "-p", "2", "--element", "1/2x + 1/x"], "part of the divisor"),
        (&["disc", "x^2 - 1/2a", "--over", "a^2 + 1"], "part of the divisor"),
        (&["genus", "x^2 - 1/2t", "-q", "5"], "part of the divisor"),
    ] {
        run(arguments, "").fails(2, cause);
    }
}

fn under_cap(kilobytes: u64, text: &str) -> Outcome {
    let capped = ["-c", &format!(r#"ulimit -v {kilobytes}; exec "$0" decompose - -p 2"#), MONTES];
    finish(spawn(Command::new("sh").args(capped)), text.as_bytes())
}

#[test]
fn bombs_are_refused_under_a_memory_cap() {
    for text in [
        "x^99999999999999".to_owned(),
        "x+2^2^2^2^2^2".to_owned(),
        "(x+10^1000)^900000".to_owned(),
        format!("{}x{}", "(".repeat(100_000), ")".repeat(100_000)),
        format!("a=x+1; {} a", "a=a^2;".repeat(80)),
    ] {
        under_cap(2_000_000, &text).fails(2, "limit");
    }
}

/// 200 copies of the constant would not fit. Neither does the product, though it is within the limits.
#[test]
fn text_within_the_limits_does_not_abort_under_a_memory_cap() {
    let copies = format!("a=2^10^7; x^2{}{} + 4", "+a".repeat(200), "-a".repeat(200));
    assert!(under_cap(200_000, &copies).success().contains("v_p(index) = 1,"));
    under_cap(200_000, "(x+1)^20000*(x+3)^10000").fails(1, "does not grant");
}

#[test]
fn the_time_limit_and_the_memory_budget_have_status_1() {
    run(&["decompose", "-", "-p", "2", "--timeout", "0.1"], slow_poly()).fails(1, "timed out after 0.1 s");
    run(&["decompose", "(x+1)^9000+2", "-p", "2", "--max-memory-bytes", "1M"], "").fails(1, "memory budget");
}

#[test]
fn a_closed_pipe_ends_the_command_quietly() {
    for (arguments, input) in
        [(&["decompose", "-", "-p", "2"][..], "x^2+1".to_owned()), (&["batch"], requests(5000))]
    {
        let mut child = start(arguments);
        drop(child.stdout.take());
        assert_eq!(finish(child, input.as_bytes()).success(), "");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_full_disk_is_an_error() {
    for command in ["decompose x -p 2", "batch"] {
        let shell = ["-c", &format!(r#"exec "$0" {command} > /dev/full"#), MONTES];
        finish(spawn(Command::new("sh").args(shell)), requests(1).as_bytes()).fails(1, "cannot write");
    }
}

/// util-linux's `script` provides the terminal.
#[test]
#[cfg(target_os = "linux")]
fn a_terminal_shows_progress() {
    let path = scratch("slow.txt");
    fs::write(&path, slow_poly()).unwrap();
    let line = r#""$MONTES" decompose --file "$FILE" -p 2 --timeout 2"#;
    let mut script = Command::new("script");
    script.args(["-qec", line, "/dev/null"]).envs([("MONTES", MONTES), ("FILE", &path), ("TERM", "xterm")]);
    let outcome = finish(spawn(&mut script), b"");
    assert!(outcome.out.contains(" reading [") && outcome.out.contains("timed out"), "{:?}", outcome.out);
}
