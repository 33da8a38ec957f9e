//! `montes roots`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use super::over::{self, OverArg};
use crate::failure::Result;
use crate::input::{PolyArg, PrimeArg};
use crate::padic::{DEFAULT_PRECISION, KnownToArg};
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::{self, entries, plain};

/// Find the roots of a polynomial in the p-adic numbers
#[derive(Args)]
pub struct Roots {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// Give the roots modulo p^N, or as far as they are known
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = DEFAULT_PRECISION)]
    precision: u64,
    #[command(flatten)]
    known_to: KnownToArg,
    #[command(flatten)]
    over: OverArg,
}

impl Command for Roots {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            precision: request.optional("precision", whole_number)?.unwrap_or(DEFAULT_PRECISION),
            known_to: KnownToArg::from_request(request)?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        if let Some(over) = self.over.read(&self.poly, &[("known_to", self.known_to.is_given())], context)? {
            return over.roots(&self.p.read(context)?, self.precision);
        }
        let f = self.known_to.read(&self.poly, &self.p, context)?;
        let roots = f.roots(self.precision, &context.options)?.into_iter().map(|root| {
            json!({"root": root.value.to_string(), "precision": root.precision, "multiplicity": root.multiplicity})
        });
        Ok(json!({"p": f.p().to_string(), "roots": roots.collect::<Value>()}))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        let p = plain(&answer["p"]);
        over::show_each(answer, out, &|answer, out| {
            let roots = entries(&answer["roots"]);
            if roots.is_empty() {
                return writeln!(out, "no roots");
            }
            let row = |root: &Value| {
                let value = format!("{} + O({p}^{})", plain(&root["root"]), root["precision"]);
                json!({"multiplicity": root["multiplicity"], "value": value})
            };
            table::write(out, "root", &roots.iter().map(row).collect::<Vec<_>>())
        })
    }
}
