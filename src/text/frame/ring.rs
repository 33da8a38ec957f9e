//! Set-up: statements that load a system, or declare a ring of polynomials or its variables.
//!
//! The ring must be over Z, Q or a field of the text. Any other would change what the text means.

use std::collections::BTreeMap;

use super::call::Call;
use super::statement::{Statement, words};
use super::{is_word, quoted_word, trim};

const RATIONALS: [&str; 10] = [
    "QQ",
    "ZZ",
    "Q",
    "Z",
    "Rationals",
    "Integers",
    "Rationals()",
    "Integers()",
    "RationalField()",
    "IntegerRing()",
];
/// Functions that give a ring, or in Oscar a ring and its variable.
const RINGS: [&str; 2] = ["PolynomialRing", "polynomial_ring"];
/// Functions that give the variable of a ring over their first argument.
const VARIABLES: [&str; 2] = ["polygen", "Indeterminate"];
/// Functions that give symbols, whose names are their arguments.
const SYMBOLS: [&str; 6] = ["var", "SR.var", "symbols", "Symbol", "varhigher", "varlower"];
/// The first words of statements that load or tune a system.
const SETTINGS: [&str; 9] =
    [r"\p", "using", "import", "from", "default", "allocatemem", "LoadPackage", "SetVerbose", "SetSeed"];

/// What a name stands for. A level counts the fields of the text from the bottom, and 0 is the base below them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Meaning<'t> {
    Field(usize),
    /// The polynomials over the field of this level, and their variable if it is named.
    Ring(usize, Option<&'t str>),
    Variable(usize),
    Other,
}

/// The names that the statements so far have set.
pub(super) struct Scope<'t> {
    pub names: BTreeMap<&'t str, Meaning<'t>>,
    /// Whether the caller gives a base, for which a name with no value can then stand.
    pub has_base: bool,
}

impl<'t> Scope<'t> {
    /// The level of the field that an expression stands for.
    pub fn level(&self, text: &str) -> Option<usize> {
        match self.names.get(text) {
            Some(Meaning::Field(level)) => Some(*level),
            Some(_) => None,
            None => (is_rational(text) || (self.has_base && is_word(text))).then_some(0),
        }
    }

    /// The level and the variable of a ring such as `R`, `QQ[]`, `K["y"]` or `PolynomialRing(Rationals())`.
    pub fn ring(&self, text: &'t str) -> Option<(usize, Option<&'t str>)> {
        if let Some(Meaning::Ring(level, variable)) = self.names.get(text) {
            return Some((*level, *variable));
        }
        if let Some((base, name)) = text.strip_suffix(']').and_then(|text| text.split_once('[')) {
            let variable = quoted_word(trim(name));
            return Some((self.level(trim(base))?, variable))
                .filter(|_| variable.is_some() || trim(name).is_empty());
        }
        let call =
            Call::of(text).filter(|call| RINGS.contains(&call.function) && call.has_only_settings())?;
        Some((self.level(call.first)?, call.name()))
    }

    /// The names that a statement of set-up declares, or `None` for any other statement.
    pub fn declared(&self, statement: Statement<'t>) -> Option<Vec<(&'t str, Meaning<'t>)>> {
        let (Statement { target, value, .. }, call) = (statement, Call::of(statement.value));
        let (mut names, each) = (words(target), |level| move |name| (name, Meaning::Variable(level)));
        if let Some(call) = call.as_ref().filter(|call| SYMBOLS.contains(&call.function)) {
            let names = words(if target.is_empty() { call.first } else { target });
            return Some(names.map(each(0)).collect());
        }
        let Some(first) = names.next() else {
            let (word, _) = value.split_once([' ', '('])?;
            return SETTINGS.contains(&word).then(Vec::new);
        };
        if let Some((level, variable)) = self.ring(value) {
            let ring = (first, Meaning::Ring(level, words(target).nth(1).or(variable)));
            return Some(names.map(each(level)).chain([ring]).collect());
        }
        let meaning = match (call, generator_of(value)) {
            _ if first != target => return None,
            _ if value.len() > 1 && is_rational(value) && self.level(value) == Some(0) => Meaning::Field(0),
            _ if value.strip_prefix('\'') == Some(first) => Meaning::Variable(0),
            (Some(call), _) if VARIABLES.contains(&call.function) && call.has_only_settings() => {
                Meaning::Variable(self.level(call.first)?)
            }
            (_, ring) => Meaning::Variable(self.ring(ring?)?.0),
        };
        Some(vec![(first, meaning)])
    }
}

fn is_rational(text: &str) -> bool {
    RATIONALS.contains(&text)
        || RATIONALS.contains(&text.get(..text.len().min(32)).unwrap_or("").replace(' ', "").as_str())
}

/// The `R` of Sage's `R.gen()` or `R.0`, Magma's `R.1`, or Oscar's `gen(R)`.
pub(super) fn generator_of(value: &str) -> Option<&str> {
    let method = [".gen()", ".gen(0)", ".0", ".1"].into_iter().find_map(|end| value.strip_suffix(end));
    method.or_else(|| value.strip_prefix("gen(")?.strip_suffix(')'))
}
