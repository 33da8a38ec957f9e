//! Finite fields, their extensions, and the factors of polynomials over them.

mod extension;
mod factor;
mod field;
mod quadratic;
mod recurrence;
mod ring;
mod tiny;

pub(crate) use extension::Extension;
pub(crate) use field::FiniteField;
