//! `montes batch`.

use std::fs;
use std::io::{BufRead, BufReader, Write};
use std::process::Command;
use std::sync::mpsc::channel;
use std::time::Duration;

use serde_json::{Value, json};

use crate::{
    DEDEKIND, MONTES, answer, assert_answers_requests, finish, peak_kilobytes, requests, run, scratch,
    slow_poly, spawn, start,
};

#[test]
fn each_command_answers_as_on_the_command_line() {
    for (mut request, flags) in [
        (json!({"command": "decompose", "p": 2, "generators": true}), "-p 2 --generators"),
        (json!({"command": "factor", "p": "2", "precision": 9.0}), "-p 2 --precision 9"),
        (json!({"command": "valuation", "p": 2, "element": 12}), "-p 2 --element 12"),
        (json!({"command": "basis", "p": null, "hnf": true}), "--hnf"),
        (json!({"command": "disc", "primes": [3, "503"], "label": "3.1.503.1"}), "--primes 3,503"),
        (json!({"command": "irreducible"}), ""),
    ] {
        (request["poly"], request["id"]) = (DEDEKIND.into(), 7.into());
        let arguments =
            [request["command"].as_str().unwrap(), DEDEKIND].into_iter().chain(flags.split_whitespace());
        let mut expected = answer(&arguments.collect::<Vec<_>>());
        expected["id"] = 7.into();
        assert_eq!(run(&["batch"], request.to_string()).lines(), [expected]);
    }
}

