//! A seeded generator, so that every run makes the same choices.

use crate::flint::Int;

/// SplitMix64.
pub(crate) struct Random(u64);

impl Random {
    pub fn new(seed: u64) -> Self {
        Self(seed)
    }

    pub fn word(&mut self) -> u64 {
        self.0 = self.0.wrapping_add(0x9e37_79b9_7f4a_7c15);
        let z = (self.0 ^ (self.0 >> 30)).wrapping_mul(0xbf58_476d_1ce4_e5b9);
        let z = (z ^ (z >> 27)).wrapping_mul(0x94d0_49bb_1331_11eb);
        z ^ (z >> 31)
    }

    /// A number in `[0, bound)`, close to uniform.
    pub fn below(&mut self, bound: &Int) -> Int {
        if let Some(small) = bound.small() {
            return (self.word() % small as u64).into();
        }
        let limbs: Vec<u64> = (0..bound.bits() / 64 + 2).map(|_| self.word()).collect();
        Int::from_limbs(false, &limbs).modulo(bound)
    }
}
