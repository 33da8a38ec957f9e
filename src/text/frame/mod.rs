//! What other systems put around a polynomial, and that has no part in its value.
//!
//! Nothing here evaluates anything. A frame that is not recognised stays on the text, and the parser refuses it.

mod call;
pub(super) mod flint;
mod ring;
mod script;
mod session;
pub(super) mod sieve;
mod statement;

use std::ops::Range;

pub(super) use self::call::Form;
use self::script::Found;
use super::lexer::{after_continuation_prompt, is_blank, is_line_break};
use super::source::{Source, counted};
use crate::error::Result;

/// The parts of a text that hold a polynomial.
pub(super) struct Frame<'t> {
    /// Pieces with whole statements. The last statement of the last piece is the polynomial, in this `form`.
    pub pieces: Vec<Range<usize>>,
    pub form: Form,
    /// The variable, if the frame names it.
    pub variable: Option<&'t str>,
    /// The generator of the field, if the frame names it.
    pub generator: Option<&'t str>,
}

impl<'t> Frame<'t> {
    /// What its author will call the root. A field that is given by a number shows no variable, so `x` is still free.
    pub fn root_name(&self) -> Option<&'t str> {
        let is_by_number = matches!(self.form, Form::Quadratic { .. } | Form::Cyclotomic);
        self.generator.or((is_by_number && self.variable.is_none()).then_some("a"))
    }
}

const MATH_MODES: [(&str, &str); 4] = [("$$", "$$"), ("$", "$"), (r"\(", r"\)"), (r"\[", r"\]")];

/// The frame of the text's only polynomial. With `has_base`, it can be over a field that the text does not make.
pub(super) fn inside(text: &str, has_base: bool) -> Result<Frame<'_>> {
    let mut frames = all(text, has_base)?;
    let cause = "this is a tower of fields, and has no one polynomial: it is read where a field is";
    frames.pop().filter(|_| frames.is_empty()).ok_or_else(|| Source(text).error(0, cause))
}

/// The frames of the text's polynomials: one, or those of a tower from the bottom.
pub(super) fn all(text: &str, has_base: bool) -> Result<Vec<Frame<'_>>> {
    let source = Source(text);
    let session = session::Session::new(text);
    let mut statements = Vec::new();
    if !session.inputs.iter().all(|input| is_plain(input)) {
        session.inputs.iter().for_each(|input| statement::split(input, &mut statements));
    }
    let frame = |mut pieces: Vec<Range<usize>>, form, variable, generator| {
        session.refuse_doubtful_signs(source, &pieces)?;
        let printed = pieces.last().and_then(|last| printed_generator(&text[last.clone()]));
        if let Some(last) = pieces.last_mut() {
            let whole = &text[last.clone()];
            let inside = in_math_mode(whole).or_else(|| printed_field(whole)).unwrap_or(whole);
            *last = range_in(text, call::pure_function(inside).unwrap_or(inside));
        }
        Ok(Frame { pieces, form, variable, generator: Option::or(generator, printed) })
    };
    let found = script::polynomials(source, &statements, session.has_prompts, has_base)?;
    if found.is_empty() {
        let pieces = session.inputs.iter().map(|input| range_in(text, input)).collect();
        return Ok(vec![frame(pieces, Form::Formula, None, None)?]);
    }
    let of_found = |Found { before, polynomial, form, variable, generator }| {
        frame(joined(text, before.into_iter().chain([polynomial])), form, variable, generator)
    };
    found.into_iter().map(of_found).collect()
}

/// Whether a text has no word, bracket or mark that a frame would need, so that it is left to the parser as it is.
fn is_plain(text: &str) -> bool {
    let is_word = |three: &[u8]| three.iter().all(u8::is_ascii_alphabetic);
    !text.contains(counted(|c| matches!(c, '<' | '[' | '#' | '\'' | '.')))
        && !text.as_bytes().windows(3).any(is_word)
}

/// The places of some statements. Neighbours are one piece, since the parser has its own say on a line break.
fn joined<'t>(text: &str, statements: impl Iterator<Item = &'t str>) -> Vec<Range<usize>> {
    let mut pieces: Vec<Range<usize>> = Vec::new();
    for next in statements.map(|statement| range_in(text, statement)) {
        let is_gap = |gap: &str| gap.chars().all(counted(|c| c == ';' || is_blank(c)));
        match pieces.last_mut().filter(|last| text.get(last.end..next.start).is_some_and(is_gap)) {
            Some(last) => last.end = next.end,
            None => pieces.push(next),
        }
    }
    pieces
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

/// Without the blanks at its ends, and the prompts among them of lines that continue.
fn trim(text: &str) -> &str {
    let text = statement::skip_blanks(text).trim_end_matches(counted(is_blank));
    let prompt = text.trim_end_matches(['.', ':', '>']);
    let is_prompt = after_continuation_prompt(&text[prompt.len()..]) == Some("")
        && prompt.trim_end_matches(' ').ends_with(is_line_break);
    if is_prompt { prompt.trim_end_matches(counted(is_blank)) } else { text }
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

/// The generator in what Sage prints for a number field.
fn printed_generator(text: &str) -> Option<&str> {
    let (name, _) = text.strip_prefix("Number Field in ")?.split_once(' ')?;
    is_word(name).then_some(name)
}
