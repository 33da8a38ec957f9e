//! The decomposition of a prime number.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::model::Model;
use super::{Field, Prime};
use crate::arith::{Padic, Scaled};
use crate::cache::{Approximation, get_or_try};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::om::{LeafType, Source, Tree};
use crate::options::Options;
use crate::run::{Run, within};

/// How a prime number p splits in a [`Field`].
///
/// The primes are sorted by residue degree, then by ramification index, then depth first through the
/// tree of types. Making this finds only their number, `e` and `f`, and the index. All else is
/// computed when it is asked for.
#[derive(Clone)]
pub struct Decomposition(pub(crate) Arc<Local>);

/// All that is known at one prime number. Inside the crate a prime is named by its leaf in the tree.
pub(crate) struct Local {
    pub field: Field,
    pub p: Int,
    pub model: Model,
    pub tree: Tree,
    /// The leaves in the public order.
    pub order: Vec<usize>,
    caches: OnceLock<Vec<Cache>>,
}

/// What has been computed for a prime. The first prime of a branch also keeps what is the branch's.
///
/// A branch is an irreducible factor of f modulo p, with all the primes that belong to it.
#[derive(Default)]
pub(super) struct Cache {
    leaf_type: OnceLock<LeafType>,
    pub factor: Approximation<ZPoly>,
    pub different: OnceLock<u64>,
    pub branch_factor: Approximation<ZPoly>,
    /// An element that is a unit at every prime of the branch.
    pub branch_unit: OnceLock<Scaled>,
}

impl Field {
    /// Decomposes the prime number `p`.
    ///
    /// # Errors
    /// [`ErrorKind::NotPrime`] if `p` fails the Baillie-PSW test, a limit, or cancelling.
    pub fn decompose(&self, p: &Int, options: &Options) -> Result<Decomposition> {
        Run::call(options, "decomposing", |run| {
            require_prime(p, run)?;
            self.decompose_prime(p, run)
        })
    }

    pub(crate) fn decompose_prime(&self, p: &Int, run: &Run) -> Result<Decomposition> {
        let (f, zp) = (self.primitive(), &Padic::new(p, run));
        let model = Model::new(f, zp)?;
        let source = model.source(f);
        let tree = run.with_threads(size_in_bits(source), || Tree::grow(source, zp))?;
        crate::error::check(tree.index as i64 >= model.excess_index(f.degree()), "the index is negative")?;
        let mut order: Vec<usize> = (0..tree.leaves.len()).collect();
        order.sort_by_key(|&leaf| (tree.leaves[leaf].f, tree.leaves[leaf].e));
        let (field, p) = (self.clone(), p.clone());
        Ok(Decomposition(Arc::new(Local { field, p, model, tree, order, caches: OnceLock::new() })))
    }
}

/// Fails unless `p` is a prime within the limits.
pub(crate) fn require_prime(p: &Int, run: &Run) -> Result<()> {
    within("the size of the prime in bits", p.bits(), run.limits().prime_bits)?;
    if p.is_probable_prime() {
        return Ok(());
    }
    let name = if p.bits() <= 256 { p.to_string() } else { format!("the number of {} bits", p.bits()) };
    Err(Error::new(ErrorKind::NotPrime, format!("{name} is not prime")))
}

fn size_in_bits(f: Source) -> u64 {
    f.poly.len() as u64 * f.size.max(64)
}

impl Decomposition {
    /// The field.
    pub fn field(&self) -> &Field {
        &self.0.field
    }

    /// The prime number.
    pub fn p(&self) -> &Int {
        &self.0.p
    }

    /// `(v_p(disc F) - v_p(disc K)) / 2`, where `F` is [`Field::polynomial`]. For a monic `F` this is
    /// the exponent of p in the index of `Z[theta]` in the ring of integers.
    pub fn index(&self) -> u64 {
        (self.0.tree.index as i64 - self.0.model.excess_index(self.field().degree())) as u64
    }

    /// The number of prime ideals above p.
    pub fn count(&self) -> usize {
        self.0.order.len()
    }

    /// The prime ideal at `position`, from 0.
    ///
    /// # Errors
    /// [`ErrorKind::OutOfRange`].
    pub fn prime(&self, position: usize) -> Result<Prime> {
        if position >= self.count() {
            return Err(Error::out_of_range("prime", position, self.count()));
        }
        Ok(Prime::new(self, position))
    }

    /// The prime ideals above p.
    pub fn primes(&self) -> Vec<Prime> {
        (0..self.count()).map(|position| Prime::new(self, position)).collect()
    }
}

impl fmt::Debug for Decomposition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("Decomposition");
        debug.field("p", self.p()).field("index", &self.index()).field("primes", &self.primes()).finish()
    }
}

impl Local {
    /// Does one public call, which is expected to need at least this many `digits`.
    pub fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        digits: i64,
        work: impl FnOnce(&Padic) -> Result<T> + Send,
    ) -> Result<T> {
        Run::call(options, stage, |run| {
            run.checkpoint()?;
            self.within_run(run, digits, work)
        })
    }

    pub(super) fn within_run<T: Send>(
        &self,
        run: &Run,
        digits: i64,
        work: impl FnOnce(&Padic) -> Result<T> + Send,
    ) -> Result<T> {
        let (zp, f) = (Padic::new(&self.p, run), self.source());
        let bits = size_in_bits(f).max(zp.bits(digits).saturating_mul(f.poly.len() as u64));
        run.with_threads(bits, || work(&zp))
    }

    pub fn source(&self) -> Source<'_> {
        self.model.source(self.field.primitive())
    }

    pub(super) fn cache(&self, leaf: usize) -> &Cache {
        &self.caches.get_or_init(|| self.order.iter().map(|_| Cache::default()).collect())[leaf]
    }

    pub fn leaf_type(&self, leaf: usize, zp: &Padic) -> Result<&LeafType> {
        get_or_try(&self.cache(leaf).leaf_type, || {
            self.tree.leaf_type(&self.tree.leaves[leaf], self.source(), zp)
        })
    }

    /// The leaves of the branch that `leaf` is on.
    pub(super) fn branch(&self, leaf: usize) -> std::ops::Range<usize> {
        let root = &self.tree.roots[self.tree.leaves[leaf].root];
        if root.child.is_some() { root.leaves.clone() } else { leaf..leaf + 1 }
    }

    /// The degree of a prime's p-adic factor.
    pub(super) fn degree(&self, leaf: usize) -> usize {
        (self.tree.leaves[leaf].e * self.tree.leaves[leaf].f) as usize
    }
}
