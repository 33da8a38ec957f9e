//! The handles that every kind of field shares: a decomposition, a prime, an ideal, and arithmetic of elements.
//!
//! A field over Q, over a number field or over `F_q(t)` implements the traits of [`field`], and its public types are
//! other names for the generic ones here. A method whose name ends in `_in` works inside a call that has begun.
//!
//! The public generic methods that reach the engine are `#[inline(never)]`. Other crates then link to the copies
//! that this one has compiled, where they would otherwise compile the engine again.

mod arithmetic;
mod decomposition;
mod elements;
mod factors;
mod field;
mod formal;
mod ideal;
mod integers;
mod memory;
mod partial;
mod reading;
mod remainders;
mod support;
mod tower;

pub(crate) use arithmetic::{element_methods, not_invertible, power};
pub use decomposition::{DecompositionOf, PrimeOf};
pub use factors::LocalFactor;
pub(crate) use factors::factors_of_parts;
pub use field::GlobalField;
pub(crate) use field::{Arithmetic, Site, require_same_field};
pub(crate) use formal::Formal;
pub use ideal::IdealOf;
pub(crate) use ideal::{overflow, weighted_sum};
pub use integers::NumberField;
pub(crate) use integers::{Integers, LocalSolution, require_prime};
pub(crate) use memory::Memory;
pub use partial::PartialIdealOf;
pub(crate) use reading::{Names, Readable, read_quotient, require_name};
pub(crate) use remainders::{chinese_remainder, element_with_valuations, integer_methods};
pub(crate) use support::{factoring_failed, remove_known};
pub(crate) use tower::{Storey, polynomial_text, root_name, times_linear_plus};
