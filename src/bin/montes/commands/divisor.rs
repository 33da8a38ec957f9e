//! `montes divisor`.

use montes::Int;
use serde_json::Number;

use super::places::Named;
use super::prelude::*;
use crate::base::Curve;

/// Write a divisor of a curve over a finite field as a sum of places, and find its class
#[derive(Args, Deserialize)]
pub struct Divisor {
    /// A sum such as '3*[1/t, 1/x] - 2*[t + 1] + div(x/t) + canonical', where [f, g] is the common zeros of f and g
    #[arg(long, value_name = "D", allow_hyphen_values = true)]
    divisor: String,
    /// Also say whether it is principal, and of which function
    #[arg(long)]
    principal: bool,
    /// Also write it as E + r*A + div(f), with E effective and r greatest, for a divisor A of positive degree
    #[arg(long, value_name = "A", allow_hyphen_values = true)]
    along: Option<String>,
    /// Also find the gaps at each of its places
    #[arg(long)]
    gaps: bool,
}

#[derive(Serialize)]
struct Sum {
    degree: Number,
    places: Vec<Term>,
    #[serde(flatten)]
    class: Option<Class>,
    #[serde(skip_serializing_if = "Option::is_none")]
    reduction: Option<Reduction>,
}

#[derive(Serialize)]
struct Term {
    #[serde(flatten)]
    place: Named,
    multiplicity: Number,
}

#[derive(Serialize)]
struct Class {
    principal: bool,
    /// It is null too if the limits do not allow it.
    generator: Option<String>,
}

#[derive(Serialize)]
struct Reduction {
    effective: String,
    multiple: Number,
    factors: Vec<(String, Number)>,
}

/// An integer of any size as a JSON number.
pub fn number(n: &Int) -> Result<Number> {
    n.to_string().parse().map_err(Failure::system)
}

impl Command for Divisor {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let (curve, field) = (base.curve()?, base.curve()?.extension()?);
        field.genus(options)?;
        let divisor = field.parse_divisor(&self.divisor, options).blame("divisor")?;
        let along =
            self.along.as_ref().map(|text| field.parse_divisor(text, options)).transpose().blame("along")?;
        let term = |(place, n): &(_, Int)| {
            Ok(Term { place: Named::new(place, self.gaps, options)?, multiplicity: number(n)? })
        };
        reply.send(Sum {
            degree: number(&divisor.degree())?,
            places: divisor.places().iter().map(term).collect::<Result<_>>()?,
            class: self.principal.then(|| Class::new(&divisor, curve, options)).transpose()?,
            reduction: along
                .map(|along| Reduction::new(&divisor.reduce(&along, options)?, curve, options))
                .transpose()?,
        })
    }
}

impl Class {
    fn new(divisor: &montes::Divisor, curve: &Curve, options: &Options) -> Result<Self> {
        let (principal, generator) = match divisor.generator(options) {
            Err(error) if error.kind() == montes::ErrorKind::LimitExceeded => {
                (divisor.is_principal(options)?, None)
            }
            found => found.map(|generator| (generator.is_some(), generator))?,
        };
        Ok(Self { principal, generator: generator.map(|f| curve.print(&f)).transpose()? })
    }
}

impl Reduction {
    fn new(reduction: &montes::Reduction, curve: &Curve, options: &Options) -> Result<Self> {
        let factors =
            reduction.factors().iter().map(|(f, exponent)| Ok((curve.print(f)?, number(exponent)?)));
        Ok(Self {
            effective: reduction.effective().to_text(options)?,
            multiple: number(reduction.multiple())?,
            factors: factors.collect::<Result<_>>()?,
        })
    }
}

impl Answer for Sum {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "degree {}", self.degree)?;
        table(out, "place", &self.places)?;
        match &self.class {
            Some(Class { generator: Some(f), .. }) => writeln!(out, "the divisor of {f}")?,
            Some(Class { principal: true, .. }) => {
                writeln!(out, "the divisor of a function too large to write")?
            }
            Some(_) => writeln!(out, "not principal")?,
            None => {}
        }
        let Some(Reduction { effective, multiple, factors }) = &self.reduction else { return Ok(()) };
        let powers: Vec<String> = factors.iter().map(|(f, exponent)| format!("({f})^({exponent})")).collect();
        let f = if powers.is_empty() { "1".to_owned() } else { powers.join(" * ") };
        writeln!(out, "E = {effective}\nr = {multiple}\nf = {f}")
    }
}
