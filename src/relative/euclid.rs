//! Greatest common divisors, discriminants and squarefree parts over a number field.

use super::ring::{Exact, PolyRing, derivative, difference};
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Polynomial, inverse_mod};
use crate::error::Result;
use crate::flint::number_theory::is_word_prime;
use crate::flint::{Int, Poly, ZPoly};
use crate::watch::spend;

/// Polynomials are first compared modulo primes of degree 1 above the numbers in this range, until so many have
/// shown nothing. Such a prime is found by trying every residue. No result depends on these.
const TEST_PRIMES: std::ops::Range<i64> = 53..1 << 13;
const TESTS: usize = 6;

/// The value modulo the prime `l` of a polynomial at `root`, unless `l` is in its denominator.
fn value_at(a: &Poly, root: i64, l: i64) -> Option<Int> {
    let residue = |c: &Int| c.modulo_word(l as u64) as i64;
    let value = a.numerators().iter().rev().fold(0, |sum, c| (sum * root + residue(c)) % l);
    if a.denominator().is_one() {
        return Some(value.into());
    }
    let denominator = residue(a.denominator());
    (denominator != 0).then(|| (value * inverse_mod(denominator, l) % l).into())
}

impl PolyRing<'_> {
    /// A root modulo `l` of the polynomial of `K`, if it has one and keeps its degree.
    fn root_modulo(self, l: i64) -> Option<i64> {
        spend(8 * l as u64 * self.base.len() as u64);
        let (l, residue) = (l as u32, |c: &Int| c.modulo_word(l as u64) as u32);
        let residues: Vec<u32> = self.base.iter().rev().map(residue).collect();
        let is_root = |root: &u32| residues.iter().fold(0, |sum, c| (sum * root + c) % l) == 0;
        (0..l).find(is_root).filter(|_| residues[0] != 0).map(i64::from)
    }

    /// Whether there is a small prime of `K` at which `a != 0` keeps its degree and passes a test. The test is given
    /// the residue of `a`, and the prime as a root modulo a prime number.
    fn passes_somewhere(self, a: &[Poly], test: impl Fn(&ZPoly, i64, i64) -> bool) -> bool {
        let primes = TEST_PRIMES.filter(|&l| is_word_prime(l as u64));
        primes.filter_map(|l| Some((self.root_modulo(l)?, l))).take(TESTS).any(|(root, l)| {
            residue(a, root, l).is_some_and(|image| image.len() == a.len() && test(&image, root, l))
        })
    }

    /// The monic gcd of `a != 0` and `b`.
    pub fn gcd(self, a: &Exact, b: &Exact) -> Result<Exact> {
        let is_coprime = |a: &ZPoly, root, l: i64| {
            let gcd = |b| FiniteField::prime().split_by(a, &b, &Padic::new(&l.into(), self.run)).0;
            residue(b, root, l).is_some_and(|b| gcd(b).degree() == 0)
        };
        if self.passes_somewhere(a, is_coprime) {
            return Ok(Exact::one());
        }
        let (a, b) = if a.len() >= b.len() { (a, b) } else { (b, a) };
        let (last, _) = self.subresultants(a.clone(), b.clone())?;
        self.scale(&last, &self.inverse(&last[last.degree()])?)
    }

    /// `f` over its gcd with `a`, unless they are coprime.
    pub fn complement(self, f: &Exact, a: &Exact) -> Result<Option<Exact>> {
        let common = self.gcd(f, a)?;
        (common.degree() > 0).then(|| self.div_exact(f, &common)).transpose()
    }

    /// The monic gcd of `g` and its derivative.
    pub fn repeated_part(self, g: &Exact) -> Result<Exact> {
        let is_separable = |image: &ZPoly, _, l: i64| {
            FiniteField::prime().is_separable(image, &Padic::new(&l.into(), self.run))
        };
        match self.passes_somewhere(&g.deflated(), is_separable) {
            true => Ok(Exact::one()),
            false => self.gcd(g, &derivative(g)),
        }
    }

    /// The squarefree parts of a polynomial that is not constant, with their multiplicities, by Yun's algorithm.
    pub fn squarefree_parts(self, g: Exact) -> Result<Vec<(Exact, u64)>> {
        let repeated = self.repeated_part(&g)?;
        if repeated.degree() == 0 {
            return Ok(vec![(g, 1)]);
        }
        let (mut w, mut y) = (self.div_exact(&g, &repeated)?, self.div_exact(&derivative(&g), &repeated)?);
        let (mut parts, mut multiplicity) = (Vec::new(), 1);
        while w.degree() > 0 {
            y = difference(y, &derivative(&w));
            let part = self.gcd(&w, &y)?;
            if part.degree() > 0 {
                (w, y) = (self.div_exact(&w, &part)?, self.div_exact(&y, &part)?);
                parts.push((part, multiplicity));
            }
            multiplicity += 1;
        }
        Ok(parts)
    }

    /// The discriminant of a polynomial that is not constant.
    pub fn discriminant(self, g: &Exact) -> Result<Poly> {
        let (n, (_, resultant)) = (g.degree(), self.subresultants(g.clone(), derivative(g))?);
        let value = self.times(&resultant, &self.inverse(&g[n])?)?;
        Ok(if n % 4 >= 2 { -&value } else { value })
    }

    /// The last remainder that is not zero in Collins's sequence, and the resultant, for `deg a >= deg b`.
    /// Its divisions keep the coefficients as small as determinants.
    fn subresultants(self, mut a: Exact, mut b: Exact) -> Result<(Exact, Poly)> {
        let (mut leading, mut h, mut negative) = (Exact::unit(), Exact::unit(), false);
        while !b.is_zero() {
            self.run.allow_result((b.len() * self.base.degree()) as u64 * (b.max_bits() / 2 + 8))?;
            let (drop, top) = (a.degree() - b.degree(), b[b.degree()].clone());
            let next_h = match drop {
                0 => h.clone(),
                1 => top.clone(),
                _ => self.times(&self.power(&top, drop)?, &self.power(&self.inverse(&h)?, drop - 1)?)?,
            };
            if b.degree() == 0 {
                return Ok((b, if negative { -&next_h } else { next_h }));
            }
            negative ^= a.degree() % 2 == 1 && b.degree() % 2 == 1;
            let divisor = self.times(&leading, &self.power(&h, drop)?)?;
            let remainder = self.scale(&self.pseudo_remainder(a, &b)?, &self.inverse(&divisor)?)?;
            (a, b, leading, h) = (b, remainder, top, next_h);
        }
        Ok((a, Poly::default()))
    }

    /// The remainder by `b` of `a` times the leading coefficient of `b` to the power `deg a - deg b + 1`.
    fn pseudo_remainder(self, a: Exact, b: &Exact) -> Result<Exact> {
        let (mut rest, (low, leading)) = (a.into_vec(), b.split_at(b.degree()));
        while rest.len() > low.len() {
            let top = rest.remove(rest.len() - 1);
            for c in &mut rest {
                *c = self.times(c, &leading[0])?;
            }
            self.cancel(&mut rest, low, &top)?;
        }
        Ok(Exact::new(rest))
    }
}

/// A polynomial modulo the prime of `K` at which its root is `root` modulo `l`, if it is plainly integral there.
fn residue(a: &[Poly], root: i64, l: i64) -> Option<ZPoly> {
    a.iter().map(|c| value_at(c, root, l)).collect()
}
