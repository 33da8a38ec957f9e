//! The names of a text: those that a statement binds, and the variables.

use std::collections::BTreeMap;

use super::lexer::Token;
use super::source::{quote, syntax};
use crate::error::{Error, ErrorKind, Result};

/// What a name with no binding may be.
#[derive(Clone, Copy)]
pub(super) enum Variable<'t> {
    /// Nothing: the text is a number.
    None,
    /// The variable, as the text has shown none yet.
    Any,
    /// The variable that the text has shown, and where.
    Found(&'t str, usize),
    /// The variable that the caller expects.
    Given(&'t str),
    /// One of the variables of a polynomial over a base.
    Among(&'t [&'t str]),
    /// One of these, or any other: the caller wants to learn which variables the text has.
    Likely(&'t [&'t str]),
}

impl<'t> Variable<'t> {
    /// The name of the only variable, once it is known.
    pub fn name(self) -> Option<&'t str> {
        if let Self::Found(name, _) | Self::Given(name) = self { Some(name) } else { None }
    }

    /// Whether `name` is already known to be a variable.
    pub fn includes(self, name: &str) -> bool {
        match self {
            Self::Among(names) | Self::Likely(names) => names.contains(&name),
            _ => self.name() == Some(name),
        }
    }

    /// Whether the text can have several variables. Then it can be an equation, as a curve often is.
    pub fn is_several(self) -> bool {
        matches!(self, Self::Among(_) | Self::Likely(_))
    }

    /// Takes a name with no binding as a variable.
    pub fn admit(&mut self, token: Token<'t>) -> Result<()> {
        if self.includes(token.text) {
            return Ok(());
        }
        let shown = || quote(token.text);
        match *self {
            _ if token.text.starts_with('%') => {
                Err(syntax(format!("{} is a result of a GP session: paste its value", shown())))
            }
            Self::Likely(_) => Ok(()),
            Self::Any => {
                *self = Self::Found(token.text, token.at);
                Ok(())
            }
            Self::None => Err(syntax(format!("expected a number, but found the name {}", shown()))),
            Self::Found(name, _) | Self::Given(name) => Err(syntax(format!(
                "{} would be a second variable: it has no value, and the variable is {}",
                shown(),
                quote(name)
            ))),
            Self::Among(names) => {
                let names: Vec<String> = names.iter().map(|name| quote(name)).collect();
                let message = format!("{} is not one of the variables: {}", shown(), names.join(", "));
                Err(Error::new(ErrorKind::UnknownVariable, message))
            }
        }
    }
}

struct Binding<'t> {
    name: &'t str,
    at: usize,
    used: bool,
}

/// The names that have a value, each with the slot in which the machine keeps that.
#[derive(Default)]
pub(super) struct Bindings<'t> {
    /// A list is freed far sooner than a table of millions, and a tree never stops to grow.
    list: Vec<Binding<'t>>,
    slots: BTreeMap<&'t str, usize>,
    /// The first binding that was replaced before anything had read it, and its position.
    wasted: Option<(&'t str, usize)>,
}

impl<'t> Bindings<'t> {
    pub fn has(&self, name: &str) -> bool {
        self.slots.contains_key(name)
    }

    /// The slot for a new value of `name`.
    pub fn bind(&mut self, name: &'t str, at: usize) -> usize {
        let slot = *self.slots.entry(name).or_insert(self.list.len());
        if let Some(old) = super::machine::fill_slot(&mut self.list, slot, Binding { name, at, used: false })
        {
            self.wasted = self.wasted.or((!old.used).then_some((name, old.at)));
        }
        slot
    }

    /// The slot from which to read `name`, if it has a value.
    pub fn read(&mut self, name: &str) -> Option<usize> {
        self.slots.get(name).copied().inspect(|&slot| self.list[slot].used = true)
    }

    /// The first binding that nothing has read, and its position.
    pub fn unused(&self) -> Option<(&'t str, usize)> {
        let unused = self.list.iter().filter(|binding| !binding.used);
        unused.map(|binding| (binding.name, binding.at)).chain(self.wasted).min_by_key(|&(_, at)| at)
    }
}
