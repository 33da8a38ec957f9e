//! The caller's callback and [memory budget](budget), as every operation of arithmetic sees them.
//!
//! Operators have no [`Run`](crate::run::Run) and return no error. So a call with a callback leaves its
//! [`Watch`] on its threads, and each wrapper of FLINT first declares the work that it is about to do.
//! When enough has added up, that is a checkpoint. If the call is cancelled, the stack unwinds from
//! there, never from inside FLINT, and [`Watch::over`] turns that into the error.
//!
//! Work is estimated and never timed. A unit is about a nanosecond.

mod budget;
mod usage;

use std::cell::Cell;
use std::mem::ManuallyDrop;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::{Arc, Mutex, PoisonError};

use crate::error::{Error, ErrorKind, Result};
use crate::options::{Callback, Progress};
pub(crate) use budget::{charge, charge_for, keep, or_unwind, require};

/// The work between two checkpoints of the arithmetic.
const BETWEEN_CHECKPOINTS: u64 = if cfg!(test) { 1 << 12 } else { 1 << 22 };
/// The most work in one call of FLINT. The unit tests lower both, so that short operands take every path.
const LONGEST: u64 = if cfg!(test) { 1 << 10 } else { 1 << 27 };

pub(crate) struct Watch {
    callback: Arc<Callback>,
    cancelled: AtomicBool,
    progress: Mutex<Progress>,
}

/// A thread's part in a watched call.
#[derive(Clone)]
struct Seat {
    watch: Arc<Watch>,
    /// Workers must not run the callback.
    is_caller: bool,
}

/// What the stack unwinds with.
struct Cancelled;

thread_local! {
    /// It is empty between calls, and has no destructor, so it still works while the thread ends.
    static SEAT: Cell<ManuallyDrop<Option<Seat>>> = const { Cell::new(ManuallyDrop::new(None)) };
    static UNTIL_CHECKPOINT: Cell<u64> = const { Cell::new(BETWEEN_CHECKPOINTS) };
}

impl Watch {
    pub fn new(callback: Arc<Callback>, stage: &'static str) -> Arc<Self> {
        let progress = Mutex::new(Progress { stage, done: 0, total: 0 });
        Arc::new(Self { callback, cancelled: AtomicBool::new(false), progress })
    }

    /// Does the `work` of a call on the thread that made it.
    pub fn over<T>(self: &Arc<Self>, work: impl FnOnce() -> Result<T>) -> Result<T> {
        UNTIL_CHECKPOINT.set(BETWEEN_CHECKPOINTS);
        let seat = Seat { watch: self.clone(), is_caller: true };
        // Handles hold only finished results, so one that the unwinding has passed through is still right.
        catch_unwind(AssertUnwindSafe(|| seated(Some(seat), work))).unwrap_or_else(|cause| {
            if cause.is::<Cancelled>() { Err(cancelled()) } else { resume_unwind(cause) }
        })
    }

    /// Does a worker's share. The pool passes any unwinding on to the calling thread.
    pub fn on_worker(watch: Option<Arc<Self>>, budget: u64, work: impl FnOnce()) {
        budget::apart(Some(budget), || seated(watch.map(|watch| Seat { watch, is_caller: false }), work));
    }

    pub fn record(&self, progress: Progress) {
        *self.progress.lock().unwrap_or_else(PoisonError::into_inner) = progress;
    }

    /// Runs the callback, unless it has cancelled. Only the calling thread may do this.
    pub fn consult(&self) {
        let progress = *self.progress.lock().unwrap_or_else(PoisonError::into_inner);
        if !self.cancelled.load(Relaxed) && unwatched(|| (self.callback)(&progress)).is_break() {
            self.cancelled.store(true, Relaxed);
        }
    }

    /// Fails if the callback has cancelled. The calling thread asks it first.
    pub fn checkpoint(&self, is_caller: bool) -> Result<()> {
        if is_caller {
            self.consult();
        }
        if self.cancelled.load(Relaxed) { Err(cancelled()) } else { Ok(()) }
    }
}

fn cancelled() -> Error {
    Error::new(ErrorKind::Cancelled, "cancelled")
}

fn replace_seat(seat: Option<Seat>) -> Option<Seat> {
    ManuallyDrop::into_inner(SEAT.replace(ManuallyDrop::new(seat)))
}

fn seated<T>(seat: Option<Seat>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Seat>);
    impl Drop for Restore {
        fn drop(&mut self) {
            replace_seat(self.0.take());
        }
    }
    let _restore = Restore(replace_seat(seat));
    work()
}

/// Does `work` that may run the host's code, which nothing of ours may unwind through.
pub(crate) fn unwatched<T>(work: impl FnOnce() -> T) -> T {
    budget::apart(None, || seated(None, work))
}

/// Whether this thread's work can be cancelled.
pub(crate) fn is_watched() -> bool {
    current().is_some()
}

/// This thread's seat, if its stack can unwind.
fn current() -> Option<Seat> {
    let seat = replace_seat(None);
    replace_seat(seat.clone());
    seat.filter(|_| can_unwind())
}

fn can_unwind() -> bool {
    cfg!(panic = "unwind") && !std::thread::panicking()
}

/// Declares `work` that is about to be done. It does not return if the call is cancelled, or has passed its budget.
#[inline]
pub(crate) fn spend(work: u64) {
    match UNTIL_CHECKPOINT.get().checked_sub(work) {
        Some(left) => UNTIL_CHECKPOINT.set(left),
        None => checkpoint(),
    }
}

#[cold]
fn checkpoint() {
    UNTIL_CHECKPOINT.set(BETWEEN_CHECKPOINTS);
    if current().is_some_and(|seat| seat.watch.checkpoint(seat.is_caller).is_err()) {
        resume_unwind(Box::new(Cancelled));
    }
    budget::enforce(budget::audit_if_due());
}

/// [Spends](spend) the `work` of one call of FLINT, and says whether that call is too long to make.
/// None is if nobody could cancel it.
#[inline]
pub(crate) fn too_long(work: u64) -> bool {
    spend(work);
    work > LONGEST && is_watched()
}

#[cfg(test)]
mod tests;
