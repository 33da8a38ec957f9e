//! Divisors as text, and the [names](crate::function_field::naming) of places.
//!
//! | Term | Meaning |
//! |---|---|
//! | `[f, g, ...]` | The gcd of the divisors of zeros of some functions |
//! | `div(f)` | The divisor of a function |
//! | `different`, `canonical` | The different over `F_q(t)`, and the divisor of `dt` |

use super::Divisor;
use super::support::{Quotient, Support, Term};
use crate::arith::fqt::Fqt;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::function_field::naming::SecondFunction;
use crate::function_field::{Function, FunctionField, Place};
use crate::options::Options;
use crate::run::within;

const NAMING: &str = "naming places";

impl FunctionField {
    /// Reads a sum of terms with integer coefficients, such as `3*[1/t, 1/x] - 2*[t + 1] + div(x/t)`.
    ///
    /// `[f]` is the divisor of zeros of `f`, and `[f, g, ...]` the gcd of several. So a smooth point `(2, 3)` is
    /// `[t - 2, x - 3]`, and so is read the [name](Place::name) of any place. `div(f)` is a principal divisor,
    /// `different` the different, and `canonical` the divisor of `dt`.
    ///
    /// # Errors
    /// Those of [`Self::parse_function`] and of [`Self::divisor_of`].
    pub fn parse_divisor(&self, text: &str, options: &Options) -> Result<Divisor> {
        self.with_terms(text, options, |support, terms| {
            let mut sum = Vec::new();
            for (coefficient, term) in terms {
                sum.extend_from_slice(support.of_term(term)?.scale(&coefficient).places());
            }
            Ok(Divisor::from_terms(self, sum))
        })
    }

    /// Does one public call on the terms of a text, with their coefficients.
    pub(super) fn with_terms<T: Send>(
        &self,
        text: &str,
        options: &Options,
        work: impl FnOnce(&mut Support, Vec<(Int, Term<Quotient>)>) -> Result<T> + Send,
    ) -> Result<T> {
        self.extension()?;
        let terms = self.read_terms(text, options)?;
        self.with_divisors(options, "computing a divisor", |ring| {
            let reduced = |a: &Function| a.value_in(&self.0.ambient)?.clone().modulo(&self.0.curve.f, ring);
            let quotient = |[a, b]: &[Function; 2]| -> Result<Quotient> {
                match [reduced(a)?, reduced(b)?] {
                    [_, b] if b.numerator.is_empty() => {
                        Err(Error::new(ErrorKind::NotInvertible, "a denominator is zero on the curve"))
                    }
                    quotient => Ok(quotient),
                }
            };
            let term = |(coefficient, term): (Int, Term<[Function; 2]>)| {
                let term = match term {
                    Term::Zeros(list) => Term::Zeros(list.iter().map(quotient).collect::<Result<_>>()?),
                    Term::Principal(f) => Term::Principal(quotient(&f)?),
                    Term::Different => Term::Different,
                    Term::Canonical => Term::Canonical,
                };
                Ok((coefficient, term))
            };
            work(&mut Support::new(self, ring), terms.into_iter().map(term).collect::<Result<_>>()?)
        })
    }

    /// Reads the [name](Place::name) of a place, or any other text of a divisor that is one place.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for another divisor, and those of [`Self::parse_divisor`].
    pub fn parse_place(&self, text: &str, options: &Options) -> Result<Place> {
        let divisor = self.parse_divisor(text, options)?;
        let message = match divisor.places() {
            [(place, n)] if n.is_one() => return Ok(place.clone()),
            [] => "no place: it is the divisor 0".to_owned(),
            [(place, n)] => format!("{n} times the place {}", place.name(options)?),
            all => {
                format!("no place: it has {}, of which the first is {}", all.len(), all[0].0.name(options)?)
            }
        };
        Err(Error::new(ErrorKind::InvalidArgument, format!("{} is {message}", quote(text))))
    }

