//! The Eisenstein polynomial of a uniformizer, and elements in its terms, with no loss of precision.
//!
//! Let `rho` generate a totally ramified ring of degree `n` over `W`, and let `l` be a linear form that is a unit at
//! `rho^(n - 1)`. For an element `a`, the sum of the `l(a rho^k) / x^(k + 1)` is `N_a / E`, where `E` is the
//! polynomial of `rho`. Then `N_1(rho)` is a unit, and `a = N_a(rho) / N_1(rho)`. Traces would do the same at the cost
//! of the different. Here `l` is the last coordinate on a basis of rising valuations, and Shoup's baby and giant
//! steps give its values with about `sqrt(n)` products.

use super::coordinates::polynomial_part;
use crate::arith::Quotient;
use crate::arith::standard::{StandardForm, StandardRing};
use crate::error::{Result, check};
use crate::flint::{Int, ZPoly};

/// The pairing `l(a b)` on a standard form, where `l` is the coefficient of `pi^(e - 1)`.
pub(super) struct Pairing<'a> {
    ring: &'a StandardRing<'a>,
    /// The `l(pi^(e - 1 + k))` for `k <= e`.
    reciprocal: ZPoly,
}

impl<'a> Pairing<'a> {
    pub fn new(ring: &'a StandardRing<'a>) -> Result<Self> {
        let (rows, polynomials) = (ring.form().e() + 1, ring.polynomials());
        let reversed = polynomials.reversed(ring.form().eisenstein(), rows);
        Ok(Self { ring, reciprocal: polynomials.inverse_series(&reversed, ZPoly::one(), rows)? })
    }

    /// The flat list of the `l(a pi^k)` for `k <= e`.
    pub fn dual(&self, a: &ZPoly) -> Result<ZPoly> {
        let (e, polynomials) = (self.ring.form().e(), self.ring.polynomials());
        polynomials.mul_low(&polynomials.reversed(a, e), &self.reciprocal, e + 1)
    }

    /// The sum of the `l(a b)`, for pairs of an `a` and the [dual](Self::dual) of a `b`.
    pub fn sum<'b>(&self, pairs: impl IntoIterator<Item = (&'b ZPoly, &'b [Int])>) -> Result<ZPoly> {
        let (polynomials, mut sum) = (self.ring.polynomials(), vec![Int::ZERO; 2 * self.ring.form().f() - 1]);
        pairs.into_iter().for_each(|(a, dual)| polynomials.add_dot_product(&mut sum, a, dual));
        polynomials.element(ZPoly::new(sum))
    }
}

/// The form of the extension of a ring by a root `rho` of an Eisenstein polynomial with these `lower` coefficients,
/// and the ring's own `pi` in that form. Both have the ring's digits.
pub(crate) fn absolute_form(lower: &[ZPoly], ring: &StandardRing) -> Result<(StandardForm, ZPoly)> {
    let (d, f, pairing) = (lower.len(), ring.form().f(), Pairing::new(ring)?);
    let n = d * ring.form().e();
    let steps = (3 * n * d).isqrt().min(2 * n);
    ring.zp().allow((steps + d) * ring.form().eisenstein().len() / 8 + 4 * n * f, ring.digits())?;
    // An element is the list of its coordinates on the powers of `rho`.
    let remainder = |mut a: Vec<ZPoly>| {
        while a.len() > d {
            let (top, start) = (a.pop().unwrap_or_default(), a.len() - d);
            for (entry, c) in a[start..].iter_mut().zip(lower) {
                *entry = ring.modulus().reduce(&*entry - &ring.mul(&top, c)?);
            }
        }
        a.resize(d, ZPoly::ZERO);
        Ok(a)
    };
    let (mut power, mut giant, mut duals) = (remainder(vec![ZPoly::one()])?, Vec::new(), Vec::new());
    for j in 0..steps + d - 1 {
        ring.zp().run.checkpoint()?;
        duals.push(pairing.dual(&power[d - 1])?);
        power.insert(0, ZPoly::ZERO);
        power = remainder(power)?;
        if j + 1 == steps {
            giant.clone_from(&power);
        }
    }
    let (mut of_one, mut of_pi, mut power) = (Vec::new(), Vec::new(), vec![ZPoly::one()]);
    for k in 0..2 * n {
        if k > 0 && k % steps == 0 {
            power = remainder(ring.mul_lists(&power, &giant, 0..usize::MAX)?)?;
        }
        let shifted =
            |shift: usize| duals[k % steps..].iter().map(move |dual| dual.get(shift..).unwrap_or_default());
        of_one.push(pairing.sum(power.iter().zip(shifted(0)))?);
        if k < n {
            of_pi.push(pairing.sum(power.iter().zip(shifted(f)))?);
        }
    }
    let (form, mut pi) = from_sequences(of_one, vec![of_pi], ring)?;
    Ok((form, pi.remove(0)))
}

