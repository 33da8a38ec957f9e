//! The tests of Ben-Or and of Stickelberger, which soon find most polynomials reducible.

use super::FiniteField;
use super::choice::with_factorer;
use super::factor::Factorer;
use super::residues::Residues;
use super::ring::PolyRing;
use crate::arith::Padic;
use crate::error::Result;
use crate::flint::number_theory::word_power;
use crate::flint::{Int, ZPoly, word_resultant};

// No result depends on these constants.

/// About how many products cost as much as a gcd.
const PRODUCTS_IN_A_GCD: usize = 4;
/// A discriminant is worth its cost for a polynomial that has no factor up to this degree.
const WORTH_DISCRIMINANT: usize = 4;

impl FiniteField {
    /// Whether the monic `f` is soon seen to be reducible. It is if it has a factor whose degree is at most `bound`,
    /// which is below its own.
    pub fn is_plainly_reducible(&self, f: &ZPoly, bound: usize, zp: &Padic) -> Result<bool> {
        let is_even = || self.degree() == 1 && has_even_factor_count(f, zp);
        with_factorer!(self, zp, f.len(), |it| it.is_plainly_reducible(&it.ring.import(f), bound, &is_even))
    }
}

/// Whether the discriminant of the monic `f` shows that it has a repeated factor modulo p, or an even number of
/// factors. For an odd p it is a square exactly if that number and the degree have one parity.
fn has_even_factor_count(f: &ZPoly, zp: &Padic) -> bool {
    let Some(word) = zp.prime_word().filter(|word| word.n > 2) else { return false };
    let (n, p, derivative) = (f.degree(), word.n, word.reduced(&f.derivative()));
    if derivative.is_zero() {
        return true;
    }
    let resultant = word_resultant(&word.load(f), &word.load(&derivative), p);
    let discriminant = if n % 4 < 2 { resultant } else { p - resultant };
    resultant == 0 || (word_power(discriminant, p / 2, p) == 1) == (n % 2 == 0)
}

impl<R: PolyRing> Factorer<'_, R> {
    /// The factors of degree `i` divide `x^(q^i) - x`. The first degrees are the likeliest, and get a gcd each.
    fn is_plainly_reducible(&self, f: &R::Poly, bound: usize, is_even: &dyn Fn() -> bool) -> Result<bool> {
        let (ring, q) = (self.ring, self.zp.p.pow(self.extension as u64));
        let monomial = |exponent: usize| ring.import(&ZPoly::monomial(Int::ONE, exponent * self.extension));
        let (x, mut exponent, mut done) = (monomial(1), 1usize, 0);
        // While that polynomial is the shorter one, nothing is computed modulo `f`.
        while let Some(next) = q.to_u64().and_then(|q| exponent.checked_mul(q as usize))
            && next < ring.degree(f)
            && done < bound
        {
            (exponent, done) = (next, done + 1);
            if ring.degree(&ring.gcd(f, &ring.sub(&monomial(exponent), &x))) > 0 {
                return Ok(true);
            }
        }
        let (residues, mut power) = (Residues::new(ring, f, Some(self.zp)), monomial(exponent));
        let mut parity = Some(is_even);
        while done < bound {
            if parity.take_if(|_| done >= WORTH_DISCRIMINANT).is_some_and(|is_even| is_even()) {
                return Ok(true);
            }
            let (count, mut product) = ((done / 2).clamp(1, PRODUCTS_IN_A_GCD).min(bound - done), None);
            for _ in 0..count {
                power = residues.power(&power, &q)?;
                let factor = ring.sub(&power, &x);
                product = Some(product.map_or(Ok(factor.clone()), |it| residues.mul(&it, &factor))?);
            }
            if product.is_some_and(|product| ring.degree(&ring.gcd(f, &product)) > 0) {
                return Ok(true);
            }
            done += count;
        }
        Ok(false)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::arith::Random;
    use crate::{Options, run::Run};

    #[test]
    fn the_discriminant_has_the_parity_of_the_factors() {
        let options = Options::default();
        let (run, field, mut random) = (Run::unwatched(&options), FiniteField::prime(), Random::new(5));
        for (p, degree) in
            [3, 5, 7, 101].into_iter().flat_map(|p| (2..300).map(move |i| (Int::from(p), 2 + i % 14)))
        {
            let zp = &Padic::new(&p, &run);
            let f: ZPoly = (0..degree).map(|_| random.below(&p)).chain([Int::ONE]).collect();
            let count =
                |parts: Vec<(ZPoly, usize)>| parts.iter().map(|(part, d)| part.degree() / d).sum::<usize>();
            let is_even =
                !field.is_separable(&f, zp) || count(field.distinct_degrees(f.clone(), zp).unwrap()) % 2 == 0;
            assert_eq!(has_even_factor_count(&f, zp), is_even, "{f:?} modulo {p}");
        }
    }
}
