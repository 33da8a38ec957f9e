//! `montes points`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use super::curve::{CurveArg, with_constants};
use crate::failure::Result;
use crate::input::PolyArg;
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::plain;

/// Count the places of degree 1 of a curve over a small finite field: the points of its smooth model
#[derive(Args)]
pub struct Points {
    #[command(flatten)]
    poly: PolyArg,
    /// Count over the field with Q^R elements
    #[arg(short, value_name = "R", value_parser = whole_number, default_value_t = 1)]
    r: u64,
    #[command(flatten)]
    curve: CurveArg,
}

impl Command for Points {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            r: request.optional("r", whole_number)?.unwrap_or(1),
            curve: CurveArg::from_request(request)?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let field = self.curve.field(&self.poly, context)?;
        Ok(with_constants(
            json!({"points": field.count_points(self.r, &context.options)?, "r": self.r}),
            &field,
        ))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        let power = if self.r > 1 { format!("^{}", self.r) } else { String::new() };
        writeln!(out, "{} over the field with {}{power} elements", answer["points"], plain(&answer["q"]))
    }
}
