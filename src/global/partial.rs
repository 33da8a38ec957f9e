//! An ideal whose norm has a part that resists factoring.

use super::decomposition::PrimeOf;
use super::field::require_same_field;
use super::ideal::{IdealOf, locate};
use super::integers::NumberField;
use super::support::{factoring_failed, norm_above, part_above, spanning_norms};
#[cfg(doc)]
use crate::ErrorKind;
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;

/// A nonzero fractional ideal that is factored as far as the effort goes: a [`PartialIdeal`](crate::PartialIdeal) or a
/// [`PartialRelativeIdeal`](crate::PartialRelativeIdeal).
///
/// It is its [factored](Self::factored) part, times a part that lies above the [unfactored](Self::unfactored) integers
/// and is known by the generators. Every answer is about the whole ideal, and rests on no assumption.
///
/// ```
/// use montes::{Field, Options, PartialIdeal, Poly};
///
/// let options = Options::default();
/// let field = Field::new(&"x^2 + 1".parse()?, &options)?;
/// let n: Poly = "(10^44 + 31) * (10^45 + 9)".parse()?;
/// let ideal = PartialIdeal::from_generators(&field, &[n.clone()], &[], &options)?;
/// assert_eq!((ideal.unfactored().len(), ideal.norm(&options)?), (1, &n * &n));
/// assert!(!ideal.is_prime(&options)? && !ideal.contains(&"10^44 + 31".parse()?, &options)?);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PartialIdealOf<F: NumberField> {
    factored: IdealOf<F>,
    unfactored: Vec<Int>,
    generators: Vec<F::Element>,
    /// The norm of the part that is not factored.
    rest_of_norm: Poly,
}

impl<F: NumberField> PartialIdealOf<F> {
    /// The ideal that some elements generate, as by [`IdealOf::from_generators`].
    ///
    /// # Errors
    /// As for that, but a number that resists is none.
    #[inline(never)]
    pub fn from_generators(
        field: &F,
        generators: &[F::Element],
        known_primes: &[Int],
        options: &Options,
    ) -> Result<Self> {
        Run::call(options, "factoring an ideal", |run| {
            let (generators, support) = locate(field, generators, known_primes, run)?;
            let factored = IdealOf::above(field, &generators, &support, run)?;
            let mut ideal =
                Self { factored, unfactored: support.unfactored, generators, rest_of_norm: Int::ONE.into() };
            if !ideal.unfactored.is_empty() {
                ideal.rest_of_norm = norm_above(field, &ideal.generators, &ideal.modulus(), false, run)?;
            }
            Ok(ideal)
        })
    }

    /// The field.
    pub fn field(&self) -> &F {
        self.factored.field()
    }

    /// The part whose primes are known. If nothing is [unfactored](Self::unfactored), this is all of the ideal.
    pub fn factored(&self) -> &IdealOf<F> {
        &self.factored
    }

    /// The integers that resisted, in increasing order. They are coprime to each other and to the primes of the
    /// factored part, and the ideal has a factor above each of their primes.
    pub fn unfactored(&self) -> &[Int] {
        &self.unfactored
    }

    /// The whole ideal in factored form.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if something is unfactored.
    pub fn ideal(&self) -> Result<&IdealOf<F>> {
        self.unfactored.first().map_or(Ok(&self.factored), |n| Err(factoring_failed(n)))
    }

    /// The norm down to Q, a positive rational number, as a constant polynomial.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`] if it is too large, or cancelling.
    pub fn norm(&self, options: &Options) -> Result<Poly> {
        let known = self.factored.norm(options)?;
        Run::call(options, "multiplying", |_| Ok(&known * &self.rest_of_norm))
    }

    /// The exponent of a prime, which may lie above an unfactored integer.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], a limit, or cancelling.
    #[inline(never)]
    pub fn valuation(&self, prime: &PrimeOf<F>, options: &Options) -> Result<i64> {
        require_same_field(self.field(), prime.decomposition().field())?;
        Run::call(options, "computing valuations", |run| {
            if !self.modulus().modulo(prime.p()).is_zero() {
                return self.factored.valuation(prime);
            }
            let least = |least: i64, a| Ok(prime.valuation_in(a, run)?.map_or(least, |v| v.min(least)));
            self.generators.iter().try_fold(i64::MAX, least)
        })
    }

    /// Whether an element is in the ideal.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    #[inline(never)]
    pub fn contains(&self, element: &F::Element, options: &Options) -> Result<bool> {
        Run::call(options, "computing valuations", |run| {
            let a = self.field().remainder_in(element, run)?;
            Ok(self.factored.contains_outside(&a, self.modulus(), run)? && self.rest_contains(a, run)?)
        })
    }

    /// Whether the part that is not factored has a reduced element: whether adding it leaves the norm as it is.
    fn rest_contains(&self, a: F::Element, run: &Run) -> Result<bool> {
        let (field, modulus) = (self.field(), self.modulus());
        match &self.generators[..] {
            _ if modulus.is_one() => Ok(true),
            [only] => {
                let quotient = field.product_in(&a, &field.inverse_in(only, run)?, run)?;
                let suspect = modulus.gcd(&field.denominator_of(&quotient, run)?);
                Ok(field.poles(&quotient, &suspect, true, run)?.is_one())
            }
            _ => {
                let (norm, more) = (&self.rest_of_norm, [&self.generators[..], &[a]].concat());
                let inverse = Poly::from_fraction(
                    vec![norm.denominator().clone()],
                    norm.numerator().leading().clone(),
                )?;
                for next in spanning_norms(field, &more, run) {
                    if !(&part_above(&next?.1, &modulus) * &inverse).denominator().is_one() {
                        return Ok(false);
                    }
                }
                Ok(true)
            }
        }
    }

    /// Whether it is a prime ideal. An unfactored integer has two primes or more, so then it is not.
    ///
    /// # Errors
    /// [`ErrorKind::FactoringFailed`] if that depends on a number that is too large to be tested for primality.
    pub fn is_prime(&self, options: &Options) -> Result<bool> {
        Run::call(options, "testing primality", |run| match &self.unfactored[..] {
            [] => Ok(self.factored.is_prime()),
            [n] if self.factored.factors().is_empty() && n.bits() > run.limits().prime_bits => {
                Err(factoring_failed(n))
            }
            _ => Ok(false),
        })
    }

    /// The product of the unfactored integers.
    fn modulus(&self) -> Int {
        self.unfactored.iter().fold(Int::ONE, |product, n| &product * n)
    }
}
