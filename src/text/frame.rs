//! What other systems put around a polynomial, and that has no part in its value.

use std::ops::Range;

use super::lexer::is_blank;
use super::source::counted;

/// The part of a text that holds the polynomial.
pub(super) struct Frame<'t> {
    pub range: Range<usize>,
    /// The variable, if the frame names it.
    pub variable: Option<&'t str>,
}

const MATH_MODES: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];

/// Rings over Z or Q, without their blanks. Any other ring would give the text another meaning.
const RINGS: [&str; 9] = [
    "QQ[]",
    "ZZ[]",
    "PolynomialRing(QQ)",
    "PolynomialRing(ZZ)",
    "PolynomialRing(Rationals())",
    "PolynomialRing(Integers())",
    "PolynomialRing(RationalField())",
    "PolynomialRing(IntegerRing())",
    "polygen(QQ)",
];

pub(super) fn inside(text: &str) -> Frame<'_> {
    let whole = trim(text);
    let body = trim(after_output_label(whole).unwrap_or(whole));
    let (body, variable) = match sympy_poly(body).or_else(|| after_ring(body)) {
        Some((body, variable)) => (body, Some(variable)),
        None => (in_math_mode(body).unwrap_or(body), None),
    };
    let start = body.as_ptr().addr() - text.as_ptr().addr();
    Frame { range: start..start + body.len(), variable }
}

fn trim(text: &str) -> &str {
    text.trim_matches(counted(is_blank))
}

fn is_word(text: &str) -> bool {
    text.starts_with(char::is_alphabetic) && text.chars().all(counted(|c| c.is_alphanumeric() || c == '_'))
}

/// What follows Mathematica's `Out[1]=` or IPython's `Out[1]:`.
fn after_output_label(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("Out[")?.trim_start_matches(counted(|c| c.is_ascii_digit()));
    rest.strip_prefix(']')?.strip_prefix(['=', ':'])
}

fn in_math_mode(text: &str) -> Option<&str> {
    MATH_MODES.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

/// The expression and the variable of SymPy's `Poly(x**2 + 1, x, domain='ZZ')`.
fn sympy_poly(text: &str) -> Option<(&str, &str)> {
    let mut arguments = text.strip_prefix("Poly(")?.strip_suffix(')')?.splitn(3, ',');
    let (body, variable) = (arguments.next()?, trim(arguments.next()?));
    let domain = arguments.next().map_or(Some("QQ"), |rest| trim(rest).strip_prefix("domain="))?;
    (is_word(variable) && matches!(domain.trim_matches(counted(|c| matches!(c, '\'' | '"'))), "ZZ" | "QQ"))
        .then_some((body, variable))
}

/// What follows Sage's `R.<x> = QQ[]` or Magma's `R<x> := PolynomialRing(Rationals());`, and the variable.
fn after_ring(text: &str) -> Option<(&str, &str)> {
    let (declaration, body) = text.split_once(counted(|c| matches!(c, ';' | '\n')))?;
    let (names, ring) = declaration.split_once('=')?;
    let names = trim(names.trim_end_matches(counted(|c| c == ':')));
    let variable = match names.split_once('<') {
        Some((name, variable)) if name == "_" || is_word(name.trim_end_matches(counted(|c| c == '.'))) => {
            variable.strip_suffix('>')?
        }
        _ => names,
    };
    let is_ring = |known: &&str| ring.split(counted(is_blank)).flat_map(str::chars).eq(known.chars());
    let declares = RINGS.into_iter().find(is_ring)?.starts_with("polygen") == (variable == names);
    (declares && is_word(variable)).then_some((body, variable))
}
