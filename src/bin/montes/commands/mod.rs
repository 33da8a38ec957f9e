//! The commands that answer one question, on the command line and in a batch alike.
//!
//! To add one, implement [`Command`] in a file of its own, and list it in `commands!` below. Give each
//! argument the name of its field in a batch: `batch --command` then takes the flag, and a column of that name.

mod basis;
mod completion;
mod construct;
mod curve;
mod decompose;
mod decompositions;
mod disc;
mod explain;
mod factor;
mod genus;
mod irreducible;
mod over;
mod points;
mod roots;
mod slopes;
mod valuation;

use std::io::{self, Write};

use clap::{Args, Subcommand};
use serde_json::Value;

use crate::failure::{Failure, Result};
use crate::request::Request;
use crate::settings::Context;

/// Computes an answer and writes it piece by piece, as one line of JSON or for people.
pub type Stream<'a> = Box<dyn FnOnce(&Context, &mut dyn Write) -> Result<()> + 'a>;

/// The arguments of a command. Its doc comment is its help.
trait Command: Args {
    /// Takes the arguments from a line of a batch.
    fn from_request(request: &mut Request) -> Result<Self>;

    /// What takes the place of [`Self::answer`] and [`Self::show`] if the answer is a long list.
    fn stream(&self) -> Option<Stream<'_>> {
        None
    }

    /// Computes the answer, which is a JSON object.
    fn answer(&self, context: &Context) -> Result<Value>;

    /// Writes an answer for people.
    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()>;
}

macro_rules! commands {
    ($($name:literal => $module:ident::$command:ident,)*) => {
        #[derive(Subcommand)]
        pub enum Question {
            $(#[command(name = $name)] $command($module::$command),)*
        }

        impl Question {
            pub fn from_request(request: &mut Request) -> Result<Self> {
                match request.text("command")?.as_str() {
                    $($name => Command::from_request(request).map(Self::$command),)*
                    other => Err(Failure::invalid(format!(
                        "unknown command `{other:.40}`: expected one of {}",
                        [$($name),*].join(", ")
                    ))),
                }
            }

            pub fn stream(&self) -> Option<Stream<'_>> {
                match self {
                    $(Self::$command(command) => command.stream(),)*
                }
            }

            pub fn answer(&self, context: &Context) -> Result<Value> {
                match self {
                    $(Self::$command(command) => command.answer(context),)*
                }
            }

            pub fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
                curve::show_constants(answer, out)?;
                match self {
                    $(Self::$command(command) => command.show(answer, out),)*
                }
            }
        }
    };
}

commands! {
    "decompose" => decompose::Decompose,
    "factor" => factor::Factor,
    "roots" => roots::Roots,
    "slopes" => slopes::Slopes,
    "valuation" => valuation::Valuation,
    "completion" => completion::Completion,
    "basis" => basis::Basis,
    "disc" => disc::Disc,
    "irreducible" => irreducible::Irreducible,
    "explain" => explain::Explain,
    "construct" => construct::Construct,
    "genus" => genus::Genus,
    "points" => points::Points,
}

/// Polynomials or large integers, as an array of strings.
fn strings<T: ToString>(items: impl IntoIterator<Item = T>) -> Value {
    items.into_iter().map(|item| item.to_string()).collect()
}
