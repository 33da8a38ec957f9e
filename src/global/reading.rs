//! Elements from text, with quotients and residue classes. This is where a text's names meet a field's.

use super::arithmetic::not_invertible;
use super::field::GlobalField;
use crate::error::{Error, ErrorKind, Result};
use crate::flint::Int;
use crate::run::Run;
use crate::text::{self, Extent, Function, Ring};

/// What reading asks of a field. Its elements are taken as polynomials here, and need not be reduced.
pub(crate) trait Readable: GlobalField {
    /// The degree, taken as 0 for zero, and the field's.
    fn degrees(&self, a: &Self::Element) -> (usize, usize);

    fn plain_product(&self, a: &Self::Element, b: &Self::Element, run: &Run) -> Result<Self::Element>;

    /// How many numbers `a` has, and their [height](text::height).
    fn measure(a: &Self::Element) -> (u64, f64);

    /// Whether a text may give an element as a residue class modulo `a`.
    fn is_modulus(&self, a: &Self::Element, run: &Run) -> Result<bool>;
}

/// The names that a text may use.
pub(crate) enum Names<'a, E> {
    /// A field's only variable, with its value. The text may call it anything, unless a name is given.
    One(Option<&'a str>, E),
    /// Each name with its value. Any other is refused.
    Table(&'a [(&'a str, E)]),
}

/// A numerator and an invertible denominator for the element that a text gives. No inverse is computed, but for
/// those of elements of the base.
pub(crate) fn read_quotient<F: Readable>(
    field: &F,
    text: &str,
    names: Names<F::Element>,
    run: &Run,
) -> Result<(F::Element, F::Element)> {
    let ring = Fractions { field, names, one: field.integer(Int::ONE), run };
    let value = match ring.names {
        Names::One(name, _) => text::evaluate_univariate(text, name, &ring, run)?,
        Names::Table(table) => {
            text::evaluate(text, &Vec::from_iter(table.iter().map(|it| it.0)), &ring, run)?
        }
    };
    Ok((value.numerator, value.denominator))
}

/// Fails unless the caller's name for a variable is one that a text can have.
pub(crate) fn require_name(name: &str) -> Result<()> {
    let is_word = name.chars().all(|c| c.is_alphanumeric() || c == '_');
    if is_word && name.starts_with(|c: char| c.is_alphabetic() || c == '_') {
        return Ok(());
    }
    let message = format!("{name:?} cannot name a variable: it must be a word of letters and digits");
    Err(Error::new(ErrorKind::InvalidArgument, message))
}

/// The quotients of polynomials whose denominators are invertible in a field.
struct Fractions<'a, F: Readable> {
    field: &'a F,
    names: Names<'a, F::Element>,
    one: F::Element,
    run: &'a Run<'a>,
}

/// Degrees up to the field's are left as they are, so that its polynomial can be told from 0 in a `Mod`.
#[derive(Clone)]
struct Fraction<E> {
    numerator: E,
    denominator: E,
    /// Whether a multiple of the field's polynomial was dropped on the way.
    reduced: bool,
}

impl<E: Clone + PartialEq, F: Readable<Element = E>> Fractions<'_, F> {
    fn whole(&self, numerator: E) -> Fraction<E> {
        Fraction { numerator, denominator: self.one.clone(), reduced: false }
    }

    /// The result of an operation on `operands`. A denominator in the base moves into the numerator.
    fn fraction(&self, numerator: E, denominator: E, operands: [&Fraction<E>; 2]) -> Result<Fraction<E>> {
        let mut reduced = operands.iter().any(|operand| operand.reduced);
        let mut shorten = |a: E| {
            let (degree, most) = self.field.degrees(&a);
            reduced |= degree > most;
            if degree > most { self.field.remainder_in(&a, self.run) } else { Ok(a) }
        };
        let (numerator, denominator) = (shorten(numerator)?, shorten(denominator)?);
        if self.field.degrees(&denominator).0 > 0 || denominator == self.one {
            return Ok(Fraction { numerator, denominator, reduced });
        }
        Ok(Fraction {
            reduced,
            ..self.whole(self.times(&numerator, &self.field.inverse_in(&denominator, self.run)?)?)
        })
    }

    fn times(&self, a: &E, b: &E) -> Result<E> {
        self.field.plain_product(a, b, self.run)
    }
}

impl<E: Clone + PartialEq, F: Readable<Element = E>> Ring for Fractions<'_, F> {
    type Value = Fraction<E>;

    const FUNCTIONS: &'static [Function] = &[Function::Mod];
    const HAS_QUOTIENTS: bool = true;

    fn integer(&self, n: Int) -> Result<Self::Value> {
        Ok(self.whole(self.field.integer(n)))
    }

    fn variable(&self, name: &str) -> Result<Self::Value> {
        let value = match &self.names {
            Names::One(_, root) => Some(root),
            Names::Table(table) => table.iter().find(|(known, _)| *known == name).map(|(_, value)| value),
        };
        Ok(self.whole(value.ok_or_else(|| Error::internal("a name has no value"))?.clone()))
    }

    fn negate(&self, a: Self::Value) -> Result<Self::Value> {
        let numerator =
            self.field.combine_in(&self.field.integer(Int::ZERO), &a.numerator, true, self.run)?;
        Ok(Fraction { numerator, ..a })
    }

    fn add(&self, a: Self::Value, b: Self::Value) -> Result<Self::Value> {
        let sum = |a: &E, b: &E| self.field.combine_in(a, b, false, self.run);
        if a.denominator == b.denominator {
            return self.fraction(sum(&a.numerator, &b.numerator)?, a.denominator.clone(), [&a, &b]);
        }
        let numerator =
            sum(&self.times(&a.numerator, &b.denominator)?, &self.times(&b.numerator, &a.denominator)?)?;
        self.fraction(numerator, self.times(&a.denominator, &b.denominator)?, [&a, &b])
    }

    fn multiply(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        self.fraction(
            self.times(&a.numerator, &b.numerator)?,
            self.times(&a.denominator, &b.denominator)?,
            [a, b],
        )
    }

    fn divide(&self, a: &Self::Value, b: &Self::Value) -> Result<Self::Value> {
        if !self.field.is_invertible_in(&b.numerator, self.run)? {
            return Err(not_invertible());
        }
        self.fraction(
            self.times(&a.numerator, &b.denominator)?,
            self.times(&a.denominator, &b.numerator)?,
            [a, b],
        )
    }

    fn extent(&self, a: &Self::Value) -> Extent {
        let (above, below) = (F::measure(&a.numerator), F::measure(&a.denominator));
        Extent { degrees: [0, 0], words: above.0 + below.0, height: above.1.max(below.1) }
    }

    fn call(&self, _: Function, mut arguments: Vec<Self::Value>) -> Result<Self::Value> {
        let Fraction { numerator, denominator, reduced } = &arguments[1];
        if *reduced || *denominator != self.one || !self.field.is_modulus(numerator, self.run)? {
            return Err(Error::new(
                ErrorKind::FieldMismatch,
                "the modulus is not the polynomial of the field",
            ));
        }
        Ok(arguments.swap_remove(0))
    }
}
