//! Evaluating polynomials and finding their roots, in either model of the integers of a completion: a
//! standard form, or the [polynomials modulo the p-adic factor](super::factor_ring).

use crate::arith::standard::StandardRing;
use crate::arith::{Modulus, Padic, Quotient, div_ceil, next_doubling};
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::watch::spend;

/// The integers of a p-adic field modulo a power of p. An element is a list of coordinates over `Z_p`.
pub(super) trait Algebra: Sized {
    fn zp(&self) -> &Padic<'_>;

    /// What coordinates are reduced by.
    fn modulus(&self) -> &Modulus<'_>;

    fn one(&self) -> ZPoly;

    fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly>;

    /// The same ring to no more than these digits.
    fn lowered(&self, digits: i64) -> Self;
}

impl Algebra for StandardRing<'_> {
    fn zp(&self) -> &Padic<'_> {
        self.zp()
    }

    fn modulus(&self) -> &Modulus<'_> {
        self.modulus()
    }

    fn one(&self) -> ZPoly {
        ZPoly::one()
    }

    fn mul(&self, a: &[Int], b: &[Int]) -> Result<ZPoly> {
        self.mul(a, b)
    }

    fn lowered(&self, digits: i64) -> Self {
        self.lowered(digits)
    }
}

/// The powers of `t` below `f`: the scalars of a standard form, as [`Powers`] takes them.
pub(super) fn powers_of_t(f: usize) -> Vec<ZPoly> {
    (0..f).map(|i| ZPoly::monomial(Int::ONE, i)).collect()
}

/// `1, a, ..., a^(count - 1)`.
pub(super) fn first_powers(a: &ZPoly, count: usize, ring: &impl Algebra) -> Result<Vec<ZPoly>> {
    let mut powers = vec![ring.one(), ring.modulus().reduced(a)];
    while powers.len() < count {
        ring.zp().run.checkpoint()?;
        powers.push(ring.mul(&powers[powers.len() - 1], &powers[1])?);
    }
    powers.truncate(count);
    Ok(powers)
}

/// The baby and giant steps of Paterson and Stockmeyer, for polynomials in one element `a`.
///
/// The coefficients are combinations of some *scalars* over `Z_p`: of 1 alone, or of the powers of a root of
/// `U`. So a polynomial is a flat list, with one entry for each scalar in each coefficient.
pub(super) struct Powers {
    /// The first powers of `a` times each scalar, in the order of a flat list.
    pub babies: Vec<ZPoly>,
    /// The next power of `a`.
    pub giant: ZPoly,
}

impl Powers {
    /// Prepares for polynomials that have about `rows` coefficients between them. The first scalar is 1.
    pub fn new(a: &ZPoly, scalars: &[ZPoly], rows: usize, ring: &impl Algebra) -> Result<Self> {
        let mut powers = first_powers(a, (rows / scalars.len()).isqrt().max(1) + 1, ring)?;
        let giant = powers.pop().unwrap_or_default();
        let mut babies = scalars.to_vec();
        for power in powers.into_iter().skip(1) {
            let multiples = scalars[1..].iter().map(|scalar| ring.mul(scalar, &power));
            let multiples = multiples.collect::<Result<Vec<_>>>()?;
            babies.push(power);
            babies.extend(multiples);
        }
        Ok(Self { babies, giant })
    }

    /// The value of a polynomial at `a`.
    pub fn evaluate(&self, poly: &[Int], ring: &impl Algebra) -> Result<ZPoly> {
        poly.chunks(self.babies.len()).rev().try_fold(ZPoly::ZERO, |sum, block| {
            let mut sum = ring.mul(&sum, &self.giant)?.into_vec();
            add_combination(&mut sum, block, &self.babies);
            Ok(ring.modulus().reduce(ZPoly::new(sum)))
        })
    }
}

/// The work of one product of short integers, which the arithmetic does not declare itself.
pub(super) const ENTRY_WORK: u64 = 16;

/// Adds the `weights[i] vectors[i]` to a sum, and reduces nothing.
pub(super) fn add_combination(sum: &mut Vec<Int>, weights: &[Int], vectors: &[ZPoly]) {
    for (weight, vector) in weights.iter().zip(vectors).filter(|(weight, _)| !weight.is_zero()) {
        spend(ENTRY_WORK * vector.len() as u64);
        sum.resize(sum.len().max(vector.len()), Int::ZERO);
        sum.iter_mut().zip(vector.iter()).for_each(|(x, y)| x.add_mul(weight, y));
    }
}

/// Newton's iteration for one root of a polynomial.
///
/// No other root is within `pi^radius` of that one. An approximation modulo `pi^(radius + k)`, with `k >= 1`,
/// gives one modulo `pi^(radius + 2 k)`.
pub(super) struct Newton<'a> {
    pub poly: &'a ZPoly,
    pub derivative: ZPoly,
    /// As for [`Powers`].
    pub scalars: &'a [ZPoly],
    /// The valuation of p.
    pub e: i64,
    pub radius: i64,
    /// An element `c` and an exponent `j` for which the derivative at the root is a unit times `p^j / c`.
    /// `None` if the derivative is a unit.
    pub scale: Option<(ZPoly, i64)>,
}

impl<'a> Newton<'a> {
    /// For a polynomial over `Z_p` and a root that is simple modulo `pi`. `one` is that of the ring.
    pub fn simple(poly: &'a ZPoly, one: &'a ZPoly, e: usize) -> Self {
        let scalars = std::slice::from_ref(one);
        Self { poly, derivative: poly.derivative(), scalars, e: e as i64, radius: 0, scale: None }
    }

    /// The root modulo `p^digits`, from one modulo `pi^(radius + 1)`. The ring has `j` more digits than that.
    /// `invert` gives the inverse of a unit modulo `pi`.
    pub fn root<A: Algebra>(
        &self,
        mut root: ZPoly,
        digits: i64,
        ring: &A,
        invert: impl Fn(&ZPoly) -> Result<ZPoly>,
    ) -> Result<ZPoly> {
        let (target, lost) = (digits * self.e - self.radius, self.scale.as_ref().map_or(0, |(_, j)| *j));
        let (mut known, mut inverse, rows) = (1, ZPoly::ZERO, 2 * self.poly.len() / self.scalars.len());
        while known < target {
            ring.zp().run.checkpoint()?;
            let next = next_doubling(known, target);
            let ring = ring.lowered(div_ceil(self.radius + next, self.e) + lost);
            let powers = Powers::new(&root, self.scalars, rows, &ring)?;
            let scaled_value = |poly: &ZPoly| match (&self.scale, powers.evaluate(poly, &ring)?) {
                (Some((c, j)), value) => ring.mul(&value, c).map(|value| ring.zp().divide(value, *j)),
                (None, value) => Ok(value),
            };
            let derivative = scaled_value(&self.derivative)?;
            if known == 1 {
                inverse = invert(&derivative)?;
            } else {
                inverse -= &ring.mul(&(&ring.mul(&derivative, &inverse)? - &ring.one()), &inverse)?;
            }
            root -= &ring.mul(&scaled_value(self.poly)?, &inverse)?;
            known = next;
        }
        Ok(root)
    }
}

/// The inverse modulo `pi` of a unit of a standard form.
pub(super) fn inverse_of_residue(unit: &ZPoly, ring: &StandardRing) -> Result<ZPoly> {
    ring.form().residue_field().inverse(&ring.form().residue(unit, ring.zp()), ring.zp())
}
