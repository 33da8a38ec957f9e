//! The places of a function field above one place of `F_q(t)`.

use std::fmt;
use std::sync::Arc;

use super::constants::residues;
use super::fibre::Fibre;
use super::fraction::Fraction;
use super::{Function, FunctionField};
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::base::Tadic;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::local::{Approximant, Element, Local, checked_precision};
use crate::options::Options;

const DIFFERENT: &str = "computing the different";
const VALUATIONS: &str = "computing valuations";
const RESIDUES: &str = "computing residues";
const GENERATORS: &str = "computing generators";
const FACTORS: &str = "lifting factors";

/// How a place of `F_q(t)` splits in a [`FunctionField`].
///
/// The places above it are sorted as the primes of a [`Decomposition`](crate::Decomposition) are. `P` stands for
/// its uniformizer: a monic irreducible polynomial in `t`, or `1/t`. An element that a method gives is integral at
/// every finite place that is not above `P`. If `P` is `1/t`, it is so at all but those above `t`.
#[derive(Clone)]
pub struct PlaceDecomposition(Arc<Data>);

struct Data {
    field: FunctionField,
    place: Function,
    fibre: Fibre,
}

/// A place of a [`FunctionField`].
#[derive(Clone)]
pub struct Place {
    decomposition: PlaceDecomposition,
    position: usize,
}

impl FunctionField {
    /// Decomposes a place of `F_q(t)`: an irreducible polynomial in `t`, or [`Self::infinity`].
    ///
    /// # Errors
    /// [`ErrorKind::Reducible`] or [`ErrorKind::InvalidArgument`] if `place` is none; [`ErrorKind::Inseparable`];
    /// [`ErrorKind::InvalidArgument`] if the base's variable was left open; a limit, or cancelling.
    pub fn decompose(&self, place: &Function, options: &Options) -> Result<PlaceDecomposition> {
        let (f, value) = (&self.extension()?.f, place.value_in(&self.0.ambient)?);
        self.call(options, "decomposing", |ring| {
            let finite = (*place != self.infinity())
                .then(|| irreducible(value, &self.0.ambient.base, ring))
                .transpose()?;
            let place = finite.clone().map_or_else(|| self.infinity(), |poly| self.wrap(poly));
            Ok(PlaceDecomposition(Arc::new(Data {
                field: self.clone(),
                place,
                fibre: Fibre::new(f, finite, ring)?,
            })))
        })
    }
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
    /// The field.
    pub fn field(&self) -> &FunctionField {
        &self.0.field
    }

    /// `P`.
    pub fn place(&self) -> &Function {
        &self.0.place
    }

    /// Whether `P` is `1/t`.
    pub fn is_infinite(&self) -> bool {
        self.0.place == self.0.field.infinity()
    }

    /// The characteristic.
    pub fn p(&self) -> &Int {
        self.0.field.p()
    }

    /// Half of `v_P(disc F)` less [`Self::disc_valuation`]. At infinity `F` is first divided by `t` to its degree.
    pub fn index(&self) -> u64 {
        self.0.fibre.decomposed.index()
    }

    /// The number of places above `P`.
    pub fn count(&self) -> usize {
        self.0.fibre.decomposed.count()
    }

    /// The place at `position`, from 0.
    ///
    /// # Errors
    /// [`ErrorKind::OutOfRange`].
    pub fn prime(&self, position: usize) -> Result<Place> {
        if position >= self.count() {
            return Err(Error::out_of_range("place", position, self.count()));
        }
        Ok(Place { decomposition: self.clone(), position })
    }

    /// The places above `P`.
    pub fn primes(&self) -> Vec<Place> {
        (0..self.count()).map(|position| Place { decomposition: self.clone(), position }).collect()
    }

    /// The exponent of `P` in the discriminant of the field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn disc_valuation(&self, options: &Options) -> Result<u64> {
        self.call(options, DIFFERENT, |local| local.disc_valuation())
    }

    /// Every place's [`Place::generator`], for less than one by one.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generators(&self, options: &Options) -> Result<Vec<Function>> {
        self.call(options, GENERATORS, |local| {
            Ok(local.generators()?.into_iter().map(|it| self.export(it, local)).collect())
        })
    }

    /// Every place's [`Place::local_factor`], for less than one by one.
    ///
    /// # Errors
    /// As for [`Place::local_factor`].
    pub fn local_factors(&self, precision: u64, options: &Options) -> Result<Vec<Function>> {
        let precision = checked_precision(precision, options.limits())?;
        self.call(options, FACTORS, |local| {
            Ok(local.factors(precision)?.into_iter().map(|it| self.export_factor(it, local)).collect())
        })
    }

    /// The [valuation](Place::valuation) of an element at each place.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], a limit, or cancelling.
    pub fn valuations(&self, element: &Function, options: &Options) -> Result<Vec<Option<i64>>> {
        self.with_element(element, options, VALUATIONS, |local, element, numerator| {
            local.valuations(element, || complement(local.f, numerator, local.base.ring))
        })
    }

    /// A triangular basis of the integral closure of the local ring at `P`: element `i` has degree `i` in `x`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn basis(&self, options: &Options) -> Result<Vec<Function>> {
        self.call(options, "finding a basis", |local| {
            local.basis_elements(&local.basis(None)?, 0..local.f.degree(), |it| Ok(self.export(it, local)))
        })
    }

    pub(crate) fn fibre(&self) -> &Fibre {
        &self.0.fibre
    }

    /// Does one public call.
    pub(crate) fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Local<Tadic>) -> Result<T> + Send,
    ) -> Result<T> {
        self.0.field.call(options, stage, |ring| self.0.fibre.with_local(ring, work))
    }

    /// Does one public call on an element. `work` also gets its numerator in the engine's coordinate.
    fn with_element<T: Send>(
        &self,
        element: &Function,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Local<Tadic>, &Element<Bivariate>, &Bivariate) -> Result<T> + Send,
    ) -> Result<T> {
        let element = element.value_in(&self.0.field.0.ambient)?;
        self.call(options, stage, |local| {
            let Fraction { numerator, denominator } = self.0.fibre.localize(element, local.base.ring);
            work(local, &local.element(&numerator, &denominator)?, &numerator)
        })
    }

    fn export(&self, a: Approximant<Bivariate>, local: &Local<Tadic>) -> Function {
        self.0.field.wrap(self.0.fibre.export(a, local.base))
    }

    fn export_factor(&self, factor: Bivariate, local: &Local<Tadic>) -> Function {
        self.0.field.wrap(self.0.fibre.globalize(&factor.into(), local.base.ring))
    }
}

