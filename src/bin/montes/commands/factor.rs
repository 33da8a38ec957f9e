//! `montes factor`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use super::curve::{self, PlaceArg};
use super::over::{self, OverArg};
use crate::failure::Result;
use crate::input::{PolyArg, PrimeArg};
use crate::padic::{DEFAULT_PRECISION, KnownToArg};
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::{self, entries, plain};

/// Factor a polynomial over the p-adic numbers; it may have repeated factors
#[derive(Args)]
#[command(mut_arg("p", curve::required_without_q))]
pub struct Factor {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// Give the factors modulo p^N, or as far as they are known
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = DEFAULT_PRECISION)]
    precision: u64,
    #[command(flatten)]
    known_to: KnownToArg,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: PlaceArg,
}

impl Command for Factor {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            precision: request.optional("precision", whole_number)?.unwrap_or(DEFAULT_PRECISION),
            known_to: KnownToArg::from_request(request)?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        if let Some(over) = self.over.read(
            &self.poly,
            &[("q", self.curve.is_given()), ("known_to", self.known_to.is_given())],
            context,
        )? {
            return over.factor(&self.p.read(context)?, self.precision);
        }
        if self.curve.is_given() {
            curve::refuse(&[("known_to", self.known_to.is_given())])?;
            return self.curve.factor(&self.poly, self.precision, context);
        }
        let f = self.known_to.read(&self.poly, &self.p, context)?;
        let is_exact = f.is_exact();
        let factors = f.factorization(self.precision, &context.options)?.into_iter().map(|factor| {
            let mut entry = json!({
                "poly": factor.poly.to_string(),
                "e": factor.ramification_index,
                "f": factor.residue_degree,
                "multiplicity": factor.multiplicity,
            });
            if !is_exact {
                entry["precision"] = factor.precision.into();
            }
            entry
        });
        Ok(
            json!({"p": f.p().to_string(), "precision": self.precision, "factors": factors.collect::<Value>()}),
        )
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        if self.curve.is_given() {
            writeln!(out, "modulo ({})^{}", plain(&answer["p"]), self.precision)?;
        } else if answer["factors"][0].get("precision").is_some() {
            writeln!(out, "each modulo {}^precision", plain(&answer["p"]))?;
        } else {
            writeln!(out, "modulo {}^{}", plain(&answer["p"]), self.precision)?;
        }
        over::show_each(answer, out, &|answer, out| table::write(out, "factor", entries(&answer["factors"])))
    }
}
