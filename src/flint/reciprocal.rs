//! Repeated division by one integer.

use flint3_sys as sys;

use super::{Int, work};

/// A positive integer with a precomputed inverse of it.
pub(crate) struct Reciprocal {
    divisor: Int,
    inverse: Inverse,
}

enum Inverse {
    Flint(sys::fmpz_preinvn_struct),
    /// `4^bits / divisor`, for a divisor so long that FLINT's calls could not be cancelled in time.
    Barrett(Int),
}

// SAFETY: it owns the limbs of the inverse, which are plain memory that is only read after `new`.
unsafe impl Send for Reciprocal {}
// SAFETY: as above.
unsafe impl Sync for Reciprocal {}

impl Reciprocal {
    pub fn new(divisor: Int) -> Self {
        assert!(divisor > Int::ZERO, "the divisor must be positive");
        if work::long_division(2 * divisor.limb_count(), divisor.limb_count()) {
            let inverse = Inverse::Barrett(Int::ONE.shift_left(2 * divisor.bits()).div_rem(&divisor).0);
            return Self { divisor, inverse };
        }
        let mut inverse = sys::fmpz_preinvn_struct { dinv: std::ptr::null_mut(), n: 0, norm: 0 };
        // SAFETY: the divisor is not zero.
        unsafe { sys::fmpz_preinvn_init(&mut inverse, divisor.raw()) };
        Self { divisor, inverse: Inverse::Flint(inverse) }
    }

    /// The residue of `x` in `[0, divisor)`.
    pub fn residue(&self, x: &Int) -> Int {
        let (divisor, bits) = (&self.divisor, self.divisor.bits());
        match &self.inverse {
            // FLINT 3.6 reads a negative number as a short one, and leaves its inverse unused.
            Inverse::Flint(_) if x.is_negative() => {
                let opposite = self.residue(&-x);
                if opposite.is_zero() { opposite } else { divisor - &opposite }
            }
            Inverse::Flint(inverse) if !work::long_product(2 * x.limb_count(), divisor.limb_count()) => {
                // SAFETY: the inverse is that of the divisor, which is not zero, and the output is distinct.
                Int::build(|out| unsafe { sys::fmpz_fdiv_r_preinvn(out, x.raw(), divisor.raw(), inverse) })
            }
            Inverse::Flint(_) => x.modulo(divisor),
            Inverse::Barrett(inverse) => {
                // Any quotient keeps the class. This one leaves little to divide if `x` is about a product.
                let quotient = (&x.high_bits(bits - 1) * inverse).high_bits(bits + 1);
                (x - &(&quotient * divisor)).modulo(divisor)
            }
        }
    }
}

impl Drop for Reciprocal {
    fn drop(&mut self) {
        if let Inverse::Flint(inverse) = &mut self.inverse {
            // SAFETY: it was initialised, and is not used again.
            unsafe { sys::fmpz_preinvn_clear(inverse) }
        }
    }
}
