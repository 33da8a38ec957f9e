//! `montes irreducible`.

use std::io::{self, Write};

use clap::Args;
use montes::{ErrorKind, Field};
use serde_json::{Value, json};

use super::Command;
use crate::failure::Result;
use crate::input::PolyArg;
use crate::request::Request;
use crate::settings::Context;

/// Prove that a polynomial is irreducible over Q, or that it is not
#[derive(Args)]
pub struct Irreducible {
    #[command(flatten)]
    poly: PolyArg,
}

impl Command for Irreducible {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { poly: PolyArg::from_request(request)? })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let irreducible = match Field::new(&self.poly.read(context)?.0, &context.options) {
            Err(error) if error.kind() == ErrorKind::NotSquarefree => false,
            field => field?.is_irreducible(&context.options)?,
        };
        Ok(json!({"irreducible": irreducible}))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", if answer["irreducible"] == true { "irreducible" } else { "reducible" })
    }
}
