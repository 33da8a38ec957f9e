//! `montes irreducible`.

use montes::{ErrorKind, Field};

use super::prelude::*;

/// Prove that a polynomial is irreducible over Q, or that it is not
#[derive(Args, Deserialize)]
pub struct Irreducible {}

#[derive(Serialize)]
struct Verdict {
    irreducible: bool,
}

impl Command for Irreducible {
    const BASES: &[Kind] = &[Kind::Rational];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let irreducible = match Field::new(base.rational()?.polynomial()?, options) {
            Err(error) if error.kind() == ErrorKind::NotSquarefree => false,
            field => field?.is_irreducible(options)?,
        };
        reply.send(Verdict { irreducible })
    }
}

impl Answer for Verdict {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", if self.irreducible { "irreducible" } else { "reducible" })
    }
}