    fn read_terms(&self, text: &str, options: &Options) -> Result<Vec<(Int, Term<[Function; 2]>)>> {
        let (mut terms, mut sums) = (Vec::new(), vec![(Int::ONE, text, 0)]);
        while let Some((factor, sum, depth)) = sums.pop() {
            within("the depth of brackets", depth, options.limits().nesting)?;
            for piece in signed_terms(sum)? {
                let located = |error: Error| match error.kind() {
                    ErrorKind::Cancelled => error,
                    kind => Error::new(kind, format!("in the divisor's term {}: {error}", quote(piece))),
                };
                let integer = |text: &str| {
                    Int::parse(text, options).map_err(|error| match error.kind() {
                        ErrorKind::Syntax => no_term(piece),
                        _ => located(error),
                    })
                };
                let Some((before, opening, inside)) = last_atom(piece) else {
                    if integer(piece)?.is_zero() {
                        continue;
                    }
                    return Err(no_term(piece));
                };
                let coefficient = match before.trim() {
                    "" | "+" => factor.clone(),
                    "-" => -&factor,
                    before => &factor * &integer(before.strip_suffix('*').unwrap_or(before))?,
                };
                let function = |text: &str| self.read_quotient(text, options).map_err(located);
                let term = match opening {
                    "[" => Term::Zeros(
                        split(inside, |c, _| c == ',')?
                            .into_iter()
                            .map(|it| function(it.strip_prefix(',').unwrap_or(it)))
                            .collect::<Result<_>>()?,
                    ),
                    "div(" => Term::Principal(function(inside)?),
                    "different" => Term::Different,
                    "canonical" => Term::Canonical,
                    _ => {
                        sums.push((coefficient, inside, depth + 1));
                        continue;
                    }
                };
                terms.push((coefficient, term));
            }
        }
        Ok(terms)
    }

    /// A function. Where the text is plainly one quotient, as in a name, no inverse is computed.
    fn read_quotient(&self, text: &str, options: &Options) -> Result<[Function; 2]> {
        let is_word =
            |text: &str| text.starts_with(char::is_alphabetic) && text.chars().all(char::is_alphanumeric);
        let pieces = split(text.trim(), |c, _| "+-/;=".contains(c))?;
        let (above, below) = match pieces[..] {
            // Typeset text has other signs for the operators.
            [above, last] if text.is_ascii() => match last.strip_prefix('/').map(str::trim) {
                Some(below) if is_word(below) || matches!(last_atom(below), Some(("", "(", _))) => {
                    (above, below)
                }
                _ => (text, "1"),
            },
            _ => (text, "1"),
        };
        Ok([self.parse_function(above, options)?, self.parse_function(below, options)?])
    }
}

/// The terms of a sum, each with its sign.
fn signed_terms(sum: &str) -> Result<Vec<&str>> {
    let is_sign = |c, before: Option<char>| "+-".contains(c) && before.is_some_and(|it| !"+-*^".contains(it));
    split(sum.trim(), is_sign)
}

/// Cuts a text before each character outside brackets that `is_cut`, given the last one before it that is no space.
fn split(text: &str, is_cut: impl Fn(char, Option<char>) -> bool) -> Result<Vec<&str>> {
    let (mut pieces, mut open, mut start, mut before) = (Vec::new(), Vec::new(), 0, None);
    let unmatched = || Error::new(ErrorKind::Syntax, format!("the brackets of {} do not match", quote(text)));
    for (at, c) in text.char_indices().filter(|(_, c)| !c.is_whitespace()) {
        match c {
            '(' => open.push(')'),
            '[' => open.push(']'),
            ')' | ']' if open.pop() != Some(c) => return Err(unmatched()),
            _ if open.is_empty() && is_cut(c, before) => {
                pieces.push(&text[std::mem::replace(&mut start, at)..at])
            }
            _ => {}
        }
        before = Some(c);
    }
    pieces.push(&text[start..]);
    if open.is_empty() { Ok(pieces) } else { Err(unmatched()) }
}

