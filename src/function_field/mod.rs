//! Function fields over a finite field: `F_q(t)[x] / F`, for a plane curve `F(t, x) = 0`.
//!
//! At one place of `F_q(t)` all is [`local`](crate::local)'s work, over the base `F_q[t]`. This module adds what
//! needs every place: the discriminant, the integral closure, the genus and the field of constants.

mod arithmetic;
mod completion;
mod components;
mod constants;
mod curve;
mod divisor;
mod expression;
mod factorization;
mod fibre;
mod field;
mod fraction;
mod function;
mod genus;
mod gluing;
mod invariants;
mod lattice;
mod many_places;
mod naming;
mod newton_polygon;
mod order;
mod place;
mod rational;
mod reading;
mod singular;
#[cfg(test)]
mod tests;
mod tower;
mod zeta;

pub use constants::ModulusOrigin;
pub use divisor::{Divisor, Reduction, RiemannRochSpace, Series};
pub use factorization::local_factorization;
pub use field::FunctionField;
pub use function::Function;
pub use place::{Place, PlaceDecomposition};
pub use rational::genus_over_q;
