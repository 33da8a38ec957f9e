//! One call in progress: its checkpoints, its budget and its threads.
//!
//! What starts a call or a thread takes its work as `dyn`. A copy for each caller would add 5 MB to the library.

use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::{RecvTimeoutError, channel};
use std::sync::{Arc, Mutex, PoisonError};
use std::time::Duration;

use rayon::prelude::*;

use crate::error::{Error, ErrorKind, Result};
use crate::flint::BlockedSignals;
use crate::options::{Limits, Options, Progress};
use crate::watch::{self, Watch, unwatched};

/// Work on less data than this, in bits, is over before threads have started.
const WORTH_THREADS: u64 = 1 << 17;
/// How often the calling thread runs the callback while workers compute.
const POLL: Duration = Duration::from_millis(20);
const MOST_THREADS: usize = 256;
const DONE: &str = "work that has not failed has a result";

/// The context that every long computation is given.
pub(crate) struct Run<'a> {
    options: &'a Options,
    /// Set while the work is on workers, which must not run the callback.
    pooled: AtomicBool,
    watch: Option<Arc<Watch>>,
}

impl<'a> Run<'a> {
    /// Does the `work` of one public call, which starts in this `stage`.
    #[inline]
    pub fn call<T>(
        options: &'a Options,
        stage: &'static str,
        work: impl FnOnce(&Self) -> Result<T>,
    ) -> Result<T> {
        let (mut work, mut value) = (Some(work), None);
        Self::start(options, stage, &mut |run| {
            value = work.take().map(|work| work(run)).transpose()?;
            Ok(())
        })?;
        Ok(value.expect(DONE))
    }

    fn start(
        options: &'a Options,
        stage: &'static str,
        work: &mut dyn FnMut(&Self) -> Result<()>,
    ) -> Result<()> {
        crate::flint::release_caches_at_thread_exit();
        let watch = options.callback().map(|callback| Watch::new(callback.clone(), stage));
        let run = Self { options, pooled: AtomicBool::new(false), watch };
        watch::keep(options.limits().memory_bytes, || match &run.watch {
            Some(watch) => watch.over(|| work(&run)),
            None => work(&run),
        })
        .inspect_err(|error| {
            // FLINT keeps the large integers that are freed, for use again.
            if error.kind() == ErrorKind::OutOfMemory {
                crate::flint::release_caches();
            }
        })
    }

    #[cfg(test)]
    pub fn unwatched(options: &'a Options) -> Self {
        Self { options, pooled: AtomicBool::new(false), watch: None }
    }

    pub fn limits(&self) -> &Limits {
        self.options.limits()
    }

    /// Lets the caller cancel. Long arithmetic has [its own](crate::watch), so these are for loops of
    /// many short steps.
    #[inline]
    pub fn checkpoint(&self) -> Result<()> {
        self.watch.as_ref().map_or(Ok(()), |watch| watch.checkpoint(!self.is_parallel()))
    }

    /// A checkpoint that also says how far the work is. `total` is 0 if unknown.
    pub fn report(&self, stage: &'static str, done: u64, total: u64) -> Result<()> {
        if let Some(watch) = &self.watch {
            watch.record(Progress { stage, done, total });
        }
        self.checkpoint()
    }

    /// Fails unless the work can have `bytes` of memory.
    #[inline]
    pub fn reserve(&self, bytes: u64) -> Result<()> {
        watch::require(bytes, self.limits().memory_bytes)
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
        let mut result = None;
        {
            let mut work = once(work, &mut result);
            if self.options.threads() != 1 && bits >= WORTH_THREADS && !self.is_parallel() {
                self.in_pool(&mut work);
            }
            work();
        }
        result.expect(DONE)
    }