/// What a term with matching brackets ends in: the text before that, how it opens, and what is inside it.
fn last_atom(term: &str) -> Option<(&str, &str, &str)> {
    let term = term.trim_end();
    if let Some(found) =
        ["different", "canonical"].iter().find_map(|word| Some((term.strip_suffix(word)?, *word, "")))
    {
        return Some(found);
    }
    let (body, mut depth) = (term.strip_suffix([')', ']'])?, 1);
    let start = body.rfind(|c| {
        depth += i64::from(")]".contains(c)) - i64::from("([".contains(c));
        depth == 0
    })?;
    let (before, opening, inside) = (&body[..start], &body[start..=start], &body[start + 1..]);
    Some(match before.trim_end().strip_suffix("div") {
        Some(before) if opening == "(" => (before, "div(", inside),
        _ => (before, opening, inside),
    })
}

fn no_term(piece: &str) -> Error {
    let message = format!(
        "{} is no term of a divisor: that is an integer times `[f, g]`, `[f]`, `div(f)`, `different` or `canonical`",
        quote(piece)
    );
    Error::new(ErrorKind::Syntax, message)
}

/// A piece of text, short enough for a message.
fn quote(piece: &str) -> String {
    crate::text::quote(piece.trim())
}

impl Place {
    /// A text `[f, g]` that [`FunctionField::parse_place`] reads as this place. It depends only on the place and the
    /// field's equation, by a rule that will not change, so it can be stored.
    ///
    /// # Errors
    /// As for [`FunctionField::canonical_divisor`].
    pub fn name(&self, options: &Options) -> Result<String> {
        let second =
            self.decomposition().field().with_divisors(options, NAMING, |ring| self.second_function(ring))?;
        self.name_with(&second, options)
    }

    /// `g` as a numerator, and perhaps a denominator that has `x`.
    fn second_function(&self, ring: Fqt) -> Result<(Function, Option<Function>)> {
        let (field, fibre) = (self.decomposition().field(), self.decomposition().fibre());
        Ok(match fibre.with_local(ring, |local| SecondFunction::new(local, self.position()))? {
            SecondFunction::OfPoint(psi) => (field.wrap(fibre.globalize(&psi.into(), ring)), None),
            SecondFunction::InverseOf(h) => {
                let h = fibre.globalize(&h, ring);
                (field.wrap(h.denominator), Some(field.wrap(h.numerator)))
            }
        })
    }

    fn name_with(&self, (above, below): &(Function, Option<Function>), options: &Options) -> Result<String> {
        let text = |function: &Function| self.decomposition().field().element_text(function, options);
        let (first, above) = (text(self.decomposition().place())?, text(above)?);
        let Some(below) = below else { return Ok(format!("[{first}, {above}]")) };
        let bracketed =
            |text: String, signs: &[char]| if text.contains(signs) { format!("({text})") } else { text };
        Ok(format!(
            "[{first}, {}/{}]",
            bracketed(above, &['+']),
            bracketed(text(below)?, &['+', '-', '*', '^', '/'])
        ))
    }
}

impl Divisor {
    /// A sum of the [names](Place::name) of its places, which [`FunctionField::parse_divisor`] reads as this divisor.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn to_text(&self, options: &Options) -> Result<String> {
        let mut text = String::new();
        for (place, n) in self.places() {
            let sign = match (text.is_empty(), n.is_negative()) {
                (true, false) => "",
                (true, true) => "-",
                (false, false) => " + ",
                (false, true) => " - ",
            };
            let factor = if n.abs().is_one() { String::new() } else { format!("{}*", n.abs()) };
            text.extend([sign, &factor, &place.name(options)?]);
        }
        Ok(if text.is_empty() { "0".to_owned() } else { text })
    }
}
