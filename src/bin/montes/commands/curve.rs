//! What the commands do with `-q`: the polynomial is then a curve over a finite field.

use std::io::{self, Write};

use clap::{Arg, Args};
use montes::{FunctionField, Int, ModulusOrigin, Place, PlaceDecomposition, Poly};
use serde_json::{Value, json};

use super::strings;
use crate::failure::{Failure, Result};
use crate::input::PolyArg;
use crate::request::Request;
use crate::settings::Context;
use crate::table::{self, entries, plain};

const HEADING: &str = "Curves over a finite field";
/// The words for the infinite place.
const INFINITY: [&str; 5] = ["infinity", "inf", "oo", "+oo", "∞"];

#[derive(Args)]
pub struct CurveArg {
    /// POLY is a curve in x and t, or an equation, over the finite field of this size
    #[arg(short, value_name = "Q", allow_hyphen_values = true, help_heading = HEADING)]
    q: Option<String>,
    /// The minimal polynomial of the field's generator a [default: Conway's polynomial]
    #[arg(long, value_name = "M", allow_hyphen_values = true, requires = "q", help_heading = HEADING)]
    modulus: Option<String>,
    /// The variable of the base, for a curve in other letters [default: t]
    #[arg(long, value_name = "NAME", requires = "q", help_heading = HEADING)]
    base_variable: Option<String>,
}

#[derive(Args)]
pub struct PlaceArg {
    #[command(flatten)]
    curve: CurveArg,
    /// The place, in the role of p: an irreducible polynomial in the variable of the base, or infinity
    #[arg(long, value_name = "PLACE", allow_hyphen_values = true, requires = "q",  help_heading = HEADING)]
    at: Option<String>,
}

impl CurveArg {
    pub fn from_request(request: &mut Request) -> Result<Self> {
        let q = request.optional_text("q")?;
        let mut beside_q = |name| if q.is_some() { request.optional_text(name) } else { Ok(None) };
        Ok(Self { modulus: beside_q("modulus")?, base_variable: beside_q("base_variable")?, q })
    }

    pub fn is_given(&self) -> bool {
        self.q.is_some()
    }

    pub fn field(&self, poly: &PolyArg, context: &Context) -> Result<FunctionField> {
        let options = &context.options;
        let q = self
            .q
            .as_deref()
            .ok_or_else(|| Failure::invalid("give the size of the finite field: -q, or `q` in a batch"))?;
        let q = Int::parse(q, options).map_err(|error| Failure::from(error).within("q"))?;
        let modulus = self.modulus.as_deref().map(|text| Poly::parse_in(text, "a", options)).transpose();
        let modulus = modulus.map_err(|error| Failure::from(error).within("modulus"))?;
        if context.coefficients.is_some() {
            return Err(Failure::invalid("a curve is text in two variables, and not a list of coefficients"));
        }
        Ok(FunctionField::parse(
            &poly.text(context)?,
            &q,
            modulus.as_ref(),
            self.base_variable.as_deref(),
            options,
        )?)
    }

    /// The field, for a question whose answer depends on the variable of the base.
    fn extension(&self, poly: &PolyArg, context: &Context) -> Result<FunctionField> {
        let field = self.field(poly, context)?;
        if field.base_variable().is_none() {
            return Err(Failure::invalid(
                "the answer depends on which variable is that of the base: name it with --base-variable, or call it t",
            ));
        }
        Ok(field)
    }

    pub fn disc(&self, poly: &PolyArg, context: &Context) -> Result<Value> {
        let (field, options) = (self.extension(poly, context)?, &context.options);
        let factors = field.discriminant_factors(options)?.iter();
        let answer = json!({
            "disc": field.discriminant(options)?.to_string(),
            "factors": factors.map(|(place, exponent)| json!([place.to_string(), exponent])).collect::<Value>(),
            "infinity": field.decompose(&field.infinity(), options)?.disc_valuation(options)?,
            "unfactored": [],
            "proved": true,
        });
        Ok(with_constants(answer, &field))
    }
}

impl PlaceArg {
    pub fn from_request(request: &mut Request) -> Result<Self> {
        let has = |name| request.fields().any(|(key, value)| key == name && value != "null");
        match (has("p"), has("q"), has("at")) {
            (true, true, true) => Err(Failure::invalid("give `p`, or `q` and `at`, not both")),
            (false, true, _) => {
                Ok(Self { curve: CurveArg::from_request(request)?, at: request.optional_text("at")? })
            }
            // Beside a prime number, such fields are the user's own.
            _ => Ok(Self { curve: CurveArg { q: None, modulus: None, base_variable: None }, at: None }),
        }
    }

    pub fn is_given(&self) -> bool {
        self.curve.is_given()
    }

    pub fn decomposition(&self, poly: &PolyArg, context: &Context) -> Result<PlaceDecomposition> {
        let at = self
            .at
            .as_deref()
            .ok_or_else(|| Failure::invalid("a curve needs a place: --at, or `at` in a batch"))?;
        let (field, options) = (self.curve.extension(poly, context)?, &context.options);
        let place = match INFINITY.contains(&at.trim().to_lowercase().as_str()) {
            true => field.infinity(),
            false => field.parse_function(at, options).map_err(|error| Failure::from(error).within("at"))?,
        };
        Ok(field.decompose(&place, options)?)
    }

