//! Prime decomposition in number fields by the Montes algorithm.

mod arith;
mod cache;
mod capi;
mod construct;
mod error;
mod explain;
mod flint;
mod global;
mod local;
mod om;
mod options;
mod quiet;
mod run;
mod text;

pub use construct::{Construction, TypeSpec, construct};
pub use error::{Error, ErrorKind, Result};
pub use explain::Explanation;
pub use flint::{Int, Poly, flint_version, has_fft_small};
pub use global::{Basis, Discriminant, Ideal};
pub use local::{Decomposition, Field, PadicFactor, Prime, TypeLevel, padic_factorization};
pub use options::{Limits, Options, Progress};
pub use text::CoefficientOrder;

/// Has `cargo test` run the programs of the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;
