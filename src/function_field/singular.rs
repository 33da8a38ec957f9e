//! The finite places that divide the index of `F`: those below the singular points of its curve.
//!
//! The square of such a place divides the discriminant. Most of them are settled many at a time, without
//! factoring the discriminant, and Montes' algorithm takes the others.

use std::sync::Arc;

use super::fibre::{Fibre, Splitting};
use super::many_places::indices;
use crate::arith::fqt::{Bivariate, Fqt, FqtQuotient, Monic, Subresultants};
use crate::arith::{Division, Polynomial, Quotient, gcd};
use crate::error::Result;
use crate::flint::ZPoly;

/// By what factor an equation must be smaller than the curve's to take the place of the discriminant. No result
/// depends on it.
const SMALLER: usize = 4;

#[derive(Default)]
pub(super) struct Singularities {
    /// Coprime squarefree polynomials, each with the index at all its places, which is positive.
    pub parts: Vec<(ZPoly, u64)>,
    /// How the places split that the algorithm has looked at.
    pub splittings: Vec<Splitting>,
}

impl Singularities {
    /// From the subresultants of `F` and its derivative. Its `discriminant` is not always needed.
    pub fn new(
        f: &Bivariate,
        subresultants: &Subresultants,
        discriminant: impl FnOnce() -> Result<ZPoly>,
        ring: Fqt,
    ) -> Result<Self> {
        let (mut found, mut suspects, mut at_most_one) = (Self::default(), Vec::new(), Vec::new());
        match subresultants.support() {
            (support, false) => {
                suspects
                    .extend(ring.squarefree(&ring.mul(support, f.leading()))?.into_iter().map(|part| part.0));
            }
            (_, true) => {
                let parts = ring.squarefree(&discriminant()?)?;
                let (special, is_odd) = (ring.mul(&subresultants.first, f.leading()), ring.zp.p.bit(0));
                for (part, exponent) in parts.into_iter().filter(|&(_, exponent)| exponent > 1) {
                    // Elsewhere just two roots meet. For an odd p they are those of `x^2 - D`, whose index is
                    // half the valuation of `D`.
                    let rest = if is_odd { ring.gcd(&part, &special) } else { part.clone() };
                    found.parts.push((ring.quotient(part, &rest), exponent as u64 / 2));
                    if exponent < 4 { &mut at_most_one } else { &mut suspects }.push(rest);
                }
            }
        }
        found.parts.push((below_singular_points(f, ring.product(&at_most_one), ring)?, 1));
        found.with_suspects(f, ring.product(&suspects), ring)
    }

    /// Without the discriminant, for a curve of high degree whose other terms have low degrees.
    ///
    /// At a singular point `F`, `x F_x` and `t F_t` vanish. So does their combination `G` that lacks the highest term
    /// in `x` and the highest in `t`. If `G` is much smaller than `F`, so are its resultants.
    pub fn of_few_terms(f: &Bivariate, ring: Fqt) -> Result<Option<Self>> {
        let (n, m) = (f.degree(), ring.degree_in_t(f));
        if n.min(m) < 4 * SMALLER {
            return Ok(None);
        }
        let exponents = || ring.terms(f).map(|(i, j, _)| (i as i64, j as i64));
        let (a, b) = (
            exponents().last().unwrap_or_default(),
            exponents().max_by_key(|&(i, j)| (j, -i)).unwrap_or_default(),
        );
        let step = gcd(a.0 - b.0, b.1 - a.1).max(1);
        let weight =
            |i: usize, j: usize| ((i as i64 - a.0) * (b.1 - a.1) + (j as i64 - a.1) * (a.0 - b.0)) / step;
        let mut terms: Vec<_> =
            ring.terms(f).map(|(i, j, c)| (i, j, ring.mul(c, &ring.integer(&weight(i, j).into())))).collect();
        terms.retain(|(_, _, c)| !c.is_zero());
        let (Some(&(low, ..)), Some(&(high, ..))) = (terms.first(), terms.last()) else { return Ok(None) };
        let (least, most) =
            terms.iter().fold((m, 0), |(least, most), &(_, j, _)| (least.min(j), most.max(j)));
        if SMALLER * ((high - low) * m + (most - least) * n) > 2 * n * m {
            return Ok(None);
        }
        // `G` is divided by a monomial, so the points on the axes are suspects of their own.
        let mut g = vec![ZPoly::ZERO; high - low + 1];
        for (i, j, c) in terms {
            g[i - low] = ring.add_shifted(std::mem::take(&mut g[i - low]), &c, j - least);
        }
        let (g, mut common) = (Bivariate::new(g), ZPoly::ZERO);
        for other in [f.clone(), ring.derivative_in_x(f), ring.derivative_in_t(f)] {
            if !other.is_zero() && !common.is_one() {
                // The first must have the higher degree, and a factor `x` only adds suspects.
                let [a, b] = if other.len() > g.len() { [&other, &g] } else { [&g, &other] };
                let a = a.clone().times_x(usize::from(a.len() == b.len()));
                common = ring.gcd(&common, Subresultants::new(&a, b, ring)?.support().0);
            }
        }
        let on_axis = ring.content(&[f[0].clone(), ring.derivative(&f[0])], &f[1]);
        let suspects = ring.product(&[common, on_axis, ring.power_of_t(1), f.leading().clone()]);
        if suspects.is_zero() {
            return Ok(None);
        }
        let parts: Vec<ZPoly> = ring.squarefree(&suspects)?.into_iter().map(|part| part.0).collect();
        Self::default().with_suspects(f, ring.product(&parts), ring).map(Some)
    }

