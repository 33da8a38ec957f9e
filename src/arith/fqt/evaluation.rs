//! Subresultants by evaluation and interpolation, in an extension of `F_q` that has enough points.
//!
//! The value at a point gives those at its conjugates, so one point of each orbit of Frobenius is enough.

use super::small_field::{SmallField, Zech, trim};
use super::{Bivariate, Fqt};
use crate::arith::Polynomial;
use crate::error::Result;
use crate::flint::ZPoly;
use crate::watch::spend;

/// About the nanoseconds of a product and a sum, and of an inverse in a prime field. No result depends on them.
const OPERATION_COST: u64 = 2;
const INVERSE_COST: u64 = 60;
/// A long polynomial is evaluated in blocks of at least so many terms. No result depends on it.
const BLOCK: usize = 64;

/// Polynomials in `t` over `F_q`, as polynomials over a field in which they are evaluated.
pub(super) struct Evaluator<'a, F> {
    field: &'a F,
    polys: Vec<Vec<u64>>,
    block: usize,
}

impl<'a, F: SmallField> Evaluator<'a, F> {
    pub fn new(polys: &[ZPoly], field: &'a F, ring: Fqt) -> Self {
        let import = |a: &ZPoly| a.chunks(ring.stride).map(|c| field.import(c)).collect();
        let longest = ring.degree_in_t(polys) + 1;
        let block = longest.min(BLOCK.max((longest * polys.len()).isqrt()));
        Self { field, polys: polys.iter().map(import).collect(), block }
    }

    /// Their values at a point, without the zeros at the end.
    pub fn at(&self, point: u64) -> Vec<u64> {
        let field = self.field;
        let powers = std::iter::successors(Some(1), |&power| Some(field.mul(power, point)));
        let powers: Vec<u64> = powers.take(self.block + 1).collect();
        let value = |a: &Vec<u64>| {
            spend(OPERATION_COST * (a.len() as u64 + 1));
            let blocks = a.chunks(self.block).rev().map(|block| field.dot(block, &powers));
            blocks.fold(0, |sum, block| field.add(field.mul(sum, powers[self.block]), block))
        };
        let mut values = self.polys.iter().map(value).collect();
        trim(&mut values);
        values
    }
}

/// Each orbit of Frobenius, from its least element on.
pub(super) fn orbits(field: &impl SmallField) -> impl Iterator<Item = Vec<u64>> {
    (0..field.order()).filter_map(|point| {
        spend(64);
        let mut orbit = vec![point];
        loop {
            match field.frobenius(orbit[orbit.len() - 1]) {
                next if next > point => orbit.push(next),
                next => return (next == point).then_some(orbit),
            }
        }
    })
}

/// Where to evaluate, and what that will cost.
pub(super) struct Plan {
    /// How many points determine the results.
    points: usize,
    /// The degree over `F_q` of the field that has them.
    degree: usize,
    /// About the nanoseconds.
    pub cost: u64,
}

impl Plan {
    /// `None` if no small field has enough points.
    pub fn new(a: &Bivariate, b: &Bivariate, ring: Fqt) -> Option<Self> {
        let q = ring.word.and(ring.order()).filter(|_| b.degree() > 1)?;
        let points = degree_bound(a, b, 0, ring).max(degree_bound(a, b, 1, ring)) + 1;
        let needed = (points + ring.degree(a.leading()) + ring.degree(b.leading())) as u64;
        let degree = (needed.max(2) - 1).ilog(q) as usize + 1;
        let (n, terms) =
            (a.len() as u64, a.iter().chain(b.iter()).map(|c| ring.length(c) as u64).sum::<u64>());
        let each = OPERATION_COST * (n * n + terms + points as u64) + INVERSE_COST * (n + 16);
        let tables = match degree * ring.stride {
            1 => 0,
            digits => {
                q.checked_pow(degree as u32).filter(|&it| it <= Zech::MOST_ELEMENTS)?
                    * (4 * digits as u64 + 24)
            }
        };
        Some(Self {
            points,
            degree,
            cost: each.saturating_mul((points / degree) as u64).saturating_add(tables),
        })
    }
}

/// A bound on the degree of the principal subresultant coefficient number `k`.
///
/// Any weight `w` of `x` gives one, from the rows of Sylvester's matrix, and the bound is convex in `w`.
fn degree_bound(a: &Bivariate, b: &Bivariate, k: i128, ring: Fqt) -> usize {
    let (n, l) = (a.degree() as i128, b.degree() as i128);
    // The weight is `w / n`, and these are `n` times the weighted degree and the bound.
    let weighted = |f: &Bivariate, w: i128| {
        let terms = (0..).zip(f.iter()).filter(|(_, c)| !c.is_zero());
        terms.map(|(i, c)| n * ring.degree(c) as i128 + w * i).max().unwrap_or(0)
    };
    let bound = |w| (l - k) * weighted(a, w) + (n - k) * weighted(b, w) - w * (n * l - k * k);
    let mut high = n * ring.degree_in_t(a) as i128;
    let mut low = -high;
    while low < high {
        spend(8 * n as u64);
        let middle = (low + high).div_euclid(2);
        (low, high) = if bound(middle + 1) < bound(middle) { (middle + 1, high) } else { (low, middle) };
    }
    (bound(low).max(0) / n) as usize
}

