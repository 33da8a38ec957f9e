//! Where an answer goes: alone or as an entry of a list, as JSON or for people.

use std::io::{self, Write};

use serde::Serialize;

use crate::answer::Answer;
use crate::base::{Base, Description};
use crate::failure::{Failure, Result};

/// Standard output, or a line of a batch.
pub trait Output {
    /// Learns that an answer follows. One that `is_list` is still being computed while it is written.
    fn begin(&mut self, is_list: bool) -> Result<()>;

    fn writer(&mut self) -> &mut dyn Write;
}

/// The right to give one answer.
pub struct Reply<'a> {
    out: &'a mut dyn Output,
    is_json: bool,
    base: Option<&'a Base<'a>>,
    entry: Option<Entry>,
}

/// The place of an answer in a list.
struct Entry {
    /// The name of the list in JSON.
    list: &'static str,
    is_first: bool,
    p: String,
}

/// An answer, with what the user may not know about the base.
#[derive(Serialize)]
struct Described<'a, A> {
    #[serde(flatten)]
    answer: &'a A,
    #[serde(flatten)]
    base: Option<Description>,
}

impl<'a> Reply<'a> {
    pub fn new(out: &'a mut dyn Output, is_json: bool, base: Option<&'a Base<'a>>) -> Self {
        Self { out, is_json, base, entry: None }
    }

    pub fn is_json(&self) -> bool {
        self.is_json
    }

    /// The prime, if this is an entry of a list.
    pub fn listed_prime(&self) -> Option<&str> {
        self.entry.as_ref().map(|entry| entry.p.as_str())
    }

    pub fn send<A: Answer>(mut self, answer: A) -> Result<()> {
        let base = self.base.filter(|_| !answer.stands_alone()).and_then(Base::description);
        if self.entry.as_ref().is_none_or(|entry| entry.is_first) {
            self.out.begin(self.entry.is_some())?;
        }
        self.write(&Described { answer: &answer, base }).map_err(Failure::output)
    }

    fn write<A: Answer>(&mut self, whole: &Described<A>) -> io::Result<()> {
        let out = self.out.writer();
        if self.is_json {
            match &self.entry {
                Some(Entry { list, is_first: true, .. }) => write!(out, r#"{{"{list}":["#)?,
                Some(_) => write!(out, ",")?,
                None => {}
            }
            serde_json::to_writer(&mut *out, whole)?;
            return if self.entry.is_none() { writeln!(out) } else { Ok(()) };
        }
        match &self.entry {
            Some(Entry { is_first: false, .. }) => writeln!(out)?,
            _ => whole.base.show(out)?,
        }
        if let Some(entry) = self.entry.as_ref().filter(|_| !A::NAMES_PRIME) {
            writeln!(out, "p = {}", entry.p)?;
        }
        whole.answer.show(out)
    }

    /// Starts the answer `{name: [...]}`.
    pub fn list(self, name: &'static str) -> List<'a> {
        List { reply: self, name, is_empty: true }
    }
}

/// Answers at several primes. Each is written when it is known, and none is kept. Nothing is written before the
/// first, so that bad input leaves the output empty.
pub struct List<'a> {
    reply: Reply<'a>,
    name: &'static str,
    is_empty: bool,
}

impl List<'_> {
    /// The reply for the next prime.
    pub fn at(&mut self, p: String) -> Reply<'_> {
        let entry = Some(Entry { list: self.name, is_first: std::mem::take(&mut self.is_empty), p });
        Reply { out: self.reply.out, is_json: self.reply.is_json, base: self.reply.base, entry }
    }

    /// Writes a line of a table for people, in place of an entry. The first comes under the `head`.
    pub fn row(&mut self, head: &str, row: std::fmt::Arguments) -> Result<()> {
        if std::mem::take(&mut self.is_empty) {
            self.reply.out.begin(true)?;
            writeln!(self.reply.out.writer(), "{head}").map_err(Failure::output)?;
        }
        self.reply.out.writer().write_fmt(row).map_err(Failure::output)
    }

    /// Lets the reader have what is written, before work that can take long.
    pub fn flush(&mut self) -> Result<()> {
        self.reply.out.writer().flush().map_err(Failure::output)
    }

    /// Ends the list. The fields of `rest` follow it.
    pub fn finish(self, rest: Option<impl Answer>) -> Result<()> {
        self.reply.out.begin(false)?;
        let out = self.reply.out.writer();
        if !self.reply.is_json {
            return rest.show(out).map_err(Failure::output);
        }
        let start = if self.is_empty { format!(r#"{{"{}":["#, self.name) } else { String::new() };
        let end = rest.map(|rest| serde_json::to_string(&rest)).transpose().map_err(Failure::system)?;
        let end = end.map_or("}".to_owned(), |object| object.replacen('{', ",", 1));
        writeln!(out, "{start}]{end}").map_err(Failure::output)
    }
}
