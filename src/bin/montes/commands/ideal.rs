//! `montes ideal`.

use montes::{Int, NumberField, PartialIdealOf, PrimeOf, RelativeIdeal};
use serde_json::json;

use super::prelude::*;
use crate::base::BasePrime;
use crate::primes;

/// Factor the fractional ideal that some elements generate
#[derive(Args, Deserialize)]
pub struct Ideal {
    /// The generators, with commas between them, such as '6, (x + 1)/2'
    #[arg(long, value_name = "G1,G2", allow_hyphen_values = true)]
    of: String,
    /// Give a basis too: in Hermite normal form over Q, and a triangular pseudo-basis with --over
    #[arg(long)]
    hnf: bool,
    /// Prime numbers that help to factor the norm and the discriminant
    #[arg(long, value_name = "P,Q", allow_hyphen_values = true)]
    known_primes: Option<String>,
}

#[derive(Serialize)]
struct Factored {
    norm: String,
    factors: Vec<Factor>,
    unfactored: Vec<String>,
    #[serde(flatten)]
    basis: Option<Basis>,
}

/// A power of the prime that `p` and the `generator` generate.
#[derive(Serialize)]
struct Factor {
    p: String,
    #[serde(flatten)]
    shape: Shape,
    generator: String,
    exponent: i64,
    /// The shape is relative to this.
    #[serde(skip_serializing_if = "Option::is_none")]
    base_prime: Option<BasePrime<()>>,
}

#[derive(Serialize)]
struct Basis {
    basis: Vec<String>,
    /// A pseudo-basis has an ideal of the base for each element.
    #[serde(skip_serializing_if = "Option::is_none")]
    ideals: Option<Vec<[String; 2]>>,
    proved: bool,
    /// The parts of the field's discriminant that resisted factoring.
    assumed_squarefree: Vec<String>,
}

impl Ideal {
    /// The ideal, with each generator as `read` takes it.
    fn generated<F: NumberField>(
        &self,
        field: &F,
        read: impl Fn(&str) -> Result<F::Element>,
        known: &[Int],
        options: &Options,
    ) -> Result<PartialIdealOf<F>> {
        let generators = primes::entries(&self.of).map(read).collect::<Result<Vec<_>>>()?;
        Ok(PartialIdealOf::from_generators(field, &generators, known, options)?)
    }
}

impl Factored {
    /// `describe` gives the generator of a prime, and the prime of the base.
    fn new<F: NumberField>(
        ideal: &PartialIdealOf<F>,
        basis: Option<Basis>,
        describe: impl Fn(&PrimeOf<F>) -> Result<(String, Option<BasePrime<()>>)>,
        options: &Options,
    ) -> Result<Self> {
        let factor = |(prime, exponent): &(PrimeOf<F>, i64)| {
            let (generator, base_prime) = describe(prime)?;
            Ok(Factor {
                p: prime.p().to_string(),
                shape: shape!(prime),
                generator,
                exponent: *exponent,
                base_prime,
            })
        };
        let factors = ideal.factored().factors().iter().map(factor).collect::<Result<_>>()?;
        Ok(Self {
            norm: ideal.norm(options)?.to_string(),
            factors,
            unfactored: strings(ideal.unfactored()),
            basis,
        })
    }
}

impl Command for Ideal {
    const BASES: &[Kind] = &[Kind::Rational, Kind::Relative];

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let known = primes::held(self.known_primes.as_deref(), options)?.unwrap_or_default();
        if let Base::Relative(over) = base {
            let ideal = self.generated(over.field()?, |text| over.element(text, "of"), &known, options)?;
            let pseudo_basis = || -> Result<Basis> {
                let (whole, primes) =
                    (ideal.ideal()?, ideal.factored().factors().iter().map(|(it, _)| it.p()));
                let known: Vec<Int> = known.iter().chain(primes).cloned().collect();
                let disc = over.field()?.discriminant_with_primes(&known, options)?;
                let pairs = whole.pseudo_basis_over(&disc, options)?;
                let ideals = pairs.iter().map(|(_, ideal)| over.print_ideal(ideal.two_elements(options)?));
                Ok(Basis {
                    basis: pairs.iter().map(|(element, _)| over.print(element)).collect::<Result<_>>()?,
                    ideals: Some(ideals.collect::<Result<_>>()?),
                    proved: disc.is_proved(),
                    assumed_squarefree: strings(disc.unfactored()),
                })
            };
            let describe = |prime: &PrimeOf<_>| {
                let generator = over.print(&RelativeIdeal::from_prime(prime).two_elements(options)?.1)?;
                Ok((generator, Some(over.base_prime(prime.decomposition().base_prime(), ())?)))
            };
            return reply.send(Factored::new(
                &ideal,
                self.hnf.then(pseudo_basis).transpose()?,
                describe,
                options,
            )?);
        }
        let rational = base.rational()?;
        let ideal =
            self.generated(rational.field()?, |text| rational.element(text, "of"), &known, options)?;
        let basis = || -> Result<Basis> {
            let basis = ideal.ideal()?.basis(options)?.hermite_form(options)?;
            Ok(Basis {
                basis: basis.elements(options)?.iter().map(|it| rational.print(it)).collect::<Result<_>>()?,
                ideals: None,
                proved: basis.is_proved(),
                assumed_squarefree: strings(basis.unfactored()),
            })
        };
        let describe = |prime: &montes::Prime| Ok((rational.print(&prime.generator(options)?)?, None));
        reply.send(Factored::new(&ideal, self.hnf.then(basis).transpose()?, describe, options)?)
    }
}

impl Answer for Factored {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "norm = {}", self.norm)?;
        let row = |Factor { p, shape: Shape { e, f }, generator, exponent, .. }: &Factor| json!({"e": e, "f": f, "exponent": exponent, "prime": format!("({p}, {generator})")});
        table(out, "factor", self.factors.iter().map(row))?;
        self.unfactored
            .iter()
            .try_for_each(|n| writeln!(out, "and a part that is not factored, above {n}"))?;
        let Some(Basis { basis, ideals, assumed_squarefree, .. }) = &self.basis else { return Ok(()) };
        writeln!(out, "basis:")?;
        for (i, element) in basis.iter().enumerate() {
            match ideals.as_ref().map(|ideals| &ideals[i]) {
                Some([a, b]) => writeln!(out, "({a}, {b}) * ({element})")?,
                None => writeln!(out, "{element}")?,
            }
        }
        assumed_squarefree
            .iter()
            .try_for_each(|n| writeln!(out, "not proved: it assumes that {n} is squarefree"))
    }
}
