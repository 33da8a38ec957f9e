//! Divisors of a function field, and their arithmetic.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use crate::capi::bases::AnyPrime;
use crate::capi::boundary::{answer, answer_pair, entry, release};
use crate::capi::options::or_default;
use crate::capi::pointers::{self, give_text};
use crate::capi::status::{Outcome, Status};
use crate::{Divisor, Function, FunctionField, Int, Options, Result, run::Run};

/// Reads a divisor of an irreducible curve, such as `3*[1/t, 1/x] - 2*[t + 1] + div(x/t)`.
///
/// `[f]` is the divisor of zeros of f, and `[f, g]` the gcd of two such. So a smooth point (2, 3) is `[t - 2, x - 3]`,
/// and so is read the name of any place. `div(f)` is a principal divisor, `different` the different, and `canonical`
/// the divisor of dt. Degrees and dimensions are over F_q, also where the field of constants is larger.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_divisor_parse(
    field: Option<&FunctionField>,
    text: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let text = unsafe { pointers::text(text, "text") }?;
        Ok(given!(field).parse_divisor(text, or_default(options))?)
    })
}

/// The sum of `count` multiples of places, in any order.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_divisor_new(
    field: Option<&FunctionField>,
    places: *const Option<&AnyPrime>,
    multiplicities: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for arrays of this length.
        let (places, multiplicities) = unsafe {
            (
                pointers::handles(places, count, "places")?,
                pointers::handles(multiplicities, count, "multiplicities")?,
            )
        };
        let terms = places.iter().zip(multiplicities).map(|(place, n)| Ok((place.function()?.clone(), n)));
        Ok(Divisor::new(given!(field), &terms.collect::<Outcome<Vec<_>>>()?, or_default(options))?)
    })
}

/// The zeros of `function` less its poles. Zero gives `MONTES_ERROR_NOT_INVERTIBLE`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_of_function(
    field: Option<&FunctionField>,
    function: Option<&Function>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    answer(out, || Ok(given!(field).divisor_of(given!(function), or_default(options))?))
}

/// The sum of all the places of this degree over F_q. There are about q^`degree` / `degree`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_places(
    field: Option<&FunctionField>,
    degree: u64,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    answer(out, || {
        let (field, options) = (given!(field), or_default(options));
        let terms: Vec<_> =
            field.places(degree, options)?.into_iter().map(|place| (place, Int::ONE)).collect();
        Ok(Divisor::new(field, &terms, options)?)
    })
}

/// Frees a divisor.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_free(divisor: Option<Box<Divisor>>) {
    release(divisor);
}

/// Runs an entry point that makes a divisor from two.
fn binary(
    (a, b): (Option<&Divisor>, Option<&Divisor>),
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
    operation: fn(&Divisor, &Divisor) -> Result<Divisor>,
) -> Status {
    answer(out, || {
        let (a, b) = (given!(a), given!(b));
        Ok(Run::call(or_default(options), "adding divisors", |_| operation(a, b))?)
    })
}

/// `a + b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_add(
    a: Option<&Divisor>,
    b: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    binary((a, b), options, out, Divisor::add)
}

/// `a - b`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_subtract(
    a: Option<&Divisor>,
    b: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    binary((a, b), options, out, Divisor::subtract)
}

/// The divisor with the smaller multiplicity at each place.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_gcd(
    a: Option<&Divisor>,
    b: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    binary((a, b), options, out, Divisor::gcd)
}

/// The divisor with the greater multiplicity at each place.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_lcm(
    a: Option<&Divisor>,
    b: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    binary((a, b), options, out, Divisor::lcm)
}

/// A multiple of a divisor.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_scale(
    divisor: Option<&Divisor>,
    factor: Option<&Int>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Divisor>>>,
) -> Status {
    answer(out, || {
        let (divisor, factor) = (given!(divisor), given!(factor));
        Ok(Run::call(or_default(options), "adding divisors", |_| Ok(divisor.scale(factor)))?)
    })
}

/// Whether two divisors are the same, on the same curve.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_equal(
    a: Option<&Divisor>,
    b: Option<&Divisor>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// The sum of each multiplicity times the degree of its place.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_degree(
    divisor: Option<&Divisor>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(divisor).degree()))
}

/// The number of places whose multiplicity is not zero.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_count(
    divisor: Option<&Divisor>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(divisor).places().len()))
}

/// Place `i` and its multiplicity. They are sorted by the place of F_q(t) below, with infinity last.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_place(
    divisor: Option<&Divisor>,
    i: usize,
    place: Option<&mut MaybeUninit<Box<AnyPrime>>>,
    multiplicity: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer_pair((place, multiplicity), || Ok(entry(given!(divisor).places(), i, "place")?.clone()))
}

/// A sum of the names of its places, which `montes_divisor_parse` reads. Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_divisor_to_string(
    divisor: Option<&Divisor>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(divisor).to_text(or_default(options))?)))
}

/// The name `[f, g]` of a place, which `montes_divisor_parse` reads. Its rule will not change, so it can be stored.
///
/// Free it with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_prime_name(
    place: Option<&AnyPrime>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<*mut c_char>>,
) -> Status {
    answer(out, || Ok(give_text(given!(place).function()?.name(or_default(options))?)))
}
