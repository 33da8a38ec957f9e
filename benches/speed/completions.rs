//! What a completion costs beside the p-adic factors, and how that grows with `e` and `f`.
//!
//! Every time is from the polynomial, so it includes the decomposition.

use montes::{Completion, Decomposition, Field, Int, Options, Poly, Result};

use crate::common::{cases, int, poly};
use crate::page::{Output, Table};
use crate::timing::{duration, geometric_mean, rounded, seconds};

const MOST_DEGREE: u64 = 32;
/// The precision of the factors in the table of growth, and of those beside the canonical polynomial.
const DIGITS: u64 = 20;

type Input = (Poly, Int);

fn decompose((f, p): &Input) -> Result<Decomposition> {
    Field::new(f, &Options::default())?.decompose(p, &Options::default())
}

fn factors(input: &Input, digits: u64) -> f64 {
    seconds(|| decompose(input).and_then(|d| d.padic_factors(digits, &Options::default())).unwrap())
}

/// The time of the standard form of each prime, followed by `work`.
fn completions<T>(input: &Input, work: impl Fn(&Completion, &Options) -> Result<T>) -> f64 {
    let options = &Options::default();
    let all = || {
        decompose(input)?.completions(options)?.iter().map(|it| work(it, options)).collect::<Result<Vec<T>>>()
    };
    seconds(|| all().unwrap())
}

fn invariants(input: &Input, digits: Option<u64>) -> f64 {
    let theta = Poly::from_coefficients([0, 1]);
    completions(input, |it, options| {
        let form = (it.unramified_polynomial(), it.eisenstein_polynomial());
        let polygon =
            (it.ramification_polygon(), it.slopes(), it.herbrand_vertices(), it.indices_of_inseparability());
        Ok((form, polygon, digits.map(|digits| it.image(&theta, digits, options)).transpose()?))
    })
}

fn canonical(input: &Input) -> f64 {
    completions(input, |it, options| {
        let canonical = it.canonical(options)?;
        Ok((canonical.eisenstein_polynomial(), it.automorphisms(options)?, it.residual_polynomials(options)?))
    })
}

pub fn beside_factors(filter: &str) -> Output {
    let fields = cases::fields().into_iter().filter(|case| case.degree <= MOST_DEGREE);
    let everyday: Vec<Input> = fields
        .flat_map(|case| case.local.iter().map(|at| (poly(&case.poly), int(&at.p))).collect::<Vec<_>>())
        .collect();
    let tabulated = cases::lines("local_fields.jsonl").into_iter();
    let tabulated: Vec<Input> = tabulated
        .map(|line| (poly(line["poly"].as_str().unwrap()), int(line["p"].as_str().unwrap())))
        .collect();
    type Job<'a> = (&'a str, &'a [Input], u64, fn(&Input) -> f64);
    let jobs: [Job; 4] = [
        ("Standard form and invariants, everyday fields", &everyday, DIGITS, |it| invariants(it, None)),
        ("The same with the image of theta to 20 digits", &everyday, DIGITS, |it| {
            invariants(it, Some(DIGITS))
        }),
        ("The same to 100 digits", &everyday, 100, |it| invariants(it, Some(100))),
        ("Canonical form, tables of local fields", &tabulated, DIGITS, canonical),
    ];
    let mut table = Table::new(&["Work", "Inputs", "Factors", "Completions", "Ratio", "Greatest ratio"]);
    for (name, inputs, digits, work) in jobs {
        if inputs.is_empty() || !name.contains(filter) {
            continue;
        }
        let times: Vec<(f64, f64)> =
            inputs.iter().map(|input| (factors(input, digits), work(input))).collect();
        let (base, ours) =
            (geometric_mean(times.iter().map(|t| t.0)), geometric_mean(times.iter().map(|t| t.1)));
        let greatest = times.iter().map(|(base, ours)| ours / base).fold(0.0, f64::max);
        let ratios = [format!("**{}**", rounded(ours / base)), rounded(greatest)];
        table.row(
            [name.to_owned(), inputs.len().to_string(), duration(base), duration(ours)]
                .into_iter()
                .chain(ratios),
        );
    }
    table.into()
}

pub fn growth(filter: &str) -> Output {
    let written = |name: String, p: &str| (format!("`{name}` at {p}"), (poly(&name), int(p)));
    let named = |id: &str| {
        let case = cases::hard_case(id);
        (format!("`{id}`"), (poly(&case.poly), int(&case.local[0].p)))
    };
    let mut inputs = Vec::new();
    for tail in ["- 2", "+ 1"] {
        inputs.extend([16, 64, 256, 1024].map(|e| written(format!("x^{e} {tail}"), "2")));
    }
    inputs.push(written("(x^3 - 5)^6 - (10^99 + 289)*x".to_owned(), "10^99 + 289"));
    inputs.extend(["shifted-1009-1000-57", "tower-3", "tower-4", "tower-5", "tower-6"].map(named));
    let head = ["Field", "e", "f", "Factor", "Standard form", "With the image of theta", "Canonical form"];
    let mut table = Table::new(&head);
    for (name, input) in inputs.iter().filter(|(name, _)| name.contains(filter)) {
        let prime = decompose(input).unwrap().prime(0).unwrap();
        let times = [
            factors(input, DIGITS),
            invariants(input, None),
            invariants(input, Some(DIGITS)),
            canonical(input),
        ];
        let shape = [prime.ramification_index(), prime.residue_degree()].map(|n| n.to_string());
        table.row([name.clone()].into_iter().chain(shape).chain(times.map(duration)));
    }
    table.into()
}
