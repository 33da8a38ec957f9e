//! `montes factor`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use crate::failure::Result;
use crate::input::{PolyArg, PrimeArg};
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::{self, entries, plain};

const DEFAULT_PRECISION: u64 = 20;

/// Factor a polynomial over the p-adic numbers; it may have repeated factors
#[derive(Args)]
pub struct Factor {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// Give the factors modulo p^N
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = DEFAULT_PRECISION)]
    precision: u64,
}

impl Command for Factor {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            precision: request.optional("precision", whole_number)?.unwrap_or(DEFAULT_PRECISION),
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let p = self.p.read(context)?;
        let (f, _) = self.poly.read(context)?;
        let mut answer = json!({"p": p.to_string(), "precision": self.precision});
        answer["factors"] = montes::padic_factorization(&f, &p, self.precision, &context.options)?
            .into_iter()
            .map(|factor| {
                json!({
                    "poly": factor.poly.to_string(),
                    "e": factor.ramification_index,
                    "f": factor.residue_degree,
                    "multiplicity": factor.multiplicity,
                })
            })
            .collect();
        Ok(answer)
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "modulo {}^{}", plain(&answer["p"]), self.precision)?;
        table::write(out, "factor", entries(&answer["factors"]))
    }
}
