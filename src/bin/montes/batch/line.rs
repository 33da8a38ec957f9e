//! From one row of a batch to its answer.

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use montes::CoefficientOrder;
use serde_json::json;

use super::template::Row;
use crate::commands::{Arguments, Question};
use crate::failure::{Failure, Result, guard};
use crate::reply::Output;
use crate::request::Request;
use crate::settings::{self, Context, Settings};

pub struct Answerer<'s> {
    pub settings: &'s Settings,
    /// Whether answers carry a stamp of their request, by which a resumed run knows them.
    pub stamps: bool,
    /// The number of error lines so far.
    pub failures: AtomicU64,
}

impl Answerer<'_> {
    /// The line to write, with its line break.
    pub fn answer(&self, row: Row, threads: usize) -> String {
        let request = Request::parse(&row.request);
        let mut text = self.head(&row.request, request.as_ref().ok());
        text.extend(row.label.map(|label| format!(r#""label":{label},"#)));
        let outcome =
            row.fault.map_or(request, Err).and_then(|request| guard(|| self.compute(request, threads)));
        self.failures.fetch_add(outcome.is_err().into(), Relaxed);
        let body = outcome
            .unwrap_or_else(|failure| json!({"error": failure.message, "kind": failure.kind}).to_string());
        text += body[1..].trim_end();
        text + "\n"
    }

    /// How the answer to this row starts, whatever the outcome.
    pub fn expected_head(&self, row: &Row) -> String {
        self.head(&row.request, Request::parse(&row.request).ok().as_ref())
    }

    fn head(&self, line: &str, request: Option<&Request>) -> String {
        let id = request.map_or("null", Request::id);
        if self.stamps {
            format!(r#"{{"id":{id},"stamp":"{}","#, self.stamp(line))
        } else {
            format!(r#"{{"id":{id},"#)
        }
    }

    /// Version 1: the 64-bit FNV-1a hash of the line, after a letter for the flag that changes its meaning.
    /// Stored outputs rely on it.
    fn stamp(&self, line: &str) -> String {
        let order = match self.settings.coefficients {
            None => b'-',
            Some(CoefficientOrder::Ascending) => b'a',
            Some(CoefficientOrder::Descending) => b'd',
        };
        let hash =
            std::iter::once(order).chain(line.bytes()).fold(0xcbf2_9ce4_8422_2325, |hash: u64, byte| {
                (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3)
            });
        format!("1:{hash:016x}")
    }

    /// The answer, as the text of a JSON object.
    fn compute(&self, mut request: Request, threads: usize) -> Result<String> {
        let name = request.text("command")?;
        let question = Arguments::Batch(&mut request).question(&name)?;
        let mut settings = self.settings.clone();
        settings.threads = threads;
        settings.coefficients = request.optional("coefficients", settings::order)?.or(settings.coefficients);
        settings.timeout = request.optional("timeout", settings::seconds)?.or(settings.timeout);
        settings.factor_effort =
            request.optional("factor_effort", settings::whole_number)?.unwrap_or(settings.factor_effort);
        request.refuse_misspellings()?;

        let Some(limit) = settings.timeout else {
            return as_text(question, &settings.context(settings.options(), true));
        };
        let started = Instant::now();
        let options = settings.options().with_callback(move |_| {
            if started.elapsed() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let answer = as_text(question, &settings.context(options, true));
        answer.map_err(|failure| if failure.is_cancellation() { Failure::timeout(limit) } else { failure })
    }
}

fn as_text(question: Question, context: &Context) -> Result<String> {
    let mut held = Held { bytes: Vec::new(), is_list: false, most: context.options.limits().result_bytes };
    question(context, &mut held)?;
    String::from_utf8(held.bytes).map_err(Failure::system)
}

/// An answer, which is held until it is whole, since a failure would have to replace it. The library bounds the
/// size of a single one, but not of a list.
struct Held {
    bytes: Vec<u8>,
    is_list: bool,
    most: u64,
}

impl Output for Held {
    fn begin(&mut self, is_list: bool) -> Result<()> {
        self.is_list |= is_list;
        Ok(())
    }

    fn writer(&mut self) -> &mut dyn Write {
        self
    }
}

impl Write for Held {
    fn write(&mut self, piece: &[u8]) -> io::Result<usize> {
        if self.is_list && (self.bytes.len() + piece.len()) as u64 > self.most {
            let message = format!("the answer would be longer than the limit of {} bytes", self.most);
            return Err(io::Error::new(io::ErrorKind::QuotaExceeded, message));
        }
        self.bytes.try_reserve(piece.len())?;
        self.bytes.write(piece)
    }

    fn flush(&mut self) -> io::Result<()> {
        Ok(())
    }
}
