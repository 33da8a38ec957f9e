//! What one prime number gives: the public face of [`local`](crate::local) for Z at p.

mod conversion;
mod decomposition;
mod elements;
mod factorization;
mod local_basis;
mod prime;
#[cfg(test)]
mod tests;
mod type_level;

pub(crate) use conversion::{export, in_theta, residue_class};
pub use decomposition::Decomposition;
pub(crate) use decomposition::require_prime;
pub use factorization::{PadicFactor, padic_factorization};
pub(crate) use factorization::{exact_factors, squarefree_parts};
pub(crate) use local_basis::LocalBasis;
pub use prime::Prime;
pub use type_level::TypeLevel;
