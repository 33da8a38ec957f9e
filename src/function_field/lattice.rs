//! A reduced basis of a Riemann-Roch space, after Hess (2002) and Bauch (2014).
//!
//! `L(D)` is the intersection of a fractional ideal over `F_q[t]` and one over the ring at infinity. MaxMin gives a
//! triangular basis of each. Written on the second, the first is a matrix over `F_q(t)`. If the rows `b_i` of a weak
//! Popov form of it have the degrees `d_i`, then the `t^j b_i` with `j + d_i <= r` are a basis of `L(D + r [1/t])`.

use super::curve::Curve;
use super::fibre::{Fibre, from_coordinates};
use super::fraction::Fraction;
use super::newton_polygon::heights_at_infinity;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::arith::{Domain, Polynomial};
use crate::error::{Result, check};
use crate::flint::ZPoly;
use crate::local::Approximant;

/// The `b_i` and the `d_i`, by rising `d_i`.
pub(super) struct ReducedBasis {
    /// The coordinates of each `b_i` on the basis at infinity, times the denominator and a power of `t`.
    rows: Vec<Vec<ZPoly>>,
    pub degrees: Vec<i64>,
    denominator: ZPoly,
    at_infinity: AtInfinity,
}

impl ReducedBasis {
    /// From a triangular basis of the finite ideal, by its coordinates on the equation order, and the exponents of
    /// the ideal in the `infinite` fibre, unless they are all 0.
    pub fn new(
        curve: &Curve,
        finite: Vec<Fraction>,
        infinite: Option<(&Fibre, Vec<i64>)>,
        ring: Fqt,
    ) -> Result<Self> {
        let f = &curve.f;
        let at_infinity = match infinite {
            Some((fibre, exponents)) => AtInfinity::new(f, fibre, Some(&exponents), ring)?,
            None => match heights_at_infinity(f, ring) {
                Some(heights) => AtInfinity::of_polygon(f, &heights, ring)?,
                None => AtInfinity::new(f, curve.infinity(ring)?, None, ring)?,
            },
        };
        let mut denominator = ZPoly::one();
        for Fraction { denominator: other, .. } in finite.iter().rev() {
            denominator =
                ring.mul(&denominator, &ring.quotient(other.clone(), &ring.gcd(other, &denominator)));
        }
        let rows = ring.run().map(finite, |Fraction { mut numerator, denominator: own }| {
            if at_infinity.is_on_powers {
                numerator = ring.in_x().on_equation_order(numerator, f)?;
            }
            at_infinity.coordinates(&ring.scale(&numerator, &ring.quotient(denominator.clone(), &own)), ring)
        })?;
        let mut rows = ring.weak_popov(rows)?;
        rows.sort_by_cached_key(|row| ring.degree_in_t(row));
        let excess = at_infinity.greatest + ring.degree(&denominator) as i64;
        let degrees = rows.iter().map(|row| ring.degree_in_t(row) as i64 - excess).collect();
        Ok(Self { rows, degrees, denominator, at_infinity })
    }

    /// `b_i`, in lowest terms.
    pub fn function(&self, i: usize, f: &Bivariate, ring: Fqt) -> Result<Fraction> {
        let numerator = self.at_infinity.element(self.rows[i].clone(), ring);
        if self.at_infinity.is_on_powers {
            return Ok(Fraction::new(numerator, self.denominator.clone(), ring));
        }
        from_coordinates(Fraction { numerator, denominator: self.denominator.clone() }, f, ring)
    }
}

/// A basis `c_k` of the ideal at infinity, by the inverse of its matrix: `w_j = t^(-e_j) (c_j + sum N_jk c_k)`, with
/// `k < j`. The `w_j` are the basis of the equation order, or the powers of `x`.
///
/// Adding to one `c_j` a multiple of an earlier one that has no pole gives another basis. So each `N_jk` can be taken
/// to be a polynomial in `t` without a constant term, and that makes it as short as it can be.
struct AtInfinity {
    /// The `w_j` must be the same as at the finite places, and have monomials as their leading coordinates here.
    /// If `F` is monic on one side only, the powers of `x` do that.
    is_on_powers: bool,
    exponents: Vec<i64>,
    greatest: i64,
    /// The `N_jk` that are not zero, by `j`, each with its `k`.
    rows: Vec<Vec<(usize, ZPoly)>>,
}

impl AtInfinity {
    fn new(f: &Bivariate, fibre: &Fibre, ideal: Option<&[i64]>, ring: Fqt) -> Result<Self> {
        let is_on_powers = f.is_monic() || fibre.f.is_monic();
        let convert = |Approximant { coordinates, .. }: Approximant<Bivariate>| {
            if is_on_powers {
                return Ok((ring.in_x().on_equation_order(coordinates.poly, &fibre.f)?, coordinates.shift));
            }
            // But for 1, the Horner polynomials of the fibre are `u^m` times those of `F`.
            let factor = |j: usize| if j == 0 { 0 } else { ring.degree_in_t(f) };
            let terms = coordinates.poly.into_vec().into_iter().enumerate();
            Ok((terms.map(|(j, c)| ring.times_t(c, factor(j))).collect(), coordinates.shift))
        };
        let basis = fibre
            .with_local(ring, |local| local.basis_elements(&local.basis(ideal)?, 0..f.degree(), convert))?;
        Self::of_basis(is_on_powers, basis.into_iter(), ring)
    }

