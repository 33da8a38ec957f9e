//! One call in progress: its checkpoints, its budget and its threads.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Mutex, PoisonError};
use std::time::Duration;

use rayon::prelude::*;

use crate::error::{Error, ErrorKind, Result};
use crate::options::{Limits, Options, Progress};

/// Work on less data than this, in bits, is over before threads have started.
const WORTH_THREADS: u64 = 1 << 17;
/// How often the calling thread runs the callback while workers compute.
const POLL: Duration = Duration::from_millis(20);
/// Requests below this many bytes are not worth asking the allocator about.
const WORTH_PROBING: u64 = 32 << 20;
const MOST_THREADS: usize = 256;

/// The context that every long computation is given.
pub(crate) struct Run<'a> {
    options: &'a Options,
    /// Set while the work is on workers, which must not run the callback.
    pooled: AtomicBool,
    cancelled: AtomicBool,
    progress: Mutex<Progress>,
}

impl<'a> Run<'a> {
    pub fn new(options: &'a Options, stage: &'static str) -> Self {
        crate::flint::release_caches_at_thread_exit();
        Self {
            options,
            pooled: AtomicBool::new(false),
            cancelled: AtomicBool::new(false),
            progress: Mutex::new(Progress { stage, done: 0, total: 0 }),
        }
    }

    pub fn limits(&self) -> &Limits {
        self.options.limits()
    }

    /// Lets the caller cancel. No more than a fraction of a second may pass between two of these.
    #[inline]
    pub fn checkpoint(&self) -> Result<()> {
        if self.options.callback().is_none() {
            return Ok(());
        }
        if !self.pooled.load(Relaxed) {
            self.consult_callback();
        }
        if self.cancelled.load(Relaxed) {
            return Err(Error::new(ErrorKind::Cancelled, "cancelled"));
        }
        Ok(())
    }

    /// A checkpoint that also says how far the work is. `total` is 0 if unknown.
    pub fn report(&self, stage: &'static str, done: u64, total: u64) -> Result<()> {
        if self.options.callback().is_some() {
            *self.progress.lock().unwrap_or_else(PoisonError::into_inner) = Progress { stage, done, total };
        }
        self.checkpoint()
    }

    fn consult_callback(&self) {
        let progress = *self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(callback) = self.options.callback()
            && !self.cancelled.load(Relaxed)
            && callback(&progress).is_break()
        {
            self.cancelled.store(true, Relaxed);
        }
    }

    /// Fails unless the work can have `bytes` of memory.
    ///
    /// FLINT aborts when an allocation fails, so a large request is first put to the allocator,
    /// where a refusal (as under `ulimit -v`) can still become a status.
    pub fn reserve(&self, bytes: u64) -> Result<()> {
        let budget = self.limits().memory_bytes;
        let refusal = if bytes > budget {
            format!("the memory budget is {budget} bytes")
        } else if bytes >= WORTH_PROBING && !allocator_grants(bytes) {
            "the system does not grant that much".to_owned()
        } else {
            return Ok(());
        };
        Err(Error::new(
            ErrorKind::OutOfMemory,
            format!("the computation needs about {bytes} bytes, and {refusal}"),
        ))
    }

    /// Fails unless a result of `bytes` is allowed, and fits in memory.
    pub fn allow_result(&self, bytes: u64) -> Result<()> {
        within("the size of the result in bytes", bytes, self.limits().result_bytes)?;
        self.reserve(bytes)
    }

    /// Runs `work`, on workers if the options have threads and the data has enough `bits`.
    ///
    /// Inside it, [`Self::join`] and [`Self::map`] are parallel. A waiting worker takes up other
    /// tasks, so no lock may be held across either.
    pub fn with_threads<T: Send>(&self, bits: u64, work: impl FnOnce() -> Result<T> + Send) -> Result<T> {
        if self.options.threads() == 1 || bits < WORTH_THREADS || self.is_parallel() {
            return work();
        }
        let threads = match self.options.threads() {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            count => count.min(MOST_THREADS),
        };
        let mut work = Some(work);
        let silent = crate::quiet::is_silent();
        let pooled = rayon::ThreadPoolBuilder::new().num_threads(threads).build_scoped(
            |worker| {
                crate::quiet::with_silence(silent, || worker.run());
                crate::flint::release_caches();
            },
            |pool| self.supervise(pool, work.take()?),
        );
        match (pooled, work) {
            (Ok(Some(result)), _) => result,
            // The system gave no threads.
            (_, Some(work)) => work(),
            _ => Err(Error::internal("a worker ended without a result")),
        }
    }

    /// Runs `work` in `pool` while this thread serves the callback.
    fn supervise<T: Send>(&self, pool: &rayon::ThreadPool, work: impl FnOnce() -> T + Send) -> Option<T> {
        self.pooled.store(true, Relaxed);
        let (sender, receiver) = channel();
        let result = pool.in_place_scope(|scope| {
            scope.spawn(move |_| drop(sender.send(work())));
            loop {
                self.consult_callback();
                match receiver.recv_timeout(POLL) {
                    Err(RecvTimeoutError::Timeout) => {}
                    outcome => return outcome.ok(),
                }
            }
        });
        self.pooled.store(false, Relaxed);
        result
    }

    pub fn is_parallel(&self) -> bool {
        self.pooled.load(Relaxed)
    }

    /// Computes two independent values.
    pub fn join<A: Send, B: Send>(
        &self,
        a: impl FnOnce() -> A + Send,
        b: impl FnOnce() -> B + Send,
    ) -> (A, B) {
        if self.is_parallel() { rayon::join(a, b) } else { (a(), b()) }
    }

    /// Applies `f` to independent items. The results keep their order.
    pub fn map<T: Send, U: Send>(
        &self,
        items: Vec<T>,
        f: impl Fn(T) -> Result<U> + Send + Sync,
    ) -> Result<Vec<U>> {
        if self.is_parallel() && items.len() > 1 {
            items.into_par_iter().map(f).collect()
        } else {
            items.into_iter().map(f).collect()
        }
    }
}

/// Fails if `value`, which is `what`, is above its `limit`.
pub(crate) fn within(what: &str, value: u64, limit: u64) -> Result<()> {
    if value <= limit {
        return Ok(());
    }
    Err(Error::new(ErrorKind::LimitExceeded, format!("{what} would be {value}, above the limit of {limit}")))
}

fn allocator_grants(bytes: u64) -> bool {
    let mut probe = Vec::<u8>::new();
    let granted = usize::try_from(bytes).is_ok_and(|bytes| probe.try_reserve_exact(bytes).is_ok());
    std::hint::black_box(&probe);
    granted
}
