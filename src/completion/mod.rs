//! The completion of a number field at a prime: its standard form, its invariants and its canonical polynomial.
//!
//! | Module | Job |
//! |---|---|
//! | [`handle`] | The public type, and how a standard form is chosen |
//! | [`factor_ring`], [`coordinates`] | The completion as the engine has it, and the way from there to a standard form |
//! | [`map`] | Elements, into the completion and back |
//! | [`polygon`], [`invariants`] | The ramification polygon, and what follows from it |
//! | [`canonical`], [`isomorphism`] | The canonical polynomial, and what follows from it |
//!
//! The arithmetic of a standard form is in [`crate::arith::standard`].

mod algebra;
mod binomials;
mod canonical;
mod coordinates;
mod factor_ring;
mod handle;
mod invariants;
mod isomorphism;
mod map;
mod parse;
mod poly;
mod polygon;

pub use canonical::CANONICAL_RULE;
pub use handle::Completion;
pub use poly::CompletionPoly;
