//! `montes factor`.

use super::prelude::*;
use crate::base::Above;

/// Factor a polynomial over the p-adic numbers; it may have repeated factors
#[derive(Args, Deserialize)]
pub struct Factor {
    #[command(flatten)]
    at: PrimesArg,
    /// Give the factors modulo p^N, or as far as they are known
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = DEFAULT_PRECISION)]
    precision: u64,
    #[arg(long, value_name = "M", allow_negative_numbers = true, help = KNOWN_TO)]
    known_to: Option<i64>,
}

#[derive(Serialize)]
struct Row {
    poly: String,
    #[serde(flatten)]
    shape: Shape,
    multiplicity: u64,
    /// Only an inexact polynomial has it.
    #[serde(skip_serializing_if = "Option::is_none")]
    precision: Option<u64>,
}

#[derive(Serialize)]
struct Factors {
    factors: Vec<Row>,
}

#[derive(Serialize)]
struct Factorization {
    p: String,
    precision: u64,
    factors: Vec<Row>,
    #[serde(skip)]
    is_place: bool,
}

#[derive(Serialize)]
struct OverBase {
    #[serde(flatten)]
    above: Above<Factors>,
    precision: u64,
}

/// The [`Row`] of a factor on any base.
macro_rules! row {
    ($factor:expr, $text:expr, $precision:expr) => {
        Ok(Row {
            poly: $text,
            shape: Shape { e: $factor.ramification_index, f: $factor.residue_degree },
            multiplicity: $factor.multiplicity,
            precision: $precision,
        })
    };
}

impl Command for Factor {
    const BASES: &[Kind] = EVERY_BASE;

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let precision = self.precision;
        base.only_over_q("known_to", self.known_to.is_some())?;
        self.at.required(base)?.each(base, reply, "primes", |at, reply| match at {
            At::Rational(rational, p) => {
                let f = rational.padic(&p, self.known_to)?;
                let variable = rational.tower().map_or("x", montes::Field::variable);
                let (factors, is_inexact) = (f.factorization(precision, options)?, !f.is_exact());
                let rows = factors.iter().map(|it| {
                    row!(it, it.poly.display_in(variable).to_string(), is_inexact.then_some(it.precision))
                });
                let factors = rows.collect::<Result<_>>()?;
                reply.send(Factorization { p: p.to_string(), precision, factors, is_place: false })
            }
            At::Relative(over, p) => {
                let above = over.above(&p, |prime| {
                    let factors =
                        montes::relative_padic_factorization(&over.polynomial, prime, precision, options)?;
                    Ok(Factors {
                        factors: factors
                            .iter()
                            .map(|it| row!(it, over.print(&it.poly)?, None))
                            .collect::<Result<_>>()?,
                    })
                })?;
                reply.send(OverBase { above, precision })
            }
            At::Curve(curve, place) => {
                let p = curve.reduced.decompose(&place, options)?.place().to_string();
                let factors = montes::local_factorization(&curve.polynomial, &place, precision, options)?;
                let factors =
                    factors.iter().map(|it| row!(it, it.poly.to_string(), None)).collect::<Result<_>>()?;
                reply.send(Factorization { p, precision, factors, is_place: true })
            }
        })
    }
}

impl Answer for Factors {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        table(out, "factor", &self.factors)
    }
}

impl Answer for Factorization {
    const NAMES_PRIME: bool = true;

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let Self { p, precision, factors, is_place } = self;
        match factors.first().and_then(|row| row.precision) {
            Some(_) => writeln!(out, "each modulo {p}^precision")?,
            None if *is_place => writeln!(out, "modulo ({p})^{precision}")?,
            None => writeln!(out, "modulo {p}^{precision}")?,
        }
        table(out, "factor", factors)
    }
}

impl Answer for OverBase {
    const NAMES_PRIME: bool = true;

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "modulo {}^{}", self.above.p, self.precision)?;
        self.above.show(out)
    }
}
