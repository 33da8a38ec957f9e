//! Lists of coefficients.

use std::ops::Range;

use super::frame::flint;
use super::lexer::{Kind, Lexer, Token};
use super::machine::Machine;
use super::names::Variable;
use super::order::CoefficientOrder;
use super::parser::Parser;
use super::rational::evaluate;
use super::source::{Source, counted};
use crate::error::Result;
use crate::flint::Poly;
use crate::run::{Run, within};

pub(super) fn read(text: &str, order: CoefficientOrder, run: &Run) -> Result<Poly> {
    if let Some(coefficients) = flint::coefficients(Source(text), Some(order))? {
        return polynomial(Source(text), coefficients.iter().cloned(), run);
    }
    let unquoted = without_quotes(text);
    let source = Source(unquoted.as_deref().unwrap_or(text));
    let entries = entries(source, body(source)?, run.limits().degree)?;
    let in_brackets = |entry: &&Range<usize>| {
        let bracketed = source.0[(*entry).clone()].strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
        bracketed.is_some_and(|inside| {
            inside.trim_matches(counted(char::is_whitespace)).chars().all(counted(|c| c.is_ascii_digit()))
        })
    };
    if let Some(entry) = entries.iter().find(in_brackets) {
        return Err(
            source.error(entry.start, "a spreadsheet means a negative number by brackets: write a sign")
        );
    }
    let degree = |i| order.degree(i, entries.len());
    polynomial(source, entries.iter().enumerate().map(|(i, entry)| (degree(i), entry.clone())), run)
}

/// The polynomial whose coefficients of these degrees are in these pieces of the text.
pub(super) fn polynomial(
    source: Source<'_>,
    coefficients: impl Iterator<Item = (usize, Range<usize>)> + Clone,
    run: &Run,
) -> Result<Poly> {
    evaluate(source, run, |machine| {
        machine.number("0")?;
        for (degree, piece) in coefficients.clone() {
            let start = piece.start;
            Parser::new(source, Variable::None, machine).entry(piece)?;
            (machine.monomial(degree).and_then(|()| machine.multiply()).and_then(|()| machine.add()))
                .map_err(|error| source.locate(start, error))?;
        }
        Ok(())
    })
}

/// JSON and CSV put quotes around large numbers. They become blanks if each pair holds one plain number.
fn without_quotes(text: &str) -> Option<String> {
    if !text.contains('"') {
        return None;
    }
    let (mut unquoted, mut parts) = (String::with_capacity(text.len()), text.split(counted(|c| c == '"')));
    unquoted.push_str(parts.next()?);
    while let Some(inside) = parts.next() {
        let after = parts.next()?;
        let is_number =
            !inside.is_empty() && inside.chars().all(counted(|c| matches!(c, '0'..='9' | '-' | '/')));
        unquoted.extend([" ", inside, " ", after]);
        if !is_number || (after.is_empty() && unquoted.len() < text.len()) {
            return None;
        }
    }
    Some(unquoted)
}

/// What is left without a leading `name =`, the outer brackets and a closing semicolon.
fn body(source: Source<'_>) -> Result<Range<usize>> {
    let end = source.0.trim_end_matches(counted(|c| super::lexer::is_blank(c) || c == ';')).len();
    let mut lexer = Lexer::new(source, 0..end);
    let mut named = lexer.clone();
    if named.accept(Kind::Name).and_then(|_| named.accept(Kind::Equals)).is_some() {
        lexer = named;
    }
    let first = lexer.next()?;
    let Kind::Open(bracket) = first.kind else { return Ok(first.at..end) };
    let mut depth = 1usize;
    loop {
        let token = lexer.next()?;
        match token.kind {
            Kind::Open(_) => depth += 1,
            Kind::Close(_) if depth > 1 => depth -= 1,
            Kind::Close(close) if close == bracket && token.end() == end => return Ok(first.end()..token.at),
            Kind::Close(_) => return Ok(first.at..end),
            Kind::End => return Err(source.error(first.at, "this bracket is never closed")),
            _ => {}
        }
    }
}

/// Commas separate the entries, or blanks if there is no comma.
pub(super) fn entries(source: Source<'_>, body: Range<usize>, most_degree: u64) -> Result<Vec<Range<usize>>> {
    let has_commas = source.0[body.clone()].contains(',');
    let mut lexer = Lexer::new(source, body);
    let mut entries = Vec::new();
    let mut last: Option<Token<'_>> = None;
    let mut start = 0;
    loop {
        let token = lexer.next()?;
        let ends = matches!(token.kind, Kind::Comma | Kind::End);
        match last {
            None if ends => return Err(source.error(token.at, "expected a coefficient")),
            None => start = token.at,
            Some(last) if ends || (!has_commas && last.end() < token.at) => {
                within("the degree", entries.len() as u64, most_degree)
                    .map_err(|error| source.locate(start, error))?;
                entries.push(start..last.end());
                start = token.at;
            }
            Some(last)
                if token.starts_line
                    && matches!(last.kind, Kind::Number | Kind::Superscript | Kind::Close(_)) =>
            {
                return Err(source.error(token.at, "expected a comma at the line break"));
            }
            Some(_) => {}
        }
        if token.kind == Kind::End {
            return Ok(entries);
        }
        last = (!ends).then_some(token);
    }
}
