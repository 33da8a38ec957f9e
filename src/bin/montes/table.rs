//! Answers laid out for people.

use std::borrow::Cow;
use std::io::{self, Write};

use serde_json::Value;

/// A JSON value as people read it: a string has no quotes.
pub fn plain(value: &Value) -> Cow<'_, str> {
    value.as_str().map_or_else(|| value.to_string().into(), Cow::from)
}

/// The entries of a JSON array.
pub fn entries(value: &Value) -> &[Value] {
    value.as_array().map_or(&[], Vec::as_slice)
}

/// Writes one numbered row for each object, and a column for each of its fields. Numbers come first
/// and are aligned; text, which can be very long, comes last.
pub fn write(out: &mut dyn Write, label: &str, rows: &[Value]) -> io::Result<()> {
    let Some(first) = rows.first().and_then(Value::as_object) else { return Ok(()) };
    let (texts, numbers): (Vec<&str>, Vec<&str>) =
        first.keys().map(String::as_str).partition(|&key| rows.iter().all(|row| row[key].is_string()));
    let width = |key: &&str| rows.iter().map(|row| plain(&row[key]).len()).fold(key.len(), usize::max);
    let widths: Vec<usize> = numbers.iter().map(width).collect();
    for (number, row) in std::iter::once(None).chain(rows.iter().map(Some)).enumerate() {
        let cell = |key| row.map_or(Cow::from(key), |row| plain(&row[key]));
        write!(out, "{:>1$}", row.map_or(label.to_owned(), |_| number.to_string()), label.len())?;
        for (key, width) in numbers.iter().zip(&widths) {
            write!(out, "  {:>width$}", cell(*key))?;
        }
        for key in &texts {
            write!(out, "  {}", cell(*key))?;
        }
        writeln!(out)?;
    }
    Ok(())
}
