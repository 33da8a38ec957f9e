//! `montes completion`.

use std::io::{self, Write};

use clap::Args;
use montes::{CANONICAL_RULE, CompletionPoly, Field, Options, Poly};
use serde_json::{Value, json};

use super::{Command, strings};
use crate::failure::{Failure, Result};
use crate::input::{PolyArg, PrimeArg};
use crate::picture::SvgArg;
use crate::request::Request;
use crate::settings::{Context, whole_number};
use crate::table::{entries, plain};

const DEFAULT_PRECISION: u64 = 20;

/// Describe the completion at each prime ideal above p: its standard form and its invariants
#[derive(Args)]
pub struct Completion {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// Give the canonical polynomials, which are equal if and only if the fields are isomorphic
    #[arg(long)]
    canonical: bool,
    /// Leave out the automorphisms and the residual polynomials, which take a search
    #[arg(long, conflicts_with = "canonical")]
    quick: bool,
    /// Also give the image of POLY's root modulo p^N; the default for other elements is 20
    #[arg(long, value_name = "N", value_parser = whole_number)]
    precision: Option<u64>,
    /// Also give the image of this element: an expression in POLY's variable
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    element: Option<String>,
    /// Also give an element whose image is this polynomial in x and t
    #[arg(long, value_name = "B", allow_hyphen_values = true)]
    preimage: Option<String>,
    /// Also say whether each is isomorphic to a completion of this field, and to which
    #[arg(long, value_name = "POLY", allow_hyphen_values = true)]
    compare: Option<String>,
    #[command(flatten)]
    svg: SvgArg,
}

/// What the flags ask of every completion.
struct Inputs {
    variable: String,
    element: Option<Poly>,
    preimage: Option<CompletionPoly>,
    others: Option<Vec<montes::Completion>>,
}

