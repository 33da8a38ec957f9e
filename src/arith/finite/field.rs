//! A finite field as one extension of `F_p`.

use super::choice::with_factorer;
use super::quadratic::Quadratic;
use super::ring::PolyRing;
use super::small::SmallField;
use crate::arith::{Division, Padic, Quotient, inverse_mod, power_by};
use crate::error::{Error, Result};
use crate::flint::{Int, ZPoly};
use crate::watch::charge_for;

/// The field `F_p[t] / modulus`.
///
/// An element is a polynomial in `t` of degree below the field's, with coefficients in `[0, p)`.
/// A polynomial over the field is a flat list, in which each coefficient takes as many entries as
/// the field's degree. Over `F_p` that is the polynomial itself.
#[derive(Clone, Debug)]
pub(crate) struct FiniteField {
    modulus: ZPoly,
}

impl FiniteField {
    pub fn prime() -> Self {
        Self { modulus: ZPoly::x() }
    }

    /// `modulus` is monic and irreducible, with coefficients in `[0, p)`.
    pub fn new(modulus: ZPoly) -> Self {
        if modulus.degree() == 1 { Self::prime() } else { Self { modulus } }
    }

    pub fn modulus(&self) -> &ZPoly {
        &self.modulus
    }

    pub fn degree(&self) -> usize {
        self.modulus.degree()
    }

    /// The class of any polynomial in `t`.
    pub fn element(&self, a: ZPoly, zp: &Padic) -> Result<ZPoly> {
        let fp = zp.modulus(1);
        Ok(fp.canonical(if a.len() <= self.degree() { a } else { fp.rem(a, &self.modulus)? }))
    }

    pub fn mul(&self, a: &ZPoly, b: &ZPoly, zp: &Padic) -> Result<ZPoly> {
        self.element(zp.modulus(1).mul(a, b)?, zp)
    }

    pub fn inverse(&self, a: &ZPoly, zp: &Padic) -> Result<ZPoly> {
        Self::prime().inverse_mod(a, &self.modulus, zp).ok_or_else(|| Error::internal("a residue is zero"))
    }

    /// `a b^exponent`, for `b != 0`.
    pub fn mul_power(&self, a: ZPoly, b: &ZPoly, exponent: i64, zp: &Padic) -> Result<ZPoly> {
        if exponent == 0 || b.is_one() {
            return Ok(a);
        }
        if let Some(small) = SmallField::new(&self.modulus, zp)
            .filter(|_| !b.is_zero() && a.len().max(b.len()) <= self.degree())
        {
            return Ok(small.store(&[small.mul_power(small.load(&a), small.load(b), exponent)]));
        }
        let order = zp.p.small().and_then(|p| p.checked_pow(self.degree().try_into().ok()?));
        let exponent = order.map_or(exponent, |order| exponent % (order - 1));
        if exponent == 0 {
            return Ok(a);
        }
        let base = if exponent < 0 { self.inverse(b, zp)? } else { b.clone() };
        self.mul(&a, &power_by(&base, &exponent.abs().into(), |a, b| self.mul(a, b, zp))?, zp)
    }

    /// The flat list of the polynomial with these coefficients.
    pub fn flatten(&self, coefficients: impl IntoIterator<Item = ZPoly>) -> ZPoly {
        if self.degree() == 1 {
            return coefficients.into_iter().map(|c| c.coefficient(0).clone()).collect();
        }
        let mut flat = Vec::new();
        for (j, coefficient) in coefficients.into_iter().enumerate() {
            flat.resize(j * self.degree(), Int::ZERO);
            flat.extend(coefficient.into_vec());
        }
        ZPoly::new(flat)
    }

    pub fn coefficient(&self, flat: &ZPoly, j: usize) -> ZPoly {
        flat.iter().skip(j * self.degree()).take(self.degree()).cloned().collect()
    }

    pub fn poly_degree(&self, flat: &ZPoly) -> usize {
        flat.degree() / self.degree()
    }

    /// The monic squarefree parts of a polynomial that is not constant, by rising multiplicity.
    pub fn squarefree(&self, f: &ZPoly, zp: &Padic) -> Result<Vec<(ZPoly, usize)>> {
        if let Some(quadratic) = Quadratic::new(f, &self.modulus, zp) {
            return Ok(vec![quadratic.squarefree()]);
        }
        let mut parts: Vec<_> = with_factorer!(self, zp, f.len(), |it| {
            let parts = it.squarefree(&it.ring.monic(&it.ring.import(f)))?;
            parts.iter().map(|(part, k)| (it.ring.export(part), *k)).collect()
        });
        parts.sort_by_key(|&(_, multiplicity)| multiplicity);
        Ok(parts)
    }

