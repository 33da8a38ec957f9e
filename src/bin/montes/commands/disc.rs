//! `montes disc`.

use super::prelude::*;
use crate::base::BasePrime;
use crate::primes;

/// Find the discriminant of the field
#[derive(Args, Deserialize)]
pub struct Disc {
    /// Take the order that is maximal at these primes, and factor nothing
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    primes: Option<String>,
    /// Assume that no other prime ramifies, which spares the discriminant of the polynomial
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true, conflicts_with = "primes")]
    ramified: Option<String>,
}

/// A discriminant that is an integer, or a polynomial over a finite field.
#[derive(Serialize)]
struct Factored {
    disc: String,
    factors: Vec<(String, u64)>,
    #[serde(flatten)]
    rest: Rest,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Rest {
    Order {
        #[serde(flatten)]
        proof: Proof,
        index: String,
    },
    Assumed {
        proved: bool,
        assumed_ramified: Vec<String>,
    },
    Curve {
        infinity: u64,
        #[serde(flatten)]
        proof: Proof,
    },
}

/// A discriminant that is an ideal of the base.
#[derive(Serialize)]
struct Ideal {
    disc: [String; 2],
    norm: String,
    factors: Vec<BasePrime<Power>>,
    #[serde(flatten)]
    proof: Proof,
}

#[derive(Serialize)]
struct Power {
    p: String,
    exponent: i64,
}

impl Factored {
    fn new<T: ToString>(disc: &T, factors: &[(T, u64)], rest: Rest) -> Self {
        let factors = factors.iter().map(|(p, exponent)| (p.to_string(), *exponent)).collect();
        Self { disc: disc.to_string(), factors, rest }
    }
}

impl Command for Disc {
    const BASES: &[Kind] = EVERY_BASE;

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        base.only_over_q("ramified", self.ramified.is_some())?;
        base.only_for_numbers("primes", self.primes.is_some())?;
        let primes = primes::held(self.primes.as_deref(), options)?;
        if let Some(ramified) = primes::held(self.ramified.as_deref(), options)? {
            let disc = base.rational()?.field()?.discriminant_ramified(&ramified, options)?;
            let rest = Rest::Assumed { proved: false, assumed_ramified: strings(ramified) };
            return reply.send(Factored::new(disc.value(), disc.factors(), rest));
        }
        match base {
            Base::Rational(rational) => {
                let disc = match primes {
                    Some(primes) => rational.field()?.discriminant_at(&primes, options)?,
                    None => rational.field()?.discriminant(options)?,
                };
                let proof = Proof::new(disc.is_proved(), disc.unfactored())
                    .with_exponents(disc.unfactored_exponents());
                let rest = Rest::Order { proof, index: disc.index().to_string() };
                reply.send(Factored::new(disc.value(), disc.factors(), rest))
            }
            Base::Relative(over) => {
                let disc = over.discriminant(primes.as_deref())?;
                let factors = disc.factored().factors().iter().map(|(prime, exponent)| {
                    over.base_prime(prime, Power { p: prime.p().to_string(), exponent: *exponent })
                });
                reply.send(Ideal {
                    disc: over.print_ideal(disc.two_elements(options)?)?,
                    norm: disc.norm().to_string(),
                    factors: factors.collect::<Result<_>>()?,
                    proof: Proof::new(disc.is_proved(), disc.unfactored()),
                })
            }
            Base::Curve(curve) => {
                let field = curve.extension()?;
                let factors = field.discriminant_factors(options)?;
                let infinity = curve.decompose(&field.infinity())?.disc_valuation(options)?;
                let rest = Rest::Curve { infinity, proof: Proof::new(true, &[]) };
                reply.send(Factored::new(&field.discriminant(options)?, factors, rest))
            }
        }
    }
}

impl Answer for Factored {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "disc = {}", self.disc)?;
        if let Rest::Curve { infinity, .. } = self.rest {
            self.factors
                .iter()
                .try_for_each(|(place, exponent)| writeln!(out, "exponent {exponent} at {place}"))?;
            return writeln!(out, "exponent {infinity} at infinity");
        }
        let power = |(p, k): &(String, u64)| if *k == 1 { p.clone() } else { format!("{p}^{k}") };
        let product = self.factors.iter().map(power).collect::<Vec<_>>().join(" * ");
        writeln!(out, "prime factors: {}", if product.is_empty() { "none" } else { &product })?;
        match &self.rest {
            Rest::Order { proof, index } => writeln!(out, "index = {index}").and_then(|()| proof.show(out)),
            _ => writeln!(out, "not proved: this is the field's discriminant if no other prime ramifies"),
        }
    }
}

impl Answer for Ideal {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "disc = ({}), of norm {}", self.disc.join(", "), self.norm)?;
        for BasePrime { generator, answer: Power { p, exponent }, .. } in &self.factors {
            writeln!(out, "factor ({p}, {generator})^{exponent}")?;
        }
        self.proof.show(out)
    }
}
