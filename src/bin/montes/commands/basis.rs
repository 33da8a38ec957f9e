//! `montes basis`.

use super::prelude::*;
use crate::primes;

/// Find an integral basis, or a basis of the order that is maximal at some primes
#[derive(Args, Deserialize)]
#[command(mut_arg("p", |p| p.help("Make the order maximal at this prime only")))]
pub struct Basis {
    #[command(flatten)]
    at: PrimesArg,
    /// Make the order maximal at these primes only, and factor nothing
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true, conflicts_with = "p")]
    primes: Option<String>,
    /// Give the Hermite normal form, which is unique
    #[arg(long)]
    hnf: bool,
    /// Give a basis that is LLL-reduced for the sum of the squares of the embeddings
    #[arg(long, conflicts_with = "hnf")]
    reduced: bool,
}

#[derive(Serialize)]
struct Elements {
    basis: Vec<String>,
    /// A pseudo-basis has an ideal of the base for each element.
    #[serde(skip_serializing_if = "Option::is_none")]
    ideals: Option<Vec<[String; 2]>>,
    #[serde(skip_serializing_if = "Option::is_none")]
    signature: Option<(usize, usize)>,
    #[serde(flatten)]
    proof: Option<Proof>,
}

impl Elements {
    fn new<T>(elements: &[T], print: impl Fn(&T) -> Result<String>, proof: Option<Proof>) -> Result<Self> {
        Ok(Self {
            basis: elements.iter().map(print).collect::<Result<_>>()?,
            ideals: None,
            signature: None,
            proof,
        })
    }
}

impl Command for Basis {
    const BASES: &[Kind] = EVERY_BASE;

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        base.only_over_q("hnf", self.hnf)?;
        base.only_over_q("reduced", self.reduced)?;
        base.only_for_numbers("primes", self.primes.is_some())?;
        match (base, self.at.one(base)?, primes::held(self.primes.as_deref(), options)?) {
            (Base::Rational(rational), at, primes) => {
                let field = rational.field()?;
                let mut basis = match (at, primes) {
                    (Some(At::Rational(_, p)), _) => field.decompose(&p, options)?.basis(options)?,
                    (_, Some(primes)) => field.integral_basis_at(&primes, options)?,
                    _ => field.integral_basis(options)?,
                };
                if self.hnf {
                    basis = basis.hermite_form(options)?;
                }
                let proof = Proof::new(basis.is_proved(), basis.unfactored());
                let (elements, signature) = match self.reduced {
                    true => (basis.reduced(options)?.elements(options)?, Some(field.signature(options)?)),
                    false => (basis.elements(options)?, None),
                };
                reply.send(Elements {
                    signature,
                    ..Elements::new(&elements, |it| rational.print(it), Some(proof))?
                })
            }
            (_, Some(At::Relative(over, p)), _) => reply
                .send(over.decomposed(&p, |d| Elements::new(&d.basis(options)?, |it| over.print(it), None))?),
            (Base::Relative(over), _, primes) => {
                let disc = over.discriminant(primes.as_deref())?;
                let (pairs, proof) =
                    (disc.pseudo_basis(options)?, Proof::new(disc.is_proved(), disc.unfactored()));
                let ideals = pairs.iter().map(|(_, ideal)| over.print_ideal(ideal.two_elements(options)?));
                let ideals = Some(ideals.collect::<Result<_>>()?);
                reply.send(Elements {
                    ideals,
                    ..Elements::new(&pairs, |(it, _)| over.print(it), Some(proof))?
                })
            }
            (Base::Curve(curve), at, _) => {
                let basis = match at {
                    Some(At::Curve(_, place)) => curve.decompose(&place)?.basis(options)?,
                    _ => curve.extension()?.integral_basis(options)?,
                };
                reply.send(Elements::new(&basis, |it| curve.print(it), Some(Proof::new(true, &[])))?)
            }
        }
    }
}

impl Answer for Elements {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        for (i, element) in self.basis.iter().enumerate() {
            match self.ideals.as_ref().map(|ideals| &ideals[i]) {
                Some([a, b]) => writeln!(out, "({a}, {b}) * ({element})")?,
                None => writeln!(out, "{element}")?,
            }
        }
        self.proof.show(out)
    }
}
