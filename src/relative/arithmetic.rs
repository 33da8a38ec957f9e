//! An extension of a number field as a [`NumberField`]: its elements and its integers.

use super::completed::Completed;
use super::decomposition::{AbovePrime, RelativeDecomposition, RelativePrime};
use super::field::RelativeField;
use super::poly::RelativePoly;
use super::ring::Exact;
use crate::Prime;
use crate::arith::integers::{coprime_part, lcm};
use crate::arith::{Domain, Polynomial, PseudoDivision};
use crate::error::Result;
use crate::flint::{Int, Poly};
use crate::global::{
    Arithmetic, GlobalField, Integers, LocalSolution, Memory, NumberField, chinese_remainder,
    element_methods, integer_methods, not_invertible,
};
use crate::options::Options;
use crate::run::Run;

element_methods!(RelativeField, RelativePoly, Poly);
integer_methods!(RelativeField, RelativePoly, RelativePrime);

impl GlobalField for RelativeField {
    type Element = RelativePoly;
    type BaseElement = Poly;
    type BasePrime = Prime;
}

impl NumberField for RelativeField {}

impl Arithmetic<RelativePoly, Poly> for RelativeField {
    type Site = AbovePrime;

    fn defining(&self) -> RelativePoly {
        self.polynomial().clone()
    }

    fn integer(&self, n: Int) -> RelativePoly {
        Poly::from(n).into()
    }

    fn size(&self, a: &RelativePoly) -> (u64, u64) {
        let base = self.base().primitive();
        let bits = a.0.max_bits() + base.max_bits() + base.len() as u64;
        (bits, a.0.iter().map(|c| self.base().size(c).1).sum())
    }

    fn remainder_in(&self, a: &RelativePoly, run: &Run) -> Result<RelativePoly> {
        self.modulo_g(self.ring(run).reduced(&a.0)?, run)
    }

    fn combine_in(
        &self,
        a: &RelativePoly,
        b: &RelativePoly,
        is_difference: bool,
        run: &Run,
    ) -> Result<RelativePoly> {
        let (ring, a) = (self.ring(run), a.0.clone());
        Ok(RelativePoly(if is_difference { ring.difference(a, &b.0) } else { ring.sum(a, &b.0) }))
    }

    fn product_in(&self, a: &RelativePoly, b: &RelativePoly, run: &Run) -> Result<RelativePoly> {
        if a.is_zero() || b.is_zero() {
            return Ok(RelativePoly::default());
        }
        self.modulo_g(self.ring(run).mul(&a.0, &b.0)?, run)
    }

    fn is_invertible_in(&self, a: &RelativePoly, run: &Run) -> Result<bool> {
        let (ring, a) = (self.ring(run), self.ring(run).reduced(&a.0)?);
        Ok(!a.is_zero() && (a.degree() == 0 || ring.gcd(self.exact(), &a)?.degree() == 0))
    }

    fn inverse_in(&self, a: &RelativePoly, run: &Run) -> Result<RelativePoly> {
        let ring = self.ring(run);
        let (cofactor, constant) = ring.cofactor(a.0.clone(), self.exact())?.ok_or_else(not_invertible)?;
        ring.scale(&cofactor, &ring.inverse(&constant)?).map(RelativePoly)
    }

    fn norm_in(&self, a: &RelativePoly, run: &Run) -> Result<Poly> {
        self.ring(run).resultant(self.monic(run)?.clone(), a.0.clone())
    }

    fn trace_in(&self, a: &RelativePoly, run: &Run) -> Result<Poly> {
        Ok(self.top(&self.product_in(a, &self.trace_weight(run)?, run)?))
    }
}

impl RelativeField {
    /// The remainder of a polynomial whose coefficients are reduced.
    fn modulo_g(&self, a: Exact, run: &Run) -> Result<RelativePoly> {
        Ok(RelativePoly(if a.len() <= self.degree() {
            a
        } else {
            self.ring(run).div_rem(a, self.monic(run)?)?.1
        }))
    }

    /// `g' / a_n`.
    fn trace_weight(&self, run: &Run) -> Result<RelativePoly> {
        Ok(RelativePoly(self.ring(run).derivative(self.monic(run)?)))
    }

    /// The coefficient of `x^(n-1)`.
    fn top(&self, a: &RelativePoly) -> Poly {
        a.0.get(self.degree() - 1).cloned().unwrap_or_default()
    }

