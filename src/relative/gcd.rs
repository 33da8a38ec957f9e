//! Greatest common divisors over a number field, from their images modulo prime numbers, after Encarnación.
//!
//! Modulo `l`, the coefficients lie in `F_l[a] / T`, which need not be a field. If Euclid's algorithm meets no zero
//! divisor there, then the principal subresultant of the last degree is a unit. So the true gcd has at most that
//! degree, and if it has just that degree, this is its image.

use super::ring::{Exact, PolyRing, common_denominator};
use crate::arith::finite::FiniteField;
use crate::arith::{Dense, Divisor, Padic, Polynomial, Quotient, inverse_mod};
use crate::error::{Error, Result};
use crate::flint::number_theory::is_word_prime;
use crate::flint::{Int, Poly, ZPoly};
use crate::watch::spend;

/// Polynomials are first compared at primes of degree 1 above the numbers in this range, until so many have shown
/// nothing. Such a prime is found by trying every residue. No result depends on these constants.
const TEST_PRIMES: std::ops::Range<i64> = 53..1 << 13;
const TESTS: usize = 6;
/// The residues that can be tried in the time of one product of coefficients in Euclid's algorithm.
const RESIDUES_FOR_A_PRODUCT: i64 = 60;
/// The moduli of the images are the primes from here on.
const FIRST_MODULUS: u64 = 1 << 60;
/// A fraction that is this many bits shorter than its modulus is hardly ever so by chance.
const CONVINCING: u64 = 16;

/// A monic polynomial over `(Z / modulus)[a] / T`.
struct Image {
    poly: Dense<ZPoly>,
    modulus: Int,
}

impl PolyRing<'_> {
    /// The monic gcd of `a != 0` and `b`.
    pub fn monic_gcd(self, a: &Exact, b: &Exact) -> Result<Exact> {
        if b.is_zero() {
            return self.scale(a, &self.inverse(&a[a.degree()])?);
        }
        if a.degree() == 0 || b.degree() == 0 || self.are_plainly_coprime(a, b) {
            return Ok(Exact::one());
        }
        if let (Some(a), Some(b)) = (over_integers(a), over_integers(b)) {
            let gcd = a.gcd(&b);
            return Ok(gcd
                .iter()
                .map(|c| Poly::fraction(ZPoly::constant(c.clone()), gcd.leading().clone()))
                .collect());
        }
        let (mut known, mut next_try) = (None::<Image>, 0);
        for l in (FIRST_MODULUS..).filter(|&l| is_word_prime(l)) {
            self.run.checkpoint()?;
            let Some(image) = self.image(a, b, &l.into())? else { continue };
            let image = match known.take() {
                Some(known) if known.poly.len() == image.poly.len() => known.join(&image),
                Some(known) if known.poly.len() < image.poly.len() => known,
                _ => {
                    next_try = 0;
                    image
                }
            };
            let bits = image.modulus.bits();
            self.run.allow_result((image.poly.len() * self.base.degree()) as u64 * bits / 8)?;
            if bits >= next_try {
                next_try = bits + bits / 4;
                if let Some(gcd) = image.fractions()
                    && (gcd.degree() == 0 || (self.divides(&gcd, b)? && self.divides(&gcd, a)?))
                {
                    return Ok(gcd);
                }
            }
            known = Some(image);
        }
        Err(Error::internal("no prime is left"))
    }

    /// Whether there is a small prime of degree 1 at which `a` keeps its degree and is coprime to `b`. For a base
    /// of low degree that is far quicker to see than an [image](Self::image), and it gets no more time than that.
    fn are_plainly_coprime(self, a: &[Poly], b: &[Poly]) -> bool {
        let mut allowed = RESIDUES_FOR_A_PRODUCT.saturating_mul((a.len() * b.len()) as i64);
        let primes = TEST_PRIMES.filter(|&l| is_word_prime(l as u64)).take_while(|l| {
            allowed -= l;
            allowed >= 0
        });
        primes.filter_map(|l| Some((self.root_modulo(l)?, l))).take(TESTS).any(|(root, l)| {
            let residue = |a: &[Poly]| a.iter().map(|c| value_at(c, root, l)).collect::<Option<ZPoly>>();
            let (Some(left), Some(right), l) = (residue(a), residue(b), Int::from(l)) else { return false };
            left.len() == a.len()
                && FiniteField::prime().split_by(&left, &right, &Padic::new(&l, self.run)).0.degree() == 0
        })
    }

    /// A root modulo `l` of the polynomial of `K`, if it has one and keeps its degree.
    fn root_modulo(self, l: i64) -> Option<i64> {
        spend(8 * l as u64 * self.base.len() as u64);
        let (l, residue) = (l as u32, |c: &Int| c.modulo_word(l as u64) as u32);
        let residues: Vec<u32> = self.base.iter().rev().map(residue).collect();
        let is_root = |root: &u32| residues.iter().fold(0, |sum, c| (sum * root + c) % l) == 0;
        (0..l).find(is_root).filter(|_| residues[0] != 0).map(i64::from)
    }

    /// The gcd modulo the prime number `l`, unless a denominator or a leading coefficient is no unit there.
    fn image(self, a: &[Poly], b: &[Poly], l: &Int) -> Result<Option<Image>> {
        let mut denominators = a.iter().chain(b).map(Poly::denominator).chain([self.base.leading()]);
        if denominators.any(|d| d.modulo(l).is_zero()) {
            return Ok(None);
        }
        let zl = &Padic::new(l, self.run);
        let fl = &zl.modulus(1);
        let t = &fl.canonical(fl.monic(self.base)?);
        let by_t = Divisor::new(t, t.degree(), fl)?;
        let times = |a: &ZPoly, b: &ZPoly| by_t.rem(fl.mul(a, b)?, fl);
        let residue = |c: &Poly| Ok(fl.canonical(fl.div_unit(c.numerator(), &c.denominator().modulo(l))?));
        let residues = |poly: &[Poly]| poly.iter().map(residue).collect::<Result<Vec<ZPoly>>>();
        let (mut a, mut b) = (residues(a)?, residues(b)?);
        loop {
            let (leading, low) = b.split_last().ok_or_else(|| Error::internal("a divisor is zero"))?;
            let Some(inverse) = FiniteField::prime().inverse_mod(leading, t, zl) else { return Ok(None) };
            while a.len() > low.len() {
                let top = times(&a.pop().unwrap_or_default(), &inverse)?;
                spend(64 * low.len() as u64);
                for (x, y) in a.iter_mut().rev().zip(low.iter().rev()).filter(|_| !top.is_zero()) {
                    *x = fl.canonical(&*x - &times(y, &top)?);
                }
            }
            while a.last().is_some_and(ZPoly::is_zero) {
                a.pop();
            }
            if a.is_empty() {
                let poly = b.iter().map(|c| Ok(fl.canonical(times(c, &inverse)?))).collect::<Result<_>>()?;
                return Ok(Some(Image { poly, modulus: l.clone() }));
            }
            std::mem::swap(&mut a, &mut b);
        }
    }

    /// Whether a monic polynomial divides `a`.
    fn divides(self, divisor: &Exact, a: &Exact) -> Result<bool> {
        Ok(self.div_rem(a.clone(), divisor)?.1.is_zero())
    }
}

