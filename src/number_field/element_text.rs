//! Elements of a field from text, with quotients and residue classes.

use super::element::remainder;
use super::quotient::require_invertible;
use crate::Field;
use crate::arith::rational_product;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::{Int, Poly, ZPoly};
use crate::options::Options;
use crate::run::Run;
use crate::text::{self, Extent, Function, Ring};

impl Field {
    /// Reads an element, such as `a^2/3`, `2/(5 + a)`, `(5 + a)^-1` or `Mod(a + 5, a^3 - 2)`, as a polynomial of
    /// degree below the field's. The text is in `variable`, or in any one variable for `None`.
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
        // A text that is a polynomial is that polynomial, even if it has an exact division by a zero divisor.
        match variable.map_or_else(|| Poly::parse(text, options), |name| Poly::parse_in(text, name, options))
        {
            Err(error) if error.kind() == ErrorKind::Syntax => {}
            polynomial => return Ok((polynomial?, Int::ONE.into())),
        }
        Run::call(options, "reading", |run| {
            let fractions = Fractions { f: self.primitive(), run };
            let value = text::evaluate_univariate(text, variable, &fractions, run)?;
            Ok((value.numerator, value.denominator))
        })
    }
}

/// The quotients of polynomials whose denominators are invertible modulo `f`.
struct Fractions<'a> {
    f: &'a ZPoly,
    run: &'a Run<'a>,
}

/// Degrees up to that of `f` are left as they are, so that `f` itself can be told from 0 in a `Mod`.
#[derive(Clone)]
struct Fraction {
    numerator: Poly,
    denominator: Poly,
    /// Whether a multiple of `f` was dropped on the way.
    reduced: bool,
}

impl From<Poly> for Fraction {
    fn from(numerator: Poly) -> Self {
        Self { numerator, denominator: Int::ONE.into(), reduced: false }
    }
}

impl Fractions<'_> {
    /// The result of an operation on `operands`. A constant denominator moves into the numerator.
    fn fraction(&self, numerator: Poly, denominator: Poly, operands: [&Fraction; 2]) -> Result<Fraction> {
        let mut reduced = operands.iter().any(|operand| operand.reduced);
        let mut shorten = |a: Poly| {
            let is_long = a.numerator().len() > self.f.len();
            reduced |= is_long;
            if is_long { remainder(self.f, &a, self.run) } else { Ok(a) }
        };
        let (numerator, denominator) = (shorten(numerator)?, shorten(denominator)?);
        match denominator.numerators() {
            [constant] if constant != denominator.denominator() => {
                let scaled = numerator.numerator().scale(denominator.denominator());
                Ok(Fraction { reduced, ..Poly::fraction(scaled, numerator.denominator() * constant).into() })
            }
            _ => Ok(Fraction { numerator, denominator, reduced }),
        }
    }

    fn times(&self, a: &Poly, b: &Poly) -> Result<Poly> {
        rational_product(a, b, self.run)
    }
}

impl Ring for Fractions<'_> {
    type Value = Fraction;

    const FUNCTIONS: &'static [Function] = &[Function::Mod];
    const HAS_QUOTIENTS: bool = true;

    fn integer(&self, n: Int) -> Result<Fraction> {
        Ok(Poly::from(n).into())
    }

    fn variable(&self, _name: &str) -> Result<Fraction> {
        Ok(Poly::from(ZPoly::x()).into())
    }

    fn negate(&self, a: Fraction) -> Result<Fraction> {
        Ok(Fraction { numerator: -&a.numerator, ..a })
    }

    fn add(&self, a: Fraction, b: Fraction) -> Result<Fraction> {
        if a.denominator == b.denominator {
            return self.fraction(&a.numerator + &b.numerator, a.denominator.clone(), [&a, &b]);
        }
        let numerator =
            &self.times(&a.numerator, &b.denominator)? + &self.times(&b.numerator, &a.denominator)?;
        self.fraction(numerator, self.times(&a.denominator, &b.denominator)?, [&a, &b])
    }

    fn multiply(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        self.fraction(
            self.times(&a.numerator, &b.numerator)?,
            self.times(&a.denominator, &b.denominator)?,
            [a, b],
        )
    }

    fn divide(&self, a: &Fraction, b: &Fraction) -> Result<Fraction> {
        require_invertible(self.f, &b.numerator, self.run)?;
        self.fraction(
            self.times(&a.numerator, &b.denominator)?,
            self.times(&a.denominator, &b.numerator)?,
            [a, b],
        )
    }

    fn extent(&self, a: &Fraction) -> Extent {
        let words = a.numerator.numerators().len() + a.denominator.numerators().len();
        let height = text::height(&a.numerator).max(text::height(&a.denominator));
        Extent { degrees: [0, 0], words: words as u64, height }
    }

    fn call(&self, _: Function, mut arguments: Vec<Fraction>) -> Result<Fraction> {
        let modulus = &arguments[1];
        let is_polynomial = !modulus.reduced && modulus.denominator.degree() == Some(0);
        if !is_polynomial
            || modulus.numerator.is_zero()
            || modulus.numerator.numerator().primitive_part() != *self.f
        {
            return Err(Error::new(
                ErrorKind::FieldMismatch,
                "the modulus is not the polynomial of the field",
            ));
        }
        Ok(arguments.swap_remove(0))
    }
}
