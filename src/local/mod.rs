//! What one prime of any [base](crate::base) gives: the primes above it, and all that is computed with them.
//!
//! The polynomial `F` is primitive and separable, with the root `theta`, and need not be monic: see [`model`].
//! [`Decomposed`] is what is stored, and [`Local`] joins it with `F` and a base for the length of one call.
//! Elements go in as an [`Element`] and come out as an [`Approximant`]. Making those is up to each global ring.
//!
//! No result depends on what was asked before it. The caches hold approximations of the factors of `F` over
//! the completion, and every result is made from those factors to a precision that the question alone decides.

mod approximant;
mod basis;
mod chart;
mod chinese;
mod decomposed;
mod different;
mod element;
mod factors;
mod generator;
mod index;
#[cfg(test)]
pub(crate) mod laws;
mod max_min;
mod model;
mod monic_model;
mod residue;
mod roots;
mod series;
mod valuation;

pub(crate) use approximant::Approximant;
pub(crate) use decomposed::{Decomposed, Local};
pub(crate) use element::Element;
pub(crate) use factors::checked_precision;
pub(crate) use index::index;
pub(crate) use max_min::BasisPlan;
pub(crate) use roots::roots;
