//! A finite extension of `Q_p` by itself: its standard form, its invariants and its canonical form.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::canonical::{least, root_of};
use super::poly::CompletionPoly;
use super::polygon::Polygon;
use super::unramified::{Unramified, with_scalars};
use crate::arith::finite::FiniteField;
use crate::arith::standard::StandardForm;
use crate::arith::{Padic, Quotient};
use crate::base::StandardTables;
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::number_field::primes::require_prime;
use crate::options::Options;
use crate::run::Run;

pub(super) const CANONICAL_STAGE: &str = "finding the canonical polynomial";

/// A finite extension of `Q_p`, in the standard form `Q_p[t][x] / (U(t), E(x))`.
///
/// `U` is irreducible modulo p, and `E` is Eisenstein. Both are exact. So is an element that goes in, which is any
/// polynomial in `x` and `t` over Q. One that comes out is right modulo the power of p that was asked for.
///
/// ```
/// use montes::{LocalField, Options};
///
/// let options = Options::default();
/// let field = LocalField::new(&2.into(), &"t".parse()?, &"x^2 - 2".parse()?, &options)?;
/// let extensions = field.extensions(&field.parse_poly("y^4 - 2", &options)?, &options)?;
/// assert_eq!(extensions.len(), 2);
/// assert_eq!(extensions[0].field(&options)?.slopes(), [(3, 1), (4, 1)]);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct LocalField(Arc<Data>);

struct Data {
    p: Int,
    form: StandardForm,
    polygon: Polygon,
    /// Their number, if this form is the canonical one.
    automorphisms: Option<u64>,
    canonical: OnceLock<LocalField>,
    tables: OnceLock<StandardTables>,
}

fn refusal(message: &str) -> Error {
    Error::new(ErrorKind::InvalidArgument, message)
}

impl LocalField {
    /// `Q_p`, with `U = t` and `E = x - p`.
    ///
    /// # Errors
    /// [`ErrorKind::NotPrime`], a limit, or cancelling.
    pub fn padic(p: &Int, options: &Options) -> Result<Self> {
        let eisenstein = CompletionPoly::from_coefficients([(-p).into(), Int::ONE.into()]);
        Self::new(p, &ZPoly::x().into(), &eisenstein, options)
    }

    /// The field of a pair `U`, `E`, which it keeps. Both are monic, with coefficients in Z and in `Z[t]`.
    ///
    /// # Errors
    /// [`ErrorKind::NotPrime`]; [`ErrorKind::Reducible`] unless `U` is irreducible modulo p;
    /// [`ErrorKind::InvalidArgument`] if it has another fault, or `E` is not Eisenstein; a limit, or cancelling.
    pub fn new(p: &Int, unramified: &Poly, eisenstein: &CompletionPoly, options: &Options) -> Result<Self> {
        Run::call(options, "checking the standard form", |run| {
            require_prime(p, run)?;
            let (zp, poly, rows) = (&Padic::new(p, run), unramified.numerator(), eisenstein.coefficients());
            if !unramified.denominator().is_one() || !poly.is_monic() || poly.degree() == 0 {
                return Err(refusal("the unramified polynomial must be monic, over Z, and not constant"));
            }
            if rows.len() < 2 || rows.iter().any(|row| !row.denominator().is_one()) {
                return Err(refusal("the Eisenstein polynomial must be over Z[t], and not constant"));
            }
            zp.allow(rows.len().saturating_mul(poly.degree()), 1)?;
            let (fp, residue) = (FiniteField::prime(), zp.modulus(1).canonical(poly.clone()));
            if !fp.is_separable(&residue, zp)
                || fp.distinct_degrees(residue.clone(), zp)?[0].1 < poly.degree()
            {
                return Err(Error::new(
                    ErrorKind::Reducible,
                    "the unramified polynomial is reducible modulo p",
                ));
            }
            let form = StandardForm::of_unramified(FiniteField::new(residue), p).with_unramified(poly);
            let flat = form
                .residue_field()
                .flatten(rows.iter().map(|row| form.exact_scalar(row.numerator().clone())));
            let e = rows.len() - 1;
            if flat.len() != e * form.f() + 1 || !flat.is_monic() {
                return Err(refusal("the Eisenstein polynomial must be monic"));
            }
            let form = form.with_eisenstein(flat);
            if form.valuation(&form.tail(), e as i64 + 1, zp) != e as i64 {
                return Err(refusal(
                    "the polynomial is not Eisenstein: p must divide its lower coefficients, and its constant term once",
                ));
            }
            Ok(Self::of_form(form, zp))
        })
    }

    pub(crate) fn of_form(form: StandardForm, zp: &Padic) -> Self {
        let polygon = Polygon::new(&form, zp);
        Self::of_parts(form, polygon, None, zp)
    }