impl Image {
    /// The image modulo the product, for one of the same degree modulo a new prime.
    fn join(self, other: &Self) -> Self {
        let (m, l) = (&self.modulus, &other.modulus);
        let inverse = m.inverse_mod(l).expect("the primes are distinct");
        let lift = |x: &Int, y: &Int| x + &(&(&(y - &x.modulo(l)) * &inverse).modulo(l) * m);
        let coefficient = |(x, y): (&ZPoly, &ZPoly)| {
            (0..x.len().max(y.len())).map(|i| lift(x.coefficient(i), y.coefficient(i))).collect()
        };
        Self { poly: self.poly.iter().zip(other.poly.iter()).map(coefficient).collect(), modulus: m * l }
    }

    /// The polynomial over `K` that has this image, if one is short enough to be likely.
    fn fractions(&self) -> Option<Exact> {
        // The entries tend to share a denominator, so most are integers once they are multiplied by the last one.
        let mut common = Int::ONE;
        let mut entry = |x: &Int| {
            let (numerator, denominator) = (x * &common).modulo(&self.modulus).as_fraction(&self.modulus)?;
            common *= &denominator;
            (numerator.bits() + common.bits() + CONVINCING < self.modulus.bits())
                .then(|| (numerator, common.clone()))
        };
        let coefficient = |c: &ZPoly| {
            let entries = c.iter().map(&mut entry).collect::<Option<Vec<_>>>()?;
            let last = entries.last().map_or(Int::ONE, |(_, denominator)| denominator.clone());
            Some(Poly::fraction(entries.iter().map(|(x, d)| x * &last.div_exact(d)).collect(), last))
        };
        self.poly.iter().map(coefficient).collect()
    }
}

/// A multiple over Z of a polynomial whose coefficients are rational.
fn over_integers(a: &[Poly]) -> Option<ZPoly> {
    let common = a.iter().all(|c| c.numerators().len() <= 1).then(|| common_denominator(a))?;
    Some(a.iter().map(|c| c.numerator().coefficient(0) * &common.div_exact(c.denominator())).collect())
}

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
