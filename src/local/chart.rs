//! A chart: one of the [monic polynomials](super::model), with its tree of types. A prime is a leaf there.

use std::ops::Range;
use std::sync::OnceLock;

use super::model::{Monic, Variable};
use crate::arith::Polynomial;
use crate::base::{Base, Scaled};
use crate::cache::{Approximation, get_or_try};
use crate::error::Result;
use crate::om::{CompleteType, Leaf, Shortcuts, Source, Tree};

/// What is stored of a chart.
pub(super) struct ChartData<P> {
    pub variable: Variable,
    pub tree: Tree<P>,
    /// In the chart of `1 / theta`, the order of the pole of `theta` at each leaf. Otherwise empty.
    poles: Vec<i64>,
    caches: OnceLock<Vec<Cache<P>>>,
}

/// What has been computed for a leaf. The first leaf of a branch also keeps what is the branch's.
#[derive(Default)]
pub(super) struct Cache<P> {
    complete_type: OnceLock<CompleteType<P>>,
    pub factor: Approximation<P>,
    pub different: OnceLock<u64>,
    /// Whether the first key divides f modulo `pi^2`.
    pub key_divides: OnceLock<bool>,
    pub branch_factor: Approximation<P>,
    /// An element that is a unit at every prime of the branch.
    pub branch_unit: OnceLock<Scaled<P>>,
}

/// A chart during one call. Its polynomials are in its own variable, and f is its monic polynomial.
pub(crate) struct Chart<'a, B: Base> {
    pub(super) base: &'a B,
    pub(super) monic: Monic<'a, B>,
    pub(super) data: &'a ChartData<B::Poly>,
}

impl<P: Polynomial> ChartData<P> {
    pub fn grow<B: Base<Poly = P>>(monic: &Monic<B>, mut shortcuts: Shortcuts) -> Result<Self> {
        let (base, variable) = (monic.base, monic.variable);
        // At infinity the slopes of the first polygon are to be the valuations of the variable.
        shortcuts.free_first_key &= variable != Variable::Inverse;
        let bits = (monic.degree() as u64 + 1) * monic.size().max(64);
        let tree = base.run().with_threads(bits, || Tree::grow(monic, shortcuts, base))?;
        let poles = if variable == Variable::Inverse {
            poles(&tree, monic.model.leading_valuation)
        } else {
            Vec::new()
        };
        Ok(Self { variable, tree, poles, caches: OnceLock::new() })
    }

    /// `-v(theta)` at a leaf at infinity, and 0 at any other.
    pub fn pole(&self, leaf: usize) -> i64 {
        self.poles.get(leaf).copied().unwrap_or(0)
    }
}

/// The valuations of the variable at the leaves of a tree whose first key is that variable.
///
/// The key may have been moved off the root that is nearest to zero, and a lone leaf may have no polygon. So
/// the first leaf takes what the others leave of the `norm`, the valuation of the constant term.
fn poles<P: Polynomial>(tree: &Tree<P>, norm: i64) -> Vec<i64> {
    let slope = |leaf: &Leaf| {
        let Some(first) = tree.path(leaf).last() else { return 0 };
        let segment = tree.steps[first.step].sides[first.side].segment;
        segment.h * (leaf.e as i64 / segment.e)
    };
    let mut poles: Vec<i64> = tree.leaves.iter().map(slope).collect();
    let others: i64 = poles.iter().zip(&tree.leaves).skip(1).map(|(pole, leaf)| pole * leaf.f as i64).sum();
    poles[0] = (norm - others) / tree.leaves[0].f as i64;
    poles
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Chart<'a, B> {
    /// Whether the variable is `1 / theta`.
    pub fn is_inverted(&self) -> bool {
        self.data.variable == Variable::Inverse
    }

    pub fn source(&self) -> &dyn Source<P> {
        &self.monic
    }

    pub fn tree(&self) -> &'a Tree<P> {
        &self.data.tree
    }

    pub fn complete_type(&self, leaf: usize) -> Result<&'a CompleteType<P>> {
        get_or_try(&self.cache(leaf).complete_type, || {
            self.tree().complete_type(self.leaf(leaf), &self.monic, self.base)
        })
    }

    pub(super) fn leaf(&self, leaf: usize) -> &'a Leaf {
        &self.tree().leaves[leaf]
    }

    /// The number of leaves.
    pub(super) fn count(&self) -> usize {
        self.tree().leaves.len()
    }

    pub(super) fn cache(&self, leaf: usize) -> &'a Cache<P> {
        &self.data.caches.get_or_init(|| (0..self.count()).map(|_| Cache::default()).collect())[leaf]
    }

    /// The leaves of the branch that `leaf` is on.
    pub(super) fn branch(&self, leaf: usize) -> Range<usize> {
        let origin = &self.tree().modulo_pi[self.leaf(leaf).origin];
        if origin.child.is_some() { origin.leaves.clone() } else { leaf..leaf + 1 }
    }

    /// The lift of the irreducible factor of f modulo `pi` that a leaf belongs to.
    pub(super) fn first_key(&self, leaf: usize) -> Result<P> {
        Ok(self.base.lift(self.tree().factor_modulo_pi(self.leaf(leaf), self.base)?))
    }
}
