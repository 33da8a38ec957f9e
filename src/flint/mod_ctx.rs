//! FLINT's context for integers modulo n, and matrices over it.

use std::mem::MaybeUninit;

use flint3_sys as sys;

use super::{Int, slong};

pub(super) struct ModCtx(sys::fmpz_mod_ctx_struct);

impl ModCtx {
    pub fn new(modulus: &Int) -> Self {
        assert!(modulus > &Int::ONE, "the modulus must be above 1");
        let mut raw = MaybeUninit::zeroed();
        // SAFETY: the modulus is positive. The context holds no pointer to itself, so it can move.
        unsafe {
            sys::fmpz_mod_ctx_init(raw.as_mut_ptr(), modulus.raw());
            Self(raw.assume_init())
        }
    }

    pub fn raw_mut(&mut self) -> *mut sys::fmpz_mod_ctx_struct {
        &mut self.0
    }
}

impl Drop for ModCtx {
    fn drop(&mut self) {
        // SAFETY: it was initialised.
        unsafe { sys::fmpz_mod_ctx_clear(&mut self.0) }
    }
}

/// The inverse modulo the prime `p` of a square matrix with entries in `[0, p)`, given row by row.
pub(crate) fn invert_matrix(entries: &[Int], size: usize, p: &Int) -> Option<Vec<Int>> {
    assert!(size > 0 && Some(entries.len()) == size.checked_mul(size), "not a square matrix");
    let ctx = ModCtx::new(p);
    let mut inverse = vec![Int::ZERO; entries.len()];
    let matrix =
        |entries| sys::fmpz_mat_struct { entries, r: slong(size), c: slong(size), stride: slong(size) };
    let (mut out, input) = (matrix(inverse.as_mut_ptr().cast()), matrix(entries.as_ptr().cast_mut().cast()));
    // SAFETY: both are square views of `size^2` integers, distinct, and the input is only read.
    // FLINT writes the entries of the output in place.
    (unsafe { sys::fmpz_mod_mat_inv(&mut out, &input, &ctx.0) } != 0).then_some(inverse)
}
