//! The integral closure of `F_q[t]`: its discriminant, and a basis.

use super::fibre::{Fibre, from_coordinates, written_out};
use super::fraction::Fraction;
use super::{Function, FunctionField};
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt, Monic};
use crate::cache::get_or_try;
use crate::error::{Error, Result};
use crate::flint::ZPoly;
use crate::local::Approximant;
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
            factors.sort_by(|(a, _), (b, _)| {
                a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
            });
            Ok(factors.into_iter().map(|(place, exponent)| (self.wrap(place), exponent)).collect())
        };
        Ok(get_or_try(&self.0.ramified, || self.call(options, DISCRIMINANT, factor))?)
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
            let mut places = Vec::new();
            for (part, _) in &singularities.parts {
                places.extend(ring.factors(part.clone())?);
            }
            let sums = if places.is_empty() { Vec::new() } else { sum_of_local_bases(f, &places, ring)? };
            let element = |i| Ok(self.wrap(from_coordinates(normalized(sums.get(i), i, ring)?, f, ring)));
            ring.run().map((0..f.degree()).collect(), element)
        })
    }

    fn monic_discriminant(&self, ring: Fqt) -> Result<ZPoly> {
        let curve = self.extension()?;
        let parts = &curve.singularities(ring)?.parts;
        let squares: Vec<ZPoly> =
            parts.iter().map(|(part, index)| ring.pow(part, 2 * *index as usize)).collect();
        Ok(ring.quotient(curve.discriminant(ring)?, &ring.product(&squares)))
    }
}

/// In each degree, the sum of the coordinates of the basis elements at these places, by halves.
///
/// Each term is integral, and has only its own place in its denominator. So the sum has the leading coordinate of a
/// global basis, but for a numerator that is prime to its denominator.
fn sum_of_local_bases(f: &Bivariate, places: &[ZPoly], ring: Fqt) -> Result<Vec<Fraction>> {
    let [place] = places else {
        let (low, high) = places.split_at(places.len() / 2);
        let (low, high) =
            ring.run().join(|| sum_of_local_bases(f, low, ring), || sum_of_local_bases(f, high, ring));
        return low?.into_iter().zip(high?).map(|(a, b)| a.plus(b, ring)).collect();
    };
    let fibre = Fibre::new(f, Some(place.clone()), ring)?;
    fibre.with_local(ring, |local| {
        local.basis_elements(&local.basis(None)?, 0..f.degree(), |Approximant { coordinates, .. }| {
            let is_plain = coordinates.shift >= 0;
            Ok(if is_plain {
                ZPoly::ZERO.into()
            } else {
                fibre.globalize(&written_out(coordinates, local.base), ring)
            })
        })
    })
}

/// The multiple of such a sum of degree `i` whose leading coordinate has the numerator 1, modulo the equation order.
fn normalized(sum: Option<&Fraction>, i: usize, ring: Fqt) -> Result<Fraction> {
    let Some(sum) = sum.filter(|sum| !sum.numerator.is_zero()) else {
        return Ok(Bivariate::one().times_x(i).into());
    };
    let leading = Fraction::new(sum.numerator.term(i), sum.denominator.clone(), ring);
    let inverse =
        ring.inverse_mod(leading.numerator.leading(), &Monic::new(leading.denominator.clone(), ring));
    let inverse = inverse.ok_or_else(|| Error::internal("a fraction is not in lowest terms"))?;
    let modulus = Monic::new(sum.denominator.clone(), ring);
    let numerator = ring.scale(&sum.numerator, &inverse).map(|c| modulus.rem(c, ring));
    Ok(Fraction { numerator, denominator: sum.denominator.clone() })
}
