//! The lines of a list or table.

use std::collections::VecDeque;

use crate::decode::Text;
use crate::failure::Result;

/// The lines that are not blank, of which some can be given back.
pub struct Lines {
    pub text: Text,
    ahead: VecDeque<Result<String>>,
}

impl Lines {
    pub fn new(text: Text) -> Self {
        Self { text, ahead: VecDeque::new() }
    }

    /// The inner failure is that line's alone.
    pub fn next(&mut self) -> Result<Option<Result<String>>> {
        self.ahead.pop_front().map_or_else(|| self.text.next_lossy_line(), |line| Ok(Some(line)))
    }

    pub fn give_back(&mut self, lines: Vec<Result<String>>) {
        lines.into_iter().rev().for_each(|line| self.ahead.push_front(line));
    }

    /// The most bytes that a row may have.
    pub fn most(&self) -> u64 {
        self.text.most()
    }
}
