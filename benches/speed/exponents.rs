//! Every command on every base, as each dimension of its input grows tenfold.

use std::process::Command;
use std::time::Instant;

use crate::common::growth::{Family, families};
use crate::page::{Output, Table};
use crate::timing::duration;

/// A run that is shorter than this shows mostly the start of the process.
const SHORT: f64 = 0.02;
const SECONDS: &str = "4";
const STEPS: u32 = 6;

/// One run of the command.
#[derive(Clone, Copy)]
struct Point {
    size: u64,
    seconds: f64,
    kilobytes: f64,
    /// The length of the answer, or why there is none.
    answer: Result<f64, End>,
}

#[derive(Clone, Copy, PartialEq)]
enum End {
    Stopped,
    Refused,
}

fn measure(family: &Family, size: u64) -> Option<Point> {
    let mut command = Command::new("time");
    command.args(["-q", "-f", "%M", env!("CARGO_BIN_EXE_montes")]).args(family.arguments(size)?);
    command.args(["--json", "--threads", "1", "--timeout", SECONDS]);
    let start = Instant::now();
    let output = command.output().expect("GNU time");
    let (seconds, errors) = (start.elapsed().as_secs_f64(), String::from_utf8_lossy(&output.stderr));
    let answer = match output.status.code() {
        Some(0) => Ok(output.stdout.len() as f64),
        Some(1) if errors.contains("timed out") => Err(End::Stopped),
        Some(1 | 2) => Err(End::Refused),
        _ => panic!("{command:?}: {errors}"),
    };
    Some(Point { size, seconds, kilobytes: errors.lines().last()?.parse().unwrap(), answer })
}

/// The runs up to the one after the first that is not short, or up to the last that is not refused.
fn grow(family: &Family) -> Vec<Point> {
    let mut points: Vec<Point> = Vec::new();
    for point in (0..STEPS).map_while(|step| measure(family, family.first * 10u64.pow(step))) {
        if point.answer == Err(End::Refused) {
            break;
        }
        let is_last = point.answer.is_err() || points.last().is_some_and(|last| last.seconds > SHORT);
        points.push(point);
        if is_last {
            break;
        }
    }
    points
}

/// The cells for the last step of a family.
fn last_step(points: &[Point]) -> Vec<String> {
    let [.., from, to] = points else { return vec!["refused".to_owned()] };
    let is_stopped = to.answer == Err(End::Stopped);
    let bound = if is_stopped { "over " } else { "" };
    let exponent = |from: f64, to: f64| format!("{bound}{:.1}", (to / from).log10().max(0.0));
    // The first run shows what the program itself takes, to about a megabyte.
    let memory = |point: &Point| (point.kilobytes - points[0].kilobytes).max(1024.0);
    let answer = from.answer.ok().zip(to.answer.ok()).map(|(from, to)| exponent(from, to));
    vec![
        to.size.to_string(),
        format!("{bound}{}", duration(to.seconds)),
        exponent(from.seconds, to.seconds),
        exponent(memory(from), memory(to)),
        answer.unwrap_or_default(),
    ]
}

pub fn run(filter: &str) -> Output {
    let mut table =
        Table::new(&["Command", "Base", "What grows", "To", "Time", "Of time", "Of memory", "Of the answer"]);
    for family in families() {
        let name = [format!("`{}`", family.usage), family.base.to_owned(), family.dimension.to_owned()];
        if name.join(" ").contains(filter) {
            table.row(name.into_iter().chain(last_step(&grow(&family))));
        }
    }
    table.into()
}
