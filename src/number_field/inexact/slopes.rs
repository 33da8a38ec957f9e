//! The valuations of the roots, from the Newton polygon of all lifts at once.
//!
//! The lowest polygon that a lift can have takes each unknown valuation as small as it can be. Every other polygon
//! lies above it, and passes through its points whose valuation is known. Between two such points a lift's slopes
//! lie between the first and the last slope of the lowest polygon.

use super::poly::{PadicPoly, least_valuations};
use crate::arith::{Padic, gcd};
use crate::error::{Error, ErrorKind, Result};
use crate::om::lower_hull;
use crate::options::Options;
use crate::run::Run;

const INFINITY: (i64, u64) = (1, 0);
const MINUS_INFINITY: (i64, u64) = (-1, 0);

/// Some of the roots in an algebraic closure of `Q_p`, with bounds on their valuations, where `v(p) = 1`.
///
/// A bound is a fraction in lowest terms, with `(1, 0)` and `(-1, 0)` for the two infinities. The root 0 has the
/// valuation `(1, 0)`. If the leading coefficient could be 0, the roots that would then be lost have `(-1, 0)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct PadicSlope {
    /// The number of roots, with multiplicity.
    pub count: u64,
    /// No valuation of theirs is lower.
    pub at_least: (i64, u64),
    /// No valuation of theirs is higher.
    pub at_most: (i64, u64),
}

impl PadicSlope {
    /// The valuation of these roots, if it is determined.
    pub fn valuation(&self) -> Option<(i64, u64)> {
        (self.at_least == self.at_most).then_some(self.at_least)
    }
}

impl PadicPoly {
    /// The valuations of all roots, from the least up, as far as they are determined. The factors need not be.
    ///
    /// # Errors
    /// [`ErrorKind::ConstantPolynomial`], or cancelling.
    pub fn slopes(&self, options: &Options) -> Result<Vec<PadicSlope>> {
        let precisions = self.precisions();
        if precisions.len() <= 1 {
            let message = "the polynomial is constant: its degree must be 1 or more";
            return Err(Error::new(ErrorKind::ConstantPolynomial, message));
        }
        Run::call(options, "finding the slopes", |run| {
            let valuations = least_valuations(self.center(), precisions, &Padic::new(self.p(), run));
            let points: Vec<(i64, i64)> = (0..).zip(valuations).filter_map(|(i, v)| Some((i, v?))).collect();
            let is_known = |(i, v): (i64, i64)| precisions[i as usize] != Some(v);

            // The stretch from `start` on is open, and its first slope is `at_most` if it has one yet.
            let (mut slopes, mut start) = (Vec::new(), points[0].0);
            let mut at_most = (!is_known(points[0])).then_some(INFINITY);
            add(&mut slopes, start, INFINITY, INFINITY);
            for ends in lower_hull(points.iter().copied()).windows(2) {
                let ((left, top), (right, bottom)) = (points[ends[0]], points[ends[1]]);
                let common = gcd(right - left, (top - bottom).abs());
                let (h, e) = ((top - bottom) / common, (right - left) / common);
                let is_on_side = |(i, v): (i64, i64)| {
                    i128::from(top - v) * i128::from(e) == i128::from(i - left) * i128::from(h)
                };
                for &point in &points[ends[0] + 1..=ends[1]] {
                    let highest = *at_most.get_or_insert((h, e as u64));
                    if is_known(point) && is_on_side(point) {
                        add(&mut slopes, point.0 - start, (h, e as u64), highest);
                        (start, at_most) = (point.0, None);
                    }
                }
            }
            add(
                &mut slopes,
                precisions.len() as i64 - 1 - start,
                MINUS_INFINITY,
                at_most.unwrap_or(INFINITY),
            );
            slopes.reverse();
            Ok(slopes)
        })
    }
}

/// Appends roots to the list, and joins them to the last ones if those have the same bounds.
fn add(slopes: &mut Vec<PadicSlope>, count: i64, at_least: (i64, u64), at_most: (i64, u64)) {
    match slopes.last_mut() {
        Some(last) if (last.at_least, last.at_most) == (at_least, at_most) => last.count += count as u64,
        _ if count > 0 => slopes.push(PadicSlope { count: count as u64, at_least, at_most }),
        _ => {}
    }
}
