//! `montes genus`.

use std::io::{self, Write};

use clap::Args;
use serde_json::{Value, json};

use super::Command;
use super::curve::{CurveArg, with_constants};
use crate::failure::Result;
use crate::input::PolyArg;
use crate::request::Request;
use crate::settings::Context;

/// Find the genus of a curve over a finite field, and the degree of its field of constants
#[derive(Args)]
pub struct Genus {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    curve: CurveArg,
}

impl Command for Genus {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { poly: PolyArg::from_request(request)?, curve: CurveArg::from_request(request)? })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let (field, options) = (self.curve.field(&self.poly, context)?, &context.options);
        let answer =
            json!({"genus": field.genus(options)?, "constant_degree": field.constant_degree(options)?});
        Ok(with_constants(answer, &field))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "genus {}", answer["genus"])?;
        writeln!(out, "field of constants of degree {}", answer["constant_degree"])
    }
}
