//! The relative discriminant.
//!
//! Let `G` be a multiple of the polynomial whose coefficients are algebraic integers. The discriminant of its
//! equation order is `disc G`, and that order is maximal at every prime whose square does not divide it.

use std::fmt;
use std::sync::Arc;

use super::decomposition::RelativeDecomposition;
use super::field::RelativeField;
use super::unramified::{self, Unramified};
use crate::Ideal;
use crate::arith::integers::{coprime_part, factor_rough, is_prime, remove_small_primes};
use crate::error::{Error, Result};
use crate::flint::{Int, Poly};
use crate::global::remove_known;
use crate::number_field::element;
use crate::number_field::primes::require_prime;
use crate::options::Options;
use crate::run::Run;

/// The discriminant over the base of an order of a [`RelativeField`], which is the ring of integers if it
/// [is proved](Self::is_proved).
///
/// It is an ideal of the base: its [factored](Self::factored) part, times a part that lies above the
/// [unfactored](Self::unfactored) integers.
#[derive(Clone)]
pub struct RelativeDiscriminant(Arc<Inner>);

struct Inner {
    field: RelativeField,
    /// The field of `G`.
    integral: RelativeField,
    of_polynomial: Poly,
    /// `disc G`.
    of_equation_order: Poly,
    primes: Vec<Int>,
    factored: Ideal,
    unfactored: Vec<Int>,
    norm: Int,
    /// For the field of `G`, at the primes where the order is larger than the equation order.
    enlarged: Vec<RelativeDecomposition>,
    /// Where it is larger, above a number that did not have to be factored.
    unramified: Option<Unramified>,
}

impl RelativeField {
    /// The discriminant over the base. The norm of the polynomial's discriminant is factored with the effort of
    /// [`Limits::factor_effort`](crate::Limits::factor_effort).
    ///
    /// If a number resists, the [discriminant over Q](crate::Field::discriminant) is computed, which need not factor
    /// its index. What resists there too is no error: the result then [is not proved](RelativeDiscriminant::is_proved).
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn discriminant(&self, options: &Options) -> Result<RelativeDiscriminant> {
        self.discriminant_with_primes(&[], options)
    }

    /// [`Self::discriminant`] with the help of some prime numbers that the caller knows. The rest is still factored,
    /// and a prime that plays no part does no harm.
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), and those of the limits and of cancelling.
    pub fn discriminant_with_primes(
        &self,
        known_primes: &[Int],
        options: &Options,
    ) -> Result<RelativeDiscriminant> {
        RelativeDiscriminant::new(self, known_primes, true, options)
    }

    /// The discriminant of an order that is maximal above these prime numbers, and is an equation order elsewhere.
    /// Nothing is factored: the result is proved only if what the primes leave of the norm is 1 or a prime.
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), and those of the limits and of cancelling.
    pub fn discriminant_at(&self, primes: &[Int], options: &Options) -> Result<RelativeDiscriminant> {
        RelativeDiscriminant::new(self, primes, false, options)
    }
}

/// The primes that the effort finds in `n`, which divides the norm of `disc`.
fn find_primes(n: Int, disc: &Poly, run: &Run) -> Result<Vec<Int>> {
    let mut small = Vec::new();
    let rough = remove_small_primes(n, 1, &mut small, run)?;
    // An integer that divides the discriminant comes apart from the rest of the norm at no cost.
    let content = rough.gcd(&disc.numerator().content());
    let others = coprime_part(rough, &content);
    let large = [factor_rough(content, run)?.0, factor_rough(others, run)?.0].concat();
    Ok(small.into_iter().map(|(p, _)| p).chain(large).collect())
}

