//! A small polynomial for a field: the minimal polynomial of a short element that generates it.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, HashSet};

use super::frame::minkowski;
use super::lattice::{Fraction, Lattice};
use super::products::{multiples, powers};
use crate::error::{Error, Result};
use crate::flint::number_theory::word_product;
use crate::flint::{Int, IntMatrix, Poly, ZPoly};
use crate::run::Run;

/// The bits after the point of the embeddings, and of the inner products.
const PRECISION: u64 = 48;
const GRAM_PRECISION: u64 = 16;
/// Conjugates are compared modulo this prime, so that their size plays no part.
const CIRCLE: u64 = (1 << 61) - 1;
/// Marks that are nearer than this are taken for those of equal conjugates.
const TOLERANCE: u64 = 1 << 28;
/// Of the elements of each degree, so many have their neighbours looked at.
const BEAM: usize = 24;

/// The polynomial, and the element `root` as a polynomial in its root.
pub(super) fn small_polynomial(
    f: &ZPoly,
    order: &Lattice,
    root: &Fraction,
    run: &Run,
) -> Result<(Poly, Poly)> {
    let (n, search) = (order.rank(), Search::new(order, run)?);
    // The given root has a multiple in the order, which generates the field and may be shorter than all that is found.
    let mut candidates = vec![root.0.clone()];
    for reach in (0..=2 * n.ilog2() + 2).map(|k| 1 << k) {
        if let Some(found) = search.shortest_generator(reach, run)? {
            candidates.insert(0, IntMatrix::new(n, found.into_iter().map(Int::from)));
            break;
        }
    }
    candidates.sort_by_cached_key(|x| (&(x * &search.gram) * &x.transpose())[0][0].clone());
    for element in candidates {
        // The first `n` powers are a basis exactly if the element generates.
        let powers = powers(order, &multiples(f, order, &element, None, run)?, n + 1, run)?;
        run.allow_result((n * n) as u64 * powers.max_bits() / 8)?;
        let basis = IntMatrix::from_fn(n, n, |i, j| powers[j][i].clone());
        let targets =
            IntMatrix::from_fn(n, 2, |i, j| if j == 0 { -&powers[n][i] } else { root.0[0][i].clone() });
        let Some((solution, denominator)) = basis.solve(&targets) else { continue };
        let mut poly: Vec<Int> =
            solution.rows().map(|row| row[0].div_exact(&denominator)).chain([Int::ONE]).collect();
        let mut image: Vec<Int> = solution.rows().map(|row| row[1].clone()).collect();
        // Of the element and its negative, take the one whose first odd symmetric function is positive.
        if poly.iter().rev().skip(1).step_by(2).find(|c| !c.is_zero()).is_some_and(|c| !c.is_negative()) {
            poly.iter_mut()
                .rev()
                .skip(1)
                .step_by(2)
                .chain(image.iter_mut().skip(1).step_by(2))
                .for_each(Int::negate);
        }
        return Ok((
            Poly::from_coefficients(poly),
            Poly::fraction(ZPoly::new(image), &denominator * &root.1),
        ));
    }
    Err(Error::internal("the root does not generate its field"))
}

/// What the search knows of the reduced basis.
struct Search {
    gram: IntMatrix,
    /// For each element, a mark of each conjugate: a linear function of it, modulo [`CIRCLE`].
    marks: Vec<Vec<u64>>,
}

impl Search {
    fn new(order: &Lattice, run: &Run) -> Result<Self> {
        let (rows, real) = order.embeddings(PRECISION, run)?;
        let mark = |re: &Int, im: &Int| (&(re * &1009.into()) + &(im * &1013.into())).modulo_word(CIRCLE);
        let marks = |row: &[Int]| {
            let pairs = row[real..].chunks(2).flat_map(|z| [mark(&z[0], &z[1]), mark(&z[0], &-&z[1])]);
            row[..real].iter().map(|x| mark(x, &Int::ZERO)).chain(pairs).collect()
        };
        let marks = rows.rows().map(marks).collect();
        let (vectors, dropped) = (minkowski((rows, real)), 2 * PRECISION - GRAM_PRECISION);
        // Rounding makes equal lengths equal, so that the choice among them does not depend on the last bits.
        let half = Int::ONE.shift_left(dropped - 1);
        let gram = (&vectors * &vectors.transpose()).map(|x| (x + &half).div_rem(&half.shift_left(1)).0);
        Ok(Self { gram, marks })
    }

    /// The number of distinct conjugates of an element, or by a rare chance fewer.
    fn degree(&self, element: &[i64]) -> usize {
        let mut marks = vec![0; element.len()];
        for (&c, terms) in element.iter().zip(&self.marks).filter(|(c, _)| **c != 0) {
            let c = c.rem_euclid(CIRCLE as i64) as u64;
            marks
                .iter_mut()
                .zip(terms)
                .for_each(|(sum, &x)| *sum = (*sum + word_product(c, x, CIRCLE)) % CIRCLE);
        }
        marks.sort_unstable();
        marks.push(marks[0] + CIRCLE);
        marks.windows(2).filter(|pair| pair[1] - pair[0] > TOLERANCE).count()
    }

    /// Goes from 0 to ever longer elements, in steps that add up to `reach` times one element of the basis.
    ///
    /// In a field with many subfields the shortest elements all lie in those. Only the first few of each degree are
    /// followed, so the search soon climbs to a compositum of them.
    fn shortest_generator(&self, reach: i64, run: &Run) -> Result<Option<Vec<i64>>> {
        let n = self.marks.len();
        let (mut followed, mut best) = (vec![0; n + 1], None::<(Int, Vec<i64>)>);
        // An entry is the square of a length, and a step from an element that was followed.
        let (mut waiting, mut origins) =
            (BinaryHeap::from([Reverse((Int::ZERO, 0, 0, 0))]), vec![vec![0; n]]);
        let mut seen = HashSet::new();
        while let Some(Reverse((square, origin, i, multiple))) = waiting.pop() {
            run.checkpoint()?;
            let mut element = origins[origin].clone();
            element[i] += multiple;
            let degree = self.degree(&element);
            if degree == n && best.as_ref().is_none_or(|(least, _)| square < *least) {
                best = Some((square.clone(), element.clone()));
            }
            if followed[n] == BEAM && best.as_ref().is_some_and(|(least, _)| square > *least) {
                break;
            }
            if followed[degree] == BEAM || !seen.insert(element.clone()) {
                continue;
            }
            seen.insert(element.iter().map(|c| -c).collect());
            followed[degree] += 1;
            run.reserve((waiting.len() as u64 + 2 * n as u64 * reach as u64) * (64 + square.bits() / 8))?;
            let inner = &IntMatrix::new(n, element.iter().map(|&c| c.into())) * &self.gram;
            for (i, k) in (0..n).flat_map(|i| (-reach..=reach).filter(|&k| k != 0).map(move |k| (i, k))) {
                let growth = &(&inner[0][i] * &(2 * k).into()) + &(&self.gram[i][i] * &(k * k).into());
                waiting.push(Reverse((&square + &growth, origins.len(), i, k)));
            }
            origins.push(element);
        }
        Ok(best.map(|(_, element)| element))
    }
}
