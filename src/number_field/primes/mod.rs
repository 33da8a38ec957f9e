//! What one prime number gives: the public face of [`local`](crate::local) for Z at p.

mod conversion;
mod decomposition;
mod factorization;
mod local_basis;
#[cfg(test)]
mod tests;
mod type_level;

pub(crate) use crate::global::require_prime;
pub(crate) use conversion::{export, in_theta, residue_class};
pub(super) use decomposition::AboveP;
pub use decomposition::{Decomposition, Prime};
pub(crate) use factorization::exact_factors;
pub use factorization::{PadicFactor, padic_factorization};
pub(crate) use local_basis::LocalBasis;
pub use type_level::TypeLevel;
