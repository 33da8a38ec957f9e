//! The prompts and labels of an interactive session, and the comments above it.

use super::{range_in, trim};
use crate::text::lexer::{is_blank, is_line_break};
use crate::text::source::counted;

/// The systems whose name, with `:` or `>` after it, is a prompt. The LMFDB writes those too.
const SYSTEMS: [&str; 7] = ["sage", "gp", "pari", "magma", "oscar", "julia", "gap"];
const COMMENTS: [&str; 3] = ["#", "//", r"\\"];

/// What was typed at each prompt, or the whole text if it starts with none.
pub(super) fn inputs(mut text: &str) -> Vec<&str> {
    while let Some(rest) = after_comment(text) {
        text = trim(rest);
    }
    let Some(rest) = after_prompt(text).or_else(|| after_label(text, "Out")) else { return vec![text] };
    let (mut inputs, mut start) = (Vec::new(), 0);
    for line in rest.split(counted(is_line_break)).skip(1) {
        if let Some(input) = after_prompt(trim(line)) {
            inputs.push(trim(&rest[start..range_in(rest, line).start]));
            start = range_in(rest, input).start;
        }
    }
    inputs.push(trim(&rest[start..]));
    inputs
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
