//! Polynomials over Q: from and to text and arrays, and their ring operations.

use std::ffi::{c_char, c_int};
use std::mem::MaybeUninit;

use super::boundary::{answer, answer_pair, enter, entry, release};
use super::int::{from_limbs, limb_count, to_int64};
use super::options::or_default;
use super::pointers::{self, Buffer};
use super::status::{Failure, Outcome, Status};
use crate::run::{Run, within};
use crate::{CoefficientOrder, Int, Options, Poly, Result};

/// The order of a list of coefficients in text.
#[repr(C)]
pub enum ListOrder {
    /// The constant coefficient comes first.
    Ascending = 0,
    /// The leading coefficient comes first.
    Descending = 1,
}

fn over(numerators: Vec<Int>, denominator: Option<&Int>) -> Outcome<Poly> {
    Ok(Poly::from_fraction(numerators, denominator.map_or(Int::ONE, Int::clone))?)
}

pub(super) fn total_limbs(integers: &[Int]) -> usize {
    integers.iter().map(limb_count).sum()
}

/// Writes the signed size of each integer, and then all their limbs.
///
/// # Safety
/// Each output is an array with its capacity, as for [`Buffer::new`].
pub(super) unsafe fn write_limbs(
    integers: &[Int],
    sizes: (*mut i64, usize),
    limbs: (*mut u64, usize),
) -> Outcome<()> {
    // SAFETY: the caller's promise.
    let sizes = unsafe { Buffer::new(sizes.0, sizes.1, integers.len(), "sizes") }?;
    // SAFETY: the caller's promise.
    let limbs = unsafe { Buffer::new(limbs.0, limbs.1, total_limbs(integers), "limbs") }?;
    sizes.fill(integers.iter().map(|n| limb_count(n) as i64 * if n.is_negative() { -1 } else { 1 }))?;
    limbs.fill(integers.iter().flat_map(|n| {
        let word = n.small().filter(|&word| word != 0).map(i64::unsigned_abs);
        n.large().map_or(&[][..], |(limbs, _)| limbs).iter().copied().chain(word)
    }))
}

/// The polynomial from `work`, if the limits allow `length` coefficients of up to `bits` bits.
fn compute(
    length: usize,
    bits: u64,
    options: Option<&Options>,
    work: impl FnOnce(&Run) -> Result<Poly>,
) -> Outcome<Poly> {
    Ok(Run::call(or_default(options), "computing", |run| {
        within("the degree", length.saturating_sub(1) as u64, run.limits().degree)?;
        run.allow_result((length as u64).saturating_mul(bits / 8 + 8))?;
        work(run)
    })?)
}

fn compute_sum(
    a: &Poly,
    b: &Poly,
    options: Option<&Options>,
    sum: fn(&Poly, &Poly) -> Poly,
) -> Outcome<Poly> {
    let scaled = |a: &Poly, b: &Poly| a.numerator().max_bits() + b.denominator().bits();
    let length = a.numerators().len().max(b.numerators().len());
    compute(length, scaled(a, b).max(scaled(b, a)), options, |_| Ok(sum(a, b)))
}

/// Reads a polynomial over Q in any one variable, under the default limits.
///
/// It takes PARI/GP expressions, after any `name = expr;` bindings, and the usual notations of other
/// systems and of LaTeX. The message of a `MONTES_ERROR_SYNTAX` gives the position and the cause.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_from_string(
    text: *const c_char,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    // SAFETY: the same contract.
    unsafe { montes_poly_parse(text, None, out) }
}

/// Reads a polynomial like `montes_poly_from_string`, under the limits and callback of `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_parse(
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    // SAFETY: the header asks for terminated text.
    answer(out, || Ok(Poly::parse(unsafe { pointers::text(text, "text") }?, or_default(options))?))
}

/// Reads a list of coefficients such as "[4, 0, 1/2]". `order` is a `montes_coefficient_order`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_parse_coefficients(
    text: *const c_char,
    order: c_int,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        let order = match order {
            _ if order == ListOrder::Ascending as c_int => CoefficientOrder::Ascending,
            _ if order == ListOrder::Descending as c_int => CoefficientOrder::Descending,
            _ => {
                return Err(Failure::new(
                    Status::MONTES_ERROR_INVALID_ARGUMENT,
                    format!("there is no order number {order}"),
                ));
            }
        };
        // SAFETY: the header asks for terminated text.
        Ok(Poly::parse_coefficients(unsafe { pointers::text(text, "text") }?, order, or_default(options))?)
    })
}

/// Makes the polynomial with `length` numerators, the constant first, over a nonzero `denominator`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_from_int64s(
    numerators: *const i64,
    length: usize,
    denominator: i64,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let numerators = unsafe { pointers::array(numerators, length, "numerators") }?;
        over(numerators.iter().map(|&value| value.into()).collect(), Some(&denominator.into()))
    })
}

/// Makes the polynomial with `length` numerators, the constant first, over a nonzero `denominator`,
/// which may be NULL for 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_from_ints(
    numerators: *const Option<&Int>,
    length: usize,
    denominator: Option<&Int>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    // SAFETY: the header asks for an array of this length.
    answer(out, || over(unsafe { pointers::handles(numerators, length, "numerators") }?, denominator))
}

