//! Newton polygons.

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
pub(super) fn lattice_points(degree: i64, e: i64, h: i64, height: i64) -> i64 {
    let (width, drop) = (degree * e, degree * h);
    (width * drop - width - drop + degree) / 2 + width * height
}
