//! How time and peak memory grow. Each point is measured in a process of its own.

use std::process::Command;

use montes::Options;

use crate::families::{self, Hard};
use crate::page::{Output, Table};
use crate::plot::{Panel, Series};
use crate::timing::{duration, rounded, seconds};

/// The first argument of a process that measures one point.
pub const CHILD: &str = "--point";

struct Family {
    name: &'static str,
    sizes: &'static [u64],
    build: fn(u64) -> Hard,
}

const FAMILIES: [Family; 5] = [
    Family { name: "degree", sizes: &[250, 500, 1000, 2000, 4000], build: |n| families::one_side(n / 2) },
    Family {
        name: "index",
        sizes: &[10_000, 40_000, 160_000, 640_000, 2_560_000],
        build: |i| families::refinement(i / 2),
    },
    Family { name: "primes", sizes: &[128, 256, 512, 1024, 2048], build: families::many_branches },
    Family {
        name: "close",
        sizes: &[100, 200, 400, 1000],
        build: |n| families::close_roots(n as usize, 2, 1),
    },
    Family { name: "tower", sizes: &[5, 6, 7, 8], build: |level| families::case(&format!("tower-{level}")) },
];

/// The most memory that this process has held.
pub fn peak_bytes() -> u64 {
    let status = std::fs::read_to_string("/proc/self/status").expect("Linux, for the peak memory");
    let peak = status.lines().find_map(|line| line.strip_prefix("VmHWM:")).unwrap();
    let kilobytes: u64 = peak.trim_end_matches("kB").trim().parse().unwrap();
    kilobytes << 10
}

/// The numbers that this program prints when it is run again with these arguments.
pub fn in_child<const N: usize>(arguments: [&str; 3]) -> [f64; N] {
    let output = Command::new(std::env::current_exe().unwrap()).args(arguments).output().unwrap();
    let numbers: Vec<f64> =
        String::from_utf8_lossy(&output.stdout).split_whitespace().flat_map(str::parse).collect();
    numbers.try_into().unwrap_or_else(|_| panic!("{}", String::from_utf8_lossy(&output.stderr)))
}

/// Prints the degree, the index, the input's bytes, the seconds, M, and the peak memory in bytes.
pub fn child(job: &[String]) {
    let family = FAMILIES.iter().find(|family| family.name == job[0]).unwrap();
    let hard = (family.build)(job[1].parse().unwrap());
    let time = seconds(|| hard.decompose(&Options::default()));
    let degree = hard.f.degree().unwrap() as u64;
    println!(
        "{degree} {} {} {time} {} {}",
        hard.index,
        (degree + 1) * hard.bits() / 8,
        hard.multiplication(),
        peak_bytes()
    );
}

pub fn run(filter: &str) -> Output {
    let mut table =
        Table::new(&["Family", "Degree", "Index", "Size of f, MB", "Time", "Time in M", "Peak memory, MB"]);
    let (mut times, mut peaks) = (Vec::new(), Vec::new());
    for family in FAMILIES.iter().filter(|family| family.name.contains(filter)) {
        let series = || Series { name: family.name.to_owned(), points: Vec::new(), joined: true };
        let (mut time_series, mut peak_series) = (series(), series());
        for size in family.sizes {
            let [degree, index, bytes, time, unit, peak] = in_child([CHILD, family.name, &size.to_string()]);
            let counts = [family.name.to_owned(), degree.to_string(), index.to_string()];
            table.row(counts.into_iter().chain([
                rounded(bytes / 1e6),
                duration(time),
                rounded(time / unit),
                rounded(peak / 1e6),
            ]));
            time_series.points.push((bytes, time));
            peak_series.points.push((bytes, peak));
        }
        times.push(time_series);
        peaks.push(peak_series);
    }
    let panel = |title: &str, y, series| Panel {
        title: title.to_owned(),
        x: "size of f, bytes",
        y,
        series,
        diagonal: false,
    };
    Output {
        panels: vec![panel("Time", "seconds", times), panel("Peak memory", "bytes", peaks)],
        ..table.into()
    }
}
