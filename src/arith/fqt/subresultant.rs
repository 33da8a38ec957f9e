//! Subresultants in `x` over `F_q[t]`, by Collins's and Brown's sequence of pseudo-remainders.
//!
//! Everything here is up to a factor in `F_q`.

use super::evaluation::{Plan, by_evaluation};
use super::{Bivariate, Fqt};
use crate::arith::{Polynomial, PseudoDivision, Sequence};
use crate::error::Result;
use crate::flint::ZPoly;

/// About the nanoseconds that a step takes for each entry of a remainder. No result depends on it.
const STEP_COST: u64 = 150;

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
            sequence.step(ring.in_x_up_to_units())?;
        }
        Ok(Self::at_end(sequence))
    }

    /// For a sequence that has reached a constant.
    pub(super) fn at_end(Sequence { a, b, h, .. }: Sequence<Bivariate>) -> Self {
        let first = if a.degree() == 1 { h.clone() } else { ZPoly::ZERO };
        Self { last: b.first().cloned().unwrap_or_default(), exponent: a.degree(), divisor: h, first }
    }

    pub fn have_common_factor(&self) -> bool {
        self.last.is_zero()
    }

    /// A polynomial that every factor of the resultant divides, and whether it is the resultant itself.
    pub fn support(&self) -> (&ZPoly, bool) {
        (&self.last, self.exponent == 1)
    }

    pub fn resultant(&self, ring: Fqt) -> Result<ZPoly> {
        ring.in_x().power_over_power(&self.last, &self.divisor, self.exponent)
    }
}
