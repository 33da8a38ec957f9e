//! `montes explain`.

use std::io::{self, Write};

use clap::Args;
use montes::{Explanation, Options};
use serde_json::{Value, json};

use super::Command;
use super::curve::{self, PlaceArg};
use super::over::OverArg;
use crate::failure::{Failure, Result};
use crate::input::{PolyArg, PrimeArg};
use crate::picture::SvgArg;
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
    #[command(flatten)]
    svg: SvgArg,
    /// Shorten nothing in the text
    #[arg(long)]
    full: bool,
    /// With --over, explain only this prime of the base above p, counted from 0
    #[arg(long, value_name = "N", value_parser = whole_number, requires = "over")]
    base_prime: Option<u64>,
    /// In a batch, whether the text is to be a field of the answer.
    #[arg(skip)]
    batch_text: Option<bool>,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: PlaceArg,
}

impl Explain {
    fn text(&self, explanation: &Explanation, options: &Options) -> Result<String> {
        Ok(if self.full { explanation.to_full_text(options) } else { explanation.to_text(options) }?)
    }

    /// The answer for one explanation. It also writes the picture's file.
    fn present(&self, explanation: &Explanation, context: &Context) -> Result<Value> {
        let (options, is_json) = (&context.options, self.batch_text.is_some() || context.json);
        let mut answer = match is_json {
            true => serde_json::from_str(&explanation.to_json(options)?).map_err(Failure::system)?,
            false => json!({}),
        };
        if self.batch_text.unwrap_or(!is_json && !self.svg.is_output()) {
            answer["text"] = self.text(explanation, options)?.into();
        }
        self.svg.deliver(&mut answer, || explanation.to_svg(options))?;
        Ok(answer)
    }
}

impl Command for Explain {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            base_prime: request.optional("base_prime", whole_number)?,
            full: request.flag("full")?,
            batch_text: Some(request.flag("text")?),
            svg: SvgArg::from_request(request)?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let options = &context.options;
        self.svg.refuse_to_overwrite(&self.poly)?;
        if let Some(over) = self.over.read(&self.poly, &[("q", self.curve.is_given())], context)? {
            let (p, is_single) = (self.p.read(context)?, self.svg.is_given());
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
