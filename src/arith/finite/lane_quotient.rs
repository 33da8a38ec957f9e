//! Products modulo a polynomial and a power of p, in the lanes of a prime field. Nothing but 1 is inverted.

use super::lanes::{LaneModulus, LaneRing};
use super::ring::PolyRing;
use crate::flint::{Int, Processor, ZPoly};

const BLOCK: usize = 16;

/// The polynomials modulo a monic one, and modulo an integer that fits a lane.
pub(crate) struct LaneQuotient {
    ring: LaneRing<Vec<u64>, BLOCK>,
    modulus: LaneModulus<Vec<u64>, BLOCK>,
}

impl LaneQuotient {
    /// `None` if the integer or the polynomial is too large.
    pub fn new(monic: &ZPoly, n: &Int) -> Option<Self> {
        let ring = LaneRing::new(n, monic.len(), Processor::detect())?;
        Some(Self { ring, modulus: ring.prepare(&ring.import(monic)) })
    }

    /// The product of two remainders.
    pub fn mul(&self, a: &[Int], b: &[Int]) -> ZPoly {
        let Self { ring, modulus } = self;
        ring.export(&ring.mul_mod(&ring.load(a), &ring.load(b), modulus))
    }
}
