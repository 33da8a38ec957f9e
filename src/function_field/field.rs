//! The function field of a plane curve over a finite field, and its elements.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::sync::{Arc, OnceLock};

use super::constants::{Constants, ModulusOrigin, residues};
use super::curve::Curve;
use super::expression::evaluate;
use super::fraction::Fraction;
use super::function::{Ambient, Function};
use super::genus::Genus;
use super::reading::{BASE, Reading, VARIABLE, read_curve, require_generator};
use crate::arith::Polynomial;
use crate::arith::fqt::{Bivariate, Fqt};
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::Storey;
use crate::options::Options;
use crate::run::{Run, within};

const STAGE: &str = "checking the curve";

/// `F_q(t)[x] / F` for a squarefree `F(t, x)`: a function field, or a product of several if `F` is reducible.
///
/// Its elements are [`Function`]s. `F_q` is `F_p[a]` modulo [`Self::modulus`]. The genus and the numbers of points
/// belong to the curve alone. All else depends on which variable is that of the base `F_q(t)`, and needs `F` to be
/// separable in the other.
///
/// ```
/// use montes::{FunctionField, Options};
///
/// let options = Options::default();
/// let klein = FunctionField::parse("x^3*t + t^3 + x", &2.into(), None, None, &options)?;
/// assert_eq!((klein.genus(&options)?, klein.count_points(3, &options)?), (3, 24));
/// assert_eq!(klein.decompose(&klein.infinity(), &options)?.count(), 1);
/// # Ok::<(), montes::Error>(())
/// ```
#[derive(Clone)]
pub struct FunctionField(pub(super) Arc<Data>);

pub(super) struct Data {
    pub ambient: Arc<Ambient>,
    pub curve: Curve,
    pub is_separable: bool,
    pub genus: OnceLock<Genus>,
    pub ramified: OnceLock<Vec<(Function, u64)>>,
    pub storey: Option<Storey<FunctionField>>,
}

impl FunctionField {
    /// Reads a polynomial or an equation over the field with `q` elements.
    ///
    /// For `q = p^k` the text can have `a`, a root of `modulus`, which is Conway's polynomial by default.
    /// `base_variable` names the variable of the base, by default `t`. The other one can have any name. A curve in
    /// two variables of which neither is known to be the base's has only its genus and its numbers of points.
    /// A homogeneous polynomial of degree 2 or more in three variables is a projective curve: the last in the
    /// alphabet that is neither the base's nor a factor is set to 1.
    ///
    /// # Errors
    /// [`ErrorKind::NotPrimePower`]; [`ErrorKind::Reducible`] for the modulus; [`ErrorKind::Syntax`];
    /// [`ErrorKind::UnknownVariable`]; [`ErrorKind::ConstantPolynomial`]; [`ErrorKind::NotSquarefree`]; a limit.
    pub fn parse(
        text: &str,
        q: &Int,
        modulus: Option<&Poly>,
        base_variable: Option<&str>,
        options: &Options,
    ) -> Result<Self> {
        Run::call(options, STAGE, |run| {
            Self::of_reading(read_curve(text, &Constants::new(q, modulus, run)?, base_variable, run)?, run)
        })
    }

    /// The field whose `F` has these coefficients in `x`, the constant first, each a [flat list](Function).
    ///
    /// `variables` names the base's and the other, by default `t` and `x`. An empty first name leaves open which
    /// variable is the base's.
    ///
    /// # Errors
    /// As for [`Self::parse`].
    pub fn from_coefficients(
        coefficients: &[Poly],
        q: &Int,
        modulus: Option<&Poly>,
        variables: Option<[&str; 2]>,
        options: &Options,
    ) -> Result<Self> {
        Run::call(options, STAGE, |run| {
            let [base, variable] = variables.unwrap_or([BASE, VARIABLE]);
            let (knows_base, base) = (!base.is_empty(), if base.is_empty() { BASE } else { base });
            let ambient = Arc::new(Ambient::new(Constants::new(q, modulus, run)?, base, variable)?);
            let numerator = ambient.constants.with_ring(run, |ring| import(coefficients, ring))?;
            let stride = ambient.constants.field.degree();
            if numerator
                .iter()
                .any(|c| c.iter().enumerate().any(|(i, entry)| i % stride > 0 && !entry.is_zero()))
            {
                require_generator(&ambient.constants)?;
            }
            Self::of_reading(Reading { ambient, numerator, knows_base }, run)
        })
    }

