//! The type of a prime, for reading.

use super::conversion::in_theta;
use super::decomposition::Prime;
use crate::arith::{Padic, gcd};
use crate::error::Result;
use crate::flint::{Poly, ZPoly};
use crate::om::Level;
use crate::options::Options;

/// One level of a prime's type: a key, a slope and an irreducible residual polynomial.
///
/// Level 0 has the key `x`, slope 0, and the prime's factor of the polynomial modulo p. If p divides
/// the leading coefficient, the type is that of `p^k theta` for the least `k` that makes this integral
/// at p, and each key is given with `p^k x` put in.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct TypeLevel {
    key: Poly,
    slope: (u64, u64),
    key_valuation: (u64, u64),
    base_modulus: Poly,
    residual_polynomial: Vec<Poly>,
}

impl Prime {
    /// This prime's path through the tree of types, from level 0. Primes that agree up to a level share
    /// those levels. The product of the levels' `e` is the prime's, and likewise for `f`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn levels(&self, options: &Options) -> Result<Vec<TypeLevel>> {
        self.decomposition().call(options, "reading the type", 1, |local| {
            let model = local.monic_model()?;
            let chain = model.chart.complete_type(model.leaves[self.position()])?.level.chain();
            let mut levels = chain
                .map(|level| TypeLevel::new(level, model.exponent, local.base))
                .collect::<Result<Vec<_>>>()?;
            levels.reverse();
            Ok(levels)
        })
    }
}

impl TypeLevel {
    fn new(level: &Level<ZPoly>, exponent: i64, zp: &Padic) -> Result<Self> {
        let (base, ramification) = (level.field_below(zp)?.finite_field(), level.scale.ramification);
        let excess = level.h - level.e * level.parent.as_ref().map_or(0, |parent| parent.cut());
        let common = gcd(level.h, ramification);
        Ok(Self {
            key: in_theta(level.key.clone(), exponent, zp).into(),
            slope: (excess as u64, level.e as u64),
            key_valuation: ((level.h / common) as u64, (ramification / common) as u64),
            base_modulus: base.modulus().clone().into(),
            residual_polynomial: (0..=level.f).map(|j| level.psi.coefficient(j).into_poly().into()).collect(),
        })
    }

    /// The key polynomial `phi`.
    pub fn key(&self) -> &Poly {
        &self.key
    }

    /// The coprime `(h, e)` for which the side of the Newton polygon has slope `-h / e`, as in the
    /// paper of Guàrdia, Montes and Nart.
    pub fn slope(&self) -> (u64, u64) {
        self.slope
    }

    /// The numerator and the denominator of `v(phi(theta))`, where `v(p) = 1`. It is 0 at level 0 by convention.
    pub fn key_valuation(&self) -> (u64, u64) {
        self.key_valuation
    }

    /// This level's `e`: the denominator of the slope.
    pub fn ramification_index(&self) -> u64 {
        self.slope.1
    }

    /// This level's `f`: the degree of the residual polynomial.
    pub fn residue_degree(&self) -> u64 {
        self.residual_polynomial.len() as u64 - 1
    }

    /// The `T` for which the coefficients of the residual polynomial are in `F_p[x] / T`.
    pub fn base_modulus(&self) -> &Poly {
        &self.base_modulus
    }

    /// The coefficients of the monic irreducible residual polynomial `psi`, the constant first.
    pub fn residual_polynomial(&self) -> &[Poly] {
        &self.residual_polynomial
    }
}
