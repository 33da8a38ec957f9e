//! Elements at the primes above one prime number: valuations, residues, generators and congruences.

use super::conversion::{complement, export, import, residue_class};
use super::decomposition::Decomposition;
use super::prime::Prime;
#[cfg(doc)]
use crate::ErrorKind;
use crate::error::Result;
use crate::flint::Poly;
use crate::options::Options;

const VALUATIONS: &str = "computing valuations";
const RESIDUES: &str = "computing residues";
const GENERATORS: &str = "computing generators";
const CONGRUENCES: &str = "solving congruences";

impl Prime {
    /// The valuation of an element, with `v(p) = e`. `None` stands for infinity: the element is
    /// zero, or a zero divisor that vanishes in this prime's field.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuation(&self, element: &Poly, options: &Options) -> Result<Option<i64>> {
        self.decomposition().call(options, VALUATIONS, 1, |local| {
            local.valuation(self.position(), &import(local, element)?, || complement(local, element))
        })
    }

    /// The monic irreducible `T` over `F_p` for which the residue field is `F_p[x] / T`.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn residue_modulus(&self, options: &Options) -> Result<Poly> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            Ok(local.residue_field(self.position())?.finite_field().modulus().clone().into())
        })
    }

    /// The class of an element in the [residue field](Self::residue_modulus): a polynomial of degree
    /// below `f` with coefficients in `[0, p)`. The element may have p in its denominator.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`] if its valuation is negative, a limit, or cancelling.
    pub fn reduce(&self, element: &Poly, options: &Options) -> Result<Poly> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            Ok(local.reduce(self.position(), &import(local, element)?)?.into_poly().into())
        })
    }

    /// An algebraic integer that [reduces](Self::reduce) to the class of `residue`.
    ///
    /// # Errors
    /// [`ErrorKind::NotIntegral`] if p divides the denominator of `residue`, a limit, or cancelling.
    pub fn lift(&self, residue: &Poly, options: &Options) -> Result<Poly> {
        self.decomposition().call(options, RESIDUES, 1, |local| {
            let residue = residue_class(residue, local.residue_field(self.position())?, local.base)?;
            export(local, local.lift(self.position(), residue)?)
        })
    }

    /// An algebraic integer `alpha` for which this ideal is `(p, alpha)`. It has valuation 1 here and 0
    /// at the other primes above p. Its denominator is a power of p, and its coefficients are reduced.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generator(&self, options: &Options) -> Result<Poly> {
        self.decomposition()
            .call(options, GENERATORS, 1, |local| export(local, local.generator(self.position())?))
    }

    /// An algebraic integer of valuation 1: p itself if `e` is 1, and otherwise the [generator](Self::generator).
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn uniformizer(&self, options: &Options) -> Result<Poly> {
        if self.ramification_index() == 1 { Ok(self.p().clone().into()) } else { self.generator(options) }
    }
}

impl Decomposition {
    /// The [valuation](Prime::valuation) of an element at each prime.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn valuations(&self, element: &Poly, options: &Options) -> Result<Vec<Option<i64>>> {
        self.call(options, VALUATIONS, 1, |local| {
            local.valuations(&import(local, element)?, || complement(local, element))
        })
    }

    /// Whether an element is integral at every prime above p.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn is_integral(&self, element: &Poly, options: &Options) -> Result<bool> {
        self.call(options, VALUATIONS, 1, |local| local.is_integral(&import(local, element)?))
    }

    /// Every prime's [`Prime::generator`], for less than one by one.
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn generators(&self, options: &Options) -> Result<Vec<Poly>> {
        self.call(options, GENERATORS, 1, |local| {
            local.base.run.map(local.generators()?, |generator| export(local, generator))
        })
    }

    /// An element with exactly these valuations at the primes above p, and integral at all others.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless there is one valuation for each prime, a limit, or cancelling.
    pub fn element_with_valuations(&self, valuations: &[i64], options: &Options) -> Result<Poly> {
        self.call(options, CONGRUENCES, 1, |local| export(local, local.element_with_valuations(valuations)?))
    }

    /// An element `a` with `v_P(a - residues[P]) >= exponents[P]` at each prime `P` above p, and
    /// integral at all others. Exponents and the valuations of the residues may be negative.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless there is one of each for each prime, a limit, or cancelling.
    pub fn chinese_remainder(&self, residues: &[Poly], exponents: &[i64], options: &Options) -> Result<Poly> {
        self.call(options, CONGRUENCES, 1, |local| {
            let residues: Vec<_> =
                residues.iter().map(|residue| import(local, residue)).collect::<Result<_>>()?;
            export(local, local.chinese_remainder(&residues, exponents)?)
        })
    }
}
