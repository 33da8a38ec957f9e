//! The one error type of the library.

use std::fmt;

/// The result of a call that can fail.
pub type Result<T> = std::result::Result<T, Error>;

/// Why a call failed. Each kind has a status of its own in the C API.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// An argument is outside what the function accepts.
    InvalidArgument,
    /// Text is not a polynomial or an integer.
    Syntax,
    /// A number given as a prime is not one.
    NotPrime,
    /// The polynomial has a repeated factor.
    NotSquarefree,
    /// The polynomial is constant, so it defines no field.
    ConstantPolynomial,
    /// An index is past the end of its list.
    OutOfRange,
    /// Objects of different fields were combined.
    FieldMismatch,
    /// An element has a negative valuation where it must not.
    NotIntegral,
    /// An integer that had to be factored resisted the effort allowed.
    FactoringFailed,
    /// One of the [`Limits`](crate::Limits) on sizes would be passed.
    LimitExceeded,
    /// The memory budget would be passed, or the system refused the memory.
    OutOfMemory,
    /// The progress callback asked to stop.
    Cancelled,
    /// A check inside the library failed: a bug, reported in place of a wrong answer.
    Internal,
    /// A divisor is zero, or a zero divisor of a product of fields.
    NotInvertible,
    /// The precision of the input does not determine the answer.
    Undetermined,
    /// A polynomial that must be irreducible is not: a base field, a modulus, a place or a curve.
    Reducible,
    /// A polynomial over a function field is not separable in its variable.
    Inseparable,
    /// A number given as the size of a finite field is not a power of a prime.
    NotPrimePower,
    /// A polynomial over a base has a variable that is neither its own nor the base's.
    UnknownVariable,
}

/// A failure, with a message that names its cause.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: Box<str>,
}

impl Error {
    #[cold]
    pub(crate) fn new(kind: ErrorKind, message: impl Into<Box<str>>) -> Self {
        Self { kind, message: message.into() }
    }

    /// The error for a broken invariant, which `what` describes.
    #[cold]
    pub(crate) fn internal(what: &str) -> Self {
        Self::new(ErrorKind::Internal, format!("internal error, please report it: {what}"))
    }

    #[cold]
    pub(crate) fn out_of_range(what: &str, index: usize, count: usize) -> Self {
        Self::new(
            ErrorKind::OutOfRange,
            format!("{what} {index} is out of range: there are {count}, counted from 0"),
        )
    }

    /// The kind of failure.
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause, in words.
    pub fn message(&self) -> &str {
        &self.message
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// Fails with an internal error unless the invariant `what` holds.
#[inline]
pub(crate) fn check(holds: bool, what: &str) -> Result<()> {
    if holds { Ok(()) } else { Err(Error::internal(what)) }
}
