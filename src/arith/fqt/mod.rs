//! Polynomials in `t` over a finite field `F_q`, and polynomials in `x` over those.
//!
//! One in `t` is a [flat list](super::finite::FiniteField) with entries in `[0, p)`, so the factoring of
//! `finite` takes it as it is. Every product becomes one over `F_p`, by Kronecker's substitution.

mod bivariate;
mod division;
mod evaluation;
mod factors;
mod in_x;
mod popov;
mod quotient;
mod ring;
mod roots;
mod small_field;
mod subresultant;
#[cfg(test)]
mod tests;

pub(crate) use bivariate::Bivariate;
pub(crate) use division::Monic;
pub(crate) use quotient::FqtQuotient;
pub(crate) use ring::Fqt;
pub(crate) use roots::SimpleRoots;
pub(crate) use subresultant::Subresultants;
