//! The places of one degree, and what belongs to one place: its gaps, and series in a uniformizer.

use super::Divisor;
use super::space::STAGE;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Poly, ZPoly};
use crate::function_field::completion::{Ratio, expand, order};
use crate::function_field::fraction::Fraction;
use crate::function_field::{Function, FunctionField, Place};
use crate::options::Options;
use crate::run::within;

/// About the bytes of a decomposition, beside those of its copy of the curve.
const FIBRE_BYTES: u64 = 1024;

/// The first terms of a Laurent series over the residue field of a place: the result of [`Place::series`].
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Series {
    valuation: Option<i64>,
    terms: usize,
    flat: Poly,
    residue_degree: usize,
}

impl Series {
    /// The exponent of its first term. It is `None` for zero.
    pub fn valuation(&self) -> Option<i64> {
        self.valuation
    }

    /// The coefficients from the first term on, each as [`Place::reduce`] gives an element of the residue field.
    pub fn coefficients(&self) -> impl ExactSizeIterator<Item = Poly> + '_ {
        let (entries, width) = (self.flat.numerators(), self.residue_degree);
        (0..self.terms)
            .map(move |j| Poly::from_coefficients(entries.iter().skip(j * width).take(width).cloned()))
    }

    /// All of them in one list, each in as many entries as the residue field's degree over `F_p`.
    pub fn flat_list(&self) -> &Poly {
        &self.flat
    }
}

impl FunctionField {
    /// The places of this degree over `F_q`, in the order of [`Divisor::places`]. There are about `q^degree / degree`.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] for the degree 0, [`ErrorKind::LimitExceeded`] at once if they would be too many,
    /// and those of [`Self::canonical_divisor`].
    pub fn places(&self, degree: u64, options: &Options) -> Result<Vec<Place>> {
        if degree == 0 {
            return Err(Error::new(ErrorKind::InvalidArgument, "the degree of a place must be 1 or more"));
        }
        self.with_divisors(options, "listing places", |ring| {
            let f = &self.0.curve.f;
            let size = ring.order().and_then(|q| q.checked_pow(degree.try_into().ok()?));
            let each = FIBRE_BYTES + ring.bivariate_bytes(f.degree(), ring.degree_in_t(f));
            ring.run()
                .allow_result(size.map_or(u64::MAX, |size| (size / degree).saturating_mul(each)))
                .map_err(|error| {
                    let about = format!("{}^{degree}/{degree}", self.q());
                    Error::new(
                        error.kind(),
                        format!("there are about {about} places of degree {degree}, and {error}"),
                    )
                })?;
            let mut below = vec![None];
            for place in ring.irreducibles() {
                match place.map(|it| (ring.degree(&it) as u64, it))? {
                    (own, _) if own > degree => break,
                    (own, place) => below.extend(degree.is_multiple_of(own).then_some(Some(place))),
                }
            }
            let fibres = ring.run().map(below, |place| {
                Ok(self.decompose_at(place, ring)?.primes().into_iter().filter(|it| it.degree() == degree))
            })?;
            let mut places: Vec<Place> = fibres.into_iter().flatten().collect();
            places.sort_by(Place::order);
            Ok(places)
        })
    }
}

impl Place {
    /// The gaps: the `m >= 1` for which no function has `m` times this place as its divisor of poles. A place of
    /// degree 1 has as many as the genus, and no place has more.
    ///
    /// # Errors
    /// As for [`FunctionField::canonical_divisor`].
    pub fn gaps(&self, options: &Options) -> Result<Vec<u64>> {
        let field = self.decomposition().field();
        field.with_divisors(options, STAGE, |ring| {
            // From here on the theorem of Riemann and Roch gives the dimensions.
            let end = (2 * field.invariants_in(ring)?.excess()).div_euclid(self.degree() as i64) + 1;
            let mut is_gap = vec![false; end.max(0) as usize + 1];
            let ends = [0, is_gap.len() - 1];
            self.mark_gaps(
                [(0, self.dimension_at(0, ring)?), (ends[1], self.dimension_at(ends[1], ring)?)],
                &mut is_gap,
                ring,
            )?;
            Ok((0..).zip(is_gap).filter_map(|(m, is_gap)| is_gap.then_some(m)).collect())
        })
    }

