//! Whatever grows in an input, the command answers or refuses, and stays within four times its memory budget.

use std::process::Command;

use super::growth::{Family, families};
use super::{MONTES, finish, spawn};

const BUDGET_KILOBYTES: u64 = 8 << 10;
/// Each input is raised tenfold so many times, unless it is refused first.
const STEPS: u32 = 6;
/// The words by which a refusal for size or time is told from any other error.
const REFUSALS: [&str; 4] = ["memory budget", "the limit", "counting reaches", "timed out"];

/// The exit status, what went to standard error, and the peak of memory in kilobytes, which GNU time measures.
fn measure(arguments: &[String], seconds: &str) -> (Option<i32>, String, u64) {
    let flags = ["--json", "--threads", "1", "--timeout", seconds, "--max-memory-bytes"];
    let mut command = Command::new("time");
    command.args(["-q", "-f", "%M", MONTES]).args(arguments).args(flags).arg(format!("{BUDGET_KILOBYTES}K"));
    let outcome = finish(spawn(&mut command), b"");
    let (message, peak) = outcome.err.trim_end().rsplit_once('\n').unwrap_or(("", outcome.err.trim_end()));
    (outcome.status, format!("{message} {}", outcome.out.lines().last().unwrap_or("")), peak.parse().unwrap())
}

/// What is wrong with a family, if anything. Each run may take so many seconds.
fn fault(family: &Family, seconds: &str) -> Option<String> {
    let mut least = None;
    for size in (0..STEPS).map(|step| family.first * 10u64.pow(step)) {
        let arguments = family.arguments(size)?;
        let (status, message, peak) = measure(&arguments, seconds);
        let line = arguments.join(" ");
        // The smallest input shows what the program itself takes.
        let growth = peak.saturating_sub(*least.get_or_insert(peak));
        if growth > 4 * BUDGET_KILOBYTES {
            return Some(format!("{line}: took {growth} KB"));
        }
        if status != Some(0) {
            let is_refusal = matches!(status, Some(1 | 2)) && REFUSALS.iter().any(|it| message.contains(it));
            return (!is_refusal).then(|| format!("{line}: {status:?}, {message:.300}"));
        }
    }
    None
}

fn check(seconds: &str) {
    let families = families();
    let faults: Vec<String> = std::thread::scope(|scope| {
        let halves = families.chunks(families.len().div_ceil(2));
        let work =
            |half: &[Family]| half.iter().filter_map(|family| fault(family, seconds)).collect::<Vec<_>>();
        let workers: Vec<_> = halves.map(|half| scope.spawn(move || work(half))).collect();
        workers.into_iter().flat_map(|worker| worker.join().unwrap()).collect()
    });
    assert!(faults.is_empty(), "{}", faults.join("\n"));
}

#[test]
fn every_command_on_every_base_keeps_to_its_budget() {
    check("0.25");
}

#[test]
#[ignore = "slow"]
fn and_so_it_does_on_long_runs() {
    check("5");
}