    /// The field of a polynomial that is squarefree, in its variables. Its denominator plays no part.
    ///
    /// # Errors
    /// [`ErrorKind::ConstantPolynomial`], [`ErrorKind::NotSquarefree`], a limit, or cancelling.
    pub fn new(f: &Function, options: &Options) -> Result<Self> {
        Run::call(options, STAGE, |run| {
            Self::of_polynomial(f.ambient(), f.value_in(f.ambient())?.numerator.clone(), run)
        })
    }

    pub(super) fn of_polynomial(ambient: &Arc<Ambient>, numerator: Bivariate, run: &Run) -> Result<Self> {
        Self::of_reading(Reading { ambient: ambient.clone(), numerator, knows_base: !ambient.is_open }, run)
    }

    fn of_reading(Reading { ambient, numerator, knows_base }: Reading, run: &Run) -> Result<Self> {
        if numerator.degree() == 0 {
            let message = format!("the polynomial is constant in {} over F_q", ambient.variable);
            return Err(Error::new(ErrorKind::ConstantPolynomial, message));
        }
        let (curve, is_separable) = ambient.constants.with_ring(run, |ring| {
            let lines = (!knows_base)
                .then(|| ring.content(&numerator, &ZPoly::ZERO))
                .filter(|it| ring.degree(it) > 0);
            let parts = lines.as_ref().map(|lines| ring.squarefree(lines)).transpose()?.unwrap_or_default();
            let f = ring.primitive_part(numerator);
            let whole = lines.map(|lines| ring.scale(&f, &lines));
            let curve = Curve::with_lines(f, whole);
            let is_separable = curve.is_separable(ring)?;
            if parts.iter().any(|(_, exponent)| *exponent > 1)
                || !is_separable && !curve.is_squarefree(ring)?
            {
                let message = "the polynomial is not squarefree over F_q: it has a repeated factor";
                return Err(Error::new(ErrorKind::NotSquarefree, message));
            }
            Ok((curve, is_separable))
        })?;
        Ok(Self::of_curve(
            Ambient { is_open: !knows_base, ..Ambient::clone(&ambient) },
            curve,
            is_separable,
            None,
        ))
    }

    fn of_curve(ambient: Ambient, curve: Curve, is_separable: bool, storey: Option<Storey<Self>>) -> Self {
        Self(Arc::new(Data {
            ambient: Arc::new(ambient),
            curve,
            is_separable,
            genus: OnceLock::new(),
            ramified: OnceLock::new(),
            storey,
        }))
    }

    /// The same curve, with these names for the root and for the variable of the base.
    ///
    /// # Errors
    /// [`ErrorKind::InvalidArgument`] unless they and the [generator](Self::generator) are different words of letters
    /// and digits.
    pub fn with_variables(&self, variable: &str, base_variable: &str) -> Result<Self> {
        self.renamed(self.0.ambient.constants.clone(), base_variable, variable)
    }

    /// The same curve, with this name for the generator of `F_q`.
    ///
    /// # Errors
    /// As for [`Self::with_variables`].
    pub fn with_generator(&self, generator: &str) -> Result<Self> {
        let Ambient { constants, base, variable, .. } = &*self.0.ambient;
        self.renamed(constants.clone().named(Some(generator))?, base, variable)
    }

    /// The same curve as the top of a tower.
    pub(super) fn on_storey(&self, storey: Storey<Self>, generators: Vec<(String, Fraction)>) -> Self {
        let ambient = Ambient { generators, ..Ambient::clone(&self.0.ambient) };
        Self::of_curve(ambient, Curve::new(self.0.curve.f.clone()), self.0.is_separable, Some(storey))
    }

