//! What a base must provide.

use super::residue::{ResidualPoly, ResidueField};
use crate::arith::{Coefficient, Polynomial, Quotient};
use crate::error::Result;
use crate::run::Run;

/// A global ring at one of its primes, such as Z at p, for the length of one call.
///
/// The completion there is a discrete valuation ring `O`, with a uniformizer `pi` and a finite residue
/// field. The valuation `v` has `v(pi) = 1`, and a **precision** `N` always means modulo `pi^N`.
///
/// Three kinds of polynomial stay apart, so that embedding, reducing and lifting show:
///
/// | Type | Is over | For Z at p |
/// |---|---|---|
/// | [`Self::Exact`] | the global ring or its field: the caller's input | `Z[x]` |
/// | [`Self::Poly`] | a dense subring of `O`, in which sums and powers of `pi` are exact | `Z[x]` |
/// | [`ResidualPoly`] | the residue field, or an extension of it | `F_p[y]` |
///
/// Polynomials are plain data, which outlive the base that made them. So every base for one prime must
/// have the same `pi`, the same residue field and the same lifts.
///
/// A new base implements this trait and [`Quotient`], and runs the laws of `local::laws`.
pub(crate) trait Base: Sync + Sized {
    type Exact: Polynomial;
    type Poly: Polynomial;
    type Quotient<'a>: Quotient<Poly = Self::Poly>
    where
        Self: 'a;

    fn run(&self) -> &Run<'_>;

    // From the global ring.

    /// The least valuation of some exact coefficients, or `None` if all are zero.
    fn content(&self, a: &[Coefficient<Self::Exact>]) -> Result<Option<i64>>;

    /// `a / pi^content`, which is integral, to a precision of 1 or more.
    fn embed(&self, a: &[Coefficient<Self::Exact>], content: i64, precision: i64) -> Result<Self::Poly>;

    // Arithmetic.

    /// The polynomials modulo `pi^precision`, for a precision of 1 or more. Products and divisions are there.
    fn modulo(&self, precision: i64) -> Self::Quotient<'_>;

    fn add(&self, a: Self::Poly, b: &Self::Poly) -> Self::Poly;

    fn sub(&self, a: Self::Poly, b: &Self::Poly) -> Self::Poly;

    fn neg(&self, a: Self::Poly) -> Self::Poly {
        self.sub(Self::Poly::default(), &a)
    }

    /// The derivative in `x`.
    fn derivative(&self, a: &Self::Poly) -> Self::Poly;

    // The valuation.

    /// `a pi^exponent`, for an exponent that is not negative.
    fn times_pi(&self, a: Self::Poly, exponent: i64) -> Self::Poly;

    /// The same to this precision, which can cost less.
    fn times_pi_to(&self, a: Self::Poly, exponent: i64, _precision: i64) -> Self::Poly {
        self.times_pi(a, exponent)
    }

    /// `a / pi^exponent`, which is known to be integral. The result is right to this precision, and nothing
    /// is asked of it if that is not positive.
    fn over_pi(&self, a: Self::Poly, exponent: i64, precision: i64) -> Self::Poly;

    /// The least valuation `k` of a coefficient of `a`, and `a / pi^k` to the precision that is left.
    /// `None` if `a` is zero to this precision.
    fn remove_content(&self, a: Self::Poly, precision: i64) -> Option<(i64, Self::Poly)>;

    /// The valuation of the integer `n >= 1`, or `None` if it is zero in the ring.
    fn integer_valuation(&self, n: usize) -> Option<i64>;

    /// The integer `n >= 1` divided by `pi` to its valuation, to this precision. It is not zero in the ring.
    fn integer_unit(&self, n: usize, precision: i64) -> Coefficient<Self::Poly>;

    // Residues.

    /// `O / pi`.
    fn residue_field(&self) -> ResidueField<'_>;

    /// `a` modulo `pi`.
    fn reduce(&self, a: &Self::Poly) -> ResidualPoly;

    /// A polynomial of the same degree that reduces to `a`. A coefficient 0 or 1 stays so.
    fn lift(&self, a: &ResidualPoly) -> Self::Poly;

    // Costs. No result depends on these, but for a refusal by the limits.

    /// The greatest precision at which arithmetic costs no more than at any lower one. It can be 0.
    fn cheap_precision(&self) -> i64;

    /// About the size of a coefficient at this precision, as [`Polynomial::max_bits`] counts.
    fn bits(&self, precision: i64) -> u64;

    /// About the precision at which a coefficient has this size.
    fn precision_in(&self, bits: u64) -> i64;

    /// Fails unless the limits allow work on `length` coefficients at this precision.
    fn allow(&self, length: usize, precision: i64) -> Result<()>;

    /// The monic factors of the monic `g` to this precision, if this ring has a faster way than the general
    /// Hensel lifting. They are given modulo `pi`, where they are coprime and their product is `g`.
    fn lift_directly(
        &self,
        _g: &Self::Poly,
        _factors: &[Self::Poly],
        _precision: i64,
    ) -> Option<Vec<Self::Poly>> {
        None
    }
}
