//! One level of a type, with its value, residue and lift.
//!
//! Level `i` measures the polynomials `a` of degree below the next key's. Their **value** is the integer
//! `V_i(a) = E_i v(a(theta))`, the same at every root `theta` of the type. Their **residue** lies in the
//! field `F_(i+1) = F_i[y] / psi_i`. Both are multiplicative.

use std::sync::{Arc, OnceLock};

use super::expansion::Expansion;
use crate::arith::{Polynomial, Quotient, div_ceil, inverse_mod};
use crate::base::{Base, ResidualPoly, Residue, ResidueExtension, ResidueField, Scaled};
use crate::cache::get_or_try;
use crate::error::{Error, Result};

/// How the values of a level relate to the precision of a polynomial's coefficients.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Scale {
    /// `E`, the value of `pi`.
    pub ramification: i64,
    /// The greatest value of a polynomial that `pi` does not divide, among those that the level measures.
    pub slack: i64,
}

impl Scale {
    /// That of level 0, where a value is the least valuation of a coefficient.
    pub const GAUSS: Self = Self { ramification: 1, slack: 0 };

    /// The precision that determines a polynomial up to terms of this value.
    pub fn precision_for(self, value: i64) -> i64 {
        div_ceil(value, self.ramification)
    }

    /// The least value at which a polynomial is sure to vanish to this precision.
    pub fn value_for(self, precision: i64) -> i64 {
        (precision - 1) * self.ramification + self.slack + 1
    }

    /// The power of `pi` that divides every polynomial of this value or more.
    pub fn content_of(self, value: i64) -> i64 {
        div_ceil(value - self.slack, self.ramification)
    }

    /// A precision at which a key can be truncated and stay as good a key, for roots at which its value
    /// is above `cut`. Results depend on it: the lost terms have a value of more than `cut + E`.
    pub fn precision_of_key(self, cut: i64) -> i64 {
        cut / self.ramification + 2
    }
}

/// What makes residues multiplicative on a side of slope `-h / e`: the term `a_s phi^s` of a polynomial of
/// value `w` goes with `z^((s - l w) / e)`, where `l h = 1` modulo `e` and `z` is the root of `psi`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Twist {
    e: i64,
    l: i64,
}

impl Twist {
    pub fn new(h: i64, e: i64) -> Self {
        Self { e, l: inverse_mod(h, e) }
    }

    /// The `t` and `s_0 < e` for which the terms that can have this value are at `s_0 + j e`, and go with
    /// `z^(j - t)`.
    pub fn at(self, value: i64) -> (i64, i64) {
        let (quotient, remainder) = (value.div_euclid(self.e), value.rem_euclid(self.e));
        (self.l * quotient + self.l * remainder / self.e, self.l * remainder % self.e)
    }
}

/// Level `i` of a type: `(phi_i, h_i / e_i, psi_i)`. Level 0 is `(x, 0, psi_0)`.
///
/// Every level but the first and the last multiplies the degree, so recursion over the parents is
/// no deeper than the logarithm of the degree.
#[derive(Debug)]
pub(crate) struct Level<P> {
    pub parent: Option<Arc<Self>>,
    pub key: P,
    /// The key's whole value. The paper's `h` is the excess over the parent's cut.
    pub h: i64,
    pub e: i64,
    /// The degree of `psi`.
    pub f: usize,
    /// Monic and irreducible over the [field below](Self::field_below).
    pub psi: ResidualPoly,
    /// `f_0 ... f_i`: the degree of [`Self::field`] over the base's residue field.
    pub residue_degree: usize,
    pub scale: Scale,
    twist: Twist,
    extension: OnceLock<ResidueExtension>,
}

/// The terms of least value in the expansion of a polynomial: its value, and all that its residue needs.
#[derive(Clone, Debug)]
pub(crate) struct InitialForm<P> {
    pub value: i64,
    terms: Terms<P>,
}

#[derive(Clone, Debug)]
enum Terms<P> {
    /// At level 0, the polynomial without its content.
    Primitive(P),
    /// The `s` at which `a_s phi^s` attains the value, rising, each with the form of `a_s` a level lower.
    Expanded(Vec<(i64, InitialForm<P>)>),
}

