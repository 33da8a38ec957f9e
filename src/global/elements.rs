//! Elements at the primes above one prime of the base: valuations, residues, generators, congruences and a basis.
//!
//! Every element that comes out is integral at all the primes that are not above `P`. In a function field that
//! is said of the finite places, and if `P` is infinite, of all places but those above `t`.

use super::arithmetic::not_invertible;
use super::decomposition::{DecompositionOf, PrimeOf};
use super::field::{GlobalField, Site};
#[cfg(doc)]
use crate::ErrorKind;
use crate::arith::Polynomial;
use crate::error::Result;
use crate::flint::Poly;
use crate::options::Options;
use crate::run::Run;

const VALUATIONS: &str = "computing valuations";
const RESIDUES: &str = "computing residues";
const GENERATORS: &str = "computing generators";
const CONGRUENCES: &str = "solving congruences";

impl<F: GlobalField> PrimeOf<F> {
    /// The valuation of an element, with `v(P) = e`. `None` stands for infinity: the element is
    /// zero, or a zero divisor that vanishes in this prime's field.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`] for a function in other variables, a limit, or cancelling.
    #[inline(never)]
    pub fn valuation(&self, element: &F::Element, options: &Options) -> Result<Option<i64>> {
        Run::call(options, VALUATIONS, |run| self.valuation_in(element, run))
    }

    pub(crate) fn valuation_in(&self, element: &F::Element, run: &Run) -> Result<Option<i64>> {
        self.decomposition().with_local(run, 1, |local| {
            let a = self.site().import(element, local)?;
            local.valuation(self.position(), &a, || self.site().complement(a.numerator(), local))
        })
    }

    /// The [valuation](Self::valuation) of `numerator / denominator`. No inverse is computed.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] if the denominator is zero or a zero divisor, also one that does not vanish at
    /// this prime. Those of [`Self::valuation`].
    #[inline(never)]
    pub fn quotient_valuation(
        &self,
        numerator: &F::Element,
        denominator: &F::Element,
        options: &Options,
    ) -> Result<Option<i64>> {
        Run::call(options, VALUATIONS, |run| {
            if !self.decomposition().field().is_invertible_in(denominator, run)? {
                return Err(not_invertible());
            }
            difference(self.valuation_in(numerator, run)?, self.valuation_in(denominator, run)?)
        })
    }

    /// The monic irreducible `T` over `F_p` for which the residue field is `F_p[x] / T`. [Reduce](Self::reduce) the
    /// generators of the base to see how it contains the residue field of `P`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn residue_modulus(&self, options: &Options) -> Result<Poly> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            Ok(local.residue_field(self.position())?.finite_field().modulus().clone().into())
        })
    }

    /// The class of an element in the [residue field](Self::residue_modulus), with coefficients in `[0, p)`.
    /// The element may have `P` in its denominator.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`] if its valuation is negative, and those of [`Self::valuation`].
    #[inline(never)]
    pub fn reduce(&self, element: &F::Element, options: &Options) -> Result<Poly> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            Ok(local.reduce(self.position(), &self.site().import(element, local)?)?.into_poly().into())
        })
    }

    /// An integral element that [reduces](Self::reduce) to the class of `residue`.
    ///
    /// # Errors
    /// If p divides the denominator of `residue`, [`ErrorKind::NotIntegral`], or [`ErrorKind::NotInvertible`] in a
    /// function field. A limit, or cancelling.
    #[inline(never)]
    pub fn lift(&self, residue: &Poly, options: &Options) -> Result<F::Element> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            let residue = F::Site::residue(residue, local.residue_field(self.position())?, local)?;
            self.site().export(local.lift(self.position(), residue)?, local)
        })
    }

    /// An integral element that generates this prime together with `P`. It has valuation 1 here and 0 at the other
    /// primes above `P`. Over Q its denominator is a power of p, and its coefficients are reduced.
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn generator(&self, options: &Options) -> Result<F::Element> {
        Run::call(options, GENERATORS, |run| self.generator_in(run))
    }

    pub(crate) fn generator_in(&self, run: &Run) -> Result<F::Element> {
        self.decomposition()
            .with_local(run, 1, |local| self.site().export(local.generator(self.position())?, local))
    }

    /// An integral element of valuation 1: one of the base if `e` is 1, such as p, and otherwise the
    /// [generator](Self::generator).
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn uniformizer(&self, options: &Options) -> Result<F::Element> {
        Run::call(options, GENERATORS, |run| self.uniformizer_in(run))
    }

    pub(crate) fn uniformizer_in(&self, run: &Run) -> Result<F::Element> {
        if self.ramification_index() == 1 {
            self.site().base_uniformizer(run)
        } else {
            self.generator_in(run)
        }
    }
}

