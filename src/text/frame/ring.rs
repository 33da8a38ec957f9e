//! Statements that declare the ring of polynomials over Z or Q. Any other ring would change what the text means.

use super::{is_word, quoted_word, trim};
use crate::text::lexer::{is_blank, is_line_break};
use crate::text::source::counted;

const COEFFICIENTS: [&str; 8] =
    ["QQ", "ZZ", "Rationals()", "Integers()", "RationalField()", "IntegerRing()", "Rationals", "Integers"];
/// Functions that give a ring, or in Oscar a ring and its variable.
const RINGS: [&str; 2] = ["PolynomialRing", "polynomial_ring"];
/// Functions that give the variable alone.
const VARIABLES: [&str; 2] = ["polygen", "Indeterminate"];
/// Statements that only load a system.
const IMPORTS: [&str; 3] = ["using Oscar", "using Hecke", "using Nemo"];
/// No declaration has more characters than this, without its blanks.
const LONGEST: usize = 200;

/// What follows the first statement if that is a declaration, and the variable that it names.
pub(super) fn after_declaration(text: &str) -> Option<(&str, Option<&str>)> {
    let end = text.find(counted(|c| c == ';' || is_line_break(c))).unwrap_or(text.len());
    let (statement, rest) = text.split_at(end);
    let variable = if IMPORTS.contains(&trim(statement)) { None } else { Some(declared(statement)?) };
    Some((rest.trim_start_matches(counted(|c| c == ';' || is_blank(c))), variable))
}

/// The variable of Sage's `R.<x> = QQ[]` or `x = polygen(QQ)`, Magma's `R<x> := PolynomialRing(Rationals())`,
/// Oscar's `Qx, x = polynomial_ring(QQ)`, and their like.
fn declared(statement: &str) -> Option<&str> {
    let (names, value) = statement.split_once('=')?;
    let names = trim(names.strip_suffix(':').unwrap_or(names));
    let value: String = value.split(counted(is_blank)).flat_map(str::chars).take(LONGEST + 1).collect();
    let ring_and_variable = match names.split_once('<') {
        Some((ring, variable)) => Some((ring.strip_suffix('.').unwrap_or(ring), variable.strip_suffix('>')?)),
        None => names.split_once(','),
    };
    let (variable, declares) = match ring_and_variable {
        Some((ring, variable)) => (trim(variable), is_word(trim(ring)) && is_ring(&value)),
        None => (names, is_call(&value, &VARIABLES)),
    };
    (declares && value.len() <= LONGEST && is_word(variable)).then_some(variable)
}

/// Whether this is `QQ[]`, `QQ['x']`, or a call that gives such a ring.
fn is_ring(value: &str) -> bool {
    let bracketed = value.strip_suffix(']').and_then(|value| value.split_once('['));
    bracketed.map_or_else(
        || is_call(value, &RINGS),
        |(base, name)| COEFFICIENTS.contains(&base) && (name.is_empty() || quoted_word(name).is_some()),
    )
}

/// Whether this calls one of the `functions` on Z or Q, perhaps with a name for the variable.
fn is_call(value: &str, functions: &[&str]) -> bool {
    value.strip_suffix(')').and_then(|call| call.split_once('(')).is_some_and(|(function, arguments)| {
        let (base, name) =
            arguments.split_once(',').map_or((arguments, None), |(base, name)| (base, Some(name)));
        functions.contains(&function)
            && COEFFICIENTS.contains(&base)
            && name.is_none_or(|name| quoted_word(name).is_some())
    })
}
