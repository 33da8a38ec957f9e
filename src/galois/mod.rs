//! Splitting fields over `Q_p`, and Galois groups with their ramification filtration.
//!
//! | Module | Job |
//! |---|---|
//! | [`group`], [`closure`] | The public types, at one prime and at all that ramify |
//! | [`tame`] | The tame field, over which all the rest is a p-extension |
//! | [`tower`] | A completion over that, as a tower of cyclic steps of degree p |
//! | [`cyclic`] | The roots of one such step in any field, or the extension that they need |
//! | [`splitting`] | The splitting field of the ramified factors, from the conjugates of the steps |
//! | [`bound`] | A lower bound on its degree, for refusing early |
//! | [`automorphisms`] | Its group, on a basis that fits the filtration |
//! | [`field`], [`fixed`] | On demand: the whole splitting field with the roots in it, and fixed fields |

mod automorphisms;
mod bound;
mod closure;
mod cyclic;
mod field;
mod fixed;
mod group;
mod splitting;
mod tame;
mod tower;

pub use closure::GaloisClosure;
pub use group::GaloisGroup;
