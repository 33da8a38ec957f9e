//! The genus beside Singular, and how function fields grow.
//!
//! `MONTES_BENCH_SINGULAR` is the most seconds that Singular gets for one curve, by default 0.5.

use std::time::Instant;

use montes::{FunctionField, Options, Poly};

use crate::common::curves::{at, curve, known, singular, singular_ring};
use crate::common::random::Random;
use crate::growth::{in_child, peak_bytes};
use crate::page::{Output, Table};
use crate::timing::{duration, geometric_mean, rounded, seconds};

/// The first argument of a process that measures one point.
pub const CHILD: &str = "--curve";
/// Curves of lower degree in `x` are left out.
const LEAST_DEGREE: u64 = 4;

/// What makes a field anew from its coefficients, so that nothing is cached and no text is read.
fn maker(field: &FunctionField) -> impl Fn() -> FunctionField {
    let (f, q, modulus) = (field.polynomial(), field.q(), field.modulus());
    let coefficients: Vec<Poly> = (0..=field.degree()).map(|i| f.numerator_coefficient(i)).collect();
    move || {
        FunctionField::from_coefficients(&coefficients, &q, Some(&modulus), None, &Options::default())
            .unwrap()
    }
}

/// One of Singular's ways to the genus `g` of `f`.
struct Peer {
    library: &'static str,
    ordering: &'static str,
    call: &'static str,
}

const GENUS: Peer = Peer { library: "normal.lib", ordering: "dp", call: "int g = genus(ideal(f));" };
const ADJ_DIV: Peer =
    Peer { library: "brnoeth.lib", ordering: "lp", call: "list c = Adj_div(f); int g = c[2][2];" };

impl Peer {
    /// The seconds that Singular takes to start, and to load the library.
    fn start_up(&self) -> f64 {
        let start = Instant::now();
        singular(&format!("LIB \"{}\";", self.library), 60.0);
        start.elapsed().as_secs_f64()
    }

