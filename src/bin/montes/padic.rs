//! What the commands on a polynomial over the p-adic numbers share.

use clap::Args;
use montes::PadicPoly;

use crate::failure::{Failure, Result};
use crate::input::{PolyArg, PrimeArg};
use crate::request::Request;
use crate::settings::Context;

pub const DEFAULT_PRECISION: u64 = 20;

#[derive(Args)]
pub struct KnownToArg {
    /// Take every coefficient as known only modulo p^M; for some alone, write O(p^k) in POLY
    #[arg(long, value_name = "M", allow_negative_numbers = true)]
    known_to: Option<i64>,
}

impl KnownToArg {
    pub fn from_request(request: &mut Request) -> Result<Self> {
        Ok(Self { known_to: request.optional("known_to", str::parse)? })
    }

    pub fn is_given(&self) -> bool {
        self.known_to.is_some()
    }

    /// The polynomial, with the precision that its text and this flag give it.
    pub fn read(&self, poly: &PolyArg, p: &PrimeArg, context: &Context) -> Result<PadicPoly> {
        let (p, text) = (p.read(context)?, poly.text(context)?);
        // Only a text with a bracket can have an `O(p^k)`.
        let f = if context.coefficients.is_none() && text.contains('(') {
            PadicPoly::parse(&text, &p, &context.options).map_err(|error| match error.kind() {
                montes::ErrorKind::NotPrime => Failure::from(error),
                _ => Failure::from(error).within("polynomial"),
            })?
        } else {
            PadicPoly::new(&PolyArg::parse(&text, context)?.0, &p, &[], &context.options)?
        };
        Ok(match self.known_to {
            Some(precision) => f.known_to(precision)?,
            None => f,
        })
    }
}