/// `None` if the plan's field has no tables.
pub(super) fn by_evaluation(
    a: &Bivariate,
    b: &Bivariate,
    plan: &Plan,
    ring: Fqt,
) -> Result<Option<[ZPoly; 2]>> {
    ring.run().reserve(ring.bytes(plan.points as u64).saturating_mul(64))?;
    let found = match ring.word.filter(|_| plan.degree * ring.stride == 1) {
        Some(word) => Some(in_field(a, b, plan.points, &word, ring)?),
        None => Zech::new(plan.degree, ring)?
            .map(|field| in_field(a, b, plan.points, &field, ring))
            .transpose()?,
    };
    Ok(found)
}

/// The principal subresultant coefficients 0 and 1, from their values at this many `points`.
fn in_field(
    a: &Bivariate,
    b: &Bivariate,
    points: usize,
    field: &impl SmallField,
    ring: Fqt,
) -> Result<[ZPoly; 2]> {
    let leading = Evaluator::new(&[ring.mul(a.leading(), b.leading())], field, ring);
    let mut count = 0;
    let chosen: Vec<Vec<u64>> = orbits(field)
        .filter(|orbit| !leading.at(orbit[0]).is_empty())
        .take_while(|orbit| {
            count += orbit.len();
            count - orbit.len() < points
        })
        .collect();
    let minimal: Vec<Vec<u64>> = chosen.iter().map(|orbit| with_roots(orbit, field)).collect();
    let moduli: Vec<ZPoly> = minimal.iter().map(|m| export(m, field)).collect();
    let slope = Evaluator::new(&[ring.derivative(&ring.product(&moduli))], field, ring);
    let (a, b) = (Evaluator::new(a, field, ring), Evaluator::new(b, field, ring));

    // By Lagrange, a result over the product of the moduli is a sum of simple fractions, one for each point.
    let work = || {
        ring.run().map(chosen.iter().zip(&minimal).collect(), |(orbit, minimal)| {
            let (point, weight) = (orbit[0], field.inverse(slope.at(orbit[0])[0]));
            let values = principal_coefficients(a.at(point), b.at(point), field);
            Ok(values.map(|value| numerator(field.mul(value, weight), point, minimal, field)))
        })
    };
    let numerators = ring.run().with_threads((points * a.polys.len().pow(2)) as u64 / 8, work)?;
    Ok(add_fractions(&numerators, &moduli, ring).0)
}

/// The principal subresultant coefficients 0 and 1 of two polynomials, the second not constant.
///
/// If `r` is the remainder of `a` by `b`, coefficient `k <= deg r` is that of `b` and `r` times
/// `(-1)^((deg a - k)(deg b - k)) lc(b)^(deg a - deg r)`. It is `lc(b)^(deg a - deg b)` for `k = deg b`.
fn principal_coefficients(mut a: Vec<u64>, mut b: Vec<u64>, field: &impl SmallField) -> [u64; 2] {
    let (mut results, mut factor, mut signs) = ([0; 2], 1, [0; 2]);
    while let Some(&leading) = b.last() {
        let (n, l) = (a.len() - 1, b.len() - 1);
        if l < 2 {
            let value = field.mul(factor, field.pow(leading, n - l));
            results[l] = if signs[l] % 2 == 1 { field.neg(value) } else { value };
        }
        field.reduce(&mut a, &b);
        factor = field.mul(factor, field.pow(leading, n + 1 - a.len()));
        signs = [signs[0] + (n & l & 1), signs[1] + (!n & !l & 1)];
        std::mem::swap(&mut a, &mut b);
    }
    results
}

/// The monic polynomial with these roots.
pub(super) fn with_roots(roots: &[u64], field: &impl SmallField) -> Vec<u64> {
    roots.iter().fold(vec![1], |product, &root| {
        let mut next = [&[0], &product[..]].concat();
        field.add_multiple(&mut next, field.neg(root), &product);
        next
    })
}

/// The sum of the conjugates of `residue / (t - point)`, times the point's `minimal` polynomial.
fn numerator(residue: u64, point: u64, minimal: &[u64], field: &impl SmallField) -> ZPoly {
    let degree = minimal.len() - 1;
    let (mut coefficients, mut cofactor) = (vec![0; degree], 0);
    for i in (0..degree).rev() {
        cofactor = field.add(field.mul(cofactor, point), minimal[i + 1]);
        let conjugates =
            std::iter::successors(Some(field.mul(residue, cofactor)), |&c| Some(field.frobenius(c)));
        coefficients[i] = conjugates.take(degree).fold(0, |trace, c| field.add(trace, c));
    }
    export(&coefficients, field)
}

/// A polynomial whose coefficients lie in `F_q`, as a flat list.
pub(super) fn export(coefficients: &[u64], field: &impl SmallField) -> ZPoly {
    let mut entries = Vec::new();
    coefficients.iter().for_each(|&c| field.export(c, &mut entries));
    ZPoly::new(entries)
}

/// Two sums of fractions with the same denominators, by halves: their numerators, and the denominator.
fn add_fractions(numerators: &[[ZPoly; 2]], denominators: &[ZPoly], ring: Fqt) -> ([ZPoly; 2], ZPoly) {
    if let ([numerators], [denominator]) = (numerators, denominators) {
        return (numerators.clone(), denominator.clone());
    }
    let half = numerators.len() / 2;
    let (left, below_left) = add_fractions(&numerators[..half], &denominators[..half], ring);
    let (right, below_right) = add_fractions(&numerators[half..], &denominators[half..], ring);
    let sum = |i: usize| ring.add(ring.mul(&left[i], &below_right), &ring.mul(&right[i], &below_left));
    ([sum(0), sum(1)], ring.mul(&below_left, &below_right))
}