/// `f` over its gcd with `a != 0`, unless they are coprime.
pub(super) fn complement(f: &Bivariate, a: &Bivariate, ring: Fqt) -> Result<Option<Bivariate>> {
    let common = ring.gcd_in_x(f.clone(), a.clone())?;
    Ok((common.degree() > 0).then(|| ring.quotient_in_x(f, &common)))
}

impl Place {
    /// The decomposition that this place is part of.
    pub fn decomposition(&self) -> &PlaceDecomposition {
        &self.decomposition
    }

    /// Its position in the decomposition, from 0.
    pub fn position(&self) -> usize {
        self.position
    }

    /// The characteristic.
    pub fn p(&self) -> &Int {
        self.decomposition.p()
    }

    /// `e`: the valuation of `P`.
    pub fn ramification_index(&self) -> u64 {
        self.decomposition.0.fibre.decomposed.e(self.position)
    }

    /// `f`: the degree of its residue field over that of `P`.
    pub fn residue_degree(&self) -> u64 {
        self.decomposition.0.fibre.decomposed.f(self.position)
    }

    /// The degree of its residue field over `F_q`.
    pub fn degree(&self) -> u64 {
        self.residue_degree() * self.decomposition.0.fibre.degree as u64
    }

    /// Its exponent in the different over `F_q(t)`. That is `e - 1` unless p divides `e`, and then it has no bound.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn different_exponent(&self, options: &Options) -> Result<u64> {
        self.decomposition.call(options, DIFFERENT, |local| local.different(self.position))
    }

    /// An element of valuation 1 here, and 0 at the other places above `P`. With `P` it generates this one's ideal.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generator(&self, options: &Options) -> Result<Function> {
        let d = &self.decomposition;
        d.call(options, GENERATORS, |local| Ok(d.export(local.generator(self.position)?, local)))
    }

    /// The irreducible factor of `F` over the completion at `P` that belongs to this place, modulo `P^precision`.
    /// It is primitive, and its leading coefficient is exactly a power of `P`.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if the precision is 0, a limit, or cancelling.
    pub fn local_factor(&self, precision: u64, options: &Options) -> Result<Function> {
        let (d, precision) = (&self.decomposition, checked_precision(precision, options.limits())?);
        d.call(options, FACTORS, |local| Ok(d.export_factor(local.factor(self.position, precision)?, local)))
    }

    /// The valuation of an element, with `v(P) = e`. `None` stands for infinity: the element is zero, or a zero
    /// divisor that vanishes on this place's component.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], a limit, or cancelling.
    pub fn valuation(&self, element: &Function, options: &Options) -> Result<Option<i64>> {
        self.decomposition.with_element(element, options, VALUATIONS, |local, element, numerator| {
            local.valuation(self.position, element, || complement(local.f, numerator, local.base.ring))
        })
    }

    /// The monic irreducible `T` over the prime field for which the residue field is `F_p[x] / T`.
    /// [Reduce](Self::reduce) `a` and `t` to see how it contains the residue field of `P`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn residue_modulus(&self, options: &Options) -> Result<Poly> {
        self.decomposition.call(options, RESIDUES, |local| {
            Ok(local.residue_field(self.position)?.finite_field().modulus().clone().into())
        })
    }

    /// The value of an element here, in the [residue field](Self::residue_modulus), with coefficients in `[0, p)`.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`] at a pole, [`ErrorKind::FieldMismatch`], a limit, or cancelling.
    pub fn reduce(&self, element: &Function, options: &Options) -> Result<Poly> {
        self.decomposition.with_element(element, options, RESIDUES, |local, element, _| {
            Ok(local.reduce(self.position, element)?.into_poly().into())
        })
    }

    /// An element that is integral above `P`, and [reduces](Self::reduce) to the class of `residue`.
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] if p divides the denominator of `residue`, a limit, or cancelling.
    pub fn lift(&self, residue: &Poly, options: &Options) -> Result<Function> {
        self.decomposition.call(options, RESIDUES, |local| {
            let residue = local.residue_field(self.position)?.element(residues(residue, local.base.ring)?)?;
            Ok(self.decomposition.export(local.lift(self.position, residue)?, local))
        })
    }
}

impl PartialEq for Place {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.decomposition, &other.decomposition);
        (self.position, a.place(), a.field()) == (other.position, b.place(), b.field())
    }
}

impl Eq for Place {}

impl fmt::Debug for Place {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Place")
            .field("above", self.decomposition.place())
            .field("position", &self.position)
            .field("e", &self.ramification_index())
            .field("f", &self.residue_degree())
            .finish()
    }
}

impl fmt::Debug for PlaceDecomposition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("PlaceDecomposition")
            .field("index", &self.index())
            .field("primes", &self.primes())
            .finish()
    }
}
