//! The phrases that the text and the picture share. People count nodes and primes from 1.

use std::fmt::Display;
use std::ops::Range;

use super::formula::{Formula, fraction};
use super::notation::Legend;
use super::record::{KeyChoice, Node, Record, Side, Totals};

/// `1 node`, or `2 nodes`.
pub(super) fn count<T: Display + PartialEq + From<u8>>(n: T, noun: &str) -> String {
    format!("{n} {noun}{}", if n == T::from(1) { "" } else { "s" })
}

pub(super) fn slope(side: &Side) -> String {
    fraction((-side.h, side.e))
}

pub(super) fn prime(record: &Record, prime: usize) -> String {
    let (e, f) = record.primes[prime];
    format!("P{}: e = {e}, f = {f}", prime + 1)
}

pub(super) fn summary(record: &Record, formula: Formula) -> String {
    let Legend { p, symbol, meaning, noun, .. } = &record.legend;
    let meaning = meaning.as_ref().map_or_else(|| formula.number(p), |text| formula.text(text));
    let primes = count(record.primes.len(), noun);
    format!("{symbol} = {meaning}, degree {}: {primes}, index {}", record.degree, record.index)
}

pub(super) fn totals(record: &Record, totals: Totals) -> String {
    match (count(totals.primes, record.legend.noun), totals.nodes) {
        (primes, 0) => primes,
        (primes, nodes) => format!("{}, {primes}, index {}", count(nodes, "node"), totals.index),
    }
}

pub(super) fn root_title(record: &Record) -> String {
    format!("Factors modulo {}", record.legend.symbol)
}

pub(super) fn title(record: &Record, node: usize) -> String {
    let kind = if record.nodes[node].is_refinement() { ", refined" } else { "" };
    format!("Node {}: level {}{kind}", node + 1, record.nodes[node].level)
}

/// The residue field, unless that is the prime field.
pub(super) fn field(node: &Node, formula: Formula) -> Option<String> {
    node.modulus.as_ref().map(|modulus| format!("F_p[z]/({})", formula.less(9).poly(modulus)))
}

/// The title of a run of refinements, and how its cutting slope moves.
pub(super) fn run(record: &Record, nodes: &Range<usize>) -> [String; 2] {
    let (first, last) = (&record.nodes[nodes.start], &record.nodes[nodes.end]);
    [
        format!("Nodes {} to {}: {}", nodes.start + 1, nodes.end, count(nodes.len(), "refinement")),
        format!("cutting slope from {} to {}", -first.cut, -last.cut),
    ]
}

/// How many nodes of a run have their keys from Newton's method, and how many primes split off on the way.
pub(super) fn run_events(record: &Record, nodes: &Range<usize>, totals: Totals) -> Vec<String> {
    let is_jump = |node: &&Node| node.choice == KeyChoice::NewtonJump;
    let jumps = record.nodes[nodes.clone()].iter().filter(is_jump).count();
    let events = [
        (jumps > 0).then(|| count(jumps, "Newton jump")),
        (totals.primes > 0).then(|| format!("{} split off", count(totals.primes, record.legend.noun))),
    ];
    events.into_iter().flatten().collect()
}
