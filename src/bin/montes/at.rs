//! The primes at which a command answers: one, a list, or those of the discriminant.

use std::io::{self, Write};

use clap::Args;
use montes::{Function, Int};
use serde::{Deserialize, Serialize};

use crate::answer::{Answer, strings};
use crate::base::{Base, Curve, Rational, Relative};
use crate::failure::{Failure, Result};
use crate::primes::{self, Primes};
use crate::reply::Reply;
use crate::request::missing;

/// A base with one of its primes. Over a number field it is the prime number below them.
pub enum At<'a> {
    Rational(&'a Rational<'a>, Int),
    Relative(&'a Relative<'a>, Int),
    Curve(&'a Curve<'a>, Function),
}

// A curve has `--at` in place of it.
#[derive(Args, Deserialize)]
pub struct PrimesArg {
    /// The prime, such as 2 or 10^69+9, or several, such as 2,3,5 or 2..1000
    #[arg(short, long = "prime", value_name = "P", allow_hyphen_values = true)]
    pub p: Option<String>,
}

/// The parts of the discriminant whose primes are not in a list.
#[derive(Serialize)]
pub struct LeftOut {
    unfactored: Vec<String>,
}

impl Answer for LeftOut {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        let line = |number| writeln!(out, "unfactored, so its primes are left out: {number}");
        self.unfactored.iter().try_for_each(line)
    }
}

impl PrimesArg {
    fn text<'a>(&'a self, base: &'a Base) -> Result<Option<&'a str>> {
        match base {
            Base::Curve(_) if self.p.is_some() => Err(Failure::invalid("-p does not go with -q: give --at")),
            Base::Curve(curve) => Ok(curve.input.at.as_deref()),
            _ => Ok(self.p.as_deref()),
        }
    }

    /// Whether the answer is a list.
    pub fn are_several(&self, base: &Base) -> Result<bool> {
        Ok(self.text(base)?.is_none_or(Primes::are_meant))
    }

    /// Fails unless a prime is given.
    pub fn required(&self, base: &Base) -> Result<&Self> {
        match (self.text(base)?, base) {
            (Some(_), _) => Ok(self),
            (_, Base::Curve(_)) => Err(Failure::invalid("a curve needs a place: --at, or `at` in a batch")),
            _ if base.context().in_batch => Err(missing("p")),
            _ => Err(Failure::invalid("give a prime: -p or --prime")),
        }
    }

    /// The prime, if one is given. A list is refused.
    pub fn one<'a>(&self, base: &'a Base<'a>) -> Result<Option<At<'a>>> {
        let options = &base.context().options;
        let read = |text| match base {
            Base::Rational(rational) => Ok(At::Rational(rational, primes::one(text, options)?)),
            Base::Relative(relative) => Ok(At::Relative(relative, primes::one(text, options)?)),
            Base::Curve(curve) => Ok(At::Curve(curve, curve.place(text)?)),
        };
        self.text(base)?.map(read).transpose()
    }

    /// Has `answer` reply at the one prime, or at each of several in the list `{name: [...]}`. With no prime given,
    /// these are the primes of the polynomial's discriminant.
    pub fn each<'a>(
        &self,
        base: &'a Base<'a>,
        reply: Reply,
        name: &'static str,
        mut answer: impl FnMut(At<'a>, Reply) -> Result<()>,
    ) -> Result<()> {
        if !self.are_several(base)?
            && let Some(at) = self.one(base)?
        {
            return answer(at, reply);
        }
        let mut list = reply.list(name);
        let mut next = |p, at| answer(at, list.at(p)).and_then(|()| list.flush());
        let (primes, left_out) = self.numbers(base)?;
        let mut each = |at: &dyn Fn(Int) -> At<'a>| {
            primes.try_for_each(&base.context().options, |p| next(p.to_string(), at(p)))
        };
        match base {
            Base::Rational(rational) => each(&|p| At::Rational(rational, p))?,
            Base::Relative(relative) => each(&|p| At::Relative(relative, p))?,
            Base::Curve(curve) => {
                for place in places(curve, &base.context().options)? {
                    next(place.to_string(), At::Curve(curve, place))?;
                }
            }
        }
        list.finish(left_out)
    }

    /// The prime numbers of a list, or else those of the polynomial's discriminant. A curve has none.
    pub fn numbers(&self, base: &Base) -> Result<(Primes, Option<LeftOut>)> {
        let options = &base.context().options;
        let (primes, unfactored) = match (self.text(base)?, base) {
            (Some(_), Base::Curve(_)) => return Ok((Primes::of(Vec::new()), None)),
            (Some(text), _) => return Ok((Primes::read(text, options)?, None)),
            (_, Base::Rational(it)) => it.field()?.polynomial_primes(options)?,
            (_, Base::Relative(it)) => it.field()?.polynomial_primes(options)?,
            (_, Base::Curve(_)) => Default::default(),
        };
        Ok((Primes::of(primes), Some(LeftOut { unfactored: strings(unfactored) })))
    }
}

/// The places of a list, each once and in its order, or else those of the polynomial's discriminant.
fn places(curve: &Curve, options: &montes::Options) -> Result<Vec<Function>> {
    let Some(text) = &curve.input.at else { return Ok(curve.extension()?.polynomial_primes(options)?) };
    let mut places = Vec::new();
    for entry in primes::entries(text) {
        // A place is known by its monic polynomial, and a bad one is refused before any answer.
        let place = curve.reduced.decompose(&curve.place(entry)?, options)?.place().clone();
        if !places.contains(&place) {
            places.push(place);
        }
    }
    Ok(places)
}
