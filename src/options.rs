//! What a caller can set for one call: threads, limits and a progress callback.

use std::fmt;
use std::ops::ControlFlow;
use std::sync::{Arc, Mutex, PoisonError};

/// Bounds on sizes. Each is checked against an estimate, before the work is done.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Limits {
    /// The degree of a polynomial.
    pub degree: u64,
    /// The size of an expanded polynomial, in bytes.
    pub poly_bytes: u64,
    /// The depth of brackets and exponents in text.
    pub nesting: u64,
    /// The size of a prime, in bits.
    pub prime_bits: u64,
    /// The p-adic precision that is asked for or needed, in digits.
    pub precision: u64,
    /// The size of one result, in bytes.
    pub result_bytes: u64,
    /// The working memory of one call, in bytes.
    pub memory_bytes: u64,
    /// How hard to try to factor an integer: the size in bits of the primes that are likely to be
    /// found in a number of 256 bits. Any number gets the same work, which doubles with every four
    /// bits. Numbers below 2^64 are factored whatever it is.
    pub factor_effort: u64,
    /// The degree over `Q_p` of a splitting field that has to be built. A Galois group needs that of the
    /// ramified factors alone.
    pub splitting_degree: u64,
}

impl Default for Limits {
    fn default() -> Self {
        Self {
            degree: 1_000_000,
            poly_bytes: 256 << 20,
            nesting: 1_000,
            prime_bits: 8_192,
            precision: 100_000_000,
            result_bytes: 1 << 30,
            memory_bytes: 16 << 30,
            factor_effort: 72,
            splitting_degree: 10_000,
        }
    }
}

/// Where a long call stands.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Progress {
    /// A few lower-case words for the work at hand, such as `decomposing`.
    pub stage: &'static str,
    /// The units of this stage that are finished.
    pub done: u64,
    /// The units of this stage, or 0 if that is not known.
    pub total: u64,
}

pub(crate) type Callback = dyn Fn(&Progress) -> ControlFlow<()> + Send + Sync;

/// Where the C API leaves the message of a failure, for a caller who may be on another thread by then.
#[derive(Clone, Default)]
pub(crate) struct Mailbox(Arc<Mutex<String>>);

impl Mailbox {
    pub fn replace(&self, message: String) -> String {
        std::mem::replace(&mut self.0.lock().unwrap_or_else(PoisonError::into_inner), message)
    }
}

/// The settings of a call. The default is one thread, the default [`Limits`] and no callback.
#[derive(Clone)]
pub struct Options {
    threads: usize,
    limits: Limits,
    callback: Option<Arc<Callback>>,
    mailbox: Option<Mailbox>,
}

impl Default for Options {
    fn default() -> Self {
        Self { threads: 1, limits: Limits::default(), callback: None, mailbox: None }
    }
}

impl Options {
    /// Uses up to `threads` threads, or every core for 0. No result depends on the number.
    #[must_use]
    pub fn with_threads(mut self, threads: usize) -> Self {
        self.threads = threads;
        self
    }

    /// Replaces the limits.
    #[must_use]
    pub fn with_limits(mut self, limits: Limits) -> Self {
        self.limits = limits;
        self
    }

    /// Calls `callback` at checkpoints, always on the calling thread. It can be called very often,
    /// so it should be cheap. [`ControlFlow::Break`] ends the call with
    /// [`ErrorKind::Cancelled`](crate::ErrorKind::Cancelled).
    #[must_use]
    pub fn with_callback(
        mut self,
        callback: impl Fn(&Progress) -> ControlFlow<()> + Send + Sync + 'static,
    ) -> Self {
        self.callback = Some(Arc::new(callback));
        self
    }

    /// Removes the callback.
    #[must_use]
    pub fn without_callback(mut self) -> Self {
        self.callback = None;
        self
    }

    /// The number of threads, where 0 stands for every core.
    pub fn threads(&self) -> usize {
        self.threads
    }

    /// The limits.
    pub fn limits(&self) -> &Limits {
        &self.limits
    }

    pub(crate) fn callback(&self) -> Option<&Arc<Callback>> {
        self.callback.as_ref()
    }

    pub(crate) fn with_new_mailbox(self) -> Self {
        Self { mailbox: Some(Mailbox::default()), ..self }
    }

    pub(crate) fn mailbox(&self) -> Option<&Mailbox> {
        self.mailbox.as_ref()
    }
}

impl fmt::Debug for Options {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Options")
            .field("threads", &self.threads)
            .field("limits", &self.limits)
            .field("callback", &self.callback.is_some())
            .finish()
    }
}
