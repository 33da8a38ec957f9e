//! The geometry of Newton polygons.

use crate::arith::gcd;

/// A side from `(start, top)`, made of `degree` moves of `e` to the right and `h` down, with `h` and `e` coprime.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Segment {
    pub start: i64,
    pub top: i64,
    pub degree: i64,
    pub e: i64,
    pub h: i64,
}

impl Segment {
    /// The side between two points, of which the second is lower and to the right.
    pub fn between((start, top): (i64, i64), (end, bottom): (i64, i64)) -> Self {
        let degree = gcd(end - start, top - bottom);
        Self { start, top, degree, e: (end - start) / degree, h: (top - bottom) / degree }
    }

    pub fn end(self) -> (i64, i64) {
        (self.start + self.degree * self.e, self.top - self.degree * self.h)
    }

    /// After how many moves the side's line passes through a point, if it does.
    pub fn moves_to(self, (s, u): (i64, i64)) -> Option<usize> {
        ((self.top - u) * self.e == (s - self.start) * self.h).then(|| ((s - self.start) / self.e) as usize)
    }

    /// `e u + h s` at the points `(s, u)` of the side: the value of f at a level that has this slope.
    pub fn value(self) -> i64 {
        self.e * self.top + self.start * self.h
    }
}

/// The positions in `points`, which go from left to right, of the vertices of their lower convex hull.
pub(crate) fn lower_hull(points: impl ExactSizeIterator<Item = (i64, i64)>) -> Vec<usize> {
    let mut hull: Vec<(usize, (i64, i64))> = Vec::with_capacity(points.len().min(8));
    for (i, (s, u)) in points.enumerate() {
        while let [.., (_, (s0, u0)), (_, (s1, u1))] = hull[..] {
            if i128::from(u1 - u0) * i128::from(s - s0) < i128::from(u - u0) * i128::from(s1 - s0) {
                break;
            }
            hull.pop();
        }
        hull.push((i, (s, u)));
    }
    hull.into_iter().map(|(i, _)| i).collect()
}

/// The lattice points on or under a falling side, to the right of its start and above the polygon's
/// end, counted so that the sum over all sides leaves out the axis.
///
/// The side is `degree` steps of `e` to the right and `h` down, and ends `height` above the polygon's end.
pub(crate) fn lattice_points(degree: i64, e: i64, h: i64, height: i64) -> i64 {
    let (width, drop) = (degree * e, degree * h);
    (width * drop - width - drop + degree) / 2 + width * height
}
