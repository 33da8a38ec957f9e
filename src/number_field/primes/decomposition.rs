//! A field over Q at one prime number.

use std::cmp::Ordering;

use super::conversion::{export, import, residue_class};
#[cfg(doc)]
use crate::ErrorKind;
use crate::arith::{Domain, Padic};
use crate::base::{Residue, ResidueField};
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::global::{DecompositionOf, PrimeOf, Site, require_prime};
use crate::local::{Approximant, Decomposed, Element, Local};
use crate::number_field::field::Field;
use crate::number_field::squarefree::OverZ;
use crate::om::Shortcuts;
use crate::options::Options;
use crate::run::Run;

/// How a prime number p splits in a [`Field`].
pub type Decomposition = DecompositionOf<Field>;

/// A prime ideal of the ring of integers of a [`Field`].
pub type Prime = PrimeOf<Field>;

pub(crate) struct AboveP {
    field: Field,
    p: Int,
    decomposed: Decomposed<ZPoly>,
}

impl Field {
    /// Decomposes the prime number `p`.
    ///
    /// # Errors
    /// [`ErrorKind::NotPrime`] if `p` fails the Baillie-PSW test, a limit, or cancelling.
    pub fn decompose(&self, p: &Int, options: &Options) -> Result<Decomposition> {
        Run::call(options, "decomposing", |run| {
            require_prime(p, run)?;
            self.decompose_prime(p, run)
        })
    }

    pub(crate) fn decompose_prime(&self, p: &Int, run: &Run) -> Result<Decomposition> {
        let decomposed = Decomposed::new(&Padic::new(p, run), self.primitive(), Shortcuts::ALL)?;
        Ok(Decomposition::new(AboveP { field: self.clone(), p: p.clone(), decomposed }))
    }
}

impl Decomposition {
    pub(crate) fn local<'a, 'r>(&'a self, zp: &'a Padic<'r>) -> Local<'a, Padic<'r>> {
        self.site().decomposed.local(zp, self.field().primitive())
    }
}

impl Site for AboveP {
    type Field = Field;
    type Exact = ZPoly;
    type Poly = ZPoly;
    type Base<'a> = Padic<'a>;

    fn field(&self) -> &Field {
        &self.field
    }

    fn base_prime(&self) -> &Int {
        &self.p
    }

    fn p(&self) -> &Int {
        &self.p
    }

    fn base_shape(&self) -> (u64, u64) {
        (1, 1)
    }

    fn base_uniformizer(&self, _: &Run) -> Result<Poly> {
        Ok(self.p.clone().into())
    }

    fn order(&self, other: &Self) -> Ordering {
        self.p.cmp(&other.p)
    }

    fn decomposed(&self) -> &Decomposed<ZPoly> {
        &self.decomposed
    }

    fn with_local<T: Send>(
        &self,
        run: &Run,
        precision: i64,
        work: impl FnOnce(&Local<Padic>) -> Result<T> + Send,
    ) -> Result<T> {
        let zp = Padic::new(&self.p, run);
        let local = self.decomposed.local(&zp, self.field.primitive());
        local.with_threads(precision, || work(&local))
    }

    fn import<'a>(&self, a: &'a Poly, local: &Local<Padic>) -> Result<Element<'a, ZPoly>> {
        import(local, a)
    }

    fn complement(&self, a: &ZPoly, local: &Local<Padic>) -> Result<Option<ZPoly>> {
        OverZ(local.base.run).complement(local.f, a)
    }

    fn export(&self, a: Approximant<ZPoly>, local: &Local<Padic>) -> Result<Poly> {
        export(local, a)
    }

    fn export_factor(&self, a: ZPoly, _: i64, _: &Local<Padic>) -> Result<Poly> {
        Ok(a.into())
    }

    fn residue(a: &Poly, field: ResidueField, local: &Local<Padic>) -> Result<Residue> {
        residue_class(a, field, local.base)
    }
}
