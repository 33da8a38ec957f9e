//! The two kinds of real numbers that steer a lattice reduction: fast ones, and ones of any precision.

use crate::flint::Int;
use crate::flint::number_theory::root;
use crate::watch::spend;

pub(super) trait Reals: Copy {
    type Real: Clone + Default;

    /// `value / 2^hidden`.
    fn scaled(self, value: &Int, hidden: u64) -> Self::Real;
    /// The integer that `x` is.
    fn integer(self, x: &Self::Real) -> Int;
    fn rough(self, x: &Self::Real) -> f64;
    fn round(self, x: Self::Real) -> Self::Real;
    fn difference(self, a: &Self::Real, b: &Self::Real) -> Self::Real;
    fn ratio(self, a: &Self::Real, b: &Self::Real) -> Self::Real;
    /// For `x >= 0`.
    fn sqrt(self, x: &Self::Real) -> Self::Real;
    /// It reads as many entries as `a` has.
    fn dot(self, a: &[Self::Real], b: &[Self::Real]) -> Self::Real;
    /// Takes `multiple` times `source` from the first entries of `target`.
    fn subtract(self, target: &mut [Self::Real], source: &[Self::Real], multiple: &Self::Real);
    /// Whether these integers are exact, and those that [`Self::subtract`] has made them from.
    fn are_exact(self, integers: &[Self::Real]) -> bool;
    /// More than `count` roundings can add up to, in numbers between 1 and `x`.
    fn roundings(self, count: usize, x: &Self::Real) -> Self::Real;
}

/// The processor's floating point.
#[derive(Clone, Copy)]
pub(super) struct Double;

impl Reals for Double {
    type Real = f64;

    fn scaled(self, value: &Int, hidden: u64) -> f64 {
        to_double(value, hidden)
    }

    fn integer(self, x: &f64) -> Int {
        (*x as i64).into()
    }

    fn rough(self, x: &f64) -> f64 {
        *x
    }

    fn round(self, x: f64) -> f64 {
        x.round()
    }

    fn difference(self, a: &f64, b: &f64) -> f64 {
        a - b
    }

    fn ratio(self, a: &f64, b: &f64) -> f64 {
        a / b
    }

    fn sqrt(self, x: &f64) -> f64 {
        x.sqrt()
    }

    /// Eight sums side by side let the compiler use vectors.
    #[inline]
    fn dot(self, a: &[f64], b: &[f64]) -> f64 {
        let ((a, a_rest), (b, b_rest)) = (a.as_chunks::<8>(), b[..a.len()].as_chunks::<8>());
        let rest = a_rest.iter().zip(b_rest).map(|(x, y)| x * y).sum::<f64>();
        if a.is_empty() {
            return rest;
        }
        let sums =
            a.iter().zip(b).fold([0.0; 8], |sums, (a, b)| std::array::from_fn(|i| sums[i] + a[i] * b[i]));
        sums.iter().sum::<f64>() + rest
    }

    #[inline]
    fn subtract(self, target: &mut [f64], source: &[f64], multiple: &f64) {
        target.iter_mut().zip(source).for_each(|(x, y)| *x -= multiple * y);
    }

    /// A product that was rounded is at least 2^53, and leaves a difference above the bound.
    fn are_exact(self, integers: &[f64]) -> bool {
        integers.iter().fold(true, |exact, x| exact & (x.abs() < (1u64 << 51) as f64))
    }

    fn roundings(self, count: usize, x: &f64) -> f64 {
        count as f64 * f64::EPSILON * x
    }
}

/// Fixed point with this many bits after the point.
#[derive(Clone, Copy)]
pub(super) struct Fixed(pub u64);

impl Reals for Fixed {
    type Real = Int;

    fn scaled(self, value: &Int, hidden: u64) -> Int {
        shifted_down(value.shift_left(self.0), hidden)
    }

    fn integer(self, x: &Int) -> Int {
        shifted_down(x.clone(), self.0)
    }

    fn rough(self, x: &Int) -> f64 {
        to_double(x, self.0)
    }

    fn round(self, x: Int) -> Int {
        let half = Int::ONE.shift_left(self.0 - 1);
        shifted_down(if x.is_negative() { &x - &half } else { &x + &half }, self.0).shift_left(self.0)
    }

    fn difference(self, a: &Int, b: &Int) -> Int {
        a - b
    }

    fn ratio(self, a: &Int, b: &Int) -> Int {
        if b.is_zero() { Int::ZERO } else { a.shift_left(self.0).div_rem(b).0 }
    }

    fn sqrt(self, x: &Int) -> Int {
        if x.is_zero() { Int::ZERO } else { root(&x.shift_left(self.0), 2) }
    }

    fn dot(self, a: &[Int], b: &[Int]) -> Int {
        spend(64 * a.len() as u64);
        let mut sum = Int::ZERO;
        a.iter().zip(b).for_each(|(x, y)| sum.add_mul(x, y));
        shifted_down(sum, self.0)
    }

    fn subtract(self, target: &mut [Int], source: &[Int], multiple: &Int) {
        spend(64 * source.len() as u64);
        let pairs = target.iter_mut().zip(source);
        if multiple.trailing_zeros().is_some_and(|zeros| zeros >= self.0) {
            let multiple = self.integer(multiple);
            pairs.for_each(|(x, y)| x.sub_mul(&multiple, y));
        } else {
            pairs.for_each(|(x, y)| *x -= &shifted_down(multiple * y, self.0));
        }
    }

    fn are_exact(self, _: &[Int]) -> bool {
        true
    }

    fn roundings(self, count: usize, x: &Int) -> Int {
        &(&self.integer(x) + &Int::ONE) * &(4 * count).into()
    }
}

fn shifted_down(mut value: Int, bits: u64) -> Int {
    value.shift_right(bits);
    value
}

/// `value / 2^hidden`, with a relative error of about `2^-53`, or an absolute one that is negligible beside 1.
fn to_double(value: &Int, hidden: u64) -> f64 {
    let (top, dropped) = match value.large() {
        None => (value.small().unwrap_or(0) as f64, 0),
        Some((limbs, negative)) => {
            let (low, top) = limbs.split_at(limbs.len().saturating_sub(2));
            let top = top.iter().rev().fold(0, |sum, &limb| sum << 64 | u128::from(limb)) as f64;
            (if negative { -top } else { top }, 64 * low.len() as i64)
        }
    };
    top * 2f64.powi((dropped - hidden as i64).clamp(-400, 2000) as i32)
}
