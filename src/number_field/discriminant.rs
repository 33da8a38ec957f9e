//! The discriminant of a field.

use std::fmt;
use std::sync::Arc;

use super::basis::Basis;
use super::field::Field;
use super::glue::{Glued, Source};
use super::primes::require_prime;
use super::survey::Survey;
use crate::arith::integers::{coprime_part, factor_rough, product};
use crate::arith::resultant::discriminant;
use crate::error::{Result, check};
use crate::flint::Int;
use crate::options::Options;
use crate::run::Run;

/// The discriminant of an order of a field, which is the ring of integers if it
/// [is proved](Self::is_proved).
///
/// The value is its sign times the powers in [`factors`](Self::factors) times the
/// [`unfactored`](Self::unfactored) numbers to [their exponents](Self::unfactored_exponents). All
/// these bases are pairwise coprime.
#[derive(Clone)]
pub struct Discriminant(Arc<Inner>);

struct Inner {
    field: Field,
    value: Int,
    index: Int,
    unfactored: Vec<Int>,
    unfactored_exponents: Vec<u64>,
    survey: Survey,
}

impl Field {
    /// The field's discriminant, with the effort of
    /// [`Limits::factor_effort`](crate::Limits::factor_effort) on what has to be factored.
    ///
    /// A number that resists is no error: the result then [is not proved](Discriminant::is_proved).
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn discriminant(&self, options: &Options) -> Result<Discriminant> {
        self.discriminant_with_primes(&[], options)
    }

    /// [`Self::discriminant`] with the help of some primes that the caller knows. The rest is still
    /// factored, and a prime that plays no part does no harm.
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), and those of the limits and of cancelling.
    pub fn discriminant_with_primes(&self, known_primes: &[Int], options: &Options) -> Result<Discriminant> {
        Discriminant::new(self, known_primes, Survey::of_field, options)
    }

    /// The discriminant of the order that is maximal at `primes` and is the equation order at all
    /// others. Nothing is factored: the result is proved only if what the primes leave of the
    /// polynomial's discriminant is 1 or a prime.
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), and those of the limits and of cancelling.
    pub fn discriminant_at(&self, primes: &[Int], options: &Options) -> Result<Discriminant> {
        Discriminant::new(self, primes, Survey::at_primes, options)
    }

    /// The [basis](Discriminant::basis) that belongs to [`Self::discriminant`].
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn integral_basis(&self, options: &Options) -> Result<Basis> {
        self.discriminant(options)?.basis(options)
    }

    /// The [basis](Discriminant::basis) that belongs to [`Self::discriminant_at`].
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), and those of the limits and of cancelling.
    pub fn integral_basis_at(&self, primes: &[Int], options: &Options) -> Result<Basis> {
        self.discriminant_at(primes, options)?.basis(options)
    }
}

impl Discriminant {
    fn new(
        field: &Field,
        primes: &[Int],
        survey: fn(&Field, Int, &[Int], &Run) -> Result<Survey>,
        options: &Options,
    ) -> Result<Self> {
        Run::call(options, "computing the discriminant", |run| {
            primes.iter().try_for_each(|p| require_prime(p, run))?;
            let disc = discriminant(field.primitive(), run)?;
            check(!disc.is_zero(), "a squarefree polynomial has the discriminant 0")?;
            let mut survey = survey(field, disc.clone(), primes, run)?;

            field.memory().learn(primes.iter().chain(survey.factors.iter().map(|(p, _)| p)));
            let local = survey.local.iter().map(|order| (order.p.clone(), order.index));
            let composite = survey.composite.iter().map(|order| (order.modulus.clone(), order.index));
            let index = product(&local.chain(composite).collect::<Vec<_>>());
            let value = if index.is_one() { disc } else { disc.div_exact(&(&index * &index)) };
            check(value.modulo_word(4) <= 1, "a discriminant breaks Stickelberger's congruence")?;
            let (unfactored, unfactored_exponents) =
                std::mem::take(&mut survey.unfactored).into_iter().unzip();
            Ok(Self(Arc::new(Inner {
                field: field.clone(),
                value,
                index,
                unfactored,
                unfactored_exponents,
                survey,
            })))
        })
    }

    /// The field.
    pub fn field(&self) -> &Field {
        &self.0.field
    }

    /// The discriminant, with its sign.
    pub fn value(&self) -> &Int {
        &self.0.value
    }

    /// The index: the discriminant of [`Field::polynomial`] is its square times the value.
    pub fn index(&self) -> &Int {
        &self.0.index
    }

    /// Whether the order is known to be the ring of integers. That is so exactly if nothing is
    /// [unfactored](Self::unfactored).
    pub fn is_proved(&self) -> bool {
        self.0.unfactored.is_empty()
    }

    /// The known primes of the value in increasing order, with their exponents.
    pub fn factors(&self) -> &[(Int, u64)] {
        &self.0.survey.factors
    }

    /// The parts of the value that were not factored, in increasing order. The order is maximal at
    /// every prime whose square divides none of them, so the value is the field's discriminant if
    /// they are all squarefree.
    pub fn unfactored(&self) -> &[Int] {
        &self.0.unfactored
    }

    /// The exponent in the value of each [unfactored](Self::unfactored) number.
    pub fn unfactored_exponents(&self) -> &[u64] {
        &self.0.unfactored_exponents
    }

    /// The primes of the discriminant of [`Field::polynomial`], which are those of the value and of the
    /// index, and then the parts of it that resisted factoring. Both lists rise.
    ///
    /// The value can be known without the primes of the index, so this may have more to factor.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn polynomial_primes(&self, options: &Options) -> Result<(Vec<Int>, Vec<Int>)> {
        Run::call(options, "factoring the index", |run| {
            let survey = &self.0.survey;
            let mut primes: Vec<Int> = self.factors().iter().map(|(p, _)| p.clone()).collect();
            primes.extend(survey.local.iter().map(|order| order.p.clone()));
            let mut unfactored = self.unfactored().to_vec();
            for order in &survey.composite {
                let untried = self.unfactored().iter().fold(order.modulus.clone(), coprime_part);
                let (found, resisted) = factor_rough(untried, run)?;
                primes.extend(found);
                unfactored.extend(resisted);
            }
            primes.sort_unstable();
            primes.dedup();
            unfactored.sort_unstable();
            Ok((primes, unfactored))
        })
    }

    /// A triangular basis of the order that has this discriminant.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn basis(&self, options: &Options) -> Result<Basis> {
        let source = Run::call(options, "computing a basis", |run| self.source(run))?;
        Ok(Basis::of_order(self.field(), source, self.unfactored()))
    }

    pub(super) fn source(&self, run: &Run) -> Result<Source> {
        let (f, survey) = (self.field().primitive(), &self.0.survey);
        let size = self.index().bits().saturating_mul(f.len() as u64);
        let (local, composite) = run.with_threads(size, || {
            let local = run.map(survey.local.iter().collect(), |order| {
                order.basis(self.field(), run).map(Source::Local)
            })?;
            let composite = run.map(survey.composite.iter().collect(), |order| order.basis(f, run))?;
            Ok((local, composite))
        })?;
        let parts = local.into_iter().chain(composite.into_iter().map(Source::Expanded));
        Ok(Source::Glued(Glued { multiple: Int::ONE, parts: parts.map(|part| (Int::ONE, part)).collect() }))
    }
}

impl fmt::Debug for Discriminant {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Discriminant")
            .field("value", self.value())
            .field("index", self.index())
            .field("factors", &self.factors())
            .field("unfactored", &self.unfactored())
            .finish_non_exhaustive()
    }
}
