//! `montes genus`.

use super::prelude::*;

/// Find the genus of a curve over a finite field, and the degree of its field of constants
#[derive(Args, Deserialize)]
pub struct Genus {}

#[derive(Serialize)]
struct Invariants {
    genus: u64,
    constant_degree: u64,
}

impl Command for Genus {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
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
