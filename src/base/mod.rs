//! The rings that the algorithm runs over: each is a global ring at one of its primes.
//!
//! [`Base`] says what the engine asks of one, and each implementation has a module here.

mod integers;
mod polynomials;
mod residue;
mod ring;
mod scaled;
mod standard;

pub(crate) use polynomials::{Irreducible, Tadic};
pub(crate) use residue::{Products, ResidualPoly, Residue, ResidueExtension, ResidueField};
pub(crate) use ring::Base;
pub(crate) use scaled::Scaled;
pub(crate) use standard::{Embedding, StandardBase, StandardTables};
