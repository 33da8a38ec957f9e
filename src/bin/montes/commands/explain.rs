//! `montes explain`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use montes::{Explanation, Options};
use serde_json::{Value, json};

use super::Command;
use super::curve::{self, PlaceArg};
use super::over::OverArg;
use crate::failure::{Failure, Result};
use crate::input::{PolyArg, PrimeArg};
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::{entries, plain};

/// Show how a prime's decomposition arises: the tree of types, with its Newton polygons
#[derive(Args)]
#[command(mut_arg("p", curve::required_without_q))]
pub struct Explain {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// Also draw the tree into this file; with -, print the picture in place of the text
    #[arg(long, value_name = "PATH")]
    svg: Option<PathBuf>,
    /// Shorten nothing in the text
    #[arg(long)]
    full: bool,
    /// With --over, explain only this prime of the base above p, counted from 0
    #[arg(long, value_name = "N", value_parser = whole_number, requires = "over")]
    base_prime: Option<u64>,
    /// A batch writes no files: it gets the text and the picture as fields of the answer.
    #[arg(skip)]
    batch: Option<Extras>,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: PlaceArg,
}

#[derive(Clone, Copy)]
struct Extras {
    text: bool,
    svg: bool,
}

impl Explain {
    fn text(&self, explanation: &Explanation, options: &Options) -> Result<String> {
        Ok(if self.full { explanation.to_full_text(options) } else { explanation.to_text(options) }?)
    }

    /// The answer for one explanation. It also writes the picture's file.
    fn present(&self, explanation: &Explanation, context: &Context) -> Result<Value> {
        let options = &context.options;
        let svg_is_output = self.svg.is_some() && self.svg_file().is_none();
        let (mut answer, extras) = if self.batch.is_some() || context.json {
            let tree = serde_json::from_str(&explanation.to_json(options)?).map_err(Failure::system)?;
            (tree, self.batch.unwrap_or(Extras { text: false, svg: svg_is_output }))
        } else {
            (json!({}), Extras { text: !svg_is_output, svg: svg_is_output })
        };
        if extras.text {
            answer["text"] = self.text(explanation, options)?.into();
        }
        if extras.svg {
            answer["svg"] = explanation.to_svg(options)?.into();
        }
        if let Some(path) = self.svg_file() {
            std::fs::write(path, explanation.to_svg(options)?)
                .map_err(|error| Failure::system(format!("cannot write {}: {error}", path.display())))?;
        }
        Ok(answer)
    }

    fn svg_file(&self) -> Option<&Path> {
        self.svg.as_deref().filter(|&path| path != Path::new("-"))
    }
}

impl Command for Explain {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            svg: None,
            base_prime: request.optional("base_prime", whole_number)?,
            full: request.flag("full")?,
            batch: Some(Extras { text: request.flag("text")?, svg: request.flag("svg")? }),
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let options = &context.options;
        if self.svg_file().is_some_and(|path| self.poly.is_read_from(path)) {
            return Err(Failure::invalid("--svg names the file that holds the polynomial"));
        }
        if let Some(over) = self.over.read(&self.poly, &[("q", self.curve.is_given())], context)? {
            let (p, is_single) = (self.p.read(context)?, self.svg.is_some());
            return over
                .explain(&p, self.base_prime, is_single, |explanation| self.present(explanation, context));
        }
        let explanation = match self.curve.is_given() {
            true => self.curve.decomposition(&self.poly, context)?.explain(options)?,
            false => self.p.decompose(&self.poly, context)?.explain(options)?,
        };
        self.present(&explanation, context)
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        let show = |answer: &Value, out: &mut dyn Write| {
            write!(out, "{}", plain(answer.get("svg").unwrap_or(&answer["text"])))
        };
        if !self.over.is_given() {
            return show(answer, out);
        }
        // Each explanation names its own prime.
        entries(&answer["base_primes"]).iter().try_for_each(|row| show(&row["explanation"], out))
    }
}
