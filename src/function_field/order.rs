//! The integral closure of `F_q[t]`: its discriminant, and a basis.

use super::fibre::from_coordinates;
use super::gluing::triangular_basis;
use super::place::order_of_places;
use super::{Function, FunctionField};
use crate::arith::Polynomial;
use crate::arith::fqt::Fqt;
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::ZPoly;
use crate::options::Options;

const DISCRIMINANT: &str = "computing the discriminant";

impl FunctionField {
    /// The discriminant of the integral closure of `F_q[t]`, as a monic polynomial in `t`. The exponent at
    /// infinity is that place's [`disc_valuation`](crate::PlaceDecomposition::disc_valuation).
    ///
    /// # Errors
    /// [`ErrorKind::Inseparable`](crate::ErrorKind::Inseparable), an open base's variable as for
    /// [`Self::decompose`], a limit, or cancelling.
    pub fn discriminant(&self, options: &Options) -> Result<Function> {
        self.call(options, DISCRIMINANT, |ring| Ok(self.wrap(self.monic_discriminant(ring)?)))
    }

    /// The finite places that ramify, by rising degree, with their exponents in the [discriminant](Self::discriminant).
    ///
    /// # Errors
    /// As for [`Self::discriminant`].
    pub fn discriminant_factors(&self, options: &Options) -> Result<&[(Function, u64)]> {
        let factor = |ring: Fqt| {
            let mut factors = Vec::new();
            for (part, exponent) in ring.squarefree(&self.monic_discriminant(ring)?)? {
                factors.extend(ring.factors(part)?.into_iter().map(|place| (place, exponent as u64)));
            }
            factors.sort_by(|(a, _), (b, _)| order_of_places(a, b));
            Ok(factors.into_iter().map(|(place, exponent)| (self.wrap(place), exponent)).collect())
        };
        Ok(get_or_try(&self.0.ramified, || self.call(options, DISCRIMINANT, factor))?)
    }

    /// The places of `F_q(t)` that divide the discriminant of [`Self::polynomial`]: those that ramify or divide the
    /// index. The finite ones come by rising degree, and then [infinity](Self::infinity) if it is one of them.
    ///
    /// # Errors
    /// As for [`Self::discriminant`].
    pub fn polynomial_primes(&self, options: &Options) -> Result<Vec<Function>> {
        let curve = self.extension()?;
        self.call(options, DISCRIMINANT, |ring| {
            let (discriminant, mut places) = (curve.discriminant(ring)?, Vec::new());
            for (part, _) in ring.squarefree(&discriminant)? {
                places.extend(ring.factors(part)?);
            }
            places.sort_by(order_of_places);
            let has_infinity =
                ring.degree(&discriminant) < (2 * self.degree() - 2) * ring.degree_in_t(&curve.f);
            Ok(places
                .into_iter()
                .map(|place| self.wrap(place))
                .chain(has_infinity.then(|| self.infinity()))
                .collect())
        })
    }

    /// A triangular basis of the integral closure of `F_q[t]`: element `i` has degree `i` in `x`. That of the ring
    /// at infinity is that place's [`basis`](crate::PlaceDecomposition::basis).
    ///
    /// # Errors
    /// As for [`Self::discriminant`].
    pub fn integral_basis(&self, options: &Options) -> Result<Vec<Function>> {
        let curve = self.extension()?;
        self.call(options, "finding a basis", |ring| {
            let (f, singularities) = (&curve.f, curve.singularities(ring)?);
            let in_t = singularities.degree(ring) as usize
                + if f.is_monic() { 0 } else { f.len() * ring.degree_in_t(f) / 2 };
            ring.run().allow_result(
                ring.bivariate_bytes(f.degree(), in_t)
                    .saturating_add(ring.bytes(0) * (f.len() as u64).pow(2) / 2),
            )?;
            let basis = triangular_basis(curve, &[], ring)?;
            ring.run().map(basis, |element| Ok(self.wrap(from_coordinates(element, f, ring)?)))
        })
    }

    pub(super) fn monic_discriminant(&self, ring: Fqt) -> Result<ZPoly> {
        let curve = self.extension()?;
        let parts = &curve.singularities(ring)?.parts;
        let squares: Vec<ZPoly> =
            parts.iter().map(|(part, index)| ring.pow(part, 2 * *index as usize)).collect();
        Ok(ring.quotient(curve.discriminant(ring)?, &ring.product(&squares)))
    }
}
