//! Packing a polynomial into an integer, and back.

use flint3_sys as sys;

use super::{Int, ZPoly, slong, work};

/// The value at `2^width` of the polynomial with these coefficients, each shorter than `width` bits.
pub(crate) fn pack<'a>(coefficients: impl Iterator<Item = &'a Int>, width: u64) -> Int {
    let mut shallow: Vec<sys::fmpz> = Vec::new();
    for coefficient in coefficients {
        assert!(coefficient.bits() < width, "a coefficient does not fit its field");
        // SAFETY: a valid pointer. The copy is only read, while the borrow lasts, and is never freed.
        shallow.push(unsafe { *coefficient.raw() });
    }
    let length = shallow.iter().rposition(|&word| word != 0).map_or(0, |top| top + 1);
    assert!((length as u64).saturating_mul(width) < 1 << 36, "too large for an integer");
    work::linear(length as u64 * width / 64);
    let view =
        sys::fmpz_poly_struct { coeffs: shallow.as_mut_ptr(), alloc: slong(length), length: slong(length) };
    // SAFETY: the view is normalised and only read, and each coefficient fits its field with a sign.
    Int::build(|out| unsafe { sys::fmpz_poly_bit_pack(out, &view, width) })
}

/// The polynomial with coefficients below `2^(width - 1)` in magnitude that has this value at `2^width`.
pub(crate) fn unpack(value: &Int, width: u64) -> ZPoly {
    assert!(width > 1, "no room for a coefficient");
    work::linear(value.limb_count());
    // SAFETY: the width is not zero.
    ZPoly::build(|out| unsafe { sys::fmpz_poly_bit_unpack(out, value.raw(), width) })
}
