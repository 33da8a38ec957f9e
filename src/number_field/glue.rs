//! Gluing triangular bases that are each right at some primes.

use std::ops::Range;

use super::equation_order;
use super::primes::LocalBasis;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::run::Run;

/// Where the elements of a triangular basis come from.
pub(super) enum Source {
    Local(LocalBasis),
    Expanded(Vec<Poly>),
    Glued(Glued),
}

impl Source {
    /// About the size in bytes of the elements of the degrees in `range`.
    pub fn bytes(&self, f: &ZPoly, range: Range<usize>, run: &Run) -> u64 {
        match self {
            Self::Local(basis) => basis.total_bytes(range, run),
            Self::Expanded(elements) => {
                elements[range].iter().flat_map(Poly::numerators).map(|c| c.bits() / 8 + 8).sum()
            }
            Self::Glued(glued) => glued.bytes(f, range, run),
        }
    }

    /// The elements of the degrees in `range`, which is one degree or all.
    pub fn expand(&self, f: &ZPoly, range: Range<usize>, run: &Run) -> Result<Vec<Poly>> {
        match self {
            Self::Local(basis) => basis.elements(range, run),
            Self::Expanded(elements) => Ok(elements[range].to_vec()),
            Self::Glued(glued) => glued.expand(f, range, run),
        }
    }
}

/// The sum of `multiple` times the equation order and of multiples of other lattices.
///
/// At each prime one of the terms is the whole sum. So in each degree the sum's leading coefficient
/// is the gcd of the terms' leading coefficients, and no other degree has to be looked at.
pub(super) struct Glued {
    pub multiple: Int,
    pub parts: Vec<(Int, Source)>,
}

impl Glued {
    pub fn bytes(&self, f: &ZPoly, range: Range<usize>, run: &Run) -> u64 {
        let bits = self.multiple.bits() + if f.is_monic() { 0 } else { f.max_bits() };
        let own = range.clone().map(|i| i as u64 + 1).sum::<u64>().saturating_mul(bits / 8 + 8);
        self.parts
            .iter()
            .fold(own, |bytes, (_, part)| bytes.saturating_add(part.bytes(f, range.clone(), run)))
    }

    pub fn expand(&self, f: &ZPoly, range: Range<usize>, run: &Run) -> Result<Vec<Poly>> {
        let mut elements: Vec<_> =
            range.clone().map(|i| equation_order::element(f, i, &self.multiple)).collect();
        for (multiple, part) in &self.parts {
            let pairs = elements.into_iter().zip(part.expand(f, range.clone(), run)?).collect();
            elements = run.map(pairs, |(a, b)| self.merge(f, a, &b, multiple, run))?;
        }
        Ok(elements)
    }

    /// The combination of `a` and `multiple * b` with the least positive leading coefficient.
    fn merge(&self, f: &ZPoly, a: Poly, b: &Poly, multiple: &Int, run: &Run) -> Result<Poly> {
        run.checkpoint()?;
        let common = a.denominator().gcd(b.denominator());
        let for_a = b.denominator().div_exact(&common);
        let for_b = &a.denominator().div_exact(&common) * multiple;
        let leading = a.numerator().leading() * &for_a;
        let (gcd, s, t) = leading.bezout(&(b.numerator().leading() * &for_b));
        if gcd == leading {
            return Ok(a);
        }
        let mut numerator = b.numerator().scale(&(&t * &for_b));
        if !s.is_zero() {
            numerator += &a.numerator().scale(&(&s * &for_a));
        }
        let degree = numerator.degree();
        let sum = Poly::fraction(numerator, a.denominator() * &for_a);
        equation_order::reduce(f, &sum, degree, &self.multiple, run)
    }
}
