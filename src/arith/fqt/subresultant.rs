//! Subresultants in `x` over `F_q[t]`, by Collins's and Brown's sequence of pseudo-remainders.
//!
//! Everything here is up to a factor in `F_q`.

use super::evaluation::{Plan, by_evaluation};
use super::{Bivariate, Fqt};
use crate::arith::Polynomial;
use crate::error::Result;
use crate::flint::ZPoly;

/// About the nanoseconds that a step takes for each entry of a remainder. No result depends on it.
const STEP_COST: u64 = 150;
/// The working memory of a step, over the size of its remainder.
const WORKSPACE: u64 = 12;

/// The last two principal subresultant coefficients of two polynomials.
#[derive(Debug)]
pub(crate) struct Subresultants {
    /// The resultant is `last^exponent / divisor^(exponent - 1)`. Sparse polynomials have a short `last`.
    pub(super) last: ZPoly,
    pub(super) exponent: usize,
    pub(super) divisor: ZPoly,
    /// The coefficient of the first subresultant. Where the resultant vanishes and neither it nor the
    /// leading coefficients do, the gcd is linear.
    pub first: ZPoly,
}

impl Subresultants {
    /// For `deg a > deg b` and `b != 0`.
    ///
    /// Pseudo-remainders are the fastest way if they stay sparse or are few. So they go on until they have
    /// cost a fraction of what evaluation will, and for as long as the rest of them promises to cost less.
    pub fn new(a: &Bivariate, b: &Bivariate, ring: Fqt) -> Result<Self> {
        let (mut sequence, mut spent, mut plan) =
            (Sequence::new(a.clone(), b.clone()), 0, Plan::new(a, b, ring));
        while sequence.b.degree() > 0 {
            let entries: usize = sequence.b.iter().map(|c| c.len()).sum();
            let cost = STEP_COST * (entries * (sequence.a.degree() - sequence.b.degree())) as u64;
            spent += cost;
            let ahead = cost.saturating_mul(sequence.b.degree() as u64);
            if let Some(plan) = plan.take_if(|plan| 8 * spent > plan.cost && ahead > plan.cost)
                && let Some([last, first]) = by_evaluation(a, b, &plan, ring)?
            {
                return Ok(Self { last, exponent: 1, divisor: ZPoly::one(), first });
            }
            sequence.step(ring)?;
        }
        Ok(sequence.finish())
    }

    pub fn have_common_factor(&self) -> bool {
        self.last.is_zero()
    }

    /// A polynomial that every factor of the resultant divides, and whether it is the resultant itself.
    pub fn support(&self) -> (&ZPoly, bool) {
        (&self.last, self.exponent == 1)
    }

    pub fn resultant(&self, ring: Fqt) -> Result<ZPoly> {
        power_over_power(&self.last, &self.divisor, self.exponent, ring)
    }
}

/// Two consecutive members of the sequence.
pub(super) struct Sequence {
    a: Bivariate,
    pub b: Bivariate,
    /// The leading coefficient of `a`, and the principal subresultant coefficient in its degree.
    /// Both are 1 at the start.
    g: ZPoly,
    h: ZPoly,
}

impl Sequence {
    pub fn new(a: Bivariate, b: Bivariate) -> Self {
        Self { a, b, g: ZPoly::one(), h: ZPoly::one() }
    }

    pub fn step(&mut self, ring: Fqt) -> Result<()> {
        let gap = self.a.degree() - self.b.degree();
        let in_t = ring.degree_in_t(&self.a) + (gap + 1) * ring.degree_in_t(&self.b);
        ring.run().reserve(ring.bivariate_bytes(self.b.degree(), in_t).saturating_mul(WORKSPACE))?;
        ring.run().checkpoint()?;
        let remainder = ring.pseudo_remainder(std::mem::take(&mut self.a), &self.b);
        let remainder = ring.divided(remainder, &ring.monic(&ring.mul(&self.g, &ring.pow(&self.h, gap))));
        self.a = std::mem::replace(&mut self.b, remainder);
        self.g = self.a.leading().clone();
        if gap > 0 {
            self.h = power_over_power(&self.g, &self.h, gap, ring)?;
        }
        Ok(())
    }

    /// For a constant `b`.
    pub fn finish(self) -> Subresultants {
        let (last, exponent) = (self.b.first().cloned().unwrap_or_default(), self.a.degree());
        let first = if exponent == 1 { self.h.clone() } else { ZPoly::ZERO };
        Subresultants { last, exponent, divisor: self.h, first }
    }
}

/// `g^exponent / h^(exponent - 1)`, which is a polynomial. So is each lower such quotient, as Lazard saw.
fn power_over_power(g: &ZPoly, h: &ZPoly, exponent: usize, ring: Fqt) -> Result<ZPoly> {
    if exponent == 1 {
        return Ok(g.clone());
    }
    let growth = ring.degree(g).saturating_sub(ring.degree(h)) as u64;
    ring.run().reserve(ring.bytes(growth * exponent as u64).saturating_mul(WORKSPACE))?;
    let half = power_over_power(g, h, exponent / 2, ring)?;
    let square = ring.quotient(ring.mul(&half, &half), h);
    Ok(if exponent % 2 == 1 { ring.quotient(ring.mul(&square, g), h) } else { square })
}

impl Fqt<'_> {
    /// The primitive gcd over `F_q(t)` of `a != 0` and `b`.
    pub fn gcd_in_x(self, a: Bivariate, b: Bivariate) -> Result<Bivariate> {
        let mut sequence = if a.len() >= b.len() { Sequence::new(a, b) } else { Sequence::new(b, a) };
        while sequence.b.degree() > 0 {
            sequence.step(self)?;
        }
        Ok(if sequence.b.is_zero() { self.primitive_part(sequence.a) } else { Bivariate::one() })
    }
}
