//! A completion in standard form, and what it remembers.

use std::fmt;
use std::sync::{Arc, OnceLock};

use super::canonical::Change;
use super::coordinates::Coordinates;
use super::factor_ring::{residue_field, residue_of_pi_power};
use super::field::LocalField;
use super::poly::CompletionPoly;
use super::polygon::{Polygon, wild_part};
use crate::arith::Padic;
use crate::arith::standard::{Powers, StandardForm};
use crate::cache::Approximation;
use crate::error::Result;
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;
use crate::{Decomposition, Prime};

const STAGE: &str = "finding the standard form";

/// The completion of a field at a [`Prime`], in the standard form `Q_p[t][x] / (U(t), E(x))`.
///
/// `U` is irreducible modulo p, and `E` is Eisenstein. Both are exact, and short: they have only the digits that
/// it takes to define the field. A precision matters only for the [image](Self::image) of an element.
///
/// ```
/// use montes::{Field, Options};
///
/// let options = Options::default();
/// let field = Field::new(&"x^4 - 2".parse()?, &options)?;
/// let completion = field.decompose(&2.into(), &options)?.prime(0)?.completion(&options)?;
/// assert_eq!(completion.ramification_polygon(), [(1, 8), (2, 4), (4, 0)]);
/// assert_eq!(completion.slopes(), [(3, 1), (4, 1)]);
/// assert_eq!(completion.automorphisms(&options)?, 2);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct Completion(pub(super) Arc<Data>);

pub(super) struct Data {
    pub prime: Prime,
    pub field: LocalField,
    /// The residue of `t`, in the residue field as the prime has it.
    pub root: OnceLock<ZPoly>,
    /// How `x` arises from the uniformizer of the prime's type, up to terms that change no field. It is `None`
    /// if `x` is just a multiple of that by a root, which has not been taken yet.
    pub changes: Option<Vec<Change>>,
    pub caches: Caches,
}

#[derive(Default)]
pub(super) struct Caches {
    pub canonical: OnceLock<Completion>,
    /// The uniformizer of the prime's type in this form, well enough to start Newton's iteration.
    pub uniformizer: OnceLock<ZPoly>,
    /// The powers of the variable of the prime's factor, in this form.
    pub forward: Approximation<Powers>,
    /// The monomials in `t` and `x`, as polynomials modulo the prime's factor.
    pub backward: Approximation<Powers>,
}

impl Prime {
    /// The completion of the field at this prime. Its `U` is the [residue modulus](Self::residue_modulus).
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn completion(&self, options: &Options) -> Result<Completion> {
        self.decomposition().call(options, STAGE, 1, |local| self.completion_in(local.base.run))
    }

    /// `E` is the polynomial of the uniformizer that the type gives, without the digits that change no field.
    pub(crate) fn completion_in(&self, run: &Run) -> Result<Completion> {
        run.checkpoint()?;
        let (zp, e) = (&Padic::new(self.p(), run), self.ramification_index() as usize);
        let field = residue_field(self, zp)?;
        let root = field.element(ZPoly::x(), zp)?;
        let form = match e {
            1 => StandardForm::of_unramified(field, zp.p),
            // A tame field is defined by the first digit of the constant term.
            _ if wild_part(e, zp).0 == 0 => {
                let constant = residue_of_pi_power(self, zp)?.scale(&-zp.p);
                let eisenstein = &ZPoly::monomial(Int::ONE, e * field.degree()) + &constant;
                StandardForm::new(field, eisenstein)
            }
            _ => Coordinates::new(self, &field, &root, Polygon::digits_needed(e, zp), zp)?.form,
        };
        let (prime, root, changes, caches) = (self.clone(), root.into(), Some(Vec::new()), Caches::default());
        Ok(Completion(Arc::new(Data {
            prime,
            field: LocalField::shortened(form, zp),
            root,
            changes,
            caches,
        })))
    }
}

impl Decomposition {
    /// Every prime's [`Prime::completion`].
    ///
    /// # Errors
    /// A limit, or cancelling.
    pub fn completions(&self, options: &Options) -> Result<Vec<Completion>> {
        self.call(options, STAGE, 1, |local| {
            local.base.run.map(self.primes(), |prime| prime.completion_in(local.base.run))
        })
    }
}

impl Completion {
    /// The prime that it is the completion at. That has `p`, `e` and `f`.
    pub fn prime(&self) -> &Prime {
        &self.0.prime
    }

    /// The field by itself, in the same standard form. That can be extended.
    pub fn local_field(&self) -> &LocalField {
        &self.0.field
    }

    /// `U`: monic of degree `f`, with coefficients in `[0, p)`, and irreducible modulo p. Its variable is `t`.
    pub fn unramified_polynomial(&self) -> Poly {
        self.0.field.unramified_polynomial()
    }

    /// `E`: monic of degree `e`, and Eisenstein over `Z_p[t] / U`.
    pub fn eisenstein_polynomial(&self) -> CompletionPoly {
        self.0.field.eisenstein_polynomial()
    }

    pub(crate) fn polygon(&self) -> &Polygon {
        self.0.field.polygon()
    }

    pub(crate) fn form(&self) -> &StandardForm {
        self.0.field.form()
    }

    /// Does one public call, which is expected to need at least these digits.
    pub(super) fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        digits: i64,
        work: impl FnOnce(&Padic) -> Result<T> + Send,
    ) -> Result<T> {
        self.prime().decomposition().call(options, stage, digits, |local| work(local.base))
    }
}

impl fmt::Debug for Completion {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Completion")
            .field("p", self.prime().p())
            .field("unramified", &format_args!("{}", self.unramified_polynomial().display_in("t")))
            .field("eisenstein", &self.eisenstein_polynomial())
            .finish()
    }
}
