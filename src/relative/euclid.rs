//! Greatest common divisors and discriminants over a number field.

use super::ring::{Exact, PolyRing};
use crate::arith::finite::FiniteField;
use crate::arith::{Domain, Padic, Polynomial, PseudoDivision, inverse_mod};
use crate::error::{Result, check};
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

    /// The discriminant of a polynomial that is not constant.
    pub fn discriminant(self, g: &Exact) -> Result<Poly> {
        let (n, resultant) = (g.degree(), self.resultant(g.clone(), self.derivative(g))?);
        let value = self.times(&resultant, &self.inverse(&g[n])?)?;
        Ok(if n % 4 >= 2 { -&value } else { value })
    }
}

impl Domain for PolyRing<'_> {
    type Poly = Exact;

    fn sum(self, a: Exact, b: &Exact) -> Exact {
        a.combine(b, |a, b| *a = &*a + b)
    }

    fn difference(self, a: Exact, b: &Exact) -> Exact {
        a.combine(b, |a, b| *a = &*a - b)
    }

    fn derivative(self, a: &Exact) -> Exact {
        a.iter().enumerate().skip(1).map(|(i, c)| c * &Int::from(i).into()).collect()
    }

    fn product_top(self, a: &[Poly], b: &[Poly]) -> Result<Exact> {
        Ok(self.mul(a, b)?.into_vec().into_iter().skip(a.len() - 1).collect())
    }

    fn gcd(self, a: &Exact, b: &Exact) -> Result<Exact> {
        let is_coprime = |a: &ZPoly, root, l: i64| {
            let gcd = |b| FiniteField::prime().split_by(a, &b, &Padic::new(&l.into(), self.run)).0;
            residue(b, root, l).is_some_and(|b| gcd(b).degree() == 0)
        };
        if self.passes_somewhere(a, is_coprime) {
            return Ok(Exact::one());
        }
        let last = self.last_remainder(a.clone(), b.clone())?;
        self.scale(&last, &self.inverse(&last[last.degree()])?)
    }

    fn div_exact(self, a: &Exact, divisor: &Exact) -> Result<Exact> {
        let (quotient, remainder) = self.div_rem(a.clone(), divisor)?;
        check(remainder.is_zero(), "a gcd does not divide").map(|()| quotient)
    }

    fn repeated_part(self, g: &Exact) -> Result<Option<Exact>> {
        let is_separable = |image: &ZPoly, _, l: i64| {
            FiniteField::prime().is_separable(image, &Padic::new(&l.into(), self.run))
        };
        if self.passes_somewhere(&g.deflated(), is_separable) {
            return Ok(None);
        }
        Ok(Some(self.gcd(g, &self.derivative(g))?).filter(|gcd| gcd.degree() > 0))
    }
}

impl PseudoDivision for PolyRing<'_> {
    fn pseudo_remainder(self, a: Exact, b: &Exact) -> Result<Exact> {
        self.run.allow_result((b.len() * self.base.degree()) as u64 * (b.max_bits() / 2 + 8))?;
        let (mut rest, (low, leading)) = (a.into_vec(), b.split_at(b.degree()));
        while rest.len() > low.len() {
            let top = rest.remove(rest.len() - 1);
            for c in rest.iter_mut().filter(|c| !c.is_zero()) {
                *c = self.times(c, &leading[0])?;
            }
            self.cancel(&mut rest, low, &top)?;
        }
        Ok(Exact::new(rest))
    }

    fn divided(self, a: Exact, g: &Poly, h: &Poly, exponent: usize) -> Result<Exact> {
        self.scale(&a, &self.inverse(&self.times(g, &self.power(h, exponent)?)?)?)
    }

    fn power_over_power(self, g: &Poly, h: &Poly, exponent: usize) -> Result<Poly> {
        if exponent == 1 {
            return Ok(g.clone());
        }
        self.times(&self.power(g, exponent)?, &self.power(&self.inverse(h)?, exponent - 1)?)
    }
}

/// A polynomial modulo the prime of `K` at which its root is `root` modulo `l`, if it is plainly integral there.
fn residue(a: &[Poly], root: i64, l: i64) -> Option<ZPoly> {
    a.iter().map(|c| value_at(c, root, l)).collect()
}
