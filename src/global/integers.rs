//! What a number field provides beyond any global field, over Q or over another: norms down to Q, and integrality.

use super::decomposition::{DecompositionOf, PrimeOf};
use super::field::GlobalField;
use super::memory::Memory;
use crate::arith::integers::{coprime_part, remove_small_primes};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::{Run, within};

/// A [`Field`](crate::Field) or a [`RelativeField`](crate::RelativeField): a field that has ideals. No other crate
/// can implement this.
#[expect(private_bounds, reason = "the trait is sealed")]
pub trait NumberField: GlobalField + Integers {}

/// An element that is integral away from one prime `P` of the base, and matters modulo `P^exponent`.
pub(crate) struct LocalSolution<'a, F: GlobalField> {
    pub at: &'a DecompositionOf<F>,
    pub element: F::Element,
    pub exponent: u64,
}

/// The ring of integers of a number field, as far as it is known without factoring. Elements are reduced.
pub(crate) trait Integers: GlobalField {
    /// The degree over Q.
    fn absolute_degree(&self) -> usize;

    /// The degree of the base over Q.
    fn base_degree(&self) -> usize;

    fn memory(&self) -> &Memory;

    /// An element as a constant polynomial, if it is a rational number.
    fn as_rational(a: &Self::Element) -> Option<&Poly>;

    /// The gcd of the numerators of the rational numbers in `a`.
    fn content(a: &Self::Element) -> Int;

    /// Whether some elements all vanish in one component of a product of fields.
    fn have_common_zero(&self, elements: &[Self::Element], run: &Run) -> Result<bool>;

    /// The norm down to Q of an element of the base.
    fn base_norm(&self, a: &Self::BaseElement, run: &Run) -> Result<Poly>;

    /// A positive integer whose product with `a` is integral.
    fn denominator_of(&self, a: &Self::Element, run: &Run) -> Result<Int>;

    /// The part of `rough`, whose primes are above the absolute degree, above which `a` is not integral. With
    /// `first_only`, some of that part, if it is not 1.
    ///
    /// By Newton's identities, `a` is integral above such a prime exactly if the traces of its first `n` powers are.
    fn poles(&self, a: &Self::Element, rough: &Int, first_only: bool, run: &Run) -> Result<Int>;

    /// The decompositions of the primes of the base above `p`, in order. Those where one of these `norms` is a unit
    /// may be left out.
    fn decompositions_above(
        &self,
        p: &Int,
        norms: &[Self::BaseElement],
        run: &Run,
    ) -> Result<Vec<DecompositionOf<Self>>>;

    /// An element that agrees with each of some solutions, which are in order, and is integral elsewhere. If it
    /// `is_unit_beside` them, it is a unit above the other primes of the base over the same prime numbers.
    fn join(
        &self,
        solutions: &[LocalSolution<Self>],
        is_unit_beside: bool,
        run: &Run,
    ) -> Result<Self::Element>;

    /// Whether `a` is integral at every prime that does not divide `excepted`.
    fn is_integral_outside(&self, a: &Self::Element, excepted: &Int, run: &Run) -> Result<bool> {
        let (denominator, mut small) = (coprime_part(self.denominator_of(a, run)?, excepted), Vec::new());
        let rough = remove_small_primes(denominator, self.absolute_degree(), &mut small, run)?;
        for (p, _) in small {
            for decomposition in self.decompositions_above(&p, &[], run)? {
                if !decomposition.is_integral_in(a, run)? {
                    return Ok(false);
                }
            }
        }
        Ok(self.poles(a, &rough, true, run)?.is_one())
    }
}

/// Fails unless `p` is a prime within the limits.
pub(crate) fn require_prime(p: &Int, run: &Run) -> Result<()> {
    within("the size of the prime in bits", p.bits(), run.limits().prime_bits)?;
    if p.is_probable_prime() {
        return Ok(());
    }
    let name = if p.bits() <= 256 { p.to_string() } else { format!("the number of {} bits", p.bits()) };
    Err(Error::new(ErrorKind::NotPrime, format!("{name} is not prime")))
}

impl<F: NumberField> PrimeOf<F> {
    /// The [local factor](Self::local_factor), by its name over the p-adic numbers.
    ///
    /// # Errors
    /// As for that.
    pub fn padic_factor(&self, precision: u64, options: &Options) -> Result<F::Element> {
        self.local_factor(precision, options)
    }
}

impl<F: NumberField> DecompositionOf<F> {
    /// The [local factors](Self::local_factors), by their name over the p-adic numbers.
    ///
    /// # Errors
    /// As for those.
    pub fn padic_factors(&self, precision: u64, options: &Options) -> Result<Vec<F::Element>> {
        self.local_factors(precision, options)
    }
}
