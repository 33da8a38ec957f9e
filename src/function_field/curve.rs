//! A primitive polynomial `F(t, x)`, with what has been found out about it over all places.

use std::sync::OnceLock;

use super::singular::Singularities;
use crate::arith::Polynomial;
use crate::arith::finite::Extension;
use crate::arith::fqt::{Bivariate, Fqt, Monic, Subresultants};
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::ZPoly;

/// At how many places a polynomial is tested for separability before its discriminant is computed.
/// No result depends on it.
const TEST_PLACES: usize = 3;

pub(super) struct Curve {
    pub f: Bivariate,
    subresultants: OnceLock<Subresultants>,
    singularities: OnceLock<Singularities>,
}

impl Curve {
    pub fn new(f: Bivariate) -> Self {
        Self { f, subresultants: OnceLock::new(), singularities: OnceLock::new() }
    }

    /// Those of `F` and its derivative in `x`, which is not zero.
    pub fn subresultants(&self, ring: Fqt) -> Result<&Subresultants> {
        get_or_try(&self.subresultants, || {
            ring.run().report("computing the discriminant", 0, 0)?;
            Subresultants::new(&self.f, &ring.derivative_in_x(&self.f), ring)
        })
    }

    /// The finite places that divide the index, for a separable `F`.
    pub fn singularities(&self, ring: Fqt) -> Result<&Singularities> {
        get_or_try(&self.singularities, || {
            Singularities::new(&self.f, self.subresultants(ring)?, || self.discriminant(ring), ring)
        })
    }

    /// The discriminant of a separable `F` in `x`, made monic.
    pub fn discriminant(&self, ring: Fqt) -> Result<ZPoly> {
        let (f, resultant) = (&self.f, self.subresultants(ring)?.resultant(ring)?);
        // The resultant of the definition takes the derivative to have degree `n - 1`, whatever p is.
        let lost = f.degree() - ring.derivative_in_x(f).len();
        Ok(ring.monic(&ring.quotient(ring.mul(&resultant, &ring.pow(f.leading(), lost)), f.leading())))
    }

    /// Whether `F` is separable in `x`. One good place shows it, and in a field with more elements than the
    /// discriminant has roots, most places are good.
    pub fn is_separable(&self, ring: Fqt) -> Result<bool> {
        if ring.derivative_in_x(&self.f).is_zero() {
            return Ok(false);
        }
        let roots = 2 * self.f.degree() * ring.degree_in_t(&self.f) + 1;
        let degree = ring.order().map_or(1, |q| (roots as u64).ilog(q) as usize + 1);
        let wide = std::iter::once_with(|| ring.some_irreducible(degree));
        for place in ring.irreducibles().take(TEST_PLACES).chain(wide) {
            if is_good(&self.f, &place?, ring)? {
                return Ok(true);
            }
        }
        Ok(!self.subresultants(ring)?.have_common_factor())
    }

    /// `F_q` is perfect, so an irreducible polynomial does not divide both of its derivatives.
    pub fn is_squarefree(&self, ring: Fqt) -> Result<bool> {
        let common = ring.gcd_in_x(self.f.clone(), ring.derivative_in_x(&self.f))?;
        Ok(ring.gcd_in_x(common, ring.derivative_in_t(&self.f))?.degree() == 0)
    }
}

/// Whether `f` keeps its degree and has no repeated factor modulo this finite place.
pub(super) fn is_good(f: &Bivariate, place: &ZPoly, ring: Fqt) -> Result<bool> {
    let (residues, modulus) = (Extension::new(ring.field, place, ring.zp)?, Monic::new(place.clone(), ring));
    let flat =
        residues.field.flatten(f.iter().map(|c| residues.element(modulus.rem(c.clone(), ring), ring.zp)));
    Ok(residues.field.poly_degree(&flat) == f.degree() && residues.field.is_separable(&flat, ring.zp))
}
