//! `montes decompose` at several primes. Each is written as soon as it is known, and none is kept.

use std::io::{self, Write};

use montes::{Decomposition, Field, Int};
use serde_json::Value;

use super::decompose::{describe, show};
use super::strings;
use crate::failure::{Failure, Result};
use crate::primes::Primes;
use crate::settings::Context;

const HEAD: &str = "       p  v_p(index)  v_p(disc K)  (e, f) of the primes above p";

/// Writes the decompositions of the `primes`, or without them of those that divide `disc F`.
pub(super) fn write(
    field: &Field,
    primes: Option<Primes>,
    generators: bool,
    context: &Context,
    out: &mut dyn Write,
) -> Result<()> {
    let options = &context.options;
    let (primes, unfactored) = match primes {
        Some(primes) => (primes, None),
        None => {
            let (primes, unfactored) = field.discriminant(options)?.polynomial_primes(options)?;
            (Primes::of(primes), Some(unfactored))
        }
    };
    let mut printer = Printer { out, context, generators, count: 0 };
    for (low, high) in primes.intervals() {
        let mut decompositions = field.decompose_range(low, high, options);
        while let Some(decomposition) = decompositions.next() {
            printer.print(&decomposition?)?;
            // The next one is still to be computed, which can take long.
            if decompositions.size_hint().0 == 0 {
                printer.out.flush().map_err(Failure::output)?;
            }
        }
    }
    printer.finish(unfactored.as_deref()).map_err(Failure::output)
}

struct Printer<'a> {
    out: &'a mut dyn Write,
    context: &'a Context,
    generators: bool,
    count: u64,
}

impl Printer<'_> {
    fn print(&mut self, decomposition: &Decomposition) -> Result<()> {
        let (options, json) = (&self.context.options, self.context.json);
        let is_unramified = || decomposition.primes().iter().all(|prime| prime.ramification_index() == 1);
        let written = if self.generators || (json && !is_unramified()) {
            self.in_full(&describe(decomposition, self.generators, options)?)
        } else if json {
            self.unramified_as_json(decomposition)
        } else {
            self.row(decomposition, decomposition.disc_valuation(options)?)
        };
        self.count += 1;
        written.map_err(Failure::output)
    }

    /// Writes what comes before a decomposition. Nothing is written before the first, so that bad input
    /// leaves the output empty.
    fn begin(&mut self) -> io::Result<()> {
        match (self.context.json, self.count) {
            (true, 0) => write!(self.out, r#"{{"decompositions":["#),
            (true, _) => write!(self.out, ","),
            (false, 0) if !self.generators => writeln!(self.out, "{HEAD}"),
            (false, 1..) if self.generators => writeln!(self.out),
            (false, _) => Ok(()),
        }
    }

    fn in_full(&mut self, answer: &Value) -> io::Result<()> {
        self.begin()?;
        if self.context.json {
            Ok(serde_json::to_writer(&mut self.out, answer)?)
        } else {
            show(answer, self.out)
        }
    }

    /// The text of [`describe`]. Nearly all primes of a range come here, and building a [`Value`] for each
    /// would take about as long as decomposing it.
    fn unramified_as_json(&mut self, decomposition: &Decomposition) -> io::Result<()> {
        self.begin()?;
        let (p, degree, index) = (decomposition.p(), decomposition.field().degree(), decomposition.index());
        write!(self.out, r#"{{"p":"{p}","degree":{degree},"index":{index},"disc_valuation":0,"primes":"#)?;
        for (i, prime) in decomposition.primes().iter().enumerate() {
            let before = if i == 0 { '[' } else { ',' };
            write!(self.out, r#"{before}{{"e":1,"f":{},"different":0}}"#, prime.residue_degree())?;
        }
        write!(self.out, "]}}")
    }

    fn row(&mut self, decomposition: &Decomposition, disc_valuation: u64) -> io::Result<()> {
        self.begin()?;
        let (p, index) = (decomposition.p().to_string(), decomposition.index());
        write!(self.out, "{p:>8}  {index:>10}  {disc_valuation:>11} ")?;
        for prime in decomposition.primes() {
            write!(self.out, " ({}, {})", prime.ramification_index(), prime.residue_degree())?;
        }
        writeln!(self.out)
    }

    fn finish(&mut self, unfactored: Option<&[Int]>) -> io::Result<()> {
        if self.count == 0 {
            self.begin()?;
        }
        if !self.context.json {
            return unfactored.into_iter().flatten().try_for_each(|number| {
                writeln!(self.out, "unfactored, so its primes are left out: {number}")
            });
        }
        match unfactored {
            Some(numbers) => writeln!(self.out, r#"],"unfactored":{}}}"#, strings(numbers)),
            None => writeln!(self.out, "]}}"),
        }
    }
}
