//! The options handle: threads, limits and the progress callback.

use std::ffi::{c_char, c_int, c_void};
use std::mem::MaybeUninit;
use std::ops::ControlFlow;
use std::sync::LazyLock;

use super::boundary::{answer, enter, release};
use super::pointers::give_text;
use super::status::{Failure, Outcome, Status, replace_mailbox};
use crate::{Limits, Options, Progress, quiet};

/// The limits that `montes_options_set_limit` sets. Each is checked before the work is done.
#[repr(C)]
pub enum Limit {
    /// The degree of a polynomial.
    Degree = 0,
    /// The size of an expanded polynomial, in bytes.
    PolyBytes = 1,
    /// The depth of brackets and exponents in text.
    Nesting = 2,
    /// The size of a prime, in bits.
    PrimeBits = 3,
    /// The p-adic precision that is asked for or needed, in digits.
    Precision = 4,
    /// The size of one result, in bytes.
    ResultBytes = 5,
    /// The working memory of one call, in bytes.
    MemoryBytes = 6,
    /// How hard to try to factor an integer: the size in bits of the prime factors to look for.
    FactorEffort = 7,
    /// The degree over Q_p of a splitting field that has to be built.
    SplittingDegree = 8,
}

/// Hears how far a call is, and cancels it by returning a value other than 0.
///
/// `stage` is a few lower-case words, such as "decomposing", and lasts until the callback returns.
/// `done` counts up to `total`, which is 0 if it is not known. The callback runs only on the thread
/// that made the call, and can run very often. It must return: no `longjmp`, and no exception. It may
/// call the library, but may not free or change the handles and options of the call in progress.
pub type ProgressCallback =
    Option<unsafe extern "C" fn(stage: *const c_char, done: u64, total: u64, data: *mut c_void) -> c_int>;

/// The caller's pointer, which the library only hands back.
struct Data(*mut c_void);

// SAFETY: the library never reads through the pointer. The header tells a caller who shares options
// between threads that the callback then runs on each of them.
unsafe impl Send for Data {}
// SAFETY: as for `Send`.
unsafe impl Sync for Data {}

/// What an `options` parameter stands for. If the call fails from here on, the options get its message.
pub(super) fn or_default(options: Option<&Options>) -> &Options {
    static DEFAULTS: LazyLock<Options> = LazyLock::new(Options::default);
    let Some(options) = options else { return &DEFAULTS };
    replace_mailbox(options.mailbox().cloned());
    options
}

/// The limit with this number. It crosses as an `int`, since C can pass any value for an enum.
fn select(limits: &mut Limits, number: c_int) -> Outcome<&mut u64> {
    [
        (Limit::Degree, &mut limits.degree),
        (Limit::PolyBytes, &mut limits.poly_bytes),
        (Limit::Nesting, &mut limits.nesting),
        (Limit::PrimeBits, &mut limits.prime_bits),
        (Limit::Precision, &mut limits.precision),
        (Limit::ResultBytes, &mut limits.result_bytes),
        (Limit::MemoryBytes, &mut limits.memory_bytes),
        (Limit::FactorEffort, &mut limits.factor_effort),
        (Limit::SplittingDegree, &mut limits.splitting_degree),
    ]
    .into_iter()
    .find_map(|(limit, value)| (limit as c_int == number).then_some(value))
    .ok_or_else(|| {
        Failure::new(Status::MONTES_ERROR_INVALID_ARGUMENT, format!("there is no limit number {number}"))
    })
}

fn update(options: Option<&mut Options>, change: impl FnOnce(Options) -> Outcome<Options>) -> Status {
    enter(|| {
        let options = given!(options);
        *options = change(options.clone())?;
        Ok(())
    })
}

/// Makes options with the defaults: one thread, the default limits, and no callback.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_new(out: Option<&mut MaybeUninit<Box<Options>>>) -> Status {
    answer(out, || Ok(Options::default().with_new_mailbox()))
}

/// Copies options, with their callback and its data pointer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_copy(
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Options>>>,
) -> Status {
    answer(out, || Ok(or_default(options).clone().with_new_mailbox()))
}

/// The message of the last call that failed with these options, whatever thread made it. It is handed over only
/// once: free it with `montes_string_free`. Give each goroutine or task options of its own.
///
/// The text is empty if there is none, as for NULL options. A call that refuses a NULL pointer, a capacity or text
/// that is not UTF-8 may leave none, and its status then says what is wrong.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_take_error(
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || {
        let message = options.and_then(Options::mailbox).map(|mailbox| mailbox.replace(String::new()));
        Ok(give_text(message.unwrap_or_default()))
    })
}

/// Frees options.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_free(options: Option<Box<Options>>) {
    release(options);
}

/// Lets a call use up to `threads` threads, or every core for 0. No result depends on the number.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_set_threads(options: Option<&mut Options>, threads: usize) -> Status {
    update(options, |options| Ok(options.with_threads(threads)))
}

/// The number of threads, where 0 stands for every core.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_threads(
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(or_default(options).threads()))
}

/// Sets the limit that `limit`, a `montes_limit`, names.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_set_limit(
    options: Option<&mut Options>,
    limit: c_int,
    value: u64,
) -> Status {
    update(options, |options| {
        let mut limits = options.limits().clone();
        *select(&mut limits, limit)? = value;
        Ok(options.with_limits(limits))
    })
}

/// The value of the limit that `limit`, a `montes_limit`, names. NULL options give its default.
#[unsafe(no_mangle)]
pub extern "C" fn montes_options_limit(
    options: Option<&Options>,
    limit: c_int,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(*select(&mut or_default(options).limits().clone(), limit)?))
}

/// Sets the progress callback, which gets `data` back, or removes it if `callback` is NULL.
///
/// If threads share the options, the callback runs on each of them, for its own calls.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_options_set_callback(
    options: Option<&mut Options>,
    callback: ProgressCallback,
    data: *mut c_void,
) -> Status {
    let Some(callback) = callback else {
        return update(options, |options| Ok(options.without_callback()));
    };
    let data = Data(data);
    let relay = move |progress: &Progress| {
        // Naming the whole of `data` makes the closure own it, and not only its pointer.
        let data = &data;
        let mut stage = [0u8; 64];
        let length = progress.stage.len().min(stage.len() - 1);
        stage[..length].copy_from_slice(&progress.stage.as_bytes()[..length]);
        // SAFETY: `stage` is terminated, and the header asks for a callback that returns.
        let call = || unsafe { callback(stage.as_ptr().cast(), progress.done, progress.total, data.0) };
        // A panic in the callback is the host's own.
        if quiet::with_silence(false, call) == 0 { ControlFlow::Continue(()) } else { ControlFlow::Break(()) }
    };
    update(options, |options| Ok(options.with_callback(relay)))
}
