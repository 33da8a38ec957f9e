//! What a kind of field provides, for the handles to be written once.

use std::cmp::Ordering;
use std::fmt::Debug;
use std::hash::Hash;

use crate::arith::Polynomial;
use crate::base::{Base, Residue, ResidueField};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::local::{Approximant, Decomposed, Element, Local};
use crate::run::Run;

/// A field, or a product of fields, that a squarefree polynomial gives over its base. No other crate can implement
/// this: it is there for code that serves every base.
///
/// | Field | Base | `Element` | `BaseElement` | `BasePrime` |
/// |---|---|---|---|---|
/// | [`Field`](crate::Field) | Q | [`Poly`] | a constant [`Poly`] | [`Int`] |
/// | [`RelativeField`](crate::RelativeField) | a number field | [`RelativePoly`](crate::RelativePoly) | [`Poly`] | [`Prime`](crate::Prime) |
/// | [`FunctionField`](crate::FunctionField) | `F_q(t)` | [`Function`](crate::Function) | one in `t` alone | one in `t` alone |
#[expect(private_bounds, reason = "the trait is sealed")]
pub trait GlobalField:
    Clone
    + Debug
    + Eq
    + Hash
    + Send
    + Sync
    + Arithmetic<<Self as GlobalField>::Element, <Self as GlobalField>::BaseElement>
{
    /// A polynomial over the base. As an element, it is read at the field's root.
    type Element: Clone + Debug + Eq + Hash + Send + Sync;
    /// An element of the base.
    type BaseElement: Clone + Debug + Eq + Hash + Send + Sync;
    /// A prime of the base.
    type BasePrime: Clone + Debug + Eq + Hash + Send + Sync;
}

/// The exact arithmetic of a field whose elements are `E`, and whose base's are `S`. An element is *reduced* if it
/// is its own [remainder](Self::remainder_in).
pub(crate) trait Arithmetic<E, S>: Sized {
    type Site: Site<Field = Self>;

    /// The polynomial that gives the field.
    fn defining(&self) -> E;

    /// The integer `n`.
    fn integer(&self, n: Int) -> E;

    /// The bits of the longest number in `a`, and about the bytes of them all.
    fn size(&self, a: &E) -> (u64, u64);

    /// The one polynomial of a degree below the field's that is the same element.
    fn remainder_in(&self, a: &E, run: &Run) -> Result<E>;

    /// `a + b` as polynomials, or `a - b`.
    fn combine_in(&self, a: &E, b: &E, is_difference: bool, run: &Run) -> Result<E>;

    /// The reduced product of reduced elements.
    fn product_in(&self, a: &E, b: &E, run: &Run) -> Result<E>;

    fn is_invertible_in(&self, a: &E, run: &Run) -> Result<bool>;

    /// The reduced inverse of a reduced element.
    fn inverse_in(&self, a: &E, run: &Run) -> Result<E>;

    /// The norm of a reduced element.
    fn norm_in(&self, a: &E, run: &Run) -> Result<S>;

    /// The trace of a reduced element. By Euler's formula it is the coefficient of `x^(n-1)` in `a F' / a_n`.
    fn trace_in(&self, a: &E, run: &Run) -> Result<S>;
}

/// An element of the field of the site `S`.
pub(crate) type ElementAt<S> = <<S as Site>::Field as GlobalField>::Element;

/// A field at one prime `P` of its base: what the [engine](crate::local) has found there, and the ways in and out.
pub(crate) trait Site: Send + Sync + Sized {
    type Field: GlobalField;
    type Exact: Polynomial;
    type Poly: Polynomial;
    type Base<'a>: Base<Exact = Self::Exact, Poly = Self::Poly>;

    /// What a prime is called in messages.
    const NOUN: &str = "prime";

    fn field(&self) -> &Self::Field;

    fn base_prime(&self) -> &<Self::Field as GlobalField>::BasePrime;

    /// The characteristic of the residue fields.
    fn p(&self) -> &Int;

    /// The `e` and `f` of `P` over Q. On a curve they are 1 and the degree of `P`.
    fn base_shape(&self) -> (u64, u64);

    /// An integral element of the base that has valuation 1 at `P`.
    fn base_uniformizer(&self, run: &Run) -> Result<ElementAt<Self>>;

    /// The order in which the primes of the base are listed.
    fn order(&self, other: &Self) -> Ordering;

    fn decomposed(&self) -> &Decomposed<Self::Poly>;

    /// Does some work with the engine, on threads if that pays at this precision.
    fn with_local<T: Send>(
        &self,
        run: &Run,
        precision: i64,
        work: impl FnOnce(&Local<Self::Base<'_>>) -> Result<T> + Send,
    ) -> Result<T>;

    fn import<'a>(
        &self,
        a: &'a ElementAt<Self>,
        local: &Local<Self::Base<'_>>,
    ) -> Result<Element<'a, Self::Exact>>;

    /// The engine's polynomial over its gcd with `a`, unless they are coprime.
    fn complement(&self, a: &Self::Exact, local: &Local<Self::Base<'_>>) -> Result<Option<Self::Exact>>;

    /// An element with these coordinates that is integral away from `P`.
    fn export(&self, a: Approximant<Self::Poly>, local: &Local<Self::Base<'_>>) -> Result<ElementAt<Self>>;

    /// A factor that the engine has to this precision.
    fn export_factor(
        &self,
        a: Self::Poly,
        precision: i64,
        local: &Local<Self::Base<'_>>,
    ) -> Result<ElementAt<Self>>;

    /// The class in a residue field of a polynomial over Q in its generator.
    fn residue(a: &Poly, field: ResidueField, local: &Local<Self::Base<'_>>) -> Result<Residue>;
}

/// Fails unless two objects belong to the same field.
pub(crate) fn require_same_field<F: PartialEq>(field: &F, other: &F) -> Result<()> {
    if field == other {
        return Ok(());
    }
    Err(Error::new(ErrorKind::FieldMismatch, "the arguments belong to different fields"))
}
