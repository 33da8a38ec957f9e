//! The choices of level 0, which are made in the residue field: the digit of weight 0, and the roots that lead to it.
//!
//! The field can be huge, so none of them looks at more than a few of its elements.

use crate::arith::finite::FiniteField;
use crate::arith::{Padic, gcd, power_by};
use crate::error::{Error, Result};
use crate::flint::{Int, ZPoly};

/// The polynomials of degree below `length` with coefficients in `[0, p)`, in the *order of height*: by their
/// greatest coefficient, and then by their coefficients from the highest degree down.
///
/// It starts `0, 1, t, t + 1, t^2`. The plain order of numbers in base p would first run through all the
/// constants, and for a large p never get past them.
pub(crate) fn by_height(length: usize, p: &Int) -> impl Iterator<Item = ZPoly> {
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

/// The number `q` of elements.
pub(crate) fn order(field: &FiniteField, zp: &Padic) -> Int {
    zp.p.pow(field.degree() as u64)
}

pub(crate) fn power(a: &ZPoly, exponent: &Int, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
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
pub(crate) fn least_in_class(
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
pub(crate) fn roots_of_unity(d: usize, field: &FiniteField, zp: &Padic) -> Result<Vec<ZPoly>> {
    roots(&ZPoly::one(), d, field, zp)
}

/// A root of unity of the order `d`, which divides `q - 1`.
pub(crate) fn primitive_root_of_unity(d: usize, field: &FiniteField, zp: &Padic) -> Result<ZPoly> {
    let exponent = (&order(field, zp) - &Int::ONE).div_exact(&d.into());
    for candidate in by_height(field.degree(), zp.p).skip(1) {
        let root = power(&candidate, &exponent, field, zp)?;
        if order_of_root(&root, d, field, zp)? == d {
            return Ok(root);
        }
    }
    Err(Error::internal("no root of unity is primitive"))
}

/// The order of a `d`-th root of unity.
pub(crate) fn order_of_root(root: &ZPoly, d: usize, field: &FiniteField, zp: &Padic) -> Result<usize> {
    for divisor in (1..d).filter(|&divisor| d.is_multiple_of(divisor)) {
        if power(root, &divisor.into(), field, zp)?.is_one() {
            return Ok(divisor);
        }
    }
    Ok(d)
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
