//! Safe, owning wrappers of FLINT.
//!
//! FLINT aborts the process on a bad argument, so each wrapper asserts the preconditions of the
//! function that it calls: a broken one is a panic, which the C layer turns into a status. Outputs
//! never alias inputs, except where FLINT's `fmpz` functions document that they may.
//!
//! A call of FLINT cannot be interrupted either, so each wrapper first declares its [`work`], and has what
//! would take too long done in [`pieces`].
#![allow(unsafe_code)]

mod ball;
mod fq_poly;
mod gcd;
mod int;
mod int_matrix;
mod kronecker;
mod mod_ctx;
mod mpoly;
mod nmod;
pub(crate) mod number_theory;
mod pieces;
mod poly;
mod processor;
mod reciprocal;
mod recurrence;
mod resultant;
#[cfg(test)]
mod tests;
mod threads;
mod word_matrix;
pub(crate) mod work;
mod zpoly;

pub(crate) use ball::Ball;
pub(crate) use fq_poly::{FqModulus, FqPoly, FqRing};
pub use int::Int;
pub(crate) use int_matrix::IntMatrix;
pub(crate) use kronecker::{pack, unpack};
pub(crate) use mod_ctx::invert_matrix;
pub(crate) use mpoly::count_bivariate_factors;
pub(crate) use nmod::{as_words, nmod_mul_low};
pub(crate) use pieces::karatsuba;
pub use poly::Poly;
pub(crate) use processor::Processor;
pub(crate) use reciprocal::Reciprocal;
pub(crate) use recurrence::minimal_polynomial;
pub(crate) use resultant::{subresultant, word_resultant};
pub(crate) use threads::{BlockedSignals, release_caches, release_caches_at_thread_exit};
pub(crate) use word_matrix::WordMatrix;
pub(crate) use zpoly::{ZPoly, max_bits};

/// The version of the FLINT inside this library.
pub fn flint_version() -> &'static str {
    env!("MONTES_FLINT_VERSION")
}

/// Whether FLINT was built with `fft_small`, its fast multiplication for large operands.
pub fn has_fft_small() -> bool {
    cfg!(flint_fft_small)
}

/// A length as FLINT takes it. No slice is longer than `isize::MAX`.
#[inline]
fn slong(length: usize) -> flint3_sys::slong {
    length as flint3_sys::slong
}
