//! `montes decompose`.

use std::io::{self, Write};

use clap::Args;
use montes::{Decomposition, Options};
use serde_json::{Value, json};

use super::curve::{self, PlaceArg};
use super::over::{self, OverArg};
use super::{Command, Stream, decompositions};
use crate::failure::{Failure, Result};
use crate::input::{self, PolyArg};
use crate::primes::Primes;
use crate::request::{Request, missing};
use crate::settings::Context;
use crate::table::{self, entries, plain};

/// Find how primes split, and their shares of the index and the discriminant
#[derive(Args)]
#[command(mut_arg("p", curve::not_with_q))]
pub struct Decompose {
    #[command(flatten)]
    poly: PolyArg,
    /// The prime, such as 2 or 10^69+9, or several, such as 2,3,5 or 2..1000 [default: the primes of the
    /// polynomial's discriminant]
    #[arg(short, long = "prime", value_name = "P", allow_hyphen_values = true)]
    p: Option<String>,
    /// Also give an element that generates each prime ideal together with p
    #[arg(long)]
    generators: bool,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: PlaceArg,
}

impl Command for Decompose {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p: request.optional_text("p")?,
            generators: request.flag("generators")?,
        })
    }

    fn stream(&self) -> Option<Stream<'_>> {
        (!self.curve.is_given() && !self.over.is_given() && self.p.as_deref().is_none_or(Primes::are_meant))
            .then(|| -> Stream {
                Box::new(|context, out| {
                    let primes =
                        self.p.as_deref().map(|text| Primes::read(text, &context.options)).transpose()?;
                    decompositions::write(&self.poly.field(context)?, primes, self.generators, context, out)
                })
            })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        if let Some(over) = self.over.read(&self.poly, &[("q", self.curve.is_given())], context)? {
            return over.decompose(
                self.p
                    .as_deref()
                    .ok_or_else(|| Failure::invalid("`over` needs a prime: -p, or `p` in a batch"))?,
                self.generators,
            );
        }
        if self.curve.is_given() {
            return self.curve.decompose(&self.poly, self.generators, context);
        }
        let p = input::prime(self.p.as_deref().ok_or_else(|| missing("p"))?, context)?;
        let decomposition = self.poly.field(context)?.decompose(&p, &context.options)?;
        describe(&decomposition, self.generators, &context.options)
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        if self.over.is_given() {
            return over::show_each(answer, out, &over::show_decomposition);
        }
        if self.curve.is_given() { curve::show_decomposition(answer, out) } else { show(answer, out) }
    }
}

/// The answer at one prime.
pub(super) fn describe(decomposition: &Decomposition, generators: bool, options: &Options) -> Result<Value> {
    let disc_valuation = decomposition.disc_valuation(options)?;
    let mut primes = Vec::new();
    for prime in decomposition.primes() {
        let different = prime.different_exponent(options)?;
        primes.push(
            json!({"e": prime.ramification_index(), "f": prime.residue_degree(), "different": different}),
        );
    }
    if generators {
        for (prime, generator) in primes.iter_mut().zip(decomposition.generators(options)?) {
            prime["generator"] = generator.to_string().into();
        }
    }
    let mut answer = json!({
        "p": decomposition.p().to_string(),
        "degree": decomposition.field().degree(),
        "index": decomposition.index(),
        "disc_valuation": disc_valuation,
    });
    answer["primes"] = primes.into();
    Ok(answer)
}

pub(super) fn show(answer: &Value, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "p = {}, degree {}", plain(&answer["p"]), answer["degree"])?;
    writeln!(out, "v_p(index) = {}, v_p(disc K) = {}", answer["index"], answer["disc_valuation"])?;
    table::write(out, "prime", entries(&answer["primes"]))
}
