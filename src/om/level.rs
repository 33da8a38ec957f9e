//! One level of a type, with its value, residue and lift.

use std::borrow::Cow;
use std::sync::{Arc, OnceLock};

use super::expansion::Expansion;
use crate::arith::finite::{Extension, FiniteField};
use crate::arith::{Modulus, Padic, Scaled, div_ceil, inverse_mod};
use crate::cache::get_or_try;
use crate::error::Result;
use crate::flint::{Int, ZPoly};

/// How the values of a level relate to the p-adic digits of coefficients.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    /// `E`, the value of p.
    pub ramification: i64,
    /// The greatest value of a polynomial of content 1, among those of degree below the next key's.
    pub slack: i64,
}

impl Scale {
    pub const GAUSS: Self = Self { ramification: 1, slack: 0 };

    /// The digits of the coefficients that determine a polynomial up to terms of this value.
    pub fn digits_for(self, value: i64) -> i64 {
        div_ceil(value, self.ramification)
    }

    /// The least value at which a polynomial is sure to vanish modulo `p^digits`.
    pub fn value_for(self, digits: i64) -> i64 {
        (digits - 1) * self.ramification + self.slack + 1
    }

    /// The power of p that divides every polynomial of this value or more.
    pub fn content_of(self, value: i64) -> i64 {
        div_ceil(value - self.slack, self.ramification)
    }
}

/// Level `i` of a type: `(phi_i, h_i / e_i, psi_i)`. Level 0 is `(x, 0, psi_0)`.
///
/// Every level but the first and the last multiplies the degree, so recursion over the parents is
/// no deeper than the logarithm of the degree.
#[derive(Debug)]
pub(crate) struct Level {
    pub parent: Option<Arc<Level>>,
    pub key: ZPoly,
    /// The key's whole value. The paper's `h` is the excess over the parent's cut.
    pub h: i64,
    pub e: i64,
    pub f: usize,
    /// The inverse of `h` modulo `e`.
    l: i64,
    /// Monic and irreducible over the [base field](Self::base_field).
    pub psi: ZPoly,
    pub scale: Scale,
    extension: OnceLock<Extension>,
}

/// The terms of least value in the expansion of a polynomial: its value, and all that its residue needs.
#[derive(Clone, Debug)]
pub(crate) struct Form {
    pub value: i64,
    terms: Terms,
}

#[derive(Clone, Debug)]
enum Terms {
    /// At level 0, the polynomial without its content.
    Primitive(ZPoly),
    /// The digits that attain the value, by rising position.
    Digits(Vec<(i64, Form)>),
}

impl Level {
    pub fn first(psi: ZPoly) -> Arc<Self> {
        let (key, f, extension) = (ZPoly::x(), psi.degree(), OnceLock::new());
        Arc::new(Self { parent: None, key, h: 0, e: 1, f, l: 0, psi, scale: Scale::GAUSS, extension })
    }

    /// The level above this one. `h` and `e` are coprime, and `psi != y` is irreducible over [`Self::field`].
    pub fn extend(self: &Arc<Self>, key: ZPoly, h: i64, e: i64, psi: ZPoly) -> Arc<Self> {
        let f = psi.degree() / self.residue_degree();
        let slack = e * self.scale.slack + (e * f as i64 - 1) * h;
        let scale = Scale { ramification: e * self.scale.ramification, slack };
        let (parent, l) = (Some(self.clone()), inverse_mod(h, e));
        Arc::new(Self { parent, key, h, e, f, l, psi, scale, extension: OnceLock::new() })
    }

    /// The degree of [`Self::field`] over `F_p`.
    pub fn residue_degree(&self) -> usize {
        self.psi.degree()
    }

    /// The value that the next key exceeds at every root of this type.
    pub fn cut(&self) -> i64 {
        self.e * self.f as i64 * self.h
    }

