//! The arguments that several commands share: the polynomial and primes.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use clap::Args;
use montes::{Decomposition, Field, Int, Poly};

use crate::decode::Text;
use crate::failure::{Failure, Result};
use crate::primes::Primes;
use crate::request::{Request, missing};
use crate::settings::Context;

#[derive(Args)]
#[group(required = true, multiple = false)]
pub struct PolyArg {
    /// The polynomial, such as 'x^3 - 2', or - to read it from standard input
    #[arg(allow_hyphen_values = true, value_parser = not_a_flag)]
    poly: Option<String>,
    /// Read the polynomial from this file
    #[arg(long, value_name = "PATH")]
    file: Option<PathBuf>,
    /// In a batch `-` is only text: standard input holds the other lines.
    #[arg(skip)]
    in_batch: bool,
}

/// Text may start with a minus, but a mistyped flag is not text.
fn not_a_flag(text: &str) -> std::result::Result<String, String> {
    let is_flag = text
        .strip_prefix("--")
        .is_some_and(|name| name.bytes().take_while(u8::is_ascii_alphabetic).count() > 1);
    if is_flag { Err("this command has no such flag".to_owned()) } else { Ok(text.to_owned()) }
}

impl PolyArg {
    pub fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { poly: Some(request.text("poly")?), file: None, in_batch: true })
    }

    pub fn text(&self, context: &Context) -> Result<Cow<'_, str>> {
        if let Some(text) = self.poly.as_ref().filter(|&text| text != "-" || self.in_batch) {
            return Ok(text.into());
        }
        Ok(Text::open(self.file.as_deref().unwrap_or(Path::new("-")), context.most_text)?.read_all()?.into())
    }

    /// The polynomial and the name of its variable.
    pub fn read(&self, context: &Context) -> Result<(Poly, String)> {
        Self::parse(&self.text(context)?, context)
    }

    /// The same from its [text](Self::text).
    pub fn parse(text: &str, context: &Context) -> Result<(Poly, String)> {
        let read = match context.coefficients {
            Some(order) => Poly::parse_coefficients(text, order, &context.options).map(|poly| (poly, None)),
            None => Poly::parse_with_variable(text, &context.options),
        };
        let (poly, variable) = read.map_err(|error| Failure::from(error).within("polynomial"))?;
        if let Some(word) = variable.filter(|&name| name == text.trim() && name.chars().count() > 1) {
            return Err(Failure::invalid(format!(
                "`{word:.40}` is a word, not a polynomial: a file needs --file"
            )));
        }
        Ok((poly, variable.unwrap_or("x").to_owned()))
    }

    pub fn is_read_from(&self, path: &Path) -> bool {
        let file = self.file.as_ref().and_then(|file| file.canonicalize().ok());
        file.is_some() && file == path.canonicalize().ok()
    }

    pub fn field(&self, context: &Context) -> Result<Field> {
        Ok(Field::new(&self.read(context)?.0, &context.options)?)
    }
}

#[derive(Args)]
pub struct PrimeArg {
    /// The prime, such as 2 or 10^69+9
    #[arg(short, long = "prime", value_name = "P", allow_hyphen_values = true, required = true)]
    p: Option<String>,
}

impl PrimeArg {
    pub fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { p: request.optional_text("p")? })
    }

    pub fn read(&self, context: &Context) -> Result<Int> {
        prime(self.p.as_deref().ok_or_else(|| missing("p"))?, context)
    }

    pub fn decompose(&self, poly: &PolyArg, context: &Context) -> Result<Decomposition> {
        let p = self.read(context)?;
        Ok(poly.field(context)?.decompose(&p, &context.options)?)
    }
}

/// Reads a number that is meant as a prime. The library tests that it is one.
pub fn prime(text: &str, context: &Context) -> Result<Int> {
    Int::parse(text, &context.options).map_err(|error| match Primes::are_meant(text) {
        true => Failure::invalid("p: expected one prime here, not a list or a range"),
        false => Failure::from(error).within("p"),
    })
}

/// Reads a list of primes and ranges.
pub fn primes(text: &str, context: &Context) -> Result<Vec<Int>> {
    Primes::read(text, &context.options)?.to_vec(&context.options)
}
