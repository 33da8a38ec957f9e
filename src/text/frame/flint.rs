//! FLINT's own text: the number of coefficients, two spaces, and the coefficients from the constant up.

use std::ops::Range;

use super::{range_in, trim};
use crate::error::Result;
use crate::text::order::CoefficientOrder;
use crate::text::source::{Source, counted};

/// Degrees, each with the place of its coefficient.
type Places = Vec<(usize, Range<usize>)>;

/// The place of each coefficient, if the text has that form. `order` is what the caller takes a plain list in.
///
/// # Errors
/// The text is for a polynomial modulo a number, or it could as well be a list in that order.
pub(in crate::text) fn coefficients(
    source: Source<'_>,
    order: Option<CoefficientOrder>,
) -> Result<Option<Places>> {
    let text = trim(source.0);
    if !text.chars().all(counted(|c| c.is_ascii_digit() || " -/".contains(c))) {
        return Ok(None);
    }
    let Some((head, list)) = text.split_once("  ") else { return Ok(None) };
    let (length, modulus) = head.split_once(' ').unwrap_or((head, ""));
    let entries = || list.split(counted(|c| c == ' '));
    let is_number = |entry: &str| entry.ends_with(|c: char| c.is_ascii_digit());
    if length.parse() != Ok(entries().count())
        || length == "1"
        || modulus.contains(' ')
        || !entries().all(is_number)
    {
        return Ok(None);
    }
    // In columns of one width, only a shorter number has two spaces before it.
    let first = entries().next().map_or(0, str::len);
    let is_aligned = entries().skip(1).all(|entry| entry.len() == first + 1);
    let cause = match order {
        _ if !modulus.is_empty() => {
            "this looks like FLINT's text of a polynomial modulo a number, which is not read"
        }
        Some(order) if is_aligned || order == CoefficientOrder::Descending => {
            "ambiguous: this could be FLINT's text, which starts with its length: give no order if it is, \
             and else put commas between the coefficients"
        }
        _ => return Ok(Some(entries().map(|entry| range_in(source.0, entry)).enumerate().collect())),
    };
    Err(source.error(0, cause))
}
