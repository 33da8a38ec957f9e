//! Polynomials over a finite field in pieces.
#![deny(unsafe_code)]

use crate::flint::pieces::Digits;
use crate::flint::pieces::euclid::{self, Euclidean, halve};
pub(super) use crate::flint::pieces::product;
use crate::flint::{FqPoly, FqRing, ZPoly};

impl Digits for FqPoly<'_> {
    fn size(&self) -> u64 {
        self.length() as u64
    }

    fn high(&self, count: u64) -> Self {
        self.shift_right(count as usize)
    }

    fn low(&self, count: u64) -> Self {
        self.truncated(count as usize)
    }

    fn add_shifted(&mut self, other: &Self, count: u64) {
        *self = if count == 0 { self.add(other) } else { self.add(&other.shift_left(count as usize)) };
    }

    fn subtract(&mut self, other: &Self) {
        *self = self.sub(other);
    }

    fn times(&self, other: &Self) -> Self {
        self.mul(other)
    }
}

impl Euclidean for FqPoly<'_> {
    const GUARD: u64 = 0;

    fn one(&self) -> Self {
        self.ring().import(&ZPoly::one())
    }

    fn divide(&self, divisor: &Self) -> (Self, Self) {
        self.div_rem(divisor)
    }
}

fn leading(a: &FqPoly) -> ZPoly {
    a.shift_right(a.length() - 1).export()
}

/// The inverse of the leading coefficient, unless that is 1. It is a gcd over the prime field.
fn normalizer<'r>(a: &FqPoly<'r>) -> Option<FqPoly<'r>> {
    let (ring, leading) = (a.ring(), Some(leading(a)).filter(|leading| !leading.is_one())?);
    let inverse = if ring.modulus().degree() == 1 {
        leading[0].inverse_mod(ring.p()).map(ZPoly::constant)
    } else {
        let base = FqRing::new(ring.p(), &ZPoly::x());
        base.import(&leading).inverse_mod(&base.import(ring.modulus())).map(|inverse| inverse.export())
    };
    Some(ring.import(&inverse.expect("a field has inverses")))
}

#[cold]
pub(super) fn monic<'r>(a: &FqPoly<'r>) -> FqPoly<'r> {
    normalizer(a).map_or_else(|| a.clone(), |unit| a.mul(&unit))
}

/// For an `a` that is at least as long as `b`.
#[cold]
pub(super) fn div_rem<'r>(a: &FqPoly<'r>, b: &FqPoly<'r>) -> (FqPoly<'r>, FqPoly<'r>) {
    // With a monic divisor, no piece has an inverse to compute.
    let unit = normalizer(b);
    let (quotient, remainder) = match (b.length(), &unit) {
        (1, _) => (a.clone(), a.truncated(0)),
        (_, Some(unit)) => euclid::div_rem(a, &b.mul(unit)),
        (_, None) => euclid::div_rem(a, b),
    };
    (unit.map(|unit| quotient.mul(&unit)).unwrap_or(quotient), remainder)
}

/// For an `a` that is not zero, or a `b` that is not.
#[cold]
pub(super) fn gcd<'r>(a: &FqPoly<'r>, b: &FqPoly<'r>) -> FqPoly<'r> {
    if b.length() == 0 {
        return a.monic();
    }
    let mut pair = [a.clone(), b.clone()];
    halve(&mut pair, &mut |_| ());
    pair[0].gcd(&pair[1])
}

/// As [`FqPoly::bezout`], for an `a` that is not zero, or a `b` that is not.
#[cold]
pub(super) fn bezout<'r>(a: &FqPoly<'r>, b: &FqPoly<'r>) -> (FqPoly<'r>, [FqPoly<'r>; 2]) {
    if b.length() == 0 {
        let unit = normalizer(a).unwrap_or_else(|| a.one());
        return (a.mul(&unit), [unit, b.clone()]);
    }
    let mut pair = [a.clone(), b.clone()];
    let steps = halve(&mut pair, &mut |_| ());
    let (gcd, weights) = pair[0].bezout(&pair[1]);
    (gcd, steps.pull_back(&weights))
}
