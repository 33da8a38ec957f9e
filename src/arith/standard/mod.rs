//! The integers of a p-adic field in standard form: `Z_p[t][x] / (U(t), E(x))`.
//!
//! `U` is monic of degree `f` and irreducible modulo p, so that `W = Z_p[t] / U` is unramified. `E` is
//! Eisenstein of degree `e` over `W`, so that its root `pi`, the class of `x`, is a uniformizer.
//!
//! A polynomial in `x` over `W` is a *flat list*, as one over a finite field is: the coefficient of
//! `t^i x^j` is entry `j f + i`. An element of the ring is such a list of length `e f` at most.

mod algebra;
mod dyadic;
mod exact;
mod form;
mod matrices;
mod narrow;
mod polynomials;
mod ring;
mod unramified;
mod words;

pub(crate) use algebra::{Algebra, ENTRY_WORK, Powers, add_combination, first_powers, powers_of_t};
pub(crate) use form::StandardForm;
pub(crate) use polynomials::{StandardPoly, StandardPolys, StandardQuotient};
pub(crate) use ring::StandardRing;
pub(crate) use unramified::UnramifiedRing;
