//! The arguments that give the polynomial and its base.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use clap::{ArgGroup, Args};
use serde::Deserialize;

use crate::decode::Text;
use crate::failure::{Failure, Result};
use crate::request::Request;
use crate::settings::Context;

const CURVES: &str = "Curves over a finite field";

#[derive(Args, Deserialize)]
#[command(group = ArgGroup::new("source").args(["poly", "file"]).required(true))]
pub struct Input {
    /// The polynomial, such as 'x^3 - 2', or - to read it from standard input
    #[arg(allow_hyphen_values = true, value_parser = not_a_flag)]
    poly: Option<String>,
    /// Read the polynomial from this file
    #[arg(long, value_name = "PATH")]
    #[serde(skip)]
    pub file: Option<PathBuf>,
    /// POLY is over the number field of this polynomial, such as 'a^2 + 1', and may have its variable in coefficients;
    /// with -q, over the curve of this equation. Repeat it for a tower, from the bottom
    #[arg(long, value_name = "BASE", allow_hyphen_values = true)]
    pub over: Option<Vec<String>>,
    /// POLY is a curve in x and t, or an equation, over the finite field of this size
    #[arg(short, value_name = "Q", allow_hyphen_values = true, help_heading = CURVES)]
    pub q: Option<String>,
    /// The minimal polynomial of the field's generator, in its name [default: Conway's polynomial, in a]
    #[arg(long, value_name = "M", allow_hyphen_values = true, requires = "q", help_heading = CURVES)]
    pub modulus: Option<String>,
    /// The variable of the base, for a curve in other letters [default: t]
    #[arg(long, value_name = "NAME", requires = "q", help_heading = CURVES)]
    pub base_variable: Option<String>,
    /// The place, in the role of p: an irreducible polynomial in the variable of the base, infinity, or a list of them
    #[arg(long, value_name = "PLACE", allow_hyphen_values = true, requires = "q", help_heading = CURVES)]
    pub at: Option<String>,
}

/// Text may start with a minus, but a mistyped flag is not text.
fn not_a_flag(text: &str) -> std::result::Result<String, String> {
    let is_flag = text
        .strip_prefix("--")
        .is_some_and(|name| name.bytes().take_while(u8::is_ascii_alphabetic).count() > 1);
    if is_flag { Err("this command has no such flag".to_owned()) } else { Ok(text.to_owned()) }
}

impl Input {
    /// Marks the fields of a request that are the user's own, though they have the name of one of these flags: those
    /// that the command hides, and those of a curve beside a prime number. A field `over` is never passed over.
    pub fn pass_over(request: &mut Request, command: &clap::Command) -> Result<()> {
        let takes = |name: &str| command.get_arguments().any(|it| it.get_id() == name && !it.is_hide_set());
        let [p, q, at] = ["p", "q", "at"].map(|name| request.is_set(name) && takes(name));
        if p && q && at {
            return Err(Failure::invalid("give `p`, or `q` and `at`, not both"));
        }
        let is_own = |name: &&str| match *name {
            "over" => !takes(name) && !request.is_set(name),
            "q" => !takes(name) || (takes("at") && (p || !q)),
            _ => !takes(name) || p || !q,
        };
        request.passed_over =
            ["over", "q", "modulus", "base_variable", "at"].into_iter().filter(is_own).collect();
        Ok(())
    }

    pub fn text(&self, context: &Context) -> Result<Cow<'_, str>> {
        match &self.poly {
            // In a batch `-` is only text: standard input holds the other lines.
            Some(text) if text != "-" || context.in_batch => Ok(text.into()),
            None if context.in_batch => Err(crate::request::missing("poly")),
            _ => Ok(Text::open(self.file.as_deref().unwrap_or(Path::new("-")), context.most_text)?
                .read_all()?
                .into()),
        }
    }
}