impl<P: Polynomial> Level<P> {
    /// Level 0, for an irreducible factor modulo `pi`.
    pub fn first(psi: ResidualPoly) -> Arc<Self> {
        let (key, f, scale, twist) = (P::x(), psi.degree(), Scale::GAUSS, Twist::new(0, 1));
        let extension = OnceLock::new();
        Arc::new(Self { parent: None, key, h: 0, e: 1, f, psi, residue_degree: f, scale, twist, extension })
    }

    /// The level above this one. `h` and `e` are coprime, and `psi != y` is irreducible over [`Self::field`].
    pub fn extend(self: &Arc<Self>, key: P, h: i64, e: i64, psi: ResidualPoly) -> Arc<Self> {
        let f = psi.degree();
        let slack = e * self.scale.slack + (e * f as i64 - 1) * h;
        let scale = Scale { ramification: e * self.scale.ramification, slack };
        let (parent, residue_degree, twist) = (Some(self.clone()), self.residue_degree * f, Twist::new(h, e));
        Arc::new(Self { parent, key, h, e, f, psi, residue_degree, scale, twist, extension: OnceLock::new() })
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
    pub fn field_below<'a>(&'a self, base: &'a impl Base<Poly = P>) -> Result<ResidueField<'a>> {
        self.parent.as_ref().map_or_else(|| Ok(base.residue_field()), |parent| parent.field(base))
    }

    /// The field of this level's residues.
    pub fn field<'a>(&'a self, base: &'a impl Base<Poly = P>) -> Result<ResidueField<'a>> {
        Ok(base.residue_field().of(self.extension(base)?))
    }

    fn extension(&self, base: &impl Base<Poly = P>) -> Result<&ResidueExtension> {
        get_or_try(&self.extension, || self.field_below(base)?.extend(&self.psi))
    }

    /// The initial form of `a`, which is known to this precision: `V_i(a)` is the least `e V_(i-1)(a_s) + s h`.
    ///
    /// `None` if the value is `precision E` or more. No smaller value depends on what is unknown.
    pub fn initial_form(
        &self,
        mut a: Scaled<P>,
        mut precision: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<Option<InitialForm<P>>> {
        if a.poly.is_zero() || precision <= a.shift {
            return Ok(None);
        }
        let Some(parent) = &self.parent else {
            let primitive = a.normalized(precision, base);
            return Ok(primitive.map(|a| InitialForm { value: a.shift, terms: Terms::Primitive(a.poly) }));
        };
        let count = a.poly.len().div_ceil(self.key.degree());
        if count == 1 {
            let raise = |form: InitialForm<P>| InitialForm {
                value: self.e * form.value,
                terms: Terms::Expanded(vec![(0, form)]),
            };
            return Ok(parent.initial_form(a, precision, base)?.map(raise));
        }
        let ramification = self.scale.ramification;
        if precision - a.shift > base.cheap_precision() {
            // Without its content the value is at most the slack, which a low precision shows.
            let Some(primitive) = a.normalized(precision, base) else { return Ok(None) };
            a = primitive;
            precision = precision.min(a.shift + self.scale.slack / ramification + 1);
        }
        let (mut value, mut terms) = (precision * ramification - 1, Vec::new());
        // The precision that shows whether the term at `s` has this value or less.
        let needed = |value: i64, s: usize| (value - s as i64 * self.h).div_euclid(ramification) + 1;
        let expansion =
            Expansion::start(a, precision, &self.key, count, base)?.finish(|s| needed(value, s))?;
        for (s, a_s) in expansion.into_iter().enumerate() {
            let Some(form) = parent.initial_form(a_s, needed(value, s), base)? else { continue };
            let term = self.e * form.value + s as i64 * self.h;
            if term < value {
                value = term;
                terms.clear();
            }
            if term == value {
                terms.push((s as i64, form));
            }
        }
        Ok((!terms.is_empty()).then_some(InitialForm { value, terms: Terms::Expanded(terms) }))
    }

    /// Whether `a` has a value above `bound`.
    pub fn exceeds(&self, a: P, bound: i64, base: &impl Base<Poly = P>) -> Result<bool> {
        let form = self.initial_form(a.into(), self.scale.precision_for(bound + 1), base)?;
        Ok(form.is_none_or(|form| form.value > bound))
    }

    /// The residue of an initial form of this level. That of `pi` need not be 1.
    pub fn residue(&self, form: &InitialForm<P>, base: &impl Base<Poly = P>) -> Result<Residue> {
        let coordinates = match (&self.parent, &form.terms) {
            (None, Terms::Primitive(a)) => base.reduce(a),
            (Some(parent), Terms::Expanded(terms)) => {
                let mut coordinates = vec![Residue::default(); self.f];
                for (s, a_s) in terms {
                    coordinates[(s / self.e) as usize] = parent.residue(a_s, base)?;
                }
                parent.field(base)?.polynomial(coordinates)
            }
            _ => unreachable!("a form of another level"),
        };
        base.residue_field().element_at(self.extension(base)?, coordinates, -self.twist.at(form.value).0)
    }

    /// `residue` times that of `pi^exponent`.
    pub fn times_residue_of_pi(
        &self,
        residue: Residue,
        exponent: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<Residue> {
        let pi = self.initial_form(Scaled::power_of_pi(1), 2, base)?;
        let pi = pi.ok_or_else(|| Error::internal("the uniformizer has no value"))?;
        self.field(base)?.mul_power(residue, &self.residue(&pi, base)?, exponent)
    }

    /// A polynomial of degree below the next key's with this residue and value.
    /// From the value [`Self::cut`] on, its shift is not negative.
    pub fn lift(&self, residue: Residue, value: i64, base: &impl Base<Poly = P>) -> Result<Scaled<P>> {
        if residue.is_zero() {
            return Ok(Scaled::default());
        }
        let (twist, first) = self.twist.at(value);
        let coordinates = base.residue_field().coordinates(self.extension(base)?, residue, twist)?;
        let Some(parent) = &self.parent else {
            return Ok(Scaled { poly: base.lift(&coordinates), shift: value });
        };
        let sum = self.lift_poly(parent, &coordinates, (value - first * self.h) / self.e, base)?;
        self.times_key_power(sum, first, base)
    }

    /// A representative of the type: a key for the next level.
    pub fn representative(&self, base: &impl Base<Poly = P>) -> Result<P> {
        let Some(parent) = &self.parent else { return Ok(base.lift(&self.psi)) };
        Ok(self.lift_poly(parent, &self.psi, self.f as i64 * self.h, base)?.lowered_to(0, base))
    }

    /// A product of keys and a power of `pi` that has this value. It needs no residue field.
    pub fn monomial(&self, value: i64, base: &impl Base<Poly = P>) -> Result<Scaled<P>> {
        let Some(parent) = &self.parent else { return Ok(Scaled::power_of_pi(value)) };
        let exponent = self.twist.at(value).1;
        self.times_key_power(parent.monomial((value - exponent * self.h) / self.e, base)?, exponent, base)
    }

    /// The sum of `lift(c_j, value - j h) phi^(j e)` over the coefficients `c_j` of `poly`.
    fn lift_poly(
        &self,
        parent: &Self,
        poly: &ResidualPoly,
        value: i64,
        base: &impl Base<Poly = P>,
    ) -> Result<Scaled<P>> {
        let ring = self.lifting_ring(base)?;
        let stride = if poly.degree() == 0 { P::default() } else { ring.pow(&self.key, self.e as usize)? };
        (0..=poly.degree()).rev().try_fold(Scaled::default(), |mut sum: Scaled<P>, j| {
            sum.poly = ring.shortened(ring.mul(&sum.poly, &stride)?);
            Ok(sum.plus(parent.lift(poly.coefficient(j), value - j as i64 * self.h, base)?, base))
        })
    }

    fn times_key_power(&self, a: Scaled<P>, exponent: i64, base: &impl Base<Poly = P>) -> Result<Scaled<P>> {
        if exponent == 0 {
            return Ok(a);
        }
        let ring = self.lifting_ring(base)?;
        let poly = ring.shortened(ring.mul(&a.poly, &ring.pow(&self.key, exponent as usize)?)?);
        Ok(Scaled { poly, shift: a.shift })
    }

    /// No power of the key in a lift has a value above the cut, so a greater precision changes no residue.
    fn lifting_ring<'a, B: Base<Poly = P>>(&self, base: &'a B) -> Result<B::Quotient<'a>> {
        let precision = self.scale.precision_of_key(self.cut()).max(base.cheap_precision());
        base.allow(self.key.degree() * self.e as usize * self.f / 2 + 1, precision)?;
        Ok(base.modulo(precision))
    }
}
