//! The divisors of functions, and the different.
//!
//! A polynomial in `t` and `x` has zeros and poles only above infinity and above the factors of its resultant with `F`
//! and of the leading coefficient of `F`. Those places are decomposed, and it is valued at each place above them.

use std::collections::HashMap;

use super::Divisor;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt, Subresultants};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::function_field::fraction::Fraction;
use crate::function_field::{Function, FunctionField, Place, PlaceDecomposition};
use crate::options::Options;

const STAGE: &str = "computing a divisor";

impl FunctionField {
    /// The divisor of a function that is not zero: its zeros less its poles.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] for zero, [`ErrorKind::FieldMismatch`], and those of [`Self::canonical_divisor`].
    pub fn divisor_of(&self, function: &Function, options: &Options) -> Result<Divisor> {
        let value = function.value_in(&self.0.ambient)?;
        self.with_divisors(options, STAGE, |ring| {
            Support::new(self, ring)
                .principal(&[value.clone().modulo(&self.0.curve.f, ring)?, ZPoly::one().into()])
        })
    }

    /// The different of the field over `F_q(t)`, with the places at infinity.
    ///
    /// # Errors
    /// As for [`Self::canonical_divisor`].
    pub fn different_divisor(&self, options: &Options) -> Result<Divisor> {
        self.with_divisors(options, STAGE, |ring| Support::new(self, ring).different())
    }

    /// The divisor of `dt`: the different, less twice the poles of `t`.
    ///
    /// # Errors
    /// [`ErrorKind::Reducible`] for the curve, [`ErrorKind::Inseparable`], [`ErrorKind::InvalidArgument`] if the base's
    /// variable was left open, a limit, or cancelling.
    pub fn canonical_divisor(&self, options: &Options) -> Result<Divisor> {
        self.with_divisors(options, STAGE, |ring| Support::new(self, ring).canonical())
    }
}

/// A quotient of two functions that are reduced modulo `F`. The second is not zero.
pub(super) type Quotient = [Fraction; 2];

/// A term of the [text](super::text) of a divisor, whose functions are `F`.
pub(super) enum Term<F> {
    Zeros(Vec<F>),
    Principal(F),
    Different,
    Canonical,
}

/// Finds divisors for the length of one call, and decomposes no place twice.
pub(super) struct Support<'a> {
    pub field: &'a FunctionField,
    pub ring: Fqt<'a>,
    /// By the polynomial of the place below, which is zero for infinity.
    fibres: HashMap<ZPoly, PlaceDecomposition>,
}

impl<'a> Support<'a> {
    pub fn new(field: &'a FunctionField, ring: Fqt<'a>) -> Self {
        Self { field, ring, fibres: HashMap::new() }
    }

    pub fn of_term(&mut self, term: Term<Quotient>) -> Result<Divisor> {
        match term {
            Term::Zeros(list) => self.common_zeros(list),
            Term::Principal(f) => self.principal(&f),
            Term::Different => self.different(),
            Term::Canonical => self.canonical(),
        }
    }

    /// `div(f)`.
    pub fn principal(&mut self, f: &Quotient) -> Result<Divisor> {
        if f[0].numerator.is_zero() {
            return Err(zero_function());
        }
        let mut below = self.below_zeros(&f[0], &f[1])?;
        below.extend(self.below_zeros(&f[1], &f[0])?);
        let ring = self.ring;
        self.above(&below, true, |fibre| valuations(f, fibre, ring))
    }

    /// The gcd of the divisors of zeros. A function that is zero does not count.
    pub fn common_zeros(&mut self, mut functions: Vec<Quotient>) -> Result<Divisor> {
        let ring = self.ring;
        functions.retain(|f| !f[0].numerator.is_zero());
        functions.sort_by_key(|f| f[0].numerator.degree());
        let Some(first) = functions.first() else {
            return Err(zero_function());
        };
        let is_in_t = first.iter().all(|part| part.numerator.degree() == 0);
        let mut below = self.below_zeros(&first[0], &first[1])?;
        // A factor that the others do not share is not worth a decomposition.
        for f in functions[1..].iter().filter(|_| !is_in_t) {
            below = vec![ring.gcd(&ring.product(&below), &ring.product(&self.below_zeros(&f[0], &f[1])?))];
        }
        let degree = |part: &Fraction| {
            ring.degree_in_t(&part.numerator) as i64 - ring.degree(&part.denominator) as i64
        };
        self.above(&below, !is_in_t || degree(&first[0]) < degree(&first[1]), |fibre| {
            let mut least = vec![i64::MAX; fibre.count()];
            for f in &functions {
                least
                    .iter_mut()
                    .zip(valuations(f, fibre, ring)?)
                    .for_each(|(least, v)| *least = v.clamp(0, *least));
            }
            Ok(least)
        })
    }

