//! The polynomials of the number field sieve. A `.poly` file of CADO-NFS has lines `key: value`, among them the
//! coefficients `c0: ...`, `c1: ...`. Those of msieve are `A0`, `A1`, ..., in its files and among the lines of its log.

use std::collections::BTreeMap;
use std::ops::Range;

use super::statement::words;
use super::{is_word, range_in, trim};
use crate::error::Result;
use crate::text::lexer::{is_blank, is_line_break};
use crate::text::source::{Source, counted};

const TWICE: &str = "this coefficient is given twice: give only one polynomial";

/// The degree and the place of each coefficient of the algebraic side.
type Coefficients = Vec<(usize, Range<usize>)>;

/// The coefficients, if the text is such a file. One that it leaves out is 0.
///
/// A file with no lines `cK` can list its sides as `poly0: c0, c1, ...`. Then the one that is not linear is read.
pub(in crate::text) fn coefficients(source: Source<'_>) -> Result<Option<Coefficients>> {
    let text = source.0;
    let lines = || {
        let without_comment = |line| trim(str::split(line, '#').next().unwrap_or(line));
        text.split(counted(is_line_break)).map(without_comment).filter(|line| !line.is_empty())
    };
    if text.contains(['A', 'a']) && lines().filter_map(of_msieve).nth(1).is_some() {
        return msieve(source, lines()).map(Some);
    }
    let has_coefficients = |(key, _)| numbered(key, "c").or(numbered(key, "poly")).is_some();
    if !text.contains(':') || !lines().filter_map(entry).any(has_coefficients) {
        return Ok(None);
    }
    let (mut single, mut sides) = (BTreeMap::new(), Vec::new());
    for line in lines() {
        let error = |cause| source.error(range_in(text, line).start, cause);
        let (key, value) =
            entry(line).ok_or_else(|| error("expected `key: value`, as in a file of CADO-NFS"))?;
        if let Some(degree) = numbered(key, "c") {
            if single.insert(degree, range_in(text, value)).is_some() {
                return Err(error(TWICE));
            }
        } else if numbered(key, "poly").is_some() && value.split(counted(|c| c == ',')).nth(2).is_some() {
            sides.push(value);
        }
    }
    match sides[..] {
        [] if single.len() == 1 => {
            Err(source.error(0, "this is one coefficient of a file of CADO-NFS: give the whole file"))
        }
        [] if !single.is_empty() => Ok(Some(single.into_iter().collect())),
        [side] if single.is_empty() => {
            Ok(Some(side.split(counted(|c| c == ',')).map(|c| range_in(text, c)).enumerate().collect()))
        }
        _ => Err(source.error(0, "expected the coefficients of exactly one side that is not linear")),
    }
}

fn msieve<'t>(source: Source<'t>, lines: impl Iterator<Item = &'t str>) -> Result<Coefficients> {
    let mut all = BTreeMap::new();
    for line in lines.filter(|line| words(line).any(|word| numbered(word, "A").is_some())) {
        let error = |cause| source.error(range_in(source.0, line).start, cause);
        let (degree, value) = of_msieve(line).ok_or_else(|| error("expected an integer, as in `A0: -7`"))?;
        if all.insert(degree, range_in(source.0, value)).is_some() {
            return Err(error(TWICE));
        }
    }
    Ok(all.into_iter().collect())
}

/// The degree and the value of a line `A2: 12` or `A2 12`. In a log, the time comes first.
fn of_msieve(line: &str) -> Option<(usize, &str)> {
    let (key, value) = line.rsplit_once(counted(|c| c == ':' || is_blank(c)))?;
    let key = trim(key).trim_end_matches(':');
    let key = key.rsplit_once("  ").filter(|(time, _)| time.contains(':')).map_or(key, |(_, key)| key);
    let is_integer = value.trim_start_matches(['-', '−']).chars().all(counted(|c| c.is_ascii_digit()));
    Some((numbered(trim(key), "A").filter(|_| is_integer)?, value))
}

/// The key and the value of a line. `c0 := 1` is a binding.
fn entry(line: &str) -> Option<(&str, &str)> {
    let (key, value) = line.split_once(':')?;
    (trim(key).split('.').all(is_word) && !value.starts_with('=')).then_some((trim(key), value))
}

/// The number after `name` in a key. One that is too large for any degree stays so.
fn numbered(key: &str, name: &str) -> Option<usize> {
    let (start, digits) = key.split_at_checked(name.len())?;
    let is_number = !digits.is_empty() && digits.chars().all(counted(|c| c.is_ascii_digit()));
    (start.eq_ignore_ascii_case(name) && is_number).then(|| digits.parse().unwrap_or(usize::MAX))
}