    /// Decomposes a prime of the base inside a call that has begun.
    pub(super) fn decompose_prime(&self, prime: &Prime, run: &Run) -> Result<RelativeDecomposition> {
        self.decompose_in(Completed::new(prime, run)?.into(), run)
    }
}

impl Integers for RelativeField {
    fn absolute_degree(&self) -> usize {
        self.degree() * self.base_degree()
    }

    fn base_degree(&self) -> usize {
        self.base().degree()
    }

    fn memory(&self) -> &Memory {
        Self::memory(self)
    }

    fn as_rational(a: &RelativePoly) -> Option<&Poly> {
        a.0.first().filter(|c| a.0.len() == 1 && c.degree() == Some(0))
    }

    fn content(a: &RelativePoly) -> Int {
        a.0.iter().fold(Int::ZERO, |common, c| common.gcd(&c.numerator().content()))
    }

    fn have_common_zero(&self, elements: &[RelativePoly], run: &Run) -> Result<bool> {
        let shared =
            elements.iter().try_fold(self.exact().clone(), |shared, a| self.ring(run).gcd(&shared, &a.0))?;
        Ok(shared.degree() > 0)
    }

    fn base_norm(&self, a: &Poly, run: &Run) -> Result<Poly> {
        self.base().norm_in(a, run)
    }

    fn denominator_of(&self, a: &RelativePoly, run: &Run) -> Result<Int> {
        let common =
            a.0.iter()
                .try_fold(Int::ONE, |common, c| Ok(lcm(&common, &self.base().denominator_of(c, run)?)))?;
        Ok(&common * &self.root_denominator(run)?.pow(a.0.degree() as u64))
    }

    fn poles(&self, a: &RelativePoly, rough: &Int, first_only: bool, run: &Run) -> Result<Int> {
        let (mut clear, mut power) = (rough.clone(), self.trace_weight(run)?);
        for _ in 0..self.degree() {
            if clear.is_one() || (first_only && &clear != rough) {
                break;
            }
            power = self.product_in(&power, a, run)?;
            let trace = self.top(&power);
            let suspect = clear.gcd(&self.base().denominator_of(&trace, run)?);
            clear = coprime_part(clear, &self.base().poles(&trace, &suspect, first_only, run)?);
        }
        Ok(rough.div_exact(&clear))
    }

    fn decompositions_above(&self, p: &Int, norms: &[Poly], run: &Run) -> Result<Vec<RelativeDecomposition>> {
        let below = self.base().decompose_prime(p, run)?;
        let mut wanted = vec![true; below.count()];
        for norm in norms {
            wanted
                .iter_mut()
                .zip(below.valuations_in(norm, run)?)
                .for_each(|(wanted, v)| *wanted &= v != Some(0));
        }
        let primes = below.primes().into_iter().filter(|prime| wanted[prime.position()]);
        primes.map(|prime| self.decompose_prime(&prime, run)).collect()
    }

    /// Each coordinate on the powers of an integral multiple of the root is found by Chinese remainders in the base.
    fn join(
        &self,
        solutions: &[LocalSolution<Self>],
        is_unit_beside: bool,
        run: &Run,
    ) -> Result<RelativePoly> {
        let (one, mut targets) = (Exact::one(), Vec::new());
        for group in solutions.chunk_by(|a, b| a.at.p() == b.at.p()) {
            let mut own = group.iter().peekable();
            for prime in group[0].at.base_prime().decomposition().primes() {
                match own.next_if(|solution| solution.at.base_prime().position() == prime.position()) {
                    Some(solution) => targets.push((prime, solution.exponent, &solution.element.0)),
                    None => targets.extend(is_unit_beside.then_some((prime, 1, &one))),
                }
            }
        }
        let coordinate = |j: usize| {
            let scale = self.root_denominator(run)?.pow(j as u64);
            let residue = |c: &Poly| Poly::fraction(c.numerator().clone(), c.denominator() * &scale);
            let conditions: Vec<_> = targets
                .iter()
                .map(|(prime, k, a)| (prime.clone(), *k, a.get(j).map(residue).unwrap_or_default()))
                .collect();
            Ok(&chinese_remainder(self.base(), &conditions, run)? * &scale.into())
        };
        let length = targets.iter().map(|(_, _, a)| a.len()).max().unwrap_or(0);
        (0..length).map(coordinate).collect::<Result<_>>().map(RelativePoly)
    }
}
