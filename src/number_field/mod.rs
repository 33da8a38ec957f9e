//! Number fields: the primes above one prime number, and what needs many: the discriminant, the maximal
//! order and ideals.

mod arithmetic;
mod basis;
mod composite;
mod discriminant;
pub(crate) mod element;
mod element_text;
pub(crate) mod equation_order;
mod field;
mod glue;
mod hermite;
mod ideal;
mod inexact;
mod irreducible;
mod local_order;
mod many_primes;
mod order;
pub(crate) mod primes;
pub(crate) mod quotient;
mod ramified;
mod reduced;
mod squarefree;
mod survey;

pub use basis::Basis;
pub use discriminant::Discriminant;
pub use field::Field;
pub(crate) use field::require_size;
pub use ideal::{Ideal, PartialIdeal};
pub use inexact::{PadicPoly, PadicRoot, PadicSlope};
pub use order::Order;
pub(crate) use primes::export;
pub use primes::{Decomposition, PadicFactor, Prime, TypeLevel, padic_factorization};
pub use ramified::RamifiedDiscriminant;
pub use reduced::{Matrix, ReducedBasis};
