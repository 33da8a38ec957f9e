//! From a row of a list or table to the request that it stands for.
//!
//! The stamps of stored outputs are hashes of these requests, so the text for a row must never change.

use serde::de::IgnoredAny;
use serde_json::Value;

use super::flags::Flags;
use crate::failure::{Failure, Result};
use crate::request::Request;
use crate::settings;

/// What gets one line of the output.
pub struct Row {
    /// One JSON object, or whatever stood in its place.
    pub request: String,
    /// The JSON text of a label to echo.
    pub label: Option<String>,
    /// What is wrong with the row, if that is known before the request is parsed.
    pub fault: Option<Failure>,
}

/// The fields of a row: each has a [`field_name`], and a value as JSON text.
pub type Fields = Vec<(String, String)>;

/// The columns that are in the request of any command, beside the command's own flags. Version 1 of the stamps
/// hashes these, so none may be added or removed.
const ALWAYS_KEPT: &str = "command coefficients timeout factor_effort p generators over q modulus base_variable at \
    precision known_to element canonical quick preimage compare svg primes hnf ramified full base_prime levels \
    base_degree seed poly_only r";

/// The field that a column's title or an object's key stands for.
pub fn field_name(title: &str) -> String {
    let name = title.trim().to_lowercase().replace([' ', '-'], "_");
    match name.as_str() {
        "polynomial" | "polynomials" | "polys" | "defining_polynomial" => "poly".to_owned(),
        "prime" => "p".to_owned(),
        _ => name,
    }
}

/// Whether a column with this [`field_name`] can hold the polynomial.
pub fn holds_polynomial(name: &str) -> bool {
    matches!(name, "poly" | "coeffs" | "coefficients")
}

/// Text as a JSON string.
pub fn quoted(text: &str) -> String {
    Value::from(text).to_string()
}

/// What all the requests of one input share.
pub struct Template<'f> {
    pub command: &'f str,
    pub flags: &'f Flags,
    /// Whether `--coefficients` is given.
    pub has_order: bool,
}

impl Template<'_> {
    /// The fields of an element of a JSON array: an object, or the polynomial itself.
    pub fn fields_of(&self, value: &str) -> Result<Fields> {
        if !value.starts_with('{') {
            // GP writes a vector of polynomials with no quotes.
            let is_json = serde_json::from_str::<IgnoredAny>(value).is_ok();
            return Ok(vec![("poly".to_owned(), if is_json { value.to_owned() } else { quoted(value) })]);
        }
        let object = Request::parse(value)?;
        let given = object.fields().filter(|(_, value)| *value != "null");
        Ok(given.map(|(key, value)| (field_name(key), value.to_owned())).collect())
    }

    /// The request for the row with this `number`. A `fault` of the row is its answer.
    pub fn row(&self, number: u64, mut fields: Fields, mut fault: Option<Failure>) -> Row {
        let label = take(&mut fields, "label");
        let id = take(&mut fields, "id").or(label.clone()).unwrap_or_else(|| number.to_string());
        let poly = self.take_polynomial(&mut fields).unwrap_or_else(|failure| {
            fault.get_or_insert(failure);
            "null".to_owned()
        });
        if [&id, &poly].into_iter().chain(&label).any(|text| text.contains(char::REPLACEMENT_CHARACTER)) {
            fault = Some(Failure::invalid("the row is not UTF-8: save the file as UTF-8 or UTF-16"));
        }
        // A request that names its command is taken whole, so that a slip in a name is still noticed.
        if !has(&fields, "command") {
            fields.retain(|(name, _)| {
                ALWAYS_KEPT.split(' ').any(|kept| kept == name) || self.flags.own.contains(name)
            });
            fields.push(("command".to_owned(), quoted(self.command)));
        }
        for (name, value) in &self.flags.fields {
            if !has(&fields, name) {
                fields.push((name.clone(), value.to_string()));
            }
        }
        fields.extend(label.clone().map(|label| ("label".to_owned(), label)));
        let rest: String = fields.iter().map(|(name, value)| format!(",{}:{value}", quoted(name))).collect();
        Row { request: format!(r#"{{"id":{id},"poly":{poly}{rest}}}"#), label, fault }
    }

    /// Takes the polynomial out of the fields, and adds the order of its coefficients if that is implied.
    fn take_polynomial(&self, fields: &mut Fields) -> Result<String> {
        let is_order = |value: &str| settings::order(value.trim_matches('"')).is_ok();
        for (name, _) in fields.iter_mut().filter(|(name, value)| name == "coefficients" && !is_order(value))
        {
            *name = "coeffs".to_owned();
        }
        let has_order = self.has_order || has(fields, "coefficients");
        let (poly, coeffs) = (take(fields, "poly"), take(fields, "coeffs"));
        if has(fields, "poly") || has(fields, "coeffs") {
            return Err(Failure::invalid("the row has two polynomials"));
        }
        let list = match (poly, coeffs) {
            (_, Some(list)) if has_order => return Ok(list),
            (Some(poly), _) => return Ok(poly),
            (None, Some(list)) => list,
            (None, None) => return Err(Failure::invalid("the row has no `poly` or `coeffs`")),
        };
        // The name is the LMFDB's, whose lists rise to a leading 1.
        let entries =
            || list.split(|c: char| !c.is_ascii_digit() && !"-−/.".contains(c)).filter(|c| !c.is_empty());
        let is_one = |entry: Option<&str>| matches!(entry, Some("1" | "1.0"));
        if is_one(entries().next()) && !is_one(entries().next_back()) {
            return Err(Failure::invalid(
                "this list starts with 1, so the leading coefficient could be first: give --coefficients \
                 ascending or descending",
            ));
        }
        fields.push(("coefficients".to_owned(), quoted("ascending")));
        Ok(list)
    }
}

fn has(fields: &Fields, name: &str) -> bool {
    fields.iter().any(|(other, _)| other == name)
}

fn take(fields: &mut Fields, name: &str) -> Option<String> {
    fields.iter().position(|(other, _)| other == name).map(|i| fields.remove(i).1)
}
