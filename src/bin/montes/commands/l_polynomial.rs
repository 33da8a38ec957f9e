//! `montes l-polynomial`.

use montes::Poly;

use super::prelude::*;

/// Find the numerator of the zeta function of a curve over a small finite field, and its class number
#[derive(Args, Deserialize)]
pub struct LPolynomial {}

#[derive(Serialize)]
struct Numerator {
    coefficients: Vec<String>,
    class_number: String,
    /// The polynomial is that over the full field of constants.
    constant_degree: u64,
    #[serde(skip)]
    poly: Poly,
}

impl Command for LPolynomial {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let field = base.curve()?.field()?;
        let poly = field.l_polynomial(options)?;
        reply.send(Numerator {
            coefficients: strings(poly.numerators()),
            class_number: field.class_number(options)?.to_string(),
            constant_degree: field.constant_degree(options)?,
            poly,
        })
    }
}

impl Answer for Numerator {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        if self.constant_degree > 1 {
            writeln!(out, "over the field of constants, of degree {}", self.constant_degree)?;
        }
        writeln!(out, "L(T) = {}\nclass number {}", self.poly.display_in("T"), self.class_number)
    }
}