    pub fn different(&mut self) -> Result<Divisor> {
        let ring = self.ring;
        self.above(&[self.field.monic_discriminant(ring)?], true, |fibre| {
            let primes = 0..fibre.count();
            fibre
                .fibre()
                .with_local(ring, |local| primes.map(|prime| Ok(local.different(prime)? as i64)).collect())
        })
    }

    pub fn canonical(&mut self) -> Result<Divisor> {
        self.different()?.subtract(&self.poles_of_t()?.scale(&2.into()))
    }

    pub fn poles_of_t(&mut self) -> Result<Divisor> {
        self.above(&[], true, |fibre| {
            Ok(fibre.primes().iter().map(|it| it.ramification_index() as i64).collect())
        })
    }

    /// Polynomials in `t` among whose factors are the finite places below the zeros of `a / b`.
    fn below_zeros(&self, a: &Fraction, b: &Fraction) -> Result<Vec<ZPoly>> {
        let (f, ring) = (&self.field.0.curve.f, self.ring);
        let content = ring.content(&a.numerator, &ZPoly::ZERO);
        let mut polys = vec![b.denominator.clone()];
        if a.numerator.degree() > 0 {
            let primitive = ring.divided(a.numerator.clone(), &content);
            polys.push(Subresultants::new(f, &primitive, ring)?.support().0.clone());
        }
        if a.numerator.degree() > 0 || b.numerator.degree() > 0 {
            polys.push(f.leading().clone());
        }
        polys.push(content);
        Ok(polys)
    }

    /// The divisor that has these `multiplicities` above the factors of some polynomials, and perhaps above infinity.
    pub fn above(
        &mut self,
        polys: &[ZPoly],
        has_infinity: bool,
        multiplicities: impl Fn(&PlaceDecomposition) -> Result<Vec<i64>> + Sync,
    ) -> Result<Divisor> {
        let (field, ring, mut places) = (self.field, self.ring, Vec::new());
        for poly in polys {
            for (part, _) in ring.squarefree(poly)? {
                places.extend(ring.factors(part)?);
            }
        }
        places.sort_by(|a, b| a[..].cmp(b));
        places.dedup();
        if has_infinity {
            places.push(ZPoly::ZERO);
        }
        let found = ring.run().map(places, |place| {
            let fibre = match self.fibres.get(&place) {
                Some(known) => known.clone(),
                None => field.decompose_at((!place.is_zero()).then(|| place.clone()), ring)?,
            };
            Ok((multiplicities(&fibre)?, place, fibre))
        })?;
        let mut terms: Vec<(Place, Int)> = Vec::new();
        for (multiplicities, place, fibre) in found {
            terms.extend(fibre.primes().into_iter().zip(multiplicities.into_iter().map(Int::from)));
            self.fibres.insert(place, fibre);
        }
        Ok(Divisor::from_terms(field, terms))
    }
}

fn zero_function() -> Error {
    Error::new(ErrorKind::NotInvertible, "the function is zero on the curve, so it has no divisor")
}

/// The valuations of a quotient that is not zero.
pub(super) fn valuations(f: &Quotient, decomposition: &PlaceDecomposition, ring: Fqt) -> Result<Vec<i64>> {
    let (fibre, mut total) = (decomposition.fibre(), vec![0; decomposition.count()]);
    let one = Fraction::from(Bivariate::one());
    for (part, sign) in f.iter().zip([1, -1]).filter(|(part, _)| **part != one) {
        let Fraction { numerator, denominator } = fibre.localize(part, ring);
        let values = fibre.with_local(ring, |local| {
            local.valuations(&local.element(&numerator, &denominator)?, || Ok(None))
        })?;
        for (sum, value) in total.iter_mut().zip(values) {
            *sum += sign * value.ok_or_else(|| Error::internal("zero has no divisor"))?;
        }
    }
    Ok(total)
}
