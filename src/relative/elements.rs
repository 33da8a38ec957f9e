//! Elements at the primes above one prime of the base: valuations, residues, generators and a basis.

use super::decomposition::{RelativeDecomposition, RelativePrime};
use super::poly::RelativePoly;
use super::ring::Exact;
use crate::arith::Polynomial;
use crate::arith::standard::StandardPoly;
use crate::base::StandardBase;
use crate::error::Result;
use crate::flint::Poly;
use crate::local::{Approximant, Element, Local};
use crate::number_field::primes::residue_class;
use crate::options::Options;

const VALUATIONS: &str = "computing valuations";
const RESIDUES: &str = "computing residues";
const GENERATORS: &str = "computing generators";

/// An element of the caller's, as the engine takes it.
struct Import<'a> {
    element: Element<'a, Exact>,
    /// The polynomial over its gcd with the element, unless they are coprime.
    complement: &'a (dyn Fn() -> Result<Option<Exact>> + Sync),
}

impl RelativePrime {
    /// The valuation of an element. `None` stands for infinity: the element is zero, or a zero divisor that
    /// vanishes in this prime's field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuation(&self, element: &RelativePoly, options: &Options) -> Result<Option<i64>> {
        self.decomposition().with_element(element, options, VALUATIONS, |local, a| {
            local.valuation(self.position(), &a.element, a.complement)
        })
    }

    /// The monic irreducible `T` over `F_p` for which the residue field is `F_p[x] / T`. Its degree is the product
    /// of this prime's `f` and that of `P`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn residue_modulus(&self, options: &Options) -> Result<Poly> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            Ok(local.residue_field(self.position())?.finite_field().modulus().clone().into())
        })
    }

    /// The class of an element in the [residue field](Self::residue_modulus), with coefficients in `[0, p)`.
    ///
    /// # Errors
    /// [`NotIntegral`](crate::ErrorKind::NotIntegral) if its valuation is negative, a limit, or cancelling.
    pub fn reduce(&self, element: &RelativePoly, options: &Options) -> Result<Poly> {
        self.decomposition().with_element(element, options, RESIDUES, |local, a| {
            Ok(local.reduce(self.position(), &a.element)?.into_poly().into())
        })
    }

    /// An algebraic integer that [reduces](Self::reduce) to the class of `residue`.
    ///
    /// # Errors
    /// [`NotIntegral`](crate::ErrorKind::NotIntegral) if p divides the denominator of `residue`, a limit, or
    /// cancelling.
    pub fn lift(&self, residue: &Poly, options: &Options) -> Result<RelativePoly> {
        self.decomposition().exporting(options, RESIDUES, |local, export| {
            let residue = residue_class(residue, local.residue_field(self.position())?, local.base.zp)?;
            export(local.lift(self.position(), residue)?)
        })
    }

    /// An algebraic integer that generates this ideal together with `P`. It has valuation 1 here, and 0 at the
    /// other primes above `P`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generator(&self, options: &Options) -> Result<RelativePoly> {
        self.decomposition()
            .exporting(options, GENERATORS, |local, export| export(local.generator(self.position())?))
    }
}

impl RelativeDecomposition {
    /// The [valuation](RelativePrime::valuation) of an element at each prime.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuations(&self, element: &RelativePoly, options: &Options) -> Result<Vec<Option<i64>>> {
        self.with_element(element, options, VALUATIONS, |local, a| local.valuations(&a.element, a.complement))
    }

    /// Every prime's [`RelativePrime::generator`], for less than one by one.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generators(&self, options: &Options) -> Result<Vec<RelativePoly>> {
        self.exporting(options, GENERATORS, |local, export| {
            local.generators()?.into_iter().map(export).collect()
        })
    }

    /// A basis at `P` of the ring of integers over that of the base. Element `i` is an algebraic integer of degree `i`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn basis(&self, options: &Options) -> Result<Vec<RelativePoly>> {
        self.exporting(options, "computing a basis", |local, export| {
            local.basis_elements(&local.basis(None)?, 0..self.field().degree(), export)
        })
    }

    /// Does one public call on an element.
    fn with_element<T: Send>(
        &self,
        element: &RelativePoly,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(&Local<StandardBase>, Import) -> Result<T> + Send,
    ) -> Result<T> {
        self.call(options, stage, 1, |local| {
            let (ring, one) = (self.field().ring(local.base.zp.run), Exact::unit());
            let a = ring.reduced(&element.0)?;
            work(
                local,
                Import { element: local.element(&a, &one)?, complement: &|| ring.complement(local.f, &a) },
            )
        })
    }

    /// Does one public call that gives elements. `work` gets the way from an approximant to an exact element.
    fn exporting<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(
            &Local<StandardBase>,
            &(dyn Fn(Approximant<StandardPoly>) -> Result<RelativePoly> + Sync),
        ) -> Result<T>
        + Send,
    ) -> Result<T> {
        let denominator = self.field().denominator(options)?;
        self.call(options, stage, 1, |local| {
            work(local, &|a| self.completed().export(local, a, denominator).map(RelativePoly))
        })
    }
}
