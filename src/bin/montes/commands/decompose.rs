//! `montes decompose`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use crate::failure::Result;
use crate::input::{PolyArg, PrimeArg};
use crate::request::Request;
use crate::settings::Context;
use crate::table::{self, entries, plain};

/// Find how a prime splits, and its share of the index and the discriminant
#[derive(Args)]
pub struct Decompose {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// Also give an element that generates each prime ideal together with p
    #[arg(long)]
    generators: bool,
}

impl Command for Decompose {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            generators: request.flag("generators")?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let options = &context.options;
        let decomposition = self.p.decompose(&self.poly, context)?;
        let disc_valuation = decomposition.disc_valuation(options)?;
        let mut primes = Vec::new();
        for prime in decomposition.primes() {
            let different = prime.different_exponent(options)?;
            primes.push(
                json!({"e": prime.ramification_index(), "f": prime.residue_degree(), "different": different}),
            );
        }
        if self.generators {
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

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "p = {}, degree {}", plain(&answer["p"]), answer["degree"])?;
        writeln!(out, "v_p(index) = {}, v_p(disc K) = {}", answer["index"], answer["disc_valuation"])?;
        table::write(out, "prime", entries(&answer["primes"]))
    }
}
