//! The monic polynomials that stand in for `F`, whose leading coefficient need not be a unit.
//!
//! By Hensel's lemma `F = A B`, where `A` is monic and has the integral roots, and `B` is a unit modulo `pi`.
//! The inverses of the roots of `B` are integral, and are those of a monic polynomial that is a power of `x`
//! modulo `pi`. So infinity is one more branch, which works in `1 / theta`. The index of `F` is the sum of
//! the indices of the two monic polynomials.

use crate::arith::{Division, Polynomial, Quotient};
use crate::base::{Base, Scaled};
use crate::cache::Approximation;
use crate::error::{Error, Result};
use crate::om::{HenselLifting, Source};

/// What a monic polynomial has as its roots.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Variable {
    /// The values of `theta` that are integral.
    Theta,
    /// `1 / theta`, for the others.
    Inverse,
    /// `pi^k theta` for all of them. That costs `k` times the degree in precision, and serves only for reading.
    Rescaled(i64),
}

/// How the roots of `F` lie.
#[derive(Debug)]
pub(super) struct Model<P> {
    pub degree: usize,
    /// The number of integral roots, which is the degree of `F` modulo `pi`.
    pub integral_roots: usize,
    pub leading_valuation: i64,
    pub is_monic: bool,
    /// The bits of the largest coefficient.
    pub size: u64,
    /// The monic polynomials in `theta` and in `1 / theta`, where they take Hensel lifting.
    lifted: [Approximation<P>; 2],
}

/// One of the monic polynomials, at any precision.
pub(super) struct Monic<'a, B: Base> {
    pub base: &'a B,
    pub f: &'a B::Exact,
    pub model: &'a Model<B::Poly>,
    pub variable: Variable,
}

impl<P: Polynomial> Model<P> {
    pub fn new<B: Base<Poly = P>>(f: &B::Exact, base: &B) -> Result<Self> {
        let (degree, is_monic) = (f.degree(), f.is_monic());
        let leading_valuation = if is_monic { 0 } else { base.content(&f[degree..])?.unwrap_or(0) };
        let integral_roots =
            if leading_valuation == 0 { degree } else { base.reduce(&base.embed(f, 0, 1)?).degree() };
        let (size, lifted) = (f.max_bits(), Default::default());
        Ok(Self { degree, integral_roots, leading_valuation, is_monic, size, lifted })
    }

    /// The variables in which `F` has integral roots.
    pub fn variables(&self) -> impl Iterator<Item = Variable> {
        let finite = (self.integral_roots > 0).then_some(Variable::Theta);
        finite.into_iter().chain((self.integral_roots < self.degree).then_some(Variable::Inverse))
    }

    /// About the size in bytes of an element with this many coefficients and this precision.
    pub fn result_bytes(&self, length: usize, precision: i64, base: &impl Base) -> u64 {
        let bits = base.bits(precision.max(0)).saturating_add(if self.is_monic { 0 } else { self.size });
        (bits / 8 + 8).saturating_mul(length as u64)
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Monic<'_, B> {
    /// All of `F` in this variable, which is not the rescaled one. It is this polynomial times one that is a
    /// unit at its roots.
    pub fn whole(&self, precision: i64) -> Result<P> {
        self.base.allow(self.f.len(), precision)?;
        let f = self.base.embed(self.f, 0, precision)?;
        Ok(if self.variable == Variable::Inverse { f.reversed(self.f.len()) } else { f })
    }

    /// The polynomial, where it has only some of the roots. The one of lower degree is lifted, and the other
    /// is what that leaves.
    fn lifted(&self, precision: i64) -> Result<P> {
        let (ring, degree) = (self.base.modulo(precision), self.degree());
        let is_inverse = self.variable == Variable::Inverse;
        let stored = self.model.lifted[usize::from(is_inverse)].get_or_try(precision, || {
            if 2 * degree > self.model.degree && precision > 1 {
                let other =
                    Self { variable: if is_inverse { Variable::Theta } else { Variable::Inverse }, ..*self };
                let rest = ring.quotient(&other.whole(precision)?, &other.lifted(precision)?)?;
                return ring.monic(&rest.reversed(degree + 1));
            }
            let whole = self.whole(precision)?;
            let residue = if is_inverse {
                P::one().times_x(degree)
            } else {
                self.base.modulo(1).monic(&whole[..=degree])?
            };
            if precision == 1 {
                Ok(residue)
            } else {
                HenselLifting::lift_one(&whole, residue, precision, self.base)
            }
        })?;
        Ok(ring.canonical(ring.reduced(&stored)))
    }
}

impl<P: Polynomial, B: Base<Poly = P>> Source<P> for Monic<'_, B> {
    fn degree(&self) -> usize {
        match self.variable {
            Variable::Theta => self.model.integral_roots,
            Variable::Inverse => self.model.degree - self.model.integral_roots,
            Variable::Rescaled(_) => self.model.degree,
        }
    }

    fn top(&self, length: usize, precision: i64) -> Result<P> {
        let (base, Model { is_monic, leading_valuation, .. }) = (self.base, self.model);
        let poly = match self.variable {
            Variable::Theta if *leading_valuation == 0 => {
                base.allow(length, precision)?;
                base.embed(&self.f[self.f.len() - length..], 0, precision)?
            }
            Variable::Rescaled(k) => {
                base.allow(length, precision + leading_valuation)?;
                let top = base.embed(&self.f[self.f.len() - length..], 0, precision + leading_valuation)?;
                rescaled(&top, k, *leading_valuation, precision, base)
            }
            _ if self.is_costly() => self.lifted(precision)?,
            _ => self.whole(precision)?,
        };
        let start =
            poly.len().checked_sub(length).ok_or_else(|| Error::internal("a polynomial lost its degree"))?;
        if *is_monic { Ok(poly) } else { base.modulo(precision).monic(&poly[start..]) }
    }

    fn multiple(&self, precision: i64) -> Result<P> {
        if self.is_costly() { self.whole(precision) } else { self.at(precision) }
    }

    fn size(&self) -> u64 {
        match self.variable {
            Variable::Rescaled(k) => self.model.size + self.base.bits(k * self.model.degree as i64),
            _ => self.model.size,
        }
    }

    fn is_costly(&self) -> bool {
        self.degree() < self.model.degree
    }
}

/// `pi^(k deg a - leading) a(x / pi^k)`, which is integral. `a` is known to the precision plus `leading`.
pub(super) fn rescaled<B: Base>(a: &B::Poly, k: i64, leading: i64, precision: i64, base: &B) -> B::Poly {
    let coefficient = |i: usize| {
        let term = Scaled { poly: a.term(i), shift: k * (a.degree() - i) as i64 - leading };
        let term = if term.shift < precision { term.integral(precision, base) } else { Default::default() };
        term.into_vec().pop().unwrap_or_default()
    };
    (0..a.len()).map(coefficient).collect()
}
