//! Which statements of a pasted session matter: the one that makes the field, and those that give values to the
//! names in its polynomial.
//!
//! A statement that could change the polynomial is always kept, so if the parser cannot read it, the text is refused.

use std::collections::{BTreeMap, BTreeSet};

use super::call::{FIELDS, Form, Maker, Wrapped};
use super::ring::{Meaning, Scope, generator_of};
use super::statement::{Statement, functions, words};
use super::{is_word, range_in};
use crate::error::{Error, Result};
use crate::text::source::Source;

/// Each field looks back over the text, so their number is bounded.
const MOST_FIELDS: usize = 64;
/// Parts of the names of functions that make another field in a way that is not read.
const OTHER_FIELDS: [&str; 7] =
    ["ext", "closure", "splitting", "compos", "quadratic", "cyclotomic", "rnfinit"];
/// The usual names of a ring of polynomials, which need no declaration before `R![-2, 0, 1]`.
const RINGS: [&str; 4] = ["R", "P", "Qx", "Zx"];

const SECOND_FIELD: &str = "this makes a second field, which does not extend the one before: give only one";

/// A polynomial of the text.
pub(super) struct Found<'t> {
    /// The statements before it that are to be read.
    pub before: Vec<&'t str>,
    pub polynomial: &'t str,
    pub form: Form,
    pub variable: Option<&'t str>,
    pub generator: Option<&'t str>,
}

/// What a statement turned out to be.
enum Role<'t> {
    SetUp(Vec<(&'t str, Meaning<'t>)>),
    /// It makes a field, or names its generator.
    Field,
    Other,
}

struct Script<'t> {
    source: Source<'t>,
    /// Whether there are prompts, so that a formula that stands alone is a question or an answer.
    is_session: bool,
    scope: Scope<'t>,
    read: Vec<(Statement<'t>, Role<'t>)>,
    /// The fields, each over the one before it.
    tower: Vec<Found<'t>>,
}

/// The polynomials of the fields that the statements make, from the bottom, or else that of the last statement.
pub(super) fn polynomials<'t>(
    source: Source<'t>,
    statements: &[Statement<'t>],
    is_session: bool,
    has_base: bool,
) -> Result<Vec<Found<'t>>> {
    let scope = Scope { names: BTreeMap::new(), has_base };
    let mut script = Script { source, is_session, scope, read: Vec::new(), tower: Vec::new() };
    let mut fields = 0;
    for (i, &statement) in statements.iter().enumerate() {
        let role = if let Some(declared) = script.scope.declared(statement).filter(|_| !statement.is_opaque())
        {
            script.scope.names.extend(declared.iter().copied());
            Role::SetUp(declared)
        } else if let Some(maker) =
            Maker::of(statement.value, statement.text.contains(":=")).filter(|_| !statement.is_opaque())
        {
            fields += maker.polynomials.len();
            crate::run::within("the number of fields in the text", fields as u64, MOST_FIELDS as u64)?;
            script.make(statement, maker)?;
            Role::Field
        } else if script.tower.is_empty() && i + 1 == statements.len() {
            return Ok(vec![script.last(statement)]);
        } else {
            script.pass(statement)?
        };
        script.read.push((statement, role));
    }
    Ok(script.tower)
}

impl<'t> Script<'t> {
    fn refuse(&self, statement: Statement<'t>, cause: &str) -> Error {
        self.source.error(range_in(self.source.0, statement.text).start, cause)
    }

