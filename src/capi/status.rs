//! Statuses, and the message of the last failure on each thread.

use std::cell::{Cell, RefCell};
use std::ffi::{CStr, CString, c_char, c_int};

use crate::options::Mailbox;
use crate::{Error, ErrorKind};

/// What a call returns. The numbers never change, and later versions can add more.
/// cbindgen:rename-all=None
#[allow(non_camel_case_types)]
#[repr(C)]
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Status {
    /// The call succeeded, and wrote its outputs.
    MONTES_OK = 0,
    /// A pointer that is needed is NULL.
    MONTES_ERROR_NULL_POINTER = 1,
    /// An argument is outside what the function accepts.
    MONTES_ERROR_INVALID_ARGUMENT = 2,
    /// Text is not UTF-8, or not a polynomial or an integer.
    MONTES_ERROR_SYNTAX = 3,
    /// A number given as a prime is not one.
    MONTES_ERROR_NOT_PRIME = 4,
    /// The polynomial has a repeated factor.
    MONTES_ERROR_NOT_SQUAREFREE = 5,
    /// The polynomial is constant, so it defines no field.
    MONTES_ERROR_CONSTANT_POLYNOMIAL = 6,
    /// An index is past the end of its list, or a value does not fit its C type.
    MONTES_ERROR_OUT_OF_RANGE = 7,
    /// Handles of different fields were combined.
    MONTES_ERROR_FIELD_MISMATCH = 8,
    /// An element has a negative valuation where it must not.
    MONTES_ERROR_NOT_INTEGRAL = 9,
    /// An integer that had to be factored resisted `MONTES_LIMIT_FACTOR_EFFORT`.
    MONTES_ERROR_FACTORING_FAILED = 10,
    /// One of the limits on sizes would be passed.
    MONTES_ERROR_LIMIT_EXCEEDED = 11,
    /// `MONTES_LIMIT_MEMORY_BYTES` would be passed, or the system refused the memory.
    MONTES_ERROR_OUT_OF_MEMORY = 12,
    /// The progress callback asked to stop.
    MONTES_ERROR_CANCELLED = 13,
    /// An output array has too small a capacity.
    MONTES_ERROR_BUFFER_TOO_SMALL = 14,
    /// A check inside the library failed: a bug, reported in place of a wrong answer.
    MONTES_ERROR_INTERNAL = 15,
    /// A divisor is zero, or a zero divisor of a product of fields.
    MONTES_ERROR_NOT_INVERTIBLE = 16,
    /// The precision of the input does not determine the answer.
    MONTES_ERROR_UNDETERMINED = 17,
    /// A polynomial that must be irreducible is not: a base field, a modulus, a place or a curve.
    MONTES_ERROR_REDUCIBLE = 18,
    /// A polynomial over a function field is not separable in its variable.
    MONTES_ERROR_INSEPARABLE = 19,
    /// A number given as the size of a finite field is not a power of a prime.
    MONTES_ERROR_NOT_PRIME_POWER = 20,
    /// A polynomial over a base has a variable that is neither its own nor the base's.
    MONTES_ERROR_UNKNOWN_VARIABLE = 21,
}

/// The statuses' names, by number.
const NAMES: [&CStr; Status::MONTES_ERROR_UNKNOWN_VARIABLE as usize + 1] = [
    c"MONTES_OK",
    c"MONTES_ERROR_NULL_POINTER",
    c"MONTES_ERROR_INVALID_ARGUMENT",
    c"MONTES_ERROR_SYNTAX",
    c"MONTES_ERROR_NOT_PRIME",
    c"MONTES_ERROR_NOT_SQUAREFREE",
    c"MONTES_ERROR_CONSTANT_POLYNOMIAL",
    c"MONTES_ERROR_OUT_OF_RANGE",
    c"MONTES_ERROR_FIELD_MISMATCH",
    c"MONTES_ERROR_NOT_INTEGRAL",
    c"MONTES_ERROR_FACTORING_FAILED",
    c"MONTES_ERROR_LIMIT_EXCEEDED",
    c"MONTES_ERROR_OUT_OF_MEMORY",
    c"MONTES_ERROR_CANCELLED",
    c"MONTES_ERROR_BUFFER_TOO_SMALL",
    c"MONTES_ERROR_INTERNAL",
    c"MONTES_ERROR_NOT_INVERTIBLE",
    c"MONTES_ERROR_UNDETERMINED",
    c"MONTES_ERROR_REDUCIBLE",
    c"MONTES_ERROR_INSEPARABLE",
    c"MONTES_ERROR_NOT_PRIME_POWER",
    c"MONTES_ERROR_UNKNOWN_VARIABLE",
];

