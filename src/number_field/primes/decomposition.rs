//! The decomposition of a prime number.

use std::fmt;
use std::sync::Arc;

use crate::arith::Padic;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, ZPoly};
use crate::local::{Decomposed, Local};
use crate::number_field::field::Field;
use crate::om::Shortcuts;
use crate::options::Options;
use crate::run::{Run, within};

/// How a prime number p splits in a [`Field`].
///
/// The primes are sorted by residue degree, then by ramification index, then depth first through the
/// tree of types. Making this finds only their number, `e` and `f`, and the index. All else is
/// computed when it is asked for.
#[derive(Clone)]
pub struct Decomposition(Arc<Inner>);

struct Inner {
    field: Field,
    p: Int,
    decomposed: Decomposed<ZPoly>,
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
        let decomposed = Decomposed::new(&Padic::new(p, run), self.primitive(), Shortcuts::ALL)?;
        Ok(Decomposition(Arc::new(Inner { field: self.clone(), p: p.clone(), decomposed })))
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
        self.0.decomposed.index()
    }

    /// The number of prime ideals above p.
    pub fn count(&self) -> usize {
        self.0.decomposed.count()
    }

    /// The exponent of p in the discriminant of the field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn disc_valuation(&self, options: &Options) -> Result<u64> {
        self.call(options, "computing the different", 1, |local| local.disc_valuation())
    }

    pub(crate) fn decomposed(&self) -> &Decomposed<ZPoly> {
        &self.0.decomposed
    }

    pub(crate) fn local<'a, 'r>(&'a self, zp: &'a Padic<'r>) -> Local<'a, Padic<'r>> {
        self.0.decomposed.local(zp, self.0.field.primitive())
    }

    /// Does one public call, which is expected to need at least this precision.
    pub(crate) fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        precision: i64,
        work: impl FnOnce(&Local<Padic>) -> Result<T> + Send,
    ) -> Result<T> {
        Run::call(options, stage, |run| self.with_local(run, precision, work))
    }

    /// The same inside a call that has begun.
    pub(crate) fn with_local<T: Send>(
        &self,
        run: &Run,
        precision: i64,
        work: impl FnOnce(&Local<Padic>) -> Result<T> + Send,
    ) -> Result<T> {
        run.checkpoint()?;
        let zp = Padic::new(self.p(), run);
        let local = self.local(&zp);
        local.with_threads(precision, || work(&local))
    }
}

impl fmt::Debug for Decomposition {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut debug = f.debug_struct("Decomposition");
        debug.field("p", self.p()).field("index", &self.index()).field("primes", &self.primes()).finish()
    }
}