    /// The dimension of `L(m P)`.
    fn dimension_at(&self, m: usize, ring: Fqt) -> Result<u64> {
        let divisor = Divisor::from_terms(self.decomposition().field(), vec![(self.clone(), m.into())]);
        Ok(divisor.dimension_in(ring)?.to_u64().unwrap_or(u64::MAX))
    }

    /// Marks the gaps after one multiple and up to another, each given with its dimension, by bisection. Each step
    /// adds at most the degree to the dimension.
    fn mark_gaps(&self, [low, high]: [(usize, u64); 2], is_gap: &mut [bool], ring: Fqt) -> Result<()> {
        let (steps, growth) = (high.0 - low.0, high.1 - low.1);
        if growth == 0 || growth > (steps as u64 - 1) * self.degree() {
            is_gap[low.0 + 1..=high.0].fill(growth == 0);
            return Ok(());
        }
        let middle = low.0 + steps / 2;
        let middle = (middle, self.dimension_at(middle, ring)?);
        self.mark_gaps([low, middle], is_gap, ring)?;
        self.mark_gaps([middle, high], is_gap, ring)
    }

    /// So many `terms` of the series of a function in a uniformizer, by default [`Self::uniformizer`]. The
    /// coefficients are constants, and lie in the [residue field](Self::residue_modulus). At a place of degree 1 that
    /// is `F_q`, with its own generator. The time is quasi-linear in the number of terms.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless `uniformizer` has valuation 1, [`ErrorKind::FieldMismatch`], and those of
    /// [`FunctionField::canonical_divisor`].
    pub fn series(
        &self,
        function: &Function,
        uniformizer: Option<&Function>,
        terms: u64,
        options: &Options,
    ) -> Result<Series> {
        let (field, fibre) = (self.decomposition().field(), self.decomposition().fibre());
        field.with_divisors(options, "expanding a series", |ring| {
            within("the number of terms", terms, options.limits().precision)?;
            ring.run().allow_result(ring.bytes(terms.saturating_mul(self.degree())))?;
            let ratio = |a: &Function| -> Result<Option<Ratio>> {
                let reduced = a.value_in(&field.0.ambient)?.clone().modulo(&field.0.curve.f, ring)?;
                let Fraction { numerator, denominator } = fibre.localize(&reduced, ring);
                Ok((!numerator.is_zero()).then(|| [numerator, Bivariate::constant(denominator)]))
            };
            let uniformizer = match uniformizer {
                Some(given) => ratio(given)?,
                None => ratio(&self.uniformizer_in(ring.run())?)?,
            };
            let (function, prime) = (ratio(function)?, self.position());
            let (valuation, flat) = fibre.with_local(ring, |local| {
                let valuation =
                    |[above, below]: &Ratio| Ok(order(above, local, prime)? - order(below, local, prime)?);
                let (Some(uniformizer), Some(1)) =
                    (&uniformizer, uniformizer.as_ref().map(valuation).transpose()?)
                else {
                    let message = "the uniformizer does not have valuation 1 at the place";
                    return Err(Error::new(ErrorKind::InvalidArgument, message));
                };
                let Some(function) = function else { return Ok((None, ZPoly::ZERO)) };
                expand(&function, uniformizer, terms as usize, local, prime)
                    .map(|(order, flat)| (Some(order), flat))
            })?;
            let residue_degree = self.degree() as usize * ring.stride;
            Ok(Series { valuation, terms: terms as usize, flat: flat.into(), residue_degree })
        })
    }
}
