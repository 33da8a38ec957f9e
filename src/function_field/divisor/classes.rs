//! Classes of divisors: whether one is principal, and reduction along a divisor of positive degree.

use super::Divisor;
use super::space::STAGE;
use super::support::Support;
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::function_field::Function;
use crate::global::require_same_field;
use crate::options::Options;

/// `D = E + r A + div(f)`, with `E` effective and `r` as great as it can be: the result of [`Divisor::reduce`].
#[derive(Clone, Debug)]
pub struct Reduction {
    effective: Divisor,
    multiple: Int,
    factors: Vec<(Function, Int)>,
}

impl Reduction {
    /// `E`. If `A` is a place of degree 1, it depends on the class of `D` alone, and its degree is at most the genus.
    pub fn effective(&self) -> &Divisor {
        &self.effective
    }

    /// `r`.
    pub fn multiple(&self) -> &Int {
        &self.multiple
    }

    /// `f`, as functions with their exponents. Multiplied out, it would be about as long as the multiplicities are large.
    pub fn factors(&self) -> &[(Function, Int)] {
        &self.factors
    }
}

impl Divisor {
    /// Whether it is the divisor of a function. The multiplicities can be of any size.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_principal(&self, options: &Options) -> Result<bool> {
        Ok(self.degree().is_zero() && !self.dimension(options)?.is_zero())
    }

    /// A function whose divisor this is, if there is one. [`Self::reduce`] gives it as a product, however large it is.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generator(&self, options: &Options) -> Result<Option<Function>> {
        let opposite = self.map(|n| -n);
        opposite.is_principal(options)?.then(|| opposite.basis_element(0, options)).transpose()
    }

    /// Reduces the divisor `D` along one `A` of positive degree. The time grows with the digits of the multiplicities.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless the degree of `along` is positive, [`ErrorKind::FieldMismatch`], a limit,
    /// or cancelling.
    pub fn reduce(&self, along: &Self, options: &Options) -> Result<Reduction> {
        let (field, step) = (self.field(), along.degree());
        require_same_field(field, along.field())?;
        if step <= Int::ZERO {
            let message = format!("the divisor to reduce along must have a positive degree, and has {step}");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        field.call(options, STAGE, |ring| {
            // No greater `r` leaves a degree that is not negative.
            let (most, mut support) = (self.degree().div_rem(&step).0, Support::new(field, ring));
            let start = self.subtract(&along.scale(&most))?;
            let first = start.space(ring)?;
            let small = first.small.add(&support.poles_of_t()?.scale(&first.poles))?;
            let (back, reduced) = small.least_with_functions(along, ring)?;
            let last = reduced.space(ring)?;
            let h = last.small_function(0, ring)?;
            let moved = last.small.add(&support.poles_of_t()?.scale(&last.poles))?;
            let effective = moved.add(&support.principal(&[h.clone(), ZPoly::one().into()])?)?;
            let factors = first.multiplier.iter().chain(&last.multiplier).cloned().chain([(h, Int::ONE)]);
            let factors = factors.filter(|(factor, _)| *factor != Bivariate::one().into());
            let factors = factors.map(|(factor, exponent)| (field.wrap(factor), -&exponent)).collect();
            Ok(Reduction { effective, multiple: &most - &back.into(), factors })
        })
    }

    /// The least `s >= 0` for which `D + s A` has a space that is not zero, and that divisor.
    fn least_with_functions(&self, along: &Self, ring: Fqt) -> Result<(u64, Self)> {
        let candidate = |s: u64| -> Result<Option<Self>> {
            let divisor = self.add(&along.scale(&s.into()))?;
            Ok((!divisor.dimension_in(ring)?.is_zero()).then_some(divisor))
        };
        // By Riemann's inequality, this one has.
        let short = &Int::from(self.field().invariants_in(ring)?.excess()) - &self.degree();
        let (mut low, mut high) = (0, (&short.div_rem(&along.degree()).0 + &Int::ONE).to_u64().unwrap_or(0));
        let (mut found, mut stride) = (self.add(&along.scale(&high.into()))?, 1);
        // The spaces grow with `s` if `A` is effective. Then the least is mostly near the bound.
        while low < high {
            let s =
                if along.is_effective() { high.saturating_sub(stride).max((low + high) / 2) } else { low };
            match candidate(s)? {
                Some(divisor) => (high, found, stride) = (s, divisor, 2 * stride),
                None => low = s + 1,
            }
        }
        Ok((high, found))
    }
}
