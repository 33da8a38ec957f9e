//! Series at a place, the zeta function, and the genus over Q.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::bases::AnyPrime;
use crate::capi::boundary::{answer, answer_pair};
use crate::capi::options::or_default;
use crate::capi::pointers;
use crate::capi::prime::MONTES_INFINITY;
use crate::capi::status::Status;
use crate::{Function, FunctionField, Int, Options, Poly, genus_over_q};

/// So many `terms` of the series of `function` in a uniformizer u, where NULL means `montes_function_prime_uniformizer`.
///
/// Entry j d + l of `coefficients` goes with u^(`valuation` + j) z^l, where z is a root of
/// `montes_prime_residue_modulus`, of degree d. At a place of degree 1 that is the generator of F_q. Zero has the
/// valuation `MONTES_INFINITY`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_series(
    place: Option<&AnyPrime>,
    function: Option<&Function>,
    uniformizer: Option<&Function>,
    terms: u64,
    options: Option<&Options>,
    valuation: Option<&mut MaybeUninit<i64>>,
    coefficients: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((valuation, coefficients), || {
        let series =
            given!(place).function()?.series(given!(function), uniformizer, terms, or_default(options))?;
        Ok((series.valuation().unwrap_or(MONTES_INFINITY), series.flat_list().clone()))
    })
}

/// The numerator L(T) of the zeta function, over the full field of constants. The field keeps it.
///
/// With Q constants and the genus g, it counts points over fields of up to Q^g elements. Above 2^24 the status is
/// `MONTES_ERROR_LIMIT_EXCEEDED`, before any counting.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_l_polynomial(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).l_polynomial(or_default(options))?))
}

/// L(1): the number of classes of divisors of degree 0.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_class_number(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(field).class_number(or_default(options))?))
}

/// The genus of an irreducible plane curve over Q, and the degree of its field of constants. Both are proved.
///
/// `text` and `base_variable`, which can be NULL, are as for `montes_function_field_parse`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_genus_over_q(
    text: *const c_char,
    base_variable: *const c_char,
    options: Option<&Options>,
    genus: Option<&mut MaybeUninit<u64>>,
    constant_degree: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((genus, constant_degree), || {
        // SAFETY: the header asks for terminated text.
        let (text, base) = unsafe {
            (pointers::text(text, "text")?, pointers::optional_text(base_variable, "base_variable")?)
        };
        Ok(genus_over_q(text, base, or_default(options))?)
    })
}
