//! Prime decomposition in number fields by the Montes algorithm, and what follows from it: generators,
//! p-adic factors, valuations, ideals, discriminants and integral bases.
//!
//! A [`Field`] is made from a [`Poly`]. [`Field::decompose`] gives a [`Decomposition`] and its [`Prime`]s,
//! and [`Field::discriminant`] and [`Field::integral_basis`] work over all primes. Every call that can take
//! long has [`Options`], with threads, [`Limits`] and a callback that can cancel it.
//!
//! ```
//! use montes::{Field, Options};
//!
//! // Dedekind's cubic field, in which 2 splits completely and divides the index of every generator.
//! let options = Options::default();
//! let field = Field::new(&"x^3 - x^2 - 2*x - 8".parse()?, &options)?;
//! let two = field.decompose(&2.into(), &options)?;
//! assert_eq!((two.count(), two.index()), (3, 1));
//!
//! let prime = two.prime(0)?;
//! assert_eq!(prime.valuation(&prime.generator(&options)?, &options)?, Some(1));
//! assert_eq!(field.discriminant(&options)?.value().to_i64(), Some(-503));
//! # Ok::<(), montes::Error>(())
//! ```

mod arith;
mod base;
mod cache;
mod capi;
mod completion;
mod construct;
mod error;
mod explain;
mod flint;
mod function_field;
mod galois;
mod global;
mod local;
mod number_field;
mod om;
mod options;
mod quiet;
mod relative;
mod run;
mod text;
mod watch;

pub use completion::{CANONICAL_RULE, Completion, CompletionPoly, LocalExtension, LocalField};
pub use construct::{Construction, TypeSpec, construct};
pub use error::{Error, ErrorKind, Result};
pub use explain::Explanation;
pub use flint::{Int, Poly, flint_version, has_fft_small};
pub use function_field::{
    Divisor, Function, FunctionField, ModulusOrigin, Place, PlaceDecomposition, Reduction, RiemannRochSpace,
    Series, genus_over_q, local_factorization,
};
pub use galois::{GaloisClosure, GaloisGroup};
pub use global::{DecompositionOf, GlobalField, IdealOf, LocalFactor, NumberField, PartialIdealOf, PrimeOf};
pub use number_field::{
    Basis, Decomposition, Discriminant, Field, Ideal, Matrix, Order, PadicFactor, PadicPoly, PadicRoot,
    PadicSlope, PartialIdeal, Prime, RamifiedDiscriminant, ReducedBasis, TypeLevel, padic_factorization,
};
pub use options::{Limits, Options, Progress};
pub use relative::{
    PartialRelativeIdeal, RelativeDecomposition, RelativeDiscriminant, RelativeField, RelativeIdeal,
    RelativePadicFactor, RelativePoly, RelativePrime, relative_padic_factorization, relative_padic_roots,
};
pub use text::CoefficientOrder;

/// Has `cargo test` run the programs of the manual.
#[cfg(doctest)]
#[doc = include_str!("../docs/rust.md")]
struct Manual;

#[cfg(doctest)]
#[doc = include_str!("../docs/galois.md")]
struct GaloisManual;

#[cfg(doctest)]
#[doc = include_str!("../docs/divisors.md")]
struct DivisorsManual;
