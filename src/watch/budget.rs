//! The memory budget of the call on this thread, for code that has no [`Run`](crate::run::Run).
//!
//! An estimate made before a step refuses at once, but it can be low or forgotten. So two more checks hold for
//! all work. Whoever makes a large vector or matrix [charges](charge) for it first. And every few milliseconds
//! an *audit* measures what the call has taken, which finds growth in many small parts. Either unwinds as
//! cancelling does, and [`keep`] turns that into the error.

use std::cell::Cell;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::time::{Duration, Instant};

use super::usage::{resident_in_process, touched_by_thread};
use crate::error::{Error, ErrorKind, Result};

/// Smaller requests are not counted.
const COUNTED: u64 = 4 << 10;
/// The bytes that are counted between two audits are an eighth of the budget, within these bounds.
const BETWEEN_AUDITS: (u64, u64) = (1 << 20, 16 << 20);
/// An audit asks the kernel, and declared work can be far less than it says. So arithmetic waits this long between two.
const PAUSE: Duration = Duration::from_millis(1);
/// Requests below this many bytes are not worth asking the allocator about.
const WORTH_PROBING: u64 = 32 << 20;
/// What a call may take beside twice its budget: the allocators' own blocks, and the stack.
const SLACK: u64 = 2 << 20;

/// A thread's account with its call.
#[derive(Clone, Copy)]
pub(super) struct Ledger {
    budget: u64,
    /// `None` until the first audit, which most calls end before.
    start: Option<Start>,
}

#[derive(Clone, Copy)]
struct Start {
    touched: u64,
    resident: u64,
    /// What the thread had touched when the memory was last looked at.
    examined: u64,
}

/// What the stack unwinds with.
struct Refused(Error);

thread_local! {
    static LEDGER: Cell<Option<Ledger>> = const { Cell::new(None) };
    static SINCE_AUDIT: Cell<u64> = const { Cell::new(0) };
    static AUDITED_AT: Cell<Option<Instant>> = const { Cell::new(None) };
}

/// Does the `work` of a call within a budget. A call inside another shares its account.
#[inline]
pub(crate) fn keep<T>(budget: u64, work: impl FnOnce() -> Result<T>) -> Result<T> {
    let outer = LEDGER.get();
    if outer.is_none() {
        LEDGER.set(Some(Ledger { budget, start: None }));
    }
    let outcome = catch_unwind(AssertUnwindSafe(work));
    if outer.is_none() {
        LEDGER.set(None);
    }
    outcome.unwrap_or_else(|cause| match cause.downcast::<Refused>() {
        Ok(refused) => Err(refused.0),
        Err(cause) => resume_unwind(cause),
    })
}

/// Does `work` with an account of its own, or with none. It does not catch a refusal.
pub(super) fn apart<T>(budget: Option<u64>, work: impl FnOnce() -> T) -> T {
    struct Restore(Option<Ledger>);
    impl Drop for Restore {
        fn drop(&mut self) {
            LEDGER.set(self.0);
        }
    }
    let _restore = Restore(LEDGER.replace(budget.map(|budget| Ledger { budget, start: None })));
    work()
}

/// Fails unless `bytes` are within `budget`, and the call has not passed it already.
///
/// FLINT and Rust abort when an allocation fails, so a large request is first put to the allocator, where a
/// refusal (as under `ulimit -v`) can still become a status.
#[inline]
pub(crate) fn require(bytes: u64, budget: u64) -> Result<()> {
    if bytes < COUNTED && bytes <= budget { Ok(()) } else { require_large(bytes, budget) }
}

fn require_large(bytes: u64, budget: u64) -> Result<()> {
    if bytes > budget {
        return Err(refusal("needs about", bytes, &format!("the memory budget is {budget} bytes")));
    }
    if bytes >= WORTH_PROBING && !allocator_grants(bytes) {
        return Err(refusal("needs about", bytes, "the system does not grant that much"));
    }
    let counted = SINCE_AUDIT.get().saturating_add(bytes);
    let is_due = counted >= (budget / 8).clamp(BETWEEN_AUDITS.0, BETWEEN_AUDITS.1);
    SINCE_AUDIT.set(if is_due { 0 } else { counted });
    if is_due { audit() } else { Ok(()) }
}

/// Declares `count` values of type `T` that are about to be made. It does not return if they are too many.
#[inline]
pub(crate) fn charge_for<T>(count: usize) {
    charge((count as u64).saturating_mul(size_of::<T>() as u64));
}

/// Declares `bytes` that are about to be taken. It does not return if they are too many.
#[inline]
pub(crate) fn charge(bytes: u64) {
    if bytes >= COUNTED
        && let Some(ledger) = LEDGER.get()
    {
        enforce(require_large(bytes, ledger.budget));
    }
}

/// The value, for arithmetic that cannot return an error. An error unwinds to [`keep`].
pub(crate) fn or_unwind<T>(outcome: Result<T>) -> T {
    outcome.unwrap_or_else(|error| resume_unwind(Box::new(Refused(error))))
}

/// Unwinds with the error, if there is one and the stack can unwind.
pub(super) fn enforce(verdict: Result<()>) {
    if let Err(error) = verdict
        && super::can_unwind()
    {
        resume_unwind(Box::new(Refused(error)));
    }
}

/// An audit, unless the thread has just had one.
pub(super) fn audit_if_due() -> Result<()> {
    let now = Instant::now();
    if AUDITED_AT.get().is_some_and(|last| now - last < PAUSE) {
        return Ok(());
    }
    AUDITED_AT.set(Some(now));
    audit()
}

/// Fails if the call has taken more than twice its budget, or if the system has little more to give.
///
/// The process's growth includes the host's other threads, and the pages that this thread has touched include those
/// that it has given back. So each bounds what the call holds, and it is charged the lesser.
fn audit() -> Result<()> {
    let (Some(Ledger { budget, start }), Some(touched)) = (LEDGER.get(), touched_by_thread()) else {
        return Ok(());
    };
    if start.is_some_and(|start| touched.saturating_sub(start.examined) < BETWEEN_AUDITS.0) {
        return Ok(());
    }
    let Some(resident) = resident_in_process() else { return Ok(()) };
    let start = Start { examined: touched, ..start.unwrap_or(Start { touched, resident, examined: 0 }) };
    LEDGER.set(Some(Ledger { budget, start: Some(start) }));
    let taken = touched.saturating_sub(start.touched).min(resident.saturating_sub(start.resident));
    if taken > budget.saturating_mul(2).saturating_add(SLACK) {
        return Err(refusal("has taken", taken, &format!("the memory budget is {budget} bytes")));
    }
    if taken > SLACK && !allocator_grants(WORTH_PROBING.max(taken / 4)) {
        return Err(refusal("has taken", taken, "the system grants little more"));
    }
    Ok(())
}

fn refusal(verb: &str, bytes: u64, reason: &str) -> Error {
    Error::new(ErrorKind::OutOfMemory, format!("the computation {verb} {bytes} bytes, and {reason}"))
}

fn allocator_grants(bytes: u64) -> bool {
    let mut probe = Vec::<u8>::new();
    let granted = usize::try_from(bytes).is_ok_and(|bytes| probe.try_reserve_exact(bytes).is_ok());
    std::hint::black_box(&probe);
    granted
}
