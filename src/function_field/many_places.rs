//! The index at many places at once, by Ore's theorem modulo their product `S`, which is not factored.
//!
//! `F_q[t] / S` is a product of fields. Euclid's algorithm runs in all of them together, and `S` is split where a
//! leading coefficient vanishes in only some. Likewise a key is the product of all the factors of `F` that have one
//! multiplicity, and is split where they behave differently. Places that need more than a first polygon are left over.

use std::sync::Arc;

use crate::arith::fqt::{Bivariate, Fqt, FqtQuotient, Monic};
use crate::arith::{Division, Polynomial, Quotient};
use crate::error::Error;
use crate::flint::ZPoly;
use crate::om::{Segment, lattice_points, lower_hull};

/// Up to this degree, it is as fast to factor `S`. No result depends on it.
const LOW_DEGREE: usize = 12;
/// The working memory of a division, over the size of the dividend.
const WORKSPACE: u64 = 24;

/// Why the work modulo `S` has no one answer.
enum Stop {
    /// This proper factor of `S` differs from the rest.
    Split(ZPoly),
    /// Ore's theorem may not apply.
    Irregular,
    Failed(Error),
}

impl From<Error> for Stop {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// For a monic squarefree polynomial, some coprime factors with the index at all their places, and what is left.
pub(super) fn indices(
    f: &Bivariate,
    places: ZPoly,
    ring: Fqt,
) -> crate::error::Result<(Vec<(ZPoly, u64)>, ZPoly)> {
    if ring.degree(&places) <= LOW_DEGREE {
        return Ok((Vec::new(), places));
    }
    let poles = ring.gcd(&places, f.leading());
    let (mut found, mut pending, mut left) = (Vec::new(), vec![ring.quotient(places, &poles)], vec![poles]);
    while let Some(places) = pending.pop() {
        let outcome = match ring.degree(&places) {
            ..=LOW_DEGREE => Err(Stop::Irregular),
            _ => Places { modulus: Arc::new(Monic::new(places.clone(), ring)), ring }.index(f),
        };
        match outcome {
            Ok(index) => found.push((places, index)),
            Err(Stop::Split(factor)) => pending.extend([ring.quotient(places, &factor), factor]),
            Err(Stop::Irregular) => left.push(places),
            Err(Stop::Failed(error)) => return Err(error),
        }
    }
    Ok((found, ring.product(&left)))
}

/// `S`, which is prime to the leading coefficient of the curve.
struct Places<'r> {
    modulus: Arc<Monic>,
    ring: Fqt<'r>,
}