    /// The process is stopped after `limit` seconds.
    fn run(&self, field: &FunctionField, limit: f64) -> Outcome {
        let (Self { library, ordering, call }, ring) = (self, singular_ring(field));
        let script = format!(
            "system(\"--ticks-per-sec\", 1000000); LIB \"{library}\"; {} int start = rtimer;\n{call}\n\
             print(\"result \" + string(g) + \" \" + string(rtimer - start));",
            ring.replace("dp", ordering)
        );
        let lines = singular(&script, limit);
        if lines.iter().any(|line| line.trim_start().starts_with('?')) {
            return Outcome::Failed;
        }
        match lines.last().and_then(|line| line.strip_prefix("result ")?.split_once(' ')) {
            Some((genus, time)) => Outcome::Genus(genus.parse().unwrap(), time.parse::<f64>().unwrap() / 1e6),
            None => Outcome::Stopped,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    /// With the seconds of the call alone.
    Genus(i64, f64),
    Stopped,
    Failed,
}

struct Row {
    family: String,
    ours: f64,
    /// Singular's `genus`, and the faster of its two ways. A run that is stopped counts as the limit, and one that
    /// fails as infinite.
    theirs: [f64; 2],
    outcome: Outcome,
    differs: bool,
}

pub fn genus(filter: &str) -> Output {
    let limit = std::env::var("MONTES_BENCH_SINGULAR").map_or(0.5, |text| text.parse().expect("seconds"));
    let (peers, mut rows) = ([GENUS, ADJ_DIV].map(|peer| (peer.start_up(), peer)), Vec::new());
    for case in known(crate::common::cases::lines("curves.jsonl"))
        .into_iter()
        .filter(|case| case.degree >= LEAST_DEGREE && case.id.contains(filter))
    {
        let field = case.field();
        let make = maker(&field);
        let ours = seconds(|| assert_eq!(make().genus(&Options::default()), Ok(case.genus), "{}", case.id));
        // A limit below our own time would prove nothing.
        let limit = f64::max(limit, 2.0 * ours);
        let [first, second] = peers.each_ref().map(|(start_up, peer)| peer.run(&field, start_up + limit));
        let [genus, adj_div] = [first, second].map(|outcome| match outcome {
            Outcome::Genus(_, time) => time,
            Outcome::Stopped => limit,
            Outcome::Failed => f64::INFINITY,
        });
        eprintln!("{}: {}, genus {first:?}, Adj_div {second:?}", case.id, duration(ours));
        rows.push(Row {
            family: case.id.split('-').next().unwrap().to_owned(),
            ours,
            theirs: [genus, genus.min(adj_div)],
            outcome: first,
            differs: matches!(first, Outcome::Genus(it, _) if it != case.constant_degree as i64 * (case.genus as i64 - 1) + 1),
        });
    }
    let mut table = Table::new(&[
        "Family",
        "Curves",
        "Mean time",
        "Longest",
        "`genus` stopped",
        "`genus` failed",
        "`genus` wrong",
        "Mean ratio to `genus`",
        "Least ratio to the faster",
    ]);
    let mut families: Vec<&str> = rows.iter().map(|row| &row.family[..]).collect();
    families.sort_unstable();
    families.dedup();
    for family in families.iter().copied().chain(families.first().map(|_| "all")) {
        let rows: Vec<&Row> = rows.iter().filter(|row| [&row.family[..], "all"].contains(&family)).collect();
        let [stopped, failed] =
            [Outcome::Stopped, Outcome::Failed].map(|it| rows.iter().filter(|row| row.outcome == it).count());
        let ratios = |i: usize| -> Vec<f64> {
            rows.iter().map(|row| row.theirs[i] / row.ours).filter(|ratio| ratio.is_finite()).collect()
        };
        table.row([
            family.to_owned(),
            rows.len().to_string(),
            duration(geometric_mean(rows.iter().map(|row| row.ours))),
            duration(rows.iter().map(|row| row.ours).fold(0.0, f64::max)),
            stopped.to_string(),
            failed.to_string(),
            rows.iter().filter(|row| row.differs).count().to_string(),
            format!(
                "{}{}",
                if stopped > 0 { "> " } else { "" },
                rounded(geometric_mean(ratios(0).into_iter()))
            ),
            rounded(ratios(1).into_iter().fold(f64::INFINITY, f64::min)),
        ]);
    }
    table.into()
}

struct Family {
    name: &'static str,
    sizes: [u64; 4],
    q: &'static str,
    text: fn(u64) -> String,
    /// The genus is timed, or else the decomposition at `t` with its different.
    is_global: bool,
}

const FAMILIES: [Family; 4] = [
    Family {
        name: "degree in x",
        sizes: [16, 32, 80, 160],
        q: "101",
        text: |n| singular_curve(n, 16),
        is_global: true,
    },
    Family {
        name: "degree in t",
        sizes: [16, 32, 80, 160],
        q: "101",
        text: |m| singular_curve(16, m),
        is_global: true,
    },
    Family {
        name: "wild, level 1",
        sizes: [1000, 3000, 10_000, 30_000],
        q: "3",
        text: |length| {
            format!("y = x - ({}); y^3 - t^{}*y - t^{}", series(length, 3), 2 * length, 3 * length - 1)
        },
        is_global: false,
    },
    Family {
        name: "wild, level 2",
        sizes: [1000, 3000, 10_000, 30_000],
        q: "2",
        text: |length| format!("(x^3 + t + t*x*({}))^2 + t^{}*x", series(length, 2), 2 * length + 3),
        is_global: false,
    },
];

/// A seeded polynomial in `t` of this length.
fn series(length: u64, p: u64) -> String {
    let mut random = Random::new(length);
    (0..length).rev().map(|j| format!("{}*t^{j}", random.below(p))).collect::<Vec<_>>().join(" + ")
}

/// A dense curve of these degrees that lies in the square of the ideal of `n m / 16` points.
fn singular_curve(n: u64, m: u64) -> String {
    let mut random = Random::new(n + 1000 * m);
    let mut dense = |n: u64, m: u64| {
        let terms = (0..=n).flat_map(|i| (0..=m).map(move |j| (i, j)));
        terms.map(|(i, j)| format!("{}*x^{i}*t^{j}", 1 + random.below(100))).collect::<Vec<_>>().join(" + ")
    };
    let [u, v] = [(); 2].map(|()| dense(n / 4, m / 8));
    let [a, b, c] = [(); 3].map(|()| dense(n / 2, m - m / 4));
    format!("u = {u}; v = {v}; u^2*({a}) + u*v*({b}) + v^2*({c})")
}

/// Prints the two degrees, the genus or the index, the seconds, and the peak memory in bytes.
pub fn child(job: &[String]) {
    let (family, options) =
        (FAMILIES.iter().find(|family| family.name == job[0]).unwrap(), Options::default());
    let field = curve(&(family.text)(job[1].parse().unwrap()), family.q);
    let (make, f, mut result) = (maker(&field), field.polynomial(), 0);
    let time = seconds(|| {
        result = if family.is_global {
            make().genus(&options).unwrap()
        } else {
            let decomposition = at(&make(), "t");
            decomposition.disc_valuation(&options).map(|_| decomposition.index()).unwrap()
        };
    });
    let in_t = (0..=field.degree()).filter_map(|i| f.numerator_coefficient(i).degree()).max().unwrap();
    println!("{} {in_t} {result} {time} {}", field.degree(), peak_bytes());
}

pub fn growth(filter: &str) -> Output {
    let mut table =
        Table::new(&["Family", "Degree in x", "Degree in t", "Genus or index", "Time", "Peak memory, MB"]);
    for family in FAMILIES.iter().filter(|family| family.name.contains(filter)) {
        for size in family.sizes {
            let [n, m, result, time, peak] = in_child([CHILD, family.name, &size.to_string()]);
            let counts = [family.name.to_owned(), n.to_string(), m.to_string(), result.to_string()];
            table.row(counts.into_iter().chain([duration(time), rounded(peak / 1e6)]));
        }
    }
    table.into()
}