    fn renamed(&self, constants: Constants, base: &str, variable: &str) -> Result<Self> {
        let ambient = Ambient { is_open: self.0.ambient.is_open, ..Ambient::new(constants, base, variable)? };
        let Curve { f, whole, .. } = &self.0.curve;
        Ok(Self::of_curve(ambient, Curve::with_lines(f.clone(), whole.clone()), self.0.is_separable, None))
    }

    /// The name of the generator of `F_q`, which is `a` unless the caller gave another.
    pub fn generator(&self) -> &str {
        &self.0.ambient.constants.generator
    }

    /// The size of the finite field.
    pub fn q(&self) -> Int {
        self.0.ambient.constants.q()
    }

    /// The characteristic.
    pub fn p(&self) -> &Int {
        &self.0.ambient.constants.p
    }

    /// The minimal polynomial of `a` over `F_p`, with coefficients in `[0, p)`. It is `x` if there is no `a`.
    pub fn modulus(&self) -> Poly {
        self.0.ambient.constants.modulus.clone().into()
    }

    /// Where [`Self::modulus`] comes from.
    pub fn modulus_origin(&self) -> ModulusOrigin {
        self.0.ambient.constants.origin
    }

    /// The name of the base's variable, unless the caller has left open which it is.
    pub fn base_variable(&self) -> Option<&str> {
        (!self.0.ambient.is_open).then_some(&self.0.ambient.base)
    }

    /// The name of the other variable.
    pub fn variable(&self) -> &str {
        &self.0.ambient.variable
    }

    /// The degree over `F_q(t)`.
    pub fn degree(&self) -> usize {
        self.0.curve.f.degree()
    }

    /// `F`: the multiple of the polynomial whose coefficients are coprime in `F_q[t]`, the leading one monic. If the
    /// base's variable was left open, it keeps a factor in `t` alone.
    pub fn polynomial(&self) -> Function {
        self.wrap(self.0.curve.whole.clone().unwrap_or_else(|| self.0.curve.f.clone()))
    }

    /// `1/t`, which stands for the infinite place of `F_q(t)`.
    pub fn infinity(&self) -> Function {
        let denominator = ZPoly::monomial(Int::ONE, self.0.ambient.constants.field.degree());
        self.wrap(Fraction { numerator: Bivariate::one(), denominator })
    }

    /// Reads an element, or a place of `F_q(t)`, in this field's variables. The text can divide by any element.
    ///
    /// # Errors
    /// [`ErrorKind::Syntax`], [`ErrorKind::UnknownVariable`], [`ErrorKind::NotInvertible`], a limit, or cancelling.
    pub fn parse_function(&self, text: &str, options: &Options) -> Result<Function> {
        let Data { ambient, curve, .. } = &*self.0;
        self.call(options, "reading", |ring| Ok(self.wrap(evaluate(text, ambient, Some(&curve.f), ring)?)))
    }

    /// Reads an element like [`Self::parse_function`], as a polynomial of degree below the field's.
    ///
    /// # Errors
    /// As for that.
    pub fn parse_element(&self, text: &str, options: &Options) -> Result<Function> {
        self.remainder(&self.parse_function(text, options)?, options)
    }

    /// A function in this field's names.
    ///
    /// # Errors
    /// [`ErrorKind::FieldMismatch`], the memory budget, or cancelling.
    pub fn element_text(&self, element: &Function, options: &Options) -> Result<String> {
        let Fraction { numerator, denominator } = element.value_in(&self.0.ambient)?;
        let Some(storey) = &self.0.storey else { return element.to_text(options) };
        Run::call(options, "printing", |run| {
            let below = |c: &ZPoly| storey.below.wrap(c.clone());
            let numerator: Vec<Function> = numerator.iter().map(below).collect();
            storey.text(&numerator, &below(denominator), |c| storey.below.element_text(c, options), run)
        })
    }

    /// The element with this numerator, by its coefficients in `x`, and this denominator. All are
    /// [flat lists](Function).
    ///
    /// # Errors
    /// [`ErrorKind::NotInvertible`] if the denominator is zero over `F_q`, a limit, or cancelling.
    pub fn function(&self, numerator: &[Poly], denominator: &Poly, options: &Options) -> Result<Function> {
        self.call(options, "reading", |ring| match import(std::slice::from_ref(denominator), ring)?.first() {
            Some(denominator) => {
                Ok(self.wrap(Fraction::new(import(numerator, ring)?, denominator.clone(), ring)))
            }
            None => Err(Error::new(ErrorKind::NotInvertible, "the denominator is zero over F_q")),
        })
    }

