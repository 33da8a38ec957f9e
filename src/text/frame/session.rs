//! The prompts and labels of an interactive session, and the comments above it.

use std::ops::Range;

use super::statement::skip_gap;
use super::{range_in, trim};
use crate::error::Result;
use crate::text::lexer::{Kind, Lexer, is_blank, is_line_break};
use crate::text::source::{Source, counted};

/// The systems whose name, with `:` or `>` after it, is a prompt. The LMFDB writes those too.
const SYSTEMS: [&str; 7] = ["sage", "gp", "pari", "magma", "oscar", "julia", "gap"];
const SIGN_AT_PROMPT: &str = "ambiguous: this sign could continue the line before or start a statement, \
    so join the two lines, or end the first with `;`";
const SIGN_OF_OUTPUT: &str = "ambiguous: this line could be what the system printed, \
    so delete it if it is, or else join it to the line before";

pub(super) struct Session<'t> {
    /// What was typed at each prompt, with what was printed under it, or the whole text if it starts with none.
    pub inputs: Vec<&'t str>,
    pub has_prompts: bool,
    /// Whether the first input is what stands under a label `Out`. All those lines are one value.
    starts_with_output: bool,
}

impl<'t> Session<'t> {
    pub fn new(text: &'t str) -> Self {
        let text = trim(skip_gap(text));
        let Some(rest) = after_prompt(text).or_else(|| after_label(text, "Out")) else {
            let inputs = Vec::from_iter(Some(text).filter(|text| !text.is_empty()));
            return Self { inputs, has_prompts: false, starts_with_output: false };
        };
        let (mut inputs, mut start) = (Vec::new(), 0);
        for line in rest.split(counted(is_line_break)).skip(1) {
            let Some(input) = after_prompt(trim(line)) else { continue };
            let before = trim(&rest[start..range_in(rest, line).start]);
            // Magma has one prompt for all lines of a statement.
            if !(trim(line).starts_with("> ")
                && before.ends_with(['+', '-', '*', '/', '^', '=', ',', '(', '[']))
            {
                inputs.push(before);
                start = range_in(rest, input).start;
            }
        }
        inputs.push(trim(&rest[start..]));
        inputs.retain(|input| !input.is_empty());
        Self { inputs, has_prompts: true, starts_with_output: after_prompt(text).is_none() }
    }

    /// Fails if a line starts with a sign, and might or might not continue one of the `pieces` that are read.
    pub fn refuse_doubtful_signs(&self, source: Source<'_>, pieces: &[Range<usize>]) -> Result<()> {
        let start = |part| range_in(source.0, part).start;
        let is_read =
            |at| pieces.get(pieces.partition_point(|piece| piece.end <= at)).is_some_and(|it| it.start <= at);
        let typed =
            self.inputs.iter().skip(usize::from(self.starts_with_output)).filter(|_| self.has_prompts);
        if let Some(at) = typed.flat_map(|input| possible_outputs(input)).map(start).find(|&at| is_read(at)) {
            return Err(source.error(at, SIGN_OF_OUTPUT));
        }
        let end = pieces.last().map_or(0, |last| last.end);
        let pairs = self.inputs.iter().zip(self.inputs.iter().skip(1));
        for (before, input) in pairs.take_while(|(before, _)| start(before) < end) {
            if !before.ends_with(';') && (starts_with(input, Kind::Plus) || starts_with(input, Kind::Minus)) {
                return Err(source.error(start(input), SIGN_AT_PROMPT));
            }
        }
        Ok(())
    }
}

/// The lines that could be a printed value, and that the parser would subtract from the line before.
/// No system prints a value that ends in `;`, or prints one before the statement is complete.
fn possible_outputs(input: &str) -> impl Iterator<Item = &str> {
    let (mut open_brackets, mut is_complete) = (0, false);
    let lines = input
        .split(counted(is_line_break))
        .map(trim)
        .filter(|line| !line.is_empty() && !input.ends_with(';'));
    lines.filter(move |line| {
        let is_doubtful = is_complete && starts_with(line, Kind::Minus);
        let count = |brackets: [char; 3]| line.matches(counted(|c| brackets.contains(&c))).count() as i64;
        open_brackets += count(['(', '[', '{']) - count([')', ']', '}']);
        is_complete = open_brackets <= 0 && !line.ends_with(['\\', '+', '-', '*', '/', '^', '=']);
        is_doubtful
    })
}

fn starts_with(line: &str, kind: Kind) -> bool {
    Lexer::new(Source(line), 0..line.len()).accept(kind).is_some()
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
