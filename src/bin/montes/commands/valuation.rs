//! `montes valuation`.

use serde_json::{Value, json};

use super::prelude::*;

/// Find the valuation of an element at each prime ideal above p
#[derive(Args, Deserialize)]
pub struct Valuation {
    #[command(flatten)]
    at: PrimesArg,
    /// The element: an expression in POLY's variable, such as '(x^2 + 1)/3' or '2/(5 + x)'
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    element: String,
}

#[derive(Serialize)]
struct Valuations {
    /// Only an entry of a list has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    p: Option<String>,
    valuations: Vec<Option<i64>>,
    primes: Vec<Shape>,
}

impl Command for Valuation {
    const BASES: &[Kind] = EVERY_BASE;

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        self.at.required(base)?.each(base, reply, "primes", |at, reply| {
            let (valuations, primes) = match at {
                At::Rational(rational, p) => {
                    let (numerator, denominator) = rational.quotient(&self.element, "element")?;
                    let d = rational.field()?.decompose(&p, options)?;
                    let valuations = d.quotient_valuations(&numerator, &denominator, options)?;
                    (valuations, d.primes().iter().map(|it| shape!(it)).collect())
                }
                At::Relative(over, p) => {
                    let (above, below) = over.quotient(&self.element, "element")?;
                    return reply.send(over.decomposed(&p, |d| {
                        let primes = d.primes().iter().map(|it| shape!(it)).collect();
                        Ok(Valuations {
                            p: None,
                            valuations: d.quotient_valuations(&above, &below, options)?,
                            primes,
                        })
                    })?);
                }
                At::Curve(curve, place) => {
                    let (d, element) = (curve.decompose(&place)?, curve.element(&self.element, "element")?);
                    (d.valuations(&element, options)?, d.primes().iter().map(|it| shape!(it)).collect())
                }
            };
            let p = reply.listed_prime().map(str::to_owned);
            reply.send(Valuations { p, valuations, primes })
        })
    }
}

impl Answer for Valuations {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let row = |(Shape { e, f }, valuation): (&Shape, &Option<i64>)| json!({"e": e, "f": f, "valuation": valuation.map_or("infinite".into(), Value::from)});
        table(out, "prime", self.primes.iter().zip(&self.valuations).map(row))
    }
}
