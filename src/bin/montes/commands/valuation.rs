//! `montes valuation`.

use std::io::{self, Write};

use clap::Args;
use montes::{Field, Int, Poly};
use serde_json::{Value, json};

use super::Command;
use super::curve::{self, PlaceArg};
use super::over::{self, OverArg};
use crate::failure::{Failure, Result};
use crate::input::{PolyArg, PrimeArg};
use crate::request::Request;
use crate::settings::Context;
use crate::table::{self, entries};

/// Find the valuation of an element at each prime ideal above p
#[derive(Args)]
#[command(mut_arg("p", curve::required_without_q))]
pub struct Valuation {
    #[command(flatten)]
    poly: PolyArg,
    #[command(flatten)]
    p: PrimeArg,
    /// The element: an expression in POLY's variable, such as '(x^2 + 1)/3' or '2/(5 + x)'
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    element: String,
    #[command(flatten)]
    over: OverArg,
    #[command(flatten)]
    curve: PlaceArg,
}

impl Command for Valuation {
    fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self {
            poly: PolyArg::from_request(request)?,
            over: OverArg::from_request(request)?,
            curve: PlaceArg::from_request(request)?,
            p: PrimeArg::from_request(request)?,
            element: request.text("element")?,
        })
    }

    fn answer(&self, context: &Context) -> Result<Value> {
        if let Some(over) = self.over.read(&self.poly, &[("q", self.curve.is_given())], context)? {
            return over.valuation(&self.p.read(context)?, &self.element);
        }
        if self.curve.is_given() {
            return self.curve.valuation(&self.poly, &self.element, context);
        }
        let options = &context.options;
        let p = self.p.read(context)?;
        let text = self.poly.text(context)?;
        let (f, variable) = PolyArg::parse(&text, context)?;
        let generator = Poly::generator_name(&text, options)?.filter(|name| self.element.contains(name));
        let field = Field::new(&f, options)?;
        let quotient = match context.coefficients {
            Some(order) if !self.element.contains(char::is_alphabetic) => {
                Poly::parse_coefficients(&self.element, order, options)
                    .map(|element| (element, Int::ONE.into()))
            }
            _ => field.parse_quotient(&self.element, Some(generator.unwrap_or(&variable)), options),
        };
        let (numerator, denominator) = quotient.map_err(|error| Failure::from(error).within("element"))?;
        let decomposition = field.decompose(&p, options)?;
        let shape =
            |prime: &montes::Prime| json!({"e": prime.ramification_index(), "f": prime.residue_degree()});
        Ok(json!({
            "valuations": decomposition.quotient_valuations(&numerator, &denominator, options)?,
            "primes": decomposition.primes().iter().map(shape).collect::<Value>(),
        }))
    }

    fn show(&self, answer: &Value, out: &mut dyn Write) -> io::Result<()> {
        over::show_each(answer, out, &|answer, out| {
            let mut rows = entries(&answer["primes"]).to_vec();
            for (row, valuation) in rows.iter_mut().zip(entries(&answer["valuations"])) {
                row["valuation"] = if valuation.is_null() { "infinite".into() } else { valuation.clone() };
            }
            table::write(out, "prime", &rows)
        })
    }
}
