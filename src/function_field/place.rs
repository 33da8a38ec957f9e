//! The places of a function field above one place of `F_q(t)`.

use std::borrow::Cow;
use std::cmp::Ordering;

use super::constants::residues;
use super::fibre::Fibre;
use super::fraction::Fraction;
use super::{Function, FunctionField};
use crate::arith::Domain;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::base::{Residue, ResidueField, Tadic};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::{DecompositionOf, PrimeOf, Site};
use crate::local::{Approximant, Decomposed, Element, Local};
use crate::options::Options;
use crate::run::Run;

/// How a place of `F_q(t)` splits in a [`FunctionField`].
///
/// `P` stands for its uniformizer: a monic irreducible polynomial in `t`, or `1/t`. An element that a method gives is
/// integral at every finite place that is not above `P`. If `P` is `1/t`, it is so at all but those above `t`.
pub type PlaceDecomposition = DecompositionOf<FunctionField>;

/// A place of a [`FunctionField`].
pub type Place = PrimeOf<FunctionField>;

pub(crate) struct AbovePlace {
    field: FunctionField,
    place: Function,
    /// The polynomial of a finite place.
    finite: Option<ZPoly>,
    fibre: Fibre,
}

impl FunctionField {
    /// Decomposes a place of `F_q(t)`: an irreducible polynomial in `t`, or [`Self::infinity`].
    ///
    /// # Errors
    /// [`ErrorKind::Reducible`] or [`ErrorKind::InvalidArgument`] if `place` is none; [`ErrorKind::Inseparable`];
    /// [`ErrorKind::InvalidArgument`] if the base's variable was left open; a limit, or cancelling.
    pub fn decompose(&self, place: &Function, options: &Options) -> Result<PlaceDecomposition> {
        self.extension()?;
        self.call(options, "decomposing", |ring| self.decompose_at(self.base_place(place, ring)?, ring))
    }

    /// The monic polynomial of the caller's place of `F_q(t)`, or `None` for infinity.
    pub(super) fn base_place(&self, place: &Function, ring: Fqt) -> Result<Option<ZPoly>> {
        let value = place.value_in(&self.0.ambient)?;
        (*place != self.infinity()).then(|| irreducible(value, &self.0.ambient.base, ring)).transpose()
    }

    /// Decomposes a monic irreducible polynomial, or else infinity, inside a call that has begun.
    pub(super) fn decompose_at(&self, finite: Option<ZPoly>, ring: Fqt) -> Result<PlaceDecomposition> {
        let fibre = Fibre::new(&self.extension()?.f, finite.clone(), ring)?;
        let place = finite.clone().map_or_else(|| self.infinity(), |poly| self.wrap(poly));
        Ok(PlaceDecomposition::new(AbovePlace { field: self.clone(), place, finite, fibre }))
    }
}

/// The order of the finite places of `F_q(t)`: by degree, and then by their coefficients from the top.
pub(super) fn order_of_places(a: &ZPoly, b: &ZPoly) -> Ordering {
    a.len().cmp(&b.len()).then_with(|| a.iter().rev().cmp(b.iter().rev()))
}

/// The monic multiple of an irreducible polynomial in `t`.
fn irreducible(place: &Fraction, base: &str, ring: Fqt) -> Result<ZPoly> {
    let poly = match &place.numerator[..] {
        [poly] if place.denominator.is_one() && ring.degree(poly) > 0 => ring.monic(poly),
        _ => {
            let message =
                format!("a place is infinity, or a polynomial in {base} alone that is not constant over F_q");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
    };
    if !ring.is_irreducible(&poly)? {
        return Err(Error::new(ErrorKind::Reducible, "the polynomial of the place is reducible over F_q"));
    }
    Ok(poly)
}

impl PlaceDecomposition {
    /// `P`: the [`Self::base_prime`].
    pub fn place(&self) -> &Function {
        self.base_prime()
    }

    /// Whether `P` is `1/t`.
    pub fn is_infinite(&self) -> bool {
        self.site().finite.is_none()
    }

    /// The [`Self::basis_elements`]. At infinity they are a basis of the ring at infinity.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn basis(&self, options: &Options) -> Result<Vec<Function>> {
        self.basis_elements(options)
    }

    pub(crate) fn fibre(&self) -> &Fibre {
        &self.site().fibre
    }
}

impl Site for AbovePlace {
    type Field = FunctionField;
    type Exact = Bivariate;
    type Poly = Bivariate;
    type Base<'a> = Tadic<'a>;

    const NOUN: &str = "place";

    fn field(&self) -> &FunctionField {
        &self.field
    }

    fn base_prime(&self) -> &Function {
        &self.place
    }

    fn p(&self) -> &Int {
        self.field.p()
    }

    fn base_shape(&self) -> (u64, u64) {
        (1, self.fibre.degree as u64)
    }

    fn base_uniformizer(&self, _: &Run) -> Result<Function> {
        Ok(self.place.clone())
    }

    /// Infinity is last.
    fn order(&self, other: &Self) -> Ordering {
        match (&self.finite, &other.finite) {
            (Some(a), Some(b)) => order_of_places(a, b),
            (a, b) => a.is_none().cmp(&b.is_none()),
        }
    }

    fn decomposed(&self) -> &Decomposed<Bivariate> {
        &self.fibre.decomposed
    }

    fn with_local<T: Send>(
        &self,
        run: &Run,
        _: i64,
        work: impl FnOnce(&Local<Tadic>) -> Result<T> + Send,
    ) -> Result<T> {
        self.field.with_ring(run, |ring| self.fibre.with_local(ring, work))
    }

    fn import<'a>(&self, a: &'a Function, local: &Local<Tadic>) -> Result<Element<'a, Bivariate>> {
        let Fraction { numerator, denominator } =
            self.fibre.localize(a.value_in(&self.field.0.ambient)?, local.base.ring);
        local.element_of(Cow::Owned(numerator), Cow::Owned(denominator))
    }

    fn complement(&self, a: &Bivariate, local: &Local<Tadic>) -> Result<Option<Bivariate>> {
        local.base.ring.in_x().complement(local.f, a)
    }

    fn export(&self, a: Approximant<Bivariate>, local: &Local<Tadic>) -> Result<Function> {
        Ok(self.field.wrap(self.fibre.export(a, local.base)?))
    }

    fn export_factor(&self, factor: Bivariate, _: i64, local: &Local<Tadic>) -> Result<Function> {
        Ok(self.field.wrap(self.fibre.globalize(&factor.into(), local.base.ring)))
    }

    fn residue(a: &Poly, field: ResidueField, local: &Local<Tadic>) -> Result<Residue> {
        field.element(residues(a, local.base.ring)?)
    }
}
