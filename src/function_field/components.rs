//! Whether a curve is irreducible, and the degree `k` of its field of constants.
//!
//! Three arguments, the cheapest first. A curve with few singularities is absolutely irreducible. The degrees
//! of a few places mostly rule out every factor, and every `k > 1`. What is left is decided by factoring.

use std::collections::HashMap;

use super::curve::is_good;
use super::fibre::{Fibre, Splitting};
use crate::arith::finite::{Extension, FiniteField};
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Division, Polynomial, Quotient, gcd};
use crate::base::{Base, Tadic};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::local::Local;
use crate::watch::spend;

/// How many good places may be split in the search for a proof, or for one with few primes above it.
/// No result depends on it.
const PATIENCE: usize = 4;

pub(super) fn reducible() -> Error {
    Error::new(ErrorKind::Reducible, "the curve is reducible over F_q, so it has no one function field")
}

/// `k`, for a separable `f` with this `index` over all places, and with `excess = k (g - 1)` if it is irreducible.
/// Some splittings are `known`, and that at infinity is asked for if they do not suffice.
pub(super) fn constant_degree(
    f: &Bivariate,
    index: u64,
    excess: i64,
    known: &[Splitting],
    infinite: impl FnOnce() -> Result<Splitting>,
    ring: Fqt,
) -> Result<u64> {
    let (n, m) = (f.degree() as i64, ring.degree_in_t(f) as i64);
    let terms = f.iter().enumerate().filter(|(_, c)| !c.is_zero());
    let total = terms.map(|(i, c)| i + ring.degree(c)).max().unwrap_or(0) as i64;
    // Two components meet in at least `m` points of `P^1 x P^1`, and in `total - 1` of the plane.
    if n == 1 || (index as i64) < m || excess >= (total - 1) * (total - 4) / 2 {
        return Ok(1);
    }
    let multiple = [m, total, excess.abs()].into_iter().fold(n, gcd);
    let mut evidence = Evidence { factor_degrees: vec![true; f.len()], multiple };
    known.iter().for_each(|splitting| evidence.add(splitting));
    if !(evidence.is_irreducible() && evidence.multiple == 1) {
        evidence.add(&infinite()?);
    }
    let mut fibres = good_fibres(f, ring).take(PATIENCE);
    let mut seen = Vec::new();
    // A negative excess is `-k` itself.
    while !(evidence.is_irreducible() && (evidence.multiple == 1 || excess < 0))
        && let Some(fibre) = fibres.next().transpose()?
    {
        evidence.add(&fibre.splitting());
        seen.push(fibre);
    }
    if !evidence.is_irreducible() && factors_from(seen, ring)?.len() > 1 {
        return Err(reducible());
    }
    if excess < 0 || evidence.multiple == 1 {
        return Ok((-excess).max(1) as u64);
    }
    // Over an extension whose degree is a multiple of `k`, the curve falls into `k` conjugates.
    let extension = Extension::new(ring.field, &ring.some_irreducible(evidence.multiple as usize)?, ring.zp)?;
    let wider = Fqt::new(&extension.field, ring.zp);
    ring.run().reserve(wider.bivariate_bytes(n as usize, m as usize))?;
    let embed = |scalar: &[Int]| extension.element(ZPoly::new(scalar.to_vec()), ring.zp);
    let f = f.iter().map(|c| extension.field.flatten(c.chunks(ring.stride).map(embed))).collect();
    Ok(irreducible_factors(&f, wider)?.len() as u64)
}

/// The irreducible factors of a primitive separable polynomial.
pub(super) fn irreducible_factors(f: &Bivariate, ring: Fqt) -> Result<Vec<Bivariate>> {
    factors_from(good_fibres(f, ring).take(PATIENCE / 2).collect::<Result<_>>()?, ring)
}

/// What the places so far allow.
struct Evidence {
    /// Whether a factor can have each degree in `x`: at every place, that is a sum of some of the `e f`.
    factor_degrees: Vec<bool>,
    /// A multiple of `k`, which divides the degree of every place.
    multiple: i64,
}

impl Evidence {
    fn add(&mut self, splitting: &Splitting) {
        let mut sums = vec![false; self.factor_degrees.len()];
        sums[0] = true;
        for (e, f) in &splitting.primes {
            spend(sums.len() as u64);
            let degree = (e * f) as usize;
            (degree..sums.len()).rev().for_each(|i| sums[i] |= sums[i - degree]);
        }
        self.factor_degrees.iter_mut().zip(sums).for_each(|(allowed, is_sum)| *allowed &= is_sum);
        self.multiple =
            splitting.degrees().fold(self.multiple, |multiple, degree| gcd(multiple, degree as i64));
    }

