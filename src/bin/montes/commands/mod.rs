//! The commands that answer one question, on the command line and in a batch alike.
//!
//! To add one, implement [`Command`] in a file of its own, and list it in [`COMMANDS`].

mod basis;
mod completion;
mod construct;
mod decompose;
mod disc;
mod divisor;
mod explain;
mod factor;
mod galois;
mod genus;
mod ideal;
mod irreducible;
mod l_polynomial;
mod order;
mod places;
mod points;
mod reduce;
mod riemann_roch;
mod roots;
mod series;
mod slopes;
mod valuation;

/// What most commands use.
mod prelude {
    pub use std::io::{self, Write};

    pub use clap::Args;
    pub use montes::Options;
    pub use serde::{Deserialize, Serialize};

    pub(super) use super::Command;
    pub(crate) use crate::answer::{Answer, Proof, Shape, shape, strings, table};
    pub use crate::at::{At, PrimesArg};
    pub use crate::base::{Base, EVERY_BASE, Kind};
    pub use crate::failure::{Blame, Failure, Result};
    pub use crate::reply::Reply;
    pub use crate::settings::{DEFAULT_PRECISION, KNOWN_TO, whole_number};
}

use std::sync::LazyLock;

use clap::ArgMatches;
use serde::de::DeserializeOwned;

use self::prelude::*;
use crate::fields;
use crate::input::Input;
use crate::picture::SvgArg;
use crate::reply::Output;
use crate::request::Request;
use crate::settings::Context;

/// The commands, in the order of the help.
static COMMANDS: LazyLock<Vec<Entry>> = LazyLock::new(|| {
    vec![
        entry::<decompose::Decompose>("decompose"),
        entry::<factor::Factor>("factor"),
        entry::<roots::Roots>("roots"),
        entry::<slopes::Slopes>("slopes"),
        entry::<valuation::Valuation>("valuation"),
        entry::<completion::Completion>("completion"),
        entry::<galois::Galois>("galois"),
        entry::<basis::Basis>("basis"),
        entry::<disc::Disc>("disc"),
        entry::<reduce::Reduce>("reduce"),
        entry::<order::Order>("order"),
        entry::<ideal::Ideal>("ideal"),
        entry::<irreducible::Irreducible>("irreducible"),
        entry::<explain::Explain>("explain"),
        construct::entry("construct"),
        entry::<genus::Genus>("genus"),
        entry::<points::Points>("points"),
        entry::<places::Places>("places"),
        entry::<divisor::Divisor>("divisor"),
        entry::<riemann_roch::RiemannRoch>("riemann-roch"),
        entry::<series::Series>("series"),
        entry::<l_polynomial::LPolynomial>("l-polynomial"),
    ]
});

/// The flags of a command, beside those that give the polynomial and its base. Its doc comment is its help, and
/// the name of each flag is that of a field or a column in a batch.
trait Command: Args + DeserializeOwned + 'static {
    /// The bases that it serves. Its help shows their flags, and it gets no other.
    const BASES: &[Kind];

    /// Its `--svg`, if it has one.
    fn picture(&self) -> Option<&SvgArg> {
        None
    }

    fn answer(&self, base: &Base, options: &Options, reply: Reply) -> Result<()>;
}

/// A command with its arguments.
pub type Question = Box<dyn FnOnce(&Context, &mut dyn Output) -> Result<()>>;

struct Entry {
    flags: clap::Command,
    read: fn(&mut Arguments, &clap::Command) -> Result<Question>,
}

/// Where the arguments of a command come from.
pub enum Arguments<'a, 'l> {
    Line(&'a ArgMatches),
    Batch(&'a mut Request<'l>),
}

impl Arguments<'_, '_> {
    /// The question for the command with this name.
    pub fn question(mut self, name: &str) -> Result<Question> {
        let Some(entry) = COMMANDS.iter().find(|entry| entry.flags.get_name() == name) else {
            let names = all().map(clap::Command::get_name).collect::<Vec<_>>().join(", ");
            return Err(Failure::invalid(format!("unknown command `{name:.40}`: expected one of {names}")));
        };
        (entry.read)(&mut self, &entry.flags)
    }

    fn flags<T: Args + DeserializeOwned>(&mut self, command: &clap::Command) -> Result<T> {
        match self {
            Self::Line(matches) => T::from_arg_matches(matches).map_err(Failure::invalid),
            Self::Batch(request) => fields::read(request, command),
        }
    }
}

/// Each command, with its help and its flags.
pub fn all() -> impl Iterator<Item = &'static clap::Command> {
    COMMANDS.iter().map(|entry| &entry.flags)
}

fn entry<C: Command>(name: &'static str) -> Entry {
    let all = C::augment_args(Input::augment_args(clap::Command::new(name)));
    let has_prime = all.get_arguments().any(|flag| flag.get_id() == "p");
    let [over, curve] = [Kind::Relative, Kind::Curve].map(|kind| C::BASES.contains(&kind));
    let flags = all.mut_args(|flag| match flag.get_id().as_str() {
        "over" => flag.hide(!over && !curve),
        "q" | "modulus" | "base_variable" => flag.hide(!curve),
        "at" if !curve || !has_prime => flag.hide(true).conflicts_with("q"),
        _ => flag,
    });
    Entry { flags, read: read::<C> }
}

fn read<C: Command>(arguments: &mut Arguments, flags: &clap::Command) -> Result<Question> {
    if let Arguments::Batch(request) = arguments {
        Input::pass_over(request, flags)?;
    }
    let (input, command): (Input, C) = (arguments.flags(flags)?, arguments.flags(flags)?);
    command.picture().map_or(Ok(()), |svg| svg.refuse_to_overwrite(input.file.as_deref()))?;
    Ok(Box::new(move |context, out| {
        let base = Base::new(&input, C::BASES, context)?;
        command.answer(&base, &context.options, Reply::new(out, context.json, Some(&base)))
    }))
}
