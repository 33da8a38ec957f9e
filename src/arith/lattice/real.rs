//! The two kinds of real numbers that steer a lattice reduction: fast ones, and ones of any precision.

use crate::flint::Int;
use crate::watch::spend;

pub(super) trait Reals: Copy {
    type Real: Clone + Default;
    /// An exact integer, of a size that suits these reals.
    type Whole;

    /// `value / 2^hidden`.
    fn scaled(self, value: &Int, hidden: u64) -> Self::Real;
    /// `None` if it is too large.
    fn whole(self, value: &Int) -> Option<Self::Whole>;
    fn integer(self, value: &Self::Whole) -> Int;
    fn rough(self, x: &Self::Real) -> f64;
    /// The nearest integer in both forms, or `None` if it is too large.
    fn round(self, x: Self::Real) -> Option<(Self::Real, Self::Whole)>;
    fn difference(self, a: &Self::Real, b: &Self::Real) -> Self::Real;
    fn ratio(self, a: &Self::Real, b: &Self::Real) -> Self::Real;
    /// For `x >= 0`.
    fn sqrt(self, x: &Self::Real) -> Self::Real;
    /// It reads as many entries as `a` has.
    fn dot(self, a: &[Self::Real], b: &[Self::Real]) -> Self::Real;
    /// Takes `multiple` times `source` from the first entries of `target`.
    fn subtract(self, target: &mut [Self::Real], source: &[Self::Real], multiple: &Self::Real);
    /// Takes from `target` multiples of the `rows` at some positions. `None` if the result is too large.
    fn subtract_rows(
        self,
        target: &mut [Self::Whole],
        rows: &[Vec<Self::Whole>],
        multiples: &[(usize, Self::Whole)],
    ) -> Option<()>;
    /// More than `count` roundings can add up to, in numbers between 1 and `x`.
    fn roundings(self, count: usize, x: &Self::Real) -> Self::Real;
}

/// The processor's floating point.
#[derive(Clone, Copy)]
pub(super) struct Double;

/// Below this, any sum of products that memory can hold fits 128 bits.
const WHOLE_BOUND: i64 = 1 << 50;

impl Reals for Double {
    type Real = f64;
    type Whole = i64;

    fn scaled(self, value: &Int, hidden: u64) -> f64 {
        to_double(value, hidden as i64)
    }

    fn whole(self, value: &Int) -> Option<i64> {
        value.small().filter(|value| value.abs() < WHOLE_BOUND)
    }

    fn integer(self, value: &i64) -> Int {
        (*value).into()
    }

    fn rough(self, x: &f64) -> f64 {
        *x
    }

    fn round(self, x: f64) -> Option<(f64, i64)> {
        let nearest = (x + 0.5f64.copysign(x)) as i64;
        (x.abs() < WHOLE_BOUND as f64).then_some((nearest as f64, nearest))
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

    fn subtract_rows(self, target: &mut [i64], rows: &[Vec<i64>], multiples: &[(usize, i64)]) -> Option<()> {
        let mut sums: Vec<i128> = target.iter().map(|&x| x.into()).collect();
        for &(j, multiple) in multiples {
            sums.iter_mut().zip(&rows[j]).for_each(|(sum, &x)| *sum -= i128::from(multiple) * i128::from(x));
        }
        target
            .iter_mut()
            .zip(sums)
            .try_for_each(|(x, sum)| (sum.abs() < WHOLE_BOUND.into()).then(|| *x = sum as i64))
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
    type Whole = Int;

    fn scaled(self, value: &Int, hidden: u64) -> Int {
        shifted_down(value.shift_left(self.0), hidden)
    }

    fn whole(self, value: &Int) -> Option<Int> {
        Some(value.clone())
    }

    fn integer(self, value: &Int) -> Int {
        value.clone()
    }

    fn rough(self, x: &Int) -> f64 {
        to_double(x, self.0 as i64)
    }

    fn round(self, x: Int) -> Option<(Int, Int)> {
        let half = Int::ONE.shift_left(self.0 - 1);
        let nearest = shifted_down(if x.is_negative() { &x - &half } else { &x + &half }, self.0);
        Some((nearest.shift_left(self.0), nearest))
    }

    fn difference(self, a: &Int, b: &Int) -> Int {
        a - b
    }

    fn ratio(self, a: &Int, b: &Int) -> Int {
        if b.is_zero() { Int::ZERO } else { a.shift_left(self.0).div_rem(b).0 }
    }

    fn sqrt(self, x: &Int) -> Int {
        if x.is_zero() { Int::ZERO } else { x.shift_left(self.0).root(2).0 }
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
            let multiple = shifted_down(multiple.clone(), self.0);
            pairs.for_each(|(x, y)| x.sub_mul(&multiple, y));
        } else {
            pairs.for_each(|(x, y)| *x -= &shifted_down(multiple * y, self.0));
        }
    }

    fn subtract_rows(self, target: &mut [Int], rows: &[Vec<Int>], multiples: &[(usize, Int)]) -> Option<()> {
        for (j, multiple) in multiples {
            target.iter_mut().zip(&rows[*j]).for_each(|(x, y)| x.sub_mul(multiple, y));
        }
        Some(())
    }

    fn roundings(self, count: usize, x: &Int) -> Int {
        &(&shifted_down(x.clone(), self.0) + &Int::ONE) * &(4 * count).into()
    }
}

fn shifted_down(mut value: Int, bits: u64) -> Int {
    value.shift_right(bits);
    value
}

/// `value / 2^hidden`, with a relative error of about `2^-53`, or an absolute one that is negligible beside `2^-600`.
pub(super) fn to_double(value: &Int, hidden: i64) -> f64 {
    let (top, dropped) = match value.large() {
        None => (value.small().unwrap_or(0) as f64, 0),
        Some((limbs, negative)) => {
            let (low, top) = limbs.split_at(limbs.len().saturating_sub(2));
            let top = top.iter().rev().fold(0, |sum, &limb| sum << 64 | u128::from(limb)) as f64;
            (if negative { -top } else { top }, 64 * low.len() as i64)
        }
    };
    if value.is_zero() { 0.0 } else { top * 2f64.powi((dropped - hidden).clamp(-800, 2000) as i32) }
}
