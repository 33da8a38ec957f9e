//! Elements of a field from text, with quotients and residue classes.

use crate::Field;
use crate::arith::rational_product;
use crate::error::{ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::global::{Names, Readable, read_quotient};
use crate::options::Options;
use crate::run::Run;
use crate::text;

impl Field {
    /// Reads an element, such as `a^2/3`, `2/(5 + a)`, `(5 + a)^-1` or `Mod(a + 5, a^3 - 2)`, as a polynomial of
    /// degree below the field's. The text is in `variable`, or in any one variable for `None`. On a tower it
    /// is in the [generators](Self::generators), and `variable` is a name for the root beside them.
    ///
    /// ```
    /// use montes::{Field, Options};
    /// let options = Options::default();
    /// let field = Field::new(&"a^3 - 2".parse()?, &options)?;
    /// let element = field.parse_element("127/(5 + a)", Some("a"), &options)?;
    /// assert_eq!(element.to_string(), "x^2 - 5*x + 25");
    /// # Ok::<(), montes::Error>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`Poly::parse`], [`ErrorKind::NotInvertible`] for a division by zero or by a zero divisor, and
    /// [`ErrorKind::FieldMismatch`] for a modulus that is not the field's polynomial.
    pub fn parse_element(&self, text: &str, variable: Option<&str>, options: &Options) -> Result<Poly> {
        let (numerator, denominator) = self.parse_quotient(text, variable, options)?;
        self.divide(&numerator, &denominator, options)
    }

    /// Reads like [`Field::parse_element`], but computes no inverse: it gives a numerator and an invertible
    /// denominator, for [`Prime::quotient_valuation`](crate::Prime::quotient_valuation). They need not be reduced.
    ///
    /// # Errors
    /// Those of [`Field::parse_element`].
    pub fn parse_quotient(
        &self,
        text: &str,
        variable: Option<&str>,
        options: &Options,
    ) -> Result<(Poly, Poly)> {
        if self.storey().is_some() {
            let mut names =
                Vec::from_iter(self.names().iter().map(|(name, value)| (&name[..], value.clone())));
            names.push((variable.unwrap_or(self.variable()), ZPoly::x().into()));
            return Run::call(options, "reading", |run| read_quotient(self, text, Names::Table(&names), run));
        }
        // A text that is a polynomial is that polynomial, even if it has an exact division by a zero divisor.
        match variable.map_or_else(|| Poly::parse(text, options), |name| Poly::parse_in(text, name, options))
        {
            Err(error) if error.kind() == ErrorKind::Syntax => {}
            polynomial => return Ok((polynomial?, Int::ONE.into())),
        }
        Run::call(options, "reading", |run| {
            read_quotient(self, text, Names::One(variable, ZPoly::x().into()), run)
        })
    }

    /// An element in the field's [variable](Self::variable), or in the [generators](Self::generators) of a tower.
    ///
    /// # Errors
    /// The memory budget, or cancelling.
    pub fn element_text(&self, element: &Poly, options: &Options) -> Result<String> {
        let Some(storey) = self.storey() else { return element.to_text(self.variable(), options) };
        Run::call(options, "printing", |run| {
            let numerator = Vec::from_iter(element.numerators().iter().cloned().map(Poly::from));
            let denominator = element.denominator().clone().into();
            storey.text(&numerator, &denominator, |c| storey.below.element_text(c, options), run)
        })
    }
}

impl Readable for Field {
    fn degrees(&self, a: &Poly) -> (usize, usize) {
        (a.numerator().degree(), self.degree())
    }

    fn plain_product(&self, a: &Poly, b: &Poly, run: &Run) -> Result<Poly> {
        rational_product(a, b, run)
    }

    fn measure(a: &Poly) -> (u64, f64) {
        (a.numerators().len() as u64, text::height(a))
    }

    fn is_modulus(&self, a: &Poly, _: &Run) -> Result<bool> {
        Ok(!a.is_zero() && a.numerator().primitive_part() == *self.primitive())
    }
}
