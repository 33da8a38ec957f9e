//! What the parser drives: a stack machine that holds the values of a text.

use crate::error::{Error, Result};
use crate::options::Limits;

/// A function that some rings read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Function {
    /// `Mod(a, m)`, a residue class.
    Mod,
    /// `O(m)`, an unknown multiple of `m`.
    BigO,
}

impl Function {
    pub(super) fn named(name: &str) -> Option<Self> {
        match name {
            "Mod" => Some(Self::Mod),
            "O" => Some(Self::BigO),
            _ => None,
        }
    }

    pub(super) fn arguments(self) -> usize {
        match self {
            Self::Mod => 2,
            Self::BigO => 1,
        }
    }
}

/// Bindings and operands together may be this many times the limit on one polynomial.
const LIVE_POLYS: u64 = 4;
/// They may have this many bytes whatever that limit is.
const LEAST_LIVE_BYTES: u64 = 1 << 20;
/// The memory of a binding's entries in the tables, beside that of its value.
pub(super) const BINDING_BYTES: u64 = 384;
/// A step holds its result and up to three partial results of that size.
pub(super) const STEP_MEMORY: u64 = 4;

/// Fails unless the stack and the bindings may hold this many bytes.
pub(super) fn allow_live(bytes: u64, limits: &Limits) -> Result<()> {
    let most = limits.poly_bytes.saturating_mul(LIVE_POLYS).max(LEAST_LIVE_BYTES);
    crate::run::within("the size of all bindings and partial results in bytes", bytes, most)
}

/// Each operation replaces its operands, of which the last is on top of the stack, by its result.
pub(super) trait Machine {
    /// The functions that [`Self::call`] takes.
    const FUNCTIONS: &[Function] = &[];

    /// Whether a divisor can have the variable. Then `1/2x` could be `1/(2x)`.
    const HAS_QUOTIENTS: bool = false;

    fn limits(&self) -> &Limits;

    /// A bound on the degree of the operand that is `depth` below the top. It is 0 only for a number.
    fn degree(&self, depth: usize) -> u64;

    /// Whether the top operand is much smaller than the one below it.
    fn is_lopsided(&self) -> bool;

    /// Pushes the number with the digits in `text`.
    fn number(&mut self, text: &str) -> Result<()>;

    /// Pushes the variable with this name.
    fn variable(&mut self, name: &str) -> Result<()>;

    /// Moves the top operand into a slot, which is an old one or the next new one.
    fn store(&mut self, slot: usize) -> Result<()>;

    /// Pushes what a slot holds.
    fn load(&mut self, slot: usize) -> Result<()>;

    fn negate(&mut self) -> Result<()>;

    fn add(&mut self) -> Result<()>;

    fn multiply(&mut self) -> Result<()>;

    fn divide(&mut self) -> Result<()>;

    fn power(&mut self) -> Result<()>;

    fn call(&mut self, _function: Function) -> Result<()> {
        Err(Error::internal("a function that is not read was called"))
    }
}

/// Puts `value` into an old slot or the next new one, and returns what that held.
pub(super) fn fill_slot<T>(slots: &mut Vec<T>, slot: usize, value: T) -> Option<T> {
    if slot < slots.len() {
        return Some(std::mem::replace(&mut slots[slot], value));
    }
    slots.push(value);
    None
}
