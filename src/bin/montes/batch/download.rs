//! The results of a search, as the LMFDB offers them for GP, Sage, Magma, Oscar or as text.
//!
//! Comments come first, then `columns = ["label", "coeffs", ...]`, then `data = [...]` with a list for each row, and
//! then code. Magma has `:=` and `[* *]`, and GP has `{[...]}`. A text can have the columns in a comment only, and then
//! each row is a line with tabs.

use serde::de::IgnoredAny;

use super::lines::Lines;
use super::template::{Fields, field_name, holds_polynomial, quoted};
use crate::failure::{Failure, Result};

pub struct Download {
    /// The [`field_name`] of each column.
    columns: Vec<String>,
    place: Place,
    /// The line that is being read, and how many of its bytes are done.
    line: String,
    done: usize,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Place {
    /// Under the columns, where rows can be lines.
    Head,
    Data,
    Code,
}

impl Download {
    /// The download whose columns this line names, as a statement or in a comment.
    pub fn with_columns(line: &str) -> Option<Self> {
        let comment = line.strip_prefix(['#', '\\', '/']).map(|rest| rest.trim_start_matches(['\\', '/']));
        let list = comment.or_else(|| value_of("columns", line))?.trim().trim_end_matches(';');
        let titles =
            cells(inside(list)?, ',').into_iter().map(|title| field_name(title.trim_matches(['"', '\''])));
        let columns: Vec<_> = titles.collect();
        let has_polynomial = comment.is_none() || columns.iter().any(|name| holds_polynomial(name));
        has_polynomial.then_some(Self { columns, place: Place::Head, line: String::new(), done: 0 })
    }

    /// Whether a line under the columns starts the data, or is a row of it.
    pub fn starts_data(line: &str) -> bool {
        value_of("data", line).is_some() || line.starts_with(['"', '[']) || line.contains('\t')
    }

    /// The next row. The inner failure is that row's alone.
    pub fn next(&mut self, lines: &mut Lines) -> Result<Option<Result<Fields>>> {
        let (mut row, mut brackets) = (String::new(), Brackets::default());
        loop {
            if self.done == self.line.len() {
                let line = match lines.next()? {
                    Some(Ok(line)) => line,
                    Some(Err(failure)) => return Ok(Some(Err(failure))),
                    None if std::mem::replace(&mut self.place, Place::Code) != Place::Data => {
                        return Ok(None);
                    }
                    None => return Ok(Some(Err(Failure::invalid("the input ends inside its list of data")))),
                };
                if let Some(row) = self.start(line.trim_matches(' ')) {
                    return Ok(Some(row));
                }
                // A row that starts like this one is the next, so this one lacks its end.
                let label = row.find('"').filter(|&at| at < 4).map(|at| &row[..=at]);
                if label.is_some_and(|start| self.line.starts_with(start)) || row.len() as u64 > lines.most()
                {
                    return Ok(Some(Err(Failure::invalid("a bracket in the row is never closed"))));
                }
            }
            for c in self.line[self.done..].chars() {
                self.done += c.len_utf8();
                if row.is_empty() && c == ']' {
                    (self.place, self.done) = (Place::Code, self.line.len());
                    break;
                }
                if !row.is_empty() || !(c.is_whitespace() || ",*".contains(c)) {
                    row.push(c);
                    if brackets.are_closed_after(c) && (c == ']' || c == ',') {
                        let list = inside(&row).ok_or_else(|| Failure::invalid("the row is not a list"));
                        return Ok(Some(list.and_then(|list| self.fields(cells(list, ',')))));
                    }
                }
            }
            row.extend((!row.is_empty()).then_some(' '));
        }
    }

    /// Takes a new line, and leaves in `self.line` its part of the list of data. Returns it if it is a row by itself.
    fn start(&mut self, line: &str) -> Option<Result<Fields>> {
        let (mut data, is_comment) = ("", line.trim_start().starts_with(['#', '/', '\\', '`']));
        (self.line, self.done) = (String::new(), 0);
        if let Some(next) = Self::with_columns(line).filter(|_| self.place != Place::Data) {
            // Files that were joined have their columns again.
            *self = next;
        } else if is_comment || self.place != Place::Head {
            data = if is_comment || self.place == Place::Code { "" } else { line.trim() };
        } else if let Some(list) =
            value_of("data", line).and_then(|list| list.trim_start_matches('{').strip_prefix('['))
        {
            (self.place, data) = (Place::Data, list);
        } else {
            let list = inside(line.trim_end_matches(',')).filter(|_| !line.contains('\t'));
            return Some(self.fields(list.map_or_else(|| cells(line, '\t'), |list| cells(list, ','))));
        }
        self.line = data.trim_end_matches('\\').to_owned();
        None
    }

    fn fields(&self, cells: Vec<&str>) -> Result<Fields> {
        let (found, expected) = (cells.len(), self.columns.len());
        if found != expected {
            return Err(Failure::invalid(format!(
                "the row has {found} entries, and there are {expected} columns"
            )));
        }
        let field = |(name, cell): (&String, &str)| {
            let list = inside(cell.trim_matches('"'))
                .filter(|_| name != "label")
                .map(|list| format!("[{}]", list.trim()));
            // The text calls its lists of coefficients polynomials.
            let name = if name == "poly" && list.is_some() { "coeffs" } else { name };
            let text = list.as_deref().unwrap_or(cell).trim_matches('\'');
            let is_json = serde_json::from_str::<IgnoredAny>(text).is_ok();
            (name.to_owned(), if is_json { text.to_owned() } else { quoted(text) })
        };
        let is_given = |(_, cell): &(_, &str)| !["", "None", "null", "nothing", "NULL"].contains(cell);
        Ok(self.columns.iter().zip(cells).filter(is_given).map(field).collect())
    }
}

/// What follows `name =` or `name :=`.
fn value_of<'l>(name: &str, line: &'l str) -> Option<&'l str> {
    let rest = line.trim().strip_prefix(name)?.trim_start();
    Some(rest.strip_prefix(':').unwrap_or(rest).strip_prefix('=')?.trim_start())
}

/// What is between `[` and `]`, or Magma's `[*` and `*]`.
fn inside(list: &str) -> Option<&str> {
    Some(list.strip_prefix('[')?.strip_suffix(']')?.trim_matches('*'))
}

/// The parts between the separators that are outside brackets and strings.
fn cells(list: &str, separator: char) -> Vec<&str> {
    let mut brackets = Brackets::default();
    list.split(|c| brackets.are_closed_after(c) && c == separator).map(str::trim).collect()
}

#[derive(Default)]
struct Brackets {
    depth: usize,
    in_string: bool,
    is_escaped: bool,
}

impl Brackets {
    /// Takes the next character, and says whether no bracket or string is open then.
    fn are_closed_after(&mut self, c: char) -> bool {
        match c {
            _ if std::mem::take(&mut self.is_escaped) => {}
            '"' => self.in_string = !self.in_string,
            _ if self.in_string => self.is_escaped = c == '\\',
            '[' | '(' | '{' => self.depth += 1,
            ']' | ')' | '}' => self.depth = self.depth.saturating_sub(1),
            _ => {}
        }
        self.depth == 0 && !self.in_string
    }
}
