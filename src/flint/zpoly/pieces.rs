//! Polynomials over Z in pieces.
#![deny(unsafe_code)]

use crate::flint::pieces::Digits;
pub(super) use crate::flint::pieces::product;
use crate::flint::{Int, ZPoly};

impl Digits for ZPoly {
    fn size(&self) -> u64 {
        self.len() as u64
    }

    fn high(&self, count: u64) -> Self {
        self.iter().skip(count as usize).cloned().collect()
    }

    fn low(&self, count: u64) -> Self {
        self.iter().take(count as usize).cloned().collect()
    }

    fn add_shifted(&mut self, other: &Self, count: u64) {
        let mut sum = std::mem::take(self).into_vec();
        sum.resize(sum.len().max(other.len() + count as usize), Int::ZERO);
        sum[count as usize..].iter_mut().zip(other.iter()).for_each(|(a, b)| *a += b);
        *self = Self::new(sum);
    }

    fn subtract(&mut self, other: &Self) {
        *self -= other;
    }

    fn times(&self, other: &Self) -> Self {
        self * other
    }
}

/// `a / b` for `b != 0`, if that is a polynomial over Z with coefficients of at most `most_bits`.
///
/// The quotient by a polynomial that does not divide can grow exponentially, and the bound stops that.
#[cold]
pub(in crate::flint) fn quotient(a: &ZPoly, b: &ZPoly, most_bits: u64) -> Option<ZPoly> {
    let mut series: Vec<Int> = a.iter().skip(b.degree()).rev().cloned().collect();
    if !series.is_empty() {
        divide_series(&mut series, &b.iter().rev().cloned().collect::<Vec<_>>(), most_bits)?;
    }
    Some(series.into_iter().rev().collect()).filter(|quotient| &(quotient * b) == a)
}

/// Divides a power series in place: its first half, and then what that leaves of the second.
fn divide_series(series: &mut [Int], divisor: &[Int], most_bits: u64) -> Option<()> {
    if let [term] = series {
        let remainder;
        (*term, remainder) = term.div_rem(&divisor[0]);
        return (remainder.is_zero() && term.bits() <= most_bits).then_some(());
    }
    let divisor = &divisor[..divisor.len().min(series.len())];
    let (first, second) = series.split_at_mut(series.len() / 2);
    divide_series(first, divisor, most_bits)?;
    let near = &first[first.len().saturating_sub(divisor.len())..];
    let product = &ZPoly::new(near.to_vec()) * &ZPoly::new(divisor.to_vec());
    second.iter_mut().zip(product.iter().skip(near.len())).for_each(|(term, carried)| *term -= carried);
    divide_series(second, divisor, most_bits)
}
