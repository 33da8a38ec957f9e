//! The prompts and labels of an interactive session, and the comments above it.

use super::{range_in, trim};
use crate::error::Result;
use crate::text::lexer::{Kind, Lexer, is_blank, is_line_break};
use crate::text::source::{Source, counted};

/// The systems whose name, with `:` or `>` after it, is a prompt. The LMFDB writes those too.
const SYSTEMS: [&str; 7] = ["sage", "gp", "pari", "magma", "oscar", "julia", "gap"];
const COMMENTS: [&str; 3] = ["#", "//", r"\\"];
const SIGN_AT_PROMPT: &str = "ambiguous: this sign could continue the line before or start a statement, \
    so join the two lines, or end the first with `;`";
const SIGN_OF_OUTPUT: &str = "ambiguous: this line could be what the system printed, \
    so delete it if it is, or else join it to the line before";

/// What was typed at each prompt, or the whole text if it starts with none.
///
/// # Errors
/// A line starts with a sign, and might or might not continue the one before it.
pub(super) fn inputs(source: Source<'_>) -> Result<Vec<&str>> {
    let mut text = trim(source.0);
    while let Some(rest) = after_comment(text) {
        text = trim(rest);
    }
    let Some(rest) = after_prompt(text).or_else(|| after_label(text, "Out")) else { return Ok(vec![text]) };
    let (mut inputs, mut start) = (Vec::new(), 0);
    for line in rest.split(counted(is_line_break)).skip(1) {
        if let Some(input) = after_prompt(trim(line)) {
            inputs.push(trim(&rest[start..range_in(rest, line).start]));
            start = range_in(rest, input).start;
        }
    }
    inputs.push(trim(&rest[start..]));
    inputs.retain(|input| !input.is_empty());
    let refuse = |line, cause| Err(source.error(range_in(source.0, line).start, cause));
    // All the lines under a label `Out` are one value.
    for input in inputs.iter().skip(usize::from(after_prompt(text).is_none())) {
        if let Some(line) = possible_output(input) {
            return refuse(line, SIGN_OF_OUTPUT);
        }
    }
    for (before, input) in inputs.iter().zip(inputs.iter().skip(1)) {
        if !before.ends_with(';') && (starts_with(input, Kind::Plus) || starts_with(input, Kind::Minus)) {
            return refuse(input, SIGN_AT_PROMPT);
        }
    }
    Ok(inputs)
}

/// The first line that could be a printed value, and that the parser would subtract from the line before.
/// No system prints a value that ends in `;`, or prints one before the statement is complete.
fn possible_output(input: &str) -> Option<&str> {
    if input.ends_with(';') {
        return None;
    }
    let (mut open_brackets, mut is_complete) = (0, false);
    for line in input.split(counted(is_line_break)).map(trim).filter(|line| !line.is_empty()) {
        if is_complete && starts_with(line, Kind::Minus) {
            return Some(line);
        }
        let count = |brackets: [char; 3]| line.matches(counted(|c| brackets.contains(&c))).count() as i64;
        open_brackets += count(['(', '[', '{']) - count([')', ']', '}']);
        is_complete = open_brackets <= 0 && !line.ends_with(['\\', '+', '-', '*', '/', '^', '=']);
    }
    None
}

fn starts_with(line: &str, kind: Kind) -> bool {
    Lexer::new(Source(line), 0..line.len()).accept(kind).is_some()
}

/// What follows a line of comment. That starts with a word, since Mathematica's variable is `#`.
fn after_comment(text: &str) -> Option<&str> {
    let comment = COMMENTS.into_iter().find_map(|sign| text.strip_prefix(sign))?;
    let (comment, rest) = comment.split_once(counted(is_line_break))?;
    trim(comment).starts_with(char::is_alphabetic).then_some(rest)
}

fn after_prompt(line: &str) -> Option<&str> {
    let symbol = [">>>", ">", "?"].into_iter().find_map(|prompt| line.strip_prefix(prompt));
    symbol.or_else(|| after_label(line, "In")).or_else(|| after_system(after_time(line).unwrap_or(line)))
}

/// What follows the `(12:34)` with which GP can start its prompt.
fn after_time(line: &str) -> Option<&str> {
    let time = line.strip_prefix('(')?.trim_start_matches(counted(|c| c.is_ascii_digit() || c == ':'));
    time.strip_prefix(") ")
}

fn after_system(line: &str) -> Option<&str> {
    let named = |name: &&str| line.get(..name.len()).is_some_and(|word| word.eq_ignore_ascii_case(name));
    let rest = line[SYSTEMS.into_iter().find(named)?.len()..].trim_start_matches(counted(is_blank));
    rest.strip_prefix([':', '>']).filter(|input| !input.starts_with('='))
}

/// What follows Mathematica's `In[1]:=` or `Out[1]=`, or IPython's `In [1]:` or `Out[1]:`.
fn after_label<'t>(line: &'t str, word: &str) -> Option<&'t str> {
    let rest = line.strip_prefix(word)?;
    let number = rest.strip_prefix('[').or_else(|| rest.strip_prefix(" ["))?;
    let rest = number.trim_start_matches(counted(|c| c.is_ascii_digit())).strip_prefix(']')?;
    rest.strip_prefix(":=").or_else(|| rest.strip_prefix(['=', ':']))
}
