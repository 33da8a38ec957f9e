//! `montes roots`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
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
}

impl Command for Roots {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            precision: request.optional("precision", whole_number)?.unwrap_or(DEFAULT_PRECISION),
            known_to: KnownToArg::from_request(request)?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let f = self.known_to.read(&self.poly, &self.p, context)?;
        let roots = f.roots(self.precision, &context.options)?.into_iter().map(|root| {
            json!({"root": root.value.to_string(), "precision": root.precision, "multiplicity": root.multiplicity})
        });
        Ok(json!({"p": f.p().to_string(), "roots": roots.collect::<Value>()}))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        let (roots, p) = (entries(&answer["roots"]), plain(&answer["p"]));
        if roots.is_empty() {
            return writeln!(out, "no roots");
        }
        let row = |root: &Value| {
            let value = format!("{} + O({p}^{})", plain(&root["root"]), root["precision"]);
            json!({"multiplicity": root["multiplicity"], "value": value})
        };
        table::write(out, "root", &roots.iter().map(row).collect::<Vec<_>>())
    }
}
