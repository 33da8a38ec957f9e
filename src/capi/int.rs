//! Integers: as `int64_t`, as text, and as sign and limbs.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

use super::boundary::{answer, enter, release};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::status::{Failure, Outcome, Status};
use crate::run::within;
use crate::{Int, Options};

/// GMP counts limbs in an `int`, and aborts beyond that.
const MOST_LIMBS: u64 = i32::MAX as u64;

pub(super) fn limb_count(n: &Int) -> usize {
    n.bits().div_ceil(64) as usize
}

pub(super) fn from_limbs(negative: bool, limbs: &[u64]) -> Outcome<Int> {
    within("the number of limbs", limbs.len() as u64, MOST_LIMBS)?;
    Ok(Int::from_limbs(negative, limbs))
}

pub(super) fn to_int64(n: &Int) -> Outcome<i64> {
    n.to_i64().ok_or_else(|| {
        Failure::new(
            Status::MONTES_ERROR_OUT_OF_RANGE,
            format!("an integer of {} bits does not fit int64_t", n.bits()),
        )
    })
}

/// Frees text that a function of the library wrote to a `char **`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_string_free(text: *mut c_char) {
    // SAFETY: the header asks for text from this library, freed once.
    release(unsafe { pointers::take_text(text) });
}

/// Makes an integer from a machine integer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_from_int64(value: i64, out: Option<&mut MaybeUninit<Box<Int>>>) -> Status {
    answer(out, || Ok(Int::from(value)))
}

/// Reads an integer in decimal, or an expression such as "10^69+9", under the default limits.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_int_from_string(
    text: *const c_char,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    // SAFETY: the same contract.
    unsafe { montes_int_parse(text, None, out) }
}

/// Reads an integer like `montes_int_from_string`, under the limits of `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_int_parse(
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    // SAFETY: the header asks for terminated text.
    answer(out, || Ok(Int::parse(unsafe { pointers::text(text, "text") }?, or_default(options))?))
}

/// Makes an integer from its sign and `count` limbs of its magnitude, the least significant first.
///
/// Zero limbs at the top are allowed. It takes linear time.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_int_from_limbs(
    negative: bool,
    limbs: *const u64,
    count: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    // SAFETY: the header asks for an array of this length.
    answer(out, || from_limbs(negative, unsafe { pointers::array(limbs, count, "limbs") }?))
}

/// Copies an integer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_copy(n: Option<&Int>, out: Option<&mut MaybeUninit<Box<Int>>>) -> Status {
    answer(out, || Ok(given!(n).clone()))
}

/// Frees an integer.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_free(n: Option<Box<Int>>) {
    release(n);
}

/// The value of `n`, or `MONTES_ERROR_OUT_OF_RANGE` if it does not fit.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_to_int64(n: Option<&Int>, out: Option<&mut MaybeUninit<i64>>) -> Status {
    answer(out, || to_int64(given!(n)))
}

/// Writes `n` in decimal. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_to_string(
    n: Option<&Int>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    montes_int_to_text(n, None, out)
}

/// Writes `n` like `montes_int_to_string`, under the memory budget and callback of `options`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_to_text(
    n: Option<&Int>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(pointers::give_text(given!(n).to_text(or_default(options))?)))
}

/// The sign of `n`: -1, 0 or 1.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_sign(n: Option<&Int>, out: Option<&mut MaybeUninit<c_int>>) -> Status {
    montes_int_compare(n, Some(&Int::ZERO), out)
}

/// The number of 64-bit limbs in the magnitude of `n`. Zero has none.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_limb_count(n: Option<&Int>, out: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(out, || Ok(limb_count(given!(n))))
}

/// Writes the `montes_int_limb_count` limbs of the magnitude of `n`, the least significant first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_int_to_limbs(n: Option<&Int>, capacity: usize, limbs: *mut u64) -> Status {
    enter(|| {
        let n = given!(n);
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(limbs, capacity, limb_count(n), "limbs") }?.fill(n.to_limbs())
    })
}

/// Gives -1, 0 or 1 as `a` is below, equal to or above `b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_int_compare(
    a: Option<&Int>,
    b: Option<&Int>,
    out: Option<&mut MaybeUninit<c_int>>,
) -> Status {
    answer(out, || Ok(given!(a).cmp(given!(b)) as c_int))
}
