//! The polynomial of a command, and what it is over: Q, a number field or `F_q(t)`.

mod curve;
mod description;
mod rational;
mod relative;

use std::cell::OnceCell;

pub use self::curve::Curve;
pub use self::description::Description;
pub use self::rational::Rational;
pub use self::relative::{Above, BasePrime, Relative};
use crate::failure::{Failure, Result};
use crate::input::Input;
use crate::settings::Context;

/// The polynomial over its base. Its field is made when a command asks for it, since some take polynomials that
/// have none.
pub enum Base<'a> {
    Rational(Rational<'a>),
    Relative(Relative<'a>),
    Curve(Curve<'a>),
}

/// A kind of [`Base`].
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Rational,
    Relative,
    Curve,
}

pub const EVERY_BASE: &[Kind] = &[Kind::Rational, Kind::Relative, Kind::Curve];

impl Kind {
    fn not_served(self) -> Failure {
        Failure::invalid(match self {
            Self::Rational => "give the size of the finite field: -q, or `q` in a batch",
            Self::Relative => "this command does not go with a number field as `over`",
            Self::Curve => "this command does not go with `q`",
        })
    }
}

impl<'a> Base<'a> {
    /// Fails unless the base is of one of these `kinds`.
    pub fn new(input: &'a Input, kinds: &[Kind], context: &'a Context) -> Result<Self> {
        let (text, over) = (input.text(context)?, input.over.as_deref().unwrap_or_default());
        let serves = |kind: Kind| if kinds.contains(&kind) { Ok(()) } else { Err(kind.not_served()) };
        Ok(match (over.split_first(), &input.q) {
            (_, Some(q)) => {
                serves(Kind::Curve)?;
                let equations = Vec::from_iter(over.iter().map(String::as_str).chain([&*text]));
                Self::Curve(Curve::new(&equations, q, input, context)?)
            }
            (Some((bottom, above)), None) => {
                // A command for curves alone lacks its `q`.
                if kinds.contains(&Kind::Curve) && !kinds.contains(&Kind::Relative) {
                    return Err(Kind::Rational.not_served());
                }
                serves(Kind::Relative)?;
                Self::Relative(Relative::new(&text, bottom, above, context)?)
            }
            (None, None) => serves(Kind::Rational).map(|()| Self::Rational(Rational::new(text, context)))?,
        })
    }

    pub fn context(&self) -> &'a Context {
        match self {
            Self::Rational(Rational { context, .. })
            | Self::Relative(Relative { context, .. })
            | Self::Curve(Curve { context, .. }) => context,
        }
    }

    /// For a command that serves only Q.
    pub fn rational(&self) -> Result<&Rational<'a>> {
        if let Self::Rational(rational) = self { Ok(rational) } else { Err(self.not_served()) }
    }

    /// For a command that serves only curves.
    pub fn curve(&self) -> Result<&Curve<'a>> {
        if let Self::Curve(curve) = self { Ok(curve) } else { Err(self.not_served()) }
    }

    /// The failure of a command that does not serve this base.
    pub fn not_served(&self) -> Failure {
        match self {
            Self::Rational(_) => Kind::Rational.not_served(),
            Self::Relative(_) => Kind::Relative.not_served(),
            Self::Curve(_) => Kind::Curve.not_served(),
        }
    }

    /// Fails if a flag that is only for Q is given on another base.
    pub fn only_over_q(&self, name: &str, is_given: bool) -> Result<()> {
        Err(Failure::invalid(match self {
            Self::Relative(_) if is_given => format!("`{name}` does not go with `over`"),
            Self::Curve(_) if is_given => format!("`{name}` is for number fields, and does not go with `q`"),
            _ => return Ok(()),
        }))
    }

    /// Fails if a flag that is only for number fields is given on a curve.
    pub fn only_for_numbers(&self, name: &str, is_given: bool) -> Result<()> {
        self.only_over_q(name, is_given && matches!(self, Self::Curve(_)))
    }

    /// What an answer says about its base.
    pub fn description(&self) -> Option<Description> {
        match self {
            Self::Rational(rational) => rational.tower().map(Description::of_field),
            Self::Relative(relative) => Some(Description::of_field(&relative.base)),
            Self::Curve(curve) => Some(Description::of_curve(&curve.reduced)),
        }
    }
}

/// Whether a text has this name.
fn mentions(text: &str, name: &str) -> bool {
    let words = text.split(|c: char| !c.is_alphabetic() && !c.is_ascii_digit() && c != '_');
    words.map(|word| word.trim_start_matches(|c: char| c.is_ascii_digit())).any(|word| word == name)
}

/// The value in the cell, which is made if it is not there yet.
fn once<T>(cell: &OnceCell<T>, make: impl FnOnce() -> Result<T>) -> Result<&T> {
    cell.get().map_or_else(|| make().map(|value| cell.get_or_init(|| value)), Ok)
}