fn fraction((numerator, denominator): (u64, u64)) -> String {
    if denominator == 1 { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

impl Completion {
    fn describe(&self, completion: &montes::Completion, options: &Options) -> Result<Value> {
        let corner = |(s, phi)| [fraction(s), fraction(phi)];
        let mut answer = json!({
            "e": completion.prime().ramification_index(),
            "f": completion.prime().residue_degree(),
            "c": completion.disc_valuation(),
            "unramified": completion.unramified_polynomial().to_text("t", options)?,
            "eisenstein": completion.eisenstein_polynomial().to_text(options)?,
            "ramification_polygon": completion.ramification_polygon(),
            "slopes": strings(completion.slopes().into_iter().map(fraction)),
            "herbrand": completion.herbrand_vertices().into_iter().map(corner).collect::<Vec<_>>(),
            "indices_of_inseparability": completion.indices_of_inseparability(),
        });
        if !self.quick {
            answer["residual_polynomials"] = strings(completion.residual_polynomials(options)?);
            if completion.prime().ramification_index() > 1 {
                let modulus = completion.canonical(options)?.unramified_polynomial();
                answer["residual_modulus"] = modulus.to_text("t", options)?.into();
            }
            answer["automorphisms"] = completion.automorphisms(options)?.into();
        }
        Ok(answer)
    }

    fn apply(
        &self,
        completion: &montes::Completion,
        inputs: &Inputs,
        answer: &mut Value,
        options: &Options,
    ) -> Result<()> {
        let precision = self.precision.unwrap_or(DEFAULT_PRECISION);
        let theta = self.precision.map(|_| Poly::from_coefficients([0, 1]));
        for (name, element) in [("theta", &theta), ("image", &inputs.element)] {
            if let Some(element) = element {
                answer[name] = completion.image(element, precision, options)?.to_text(options)?.into();
            }
        }
        if let Some(element) = &inputs.preimage {
            let preimage = completion.preimage(element, precision, options)?;
            answer["preimage"] = preimage.to_text(&inputs.variable, options)?.into();
        }
        if let Some(others) = &inputs.others {
            let mut numbers = Vec::new();
            for (number, other) in (1..).zip(others) {
                numbers.extend(completion.is_isomorphic(other, options)?.then_some(number));
            }
            answer["isomorphic_to"] = numbers.into();
        }
        Ok(())
    }
}

impl Command for Completion {
    fn from_request(request: &mut Request) -> Result<Self> {
        let command = Self {
            poly: PolyArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            canonical: request.flag("canonical")?,
            quick: request.flag("quick")?,
            precision: request.optional("precision", whole_number)?,
            element: request.optional_text("element")?,
            preimage: request.optional_text("preimage")?,
            compare: request.optional_text("compare")?,
            svg: SvgArg::from_request(request)?,
        };
        if command.quick && command.canonical {
            return Err(Failure::invalid("`quick` cannot be used with `canonical`"));
        }
        Ok(command)
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        let options = &context.options;
        self.svg.refuse_to_overwrite(&self.poly)?;
        let p = self.p.read(context)?;
        let (f, variable) = self.poly.read(context)?;
        let field = Field::new(&f, options)?;
        let completions_of = |field: &Field| field.decompose(&p, options)?.completions(options);
        let within = |name| move |error| Failure::from(error).within(name);
        let element = self.element.as_ref().map(|text| field.parse_element(text, Some(&variable), options));
        let preimage = self.preimage.as_ref().map(|text| CompletionPoly::parse(text, options));
        let others = self
            .compare
            .as_ref()
            .map(|text| completions_of(&Field::new(&Poly::parse(text, options)?, options)?));
        let inputs = Inputs {
            element: element.transpose().map_err(within("element"))?,
            preimage: preimage.transpose().map_err(within("preimage"))?,
            others: others.transpose().map_err(within("compare"))?,
            variable,
        };

        let mut completions = completions_of(&field)?;
        let mut answer = json!({"p": p.to_string()});
        if self.canonical {
            completions =
                completions.iter().map(|it| it.canonical(options)).collect::<montes::Result<_>>()?;
            answer["canonical_rule"] = CANONICAL_RULE.into();
        }
        if self.precision.is_some() || self.element.is_some() || self.preimage.is_some() {
            answer["precision"] = self.precision.unwrap_or(DEFAULT_PRECISION).into();
        }
        let entry = |completion| {
            let mut entry = self.describe(completion, options)?;
            self.apply(completion, &inputs, &mut entry, options).map(|()| entry)
        };
        answer["completions"] = completions.iter().map(entry).collect::<Result<_>>()?;
        self.svg.deliver(&mut answer, || Ok(montes::Completion::all_to_svg(&completions)))?;
        Ok(answer)
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        if let Some(svg) = answer.get("svg") {
            return write!(out, "{}", plain(svg));
        }
        write!(out, "p = {}", plain(&answer["p"]))?;
        if let Some(precision) = answer.get("precision") {
            write!(out, ", elements modulo {}^{precision}", plain(&answer["p"]))?;
        }
        writeln!(out)?;
        for (number, entry) in (1..).zip(entries(&answer["completions"])) {
            writeln!(out, "prime {number}: e = {}, f = {}, c = {}", entry["e"], entry["f"], entry["c"])?;
            for (name, value) in entry.as_object().into_iter().flatten().filter(|(name, _)| name.len() > 1) {
                writeln!(out, "  {:<25}  {}", name.replace('_', " "), listed(value))?;
            }
        }
        Ok(())
    }
}

/// A value with no quotes, and with the pairs of a list in round brackets.
fn listed(value: &Value) -> String {
    let item = |item: &Value| if item.is_array() { format!("({})", listed(item)) } else { listed(item) };
    match value.as_array() {
        Some(items) if items.is_empty() => "none".to_owned(),
        Some(items) => items.iter().map(item).collect::<Vec<_>>().join(", "),
        None => plain(value).into_owned(),
    }
}
