//! A triangular basis over `F_q[t]`, from those at single places.
//!
//! In each degree, the coordinates of the local basis elements are added up. Each term is integral at the other places,
//! and has only its own in its denominator. So the sum has the leading coordinate of a global basis, but for a
//! numerator that is prime to its denominator.

use super::curve::Curve;
use super::fibre::{Fibre, written_out};
use super::fraction::Fraction;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt, Monic};
use crate::cache::get_or_try;
use crate::error::{Error, Result};
use crate::flint::ZPoly;
use crate::local::Approximant;

/// The coordinates on the equation order of a basis of a fractional ideal, which has these exponents in some finite
/// fibres. In each, the ideal contains 1 and does not contain the inverse of the place below.
pub(super) fn triangular_basis(
    curve: &Curve,
    ideal: &[(&Fibre, Vec<i64>)],
    ring: Fqt,
) -> Result<Vec<Fraction>> {
    let integral = get_or_try(&curve.integral_sums, || {
        let mut places = Vec::new();
        for (part, _) in &curve.singularities(ring)?.parts {
            places.extend(ring.factors(part.clone())?);
        }
        sum(
            &places,
            &|place| local_basis(&Fibre::new(&curve.f, Some(place.clone()), ring)?, None, ring),
            ring,
        )
    })?;
    // In its own fibres, the ideal's elements take the place of the integral ones.
    let change = |(fibre, exponents): &(&Fibre, Vec<i64>)| {
        let own = local_basis(fibre, Some(exponents), ring)?;
        if fibre.decomposed.index() == 0 {
            return Ok(own);
        }
        let negated = |a: Fraction| Fraction { numerator: a.numerator.map(|c| ring.neg(&c)), ..a };
        add(own, local_basis(fibre, None, ring)?.into_iter().map(negated).collect(), ring)
    };
    let sums = add(integral.clone(), sum(ideal, &change, ring)?, ring)?;
    ring.run().map((0..curve.f.degree()).collect(), |i| normalized(sums.get(i), i, ring))
}

/// The coordinates of a basis at one place, with zero for the elements that are the equation order's own.
fn local_basis(fibre: &Fibre, ideal: Option<&[i64]>, ring: Fqt) -> Result<Vec<Fraction>> {
    fibre.with_local(ring, |local| {
        local.basis_elements(
            &local.basis(ideal)?,
            0..local.f.degree(),
            |Approximant { coordinates, .. }| {
                let is_plain = coordinates.shift >= 0;
                Ok(if is_plain {
                    ZPoly::ZERO.into()
                } else {
                    fibre.globalize(&written_out(coordinates, local.base), ring)
                })
            },
        )
    })
}

/// The sum of a list for each item, by halves. An empty list stands for zeros.
fn sum<T: Sync>(
    items: &[T],
    list: &(impl Fn(&T) -> Result<Vec<Fraction>> + Sync),
    ring: Fqt,
) -> Result<Vec<Fraction>> {
    if items.len() < 2 {
        return items.first().map_or(Ok(Vec::new()), list);
    }
    let (low, high) = items.split_at(items.len() / 2);
    let (low, high) = ring.run().join(|| sum(low, list, ring), || sum(high, list, ring));
    add(low?, high?, ring)
}

fn add(a: Vec<Fraction>, b: Vec<Fraction>, ring: Fqt) -> Result<Vec<Fraction>> {
    if a.is_empty() || b.is_empty() {
        return Ok(if a.is_empty() { b } else { a });
    }
    a.into_iter().zip(b).map(|(a, b)| a.plus(b, ring)).collect()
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
