//! One line of a batch: a JSON object, whose fields are kept as they were written.

use std::fmt;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use crate::failure::{Failure, Result};

/// The fields of a line. A field that is `null` counts as absent.
pub struct Request<'l> {
    fields: Vec<(String, &'l RawValue)>,
    /// The names that the command has asked for.
    asked: Vec<&'static str>,
    /// The names that count as absent, and are never taken for misspelt.
    pub passed_over: Vec<&'static str>,
}

impl<'l> Request<'l> {
    pub fn parse(line: &'l str) -> Result<Self> {
        serde_json::from_str(line).map_err(|error| {
            let cause = error.to_string().replace(" at line 1 column ", " at byte ");
            Failure::invalid(format!("the line is not one JSON object: {cause}"))
        })
    }

    /// The JSON text of the `id`.
    pub fn id(&self) -> &'l str {
        self.fields.iter().find(|(name, _)| name == "id").map_or("null", |(_, value)| value.get())
    }

    /// The names of the fields, with their JSON text.
    pub fn fields(&self) -> impl Iterator<Item = (&str, &'l str)> {
        self.fields.iter().map(|(name, value)| (name.as_str(), value.get()))
    }

    /// Whether a field is there, and neither passed over nor a flag that is off.
    pub fn is_set(&self, name: &str) -> bool {
        let is_on = |(key, value)| key == name && value != "null" && value != "false";
        self.fields().any(is_on) && !self.passed_over.contains(&name)
    }

    /// The JSON text of a field.
    pub fn raw(&mut self, name: &'static str) -> Result<Option<&'l str>> {
        if self.passed_over.contains(&name) {
            return Ok(None);
        }
        self.asked.push(name);
        let mut values = self.fields.iter().filter(|(key, _)| key == name).map(|(_, value)| value.get());
        match (values.next(), values.next()) {
            (value, None) => Ok(value.filter(|&value| value != "null")),
            _ => Err(Failure::invalid(format!("the field `{name}` is given twice"))),
        }
    }

    /// A string, or a number with all its digits. An array of them becomes `[a, b]`, and lists of indices stay as they are.
    pub fn optional_text(&mut self, name: &'static str) -> Result<Option<String>> {
        let text = |raw: &str| scalar(raw).or_else(|| Some(format!("[{}]", array(raw)?.join(", "))));
        let lists = |raw: &str| serde_json::from_str::<Vec<Vec<u64>>>(raw).is_ok().then(|| raw.to_owned());
        self.raw(name)?
            .map(|raw| {
                text(raw).or_else(|| lists(raw)).ok_or_else(|| wrong_type(name, "a string or a number"))
            })
            .transpose()
    }

    pub fn text(&mut self, name: &'static str) -> Result<String> {
        self.optional_text(name)?.ok_or_else(|| missing(name))
    }

    /// For a flag that may be repeated: one string, or an array of them.
    pub fn texts(&mut self, name: &'static str) -> Result<Vec<String>> {
        let raw = self.raw(name)?.ok_or_else(|| missing(name))?;
        let texts = scalar(raw).map(|text| vec![text]).or_else(|| serde_json::from_str(raw).ok());
        texts.ok_or_else(|| wrong_type(name, "a string or an array of strings"))
    }

    /// A string or a number, read as the flag of that name is.
    pub fn optional<T, E: fmt::Display>(
        &mut self,
        name: &'static str,
        parse: impl FnOnce(&str) -> std::result::Result<T, E>,
    ) -> Result<Option<T>> {
        let text = self.optional_text(name)?;
        text.map(|text| parse(&text).map_err(|error| Failure::invalid(error).within(name))).transpose()
    }

    pub fn flag(&mut self, name: &'static str) -> Result<bool> {
        match self.raw(name)? {
            None | Some("false") => Ok(false),
            Some("true") => Ok(true),
            Some(_) => Err(wrong_type(name, "true or false")),
        }
    }

    /// Other fields are the user's own, unless they look like a slip for one that is absent.
    pub fn refuse_misspellings(&self) -> Result<()> {
        let is_absent = |name: &&&str| self.fields.iter().all(|(key, _)| key != *name);
        for (key, _) in
            self.fields.iter().filter(|(key, _)| key.len() < 32 && !self.asked.contains(&key.as_str()))
        {
            let lower = key.trim_matches([' ', '-']).to_lowercase();
            let resembles = |name: &&&str| strsim::osa_distance(&lower, name) <= usize::from(name.len() > 2);
            if let Some(name) = self.asked.iter().filter(is_absent).find(resembles) {
                return Err(Failure::invalid(format!("unknown field `{key}`: did you mean `{name}`?")));
            }
        }
        Ok(())
    }
}

pub fn missing(name: &str) -> Failure {
    Failure::invalid(format!("the field `{name}` is missing"))
}

fn wrong_type(name: &str, expected: &str) -> Failure {
    Failure::invalid(format!("the field `{name}` must be {expected}"))
}

fn scalar(raw: &str) -> Option<String> {
    if raw.starts_with(|c: char| c == '-' || c.is_ascii_digit()) {
        return Some(
            raw.contains(['.', 'e', 'E'])
                .then(|| as_integer(raw))
                .flatten()
                .unwrap_or_else(|| raw.to_owned()),
        );
    }
    serde_json::from_str(raw).ok()
}

/// The digits of a JSON number such as `2.0` or `1e3`, if it is an integer that cannot have been rounded.
///
/// Programs write those forms for floating-point numbers. From 2^53 on these are all even, and stand for
/// more than one integer.
fn as_integer(number: &str) -> Option<String> {
    let (mantissa, exponent) = number.split_once(['e', 'E']).unwrap_or((number, "0"));
    let (sign, mantissa) = mantissa.split_at(usize::from(mantissa.starts_with('-')));
    let (whole, fraction) = mantissa.split_once('.').unwrap_or((mantissa, ""));
    let all = [whole, fraction].concat();
    let digits = all.trim_matches('0');
    if digits.is_empty() {
        return Some("0".to_owned());
    }
    let trailing = all.len() - all.trim_end_matches('0').len();
    let zeros = i64::from(exponent.parse::<i32>().ok()?) + trailing as i64 - fraction.len() as i64;
    let integer = digits.to_owned() + &"0".repeat(usize::try_from(zeros).ok().filter(|&zeros| zeros < 16)?);
    let is_exact = integer.parse::<u64>().is_ok_and(|value| value < 1 << 53)
        || integer.ends_with(['1', '3', '5', '7', '9']);
    is_exact.then(|| format!("{sign}{integer}"))
}

/// An entry with a comma would come apart when the entries are joined.
fn array(raw: &str) -> Option<Vec<String>> {
    let entries: Vec<&RawValue> = serde_json::from_str(raw).ok()?;
    entries.iter().map(|entry| scalar(entry.get()).filter(|text| !text.contains(','))).collect()
}

impl<'l> Deserialize<'l> for Request<'l> {
    fn deserialize<D: Deserializer<'l>>(deserializer: D) -> std::result::Result<Self, D::Error> {
        struct Fields;
        impl<'l> Visitor<'l> for Fields {
            type Value = Request<'l>;
            fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
                f.write_str("an object")
            }
            fn visit_map<A: MapAccess<'l>>(self, mut map: A) -> std::result::Result<Request<'l>, A::Error> {
                let fields = std::iter::from_fn(|| map.next_entry().transpose());
                let fields = fields.collect::<std::result::Result<_, _>>()?;
                Ok(Request { fields, asked: vec!["id"], passed_over: Vec::new() })
            }
        }
        deserializer.deserialize_map(Fields)
    }
}
