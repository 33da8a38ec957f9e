//! The record as JSON. Its strings are only numbers, polynomials and fixed words, so none needs escaping.

use std::fmt::Display;

use super::formula::Formula;
use super::points::Point;
use super::record::{Branch, KeyChoice, Node, Record, Side, Target};
use crate::error::Result;
use crate::run::Run;

pub(super) fn write(record: &Record, run: &Run) -> Result<String> {
    let formula = Formula::full(&record.legend.p);
    let nodes = record.nodes.iter().map(|it| run.checkpoint().map(|()| node(it, formula)));
    let rescaling = record.rescaling.as_ref().map(|it| {
        object(&[
            ("exponent", &it.exponent),
            ("poly", &or_null(it.polynomial.as_ref().map(|poly| string(formula.poly(poly))))),
            ("excess_index", &it.excess),
        ])
    });
    Ok(object(&[
        ("p", &string(record.legend.meaning.clone().unwrap_or_else(|| record.legend.p.to_string()))),
        ("poly", &string(formula.poly(&record.polynomial))),
        ("degree", &record.degree),
        ("index", &record.index),
        ("primes", &array(record.primes.iter().map(|(e, f)| object(&[("e", e), ("f", f)])))),
        ("rescaling", &or_null(rescaling)),
        ("factors", &factors(&record.roots, formula)),
        ("note", &or_null(record.legend.note.as_ref().map(string))),
        ("nodes", &array(nodes.collect::<Result<Vec<_>>>()?)),
    ]))
}

fn node(node: &Node, formula: Formula) -> String {
    let choice = match node.choice {
        KeyChoice::Representative => "representative",
        KeyChoice::NewtonJump => "newton_jump",
        KeyChoice::Adjusted => "adjusted",
    };
    object(&[
        ("parent", &or_null(node.parent)),
        ("level", &node.level),
        ("refinement", &node.is_refinement()),
        ("cutting_slope", &fraction((-node.cut, 1))),
        ("key", &string(formula.poly(&node.key))),
        ("key_choice", &string(choice)),
        ("length", &node.end().0),
        ("ramification_index", &node.ramification),
        ("residue_degree", &node.weight),
        (
            "modulus",
            &string(node.modulus.as_ref().map_or_else(|| "z".to_owned(), |modulus| formula.poly(modulus))),
        ),
        ("points", &array(node.points.known.iter().copied().map(point))),
        ("points_below", &or_null(node.points.ceiling)),
        ("sides", &array(node.sides.iter().map(|it| side(it, node, formula)))),
        ("lattice_points", &node.lattice_points()),
        ("index", &node.index),
    ])
}

fn side(side: &Side, node: &Node, formula: Formula) -> String {
    object(&[
        ("slope", &fraction((-side.h, side.e))),
        ("h", &side.h),
        ("e", &side.e),
        ("start", &point(side.start)),
        ("end", &point(side.end)),
        ("key_valuation", &fraction(side.key_valuation)),
        ("factors", &factors(&node.branches[side.branches.clone()], formula)),
    ])
}

fn factors(branches: &[Branch], formula: Formula) -> String {
    array(branches.iter().map(|branch| {
        let (prime, node) = match branch.target {
            Target::Prime(prime) => (Some(prime), None),
            Target::Node(node) => (None, Some(node)),
        };
        object(&[
            ("poly", &string(formula.poly(&branch.factor))),
            ("degree", &branch.degree),
            ("multiplicity", &branch.multiplicity),
            ("prime", &or_null(prime)),
            ("node", &or_null(node)),
        ])
    }))
}

fn object(fields: &[(&str, &dyn Display)]) -> String {
    let fields: Vec<String> = fields.iter().map(|(name, value)| format!("\"{name}\":{value}")).collect();
    format!("{{{}}}", fields.join(","))
}

fn array(items: impl IntoIterator<Item = String>) -> String {
    format!("[{}]", items.into_iter().collect::<Vec<_>>().join(","))
}

fn string(text: impl Display) -> String {
    format!("\"{text}\"")
}

fn or_null(value: Option<impl Display>) -> String {
    value.map_or_else(|| "null".to_owned(), |value| value.to_string())
}

fn fraction(pair: (i64, i64)) -> String {
    string(super::formula::fraction(pair))
}

fn point((s, u): Point) -> String {
    format!("[{s},{u}]")
}
