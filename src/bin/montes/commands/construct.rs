//! `montes construct`.

use montes::TypeSpec;

use super::prelude::*;
use super::{Arguments, Entry, Question};
use crate::primes;
use crate::settings::Context;

/// Build an irreducible polynomial in whose field a prime has prescribed types
#[derive(Args, Deserialize)]
#[command(after_help = "\
Types share their levels for as long as these are equal, but never their last. H/E:F@1 is a level
that differs from H/E:F, and a first entry 0:F sets level 0 for one type.

Example: montes construct -p 3 --levels 1/2:1,3/1:2 --levels 1/2:1,5/3:1")]
pub struct Construct {
    /// The prime, such as 2 or 10^69+9
    #[arg(short, long = "prime", value_name = "P", allow_hyphen_values = true)]
    p: String,
    /// One type: for each level the slope -H/E and the degree F of the residual polynomial; may be repeated
    #[arg(long, value_name = "H/E:F,...", required = true, allow_hyphen_values = true)]
    levels: Vec<String>,
    /// The degree of the factor modulo p, at level 0
    #[arg(long, value_name = "F", default_value_t = 1)]
    base_degree: u64,
    /// Fix the random choices
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Print only the polynomial, for another command to read
    #[arg(long)]
    #[serde(skip)]
    poly_only: bool,
}

#[derive(Serialize)]
struct Built {
    poly: String,
    p: String,
    degree: Option<usize>,
    index: u64,
    primes: Vec<Prime>,
    precision: u64,
    eisenstein_prime: u64,
    #[serde(skip)]
    poly_only: bool,
}

#[derive(Serialize)]
struct Prime {
    e: u64,
    f: u64,
    levels: String,
}

/// It is the one command that takes no polynomial.
pub(super) fn entry(name: &'static str) -> Entry {
    let read = |arguments: &mut Arguments, flags: &_| -> Result<Question> {
        let command: Construct = arguments.flags(flags)?;
        Ok(Box::new(move |context, out| Reply::new(out, context.json, None).send(command.build(context)?)))
    };
    Entry { flags: Construct::augment_args(clap::Command::new(name)), read }
}

impl Construct {
    fn build(&self, Context { options, .. }: &Context) -> Result<Built> {
        let p = primes::one(&self.p, options)?;
        let types = TypeSpec::parse_list(&self.levels.join(";"), self.base_degree).blame("levels")?;
        let built = montes::construct(&p, &types, self.seed, options)?;
        let primes =
            built.primes().iter().zip(&types).map(|(&(e, f), spec)| Prime { e, f, levels: spec.to_string() });
        Ok(Built {
            poly: built.polynomial().to_string(),
            p: p.to_string(),
            degree: built.polynomial().degree(),
            index: built.index(),
            primes: primes.collect(),
            precision: built.precision(),
            eisenstein_prime: built.eisenstein_prime(),
            poly_only: self.poly_only,
        })
    }
}

impl Answer for Built {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        writeln!(out, "{}", self.poly)?;
        if self.poly_only {
            return Ok(());
        }
        writeln!(out, "p = {}, degree {}\nv_p(index) = {}", self.p, self.degree.unwrap_or(0), self.index)?;
        table(out, "type", &self.primes)
    }
}