    /// Takes note of a statement that is neither set-up nor a field that is read.
    fn pass(&mut self, statement: Statement<'t>) -> Result<Role<'t>> {
        let (top, mut role) = (Meaning::Field(self.tower.len()), Role::Other);
        let is_top = |name: &str| self.scope.names.get(name) == Some(&top);
        if let Some(field) = self.tower.last_mut() {
            let makes_field = |name: &str| {
                let lower = name.to_lowercase();
                FIELDS.contains(&name)
                    || OTHER_FIELDS.iter().any(|part| lower.starts_with(part) || lower.ends_with(part))
            };
            if generator_of(statement.value).is_some_and(is_top) && is_word(statement.target) {
                field.generator.get_or_insert(statement.target);
                role = Role::Field;
            } else if words(statement.target).any(is_top)
                || (!statement.target.is_empty() && functions(statement.value).any(makes_field))
            {
                return Err(
                    self.refuse(statement, "this could make another field, in a way that is not read")
                );
            } else if statement.is_formula() && !self.is_session {
                return Err(self.refuse(statement, "a polynomial follows the field: give only one"));
            }
        }
        self.scope.names.extend(statement.sets().map(|name| (name, Meaning::Other)));
        Ok(role)
    }

    /// Puts the fields of a statement on the tower, unless it makes one of those again.
    fn make(&mut self, statement: Statement<'t>, maker: Maker<'t>) -> Result<()> {
        let mut targets = words(statement.target);
        let name = targets.next();
        let generators: Vec<&str> =
            Some(targets.collect()).filter(|all: &Vec<_>| !all.is_empty()).unwrap_or(maker.names);
        // With Magma's `Abs := true`, the name is that of a primitive element of Magma's choice.
        let is_absolute = maker.polynomials.len() > 1 && words(statement.value).any(|word| word == "Abs");
        let of_field = maker.polynomials[0].trim_end_matches(".pol");
        let mut level = self.scope.level(of_field).filter(|&level| level > 0);
        let mut base = maker.base.map(|base| self.scope.level(base).unwrap_or(usize::MAX));
        // In `bnfinit(K)` nothing is new.
        let polynomials = if level.is_some() { &[] } else { &maker.polynomials[..] };
        for (i, polynomial) in polynomials.iter().enumerate().rev() {
            let (mut found, over) = self.find(polynomial, maker.form, true);
            found.generator = generators.get(i).copied().filter(|_| !is_absolute);
            let below = base.unwrap_or(0).max(over);
            match self.tower.get(below) {
                None if below == self.tower.len() => self.tower.push(found),
                Some(old) if is_same(old, &found) => {}
                _ if self.tower.is_empty() => {
                    return Err(self.refuse(statement, "the field that this extends is not known"));
                }
                _ => return Err(self.refuse(statement, SECOND_FIELD)),
            }
            (level, base) = (Some(below + 1), Some(below + 1));
        }
        self.scope.names.extend(generators.into_iter().map(|name| (name, Meaning::Other)));
        self.scope.names.extend(name.zip(level.map(Meaning::Field)));
        Ok(())
    }

    /// The last statement of a text that makes no field. Unless it has a wrapper, only set-up is passed over.
    fn last(&self, statement: Statement<'t>) -> Found<'t> {
        let (found, _) = self.find(statement.value, Form::Formula, false);
        if range_in(self.source.0, found.polynomial) != range_in(self.source.0, statement.value) {
            return found;
        }
        let (mut before, mut set, mut declared) = (Vec::new(), BTreeSet::new(), Vec::new());
        for (statement, role) in &self.read {
            match role {
                // The parser could not take back a value.
                Role::SetUp(names) if names.iter().all(|(name, _)| !set.contains(name)) => {
                    declared.extend(variables(names))
                }
                _ => {
                    set.extend(statement.sets());
                    before.push(statement.text);
                }
            }
        }
        let variable = Some(&declared).filter(|all| all.len() == 1).map(|all| all[0].0);
        Found { before, polynomial: statement.text, variable, ..found }
    }

    /// A polynomial of the next statement without its wrapper, and the highest level that its variables are declared over.
    fn find(&self, polynomial: &'t str, form: Form, in_field: bool) -> (Found<'t>, usize) {
        let mut found = Found { before: Vec::new(), polynomial, form, variable: None, generator: None };
        let (mut earlier, mut level, mut ring_name) = (&self.read[..], 0, None);
        // A name can stand for a wrapper, which the parser could not bind.
        let setter =
            earlier.iter().rposition(|(it, _)| it.is_opaque() || it.sets().any(|name| name == polynomial));
        let setter = setter.filter(|&i| earlier[i].0.target == polynomial);
        let wrapped = Wrapped::of(setter.map_or(polynomial, |i| earlier[i].0.value), in_field);
        let ring = |name: &'t str| {
            let is_free = !self.scope.names.contains_key(name) && is_word(name);
            self.scope
                .ring(name)
                .or((is_free && (RINGS.contains(&name) || (in_field && name.len() < 3))).then_some((0, None)))
        };
        if let Some(wrapped) = wrapped.filter(|_| form == Form::Formula)
            && let Some((over, variable)) = wrapped.ring.map_or(Some((0, wrapped.variable)), ring)
        {
            (found.polynomial, found.form, found.variable) = (wrapped.inside, wrapped.form, variable);
            (earlier, level, ring_name) = (&earlier[..setter.unwrap_or(earlier.len())], over, wrapped.ring);
        }

        let mut needed: BTreeSet<&str> = words(found.polynomial).chain(ring_name).collect();
        let mut redeclared = BTreeMap::new();
        for (statement, role) in earlier.iter().rev() {
            match role {
                Role::SetUp(names) => {
                    for (name, over) in variables(names).filter(|(name, _)| needed.contains(name)) {
                        level = level.max(over);
                        redeclared.insert(name, statement.text);
                    }
                    for (name, _) in names {
                        needed.remove(name);
                    }
                }
                Role::Field => {
                    let names = words(statement.target).filter(|name| needed.remove(name));
                    redeclared.extend(names.map(|name| (name, statement.text)));
                }
                Role::Other => {
                    let is_second = statement.is_formula() && !self.is_session;
                    if is_second
                        || statement.is_opaque()
                        || statement.sets().any(|name| needed.contains(name))
                    {
                        // The parser could not take back a value, so it gets the declaration too, and refuses.
                        found.before.extend(statement.sets().find_map(|name| redeclared.get(name)));
                        found.before.push(statement.text);
                        if is_word(statement.target) {
                            needed.remove(statement.target);
                        }
                        needed.extend(words(statement.value));
                    }
                }
            }
        }
        found.before.reverse();
        (found, level)
    }
}

/// The variables among the names of a declaration, each with its level.
fn variables<'t>(names: &[(&'t str, Meaning<'t>)]) -> impl Iterator<Item = (&'t str, usize)> {
    names.iter().filter_map(
        |&(name, meaning)| if let Meaning::Variable(level) = meaning { Some((name, level)) } else { None },
    )
}

/// Whether two polynomials are written alike, but for blanks.
fn is_same(a: &Found, b: &Found) -> bool {
    fn letters<'a>(it: &'a Found) -> impl Iterator<Item = char> + 'a {
        it.before.iter().chain([&it.polynomial]).flat_map(|text| text.split_whitespace()).flat_map(str::chars)
    }
    a.form == b.form && letters(a).eq(letters(b))
}
