//! A table with a header, as a spreadsheet or a database saves it.

use std::io::{Cursor, SeekFrom};

use csv::{Position, Reader, ReaderBuilder, StringRecord};
use serde::de::IgnoredAny;

use super::lines::Lines;
use super::list::FENCE;
use super::template::{Fields, field_name, holds_polynomial, quoted};
use crate::failure::{Failure, Result};

pub const SEPARATORS: [char; 4] = ['\t', ',', ';', '|'];
/// A quote that is not closed within so many lines is taken for a mistake.
const MOST_LINES_IN_A_ROW: usize = 200;

/// It follows each row, and so ends a cell only if that is still open.
const END: &str = "\n\0";

pub struct Sheet {
    pub separator: char,
    /// The [`field_name`] of each column.
    pub columns: Vec<String>,
    /// It is given one row at a time, so that a stray quote cannot take the rows after it.
    reader: Reader<Cursor<Vec<u8>>>,
}

impl Sheet {
    /// The table that has this header, if the line is one.
    pub fn with_header(line: &str) -> Option<Self> {
        let lower = line.to_lowercase();
        if !lower.contains("poly") && !lower.contains("coeff") {
            return None;
        }
        let sheets = SEPARATORS.into_iter().filter_map(|separator| {
            let mut builder = ReaderBuilder::new();
            builder.has_headers(false).flexible(true).delimiter(separator as u8);
            let mut sheet =
                Self { separator, columns: Vec::new(), reader: builder.from_reader(Cursor::default()) };
            sheet.columns = sheet.titles(line)?;
            sheet.columns.iter().any(|name| holds_polynomial(name)).then_some(sheet)
        });
        sheets.max_by_key(|sheet| sheet.columns.len())
    }

    fn titles(&mut self, line: &str) -> Option<Vec<String>> {
        let mut titles: Vec<_> = self.cells(line)?.iter().map(|cell| field_name(content(cell))).collect();
        titles.truncate(titles.iter().rposition(|title| !title.is_empty())? + 1);
        Some(titles)
    }

    /// The cells of a row, or `None` if its last quote is not closed.
    fn cells(&mut self, row: &str) -> Option<Vec<String>> {
        *self.reader.get_mut().get_mut() = [row, END].concat().into_bytes();
        self.reader.seek_raw(SeekFrom::Start(0), Position::new()).ok()?;
        let mut record = StringRecord::new();
        self.reader.read_record(&mut record).ok()?;
        let is_open = record.iter().next_back().is_some_and(|last| last.ends_with(END));
        (!is_open).then(|| record.iter().map(str::to_owned).collect())
    }

    /// The next row, with what is wrong with it.
    pub fn next(&mut self, lines: &mut Lines) -> Result<Option<(Fields, Option<Failure>)>> {
        let row = loop {
            match lines.next()? {
                None => return Ok(None),
                Some(Err(failure)) => return Ok(Some((Vec::new(), Some(failure)))),
                Some(Ok(line)) if self.is_no_row(&line) => {}
                Some(Ok(line)) => break line,
            }
        };
        let whole = match self.cells(&row) {
            None => self.continued(&row, lines)?,
            cells => cells,
        };
        let mut fault = whole.is_none().then(|| Failure::invalid("a quote in the row is never closed"));
        let mut cells = whole.or_else(|| self.cells(&format!("{row}\""))).unwrap_or_default();
        if cells.len() > self.columns.len() {
            cells = self.rejoined(cells);
        }
        // A cell beyond the last title could be the end of a polynomial that was cut at a separator.
        if cells.iter().skip(self.columns.len()).any(|cell| !cell.trim().is_empty()) {
            let (found, expected) = (cells.len(), self.columns.len());
            fault.get_or_insert(Failure::invalid(format!(
                "the row has {found} cells and the header {expected}: put quotes around a cell with a separator"
            )));
        }
        let filled = self.columns.iter().zip(&cells).map(|(name, cell)| (name, content(cell)));
        let filled = filled.filter(|(name, text)| !name.is_empty() && !text.is_empty());
        Ok(Some((filled.map(|(name, text)| (name.clone(), as_json(name, text))).collect(), fault)))
    }

