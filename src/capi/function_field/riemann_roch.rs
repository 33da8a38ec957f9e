//! Riemann-Roch spaces, and what follows from them.

use std::mem::MaybeUninit;

use crate::capi::bases::AnyPrime;
use crate::capi::boundary::{answer, answer_pair, enter, entry, release};
use crate::capi::options::or_default;
use crate::capi::pointers::Buffer;
use crate::capi::status::{Failure, Status};
use crate::{Divisor, Function, FunctionField, Int, Options, Reduction};

/// The dimension over F_q of L(D), the functions f with div(f) + D >= 0. The multiplicities can be of any size.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_dimension(
    divisor: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(divisor).dimension(or_default(options))?))
}

/// Writes the `montes_divisor_dimension` functions of a basis of L(D). The divisor keeps the space.
///
/// A basis that the limits do not allow gives their error, whatever the capacity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_divisor_basis(
    divisor: Option<&Divisor>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let basis = given!(divisor).basis(or_default(options))?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, basis.len(), "out") }?.fill(basis)
    })
}

/// Writes functions f for which the f dt are a basis over F_q of the holomorphic differentials.
///
/// Their number is the genus times `montes_function_field_constant_degree`. In high genus this is far faster than the
/// divisor `canonical`, whose places it does not list.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_holomorphic_differentials(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let basis = given!(field).holomorphic_differentials(or_default(options))?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, basis.len(), "out") }?.fill(basis)
    })
}

/// Function `i` of `montes_divisor_basis`, without the others.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_basis_element(
    divisor: Option<&Divisor>,
    i: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(divisor).basis_element(i, or_default(options))?))
}

/// Writes `montes_function_field_degree` functions b, and a degree d for each, by rising degree.
///
/// For every r, the t^j b with 0 <= j <= r - d are a basis of L(D + r `[1/t]`). Both arrays have the capacity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_divisor_compact_basis(
    divisor: Option<&Divisor>,
    options: Option<&Options>,
    capacity: usize,
    functions: *mut Box<Function>,
    degrees: *mut i64,
) -> Status {
    enter(|| {
        let (divisor, n) = (given!(divisor), given!(divisor).field().degree());
        // SAFETY: the header asks for arrays with this capacity.
        let buffers = unsafe {
            (Buffer::new(functions, capacity, n, "functions")?, Buffer::new(degrees, capacity, n, "degrees")?)
        };
        let (functions, degrees): (Vec<_>, Vec<_>) =
            divisor.compact_basis(or_default(options))?.into_iter().unzip();
        buffers.0.fill(functions)?;
        buffers.1.fill(degrees)
    })
}

/// Whether it is the divisor of a function. The multiplicities can be of any size.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_is_principal(
    divisor: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(divisor).is_principal(or_default(options))?))
}

/// A function whose divisor this is. If there is none, the status is `MONTES_ERROR_INVALID_ARGUMENT`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_generator(
    divisor: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || {
        let generator = given!(divisor).generator(or_default(options))?;
        generator.ok_or_else(|| {
            Failure::new(Status::MONTES_ERROR_INVALID_ARGUMENT, "the divisor is not principal")
        })
    })
}

/// Writes D as E + r A + div(f), for a divisor A of positive degree, with E effective and r as great as it can be.
///
/// The time grows with the digits of the multiplicities.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_reduce(
    divisor: Option<&Divisor>,
    along: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Reduction>>>,
) -> Status {
    answer(out, || Ok(given!(divisor).reduce(given!(along), or_default(options))?))
}

/// Frees a reduction.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduction_free(reduction: Option<Box<Reduction>>) {
    release(reduction);
}

/// E. If A is a place of degree 1, it depends on the class of D alone.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduction_effective(
    reduction: Option<&Reduction>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    answer(out, || Ok(given!(reduction).effective().clone()))
}

/// r.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduction_multiple(
    reduction: Option<&Reduction>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(reduction).multiple().clone()))
}

/// The number of powers of which f is the product.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduction_factor_count(
    reduction: Option<&Reduction>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(reduction).factors().len()))
}

/// Factor `i` of f, and its exponent.
#[unsafe(no_mangle)]
pub extern "C" fn montes_reduction_factor(
    reduction: Option<&Reduction>,
    i: usize,
    function: Option<&mut MaybeUninit<Box<Function>>>,
    exponent: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer_pair((function, exponent), || Ok(entry(given!(reduction).factors(), i, "factor")?.clone()))
}

/// Writes the gaps at `place`, and their number, which is at most the genus.
///
/// They are the m >= 1 for which no function has m times the place as its divisor of poles.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_prime_gaps(
    place: Option<&AnyPrime>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut u64,
    count: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(count, || {
        let gaps = given!(place).function()?.gaps(or_default(options))?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, gaps.len(), "out") }?.fill(gaps.iter().copied())?;
        Ok(gaps.len())
    })
}
