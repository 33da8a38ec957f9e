//! `montes slopes`.

use serde_json::json;

use super::prelude::*;

/// Find the p-adic valuations of the roots of a polynomial, as far as they are determined
///
/// What the LMFDB calls the slopes of a p-adic field comes from `montes completion`.
#[derive(Args, Deserialize)]
pub struct Slopes {
    #[command(flatten)]
    at: PrimesArg,
    #[arg(long, value_name = "M", allow_negative_numbers = true, help = KNOWN_TO)]
    known_to: Option<i64>,
}

#[derive(Serialize)]
struct Slope {
    count: u64,
    valuation: Option<String>,
    at_least: String,
    at_most: String,
}

#[derive(Serialize)]
struct Polygon {
    p: String,
    slopes: Vec<Slope>,
}

fn fraction(valuation: (i64, u64)) -> String {
    match valuation {
        (1, 0) => "infinity".to_owned(),
        (_, 0) => "-infinity".to_owned(),
        (numerator, 1) => numerator.to_string(),
        (numerator, denominator) => format!("{numerator}/{denominator}"),
    }
}

impl Command for Slopes {
    const BASES: &[Kind] = &[Kind::Rational];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        self.at.required(base)?.each(base, reply, "primes", |at, reply| {
            let At::Rational(rational, p) = at else { return Err(base.not_served()) };
            let slopes = rational.padic(&p, self.known_to)?.slopes(options)?.into_iter().map(|slope| Slope {
                count: slope.count,
                valuation: slope.valuation().map(fraction),
                at_least: fraction(slope.at_least),
                at_most: fraction(slope.at_most),
            });
            reply.send(Polygon { p: p.to_string(), slopes: slopes.collect() })
        })
    }
}

impl Answer for Polygon {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let row = |Slope { count, valuation, at_least, at_most }: &Slope| json!({"roots": count, "valuation": valuation.clone().unwrap_or(format!("from {at_least} to {at_most}"))});
        table(out, "slope", self.slopes.iter().map(row))
    }
}
