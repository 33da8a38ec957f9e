//! The ramification polygon of an Eisenstein polynomial, and the invariants that follow from it.
//!
//! With `E = sum of a_k x^k`, the coefficient of `x^i` in `E(pi x + pi) / pi^e` is the sum over `k >= i` of
//! `binomial(k, i) a_k pi^(k - e)`. Those terms have different valuations, and the least is called `r_i`. The
//! polygon is the lower hull of the points `(i, r_i)` for `1 <= i <= e`. It reaches the axis at the p-part of
//! `e`, and before that only powers of p have points on it.

use super::binomials::{Binomials, carries};
use crate::arith::standard::StandardForm;
use crate::arith::{Padic, Quotient, gcd};
use crate::error::Result;
use crate::flint::ZPoly;
use crate::om::lower_hull;

/// An abscissa `i` and an ordinate `r_i`.
pub(crate) type Point = (i64, i64);

/// A numerator and a positive denominator, in lowest terms.
pub(crate) type Fraction = (u64, u64);

pub(crate) fn fraction(numerator: i64, denominator: i64) -> Fraction {
    let common = gcd(numerator, denominator);
    ((numerator / common) as u64, (denominator / common) as u64)
}

#[derive(Clone, Debug)]
pub(crate) struct Polygon {
    e: i64,
    /// The points of the powers of p that divide `e`, from left to right.
    pub points: Vec<Point>,
    pub vertices: Vec<Point>,
    /// The indices of inseparability, from `i_0`.
    pub indices: Vec<i64>,
}

/// The exponent of p in `e`, and p itself if that is positive. Otherwise no power of p but 1 matters.
pub(crate) fn wild_part(e: usize, zp: &Padic) -> (u32, i64) {
    match zp.valuation(&e.into(), i64::MAX) {
        0 => (0, 1),
        n => (n as u32, zp.p.to_i64().unwrap_or(1)),
    }
}

impl Polygon {
    /// The polygon of an `E` that is known to [enough digits](Self::digits_needed).
    pub fn new(form: &StandardForm, zp: &Padic) -> Self {
        let (e, (n, p)) = (form.e() as i64, wild_part(form.e(), zp));
        // Heiermann's indices. Index `j` is at most `e` above the next, or the least weight of an `a_k` with
        // `v_p(k) = j` or less.
        let mut indices = vec![0; n as usize + 1];
        if n > 0 {
            let weight = |k: i64| {
                form.valuation(form.row(form.eisenstein(), k as usize), e * (n as i64 + 1), zp) + k - e
            };
            let weights: Vec<Point> = (1..e).map(|k| (k, weight(k))).collect();
            for j in (0..n).rev() {
                let own = weights.iter().filter(|(k, _)| k % p.pow(j + 1) != 0).map(|(_, weight)| *weight);
                indices[j as usize] = own.fold(indices[j as usize + 1] + e, i64::min);
            }
        }
        let points = wild_points(form, n, p, zp);
        let all: Vec<Point> = points.iter().copied().chain((p.pow(n) < e).then_some((e, 0))).collect();
        let vertices = lower_hull(all.iter().copied()).into_iter().map(|i| all[i]).collect();
        Self { e, points, vertices, indices }
    }

    /// Digits of the coefficients that reach the [limit](Self::weight_limit) of any polygon of this degree.
    /// This follows from `r_1 <= e v_p(e)`, and from no slope being steeper than `e / (p - 1)`.
    pub fn digits_needed(e: usize, zp: &Padic) -> i64 {
        let (n, p) = wild_part(e, zp);
        i64::from(n) + if p == 2 { 3 } else { 2 }
    }

    /// The valuation of `E'(pi)`, which is the exponent of the different.
    pub fn different(&self) -> i64 {
        self.e - 1 + self.vertices[0].1
    }

    /// The ends of each side, from the left.
    pub fn sides(&self) -> impl DoubleEndedIterator<Item = (Point, Point)> {
        self.vertices.windows(2).map(|side| (side[0], side[1]))
    }

    /// The greatest `m` for which a conjugate of `pi` can be congruent to it modulo `pi^(m + 1)`: the
    /// steepest slope, rounded down.
    pub fn depth(&self) -> i64 {
        self.sides().next().map_or(0, |((i, r), (j, s))| (r - s) / (j - i))
    }

    /// The greatest valuation of the difference of two conjugates of `pi`, in a field that has them all, and
    /// in which `pi` has this valuation.
    pub fn separation(&self, of_pi: i64) -> i64 {
        of_pi + self.sides().next().map_or(0, |((i, r), (j, s))| of_pi * (r - s) / (j - i))
    }