/// The form of the subring `W[rho]`, where `rho` is a uniformizer of a subfield of this `index`, and some elements
/// of that subring in this form. All have the ring's digits.
pub(crate) fn subfield(
    rho: &ZPoly,
    index: usize,
    elements: &[ZPoly],
    ring: &StandardRing,
) -> Result<(StandardForm, Vec<ZPoly>)> {
    let (n, pairing) = (ring.form().e() / index, Pairing::new(ring)?);
    let steps = ((2 + elements.len()) * n).isqrt().min(2 * n);
    ring.zp().allow((steps / 8 + 4 + elements.len()) * ring.form().eisenstein().len(), ring.digits())?;
    // The linear form is `l(pi^(index - 1) a)`.
    let (shift, mut giant, mut duals) = (ring.pi_power(index as u64 - 1)?, ZPoly::one(), Vec::new());
    for _ in 0..steps {
        ring.zp().run.checkpoint()?;
        duals.push(pairing.dual(&giant)?);
        giant = ring.mul(&giant, rho)?;
    }
    let sequence = |a: &ZPoly, length: usize| {
        let (mut power, mut terms) = (ring.mul(a, &shift)?, Vec::with_capacity(length));
        for k in 0..length {
            if k > 0 && k % steps == 0 {
                power = ring.mul(&power, &giant)?;
            }
            terms.push(pairing.sum([(&power, &duals[k % steps][..])])?);
        }
        Ok(terms)
    };
    let others = elements.iter().map(|a| sequence(a, n)).collect::<Result<_>>()?;
    from_sequences(sequence(&ZPoly::one(), 2 * n)?, others, ring)
}

/// The form of `rho` from `2 n` terms of the sequence of 1, and elements in it from `n` terms of theirs.
fn from_sequences(
    of_one: Vec<ZPoly>,
    others: Vec<Vec<ZPoly>>,
    ring: &StandardRing,
) -> Result<(StandardForm, Vec<ZPoly>)> {
    let (n, zp, field) = (of_one.len() / 2, ring.zp(), ring.form().residue_field());
    let (f, polynomials, residues) = (field.degree(), ring.polynomials(), ring.lowered(1));
    let first = field.inverse(&field.element(of_one[n - 1].clone(), zp)?, zp)?;
    let terms = field.flatten(of_one);
    // The recurrence is a Hankel system that is triangular modulo p, so each correction gains a digit.
    let inverse = residues.polynomials().inverse_series(&polynomials.reversed(&terms, n), first, n)?;
    let (reversed, mut eisenstein) = (polynomials.reversed(&terms, 2 * n), ZPoly::one().times_x(n * f));
    for digits in 2..=ring.digits() {
        zp.run.checkpoint()?;
        let ring = ring.lowered(digits);
        let product = ring.polynomials().mul_low(&eisenstein, &reversed, 2 * n)?;
        let error = zp.divide(ZPoly::new(product.get(n * f..).unwrap_or_default().to_vec()), digits - 1);
        eisenstein -= &zp.multiply(residues.polynomials().mul_low(&error, &inverse, n)?, digits - 1);
    }
    let form = ring.form().with_eisenstein(ring.modulus().canonical(eisenstein));
    check(form.valuation(&form.tail(), n as i64 + 1, zp) == n as i64, "a polynomial is not Eisenstein")?;
    if others.is_empty() {
        return Ok((form, Vec::new()));
    }
    let ring = StandardRing::new(&form, ring.digits(), zp)?;
    let numerator = |terms: &ZPoly| polynomial_part(form.eisenstein(), terms, n, ring.polynomials());
    let inverse = ring.inverse(&numerator(&terms)?)?;
    let elements = others.into_iter().map(|terms| ring.mul(&numerator(&field.flatten(terms))?, &inverse));
    let elements = elements.collect::<Result<_>>()?;
    drop(ring);
    Ok((form, elements))
}
