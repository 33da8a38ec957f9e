//! The repeated part `gcd(f, f')` modulo the cofactors of `disc f`.
//!
//! Euclid's algorithm modulo a cofactor takes the square of the degree in long products, and a cofactor splits many
//! times. So a gcd is kept for the divisors of its modulus, and the first subresultant spares most of them.

use super::algebra::{Algebra, Attempt, Stop};
use crate::arith::integers::{coprime_part, product, product_work};
use crate::arith::resultant::first_subresultant;
use crate::error::Result;
use crate::flint::{Int, ZPoly};
use crate::run::Run;

// No result depends on these constants.

/// Below this degree Euclid's algorithm is cheap.
const WORTH_SUBRESULTANT: usize = 12;
/// A step of it takes about so many products for each coefficient, with their reductions.
const EUCLID_PRODUCTS: u64 = 3;

/// What is known of the gcd for the monic polynomial of `w`, the root of `f` times its leading coefficient.
#[derive(Default)]
pub(in crate::number_field) struct Repeated {
    /// Moduli, each with the monic gcd.
    known: Vec<(Int, Vec<Int>)>,
    /// The divisors that Euclid's algorithm has met. They are pairwise coprime within one run of it.
    divisors: Vec<Int>,
    /// The first subresultant of `f` and `f'`, once that has been sought.
    subresultant: Option<Option<ZPoly>>,
}

impl Repeated {
    /// The monic gcd modulo a multiple of `n`.
    pub fn modulo(&self, n: &Int) -> Option<&[Int]> {
        self.known.iter().find(|(modulus, _)| modulus.modulo(n).is_zero()).map(|(_, gcd)| &gcd[..])
    }

    /// A proper divisor of the cofactor `n`, if one can be had without Euclid's algorithm. If there is none, the
    /// gcd may have become known.
    pub fn find_divisor(&mut self, f: &ZPoly, n: &Int, run: &Run) -> Result<Option<Int>> {
        run.checkpoint()?;
        // Many divisors are taken off by halves.
        let met: Vec<_> = self.divisors.iter().map(|d| (n.gcd(d), 1)).filter(|(d, _)| !d.is_one()).collect();
        let mut candidates = [&met[..], &met[..met.len() / 2]].into_iter().map(|list| product(list).gcd(n));
        if let Some(divisor) = candidates.find(|d| !d.is_one() && d != n) {
            return Ok(Some(divisor));
        }
        if self.subresultant.is_none() && f.degree() >= WORTH_SUBRESULTANT {
            let euclid = (f.len() as u64).pow(2).saturating_mul(EUCLID_PRODUCTS * product_work(n.bits()));
            self.subresultant = Some(first_subresultant(f, &f.derivative(), euclid, run)?);
        }
        let Some(Some(linear)) = self.subresultant.as_ref().filter(|_| self.modulo(n).is_none()) else {
            return Ok(None);
        };
        // At a prime with `d` double roots, the leading coefficient has about `(d - 1) / d` of the valuation of
        // `disc f`. So it parts the primes by `d`, and where `d = 1` the subresultant is the gcd.
        let (times, rest) = linear.leading().remove(n);
        let common = rest.gcd(n);
        if !common.is_one() {
            return Ok(Some(common));
        }
        if let Some(inverse) = (times == 0).then(|| rest.modulo(n).inverse_mod(n)).flatten() {
            let constant = (&(&linear[0].modulo(n) * &inverse) * f.leading()).modulo(n);
            self.known.push((n.clone(), vec![constant, Int::ONE]));
        }
        Ok(None)
    }

    /// The gcd of the `monic` polynomial and its derivative over `ring`, which is `Z/n`.
    ///
    /// Where a leading coefficient has no inverse, the primes that it shares with `n` are set aside, and the
    /// algorithm goes on modulo the others. The result is then a divisor, and the work is kept.
    pub(super) fn gcd(&mut self, monic: &[Int], ring: &Algebra) -> Attempt<Vec<Int>> {
        if let Some(gcd) = self.modulo(ring.n) {
            return Ok(ring.polynomial(gcd.to_vec()));
        }
        let (mut n, met) = (ring.n.clone(), self.divisors.len());
        let (mut gcd, mut other) = (monic.to_vec(), ring.derivative(monic));
        while !other.is_empty() && !n.is_one() {
            let ring = Algebra::integers_mod(&n, ring.run);
            match ring.monic(&other) {
                Ok(divisor) => (other, gcd) = (ring.div_rem(gcd, &divisor)?.1, divisor),
                Err(Stop::Divisor(divisor)) => {
                    n = coprime_part(n, &divisor);
                    self.divisors.push(divisor);
                }
                Err(stop) => return Err(stop),
            }
        }
        self.known.push((n, gcd.clone()));
        self.divisors.get(met).map_or(Ok(gcd), |divisor| Err(Stop::Divisor(divisor.clone())))
    }
}
