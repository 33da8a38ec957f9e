//! The maximal order at a prime whose exponent in `disc F` is known.

use super::field::Field;
use super::primes::{Decomposition, LocalBasis};
use crate::arith::Padic;
use crate::arith::finite::FiniteField;
use crate::error::{Result, check};
use crate::flint::Int;
use crate::local;
use crate::run::Run;

/// Up to this degree and exponent the index is found alone, and a basis decomposes the prime when it is asked for.
/// No result depends on it.
const QUICK: (usize, u64) = (32, 1000);

pub(super) struct LocalOrder {
    pub p: Int,
    /// The exponent of `p` in the index.
    pub index: u64,
    /// This is absent if the index was found without it.
    decomposition: Option<Decomposition>,
}

impl LocalOrder {
    pub fn new(field: &Field, p: &Int, exponent: u64, run: &Run) -> Result<Self> {
        run.checkpoint()?;
        let zp = &Padic::new(p, run);
        let mut index = evident_index(field, exponent, zp);
        if index.is_none() && field.degree() <= QUICK.0 && exponent <= QUICK.1 {
            index = Some(local::index(zp, field.primitive())?);
        }
        if let Some(index) = index {
            return Ok(Self { p: p.clone(), index, decomposition: None });
        }
        let decomposition = field.decompose_prime(p, run)?;
        Ok(Self { p: p.clone(), index: decomposition.index(), decomposition: Some(decomposition) })
    }

    pub fn basis(&self, field: &Field, run: &Run) -> Result<LocalBasis> {
        let decomposition =
            self.decomposition.clone().map_or_else(|| field.decompose_prime(&self.p, run), Ok)?;
        check(decomposition.index() == self.index, "two ways to an index disagree")?;
        decomposition.local_basis(None, run)
    }
}

/// The index, where `d = deg gcd(F, F')` modulo an odd prime decides it.
///
/// If `d = 1`, the whole exponent belongs to one quadratic factor over `Z_p`. If `d < p`, then `m`
/// roots that meet modulo `p` add `m - 1` to `d`. They add as much to the exponent if they pass
/// Dedekind's criterion, and more if not.
fn evident_index(field: &Field, exponent: u64, zp: &Padic) -> Option<u64> {
    // By Stickelberger's congruence, 2 never divides the field's discriminant just once.
    if exponent == 3 && zp.p.to_u64() == Some(2) {
        return Some(0);
    }
    let f = field.primitive();
    let p = zp.p.to_u64().filter(|&p| p > 2)?;
    if exponent >= p.min(f.degree() as u64) && exponent > 3 {
        return None;
    }
    match FiniteField::prime().repeated_degree(f, zp)? as u64 {
        1 => Some(exponent / 2),
        d => (d == exponent && d < p).then_some(0),
    }
}
