//! Residues modulo a small prime, in a form that suits vector instructions.
//!
//! A residue lies in a lane: an unsigned integer that can add up a few products before it has to be
//! reduced. A vector has more of the narrow ones.

use std::ops::{Add, Sub};

pub(super) trait Lane:
    Copy + Default + Ord + Add<Output = Self> + Sub<Output = Self> + Into<u64>
{
    /// Primes are below this, so that four products can be added to a residue.
    const PRIME_BOUND: u64;
    /// For Barrett's reduction modulo `p`: the largest sum that it takes, the lowest bits that it
    /// ignores, and the reciprocal of p.
    fn barrett(p: u64) -> (u64, u32, Self);
    fn of(word: u64) -> Self;
    /// The product of two numbers that are at most p.
    fn times(self, other: Self) -> Self;
    fn residue(self, field: LaneField<Self>) -> Self;
}

/// A lane whose products, and their upper halves, are instructions on vectors.
macro_rules! narrow_lane {
    ($lane:ty, $double:ty) => {
        impl Lane for $lane {
            const PRIME_BOUND: u64 = 1 << (Self::BITS / 2 - 1);

            #[inline]
            fn barrett(p: u64) -> (u64, u32, Self) {
                (Self::MAX.into(), 0, Self::MAX / p as Self)
            }

            #[inline(always)]
            fn of(word: u64) -> Self {
                word as Self
            }

            #[inline(always)]
            fn times(self, other: Self) -> Self {
                self * other
            }

            #[inline(always)]
            fn residue(self, LaneField { p, reciprocal, .. }: LaneField<Self>) -> Self {
                let quotient = (<$double>::from(self) * <$double>::from(reciprocal)) >> Self::BITS;
                let rest = self - quotient as Self * p;
                rest.min(rest.wrapping_sub(p))
            }
        }
    };
}

narrow_lane!(u16, u32);
narrow_lane!(u32, u64);

/// Vectors multiply these lanes only by their lower halves.
impl Lane for u64 {
    const PRIME_BOUND: u64 = 1 << 27;

    /// The ignored bits and the rounding of the reciprocal each take less than a half from the quotient.
    #[inline]
    fn barrett(p: u64) -> (u64, u32, Self) {
        let ignored = p.ilog2() - 1;
        ((1 << (31 + ignored)) - 1, ignored, (1 << (32 + ignored)) / p)
    }

    #[inline(always)]
    fn of(word: u64) -> Self {
        word
    }

    #[inline(always)]
    fn times(self, other: Self) -> Self {
        Self::from(self as u32) * Self::from(other as u32)
    }

    #[inline(always)]
    fn residue(self, LaneField { p, ignored, reciprocal, .. }: LaneField<Self>) -> Self {
        let rest = self - ((self >> ignored).times(reciprocal) >> 32).times(p);
        if (rest as i64) < p as i64 { rest } else { rest - p }
    }
}

#[derive(Clone, Copy)]
pub(super) struct LaneField<L> {
    pub p: L,
    /// How many products can be added to a residue before it has to be reduced.
    pub depth: usize,
    ignored: u32,
    reciprocal: L,
}

impl<L: Lane> LaneField<L> {
    /// The field of the prime `p`, if that suits the lane. A prime power serves too, if only 1 is inverted.
    #[inline]
    pub fn new(p: u64) -> Option<Self> {
        let (largest, ignored, reciprocal) = (p < L::PRIME_BOUND).then(|| L::barrett(p))?;
        Some(Self { p: L::of(p), depth: ((largest - p) / (p * p)) as usize, ignored, reciprocal })
    }

    #[inline(always)]
    pub fn reduce(self, x: L) -> L {
        x.residue(self)
    }

    #[inline(always)]
    pub fn product(self, a: L, b: L) -> L {
        self.reduce(a.times(b))
    }

    /// The inverse of a residue that is not zero.
    pub fn inverse(self, a: L) -> L {
        let p = self.p.into() as u32;
        let (mut r, mut next_r, mut t, mut next_t) = (p, a.into() as u32, 0i32, 1i32);
        while next_r > 1 {
            let quotient = r / next_r;
            (r, next_r, t, next_t) = (next_r, r % next_r, next_t, t - quotient as i32 * next_t);
        }
        L::of(if next_t < 0 { next_t + p as i32 } else { next_t } as u64)
    }
}