    /// This level and those below it, level 0 last.
    pub fn chain(&self) -> impl Iterator<Item = &Self> {
        std::iter::successors(Some(self), |level| level.parent.as_deref())
    }

    /// The field of the coefficients of `psi`.
    pub fn base_field(&self, zp: &Padic) -> Result<Cow<'_, FiniteField>> {
        self.parent
            .as_ref()
            .map_or_else(|| Ok(Cow::Owned(FiniteField::prime())), |p| p.field(zp).map(Cow::Borrowed))
    }

    /// The field of this level's residues.
    pub fn field(&self, zp: &Padic) -> Result<&FiniteField> {
        Ok(&self.extension(zp)?.field)
    }

    fn extension(&self, zp: &Padic) -> Result<&Extension> {
        get_or_try(&self.extension, || Extension::new(&*self.base_field(zp)?, &self.psi, zp))
    }

    /// The form of `a`, of degree below the next key's and known modulo `p^digits`.
    ///
    /// `None` if the value is `digits E` or more: no smaller value depends on the unknown digits.
    pub fn form(&self, mut a: Scaled, mut digits: i64, zp: &Padic) -> Result<Option<Form>> {
        if a.poly.is_zero() || digits <= a.shift {
            return Ok(None);
        }
        let Some(parent) = &self.parent else {
            return Ok(a
                .normalized(digits, zp)
                .map(|a| Form { value: a.shift, terms: Terms::Primitive(a.poly) }));
        };
        let count = a.poly.len().div_ceil(self.key.degree());
        if count == 1 {
            let form = parent.form(a, digits, zp)?;
            return Ok(
                form.map(|form| Form { value: self.e * form.value, terms: Terms::Digits(vec![(0, form)]) })
            );
        }
        let ramification = self.scale.ramification;
        if digits - a.shift > zp.word_digits {
            let Some(primitive) = a.normalized(digits, zp) else { return Ok(None) };
            a = primitive;
            digits = digits.min(a.shift + self.scale.slack / ramification + 1);
        }
        let (mut value, mut terms) = (digits * ramification - 1, Vec::new());
        let reach = |value: i64, s: usize| (value - s as i64 * self.h).div_euclid(ramification) + 1;
        let expansion = Expansion::start(a, digits, &self.key, count, zp)?.finish(|s| reach(value, s))?;
        for (s, digit) in expansion.into_iter().enumerate() {
            let Some(form) = parent.form(digit, reach(value, s), zp)? else { continue };
            let term = self.e * form.value + s as i64 * self.h;
            if term < value {
                value = term;
                terms.clear();
            }
            if term == value {
                terms.push((s as i64, form));
            }
        }
        Ok((!terms.is_empty()).then_some(Form { value, terms: Terms::Digits(terms) }))
    }

    /// Whether `a`, of degree below the next key's, has a value above `bound`.
    pub fn exceeds(&self, a: ZPoly, bound: i64, zp: &Padic) -> Result<bool> {
        Ok(self.form(a.into(), self.scale.digits_for(bound + 1), zp)?.is_none_or(|form| form.value > bound))
    }

    /// The residue of a form of this level. It is multiplicative, and that of p need not be 1.
    pub fn residue(&self, form: &Form, zp: &Padic) -> Result<ZPoly> {
        let (parent, terms) = match (&self.parent, &form.terms) {
            (Some(parent), Terms::Digits(terms)) => (parent, terms),
            (None, Terms::Primitive(a)) => return Ok(zp.modulus(1).canonical(a.clone())),
            _ => unreachable!("a form of another level"),
        };
        let mut coordinates = vec![ZPoly::ZERO; self.f];
        for (s, digit) in terms {
            coordinates[(s / self.e) as usize] = parent.residue(digit, zp)?;
        }
        let extension = self.extension(zp)?;
        let sum = extension.element(parent.field(zp)?.flatten(coordinates), zp);
        extension.field.mul_power(sum, &extension.root, -self.twist(form.value).0, zp)
    }

    /// The quotient and the remainder of `l value` by `e`. The remainder is the lowest position of a
    /// digit that can have this value.
    fn twist(&self, value: i64) -> (i64, i64) {
        ((self.l * value).div_euclid(self.e), (self.l * value).rem_euclid(self.e))
    }

    /// A polynomial of degree below the next key's with this residue and value.
    pub fn lift(&self, residue: ZPoly, value: i64, zp: &Padic) -> Result<Scaled> {
        let Some(parent) = self.parent.as_ref().filter(|_| !residue.is_zero()) else {
            return Ok(Scaled { poly: residue, shift: value });
        };
        let (extension, (twist, first)) = (self.extension(zp)?, self.twist(value));
        let coordinates =
            extension.coordinates(extension.field.mul_power(residue, &extension.root, twist, zp)?, zp);
        let sum = self.lift_poly(parent, &coordinates, (value - first * self.h) / self.e, zp)?;
        self.times_key_power(sum, first, zp)
    }

    /// The sum of `lift(c_j, value - j h) phi^(j e)` over the coefficients `c_j` of `poly`.
    fn lift_poly(&self, parent: &Self, poly: &ZPoly, value: i64, zp: &Padic) -> Result<Scaled> {
        let base = parent.field(zp)?;
        let degree = base.poly_degree(poly);
        let modulus = self.lifting_modulus(zp)?;
        let stride = if degree == 0 { ZPoly::ZERO } else { modulus.pow(&self.key, self.e as usize)? };
        (0..=degree).rev().try_fold(Scaled::default(), |mut sum, j| {
            sum.poly = modulus.signed(modulus.mul(&sum.poly, &stride)?);
            Ok(sum.plus(parent.lift(base.coefficient(poly, j), value - j as i64 * self.h, zp)?, zp))
        })
    }

    /// No power of the key in a lift has a value above the cut, so further digits change no residue.
    fn lifting_modulus<'r>(&self, zp: &Padic<'r>) -> Result<Modulus<'r>> {
        let digits = (self.cut() / self.scale.ramification + 2).max(zp.word_digits);
        zp.allow(self.key.degree() * self.e as usize * self.f / 2 + 1, digits)?;
        Ok(zp.modulus(digits))
    }

    fn times_key_power(&self, a: Scaled, exponent: i64, zp: &Padic) -> Result<Scaled> {
        if exponent == 0 {
            return Ok(a);
        }
        let modulus = self.lifting_modulus(zp)?;
        let poly = modulus.signed(modulus.mul(&a.poly, &modulus.pow(&self.key, exponent as usize)?)?);
        Ok(Scaled { poly, shift: a.shift })
    }

    /// A product of keys and a power of p that has this value. It needs no residue field.
    pub fn monomial(&self, value: i64, zp: &Padic) -> Result<Scaled> {
        let Some(parent) = &self.parent else { return Ok(Scaled { poly: ZPoly::one(), shift: value }) };
        let exponent = self.twist(value).1;
        self.times_key_power(parent.monomial((value - exponent * self.h) / self.e, zp)?, exponent, zp)
    }

    /// A representative of the type: a key for the next level.
    pub fn representative(&self, zp: &Padic) -> Result<ZPoly> {
        match &self.parent {
            Some(parent) => {
                Ok(self.lift_poly(parent, &self.psi, self.f as i64 * self.h, zp)?.at_shift(0, zp))
            }
            None => Ok(self.psi.clone()),
        }
    }

    /// The residue of `p^exponent` times `residue`.
    pub fn times_residue_of_p(&self, residue: ZPoly, exponent: i64, zp: &Padic) -> Result<ZPoly> {
        let p = self.form(Scaled { poly: ZPoly::constant(Int::ONE), shift: 1 }, 2, zp)?;
        let p = p.ok_or_else(|| crate::Error::internal("p has no value"))?;
        self.field(zp)?.mul_power(residue, &self.residue(&p, zp)?, exponent, zp)
    }
}
