//! Small fields, made by gp or from tables and test suites, against PARI's best entry points.

use montes::{Field, Int, Options, Poly};

use crate::common::gp::{self, vector};
use crate::common::{cases, int, poly, shape};
use crate::inputs;
use crate::page::{Output, Table};
use crate::plot::{Panel, Series};
use crate::timing::{NOTICEABLE, duration, geometric_mean, gp_prelude, rounded, seconds};

const MOST_DEGREE: u64 = 32;
const DIGITS: u64 = 100;

/// `nfbasis` can be larger at other primes. `factorpadic` can give fewer right digits, so it is asked for more.
const CHECKS: &str = "
    columns(B) = Mat([Colrev(b, #B) | b <- B]);
    same_at_p(A, B) = my(C = matsolve(columns(A), columns(B))); valuation(C, p) >= 0 && valuation(matdet(C), p) == 0;
    digits_of(factors, q) = vecsort([Vec(liftall(g)) % q | g <- factors]);";

struct Input {
    name: String,
    f: Poly,
    p: Int,
}

struct Job {
    name: &'static str,
    /// PARI's call, on `T` and `p`.
    call: &'static str,
    by_prime: bool,
    /// Times the library, and gives a condition on PARI's answer `r` that says that the two agree.
    ours: fn(&Input, &Options) -> (f64, String),
}

fn timed<T>(work: impl Fn() -> montes::Result<T>, agreement: impl FnOnce(T) -> String) -> (f64, String) {
    (seconds(&work), agreement(work().unwrap()))
}

const JOBS: [Job; 4] = [
    Job {
        name: "Decompose",
        call: "ZpX_primedec(T, p)",
        by_prime: true,
        ours: |it, o| {
            timed(|| Field::new(&it.f, o)?.decompose(&it.p, o), |d| format!("shape(r) == {:?}", shape(&d)))
        },
    },
    Job {
        name: "p-integral basis, expanded",
        call: "nfbasis([T, [p]])",
        by_prime: true,
        ours: |it, o| {
            let work = || Field::new(&it.f, o)?.decompose(&it.p, o)?.basis(o)?.elements(o);
            timed(work, |basis| format!("same_at_p(r, {})", vector(basis)))
        },
    },
    Job {
        name: "p-adic factors to 100 digits",
        call: "factorpadic(T, p, 100)",
        by_prime: true,
        ours: |it, o| {
            let work = || Field::new(&it.f, o)?.decompose(&it.p, o)?.padic_factors(DIGITS, o);
            timed(work, |factors| {
                format!(
                    "digits_of(factorpadic(T, p, 1000)[, 1], p^{DIGITS}) == digits_of({}, p^{DIGITS})",
                    vector(factors)
                )
            })
        },
    },
    Job {
        name: "Discriminant",
        call: "nfdisc(T)",
        by_prime: false,
        ours: |it, o| {
            timed(|| Field::new(&it.f, o)?.discriminant(o), |disc| format!("r == {}", disc.value()))
        },
    },
];

fn generated(by_prime: bool) -> Vec<Input> {
    let each = |inputs::Input { name, f, primes }| {
        let primes = if by_prime { primes } else { vec![Int::ZERO] };
        primes.into_iter().map(move |p| Input { name: format!("{name} at {p}"), f: f.clone(), p })
    };
    inputs::everyday().into_iter().flat_map(each).collect()
}

fn of_cases(by_prime: bool) -> Vec<Input> {
    let mut inputs = Vec::new();
    for case in cases::fields() {
        let f = poly(&case.poly);
        if !f.denominator().is_one() || !f.numerators()[case.degree as usize].is_one() {
            continue;
        }
        if by_prime && case.degree <= MOST_DEGREE {
            let at = |p: &String| Input { name: format!("{} at {p}", case.id), f: f.clone(), p: int(p) };
            inputs.extend(case.local.iter().map(|local| at(&local.p)));
        } else if !by_prime && case.disc.is_some() {
            inputs.push(Input { name: case.id, f, p: Int::ZERO });
        }
    }
    inputs
}

/// For each input, PARI's time and ours. The two take turns, so that both meet the same machine.
fn race(job: &Job, inputs: &[Input]) -> Vec<(f64, f64)> {
    let mut times = Vec::new();
    for chunk in inputs.chunks(200) {
        let ours: Vec<_> = chunk.iter().map(|input| (job.ours)(input, &Options::default())).collect();
        let calls = chunk.iter().zip(&ours).map(|(Input { f, p, .. }, (_, agreement))| {
            format!("T = {f}; p = {p}; r = {0}; print(if ({agreement}, strprintf(\"%.9f\", seconds(() -> {0})), \"differs\"));\n", job.call)
        });
        let answers = gp::run(&format!("{}{CHECKS}\n{}", gp_prelude(), calls.collect::<String>()));
        assert_eq!(answers.len(), chunk.len());
        for ((answer, (time, _)), input) in answers.iter().zip(ours).zip(chunk) {
            times.push((
                answer.parse().unwrap_or_else(|_| panic!("{}: PARI {answer} on {}", job.name, input.name)),
                time,
            ));
        }
    }
    times
}

pub fn made_by_gp(filter: &str) -> Output {
    run(generated, filter)
}

/// There is one plot for the page, that of the fields which anyone can make.
pub fn from_cases(filter: &str) -> Output {
    Output { panels: Vec::new(), ..run(of_cases, filter) }
}

fn run(inputs: fn(bool) -> Vec<Input>, filter: &str) -> Output {
    let head = [
        "Work",
        "PARI's call",
        "Inputs",
        "PARI",
        "libmontes",
        "Ratio",
        "Least ratio where PARI takes over 20 µs",
    ];
    let (mut table, mut panels) = (Table::new(&head), Vec::new());
    for job in JOBS.iter().filter(|job| job.name.contains(filter)) {
        let inputs = inputs(job.by_prime);
        if inputs.is_empty() {
            continue;
        }
        let times = race(job, &inputs);
        let (theirs, ours) =
            (geometric_mean(times.iter().map(|t| t.0)), geometric_mean(times.iter().map(|t| t.1)));
        let mut ratios: Vec<_> = times
            .iter()
            .zip(&inputs)
            .filter(|(t, _)| t.0 > NOTICEABLE)
            .map(|(t, i)| (t.0 / t.1, t.1, i))
            .collect();
        ratios.sort_by(|a, b| a.0.total_cmp(&b.0));
        for (ratio, time, input) in ratios.iter().take(5) {
            eprintln!("{}: {} on {} ({})", job.name, rounded(*ratio), input.name, duration(*time));
        }
        table.row([
            job.name.to_owned(),
            format!("`{}`", job.call),
            inputs.len().to_string(),
            duration(theirs),
            duration(ours),
            format!("**{}**", rounded(theirs / ours)),
            ratios.first().map_or(String::new(), |least| rounded(least.0)),
        ]);
        let series = vec![Series { name: String::new(), points: times, joined: false }];
        panels.push(Panel {
            title: job.name.to_owned(),
            x: "PARI, seconds",
            y: "libmontes, seconds",
            series,
            diagonal: true,
        });
    }
    Output { panels, ..table.into() }
}
