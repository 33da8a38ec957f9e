//! `montes genus`.

use super::prelude::*;

/// Find the genus of a curve over Q, or with -q over a finite field, and the degree of its field of constants
#[derive(Args, Deserialize)]
pub struct Genus {}

#[derive(Serialize)]
struct Invariants {
    genus: u64,
    constant_degree: u64,
}

impl Command for Genus {
    const BASES: &[Kind] = &[Kind::Rational, Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        if let Base::Rational(curve) = base {
            if base.context().coefficients.is_some() {
                return Err(Failure::invalid(
                    "a curve is text in two variables, and not a list of coefficients",
                ));
            }
            let (genus, constant_degree) = montes::genus_over_q(&curve.text, None, options)?;
            return reply.send(Invariants { genus, constant_degree });
        }
        let field = base.curve()?.field()?;
        reply.send(Invariants {
            genus: field.genus(options)?,
            constant_degree: field.constant_degree(options)?,
        })
    }
}

impl Answer for Invariants {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "genus {}\nfield of constants of degree {}", self.genus, self.constant_degree)
    }
}