/// Makes a polynomial from the limbs of all its `length` numerators, in one call and linear time.
///
/// Numerator `i` has `|sizes[i]|` limbs and the sign of `sizes[i]`. The `limb_count` entries of `limbs`
/// are the numerators' limbs one after another: the constant's first, and each from its least
/// significant. `denominator` is not zero, and may be NULL for 1.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_from_limbs(
    sizes: *const i64,
    length: usize,
    limbs: *const u64,
    limb_count: usize,
    denominator: Option<&Int>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for arrays of these lengths.
        let (sizes, mut rest) = unsafe {
            (pointers::array(sizes, length, "sizes")?, pointers::array(limbs, limb_count, "limbs")?)
        };
        let total: u128 = sizes.iter().map(|size| u128::from(size.unsigned_abs())).sum();
        if total != limb_count as u128 {
            let message = format!("the sizes add up to {total} limbs, and `limb_count` is {limb_count}");
            return Err(Failure::new(Status::MONTES_ERROR_INVALID_ARGUMENT, message));
        }
        let numerators = sizes.iter().map(|&size| {
            let own;
            (own, rest) = rest.split_at(size.unsigned_abs() as usize);
            from_limbs(size < 0, own)
        });
        over(numerators.collect::<Outcome<_>>()?, denominator)
    })
}

/// Copies a polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_copy(poly: Option<&Poly>, out: Option<&mut MaybeUninit<Box<Poly>>>) -> Status {
    answer(out, || Ok(given!(poly).clone()))
}

/// Frees a polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_free(poly: Option<Box<Poly>>) {
    release(poly);
}

/// Writes `poly` in the variable x, as PARI/GP reads it. Free the text with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_to_string(
    poly: Option<&Poly>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(pointers::give_text(given!(poly).to_text("x", or_default(None))?)))
}

/// Writes `poly` like `montes_poly_to_string`, with the text `variable` in place of x.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_to_string_in(
    poly: Option<&Poly>,
    variable: *const c_char,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    // SAFETY: the same contract.
    unsafe { montes_poly_to_text(poly, variable, None, out) }
}

/// Writes `poly` like `montes_poly_to_string_in`, under the memory budget and callback of `options`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_to_text(
    poly: Option<&Poly>,
    variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let variable = unsafe { pointers::text(variable, "variable") }?;
        Ok(pointers::give_text(given!(poly).to_text(variable, or_default(options))?))
    })
}

/// The degree of `poly`, or -1 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_degree(poly: Option<&Poly>, out: Option<&mut MaybeUninit<i64>>) -> Status {
    answer(out, || Ok(given!(poly).numerators().len() as i64 - 1))
}

/// The number of coefficients of `poly`: its degree plus one, and 0 for zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_length(poly: Option<&Poly>, out: Option<&mut MaybeUninit<usize>>) -> Status {
    answer(out, || Ok(given!(poly).numerators().len()))
}

/// The least positive common denominator of the coefficients.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_denominator(
    poly: Option<&Poly>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(poly).denominator().clone()))
}

/// The coefficient of x^i times `montes_poly_denominator`, for `i` below `montes_poly_length`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_numerator(
    poly: Option<&Poly>,
    i: usize,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || entry(given!(poly).numerators(), i, "coefficient").cloned())
}

/// The coefficient of x^i in lowest terms, with a positive denominator. It is 0/1 beyond the degree.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_coefficient(
    poly: Option<&Poly>,
    i: usize,
    numerator: Option<&mut MaybeUninit<Box<Int>>>,
    denominator: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer_pair((numerator, denominator), || Ok(given!(poly).coefficient(i)))
}

/// Writes the `montes_poly_length` numerators, the constant first, and their denominator.
///
/// It gives `MONTES_ERROR_OUT_OF_RANGE` if one of them does not fit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_to_int64s(
    poly: Option<&Poly>,
    capacity: usize,
    numerators: *mut i64,
    denominator: Option<&mut MaybeUninit<i64>>,
) -> Status {
    answer(denominator, || {
        let poly = given!(poly);
        // SAFETY: the header asks for an array with this capacity.
        let buffer = unsafe { Buffer::new(numerators, capacity, poly.numerators().len(), "numerators") }?;
        let denominator = to_int64(poly.denominator())?;
        buffer.fill(poly.numerators().iter().map(to_int64).collect::<Outcome<Vec<_>>>()?)?;
        Ok(denominator)
    })
}

/// The number of limbs of all the numerators together.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_limb_count(
    poly: Option<&Poly>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(total_limbs(given!(poly).numerators())))
}

/// Writes the numerators as `montes_poly_from_limbs` takes them: `montes_poly_length` sizes, and
/// `montes_poly_limb_count` limbs. No numerator's top limb is zero.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_poly_to_limbs(
    poly: Option<&Poly>,
    size_capacity: usize,
    limb_capacity: usize,
    sizes: *mut i64,
    limbs: *mut u64,
) -> Status {
    // SAFETY: the header asks for arrays with these capacities.
    enter(|| unsafe {
        write_limbs(given!(poly).numerators(), (sizes, size_capacity), (limbs, limb_capacity))
    })
}

/// Whether `a` and `b` are the same polynomial.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_equal(
    a: Option<&Poly>,
    b: Option<&Poly>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// The sum of two polynomials.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_add(
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || compute_sum(given!(a), given!(b), options, |a, b| a + b))
}

/// The polynomial `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_subtract(
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || compute_sum(given!(a), given!(b), options, |a, b| a - b))
}

/// The product of two polynomials. `montes_field_multiply` also reduces it.
#[unsafe(no_mangle)]
pub extern "C" fn montes_poly_multiply(
    a: Option<&Poly>,
    b: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || {
        let (a, b) = (given!(a), given!(b));
        let length = (a.numerators().len() + b.numerators().len()).saturating_sub(1);
        let bits = |a: &Poly| a.numerator().max_bits().max(a.denominator().bits());
        compute(length, bits(a) + bits(b), options, |run| crate::arith::rational_product(a, b, run))
    })
}