    pub fn decompose(&self, poly: &PolyArg, generators: bool, context: &Context) -> Result<Value> {
        let (d, options) = (self.decomposition(poly, context)?, &context.options);
        let mut places: Vec<Value> = d.primes().iter().map(shape).collect();
        for (row, place) in places.iter_mut().zip(d.primes()) {
            row["different"] = place.different_exponent(options)?.into();
        }
        if generators {
            for (row, generator) in places.iter_mut().zip(d.generators(options)?) {
                row["generator"] = generator.to_string().into();
            }
        }
        let answer = json!({
            "p": d.place().to_string(),
            "degree": d.field().degree(),
            "index": d.index(),
            "disc_valuation": d.disc_valuation(options)?,
            "primes": places,
        });
        Ok(with_constants(answer, d.field()))
    }

    pub fn factor(&self, poly: &PolyArg, precision: u64, context: &Context) -> Result<Value> {
        let d = self.decomposition(poly, context)?;
        let factors = d.local_factors(precision, &context.options)?.into_iter().zip(d.primes()).map(|(factor, place)| {
            json!({"poly": factor.to_string(), "e": place.ramification_index(), "f": place.residue_degree(), "multiplicity": 1})
        });
        let answer = json!({"p": d.place().to_string(), "precision": precision, "factors": factors.collect::<Value>()});
        Ok(with_constants(answer, d.field()))
    }

    pub fn valuation(&self, poly: &PolyArg, element: &str, context: &Context) -> Result<Value> {
        let (d, options) = (self.decomposition(poly, context)?, &context.options);
        let element = d
            .field()
            .parse_function(element, options)
            .map_err(|error| Failure::from(error).within("element"))?;
        let places: Value = d.primes().iter().map(shape).collect();
        Ok(with_constants(
            json!({"valuations": d.valuations(&element, options)?, "primes": places}),
            d.field(),
        ))
    }

    /// At the place, or else over all finite places.
    pub fn basis(&self, poly: &PolyArg, context: &Context) -> Result<Value> {
        let (basis, field) = if self.at.is_some() {
            let d = self.decomposition(poly, context)?;
            (d.basis(&context.options)?, d.field().clone())
        } else {
            let field = self.curve.extension(poly, context)?;
            (field.integral_basis(&context.options)?, field)
        };
        Ok(with_constants(json!({"basis": strings(basis), "unfactored": [], "proved": true}), &field))
    }
}

/// The flag `-p` of a command that also takes a curve.
pub(super) fn not_with_q(p: Arg) -> Arg {
    p.conflicts_with("q")
}

pub(super) fn required_without_q(p: Arg) -> Arg {
    not_with_q(p).required(false).required_unless_present("q")
}

/// Fails if one of these flags, which are for number fields, is given.
pub(super) fn refuse(flags: &[(&str, bool)]) -> Result<()> {
    match flags.iter().find(|(_, is_given)| *is_given) {
        Some((name, _)) => {
            Err(Failure::invalid(format!("`{name}` is for number fields, and does not go with `q`")))
        }
        None => Ok(()),
    }
}

fn shape(place: &Place) -> Value {
    json!({"e": place.ramification_index(), "f": place.residue_degree()})
}

/// Adds to an answer what the finite field is.
pub(super) fn with_constants(mut answer: Value, field: &FunctionField) -> Value {
    answer["q"] = field.q().to_string().into();
    let origin = match field.modulus_origin() {
        ModulusOrigin::PrimeField => return answer,
        ModulusOrigin::Given => "given",
        ModulusOrigin::Conway => "conway",
        _ => "chosen",
    };
    answer["modulus"] = field.modulus().display_in("a").to_string().into();
    answer["modulus_origin"] = origin.into();
    answer
}

/// Says what `a` is, unless the user has.
pub(super) fn show_constants(answer: &Value, out: &mut dyn Write) -> io::Result<()> {
    let reason = match answer["modulus_origin"].as_str() {
        Some("conway") => "Conway's polynomial",
        Some("chosen") => "Conway's polynomial is not known",
        _ => return Ok(()),
    };
    writeln!(out, "over F_{}, where {} = 0 ({reason})", plain(&answer["q"]), plain(&answer["modulus"]))
}

pub(super) fn show_decomposition(answer: &Value, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "P = {}, degree {}", plain(&answer["p"]), answer["degree"])?;
    writeln!(out, "v_P(index) = {}, v_P(disc K) = {}", answer["index"], answer["disc_valuation"])?;
    table::write(out, "place", entries(&answer["primes"]))
}

/// The exponents of a discriminant, after its value.
pub(super) fn show_disc(answer: &Value, out: &mut dyn Write) -> io::Result<()> {
    writeln!(out, "disc = {}", plain(&answer["disc"]))?;
    for factor in entries(&answer["factors"]) {
        writeln!(out, "exponent {} at {}", factor[1], plain(&factor[0]))?;
    }
    writeln!(out, "exponent {} at infinity", answer["infinity"])
}
