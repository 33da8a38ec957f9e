//! `montes construct`.

use std::io::{self, Write};

use clap::Args;
use montes::TypeSpec;
use serde_json::{Value, json};

use super::Command;
use crate::failure::{Failure, Result};
use crate::input::PrimeArg;
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::{self, entries, plain};

/// Build an irreducible polynomial in whose field a prime has prescribed types
#[derive(Args)]
#[command(after_help = "\
Types share their levels for as long as these are equal, but never their last. H/E:F@1 is a level
that differs from H/E:F, and a first entry 0:F sets level 0 for one type.

Example: montes construct -p 3 --levels 1/2:1,3/1:2 --levels 1/2:1,5/3:1")]
pub struct Construct {
    #[command(flatten)]
    p: PrimeArg,
    /// One type: for each level the slope -H/E and the degree F of the residual polynomial; may be repeated
    #[arg(long, value_name = "H/E:F,...", required = true, allow_hyphen_values = true)]
    levels: Vec<String>,
    /// The degree of the factor modulo p, at level 0
    #[arg(long, value_name = "F", default_value_t = 1)]
    base_degree: u64,
    /// Fix the random choices
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Print only the polynomial, for another command to read
    #[arg(long)]
    poly_only: bool,
}

impl Command for Construct {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            p: PrimeArg::from_request(request)?,
            levels: request.texts("levels")?,
            base_degree: request.optional("base_degree", whole_number)?.unwrap_or(1),
            seed: request.optional("seed", whole_number)?.unwrap_or(0),
            poly_only: false,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let p = self.p.read(context)?;
        let types = TypeSpec::parse_list(&self.levels.join(";"), self.base_degree)
            .map_err(|error| Failure::from(error).within("levels"))?;
        let built = montes::construct(&p, &types, self.seed, &context.options)?;
        let prime =
            |((e, f), spec): (&(u64, u64), &TypeSpec)| json!({"e": e, "f": f, "levels": spec.to_string()});
        Ok(json!({
            "poly": built.polynomial().to_string(),
            "p": p.to_string(),
            "degree": built.polynomial().degree(),
            "index": built.index(),
            "primes": built.primes().iter().zip(&types).map(prime).collect::<Value>(),
            "precision": built.precision(),
            "eisenstein_prime": built.eisenstein_prime(),
        }))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", plain(&answer["poly"]))?;
        if self.poly_only {
            return Ok(());
        }
        writeln!(out, "p = {}, degree {}", plain(&answer["p"]), answer["degree"])?;
        writeln!(out, "v_p(index) = {}", answer["index"])?;
        table::write(out, "type", entries(&answer["primes"]))
    }
}
