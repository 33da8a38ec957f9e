//! Inputs one step off the usual path, each beside a twin that needs about the same work, or beside PARI.

use std::io::Write;
use std::process::{Command, Stdio};
use std::time::Instant;

use serde_json::{Value, json};

use crate::page::{Output, Table};
use crate::peer::Peer;
use crate::timing::{duration, rounded};

/// A batch repeats its request until it lasts this many seconds, which hides the start of the process.
const LONG_ENOUGH: f64 = 0.15;

/// The arguments of a command, and those of its twin. No polynomial has a space. `MODULUS` is the one that
/// the command has found.
const TWINS: [(&str, &str); 15] = [
    ("decompose x^2-3 --over a^256+1 -p 2", "decompose x^2-3 --over a^128+1 -p 2"),
    ("decompose x^2-a --over a^2048-2 -p 2", "decompose x^4096-2 -p 2"),
    ("roots x^2048-1 -p 65537", "factor x^2048-1 -p 65537"),
    ("roots x^1024-1 --over a^2+1 -p 65537", "factor x^1024-1 --over a^2+1 -p 65537"),
    ("roots x^64+1 --over a^64+1 -p 2", "completion x^64+1 -p 2"),
    ("completion x^2048-1 -p 65537 --precision 20", "factor x^2048-1 -p 65537"),
    ("valuation x^2048-1 -p 65537 --element x-1", "factor x^2048-1 -p 65537"),
    (
        "factor ((x+a)^100+(x-a^2)^99+3)*(x-1)^2 --over a^8-a-1 -p 2",
        "factor ((x+a)^100+(x-a^2)^99+3)*(x-1) --over a^8-a-1 -p 2",
    ),
    ("genus t^2-x^30001-x-1 -q 101", "genus x^2-t^30001-t-1 -q 101"),
    ("genus x^2-t^3+t -q 3^500", "genus x^2-t^3+t -q 3^500 --modulus MODULUS"),
    ("genus x^1024+x+t^1025 -q 2^20", "genus x^1024+x+t^1025 -q 2"),
    ("genus x^1000+x*t+t^999+1 -q 101", "genus x^1000+t^999+1 -q 101"),
    ("decompose 2^700*x^260+x^259+2*x+8 -p 2", "decompose x^260+x^259+2*x+8 -p 2"),
    ("factor 2^700*x^260+x^259+2*x+8 -p 2", "factor x^260+x^259+2*x+8 -p 2"),
    ("basis 2^700*x^260+x^259+2*x+8 -p 2", "basis x^260+x^259+2*x+8 -p 2"),
];

/// Polynomials whose roots are timed beside `polrootspadic`, with the prime.
const ROOTS: [(&str, u64); 2] = [("x^10000+x+1", 5), ("x^2048-1", 65537)];

/// The same arguments as a line of a batch.
fn request(arguments: &str) -> Value {
    let words: Vec<&str> = arguments.split(' ').collect();
    let mut line = json!({"command": words[0], "poly": words[1]});
    words[2..].chunks(2).for_each(|flag| line[flag[0].trim_start_matches('-')] = flag[1].into());
    line
}

/// The seconds for each of `count` requests, and the first answer.
fn batch(request: &Value, count: usize) -> (f64, Value) {
    let (mut command, start) = (Command::new(env!("CARGO_BIN_EXE_montes")), Instant::now());
    command.args(["batch", "--threads", "1"]).stdin(Stdio::piped()).stdout(Stdio::piped());
    let mut child = command.spawn().unwrap();
    let (mut input, lines) = (child.stdin.take().unwrap(), format!("{request}\n").repeat(count));
    std::thread::spawn(move || input.write_all(lines.as_bytes()));
    let output = child.wait_with_output().unwrap().stdout;
    let seconds = start.elapsed().as_secs_f64() / count as f64;
    let first: Value = serde_json::from_slice(output.split(|&byte| byte == b'\n').next().unwrap()).unwrap();
    assert!(first["error"].is_null(), "{request}: {first}");
    (seconds, first)
}

fn timed(arguments: &str) -> (f64, Value) {
    let runs = (0..).map(|k| (1usize << (2 * k), batch(&request(arguments), 1 << (2 * k))));
    { runs }.find(|(count, (seconds, _))| *count as f64 * seconds > LONG_ENOUGH).unwrap().1
}

pub fn run(filter: &str) -> Output {
    let mut table = Table::new(&["Command", "Time", "Twin", "Its time", "Times as long"]);
    let mut row = |input: &str, ours: f64, twin: &str, theirs: f64| {
        table.row([
            format!("`{input}`"),
            duration(ours),
            format!("`{twin}`"),
            duration(theirs),
            rounded(ours / theirs),
        ]);
    };
    for (input, twin) in TWINS.into_iter().filter(|(input, _)| input.contains(filter)) {
        let (ours, answer) = timed(input);
        let modulus = answer["modulus"].as_str().unwrap_or_default().replace(' ', "");
        row(input, ours, twin, timed(&twin.replace("MODULUS", &modulus)).0);
    }
    for (f, p) in ROOTS {
        let (input, call) = (format!("roots {f} -p {p}"), format!("polrootspadic(T, {p}, 20)"));
        if input.contains(filter) {
            let (ours, answer) = timed(&input);
            let check = format!("#r == {}", answer["roots"].as_array().unwrap().len());
            row(&input, ours, &call, Peer::time(&format!("T = {f}"), &call, &check, 10.0).seconds);
        }
    }
    table.into()
}
