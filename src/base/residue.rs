//! Residues and residual polynomials, in types of their own.
//!
//! Every residue field is kept as one extension of `F_p`, whatever the base and however tall the tower.

use smallvec::SmallVec;

use crate::arith::Padic;
use crate::arith::finite::{Extension, FiniteField};
use crate::error::Result;
use crate::flint::ZPoly;

/// An element of a [`ResidueField`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(crate) struct Residue(ZPoly);

/// A polynomial over a [`ResidueField`].
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct ResidualPoly {
    /// The [flat list](FiniteField) of the coefficients.
    flat: ZPoly,
    /// The degree of the field over `F_p`.
    stride: usize,
}

/// Products of irreducible factors, each with the degree or the multiplicity that its factors share.
pub(crate) type Products = SmallVec<[(ResidualPoly, usize); 2]>;

/// A finite field with its characteristic.
#[derive(Clone, Copy)]
pub(crate) struct ResidueField<'a> {
    field: &'a FiniteField,
    characteristic: &'a Padic<'a>,
}

/// The field `F[y] / psi`. The *coordinates* of an element are a polynomial over `F` of degree below `psi`'s.
#[derive(Debug)]
pub(crate) struct ResidueExtension {
    extension: Extension,
    /// The degree of `F` over `F_p`.
    stride: usize,
}

impl Residue {
    pub fn one() -> Self {
        Self(ZPoly::one())
    }

    pub fn is_zero(&self) -> bool {
        self.0.is_zero()
    }

    /// Whether it lies in `F_p`.
    pub fn is_rational(&self) -> bool {
        self.0.degree() == 0
    }

    /// As a polynomial in the field's generator over `F_p`, with coefficients in `[0, p)`.
    pub fn into_poly(self) -> ZPoly {
        self.0
    }
}

impl ResidualPoly {
    pub fn degree(&self) -> usize {
        self.flat.degree() / self.stride
    }

    pub fn coefficient(&self, j: usize) -> Residue {
        Residue(self.flat.iter().skip(j * self.stride).take(self.stride).cloned().collect())
    }

    /// The [flat list](FiniteField) of the coefficients.
    pub fn flat(&self) -> &ZPoly {
        &self.flat
    }
}

impl<'a> ResidueField<'a> {
    pub fn new(field: &'a FiniteField, characteristic: &'a Padic<'a>) -> Self {
        Self { field, characteristic }
    }

    /// The field as an extension of `F_p`.
    pub fn finite_field(self) -> &'a FiniteField {
        self.field
    }

    /// The class of any polynomial over Z in the field's generator.
    pub fn element(self, a: ZPoly) -> Result<Residue> {
        self.field.element(a, self.characteristic).map(Residue)
    }

    /// `a b^exponent`, for `b != 0`.
    pub fn mul_power(self, a: Residue, b: &Residue, exponent: i64) -> Result<Residue> {
        self.field.mul_power(a.0, &b.0, exponent, self.characteristic).map(Residue)
    }

    pub fn inverse(self, a: &Residue) -> Result<Residue> {
        self.field.inverse(&a.0, self.characteristic).map(Residue)
    }

    /// The polynomial with these coefficients, the constant first.
    pub fn polynomial(self, coefficients: impl IntoIterator<Item = Residue>) -> ResidualPoly {
        self.unflatten(self.field.flatten(coefficients.into_iter().map(|c| c.0)))
    }

    /// The polynomial with this [flat list](FiniteField), whose entries are in `[0, p)`.
    pub fn unflatten(self, flat: ZPoly) -> ResidualPoly {
        ResidualPoly { flat, stride: self.field.degree() }
    }

    /// The monic squarefree parts of a polynomial that is not constant, by rising multiplicity.
    pub fn squarefree(self, f: &ResidualPoly) -> Result<Products> {
        self.field.squarefree(&f.flat, self.characteristic).map(|parts| self.products(parts))
    }

    /// The same for the linear factors alone.
    pub fn linear_parts(self, f: &ResidualPoly) -> Result<Products> {
        self.field.linear_parts(&f.flat, self.characteristic).map(|parts| self.products(parts))
    }

    /// The products of the factors of each degree of a monic squarefree polynomial, by rising degree.
    pub fn distinct_degrees(self, f: ResidualPoly) -> Result<Products> {
        self.field.distinct_degrees(f.flat, self.characteristic).map(|parts| self.products(parts))
    }

    fn products(self, parts: Vec<(ZPoly, usize)>) -> Products {
        parts.into_iter().map(|(part, number)| (self.unflatten(part), number)).collect()
    }

    /// The factors of one of the [products](Self::distinct_degrees), in a fixed order.
    pub fn equal_degree(self, f: &ResidualPoly, degree: usize) -> Result<Vec<ResidualPoly>> {
        let factors = self.field.equal_degree(&f.flat, degree, self.characteristic)?;
        Ok(factors.into_iter().map(|factor| self.unflatten(factor)).collect())
    }

    /// The gcd of the monic `a` and `b`, and `a` divided by it.
    pub fn split_by(self, a: &ResidualPoly, b: &ResidualPoly) -> (ResidualPoly, ResidualPoly) {
        let (common, rest) = match b.degree() {
            0 if b.flat.is_zero() => (a.flat.clone(), ZPoly::one()),
            0 => (ZPoly::one(), a.flat.clone()),
            _ => self.field.split_by(&a.flat, &b.flat, self.characteristic),
        };
        (self.unflatten(common), self.unflatten(rest))
    }

    /// The inverse of `a` modulo a polynomial that is not constant, if they are coprime.
    pub fn inverse_mod(self, a: &ResidualPoly, modulus: &ResidualPoly) -> Option<ResidualPoly> {
        self.field.inverse_mod(&a.flat, &modulus.flat, self.characteristic).map(|flat| self.unflatten(flat))
    }

    /// The extension by a root of the monic irreducible `psi`.
    pub fn extend(self, psi: &ResidualPoly) -> Result<ResidueExtension> {
        let extension = Extension::new(self.field, &psi.flat, self.characteristic)?;
        Ok(ResidueExtension { extension, stride: self.field.degree() })
    }

    /// The field of an extension of any field of this characteristic.
    pub fn of(self, extension: &'a ResidueExtension) -> Self {
        Self { field: &extension.extension.field, ..self }
    }

    /// The element of `extension` with these coordinates, times the class of `y` to this exponent.
    pub fn element_at(
        self,
        extension: &ResidueExtension,
        coordinates: ResidualPoly,
        exponent: i64,
    ) -> Result<Residue> {
        let (Extension { field, root, .. }, zp) = (&extension.extension, self.characteristic);
        field.mul_power(extension.extension.element(coordinates.flat, zp), root, exponent, zp).map(Residue)
    }

    /// The coordinates of an element of `extension` times the class of `y` to this exponent.
    pub fn coordinates(
        self,
        extension: &ResidueExtension,
        a: Residue,
        exponent: i64,
    ) -> Result<ResidualPoly> {
        let (Extension { field, root, .. }, zp) = (&extension.extension, self.characteristic);
        let flat = extension.extension.coordinates(field.mul_power(a.0, root, exponent, zp)?, zp);
        Ok(ResidualPoly { flat, stride: extension.stride })
    }
}