#[test]
fn ids_and_large_numbers_keep_every_character() {
    let p = format!("1{}9", "0".repeat(68));
    for id in [
        "1.50",
        "1E400",
        "-0",
        "123456789012345678901234567890",
        r#""\u00e9\"""#,
        r#"{"b": [1, 2], "a": null}"#,
    ] {
        let line = format!(r#"{{"command": "decompose", "poly": "x", "p": {p}, "id": {id}}}"#);
        assert!(run(&["batch"], line).success().starts_with(&format!(r#"{{"id":{id},"p":"{p}","#)), "{id}");
    }
}

#[test]
fn a_whole_number_can_have_a_point_or_an_exponent() {
    let line = |poly, p| {
        format!(r#"{{"command": "factor", "poly": {poly}, "p": {p}, "coefficients": "ascending"}}"#)
    };
    let expected = run(&["batch"], line("[-1500, 0, 1]", "11")).success();
    assert_eq!(run(&["batch"], line("[-1.5e3, -0.0, 1.000]", "11.0")).success(), expected);
    assert_eq!(run(&["batch"], line("[-15000E-1, 0e9, 0.1e+1]", "1.1e1")).success(), expected);
    // 2^53 is also what 2^53 + 1 is rounded to.
    run(&["batch"], line("[9007199254740992.0, 0, 1]", "11")).with_errors(1).success();
}

#[test]
fn a_polynomial_can_be_an_array() {
    let line = r#"{"command": "decompose", "poly": [1, 0, "1/4"], "p": 2, "coefficients": "ascending"}"#;
    assert_eq!(run(&["batch", "--coefficients", "descending"], line).lines()[0]["index"], 1);
}

#[test]
fn permutations_go_in_as_they_come_out() {
    let line = r#"{"command": "galois", "poly": "x^2 - 2", "p": 2, "fixed": [[2, 1]]}"#;
    assert_eq!(run(&["batch"], line).lines()[0]["fixed_field"]["e"], 1);
}

#[test]
fn a_bad_line_gives_an_error_line_and_the_rest_go_on() {
    let decompose = |fields: &str| format!(r#"{{"id": 1, "command": "decompose", {fields}}}"#).into_bytes();
    let cases = [
        (b"not json".to_vec(), "invalid_argument", "JSON"),
        (b"[1]".to_vec(), "invalid_argument", "object"),
        (b"{} {}".to_vec(), "invalid_argument", "trailing"),
        (b"{\"id\": \"\xe9\"}".to_vec(), "invalid_argument", "UTF-8"),
        ([&b"{\"id\": "[..], &[b'['; 100_000]].concat(), "invalid_argument", "JSON"),
        (br#"{"id": 1, "command": "batch"}"#.to_vec(), "invalid_argument", "unknown command"),
        (decompose(r#""p": 2"#), "invalid_argument", "`poly` is missing"),
        (decompose(r#""poly": "x", "P": 2"#), "invalid_argument", "`p`?"),
        (decompose(r#""poly": "x", "p": 2, "p": 3"#), "invalid_argument", "twice"),
        (decompose(r#""poly": "x", "p": true"#), "invalid_argument", "`p` must be"),
        (decompose(r#""poly": "x", "p": 2, "generators": "no""#), "invalid_argument", "true or false"),
        (decompose(r#""poly": "x", "p": 2, "generator": true"#), "invalid_argument", "`generators`?"),
        (decompose(r#""poly": "x", "p": 2.5"#), "syntax", "decimal"),
        (decompose(r#""poly": "x", "p": 1.2345678901234568e+29"#), "syntax", "position"),
        (decompose(r#""poly": "x", "p": "2..1000000000", "timeout": 0.05"#), "timeout", "timed out"),
        (decompose(r#""poly": "-", "p": 2"#), "syntax", "position 2"),
        (decompose(r#""poly": [1, 0, 1], "p": 2"#), "syntax", "coefficients"),
        (decompose(r#""poly": "x", "p": 4"#), "not_prime", "prime"),
        (decompose(r#""poly": "x^9999999999", "p": 2"#), "limit_exceeded", "degree"),
    ];
    let input: Vec<u8> =
        cases.iter().flat_map(|(line, ..)| [line, &b"\n"[..], requests(1).as_bytes()].concat()).collect();
    let answers = run(&["batch"], input).with_errors(cases.len()).lines();
    assert_eq!(answers.len(), 2 * cases.len());
    for ((line, kind, cause), pair) in cases.iter().zip(answers.chunks(2)) {
        let id = if line.starts_with(br#"{"id": 1"#) { 1.into() } else { Value::Null };
        assert!(pair[0]["id"] == id && pair[0]["kind"] == *kind, "{pair:?}");
        assert!(pair[0]["error"].as_str().unwrap().contains(cause) && pair[1]["index"] == 0, "{pair:?}");
    }
}

#[test]
fn answers_are_in_order_for_any_number_of_threads() {
    for threads in ["1", "2", "9"] {
        assert_answers_requests(&run(&["batch", "-j", threads], requests(2000)).success(), 2000);
    }
}

#[test]
fn a_line_that_runs_out_of_time_holds_up_nothing_else() {
    let slow = json!({"id": "slow", "command": "decompose", "poly": slow_poly(), "p": 2});
    let mut own_limit = slow.clone();
    own_limit["timeout"] = 0.1.into();
    for (line, flags) in [(slow, ["--timeout", "0.3"]), (own_limit, ["--timeout", "9999"])] {
        let output = run(&[&["batch"][..], &flags].concat(), format!("{line}\n{}", requests(50)))
            .with_errors(1)
            .success();
        let (first, rest) = output.split_once('\n').unwrap();
        assert!(
            first.starts_with(r#"{"id":"slow","error":"timed out"#) && first.ends_with(r#""timeout"}"#),
            "{first}"
        );
        assert_answers_requests(rest, 50);
    }
}

#[test]
fn an_answer_does_not_wait_for_later_input() {
    let encoders: [fn(&str) -> Vec<u8>; 2] =
        [|line| line.into(), |line| line.encode_utf16().flat_map(u16::to_le_bytes).collect()];
    for encode in encoders {
        let mut child = start(&["batch", "-j", "4"]);
        let (sender, answers) = channel();
        let stdout = BufReader::new(child.stdout.take().unwrap());
        std::thread::spawn(move || stdout.lines().try_for_each(|line| sender.send(line.unwrap())));
        let mut output = String::new();
        for line in requests(5).split_inclusive('\n') {
            child.stdin.as_mut().unwrap().write_all(&encode(line)).unwrap();
            output += &(answers.recv_timeout(Duration::from_secs(120)).unwrap() + "\n");
        }
        assert_answers_requests(&output, 5);
        finish(child, b"").success();
    }
}

/// The first line is slow, so the answers after it have to wait: 200 MB of them, if nothing pauses the workers.
#[test]
#[cfg(target_os = "linux")]
fn memory_does_not_grow_with_the_input() {
    let mut child = start(&["batch", "-j", "3"]);
    let (mut stdin, stdout) = (child.stdin.take().unwrap(), BufReader::new(child.stdout.take().unwrap()));
    let feeder = std::thread::spawn(move || {
        writeln!(stdin, "{}", json!({"command": "decompose", "poly": slow_poly(), "p": 2, "timeout": 2}))
            .unwrap();
        let line = json!({"id": "a".repeat(20_000), "command": "decompose", "poly": "x^2+4", "p": 2})
            .to_string()
            + "\n";
        (0..10_000).for_each(|_| stdin.write_all(line.as_bytes()).unwrap());
        stdin
    });
    assert_eq!(stdout.lines().take(10_001).count(), 10_001);
    let peak_kb = peak_kilobytes(&child);
    drop(feeder.join());
    finish(child, b"").with_errors(1).success();
    assert!(peak_kb < 100_000, "{peak_kb} kB");
}

/// The two recipes of the manual.
#[test]
fn gnu_parallel_spreads_a_batch() {
    let parallel = |arguments: &[&str], input: &str| {
        let mut command = Command::new("parallel");
        command
            .env("PARALLEL_HOME", env!("CARGO_TARGET_TMPDIR"))
            .args(["--quote", "-j", "3"])
            .args(arguments);
        let outcome = finish(spawn(&mut command), input.as_bytes());
        assert_eq!(outcome.status, Some(0), "{}", outcome.err);
        outcome.out
    };
    let piped = parallel(&["--pipe", "--keep-order", "-N", "70", MONTES, "batch", "-j", "1"], &requests(300));
    assert_answers_requests(&piped, 300);

    let parts = ["part-a", "part-b", "part-c"].map(scratch);
    let outputs = ["part-a.out", "part-b.out", "part-c.out"].map(scratch);
    for (part, lines) in parts.iter().zip(requests(300).split_inclusive('\n').collect::<Vec<_>>().chunks(100))
    {
        fs::write(part, lines.concat()).unwrap();
    }
    for some in [&parts[..2], &parts] {
        parallel(&[MONTES, "batch", "-j", "1", "{}", "--output", "{}.out", "--resume"], &some.join("\n"));
    }
    assert_answers_requests(&outputs.map(|path| fs::read_to_string(path).unwrap()).concat(), 300);
}