    /// From an `E` with [enough digits](Polygon::digits_needed), of which it keeps those that can change the field.
    pub(crate) fn shortened(mut form: StandardForm, zp: &Padic) -> Self {
        let polygon = Polygon::new(&form, zp);
        if form.e() > 1 {
            form = form.with_tail(&form.shortest(form.tail(), polygon.weight_limit() + form.e() as i64, zp));
        }
        Self::of_parts(form, polygon, None, zp)
    }

    pub(super) fn of_parts(
        form: StandardForm,
        polygon: Polygon,
        automorphisms: Option<u64>,
        zp: &Padic,
    ) -> Self {
        let (p, canonical, tables) = (zp.p.clone(), OnceLock::new(), OnceLock::new());
        Self(Arc::new(Data { p, form, polygon, automorphisms, canonical, tables }))
    }

    pub(crate) fn form(&self) -> &StandardForm {
        &self.0.form
    }

    pub(crate) fn polygon(&self) -> &Polygon {
        &self.0.polygon
    }

    /// What the engine needs to run over this field.
    pub(super) fn tables(&self, zp: &Padic) -> Result<&StandardTables> {
        get_or_try(&self.0.tables, || StandardTables::new(self.form().clone(), zp))
    }

    /// Does one public call.
    pub(super) fn call<T>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Padic) -> Result<T>,
    ) -> Result<T> {
        Run::call(options, stage, |run| work(&Padic::new(self.p(), run)))
    }

    /// The prime.
    pub fn p(&self) -> &Int {
        &self.0.p
    }

    /// `e`, over `Q_p`.
    pub fn ramification_index(&self) -> u64 {
        self.form().e() as u64
    }

    /// `f`, over `Q_p`.
    pub fn residue_degree(&self) -> u64 {
        self.form().f() as u64
    }

    /// `U`: monic of degree `f`, and irreducible modulo p. Its variable is `t`.
    pub fn unramified_polynomial(&self) -> Poly {
        self.form().unramified().clone().into()
    }

    /// `E`: monic of degree `e`, and Eisenstein over `Z_p[t] / U`.
    pub fn eisenstein_polynomial(&self) -> CompletionPoly {
        CompletionPoly::from_flat(self.form().eisenstein(), self.form().f(), &Int::ONE)
    }

    /// The same field in its canonical form: see [`Completion::canonical`](crate::Completion::canonical).
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn canonical(&self, options: &Options) -> Result<Self> {
        self.call(options, CANONICAL_STAGE, |zp| self.canonical_in(zp).cloned())
    }

    /// Whether it comes from [`Self::canonical`], or from a canonical completion.
    pub fn is_canonical(&self) -> bool {
        self.0.automorphisms.is_some()
    }

    /// The number of automorphisms over `Q_p`. It is `e f` if and only if the field is Galois.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn automorphisms(&self, options: &Options) -> Result<u64> {
        self.call(options, CANONICAL_STAGE, |zp| {
            match self.0.canonical.get().unwrap_or(self).0.automorphisms {
                Some(known) => Ok(known),
                None if self.form().e() == 1 => Ok(self.residue_degree()),
                // The search can count them over any `U`.
                None => Ok(least(self.form(), self.polygon(), zp)?.automorphisms),
            }
        })
    }

    /// Whether the two are isomorphic as extensions of one `Q_p`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_isomorphic(&self, other: &Self, options: &Options) -> Result<bool> {
        self.call(options, CANONICAL_STAGE, |zp| {
            if zp.p != other.p()
                || self.form().f() != other.form().f()
                || self.polygon().vertices != other.polygon().vertices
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
        self.call(options, CANONICAL_STAGE, |zp| {
            if self.form().e() == 1 {
                return Ok(Vec::new());
            }
            let sides = self.polygon().residual_polynomials(self.canonical_in(zp)?.form(), zp)?;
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
        get_or_try(&self.0.canonical, || {
            let (own, unramified) = (self.form(), Unramified::canonical(self.form().f(), zp)?);
            let (mut form, field) = (unramified.form().clone(), unramified.field());
            if own.e() > 1 {
                let (root, digits) =
                    (root_of(own.residue_field().modulus(), field, zp)?, Polygon::digits_needed(own.e(), zp));
                let scalars = unramified.embedding(own.unramified(), &root, digits, zp)?;
                form = form.with_eisenstein(with_scalars(
                    own.eisenstein(),
                    &scalars,
                    field,
                    &zp.modulus(digits),
                ));
            }
            let least = least(&form, self.polygon(), zp)?;
            Ok(Self::of_parts(least.form, self.polygon().clone(), Some(least.automorphisms), zp))
        })
    }
}

impl fmt::Debug for LocalField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("LocalField")
            .field("p", self.p())
            .field("unramified", &format_args!("{}", self.unramified_polynomial().display_in("t")))
            .field("eisenstein", &self.eisenstein_polynomial())
            .finish()
    }
}
