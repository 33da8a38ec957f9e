//! What the answers of all commands share.

use std::borrow::Cow;
use std::io::{self, Write};

use serde::Serialize;
use serde_json::Value;

/// An answer. Its fields are those of its JSON, where integers that can be large are strings.
pub trait Answer: Serialize {
    /// Whether the text for people says at which prime it is. If not, a list of answers says so above it.
    const NAMES_PRIME: bool = false;

    /// Whether nothing about the base is added to it: it says that itself, or is a picture.
    fn stands_alone(&self) -> bool {
        false
    }

    /// Writes it for people.
    fn show(&self, out: &mut dyn Write) -> io::Result<()>;
}

impl<A: Answer> Answer for Option<A> {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        self.iter().try_for_each(|answer| answer.show(out))
    }
}

/// The ramification index and the residue degree of a prime.
#[derive(Serialize)]
pub struct Shape {
    pub e: u64,
    pub f: u64,
}

/// The [`Shape`] of a prime on any base.
macro_rules! shape {
    ($prime:expr) => {
        $crate::answer::Shape { e: $prime.ramification_index(), f: $prime.residue_degree() }
    };
}
pub(crate) use shape;

/// Whether an order is known to be the ring of integers, and what that rests on.
#[derive(Serialize)]
pub struct Proof {
    unfactored: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    unfactored_exponents: Option<Vec<u64>>,
    proved: bool,
}

impl Proof {
    pub fn new(proved: bool, unfactored: &[montes::Int]) -> Self {
        Self { unfactored: strings(unfactored), unfactored_exponents: None, proved }
    }

    pub fn with_exponents(self, exponents: &[u64]) -> Self {
        Self { unfactored_exponents: Some(exponents.to_vec()), ..self }
    }
}

impl Answer for Proof {
    fn show(&self, out: &mut dyn Write) -> io::Result<()> {
        if !self.proved {
            let assumption = "the order is the ring of integers if each unfactored number is squarefree";
            writeln!(out, "not proved: {assumption}")?;
        }
        self.unfactored.iter().try_for_each(|number| writeln!(out, "unfactored: {number}"))
    }
}

pub fn strings<T: ToString>(items: impl IntoIterator<Item = T>) -> Vec<String> {
    items.into_iter().map(|item| item.to_string()).collect()
}

pub fn fraction((numerator, denominator): (u64, u64)) -> String {
    if denominator == 1 { numerator.to_string() } else { format!("{numerator}/{denominator}") }
}

/// A JSON value as people read it: a string has no quotes.
pub fn plain(value: &Value) -> Cow<'_, str> {
    value.as_str().map_or_else(|| value.to_string().into(), Cow::from)
}

/// Writes one numbered row for each object, and a column for each of its fields. Numbers come first
/// and are aligned; text, which can be very long, comes last.
pub fn table(out: &mut dyn Write, label: &str, rows: impl IntoIterator<Item: Serialize>) -> io::Result<()> {
    let rows: Vec<Value> = rows.into_iter().map(serde_json::to_value).collect::<Result<_, _>>()?;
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
