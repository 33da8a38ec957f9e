//! The extension of a number field by a root of a squarefree polynomial.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::poly::RelativePoly;
use super::ring::{Exact, PolyRing};
use crate::Field;
use crate::arith::integers::lcm;
use crate::arith::{Domain, Polynomial};
use crate::cache::get_or_try;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly};
use crate::global::{Integers, Memory, require_name};
use crate::number_field::require_size;
use crate::options::Options;
use crate::run::Run;

/// The name of the root of a base that the caller has given none.
pub(super) const BASE_VARIABLE: &str = "a";

/// `L = K[x] / g` for a squarefree `g` over a number field `K`: a field, or a product of fields if `g` is reducible.
///
/// Its elements are [`RelativePoly`]s, read at the root `theta` of `g`. Two of these are equal if their bases and
/// their polynomials are, whatever their [variables](Self::variable) are called.
///
/// ```
/// use montes::{Field, Options, RelativeField, RelativePoly};
///
/// // The eighth roots of unity over the fourth.
/// let options = Options::default();
/// let base = Field::new(&"a^2 + 1".parse()?, &options)?;
/// let field = RelativeField::new(&base, &RelativePoly::parse("x^2 - a", &base, "x", "a", &options)?, &options)?;
/// let two = &field.decompose_above(&2.into(), &options)?[0];
/// assert_eq!((two.prime(0)?.ramification_index(), two.disc_valuation(&options)?), (2, 4));
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct RelativeField(Arc<Inner>);

struct Inner {
    base: Field,
    g: RelativePoly,
    variable: Option<String>,
    denominator: OnceLock<Int>,
    /// The monic multiple of `g`, and an integer that makes the root integral.
    monic: OnceLock<Exact>,
    root_denominator: OnceLock<Int>,
    memory: Memory,
}

impl RelativeField {
    /// The extension of `base` by a root of `g`, which need not be monic, integral or irreducible.
    ///
    /// # Errors
    /// [`ErrorKind::Reducible`] if the base is a product of fields, [`ErrorKind::ConstantPolynomial`],
    /// [`ErrorKind::NotSquarefree`], a limit, or cancelling.
    pub fn new(base: &Field, g: &RelativePoly, options: &Options) -> Result<Self> {
        require_field(base, options)?;
        Run::call(options, "checking the polynomial", |run| {
            let ring = PolyRing::new(base, run);
            let g = checked(g, ring)?;
            let Some(repeated) = ring.repeated_part(&g)?.map(RelativePoly) else {
                return Ok(Self::of_squarefree(base, g));
            };
            let gcd = match repeated.0.degree() {
                degree if (degree * base.degree()) as u64 * (repeated.0.max_bits() + 20) < 400 => {
                    format!("is {repeated}")
                }
                degree => format!("has degree {degree}"),
            };
            let message = format!(
                "the polynomial is not squarefree over the base: it has a repeated factor, and gcd(g, g') {gcd}"
            );
            Err(Error::new(ErrorKind::NotSquarefree, message))
        })
    }

    pub(super) fn of_squarefree(base: &Field, g: Exact) -> Self {
        Self::with_name(base, RelativePoly(g), None)
    }

    fn with_name(base: &Field, g: RelativePoly, variable: Option<String>) -> Self {
        let (denominator, monic, root_denominator, memory) = Default::default();
        Self(Arc::new(Inner {
            base: base.clone(),
            g,
            variable,
            denominator,
            monic,
            root_denominator,
            memory,
        }))
    }

    /// The same field over an equal base, with this name for its root.
    pub(super) fn renamed(&self, base: &Field, variable: &str) -> Self {
        Self::with_name(base, self.polynomial().clone(), Some(variable.to_owned()))
    }

    /// The same field, with this name for its root. The base keeps its names.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] if that is the name of the base's root.
    pub fn with_variable(&self, variable: &str) -> Result<Self> {
        if self.is_name_in_base(variable) {
            return Err(Error::new(ErrorKind::InvalidArgument, "the base needs a variable of its own"));
        }
        Ok(self.renamed(self.base(), variable))
    }

    /// The same field, with these names for its root and for the base's.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless they are two different words of letters and digits.
    pub fn with_variables(&self, variable: &str, base_variable: &str) -> Result<Self> {
        require_name(variable)?;
        if variable == base_variable {
            return Err(Error::new(ErrorKind::InvalidArgument, "the base needs a variable of its own"));
        }
        if self.base().storey().is_some() && base_variable == self.base_variable() {
            return self.with_variable(variable);
        }
        Ok(self.renamed(&self.base().with_variable(base_variable)?, variable))
    }

