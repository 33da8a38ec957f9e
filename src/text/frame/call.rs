//! A last statement that makes a field, a root or a polynomial object from the polynomial.

use super::{is_word, quoted_word, trim};
use crate::text::lexer::{is_blank, is_line_break};
use crate::text::source::counted;

/// The functions that make a number field over Q. Their further arguments only name or tune it.
const FIELDS: [&str; 4] = ["NumberField", "number_field", "nfinit", "bnfinit"];

pub(super) struct Call<'t> {
    /// The statements before the call.
    pub before: &'t str,
    pub polynomial: &'t str,
    /// The variable, if the call names it.
    pub variable: Option<&'t str>,
    /// The name that the statement gives to the field's generator.
    pub generator: Option<&'t str>,
}

/// The parts of a text that ends in such a call, as in `K.<a> = NumberField(x^3 - 2)`.
pub(super) fn unwrap(text: &str) -> Option<Call<'_>> {
    let text = text.trim_end_matches(counted(|c| c == ';' || is_blank(c))).strip_suffix([')', ']'])?;
    let open = text.rfind(outside_brackets(")]", "([", "(["))?;
    let head = text[..open].trim_end_matches(counted(|c| c.is_ascii_alphabetic() || c == '_'));
    let (function, mut arguments) =
        (&text[head.len()..open], text[open + 1..].split(outside_brackets("([", ")]", ",")));
    let first = arguments.next()?;
    let mut others = arguments.map(trim);
    let (polynomial, variable) = match function {
        "Poly" => (first, Some(sympy_variable(others)?)),
        "Root" if others.all(is_number) => (pure_function(trim(first))?, None),
        _ if FIELDS.contains(&function) && others.all(is_setting) => (first, None),
        _ => return None,
    };
    let start = head.trim_end_matches(counted(|c| c != ';' && !is_line_break(c))).len();
    let (before, target) = head.split_at(start);
    let generator = target_names(trim(target))?.nth(1);
    Some(Call { before: trim(before), polynomial, variable, generator })
}

/// The body of Mathematica's `-2 + #1^3 &`.
pub(super) fn pure_function(text: &str) -> Option<&str> {
    text.strip_suffix('&')
}

/// A test for the `wanted` characters that lie outside all brackets. It must see each character once, in turn.
fn outside_brackets(enter: &str, leave: &str, wanted: &str) -> impl FnMut(char) -> bool {
    let (mut depth, is_wanted) = (0usize, counted(move |c| wanted.contains(c)));
    move |c| {
        let found = is_wanted(c) && depth == 0;
        depth = (depth + usize::from(enter.contains(c))).saturating_sub(usize::from(leave.contains(c)));
        found
    }
}

/// The variable of SymPy's `Poly(x**2 + 1, x, domain='ZZ')`, from the arguments after the first.
fn sympy_variable<'t>(mut others: impl Iterator<Item = &'t str>) -> Option<&'t str> {
    let variable = others.next().filter(|variable| is_word(variable))?;
    let is_rational = |domain| matches!(quoted_word(domain).unwrap_or(domain), "ZZ" | "QQ");
    others.all(|other| other.strip_prefix("domain=").is_some_and(is_rational)).then_some(variable)
}

fn is_number(argument: &str) -> bool {
    !argument.is_empty() && argument.chars().all(counted(|c| c.is_ascii_digit()))
}

/// Whether this is a flag of one digit, the name of the generator, or `key = value`.
fn is_setting(argument: &str) -> bool {
    (argument.len() == 1 && is_number(argument))
        || quoted_word(argument).is_some()
        || argument.split_once('=').is_some_and(|(key, _)| is_word(trim(key)))
}

/// The names in `K =`, `K.<a> =`, `K<a> :=` or `K, a =`, of which an empty text has none.
fn target_names(text: &str) -> Option<impl Iterator<Item = &str>> {
    let list =
        text.strip_suffix(":=").or_else(|| text.strip_suffix('=')).or(text.is_empty().then_some(text))?;
    let names = || list.split(counted(|c| ".<>,()".contains(c))).map(trim).filter(|name| !name.is_empty());
    names().all(is_word).then(names)
}
