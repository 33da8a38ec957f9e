//! The genus and the degree of the field of constants, from the index.

use super::components::constant_degree;
use super::curve::Curve;
use super::fibre::Fibre;
use crate::arith::Polynomial;
use crate::arith::fqt::Fqt;
use crate::error::{Result, check};

#[derive(Clone, Copy)]
pub(super) struct Genus {
    pub genus: u64,
    pub constant_degree: u64,
}

impl Genus {
    /// A curve of degrees `n` and `m` in `P^1 x P^1` has the arithmetic genus `(n - 1)(m - 1)`. Without the degree
    /// of its index, over all places, that leaves `k (g - 1) + 1`, where `k` is the degree of the constants.
    pub fn new(curve: &Curve, ring: Fqt) -> Result<Self> {
        let (f, finite) = (&curve.f, curve.singularities(ring)?);
        let infinite = Fibre::new(f, None, ring)?;
        let index = finite.degree(ring) + infinite.decomposed.index();
        let excess = (f.degree() as i64 - 1) * (ring.degree_in_t(f) as i64 - 1) - index as i64 - 1;
        let k =
            constant_degree(f, index, excess, finite.splittings.iter().chain([&infinite.splitting()]), ring)?;
        check(excess % k as i64 == 0 && excess >= -(k as i64), "the genus is not a natural number")?;
        Ok(Self { genus: (excess / k as i64 + 1) as u64, constant_degree: k })
    }
}
