//! Why a command failed, and the exit status that says so.

use std::fmt::{self, Display};
use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::Duration;

use montes::ErrorKind;

pub type Result<T> = std::result::Result<T, Failure>;

const QUIET: u8 = 0;
const OTHER: u8 = 1;
const BAD_INPUT: u8 = 2;
const CANCELLED: &str = "cancelled";

#[derive(Debug)]
pub struct Failure {
    status: u8,
    /// The `kind` of an error line in a batch.
    pub kind: &'static str,
    pub message: String,
}

impl Failure {
    /// Bad input that the library has not seen.
    pub fn invalid(message: impl Display) -> Self {
        Self { status: BAD_INPUT, kind: "invalid_argument", message: message.to_string() }
    }

    pub fn too_long(most: u64) -> Self {
        let message =
            format!("the text is longer than the limit of {most} bytes, which follows --max-poly-bytes");
        Self { status: BAD_INPUT, kind: "limit_exceeded", message }
    }

    /// Fails unless the memory budget has room for an answer of this size.
    pub fn unless_held(bytes: u64, options: &montes::Options) -> Result<()> {
        let budget = options.limits().memory_bytes;
        if bytes <= budget {
            return Ok(());
        }
        let message = format!("the answer needs over {bytes} bytes, and the memory budget is {budget} bytes");
        Err(Self { status: OTHER, kind: "out_of_memory", message })
    }

    pub fn timeout(limit: Duration) -> Self {
        Self { status: OTHER, kind: "timeout", message: format!("timed out after {} s", limit.as_secs_f64()) }
    }

    /// A failure of the system.
    pub fn system(message: impl Display) -> Self {
        Self { status: OTHER, kind: "system", message: message.to_string() }
    }

    /// A failure to read `what`.
    pub fn input(what: impl Display, error: &io::Error) -> Self {
        let message = format!("cannot read {what}: {error}");
        if error.kind() == io::ErrorKind::OutOfMemory {
            Self { status: OTHER, kind: "out_of_memory", message }
        } else {
            Self::invalid(message)
        }
    }

    /// A failure to write. A reader that has had enough, such as `head`, is not an error, and a quota
    /// that is not the system's is the limit on a result that is held in memory.
    pub fn output(error: io::Error) -> Self {
        if error.kind() == io::ErrorKind::QuotaExceeded && error.raw_os_error().is_none() {
            return Self { status: BAD_INPUT, kind: "limit_exceeded", message: error.to_string() };
        }
        let status = if error.kind() == io::ErrorKind::BrokenPipe { QUIET } else { OTHER };
        Self { status, ..Self::system(format!("cannot write the output: {error}")) }
    }

    /// Names the argument that is to blame.
    pub fn within(mut self, argument: impl Display) -> Self {
        self.message = format!("{argument}: {}", self.message);
        self
    }

    pub fn is_cancellation(&self) -> bool {
        self.kind == CANCELLED
    }

    /// Prints the message, and returns the exit status.
    pub fn report(&self) -> u8 {
        if self.status != QUIET {
            warn(&self.message);
        }
        self.status
    }

    /// Ends the process from any thread.
    pub fn exit(&self) -> ! {
        std::process::exit(self.report().into())
    }
}

impl From<montes::Error> for Failure {
    fn from(error: montes::Error) -> Self {
        let (status, kind) = match error.kind() {
            ErrorKind::InvalidArgument => (BAD_INPUT, "invalid_argument"),
            ErrorKind::Syntax => (BAD_INPUT, "syntax"),
            ErrorKind::NotPrime => (BAD_INPUT, "not_prime"),
            ErrorKind::NotSquarefree => (BAD_INPUT, "not_squarefree"),
            ErrorKind::ConstantPolynomial => (BAD_INPUT, "constant_polynomial"),
            ErrorKind::OutOfRange => (BAD_INPUT, "out_of_range"),
            ErrorKind::FieldMismatch => (BAD_INPUT, "field_mismatch"),
            ErrorKind::NotIntegral => (BAD_INPUT, "not_integral"),
            ErrorKind::LimitExceeded => (BAD_INPUT, "limit_exceeded"),
            ErrorKind::NotInvertible => (BAD_INPUT, "not_invertible"),
            ErrorKind::Undetermined => (BAD_INPUT, "undetermined"),
            ErrorKind::Reducible => (BAD_INPUT, "reducible"),
            ErrorKind::Inseparable => (BAD_INPUT, "inseparable"),
            ErrorKind::NotPrimePower => (BAD_INPUT, "not_prime_power"),
            ErrorKind::UnknownVariable => (BAD_INPUT, "unknown_variable"),
            ErrorKind::FactoringFailed => (OTHER, "factoring_failed"),
            ErrorKind::OutOfMemory => (OTHER, "out_of_memory"),
            ErrorKind::Cancelled => (OTHER, CANCELLED),
            _ => (OTHER, "internal"),
        };
        Self { status, kind, message: error.to_string() }
    }
}

impl Display for Failure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl std::error::Error for Failure {}

impl serde::de::Error for Failure {
    fn custom<T: Display>(message: T) -> Self {
        Self::invalid(message)
    }
}

/// An outcome of the library, whose error an argument is to blame for.
pub trait Blame<T> {
    fn blame(self, argument: impl Display) -> Result<T>;
}

impl<T> Blame<T> for montes::Result<T> {
    fn blame(self, argument: impl Display) -> Result<T> {
        self.map_err(|error| Failure::from(error).within(argument))
    }
}

pub fn warn(message: impl Display) {
    // If standard error is closed, the exit status is all that is left.
    let _ = writeln!(io::stderr(), "montes: {message}");
}

/// Says how some input was read. A batch says so only for its first such line.
pub fn note(message: impl Display) {
    static SAID: std::sync::Once = std::sync::Once::new();
    SAID.call_once(|| warn(format_args!("note: {message}")));
}

/// Turns a panic into a failure, so that a bug costs one answer and gives a documented status.
pub fn guard<T>(work: impl FnOnce() -> Result<T>) -> Result<T> {
    catch_unwind(AssertUnwindSafe(work)).unwrap_or_else(|_| {
        Err(Failure {
            status: OTHER,
            kind: "internal",
            message: "internal error, please report it".to_owned(),
        })
    })
}
