//! Keeps the library's own panics off the standard error of a C host, which gets a status instead.
//!
//! The panic hook belongs to the whole process. Ours passes every other panic on to the hook that it
//! replaced, and is installed only once the C API is used.

use std::cell::Cell;
use std::sync::Once;
use std::{panic, thread};

thread_local!(static SILENT: Cell<bool> = const { Cell::new(false) });

/// Runs `work`, whose panics print nothing.
#[inline]
pub(crate) fn silently<T>(work: impl FnOnce() -> T) -> T {
    static INSTALL: Once = Once::new();
    // A thread that is unwinding may not touch the hook.
    if !INSTALL.is_completed() && !thread::panicking() {
        INSTALL.call_once(|| {
            let previous = panic::take_hook();
            panic::set_hook(Box::new(move |info| {
                if !is_silent() {
                    previous(info);
                }
            }));
        });
    }
    with_silence(true, work)
}

/// Whether a panic on this thread prints nothing. Workers take this from the thread that starts them.
pub(crate) fn is_silent() -> bool {
    SILENT.get()
}

/// Runs `work` with [`is_silent`] set to `silent`.
#[inline]
pub(crate) fn with_silence<T>(silent: bool, work: impl FnOnce() -> T) -> T {
    struct Restore(bool);
    impl Drop for Restore {
        fn drop(&mut self) {
            SILENT.set(self.0);
        }
    }
    let _restore = Restore(SILENT.replace(silent));
    work()
}
