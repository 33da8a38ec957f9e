//! The statements of a text in any of the systems, and the names that each reads and sets.

use super::{range_in, trim};
use crate::text::lexer::{after_continuation_prompt, is_blank, is_line_break};
use crate::text::source::counted;
use crate::watch::{charge, spend};

/// What these start or call can set any name, or runs the statements after it more or less than once.
const OPAQUE: &str = "for while repeat if elif else case try do def function procedure forprime forstep fordiv \
                      until load read Read attach Attach include exec eval run inject_variables";
/// The memory of a statement, with all that is noted about it, in lists that have just doubled.
const STATEMENT_BYTES: u64 = 384;
const OPERATORS: &str = "+-*/^=＋−–‐‑－·⋅∙×∗∕÷ˆ";

#[derive(Clone, Copy)]
pub(super) struct Statement<'t> {
    /// Without its semicolon and its comment.
    pub text: &'t str,
    /// What stands before `=` or `:=`, as in `K.<a>` or `K, a`. It is empty if this is no assignment.
    pub target: &'t str,
    pub value: &'t str,
}

impl<'t> Statement<'t> {
    fn new(text: &'t str) -> Self {
        let is_of_target = |c: char| is_of_word(c) || is_blank(c) || ".<>,()[]".contains(c);
        let (target, rest) = text.split_at(text.find(counted(|c| !is_of_target(c))).unwrap_or(text.len()));
        let value =
            rest.strip_prefix(":=").or(rest.strip_prefix('=')).filter(|value| !value.starts_with('='));
        match value.filter(|_| target.matches(['(', '[']).count() == target.matches([')', ']']).count()) {
            Some(value) => Self { text, target: trim(target), value: trim(value) },
            None => Self { text, target: "", value: text },
        }
    }

    /// The names that it could set: its target's, and any in the place of `f` in `f += 1`, `f++` or `~f`.
    pub fn sets(self) -> impl Iterator<Item = &'t str> {
        let is_set = move |word: &&str| {
            let place = range_in(self.value, word);
            let after = self.value[place.end..].trim_start_matches(' ');
            let operator = after.trim_start_matches(['+', '-', '*', '/', '^', '%', '\\', '<', '>', ':', '.']);
            (operator.starts_with('=') && !operator.starts_with("=="))
                || after.starts_with("++")
                || after.starts_with("--")
                || self.value[..place.start].ends_with('~')
        };
        words(self.target).chain(words(self.value).filter(is_set))
    }

    /// Whether there is no telling what it sets.
    pub fn is_opaque(self) -> bool {
        let is_listed = |word: &str| OPAQUE.split(' ').any(|opaque| opaque == word);
        self.text.starts_with(r"\r ")
            || words(self.text).next().into_iter().chain(functions(self.value)).any(is_listed)
    }

    /// Whether it is a formula that stands alone, and so could be the polynomial that is meant.
    pub fn is_formula(self) -> bool {
        let is_plain = |c: char| is_of_word(c) || is_blank(c) || OPERATORS.contains(c) || "()".contains(c);
        self.target.is_empty()
            && self.text.contains(counted(|c| OPERATORS.contains(c)))
            && self.text.chars().all(counted(is_plain))
            && functions(self.text).next().is_none()
    }
}

fn is_of_word(c: char) -> bool {
    c.is_alphanumeric() || c == '_'
}

/// The names in a text. A product can leave out its sign, so `2f` has `f`, and so has `f²`.
pub(super) fn words(text: &str) -> impl Iterator<Item = &str> {
    let is_in_name = |c: char| c.is_alphabetic() || matches!(c, '0'..='9' | '_' | '₀'..='₉' | '%');
    let all = text.split(counted(move |c| !is_in_name(c)));
    all.map(|word| word.trim_start_matches(counted(|c| c.is_ascii_digit()))).filter(|word| !word.is_empty())
}