    /// The same for the linear factors alone. It costs far less than finding the others.
    pub fn linear_parts(&self, f: &ZPoly, zp: &Padic) -> Result<Vec<(ZPoly, usize)>> {
        let mut parts: Vec<_> = with_factorer!(self, zp, f.len(), |it| {
            let parts = it.linear_parts(&it.ring.monic(&it.ring.import(f)))?;
            parts.iter().map(|(part, k)| (it.ring.export(part), *k)).collect()
        });
        parts.sort_by_key(|&(_, multiplicity)| multiplicity);
        Ok(parts)
    }

    /// The products of the factors of each degree of a monic squarefree polynomial, by rising degree.
    pub fn distinct_degrees(&self, f: ZPoly, zp: &Padic) -> Result<Vec<(ZPoly, usize)>> {
        if let Some(quadratic) = Quadratic::new(&f, &self.modulus, zp) {
            return Ok(vec![(f, if quadratic.splits() { 1 } else { 2 })]);
        }
        match self.poly_degree(&f) {
            0 => Ok(Vec::new()),
            1 => Ok(vec![(f, 1)]),
            _ => with_factorer!(self, zp, f.len(), |it| {
                let parts = it.distinct_degrees(&it.ring.import(&f))?;
                Ok(parts.iter().map(|(part, degree)| (it.ring.export(part), *degree)).collect())
            }),
        }
    }

    /// The factors of one of the [products](Self::distinct_degrees), in the order of their lists.
    pub fn equal_degree(&self, f: &ZPoly, degree: usize, zp: &Padic) -> Result<Vec<ZPoly>> {
        if self.poly_degree(f) == degree {
            return Ok(vec![f.clone()]);
        }
        let mut factors: Vec<ZPoly> = with_factorer!(self, zp, f.len(), |it| {
            it.equal_degree(it.ring.import(f), degree)?.iter().map(|factor| it.ring.export(factor)).collect()
        });
        factors.sort_by(|a, b| a[..].cmp(b));
        Ok(factors)
    }

    /// The monic gcd of `a != 0` and `b`, and `a` divided by it.
    pub fn split_by(&self, a: &ZPoly, b: &ZPoly, zp: &Padic) -> (ZPoly, ZPoly) {
        with_factorer!(self, zp, a.len().max(b.len()), |it| {
            let (ring, a) = (it.ring, it.ring.import(a));
            let common = ring.gcd(&a, &ring.import(b));
            (ring.export(&common), ring.export(&ring.div(&a, &common)))
        })
    }

    /// The degree of `gcd(f, f')` over this field, if `f` keeps its degree there.
    pub fn repeated_degree(&self, f: &ZPoly, zp: &Padic) -> Option<usize> {
        with_factorer!(self, zp, f.len(), |it| {
            let (ring, image) = (it.ring, it.ring.import(f));
            (ring.length(&image) == self.poly_degree(f) + 1)
                .then(|| ring.degree(&ring.gcd(&image, &ring.derivative(&image))))
        })
    }

    /// Whether `f` keeps its degree over this field, and has no repeated factor there.
    pub fn is_separable(&self, f: &ZPoly, zp: &Padic) -> bool {
        self.repeated_degree(f, zp) == Some(0)
    }

    /// The `first a^i` for `i < count`, modulo a polynomial of higher degree than both.
    pub fn progression(
        &self,
        [first, a]: [&ZPoly; 2],
        modulus: &ZPoly,
        count: usize,
        zp: &Padic,
    ) -> Result<Vec<ZPoly>> {
        charge_for::<Int>(count * modulus.len());
        with_factorer!(self, zp, modulus.len(), |it| {
            let (ring, residues) = (it.ring, it.residues(&it.ring.import(modulus)));
            let (a, mut term, mut terms) = (ring.import(a), ring.import(first), Vec::with_capacity(count));
            for _ in 0..count {
                terms.push(ring.export(&term));
                term = residues.mul(&term, &a)?;
            }
            Ok(terms)
        })
    }

    /// The inverse of `a` modulo a polynomial that is not constant, if they are coprime.
    pub fn inverse_mod(&self, a: &ZPoly, modulus: &ZPoly, zp: &Padic) -> Option<ZPoly> {
        if let ([a], 1, Some(p)) = (&a[..], self.degree(), zp.prime_word()) {
            let a = Some(p.residue(a)).filter(|&a| a != 0)?;
            return Some(ZPoly::constant(inverse_mod(a as i64, p.n as i64).into()));
        }
        with_factorer!(self, zp, a.len().max(modulus.len()), |it| {
            let (ring, modulus) = (it.ring, it.ring.import(modulus));
            ring.inverse_mod(&ring.rem(&ring.import(a), &modulus), &modulus)
                .map(|inverse| ring.export(&inverse))
        })
    }
}
