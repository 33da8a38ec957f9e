//! The one way into the library from C: it stops panics, records the error, and writes outputs only
//! on success.

use std::ffi::c_char;
use std::mem::MaybeUninit;
use std::panic::{AssertUnwindSafe, catch_unwind};

use super::pointers;
use super::status::{Failure, Outcome, Status, replace_mailbox};
use crate::{Error, flint, quiet};

/// The value behind a parameter. If that is NULL, the body fails with the parameter's name.
macro_rules! given {
    ($parameter:ident) => {
        $parameter.ok_or_else(|| $crate::capi::status::Failure::null(stringify!($parameter)))?
    };
}

/// Runs the body of an entry point.
pub(super) fn enter(body: impl FnOnce() -> Outcome<()>) -> Status {
    let mut body = Some(body);
    guard(&mut || body.take().map_or(Ok(()), |body| body()))
}

/// The part of that which is compiled once for all entry points.
fn guard(body: &mut dyn FnMut() -> Outcome<()>) -> Status {
    flint::release_caches_at_thread_exit();
    // A callback can make calls of its own.
    let outer = replace_mailbox(None);
    // Handles hold only finished results, so one that a panic has passed through is still right.
    let outcome = quiet::silently(|| catch_unwind(AssertUnwindSafe(body)));
    let mailbox = replace_mailbox(outer);
    match outcome {
        Ok(Ok(())) => Status::MONTES_OK,
        Ok(Err(failure)) => failure.record(mailbox),
        Err(panic) => {
            let text = panic.downcast_ref::<String>().map(String::as_str);
            let what = text.or(panic.downcast_ref::<&str>().copied()).unwrap_or("a panic");
            Failure::from(Error::internal(what)).record(mailbox)
        }
    }
}

/// Runs an entry point with one output. A value of the Rust API becomes a new handle.
pub(super) fn answer<T, V: Into<T>>(
    out: Option<&mut MaybeUninit<T>>,
    compute: impl FnOnce() -> Outcome<V>,
) -> Status {
    enter(|| {
        given!(out).write(compute()?.into());
        Ok(())
    })
}

/// Runs an entry point with two outputs.
pub(super) fn answer_pair<T, U, V: Into<T>, W: Into<U>>(
    outs: (Option<&mut MaybeUninit<T>>, Option<&mut MaybeUninit<U>>),
    compute: impl FnOnce() -> Outcome<(V, W)>,
) -> Status {
    enter(|| {
        let (Some(first), Some(second)) = outs else {
            return Err(Failure::new(Status::MONTES_ERROR_NULL_POINTER, "an output is NULL"));
        };
        let values = compute()?;
        first.write(values.0.into());
        second.write(values.1.into());
        Ok(())
    })
}

/// Runs an entry point that frees a handle.
pub(super) fn release<T>(handle: Option<T>) {
    enter(|| {
        drop(handle);
        Ok(())
    });
}

/// Makes a copy of `message` this thread's `montes_last_error`.
///
/// It is for wrappers that fail as the library's own functions do, such as those of montes_gmp.h.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_set_last_error(message: *const c_char) {
    enter(|| {
        // SAFETY: the header asks for terminated text.
        let message = unsafe { pointers::text(message, "message") }?;
        Err(Failure::new(Status::MONTES_ERROR_INVALID_ARGUMENT, message))
    });
}

/// Entry `i` of a list of `what`.
pub(super) fn entry<'a, T>(list: &'a [T], i: usize, what: &str) -> Outcome<&'a T> {
    list.get(i).ok_or_else(|| Error::out_of_range(what, i, list.len()).into())
}

#[cfg(test)]
mod tests {
    use std::ffi::CStr;
    use std::process::Command;
    use std::{env, panic, thread};

    use super::super::status::montes_last_error;
    use super::*;
    use crate::{Options, run::Run};

    /// The hook belongs to the process, so this runs in a process of its own.
    fn act_as_a_rust_host() {
        panic::set_hook(Box::new(|info| eprintln!("host hook: {info}")));
        let mut out = MaybeUninit::new(7u64);
        let options = Options::default().with_threads(2);
        let status = answer(Some(&mut out), || -> Outcome<u64> {
            assert!(thread::spawn(|| panic!("on a thread of the host")).join().is_err());
            Ok(Run::unwatched(&options).with_threads(u64::MAX, || panic!("ours, on a worker"))?)
        });
        assert_eq!(status, Status::MONTES_ERROR_INTERNAL);
        // SAFETY: `out` was initialised above.
        assert_eq!(unsafe { out.assume_init() }, 7);

        assert_eq!(enter(|| panic!("ours, number {}", options.threads())), Status::MONTES_ERROR_INTERNAL);
        // SAFETY: the last error is terminated text.
        assert!(unsafe { CStr::from_ptr(montes_last_error()) }.to_string_lossy().contains("ours, number"));
        assert!(panic::catch_unwind(|| panic!("after the call")).is_err());
    }

    #[test]
    fn our_panics_are_silent_statuses_and_the_hosts_reach_its_hook() {
        if env::var_os("MONTES_TEST_HOST").is_some() {
            return act_as_a_rust_host();
        }
        let host = Command::new(env::current_exe().unwrap())
            .args(["our_panics_are_silent", "--nocapture"])
            .env("MONTES_TEST_HOST", "1")
            .output()
            .unwrap();
        let printed = String::from_utf8_lossy(&host.stderr);
        assert!(host.status.success() && !printed.contains("ours"), "{printed}");
        assert_eq!(printed.matches("host hook").count(), 2, "{printed}");
        assert!(
            printed.contains("on a thread of the host") && printed.contains("after the call"),
            "{printed}"
        );
    }
}
