//! What other systems put around a polynomial, and that has no part in its value.
//!
//! Nothing here evaluates anything. A frame that is not recognised stays on the text, and the parser refuses it.

pub(super) mod cado;
mod call;
mod ring;
mod session;

use std::ops::Range;

use super::lexer::is_blank;
use super::source::{Source, counted};
use crate::error::Result;

/// The parts of a text that hold the polynomial.
pub(super) struct Frame<'t> {
    /// Pieces with whole statements. The last statement of the last piece is the polynomial.
    pub pieces: Vec<Range<usize>>,
    /// The variable, if the frame names it.
    pub variable: Option<&'t str>,
    /// The generator of the field, if the frame names it.
    pub generator: Option<&'t str>,
}

const MATH_MODES: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];

pub(super) fn inside(text: &str) -> Result<Frame<'_>> {
    let (mut pieces, mut variable, mut generator) = (session::inputs(Source(text))?, None, None);
    for piece in &mut pieces {
        while let Some((rest, declared)) = ring::after_declaration(piece) {
            (*piece, variable) = (rest, declared.or(variable));
        }
        if !piece.is_empty() {
            break;
        }
    }
    pieces.retain(|piece| !piece.is_empty());
    if let Some(last) = pieces.pop() {
        let last = in_math_mode(last).or_else(|| printed_field(last)).unwrap_or(last);
        match call::unwrap(last) {
            Some(call) => {
                pieces.extend([call.before].into_iter().filter(|before| !before.is_empty()));
                pieces.push(call.polynomial);
                (variable, generator) = (call.variable.or(variable), call.generator);
            }
            None => pieces.push(call::pure_function(last).unwrap_or(last)),
        }
    }
    let pieces = pieces.into_iter().map(|piece| range_in(text, piece)).collect();
    Ok(Frame { pieces, variable, generator })
}

/// Whether the text shows that it is from Python or Sage, where `//` rounds down.
pub(super) fn is_python(text: &str) -> bool {
    ["**", ".<", "sage:", "polygen", ">>>"].into_iter().any(|sign| text.contains(sign))
}

/// Where `part`, which is a slice of `text`, lies in it.
fn range_in(text: &str, part: &str) -> Range<usize> {
    let start = part.as_ptr().addr() - text.as_ptr().addr();
    start..start + part.len()
}

fn trim(text: &str) -> &str {
    text.trim_matches(counted(is_blank))
}

fn is_word(text: &str) -> bool {
    text.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && text.chars().all(counted(|c| c.is_alphanumeric() || c == '_'))
}

/// The name in `'x'`, `"x"` or Julia's `:x`.
fn quoted_word(text: &str) -> Option<&str> {
    let quoted = |quote| text.strip_prefix(quote)?.strip_suffix(quote);
    quoted('\'').or_else(|| quoted('"')).or_else(|| text.strip_prefix(':')).filter(|word| is_word(word))
}

fn in_math_mode(text: &str) -> Option<&str> {
    MATH_MODES.iter().find_map(|(open, close)| text.strip_prefix(open)?.strip_suffix(close))
}

/// The polynomial in what Sage and Oscar print for a number field over Q.
fn printed_field(text: &str) -> Option<&str> {
    let rest = text.strip_prefix("Number Field ").or_else(|| text.strip_prefix("Number field "))?;
    let (_, rest) = rest.split_once("with defining polynomial ")?;
    let base = ["over rational field", "over the Rational Field"];
    Some(base.into_iter().find_map(|base| rest.strip_suffix(base)).unwrap_or(rest))
}
