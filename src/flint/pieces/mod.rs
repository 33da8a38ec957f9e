//! Operations that are too long for one call of FLINT, made of shorter ones.
//!
//! A wrapper comes here only if its call [can be cancelled](crate::watch::too_long). Each function
//! takes one step of a divide-and-conquer method, and calls the wrappers on the parts, which come back
//! here if they are still long. The results are exactly FLINT's.
//!
//! This folder has the methods that suit several types. What belongs to one type is in the `pieces.rs` of its folder.
#![deny(unsafe_code)]

pub(super) mod euclid;
mod karatsuba;

pub(crate) use karatsuba::karatsuba;
pub(super) use karatsuba::product;

/// A number in binary, or a polynomial. Its digits are its bits or its coefficients.
pub(crate) trait Digits: Clone {
    /// How many digits it has. Zero has none.
    fn size(&self) -> u64;
    /// Without the lowest `count` digits. The sign stays.
    fn high(&self, count: u64) -> Self;
    /// Only the lowest `count` digits. The sign stays.
    fn low(&self, count: u64) -> Self;
    /// Adds `other`, moved up by `count` digits.
    fn add_shifted(&mut self, other: &Self, count: u64);
    fn subtract(&mut self, other: &Self);
    fn times(&self, other: &Self) -> Self;
}