    /// Whether a line is an empty row, a rule, a comment, or the header again, as in files that were joined.
    fn is_no_row(&mut self, line: &str) -> bool {
        let is_filling = |c: char| c == self.separator || c == '"' || c.is_whitespace();
        let is_rule = line.contains("--") && line.chars().all(|c| is_filling(c) || "-+:".contains(c));
        // A label can be `#1`.
        let is_comment = line.strip_prefix('#').is_some_and(|rest| {
            rest.starts_with([' ', '#']) || !rest.trim_end_matches(is_filling).contains(self.separator)
        });
        let lower = line.to_lowercase();
        line.chars().all(is_filling)
            || is_rule
            || is_comment
            || line.starts_with(FENCE)
            || ((lower.contains("poly") || lower.contains("coeff"))
                && self.titles(line).as_ref() == Some(&self.columns))
    }

    /// The cells of a row whose `first` line ends inside quotes. If they are not closed as a cell's are, at
    /// its end, then the lines after the first are rows of their own, and are given back.
    fn continued(&mut self, first: &str, lines: &mut Lines) -> Result<Option<Vec<String>>> {
        let (mut row, mut taken) = (first.to_owned(), Vec::new());
        while taken.len() < MOST_LINES_IN_A_ROW
            && row.len() as u64 <= lines.most()
            && let Some(line) = lines.next()?
        {
            taken.push(line);
            let Some(Ok(line)) = taken.last() else { break };
            row.extend(["\n", line]);
            if let Some((_, after)) = line.replace("\"\"", "").split_once('"') {
                if !after.trim().is_empty() && !after.starts_with(self.separator) {
                    break;
                }
                if let Some(cells) = self.cells(&row) {
                    return Ok(Some(cells));
                }
            }
        }
        lines.give_back(taken);
        Ok(None)
    }

    /// Joins the pieces of a list in brackets that has no quotes, or has a space before them.
    fn rejoined(&self, cells: Vec<String>) -> Vec<String> {
        let (mut joined, mut depth, mut in_quotes) = (Vec::<String>::new(), 0, false);
        for cell in cells {
            let is_piece = depth > 0 || in_quotes;
            depth +=
                cell.matches(['[', '{', '(']).count() as i64 - cell.matches([']', '}', ')']).count() as i64;
            in_quotes ^= cell.matches('"').count() % 2 == 1;
            match joined.last_mut().filter(|_| is_piece) {
                Some(last) => last.extend([self.separator].into_iter().chain(cell.chars())),
                None => joined.push(cell),
            }
        }
        joined
    }
}

/// What a spreadsheet shows for a cell. `="text"` and `'text` keep it from computing with the text, and
/// `=HYPERLINK("address", "text")` is a link.
fn content(cell: &str) -> &str {
    let cell = cell.trim();
    let link = cell.strip_prefix("=HYPERLINK(").and_then(|rest| rest.strip_suffix("\")")?.rsplit_once('"'));
    let in_quotes =
        |mark: char| cell.strip_prefix('=').unwrap_or(cell).strip_prefix(mark)?.strip_suffix(mark);
    let text = link.map(|(_, text)| text).or_else(|| in_quotes('"')).or_else(|| in_quotes('\''));
    text.or_else(|| cell.strip_prefix('\'')).unwrap_or(cell).trim()
}

/// A cell as a JSON value. An id stays the text that it is.
fn as_json(name: &str, text: &str) -> String {
    if matches!(name, "id" | "label") {
        return quoted(text);
    }
    if let Some(truth) = ["true", "false"].into_iter().find(|truth| text.eq_ignore_ascii_case(truth)) {
        return truth.to_owned();
    }
    // `2.0` is 2, as in JSON. But a spreadsheet rounds to `1.23E+11`, and `1.000` can be a thousand.
    let is_plain = text.contains(".0") && !text.contains(".000") && !text.contains(['e', 'E', '\n', '\r']);
    if is_plain && serde_json::from_str::<IgnoredAny>(text).is_ok() { text.to_owned() } else { quoted(text) }
}
