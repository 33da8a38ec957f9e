//! Montes' algorithm: the tree of types of a polynomial at a prime.
//!
//! The polynomial is monic, squarefree and p-integral here. Values are integers, in units of
//! `1 / E` for the ramification `E` of the level that measures them. `docs/algorithm.md` has the
//! definitions.

mod approximate_root;
mod dedekind;
mod expansion;
mod key_ring;
mod level;
mod lifting;
mod node;
mod part;
mod polygon;
mod refinement;
mod source;
mod splitting;
mod step;
mod tree;
mod walk;

pub(crate) use expansion::Expansion;
pub(crate) use key_ring::KeyRing;
pub(crate) use level::{Form, Level};

pub(crate) use part::Part;
pub(crate) use polygon::lower_hull;
pub(crate) use source::Source;
pub(crate) use splitting::Splitting;
pub(crate) use step::Step;
pub(crate) use tree::{LeafType, Place, Tree};
