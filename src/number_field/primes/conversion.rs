//! Polynomials over Q, to and from what [`local`](crate::local) works with.

use crate::arith::{Domain, Padic, Quotient, product};
use crate::base::{Residue, ResidueField, Scaled};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::local::{Approximant, Element, Local};
use crate::number_field::squarefree::OverZ;

pub(super) fn import<'a>(local: &Local<Padic>, a: &'a Poly) -> Result<Element<'a, ZPoly>> {
    let mut element = local.element(a.numerator(), a.denominator())?;
    // Powers of theta can cancel at a pole only if p divides the leading coefficient.
    let may_cancel = local.has_poles() && a.numerator().leading().modulo(local.base.p).is_zero();
    if may_cancel && let Some((numerator, multiple)) = in_inverse(local, a)? {
        element.rewrite_at_infinity(numerator, &multiple * a.denominator(), local.base)?;
    }
    Ok(element)
}

/// A multiple of the numerator of `a` as a polynomial in `1 / theta`, and the multiplier, if a small one takes
/// it into the equation order. There `H_i = -(a_(n-i-1) / theta + ... + a_0 / theta^(n-i))`.
fn in_inverse(local: &Local<Padic>, a: &Poly) -> Result<Option<(ZPoly, Int)>> {
    let (f, run) = (local.f, local.base.run);
    let (n, most_bits) = (f.degree(), f.leading().bits() + a.denominator().bits());
    if !(1..n).contains(&a.numerator().degree()) {
        return Ok(None);
    }
    // From the top down, these become the coordinates on 1 and the `H_i`.
    let (mut c, mut multiple) = (a.numerators().to_vec(), Int::ONE);
    for i in (1..c.len()).rev() {
        run.checkpoint()?;
        if !c[i].modulo(f.leading()).is_zero() {
            let missing = f.leading().div_exact(&f.leading().gcd(&c[i]));
            multiple *= &missing;
            if multiple.bits() > most_bits {
                return Ok(None);
            }
            c.iter_mut().for_each(|c| *c *= &missing);
        }
        let (below, top) = c.split_at_mut(i);
        top[0] = top[0].div_exact(f.leading());
        below.iter_mut().zip(&f[n - i..]).for_each(|(c, a)| c.sub_mul(&top[0], a));
    }
    let constant = std::mem::take(&mut c[0]);
    let low = product(&c, f, run)?;
    Ok(Some(([constant].into_iter().chain((1..=n).map(|t| -low.coefficient(n - t))).collect(), multiple)))
}

/// The element with these coordinates. Its denominator is a power of p, and it is integral away from p.
pub(crate) fn export(local: &Local<Padic>, a: Approximant<ZPoly>) -> Result<Poly> {
    let (zp, Scaled { poly, shift }) = (local.base, a.coordinates);
    let poly = OverZ(zp.run).on_equation_order(poly, local.f)?;
    Ok(Poly::fraction(zp.multiply(poly, shift.max(0)), zp.with_power((-shift).max(0), Int::clone)))
}

/// The class in a residue field of a polynomial over Q in its generator.
pub(crate) fn residue_class(a: &Poly, field: ResidueField, zp: &Padic) -> Result<Residue> {
    if a.denominator().modulo(zp.p).is_zero() {
        return Err(Error::new(ErrorKind::NotIntegral, "the residue has p in its denominator"));
    }
    zp.allow(a.numerator().len(), 1)?;
    field.element(zp.modulus(1).div_unit(a.numerator(), a.denominator())?)
}

/// `a(p^exponent x)`.
pub(crate) fn in_theta(a: ZPoly, exponent: i64, zp: &Padic) -> ZPoly {
    if exponent == 0 {
        return a;
    }
    let (factor, mut power) = (zp.power(exponent), Int::ONE);
    a.update(|c| {
        *c *= &power;
        power *= &factor;
    })
}
