//! The primes above one prime of the base.

use std::sync::OnceLock;

use super::chart::{Chart, ChartData};
use super::model::{Model, Monic, Variable};
use crate::arith::Polynomial;
use crate::base::Base;
use crate::error::Result;
use crate::om::{Leaf, Shortcuts};

/// The primes above one prime of the base. Each is named by its position here.
///
/// They are sorted by residue degree, then by ramification index, then depth first through the tree of types,
/// with those at infinity last.
pub(crate) struct Decomposed<P> {
    pub(super) model: Model<P>,
    /// That of `theta` if some root is integral, and then that of `1 / theta` if some root is not.
    pub(super) charts: Vec<ChartData<P>>,
    /// The chart and the leaf of each prime.
    pub(super) primes: Vec<(usize, usize)>,
    /// The chart of `pi^k theta` and the leaf of each prime in it, once somebody reads the types.
    pub(super) rescaled: OnceLock<Box<(ChartData<P>, Vec<usize>)>>,
}

/// A decomposition with its polynomial and its base, for the length of one call.
pub(crate) struct Local<'a, B: Base> {
    pub base: &'a B,
    pub f: &'a B::Exact,
    pub decomposed: &'a Decomposed<B::Poly>,
}

impl<P: Polynomial> Decomposed<P> {
    /// Finds the number of primes, their `e` and `f`, and the index. `f` is separable, and has content 0.
    pub fn new<B: Base<Poly = P>>(base: &B, f: &B::Exact, shortcuts: Shortcuts) -> Result<Self> {
        let model = Model::new(f, base)?;
        let (mut charts, mut primes) = (Vec::with_capacity(1), Vec::new());
        for variable in model.variables() {
            let chart = ChartData::grow(&Monic { base, f, model: &model, variable }, shortcuts)?;
            primes.extend((0..chart.tree.leaves.len()).map(|leaf| (charts.len(), leaf)));
            charts.push(chart);
        }
        primes.sort_by_key(|&(chart, leaf)| {
            let Leaf { e, f, .. } = charts[chart].tree.leaves[leaf];
            (f, e)
        });
        Ok(Self { model, charts, primes, rescaled: OnceLock::new() })
    }

    /// Joins the `f` that was decomposed, and a base for the same prime.
    pub fn local<'a, B: Base<Poly = P>>(&'a self, base: &'a B, f: &'a B::Exact) -> Local<'a, B> {
        Local { base, f, decomposed: self }
    }

    pub fn count(&self) -> usize {
        self.primes.len()
    }

    /// The ramification index over the base.
    pub fn e(&self, prime: usize) -> u64 {
        self.leaf(prime).e
    }

    /// The residue degree over the base.
    pub fn f(&self, prime: usize) -> u64 {
        self.leaf(prime).f
    }

    /// Half the valuation of `disc F` over the discriminant of the maximal order.
    pub fn index(&self) -> u64 {
        self.charts.iter().map(|chart| chart.tree.index).sum()
    }

    pub(super) fn leaf(&self, prime: usize) -> &Leaf {
        let (chart, leaf) = self.primes[prime];
        &self.charts[chart].tree.leaves[leaf]
    }
}

impl<'a, P: Polynomial, B: Base<Poly = P>> Local<'a, B> {
    /// Runs `work`, on threads if that pays for work on `F` at about this precision.
    pub fn with_threads<T: Send>(
        &self,
        precision: i64,
        work: impl FnOnce() -> Result<T> + Send,
    ) -> Result<T> {
        let bits = self.decomposed.model.size.max(64).max(self.base.bits(precision.max(0)));
        self.base.run().with_threads(bits.saturating_mul(self.f.len() as u64), work)
    }

    /// The chart that a prime is in, and its leaf there.
    pub fn chart_of(&self, prime: usize) -> (Chart<'a, B>, usize) {
        let (chart, leaf) = self.decomposed.primes[prime];
        (self.chart(chart), leaf)
    }

    pub(super) fn chart(&self, position: usize) -> Chart<'a, B> {
        self.view(&self.decomposed.charts[position])
    }

    pub(super) fn charts(&self) -> impl Iterator<Item = Chart<'a, B>> {
        self.decomposed.charts.iter().map(|data| self.view(data))
    }

    pub(super) fn view<'c>(&self, data: &'c ChartData<P>) -> Chart<'c, B>
    where
        'a: 'c,
    {
        Chart { base: self.base, monic: self.monic(data.variable), data }
    }

    pub(super) fn monic(&self, variable: Variable) -> Monic<'a, B> {
        Monic { base: self.base, f: self.f, model: &self.decomposed.model, variable }
    }

    /// Applies `work` to each prime. The results keep their order.
    pub(super) fn for_each_prime<T: Send>(
        &self,
        work: impl Fn(usize) -> Result<T> + Send + Sync,
    ) -> Result<Vec<T>> {
        self.base.run().map((0..self.decomposed.count()).collect(), work)
    }

    /// Fails unless the limits allow an element of this precision as a result.
    pub(super) fn allow_element(&self, precision: i64) -> Result<()> {
        self.base.run().allow_result(self.decomposed.model.result_bytes(self.f.len(), precision, self.base))
    }
}
