//! `montes roots`.

use montes::Int;
use serde_json::json;

use super::prelude::*;

/// Find the roots of a polynomial in the p-adic numbers
#[derive(Args, Deserialize)]
pub struct Roots {
    #[command(flatten)]
    at: PrimesArg,
    /// Give the roots modulo p^N, or as far as they are known
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = DEFAULT_PRECISION)]
    precision: u64,
    #[arg(long, value_name = "M", allow_negative_numbers = true, help = KNOWN_TO)]
    known_to: Option<i64>,
}

#[derive(Serialize)]
struct Root {
    root: String,
    precision: i128,
    multiplicity: u64,
}

#[derive(Serialize)]
struct Found<'a> {
    /// Over a number field it stands above the primes of the base.
    #[serde(skip_serializing_if = "Option::is_none")]
    p: Option<String>,
    roots: Vec<Root>,
    #[serde(skip)]
    prime: &'a Int,
}

impl Command for Roots {
    const BASES: &[Kind] = &[Kind::Rational, Kind::Relative];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        base.only_over_q("known_to", self.known_to.is_some())?;
        self.at.required(base)?.each(base, reply, "primes", |at, reply| match at {
            At::Rational(rational, p) => {
                let roots = rational.padic(&p, self.known_to)?.roots(self.precision, options)?.into_iter();
                let roots = roots.map(|it| Root {
                    root: it.value.to_string(),
                    precision: it.precision.into(),
                    multiplicity: it.multiplicity,
                });
                reply.send(Found { p: Some(p.to_string()), roots: roots.collect(), prime: &p })
            }
            At::Relative(over, p) => reply.send(over.above(&p, |prime| {
                let roots = montes::relative_padic_roots(&over.polynomial, prime, self.precision, options)?;
                let roots = roots.into_iter().map(|(root, multiplicity)| {
                    Ok(Root {
                        root: over.print_in_base(&root)?,
                        precision: self.precision.into(),
                        multiplicity,
                    })
                });
                Ok(Found { p: None, roots: roots.collect::<Result<_>>()?, prime: &p })
            })?),
            At::Curve(..) => Err(base.not_served()),
        })
    }
}

impl Answer for Found<'_> {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.roots.is_empty() {
            return writeln!(out, "no roots");
        }
        let row = |Root { root, precision, multiplicity }: &Root| json!({"multiplicity": multiplicity, "value": format!("{root} + O({}^{precision})", self.prime)});
        table(out, "root", self.roots.iter().map(row))
    }
}
