//! The Galois group of a polynomial over `Q_p`, as permutations of its roots.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::automorphisms::Automorphism;
use super::splitting::Splitting;
use super::tame::{allow_degree, lcm};
use crate::arith::Padic;
use crate::completion::fraction;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::ZPoly;
use crate::options::Options;
use crate::run::Run;
use crate::{Completion, Decomposition, LocalField, Prime};

/// The bits that threads are told of for each unit of the degree of the splitting field. No result depends on it.
const WORK_BITS: u64 = 512;

/// The Galois group of a polynomial over `Q_p`, with its ramification filtration.
///
/// The roots are numbered from 0, prime by prime in the order of the decomposition. A permutation is the list of the
/// images of `0, ..., n - 1`. The numbering and the generators are the same on every run, but a later release may
/// choose others.
///
/// ```
/// use montes::{Field, Options};
///
/// let options = Options::default();
/// let field = Field::new(&"x^4 - 2".parse()?, &options)?;
/// let group = field.decompose(&2.into(), &options)?.galois_group(&options)?;
/// assert_eq!((group.order(), group.residue_degree()), (8, 1));
/// assert_eq!(group.slopes(), [(2, 1), (3, 1), (4, 1)]);
/// assert_eq!(group.mean_slope(), (3, 1));
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct GaloisGroup(pub(super) Arc<Data>);

pub(super) struct Data {
    pub decomposition: Decomposition,
    /// Those of the ramified primes.
    pub completions: Vec<Completion>,
    /// The splitting field of the ramified factors. The others only add residues.
    pub splitting: Splitting,
    pub residue_degree: u64,
    /// As [`Splitting::automorphisms`] lists them, but as permutations of all the roots.
    pub generators: Vec<Automorphism>,
    /// The prime of each root.
    pub primes: Vec<usize>,
    pub whole: OnceLock<Whole>,
}

/// The splitting field of all factors, in an exact standard form.
pub(super) struct Whole {
    pub field: LocalField,
    /// For each root: the residue of the image of its completion's `t`, and a start for that of the uniformizer.
    pub embeddings: Vec<(ZPoly, ZPoly)>,
    /// For each generator, a start for the image of the uniformizer.
    pub generators: Vec<ZPoly>,
}

fn is_ramified(prime: &Prime) -> bool {
    prime.ramification_index() > 1
}

impl Decomposition {
    /// The Galois group over `Q_p` of the field's polynomial, which can be reducible.
    ///
    /// # Errors
    /// [`ErrorKind::LimitExceeded`], with a lower bound on the order, if the splitting field of the ramified factors is
    /// above [`Limits::splitting_degree`](crate::Limits::splitting_degree). Another limit, or cancelling.
    pub fn galois_group(&self, options: &Options) -> Result<GaloisGroup> {
        Run::call(options, "building the splitting field", |run| self.galois_group_in(run))
    }

    pub(super) fn galois_group_in(&self, run: &Run) -> Result<GaloisGroup> {
        let (zp, all) = (&Padic::new(self.p(), run), self.primes());
        let ramified = || all.iter().filter(|prime| is_ramified(prime));
        let least = |of: fn(&Prime) -> u64| ramified().map(|prime| of(prime) as usize).fold(1, lcm);
        allow_degree(least(Prime::ramification_index).saturating_mul(least(Prime::residue_degree)), run)?;
        let completions = ramified().map(|prime| prime.completion_in(run)).collect::<Result<Vec<_>>>()?;
        let sources: Vec<&Completion> = completions.iter().collect();
        let splitting = Splitting::new(&sources, zp)?;
        let (e, f) = (splitting.form.e(), splitting.form.f());
        let mut generators =
            run.with_threads((e * f) as u64 * WORK_BITS, || splitting.automorphisms(&sources, zp))?;

        let f = all.iter().map(|prime| prime.residue_degree() as usize).fold(f, lcm);
        if f.saturating_mul(e) > i64::MAX as usize {
            return Err(Error::new(
                ErrorKind::LimitExceeded,
                "the Galois group has an order of at least 2^63",
            ));
        }
        let size = |prime: &Prime| (prime.ramification_index() * prime.residue_degree()) as usize;
        let primes: Vec<usize> = all.iter().enumerate().flat_map(|(i, prime)| vec![i; size(prime)]).collect();
        let numbers: Vec<usize> = (0..primes.len()).filter(|&root| is_ramified(&all[primes[root]])).collect();
        for generator in &mut generators {
            let mut images: Vec<usize> = (0..primes.len()).collect();
            if generator.level < 0 {
                // The roots of an unramified factor are numbered along the orbit of Frobenius.
                images.chunk_by_mut(|&a, &b| primes[a] == primes[b]).for_each(|orbit| orbit.rotate_left(1));
            }
            numbers.iter().zip(&generator.images).for_each(|(&root, &image)| images[root] = numbers[image]);
            generator.images = images;
        }
        let (decomposition, residue_degree, whole) = (self.clone(), f as u64, OnceLock::new());
        Ok(GaloisGroup(Arc::new(Data {
            decomposition,
            completions,
            splitting,
            residue_degree,
            generators,
            primes,
            whole,
        })))
    }
}

