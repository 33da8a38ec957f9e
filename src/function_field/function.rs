//! Elements of `F_q(t)[x]`.

use std::fmt::{self, Write};
use std::hash::{Hash, Hasher};
use std::sync::Arc;

use super::constants::{Constants, ModulusOrigin};
use super::fraction::Fraction;
use crate::arith::nonzero;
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

    /// Appends a polynomial in `t`.
    fn write_in_t(&self, text: &mut String, a: &[Int]) {
        let Constants { field, generator, .. } = &self.constants;
        let scalars = a.chunks(field.degree()).enumerate().filter(|(_, c)| !c.iter().all(Int::is_zero));
        write_sum(text, scalars, &self.base, |text, scalar| {
            write_sum(text, nonzero(scalar), generator, |text, c| _ = write!(text, "{c}"));
        });
    }

    pub fn print(&self, value: &Fraction) -> String {
        let (mut text, terms) =
            (String::new(), value.numerator.iter().enumerate().filter(|(_, c)| !c.is_zero()));
        write_sum(&mut text, terms, &self.variable, |text, c| self.write_in_t(text, c));
        if !value.denominator.is_one() {
            bracket_from(&mut text, 0);
            text.push('/');
            let start = text.len();
            self.write_in_t(&mut text, &value.denominator);
            bracket_from(&mut text, start);
        }
        text
    }
}

/// Appends the polynomial with these exponents, which rise, and these coefficients, which are not zero.
fn write_sum<C>(
    text: &mut String,
    terms: impl DoubleEndedIterator<Item = (usize, C)>,
    variable: &str,
    write_coefficient: impl Fn(&mut String, C),
) {
    let empty = text.len();
    for (i, c) in terms.rev() {
        spend(TERM_WORK);
        text.push_str(if text.len() > empty { " + " } else { "" });
        let start = text.len();
        write_coefficient(text, c);
        if i == 0 {
            continue;
        } else if &text[start..] == "1" {
            text.truncate(start);
        } else {
            bracket_from(text, start);
            text.push('*');
        }
        text.push_str(variable);
        if i > 1 {
            _ = write!(text, "^{i}");
        }
    }
    if text.len() == empty {
        text.push('0');
    }
}

/// Puts the end of a text in brackets, if that is a sum.
fn bracket_from(text: &mut String, start: usize) {
    if text[start..].contains('+') {
        text.insert(start, '(');
        text.push(')');
    }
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
