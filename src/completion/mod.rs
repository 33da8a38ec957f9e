//! Finite extensions of `Q_p` in standard form: by themselves, and as completions of number fields.
//!
//! | Module | Job |
//! |---|---|
//! | [`field`], [`elements`] | A local field by itself, and its elements |
//! | [`extension`], [`relative_ring`] | Factoring over it, and the standard form of an extension |
//! | [`handle`] | A completion, and how its standard form is chosen |
//! | [`factor_ring`], [`coordinates`] | The completion as the engine has it, and the way from there to a standard form |
//! | [`map`] | Elements, into the completion and back |
//! | [`polygon`], [`invariants`] | The ramification polygon, and what follows from it |
//! | [`canonical`], [`isomorphism`] | The canonical polynomial, and what follows from it |
//! | [`newton`], [`unramified`], [`projection`] | Lifting roots, and changing `t` or the uniformizer |
//!
//! The arithmetic of a standard form is in [`crate::arith::standard`].

mod binomials;
mod canonical;
mod coordinates;
mod elements;
mod extension;
mod factor_ring;
mod field;
mod handle;
mod invariants;
mod isomorphism;
mod map;
mod newton;
mod parse;
mod poly;
mod polygon;
mod projection;
mod relative_ring;
mod unramified;

pub use canonical::CANONICAL_RULE;
pub(crate) use canonical::{
    frobenius, minimizers, order, order_of_root, power, power_root, primitive_root_of_unity, root_of,
};
pub use extension::LocalExtension;
pub use field::LocalField;
pub use handle::Completion;
pub(crate) use newton::Newton;
pub use poly::CompletionPoly;
pub(crate) use polygon::{Polygon, fraction, wild_part};
pub(crate) use projection::{absolute_form, subfield};
pub(crate) use relative_ring::local_field;
pub(crate) use unramified::{Unramified, with_scalars};