    /// The caller's name for the root. If it was given none, that is the first of `x`, `y` and `z` that the base does not have.
    pub fn variable(&self) -> &str {
        self.0.variable.as_deref().unwrap_or_else(|| {
            ["x", "y", "z"].into_iter().find(|name| !self.is_name_in_base(name)).unwrap_or("x0")
        })
    }

    /// Whether this is the name of the base's root, or of a generator of its tower.
    pub(super) fn is_name_in_base(&self, name: &str) -> bool {
        name == self.base_variable()
            || self.base().storey().is_some() && self.base().names().iter().any(|(known, _)| known == name)
    }

    /// The caller's name for the base's root, or `a` if it was given none.
    pub fn base_variable(&self) -> &str {
        if self.base().names().is_empty() { BASE_VARIABLE } else { self.base().variable() }
    }

    /// The field `K`.
    pub fn base(&self) -> &Field {
        &self.0.base
    }

    /// The degree over the base.
    pub fn degree(&self) -> usize {
        self.exact().degree()
    }

    /// The polynomial `g`, with each coefficient reduced to a degree below that of the base.
    pub fn polynomial(&self) -> &RelativePoly {
        &self.0.g
    }

    pub(super) fn exact(&self) -> &Exact {
        &self.0.g.0
    }

    pub(super) fn ring<'a>(&'a self, run: &'a Run<'a>) -> PolyRing<'a> {
        PolyRing::new(self.base(), run)
    }

    /// A positive integer whose product with each coefficient is an algebraic integer. It is 1 if they all are.
    pub(super) fn denominator(&self, run: &Run) -> Result<&Int> {
        get_or_try(&self.0.denominator, || self.integral_multiplier(self.exact(), run))
    }

    /// A positive integer whose product with the root is an algebraic integer.
    pub(super) fn root_denominator(&self, run: &Run) -> Result<&Int> {
        get_or_try(&self.0.root_denominator, || self.integral_multiplier(self.monic(run)?, run))
    }

    fn integral_multiplier(&self, coefficients: &[Poly], run: &Run) -> Result<Int> {
        let mut common = Int::ONE;
        for c in coefficients {
            let own = self.base().denominator_of(c, run)?;
            if !common.modulo(&own).is_zero()
                && !self.base().is_integral_outside(&(c * &common.clone().into()), &Int::ONE, run)?
            {
                common = lcm(&common, &own);
            }
        }
        Ok(common)
    }

    /// The monic multiple of the polynomial.
    pub(super) fn monic(&self, run: &Run) -> Result<&Exact> {
        let (g, ring) = (self.exact(), self.ring(run));
        if g.is_monic() {
            Ok(g)
        } else {
            get_or_try(&self.0.monic, || ring.scale(g, &ring.inverse(&g[g.degree()])?))
        }
    }

    pub(super) fn memory(&self) -> &Memory {
        &self.0.memory
    }
}

/// Fails unless the polynomial of a base is irreducible.
pub(super) fn require_field(base: &Field, options: &Options) -> Result<()> {
    if base.is_irreducible(options)? {
        return Ok(());
    }
    Err(Error::new(ErrorKind::Reducible, "the polynomial of the base is reducible, so it defines no field"))
}

/// A polynomial that is not constant and is within the limits, with its coefficients reduced.
pub(super) fn checked(g: &RelativePoly, ring: PolyRing) -> Result<Exact> {
    let g = ring.reduced(&g.0)?;
    let numbers = g.iter().flat_map(|c: &Poly| c.numerators().iter().chain([c.denominator()]));
    require_size(g.degree(), numbers, ring.run)?;
    Ok(g)
}

impl PartialEq for RelativeField {
    fn eq(&self, other: &Self) -> bool {
        self.base() == other.base() && self.polynomial() == other.polynomial()
    }
}

impl Eq for RelativeField {}

impl Hash for RelativeField {
    fn hash<H: Hasher>(&self, state: &mut H) {
        (self.base(), self.polynomial()).hash(state);
    }
}

impl fmt::Debug for RelativeField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("RelativeField")
            .field("base", &format_args!("{}", self.base().polynomial().display_in("a")))
            .field("polynomial", self.polynomial())
            .finish()
    }
}
