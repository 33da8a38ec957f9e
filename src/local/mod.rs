//! What one prime number gives: its prime ideals, and everything that is computed with them.
//!
//! No result depends on what was asked before it. The caches hold approximations of p-adic factors,
//! and every result is made from those factors modulo a power of p that the question alone decides.

mod basis;
mod chinese;
mod decomposition;
mod different;
mod factorization;
mod factors;
mod field;
mod generator;
mod max_min;
mod model;
mod prime;
mod residue;
mod type_level;
mod valuation;

pub(crate) use basis::LocalBasis;
pub use decomposition::Decomposition;
pub(crate) use decomposition::require_prime;
pub use factorization::{PadicFactor, padic_factorization};
pub use field::Field;
pub use prime::Prime;
pub use type_level::TypeLevel;
