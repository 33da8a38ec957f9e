//! Repeated division by one integer.

use flint3_sys as sys;

use super::Int;

/// A positive integer with FLINT's precomputed inverse of it.
pub(crate) struct Reciprocal {
    divisor: Int,
    inverse: sys::fmpz_preinvn_struct,
}

// SAFETY: it owns the limbs of the inverse, which are plain memory that is only read after `new`.
unsafe impl Send for Reciprocal {}
// SAFETY: as above.
unsafe impl Sync for Reciprocal {}

impl Reciprocal {
    pub fn new(divisor: Int) -> Self {
        assert!(divisor > Int::ZERO, "the divisor must be positive");
        let mut inverse = sys::fmpz_preinvn_struct { dinv: std::ptr::null_mut(), n: 0, norm: 0 };
        // SAFETY: the divisor is not zero.
        unsafe { sys::fmpz_preinvn_init(&mut inverse, divisor.raw()) };
        Self { divisor, inverse }
    }

    /// The residue of `x` in `[0, divisor)`.
    pub fn residue(&self, x: &Int) -> Int {
        // SAFETY: the inverse is that of the divisor, which is not zero, and the output is distinct.
        Int::build(|out| unsafe { sys::fmpz_fdiv_r_preinvn(out, x.raw(), self.divisor.raw(), &self.inverse) })
    }
}

impl Drop for Reciprocal {
    fn drop(&mut self) {
        // SAFETY: it was initialised, and is not used again.
        unsafe { sys::fmpz_preinvn_clear(&mut self.inverse) }
    }
}