impl RelativeDiscriminant {
    fn new(field: &RelativeField, known: &[Int], is_factoring: bool, options: &Options) -> Result<Self> {
        Run::call(options, "computing the discriminant", |run| {
            known.iter().try_for_each(|p| require_prime(p, run))?;
            let (base, ring, n) = (field.base(), field.ring(run), field.degree());
            let denominator = Poly::from(field.denominator(run)?.clone());
            let integral = RelativeField::of_squarefree(base, ring.scale(field.exact(), &denominator)?);
            let of_equation_order = ring.discriminant(integral.exact())?;
            let of_polynomial =
                ring.times(&of_equation_order, &ring.power(&ring.inverse(&denominator)?, 2 * n - 2)?)?;

            let whole = element::norm(base.primitive(), &of_equation_order, run)?.numerator().leading().abs();
            let (mut found, mut unramified) = (known.to_vec(), None);
            let rest = remove_known(whole.clone(), known, run)?.1;
            if is_factoring {
                found.extend(find_primes(rest.clone(), &of_equation_order, run)?);
                let resisted = remove_known(rest, &found, run)?.1;
                if !resisted.is_one() {
                    unramified = unramified::examine(&integral, &resisted, &mut found, run, options)?;
                }
            } else if is_prime(&rest, run) {
                found.push(rest);
            }
            let (powers, mut rest) = remove_known(whole, &found, run)?;
            if let Some(unramified) = &unramified {
                rest = rest.div_exact(&unramified.index().pow(2));
            }
            let mut primes: Vec<Int> = powers.into_iter().map(|(p, _)| p).collect();
            primes.sort_unstable();
            field.memory().learn(known.iter().chain(&primes));

            let (mut factors, mut enlarged) = (Vec::new(), Vec::new());
            for p in &primes {
                let below = base.decompose_prime(p, run)?;
                for (prime, valuation) in
                    below.primes().into_iter().zip(below.valuations(&of_equation_order, options)?)
                {
                    let mut exponent = valuation.unwrap_or(-1);
                    if exponent > 1 {
                        let above = integral.decompose(&prime, options)?;
                        let content = above.multiple().map_or(0, |multiple| multiple.content);
                        let index = above.index() as i64 + content * (n as i64 - 1);
                        exponent -= 2 * index;
                        enlarged.extend((index > 0).then_some(above));
                    }
                    match exponent {
                        ..0 => return Err(Error::internal("an index does not divide the discriminant")),
                        0 => {}
                        1.. => factors.push((prime, exponent)),
                    }
                }
            }
            let factored = Ideal::from_factors(base, factors);
            let norm = factored.norm(options)?.numerator().leading() * &rest;
            let (field, unfactored) = (field.clone(), Vec::from_iter((!rest.is_one()).then_some(rest)));
            Ok(Self(Arc::new(Inner {
                field,
                integral,
                of_polynomial,
                of_equation_order,
                primes,
                factored,
                unfactored,
                norm,
                enlarged,
                unramified,
            })))
        })
    }

    /// The field.
    pub fn field(&self) -> &RelativeField {
        &self.0.field
    }

    /// Whether the order is known to be the ring of integers. That is so exactly if nothing is
    /// [unfactored](Self::unfactored).
    pub fn is_proved(&self) -> bool {
        self.0.unfactored.is_empty()
    }

    /// The part whose primes are known. If the discriminant [is proved](Self::is_proved), this is all of it.
    pub fn factored(&self) -> &Ideal {
        &self.0.factored
    }

    /// The known primes of the norm of `disc G`, in increasing order, where `G` is the polynomial without its
    /// denominators. With them, [`RelativeField::discriminant_with_primes`] gives the same order again. Those of the
    /// index that resisted factoring are not among them.
    pub fn primes(&self) -> &[Int] {
        &self.0.primes
    }

    /// The integers that were not factored. Their product is the norm of the rest of the discriminant. The order is
    /// maximal above every prime whose square divides none of them, so the discriminant is the field's if they are
    /// all squarefree.
    pub fn unfactored(&self) -> &[Int] {
        &self.0.unfactored
    }

    /// The norm of the whole ideal.
    pub fn norm(&self) -> &Int {
        &self.0.norm
    }

    /// The discriminant of [`RelativeField::polynomial`]. Up to squares, it is that of any basis over the base field.
    pub fn of_polynomial(&self) -> &Poly {
        &self.0.of_polynomial
    }

    /// A positive integer and an element that generate the whole ideal, proved or not.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn two_elements(&self, options: &Options) -> Result<(Poly, Poly)> {
        let (integer, element) = self.factored().two_elements(options)?;
        let Some(rest) = self.unfactored().first().cloned().map(Poly::from) else {
            return Ok((integer, element));
        };
        // Above the rest the ideal is that of `disc G`. Each term is too small to matter where the other does.
        Run::call(options, "multiplying", |_| {
            let sum = &(&element * &rest) + &(&self.0.of_equation_order * &(&integer * &integer));
            Ok((&integer * &rest, sum))
        })
    }

    pub(super) fn integral(&self) -> &RelativeField {
        &self.0.integral
    }

    pub(super) fn enlarged(&self) -> &[RelativeDecomposition] {
        &self.0.enlarged
    }

    pub(super) fn unramified(&self) -> Option<&Unramified> {
        self.0.unramified.as_ref()
    }
}

impl fmt::Debug for RelativeDiscriminant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RelativeDiscriminant")
            .field("factored", &self.factored().factors())
            .field("unfactored", &self.unfactored())
            .finish_non_exhaustive()
    }
}
