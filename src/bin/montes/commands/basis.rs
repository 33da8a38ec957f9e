//! `montes basis`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::curve::{self, PlaceArg};
use super::over::{self, OverArg};
use super::{Command, strings};
use crate::failure::{Failure, Result};
use crate::input::{self, PolyArg};
use crate::request::Request;
use crate::settings::Context;
use crate::table::{entries, plain};

/// Find an integral basis, or a basis of the order that is maximal at some primes
#[derive(Args)]
#[command(mut_arg("p", curve::not_with_q))]
pub struct Basis {
    #[command(flatten)]
    poly: PolyArg,
    /// Make the order maximal at this prime only
    #[arg(short, long = "prime", value_name = "P", allow_hyphen_values = true)]
    p: Option<String>,
    /// Make the order maximal at these primes only, and factor nothing
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true, conflicts_with = "p")]
    primes: Option<String>,
    /// Give the Hermite normal form, which is unique
    #[arg(long)]
    hnf: bool,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: PlaceArg,
}

impl Command for Basis {
    fn from_request(request: &mut Request) -> Result<Self> {
        let (p, primes) = (request.optional_text("p")?, request.optional_text("primes")?);
        if p.is_some() && primes.is_some() {
            return Err(Failure::invalid("give `p` or `primes`, not both"));
        }
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p,
            primes,
            hnf: request.flag("hnf")?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let p = self.p.as_deref().map(|p| input::prime(p, context)).transpose()?;
        let primes = self.primes.as_deref().map(|primes| input::primes(primes, context)).transpose()?;
        if let Some(over) =
            self.over.read(&self.poly, &[("q", self.curve.is_given()), ("hnf", self.hnf)], context)?
        {
            return p.map_or_else(|| over.order(primes.as_deref(), true), |p| over.local_basis(&p));
        }
        if self.curve.is_given() {
            curve::refuse(&[("primes", self.primes.is_some()), ("hnf", self.hnf)])?;
            return self.curve.basis(&self.poly, context);
        }
        let options = &context.options;
        let field = self.poly.field(context)?;
        let mut basis = match (p, primes) {
            (Some(p), _) => field.decompose(&p, options)?.basis(options)?,
            (_, Some(primes)) => field.integral_basis_at(&primes, options)?,
            _ => field.integral_basis(options)?,
        };
        if self.hnf {
            basis = basis.hermite_form(options)?;
        }
        let mut answer =
            json!({"basis": [], "unfactored": strings(basis.unfactored()), "proved": basis.is_proved()});
        answer["basis"] = strings(basis.elements(options)?);
        Ok(answer)
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        if answer.get("ideals").is_some() {
            over::show_order(answer, out)?;
        } else {
            over::show_each(answer, out, &|answer, out| {
                entries(&answer["basis"]).iter().try_for_each(|element| writeln!(out, "{}", plain(element)))
            })?;
        }
        super::disc::show_assumption(answer, out)
    }
}