impl GaloisGroup {
    /// The decomposition that it comes from. That has the field and `p`.
    pub fn decomposition(&self) -> &Decomposition {
        &self.0.decomposition
    }

    /// The number `n` of roots.
    pub fn degree(&self) -> usize {
        self.0.primes.len()
    }

    /// The order, which is the degree `e f` of the splitting field.
    pub fn order(&self) -> u64 {
        self.ramification_index() * self.residue_degree()
    }

    /// `e` of the splitting field: the order of the inertia group.
    pub fn ramification_index(&self) -> u64 {
        self.0.splitting.form.e() as u64
    }

    /// `f` of the splitting field.
    pub fn residue_degree(&self) -> u64 {
        self.0.residue_degree
    }

    /// The part of `e` that is prime to p.
    pub fn tame_degree(&self) -> u64 {
        self.0.splitting.tame.form.e() as u64
    }

    /// For each root, the position of its prime in the decomposition.
    pub fn root_primes(&self) -> &[usize] {
        &self.0.primes
    }

    /// Generators of the group. None is the identity.
    pub fn generators(&self) -> Vec<&[usize]> {
        self.ramification_group(-1)
    }

    /// Generators of the inertia group.
    pub fn inertia(&self) -> Vec<&[usize]> {
        self.ramification_group(0)
    }

    /// Generators of `G_i` in the lower numbering: the automorphisms that fix the integers modulo `pi^(i + 1)`. From
    /// `i = 1` on there is one for each [break](Self::lower_breaks) that is `i` or more.
    pub fn ramification_group(&self, i: i64) -> Vec<&[usize]> {
        let generators = self.0.generators.iter().skip(usize::from(self.residue_degree() == 1));
        generators.filter(|it| it.level >= i).map(|it| &it.images[..]).collect()
    }

    /// An element that is the p-th power on the residue field. It is determined only up to the inertia group.
    pub fn frobenius(&self) -> &[usize] {
        &self.0.generators[0].images
    }

    /// The wild slopes of the splitting field in rising order, each as a numerator and a denominator in lowest terms.
    /// There are `v_p(e)` of them. They are the Artin slopes, with those that the LMFDB calls hidden.
    pub fn slopes(&self) -> Vec<(u64, u64)> {
        self.0.splitting.polygon.artin_slopes()
    }

    /// For each slope `s`, the greatest `i` for which `G_i` is the group `G^(s - 1)` of the upper numbering.
    pub fn lower_breaks(&self) -> Vec<u64> {
        self.0.splitting.polygon.lower_breaks().into_iter().map(|i| i as u64).collect()
    }

    /// The Galois mean slope: the exponent of p in the root discriminant of the splitting field.
    pub fn mean_slope(&self) -> (u64, u64) {
        fraction(self.0.splitting.polygon.different(), self.ramification_index() as i64)
    }

    /// Does one public call.
    pub(super) fn call<T>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Padic) -> Result<T>,
    ) -> Result<T> {
        Run::call(options, stage, |run| work(&Padic::new(self.decomposition().p(), run)))
    }
}

impl fmt::Debug for GaloisGroup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("GaloisGroup");
        debug.field("p", self.decomposition().p()).field("order", &self.order());
        debug.field("generators", &self.generators()).finish()
    }
}
