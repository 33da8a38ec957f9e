//! Tokens, in all the spellings that computer algebra systems, LaTeX and web pages give them.

use std::ops::Range;

use super::source::{Source, counted, quote};
use crate::error::Result;
use crate::watch::spend;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Bracket {
    Round,
    Curly,
    /// LaTeX's `\left[`, which groups.
    Tall,
    /// A bare `[`, which is a list or an index in most systems.
    Square,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Kind {
    /// Digits, perhaps with continuation backslashes between them.
    Number,
    Name,
    /// Superscript digits, perhaps after a superscript minus.
    Superscript,
    Plus,
    Minus,
    Times,
    Slash,
    Caret,
    Frac,
    Open(Bracket),
    Close(Bracket),
    Equals,
    Comma,
    Semicolon,
    End,
}

#[derive(Clone, Copy, Debug)]
pub(super) struct Token<'t> {
    pub kind: Kind,
    pub text: &'t str,
    pub at: usize,
    /// Whether a line break with no continuation backslash comes before it.
    pub starts_line: bool,
}

impl Token<'_> {
    pub fn end(&self) -> usize {
        self.at + self.text.len()
    }

    pub fn describe(&self) -> String {
        if self.kind == Kind::End { "the end of the text".to_owned() } else { quote(self.text) }
    }
}

pub(super) const SUPERSCRIPTS: [char; 10] = ['⁰', '¹', '²', '³', '⁴', '⁵', '⁶', '⁷', '⁸', '⁹'];
const DECIMAL: &str = "a decimal fraction is not exact: write a quotient of integers, such as 3/2";
const LATEX_SPACES: [&str; 8] = [r"\,", r"\;", r"\:", r"\!", r"\ ", r"\quad", r"\qquad", r"\displaystyle"];
const GREEK: &str = "alpha beta gamma delta epsilon varepsilon zeta eta theta vartheta iota kappa lambda mu nu xi \
                     pi varpi rho sigma tau upsilon phi varphi chi psi omega";

/// White space, and the invisible characters that come along with text copied from a page.
pub(super) fn is_blank(c: char) -> bool {
    c.is_whitespace() || matches!(c, '\u{feff}' | '\u{200b}' | '\u{200e}' | '\u{2060}' | '\u{2062}')
}

pub(super) fn is_line_break(c: char) -> bool {
    matches!(c, '\n' | '\r' | '\u{b}' | '\u{c}' | '\u{85}' | '\u{2028}' | '\u{2029}')
}

/// Latin, Greek, Cyrillic and mathematical letters. Unicode also counts `ⁿ` as a letter, which it is not here.
fn is_letter(c: char) -> bool {
    c.is_ascii_alphabetic()
        || (matches!(c, 'À'..='ɏ' | 'Α'..='ӿ' | '\u{1d400}'..='\u{1d7cb}') && c.is_alphabetic())
}

/// The length of the longest prefix whose characters all pass.
fn span(text: &str, pass: impl Fn(char) -> bool) -> usize {
    text.find(counted(|c| !pass(c))).unwrap_or(text.len())
}

fn digits(text: &str) -> usize {
    span(text, |c| c.is_ascii_digit())
}

fn after_indent(text: &str) -> &str {
    &text[span(text, |c| matches!(c, ' ' | '\t'))..]
}

/// What follows a backslash that ends its line.
fn after_continuation(text: &str) -> Option<&str> {
    let rest = after_indent(text.strip_prefix('\\')?);
    rest.strip_prefix("\r\n").or_else(|| rest.strip_prefix(is_line_break))
}

/// What follows the prompt with which Sage, IPython or Magma starts a line that continues a statement.
pub(super) fn after_continuation_prompt(line: &str) -> Option<&str> {
    let magma = || line.strip_prefix('>').filter(|rest| rest.starts_with(' '));
    line.strip_prefix("....:").or_else(|| line.strip_prefix("...:")).or_else(magma)
}

#[derive(Clone)]
pub(super) struct Lexer<'t> {
    source: Source<'t>,
    rest: &'t str,
    end: usize,
}

