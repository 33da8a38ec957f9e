//! Towers of number fields and of curves. A tower is an ordinary field that remembers the caller's generators.

use std::ffi::c_char;
use std::mem::MaybeUninit;

use super::boundary::{answer, answer_pair, entry};
use super::options::or_default;
use super::pointers::{self, give_text};
use super::status::Status;
use crate::{Field, Function, FunctionField, Options, Poly, RelativeField};

/// The same field over Q, by a primitive element. It can be the base of another extension. Texts over it are in the
/// generators of the whole tower, and `montes_field_element_text` prints in those.
///
/// `MONTES_ERROR_INVALID_ARGUMENT` means that two generators have one name.
#[unsafe(no_mangle)]
pub extern "C" fn montes_relative_field_absolute(
    field: Option<&RelativeField>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Field>>>,
) -> Status {
    answer(out, || Ok(given!(field).absolute(or_default(options))?))
}

/// The number of the caller's generators: 1, or the height of a tower.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_generator_count(
    field: Option<&Field>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(field).generators().len()))
}

/// The name of generator `i` from the bottom, and its value as a polynomial in the field's root. Free the name with
/// `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_field_generator_at(
    field: Option<&Field>,
    i: usize,
    name: Option<&mut MaybeUninit<*mut c_char>>,
    value: Option<&mut MaybeUninit<Box<Poly>>>,
) -> Status {
    answer_pair((name, value), || {
        let (name, value) = entry(&given!(field).generators(), i, "generator")?.clone();
        Ok((give_text(name), value))
    })
}

/// The curve with a second equation, which is in the field's variables and one more. It is a plane curve in a
/// primitive element. Texts on it are in the generators of the whole tower, and `montes_function_field_element_text`
/// prints in those.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_function_field_extend(
    field: Option<&FunctionField>,
    equation: *const c_char,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<FunctionField>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for terminated text.
        let equation = unsafe { pointers::text(equation, "equation") }?;
        Ok(given!(field).extend(equation, or_default(options))?)
    })
}

/// The number of the caller's generators over F_q(t): 1, or the height of a tower.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_generator_count(
    field: Option<&FunctionField>,
    out: Option<&mut MaybeUninit<usize>>,
) -> Status {
    answer(out, || Ok(given!(field).generators().len()))
}

/// The name of generator `i` from the bottom, and its value as a function. Free the name with `montes_string_free`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_function_field_generator_at(
    field: Option<&FunctionField>,
    i: usize,
    name: Option<&mut MaybeUninit<*mut c_char>>,
    value: Option<&mut MaybeUninit<Box<Function>>>,
) -> Status {
    answer_pair((name, value), || {
        let (name, value) = entry(&given!(field).generators(), i, "generator")?.clone();
        Ok((give_text(name), value))
    })
}
