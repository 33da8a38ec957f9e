//! One product as three of half the size.

use std::convert::Infallible;

use super::Digits;

/// One step of Karatsuba's method, with `times` for the parts. The longer factor has two digits or more.
pub(crate) fn karatsuba<T: Digits, E>(a: &T, b: &T, times: impl Fn(&T, &T) -> Result<T, E>) -> Result<T, E> {
    let (long, short) = if a.size() >= b.size() { (a, b) } else { (b, a) };
    let half = long.size().div_ceil(2);
    if short.size() <= half {
        let mut result = times(&long.low(half), short)?;
        result.add_shifted(&times(&long.high(half), short)?, half);
        return Ok(result);
    }
    // A square stays a square, which is cheaper.
    let product_of = |part: &dyn Fn(&T) -> T| {
        let (left, right) = (part(a), (!std::ptr::eq(a, b)).then(|| part(b)));
        times(&left, right.as_ref().unwrap_or(&left))
    };
    let mut middle = product_of(&|factor| {
        let mut sum = factor.low(half);
        sum.add_shifted(&factor.high(half), 0);
        sum
    })?;
    let (mut result, high) =
        (product_of(&|factor| factor.low(half))?, product_of(&|factor| factor.high(half))?);
    middle.subtract(&result);
    middle.subtract(&high);
    result.add_shifted(&middle, half);
    result.add_shifted(&high, 2 * half);
    Ok(result)
}

#[cold]
pub(in crate::flint) fn product<T: Digits>(a: &T, b: &T) -> T {
    let Ok(result) = karatsuba(a, b, |a, b| Ok::<T, Infallible>(a.times(b)));
    result
}
