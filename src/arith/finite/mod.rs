//! Finite fields, their extensions, and the factors of polynomials over them.

mod binary;
mod binary_extension;
mod choice;
mod conjugates;
mod extension;
mod factor;
mod field;
mod lane;
mod lane_quotient;
mod lanes;
mod lifting;
mod padded;
mod quadratic;
mod residues;
mod ring;
mod small;
mod small_factors;
#[cfg(test)]
mod tests;

pub(crate) use extension::Extension;
pub(crate) use field::FiniteField;
pub(crate) use lane_quotient::LaneQuotient;
pub(crate) use lifting::lift_in_words;
