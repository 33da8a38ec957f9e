//! The canonical form of a completion, and the questions that it answers.

use std::sync::{Arc, OnceLock};

use super::canonical::{frobenius, least, root_of, unramified_polynomial};
use super::coordinates::Coordinates;
use super::factor_ring::residue_field;
use super::field::{CANONICAL_STAGE, LocalField};
use super::handle::{Caches, Completion, Data};
use super::poly::CompletionPoly;
use super::polygon::Polygon;
use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::arith::standard::StandardForm;
use crate::cache::get_or_try;
use crate::error::Result;
use crate::options::Options;

impl Completion {
    /// The same completion in its canonical form, whose `U` and `E` depend only on the field that they define.
    /// They follow version [`CANONICAL_RULE`](crate::CANONICAL_RULE) of the rule in `docs/completions.md`, and
    /// need not be the LMFDB's.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn canonical(&self, options: &Options) -> Result<Self> {
        self.call(options, CANONICAL_STAGE, 1, |zp| self.canonical_in(zp).cloned())
    }

    /// Whether it comes from [`Self::canonical`].
    pub fn is_canonical(&self) -> bool {
        self.local_field().is_canonical()
    }

    /// The number of automorphisms over `Q_p`. It is `e f` if and only if the field is Galois.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn automorphisms(&self, options: &Options) -> Result<u64> {
        self.best_form().automorphisms(options)
    }

    /// Whether the two are isomorphic as extensions of one `Q_p`. They can be completions of any two fields.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_isomorphic(&self, other: &Self, options: &Options) -> Result<bool> {
        self.best_form().is_isomorphic(other.best_form(), options)
    }

    /// See [`LocalField::residual_polynomials`].
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn residual_polynomials(&self, options: &Options) -> Result<Vec<CompletionPoly>> {
        self.best_form().residual_polynomials(options)
    }

    /// The canonical form if that has been found, and else this one.
    fn best_form(&self) -> &LocalField {
        self.0.caches.canonical.get().unwrap_or(self).local_field()
    }

    fn canonical_in(&self, zp: &Padic) -> Result<&Self> {
        if self.is_canonical() {
            return Ok(self);
        }
        get_or_try(&self.0.caches.canonical, || {
            let (prime, polygon, e, f) = (self.prime(), self.polygon(), self.form().e(), self.form().f());
            let (field, own_field) =
                (FiniteField::new(unramified_polynomial(f, zp)?), residue_field(prime, zp)?);
            // An unramified field needs no root of `U` until an element is mapped.
            let root = (e > 1).then(|| root_of(field.modulus(), &own_field, zp)).transpose()?;
            let form = match &root {
                None => StandardForm::of_unramified(field, zp.p),
                Some(_) if field.modulus() == own_field.modulus() => self.form().clone(),
                Some(root) => Coordinates::new(prime, &field, root, Polygon::digits_needed(e, zp), zp)?.form,
            };
            let least = least(&form, polygon, zp)?;
            // Frobenius on the coefficients of `E` is undone by its inverse on the root of `U`.
            let root = root.map(|root| frobenius(root, (f - least.twist) % f, &own_field, zp)).transpose()?;
            Ok(Self(Arc::new(Data {
                prime: prime.clone(),
                field: LocalField::of_parts(least.form, polygon.clone(), Some(least.automorphisms), zp),
                root: root.map_or_else(OnceLock::new, OnceLock::from),
                changes: least.changes,
                caches: Caches::default(),
            })))
        })
    }
}
