//! Towers of algebras over `Z/N`, used as if they were fields.
//!
//! An element is the flat list of its coordinates over `Z/N`, and a polynomial is its coefficients
//! laid end to end, the constant first and the last not zero. An inverse that does not exist
//! reveals a factor of `N` or of one of the tower's moduli.

use crate::error::Error;
use crate::flint::Int;
use crate::run::Run;

/// Why a computation modulo `N` ends early.
pub(super) enum Stop {
    /// A proper divisor of `N`.
    Divisor(Int),
    /// A proper monic factor of the modulus of the algebra at this depth.
    Factor(usize, Vec<Int>),
    /// The power of `N` that is worked modulo is too low to show a polygon.
    Precision,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// The result of a computation that treats `N` as a prime.
pub(super) type Attempt<T> = Result<T, Stop>;

/// `Z/N`, or an algebra `A[y]/psi` with `psi` monic.
pub(super) struct Algebra<'a> {
    pub n: &'a Int,
    pub run: &'a Run<'a>,
    /// The rank over `Z/N`.
    pub rank: usize,
    pub depth: usize,
    extension: Option<(&'a Algebra<'a>, &'a [Int])>,
}

pub(super) fn is_zero(a: &[Int]) -> bool {
    a.iter().all(Int::is_zero)
}

impl<'a> Algebra<'a> {
    pub fn integers_mod(n: &'a Int, run: &'a Run) -> Self {
        Self { n, run, rank: 1, depth: 0, extension: None }
    }

    pub fn extend(&'a self, psi: &'a [Int]) -> Self {
        Self { rank: psi.len() - self.rank, depth: self.depth + 1, extension: Some((self, psi)), ..*self }
    }

    /// The element with these first coordinates.
    pub fn element(&self, mut coordinates: Vec<Int>) -> Vec<Int> {
        coordinates.resize(self.rank, Int::ZERO);
        coordinates
    }

    pub fn one(&self) -> Vec<Int> {
        self.element(vec![Int::ONE])
    }

    /// The class of `y`.
    pub fn generator(&self) -> Attempt<Vec<Int>> {
        let Some((base, psi)) = self.extension else { return Ok(self.one()) };
        let y = [base.element(Vec::new()), base.one()].concat();
        Ok(self.element(base.div_rem(y, psi)?.1))
    }

    /// The polynomial with these coordinates, which need not be reduced.
    pub fn polynomial(&self, mut a: Vec<Int>) -> Vec<Int> {
        a.iter_mut().for_each(|c| *c = c.modulo(self.n));
        while !a.is_empty() && is_zero(&a[a.len() - self.rank..]) {
            a.truncate(a.len() - self.rank);
        }
        a
    }

    pub fn degree(&self, a: &[Int]) -> usize {
        (a.len() / self.rank).saturating_sub(1)
    }

    pub fn mul(&self, a: &[Int], b: &[Int]) -> Attempt<Vec<Int>> {
        let Some((base, psi)) = self.extension.filter(|_| self.rank > 1) else {
            return Ok(vec![(&a[0] * &b[0]).modulo(self.n)]);
        };
        let mut product = vec![Int::ZERO; 2 * self.rank - base.rank];
        base.subtract_product(&mut product, a, b)?;
        product.iter_mut().for_each(Int::negate);
        Ok(self.element(base.div_rem(product, psi)?.1))
    }

    /// `a b^exponent`.
    pub fn mul_power(&self, mut a: Vec<Int>, b: &[Int], mut exponent: u64) -> Attempt<Vec<Int>> {
        let mut square = b.to_vec();
        while exponent > 0 {
            if exponent % 2 == 1 {
                a = self.mul(&a, &square)?;
            }
            exponent /= 2;
            if exponent > 0 {
                square = self.mul(&square, &square)?;
            }
        }
        Ok(a)
    }

    /// The inverse of an element that is not zero.
    pub fn inverse(&self, a: &[Int]) -> Attempt<Vec<Int>> {
        if is_zero(a) {
            return Err(Error::internal("zero was inverted modulo a composite").into());
        }
        let Some((base, psi)) = self.extension.filter(|_| self.rank > 1) else {
            return a[0].inverse_mod(self.n).map(|c| vec![c]).ok_or_else(|| Stop::Divisor(a[0].gcd(self.n)));
        };
        // Each remainder is its cofactor times `a`, modulo `psi`.
        let (mut older, mut old) = ((psi.to_vec(), Vec::new()), (base.polynomial(a.to_vec()), base.one()));
        while !old.0.is_empty() {
            let scale = base.inverse(&old.0[old.0.len() - base.rank..])?;
            old = (base.scale(&old.0, &scale)?, base.scale(&old.1, &scale)?);
            if base.degree(&old.0) == 0 {
                return Ok(self.element(old.1));
            }
            let (quotient, remainder) = base.div_rem(older.0, &old.0)?;
            older.1.resize(quotient.len() + old.1.len() - base.rank, Int::ZERO);
            base.subtract_product(&mut older.1, &quotient, &old.1)?;
            (older, old) = (old, (remainder, base.polynomial(older.1)));
        }
        Err(Stop::Factor(self.depth, older.0))
    }

