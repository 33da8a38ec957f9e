//! An extension and its elements as text, in the caller's names.

use super::field::{BASE_VARIABLE, RelativeField};
use super::poly::RelativePoly;
use super::reading::read;
use super::ring::Exact;
use crate::Field;
use crate::arith::Polynomial;
use crate::error::{ErrorKind, Result};
use crate::flint::{Poly, ZPoly};
use crate::global::{Arithmetic, Names, Readable, polynomial_text, read_quotient};
use crate::options::Options;
use crate::run::Run;
use crate::text;

impl RelativePoly {
    /// Reads a polynomial in the names of the `base`, as [`RelativeField::parse`] does. It may have repeated factors.
    /// The name of its own variable comes with it, if the text has one.
    ///
    /// # Errors
    /// Those of [`Self::parse_with_variable`].
    pub fn parse_over(text: &str, base: &Field, options: &Options) -> Result<(Self, Option<String>)> {
        Run::call(options, "reading", |run| {
            let names = base_names(base);
            let mut others = text::variables(text, &["x", names[0].0], run)?;
            let generators = if base.storey().is_some() { &names[..] } else { &names[..1] };
            others.retain(|name| generators.iter().all(|(known, _)| known != name));
            // A name that the base does not know comes first, and of several the usual one, so that an error is
            // about another.
            others.sort_by_key(|name| (names.iter().any(|(known, _)| known == name), name != "x"));
            let variable = others.into_iter().next();
            Ok((read(text, base, variable.as_deref(), &names, run)?, variable))
        })
    }
}

impl RelativeField {
    /// Reads the polynomial of an extension of `base`, as [`RelativePoly::parse_with_variable`] does, and keeps the
    /// name of its root: `b` in `L.<b> = K.extension(y^2 - a)`, and otherwise the variable.
    ///
    /// The text knows the base's root by the [name](Field::variable) that the base has for it, or as `a` if it was
    /// given none. If the base is `K.<w> = NumberField(y^2 - 5)`, it may also be `y`, unless the extension's own
    /// variable is.
    ///
    /// ```
    /// use montes::{Field, Options, RelativeField};
    ///
    /// let options = Options::default();
    /// let base = Field::parse("K.<w> = NumberField(x^2 - x - 1)", &options)?;
    /// let field = RelativeField::parse("x^2 + w + 5", &base, &options)?;
    /// assert_eq!(field.discriminant(&options)?.norm().to_i64(), Some(464));
    /// let element = field.parse_element("(w + 5)/x", &options)?;
    /// assert_eq!(field.element_text(&element, &options)?, "-x");
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`RelativePoly::parse_with_variable`] and of [`Self::new`].
    pub fn parse(text: &str, base: &Field, options: &Options) -> Result<Self> {
        let (g, variable) = RelativePoly::parse_over(text, base, options)?;
        let field = Self::new(base, &g, options)?;
        let generator = Poly::generator_name(text, options)?.filter(|name| !field.is_name_in_base(name));
        Ok(generator.or(variable.as_deref()).map_or_else(|| field.clone(), |name| field.renamed(base, name)))
    }

    /// Reads an element, such as `2/(1 + x)` or `Mod(x + a, x^2 - a)`, as a polynomial of degree below the field's.
    /// Its variables are matched by name to the [field's](Self::variable) and the [base's](Self::base_variable).
    ///
    /// # Errors
    /// [`ErrorKind::UnknownVariable`] for any other name, [`ErrorKind::NotInvertible`] for a division by zero or by a
    /// zero divisor, [`ErrorKind::FieldMismatch`] for a modulus that is not the polynomial of the field or of its
    /// base, and those of [`Poly::parse`].
    pub fn parse_element(&self, text: &str, options: &Options) -> Result<RelativePoly> {
        let (numerator, denominator) = self.parse_quotient(text, options)?;
        self.divide(&numerator, &denominator, options)
    }

    /// Reads like [`Self::parse_element`], but computes no inverse: it gives a numerator and an invertible
    /// denominator, for [`quotient_valuation`](crate::PrimeOf::quotient_valuation). They need not be reduced.
    ///
    /// # Errors
    /// Those of [`Self::parse_element`].
    pub fn parse_quotient(&self, text: &str, options: &Options) -> Result<(RelativePoly, RelativePoly)> {
        Run::call(options, "reading", |run| {
            let (base, below) = (self.base(), base_names(self.base()));
            // A polynomial is left as it is, which costs less than reducing it.
            match read(text, base, Some(self.variable()), &below, run) {
                Err(error) if matches!(error.kind(), ErrorKind::Syntax | ErrorKind::FieldMismatch) => {}
                polynomial => return Ok((polynomial?, self.integer(1.into()))),
            }
            let mut names = vec![(self.variable(), RelativePoly(Exact::x()))];
            for (name, value) in below.iter().filter(|(name, _)| *name != self.variable()) {
                names.push((name, base.remainder_in(value, run)?.into()));
            }
            read_quotient(self, text, Names::Table(&names), run)
        })
    }

    /// An element, or any polynomial over the base, in this field's names.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn element_text(&self, element: &RelativePoly, options: &Options) -> Result<String> {
        if self.base().storey().is_none() {
            return element.to_text(self.variable(), self.base_variable(), options);
        }
        let coefficients = element.0.iter().map(|c| self.base().element_text(c, options));
        Ok(polynomial_text(&coefficients.collect::<Result<Vec<_>>>()?, self.variable()))
    }
}

/// The names by which a text over a base knows its elements, with their values. The first is the usual one.
fn base_names(base: &Field) -> Vec<(&str, Poly)> {
    let mut names = Vec::from_iter(base.names().iter().map(|(name, value)| (&name[..], value.clone())));
    if names.is_empty() {
        names.push((BASE_VARIABLE, ZPoly::x().into()));
    }
    names
}

impl Readable for RelativeField {
    fn degrees(&self, a: &RelativePoly) -> (usize, usize) {
        (a.0.degree(), self.degree())
    }

    fn plain_product(&self, a: &RelativePoly, b: &RelativePoly, run: &Run) -> Result<RelativePoly> {
        if a.is_zero() || b.is_zero() {
            Ok(RelativePoly::default())
        } else {
            self.ring(run).mul(&a.0, &b.0).map(RelativePoly)
        }
    }

    fn measure(a: &RelativePoly) -> (u64, f64) {
        let parts = a.0.iter().filter(|c| !c.is_zero()).map(Field::measure);
        parts.fold((a.0.len() as u64, 0.0), |(words, height), part| (words + part.0, height.max(part.1)))
    }

    /// The polynomial of the base is 0 here.
    fn is_modulus(&self, a: &RelativePoly, run: &Run) -> Result<bool> {
        Ok(self.remainder_in(a, run)?.is_zero())
    }
}
