//! What the Newton polygon of a plane curve shows: Baker's bound on the genus, and mostly the index at infinity.

use crate::arith::fqt::Fqt;
use crate::arith::gcd;
use crate::flint::ZPoly;
use crate::om::lower_hull;

/// The number of lattice points inside the convex hull of the exponents of `f`. No absolutely irreducible curve
/// with these exponents has a greater genus.
pub(super) fn interior_points(f: &[ZPoly], ring: Fqt) -> u64 {
    let columns = || (0..).zip(f).filter(|(_, c)| !c.is_zero());
    let lower = hull(columns().map(|(i, c)| (i, ring.lowest_degree(c) as i64)).collect());
    let upper = hull(columns().map(|(i, c)| (i, -(ring.degree(c) as i64))).collect());
    let vertices: Vec<_> = lower.into_iter().chain(upper.into_iter().rev().map(|(i, j)| (i, -j))).collect();
    let (mut twice_area, mut boundary) = (0, 0);
    for (&(a, b), &(c, d)) in vertices.iter().zip(vertices.iter().cycle().skip(1)) {
        twice_area += a * d - b * c;
        boundary += gcd((a - c).abs(), (b - d).abs());
    }
    // Pick's theorem.
    if twice_area == 0 { 0 } else { ((twice_area - boundary) / 2 + 1) as u64 }
}

/// The heights of the polygon at infinity above the columns 1 to `n - 1`, rounded down, if Ore's theorem applies: no
/// side has a residual polynomial with a repeated factor. Their sum is then the index. This takes no power series.
pub(super) fn heights_at_infinity(f: &[ZPoly], ring: Fqt) -> Option<Vec<i64>> {
    let m = ring.degree_in_t(f) as i64;
    let columns = (0..).zip(f).filter(|(_, c)| !c.is_zero());
    let (vertices, mut heights) =
        (hull(columns.map(|(i, c)| (i, m - ring.degree(c) as i64)).collect()), Vec::new());
    for side in vertices.windows(2) {
        let [(start, top), (end, bottom)] = [side[0], side[1]];
        let degree = gcd(end - start, (bottom - top).abs());
        let (e, h) = ((end - start) / degree, (bottom - top) / degree);
        let on_side =
            |s: i64| ring.field.coefficient(&f[(start + s * e) as usize], (m - top - s * h) as usize);
        if degree > 1 && !ring.field.is_separable(&ring.field.flatten((0..=degree).map(on_side)), ring.zp) {
            return None;
        }
        heights.extend((start.max(1)..end).map(|i| top + ((i - start) * h).div_euclid(e)));
    }
    (!f[0].is_zero()).then_some(heights)
}

/// The vertices of the lower convex hull.
fn hull(points: Vec<(i64, i64)>) -> Vec<(i64, i64)> {
    lower_hull(points.iter().copied()).into_iter().map(|i| points[i]).collect()
}