    /// The ring at infinity, where Ore's theorem gives it: the Horner polynomial of degree `j` of `u^m F` is divided
    /// by `u` to the height of the polygon above `n - j`.
    fn of_polygon(f: &Bivariate, heights: &[i64], ring: Fqt) -> Result<Self> {
        let (n, m) = (f.degree(), ring.degree_in_t(f));
        let reversed = |c: &ZPoly| ring.reversed(c, m + 1);
        let element = |j: usize| match j {
            0 => (Bivariate::one(), 0),
            _ if f.is_monic() => (f[n - j..].iter().map(reversed).collect(), -heights[n - j - 1]),
            _ => (Bivariate::one().times_x(j), m as i64 - heights[n - j - 1]),
        };
        Self::of_basis(f.is_monic(), (0..n).map(element), ring)
    }

    /// From a triangular basis. Each element is a polynomial in `u = 1/t` and the `w_j`, times a power of `u`.
    fn of_basis(
        is_on_powers: bool,
        basis: impl Iterator<Item = (Bivariate, i64)>,
        ring: Fqt,
    ) -> Result<Self> {
        let mut inverse = Self { is_on_powers, exponents: Vec::new(), greatest: i64::MIN, rows: Vec::new() };
        for (poly, shift) in basis {
            ring.run().checkpoint()?;
            inverse.push(&poly, shift, ring)?;
        }
        Ok(inverse)
    }

    /// Solves for the next `w_j` in the element `u^shift poly`.
    fn push(&mut self, poly: &Bivariate, shift: i64, ring: Fqt) -> Result<()> {
        let (j, order) = (self.rows.len(), ring.degree(poly.leading()));
        check(poly.degree() == j && *poly.leading() == ring.power_of_t(order), "a basis is not triangular")?;
        let (mut row, one) = (vec![ZPoly::ZERO; j], ZPoly::one());
        for (k, c) in poly[..j].iter().enumerate().filter(|(_, c)| !c.is_zero()) {
            // The coefficient of `w_k` over `t^e_k` is `t^power` times the polynomial `reversed`.
            let reversed = ring.reversed(c, ring.length(c));
            let power = -(shift + self.exponents[k] + ring.degree(c) as i64);
            for (l, entry) in self.rows[k].iter().map(|(l, entry)| (*l, entry)).chain([(k, &one)]) {
                if power + (ring.degree(&reversed) + ring.degree(entry)) as i64 > 0 {
                    let (product, dropped) = (ring.mul(&reversed, entry), (1 - power).max(0) as usize);
                    let polar = ring.neg(ring.high(&product, dropped));
                    row[l] = ring.add_shifted(std::mem::take(&mut row[l]), &polar, power.max(1) as usize);
                }
            }
        }
        let exponent = -(shift + order as i64);
        self.rows.push(row.into_iter().enumerate().filter(|(_, entry)| !entry.is_zero()).collect());
        self.exponents.push(exponent);
        self.greatest = self.greatest.max(exponent);
        Ok(())
    }

    /// The power of `t` that `w_j` has in [`Self::coordinates`].
    fn weight(&self, j: usize) -> usize {
        (self.greatest - self.exponents[j]) as usize
    }

    /// The coordinates on the `c_k` of the element that has these on the `w_j`, times `t^greatest`.
    fn coordinates(&self, element: &[ZPoly], ring: Fqt) -> Result<Vec<ZPoly>> {
        let n = self.rows.len();
        let terms = || element.iter().enumerate().filter(|(_, c)| !c.is_zero());
        let length: usize = terms().map(|(j, c)| ring.length(c) + self.weight(j)).sum();
        ring.run().reserve(ring.bivariate_bytes(n, length / n).saturating_mul(n as u64))?;
        let mut row = vec![ZPoly::ZERO; n];
        for (j, c) in terms() {
            row[j] = ring.times_t(c.clone(), self.weight(j));
            let (lower, own) = row.split_at_mut(j);
            self.rows[j]
                .iter()
                .for_each(|(k, entry)| ring.accumulate::<false>(&mut lower[*k], &own[0], entry, usize::MAX));
        }
        Ok(row)
    }

    /// The inverse of [`Self::coordinates`].
    fn element(&self, mut row: Vec<ZPoly>, ring: Fqt) -> Bivariate {
        for j in (0..row.len()).rev() {
            let (lower, own) = row.split_at_mut(j);
            self.rows[j]
                .iter()
                .for_each(|(k, entry)| ring.accumulate::<true>(&mut lower[*k], &own[0], entry, usize::MAX));
            own[0] = ZPoly::new(ring.high(&own[0], self.weight(j)).to_vec());
        }
        Bivariate::new(row)
    }
}
