//! `montes explain`.

use std::io::{self, Write};
use std::path::{Path, PathBuf};

use clap::Args;
use montes::{Explanation, Options};
use serde_json::{Value, json};

use super::Command;
use super::curve::{self, PlaceArg};
use crate::failure::{Failure, Result};
use crate::input::{PolyArg, PrimeArg};
use crate::request::Request;
use crate::settings::Context;
use crate::table::plain;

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
    /// A batch writes no files: it gets the text and the picture as fields of the answer.
    #[arg(skip)]
    batch: Option<Extras>,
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

    fn svg_file(&self) -> Option<&Path> {
        self.svg.as_deref().filter(|&path| path != Path::new("-"))
    }
}

impl Command for Explain {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            svg: None,
            full: request.flag("full")?,
            batch: Some(Extras { text: request.flag("text")?, svg: request.flag("svg")? }),
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let options = &context.options;
        if self.svg_file().is_some_and(|path| self.poly.is_read_from(path)) {
            return Err(Failure::invalid("--svg names the file that holds the polynomial"));
        }
        let explanation = match self.curve.is_given() {
            true => self.curve.decomposition(&self.poly, context)?.explain(options)?,
            false => self.p.decompose(&self.poly, context)?.explain(options)?,
        };
        let svg_is_output = self.svg.is_some() && self.svg_file().is_none();
        let (mut answer, extras) = if self.batch.is_some() || context.json {
            let tree = serde_json::from_str(&explanation.to_json(options)?).map_err(Failure::system)?;
            (tree, self.batch.unwrap_or(Extras { text: false, svg: svg_is_output }))
        } else {
            (json!({}), Extras { text: !svg_is_output, svg: svg_is_output })
        };
        if extras.text {
            answer["text"] = self.text(&explanation, options)?.into();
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

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        write!(out, "{}", plain(answer.get("svg").unwrap_or(&answer["text"])))
    }
}
