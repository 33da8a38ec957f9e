//! Division and the half-gcd, for integers that are not negative and for polynomials over a field.
//!
//! Both rest on one fact: `k` digits of a quotient, or of a run of quotients, depend only on about the top
//! `2 k` digits of the operands. For polynomials that is exact. For integers a carry can change the
//! last quotient, and that is mended.

use super::Digits;

pub(in crate::flint) trait Euclidean: Digits {
    /// The further digits that keep the carries from below small.
    const GUARD: u64;

    fn one(&self) -> Self;
    fn divide(&self, divisor: &Self) -> (Self, Self);
    /// Corrects a quotient that may be a little too large, and its remainder.
    fn mend_quotient(_quotient: &mut Self, _remainder: &mut Self, _divisor: &Self) {}
    /// Changes the signs and the order of the rows of `steps`, so that `pair` falls and is not negative.
    fn mend_pair(_pair: &mut Pair<Self>, _steps: &mut Steps<Self>) {}
}

pub(in crate::flint) type Pair<T> = [T; 2];

/// The two columns of a matrix whose determinant is 1 or -1, so that it keeps a greatest common divisor.
pub(in crate::flint) struct Steps<T>(pub [Pair<T>; 2]);

/// So few digits are shed by one division after another.
const ONE_BY_ONE: u64 = 22;

/// The quotient and the remainder, for an `a` of two digits or more and at least as many as `b`.
pub(in crate::flint) fn div_rem<T: Euclidean>(a: &T, b: &T) -> (T, T) {
    let length = a.size() - b.size() + 1;
    if let unread @ 1.. = b.size().saturating_sub(length + T::GUARD) {
        let (mut quotient, mut remainder) = (a.high(unread).divide(&b.high(unread)).0, a.clone());
        remainder.subtract(&quotient.times(b));
        T::mend_quotient(&mut quotient, &mut remainder, b);
        return (quotient, remainder);
    }
    let half = length / 2;
    let ((high, carried), mut rest) = (a.high(half).divide(b), a.low(half));
    rest.add_shifted(&carried, half);
    let (mut quotient, remainder) = rest.divide(b);
    quotient.add_shifted(&high, half);
    (quotient, remainder)
}

/// Runs Euclid's algorithm on a pair whose second is not zero, until that is shorter than it was and has
/// at most half the digits of the first. For polynomials, `seen` gets exactly the quotients, in order.
pub(in crate::flint) fn halve<T: Euclidean>(pair: &mut Pair<T>, seen: &mut impl FnMut(&T)) -> Steps<T> {
    shrink(pair, (pair[0].size() / 2).min(pair[1].size() - 1), seen)
}

/// The same until the second has at most `target` digits.
fn shrink<T: Euclidean>(pair: &mut Pair<T>, target: u64, seen: &mut impl FnMut(&T)) -> Steps<T> {
    let (one, zero) = (pair[0].one(), pair[0].low(0));
    let mut steps = Steps([[one.clone(), zero.clone()], [zero, one]]);
    let span = pair[0].size().saturating_sub(target);
    while pair[1].size() > target {
        let (size, below) = (pair[0].size(), pair[1].size());
        let gain = size.saturating_sub(target).min(span.div_ceil(2));
        if span > ONE_BY_ONE && (size - gain + 1..=size).contains(&below) {
            let unread = size.saturating_sub(2 * gain + T::GUARD);
            let mut top = pair.each_ref().map(|a| a.high(unread));
            let mut inner = shrink(&mut top, size - gain - unread, seen);
            let mut next = inner.apply(&pair.each_ref().map(|a| a.low(unread)));
            next.iter_mut().zip(&top).for_each(|(a, top)| a.add_shifted(top, unread));
            T::mend_pair(&mut next, &mut inner);
            // Only carries can fail this, and then the division below makes the progress.
            if next[0].size() <= size && next[1].size() < below {
                (*pair, steps) = (next, Steps(steps.0.each_ref().map(|column| inner.apply(column))));
            }
        }
        if pair[1].size() > target {
            let (quotient, remainder) = pair[0].divide(&pair[1]);
            pair[0] = std::mem::replace(&mut pair[1], remainder);
            for column in &mut steps.0 {
                let multiple = quotient.times(&column[1]);
                column[0].subtract(&multiple);
                column.swap(0, 1);
            }
            seen(&quotient);
        }
    }
    steps
}

fn dot<T: Digits>(a: [&T; 2], b: &Pair<T>) -> T {
    let mut sum = a[0].times(&b[0]);
    sum.add_shifted(&a[1].times(&b[1]), 0);
    sum
}

impl<T: Digits> Steps<T> {
    fn apply(&self, pair: &Pair<T>) -> Pair<T> {
        [0, 1].map(|row| dot([&self.0[0][row], &self.0[1][row]], pair))
    }

    /// Turns the weights of a combination of the pair after the steps into those of the pair before.
    pub fn pull_back(&self, weights: &Pair<T>) -> Pair<T> {
        self.0.each_ref().map(|column| dot(column.each_ref(), weights))
    }
}
