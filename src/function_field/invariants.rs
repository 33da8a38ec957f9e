//! The genus, the field of constants, and the numbers of points: what belongs to the curve in any variables.

use super::components::reducible;
use super::curve::Curve;
use super::fibre::Fibre;
use super::field::FunctionField;
use super::genus::Genus;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt, SimpleRoots};
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::ZPoly;
use crate::options::Options;

impl FunctionField {
    /// The genus, over the full field of constants.
    ///
    /// `F` need only be separable in one of its variables, as every irreducible polynomial is.
    ///
    /// # Errors
    /// [`ErrorKind::Reducible`], a limit, or cancelling.
    pub fn genus(&self, options: &Options) -> Result<u64> {
        Ok(self.invariants(options)?.genus)
    }

    /// The degree over `F_q` of the full field of constants. It is 1 for an absolutely irreducible `F`.
    ///
    /// # Errors
    /// As for [`Self::genus`].
    pub fn constant_degree(&self, options: &Options) -> Result<u64> {
        Ok(self.invariants(options)?.constant_degree)
    }

    /// The number of places of degree 1 over `F_(q^r)`: the points there of the smooth projective curve. That is
    /// the sum of the degrees of the places whose degree divides `r`.
    ///
    /// It visits every value of `t`, and takes fields of up to `2^24` elements.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if `r` is 0, [`ErrorKind::LimitExceeded`], or cancelling. A reducible
    /// curve with a component that is inseparable in `x`, and one that is so in `t`, gives [`ErrorKind::Reducible`].
    pub fn count_points(&self, r: u64, options: &Options) -> Result<u64> {
        if r == 0 {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                "the degree of the extension must be 1 or more",
            ));
        }
        self.call(options, "counting points", |ring| {
            let (curve, is_separable) = (&self.0.curve, self.0.is_separable);
            // A fibre costs the square of its degree.
            let is_worse = (1..curve.f.degree()).contains(&ring.degree_in_t(&curve.f));
            let mut exchanged = if is_worse && is_separable { curve.exchanged(ring)? } else { None };
            // The factors in one variable alone that the model leaves out.
            let content = |f: &Bivariate| ring.content(f, &ZPoly::ZERO);
            let mut lines = Vec::from_iter(curve.whole.as_ref().map(content));
            if !is_separable {
                let other = ring.transposed(&curve.f);
                lines.push(content(&other));
                if !exchanged.insert(Curve::new(ring.primitive_part(other))).is_separable(ring)? {
                    return Err(reducible());
                }
            }
            let f = &exchanged.as_ref().unwrap_or(curve).f;
            let SimpleRoots { count, exceptions } = SimpleRoots::new(f, r, ring)?;
            let special =
                ring.run().map(exceptions.into_iter().map(Some).chain([None]).collect(), |place| {
                    let splitting = Fibre::new(f, place, ring)?.splitting();
                    Ok(splitting.degrees().filter(|&degree| r.is_multiple_of(degree)).sum::<u64>())
                })?;
            let mut rational_lines = 0;
            for factor in lines.into_iter().filter(|factor| ring.degree(factor) > 0) {
                let degrees = ring.factors(factor)?.into_iter().map(|place| ring.degree(&place) as u64);
                rational_lines += degrees.filter(|&degree| r.is_multiple_of(degree)).sum::<u64>();
            }
            let on_line = ring.order().map_or(0, |q| q.pow(r as u32)) + 1;
            Ok(count + special.into_iter().sum::<u64>() + rational_lines * on_line)
        })
    }

    fn invariants(&self, options: &Options) -> Result<Genus> {
        get_or_try(&self.0.genus, || {
            self.call(options, "computing the genus", |ring| self.invariants_in(ring))
        })
        .copied()
    }

    pub(super) fn invariants_in(&self, ring: Fqt) -> Result<Genus> {
        if self.0.curve.whole.is_some() {
            return Err(reducible());
        }
        get_or_try(&self.0.genus, || Genus::of_best_model(&self.0.curve, self.0.is_separable, ring)).copied()
    }
}
