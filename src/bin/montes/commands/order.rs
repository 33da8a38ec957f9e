//! `montes order`.

use montes::ErrorKind;

use super::prelude::*;
use crate::primes;

/// Find the ring that some algebraic integers generate, with its discriminant and its basis
#[derive(Args, Deserialize)]
pub struct Order {
    /// The generators, with commas between them
    #[arg(long, value_name = "G1, G2", allow_hyphen_values = true)]
    of: String,
    /// Give its least overorder that is maximal at these primes
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    primes: Option<String>,
    /// Also give its index in the ring of integers and its conductor, which need factoring
    #[arg(long)]
    conductor: bool,
    /// Prime numbers that help with that factoring
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    known_primes: Option<String>,
    /// Also say whether it holds this element
    #[arg(long, value_name = "G", allow_hyphen_values = true)]
    element: Option<String>,
}

#[derive(Serialize)]
struct Ring {
    disc: String,
    basis: Vec<String>,
    #[serde(flatten)]
    conductor: Option<Conductor>,
    #[serde(skip_serializing_if = "Option::is_none")]
    contains: Option<bool>,
}

#[derive(Serialize)]
struct Conductor {
    index: String,
    conductor: Vec<Factor>,
}

#[derive(Serialize)]
struct Factor {
    p: String,
    e: u64,
    f: u64,
    generator: String,
    exponent: i64,
}

impl Command for Order {
    const BASES: &[Kind] = &[Kind::Rational];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let (rational, texts) = (base.rational()?, primes::entries(&self.of).collect::<Vec<_>>());
        let (field, primes) =
            (rational.field()?, primes::held(self.primes.as_deref(), options)?.unwrap_or_default());
        let generators = texts.iter().map(|text| rational.element(text, "of")).collect::<Result<Vec<_>>>()?;
        let element = self.element.as_deref().map(|text| rational.element(text, "element")).transpose()?;
        let order = montes::Order::from_generators(field, &generators, options).map_err(|error| {
            // The library names the generator in its own form, which the user may not know again.
            let is_guilty =
                |a| error.kind() == ErrorKind::NotIntegral && field.is_integral(a, options) == Ok(false);
            match generators.iter().position(is_guilty) {
                Some(i) => Failure::from(error).within(format!("of `{:.60}`", texts[i].trim())),
                None => error.into(),
            }
        })?;
        let order = order.maximal_at(&primes, options)?;
        let known =
            [primes, primes::held(self.known_primes.as_deref(), options)?.unwrap_or_default()].concat();
        let conductor = || -> Result<Conductor> {
            let factor = |(prime, exponent): &(montes::Prime, i64)| {
                let (p, e, f) = (prime.p().to_string(), prime.ramification_index(), prime.residue_degree());
                Ok(Factor {
                    p,
                    e,
                    f,
                    generator: rational.print(&prime.generator(options)?)?,
                    exponent: *exponent,
                })
            };
            let conductor =
                order.conductor(&known, options)?.factors().iter().map(factor).collect::<Result<_>>()?;
            Ok(Conductor { index: order.index(&known, options)?.to_string(), conductor })
        };
        reply.send(Ring {
            disc: order.discriminant().to_string(),
            basis: order
                .basis()
                .elements(options)?
                .iter()
                .map(|a| rational.print(a))
                .collect::<Result<_>>()?,
            conductor: self.conductor.then(conductor).transpose()?,
            contains: element.map(|a| order.contains(&a, options)).transpose()?,
        })
    }
}

impl Answer for Ring {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "discriminant: {}\nbasis: {}", self.disc, self.basis.join(", "))?;
        if let Some(Conductor { index, conductor }) = &self.conductor {
            let powers = conductor.iter().map(|it| format!("({}, {})^{}", it.p, it.generator, it.exponent));
            let product = powers.reduce(|a, b| format!("{a} * {b}")).unwrap_or_else(|| "1".to_owned());
            writeln!(out, "index: {index}\nconductor: {product}")?;
        }
        self.contains.map_or(Ok(()), |holds| {
            writeln!(out, "contains the element: {}", if holds { "yes" } else { "no" })
        })
    }
}
