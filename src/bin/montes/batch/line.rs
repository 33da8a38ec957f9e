//! From one line of a batch to its answer.

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicU64, Ordering::Relaxed};
use std::time::Instant;

use montes::CoefficientOrder;
use serde_json::{Value, json};

use crate::commands::Question;
use crate::failure::{Failure, Result, guard};
use crate::request::Request;
use crate::settings::{self, Settings};

pub struct Answerer<'s> {
    pub settings: &'s Settings,
    /// Whether answers carry a stamp of their request, by which a resumed run knows them.
    pub stamps: bool,
    /// The number of error lines so far.
    pub failures: AtomicU64,
}

impl Answerer<'_> {
    /// The line to write, with its line break.
    pub fn answer(&self, line: Result<String>, threads: usize) -> String {
        let (mut text, outcome) = match line {
            Ok(line) => {
                let request = Request::parse(&line);
                let head = self.head(&line, request.as_ref().ok());
                (head, request.and_then(|request| guard(|| self.compute(request, threads))))
            }
            Err(failure) => (self.head("", None), Err(failure)),
        };
        self.failures.fetch_add(outcome.is_err().into(), Relaxed);
        let body = outcome.unwrap_or_else(|failure| json!({"error": failure.message, "kind": failure.kind}));
        text += &body.to_string()[1..];
        text + "\n"
    }

    /// How the answer to this line starts, whatever the outcome.
    pub fn expected_head(&self, line: &Result<String>) -> String {
        let line = line.as_deref().unwrap_or("");
        self.head(line, Request::parse(line).ok().as_ref())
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

    fn compute(&self, mut request: Request, threads: usize) -> Result<Value> {
        let question = Question::from_request(&mut request)?;
        let mut settings = self.settings.clone();
        settings.threads = threads;
        settings.coefficients = request.optional("coefficients", settings::order)?.or(settings.coefficients);
        settings.timeout = request.optional("timeout", settings::seconds)?.or(settings.timeout);
        settings.factor_effort =
            request.optional("factor_effort", settings::whole_number)?.unwrap_or(settings.factor_effort);
        request.refuse_misspellings()?;

        let Some(limit) = settings.timeout else {
            return question.answer(&settings.context(settings.options()));
        };
        let started = Instant::now();
        let options = settings.options().with_callback(move |_| {
            if started.elapsed() < limit { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
        });
        let answer = question.answer(&settings.context(options));
        answer.map_err(|failure| if failure.is_cancellation() { Failure::timeout(limit) } else { failure })
    }
}
