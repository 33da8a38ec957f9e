//! The exponent of the different, and with it that of the discriminant.

use super::decomposition::Local;
use super::{Decomposition, Prime};
use crate::arith::Padic;
use crate::cache::get_or_try;
use crate::error::{Error, Result};
use crate::om::Level;
use crate::options::Options;

const STAGE: &str = "computing the different";

impl Prime {
    /// The exponent of this prime in the different. It is `e - 1` unless p divides `e`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn different_exponent(&self, options: &Options) -> Result<u64> {
        let (local, leaf) = self.parts();
        local
            .known_different(leaf)
            .map_or_else(|| local.call(options, STAGE, 1, |zp| local.different(leaf, zp)), Ok)
    }
}

impl Decomposition {
    /// The exponent of p in the discriminant of the field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn disc_valuation(&self, options: &Options) -> Result<u64> {
        let local = &*self.0;
        local.call(options, STAGE, 1, |zp| {
            let shares = zp
                .run
                .map(local.order.clone(), |leaf| Ok(local.tree.leaves[leaf].f * local.different(leaf, zp)?));
            Ok(shares?.into_iter().sum())
        })
    }
}

impl Local {
    fn known_different(&self, leaf: usize) -> Option<u64> {
        let e = self.tree.leaves[leaf].e;
        let wild = self.p.to_u64().is_some_and(|p| e.is_multiple_of(p));
        if wild { self.cache(leaf).different.get().copied() } else { Some(e - 1) }
    }

    /// From `f v_P(F'(theta)) = v_p(disc F) = 2 ind(F) + f different`, for the prime's own factor `F`.
    fn different(&self, leaf: usize, zp: &Padic) -> Result<u64> {
        if let Some(known) = self.known_different(leaf) {
            return Ok(known);
        }
        let compute = || {
            let level = &self.leaf_type(leaf, zp)?.level;
            let (e, conductor) =
                (level.scale.ramification, 2 * own_index(level) / level.residue_degree() as i64);
            // Ore's bound.
            let most = conductor + e - 1 + e * zp.valuation(&e.into(), e);
            // A derivative lowers a value by at most the sum of the slopes, which is `cut - slack`.
            let key = self.key(leaf, (most + 1 - level.scale.slack).max(1), zp)?;
            let form = level.form(key.derivative().into(), level.scale.digits_for(most + 1), zp)?;
            let different =
                form.map(|form| form.value - conductor).filter(|d| (e..=most - conductor).contains(d));
            different.map(|d| d as u64).ok_or_else(|| Error::internal("a different is outside Ore's bounds"))
        };
        get_or_try(&self.cache(leaf).different, compute).copied()
    }
}

/// The index of the irreducible factor of this type: the products of its keys, each divided by the
/// power of p that it allows, are a basis of the local ring of integers.
fn own_index(last: &Level) -> i64 {
    let mut values = vec![0];
    for level in last.chain() {
        let value = level.h * (last.scale.ramification / level.scale.ramification);
        values = values
            .iter()
            .flat_map(|low| (0..level.e * level.f as i64).map(move |s| low + s * value))
            .collect();
    }
    values.iter().map(|value| value / last.scale.ramification).sum()
}
