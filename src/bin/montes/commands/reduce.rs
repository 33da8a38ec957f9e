//! `montes reduce`.

use super::prelude::*;
use crate::primes;

/// Find a small polynomial of the same field
#[derive(Args, Deserialize)]
pub struct Reduce {
    /// Search the order that is maximal at these primes only, and factor nothing
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    primes: Option<String>,
}

#[derive(Serialize)]
struct Reduced {
    poly: String,
    /// The root of the given polynomial, in a root of this one.
    root: String,
    signature: (usize, usize),
}

impl Command for Reduce {
    const BASES: &[Kind] = &[Kind::Rational];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let field = base.rational()?.field()?;
        // The answer is right whether or not the order is maximal.
        let basis = match primes::held(self.primes.as_deref(), options)? {
            Some(primes) => field.integral_basis_at(&primes, options)?,
            None => field.integral_basis(options)?,
        };
        let (poly, root) = basis.reduced(options)?.polynomial(options)?;
        // Neither is an element in the old root, so a tower's generators play no part.
        reply.send(Reduced {
            poly: poly.to_string(),
            root: root.to_string(),
            signature: field.signature(options)?,
        })
    }
}

impl Answer for Reduced {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let (real, pairs) = self.signature;
        writeln!(out, "{}\nold root: {}\nsignature: {real}, {pairs}", self.poly, self.root)
    }
}
