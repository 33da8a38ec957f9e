//! A primitive polynomial `F(t, x)`, with what has been found out about it over all places.

use std::sync::OnceLock;

use super::fibre::Fibre;
use super::fraction::Fraction;
use super::singular::Singularities;
use crate::arith::Polynomial;
use crate::arith::finite::FiniteField;
use crate::arith::fqt::{Bivariate, Fqt, Subresultants};
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};

/// At how many places a polynomial is tested for separability before its discriminant is computed.
/// No result depends on it.
const TEST_PLACES: usize = 3;

#[derive(Default)]
pub(super) struct Curve {
    pub f: Bivariate,
    /// `f` times a factor in `t` alone, if it had one and the base's variable was left open. Those lines are then part
    /// of the curve, as they would be with the variables exchanged.
    pub whole: Option<Bivariate>,
    /// The same curve over `F_p`, if its coefficients lie there and `F_q` is larger.
    over_prime_field: OnceLock<Option<Box<Self>>>,
    subresultants: OnceLock<Subresultants>,
    singularities: OnceLock<Singularities>,
    infinity: OnceLock<Fibre>,
    /// What [`gluing`](super::gluing) has added up for the integral closure.
    pub integral_sums: OnceLock<Vec<Fraction>>,
    pub l_polynomial: OnceLock<Poly>,
}

impl Curve {
    pub fn new(f: Bivariate) -> Self {
        Self::with_lines(f, None)
    }

    pub fn with_lines(f: Bivariate, whole: Option<Bivariate>) -> Self {
        Self { f, whole, ..Self::default() }
    }

    /// Does `work` on the curve over `F_p`, if it comes from there. What does not change with the constants then costs
    /// no more than it does there.
    pub fn descended<T>(&self, ring: Fqt, work: impl FnOnce(&Self, Fqt) -> Result<T>) -> Result<Option<T>> {
        let curve = get_or_try(&self.over_prime_field, || {
            let is_rational = ring.stride > 1
                && ring.terms(&self.f).all(|(_, _, scalar)| scalar[1..].iter().all(Int::is_zero));
            let lowered = |c: &ZPoly| c.iter().step_by(ring.stride).cloned().collect();
            Ok(is_rational.then(|| Box::new(Self::new(self.f.iter().map(lowered).collect()))))
        })?;
        curve.as_ref().map(|curve| work(curve, Fqt::new(&FiniteField::prime(), ring.zp))).transpose()
    }

    /// The curve with its variables exchanged, if that loses no factor and is separable.
    pub fn exchanged(&self, ring: Fqt) -> Result<Option<Self>> {
        ring.run().reserve(
            ring.bytes(
                ring.terms(&self.f)
                    .map(|(i, ..)| i as u64 + 4)
                    .sum::<u64>()
                    .min((self.f.len() * (ring.degree_in_t(&self.f) + 1)) as u64),
            ),
        )?;
        let curve = Self::new(ring.primitive_part(ring.transposed(&self.f)));
        let is_whole = ring.degree_in_t(&curve.f) == self.f.degree();
        Ok((is_whole && curve.is_separable(ring)?).then_some(curve))
    }

    /// The fibre at infinity, for a separable `F`.
    pub fn infinity(&self, ring: Fqt) -> Result<&Fibre> {
        get_or_try(&self.infinity, || Fibre::new(&self.f, None, ring))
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
            if let Some(parts) =
                self.descended(ring, |curve, fp| Ok(curve.singularities(fp)?.parts.clone()))?
            {
                let parts = parts.into_iter().map(|(part, index)| Ok((raised(&part, ring)?, index)));
                return Ok(Singularities { parts: parts.collect::<Result<_>>()?, splittings: Vec::new() });
            }
            if let Some(found) = Singularities::of_few_terms(&self.f, ring)? {
                return Ok(found);
            }
            Singularities::new(&self.f, self.subresultants(ring)?, || self.discriminant(ring), ring)
        })
    }

    /// The discriminant of a separable `F` in `x`, made monic.
    pub fn discriminant(&self, ring: Fqt) -> Result<ZPoly> {
        if let Some(discriminant) = self.descended(ring, Self::discriminant)? {
            return raised(&discriminant, ring);
        }
        let (f, resultant) = (&self.f, self.subresultants(ring)?.resultant(ring)?);
        // The resultant of the definition takes the derivative to have degree `n - 1`, whatever p is.
        let lost = f.degree() - ring.derivative_in_x(f).len();
        Ok(ring.monic(&ring.quotient(ring.mul(&resultant, &ring.pow(f.leading(), lost)), f.leading())))
    }

    /// Whether `F` is separable in `x`. One good place shows it, and in a field with more elements than the
    /// discriminant has roots, most places are good.
    pub fn is_separable(&self, ring: Fqt) -> Result<bool> {
        if let Some(is_separable) = self.descended(ring, Self::is_separable)? {
            return Ok(is_separable);
        }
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

/// A polynomial over `F_p` as one over `F_q`.
fn raised(a: &ZPoly, ring: Fqt) -> Result<ZPoly> {
    ring.run().reserve(ring.bytes(a.len() as u64))?;
    Ok(ring.field.flatten(a.iter().cloned().map(ZPoly::constant)))
}

/// Whether `f` keeps its degree and has no repeated factor modulo this finite place.
pub(super) fn is_good(f: &Bivariate, place: &ZPoly, ring: Fqt) -> Result<bool> {
    let (field, [image]) = ring.at_place([f], place)?;
    Ok(field.poly_degree(&image) == f.degree() && field.is_separable(&image, ring.zp))
}