    fn is_irreducible(&self) -> bool {
        self.factor_degrees.iter().filter(|&&allowed| allowed).count() == 2
    }
}

/// The decompositions at the places that divide neither the discriminant nor the leading coefficient.
fn good_fibres<'a>(f: &'a Bivariate, ring: Fqt<'a>) -> impl Iterator<Item = Result<Fibre>> + 'a {
    let fibre =
        move |place: ZPoly| is_good(f, &place, ring)?.then(|| Fibre::new(f, Some(place), ring)).transpose();
    ring.irreducibles().filter_map(move |place| place.and_then(fibre).transpose())
}

/// The irreducible factors of a polynomial, from one of its good fibres, after Belabas, van Hoeij,
/// Klüners and Steel.
///
/// For a factor `g` of `f`, the degree in `t` of `f g' / g` is at most that of `f`. The map is additive, so that is
/// a linear condition over `F_p` on the exponents of the local factors in `g`. Its solutions bound the number of
/// factors, and at a high enough precision they are the factors.
fn factors_from(fibres: Vec<Fibre>, ring: Fqt) -> Result<Vec<Bivariate>> {
    let fibre = fibres.into_iter().min_by_key(|fibre| fibre.decomposed.count());
    let fibre = fibre.ok_or_else(|| Error::internal("a separable polynomial has no good place"))?;
    let factors = fibre.with_local(ring, |local| recombine(local, fibre.degree))?;
    Ok(factors.into_iter().map(|factor| fibre.globalize(&factor.into(), ring).numerator).collect())
}

/// The same from the decomposition at a place of this `degree`.
fn recombine(local: &Local<Tadic>, degree: usize) -> Result<Vec<Bivariate>> {
    let (f, base, ring) = (local.f, local.base, local.base.ring);
    let m = ring.degree_in_t(f);
    let mut precision = (m + m / 8 + 3).div_ceil(degree) as i64;
    loop {
        ring.run().report("factoring the curve", 0, 0)?;
        let (factors, residues) = (local.factors(precision)?, base.modulo(precision));
        let (count, width) = (factors.len(), (precision as usize * degree - m - 1) * ring.stride);
        ring.run().reserve(ring.bivariate_bytes(count, count + f.degree() * width))?;
        let conditions = ring.run().map(factors.iter().enumerate().collect(), |(i, factor)| {
            let image = residues.mul(&residues.quotient(f, factor)?, &base.derivative(factor))?;
            let mut entries = vec![Int::ZERO; count];
            entries[i] = Int::ONE;
            for (j, c) in image.iter().enumerate() {
                entries.resize(count + j * width, Int::ZERO);
                entries.extend_from_slice(ring.high(c, m + 1));
            }
            Ok(ZPoly::new(entries))
        })?;
        let solutions = short_combinations(conditions, count, Fqt::new(&FiniteField::prime(), ring.zp));
        if solutions.len() == 1 {
            return Ok(vec![f.clone()]);
        }
        // Local factors of one global factor have the same exponent in every solution.
        let mut blocks: HashMap<Vec<&Int>, Vec<Bivariate>> = HashMap::new();
        for (i, factor) in factors.into_iter().enumerate() {
            blocks.entry(solutions.iter().map(|it| it.coefficient(i)).collect()).or_default().push(factor);
        }
        if blocks.len() == solutions.len() {
            let (mut product, mut found) = (Bivariate::one(), Vec::new());
            for block in blocks.values() {
                let multiple = residues.mul(&residues.product(block)?, &f[f.degree()..])?;
                found.push(ring.primitive_part(multiple));
                product = ring.mul_in_x(&product, &found[found.len() - 1]);
                if ring.degree_in_t(&product) > m {
                    break;
                }
            }
            if product == *f {
                return Ok(found);
            }
        }
        precision += precision / 2 + 1;
    }
}

/// A basis of the combinations of these vectors over `F_p` that have no entry from `length` on.
fn short_combinations(vectors: Vec<ZPoly>, length: usize, fp: Fqt) -> Vec<ZPoly> {
    let mut pivots: HashMap<usize, ZPoly> = HashMap::new();
    for mut vector in vectors {
        while let Some(pivot) = pivots.get(&vector.len()) {
            let top = fp.leading(&vector);
            fp.accumulate::<true>(&mut vector, &top, pivot, usize::MAX);
        }
        pivots.insert(vector.len(), fp.monic(&vector));
    }
    pivots.into_values().filter(|vector| vector.len() <= length).collect()
}
