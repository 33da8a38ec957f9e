//! The choices that are made in the residue field: the polynomial `U`, a root of it, and the digit of weight 0.
//!
//! The field can be huge, so none of them looks at more than a few of its elements.

use super::super::algebra::add_combination;
use crate::arith::finite::FiniteField;
use crate::arith::{Padic, Quotient, Random, gcd, power_by};
use crate::error::{Error, Result, check};
use crate::flint::{FqRing, Int, ZPoly};

/// The polynomials of degree below `length` with coefficients in `[0, p)`, in the *order of height*: by their
/// greatest coefficient, and then by their coefficients from the highest degree down.
///
/// It starts `0, 1, t, t + 1, t^2`. The plain order of numbers in base p would first run through all the
/// constants, and for a large p never get past them.
fn by_height(length: usize, p: &Int) -> impl Iterator<Item = ZPoly> {
    let bound = p.to_u64().unwrap_or(u64::MAX);
    let next = move |previous: &Vec<u64>| {
        let (height, mut list) = (previous.iter().copied().max().unwrap_or(0), previous.clone());
        let Some(position) = list.iter().position(|&c| c < height) else {
            list.fill(0);
            list[0] = height + 1;
            return (height + 1 < bound).then_some(list);
        };
        list[..position].fill(0);
        list[position] += 1;
        if !list.contains(&height) {
            list[0] = height;
        }
        Some(list)
    };
    std::iter::successors(Some(vec![0; length]), next).map(|list| list.into_iter().map(Int::from).collect())
}

/// The canonical `U`: the first `t^f + u` in the order of height of `u` that is irreducible modulo p.
pub(crate) fn unramified_polynomial(f: usize, zp: &Padic) -> Result<ZPoly> {
    for tail in by_height(f, zp.p) {
        zp.run.checkpoint()?;
        let candidate = &ZPoly::monomial(Int::ONE, f) + &tail;
        if f == 1 || !candidate[0].is_zero() && is_irreducible(&candidate, zp)? {
            return Ok(candidate);
        }
    }
    Err(Error::internal("no polynomial is irreducible"))
}

/// Ben-Or's test: whether no `t^(p^k) - t` with `2 k <= f` has a factor in common with the polynomial.
/// A large p makes the first of those powers dear, so the others come from it by linear algebra.
fn is_irreducible(poly: &ZPoly, zp: &Padic) -> Result<bool> {
    let has_factor =
        |power: &ZPoly| FiniteField::prime().split_by(poly, &(power - &ZPoly::x()), zp).0.degree() > 0;
    // It is not known to be a field, but only its products are used.
    let ring = FiniteField::new(poly.clone());
    let mut power = frobenius(ZPoly::x(), 1, &ring, zp)?;
    if has_factor(&power) {
        return Ok(false);
    }
    let matrix = Frobenius::with_image(&power, &ring, zp)?;
    for _ in 2..=poly.degree() / 2 {
        zp.run.checkpoint()?;
        power = combine(&power, &matrix.0, zp);
        if has_factor(&power) {
            return Ok(false);
        }
    }
    Ok(true)
}

/// The number `q` of elements.
pub(super) fn order(field: &FiniteField, zp: &Padic) -> Int {
    zp.p.pow(field.degree() as u64)
}

fn power(a: &ZPoly, exponent: &Int, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
    if exponent.is_zero() || a.is_one() {
        return Ok(ZPoly::one());
    }
    power_by(a, exponent, |a, b| zp.run.checkpoint().and_then(|()| field.mul(a, b, zp)))
}

/// `a^(p^times)`.
pub(crate) fn frobenius(a: ZPoly, times: usize, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
    if a.degree() == 0 { Ok(a) } else { power(&a, &zp.p.pow(times as u64), field, zp) }
}

/// The first element in the order of height that is a `d`-th power times a conjugate `a^(p^k)`, and each
/// `k < f` that gives its class. `a` is not zero, and `d` divides `q - 1`.
pub(super) fn least_in_class(
    a: &ZPoly,
    d: i64,
    field: &FiniteField,
    zp: &Padic,
) -> Result<(ZPoly, Vec<usize>)> {
    if d == 1 {
        return Ok((ZPoly::one(), (0..field.degree()).collect()));
    }
    // This power tells the classes apart. It is a `d`-th root of unity, so exponents matter only modulo `d`.
    let exponent = (&order(field, zp) - &Int::ONE).div_exact(&d.into());
    let (mut characters, p) = (vec![power(a, &exponent, field, zp)?], zp.p.modulo_word(d as u64).into());
    for k in 1..field.degree() {
        characters.push(power(&characters[k - 1], &p, field, zp)?);
    }
    for candidate in by_height(field.degree(), zp.p).skip(1) {
        let character = power(&candidate, &exponent, field, zp)?;
        let twists: Vec<usize> = (0..field.degree()).filter(|&k| characters[k] == character).collect();
        if !twists.is_empty() {
            return Ok((candidate, twists));
        }
    }
    Err(Error::internal("a class of residues is empty"))
}

