//! Extensions `L = K[x] / g` of a number field `K`.
//!
//! At a prime `P` of `K`, the engine runs over the [completion](crate::completion) `K_P`, as a
//! [base](crate::base::StandardBase) like any other. This module takes exact elements there and back, and joins
//! what many primes give. A polynomial of `L` over Q is computed only for a tower, or where a norm resists factoring.

mod absolute;
mod arithmetic;
mod completed;
mod decomposition;
mod discriminant;
mod eisenstein;
mod element_text;
mod euclid;
mod factorization;
mod field;
mod gcd;
mod ideal;
mod local_field;
mod poly;
mod pseudo_basis;
mod reading;
mod ring;
#[cfg(test)]
mod tests;
mod tower_text;
mod unramified;

pub use decomposition::{RelativeDecomposition, RelativePrime};
pub use discriminant::RelativeDiscriminant;
pub use factorization::{RelativePadicFactor, relative_padic_factorization, relative_padic_roots};
pub use field::RelativeField;
pub use ideal::{PartialRelativeIdeal, RelativeIdeal};
pub use poly::RelativePoly;
