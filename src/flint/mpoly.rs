//! Factoring over Q in two variables.

use flint3_sys as sys;

use super::ZPoly;

/// The number of distinct irreducible factors over Q of the polynomial with these coefficients in its first
/// variable, or `None` if FLINT gives up. It cannot be interrupted.
pub(crate) fn count_bivariate_factors(coefficients: &[ZPoly]) -> Option<usize> {
    let mut context = std::mem::MaybeUninit::<sys::fmpz_mpoly_ctx_struct>::uninit();
    let mut poly = std::mem::MaybeUninit::<sys::fmpz_mpoly_struct>::uninit();
    let mut factors = std::mem::MaybeUninit::<sys::fmpz_mpoly_factor_struct>::uninit();
    let (context, poly, factors) = (context.as_mut_ptr(), poly.as_mut_ptr(), factors.as_mut_ptr());
    // SAFETY: each value is initialised before it is used, and cleared once. The terms are not zero and come in
    // falling lexicographic order, so the polynomial is in FLINT's canonical form. Nothing here unwinds.
    unsafe {
        sys::fmpz_mpoly_ctx_init(context, 2, sys::ordering_t_ORD_LEX);
        sys::fmpz_mpoly_init(poly, context);
        sys::fmpz_mpoly_factor_init(factors, context);
        for (i, row) in coefficients.iter().enumerate().rev() {
            for (j, c) in row.iter().enumerate().rev().filter(|(_, c)| !c.is_zero()) {
                sys::fmpz_mpoly_push_term_fmpz_ui(poly, c.raw(), [i as sys::ulong, j as _].as_ptr(), context);
            }
        }
        let count = (sys::fmpz_mpoly_factor(factors, poly, context) != 0).then(|| (*factors).num as usize);
        sys::fmpz_mpoly_factor_clear(factors, context);
        sys::fmpz_mpoly_clear(poly, context);
        sys::fmpz_mpoly_ctx_clear(context);
        count
    }
}
