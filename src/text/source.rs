//! Positions in the text, for messages.

use std::fmt::Display;

use crate::error::{Error, ErrorKind};
use crate::watch::spend;

/// The whole text. Offsets into it are in bytes, and messages count characters from 1.
#[derive(Clone, Copy)]
pub(super) struct Source<'t>(pub &'t str);

impl Source<'_> {
    #[cold]
    pub fn error(self, at: usize, cause: impl Display) -> Error {
        self.locate(at, syntax(cause))
    }

    /// Adds the position to an error that the text is to blame for.
    #[cold]
    pub fn locate(self, at: usize, error: Error) -> Error {
        if error.kind() == ErrorKind::Cancelled {
            return error;
        }
        let before = &self.0[..at];
        let line_break = if self.0.contains('\n') { '\n' } else { '\r' };
        let line = before.rsplit(line_break).next().unwrap_or(before);
        let column = line.trim_start_matches(counted(|c| c == '\u{feff}')).chars().count() + 1;
        let place = if self.0.trim_end_matches(counted(char::is_whitespace)).contains(line_break)
            || line.len() < before.len()
        {
            format!("line {}, position {column}", before.matches(counted(|c| c == line_break)).count() + 1)
        } else {
            format!("position {column}")
        };
        Error::new(error.kind(), format!("at {place}: {error}"))
    }
}

/// The same test of a character, as work that can be cancelled. No limit bounds the length of a text.
pub(super) fn counted(test: impl Fn(char) -> bool) -> impl Fn(char) -> bool {
    move |c| {
        spend(4);
        test(c)
    }
}

/// A syntax error that has no position yet.
#[cold]
pub(super) fn syntax(cause: impl Display) -> Error {
    Error::new(ErrorKind::Syntax, cause.to_string())
}

/// A piece of the text, short enough for a message.
pub(crate) fn quote(piece: &str) -> String {
    let shown: String = piece.chars().take(32).filter(|c| !c.is_control()).collect();
    format!("`{shown}{}`", if shown.len() < piece.len() { "..." } else { "" })
}
