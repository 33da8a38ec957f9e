//! A triangular pseudo-basis, from the bases at single primes.
//!
//! Let `H_i` be the basis of the equation order. At a prime `P`, element `i` of the local basis is `H_i` plus lower
//! terms, over some `P^k`, and those terms matter modulo `P^k`. Chinese remainders in the base give lower terms that
//! serve every prime at once, and the ideal is the product of the `P^(-k)`. Above a number that was
//! [not factored](super::unramified) the ideal has no known primes, so it is moved into the element.

use super::completed::{leading_valuation, term};
use super::decomposition::RelativeDecomposition;
use super::discriminant::RelativeDiscriminant;
use super::poly::RelativePoly;
use super::ring::Exact;
use crate::Ideal;
use crate::arith::integers::product;
use crate::arith::{Domain, Polynomial};
use crate::base::Scaled;
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::options::Options;
use crate::run::Run;

const STAGE: &str = "computing a basis";

/// `(H_i + sum of the coordinates[j] H_j) / P^exponent`.
struct LocalElement {
    exponent: i64,
    /// Each with the exponent of the power of `P` modulo which it matters. There are none if there is no denominator.
    coordinates: Vec<(u64, Poly)>,
}

impl RelativeDiscriminant {
    /// A pseudo-basis of the order that has this discriminant: the order is the sum of each element times its
    /// fractional ideal of the base. Element `i` has degree `i`, and is monic if the field's polynomial is monic and
    /// integral and the [primes](Self::primes) of the index were all found.
    ///
    /// # Errors
    /// Those of the limits and of cancelling.
    pub fn pseudo_basis(&self, options: &Options) -> Result<Vec<(RelativePoly, Ideal)>> {
        let (field, n) = (self.integral(), self.field().degree());
        Run::call(options, STAGE, |run| {
            let local = self.enlarged().iter().map(|it| Ok((it.base_prime(), it.local_elements(options)?)));
            let local = local.collect::<Result<Vec<_>>>()?;
            let ring = field.ring(run);
            let rows = self.unramified().map(|it| it.rows(field, run, options)).transpose()?;
            let element = |i: usize| {
                run.report(STAGE, i as u64, n as u64)?;
                let at_primes =
                    || local.iter().map(|(prime, all)| (*prime, &all[i])).filter(|(_, it)| it.exponent > 0);
                let coordinate = |j: usize| {
                    let conditions = at_primes()
                        .map(|(prime, it)| (prime.clone(), it.coordinates[j].0, it.coordinates[j].1.clone()));
                    let conditions: Vec<_> = conditions.collect();
                    match conditions.iter().all(|(_, _, residue)| residue.is_zero()) {
                        true => Ok(Poly::default()),
                        false => field.base().chinese_remainder(&conditions, options),
                    }
                };
                let mut coordinates: Vec<Poly> = (0..i).map(coordinate).collect::<Result<_>>()?;
                let factors = at_primes().map(|(prime, it)| (prime.clone(), -it.exponent)).collect();
                let (mut ideal, mut leading) = (Ideal::from_factors(field.base(), factors), Exact::unit());
                if let Some((unramified, rows)) = self.unramified().zip(rows.as_ref()) {
                    let exponent =
                        |it: &LocalElement| it.coordinates.iter().map(|(k, _)| *k).max().unwrap_or(0);
                    let powers: Vec<_> =
                        at_primes().map(|(prime, it)| (prime.p().clone(), exponent(it))).collect();
                    let (modulus, (factor, rest)) =
                        (product(&powers), unramified.split(&rows[i].generator, field.base(), run, options)?);
                    for (c, own) in coordinates.iter_mut().zip(&rows[i].coordinates) {
                        *c = ring.times(&unramified.glue(own, c, &modulus, ring)?, &factor)?;
                    }
                    (ideal, leading) = (ideal.product(&rest)?, factor);
                }
                coordinates.push(leading);
                Ok((RelativePoly(ring.on_equation_order(Exact::new(coordinates), field.exact())?), ideal))
            };
            (0..n).map(element).collect()
        })
    }
}

impl RelativeDecomposition {
    /// The basis at `P`, on the equation order of the field's own polynomial.
    fn local_elements(&self, options: &Options) -> Result<Vec<LocalElement>> {
        self.call(options, STAGE, 1, |local| {
            let (base, ring) = (local.base, self.field().ring(local.base.zp.run));
            // The engine has a multiple of the polynomial, and so that multiple of each `H_i` but the first.
            let (content, inverse) = match self.multiple() {
                Some(multiple) => (multiple.content, ring.inverse(&multiple.factor)?),
                None => (0, Exact::unit()),
            };
            local.basis_elements(&local.basis(None)?, 0..self.field().degree(), |element| {
                let Scaled { poly, shift } = element.coordinates;
                let (i, k) = (poly.degree(), -shift - leading_valuation(&poly, base));
                let numerator = Scaled { poly, shift: shift + k };
                let coordinate = |j: usize| {
                    let c = self.completed().preimage(term(&numerator, j), k, &Int::ONE, base)?;
                    Ok(if j == 0 { ((k + content) as u64, ring.times(&c, &inverse)?) } else { (k as u64, c) })
                };
                let exponent = if i == 0 { 0 } else { k + content };
                let coordinates = (0..i).filter(|_| exponent > 0).map(coordinate).collect::<Result<_>>()?;
                Ok(LocalElement { exponent, coordinates })
            })
        })
    }
}
