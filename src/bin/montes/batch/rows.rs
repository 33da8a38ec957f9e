//! The input of a batch as a stream of requests, whichever form it has.

use std::collections::HashSet;

use super::array::Array;
use super::download::Download;
use super::lines::Lines;
use super::list;
use super::sheet::{SEPARATORS, Sheet};
use super::template::{Fields, Row, Template, quoted};
use crate::decode::Text;
use crate::failure::{Failure, Result};

/// So many lines of titles and notes can stand above a header.
const MOST_TITLES: usize = 20;
/// A longer line is neither a title nor a header.
const LONGEST_HEADER: usize = 1 << 16;

enum Form {
    Array(Array),
    /// One object or polynomial a line. The polynomial is the field of this name.
    List(String),
    Sheet(Box<Sheet>),
    Download(Download),
}

impl Form {
    /// Reads as much as it takes to know. Without a command, only requests can be answered.
    fn of(lines: &mut Lines, has_command: bool) -> Result<Self> {
        if Array::starts(&mut lines.text, has_command)? {
            Ok(Self::Array(Array::default()))
        } else if has_command {
            list_or_sheet(lines)
        } else {
            Ok(Self::List("poly".to_owned()))
        }
    }
}

pub struct Rows<'f> {
    lines: Lines,
    /// This is found when the first row is asked for. A file's name plays no part.
    form: Option<Form>,
    /// This is absent if each row names its own command.
    template: Option<Template<'f>>,
    count: u64,
    peeked: Option<Row>,
}

impl<'f> Rows<'f> {
    pub fn new(text: Text, template: Option<Template<'f>>) -> Self {
        Self { lines: Lines::new(text), form: None, template, count: 0, peeked: None }
    }

    /// The next row, without waiting for anything after it.
    pub fn next(&mut self) -> Result<Option<Row>> {
        if let Some(row) = self.peeked.take() {
            return Ok(Some(row));
        }
        let form = match &mut self.form {
            Some(form) => form,
            unknown => unknown.insert(Form::of(&mut self.lines, self.template.is_some())?),
        };
        let Some(template) = &self.template else {
            let request = match form {
                Form::Array(array) => array.next(&mut self.lines.text)?,
                _ => self.lines.text.next_line()?,
            };
            return Ok(request.map(|request| match request {
                Ok(request) => Row { request, label: None, fault: None },
                Err(failure) => Row { request: String::new(), label: None, fault: Some(failure) },
            }));
        };
        let apart =
            |fields: Result<Fields>| fields.map_or_else(|fault| (Vec::new(), Some(fault)), |ok| (ok, None));
        let row = match form {
            Form::Sheet(sheet) => sheet.next(&mut self.lines)?,
            Form::Download(download) => download.next(&mut self.lines)?.map(apart),
            Form::Array(array) => array
                .next(&mut self.lines.text)?
                .map(|value| apart(value.and_then(|value| template.fields_of(&value)))),
            Form::List(name) => next_entry(&mut self.lines, name, template)?.map(apart),
        };
        self.count += 1;
        Ok(row.map(|(fields, fault)| template.row(self.count, fields, fault)))
    }

    /// What [`Self::next`] will give.
    pub fn peek(&mut self) -> Result<Option<&Row>> {
        self.peeked = self.next()?;
        Ok(self.peeked.as_ref())
    }
}

fn next_entry(lines: &mut Lines, name: &str, template: &Template) -> Result<Option<Result<Fields>>> {
    loop {
        let line = match lines.next()? {
            None => return Ok(None),
            Some(Err(failure)) => return Ok(Some(Err(failure))),
            Some(Ok(line)) => line,
        };
        if list::is_object(&line) {
            return Ok(Some(template.fields_of(line.trim().trim_end_matches(','))));
        }
        if let Some(mut entry) = list::entry(&line) {
            if list::sieve_key(&entry).is_some() {
                entry = sieve_file(entry, lines)?;
            }
            return Ok(Some(Ok(vec![(name.to_owned(), quoted(&entry))])));
        }
    }
}

/// The lines of one polynomial of CADO-NFS or msieve, from the `first`. A key that comes again starts the next one.
fn sieve_file(first: String, lines: &mut Lines) -> Result<String> {
    let (mut keys, mut file) = (HashSet::from([list::sieve_key(&first).map(str::to_owned)]), first);
    while file.len() as u64 <= lines.most()
        && let Some(line) = lines.next()?
    {
        let Some(entry) = line.as_deref().map_or(Some(String::new()), list::entry) else { continue };
        // A line that is damaged belongs to the file, so that no coefficient is lost in silence.
        let key = list::sieve_key(&entry).map(str::to_owned);
        if line.is_err() || (key.is_some() && !keys.insert(key)) {
            lines.give_back(vec![line]);
            break;
        }
        file.extend(["\n", &entry]);
    }
    Ok(file)
}

/// Looks for a header above the first line of data, and leaves `lines` at the first row.
fn list_or_sheet(lines: &mut Lines) -> Result<Form> {
    let (mut titles, mut commented_header, mut has_data) = (Vec::new(), None, false);
    let mut download = None;
    while !has_data
        && titles.len() < MOST_TITLES
        && let Some(line) = lines.next()?
    {
        if line.as_deref().is_ok_and(Download::starts_data)
            && let Some(download) = download
        {
            lines.give_back(vec![line]);
            return Ok(Form::Download(download));
        }
        let Some(text) = line.as_deref().ok().filter(|text| text.len() <= LONGEST_HEADER) else {
            titles.push(line);
            has_data = true;
            break;
        };
        let entry = list::entry(text);
        if let Some(columns) = Download::with_columns(text) {
            download = Some(columns);
            continue;
        }
        match Sheet::with_header(text.trim_start_matches('#')) {
            // NumPy writes the header as a comment, but a first column can be called `#`.
            Some(sheet) if entry.is_none() && !sheet.columns[0].is_empty() => {
                commented_header = Some(sheet).filter(|sheet| sheet.columns.len() > 1)
            }
            Some(mut sheet) if !text.contains(SEPARATORS) => return Ok(Form::List(sheet.columns.remove(0))),
            Some(sheet) if !list::is_object(text) => return Ok(Form::Sheet(Box::new(sheet))),
            _ => {
                let Some(entry) = entry else { continue };
                has_data = list::is_data(&entry) || list::sieve_key(&entry).is_some_and(list::is_coefficient);
                let fits =
                    |sheet: &Sheet| text.contains(sheet.separator) && (!has_data || sheet.separator != ',');
                if let Some(sheet) = commented_header.take().filter(fits) {
                    lines.give_back(vec![line]);
                    return Ok(Form::Sheet(Box::new(sheet)));
                }
                titles.push(line);
            }
        }
    }
    let is_row = |line: &Result<String>| {
        line.as_deref()
            .ok()
            .and_then(list::entry)
            .is_some_and(|entry| entry.contains(SEPARATORS) && !entry.contains('='))
    };
    if !has_data && titles.len() > 1 && titles.iter().all(is_row) {
        return Err(Failure::invalid("the table has no header that names a column `poly` or `coeffs`"));
    }
    lines.give_back(titles);
    Ok(Form::List("poly".to_owned()))
}