    /// `target -= a b` for polynomials, with no reduction modulo `N`.
    fn subtract_product(&self, target: &mut [Int], a: &[Int], b: &[Int]) -> Attempt<()> {
        for (i, c) in a.chunks(self.rank).enumerate().filter(|(_, c)| !is_zero(c)) {
            self.run.checkpoint()?;
            let target = &mut target[i * self.rank..];
            if self.rank == 1 {
                target.iter_mut().zip(b).for_each(|(t, b)| t.sub_mul(&c[0], b));
            } else {
                target.iter_mut().zip(self.scale(b, c)?).for_each(|(t, product)| *t -= &product);
            }
        }
        Ok(())
    }

    fn scale(&self, a: &[Int], factor: &[Int]) -> Attempt<Vec<Int>> {
        let mut result = Vec::with_capacity(a.len());
        for c in a.chunks(self.rank) {
            self.run.checkpoint()?;
            result.extend(self.mul(c, factor)?);
        }
        Ok(result)
    }

    /// The quotient and the remainder by a monic polynomial. `a` need not be reduced.
    pub fn div_rem(&self, mut a: Vec<Int>, monic: &[Int]) -> Attempt<(Vec<Int>, Vec<Int>)> {
        let tail = &monic[..monic.len() - self.rank];
        if a.len() <= tail.len() {
            return Ok((Vec::new(), self.polynomial(a)));
        }
        for top in (tail.len()..a.len()).step_by(self.rank).rev() {
            let (lower, upper) = a.split_at_mut(top);
            let digit = &mut upper[..self.rank];
            digit.iter_mut().for_each(|c| *c = c.modulo(self.n));
            self.subtract_product(&mut lower[top - tail.len()..], digit, tail)?;
        }
        let quotient = a.split_off(tail.len());
        Ok((self.polynomial(quotient), self.polynomial(a)))
    }

    /// The monic multiple of a polynomial that is not zero.
    pub fn monic(&self, a: &[Int]) -> Attempt<Vec<Int>> {
        self.scale(a, &self.inverse(&a[a.len() - self.rank..])?)
    }

    pub fn derivative(&self, a: &[Int]) -> Vec<Int> {
        let terms = a.iter().enumerate().skip(self.rank);
        self.polynomial(terms.map(|(i, c)| c * &Int::from(i / self.rank)).collect())
    }

    /// The monic greatest common divisor of a monic polynomial and another.
    pub fn gcd(&self, monic: &[Int], mut other: Vec<Int>) -> Attempt<Vec<Int>> {
        let mut gcd = monic.to_vec();
        while !other.is_empty() {
            let divisor = self.monic(&other)?;
            other = self.div_rem(gcd, &divisor)?.1;
            gcd = divisor;
        }
        Ok(gcd)
    }

    /// The monic `a` as powers of coprime squarefree polynomials. Its degree is below `N`'s primes.
    pub fn squarefree_parts(&self, a: Vec<Int>) -> Attempt<Vec<(Vec<Int>, usize)>> {
        if self.degree(&a) == 1 {
            return Ok(vec![(a, 1)]);
        }
        let repeated = self.gcd(&a, self.derivative(&a))?;
        self.parts_from_gcd(a, repeated)
    }

    /// The same, given the gcd of `a` and its derivative.
    pub fn parts_from_gcd(&self, a: Vec<Int>, mut repeated: Vec<Int>) -> Attempt<Vec<(Vec<Int>, usize)>> {
        let mut radical = self.div_rem(a, &repeated)?.0;
        let (mut parts, mut multiplicity) = (Vec::new(), 1);
        while self.degree(&radical) > 0 {
            let deeper = self.gcd(&repeated, radical.clone())?;
            if deeper.len() < radical.len() {
                parts.push((self.div_rem(radical, &deeper)?.0, multiplicity));
            }
            (repeated, radical, multiplicity) =
                (self.div_rem(repeated, &deeper)?.0, deeper, multiplicity + 1);
        }
        Ok(parts)
    }
}