    /// Adds the places of a monic squarefree polynomial.
    fn with_suspects(self, f: &Bivariate, suspects: ZPoly, ring: Fqt) -> Result<Self> {
        let (mut found, (settled, left)) =
            (self, indices(f, below_singular_points(f, suspects, ring)?, ring)?);
        found.parts.extend(settled);
        let fibres = ring.run().map(ring.factors(left)?, |place| {
            let fibre = Fibre::new(f, Some(place.clone()), ring)?;
            Ok(((place, fibre.decomposed.index()), fibre.splitting()))
        })?;
        for (part, splitting) in fibres {
            found.parts.push(part);
            found.splittings.push(splitting);
        }
        found.parts.retain(|(part, _)| ring.degree(part) > 0);
        Ok(found)
    }

    /// The degree of the index, as a polynomial in `t`.
    pub fn degree(&self, ring: Fqt) -> u64 {
        self.parts.iter().map(|(part, index)| ring.degree(part) as u64 * index).sum()
    }
}

/// The product of the places of a monic squarefree polynomial that have a singular point above them.
fn below_singular_points(f: &Bivariate, places: ZPoly, ring: Fqt) -> Result<ZPoly> {
    if ring.degree(&places) == 0 {
        return Ok(places);
    }
    let at_infinity =
        ring.content(&[f.leading().clone(), ring.derivative(f.leading()), f[f.len() - 2].clone()], &places);
    let equations = vec![ring.derivative_in_x(f), f.clone(), ring.derivative_in_t(f)];
    let (mut pending, mut found) =
        (vec![(ring.quotient(places, &at_infinity), equations)], vec![at_infinity]);

    // Euclid's algorithm modulo all the places at once. They part where a leading coefficient vanishes at some.
    while let Some((places, equations)) = pending.pop() {
        if ring.degree(&places) == 0 {
            continue;
        }
        let bytes = ring.bivariate_bytes(3 * f.degree(), 2 * ring.degree(&places));
        ring.run().reserve(bytes.saturating_mul(pending.len() as u64 + 4))?;
        let residues = FqtQuotient::new(Arc::new(Monic::new(places.clone(), ring)), ring);
        let mut equations: Vec<Bivariate> = equations.into_iter().map(|it| residues.reduce(it)).collect();
        loop {
            ring.run().checkpoint()?;
            equations.retain(|it| !it.is_zero());
            equations.sort_by_key(Bivariate::degree);
            let vanishing = ring.gcd(&places, equations[0].leading());
            if !vanishing.is_one() {
                pending
                    .extend([(ring.quotient(places, &vanishing), equations.clone()), (vanishing, equations)]);
                break;
            }
            match &mut equations[..] {
                [lowest, ..] if lowest.degree() == 0 => break,
                [lowest, next, ..] => *next = residues.rem(std::mem::take(next), &residues.monic(lowest)?)?,
                _ => break found.push(places),
            }
        }
    }
    Ok(ring.product(&found))
}
