//! `montes series`.

use super::prelude::*;

/// Find the value and the series of a function at a place of a curve over a finite field
#[derive(Args, Deserialize)]
pub struct Series {
    /// The place, such as '[t - 2, x - 3]'
    #[arg(long, value_name = "P")]
    place: String,
    /// The function
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    element: String,
    /// The number of terms, from the first that is not zero
    #[arg(long, value_name = "N", value_parser = whole_number, default_value_t = 10)]
    terms: u64,
    /// A function of valuation 1 at the place. By default it is that of the place below, unless that ramifies
    #[arg(long, value_name = "U", allow_hyphen_values = true)]
    uniformizer: Option<String>,
}

#[derive(Serialize)]
struct Expansion {
    uniformizer: String,
    /// Null for zero.
    valuation: Option<i64>,
    /// Null at a pole.
    value: Option<String>,
    coefficients: Vec<String>,
    /// The minimal polynomial over `F_p` of the generator of the residue field, where that is larger than `F_q`.
    #[serde(skip_serializing_if = "Option::is_none")]
    residue_modulus: Option<String>,
}

impl Command for Series {
    const BASES: &[Kind] = &[Kind::Curve];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let (curve, field) = (base.curve()?, base.curve()?.extension()?);
        field.genus(options)?;
        let place = field.parse_place(&self.place, options).blame("place")?;
        let function = curve.element(&self.element, "element")?;
        let uniformizer = match &self.uniformizer {
            Some(text) => curve.element(text, "uniformizer")?,
            None => place.uniformizer(options)?,
        };
        let series = place.series(&function, Some(&uniformizer), self.terms, options)?;
        let is_larger = place.degree() > 1;
        let generator = if is_larger { "z" } else { field.generator() };
        let print = |c: montes::Poly| c.display_in(generator).to_string();
        let is_finite = series.valuation().is_none_or(|valuation| valuation >= 0);
        reply.send(Expansion {
            uniformizer: curve.print(&uniformizer)?,
            valuation: series.valuation(),
            value: is_finite.then(|| place.reduce(&function, options)).transpose()?.map(print),
            coefficients: series.coefficients().map(print).collect(),
            residue_modulus: is_larger.then(|| place.residue_modulus(options)).transpose()?.map(print),
        })
    }
}

impl Answer for Expansion {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        self.residue_modulus.iter().try_for_each(|modulus| writeln!(out, "z is a root of {modulus}"))?;
        let Some(valuation) = self.valuation else { return writeln!(out, "0") };
        writeln!(out, "u = {}", self.uniformizer)?;
        for (exponent, c) in (valuation..).zip(&self.coefficients).filter(|(_, c)| *c != "0") {
            let power = if exponent == 1 { "u".to_owned() } else { format!("u^{exponent}") };
            match c.as_str() {
                _ if exponent == 0 => write!(out, "{c} + "),
                "1" => write!(out, "{power} + "),
                _ if c.contains('+') => write!(out, "({c})*{power} + "),
                _ => write!(out, "{c}*{power} + "),
            }?;
        }
        writeln!(out, "O(u^{})", valuation + self.coefficients.len() as i64)
    }
}