impl<'r> Places<'r> {
    fn residues(&self) -> FqtQuotient<'r> {
        FqtQuotient::new(self.modulus.clone(), self.ring)
    }

    fn index(&self, f: &Bivariate) -> Result<u64, Stop> {
        let (ring, residues) = (self.ring, self.residues());
        ring.run()
            .reserve(ring.bivariate_bytes(f.degree(), self.modulus.degree()).saturating_mul(WORKSPACE))?;
        // Musser's algorithm finds the factors of each multiplicity that p does not divide.
        let monic = residues.monic(&residues.reduced(f))?;
        let mut rest = self.gcd(monic.clone(), ring.derivative_in_x(f))?;
        let (mut radical, mut keys) = (residues.quotient(&monic, &rest)?, Vec::new());
        for multiplicity in 1.. {
            if radical.degree() == 0 {
                break;
            }
            let higher = self.gcd(radical.clone(), rest.clone())?;
            if multiplicity > 1 && higher.len() < radical.len() {
                keys.push((residues.quotient(&radical, &higher)?, multiplicity));
            }
            (rest, radical) = (residues.quotient(&rest, &higher)?, higher);
        }
        if rest.degree() > 0 {
            return Err(Stop::Irregular);
        }
        let mut index = 0;
        while let Some((key, multiplicity)) = keys.pop() {
            let (count, units) = self.polygon(f, &key, multiplicity)?;
            let mut common = units.into_iter().map(|unit| self.gcd(key.clone(), unit));
            match common.find(|common| !common.as_ref().is_ok_and(|it| it.degree() == 0)).transpose()? {
                None => index += count * key.degree() as u64,
                Some(common) if common.len() == key.len() => return Err(Stop::Irregular),
                Some(common) => {
                    keys.extend([(residues.quotient(&key, &common)?, multiplicity), (common, multiplicity)])
                }
            }
        }
        Ok(index)
    }

    /// The lattice points under the polygon of a key, and what must be units modulo the key for that to be the index.
    fn polygon(
        &self,
        f: &Bivariate,
        key: &Bivariate,
        multiplicity: usize,
    ) -> Result<(u64, Vec<Bivariate>), Stop> {
        let (ring, residues, terms) = (self.ring, self.residues(), self.expansion(f, key, multiplicity)?);
        let points: Vec<(i64, i64)> = (0..).zip(&terms).map(|(s, (value, _))| (s, *value)).collect();
        let vertices = lower_hull(points.iter().copied());
        let (mut count, mut units) = (0, vertices.iter().map(|&s| terms[s].1.clone()).collect::<Vec<_>>());
        for ends in vertices.windows(2) {
            let side = Segment::between(points[ends[0]], points[ends[1]]);
            count += lattice_points(side.degree, side.e, side.h, side.end().1) as u64;
            let on_side = (ends[0]..=ends[1]).filter(|&s| side.moves_to(points[s]).is_some());
            // The residual polynomial is a binomial, or quadratic. Then it is plain when it is separable.
            match on_side.map(|s| &terms[s].1).collect::<Vec<_>>()[..] {
                [_, _] if !ring.integer(&side.degree.into()).is_zero() => {}
                [c, b, a] if side.degree == 2 => {
                    let product = ring.scale(&residues.mul(a, c)?, &ring.integer(&4.into()));
                    units.push(ring.combine_in_x::<true>(residues.mul(b, b)?, &product));
                }
                _ => return Err(Stop::Irregular),
            }
        }
        Ok((count, units))
    }

    /// The coefficients of the expansion in the key, up to its multiplicity. Each is the exponent of a power of `S`
    /// that divides it, and the quotient modulo `S`. That of the first is exact, and the others are exact below it.
    fn expansion(
        &self,
        f: &Bivariate,
        key: &Bivariate,
        multiplicity: usize,
    ) -> Result<Vec<(i64, Bivariate)>, Stop> {
        let (ring, degree) = (self.ring, self.modulus.degree());
        for precision in (2..).map(|doublings| 1 << doublings) {
            ring.run()
                .reserve(ring.bivariate_bytes(f.degree(), precision * degree).saturating_mul(WORKSPACE))?;
            let power =
                FqtQuotient::new(Arc::new(Monic::new(ring.pow(self.modulus.poly(), precision), ring)), ring);
            let (mut rest, mut terms) = (power.reduced(f), Vec::new());
            while terms.len() <= multiplicity {
                let (quotient, coefficient) = power.div_rem(rest, key)?;
                if coefficient.is_zero() && terms.is_empty() {
                    break;
                }
                terms.push(
                    self.without_power(coefficient).unwrap_or((precision as i64, Bivariate::default())),
                );
                rest = quotient;
            }
            if !terms.is_empty() {
                return Ok(terms);
            }
            if precision * degree > ring.degree_in_t(f) + f.degree() * degree {
                break;
            }
        }
        // The key divides the curve.
        Err(Stop::Irregular)
    }

    /// The exponent of `S` in `a`, and the quotient modulo `S`, unless `a` is zero.
    fn without_power(&self, mut a: Bivariate) -> Option<(i64, Bivariate)> {
        let mut exponent = 0;
        while !a.is_zero() {
            let (quotients, remainders) =
                a.into_vec().into_iter().map(|c| self.modulus.div_rem(c, self.ring)).unzip();
            let remainder = Bivariate::new(remainders);
            if !remainder.is_zero() {
                return Some((exponent, remainder));
            }
            (a, exponent) = (Bivariate::new(quotients), exponent + 1);
        }
        None
    }

    /// The monic gcd of the monic `a` and `b`, if it has the same degree at all the places.
    fn gcd(&self, mut a: Bivariate, b: Bivariate) -> Result<Bivariate, Stop> {
        let residues = self.residues();
        let mut b = residues.reduce(b);
        while !b.is_zero() {
            self.ring.run().checkpoint()?;
            let vanishing = self.ring.gcd(self.modulus.poly(), b.leading());
            if !vanishing.is_one() {
                return Err(Stop::Split(vanishing));
            }
            if b.degree() == 0 {
                return Ok(Bivariate::one());
            }
            let monic = residues.monic(&b)?;
            (b, a) = (residues.rem(a, &monic)?, monic);
        }
        Ok(a)
    }
}
