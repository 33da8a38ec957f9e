//! `montes decompose`.

use std::fmt;

use montes::Decomposition;

use super::prelude::*;
use crate::base::Rational;

const LIST: &str = "decompositions";
const HEAD: &str = "       p  v_p(index)  v_p(disc K)  (e, f) of the primes above p";

/// Find how primes split, and their shares of the index and the discriminant
///
/// With no prime, it takes those of the polynomial's discriminant.
#[derive(Args, Deserialize)]
pub struct Decompose {
    #[command(flatten)]
    at: PrimesArg,
    /// Also give an element that generates each prime ideal together with p
    #[arg(long)]
    generators: bool,
}

/// How a prime of the base splits.
#[derive(Serialize)]
struct Splitting {
    index: u64,
    disc_valuation: u64,
    primes: Vec<Prime>,
}

#[derive(Serialize)]
struct Prime {
    #[serde(flatten)]
    shape: Shape,
    different: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    generator: Option<String>,
}

/// The same, where the base has only one prime of that name.
#[derive(Serialize)]
struct Decomposed {
    p: String,
    degree: usize,
    #[serde(flatten)]
    splitting: Splitting,
    #[serde(skip)]
    is_place: bool,
}

/// The [`Splitting`] of a decomposition on any base. Nearly all primes of a range are unramified, and ask nothing.
macro_rules! splitting {
    ($command:expr, $base:expr, $decomposition:expr, $options:expr) => {{
        let mut primes = Vec::new();
        for prime in $decomposition.primes() {
            let shape = shape!(prime);
            let different = if shape.e == 1 { 0 } else { prime.different_exponent($options)? };
            primes.push(Prime { shape, different, generator: None });
        }
        if $command.generators {
            for (prime, generator) in primes.iter_mut().zip($decomposition.generators($options)?) {
                prime.generator = Some($base.print(&generator)?);
            }
        }
        let disc_valuation = primes.iter().map(|prime| prime.shape.f * prime.different).sum();
        Splitting { index: $decomposition.index(), disc_valuation, primes }
    }};
}

impl Command for Decompose {
    const BASES: &[Kind] = EVERY_BASE;

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        if matches!(base, Base::Rational(_)) && self.at.are_several(base)? {
            return self.in_parallel(base, options, reply);
        }
        self.at.each(base, reply, LIST, |at, reply| match at {
            At::Rational(it, p) => {
                reply.send(self.over_q(it, &it.field()?.decompose(&p, options)?, options)?)
            }
            At::Relative(it, p) => reply.send(it.decomposed(&p, |d| Ok(splitting!(self, it, d, options)))?),
            At::Curve(curve, place) => {
                let d = curve.decompose(&place)?;
                let splitting = splitting!(self, curve, d, options);
                reply.send(Decomposed {
                    p: d.place().to_string(),
                    degree: d.field().degree(),
                    splitting,
                    is_place: true,
                })
            }
        })
    }
}

impl Decompose {
    fn over_q(&self, rational: &Rational, d: &Decomposition, options: &Options) -> Result<Decomposed> {
        let splitting = splitting!(self, rational, d, options);
        Ok(Decomposed { p: d.p().to_string(), degree: d.field().degree(), splitting, is_place: false })
    }

    /// Over Q the threads share the primes of a range, and people get a line for each.
    fn in_parallel(&self, base: &Base, options: &Options, reply: Reply) -> Result<()> {
        let (rational, (primes, left_out)) = (base.rational()?, self.at.numbers(base)?);
        let (field, is_table) = (rational.field()?, !reply.is_json() && !self.generators);
        let mut list = reply.list(LIST);
        for (low, high) in primes.intervals() {
            let mut decompositions = field.decompose_range(low, high, options);
            while let Some(d) = decompositions.next().transpose()? {
                if is_table {
                    let (p, index, disc) = (d.p().to_string(), d.index(), d.disc_valuation(options)?);
                    list.row(HEAD, format_args!("{p:>8}  {index:>10}  {disc:>11} {}\n", Shapes(&d)))?;
                } else {
                    list.at(String::new()).send(self.over_q(rational, &d, options)?)?;
                }
                if decompositions.size_hint().0 == 0 {
                    list.flush()?;
                }
            }
        }
        if is_table {
            list.row(HEAD, format_args!(""))?;
        }
        list.finish(left_out)
    }
}

struct Shapes<'a>(&'a Decomposition);

impl fmt::Display for Shapes<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let show = |prime: &montes::Prime| {
            write!(f, " ({}, {})", prime.ramification_index(), prime.residue_degree())
        };
        self.0.primes().iter().try_for_each(show)
    }
}

impl Answer for Splitting {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "v_P(index) = {}, v_P(disc L/K) = {}", self.index, self.disc_valuation)?;
        table(out, "prime", &self.primes)
    }
}

impl Answer for Decomposed {
    const NAMES_PRIME: bool = true;

    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let Splitting { index, disc_valuation, primes } = &self.splitting;
        let (p, label) = if self.is_place { ("P", "place") } else { ("p", "prime") };
        writeln!(out, "{p} = {}, degree {}", self.p, self.degree)?;
        writeln!(out, "v_{p}(index) = {index}, v_{p}(disc K) = {disc_valuation}")?;
        table(out, label, primes)
    }
}
