//! Elements of `F_q(t)[x]`.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::constants::{Constants, ModulusOrigin};
use super::fraction::Fraction;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;
use crate::watch::spend;

/// The work of printing a term, beside that of its digits.
const TERM_WORK: u64 = 200;

/// The ring `F_q(t)[x]`, with the caller's names for `t` and `x`.
#[derive(Clone, Debug)]
pub(super) struct Ambient {
    pub constants: Constants,
    pub base: String,
    pub variable: String,
    /// Whether the caller has left open which variable is that of the base. The ring is the same either way.
    pub is_open: bool,
    /// The generators of a tower from the bottom, with their values. A text has these in place of the variable.
    pub generators: Vec<(String, Fraction)>,
}

impl PartialEq for Ambient {
    fn eq(&self, other: &Self) -> bool {
        (&self.constants, &self.base, &self.variable) == (&other.constants, &other.base, &other.variable)
    }
}

impl Eq for Ambient {}

/// A polynomial in `x` over `F_q(t)`: an element of a [`FunctionField`](crate::FunctionField), a local factor,
/// or a place of `F_q(t)`.
///
/// It prints as PARI/GP reads it, in the variables of its field. Its coefficients come as *flat lists*: a
/// [`Poly`] whose entry `j k + l` is the coefficient of `t^j a^l`, where `q = p^k`. For a prime `q` that is
/// the polynomial in `t` itself.
#[derive(Clone, PartialEq, Eq)]
pub struct Function {
    ambient: Arc<Ambient>,
    /// In lowest terms.
    value: Fraction,
}

impl Function {
    /// For a `value` in lowest terms.
    pub(super) fn new(value: impl Into<Fraction>, ambient: &Arc<Ambient>) -> Self {
        Self { ambient: ambient.clone(), value: value.into() }
    }

    pub(super) fn ambient(&self) -> &Arc<Ambient> {
        &self.ambient
    }

    /// Its value, if it belongs to this ring.
    pub(super) fn value_in(&self, ambient: &Arc<Ambient>) -> Result<&Fraction> {
        if self.ambient != *ambient {
            let message = "the function is over another finite field, or in other variables";
            return Err(Error::new(ErrorKind::FieldMismatch, message));
        }
        Ok(&self.value)
    }

    /// The length of its longest polynomial in `t`, and about the bytes of them all.
    pub(super) fn size(&self) -> (u64, u64) {
        let lists = || self.value.numerator.iter().chain([&self.value.denominator]).map(|c| c.len() as u64);
        (lists().max().unwrap_or(0), lists().sum::<u64>() * (8 + self.ambient.constants.p.bits() / 8))
    }

    /// The degree in `x`, or `None` for zero.
    pub fn degree(&self) -> Option<usize> {
        self.value.numerator.len().checked_sub(1)
    }

    /// The numerator's coefficient of `x^i`, for any `i`, as a flat list with entries in `[0, p)`.
    pub fn numerator_coefficient(&self, i: usize) -> Poly {
        self.value.numerator.get(i).cloned().unwrap_or_default().into()
    }

    /// The least common denominator, which is monic in `t`, as a flat list.
    pub fn denominator(&self) -> Poly {
        self.value.denominator.clone().into()
    }

    /// The text of [`Display`](fmt::Display), in a call that can be cancelled.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        let entries = self.value.numerator.iter().chain([&self.value.denominator]).flat_map(|c| c.iter());
        let names = (self.ambient.base.len() + self.ambient.variable.len()) as u64;
        let bytes = entries.filter(|c| !c.is_zero()).map(|c| c.bits() / 3 + names + 16).sum();
        Run::call(options, "printing", |run| run.reserve(bytes).map(|()| self.to_string()))
    }
}

impl Ambient {
    pub fn new(mut constants: Constants, base: &str, variable: &str) -> Result<Self> {
        // A prime field has no use for the name of its generator.
        if constants.origin == ModulusOrigin::PrimeField && [base, variable].contains(&&*constants.generator)
        {
            constants.generator = format!("{base}_{variable}");
        }
        let is_name = |name: &str| {
            let is_word = name.chars().all(|c| c.is_alphanumeric() || c == '_');
            is_word && name.starts_with(char::is_alphabetic) && name != constants.generator
        };
        if !is_name(base) || !is_name(variable) || base == variable {
            let message = format!(
                "{base:?} and {variable:?} cannot name the variables: they must be two different words of letters \
                 and digits, and `{}` is the generator of F_q",
                constants.generator
            );
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        Ok(Self {
            constants,
            base: base.to_owned(),
            variable: variable.to_owned(),
            is_open: false,
            generators: Vec::new(),
        })
    }

    /// A polynomial in `t`.
    pub fn print_in_t(&self, a: &[Int]) -> String {
        let scalar = |entries: &[Int]| sum(entries.iter().map(Int::to_string), &self.constants.generator);
        sum(a.chunks(self.constants.field.degree()).map(scalar), &self.base)
    }

    pub fn print(&self, value: &Fraction) -> String {
        let numerator = sum(value.numerator.iter().map(|c| self.print_in_t(c)), &self.variable);
        if value.denominator.is_one() {
            return numerator;
        }
        format!("{}/{}", bracketed(numerator), bracketed(self.print_in_t(&value.denominator)))
    }
}

/// The polynomial with these coefficients, the constant first.
fn sum(coefficients: impl DoubleEndedIterator<Item = String> + ExactSizeIterator, variable: &str) -> String {
    let terms = coefficients.enumerate().rev().inspect(|_| spend(TERM_WORK)).filter(|(_, c)| c != "0");
    let terms: Vec<String> = terms
        .map(|(i, c)| match (i, if i > 1 { format!("{variable}^{i}") } else { variable.to_owned() }) {
            (0, _) => c,
            (_, power) if c == "1" => power,
            (_, power) => format!("{}*{power}", bracketed(c)),
        })
        .collect();
    if terms.is_empty() { "0".to_owned() } else { terms.join(" + ") }
}

fn bracketed(sum: String) -> String {
    if sum.contains('+') { format!("({sum})") } else { sum }
}

impl Hash for Function {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.value.hash(state);
    }
}

impl fmt::Display for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.ambient.print(&self.value))
    }
}

impl fmt::Debug for Function {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, f)
    }
}
