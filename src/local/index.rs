//! The index of `F` at one prime, where its primes are not wanted.

use super::model::{Model, Monic};
use crate::base::Base;
use crate::error::Result;
use crate::om::{Shortcuts, Tree};

/// [`Decomposed::index`](super::Decomposed::index), for less. `f` is separable, and has content 0.
pub(crate) fn index<B: Base>(base: &B, f: &B::Exact) -> Result<u64> {
    let model = &Model::new(f, base)?;
    let of = |variable| Tree::index_of(&Monic { base, f, model, variable }, Shortcuts::ALL, base);
    model.variables().map(of).sum()
}
