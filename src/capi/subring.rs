//! Orders that are given by generators.

use std::mem::MaybeUninit;

use super::bases::AnyIdeal;
use super::boundary::{answer, release};
use super::options::or_default;
use super::pointers;
use super::status::Status;
use crate::{Basis, Field, Int, Options, Order, Poly};

/// The ring that 1 and `count` algebraic integers generate. It factors nothing.
///
/// A generator that is not integral gives `MONTES_ERROR_NOT_INTEGRAL`, and the message names it. Generators that lie in
/// a smaller field give `MONTES_ERROR_INVALID_ARGUMENT`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_order_from_generators(
    field: Option<&Field>,
    generators: *const Option<&Poly>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Order>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let generators = unsafe { pointers::handles(generators, count, "generators") }?;
        Ok(Order::from_generators(given!(field), &generators, or_default(options))?)
    })
}

/// Frees an order.
#[unsafe(no_mangle)]
pub extern "C" fn montes_order_free(order: Option<Box<Order>>) {
    release(order);
}

/// The discriminant of the order, with its sign.
#[unsafe(no_mangle)]
pub extern "C" fn montes_order_discriminant(
    order: Option<&Order>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || Ok(given!(order).discriminant().clone()))
}

/// The basis of the order, in the form of `montes_basis_hermite_form`.
#[unsafe(no_mangle)]
pub extern "C" fn montes_order_basis(
    order: Option<&Order>,
    out: Option<&mut MaybeUninit<Box<Basis>>>,
) -> Status {
    answer(out, || Ok(given!(order).basis().clone()))
}

/// Whether `a` and `b` are the same subring of one field.
#[unsafe(no_mangle)]
pub extern "C" fn montes_order_equal(
    a: Option<&Order>,
    b: Option<&Order>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(a) == given!(b)))
}

/// Whether an element is in the order.
#[unsafe(no_mangle)]
pub extern "C" fn montes_order_contains(
    order: Option<&Order>,
    element: Option<&Poly>,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<bool>>,
) -> Status {
    answer(out, || Ok(given!(order).contains(given!(element), or_default(options))?))
}

/// The least order that holds this one and is maximal at `count` given primes. It factors nothing.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_order_maximal_at(
    order: Option<&Order>,
    primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Order>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let primes = unsafe { pointers::handles(primes, count, "primes") }?;
        Ok(given!(order).maximal_at(&primes, or_default(options))?)
    })
}

/// The index in the ring of integers. It gives `MONTES_ERROR_FACTORING_FAILED` unless
/// `montes_field_discriminant_with_primes` is proved with these primes.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_order_index(
    order: Option<&Order>,
    known_primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<Int>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let known_primes = unsafe { pointers::handles(known_primes, count, "known_primes") }?;
        Ok(given!(order).index(&known_primes, or_default(options))?)
    })
}

/// The conductor: the largest ideal of the ring of integers that lies in the order. It needs `montes_order_index`, and
/// has to factor that.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn montes_order_conductor(
    order: Option<&Order>,
    known_primes: *const Option<&Int>,
    count: usize,
    options: Option<&Options>,
    out: Option<&mut MaybeUninit<Box<AnyIdeal>>>,
) -> Status {
    answer(out, || {
        // SAFETY: the header asks for an array of this length.
        let known_primes = unsafe { pointers::handles(known_primes, count, "known_primes") }?;
        Ok(given!(order).conductor(&known_primes, or_default(options))?)
    })
}
