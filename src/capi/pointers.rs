//! Text and arrays from and to C. Every raw pointer of the C API is read, written and cast here.

use std::ffi::{CStr, CString, c_char};
use std::mem::MaybeUninit;

use super::status::{Failure, Outcome, Status, terminated};

/// The text that the parameter `name` points to.
///
/// # Safety
/// `pointer` is NULL, or points to terminated text that stays unchanged for `'a`.
pub(super) unsafe fn text<'a>(pointer: *const c_char, name: &str) -> Outcome<&'a str> {
    if pointer.is_null() {
        return Err(Failure::null(name));
    }
    // SAFETY: the caller's promise, and the pointer is not NULL.
    unsafe { CStr::from_ptr(pointer) }.to_str().map_err(|error| {
        Failure::new(
            Status::MONTES_ERROR_SYNTAX,
            format!("`{name}` is not UTF-8 at byte {}", error.valid_up_to()),
        )
    })
}

/// The same for a parameter that may be NULL.
///
/// # Safety
/// As for [`text`].
pub(super) unsafe fn optional_text<'a>(pointer: *const c_char, name: &str) -> Outcome<Option<&'a str>> {
    // SAFETY: the caller's promise.
    (!pointer.is_null()).then(|| unsafe { text(pointer, name) }).transpose()
}

/// Hands `text` to the caller, who gives it back through `montes_string_free`.
pub(super) fn give_text(text: String) -> *mut c_char {
    terminated(text).into_raw()
}

/// Takes back the result of [`give_text`].
///
/// # Safety
/// `pointer` is NULL, or came from [`give_text`] and is not used again.
pub(super) unsafe fn take_text(pointer: *mut c_char) -> Option<CString> {
    // SAFETY: the caller's promise, and the pointer is not NULL.
    (!pointer.is_null()).then(|| unsafe { CString::from_raw(pointer) })
}

/// The array that the parameter `name` points to. An empty one may be NULL.
///
/// # Safety
/// `pointer` is NULL, or points to `length` values that stay unchanged for `'a`.
pub(super) unsafe fn array<'a, T>(pointer: *const T, length: usize, name: &str) -> Outcome<&'a [T]> {
    if length == 0 {
        return Ok(&[]);
    }
    if pointer.is_null() {
        return Err(Failure::null(name));
    }
    if length > isize::MAX as usize / size_of::<T>() {
        let message = format!("`{name}` cannot have {length} entries");
        return Err(Failure::new(Status::MONTES_ERROR_INVALID_ARGUMENT, message));
    }
    // SAFETY: the caller's promise, and the checks above.
    Ok(unsafe { std::slice::from_raw_parts(pointer, length) })
}

/// Copies of the values in an array of handles.
///
/// # Safety
/// As for [`array`].
pub(super) unsafe fn handles<T: Clone>(
    pointer: *const Option<&T>,
    length: usize,
    name: &str,
) -> Outcome<Vec<T>> {
    // SAFETY: the caller's promise.
    let entries = unsafe { array(pointer, length, name) }?.iter().enumerate();
    entries.map(|(i, entry)| entry.cloned().ok_or_else(|| Failure::null(&format!("{name}[{i}]")))).collect()
}

/// Room in the caller's memory for a known number of outputs.
pub(super) struct Buffer<'a, T>(&'a mut [MaybeUninit<T>]);

impl<T> Buffer<'_, T> {
    /// The first `needed` entries of the output array `name`, which may be NULL if none is needed.
    ///
    /// # Safety
    /// `pointer` is NULL, or points to room for `capacity` values that nothing else uses meanwhile.
    pub unsafe fn new(pointer: *mut T, capacity: usize, needed: usize, name: &str) -> Outcome<Self> {
        if needed == 0 {
            return Ok(Self(&mut []));
        }
        if pointer.is_null() {
            return Err(Failure::null(name));
        }
        if capacity < needed {
            let message = format!("`{name}` has room for {capacity} entries, and {needed} are needed");
            return Err(Failure::new(Status::MONTES_ERROR_BUFFER_TOO_SMALL, message));
        }
        // SAFETY: the caller's promise, and the checks above.
        Ok(Self(unsafe { std::slice::from_raw_parts_mut(pointer.cast(), needed) }))
    }

    /// Writes the outputs. It is the last step of a body, since nothing may fail after it.
    pub fn fill<V: Into<T>>(self, values: impl IntoIterator<Item = V>) -> Outcome<()> {
        for (slot, value) in self.0.iter_mut().zip(values) {
            slot.write(value.into());
        }
        Ok(())
    }
}
