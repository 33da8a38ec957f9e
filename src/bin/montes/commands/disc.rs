//! `montes disc`.

use std::io::{self, Write};

use clap::Args;
use montes::Int;
use serde_json::{Value, json};

use super::curve::{self, CurveArg};
use super::over::{self, OverArg};
use super::{Command, strings};
use crate::failure::{Failure, Result};
use crate::input::{self, PolyArg};
use crate::request::Request;
use crate::settings::Context;
use crate::table::{entries, plain};

/// Find the discriminant of the field
#[derive(Args)]
pub struct Disc {
    #[command(flatten)]
    poly: PolyArg,
    /// Take the order that is maximal at these primes, and factor nothing
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    primes: Option<String>,
    /// Assume that no other prime ramifies, which spares the discriminant of the polynomial
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    ramified: Option<String>,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: CurveArg,
}

impl Disc {
    fn assuming_ramified(&self, ramified: &str, context: &Context) -> Result<Value> {
        let others =
            [("primes", self.primes.is_some()), ("over", self.over.is_given()), ("q", self.curve.is_given())];
        if let Some((name, _)) = others.iter().find(|(_, is_given)| *is_given) {
            return Err(Failure::invalid(format!("`{name}` does not go with `ramified`")));
        }
        let primes = input::primes(ramified, context)?;
        let disc = self.poly.field(context)?.discriminant_ramified(&primes, &context.options)?;
        Ok(json!({
            "disc": disc.value().to_string(),
            "factors": powers(disc.factors()),
            "proved": false,
            "assumed_ramified": strings(primes),
        }))
    }
}

impl Command for Disc {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: CurveArg::from_request(request)?,
            primes: request.optional_text("primes")?,
            ramified: request.optional_text("ramified")?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        if let Some(ramified) = &self.ramified {
            return self.assuming_ramified(ramified, context);
        }
        if let Some(over) = self.over.read(&self.poly, &[("q", self.curve.is_given())], context)? {
            let primes = self.primes.as_deref().map(|primes| input::primes(primes, context)).transpose()?;
            return over.order(primes.as_deref(), false);
        }
        if self.curve.is_given() {
            curve::refuse(&[("primes", self.primes.is_some())])?;
            return self.curve.disc(&self.poly, context);
        }
        let primes = self.primes.as_deref().map(|primes| input::primes(primes, context)).transpose()?;
        let field = self.poly.field(context)?;
        let disc = match primes {
            Some(primes) => field.discriminant_at(&primes, &context.options)?,
            None => field.discriminant(&context.options)?,
        };
        Ok(json!({
            "disc": disc.value().to_string(),
            "factors": powers(disc.factors()),
            "unfactored": strings(disc.unfactored()),
            "unfactored_exponents": disc.unfactored_exponents(),
            "proved": disc.is_proved(),
            "index": disc.index().to_string(),
        }))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        if self.over.is_given() {
            return over::show_order(answer, out).and_then(|()| show_assumption(answer, out));
        }
        if self.curve.is_given() {
            return curve::show_disc(answer, out);
        }
        let power = |factor: &Value| match factor[1].as_u64() {
            Some(1) => plain(&factor[0]).into_owned(),
            _ => format!("{}^{}", plain(&factor[0]), factor[1]),
        };
        let factors: Vec<String> = entries(&answer["factors"]).iter().map(power).collect();
        writeln!(out, "disc = {}", plain(&answer["disc"]))?;
        writeln!(
            out,
            "prime factors: {}",
            if factors.is_empty() { "none".to_owned() } else { factors.join(" * ") }
        )?;
        if self.ramified.is_some() {
            return writeln!(out, "not proved: this is the field's discriminant if no other prime ramifies");
        }
        writeln!(out, "index = {}", plain(&answer["index"]))?;
        show_assumption(answer, out)
    }
}

fn powers(factors: &[(Int, u64)]) -> Value {
    factors.iter().map(|(p, exponent)| json!([p.to_string(), exponent])).collect()
}

/// Says what an answer that is not proved rests on.
pub(super) fn show_assumption(answer: &Value, out: &mut dyn Write) -> io::Result<()> {
    if answer["proved"] == false {
        writeln!(
            out,
            "not proved: the order is the ring of integers if each unfactored number is squarefree"
        )?;
    }
    entries(&answer["unfactored"])
        .iter()
        .try_for_each(|number| writeln!(out, "unfactored: {}", plain(number)))
}
