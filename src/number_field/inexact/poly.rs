//! A polynomial over `Q_p`, with a precision for each coefficient.

use crate::arith::Padic;
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::number_field::primes::require_prime;
use crate::options::Options;
use crate::run::{Run, within};

/// No precision is further from 0 than this, so that sums and products of valuations fit 64 bits.
const GREATEST_PRECISION: u64 = 1 << 36;

/// A polynomial over `Q_p` whose coefficients can be inexact, such as `x^2 - 2*x + 1 + O(3^3)`.
///
/// Its factors, roots and slopes are those of every exact polynomial that it could be.
///
/// ```
/// use montes::{ErrorKind, Options, PadicPoly};
/// let options = Options::default();
/// let f = PadicPoly::parse("(x - 1)*(x - 10) + O(3^8)", &3.into(), &options)?;
/// assert!(f.factorization(20, &options)?.iter().all(|factor| factor.precision == 6));
///
/// let error = f.known_to(4)?.factorization(20, &options).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Undetermined);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct PadicPoly {
    p: Int,
    center: Poly,
    /// One for each coefficient, up to the last that is not exactly 0.
    precisions: Vec<Option<i64>>,
}

impl PadicPoly {
    /// The polynomial whose coefficient of `x^i` is that of `center` plus `O(p^precisions[i])`.
    ///
    /// `None` means that a coefficient is exact, and so are those after the end of the list. The list can be longer
    /// than `center`.
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), or a limit.
    pub fn new(center: &Poly, p: &Int, precisions: &[Option<i64>], options: &Options) -> Result<Self> {
        Run::call(options, "checking the polynomial", |run| {
            require_prime(p, run)?;
            within("the degree", precisions.len().saturating_sub(1) as u64, run.limits().degree)?;
            Self::of_prime(center.clone(), p, precisions.to_vec())
        })
    }

    /// The same for a `p` that is known to be prime.
    pub(super) fn of_prime(center: Poly, p: &Int, mut precisions: Vec<Option<i64>>) -> Result<Self> {
        precisions.iter().flatten().try_for_each(|&precision| allow_precision(precision))?;
        let inexact = precisions.iter().rposition(Option::is_some).map_or(0, |last| last + 1);
        precisions.resize(inexact.max(center.numerators().len()), None);
        Ok(Self { p: p.clone(), center, precisions })
    }

    /// This polynomial with `O(p^precision)` added to every coefficient up to the leading one.
    ///
    /// # Errors
    /// [`LimitExceeded`](crate::ErrorKind::LimitExceeded) for a precision beyond 2^36.
    pub fn known_to(mut self, precision: i64) -> Result<Self> {
        allow_precision(precision)?;
        self.precisions.iter_mut().for_each(|known| *known = least(*known, Some(precision)));
        Ok(self)
    }

    /// The prime.
    pub fn p(&self) -> &Int {
        &self.p
    }

    /// One of the exact polynomials that this could be.
    pub fn center(&self) -> &Poly {
        &self.center
    }

    /// The absolute precision of each coefficient, the constant first. `None` stands for an exact one.
    pub fn precisions(&self) -> &[Option<i64>] {
        &self.precisions
    }

    /// Whether every coefficient is exact.
    pub fn is_exact(&self) -> bool {
        self.precisions.iter().all(Option::is_none)
    }
}

pub(super) fn allow_precision(precision: i64) -> Result<()> {
    within("the precision of a coefficient in digits", precision.unsigned_abs(), GREATEST_PRECISION)
}

/// The lesser of two precisions or valuations, where `None` is infinite.
pub(super) fn least(a: Option<i64>, b: Option<i64>) -> Option<i64> {
    a.into_iter().chain(b).min()
}

/// The valuation of a number that is not 0.
pub(super) fn valuation(n: &Int, zp: &Padic) -> i64 {
    zp.valuation(n, n.bits() as i64)
}

/// The least valuation that each coefficient of a lift can have, or `None` where it is exactly 0.
pub(super) fn least_valuations(center: &Poly, precisions: &[Option<i64>], zp: &Padic) -> Vec<Option<i64>> {
    let shift = valuation(center.denominator(), zp);
    let of = |i: usize| {
        let c = center.numerator().coefficient(i);
        least((!c.is_zero()).then(|| valuation(c, zp) - shift), precisions.get(i).copied().flatten())
    };
    (0..precisions.len().max(center.numerators().len())).map(of).collect()
}
