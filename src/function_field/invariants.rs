//! The genus, the field of constants, and the numbers of points: what belongs to the curve in any variables.

use super::components::reducible;
use super::curve::Curve;
use super::fibre::Fibre;
use super::field::FunctionField;
use super::genus::Genus;
use crate::arith::Polynomial;
use crate::arith::fqt::{Fqt, SimpleRoots};
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result};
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
    /// [`ErrorKind::InvalidArgument`] if `r` is 0, [`ErrorKind::LimitExceeded`], or cancelling. Some reducible
    /// curves that are inseparable in `x` give [`ErrorKind::Reducible`].
    pub fn count_points(&self, r: u64, options: &Options) -> Result<u64> {
        if r == 0 {
            return Err(Error::new(
                ErrorKind::InvalidArgument,
                "the degree of the extension must be 1 or more",
            ));
        }
        self.on_separable_model(options, "counting points", |Curve { f, .. }, ring| {
            let SimpleRoots { count, exceptions } = SimpleRoots::new(f, r, ring)?;
            let special =
                ring.run().map(exceptions.into_iter().map(Some).chain([None]).collect(), |place| {
                    let splitting = Fibre::new(f, place, ring)?.splitting();
                    Ok(splitting.degrees().filter(|&degree| r.is_multiple_of(degree)).sum::<u64>())
                })?;
            Ok(count + special.into_iter().sum::<u64>())
        })
    }

    fn invariants(&self, options: &Options) -> Result<Genus> {
        get_or_try(&self.0.genus, || self.on_separable_model(options, "computing the genus", Genus::new))
            .copied()
    }

    /// Does one public call on the curve, with its variables exchanged if it is inseparable in `x`.
    fn on_separable_model<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Curve, Fqt) -> Result<T> + Send,
    ) -> Result<T> {
        let curve = &self.0.curve;
        self.call(options, stage, |ring| {
            if self.0.is_separable {
                return work(curve, ring);
            }
            let exchanged = Curve::new(ring.primitive_part(ring.transposed(&curve.f)));
            if ring.degree_in_t(&exchanged.f) < curve.f.degree() || !exchanged.is_separable(ring)? {
                return Err(reducible());
            }
            work(&exchanged, ring)
        })
    }
}