    /// `e phi(m)`, for Herbrand's function `phi`. A change of `pi` by a multiple of `pi^(m + 1)` leaves
    /// alone the digits of `E` that have less than this weight.
    pub fn weight(&self, m: i64) -> i64 {
        self.vertices.iter().map(|(i, r)| r + i * m).min().unwrap_or(0)
    }

    /// The digits of `E` of this weight or more do not change the field, by Krasner's lemma.
    pub fn weight_limit(&self) -> i64 {
        self.weight(self.depth() + 1)
    }

    /// A lower bound on `r_i`.
    pub fn height(&self, i: i64) -> i64 {
        let side = self.sides().find(|(_, (end, _))| i <= *end);
        side.map_or(0, |((start, r), (end, s))| s + (r - s) * (end - i) / (end - start))
    }

    /// For each side that is not level, from the right: its ends, the `s` of its slope `-s`, and `phi(s)`.
    fn breaks(&self) -> impl Iterator<Item = ((Point, Point), Fraction, Fraction)> {
        self.sides().rev().filter(|((_, r), _)| *r > 0).map(|side @ ((i, r), (j, s))| {
            let (drop, width) = (r - s, j - i);
            (side, fraction(drop, width), fraction(r * width + i * drop, self.e * width))
        })
    }

    /// The corners `(s, phi(s))` of Herbrand's function, from `(0, 0)`.
    pub fn herbrand_vertices(&self) -> Vec<(Fraction, Fraction)> {
        [((0, 1), (0, 1))].into_iter().chain(self.breaks().map(|(_, s, phi)| (s, phi))).collect()
    }

    /// A side from `p^a` to `p^b` gives the Artin slope `1 + phi(s)`, `b - a` times.
    pub fn artin_slopes(&self) -> Vec<Fraction> {
        let repeated = |(((start, _), (end, _)), _, (a, b)): ((Point, Point), Fraction, Fraction)| {
            self.points.iter().filter(move |(i, _)| (start..end).contains(i)).map(move |_| (a + b, b))
        };
        self.breaks().flat_map(repeated).collect()
    }

    /// For a Galois field, the break in the lower numbering that goes with each [slope](Self::artin_slopes).
    pub fn lower_breaks(&self) -> Vec<i64> {
        let repeated = |(((start, _), (end, _)), (s, _), _): ((Point, Point), Fraction, Fraction)| {
            self.points.iter().filter(move |(i, _)| (start..end).contains(i)).map(move |_| s as i64)
        };
        self.breaks().flat_map(repeated).collect()
    }

    /// The residual polynomial of each side, by its coefficients. They depend on `E`, which has this polygon.
    pub fn residual_polynomials(&self, form: &StandardForm, zp: &Padic) -> Result<Vec<Vec<ZPoly>>> {
        let binomials = Binomials::new(form.e(), 1, zp)?;
        let residual = |((i, r), (j, s)): (Point, Point)| {
            let degree = gcd(j - i, r - s);
            let lattice = (0..=degree).map(|k| (i + k * ((j - i) / degree), r - k * ((r - s) / degree)));
            lattice.map(|point| coefficient_at(point, 0, form, &binomials, zp)).collect()
        };
        self.sides().map(residual).collect()
    }
}

/// The points of `1, p, ..., p^n`.
fn wild_points(form: &StandardForm, n: u32, p: i64, zp: &Padic) -> Vec<Point> {
    let e = form.e() as i64;
    let height = |i: i64| {
        (i..=e).rev().fold(e * i64::from(n), |least, k| {
            let rest = e * carries(k, i, p) + k - e;
            rest + form.valuation(form.row(form.eisenstein(), k as usize), least - rest, zp)
        })
    };
    (0..n).map(|a| (p.pow(a), height(p.pow(a)))).chain([(p.pow(n), 0)]).collect()
}

/// For a point `(i, r)` on the polygon, the residue of the coefficient of `x^i` in `E(pi x + pi) / pi^(e + r)`,
/// times that of `(pi^e / p)^twist`. It is zero unless `r_i = r`.
pub(crate) fn coefficient_at(
    (i, r): Point,
    twist: i64,
    form: &StandardForm,
    binomials: &Binomials,
    zp: &Padic,
) -> Result<ZPoly> {
    // Only one term can have this valuation, and it is then `p^j pi^k` times a unit.
    let (e, field) = (form.e() as i64, form.residue_field());
    let k = (r + e - 1) % e + 1;
    let j = (r + e - k) / e;
    if k < i || binomials.valuation(k, i) > j {
        return Ok(ZPoly::ZERO);
    }
    let digit = form.digit(form.row(form.eisenstein(), k as usize), e * (j - binomials.valuation(k, i)), zp);
    let term = field.element(zp.modulus(1).mul(&digit, &[binomials.unit(k, i)])?, zp)?;
    field.mul_power(term, &form.residue_of_pi_power(zp)?, twist - j, zp)
}
