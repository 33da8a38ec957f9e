//! What makes the algorithm fast, apart from what makes it right.
//!
//! A short cut chooses a precision, a polynomial to work on, or a better key, or it guesses some steps.
//! Every step in the tree is still proved by the Newton polygon of f. So the primes, their `e` and `f`, and the
//! index depend on no short cut and on no constant in this folder. The keys do, and with them the order of
//! primes that have the same `e` and `f`.

mod approximate_root;
mod branches;
mod frobenius_root;
mod newton_jump;
mod precision;
mod search;
mod tower;
mod walk;

pub(super) use branches::Branches;
pub(super) use search::Descent;
pub(crate) use switches::Shortcuts;
pub(super) use walk::Walk;
mod switches;
