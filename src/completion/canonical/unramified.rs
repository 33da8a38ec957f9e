//! The canonical polynomial `U`, and a root of it in another model of the same finite field.

use super::residues::{by_height, frobenius, power};
use crate::arith::finite::FiniteField;
use crate::arith::resultant::discriminant;
use crate::arith::standard::add_combination;
use crate::arith::{Padic, Quotient, Random, power_by};
use crate::error::{Error, Result, check};
use crate::flint::{FqRing, Int, ZPoly};

/// From this degree for each bit of p, a p-th power is faster than a product by its matrix. No result depends on it.
const DEGREE_PER_BIT: u64 = 32;

/// The first `t^f + u` in the order of height of `u` that is irreducible modulo p.
pub(crate) fn unramified_polynomial(f: usize, zp: &Padic) -> Result<ZPoly> {
    for tail in by_height(f, zp.p) {
        zp.run.checkpoint()?;
        let candidate = &ZPoly::monomial(Int::ONE, f) + &tail;
        if f == 1 || !candidate[0].is_zero() && is_irreducible(&tail, &candidate, zp)? {
            return Ok(candidate);
        }
    }
    Err(Error::internal("no polynomial is irreducible"))
}

/// Ben-Or's test on `poly = t^f + tail`: whether no `t^(p^k) - t` with `2 k <= f` has a factor in common with it.
///
/// About `f` candidates are tried, and for a large p nearly all the time goes into `t^p`. So the other powers come
/// from that by linear algebra, and half of the candidates are refused before it.
fn is_irreducible(tail: &ZPoly, poly: &ZPoly, zp: &Padic) -> Result<bool> {
    if zp.word_digits == 0 && !has_odd_factor_count(poly, zp)? {
        return Ok(false);
    }
    let has_factor =
        |power: &ZPoly| FiniteField::prime().split_by(poly, &(power - &ZPoly::x()), zp).0.degree() > 0;
    if let Some(p) = zp.p.to_u64().map(|p| p as usize).filter(|&p| p < poly.degree() / 8) {
        // The first powers are monomials, and refuse most candidates. Small primes have fast factoring for the others.
        let mut exponents =
            std::iter::successors(Some(p), |power| Some(power * p)).take_while(|&k| k <= 2 * poly.degree());
        let fp = FiniteField::prime();
        return Ok(!exponents.any(|k| has_factor(&ZPoly::monomial(Int::ONE, k)))
            && fp.is_separable(poly, zp)
            && fp.distinct_degrees(poly.clone(), zp)?[0].1 == poly.degree());
    }
    let mut power = power_by(&ZPoly::x(), zp.p, |a, b| sparse_product(a, b, tail, poly.degree(), zp))?;
    if has_factor(&power) {
        return Ok(false);
    }
    let matrix = Frobenius::with_image(&power, poly.degree(), zp, |a, b| {
        sparse_product(a, b, tail, poly.degree(), zp)
    })?;
    for _ in 2..=poly.degree() / 2 {
        power = combine(&power, &matrix.0, zp);
        if has_factor(&power) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// Whether a polynomial is squarefree modulo an odd p, with an odd number of factors. By Stickelberger's theorem,
/// that number has the parity of the degree if and only if the discriminant is a square.
fn has_odd_factor_count(poly: &ZPoly, zp: &Padic) -> Result<bool> {
    let (fp, mut half) = (FiniteField::prime(), zp.p.clone());
    half.shift_right(1);
    let residue = fp.element(ZPoly::constant(discriminant(poly, zp.run)?), zp)?;
    Ok(!residue.is_zero() && power(&residue, &half, &fp, zp)?.is_one() == (poly.degree() % 2 == 1))
}

/// `a b` modulo p and `t^f + tail`, where the tail has few and small coefficients.
fn sparse_product(a: &ZPoly, b: &ZPoly, tail: &ZPoly, f: usize, zp: &Padic) -> Result<ZPoly> {
    zp.run.checkpoint()?;
    let mut product = zp.modulus(1).mul(a, b)?.into_vec();
    while product.len() > f {
        let (top, start) = (product.pop().unwrap_or_default(), product.len() - f);
        product[start..].iter_mut().zip(tail.iter()).for_each(|(x, c)| x.sub_mul(&top, c));
    }
    Ok(zp.modulus(1).canonical(ZPoly::new(product)))
}

/// A root in `field` of a polynomial over `F_p` that is irreducible, and whose degree divides the field's.
///
/// This is Cantor and Zassenhaus's method on the trace of `a y`, for a random `a`. That takes values in `F_p`
/// at the roots, so the exponent is `p / 2` and not `q / 2`. It is the sum of the `a^(p^k) y^(p^k)`, whose
/// second factors are over `F_p`.
pub(crate) fn root_of(poly: &ZPoly, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
    let f = field.degree();
    if poly == field.modulus() {
        return field.element(ZPoly::x(), zp);
    }
    if poly.degree() == 1 {
        return field.element(ZPoly::constant(-&poly[0]), zp);
    }
    zp.allow(f * f, 1)?;
    let of_y = Frobenius::new(&FiniteField::new(poly.clone()), zp)?;
    let of_t = (zp.p.bits() * DEGREE_PER_BIT > f as u64).then(|| Frobenius::new(field, zp)).transpose()?;
    let (ring, conjugates_of_y) = (FqRing::new(zp.p, field.modulus()), of_y.orbit(ZPoly::x(), zp));
    let (one, mut random, mut half) = (ring.import(&ZPoly::one()), Random::new(0), zp.p.clone());
    half.shift_right(1);
    let mut factor = ring.import(&field.flatten(poly.iter().cloned().map(ZPoly::constant)));
    while factor.length() > 2 {
        // The conjugates of `a` that go with one conjugate of `y` are added up first.
        let mut a: ZPoly = (0..f).map(|_| random.below(zp.p)).collect();
        let mut conjugates = vec![ZPoly::ZERO; poly.degree()];
        for k in 0..f {
            zp.run.checkpoint()?;
            conjugates[k % poly.degree()] += &a;
            a = match &of_t {
                Some(matrix) => combine(&a, &matrix.0, zp),
                None => frobenius(a, 1, field, zp)?,
            };
        }
        let column = |j: usize| conjugates_of_y.iter().map(|y| y.coefficient(j).clone()).collect::<Vec<_>>();
        let trace = field.flatten((0..poly.degree()).map(|j| combine(&column(j), &conjugates, zp)));
        // Without a constant, the values at the roots of a binomial could all differ by squares.
        let trace = ring.import(&(&trace + &ZPoly::constant(random.below(zp.p)))).div_rem(&factor).1;
        let splitter =
            power_by(&trace, &half, |a, b| zp.run.checkpoint().map(|()| a.mul(b).div_rem(&factor).1))?;
        let part = factor.gcd(&splitter.sub(&one));
        if (2..factor.length()).contains(&part.length()) {
            factor = if 2 * part.length() <= factor.length() + 1 { part } else { factor.div_rem(&part).0 };
        }
    }
    let factor = factor.export();
    check(field.coefficient(&factor, 1).is_one(), "a linear factor is not monic")?;
    field.element(-&field.coefficient(&factor, 0), zp)
}

/// The sum of the `weights[i] vectors[i]` modulo p.
fn combine(weights: &[Int], vectors: &[ZPoly], zp: &Padic) -> ZPoly {
    let mut sum = Vec::new();
    add_combination(&mut sum, weights, vectors);
    zp.modulus(1).canonical(ZPoly::new(sum))
}

/// The matrix of the `p`-th power in a finite field: the images of the powers of its generator.
struct Frobenius(Vec<ZPoly>);

impl Frobenius {
    fn new(field: &FiniteField, zp: &Padic) -> Result<Self> {
        Self::with_image(&frobenius(ZPoly::x(), 1, field, zp)?, field.degree(), zp, |a, b| {
            field.mul(a, b, zp)
        })
    }

    /// From the image of the generator, in a ring of degree `f` with this product.
    fn with_image(
        image: &ZPoly,
        f: usize,
        zp: &Padic,
        mul: impl Fn(&ZPoly, &ZPoly) -> Result<ZPoly>,
    ) -> Result<Self> {
        zp.allow(f * f / 8, 1)?;
        let mut rows = vec![ZPoly::one()];
        for i in 1..f {
            zp.run.checkpoint()?;
            rows.push(mul(&rows[i - 1], image)?);
        }
        Ok(Self(rows))
    }

    /// `a, a^p, a^(p^2), ...`, as many as the field's degree.
    fn orbit(&self, a: ZPoly, zp: &Padic) -> Vec<ZPoly> {
        std::iter::successors(Some(a), |a| Some(combine(a, &self.0, zp))).take(self.0.len()).collect()
    }
}
