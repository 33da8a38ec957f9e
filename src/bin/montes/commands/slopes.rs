//! `montes slopes`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use crate::failure::Result;
use crate::input::{PolyArg, PrimeArg};
use crate::padic::KnownToArg;
use crate::request::Request;
use crate::settings::Context;
use crate::table::{self, entries, plain};

/// Find the p-adic valuations of the roots of a polynomial, as far as they are determined
#[derive(Args)]
pub struct Slopes {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    #[command(flatten)]
    known_to: KnownToArg,
}

fn fraction(valuation: (i64, u64)) -> String {
    match valuation {
        (1, 0) => "infinity".to_owned(),
        (_, 0) => "-infinity".to_owned(),
        (numerator, 1) => numerator.to_string(),
        (numerator, denominator) => format!("{numerator}/{denominator}"),
    }
}

impl Command for Slopes {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            known_to: KnownToArg::from_request(request)?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let f = self.known_to.read(&self.poly, &self.p, context)?;
        let slopes = f.slopes(&context.options)?.into_iter().map(|slope| {
            json!({
                "count": slope.count,
                "valuation": slope.valuation().map(fraction),
                "at_least": fraction(slope.at_least),
                "at_most": fraction(slope.at_most),
            })
        });
        Ok(json!({"p": f.p().to_string(), "slopes": slopes.collect::<Value>()}))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        let row = |slope: &Value| {
            let range = || format!("from {} to {}", plain(&slope["at_least"]), plain(&slope["at_most"]));
            json!({"roots": slope["count"], "valuation": slope["valuation"].as_str().map_or_else(range, str::to_owned)})
        };
        table::write(out, "slope", &entries(&answer["slopes"]).iter().map(row).collect::<Vec<_>>())
    }
}
