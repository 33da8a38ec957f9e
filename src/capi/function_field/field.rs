//! A function field, and what needs all its places.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::boundary::{answer, answer_pair, enter, entry, release};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, Buffer, give_text};
use crate::capi::status::Status;
use crate::{Function, FunctionField, Int, ModulusOrigin, Options, Poly};

/// Makes the function field of a plane curve over the field with `q` elements, from a polynomial or an equation.
///
/// For q = p^k the text can have `a`, a root of `modulus`; NULL means Conway's polynomial. `base_variable` names
/// the variable of the base F_q(t); NULL means `t`. The other variable, x here, can have any name. If the text has
/// two variables and neither is known to be the base's, all but the genus, the constants and the numbers of points
/// give `MONTES_ERROR_INVALID_ARGUMENT`. If the curve is not separable in x, the same calls give
/// `MONTES_ERROR_INSEPARABLE`.
///
/// Bad input gives `MONTES_ERROR_NOT_PRIME_POWER`, `MONTES_ERROR_REDUCIBLE` for the modulus,
/// `MONTES_ERROR_UNKNOWN_VARIABLE`, `MONTES_ERROR_CONSTANT_POLYNOMIAL` or `MONTES_ERROR_NOT_SQUAREFREE`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_parse(
    text: *const c_char,
    q: Option<&Int>,
    modulus: Option<&Poly>,
    base_variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let (text, base) = unsafe {
            (pointers::text(text, "text")?, pointers::optional_text(base_variable, "base_variable")?)
        };
        Ok(FunctionField::parse(text, given!(q), modulus, base, or_default(options))?)
    })
}

/// The same from the `count` coefficients of the curve in x, the constant first.
///
/// Each is a *flat list*: a polynomial whose entry `j k + l` is the coefficient of t^j a^l. For a prime q that is
/// the polynomial in t itself. `base_variable` and `variable` are the names in text; NULL means `t` and `x`.
/// An empty `base_variable` leaves open which variable is the base's.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_new(
    coefficients: *const Option<&Poly>,
    count: usize,
    q: Option<&Int>,
    modulus: Option<&Poly>,
    base_variable: *const c_char,
    variable: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length, and for terminated text.
        let (coefficients, base, variable) = unsafe {
            (
                pointers::handles(coefficients, count, "coefficients")?,
                pointers::optional_text(base_variable, "base_variable")?,
                pointers::optional_text(variable, "variable")?,
            )
        };
        let names = Some([base.unwrap_or("t"), variable.unwrap_or("x")]);
        Ok(FunctionField::from_coefficients(&coefficients, given!(q), modulus, names, or_default(options))?)
    })
}

/// Frees a function field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_free(field: Option<Box<FunctionField>>) {
    release(field);
}

/// Whether two function fields have the same F, over the same F_q and in the same variables.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_equal(
    a: Option<&FunctionField>,
    b: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// The degree over F_q(t).
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_degree(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(field).degree()))
}

/// The characteristic p.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_p(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(field).p().clone()))
}

/// The minimal polynomial of `a` over F_p, whose degree is k. It is x if there is no `a`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_modulus(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer(out, || Ok(given!(field).modulus()))
}

/// Whether Conway's polynomial was taken for want of a modulus.
///
/// Where FLINT's table lacks it, another is taken, and a curve that has `a` is refused.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_modulus_is_conway(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(field).modulus_origin() == ModulusOrigin::Conway))
}

/// The name of the base's variable, or empty text if it was left open. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_base_variable(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).base_variable().unwrap_or_default().to_owned())))
}

/// F: the multiple of the curve's polynomial whose coefficients are coprime in `F_q[t]`, the leading one monic.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_polynomial(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).polynomial()))
}

/// The genus, over the full field of constants. A reducible curve gives `MONTES_ERROR_REDUCIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_genus(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(field).genus(or_default(options))?))
}

/// The degree over F_q of the full field of constants. It comes with the genus, at no further cost.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_constant_degree(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(field).constant_degree(or_default(options))?))
}

/// The number of places of degree 1 over the field with q^r elements, which can have up to 2^24 of them.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_count_points(
    field: Option<&FunctionField>,
    r: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer(out, || Ok(given!(field).count_points(r, or_default(options))?))
}

/// The discriminant of the integral closure of `F_q[t]`, as a monic polynomial in t.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_discriminant(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer(out, || Ok(given!(field).discriminant(or_default(options))?))
}

/// The number of irreducible factors of the discriminant. The field keeps them.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_discriminant_factor_count(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(field).discriminant_factors(or_default(options))?.len()))
}

/// Factor `i` of the discriminant, by rising degree, and its exponent.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_discriminant_factor(
    field: Option<&FunctionField>,
    i: usize,
    options: Option<&Options>,
    place: Option<&mut MaybeUninit<Box<Function>>>,
    exponent: Option<&mut MaybeUninit<u64>>,
) -> Status {
    answer_pair((place, exponent), || {
        Ok(entry(given!(field).discriminant_factors(or_default(options))?, i, "factor")?.clone())
    })
}

/// Writes the `montes_function_field_degree` elements of a triangular basis of the integral closure of `F_q[t]`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_integral_basis(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let field = given!(field);
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, field.degree(), "out") }?
            .fill(field.integral_basis(or_default(options))?)
    })
}

/// The field of the polynomial `f`, in its variables. It is squarefree, and its denominator plays no part.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_from_poly(
    f: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || Ok(FunctionField::new(given!(f), or_default(options))?))
}

/// The same curve, with these names for the root and for the base's variable.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_with_variables(
    field: Option<&FunctionField>,
    variable: *const c_char,
    base_variable: *const c_char,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let (variable, base_variable) = unsafe {
            (pointers::text(variable, "variable")?, pointers::text(base_variable, "base_variable")?)
        };
        Ok(given!(field).with_variables(variable, base_variable)?)
    })
}

/// The same curve, with this name for the generator of F_q.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_with_generator(
    field: Option<&FunctionField>,
    generator: *const c_char,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let generator = unsafe { pointers::text(generator, "generator") }?;
        Ok(given!(field).with_generator(generator)?)
    })
}

/// The name of the root. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_variable(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).variable().to_owned())))
}

/// The name of the generator of F_q, which is a unless the caller gave another. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_generator(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(field).generator().to_owned())))
}

/// The number of places of F_q(t) that divide the discriminant of F: those that ramify or divide the index.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_polynomial_prime_count(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(field).polynomial_primes(or_default(options))?.len()))
}

/// Writes those places. The finite ones come by rising degree, and then `1/t` if it is one of them.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_polynomial_primes(
    field: Option<&FunctionField>,
    options: Option<&Options>,
    capacity: usize,
    out: *mut Box<Function>,
) -> Status {
    enter(|| {
        let places = given!(field).polynomial_primes(or_default(options))?;
        // SAFETY: the header asks for an array with this capacity.
        unsafe { Buffer::new(out, capacity, places.len(), "out") }?.fill(places)
    })
}
