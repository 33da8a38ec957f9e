//! The space of a divisor whose places are not all found.
//!
//! Listing the zeros of a function, or the ramified places, means decomposing places of a degree about the genus. A
//! space needs none of that, since `L(D + div(f)) = L(D) / f`. The zeros of a polynomial are its divisor and its poles.
//! The different is the divisor of `F_x`, but where the curve is singular or a variable has a pole.

use super::Divisor;
use super::support::{Quotient, Support, Term, valuations};
use crate::arith::Polynomial;
use crate::arith::fqt::Bivariate;
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::function_field::{Function, FunctionField};
use crate::options::Options;

/// Over a field of fewer elements than this, all places of a term are found if the product of the degrees in `x` and
/// in `t` is below this area, both for the curve and for the term's functions. No space depends on them.
const SMALL_FIELD: u64 = 1 << 20;
const SMALL_AREA: usize = 40;

/// The space `L(D)` for the text of a divisor: the result of [`FunctionField::riemann_roch_space`].
#[derive(Clone, Debug)]
pub struct RiemannRochSpace(Divisor);

impl FunctionField {
    /// The space of the divisor that [`Self::parse_divisor`] would read. It does not list the places of the terms
    /// `canonical`, `different`, `div(f)` and `[f]`, which in high genus would take far longer than the space.
    ///
    /// # Errors
    /// Those of [`Self::parse_divisor`].
    pub fn riemann_roch_space(&self, divisor: &str, options: &Options) -> Result<RiemannRochSpace> {
        self.with_terms(divisor, options, |support, terms| {
            let (mut sum, mut multiplier, f) = (Vec::new(), Vec::new(), &self.0.curve.f);
            let ring = support.ring;
            for (coefficient, term) in terms {
                let functions = match &term {
                    Term::Zeros(list) => &list[..],
                    Term::Principal(function) => std::slice::from_ref(function),
                    Term::Different | Term::Canonical => &[],
                };
                let degrees = functions.iter().flatten().map(|part| part.degree_in_t(ring));
                let is_small = f.degree() * degrees.fold(ring.degree_in_t(f), usize::max) < SMALL_AREA
                    && ring.order().is_some_and(|q| q < SMALL_FIELD);
                let (rest, function) =
                    if is_small { (support.of_term(term)?, None) } else { support.split(term)? };
                sum.extend_from_slice(rest.scale(&coefficient).places());
                if let Some([above, below]) = function {
                    multiplier.extend([(above, -&coefficient), (below, coefficient)]);
                }
            }
            multiplier.retain(|(factor, exponent)| !exponent.is_zero() && *factor != Bivariate::one().into());
            Ok(RiemannRochSpace(Divisor { multiplier, ..Divisor::from_terms(self, sum) }))
        })
    }

    /// Functions `f` for which the `f dt` are a basis over `F_q` of the holomorphic differentials.
    ///
    /// # Errors
    /// As for [`Self::canonical_divisor`].
    pub fn holomorphic_differentials(&self, options: &Options) -> Result<Vec<Function>> {
        self.riemann_roch_space("canonical", options)?.basis(options)
    }
}

impl RiemannRochSpace {
    /// The [degree](Divisor::degree) of the divisor.
    pub fn degree(&self) -> Int {
        self.0.degree()
    }

    /// Its dimension over `F_q`.
    ///
    /// # Errors
    /// As for [`Divisor::dimension`].
    pub fn dimension(&self, options: &Options) -> Result<Int> {
        self.0.dimension(options)
    }

    /// A basis.
    ///
    /// # Errors
    /// As for [`Divisor::basis`].
    pub fn basis(&self, options: &Options) -> Result<Vec<Function>> {
        self.0.basis(options)
    }

    /// A [compact basis](Divisor::compact_basis).
    ///
    /// # Errors
    /// As for that.
    pub fn compact_basis(&self, options: &Options) -> Result<Vec<(Function, i64)>> {
        self.0.compact_basis(options)
    }
}

impl Support<'_> {
    /// A term as the sum of a divisor and perhaps that of a function.
    fn split(&mut self, term: Term<Quotient>) -> Result<(Divisor, Option<Quotient>)> {
        let (curve, ring) = (&self.field.0.curve, self.ring);
        match term {
            Term::Principal(f) if !f[0].numerator.is_zero() => {
                Ok((Divisor::from_terms(self.field, Vec::new()), Some(f)))
            }
            Term::Zeros(mut list) if matches!(&list[..], [[a, b]] if a.numerator.degree() > 0 && b.numerator.degree() == 0) =>
            {
                let f = list.remove(0);
                let below = [f[0].denominator.clone(), f[1].numerator[0].clone(), curve.f.leading().clone()];
                let poles = self.above(&below, true, |fibre| {
                    Ok(valuations(&f, fibre, ring)?.into_iter().map(|v| (-v).max(0)).collect())
                })?;
                Ok((poles, Some(f)))
            }
            Term::Different | Term::Canonical => {
                let slope: Quotient = [ring.derivative_in_x(&curve.f).into(), ZPoly::one().into()];
                let singular = curve.singularities(ring)?.parts.iter().map(|(part, _)| part.clone());
                let below: Vec<ZPoly> = singular.chain([curve.f.leading().clone()]).collect();
                let mut rest = self.above(&below, true, |fibre| {
                    let values = valuations(&slope, fibre, ring)?.into_iter().enumerate();
                    fibre.fibre().with_local(ring, |local| {
                        values.map(|(i, v)| Ok(local.different(i)? as i64 - v)).collect()
                    })
                })?;
                if matches!(term, Term::Canonical) {
                    rest = rest.subtract(&self.poles_of_t()?.scale(&2.into()))?;
                }
                Ok((rest, Some(slope)))
            }
            term => Ok((self.of_term(term)?, None)),
        }
    }
}