/// The names of two letters or more that have arguments.
pub(super) fn functions(text: &str) -> impl Iterator<Item = &str> {
    words(text).filter(|word| word.len() > 1 && text[range_in(text, word).end..].starts_with(['(', '<']))
}

/// Adds the statements of one input. A line break ends one, unless a bracket or an operator carries it on.
pub(super) fn split<'t>(input: &'t str, statements: &mut Vec<Statement<'t>>) {
    let mut rest = skip_gap(input);
    while !rest.is_empty() {
        let (text, after) = rest.split_at(length(rest));
        if statements.len() == statements.capacity() {
            charge(STATEMENT_BYTES * statements.len() as u64);
        }
        statements.push(Statement::new(trim(text)));
        rest = skip_gap(after);
    }
}

/// The length of the first statement. It is not 0.
fn length(text: &str) -> usize {
    let (mut depth, mut in_string, mut last, mut resume) = (0usize, false, '=', 0);
    for (at, c) in text.char_indices() {
        spend(16);
        let rest = &text[at..];
        let is_complete = depth == 0 && !in_string && !OPERATORS.contains(last) && !"\\,".contains(last);
        match c {
            _ if at < resume => {}
            _ if is_line_break(c) || (c == ' ' && is_complete && is_trailing_comment(&rest[1..])) => {
                let next = if is_complete { skip_gap(rest) } else { skip_blanks(rest) };
                if is_complete && !next.starts_with(|c| OPERATORS.contains(c)) {
                    return at;
                }
                (in_string, resume) = (false, text.len() - next.len());
            }
            ';' if depth == 0 && !in_string && last != '\\' => return at,
            '"' => (in_string, last) = (!in_string, c),
            _ if in_string || is_blank(c) => {}
            '(' | '[' | '{' => (depth, last) = (depth + 1, c),
            ')' | ']' | '}' => (depth, last) = (depth.saturating_sub(1), c),
            // The star of `from sympy import *` is no operator.
            '*' if text[..at].ends_with("import ") => {}
            _ => last = c,
        }
    }
    text.len()
}

/// What follows blanks, and the prompts of lines that continue.
pub(super) fn skip_blanks(mut text: &str) -> &str {
    loop {
        let rest = text.trim_start_matches(counted(is_blank));
        let starts_line = text[..text.len() - rest.len()].contains(counted(is_line_break));
        match after_continuation_prompt(rest).filter(|_| starts_line) {
            Some(after) => text = after,
            None => return rest,
        }
    }
}

/// What follows the blanks, semicolons and comments at the start of a statement.
pub(super) fn skip_gap(mut text: &str) -> &str {
    loop {
        text = skip_blanks(text);
        let block = || {
            let inside = text.strip_prefix("/*")?;
            let (at, _) =
                inside.match_indices(counted(|c| c == '/')).find(|&(at, _)| inside[..at].ends_with('*'))?;
            Some(&inside[at + 1..])
        };
        match text.strip_prefix(';').or_else(block) {
            Some(rest) => text = rest,
            None if is_comment(text) => text = text.trim_start_matches(counted(|c| !is_line_break(c))),
            None => return text,
        }
    }
}

/// Whether a comment starts here. Mathematica's variable is `#`, and `\\` breaks a line in LaTeX, so what follows the
/// mark must be no formula.
fn is_comment(text: &str) -> bool {
    let Some(rest) = ["#", "//", r"\\"].into_iter().find_map(|mark| text.strip_prefix(mark)) else {
        return false;
    };
    let rest = rest.trim_start_matches(counted(|c| c == ' ' || c == '\t'));
    text.starts_with("//")
        || rest.starts_with("--")
        || rest.starts_with(|c: char| c.is_alphabetic() || is_line_break(c) || "#[\"=!".contains(c))
}

/// The same after a statement with no semicolon, where `//` could be a division.
fn is_trailing_comment(text: &str) -> bool {
    !text.starts_with("//") && is_comment(text)
}
