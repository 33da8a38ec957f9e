//! What needs many primes: the discriminant, the maximal order and ideals.

mod basis;
mod composite;
mod discriminant;
pub(crate) mod element;
mod element_text;
mod equation_order;
mod glue;
mod hermite;
mod ideal;
mod irreducible;
mod local_order;
mod many_primes;
pub(crate) mod quotient;
mod remainders;
mod support;
mod survey;

pub use basis::Basis;
pub use discriminant::Discriminant;
pub use ideal::Ideal;
