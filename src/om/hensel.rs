//! Hensel lifting of factors that are coprime modulo `pi`, by halves.

use std::ops::Range;

use super::key_ring::KeyRing;
use super::level::Scale;
use crate::arith::{Division, Polynomial, Quotient, next_doubling};
use crate::base::{Base, Scaled};
use crate::error::{Error, Result};

/// A factorization in progress. Asking again for more precision goes on from where it stands.
pub(crate) struct HenselLifting<P> {
    /// The factors, by their positions in the whole list.
    positions: Range<usize>,
    /// The two halves, the one of smaller degree first, and their products.
    halves: Option<Box<(Self, Self, Pair<P>)>>,
}

/// A monic factor of a polynomial and its cofactor, to some precision.
struct Pair<P> {
    factor: P,
    cofactor: P,
    precision: i64,
    /// The inverse of the cofactor modulo the factor and its precision, once a step has needed it.
    inverse: Option<(Scaled<P>, i64)>,
}

impl<P: Polynomial> HenselLifting<P> {
    /// For the monic factors of the monic `g` that are these modulo `pi`. They need not be all of them.
    pub fn new(g: &P, factors: Vec<P>, base: &impl Base<Poly = P>) -> Result<Self> {
        let factors = with_cofactor(g, factors, base)?;
        Ok(Self::over(&factors, 0..factors.len(), base)?.0)
    }

    /// All those factors to this precision, in their order, where no more will be asked for.
    pub fn lift_all(g: &P, factors: Vec<P>, precision: i64, base: &impl Base<Poly = P>) -> Result<Vec<P>> {
        let (count, factors) = (factors.len(), with_cofactor(g, factors, base)?);
        if let Some(mut lifted) = base.lift_directly(g, &factors, precision) {
            lifted.truncate(count);
            return Ok(lifted);
        }
        let mut lifted = Self::new(g, factors, base)?.lift(g, precision, &vec![true; count], base)?;
        lifted.sort_by_key(|&(position, _)| position);
        Ok(lifted.into_iter().map(|(_, factor)| factor).collect())
    }

    /// The one monic factor of `g` that is `factor` modulo `pi`. `g` can have any leading coefficient.
    pub fn lift_one(g: &P, factor: P, precision: i64, base: &impl Base<Poly = P>) -> Result<P> {
        let cofactor = base.modulo(1).quotient(g, &factor)?;
        let mut pair = Pair { factor, cofactor, precision: 1, inverse: None };
        pair.lift(g, precision, base)?;
        Ok(pair.factor)
    }

    /// The lifting and the product of some factors. It splits by degree, so its depth is logarithmic.
    fn over(factors: &[P], positions: Range<usize>, base: &impl Base<Poly = P>) -> Result<(Self, P)> {
        if let [only] = &factors[positions.clone()] {
            return Ok((Self { positions, halves: None }, only.clone()));
        }
        let total: usize = factors[positions.clone()].iter().map(P::degree).sum();
        let (mut middle, mut left) = (positions.start + 1, factors[positions.start].degree());
        while middle + 1 < positions.end && 2 * left + factors[middle].degree() < total {
            (middle, left) = (middle + 1, left + factors[middle].degree());
        }
        let (mut first, mut second) = (positions.start..middle, middle..positions.end);
        if 2 * left > total {
            std::mem::swap(&mut first, &mut second);
        }
        let ((first, factor), (second, cofactor)) =
            (Self::over(factors, first, base)?, Self::over(factors, second, base)?);
        let product = base.modulo(1).mul(&factor, &cofactor)?;
        let halves = Some(Box::new((first, second, Pair { factor, cofactor, precision: 1, inverse: None })));
        Ok((Self { positions, halves }, product))
    }

    /// The `wanted` factors of `g` to this precision, with their positions, in no particular order.
    pub fn lift(
        &mut self,
        g: &P,
        precision: i64,
        wanted: &[bool],
        base: &impl Base<Poly = P>,
    ) -> Result<Vec<(usize, P)>> {
        if !self.positions.clone().any(|i| wanted.get(i) == Some(&true)) {
            return Ok(Vec::new());
        }
        let Some((first, second, pair)) = self.halves.as_deref_mut() else {
            return Ok(vec![(self.positions.start, g.clone())]);
        };
        pair.lift(g, precision, base)?;
        let (first, second) = base.run().join(
            || first.lift(&pair.factor, precision, wanted, base),
            || second.lift(&pair.cofactor, precision, wanted, base),
        );
        let mut factors = first?;
        factors.extend(second?);
        Ok(factors)
    }
}

/// The `factors` of `g` modulo `pi`, and last what they leave of it, if anything.
fn with_cofactor<P: Polynomial>(g: &P, mut factors: Vec<P>, base: &impl Base<Poly = P>) -> Result<Vec<P>> {
    if factors.iter().map(P::degree).sum::<usize>() < g.degree() {
        let ring = base.modulo(1);
        factors.push(ring.quotient(g, &ring.product(&factors)?)?);
    }
    Ok(factors)
}

impl<P: Polynomial> Pair<P> {
    fn lift(&mut self, g: &P, precision: i64, base: &impl Base<Poly = P>) -> Result<()> {
        while self.precision < precision {
            base.run().checkpoint()?;
            self.step(g, next_doubling(self.precision, precision), base)?;
        }
        Ok(())
    }

    /// Solves `a cofactor + b factor = error` for the corrections `a` and `b`. They are needed only to the
    /// precision that the step gains, and so are all products but the first.
    fn step(&mut self, g: &P, precision: i64, base: &impl Base<Poly = P>) -> Result<()> {
        let (known, gain) = (self.precision, precision - self.precision);
        let ring = KeyRing::new(&self.factor, Scale::GAUSS, base);
        let error = base.modulo(precision).minus_product(g, &self.factor, &self.cofactor)?;
        let (quotient, remainder) = ring.div_rem(&base.over_pi(error, known, gain), gain)?;
        let inverse = match self.inverse.take() {
            Some(inverse) if inverse.1 >= gain => inverse,
            older => {
                let cofactor = ring.rem(self.cofactor.clone(), gain)?;
                let first = || {
                    let inverse = base
                        .residue_field()
                        .inverse_mod(&base.reduce(&cofactor), &base.reduce(&self.factor))?;
                    Some((base.lift(&inverse).into(), 1))
                };
                let (inverse, accuracy) =
                    older.or_else(first).ok_or_else(|| Error::internal("factors are not coprime"))?;
                (ring.improve_inverse(inverse, &cofactor.into(), 0, accuracy, gain)?, gain)
            }
        };
        let a = ring.mul(&remainder.into(), &inverse.0, gain)?.lowered_to(0, base);
        let b = base.sub(quotient, &ring.quotient_of_product(&a, &self.cofactor, gain)?);
        drop(ring);
        self.factor = base.add(std::mem::take(&mut self.factor), &base.times_pi_to(a, known, precision));
        self.cofactor = base.add(std::mem::take(&mut self.cofactor), &base.times_pi_to(b, known, precision));
        (self.precision, self.inverse) = (precision, Some(inverse));
        Ok(())
    }
}
