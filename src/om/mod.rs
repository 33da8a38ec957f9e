//! Montes' algorithm: the tree of types of a polynomial over the completion of any [base](crate::base).
//!
//! "OM" stands for Okutsu and Montes, and also for Ore and MacLane, whose polygons and key polynomials
//! these are. "The paper" is that of Guàrdia, Montes and Nart; `docs/algorithm.md` has the definitions,
//! and a table from the paper's sections to these files.
//!
//! The polynomial f is monic, separable and integral here. The loop is in [`growth`]; [`level`], [`polygon`],
//! [`residual`] and [`step`] define its words. What only makes it faster is in [`shortcuts`].
//!
//! | Word | Meaning |
//! |---|---|
//! | key | A key polynomial `phi` |
//! | expansion | `a = sum a_s phi^s` with `deg a_s < deg phi`. The `a_s` are its coefficients |
//! | value | An integer: a valuation in units of `1 / E`, for the ramification `E` of the level that measures it |
//! | precision | The exponent of the power of `pi` modulo which a polynomial is known |
//! | branch | An irreducible factor of f modulo `pi`, with all that descends from it |

mod dedekind;
mod expansion;
mod growth;
mod hensel;
mod key_ring;
mod level;
mod lifting;
mod node;
mod open;
mod points;
mod polygon;
mod residual;
mod roots;
mod shortcuts;
mod source;
mod step;
#[cfg(test)]
mod tests;
mod tree;

pub(crate) use dedekind::split_by_criterion;
pub(crate) use expansion::Expansion;
pub(crate) use hensel::HenselLifting;
pub(crate) use key_ring::KeyRing;
pub(crate) use level::{InitialForm, Level, Twist};
pub(crate) use lifting::CompleteType;
pub(crate) use polygon::{Segment, lattice_points, lower_hull};
pub(crate) use residual::Part;
pub(crate) use roots::{Root, isolate_roots, lift_roots};
pub(crate) use shortcuts::Shortcuts;
pub(crate) use source::Source;
pub(crate) use step::{Position, Step};
pub(crate) use tree::{Leaf, Tree};
