//! The canonical form of a completion, and the questions that it answers.

use std::sync::{Arc, OnceLock};

use super::canonical::{frobenius, least, root_of, unramified_polynomial};
use super::coordinates::Coordinates;
use super::factor_ring::residue_field;
use super::handle::{Caches, Completion, Data};
use super::poly::CompletionPoly;
use super::polygon::Polygon;
use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::arith::standard::StandardForm;
use crate::cache::get_or_try;
use crate::error::Result;
use crate::options::Options;

const STAGE: &str = "finding the canonical polynomial";

impl Completion {
    /// The same completion in its canonical form, whose `U` and `E` depend only on the field that they define.
    /// They follow version [`CANONICAL_RULE`](crate::CANONICAL_RULE) of the rule in `docs/completions.md`, and
    /// need not be the LMFDB's.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn canonical(&self, options: &Options) -> Result<Self> {
        self.call(options, STAGE, 1, |zp| self.canonical_in(zp).cloned())
    }

    /// Whether it comes from [`Self::canonical`].
    pub fn is_canonical(&self) -> bool {
        self.0.automorphisms.is_some()
    }

    /// The number of automorphisms over `Q_p`. It is `e f` if and only if the field is Galois.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn automorphisms(&self, options: &Options) -> Result<u64> {
        self.call(options, STAGE, 1, |zp| {
            match self.0.caches.canonical.get().unwrap_or(self).0.automorphisms {
                Some(known) => Ok(known),
                // The search can count them over any `U`.
                None => Ok(least(self.form(), &self.0.polygon, zp)?.automorphisms),
            }
        })
    }

    /// Whether the two are isomorphic as extensions of one `Q_p`. They can be completions of any two fields.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_isomorphic(&self, other: &Self, options: &Options) -> Result<bool> {
        self.call(options, STAGE, 1, |zp| {
            let (mine, theirs) = (&self.0.polygon, &other.0.polygon);
            if zp.p != other.prime().p()
                || self.form().f() != other.form().f()
                || mine.vertices != theirs.vertices
            {
                return Ok(false);
            }
            Ok(self.form().e() == 1
                || self.canonical_in(zp)?.form().eisenstein() == other.canonical_in(zp)?.form().eisenstein())
        })
    }

    /// The residual polynomial of each side of the [ramification polygon](Self::ramification_polygon), from the
    /// left. They depend on the uniformizer, so they are always those of the [canonical](Self::canonical) form:
    /// their coefficients are in `F_p[t] / U` for the canonical `U`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn residual_polynomials(&self, options: &Options) -> Result<Vec<CompletionPoly>> {
        self.call(options, STAGE, 1, |zp| {
            if self.form().e() == 1 {
                return Ok(Vec::new());
            }
            let sides = self.0.polygon.residual_polynomials(self.canonical_in(zp)?.form(), zp)?;
            Ok(sides
                .into_iter()
                .map(|side| CompletionPoly::from_coefficients(side.into_iter().map(Into::into)))
                .collect())
        })
    }

    fn canonical_in(&self, zp: &Padic) -> Result<&Self> {
        if self.is_canonical() {
            return Ok(self);
        }
        get_or_try(&self.0.caches.canonical, || {
            let (prime, polygon, e, f) = (self.prime(), &self.0.polygon, self.form().e(), self.form().f());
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
                form: least.form,
                polygon: polygon.clone(),
                root: root.map_or_else(OnceLock::new, OnceLock::from),
                changes: least.changes,
                automorphisms: Some(least.automorphisms),
                caches: Caches::default(),
            })))
        })
    }
}
