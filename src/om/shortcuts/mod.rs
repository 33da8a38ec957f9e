//! What makes the algorithm fast, apart from what makes it right.
//!
//! A short cut chooses a precision, a polynomial to work on, or a better key, or it guesses some steps.
//! Every step in the tree is still proved by the Newton polygon of f. So the primes, their `e` and `f`, and the
//! index depend on no short cut and on no constant in this folder. The keys do, and with them the order of
//! primes that have the same `e` and `f`.
//!
//! The [main loop](super::growth) reaches them through two values: a [`Guide`] beside each open node, and the
//! [`Branches`] of the whole tree.

mod approximate_root;
mod branches;
mod frobenius_root;
mod guide;
mod newton_jump;
mod precision;
mod rescaling;
mod switches;
mod tower;

pub(super) use branches::Branches;
pub(super) use guide::Guide;
pub(crate) use switches::Shortcuts;