    pub(super) fn wrap(&self, value: impl Into<Fraction>) -> Function {
        Function::new(value, &self.0.ambient)
    }

    /// Does one public call.
    pub(super) fn call<T: Send>(
        &self,
        options: &Options,
        stage: &'static str,
        work: impl FnOnce(Fqt) -> Result<T> + Send,
    ) -> Result<T> {
        Run::call(options, stage, |run| self.with_ring(run, work))
    }

    /// The same inside a call that has begun.
    pub(super) fn with_ring<T: Send>(
        &self,
        run: &Run,
        work: impl FnOnce(Fqt) -> Result<T> + Send,
    ) -> Result<T> {
        run.checkpoint()?;
        let f = &self.0.curve.f;
        let bits = (f.len() as u64).pow(2).saturating_mul(f.max_bits());
        run.with_threads(bits, || self.0.ambient.constants.with_ring(run, work))
    }

    /// The curve, for a question about it as an extension of `F_q(t)`.
    pub(super) fn extension(&self) -> Result<&Curve> {
        let Ambient { base, variable, .. } = &*self.0.ambient;
        if self.0.ambient.is_open {
            let message =
                format!("the answer depends on whether the base's variable is {base} or {variable}: name it");
            return Err(Error::new(ErrorKind::InvalidArgument, message));
        }
        if !self.0.is_separable {
            let message =
                format!("the polynomial is inseparable in {variable}; try {variable} as the base's variable");
            return Err(Error::new(ErrorKind::Inseparable, message));
        }
        Ok(&self.0.curve)
    }
}

impl Function {
    /// Reads a polynomial or an equation as [`FunctionField::parse`] does, without its denominator. It may have
    /// repeated factors. `generator` is the text's name for the generator of `F_q`, by default `a`.
    ///
    /// # Errors
    /// Those of [`FunctionField::parse`] that are about the text and the finite field.
    pub fn parse(
        text: &str,
        q: &Int,
        modulus: Option<&Poly>,
        generator: Option<&str>,
        base_variable: Option<&str>,
        options: &Options,
    ) -> Result<Self> {
        Run::call(options, "reading", |run| {
            let curve =
                read_curve(text, &Constants::new(q, modulus, run)?.named(generator)?, base_variable, run)?;
            let ambient = Ambient { is_open: !curve.knows_base, ..Ambient::clone(&curve.ambient) };
            Ok(Self::new(curve.numerator, &Arc::new(ambient)))
        })
    }
}

/// The polynomial with these flat lists as its coefficients, if it is within the limits.
fn import(coefficients: &[Poly], ring: Fqt) -> Result<Bivariate> {
    let (run, in_x) = (ring.run(), coefficients.len().saturating_sub(1));
    let in_t = coefficients.iter().map(|c| ring.degree(c.numerators())).max().unwrap_or(0);
    within("the degree", in_x.max(in_t) as u64, run.limits().degree)?;
    within("the size of the polynomial in bytes", ring.bivariate_bytes(in_x, in_t), run.limits().poly_bytes)?;
    run.reserve(ring.bivariate_bytes(in_x, in_t))?;
    coefficients.iter().map(|c| run.checkpoint().and_then(|()| residues(c, ring))).collect()
}

impl PartialEq for FunctionField {
    fn eq(&self, other: &Self) -> bool {
        let (a, b) = (&self.0, &other.0);
        Arc::ptr_eq(a, b)
            || (&a.ambient, &a.curve.f, &a.curve.whole, a.ambient.is_open)
                == (&b.ambient, &b.curve.f, &b.curve.whole, b.ambient.is_open)
    }
}

impl Eq for FunctionField {}

impl Hash for FunctionField {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.0.curve.f.hash(state);
    }
}

impl fmt::Debug for FunctionField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("FunctionField").field("q", &self.q()).field("polynomial", &self.polynomial()).finish()
    }
}
