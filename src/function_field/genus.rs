//! The genus and the degree of the field of constants, from the index.

use std::collections::BTreeSet;

use super::components::{constant_degree, reducible};
use super::curve::Curve;
use super::fibre::Fibre;
use super::newton_polygon::heights_at_infinity;
use crate::arith::fqt::Fqt;
use crate::arith::{Polynomial, gcd};
use crate::error::{Result, check};
use crate::flint::Int;

/// Below this degree in `x`, a curve is taken as it is. No result depends on it.
const LOW_DEGREE: usize = 8;

#[derive(Clone, Copy)]
pub(super) struct Genus {
    pub genus: u64,
    pub constant_degree: u64,
}

impl Genus {
    /// That of any squarefree curve, from the model of it that costs least.
    pub fn of_best_model(curve: &Curve, is_separable: bool, ring: Fqt) -> Result<Self> {
        if let Some(found) =
            curve.descended(ring, |curve, fp| Self::of_best_model(curve, is_separable, fp))?
        {
            // The curve falls apart over a field that shares constants with it.
            let stays_whole = gcd(found.constant_degree as i64, ring.stride as i64) == 1;
            return if stays_whole { Ok(found) } else { Err(reducible()) };
        }
        // A step of Euclid's algorithm costs about the derivative's degree times the number of terms, and a binomial
        // takes none.
        let cost = |exponents: BTreeSet<usize>| {
            let kept = exponents.iter().rev().find(|&&i| !Int::from(i).modulo(ring.zp.p).is_zero());
            let degree = exponents.last().copied().unwrap_or(0);
            (kept.map_or(0, |i| i - 1) * exponents.len().saturating_sub(2), degree)
        };
        let is_worse = || {
            let (in_x, in_t) = ring.terms(&curve.f).map(|(i, j, _)| (i, j)).unzip();
            let (own, other) = (cost(in_x), cost(in_t));
            other.1 > 0 && (2 * other.0, 2 * other.1) < own
        };
        if (!is_separable || curve.f.degree() >= LOW_DEGREE && is_worse())
            && let Some(exchanged) = curve.exchanged(ring)?
        {
            return Self::new(&exchanged, ring);
        }
        // An irreducible polynomial is separable in one of its variables.
        if is_separable { Self::new(curve, ring) } else { Err(reducible()) }
    }

    /// A curve of degrees `n` and `m` in `P^1 x P^1` has the arithmetic genus `(n - 1)(m - 1)`. Without the degree
    /// of its index, over all places, that leaves `k (g - 1) + 1`, where `k` is the degree of the constants.
    pub fn new(curve: &Curve, ring: Fqt) -> Result<Self> {
        let (f, finite) = (&curve.f, curve.singularities(ring)?);
        let (n, m) = (f.degree(), ring.degree_in_t(f));
        let at_infinity = match heights_at_infinity(f, ring) {
            Some(heights) => heights.iter().sum::<i64>() as u64,
            None => curve.infinity(ring)?.decomposed.index(),
        };
        let index = finite.degree(ring) + at_infinity;
        let excess = (n as i64 - 1) * (m as i64 - 1) - index as i64 - 1;
        let infinite = || curve.infinity(ring).map(Fibre::splitting);
        let k = constant_degree(f, index, excess, &finite.splittings, infinite, ring)?;
        check(excess % k as i64 == 0 && excess >= -(k as i64), "the genus is not a natural number")?;
        Ok(Self { genus: (excess / k as i64 + 1) as u64, constant_degree: k })
    }

    /// `k (g - 1)`, which takes the place of `g - 1` where dimensions are over `F_q`.
    pub fn excess(self) -> i64 {
        self.constant_degree as i64 * (self.genus as i64 - 1)
    }
}