impl<'t> Lexer<'t> {
    pub fn new(source: Source<'t>, range: Range<usize>) -> Self {
        Self { source, end: range.end, rest: &source.0[range] }
    }

    pub fn next(&mut self) -> Result<Token<'t>> {
        let starts_line = self.skip_blanks();
        let at = self.end - self.rest.len();
        let (kind, length) = scan(self.rest).map_err(|cause| self.source.error(at, cause))?;
        let (text, rest) = self.rest.split_at(length);
        self.rest = rest;
        spend(32);
        Ok(Token { kind, text, at, starts_line })
    }

    /// Takes the next token if it is of this kind.
    pub fn accept(&mut self, kind: Kind) -> Option<Token<'t>> {
        let mut ahead = self.clone();
        let token = ahead.next().ok().filter(|token| token.kind == kind)?;
        *self = ahead;
        Some(token)
    }

    /// The text that is still to be read.
    pub fn rest(&self) -> &'t str {
        self.rest
    }

    /// Returns whether a line ended.
    fn skip_blanks(&mut self) -> bool {
        let mut line_ended = false;
        loop {
            let (blanks, rest) = self.rest.split_at(span(self.rest, is_blank));
            line_ended |= blanks.contains(counted(is_line_break));
            self.rest = rest;
            if line_ended && let Some(rest) = after_continuation_prompt(rest) {
                self.rest = rest;
                continue;
            }
            if !rest.starts_with('\\') {
                return line_ended;
            }
            // `\\` is a comment in GP and a line break in LaTeX, which agree only at the end of a line.
            if let Some(rest) = after_continuation(&rest[1..]).or((rest == r"\\").then_some("")) {
                line_ended = true;
                self.rest = rest;
                continue;
            }
            let space = || LATEX_SPACES.iter().find_map(|space| rest.strip_prefix(space));
            match after_continuation(rest).or_else(space) {
                Some(rest) => self.rest = after_continuation_prompt(after_indent(rest)).unwrap_or(rest),
                None => return line_ended,
            }
        }
    }
}

/// The kind and the length of a token, or the reason why there is none.
type Scanned = std::result::Result<(Kind, usize), String>;

fn scan(text: &str) -> Scanned {
    let Some(first) = text.chars().next() else { return Ok((Kind::End, 0)) };
    let rest = &text[first.len_utf8()..];
    let kind = match first {
        '0'..='9' => return number(text),
        '*' if rest.starts_with('*') => return Ok((Kind::Caret, 2)),
        // Oscar's quotient. With a blank after it, it could be a comment of Magma.
        '/' if rest.starts_with('/') && !rest[1..].starts_with(is_blank) => return Ok((Kind::Slash, 2)),
        '#' => return Ok((Kind::Name, 1 + digits(rest))),
        '_' if rest.starts_with('$') => return Ok((Kind::Name, 2)),
        '_' if rest.starts_with(is_letter) => return Ok((Kind::Name, name(text))),
        ':' if rest.starts_with('=') => return Ok((Kind::Equals, 2)),
        '=' if rest.starts_with('=') => return Ok((Kind::Equals, 2)),
        '$' if rest.starts_with('.') && digits(&rest[1..]) > 0 => {
            return Ok((Kind::Name, 2 + digits(&rest[1..])));
        }
        '%' if digits(rest) > 0 => return Ok((Kind::Name, 1 + digits(rest))),
        '.' if digits(rest) > 0 => return Err(DECIMAL.to_owned()),
        '\\' => return latex_command(text),
        '+' | '＋' => Kind::Plus,
        '-' | '−' | '–' | '‐' | '‑' | '－' => Kind::Minus,
        '*' | '·' | '⋅' | '∙' | '×' | '∗' => Kind::Times,
        '/' | '∕' | '÷' => Kind::Slash,
        '^' | 'ˆ' => Kind::Caret,
        '(' => Kind::Open(Bracket::Round),
        ')' => Kind::Close(Bracket::Round),
        '{' => Kind::Open(Bracket::Curly),
        '}' => Kind::Close(Bracket::Curly),
        '[' => Kind::Open(Bracket::Square),
        ']' => Kind::Close(Bracket::Square),
        '=' => Kind::Equals,
        ',' => Kind::Comma,
        ';' => Kind::Semicolon,
        _ if is_letter(first) => return Ok((Kind::Name, name(text))),
        _ => return superscript(text, first),
    };
    Ok((kind, first.len_utf8()))
}

