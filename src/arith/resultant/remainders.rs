//! Resultants by Euclid's algorithm over Q, for as long as that is cheaper than working modulo many primes.
//!
//! The remainders of most polynomials grow at once. But those of sparse and of cyclotomic polynomials are few,
//! and those of polynomials like Chebyshev's stay short once their content is gone, while Hadamard's bound, which
//! counts the primes, is many times too large.

use crate::arith::integers::{Power, product, product_work};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::Run;

// No result depends on these constants.

/// The products that a coefficient of a remainder costs, with its share of the content, and what each call costs.
const PRODUCTS: u64 = 5;
const CALL: u64 = 12;
/// This fraction of the rival's work may be spent with no sign of success.
const FREE_FRACTION: u64 = 32;

/// A polynomial over Q: a primitive one times a fraction in lowest terms.
struct Remainder {
    poly: ZPoly,
    numerator: Int,
    denominator: Int,
}

/// The resultant of `f` and a `g` of lower, positive degree, unless that looks like more work than the `rival`'s.
///
/// For Euclid's remainders `r_i` of degree `d_i`, it is the product of the `lc(r_i)^(d_(i-1) - d_(i+1))` up to sign.
pub(super) fn resultant(f: &ZPoly, g: &ZPoly, rival: u64, run: &Run) -> Result<Option<Int>> {
    let [mut a, mut b] =
        [f, g].map(|poly| Remainder { poly: poly.clone(), numerator: Int::ONE, denominator: Int::ONE });
    let (mut above, mut below): (Vec<Power>, Vec<Power>) = Default::default();
    let (mut is_negative, mut spent) = (false, 0);
    loop {
        let (m, n) = (a.poly.degree() as u64, b.poly.degree() as u64);
        let rest = (n * n / 2).saturating_mul(coefficient_work(b.poly.max_bits()));
        let allowed = if rest < rival / 2 { rival / 2 } else { rival / FREE_FRACTION };
        let Some(next) = (if n == 0 { Some(a.zero()) } else { a.modulo(&b.poly, &mut spent, allowed, run)? })
        else {
            return Ok(None);
        };
        if n > 0 && next.poly.is_zero() {
            return Ok(Some(Int::ZERO));
        }
        let exponent = m - next.poly.degree() as u64;
        above.push((b.poly.leading() * &b.numerator, exponent));
        below.push((b.denominator.clone(), exponent));
        is_negative ^= m * n % 2 == 1;
        if n == 0 {
            let value = product(&above).div_exact(&product(&below));
            return Ok(Some(if is_negative { -&value } else { value }));
        }
        (a, b) = (b, next);
    }
}

fn coefficient_work(bits: u64) -> u64 {
    PRODUCTS * (CALL + product_work(2 * bits))
}

impl Remainder {
    fn zero(self) -> Self {
        Self { poly: ZPoly::ZERO, ..self }
    }

    /// The remainder by `b`, unless the work that is `spent` would pass what is `allowed`.
    fn modulo(self, b: &ZPoly, spent: &mut u64, allowed: u64, run: &Run) -> Result<Option<Self>> {
        let (mut a, mut denominator) = (self.poly.into_vec(), self.denominator);
        let (low, leading) = (&b[..b.degree()], b.leading());
        while a.len() > low.len() {
            let Some(top) = a.pop().filter(|top| !top.is_zero()) else { continue };
            run.checkpoint()?;
            let common = top.gcd(leading);
            let (scale, multiple) = (leading.div_exact(&common), top.div_exact(&common));
            let terms = a.iter().chain(low).filter(|c| !c.is_zero()).count() as u64;
            let work = terms * coefficient_work(top.bits().max(leading.bits())) / 4 + a.len() as u64;
            *spent = spent.saturating_add(work);
            if *spent > allowed {
                return Ok(None);
            }
            if !scale.is_one() {
                a.iter_mut().filter(|c| !c.is_zero()).for_each(|c| *c *= &scale);
                denominator *= &scale;
            }
            a.iter_mut().rev().zip(low.iter().rev()).for_each(|(a, b)| a.sub_mul(&multiple, b));
        }
        let poly = ZPoly::new(a);
        let content = if poly.is_zero() { Int::ONE } else { poly.content() };
        let numerator = &self.numerator * &content;
        let common = numerator.gcd(&denominator);
        Ok(Some(Self {
            poly: if content.is_one() { poly } else { poly.div_exact(&content) },
            numerator: numerator.div_exact(&common),
            denominator: denominator.div_exact(&common),
        }))
    }
}