impl<F: GlobalField> DecompositionOf<F> {
    /// The [valuation](PrimeOf::valuation) of an element at each prime, for less than one by one.
    ///
    /// # Errors
    /// As for that.
    #[inline(never)]
    pub fn valuations(&self, element: &F::Element, options: &Options) -> Result<Vec<Option<i64>>> {
        Run::call(options, VALUATIONS, |run| self.valuations_in(element, run))
    }

    pub(crate) fn valuations_in(&self, element: &F::Element, run: &Run) -> Result<Vec<Option<i64>>> {
        self.with_local(run, 1, |local| {
            let a = self.site().import(element, local)?;
            local.valuations(&a, || self.site().complement(a.numerator(), local))
        })
    }

    /// The [valuation of a quotient](PrimeOf::quotient_valuation) at each prime.
    ///
    /// # Errors
    /// As for that.
    #[inline(never)]
    pub fn quotient_valuations(
        &self,
        numerator: &F::Element,
        denominator: &F::Element,
        options: &Options,
    ) -> Result<Vec<Option<i64>>> {
        // A zero divisor vanishes in one of the fields, and each of those has a prime above `P`.
        let below = self.valuations(denominator, options)?;
        self.valuations(numerator, options)?.into_iter().zip(below).map(|(a, b)| difference(a, b)).collect()
    }

    /// Whether an element is integral at every prime above `P`.
    ///
    /// # Errors
    /// Those of [`PrimeOf::valuation`].
    #[inline(never)]
    pub fn is_integral(&self, element: &F::Element, options: &Options) -> Result<bool> {
        Run::call(options, VALUATIONS, |run| self.is_integral_in(element, run))
    }

    pub(crate) fn is_integral_in(&self, element: &F::Element, run: &Run) -> Result<bool> {
        self.with_local(run, 1, |local| local.is_integral(&self.site().import(element, local)?))
    }

    /// Every prime's [`PrimeOf::generator`], for less than one by one.
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn generators(&self, options: &Options) -> Result<Vec<F::Element>> {
        Run::call(options, GENERATORS, |run| {
            self.with_local(run, 1, |local| run.map(local.generators()?, |a| self.site().export(a, local)))
        })
    }

    /// An element with exactly these valuations at the primes above `P`, and integral at all others.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless there is one valuation for each prime, a limit, or cancelling.
    #[inline(never)]
    pub fn element_with_valuations(&self, valuations: &[i64], options: &Options) -> Result<F::Element> {
        Run::call(options, CONGRUENCES, |run| self.element_with_valuations_in(valuations, run))
    }

    pub(crate) fn element_with_valuations_in(&self, valuations: &[i64], run: &Run) -> Result<F::Element> {
        self.with_local(run, 1, |local| self.site().export(local.element_with_valuations(valuations)?, local))
    }

    /// An element `a` with `v_Q(a - residues[Q]) >= exponents[Q]` at each prime `Q` above `P`, and
    /// integral at all others. Exponents and the valuations of the residues may be negative.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless there is one of each for each prime, and those of
    /// [`PrimeOf::valuation`].
    #[inline(never)]
    pub fn chinese_remainder(
        &self,
        residues: &[F::Element],
        exponents: &[i64],
        options: &Options,
    ) -> Result<F::Element> {
        Run::call(options, CONGRUENCES, |run| self.chinese_remainder_in(residues, exponents, run))
    }

    pub(crate) fn chinese_remainder_in(
        &self,
        residues: &[F::Element],
        exponents: &[i64],
        run: &Run,
    ) -> Result<F::Element> {
        self.with_local(run, 1, |local| {
            let residues: Vec<_> =
                residues.iter().map(|a| self.site().import(a, local)).collect::<Result<_>>()?;
            self.site().export(local.chinese_remainder(&residues, exponents)?, local)
        })
    }

    /// A triangular basis of the integral closure of the local ring at `P`. Element `i` is integral, and has degree `i`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    #[inline(never)]
    pub fn basis_elements(&self, options: &Options) -> Result<Vec<F::Element>> {
        Run::call(options, "computing a basis", |run| self.basis_in(None, run))
    }

    /// The same for the product of the primes to these `exponents`, if there are any.
    pub(crate) fn basis_in(&self, exponents: Option<&[i64]>, run: &Run) -> Result<Vec<F::Element>> {
        self.with_local(run, 1, |local| {
            local.basis_elements(&local.basis(exponents)?, 0..local.f.degree(), |a| {
                self.site().export(a, local)
            })
        })
    }
}

fn difference(numerator: Option<i64>, denominator: Option<i64>) -> Result<Option<i64>> {
    let denominator = denominator.ok_or_else(not_invertible)?;
    Ok(numerator.map(|numerator| numerator - denominator))
}
