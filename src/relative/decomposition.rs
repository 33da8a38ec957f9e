//! The primes above one prime of the base.

use std::borrow::Cow;
use std::cmp::Ordering;
use std::sync::Arc;

use super::completed::{Completed, leading_valuation};
use super::field::RelativeField;
use super::poly::RelativePoly;
use super::ring::Exact;
use crate::Prime;
use crate::arith::standard::StandardPoly;
use crate::arith::{Domain, Polynomial};
use crate::base::{Base, Residue, ResidueField, StandardBase};
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::global::{DecompositionOf, PrimeOf, Site, element_with_valuations, require_same_field};
use crate::local::{Approximant, Decomposed, Element, Local};
use crate::number_field::primes::residue_class;
use crate::om::Shortcuts;
use crate::options::Options;
use crate::run::Run;

/// How a prime `P` of the base splits in a [`RelativeField`].
pub type RelativeDecomposition = DecompositionOf<RelativeField>;

/// A prime ideal of the ring of integers of a [`RelativeField`].
pub type RelativePrime = PrimeOf<RelativeField>;

pub(crate) struct AbovePrime {
    field: RelativeField,
    completed: Arc<Completed>,
    /// `None` if `g` is primitive at `P`.
    multiple: Option<Multiple>,
    decomposed: Decomposed<StandardPoly>,
}

/// A multiple of `g` that is primitive at `P`, and is not monic.
pub(super) struct Multiple {
    /// The least valuation of a coefficient of `g`.
    pub content: i64,
    /// It is integral at every other prime.
    pub factor: Poly,
    pub poly: Exact,
}

impl RelativeField {
    /// Decomposes a prime of the base.
    ///
    /// # Errors
    /// [`FieldMismatch`](crate::ErrorKind::FieldMismatch) for a prime of another field, a limit, or cancelling.
    pub fn decompose(&self, prime: &Prime, options: &Options) -> Result<RelativeDecomposition> {
        require_same_field(self.base(), prime.decomposition().field())?;
        Run::call(options, "decomposing", |run| self.decompose_in(Completed::new(prime, run)?.into(), run))
    }

    /// Decomposes each prime of the base above the prime number `p`, in the order of
    /// [`Field::decompose`](crate::Field::decompose).
    ///
    /// # Errors
    /// [`NotPrime`](crate::ErrorKind::NotPrime), a limit, or cancelling.
    pub fn decompose_above(&self, p: &Int, options: &Options) -> Result<Vec<RelativeDecomposition>> {
        self.base()
            .decompose(p, options)?
            .primes()
            .iter()
            .map(|prime| self.decompose(prime, options))
            .collect()
    }

    pub(super) fn decompose_in(&self, completed: Arc<Completed>, run: &Run) -> Result<RelativeDecomposition> {
        let (multiple, decomposed) = completed.with_base(run, |base| {
            let multiple = self.primitive_multiple(completed.prime(), base)?;
            let f = multiple.as_ref().map_or(self.exact(), |multiple| &multiple.poly);
            let decomposed = Decomposed::new(base, f, Shortcuts::ALL)?;
            Ok((multiple, decomposed))
        })?;
        Ok(RelativeDecomposition::new(AbovePrime { field: self.clone(), completed, multiple, decomposed }))
    }

    /// A multiple of the polynomial that has content 0 at `prime`, unless it has that itself.
    pub(super) fn primitive_multiple(&self, prime: &Prime, base: &StandardBase) -> Result<Option<Multiple>> {
        let Some(content) = base.content(self.exact())?.filter(|&content| content != 0) else {
            return Ok(None);
        };
        let run = base.run();
        let factor = element_with_valuations(self.base(), &[(prime.clone(), -content)], run)?;
        let poly = self.ring(run).scale(self.exact(), &factor)?;
        // The engine writes the elements of a monic polynomial on another basis, which is to be that of `g`.
        if poly.is_monic() {
            return Ok(Some(Multiple { content, factor: -&factor, poly: poly.map(|c| -&c) }));
        }
        Ok(Some(Multiple { content, factor, poly }))
    }
}

impl RelativeDecomposition {
    /// The [`Self::basis_elements`]: a basis at `P` of the ring of integers over that of the base.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn basis(&self, options: &Options) -> Result<Vec<RelativePoly>> {
        self.basis_elements(options)
    }

    pub(super) fn completed(&self) -> &Completed {
        &self.site().completed
    }

    pub(super) fn multiple(&self) -> Option<&Multiple> {
        self.site().multiple.as_ref()
    }
}

impl Site for AbovePrime {
    type Field = RelativeField;
    type Exact = Exact;
    type Poly = StandardPoly;
    type Base<'a> = StandardBase<'a>;

    fn field(&self) -> &RelativeField {
        &self.field
    }

    fn base_prime(&self) -> &Prime {
        self.completed.prime()
    }

    fn p(&self) -> &Int {
        self.base_prime().p()
    }

    fn base_shape(&self) -> (u64, u64) {
        (self.base_prime().ramification_index(), self.base_prime().residue_degree())
    }

    fn base_uniformizer(&self, run: &Run) -> Result<RelativePoly> {
        Ok(self.base_prime().uniformizer_in(run)?.into())
    }

    fn order(&self, other: &Self) -> Ordering {
        self.base_prime().order(other.base_prime())
    }

    fn decomposed(&self) -> &Decomposed<StandardPoly> {
        &self.decomposed
    }

    fn with_local<T: Send>(
        &self,
        run: &Run,
        precision: i64,
        work: impl FnOnce(&Local<StandardBase>) -> Result<T> + Send,
    ) -> Result<T> {
        let f = self.multiple.as_ref().map_or(self.field.exact(), |multiple| &multiple.poly);
        self.completed.with_base(run, |base| {
            let local = self.decomposed.local(base, f);
            local.with_threads(precision, || work(&local))
        })
    }

    fn import<'a>(&self, a: &'a RelativePoly, local: &Local<StandardBase>) -> Result<Element<'a, Exact>> {
        local.element_of(
            Cow::Owned(self.field.ring(local.base.zp.run).reduced(&a.0)?),
            Cow::Owned(Exact::unit()),
        )
    }

    fn complement(&self, a: &Exact, local: &Local<StandardBase>) -> Result<Option<Exact>> {
        self.field.ring(local.base.zp.run).complement(local.f, a)
    }

    fn export(&self, a: Approximant<StandardPoly>, local: &Local<StandardBase>) -> Result<RelativePoly> {
        self.completed.export(local, a, self.field.denominator(local.base.run())?).map(RelativePoly)
    }

    fn export_factor(
        &self,
        factor: StandardPoly,
        value: i64,
        local: &Local<StandardBase>,
    ) -> Result<RelativePoly> {
        let (base, numbers) = (local.base, (factor.len() * self.field.base().degree()) as u64);
        base.run().allow_result((base.bits(value) / 8 + 8).saturating_mul(numbers))?;
        let coefficient = |i: usize| {
            // The leading coefficient gets as many digits of its own, so that it never vanishes.
            let more = if i == factor.degree() { leading_valuation(&factor, base) } else { 0 };
            self.completed.preimage(factor.term(i).into(), value + more, &Int::ONE, base)
        };
        (0..factor.len()).map(coefficient).collect::<Result<_>>().map(RelativePoly)
    }

    fn residue(a: &Poly, field: ResidueField, local: &Local<StandardBase>) -> Result<Residue> {
        residue_class(a, field, local.base.zp)
    }
}