    /// Runs `work` on workers, unless the system gives no threads.
    fn in_pool(&self, work: &mut (dyn FnMut() + Send)) {
        let threads = match self.options.threads() {
            0 => std::thread::available_parallelism().map_or(1, usize::from),
            count => count.min(MOST_THREADS),
        };
        let (silent, budget) = (crate::quiet::is_silent(), self.limits().memory_bytes);
        let blocked = BlockedSignals::new();
        let _ = rayon::ThreadPoolBuilder::new().num_threads(threads).build_scoped(
            |worker| {
                crate::quiet::with_silence(silent, || {
                    Watch::on_worker(self.watch.clone(), budget, || worker.run())
                });
                crate::flint::release_caches();
            },
            |pool| {
                drop(blocked);
                // A thread of the host's own pool runs the host's jobs while it waits, and those are no part of this call.
                unwatched(|| crate::quiet::with_silence(false, || self.supervise(pool, work)))
            },
        );
    }

    /// Runs `work` in `pool` while this thread serves the callback.
    fn supervise(&self, pool: &rayon::ThreadPool, work: &mut (dyn FnMut() + Send)) {
        self.pooled.store(true, Relaxed);
        let (running, ended) = channel::<()>();
        pool.in_place_scope(|scope| {
            scope.spawn(move |_| {
                let _running = running;
                work();
            });
            loop {
                if let Some(watch) = &self.watch {
                    watch.consult();
                }
                if ended.recv_timeout(POLL) != Err(RecvTimeoutError::Timeout) {
                    break;
                }
            }
        });
        self.pooled.store(false, Relaxed);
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
        if !self.is_parallel() {
            return (a(), b());
        }
        let (mut first, mut second) = (None, None);
        both(&mut once(a, &mut first), &mut once(b, &mut second));
        first.zip(second).expect(DONE)
    }

    /// Applies `f` to independent items. The results keep their order.
    pub fn map<T: Send, U: Send>(
        &self,
        items: Vec<T>,
        f: impl Fn(T) -> Result<U> + Send + Sync,
    ) -> Result<Vec<U>> {
        if self.is_parallel() && items.len() > 1 {
            let slots: Vec<_> = items.into_iter().map(|item| Mutex::new((Some(item), None))).collect();
            in_parallel(slots.len(), &|i| {
                // No other task wants this lock.
                let (item, result) = &mut *slots[i].lock().unwrap_or_else(PoisonError::into_inner);
                *result = item.take().map(&f).transpose()?;
                Ok(())
            })?;
            let result =
                |slot: Mutex<(_, Option<U>)>| slot.into_inner().ok().and_then(|it| it.1).expect(DONE);
            return Ok(slots.into_iter().map(result).collect());
        }
        // Collecting results would not know their number in advance.
        let mut results = Vec::with_capacity(items.len());
        for item in items {
            results.push(f(item)?);
        }
        Ok(results)
    }

    /// The same with each result handed to `take`. On one thread that makes no list.
    #[inline]
    pub fn for_each<T: Send, U: Send>(
        &self,
        mut items: impl Iterator<Item = T>,
        f: impl Fn(T) -> Result<U> + Send + Sync,
        mut take: impl FnMut(U),
    ) -> Result<()> {
        if self.is_parallel() {
            return self.map(items.collect(), f).map(|results| results.into_iter().for_each(take));
        }
        items.try_for_each(|item| f(item).map(&mut take))
    }
}

/// A task that does `work` when it first runs, and leaves the result in `slot`.
fn once<T>(work: impl FnOnce() -> T, slot: &mut Option<T>) -> impl FnMut() {
    let mut work = Some(work);
    move || {
        if let Some(work) = work.take() {
            *slot = Some(work());
        }
    }
}

fn both(a: &mut (dyn FnMut() + Send), b: &mut (dyn FnMut() + Send)) {
    rayon::join(a, b);
}

fn in_parallel(count: usize, task: &(dyn Fn(usize) -> Result<()> + Sync)) -> Result<()> {
    (0..count).into_par_iter().try_for_each(task)
}

/// Fails if `value`, which is `what`, is above its `limit`.
pub(crate) fn within(what: &str, value: u64, limit: u64) -> Result<()> {
    if value <= limit {
        return Ok(());
    }
    // Sizes are computed with saturating arithmetic.
    let value = if value == u64::MAX { "about 2^64 or more".to_owned() } else { value.to_string() };
    Err(Error::new(ErrorKind::LimitExceeded, format!("{what} would be {value}, above the limit of {limit}")))
}
