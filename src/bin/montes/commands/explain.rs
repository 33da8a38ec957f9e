//! `montes explain`.

use montes::Explanation;
use serde_json::{Map, Value};

use super::prelude::*;
use crate::picture::SvgArg;

/// Show how a prime's decomposition arises: the tree of types, with its Newton polygons
#[derive(Args, Deserialize)]
pub struct Explain {
    #[command(flatten)]
    at: PrimesArg,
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
    text: bool,
}

#[derive(Serialize)]
struct Explained {
    /// The library's JSON.
    #[serde(flatten)]
    tree: Option<Map<String, Value>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    text: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    svg: Option<String>,
}

#[derive(Serialize)]
struct AtBasePrime {
    explanation: Explained,
}

impl Explain {
    /// It also writes the picture's file.
    fn present(&self, explanation: Explanation, reply: &Reply, options: &Options) -> Result<Explained> {
        let json = reply.is_json().then(|| explanation.to_json(options)).transpose()?;
        let tree = json.map(|json| serde_json::from_str(&json)).transpose().map_err(Failure::system)?;
        let text = if self.full { Explanation::to_full_text } else { Explanation::to_text };
        let has_text = self.text || !reply.is_json() && !self.svg.is_output();
        let text = has_text.then(|| text(&explanation, options)).transpose()?;
        Ok(Explained { tree, text, svg: self.svg.deliver(reply, || explanation.to_svg(options))? })
    }
}

impl Command for Explain {
    const BASES: &[Kind] = EVERY_BASE;

    fn picture(&self) -> Option<&SvgArg> {
        Some(&self.svg)
    }

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        self.at.required(base)?.each(base, reply, "primes", |at, reply| {
            let explanation = match at {
                At::Rational(rational, p) => rational.field()?.decompose(&p, options)?.explain(options)?,
                At::Curve(curve, place) => curve.decompose(&place)?.explain(options)?,
                At::Relative(over, p) => {
                    let (field, below) = (over.field()?, over.base.decompose(&p, options)?);
                    let primes = match (self.base_prime, below.count()) {
                        (Some(position), _) => vec![below.prime(position as usize)?],
                        (None, count @ 2..) if self.svg.is_given() => {
                            let message =
                                format!("the base has {count} primes above p: choose one with --base-prime");
                            return Err(Failure::invalid(message));
                        }
                        (None, _) => below.primes(),
                    };
                    let above = over.at_primes(&p, &primes, |prime| {
                        let explanation = field.decompose(prime, options)?.explain(options)?;
                        Ok(AtBasePrime { explanation: self.present(explanation, &reply, options)? })
                    })?;
                    return reply.send(above);
                }
            };
            let explained = self.present(explanation, &reply, options)?;
            reply.send(explained)
        })
    }
}

impl Answer for Explained {
    const NAMES_PRIME: bool = true;

    fn stands_alone(&self) -> bool {
        true
    }

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        self.svg.iter().chain(&self.text).try_for_each(|text| write!(out, "{text}"))
    }
}

impl Answer for AtBasePrime {
    const NAMES_PRIME: bool = true;

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        self.explanation.show(out)
    }

    fn stands_alone(&self) -> bool {
        self.explanation.svg.is_some()
    }
}
