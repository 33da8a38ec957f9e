//! What a Galois group over `Q_p` costs beside the canonical form, and how that grows with its order.
//!
//! Every time is from the polynomial, so it includes the decomposition.

use std::collections::BTreeMap;

use montes::{Decomposition, Field, Int, Options, Poly};
use serde_json::Value;

use crate::common::{cases, int, poly};
use crate::page::{Output, Table};
use crate::timing::{duration, rounded, seconds};

/// Of the fields of one degree, no more than these are timed, evenly spaced in the list.
const MOST_FIELDS: usize = 400;
/// The same for the fields of one order.
const MOST_OF_AN_ORDER: usize = 3;
/// The orders that the table of growth has.
const ORDERS: [u64; 10] = [8, 32, 64, 128, 324, 384, 768, 1536, 3072, 3456];

fn input(line: &Value) -> (Poly, Int) {
    (poly(line["poly"].as_str().unwrap()), int(line["p"].as_str().unwrap()))
}

/// The mean time of some work on the decompositions of these fields.
fn mean<T>(lines: &[&Value], work: impl Fn(Decomposition, &Options) -> montes::Result<T>) -> f64 {
    let options = &Options::default();
    let time =
        |(f, p): (Poly, Int)| seconds(|| work(Field::new(&f, options)?.decompose(&p, options)?, options));
    lines.iter().map(|line| time(input(line))).sum::<f64>() / lines.len() as f64
}

/// Up to `most` lines of each class.
fn samples<K: Ord>(lines: &[Value], most: usize, class: impl Fn(&Value) -> K) -> BTreeMap<K, Vec<&Value>> {
    let mut classes = BTreeMap::<K, Vec<&Value>>::new();
    lines.iter().for_each(|line| classes.entry(class(line)).or_default().push(line));
    let spaced = |all: Vec<_>| all.iter().copied().step_by(all.len().div_ceil(most)).collect();
    classes.into_iter().map(|(class, all)| (class, spaced(all))).collect()
}

/// The time of the group, after a check of its order.
fn groups(lines: &[&Value]) -> f64 {
    let time = |line: &&Value| {
        mean(&[line], |d, options| {
            assert_eq!(line["order"], d.galois_group(options).unwrap().order(), "{line}");
            Ok(())
        })
    };
    lines.iter().map(time).sum::<f64>() / lines.len() as f64
}

pub fn beside_canonical_forms(filter: &str) -> Output {
    let lines = cases::lines("galois.jsonl");
    let class = |line: &Value| (input(line).0.degree().unwrap(), input(line).1);
    let mut table = Table::new(&["Fields", "Timed", "Mean order", "Canonical form", "Galois group", "Ratio"]);
    for ((degree, p), lines) in
        samples(&lines, MOST_FIELDS, class).into_iter().filter(|((degree, _), _)| *degree < 12)
    {
        let name = format!("Degree {degree} over Q_{p}");
        if name.contains(filter) {
            let order =
                lines.iter().map(|line| line["order"].as_f64().unwrap()).sum::<f64>() / lines.len() as f64;
            let canonical = mean(&lines, |d, options| d.prime(0)?.completion(options)?.canonical(options));
            let group = groups(&lines);
            let ratio = format!("**{}**", rounded(group / canonical));
            table.row([
                name,
                lines.len().to_string(),
                rounded(order),
                duration(canonical),
                duration(group),
                ratio,
            ]);
        }
    }
    table.into()
}

pub fn growth(filter: &str) -> Output {
    let (lines, mut table) = (cases::lines("galois.jsonl"), Table::new(&["Order", "Timed", "Galois group"]));
    for (order, lines) in samples(&lines, MOST_OF_AN_ORDER, |line| line["order"].as_u64().unwrap()) {
        if ORDERS.contains(&order) && order.to_string().contains(filter) {
            table.row([order.to_string(), lines.len().to_string(), duration(groups(&lines))]);
        }
    }
    table.into()
}