thread_local! {
    static LAST_ERROR: RefCell<Option<CString>> = const { RefCell::new(None) };
    /// That of the options of the call in progress.
    static MAILBOX: Cell<Option<Mailbox>> = const { Cell::new(None) };
}

/// Sets where a failure of the call in progress is reported too, and returns where it was before.
pub(super) fn replace_mailbox(mailbox: Option<Mailbox>) -> Option<Mailbox> {
    MAILBOX.try_with(|current| current.replace(mailbox)).ok().flatten()
}

/// The result of an entry point's body.
pub(super) type Outcome<T> = Result<T, Failure>;

/// A status other than [`Status::MONTES_OK`], with its message.
pub(super) struct Failure {
    status: Status,
    message: String,
}

impl Failure {
    #[cold]
    pub fn new(status: Status, message: impl Into<String>) -> Self {
        Self { status, message: message.into() }
    }

    /// The failure for the parameter `name`, which is NULL.
    #[cold]
    pub fn null(name: &str) -> Self {
        Self::new(Status::MONTES_ERROR_NULL_POINTER, format!("`{name}` is NULL"))
    }

    /// Makes this the last error of the thread, and of the call's options.
    #[cold]
    pub fn record(self, mailbox: Option<Mailbox>) -> Status {
        if let Some(mailbox) = mailbox {
            mailbox.replace(self.message.clone());
        }
        // This fails only while the thread is ending, when the status alone must do.
        let _ = LAST_ERROR.try_with(|last| last.replace(Some(terminated(self.message))));
        self.status
    }
}

/// `text` as C reads it. A NUL inside it, which would cut it short, becomes a space.
pub(super) fn terminated(text: String) -> CString {
    let text = if text.contains('\0') { text.replace('\0', " ") } else { text };
    CString::new(text).unwrap_or_default()
}

impl From<Error> for Failure {
    fn from(error: Error) -> Self {
        let status = match error.kind() {
            ErrorKind::InvalidArgument => Status::MONTES_ERROR_INVALID_ARGUMENT,
            ErrorKind::Syntax => Status::MONTES_ERROR_SYNTAX,
            ErrorKind::NotPrime => Status::MONTES_ERROR_NOT_PRIME,
            ErrorKind::NotSquarefree => Status::MONTES_ERROR_NOT_SQUAREFREE,
            ErrorKind::ConstantPolynomial => Status::MONTES_ERROR_CONSTANT_POLYNOMIAL,
            ErrorKind::OutOfRange => Status::MONTES_ERROR_OUT_OF_RANGE,
            ErrorKind::FieldMismatch => Status::MONTES_ERROR_FIELD_MISMATCH,
            ErrorKind::NotIntegral => Status::MONTES_ERROR_NOT_INTEGRAL,
            ErrorKind::FactoringFailed => Status::MONTES_ERROR_FACTORING_FAILED,
            ErrorKind::LimitExceeded => Status::MONTES_ERROR_LIMIT_EXCEEDED,
            ErrorKind::OutOfMemory => Status::MONTES_ERROR_OUT_OF_MEMORY,
            ErrorKind::Cancelled => Status::MONTES_ERROR_CANCELLED,
            ErrorKind::Internal => Status::MONTES_ERROR_INTERNAL,
            ErrorKind::NotInvertible => Status::MONTES_ERROR_NOT_INVERTIBLE,
            ErrorKind::Undetermined => Status::MONTES_ERROR_UNDETERMINED,
            ErrorKind::Reducible => Status::MONTES_ERROR_REDUCIBLE,
            ErrorKind::Inseparable => Status::MONTES_ERROR_INSEPARABLE,
            ErrorKind::NotPrimePower => Status::MONTES_ERROR_NOT_PRIME_POWER,
            ErrorKind::UnknownVariable => Status::MONTES_ERROR_UNKNOWN_VARIABLE,
        };
        Self::new(status, error.message())
    }
}

/// The message of the last call that failed on this thread, in UTF-8, or "" if none has.
///
/// The text belongs to the library, and lasts until the next failure on this thread. A goroutine or a task can
/// change threads between two calls: it should use `montes_options_take_error`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_last_error() -> *const c_char {
    let message = LAST_ERROR.try_with(|last| last.borrow().as_deref().map(CStr::as_ptr));
    message.ok().flatten().unwrap_or(c"".as_ptr())
}

/// The name of a `montes_status`, such as "MONTES_ERROR_NOT_PRIME", or "unknown". The text is static.
#[unsafe(no_mangle)]
pub extern "C" fn montes_status_name(status: c_int) -> *const c_char {
    usize::try_from(status).ok().and_then(|number| NAMES.get(number)).unwrap_or(&c"unknown").as_ptr()
}
