//! Inexact polynomials from text. Each operation gives a precision that holds for all that its operands could be.

use std::cell::Cell;

use super::poly::{PadicPoly, allow_precision, least, least_valuations, valuation};
use crate::arith::{Padic, rational_product};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::number_field::primes::require_prime;
use crate::options::Options;
use crate::run::Run;
use crate::text::{self, Extent, Function, Ring};
use crate::watch::spend;

impl PadicPoly {
    /// Reads like [`Poly::parse`], and also takes `O(p^k)` as PARI/GP does: it is a constant, so `x + O(p^k)` has
    /// an exact leading coefficient, and `x*(1 + O(p^k))` has an exact constant one.
    ///
    /// With `Mod(c, p^k)` anywhere, every coefficient is known only modulo `p^k`, since GP does not print those
    /// that are 0.
    ///
    /// # Errors
    /// Those of [`Poly::parse`] and [`PadicPoly::new`]. [`ErrorKind::InvalidArgument`] for a modulus that is not a
    /// power of `p`, and [`ErrorKind::NotInvertible`] for a divisor that could be 0.
    pub fn parse(text: &str, p: &Int, options: &Options) -> Result<Self> {
        if !text.contains("O(") && !text.contains("Mod(") {
            return Self::new(&Poly::parse(text, options)?, p, &[], options);
        }
        Run::call(options, "reading", |run| {
            require_prime(p, run)?;
            let balls = Balls { zp: Padic::new(p, run), modulus: Cell::new(None) };
            let Ball { center, precisions } = text::evaluate_univariate(text, None, &balls, run)?;
            let poly = Self::of_prime(center, p, precisions)?;
            match balls.modulus.get() {
                Some(precision) => poly.known_to(precision),
                None => Ok(poly),
            }
        })
    }
}

/// The ring of the reader.
struct Balls<'r> {
    zp: Padic<'r>,
    /// The least exponent of p in a `Mod` so far.
    modulus: Cell<Option<i64>>,
}

/// A polynomial with the precisions of its coefficients, up to the last inexact one.
#[derive(Clone)]
struct Ball {
    center: Poly,
    precisions: Vec<Option<i64>>,
}

impl From<Poly> for Ball {
    fn from(center: Poly) -> Self {
        Self { center, precisions: Vec::new() }
    }
}

impl Ball {
    fn len(&self) -> usize {
        self.center.numerators().len().max(self.precisions.len())
    }

    /// Adds `O(p^precision)` to the coefficient of `x^i`.
    fn blur(&mut self, i: usize, precision: i64) {
        if i >= self.precisions.len() {
            self.precisions.resize(i + 1, None);
        }
        self.precisions[i] = least(self.precisions[i], Some(precision));
    }
}

/// The finite entries of a list, each with its position.
fn finite(list: &[Option<i64>]) -> impl Iterator<Item = (usize, i64)> {
    list.iter().enumerate().filter_map(|(i, entry)| Some((i, (*entry)?)))
}

impl Balls<'_> {
    /// The `k` of a modulus `p^k`.
    fn exponent(&self, modulus: &Ball) -> Result<i64> {
        if let ([numerator], true) = (modulus.center.numerators(), modulus.precisions.is_empty())
            && let [(up, above), (down, below)] =
                [numerator, modulus.center.denominator()].map(|n| n.remove(self.zp.p))
            && above.is_one()
            && below.is_one()
        {
            return Ok(up as i64 - down as i64);
        }
        Err(Error::new(ErrorKind::InvalidArgument, "the modulus is not a power of p"))
    }

    /// `1 / (c + O(p^k)) = 1 / c + O(p^(k - 2 v(c)))`, if `v(c) < k`.
    fn inverse(&self, constant: &Ball) -> Result<Ball> {
        let (c, d) = (constant.center.numerator().coefficient(0), constant.center.denominator());
        let precision = constant.precisions.first().copied().flatten();
        let v = (!c.is_zero()).then(|| valuation(c, &self.zp) - valuation(d, &self.zp));
        let Some(v) = v.filter(|&v| precision.is_none_or(|k| v < k)) else {
            return Err(Error::new(ErrorKind::NotInvertible, "the divisor could be zero"));
        };
        let precisions = precision.map(|k| Some(k - 2 * v)).into_iter().collect();
        Ok(Ball { center: Poly::fraction(ZPoly::constant(d.clone()), c.clone()), precisions })
    }
}

impl Ring for Balls<'_> {
    type Value = Ball;

    const FUNCTIONS: &'static [Function] = &[Function::BigO, Function::Mod];

    fn integer(&self, n: Int) -> Result<Ball> {
        Ok(Poly::from(n).into())
    }

    fn variable(&self, _name: &str) -> Result<Ball> {
        Ok(Poly::from(ZPoly::x()).into())
    }

    fn is_shift(&self, _name: &str) -> bool {
        true
    }

    fn shifted_sum(&self, terms: Vec<(Ball, usize)>) -> Result<Ball> {
        let centers = terms.iter().map(|(term, shift)| (&term.center, *shift));
        let mut sum = Ball::from(text::shifted_sum(centers, self.zp.run)?);
        for (term, shift) in &terms {
            finite(&term.precisions).for_each(|(i, precision)| sum.blur(i + shift, precision));
        }
        Ok(sum)
    }

    fn negate(&self, a: Ball) -> Result<Ball> {
        Ok(Ball { center: -&a.center, ..a })
    }

    fn add(&self, a: Ball, b: Ball) -> Result<Ball> {
        let mut sum = Ball { center: &a.center + &b.center, ..a };
        finite(&b.precisions).for_each(|(i, precision)| sum.blur(i, precision));
        Ok(sum)
    }

    /// The error of a product is that of each factor times all that the other could be.
    fn multiply(&self, a: &Ball, b: &Ball) -> Result<Ball> {
        let mut product = Ball::from(rational_product(&a.center, &b.center, self.zp.run)?);
        for (a, b) in [(a, b), (b, a)].into_iter().filter(|(a, _)| !a.precisions.is_empty()) {
            let terms: Vec<_> = finite(&least_valuations(&b.center, &b.precisions, &self.zp)).collect();
            for (i, precision) in finite(&a.precisions) {
                allow_precision(precision)?;
                spend(4 * terms.len() as u64);
                terms.iter().for_each(|&(j, valuation)| product.blur(i + j, precision + valuation));
            }
        }
        Ok(product)
    }

    fn divide(&self, a: &Ball, b: &Ball) -> Result<Ball> {
        if b.len() <= 1 {
            return self.multiply(a, &self.inverse(b)?);
        }
        let is_exact = a.precisions.is_empty() && b.precisions.is_empty();
        let quotient = if is_exact { text::quotient(&a.center, &b.center, self.zp.run)? } else { None };
        let cause = "this division could leave a remainder, so the result is not a polynomial";
        quotient.map(Ball::from).ok_or_else(|| Error::new(ErrorKind::Syntax, cause))
    }

    fn extent(&self, a: &Ball) -> Extent {
        Extent { degrees: [a.len().saturating_sub(1) as u64, 0], words: 1, height: text::height(&a.center) }
    }

    fn call(&self, function: Function, mut arguments: Vec<Ball>) -> Result<Ball> {
        let precision = self.exponent(&arguments[arguments.len() - 1])?;
        let mut value = match function {
            Function::BigO => self.integer(Int::ZERO)?,
            Function::Mod => {
                self.modulus.set(least(self.modulus.get(), Some(precision)));
                arguments.swap_remove(0)
            }
        };
        (0..value.len().max(1)).for_each(|i| value.blur(i, precision));
        Ok(value)
    }
}