fn number(text: &str) -> Scanned {
    let mut rest = &text[digits(text)..];
    while let Some(more) = after_continuation(rest).map(after_indent)
        && digits(more) > 0
    {
        rest = &more[digits(more)..];
    }
    match (text.as_bytes(), rest.as_bytes()) {
        (_, [b'.', ..]) => Err(DECIMAL.to_owned()),
        (_, [b'e' | b'E', b'0'..=b'9', ..]) => Err(FLOATING.to_owned()),
        ([b'0', b'x' | b'X' | b'b' | b'o', next, ..], _) if next.is_ascii_hexdigit() => {
            Err("only decimal integers are read".to_owned())
        }
        _ => Ok((Kind::Number, text.len() - rest.len())),
    }
}

pub(super) const FLOATING: &str =
    "a floating-point number is not exact: write a power such as 10^5, or `*` for a product";

/// The length of a name, with its subscript: `g1`, `x_1`, `x_{12}` or `x₁`.
fn name(text: &str) -> usize {
    let length = span(text, |c| is_letter(c) || matches!(c, '0'..='9' | '_' | '₀'..='₉'));
    let (head, rest) = text.split_at(length);
    let braced = rest.strip_prefix('{').filter(|_| head.ends_with('_')).and_then(|inside| {
        let length = span(inside, |c| c.is_ascii_alphanumeric());
        inside[length..].starts_with('}').then_some(length + 2)
    });
    length + braced.unwrap_or(0)
}

fn superscript(text: &str, first: char) -> Scanned {
    let unsigned = text.strip_prefix('⁻').unwrap_or(text);
    match span(unsigned, |c| SUPERSCRIPTS.contains(&c)) {
        0 if first.is_ascii_graphic() => Err(format!("unexpected character `{first}`")),
        0 => Err(format!("unexpected character `{}` (U+{:04X})", first.escape_debug(), u32::from(first))),
        length => Ok((Kind::Superscript, text.len() - unsigned.len() + length)),
    }
}

fn latex_command(text: &str) -> Scanned {
    let length = 1 + span(&text[1..], |c| c.is_ascii_alphabetic());
    let (word, rest) = (&text[1..length], &text[length..]);
    let kind = match word {
        "cdot" | "times" | "ast" => Kind::Times,
        "frac" | "dfrac" | "tfrac" => Kind::Frac,
        "left" | "right" | "bigl" | "bigr" | "Bigl" | "Bigr" | "big" | "Big" => {
            let bracket = &rest[span(rest, |c| c == ' ')..];
            let kind = match bracket.chars().next() {
                Some('(') => Kind::Open(Bracket::Round),
                Some(')') => Kind::Close(Bracket::Round),
                Some('[') => Kind::Open(Bracket::Tall),
                Some(']') => Kind::Close(Bracket::Tall),
                _ => return Err(format!("expected a round or square bracket after `\\{word}`")),
            };
            return Ok((kind, text.len() - bracket.len() + 1));
        }
        "" if rest.is_empty() => {
            return Err("a backslash continues the last line: the text is cut short".to_owned());
        }
        "" => return Err("a backslash must end its line or start a LaTeX command".to_owned()),
        _ if GREEK.split(' ').any(|letter| letter == word) => {
            return Ok((Kind::Name, length + if rest.starts_with('_') { name(rest) } else { 0 }));
        }
        _ => return Err(format!("the LaTeX command {} is not read", quote(&text[..length]))),
    };
    Ok((kind, length))
}
