//! The state that C keeps for each thread: FLINT's caches, and the signal mask.

use std::ffi::c_void;
use std::mem::zeroed;
use std::ptr::null_mut;

#[link(name = "gmp")]
unsafe extern "C" {
    fn __gmp_get_memory_functions(
        allocate: *mut *mut c_void,
        resize: *mut *mut c_void,
        free: *mut *mut c_void,
    );
}

/// The function with which GMP now frees memory. The host can replace it.
fn gmp_free() -> *mut c_void {
    let mut free = null_mut();
    // SAFETY: GMP writes one pointer to each argument that is not NULL.
    unsafe { __gmp_get_memory_functions(null_mut(), null_mut(), &mut free) };
    free
}

/// Frees this thread's FLINT caches.
pub(crate) fn release_caches() {
    // SAFETY: it frees only thread-local caches, which FLINT rebuilds on demand. Integers that are
    // still alive keep their blocks.
    unsafe { flint3_sys::flint_cleanup() }
}

/// Arranges for [`release_caches`] to run when this thread ends, which would otherwise leak them.
///
/// The caches hold GMP's memory. If the host has changed GMP's allocator by then, the new one may be
/// unable to free what the old one gave, so they are left alone.
#[inline]
pub(crate) fn release_caches_at_thread_exit() {
    struct Guard {
        gmp_free: *mut c_void,
    }
    impl Drop for Guard {
        fn drop(&mut self) {
            if gmp_free() == self.gmp_free {
                release_caches();
            }
        }
    }
    thread_local!(static GUARD: Guard = Guard { gmp_free: gmp_free() });
    // This fails only while the thread is ending, after the guard has run.
    let _ = GUARD.try_with(|_| ());
}

/// While this lives, signals wait on this thread. Threads that it starts meanwhile never get any, so a
/// handler of the host never runs on a thread that the host does not know.
pub(crate) struct BlockedSignals {
    before: libc::sigset_t,
}

impl BlockedSignals {
    pub fn new() -> Self {
        // SAFETY: a set of signals is plain data, for which zeros are a value, and each pointer is to one.
        unsafe {
            let (mut blocked, mut before) = (zeroed(), zeroed());
            libc::sigfillset(&mut blocked);
            // A fault belongs to its thread, and cannot wait.
            for fault in [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL] {
                libc::sigdelset(&mut blocked, fault);
            }
            libc::pthread_sigmask(libc::SIG_BLOCK, &blocked, &mut before);
            Self { before }
        }
    }
}

impl Drop for BlockedSignals {
    fn drop(&mut self) {
        // SAFETY: `before` is a set that the system wrote.
        unsafe { libc::pthread_sigmask(libc::SIG_SETMASK, &self.before, null_mut()) };
    }
}