/// The `d`-th roots of `a`, which are all in the field.
fn roots(a: &ZPoly, d: usize, field: &FiniteField, zp: &Padic) -> Result<Vec<ZPoly>> {
    let binomial = &ZPoly::monomial(Int::ONE, d * field.degree()) + &field.element(-a, zp)?;
    let factors = field.equal_degree(&binomial, 1, zp)?;
    factors.iter().map(|factor| field.element(-&field.coefficient(factor, 0), zp)).collect()
}

/// The `d`-th roots of unity, for a `d` that divides `q - 1`.
pub(super) fn roots_of_unity(d: usize, field: &FiniteField, zp: &Padic) -> Result<Vec<ZPoly>> {
    roots(&ZPoly::one(), d, field, zp)
}

/// An `e`-th root of `a`, which is an `e`-th power and not zero.
pub(crate) fn power_root(a: &ZPoly, e: usize, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
    if a.is_one() {
        return Ok(ZPoly::one());
    }
    let units = &order(field, zp) - &Int::ONE;
    let d = gcd(e as i64, units.modulo_word(e as u64) as i64) as usize;
    // The `d`-th powers are a group whose order is prime to `e / d`.
    let exponent = Int::from(e / d).inverse_mod(&units.div_exact(&d.into()));
    let mut root = power(a, &exponent.ok_or_else(|| Error::internal("a residue is no power"))?, field, zp)?;
    // The field has the `d`-th roots of unity, so every root of prime order has roots of the remaining order.
    let mut rest = d;
    while let Some(prime) = (2..=rest).find(|&divisor| rest.is_multiple_of(divisor)) {
        (root, rest) = (roots(&root, prime, field, zp)?.swap_remove(0), rest / prime);
    }
    Ok(root)
}

/// A root in `field` of a polynomial over `F_p` that is irreducible and has the field's degree.
///
/// This is Cantor and Zassenhaus's method on the trace of `a y`, for a random `a`. That takes values in `F_p`
/// at the roots, so the exponent is `p / 2` and not `q / 2`. It is the sum of the `a^(p^k) y^(p^k)`, whose
/// second factors are over `F_p`.
pub(crate) fn root_of(poly: &ZPoly, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
    let f = field.degree();
    if poly == field.modulus() {
        return field.element(ZPoly::x(), zp);
    }
    zp.allow(f * f, 1)?;
    let (of_y, of_t) = (Frobenius::new(&FiniteField::new(poly.clone()), zp)?, Frobenius::new(field, zp)?);
    let (ring, conjugates_of_y) = (FqRing::new(zp.p, field.modulus()), of_y.orbit(ZPoly::x(), zp));
    let (one, mut random, mut half) = (ring.import(&ZPoly::one()), Random::new(0), zp.p.clone());
    half.shift_right(1);
    let mut factor = ring.import(&field.flatten(poly.iter().cloned().map(ZPoly::constant)));
    while factor.length() > 2 {
        let conjugates = of_t.orbit((0..f).map(|_| random.below(zp.p)).collect(), zp);
        let column = |j: usize| conjugates_of_y.iter().map(|y| y.coefficient(j).clone()).collect::<Vec<_>>();
        let trace = field.flatten((0..f).map(|j| combine(&column(j), &conjugates, zp)));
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
        Self::with_image(&frobenius(ZPoly::x(), 1, field, zp)?, field, zp)
    }

    /// From the image of the generator.
    fn with_image(image: &ZPoly, field: &FiniteField, zp: &Padic) -> Result<Self> {
        zp.allow(field.degree().pow(2) / 8, 1)?;
        let mut rows = vec![ZPoly::one()];
        for i in 1..field.degree() {
            zp.run.checkpoint()?;
            rows.push(field.mul(&rows[i - 1], image, zp)?);
        }
        Ok(Self(rows))
    }

    /// `a, a^p, a^(p^2), ...`, as many as the field's degree.
    fn orbit(&self, a: ZPoly, zp: &Padic) -> Vec<ZPoly> {
        std::iter::successors(Some(a), |a| Some(combine(a, &self.0, zp))).take(self.0.len()).collect()
    }
}
