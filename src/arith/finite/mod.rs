//! Finite fields, their extensions, and the factors of polynomials over them.

mod binary;
mod choice;
mod extension;
mod factor;
mod field;
mod lane;
mod lanes;
mod quadratic;
mod residues;
mod ring;
#[cfg(test)]
mod tests;

pub(crate) use extension::Extension;
pub(crate) use field::FiniteField;
